/* Compares two revisions by meaning. docs/comparing.md describes the method and the classes. */
#ifndef VKEDGE_CHECK_DIFF_H
#define VKEDGE_CHECK_DIFF_H

#include "base/document.h"
#include "model/model.h"

/* The rules of one side, from a specification or from a suite. */
typedef struct Revision {
    const char *path, *name; /* as it was given; "1.3.239" */
    const Model *model;      /* whose registry and terms its formulas use */
    Rules rules;
    Map formulas;           /* by Rule: the text of a formula that `model` cannot read */
    const json_t *manifest; /* its cases, or NULL where they are not compared */
} Revision;

Revision revision_of_model(const char *path, const Model *model);
/* A suite has no registry, so its formulas are read against that of `model`. */
Revision revision_of_suite(const char *path, const json_t *manifest, const Model *model);

/* The diff document of docs/formats.md. `only` selects entities, and is empty for all. */
json_t *diff_compute(const Revision *old, const Revision *new, const Strings *only);
/* Whether the document shows no difference at all. */
bool diff_is_empty(const json_t *diff);

/* Adds the ids of the rules of `new` that are added, or whose meaning is or may be another than in
 * `old`. The ids live as long as `new`. */
void diff_changed_ids(Arena *arena, const Model *old, const Model *new, const Strings *only,
                      Strings *ids);

#endif
