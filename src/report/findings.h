/* What `vkedge check` prints. */
#ifndef VKEDGE_REPORT_FINDINGS_H
#define VKEDGE_REPORT_FINDINGS_H

#include "base/document.h"
#include "check/findings.h"

/* Each shows the findings that are at least as severe as `least`. Suppressed ones are only counted,
 * except that SARIF has its own way to mark them, and that they stay in a suppressions file. */
void findings_print(FILE *out, Arena *arena, const Findings *findings, Severity least);
void findings_print_suppressions(FILE *out, Arena *arena, const Findings *findings, Severity least);
json_t *findings_document(Arena *arena, const Model *model, const Findings *findings,
                          Severity least);
/* Paths under the folder `root` are made relative to it. */
json_t *findings_sarif(Arena *arena, const Findings *findings, Severity least, const char *root);

/* "FILE:LINE". */
const char *rule_place(Arena *arena, const Rule *rule);

#endif
