/* Keeps each worker busy, and replaces those that fail. */
#include "run.h"

#include <poll.h>
#include <signal.h>
#include <stdlib.h>

/* Neighbours share pipelines, so a lane takes several at a time. */
enum { MOST_AT_A_TIME = 32, TICK_MILLISECONDS = 100, START_SECONDS = 1 };

/* One of the -j places for a worker. */
typedef struct Lane {
    VeProcess process;
    size_t next, end;      /* its share of the plan */
    VeJob *job;            /* the one in hand, or NULL */
    const VeCase *running; /* that job's case, or an earlier one that an inquiry replays */
    double sent, deadline;
    VeJob **history; /* what the process has run */
    size_t history_count;
    bool tainted; /* an invalid call has reached its driver */
    bool inquiring;
    size_t to_replay;
    VeInquiry inquiry;
} Lane;

typedef struct Schedule {
    VeRun *run;
    Lane *lanes;
    struct pollfd *watched; /* two for each lane */
    size_t count, next;
} Schedule;

static volatile sig_atomic_t interruption;

static void on_signal(int number) {
    interruption = number;
}

static void catch_interruptions(void) {
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP};
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
        struct sigaction old, action = {.sa_handler = on_signal, .sa_flags = SA_RESTART};
        sigaction(numbers[i], NULL, &old);
        if (numbers[i] != SIGHUP || old.sa_handler != SIG_IGN) /* as under nohup */
            sigaction(numbers[i], &action, NULL);
    }
}

void ve_finish_job(VeRun *run, VeJob *job, const VeVerdict *verdict) {
    job->done = true;
    job->status = verdict->status;
    job->actual = verdict->actual;
    job->seconds = verdict->seconds;
    run->progress.done++;
    run->progress.counts[verdict->status]++;
    ve_output_case(run, job->test, verdict);
}

static void conclude(VeRun *run, VeJob *job, VeVerdict *verdict) {
    ve_lists_apply(run->lists, job->test->name, verdict);
    if (run->journal)
        ve_journal_add(run->journal, job->test, verdict);
    ve_finish_job(run, job, verdict);
}

static bool must_stop(const VeRun *run) {
    if (run->options.fail_fast)
        for (int status = 0; status < VE_STATUS_COUNT; status++)
            if (ve_fails_run((VeStatus)status) && run->progress.counts[status])
                return true;
    return interruption != 0;
}

/* Concludes a job that needs no worker. False when it needs one. */
static bool settle_without_running(VeRun *run, VeJob *job) {
    const VeCase *test = job->test;
    bool invalid = test->expect == VE_INVALID;
    char cause[VE_TEXT_SIZE] = "";
    if (job->done)
        return true;
    if (ve_lists_skip(run->lists, test->name))
        ve_append(cause, sizeof cause, "in the list of skips");
    else if (!test->run)
        ve_append(cause, sizeof cause, "needs Vulkan headers that have %s",
                  test->missing ? test->missing : "all that it names");
    else if (invalid && !run->settings.layer)
        ve_append(cause, sizeof cause, "needs the validation layer");
    else if (invalid && run->device->type != VK_PHYSICAL_DEVICE_TYPE_CPU && !run->options.invalid)
        ve_append(cause, sizeof cause, "needs --invalid on a device that is not a CPU");
    else
        return false;
    VeVerdict verdict;
    ve_verdict_set(&verdict, VE_SKIP, cause);
    conclude(run, job, &verdict);
    return true;
}

static VeJob *take_job(Schedule *schedule, Lane *lane) {
    VeRun *run = schedule->run;
    while (!must_stop(run)) {
        if (lane->next == lane->end) {
            size_t left = run->plan.count - schedule->next;
            size_t share = left / (4 * schedule->count) + 1;
            if (left == 0)
                break;
            lane->next = schedule->next;
            lane->end = schedule->next += share < MOST_AT_A_TIME ? share : MOST_AT_A_TIME;
        }
        VeJob *job = &run->plan.jobs[lane->next++];
        if (!settle_without_running(run, job))
            return job;
    }
    return NULL;
}

static void send_next(const VeRun *run, Lane *lane) {
    double allowed = run->options.timeout;
    VeSettings settings = run->settings;
    if (lane->inquiring && lane->inquiry.question == VE_WITHOUT_LAYER)
        settings.layer = false;
    if (!lane->process.pid) {
        ve_process_start(&lane->process);
        allowed += START_SECONDS; /* loading the driver is no part of a case */
    }
    lane->running = lane->to_replay ? lane->history[lane->history_count - lane->to_replay]->test
                                    : lane->job->test;
    lane->sent = ve_now();
    lane->deadline = lane->sent + allowed;
    ve_process_send(&lane->process, &settings, lane->running);
}

/* A case that is known to crash may also survive, and leave its process damaged. */
static bool is_isolated(const VeRun *run, const VeJob *job) {
    return run->options.isolate || ve_lists_foresee(run->lists, job->test->name, VE_CRASH);
}

static void release(Lane *lane) {
    lane->job = NULL;
    lane->inquiring = false;
    if (!lane->process.pid) {
        lane->history_count = 0;
        lane->tainted = false;
    }
}

