/* Plans each command in a process of its own. All start from the same untouched solver, so the
 * result is the same however many run at once. */
#include "base/progress.h"
#include "gen/plan.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

typedef struct Job {
    pid_t pid;
    int output; /* a file in memory */
} Job;

static _Noreturn void work(const Generator *generator, const Type *command, int output) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    char *text = json_dumps(plan_command(generator, command), JSON_COMPACT);
    if (generator->options->verbose)
        fprintf(stderr, "%s: planned in %.2f s\n", command->name, (double)clock() / CLOCKS_PER_SEC);
    FILE *out = fdopen(output, "w");
    _exit(text && out && fputs(text, out) >= 0 && fclose(out) == 0 ? 0 : 2);
}

static bool start(const Generator *generator, const Type *command, Job *job) {
    fflush(NULL);
    job->output = memfd_create("piece", 0);
    job->pid = job->output < 0 ? -1 : fork();
    if (job->pid == 0)
        work(generator, command, job->output);
    if (job->pid > 0)
        return true;
    diag_error(NOWHERE, "cannot start a job for %s: %s", command->name, strerror(errno));
    if (job->output >= 0)
        close(job->output);
    return false;
}

static json_t *collect(Job *job, int status, const Type *command) {
    json_t *piece = NULL;
    off_t size = lseek(job->output, 0, SEEK_END);
    void *text =
        size > 0 ? mmap(NULL, (size_t)size, PROT_READ, MAP_PRIVATE, job->output, 0) : MAP_FAILED;
    if (text != MAP_FAILED) {
        piece = status == 0 ? json_loadb(text, (size_t)size, 0, NULL) : NULL;
        munmap(text, (size_t)size);
    }
    close(job->output);
    job->pid = 0;
    if (!piece)
        diag_error(NOWHERE, "the job for %s ended without a result (%s)", command->name,
                   WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : "it could not write one");
    return piece;
}

json_t *jobs_run(const Generator *generator, const Types *commands) {
    Job *jobs = ARENA_ARRAY(generator->arena, Job, commands->count);
    json_t *pieces = json_array();
    for (size_t i = 0; i < commands->count; i++)
        json_array_append_new(pieces, json_null());
    Progress progress = progress_start("generating", commands->count);
    size_t most = generator->options->jobs ? generator->options->jobs : 1;
    size_t started = 0;
    size_t running = 0;
    bool ok = true;
    while (running || (ok && started < commands->count)) {
        if (ok && running < most && started < commands->count) {
            ok = start(generator, commands->items[started], &jobs[started]);
            running += ok;
            started += ok;
            continue;
        }
        int status = 0;
        pid_t ended = wait(&status);
        if (ended < 0 && errno != EINTR) {
            ok = diag_error(NOWHERE, "cannot wait for a job: %s", strerror(errno));
            break;
        }
        for (size_t i = 0; i < started; i++)
            if (jobs[i].pid == ended) {
                ok &= json_array_set_new(pieces, i,
                                         collect(&jobs[i], status, commands->items[i])) == 0;
                running--;
                progress_advance(&progress, 1);
            }
    }
    progress_clear(&progress);
    if (ok)
        return pieces;
    json_decref(pieces);
    return NULL;
}
