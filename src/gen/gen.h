/* The generator: from a model to a suite of C tests. */
#ifndef VKEDGE_GEN_GEN_H
#define VKEDGE_GEN_GEN_H

#include "model/model.h"

#include <jansson.h>

typedef struct GenOptions {
    const Strings *only;  /* globs over commands and structures; NULL or empty for all */
    const Strings *rules; /* make only the cases of the rules with these ids; NULL for all */
    Rules background;     /* the rules of SPEC that --text has replaced: see docs/generating.md */
    const char *queries;  /* a folder for the query of each case, or NULL */
    unsigned jobs;
    bool verbose; /* tell of each goal on standard error */
} GenOptions;

/* The manifest of the suite, with nothing written. Reports and returns NULL on failure. */
json_t *gen_plan(const Model *model, const GenOptions *options);
/* Writes the suite, and returns its manifest. An earlier suite in `folder` is replaced in one step,
 * and whatever else it held is kept. Reports and returns NULL on failure. */
json_t *gen_write(const Model *model, const GenOptions *options, const char *folder);

#endif
