/* The goals of a rule. Each is about one test in the formula, in a case where that test alone
 * decides the rule: so a false guard comes with values that only it makes legal. */
#include "gen/goals.h"

enum { MOST_LEADS = 3, MOST_TESTS = 24 };

typedef struct Edge {
    World *world;
    Folder *f;
    const Constraint *constraint;
    Goals *goals;
    const Atom *atom;
    bool good; /* the value of the test that keeps the rule */
    bool invalid_too;
    bool brief;          /* one goal a side is enough */
    const Expr *there;   /* the test is evaluated */
    const Expr *decides; /* and the rule stands or falls with it */
    const char *suffix;
} Edge;

static const Expr *number(const Edge *e, Wide value) {
    return fold_int(e->f, value);
}

static const Expr *minus(const Edge *e, const Expr *a, const Expr *b) {
    return fold_binary(e->f, EXPR_SUB, a, b);
}

static const Expr *test_is(const Edge *e, bool truth) {
    return truth ? e->atom->value : fold_not(e->f, e->atom->value);
}

static const Expr *rule_given(const Edge *e, bool truth) {
    const Expr *test = e->atom->value;
    bool negated = test->kind == EXPR_NOT;
    return fold_substitute(e->f, e->constraint->hopeful, negated ? test->args[0] : test,
                           fold_bool(e->f, truth != negated));
}

static Goal goal(const Edge *e, Side side, const char *name, const Expr *formula) {
    const Expr *broken = side == SIDE_INVALID ? fold_not(e->f, e->constraint->hopeful) : e->f->yes;
    return (Goal){arena_printf(e->world->arena, "%s%s", name, e->suffix),
                  side,
                  e->constraint,
                  fold_and(e->f, fold_and(e->f, e->decides, formula), broken),
                  .tied = e->atom->value,
                  .firm = true};
}

static void push(const Edge *e, Goal made) {
    if (made.formula != e->f->no && (made.side == SIDE_VALID || e->invalid_too))
        VEC_PUSH(e->world->arena, e->goals, made);
}

static const char *words(const Edge *e, const char *a, const char *b, const char *c) {
    return arena_printf(e->world->arena, "%s_%s%s%s", a, b, *c ? "_" : "", c);
}

static const char *name_of(const Edge *e, const Expr *side, const char *otherwise) {
    const Cell *cell = main_cell(e->world, side);
    return cell ? name_of_cell(e->world, cell) : otherwise;
}

/* A bound is named after its limit, else after the last thing in it that is no part of the call. */
static const char *name_of_bound(const Edge *e, const Expr *side, const char *otherwise) {
    Cells cells = world_cells_of(e->world, side);
    const Cell *best = NULL;
    for (size_t i = 0; i < cells.count && !(best && best->role == CELL_DEVICE); i++) {
        const Cell *cell = cells.items[i];
        if (cell->role == CELL_DEVICE ||
            (cell->role == CELL_SCALAR && cell->step != e->constraint->step))
            best = cell;
    }
    return best ? name_of_cell(e->world, best) : name_of(e, side, otherwise);
}

static bool is_number(const Edge *e, const Expr *side) {
    const Cell *cell = side->kind == EXPR_CELL ? world_cell(e->world, side) : NULL;
    return (side->type->kind == TYPE_INT || side->type->kind == TYPE_FLOAT) &&
           !str_equal(side->type->name, "VkBool32") && !(cell && cell->role == CELL_HANDLE);
}

/* Splits a sum into what it adds and what it subtracts. */
static void split(const Edge *e, const Expr *sum, const Expr **added, const Expr **subtracted) {
    if (sum->kind == EXPR_ADD || sum->kind == EXPR_SUB) {
        split(e, sum->args[0], added, subtracted);
        split(e, sum->args[1], sum->kind == EXPR_ADD ? added : subtracted,
              sum->kind == EXPR_ADD ? subtracted : added);
    } else {
        *added = fold_binary(e->f, EXPR_ADD, *added, sum);
    }
}

