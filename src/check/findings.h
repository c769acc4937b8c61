/* What `vkedge check` finds in one revision. */
#ifndef VKEDGE_CHECK_FINDINGS_H
#define VKEDGE_CHECK_FINDINGS_H

#include "model/model.h"

typedef enum Severity { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_NOTE, SEVERITY_COUNT } Severity;

typedef enum CheckId {
#define CHECK_KIND(id, ...) CHECK_##id,
#include "check/findings.def"
#undef CHECK_KIND
    CHECK_COUNT
} CheckId;

typedef struct CheckInfo {
    const char *name, *kind, *summary;
} CheckInfo;

extern const CheckInfo check_table[CHECK_COUNT];

typedef struct Finding {
    CheckId check;
    Severity severity;
    Rules rules; /* the first is the one at fault, and gives the entity and the place */
    const char *message;
    bool suppressed;
} Finding;

typedef VEC(Finding *) Findings;

/* The findings of the entities that `only` selects, the most severe first. */
Findings check_model(Arena *arena, const Model *model, const Strings *only);

const char *severity_name(Severity severity);

#endif
