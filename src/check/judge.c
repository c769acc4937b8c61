/* The evaluator decides a rule from the values that it reads. What it leaves open goes to the
 * solver, which also knows that 0 is within any unsigned limit, and that equal handles are one
 * object. */
#include "check/judge.h"

#include "model/lower.h"
#include "model/terms.h"

enum { NESTING_LIMIT = 12, ELEMENT_LIMIT = 4096, NEEDS_LIMIT = 24 };

typedef struct Judge {
    const Model *model;
    const Builder *b;
    Givens *givens;
    Solver *solver;
    Judgement *judgement;
    bool assume;
    Ruling *ruling; /* where reads are noted, or NULL */
    Exprs facts;    /* the values that the ruling has read, as formulas */
} Judge;

static const Expr *has_value(const Builder *b, const Expr *leaf, Value value) {
    if (!expr_is_scalar(leaf))
        return expr_binary(b, value.integer ? EXPR_NE : EXPR_EQ, leaf, expr_null(b));
    return expr_binary(b, EXPR_EQ, leaf,
                       value.kind == VALUE_INT ? expr_typed_int(b, leaf->type, value.integer)
                                               : value_expr(b, leaf->type, 0, value));
}

static bool add_once(Arena *arena, Exprs *list, const Expr *e) {
    for (size_t i = 0; i < list->count; i++)
        if (expr_equal(list->items[i], e))
            return false;
    VEC_PUSH(arena, list, e);
    return true;
}

static Value read_leaf(void *user, const Expr *leaf) {
    Judge *j = user;
    Value value = givens_value(j->givens, leaf);
    const Given *given = givens_find(j->givens, leaf);
    if (!j->ruling)
        return value;
    const Expr *fact = value.kind == VALUE_UNKNOWN ? NULL : has_value(j->b, leaf, value);
    if (value.kind == VALUE_UNKNOWN && j->ruling->needs.count < NEEDS_LIMIT)
        add_once(j->b->arena, &j->ruling->needs, leaf);
    if (fact && add_once(j->b->arena, &j->facts, fact) && given) {
        j->ruling->touched = j->ruling->touched || !expr_is_builtin(leaf, BUILTIN_API);
        VEC_PUSH(j->b->arena, &j->ruling->values,
                 (Assignment){leaf, value_expr(j->b, leaf->type, leaf->depth, value)});
    }
    return value;
}

static Value value_of(Judge *j, const Expr *e) {
    return eval(j->b, e, &(Valuation){.leaf = read_leaf, .user = j});
}

static const Expr *failing_element(Judge *j, const Expr *e) {
    const Expr *domain = e->args[1];
    bool of_bits = domain->kind == EXPR_BITS;
    Wide first = value_of(j, domain->args[0]).integer;
    Wide count = of_bits ? 64 : value_of(j, domain->args[1]).integer - first;
    for (Wide i = 0; i < count && i < ELEMENT_LIMIT; i++) {
        if (of_bits && !(first >> i & 1))
            continue;
        Value element = {.kind = VALUE_INT, .integer = of_bits ? (Wide)1 << i : first + i};
        const Expr *instance = expr_substitute(j->b, e->args[2], e->args[0],
                                               value_expr(j->b, e->args[0]->type, 0, element));
        if (value_is_false(value_of(j, instance)))
            return instance;
    }
    return NULL;
}

/* The smallest part of a false formula that shows why. */
static const Expr *failing_part(Judge *j, const Expr *e) {
    const Expr *part = NULL;
    if (e->kind == EXPR_IMPLIES && e->args[1]->kind != EXPR_BOOL)
        part = e->args[1];
    if (e->kind == EXPR_ALL)
        part = failing_element(j, e);
    for (unsigned i = 0; e->kind == EXPR_AND && !part && i < e->count; i++)
        part = value_is_false(value_of(j, e->args[i])) ? e->args[i] : NULL;
    return part ? failing_part(j, part) : e;
}

