/* The two sides of a comparison. */
#include "check/diff_parts.h"
#include "model/formula.h"

Revision revision_of_model(const char *path, const Model *model) {
    return (Revision){
        .path = path, .name = model->registry->revision, .model = model, .rules = model->rules};
}

static void read_formula(Revision *revision, Rule *rule, const char *text) {
    const Builder *b = &revision->model->builder;
    Scope scope = {.self = rule->entity ? expr_this(b, rule->entity) : NULL};
    rule->formula = formula_read(b, text, &scope, NULL);
    /* Equal texts are then still one and the same proposition. */
    if (!rule->formula || !expr_is_bool(rule->formula)) {
        rule->formula = expr_unknown(b, text, NULL);
        map_put_bytes(b->arena, &revision->formulas, &rule, sizeof(Rule *), text);
    }
    bool conditional =
        rule->formula->kind == EXPR_IMPLIES && expr_is_condition(rule->formula->args[0]);
    rule->condition = conditional ? rule->formula->args[0] : expr_bool(b, true);
    rule->body = conditional ? rule->formula->args[1] : rule->formula;
}

static const Rule *read_rule(Revision *revision, const json_t *row) {
    const Builder *b = &revision->model->builder;
    Rule *rule = ARENA_NEW(b->arena, Rule);
    RuleText *source = ARENA_NEW(b->arena, RuleText);
    *rule = (Rule){.id = field_text(row, "id"),
                   .entity_name = field_text(row, "entity"),
                   .entity = registry_type(b->registry, field_text(row, "entity")),
                   .text = field_text(row, "text"),
                   .source = source};
    /* manifest_read has checked that both names are among these. */
    while (!field_is(row, "kind", rule_kind_name(rule->kind)))
        rule->kind++;
    while (!field_is(row, "status", rule_status_name(rule->status)))
        rule->status++;
    *source = (RuleText){.id = rule->id,
                         .entity = rule->entity_name,
                         .kind = rule->kind,
                         .markup = MARKUP_ASCIIDOC,
                         .text = rule->text,
                         .place = {field_text(row, "source"), 0}};
    read_formula(revision, rule, field_text(row, "formula"));
    return rule;
}

Revision revision_of_suite(const char *path, const json_t *manifest, const Model *model) {
    Revision revision = {.path = path,
                         .name = field_text(manifest, "revision"),
                         .model = model,
                         .manifest = manifest};
    FOR_EACH_JSON (row, json_object_get(manifest, "rules")) {
        const Rule *rule = read_rule(&revision, row);
        VEC_PUSH(model->builder.arena, &revision.rules, rule);
    }
    return revision;
}
