/* Reads a suite's manifest.json; docs/formats.md describes it. */
#ifndef VKEDGE_CHECK_MANIFEST_H
#define VKEDGE_CHECK_MANIFEST_H

#include "base/document.h"

bool path_is_suite(const char *path);
/* Reports and returns NULL unless `suite` is a folder with a well-formed manifest. */
json_t *manifest_read(const char *suite);
/* Reports and returns false when the results in the array `runs` are of another suite. */
bool manifest_check_runs(const char *suite, const json_t *manifest, const json_t *runs);
/* Adds the names of the commands and structures that have rules. They live as long as `manifest`.
 */
void manifest_add_entities(Arena *arena, const json_t *manifest, Strings *names);

#endif