static void on_first_run(VeRun *run, Lane *lane, const VeOutcome *outcome, VeVerdict *verdict) {
    VeJob *job = lane->job;
    bool failed = ve_is_failure(verdict->status), broken = outcome->ending >= VE_LOST_DEVICE;
    /* After an invalid call has gone through, a crash or a report may be its late effect. */
    bool doubtful =
        lane->tainted && verdict->status == VE_WARN && (broken || outcome->valid.ids[0]);
    bool unforeseen = failed && !ve_lists_foresee(run->lists, job->test->name, verdict->status);
    if (failed || broken || doubtful)
        ve_process_stop(&lane->process, false);
    if (!run->options.no_retry && (doubtful || unforeseen)) {
        lane->inquiry = (VeInquiry){.question = VE_ALONE,
                                    .history = lane->history,
                                    .history_count = lane->history_count,
                                    .tainted = lane->tainted,
                                    .verdict = *verdict};
        lane->inquiring = true;
        send_next(run, lane);
        return;
    }
    conclude(run, job, verdict);
    lane->history[lane->history_count++] = job;
    lane->tainted |= outcome->stage != VE_BEFORE_INVALID_CALL && !outcome->stopped;
    if (is_isolated(run, job))
        ve_process_stop(&lane->process, run->options.isolate && !lane->tainted);
    release(lane);
}

static void on_further_run(VeRun *run, Lane *lane, const VeVerdict *verdict) {
    if (lane->to_replay) {
        lane->to_replay--;
        send_next(run, lane);
        return;
    }
    ve_process_stop(&lane->process, false);
    if (ve_inquiry_continue(run, &lane->inquiry, lane->job->test, verdict)) {
        lane->to_replay = lane->inquiry.before;
        send_next(run, lane);
        return;
    }
    conclude(run, lane->job, &lane->inquiry.verdict);
    release(lane);
}

static void attend(VeRun *run, Lane *lane, const struct pollfd watched[2], double now) {
    VeOutcome outcome;
    if (watched[1].revents)
        ve_process_relay(&lane->process);
    if (watched[0].revents)
        ve_process_receive(&lane->process, &outcome);
    else if (now > lane->deadline)
        ve_process_abandon(&lane->process, run->options.timeout, &outcome);
    else
        return;
    if (!lane->process.pid)
        outcome.seconds = now - lane->sent;
    VeVerdict verdict;
    ve_judge(lane->running, &outcome, &verdict);
    if (lane->inquiring)
        on_further_run(run, lane, &verdict);
    else
        on_first_run(run, lane, &outcome, &verdict);
}

/* False when no lane has work. */
static bool fill_lanes(Schedule *schedule) {
    bool busy = false;
    for (size_t i = 0; i < schedule->count; i++) {
        Lane *lane = &schedule->lanes[i];
        if (!lane->job) {
            lane->job = take_job(schedule, lane);
            if (lane->job)
                send_next(schedule->run, lane);
        }
        busy |= lane->job != NULL;
        schedule->watched[2 * i] =
            (struct pollfd){lane->job ? lane->process.channel : -1, POLLIN, 0};
        schedule->watched[2 * i + 1] =
            (struct pollfd){lane->job ? lane->process.output : -1, POLLIN, 0};
    }
    return busy;
}

static void run_in_workers(VeRun *run) {
    Schedule schedule = {.run = run, .count = run->options.jobs};
    schedule.lanes = ve_zalloc(schedule.count, sizeof *schedule.lanes);
    schedule.watched = ve_zalloc(2 * schedule.count, sizeof *schedule.watched);
    for (size_t i = 0; i < schedule.count; i++)
        schedule.lanes[i].history = ve_zalloc(run->plan.count, sizeof(VeJob *));
    schedule.lanes[0].process = run->surveyor;
    catch_interruptions();
    while (fill_lanes(&schedule) && !must_stop(run)) {
        ve_output_tick(run);
        if (run->journal)
            ve_journal_settle(run->journal);
        /* Taken first: a worker that had not answered even later is surely overdue. */
        double now = ve_now();
        if (poll(schedule.watched, (nfds_t)(2 * schedule.count), TICK_MILLISECONDS) < 0)
            continue;
        for (size_t i = 0; i < schedule.count && !must_stop(run); i++)
            if (schedule.lanes[i].job)
                attend(run, &schedule.lanes[i], &schedule.watched[2 * i], now);
    }
    for (size_t i = 0; i < schedule.count; i++) {
        Lane *lane = &schedule.lanes[i];
        ve_process_stop(&lane->process, !lane->job && !lane->tainted && !interruption);
        free((void *)lane->history);
    }
    free(schedule.lanes);
    free(schedule.watched);
}

static void run_here(VeRun *run) {
    for (size_t i = 0; i < run->plan.count && !must_stop(run); i++) {
        VeJob *job = &run->plan.jobs[i];
        if (settle_without_running(run, job))
            continue;
        VeOutcome outcome = {0};
        VeVerdict verdict;
        ve_output_tick(run);
        ve_worker_run(&run->settings, job->test, &outcome);
        ve_judge(job->test, &outcome, &verdict);
        conclude(run, job, &verdict);
        if (outcome.ending == VE_LOST_DEVICE)
            return;
    }
    ve_worker_close();
}

int ve_schedule(VeRun *run) {
    if (run->options.no_fork)
        run_here(run);
    else
        run_in_workers(run);
    return interruption;
}
