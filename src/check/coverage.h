/* Which rules a suite tests, on which side, and why not the others. */
#ifndef VKEDGE_CHECK_COVERAGE_H
#define VKEDGE_CHECK_COVERAGE_H

#include "base/document.h"

/* The coverage document of docs/formats.md. `runs` is an array of results documents of this suite,
 * and may be empty. `only` selects entities, and is empty for all. */
json_t *coverage_compute(const json_t *manifest, const json_t *runs, const Strings *only);

/* The five digits that end the VUID of an explicit rule, which a common rule shares between
 * commands; NULL for any other id. */
const char *vuid_number(const char *id);

#endif
