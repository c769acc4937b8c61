/* Follows one run of a case. */
#include "repro/trace.h"

static void say_comment(Repro *repro, const char *text) {
    trace_say(repro, code_leaf(repro->arena, "%s", ""));
    trace_say(repro, code_leaf(repro->arena, "/* %s */", text));
}

static void open_case(Repro *repro, const uint64_t *words) {
    repro->rules = peer_string(repro, words[1]);
    repro->also = peer_string(repro, words[2]);
    repro->formula = peer_string(repro, words[3]);
    repro->values = peer_string(repro, words[4]);
}

static void begin_case(Repro *repro, const uint64_t *words) {
    repro->family_count = words[1];
    repro->family_flags = (const void *)peer_read(repro, words[0], words[1] * sizeof(uint32_t));
    repro->phase = PHASE_CASE;
}

/* A result that ended the case shows in the program too, whatever its command. */
static void begin_clean_up(Repro *repro, bool objected) {
    if (repro->failed_call)
        span_show(repro, repro->call.query, true);
    repro->shown |= repro->failed_call;
    if (repro->phase == PHASE_INVALID_CALL)
        trace_say(repro, code_leaf(repro->arena, "in_invalid_call = 0;"));
    repro->phase = PHASE_CLEAN_UP;
    repro->objected_before_clean_up = objected;
    repro->clean_up = repro->body.count;
    repro->limits_before_clean_up = repro->limits.count;
    say_comment(repro, "Cleaning up.");
}

/* The clean-up stays only if something went wrong in it. */
static void close_case(Repro *repro, const uint64_t *words) {
    if (repro->invalid || !words[0] || repro->objected_before_clean_up) {
        repro->body.count = repro->clean_up;
        repro->limits.count = repro->limits_before_clean_up;
    }
    if (words[1])
        trace_limit(repro, "it makes from one thread the calls that the case makes from several");
    repro->closed = true;
}

static void follow(Repro *repro, const VeRecordingEvent *event) {
    if (event->kind != VE_EVENT_BYTES)
        check_flush(repro);
    switch (event->kind) {
    case VE_EVENT_OPEN:
        open_case(repro, event->words);
        break;
    case VE_EVENT_BEGIN:
        begin_case(repro, event->words);
        break;
    case VE_EVENT_CALL:
        call_begin(repro, event);
        break;
    case VE_EVENT_RETURN:
        call_end(repro, event->words[0]);
        break;
    case VE_EVENT_INVALID:
        say_comment(repro,
                    "The layer should report this call, which is then kept from the driver.");
        trace_say(repro, code_leaf(repro->arena, "in_invalid_call = 1;"));
        repro->phase = PHASE_INVALID_CALL;
        repro->invalid = true;
        break;
    case VE_EVENT_FINISH:
        say_comment(repro, "The rest gives the resources their contents, submits and compares.");
        repro->finishing = true;
        break;
    case VE_EVENT_CLEAN_UP:
        begin_clean_up(repro, event->words[0]);
        break;
    case VE_EVENT_CLOSE:
        close_case(repro, event->words);
        break;
    default:
        check_event(repro, event);
    }
}

Repro *repro_record(Arena *arena, const Registry *registry, const char *case_name, int socket) {
    Repro *repro = ARENA_NEW(arena, Repro);
    *repro = (Repro){.arena = arena,
                     .registry = registry,
                     .socket = socket,
                     .name = case_name,
                     .subject = arena_strndup(arena, case_name, strcspn(case_name, "."))};
    for (VeRecordingEvent event; peer_event(repro, &event); peer_go_on(repro)) {
        if (event.kind == VE_EVENT_OPEN && event.words[0] != VE_RECORDING_VERSION) {
            diag_error(NOWHERE, "another version of vkedge wrote this suite: generate it again");
            return NULL;
        }
        follow(repro, &event);
    }
    check_flush(repro);
    /* A report of a failure needs only the comparison that shows it. */
    for (size_t i = 0; repro->shown && i < repro->passed.count; i++)
        span_show(repro, &repro->passed.items[i], false);
    return repro;
}
