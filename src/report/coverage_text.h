/* A coverage document for a person. */
#ifndef VKEDGE_REPORT_COVERAGE_TEXT_H
#define VKEDGE_REPORT_COVERAGE_TEXT_H

#include "base/document.h"

/* Each rule with its cases. */
void coverage_print_rules(FILE *out, const json_t *coverage);
/* The totals, and the most frequent reasons for a side without a case. */
void coverage_print_totals(FILE *out, const json_t *coverage);

#endif