/* A computed end: past each width, and so far past that it looks valid once it has wrapped. */
static void computed_end(const Edge *e, const Expr *small, const Expr *large, bool strict) {
    const Expr *end = number(e, 0);
    const Expr *bound = number(e, 0);
    split(e, small, &end, &bound);
    split(e, large, &bound, &end);
    if (end->kind != EXPR_ADD && end->kind != EXPR_MUL)
        return;
    const char *subject = words(e, name_of(e, end, "computed"), "end", "");
    Goal valid = goal(e, SIDE_VALID, subject, test_is(e, true));
    valid.tied = NULL;
    valid.firm = false;
    valid.lead = main_cell(e->world, end);
    goals_of_widths(e->world, valid, end, 64, e->goals);
    for (unsigned bits = 32; bits <= 64; bits *= 2) {
        const Expr *wrapped = minus(e, end, number(e, (Wide)1 << bits));
        const Expr *looks_valid =
            fold_and(e->f, fold_binary(e->f, EXPR_GE, wrapped, number(e, 0)),
                     fold_binary(e->f, strict ? EXPR_LT : EXPR_LE, wrapped, bound));
        Goal wraps =
            goal(e, SIDE_INVALID, words(e, subject, bits == 32 ? "wraps_32" : "wraps_64", "bits"),
                 fold_and(e->f, test_is(e, false), looks_valid));
        wraps.tied = NULL;
        push(e, wraps);
    }
}

/* A goal in which `small` is at most `large` (`holds`) or just exceeds it. */
static Goal near(const Edge *e, Side side, const char *name, const Expr *small, const Expr *large,
                 bool strict, bool holds) {
    /* A step of 1/256 survives rounding to a float up to 2^16. */
    const Value real_step = value_real(1.0 / 256);
    const Expr *gap = holds ? minus(e, large, small) : minus(e, small, large);
    const Expr *step =
        gap->type->kind == TYPE_FLOAT ? fold_value(e->f, gap->type, real_step) : number(e, 1);
    const Expr *distance = strict == holds ? minus(e, gap, step) : gap;
    Goal made = goal(e, side, name, fold_binary(e->f, EXPR_GE, distance, number(e, 0)));
    made.distance = distance;
    made.unbounded = side == SIDE_INVALID || !e->good;
    return made;
}

static void ordering(const Edge *e, const Expr *test) {
    bool ascending = test->kind == EXPR_LT || test->kind == EXPR_LE;
    bool strict = test->kind == EXPR_LT || test->kind == EXPR_GT;
    const Expr *small = test->args[!ascending];
    const Expr *large = test->args[ascending];
    const Cell *main = main_cell(e->world, test);
    bool main_is_small = fold_contains(e->f, small, main->expr);
    const char *subject = name_of_cell(e->world, main);
    const char *bound = name_of_bound(e, main_is_small ? large : small,
                                      main_is_small == e->good ? "maximum" : "minimum");
    Goal edge = near(e, SIDE_VALID, words(e, subject, "at", bound), small, large, strict, e->good);
    if (!e->brief && small->type->kind != TYPE_FLOAT && large->type->kind != TYPE_FLOAT)
        edge.inside =
            arena_printf(e->world->arena, "%s%s", words(e, subject, "inside", bound), e->suffix);
    push(e, edge);
    push(e,
         near(e, SIDE_INVALID, words(e, subject, "past", bound), small, large, strict, !e->good));
    if (e->brief)
        return;
    Cells cells = world_cells_of(e->world, test);
    for (size_t i = 0, leads = 0; cells.count > 1 && i < cells.count && leads < MOST_LEADS; i++) {
        const Cell *lead = cells.items[i];
        if (lead->role != CELL_SCALAR || lead->fixed || lead->step != e->constraint->step ||
            !is_number(e, lead->expr))
            continue;
        const char *name = words(e, name_of_cell(e->world, lead), "reaches", bound);
        edge = near(e, SIDE_VALID, name, small, large, strict, e->good);
        edge.lead = lead;
        push(e, edge);
        leads++;
    }
    if (!e->good) {
        Edge other = *e;
        other.decides = e->there;
        other.suffix = "";
        push(e, near(&other, SIDE_VALID, name_of_test(e->world, e->atom, true), small, large,
                     strict, true));
    } else if (small->type->kind == TYPE_INT && large->type->kind == TYPE_INT) {
        computed_end(e, small, large, strict);
    }
}

