/* The supervisor: it chooses cases, has workers run them, judges and reports. It never calls
 * Vulkan itself, so nothing that a driver does can stop it. */
#ifndef VKEDGE_RUN_H
#define VKEDGE_RUN_H

#include "worker.h"

#include <sys/types.h>

/* run_options.c */

typedef struct VeWords {
    const char **items;
    size_t count;
} VeWords;

typedef struct VeShard {
    unsigned index, count; /* from 1 */
} VeShard;

typedef struct VeOptions {
    const char *icd, *device, *results, *output;
    VeWords only, skip, baselines, skips, flakes;
    VeShard shard;
    unsigned jobs;
    uint32_t api_version;
    double timeout;
    bool no_validation, validation, synchronization, invalid, heavy, fail_fast, isolate, no_retry,
        no_fork, resume, summary, verbose, list, list_devices, help;
} VeOptions;

void ve_options_read(VeOptions *options, int argc, char **argv);
void ve_options_help(void);
void ve_options_free(VeOptions *options);

/* run_verdict.c */

typedef enum VeStatus {
    VE_PASS,
    VE_FAIL,
    VE_SKIP,
    VE_CRASH,
    VE_TIMEOUT,
    VE_WARN,
    VE_FLAKE,
    VE_EXPECTED_FAIL,
    VE_UNEXPECTED_PASS,
    VE_STATUS_COUNT
} VeStatus;

typedef struct VeVerdict {
    VeStatus status, actual; /* after and before the lists have had their say */
    double seconds;
    const char *reason; /* from a baseline, or NULL */
    const char *after;  /* the case that did the damage, or NULL */
    char reported[2 * VE_IDS_SIZE];
    char message[3 * VE_TEXT_SIZE];
} VeVerdict;

const char *ve_status_name(VeStatus status);
bool ve_status_read(const char *name, VeStatus *status);
bool ve_is_failure(VeStatus status); /* Fail, Crash or Timeout */
bool ve_fails_run(VeStatus status);  /* those, and UnexpectedPass */
void ve_verdict_set(VeVerdict *verdict, VeStatus status, const char *message);
void ve_judge(const VeCase *test, const VeOutcome *outcome, VeVerdict *verdict);

/* run_plan.c */

typedef struct VeJob {
    const VeCase *test;
    size_t number; /* its place in the suite */
    bool done;
    VeStatus status, actual;
    double seconds;
} VeJob;

typedef struct VePlan {
    VeJob *jobs; /* of this shard, in the order in which they are to run */
    size_t count, selected, total;
    uint64_t selection; /* a digest of the names that were selected */
} VePlan;

VePlan ve_plan_make(const VeOptions *options);
/* Orders cases by the device that they need; 0 when they can share one. */
int ve_order_needs(const VeCase *a, const VeCase *b);

/* A worker, as the supervisor sees it. */
typedef struct VeProcess {
    pid_t pid;           /* 0 when there is none */
    int channel, output; /* for orders and answers; what the driver prints */
    VeOutcome *shared;
    char printed[VE_IDS_SIZE / 2]; /* the end of `output` during this case */
    size_t printed_length;
} VeProcess;

/* run_machine.c */

/* Looks at the machine and chooses a device, or ends the program and says what to install. */
void ve_machine_open(const VeOptions *options, VeMachine *machine, VeSettings *settings,
                     VeProcess *surveyor);
void ve_machine_list(const VeMachine *machine, uint32_t chosen);
const char *ve_device_kind(const VeDeviceFacts *device);
enum { VE_VERSION_SIZE = 32 };
const char *ve_version_text(uint32_t version, char text[VE_VERSION_SIZE]);

/* run_lists.c */

typedef struct VeLists VeLists;
VeLists *ve_lists_read(const VeOptions *options, const VeDeviceFacts *device);
const char *ve_lists_baselines(const VeLists *lists); /* the files in use, or "" */
bool ve_lists_skip(const VeLists *lists, const char *name);
/* Whether this failure is one that the lists foresee. */
bool ve_lists_foresee(const VeLists *lists, const char *name, VeStatus status);
/* Sets `actual`, and changes `status` as the lists say. */
void ve_lists_apply(const VeLists *lists, const char *name, VeVerdict *verdict);
void ve_lists_free(VeLists *lists);

