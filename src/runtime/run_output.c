/* What the user sees: TAP or a summary on standard output, and a progress bar on a terminal. */
#include "run.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { BAR_WIDTH = 24, MOST_NAMED = 20 };
static const double redraw_seconds = 0.1;

static const char *color_of(const VeRun *run, VeStatus status) {
    if (!run->progress.color || status == VE_SKIP)
        return "";
    return status == VE_PASS ? "\033[32m" : ve_fails_run(status) ? "\033[31m" : "\033[33m";
}

static const char *plain(const VeRun *run) {
    return run->progress.color ? "\033[0m" : "";
}

static const char *margin(const VeRun *run) {
    return run->options.summary ? "" : "# ";
}

static void hide_bar(VeProgress *progress) {
    if (progress->bar_shown)
        fprintf(stderr, "\r%*s\r", progress->bar_shown, "");
    progress->bar_shown = 0;
}

/* Before anything is printed where the bar is. */
static void make_room(VeProgress *progress) {
    if (progress->terminal)
        hide_bar(progress);
}

/* Every line of `text` becomes a comment, so that no text of a driver can pass for TAP. */
static void print_detail(const VeRun *run, const char *indent, const char *label,
                         const char *text) {
    while (text && *text) {
        size_t length = strcspn(text, "\n");
        printf("%s%s%-10s", margin(run), indent, label);
        ve_print_text(stdout, text, length);
        putchar('\n');
        text += length + (text[length] != '\0');
        label = "";
    }
}

void ve_output_begin(VeRun *run) {
    const char *terminal = getenv("TERM"), *no_color = getenv("NO_COLOR");
    bool capable = !terminal || strcmp(terminal, "dumb") != 0;
    VeProgress *progress = &run->progress;
    progress->terminal = isatty(STDOUT_FILENO);
    progress->bar = capable && isatty(STDERR_FILENO) && !run->options.verbose;
    progress->color = capable && progress->terminal && !(no_color && *no_color);
    progress->started = ve_now();
    if (!run->options.summary) {
        puts("TAP version 13");
        if (run->plan.count == 0)
            puts("1..0 # SKIP no case to run");
        else if (!run->options.fail_fast)
            printf("1..%zu\n", run->plan.count);
    }
    char text[VE_TEXT_SIZE], version[VE_VERSION_SIZE];
    snprintf(text, sizeof text, "%s, from Vulkan %s", ve_suite.id, ve_suite.revision);
    print_detail(run, "", "suite:", text);
    snprintf(text, sizeof text, "%s; %s %s", run->device->name, run->device->driver,
             run->device->info);
    print_detail(run, "", "driver:", text);
    print_detail(run, "", "layer:",
                 run->settings.layer ? ve_version_text(run->machine.layer_version, version)
                                     : "none");
    print_detail(run, "", "baseline:", ve_lists_baselines(run->lists));
}

static void print_test_line(const VeRun *run, const VeCase *test, const VeVerdict *verdict) {
    VeStatus status = verdict->status;
    printf("%s%s%s %zu - ", color_of(run, status),
           ve_fails_run(status) || status == VE_EXPECTED_FAIL ? "not ok" : "ok", plain(run),
           run->progress.done);
    for (const char *name = test->name; *name;) {
        size_t length = strcspn(name, "#\\");
        ve_print_text(stdout, name, length);
        name += length;
        if (*name)
            printf("\\%c", *name++);
    }
    if (status == VE_SKIP) {
        fputs(" # SKIP ", stdout);
        ve_print_text(stdout, verdict->message, strlen(verdict->message));
    } else if (status == VE_EXPECTED_FAIL) {
        fputs(" # TODO in the baseline", stdout);
    }
    putchar('\n');
}

void ve_output_case(VeRun *run, const VeCase *test, const VeVerdict *verdict) {
    VeStatus status = verdict->status;
    if (run->options.summary && !ve_fails_run(status) && status != VE_FLAKE)
        return;
    make_room(&run->progress);
    if (run->options.summary) {
        printf("\n%s%s%s ", color_of(run, status), ve_status_name(status), plain(run));
        ve_print_text(stdout, test->name, strlen(test->name));
        putchar('\n');
    } else {
        print_test_line(run, test, verdict);
        if (status == VE_PASS || status == VE_SKIP)
            return;
        print_detail(run, "  ", "status:", ve_status_name(status));
    }
    print_detail(run, "  ", "rule:", test->rules);
    print_detail(run, "  ", "formula:", test->formula);
    print_detail(run, "  ", "values:", test->values);
    print_detail(run, "  ", "reported:", verdict->reported);
    print_detail(run, "  ", "message:",
                 status == VE_UNEXPECTED_PASS ? "it passes: take it out of the baseline"
                                              : verdict->message);
    print_detail(run, "  ", "known:", verdict->reason);
}

