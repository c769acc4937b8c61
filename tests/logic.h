/* What the tests of formulas share: the installed registry, and formulas from text. */
#ifndef VKEDGE_TESTS_LOGIC_H
#define VKEDGE_TESTS_LOGIC_H

#include "model/formula.h"
#include "model/terms.h"
#include "tap.h"

static inline Builder logic_builder(Arena *arena, const char *terms) {
    Registry *registry = registry_load(arena, REGISTRYDIR "/vk.xml");
    if (!registry ||
        !registry_supplement(registry, tap_source_path(arena, "spec/registry/formats.xml")))
        tap_bail("the installed registry cannot be read");
    Builder b = {arena, registry, terms_read(arena, registry, "test.terms", terms)};
    if (!b.terms)
        tap_bail("the test's terms cannot be read");
    return b;
}

static inline const Expr *logic_try(const Builder *b, const char *entity, const char *text,
                                    FormulaError *error) {
    Scope scope = {.self = expr_this(b, registry_type(b->registry, entity))};
    return formula_read(b, text, &scope, error);
}

static inline const Expr *logic_read(const Builder *b, const char *entity, const char *text) {
    FormulaError error;
    const Expr *e = logic_try(b, entity, text, &error);
    if (!e)
        tap_bail(arena_printf(b->arena, "%s: %s", text, error.message));
    return e;
}

#endif
