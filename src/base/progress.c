#include "base/progress.h"

#include "base/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

enum { BAR_WIDTH = 24, DEFAULT_COLUMNS = 80 };
static const double seconds_between_drawings = 0.1;

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

static size_t terminal_columns(void) {
    struct winsize size;
    if (ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 1)
        return size.ws_col;
    return DEFAULT_COLUMNS;
}

static void draw(Progress *progress, double elapsed) {
    double share = (double)progress->done / (double)progress->total;
    Text line = {0};
    text_printf(&line, "%s [", progress->label);
    for (int i = 0; i < BAR_WIDTH; i++)
        text_add_char(&line, i < share * BAR_WIDTH ? '#' : '-');
    text_printf(&line, "] %zu/%zu", progress->done, progress->total);
    if (progress->done > 0 && progress->done < progress->total) {
        unsigned long left = (unsigned long)(elapsed / share - elapsed) + 1;
        text_printf(&line, ", about %lu:%02lu left", left / 60, left % 60);
    }
    /* A line that wraps cannot be erased. */
    fprintf(stderr, "\r%.*s\033[K", (int)terminal_columns() - 1, text_string(&line));
    text_free(&line);
    progress->on_screen = true;
}

Progress progress_start(const char *label, size_t total) {
    const char *terminal = getenv("TERM");
    bool dumb = terminal && str_equal(terminal, "dumb");
    double started = now();
    return (Progress){.label = label,
                      .total = total,
                      .started = started,
                      .next_drawing = started + seconds_between_drawings,
                      .enabled = total > 0 && !dumb && isatty(STDERR_FILENO)};
}

void progress_advance(Progress *progress, size_t steps) {
    progress->done += steps;
    if (!progress->enabled)
        return;
    double time = now();
    if (time >= progress->next_drawing) {
        draw(progress, time - progress->started);
        progress->next_drawing = time + seconds_between_drawings;
    }
}

void progress_clear(Progress *progress) {
    if (progress->on_screen)
        fputs("\r\033[K", stderr);
    progress->on_screen = false;
}
