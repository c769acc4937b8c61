/* vkedge repro: runs one case with its Vulkan calls recorded, and prints them as a C program. */
#include "repro/repro.h"
#include "base/document.h"
#include "base/files.h"
#include "base/suggest.h"
#include "cli/suite_build.h"
#include "runtime/recording.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct Session {
    const Args *args;
    const char *name; /* of the case */
    SuiteBuild build;
    const Registry *registry;
} Session;

/* Without a manifest, the suite's program is left to say that it has no such case. */
static bool check_name(const Session *session) {
    static const Field case_fields[] = {{.key = "name", .type = FIELD_STRING, .required = true},
                                        {0}};
    static const Field fields[] = {
        {.key = "cases", .type = FIELD_OBJECTS, .required = true, .fields = case_fields}, {0}};
    Arena *arena = session->args->arena;
    const char *path = arena_printf(arena, "%s/manifest.json", session->build.suite);
    if (!path_is_file(path))
        return true;
    json_t *manifest = document_read(path, "the manifest of a suite", fields);
    if (!manifest)
        return false;
    bool found = false;
    FOR_EACH_JSON (item, json_object_get(manifest, "cases"))
        found |= field_is(item, "name", session->name);
    if (!found) {
        Suggestion suggestion = {.typed = session->name};
        FOR_EACH_JSON (item, json_object_get(manifest, "cases"))
            suggestion_offer(&suggestion, field_text(item, "name"));
        diag_error(NOWHERE, "the suite has no case '%s'%s", session->name,
                   suggestion.best ? suggestion_text(arena, &suggestion, "")
                                   : "; 'vkedge run SUITE --list' lists its cases");
    }
    json_decref(manifest);
    return found;
}

/* An unchanged file keeps its time, and so is not compiled again. */
static bool write_wrappers(const Session *session) {
    Arena *arena = session->args->arena;
    Text text = {0};
    repro_write_wrappers(session->registry, &text);
    const char *source = text_finish(&text, arena);
    const char *path = arena_printf(arena, "%s/wrappers.c", session->build.folder);
    const char *old = path_is_file(path) ? file_read(arena, path, NULL) : NULL;
    if (old && str_equal(old, source))
        return true;
    const char *draft = arena_printf(arena, "%s.%ld", path, (long)getpid());
    return file_write(draft, source, strlen(source)) &&
           (rename(draft, path) == 0 || diag_error((Place){path, 0}, "%s", strerror(errno)));
}

static Strings recorder_words(const Session *session, const char *results) {
    Arena *arena = session->args->arena;
    Text exact = {0};
    for (const char *c = session->name; *c; c++)
        text_printf(&exact, "%s%c", strchr("*?[\\", *c) ? "\\" : "", *c);
    const char *const fixed[] = {arena_printf(arena, "%s/vkedge-recorder", session->build.folder),
                                 "--no-retry",
                                 "--results",
                                 results,
                                 "--only",
                                 text_finish(&exact, arena)};
    Strings words = {0};
    for (size_t i = 0; i < COUNT_OF(fixed); i++)
        VEC_PUSH(arena, &words, fixed[i]);
    suite_options(session->args, &words);
    return words;
}

/* The recorder reports its own troubles. */
static Repro *record(const Session *session, const char *results) {
    Arena *arena = session->args->arena;
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0) {
        diag_error(NOWHERE, "cannot make a socket: %s", strerror(errno));
        return NULL;
    }
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    setenv(VE_RECORDING_SOCKET, arena_printf(arena, "%d", ends[1]), 1);
    Strings words = recorder_words(session, results);
    pid_t pid = program_start(arena, &words, false);
    if (pid < 0)
        diag_error((Place){words.items[0], 0}, "cannot run it: %s", strerror(errno));
    close(ends[1]);
    Repro *repro = pid < 0 ? NULL : repro_record(arena, session->registry, session->name, ends[0]);
    close(ends[0]);
    int status = pid < 0 ? -1 : program_wait(pid);
    if (repro && !WIFEXITED(status))
        diag_error((Place){words.items[0], 0}, "it was killed");
    return WIFEXITED(status) && WEXITSTATUS(status) <= EXIT_FOUND ? repro : NULL;
}

static bool print_program(const Session *session) {
    static const Field fields[] = {{.key = "cases", .type = FIELD_OBJECTS, .required = true}, {0}};
    const char *path = arena_printf(session->args->arena, "%s/recorded-%ld.json",
                                    session->build.folder, (long)getpid());
    Repro *repro = record(session, path);
    json_t *results = repro ? document_read(path, "the results of a run", fields) : NULL;
    unlink(path);
    Text program = {0};
    bool written = results && repro_write(repro, results, &program);
    if (written)
        fputs(text_string(&program), stdout);
    text_free(&program);
    json_decref(results);
    return written;
}

static ExitStatus run(const Args *args) {
    Session session = {.args = args, .name = args->operands.items[1]};
    if (!suite_build_open(args, &session.build) || !check_name(&session))
        return EXIT_TROUBLE;
    /* The registry of the headers that compile the suite, whichever revision it was made from. */
    const char *registry = args_text(args, OPT_REGISTRY);
    session.registry = registry_load(args->arena, registry ? registry : REGISTRYDIR "/vk.xml");
    Strings goals = {0};
    VEC_PUSH(args->arena, &goals, "recorder");
    return session.registry && write_wrappers(&session) &&
                   suite_build_make(args->arena, &session.build, &goals) && print_program(&session)
               ? EXIT_OK
               : EXIT_TROUBLE;
}

const Subcommand repro_subcommand = {
    .name = "repro",
    .operands = "SUITE CASE",
    .least_operands = 2,
    .most_operands = 2,
    .summary = "print one case as a C program, for a bug report",
    .example = "vkedge repro suite \"$(head -1 failures.csv | cut -d, -f1)\" >repro.c\n"
               "cc repro.c -lvulkan && ./a.out",
    .run = run,
};
