/* The program of a suite. */
#include "run.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static void make_folders(const char *folder) {
    char *path = ve_format("%s/", folder);
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (mkdir(path, 0777) != 0 && errno != EEXIST)
            ve_die("cannot create %s: %s", path, strerror(errno));
        *slash = '/';
    }
    free(path);
}

static void open_results(VeRun *run) {
    const VeOptions *options = &run->options;
    if (options->output)
        make_folders(options->output);
    if (options->results) {
        run->journal = ve_journal_open(run, options->results);
    } else if (options->output) {
        char *path = ve_format("%s/results.json", options->output);
        run->journal = ve_journal_open(run, path);
        free(path);
    }
    /* Tables of an earlier run must not outlive a kill of this one. */
    if (options->output)
        ve_record_tables(&run->plan, options->output);
}

static void resume(VeRun *run) {
    VeVerdict verdict;
    for (VeJob *job; (job = ve_journal_recall(run->journal, &verdict));)
        ve_finish_job(run, job, &verdict);
    run->progress.resumed = run->progress.done;
}

static int run_cases(VeRun *run) {
    run->device = &run->machine.devices[run->settings.device];
    run->lists = ve_lists_read(&run->options, run->device);
    open_results(run);
    ve_output_begin(run);
    if (run->journal)
        resume(run);
    int interruption = ve_schedule(run);
    ve_output_end(run, interruption != 0);
    if (run->journal)
        ve_journal_close(run->journal, run->progress.done == run->plan.count);
    if (run->options.output)
        ve_record_tables(&run->plan, run->options.output);
    ve_lists_free(run->lists);
    if (interruption) { /* so that a calling shell stops too */
        signal(interruption, SIG_DFL);
        raise(interruption);
    }
    for (int status = 0; status < VE_STATUS_COUNT; status++)
        if (ve_fails_run((VeStatus)status) && run->progress.counts[status])
            return VE_EXIT_FAILURES;
    return EXIT_SUCCESS;
}

static int act(VeRun *run) {
    if (run->options.help) {
        ve_options_help();
        return EXIT_SUCCESS;
    }
    run->plan = ve_plan_make(&run->options);
    if (run->options.list) {
        for (size_t i = 0; i < run->plan.count; i++)
            puts(run->plan.jobs[i].test->name);
        return EXIT_SUCCESS;
    }
    ve_machine_open(&run->options, &run->machine, &run->settings, &run->surveyor);
    if (run->options.list_devices) {
        ve_process_stop(&run->surveyor, false);
        ve_machine_list(&run->machine, run->settings.device);
        return EXIT_SUCCESS;
    }
    return run_cases(run);
}

int main(int argc, char **argv) {
    signal(SIGXFSZ, SIG_IGN); /* a limit on file sizes is a full disk */
    signal(SIGCHLD, SIG_DFL); /* an inherited SIG_IGN would hide how workers end */
    VeRun *run = ve_zalloc(1, sizeof *run);
    ve_options_read(&run->options, argc, argv);
    int status = act(run);
    if (fflush(stdout) != 0)
        ve_die("cannot write to standard output: %s", strerror(errno));
    free(run->plan.jobs);
    ve_options_free(&run->options);
    free(run);
    return status;
}
