#include "model/solver.h"

#include "model/lower.h"
#include "model/translate.h"
#include "model/value.h"
#include "model/witness.h"

#include <stdlib.h>

/* The digits to which an irrational number of a model is read. */
enum { REAL_PRECISION = 20 };

/* A formula that was given. As an assumption it is named by a literal that implies it. */
typedef struct Given {
    Z3_ast ast, literal;
    size_t depth;   /* where the implication was asserted: the number of scopes, */
    unsigned scope; /* and the serial of the innermost */
} Given;

typedef struct SolverScope {
    size_t axioms; /* how many were asserted before it */
    unsigned serial;
} SolverScope;

struct Solver {
    Translator t;
    Arena arena;
    Z3_solver z3_solver;
    Z3_model model;
    bool satisfied, cells_only;
    Map given;
    VEC(SolverScope) scopes;
    size_t axioms; /* how many are asserted */
    unsigned scope_serial;
};

/* Z3's own handler ends the program. A call that runs out of steps is an ANSWER_UNKNOWN here. */
static void on_error(Z3_context z3, Z3_error_code code) {
    if (code == Z3_EXCEPTION)
        return;
    diag_error(NOWHERE, "internal error in a query to Z3: %s", Z3_get_error_msg(z3, code));
    abort();
}

static void set_number(Solver *solver, const char *name, unsigned value) {
    Z3_context z3 = solver->t.z3;
    Z3_params params = Z3_mk_params(z3);
    Z3_params_inc_ref(z3, params);
    Z3_params_set_uint(z3, params, Z3_mk_string_symbol(z3, name), value);
    Z3_solver_set_params(z3, solver->z3_solver, params);
    Z3_params_dec_ref(z3, params);
}

void solver_set_effort(Solver *solver, unsigned steps) {
    set_number(solver, "rlimit", steps);
}

/* By default each check installs a handler for SIGINT, which would turn an interrupt into an
 * unknown answer. */
static void leave_signals_alone(Solver *solver) {
    Z3_context z3 = solver->t.z3;
    Z3_params params = Z3_mk_params(z3);
    Z3_params_inc_ref(z3, params);
    Z3_params_set_bool(z3, params, Z3_mk_string_symbol(z3, "ctrl_c"), false);
    Z3_solver_set_params(z3, solver->z3_solver, params);
    Z3_params_dec_ref(z3, params);
}

Solver *solver_new(const Builder *b) {
    Solver *solver = checked_realloc(NULL, sizeof(Solver));
    Z3_config config = Z3_mk_config();
    Z3_context z3 = Z3_mk_context(config);
    Z3_del_config(config);
    Z3_set_error_handler(z3, on_error);
    *solver = (Solver){.t = {.z3 = z3, .b = {&solver->arena, b->registry, b->terms}}};
    solver->t.sorts[SORT_BOOL] = Z3_mk_bool_sort(z3);
    solver->t.sorts[SORT_INT] = Z3_mk_int_sort(z3);
    solver->t.sorts[SORT_REAL] = Z3_mk_real_sort(z3);
    solver->t.sorts[SORT_BITS] = Z3_mk_bv_sort(z3, 64);
    solver->z3_solver = Z3_mk_simple_solver(z3);
    Z3_solver_inc_ref(z3, solver->z3_solver);
    solver_set_effort(solver, SOLVER_DEFAULT_EFFORT);
    leave_signals_alone(solver);
    solver_push(solver);
    return solver;
}

static void drop_model(Solver *solver) {
    if (solver->model)
        Z3_model_dec_ref(solver->t.z3, solver->model);
    solver->model = NULL;
    solver->satisfied = false;
}

void solver_free(Solver *solver) {
    if (!solver)
        return;
    drop_model(solver);
    Z3_solver_dec_ref(solver->t.z3, solver->z3_solver);
    Z3_del_context(solver->t.z3);
    arena_free(&solver->arena);
    free(solver);
}

/* Everything is asserted inside a first scope: popping it costs far less than a new solver. */
void solver_reset(Solver *solver) {
    Translator *t = &solver->t;
    drop_model(solver);
    Z3_solver_pop(t->z3, solver->z3_solver, (unsigned)solver->scopes.count);
    arena_free(&solver->arena);
    t->cache = t->stated = solver->given = (Map){0};
    t->axioms = t->lengths = (Asts){0};
    t->serial = 0;
    memset(&solver->scopes, 0, sizeof solver->scopes);
    solver->axioms = 0;
    solver_push(solver);
}

void solver_expect_cells(Solver *solver) {
    solver->cells_only = true;
}

void solver_share_unknowns(Solver *solver, bool share) {
    solver->t.share_unknowns = share;
}

void solver_stay_linear(Solver *solver, bool linear) {
    solver->t.linear = linear;
}

static void assert_axioms(Solver *solver) {
    for (; solver->axioms < solver->t.axioms.count; solver->axioms++)
        Z3_solver_assert(solver->t.z3, solver->z3_solver, solver->t.axioms.items[solver->axioms]);
}

void solver_push(Solver *solver) {
    assert_axioms(solver);
    VEC_PUSH(&solver->arena, &solver->scopes,
             (SolverScope){solver->axioms, ++solver->scope_serial});
    Z3_solver_push(solver->t.z3, solver->z3_solver);
}

void solver_pop(Solver *solver) {
    if (solver->scopes.count < 2)
        return;
    solver->axioms = solver->scopes.items[--solver->scopes.count].axioms;
    Z3_solver_pop(solver->t.z3, solver->z3_solver, 1);
}