/* value % unit == 0 */
static void alignment(const Edge *e, const Expr *remainder) {
    Folder *f = e->f;
    const Expr *value = remainder->args[0];
    const Expr *unit = remainder->args[1];
    const char *subject = name_of(e, value, "value");
    const Expr *twice = fold_binary(f, EXPR_MUL, unit, number(e, 2));
    Goal least = goal(e, SIDE_VALID, words(e, subject, "least_aligned", ""),
                      fold_binary(f, EXPR_EQ, fold_binary(f, EXPR_MOD, value, twice), unit));
    least.formula = fold_and(f, least.formula, fold_binary(f, EXPR_GE, value, unit));
    least.distance = minus(e, value, unit);
    least.unbounded = least.loose = true;
    least.lead = main_cell(e->world, value);
    push(e, least);
    const Expr *doubled = fold_binary(f, EXPR_MUL, remainder, number(e, 2));
    Goal half = goal(e, SIDE_INVALID, words(e, subject, "half_aligned", ""),
                     fold_binary(f, EXPR_EQ, doubled, unit));
    half.lead = least.lead;
    if (unit->kind != EXPR_INT) { /* only the first multiple can be written relative to the unit */
        half.distance = minus(e, value, remainder);
        half.unbounded = true;
    }
    push(e, half);
    Goal odd = goal(e, SIDE_INVALID, words(e, subject, "unaligned", ""),
                    fold_binary(f, EXPR_EQ, remainder, number(e, 1)));
    odd.lead = least.lead;
    odd.tied = NULL;
    if (!e->brief)
        push(e, odd);
}

/* Two numbers that differ by as little as can be, each way round. */
static void inequality(const Edge *e, Side side, const Expr *test) {
    const Expr *left = test->args[0];
    const Expr *right = test->args[1];
    const char *subject = name_of(e, left, "value");
    const char *other = right->kind == EXPR_INT ? name_of_value(e->world, right->type, right->value)
                                                : name_of(e, right, "bound");
    bool is_sentinel = right->kind == EXPR_INT && right->value >= UINT32_MAX;
    if (is_sentinel) {
        push(e, goal(e, side, words(e, subject, "not", other),
                     fold_binary(e->f, EXPR_NE, left, right)));
        return;
    }
    push(e, near(e, side, words(e, subject, "above", other), right, left, true, true));
    if (left->type->is_signed || left->type->kind == TYPE_FLOAT || right->kind != EXPR_INT ||
        right->value > 0)
        push(e, near(e, side, words(e, subject, "below", other), left, right, true, true));
}

/* The value that is furthest from being right, so that no later revision gives it a meaning. */
static void wish_for_nonsense(const Edge *e, Goal *made) {
    const Cell *cell = main_cell(e->world, e->atom->value);
    const Type *type = cell->expr->type;
    Wide value = HANDLE_BAD;
    if (expr_is_builtin(e->atom->source, BUILTIN_KNOWN) && type->kind == TYPE_ENUM) {
        value = INT32_MAX - 1;
    } else if (expr_is_builtin(e->atom->source, BUILTIN_KNOWN)) {
        value = (Wide)1 << (type->size * 8 - 2);
        while (value & type_mask(type))
            value >>= 1;
        value |= type->kind == TYPE_FLAGS ? e->world->plain.items[cell->number].integer : 0;
    } else if (!expr_is_builtin(e->atom->source, BUILTIN_VALID) || cell->role != CELL_HANDLE) {
        return;
    }
    VEC_PUSH(e->world->arena, &made->wishes,
             fold_binary(e->f, EXPR_EQ, cell->expr, number(e, value)));
}

static void goals_of_test(const Edge *e) {
    const Expr *test = e->atom->value;
    bool numeric = expr_is_comparison(test) && expr_is_comparison(e->atom->source) &&
                   e->atom->source->args[0]->type->kind != TYPE_HANDLE &&
                   is_number(e, test->args[0]) && is_number(e, test->args[1]);
    if (numeric && test->kind >= EXPR_LT) {
        ordering(e, test);
        return;
    }
    bool wants_equal = numeric && (test->kind == EXPR_EQ) == e->good;
    if (wants_equal && test->args[0]->kind == EXPR_MOD && test->args[1] == number(e, 0)) {
        alignment(e, test->args[0]);
        return;
    }
    for (Side side = SIDE_VALID; side <= SIDE_INVALID; side++) {
        bool truth = e->good == (side == SIDE_VALID);
        if (numeric && wants_equal == (side == SIDE_INVALID)) {
            inequality(e, side, test);
            continue;
        }
        /* A test that already goes the wrong way is a guard of what the other tests break. */
        bool already = fold_eval(e->f, test, e->world->plain.items).integer == truth;
        if (side == SIDE_INVALID && already)
            continue;
        Goal made = goal(e, side, name_of_test(e->world, e->atom, truth), test_is(e, truth));
        if (side == SIDE_INVALID && e->good)
            wish_for_nonsense(e, &made);
        push(e, made);
    }
}

