#include "cli/suite_build.h"

#include "base/files.h"
#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static const char *absolute(Arena *arena, const char *path) {
    char *resolved = realpath(path, NULL);
    const char *copy = resolved ? arena_strdup(arena, resolved) : NULL;
    free(resolved);
    return copy;
}

static bool make_writable_folder(Arena *arena, const char *folder) {
    char *path = arena_printf(arena, "%s/", folder);
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (mkdir(path, 0777) != 0 && errno != EEXIST)
            return false;
        *slash = '/';
    }
    return access(path, W_OK | X_OK) == 0;
}

/* NULL when there is none. An empty VKEDGE_CACHE switches it off. */
static const char *cache_folder(Arena *arena) {
    const char *own = getenv("VKEDGE_CACHE"), *all = getenv("XDG_CACHE_HOME"),
               *home = getenv("HOME");
    if (own)
        return *own == '/' ? arena_strdup(arena, own) : *own ? absolute(arena, own) : NULL;
    if (all && *all == '/')
        return arena_printf(arena, "%s/vkedge", all);
    return home && *home == '/' ? arena_printf(arena, "%s/.cache/vkedge", home) : NULL;
}

static bool find_suite(Arena *arena, const char *name, SuiteBuild *build) {
    static const char *const parts[] = {"suite.c", "Makefile", "runtime/vkedge.h"};
    build->suite = absolute(arena, name);
    if (!build->suite)
        return diag_error((Place){name, 0}, "%s; 'vkedge gen -o SUITE' writes a suite",
                          strerror(errno));
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (!path_is_file(arena_printf(arena, "%s/%s", build->suite, parts[i])))
            return diag_error((Place){name, 0},
                              "not a suite: it has no %s; 'vkedge gen -o SUITE' writes one",
                              parts[i]);
    return true;
}

bool suite_build_open(const Args *args, SuiteBuild *build) {
    Arena *arena = args->arena;
    if (!find_suite(arena, args->operands.items[0], build))
        return false;
    const char *own = arena_printf(arena, "%s/build", build->suite);
    const char *folder = args_text(args, OPT_BUILD_DIR);
    const char *cache = cache_folder(arena);
    setenv("VKEDGE_CACHE", cache ? cache : "", 1); /* for the Makefile */
    if (!folder && cache && !make_writable_folder(arena, own))
        folder = arena_printf(arena, "%s/suite-%016" PRIx64, cache, str_hash(build->suite));
    if (!folder)
        folder = own;
    if (!make_writable_folder(arena, folder) || !(build->folder = absolute(arena, folder)))
        return diag_error((Place){folder, 0}, "cannot build here: %s; choose a --build-dir",
                          strerror(errno));
    build->elsewhere = !str_equal(build->folder, own);
    return true;
}

void suite_options(const Args *args, Strings *words) {
    for (OptionId id = 0; id < OPTION_COUNT; id++) {
        const Option *option = &option_table[id];
        for (size_t i = 0; id != OPT_BUILD_DIR && id != OPT_REGISTRY && i < args->values[id].count;
             i++) {
            VEC_PUSH(args->arena, words, arena_printf(args->arena, "--%s", option->name));
            if (option->argument)
                VEC_PUSH(args->arena, words, args->values[id].items[i]);
        }
    }
}

char **program_arguments(Arena *arena, const Strings *words) {
    char **argv = ARENA_ARRAY(arena, char *, words->count + 1);
    for (size_t i = 0; i < words->count; i++)
        argv[i] = arena_strdup(arena, words->items[i]);
    return argv;
}

pid_t program_start(Arena *arena, const Strings *words, bool heard) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    if (heard)
        posix_spawn_file_actions_adddup2(&actions, STDERR_FILENO, STDOUT_FILENO);
    else
        posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    pid_t pid = 0;
    int error = posix_spawnp(&pid, words->items[0], &actions, NULL, program_arguments(arena, words),
                             environ);
    posix_spawn_file_actions_destroy(&actions);
    errno = error;
    return error ? -1 : pid;
}

int program_wait(pid_t pid) {
    int status = -1;
    while (waitpid(pid, &status, 0) < 0 && errno == EINTR)
        continue;
    return status;
}

/* make cannot take a path with a space or a colon. Through a link it sees only relative ones. */
static bool link_source(Arena *arena, const SuiteBuild *build) {
    const char *link = arena_printf(arena, "%s/suite-source", build->folder);
    struct stat facts;
    if (lstat(link, &facts) == 0 && S_ISLNK(facts.st_mode))
        unlink(link);
    return symlink(build->suite, link) == 0 ||
           diag_error((Place){link, 0}, "cannot link to the suite: %s", strerror(errno));
}

static bool make_locked(Arena *arena, const SuiteBuild *build, const Strings *goals) {
    long processors = sysconf(_SC_NPROCESSORS_ONLN);
    Strings words = {0};
    VEC_PUSH(arena, &words, "make");
    VEC_PUSH(arena, &words, "-s");
    VEC_PUSH(arena, &words, arena_printf(arena, "-j%ld", processors > 0 ? processors : 1));
    VEC_PUSH(arena, &words, "-C");
    VEC_PUSH(arena, &words, build->elsewhere ? build->folder : build->suite);
    if (build->elsewhere) {
        if (!link_source(arena, build))
            return false;
        VEC_PUSH(arena, &words, "-fsuite-source/Makefile");
        VEC_PUSH(arena, &words, "BUILD=.");
    }
    for (size_t i = 0; i < goals->count; i++)
        VEC_PUSH(arena, &words, goals->items[i]);
    if (isatty(STDERR_FILENO) && !path_is_file(arena_printf(arena, "%s/settings", build->folder)))
        fprintf(stderr, "vkedge: compiling the suite in %s\n", build->folder);
    /* A make that runs vkedge must not pass on its variables and its job server. */
    unsetenv("MAKEFLAGS");
    unsetenv("MFLAGS");
    unsetenv("MAKELEVEL");
    pid_t pid = program_start(arena, &words, true);
    if (pid < 0)
        return diag_error(NOWHERE,
                          "cannot run make (%s): a suite needs GNU make and a C compiler; "
                          "install them (Debian: make gcc libc6-dev)",
                          strerror(errno));
    return program_wait(pid) == 0 ||
           diag_error((Place){build->suite, 0}, "the suite did not compile");
}

bool suite_build_make(Arena *arena, const SuiteBuild *build, const Strings *goals) {
    /* Shards that start together wait for one build. Without the lock they would be as correct. */
    int folder = open(build->folder, O_RDONLY | O_CLOEXEC);
    if (folder >= 0)
        flock(folder, LOCK_EX);
    const char *ignore = arena_printf(arena, "%s/.gitignore", build->folder);
    bool made = (build->elsewhere || path_is_file(ignore) || file_write(ignore, "*\n", 2)) &&
                make_locked(arena, build, goals);
    if (folder >= 0)
        close(folder);
    return made;
}