static Given *give(Solver *solver, const Expr *formula) {
    Translator *t = &solver->t;
    Given *given = map_get_bytes(&solver->given, &formula, sizeof(const Expr *));
    if (given)
        return given;
    given = ARENA_NEW(&solver->arena, Given);
    given->ast = smt_as(t, translate(t, solver->cells_only ? formula : expr_lower(&t->b, formula)),
                        SORT_BOOL)
                     .ast;
    map_put_bytes(&solver->arena, &solver->given, &formula, sizeof(const Expr *), given);
    return given;
}

void solver_assert(Solver *solver, const Expr *formula) {
    Z3_ast ast = give(solver, formula)->ast;
    Z3_solver_assert(solver->t.z3, solver->z3_solver, ast);
}

static Z3_ast literal_of(Solver *solver, Given *given) {
    Translator *t = &solver->t;
    const SolverScope *scopes = solver->scopes.items;
    if (!given->literal)
        given->literal =
            smt_function(t, arena_printf(&solver->arena, "!%u", t->serial++), 0, NULL, SORT_BOOL)
                .ast;
    else if (given->depth <= solver->scopes.count &&
             scopes[given->depth - 1].serial == given->scope)
        return given->literal;
    given->depth = solver->scopes.count;
    given->scope = scopes[given->depth - 1].serial;
    Z3_solver_assert(t->z3, solver->z3_solver, Z3_mk_implies(t->z3, given->literal, given->ast));
    return given->literal;
}

static void read_core(Solver *solver, size_t count, const Z3_ast *literals, bool *in_core) {
    Z3_context z3 = solver->t.z3;
    Z3_ast_vector core = Z3_solver_get_unsat_core(z3, solver->z3_solver);
    Z3_ast_vector_inc_ref(z3, core);
    memset(in_core, 0, count * sizeof(bool));
    for (unsigned i = 0, size = Z3_ast_vector_size(z3, core); i < size; i++) {
        Z3_ast member = Z3_ast_vector_get(z3, core, i);
        for (size_t j = 0; j < count; j++)
            in_core[j] = in_core[j] || literals[j] == member;
    }
    Z3_ast_vector_dec_ref(z3, core);
}

Answer solver_check(Solver *solver, size_t count, const Expr *const *assumptions, bool *in_core) {
    drop_model(solver);
    Z3_ast *literals = checked_realloc(NULL, (count + 1) * sizeof(Z3_ast));
    for (size_t i = 0; i < count; i++)
        literals[i] = literal_of(solver, give(solver, assumptions[i]));
    assert_axioms(solver);
    Z3_lbool result =
        Z3_solver_check_assumptions(solver->t.z3, solver->z3_solver, (unsigned)count, literals);
    if (result == Z3_L_FALSE && in_core)
        read_core(solver, count, literals, in_core);
    free(literals);
    solver->satisfied = result == Z3_L_TRUE;
    if (result == Z3_L_UNDEF)
        return ANSWER_UNKNOWN;
    return solver->satisfied ? ANSWER_SAT : ANSWER_UNSAT;
}

bool solver_keep_model(Solver *solver) {
    if (solver->satisfied && !solver->model) {
        solver->model = Z3_solver_get_model(solver->t.z3, solver->z3_solver);
        if (solver->model)
            Z3_model_inc_ref(solver->t.z3, solver->model);
    }
    return solver->model != NULL;
}

bool solver_limit_ranges(Solver *solver, unsigned length) {
    Translator *t = &solver->t;
    for (size_t i = 0; i < t->lengths.count; i++) {
        Smt x = {t->lengths.items[i], SORT_INT, false};
        Z3_solver_assert(t->z3, solver->z3_solver, smt_compare(t, EXPR_LE, x, smt_int(t, length)));
    }
    return t->lengths.count > 0;
}

static Value read_real(Z3_context z3, Z3_ast number) {
    if (Z3_is_algebraic_number(z3, number))
        number = Z3_get_algebraic_number_lower(z3, number, REAL_PRECISION);
    if (!Z3_is_numeral_ast(z3, number))
        return value_unknown();
    char *end = NULL;
    long double numerator = strtold(Z3_get_numeral_string(z3, number), &end);
    long double denominator = *end == '/' ? strtold(end + 1, NULL) : 1;
    return (Value){.kind = VALUE_REAL, .real = (double)(numerator / denominator)};
}

Value solver_value(Solver *solver, const Expr *e) {
    Translator *t = &solver->t;
    if (!solver_keep_model(solver))
        return value_unknown();
    t->reading = true;
    Smt x = translate(t, expr_lower(&t->b, e));
    t->reading = false;
    if (!Z3_model_eval(t->z3, solver->model, x.ast, true, &x.ast))
        return value_unknown();
    if (x.sort == SORT_BOOL) {
        Z3_lbool truth = Z3_get_bool_value(t->z3, x.ast);
        return truth == Z3_L_UNDEF ? value_unknown() : value_bool(truth == Z3_L_TRUE);
    }
    if (x.sort == SORT_REAL)
        return read_real(t->z3, x.ast);
    Wide integer = 0;
    return smt_constant(t, x, &integer) ? value_int(integer) : value_unknown();
}

void solver_print(Solver *solver, Text *out) {
    assert_axioms(solver);
    text_add(out, Z3_solver_to_string(solver->t.z3, solver->z3_solver));
    text_add(out, "(check-sat)\n");
}
