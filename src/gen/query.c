/* What a search asks of Z3: its holds with the frozen cells put in, and in linear form. */
#include "gen/query.h"

enum { MOST_CHECKS = 250, MOST_REFINEMENTS = 6 };

void query_restart(Search *s) {
    solver_reset(s->solver);
    s->epoch = ++s->problem->linearizer.epoch;
    s->stand_ins.count = 0;
    for (size_t i = 0; i < s->holds.count; i++)
        s->holds.items[i].form = NULL;
}

static const Expr *put_frozen(void *user, const Expr *part) {
    const Search *s = user;
    if (part->kind != EXPR_CELL)
        return NULL;
    size_t number = (size_t)part->value;
    return s->state[number] <= CELL_FROZEN ? fold_value(s->f, part->type, s->base[number]) : part;
}

/* The linear form, with the first lemmas of its stand-ins stated. */
static const Expr *linear(Search *s, const Expr *e);

static void state_lemma(Search *s, const Expr *lemma) {
    if (lemma != s->f->yes)
        solver_assert(s->solver, linear(s, lemma));
}

static const Expr *linear(Search *s, const Expr *e) {
    Linearizer *l = &s->problem->linearizer;
    const Expr *form = linear_form(l, e);
    StandIns stand_ins = linear_stand_ins(l, form);
    for (size_t i = 0; i < stand_ins.count; i++) {
        StandIn *stand_in = stand_ins.items[i];
        if (stand_in->seen == s->epoch)
            continue;
        stand_in->seen = s->epoch;
        VEC_PUSH(s->arena, &s->stand_ins, stand_in);
        state_lemma(s, linear_axioms(l, stand_in));
        state_lemma(s, linear_lemmas(l, stand_in, s->base));
    }
    return form;
}

static const Expr *form_of(Search *s, const Expr *e) {
    /* What cannot be computed from the frozen values, such as a division by zero, does not hold. */
    return linear(s, fold_assume_unknowns(s->f, fold_rewrite(s->f, e, put_frozen, s), false));
}

static bool is_in_force(const Search *s, const Hold *h) {
    return !h->released && !(h->cell && s->state[h->cell->number] == CELL_FROZEN);
}

/* `guess` is a linear form to assume as well, or NULL. */
static Answer check(Search *s, const Expr *guess) {
    size_t most = s->holds.count + s->extra.count + 1;
    const Expr **assumptions = ARENA_ARRAY(s->arena, const Expr *, most);
    size_t *origins = ARENA_ARRAY(s->arena, size_t, most);
    bool *in_core = ARENA_ARRAY(s->arena, bool, most);
    size_t count = 0;
    s->core.count = 0;
    for (size_t i = 0; i < s->holds.count; i++) {
        Hold *h = &s->holds.items[i];
        if (!is_in_force(s, h))
            continue;
        h->form = h->form ? h->form : h->cell ? h->formula : form_of(s, h->formula);
        if (h->form == s->f->no) {
            VEC_PUSH(s->arena, &s->core, i);
            return ANSWER_UNSAT;
        }
        origins[count] = i;
        assumptions[count] = h->form;
        count += h->form != s->f->yes;
    }
    size_t held = count;
    for (size_t i = 0; i < s->extra.count; i++)
        assumptions[count++] = form_of(s, s->extra.items[i]);
    if (guess)
        assumptions[count++] = guess;
    if (++s->checks > MOST_CHECKS)
        return ANSWER_UNKNOWN;
    Answer answer = solver_check(s->solver, count, assumptions, count > held ? NULL : in_core);
    for (size_t i = 0; answer == ANSWER_UNSAT && i < held; i++)
        if (in_core[i])
            VEC_PUSH(s->arena, &s->core, origins[i]);
    return answer;
}

static void read_trial(Search *s) {
    for (size_t i = 0; i < s->active.count; i++) {
        const Cell *cell = s->active.items[i];
        if (s->state[cell->number] != CELL_FREED)
            continue;
        Value value = solver_value(s->solver, cell->expr);
        if (value.kind == VALUE_REAL)
            value = value_real(cell->expr->type->size == sizeof(float) ? (float)value.real
                                                                       : value.real);
        s->values[cell->number] = value;
    }
}

/* Whether the trial is a solution with the true terms in place of their stand-ins. */
static bool is_faithful(const Search *s) {
    bool holds = true;
    for (size_t i = 0; holds && i < s->extra.count; i++)
        holds = problem_holds(s->problem, s->extra.items[i], s->values);
    for (size_t i = 0; holds && i < s->holds.count; i++)
        holds = s->holds.items[i].released || s->holds.items[i].cell ||
                problem_holds(s->problem, s->holds.items[i].formula, s->values);
    return holds;
}

/* Adds lemmas for the stand-ins that the trial got wrong. `guesses` become two ways to fix a factor
 * of each product, which make the problem linear. False where none was wrong. */
static bool refine(Search *s, const Expr *guesses[2]) {
    Linearizer *l = &s->problem->linearizer;
    StandIns wrong = {0};
    StandIns incomputable = {0};
    guesses[0] = guesses[1] = s->f->yes;
    for (size_t i = 0; i < s->stand_ins.count; i++) {
        StandIn *stand_in = s->stand_ins.items[i];
        Value truth = fold_eval(s->f, stand_in->term, s->values);
        if (truth.kind != VALUE_UNKNOWN &&
            !value_equal(truth, solver_value(s->solver, stand_in->cell)))
            VEC_PUSH(s->arena, &wrong, stand_in);
        else if (truth.kind == VALUE_UNKNOWN)
            VEC_PUSH(s->arena, &incomputable, stand_in);
    }
    /* The evaluator could never confirm a case that rests on one of these. */
    for (size_t i = 0; !wrong.count && i < incomputable.count; i++)
        state_lemma(s, linear_computable(l, incomputable.items[i]));
    for (size_t i = 0; i < wrong.count; i++) {
        const StandIn *stand_in = wrong.items[i];
        if (!stand_in->left)
            solver_assert(s->solver, linear_definition(l, stand_in));
    }
    for (size_t i = 0, count = s->stand_ins.count; wrong.count && i < count; i++) {
        const StandIn *stand_in = s->stand_ins.items[i];
        if (!stand_in->left)
            continue;
        state_lemma(s, linear_lemmas(l, stand_in, s->values));
        const Expr *other = stand_in->term->kind == EXPR_MUL ? stand_in->left : stand_in->right;
        guesses[0] = fold_and(s->f, guesses[0], linear_fixed(l, stand_in->right, s->values));
        guesses[1] = fold_and(s->f, guesses[1], linear_fixed(l, other, s->values));
    }
    return wrong.count || incomputable.count;
}

Answer query_trial(Search *s) {
    const Expr *guesses[2] = {s->f->yes, s->f->yes};
    for (unsigned round = 0; round < MOST_REFINEMENTS; round++) {
        Answer answer = ANSWER_UNSAT;
        for (size_t i = 0; i < 2 && answer != ANSWER_SAT; i++)
            if (guesses[i] != s->f->yes && (i == 0 || guesses[1] != guesses[0]))
                answer = check(s, guesses[i]);
        if (answer != ANSWER_SAT && (answer = check(s, NULL)) != ANSWER_SAT)
            return answer;
        read_trial(s);
        if (is_faithful(s))
            return ANSWER_SAT;
        if (!refine(s, guesses))
            break;
    }
    return ANSWER_UNKNOWN;
}
