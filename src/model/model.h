/* The constraint model of one revision: every rule with its formula and an honest status. */
#ifndef VKEDGE_MODEL_MODEL_H
#define VKEDGE_MODEL_MODEL_H

#include "model/expr.h"
#include "model/grammar/sentence.h"
#include "parse/source.h"

typedef enum RuleStatus { RULE_FORMAL, RULE_PARTIAL, RULE_OPAQUE } RuleStatus;

typedef struct Rule {
    const char *id;
    const char *entity_name;
    const Type *entity; /* NULL where entity_name is no command or structure */
    RuleKind kind;
    RuleStatus status;
    const char *text; /* the sentence without markup */
    const RuleText *source;
    const Expr *condition; /* the versions and extensions under which it applies */
    const Expr *body;      /* what the sentence says; one EXPR_UNKNOWN when it is opaque */
    const Expr *formula;   /* condition -> body, or the body alone */
} Rule;

typedef VEC(const Rule *) Rules;

typedef struct Model {
    Builder builder;
    const Registry *registry;
    Source source;
    Rules rules; /* in the order of the source */
    const Phrases *phrases;
    Map rules_by_entity;
} Model;

/* Reads the source, spec/registry/, spec/terms/ and spec/phrases/, and parses every sentence.
 * Reports and returns NULL on bad input. */
Model *model_load(Arena *arena, const SourceOptions *options);

/* The rules of a command or structure, under any of its names. Never NULL. */
const Rules *model_rules_of(const Model *model, const Type *entity);
/* Whether --only (empty for all) and --text select the entity. */
bool model_selects(const Model *model, const Strings *only, const char *entity_name);

/* A rule from any text, which is not added to the model. `explanation` may be NULL. */
const Rule *model_read_rule(const Model *model, const RuleText *text, Explanation *explanation);

const char *rule_kind_name(RuleKind kind);
const char *rule_status_name(RuleStatus status);

#endif