static const Expr *worked_out(Judge *j, const Expr *e) {
    const Expr *value =
        e->count > 0 && expr_is_scalar(e) ? value_expr(j->b, e->type, 0, value_of(j, e)) : NULL;
    return value ? value : e;
}

static const Expr *filled_in(Judge *j, const Expr *e) {
    bool is_value = expr_is_leaf(e) || e->kind == EXPR_MEMBER || e->kind == EXPR_INDEX ||
                    expr_is_builtin(e, BUILTIN_SIZEOF) || expr_is_builtin(e, BUILTIN_BYTES);
    if (is_value || e->count == 0)
        return worked_out(j, e);
    const Expr **args = ARENA_ARRAY(j->b->arena, const Expr *, e->count);
    for (unsigned i = 0; i < e->count; i++)
        args[i] = filled_in(j, e->args[i]);
    return expr_with_args(j->b, e, args);
}

static void explain(Judge *j, Ruling *ruling, const Expr *formula) {
    Arena *arena = j->b->arena;
    const Expr *part = failing_part(j, formula);
    const Expr *filled = filled_in(j, part);
    add_once(arena, &ruling->steps, part);
    if (filled->kind != EXPR_BOOL)
        add_once(arena, &ruling->steps, filled);
    if (part->kind >= EXPR_EQ && part->kind <= EXPR_GE) {
        const Expr *sides[] = {worked_out(j, filled->args[0]), worked_out(j, filled->args[1])};
        add_once(arena, &ruling->steps, expr_with_args(j->b, part, sides));
    }
}

static bool is_impossible(Judge *j, const Expr *formula) {
    solver_push(j->solver);
    for (size_t i = 0; i < j->facts.count; i++)
        solver_assert(j->solver, j->facts.items[i]);
    Answer answer = solver_check(j->solver, 1, &formula, NULL);
    /* A convention may contradict what was given, and then anything would follow. */
    bool impossible =
        answer == ANSWER_UNSAT && solver_check(j->solver, 0, NULL, NULL) == ANSWER_SAT;
    solver_pop(j->solver);
    return impossible;
}

static Standing standing_of(Judge *j, const Ruling *ruling, const Expr *formula) {
    Value value = value_of(j, formula);
    if (value.kind != VALUE_UNKNOWN)
        return value.integer ? STANDING_KEPT : STANDING_BROKEN;
    if (ruling->rule->status == RULE_OPAQUE || j->givens->list.count == 0)
        return STANDING_UNDECIDED;
    if (is_impossible(j, expr_unary(j->b, EXPR_NOT, formula)))
        return STANDING_KEPT;
    return is_impossible(j, formula) ? STANDING_BROKEN : STANDING_UNDECIDED;
}

static void judge_rule(Judge *j, const Rule *rule, const Expr *path) {
    const Builder *b = j->b;
    Ruling *ruling = ARENA_NEW(b->arena, Ruling);
    *ruling = (Ruling){.rule = rule, .path = path};
    if (value_is_false(value_of(j, rule->condition)))
        return;
    const Expr *formula =
        expr_lower(b, expr_substitute(b, rule->body, expr_this(b, rule->entity), path));
    j->ruling = ruling;
    j->facts = (Exprs){0};
    ruling->standing = standing_of(j, ruling, formula);
    j->ruling = NULL;
    if (ruling->standing == STANDING_BROKEN)
        explain(j, ruling, formula);
    if (j->assume && ruling->standing == STANDING_UNDECIDED && !ruling->touched) {
        j->judgement->assumed++;
        return;
    }
    j->judgement->counts[ruling->standing]++;
    VEC_PUSH(b->arena, &j->judgement->rulings, ruling);
}

static void judge_structure(Judge *j, const Expr *path, unsigned nesting);

