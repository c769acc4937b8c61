/* The query of a case as a script for any SMT solver. */
#include "base/files.h"
#include "gen/plan.h"

bool smtlib_write(const Case *c, const char *folder, const char *name) {
    Problem *problem = c->problem;
    World *world = problem->world;
    Solver *solver = solver_new(&world->folder.b); /* the search's own must not learn of this */
    solver_expect_cells(solver);
    solver_assert(solver, c->goal->formula);
    problem->pass++;
    for (size_t i = 0; i < world->cells.count; i++) {
        const Cell *cell = world->cells.items[i];
        if (!case_changes(c, cell) && !fold_contains(&world->folder, c->goal->formula, cell->expr))
            continue;
        for (size_t j = 0; j < problem->watching[i].count; j++) {
            Constraint *constraint = problem->watching[i].items[j];
            const Expr *required = constraint->required[c->goal->side];
            if (constraint->seen != problem->pass && value_is_true(case_value(c, required)))
                solver_assert(solver, required);
            constraint->seen = problem->pass;
        }
    }
    Text script = {0};
    solver_print(solver, &script);
    solver_free(solver);
    bool written =
        file_write(arena_printf(c->arena, "%s/%s.smt2", folder, name), script.data, script.length);
    text_free(&script);
    return written;
}