typedef struct VeJournal VeJournal;

typedef struct VeProgress {
    size_t done, resumed, counts[VE_STATUS_COUNT];
    double started, drawn;
    bool terminal, color; /* of standard output */
    bool bar;
    int bar_shown; /* its width on the screen */
} VeProgress;

typedef struct VeRun {
    VeOptions options;
    VePlan plan;
    VeMachine machine;
    VeSettings settings;
    VeProcess surveyor; /* has loaded the driver already, so it becomes the first worker */
    const VeDeviceFacts *device;
    VeLists *lists;
    VeJournal *journal; /* NULL when no results are written */
    VeProgress progress;
    unsigned searches; /* for the cause of damage */
} VeRun;

/* run_journal.c: the results document. Each ends the program when it cannot write. */

VeJournal *ve_journal_open(const VeRun *run, const char *path);
/* With --resume, gives each result that the file held already, then NULL. */
VeJob *ve_journal_recall(VeJournal *journal, VeVerdict *verdict);
void ve_journal_add(VeJournal *journal, const VeCase *test, const VeVerdict *verdict);
/* Puts on the disk what has waited long enough. */
void ve_journal_settle(VeJournal *journal);
void ve_journal_close(VeJournal *journal, bool complete);

/* run_record.c: the parts of the results document, as text. */

#define VE_PATH_KEY "path" /* the one field of the head that may differ when a run resumes */
void ve_record_head(FILE *stream, const VeRun *run);
void ve_record_case(FILE *stream, const VeCase *test, const VeVerdict *verdict);
/* Reads a line that ve_record_case wrote. `name` then points into `line`. */
bool ve_record_read(char *line, const char **name, VeVerdict *verdict);
void ve_record_tables(const VePlan *plan, const char *folder); /* results.csv, failures.csv */

/* run_output.c: TAP, the progress bar and the summary. */

void ve_output_begin(VeRun *run);
void ve_output_case(VeRun *run, const VeCase *test, const VeVerdict *verdict);
void ve_output_tick(VeRun *run); /* before a wait */
void ve_output_end(VeRun *run, bool interrupted);

/* run_process.c */

void ve_process_start(VeProcess *process);
void ve_process_send(VeProcess *process, const VeSettings *settings, const VeCase *test);
void ve_process_relay(VeProcess *process); /* passes on what it has printed */
/* When `channel` can be read: what became of the case. A process that died is gone. */
void ve_process_receive(VeProcess *process, VeOutcome *outcome);
/* Kills a process whose case has taken too long. */
void ve_process_abandon(VeProcess *process, double seconds, VeOutcome *outcome);
/* A healthy process may destroy its devices first. */
void ve_process_stop(VeProcess *process, bool healthy);
/* Fills `machine` in a new worker. On failure, says in `trouble` how that ended. */
bool ve_process_survey(VeProcess *process, const VeSettings *settings, double timeout,
                       VeMachine *machine, char trouble[VE_TEXT_SIZE]);

/* run_inquiry.c: further runs of a case that failed, each in a fresh worker. */

typedef enum VeQuestion { VE_ALONE, VE_WITHOUT_LAYER, VE_AFTER_OTHERS } VeQuestion;

typedef struct VeInquiry {
    VeQuestion question;
    size_t before;           /* how many of the last cases in `history` to run first */
    size_t harmless, enough; /* the most known not to make it fail; the fewest known to, or 0 */
    size_t reach;            /* the most that are worth running */
    VeJob *const *history;   /* what the worker had run before the case */
    size_t history_count;
    bool tainted; /* an invalid call had reached that worker's driver */
    VeVerdict verdict;
} VeInquiry;

/* Takes the verdict of the run that `question` asked for. False when inquiry->verdict is final. */
bool ve_inquiry_continue(VeRun *run, VeInquiry *inquiry, const VeCase *test,
                         const VeVerdict *answer);

/* run_schedule.c */

void ve_finish_job(VeRun *run, VeJob *job, const VeVerdict *verdict);
/* Runs the jobs that are not done. Returns the signal that interrupted it, or 0. */
int ve_schedule(VeRun *run);

#endif
