/* Runs the checks over a model, an entity at a time. */
#include "check/checker.h"

#include "base/progress.h"
#include "check/mentions.h"

/* The solver's steps for one question. Nearly all take a few hundred. */
enum { EFFORT = 25000 };

const CheckInfo check_table[CHECK_COUNT] = {
#define CHECK_KIND(id, name, kind, summary) {name, kind, summary},
#include "check/findings.def"
#undef CHECK_KIND
};

const char *severity_name(Severity severity) {
    static const char *const NAMES[SEVERITY_COUNT] = {"error", "warning", "note"};
    return NAMES[severity];
}

void finding_involve(Checker *c, Finding *finding, const Rule *rule) {
    for (size_t i = 0; i < finding->rules.count; i++)
        if (finding->rules.items[i] == rule)
            return;
    VEC_PUSH(c->arena, &finding->rules, rule);
}

Finding *check_report(Checker *c, CheckId check, Severity severity, const Rule *rule,
                      const char *format, ...) {
    va_list args;
    va_start(args, format);
    const char *message = arena_vprintf(c->arena, format, args);
    va_end(args);
    for (size_t i = c->findings.count; i-- > 0;) {
        Finding *earlier = c->findings.items[i];
        if (!str_equal(earlier->rules.items[0]->entity_name, rule->entity_name))
            break;
        if (earlier->check == check && str_equal(earlier->rules.items[0]->id, rule->id) &&
            str_equal(earlier->message, message))
            return earlier;
    }
    Finding *finding = ARENA_NEW(c->arena, Finding);
    *finding = (Finding){.check = check, .severity = severity, .message = message};
    finding_involve(c, finding, rule);
    VEC_PUSH(c->arena, &c->findings, finding);
    return finding;
}

/* Whether `x` can apply while `y` applies, or while it does not. */
static bool conditions_allow(Checker *c, const Rule *x, const Rule *y, bool y_applies) {
    static const bool ANSWERS[] = {false, true};
    const char *first = x->source->condition;
    const char *second = y->source->condition;
    const char *key =
        arena_printf(c->arena, "%s %s %d", first ? first : "", second ? second : "", y_applies);
    const bool *known = map_get(&c->overlaps, key);
    if (!known) {
        const Builder b = {c->arena, c->registry, NULL};
        solver_reset(c->solver);
        solver_assert(c->solver, x->condition);
        solver_assert(c->solver, y_applies ? y->condition : expr_unary(&b, EXPR_NOT, y->condition));
        known = &ANSWERS[solver_check(c->solver, 0, NULL, NULL) != ANSWER_UNSAT];
        map_put(c->arena, &c->overlaps, key, known);
    }
    return *known;
}

bool rules_overlap(Checker *c, const Rule *x, const Rule *y) {
    return conditions_allow(c, x, y, true);
}

bool rule_within(Checker *c, const Rule *x, const Rule *y) {
    const char *condition = y->source->condition;
    if (!condition || (x->source->condition && str_equal(x->source->condition, condition)))
        return true;
    return !conditions_allow(c, x, y, false);
}

static const char *id_number(const Rule *rule) {
    const char *dash = strrchr(rule->id, '-');
    return dash ? dash : rule->id;
}

bool rule_is_shared(const Checker *c, const Rule *rule) {
    return map_get(&c->shared, id_number(rule)) != NULL;
}

static void find_shared(Checker *c) {
    Map owners = {0};
    for (size_t i = 0; i < c->model->rules.count; i++) {
        const Rule *rule = c->model->rules.items[i];
        const Rule *first = map_get(&owners, id_number(rule));
        if (!first && rule->kind == RULE_EXPLICIT)
            map_put(c->arena, &owners, id_number(rule), rule);
        else if (first && !str_equal(first->entity_name, rule->entity_name))
            map_put(c->arena, &c->shared, id_number(rule), rule);
    }
}

static void check_entity(Checker *c, const Rule *const *rules, size_t count) {
    Arena arena = {0};
    Wordings wordings = {0};
    for (size_t i = 0; i < count; i++) {
        const RuleText *source = rules[i]->source;
        if (rules[i]->kind != RULE_EXPLICIT)
            continue;
        Wording *wording = ARENA_NEW(&arena, Wording);
        wording->rule = rules[i];
        wording->tokens = tokens_read(&arena, c->registry, source->markup, source->text);
        check_names(c, wording);
        check_enumerants(c, wording);
        VEC_PUSH(&arena, &wordings, wording);
    }
    check_repeats(c, &wordings);
    check_siblings(c, &wordings);
    check_logic(c, &wordings);
    arena_free(&arena);
}

Findings check_model(Arena *arena, const Model *model, const Strings *only) {
    Checker c = {.arena = arena, .model = model, .registry = model->registry};
    c.solver = solver_new(&model->builder);
    solver_set_effort(c.solver, EFFORT);
    solver_stay_linear(c.solver, true);
    mentions_index(&c);
    find_shared(&c);
    const Rule *const *rules = model->rules.items;
    Progress progress = progress_start("checking", model->rules.count);
    for (size_t first = 0, end = 0; first < model->rules.count; first = end) {
        while (end < model->rules.count &&
               str_equal(rules[end]->entity_name, rules[first]->entity_name))
            end++;
        if (model_selects(model, only, rules[first]->entity_name))
            check_entity(&c, rules + first, end - first);
        progress_advance(&progress, end - first);
    }
    progress_clear(&progress);
    check_identifiers(&c, only);
    solver_free(c.solver);
    Findings sorted = {0};
    for (Severity severity = SEVERITY_ERROR; severity < SEVERITY_COUNT; severity++)
        for (size_t i = 0; i < c.findings.count; i++)
            if (c.findings.items[i]->severity == severity)
                VEC_PUSH(arena, &sorted, c.findings.items[i]);
    return sorted;
}
