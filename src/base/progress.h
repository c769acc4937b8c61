/* A progress bar with an estimate on standard error. It shows only on a terminal, and only once the
 * work has taken long enough for someone to wonder. */
#ifndef VKEDGE_BASE_PROGRESS_H
#define VKEDGE_BASE_PROGRESS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct Progress {
    const char *label;
    size_t done, total;
    double started, next_drawing; /* in seconds */
    bool enabled, on_screen;
} Progress;

Progress progress_start(const char *label, size_t total);
void progress_advance(Progress *progress, size_t steps);
/* Erases the bar: at the end, and before other output. A later advance draws it again. */
void progress_clear(Progress *progress);

#endif