/* Tells apart the goals of rules that make the same test under different guards. */
static const char *context_of(const Edge *e) {
    const Atoms *atoms = &e->constraint->atoms;
    if (e->constraint->rule->body->kind != EXPR_IMPLIES || atoms->count < 2)
        return "";
    const Atom *guard = &atoms->items[0];
    const Atom *last = &atoms->items[atoms->count - 1];
    if (e->atom->site == guard->site && guard->site != last->site)
        return arena_printf(e->world->arena, "_for_%s", name_of(e, last->value, "rule"));
    if (guard->polarity == 0 || guard->site == last->site)
        return "";
    return arena_printf(e->world->arena, "_if_%s",
                        name_of_test(e->world, guard, guard->polarity < 0));
}

static void goals_of_atom(Edge e, const char *which) {
    size_t first = e.goals->count;
    for (int good = 1; good >= 0; good--) {
        if (e.atom->polarity == (good ? -1 : 1))
            continue;
        e.good = good;
        e.there = fold_and(e.f, e.constraint->live, e.atom->defined);
        e.decides =
            fold_and(e.f, e.there,
                     fold_and(e.f, rule_given(&e, good), fold_not(e.f, rule_given(&e, !good))));
        e.suffix = arena_printf(e.world->arena, "%s%s", which, context_of(&e));
        if (e.decides != e.f->no)
            goals_of_test(&e);
    }
    for (size_t i = first; i < e.goals->count; i++)
        e.goals->items[i].identity = e.atom->site * 64 + (*which ? 32 : 0) + (i - first);
}

static void add_fallbacks(Edge *e) {
    World *world = e->world;
    const Constraint *constraint = e->constraint;
    const Rule *rule = constraint->rule;
    const Atoms *atoms = &constraint->atoms;
    const Atom *last = atoms->count ? &atoms->items[atoms->count - 1] : NULL;
    const Expr *applies =
        ground_truth(world, rule->condition, constraint->node, constraint->step, NULL);
    if (rule->body->kind == EXPR_IMPLIES)
        applies = fold_and(
            e->f, applies,
            ground_strictly(world, rule->body->args[0], constraint->node, constraint->step));
    applies = fold_and(e->f, constraint->live, fold_assume_unknowns(e->f, applies, false));
    const Cell *link = constraint->node->cell; /* of a chained structure that may be absent */
    const char *bare =
        link ? arena_printf(world->arena, "%s_present", name_of_cell(world, link)) : "plain";
    if (rule->status == RULE_FORMAL && !fold_has_unknown(constraint->holds))
        push(e, (Goal){last ? name_of_test(world, last, last->polarity >= 0) : bare, SIDE_VALID,
                       constraint, applies, .fallback = true});
    const Expr *broken = fold_and(e->f, constraint->live, fold_not(e->f, constraint->hopeful));
    push(e, (Goal){last ? name_of_test(world, last, last->polarity < 0) : "plain", SIDE_INVALID,
                   constraint, broken, .tied = last ? last->value : NULL, .fallback = true});
}

void goals_of_rule(Problem *problem, const Constraint *constraint, bool invalid_too, Goals *goals) {
    World *world = problem->world;
    Edge e = {world, &world->folder, constraint, goals, .invalid_too = invalid_too};
    const Atoms *atoms = &constraint->atoms;
    size_t tests = 0;
    /* What the rule demands comes before its guards, and so names the cases that both lead to. */
    for (size_t n = 0;
         n < 2 * atoms->count && tests < MOST_TESTS && constraint->hopeful != e.f->yes; n++) {
        size_t i = n < atoms->count ? n : n - atoms->count;
        const Atom *first = &atoms->items[i];
        if ((first->polarity > 0) != (n < atoms->count))
            continue;
        const Atom *last = first;
        bool is_first = true;
        for (size_t j = 0; j < atoms->count; j++) {
            bool same = atoms->items[j].site == first->site;
            is_first &= !same || j >= i;
            last = same ? &atoms->items[j] : last;
        }
        if (!is_first)
            continue;
        tests++;
        e.atom = first;
        e.brief = constraint->node->is_secondary || first->site != (uintptr_t)first->source;
        goals_of_atom(e, "");
        e.atom = last;
        e.brief = true;
        if (last->value != first->value && constraint->rule->kind == RULE_EXPLICIT)
            goals_of_atom(e, "_last");
    }
    add_fallbacks(&e);
}