static size_t failures(const VeProgress *progress) {
    size_t count = 0;
    for (int status = 0; status < VE_STATUS_COUNT; status++)
        count += ve_fails_run((VeStatus)status) ? progress->counts[status] : 0;
    return count;
}

static void draw_bar(VeRun *run, double now) {
    VeProgress *progress = &run->progress;
    size_t total = run->plan.count, fresh = progress->done - progress->resumed;
    char line[VE_WORD_SIZE] = "[";
    for (size_t i = 0; i < BAR_WIDTH; i++)
        line[i + 1] = i < progress->done * BAR_WIDTH / total ? '#' : '.';
    ve_append(line, sizeof line, "] %zu/%zu, %zu failed", progress->done, total,
              failures(progress));
    if (fresh > 0) {
        double pace = (now - progress->started) / (double)fresh;
        unsigned long left = (unsigned long)(pace * (double)(total - progress->done)) + 1;
        ve_append(line, sizeof line, ", about %lu:%02lu left", left / 60, left % 60);
    }
    /* A line that wraps cannot be drawn over. */
    struct winsize window;
    if (ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0 &&
        window.ws_col <= strlen(line))
        line[window.ws_col - 1] = '\0';
    fprintf(stderr, "\r%-*s\r", progress->bar_shown, line);
    progress->bar_shown = (int)strlen(line);
    progress->drawn = now;
}

static void flush_output(void) {
    if (fflush(stdout) != 0)
        ve_die("cannot write to standard output: %s", strerror(errno));
}

void ve_output_tick(VeRun *run) {
    VeProgress *progress = &run->progress;
    flush_output();
    double now = ve_now();
    if (progress->bar && (!progress->bar_shown || now - progress->drawn >= redraw_seconds))
        draw_bar(run, now);
}

static void name_cases(const VeRun *run, VeStatus status) {
    size_t named = 0, count = run->progress.counts[status];
    char label[VE_VERSION_SIZE];
    snprintf(label, sizeof label, "%s: ", ve_status_name(status));
    for (size_t i = 0; i < run->plan.count && named < MOST_NAMED; i++)
        if (run->plan.jobs[i].done && run->plan.jobs[i].status == status) {
            print_detail(run, "", label, run->plan.jobs[i].test->name);
            named++;
        }
    if (named < count)
        printf("%s%-10sand %zu more\n", margin(run), label, count - named);
}

void ve_output_end(VeRun *run, bool interrupted) {
    VeProgress *progress = &run->progress;
    hide_bar(progress);
    if (run->options.summary)
        putchar('\n');
    else if (run->options.fail_fast && run->plan.count > 0 && !interrupted)
        printf("1..%zu\n", progress->done);
    for (int status = VE_STATUS_COUNT; status-- > 0;)
        if (status != VE_PASS && status != VE_SKIP && status != VE_WARN)
            name_cases(run, (VeStatus)status);
    printf("%s%zu", margin(run), progress->done);
    if (progress->done < run->plan.count)
        printf(" of %zu", run->plan.count);
    printf(" case%s in %.1f s", run->plan.count == 1 ? "" : "s", ve_now() - progress->started);
    if (progress->resumed)
        printf(" (%zu resumed)", progress->resumed);
    const char *separator = ": ";
    for (int status = 0; status < VE_STATUS_COUNT; status++)
        if (progress->counts[status]) {
            printf("%s%s%zu %s%s", separator, color_of(run, (VeStatus)status),
                   progress->counts[status], ve_status_name((VeStatus)status), plain(run));
            separator = ", ";
        }
    putchar('\n');
    if (interrupted)
        printf("%sInterrupted%s\n", run->options.summary ? "" : "Bail out! ",
               run->journal ? ": --resume goes on from here" : "");
    flush_output();
}
