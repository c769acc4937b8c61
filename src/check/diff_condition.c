/* The versions and extensions under which a rule applies. */
#include "check/diff_parts.h"
#include "model/formula.h"
#include "model/terms.h"

/* Conditions are compared by truth table. None that is published comes near this many names. */
enum { NAME_LIMIT = 16, PROMOTION_LIMIT = 8 };

/* A choice of versions and extensions. Names that promotion joins have one place in `names`. */
typedef struct Choice {
    const Differ *differ;
    const char *names[NAME_LIMIT];
    unsigned count, absent; /* `absent` has a bit for each name */
    bool overflowed;
} Choice;

static const char *promoted_name(const Differ *differ, const char *name) {
    for (int step = 0; step < PROMOTION_LIMIT; step++) {
        const char *next = NULL;
        for (Era era = ERA_OLD; era < ERA_COUNT && !next; era++) {
            const Extension *extension =
                registry_extension(differ->revisions[era]->model->registry, name);
            next = extension ? extension->promoted_to : NULL;
        }
        if (!next || !*next)
            break;
        name = next;
    }
    return name;
}

static bool is_chosen(Choice *choice, const char *name) {
    if (!choice || str_equal(name, "VK_VERSION_1_0"))
        return true;
    name = promoted_name(choice->differ, name);
    unsigned place = 0;
    while (place < choice->count && !str_equal(choice->names[place], name))
        place++;
    if (place == NAME_LIMIT) {
        choice->overflowed = true;
        return true;
    }
    if (place == choice->count)
        choice->names[choice->count++] = name;
    return !(choice->absent >> place & 1);
}

/* With no choice, everything is chosen. Visits every name, so that `choice` learns them all. */
static bool holds(Choice *choice, const Expr *e) {
    if (e->kind == EXPR_BOOL)
        return e->value != 0;
    if (e->kind == EXPR_APPLY)
        return is_chosen(choice, e->args[0]->name);
    unsigned true_operands = 0;
    for (unsigned i = 0; i < e->count; i++)
        true_operands += holds(choice, e->args[i]);
    if (e->kind == EXPR_NOT)
        return true_operands == 0;
    return e->kind == EXPR_AND ? true_operands == e->count : true_operands > 0;
}

bool expr_is_condition(const Expr *e) {
    if (e->kind != EXPR_NOT && e->kind != EXPR_AND && e->kind != EXPR_OR)
        return e->kind == EXPR_BOOL ||
               (expr_is_builtin(e, BUILTIN_API) && e->args[0]->kind == EXPR_NAME);
    for (unsigned i = 0; i < e->count; i++)
        if (!expr_is_condition(e->args[i]))
            return false;
    return true;
}

bool condition_is_in_force(const Expr *condition) {
    return holds(NULL, condition);
}

bool conditions_agree(Differ *differ, const Entry *old, const Entry *new) {
    const Expr *before = old->rule->condition, *after = new->rule->condition;
    if (expr_equal(before, after))
        return true;
    /* Where the command itself does not exist, its rules say nothing. */
    const Type *entity = old->rule->entity;
    const Expr *exists = expr_condition(&differ->b, entity ? entity->provided_by : NULL);
    Choice choice = {.differ = differ};
    do {
        bool applied = holds(&choice, before), applies = holds(&choice, after);
        if (holds(&choice, exists) && applied != applies)
            return false;
    } while (++choice.absent < 1U << choice.count);
    return !choice.overflowed;
}

const char *condition_text(Differ *differ, const Entry *entry) {
    const Expr *condition = entry->rule->condition;
    if (condition->kind == EXPR_BOOL)
        return condition->value ? "always" : "never";
    return arena_printf(&differ->arena, "if %s", formula_string(&differ->arena, condition));
}
