/* The results of runs, as docs/formats.md describes them: merged, and written in each format. */
#ifndef VKEDGE_REPORT_RESULTS_H
#define VKEDGE_REPORT_RESULTS_H

#include "base/document.h"

/* Reads the files and merges shards. Gives an array of runs, one for each device, driver, layer and
 * selection: results documents with their cases sorted, and a "label" and "totals" added. Reports
 * and returns NULL for bad input, results of different suites, and a shard missing or repeated. */
json_t *results_load(const Strings *paths);

bool status_fails(const char *status);
bool run_is_complete(const json_t *run);
/* Whether each run is complete and has no case that fails it. */
bool results_pass(const json_t *runs);

void results_print_text(FILE *out, const json_t *runs);
void results_print_json(FILE *out, const json_t *runs);
void results_print_junit(FILE *out, const json_t *runs);

#endif
