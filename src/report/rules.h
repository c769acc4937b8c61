/* The output of `vkedge model`. */
#ifndef VKEDGE_REPORT_RULES_H
#define VKEDGE_REPORT_RULES_H

#include "model/model.h"

#include <jansson.h>
#include <stdio.h>

void rules_print(FILE *out, const Rules *rules);
json_t *rules_to_json(Arena *arena, const Model *model, const Rules *rules);
/* One script, in which each entity's rules are asserted and checked in a scope of their own. */
void rules_print_smt2(FILE *out, const Model *model, const Rules *rules);
void rules_print_explanation(FILE *out, const Explanation *explanation);

/* rule_stats.c: the shares of each status, and the commonest words that are not understood. */
json_t *rules_stats(Arena *arena, const Model *model, const Rules *rules, unsigned phrase_count);
void rules_print_stats(FILE *out, const json_t *stats);

#endif