/* Elements that are not described would all need the same terms, so one stands for them. */
static void judge_place(Judge *j, const Expr *place, unsigned nesting) {
    if (!expr_is_array(place)) {
        judge_structure(j, place, nesting);
        return;
    }
    Value length = value_of(j, expr_length(j->b, place));
    Wide blank = 0;
    for (size_t i = 0; length.kind == VALUE_INT && i < j->givens->described.count; i++) {
        const Expr *element = j->givens->described.items[i];
        if (element->kind == EXPR_INDEX && expr_equal(element->args[0], place) &&
            element->args[1]->value < length.integer)
            judge_place(j, element, nesting);
    }
    const Expr *element = NULL;
    do
        element = expr_binary(j->b, EXPR_INDEX, place, expr_int(j->b, blank));
    while (givens_describe(j->givens, element) && ++blank);
    if (length.kind == VALUE_INT && blank < length.integer)
        judge_place(j, element, nesting);
}

/* Whether a valid call must have the structure behind a member. */
static bool is_required(Judge *j, const Expr *place) {
    const Member *member = place->member;
    if (member->owner->kind == TYPE_UNION || member->no_auto_validity)
        return false;
    Value pointer = member->pointers ? value_of(j, place) : (Value){0};
    return !member->pointers || (pointer.kind == VALUE_UNKNOWN && !member->optional);
}

static void judge_structure(Judge *j, const Expr *path, unsigned nesting) {
    const Rules *rules = model_rules_of(j->model, path->type);
    for (size_t i = 0; i < rules->count; i++)
        judge_rule(j, rules->items[i], path);
    for (size_t i = 0; nesting < NESTING_LIMIT && i < path->type->members.count; i++) {
        const Expr *place = expr_member(j->b, path, path->type->members.items[i].name);
        if (place && (place->type->kind == TYPE_STRUCT || place->type->kind == TYPE_UNION) &&
            !str_equal(place->name, "pNext") &&
            (givens_describe(j->givens, place) || is_required(j, place)))
            judge_place(j, place, nesting + 1);
    }
    for (size_t i = 0; i < j->givens->described.count; i++) {
        const Expr *e = j->givens->described.items[i];
        if ((expr_is_builtin(e, BUILTIN_CHAINED) && expr_equal(e->args[0], path)) ||
            (expr_is_builtin(e, BUILTIN_STORED) && nesting == 0))
            judge_structure(j, e, nesting + 1);
    }
}

static bool assert_givens(Judge *j) {
    const Givens *givens = j->givens;
    Exprs facts = {0};
    for (size_t i = 0; i < givens->list.count; i++) {
        const Given *given = givens->list.items[i];
        const Expr *fact = has_value(j->b, given->term, given->value);
        VEC_PUSH(j->b->arena, &facts, fact ? fact : expr_bool(j->b, true));
    }
    bool *in_core = ARENA_ARRAY(j->b->arena, bool, facts.count);
    if (solver_check(j->solver, facts.count, facts.items, in_core) == ANSWER_UNSAT) {
        Text words = {0};
        for (size_t i = 0; i < facts.count; i++)
            if (in_core[i] && givens->list.items[i]->word)
                text_printf(&words, " '%s'", givens->list.items[i]->word);
        return diag_error(NOWHERE, "these values cannot all hold:%s",
                          text_finish(&words, j->b->arena));
    }
    for (size_t i = 0; i < facts.count; i++)
        solver_assert(j->solver, facts.items[i]);
    for (size_t i = 0; i < givens->described.count; i++) {
        const Expr *present =
            expr_binary(j->b, EXPR_NE, givens->described.items[i], expr_null(j->b));
        if (present)
            solver_assert(j->solver, present);
    }
    return true;
}

bool judge_call(const Model *model, Givens *givens, bool assume, Judgement *judgement) {
    *judgement = (Judgement){.entity = givens->self->type};
    Judge j = {.model = model,
               .b = givens->b,
               .givens = givens,
               .solver = solver_new(givens->b),
               .judgement = judgement,
               .assume = assume};
    bool consistent = assert_givens(&j);
    if (consistent)
        judge_structure(&j, givens->self, 0);
    solver_free(j.solver);
    while (judgement->verdict < STANDING_KEPT && judgement->counts[judgement->verdict] == 0)
        judgement->verdict++;
    return consistent;
}
