/* A diff document for a person. */
#ifndef VKEDGE_REPORT_DIFF_TEXT_H
#define VKEDGE_REPORT_DIFF_TEXT_H

#include "base/document.h"

/* Each change, a common rule only once, and the difference in coverage. */
void diff_print_changes(FILE *out, const json_t *diff);
void diff_print_totals(FILE *out, const json_t *diff);

#endif
