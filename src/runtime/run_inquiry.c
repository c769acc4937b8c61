/* Whose fault a failure is. The case runs again alone. If it fails there too, it is the driver's,
 * unless it passes without the layer. If it passes there, it runs after more and more of the cases
 * that came before it, to tell damage that one of them did from chance. */
#include "run.h"

#include <string.h>

/* A search for the cause of damage must not take over the run. */
enum { MOST_SEARCHES = 16, REPLAY_SECONDS = 10, WIDENING = 8 };

static void add_line(VeVerdict *verdict, const char *text, const char *name) {
    ve_append(verdict->message, sizeof verdict->message, "\n%s%s", text, name);
}

static size_t affordable_history(const VeInquiry *inquiry) {
    size_t count = 0;
    for (double seconds = 0; count < inquiry->history_count && seconds < REPLAY_SECONDS; count++)
        seconds += inquiry->history[inquiry->history_count - 1 - count]->seconds;
    return count;
}

static bool after_alone(VeRun *run, VeInquiry *inquiry, const VeCase *test,
                        const VeVerdict *answer) {
    VeVerdict *verdict = &inquiry->verdict;
    if (ve_is_failure(answer->status)) {
        *verdict = *answer;
        inquiry->question = VE_WITHOUT_LAYER;
        return run->settings.layer && test->expect == VE_VALID &&
               (answer->status == VE_CRASH || (answer->status == VE_FAIL && answer->reported[0]));
    }
    if (inquiry->tainted) { /* the suite itself did the damage */
        *verdict = *answer;
        return false;
    }
    verdict->status = VE_FLAKE;
    add_line(verdict, "run again alone, it ended in ", ve_status_name(answer->status));
    if (inquiry->history_count == 0 || run->searches == MOST_SEARCHES)
        return false;
    run->searches++;
    inquiry->question = VE_AFTER_OTHERS;
    inquiry->reach = affordable_history(inquiry);
    inquiry->before = 1;
    return true;
}

static bool after_others(VeInquiry *inquiry, const VeVerdict *answer) {
    VeVerdict *verdict = &inquiry->verdict;
    if (ve_is_failure(answer->status))
        inquiry->enough = inquiry->before;
    else
        inquiry->harmless = inquiry->before;
    if (inquiry->enough == inquiry->harmless + 1) {
        verdict->after = inquiry->history[inquiry->history_count - inquiry->enough]->test->name;
        add_line(verdict, "damage by an earlier case: it fails again in a run that starts at ",
                 verdict->after);
        return false;
    }
    if (inquiry->enough) {
        inquiry->before = inquiry->harmless + (inquiry->enough - inquiry->harmless) / 2;
    } else if (inquiry->harmless < inquiry->reach) {
        size_t wider = inquiry->harmless * WIDENING;
        inquiry->before = wider < inquiry->reach ? wider : inquiry->reach;
    } else {
        ve_append(verdict->message, sizeof verdict->message,
                  "\nnor did it fail again after the %zu cases before it", inquiry->reach);
        return false;
    }
    return true;
}

bool ve_inquiry_continue(VeRun *run, VeInquiry *inquiry, const VeCase *test,
                         const VeVerdict *answer) {
    switch (inquiry->question) {
    case VE_ALONE:
        return after_alone(run, inquiry, test, answer);
    case VE_AFTER_OTHERS:
        return after_others(inquiry, answer);
    case VE_WITHOUT_LAYER:
        if (answer->status == VE_PASS) {
            inquiry->verdict.status = VE_WARN;
            add_line(&inquiry->verdict, "it passes without the validation layer", "");
        }
        break;
    }
    return false;
}
