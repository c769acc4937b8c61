#include "model/model.h"

#include "base/files.h"
#include "model/grammar/phrases.h"
#include "model/terms.h"

static RuleStatus status_of(const Expr *body) {
    if (body->kind == EXPR_UNKNOWN)
        return RULE_OPAQUE;
    return expr_contains(body, EXPR_UNKNOWN) ? RULE_PARTIAL : RULE_FORMAL;
}

static const Type *entity_named(const Registry *registry, const char *name) {
    const Type *type = registry_type(registry, name);
    bool has_members = type && (type->kind == TYPE_COMMAND || type->kind == TYPE_STRUCT ||
                                type->kind == TYPE_UNION);
    return has_members ? type : NULL;
}

const Rule *model_read_rule(const Model *model, const RuleText *text, Explanation *explanation) {
    const Builder *b = &model->builder;
    Rule *rule = ARENA_NEW(b->arena, Rule);
    rule->id = text->id;
    rule->entity_name = text->entity;
    rule->entity = entity_named(model->registry, text->entity);
    rule->kind = text->kind;
    rule->source = text;
    Sentence sentence =
        sentence_read(b, model->phrases, rule->entity, text->markup, text->text, explanation);
    rule->text = sentence.plain;
    rule->body = sentence.body;
    rule->status = status_of(rule->body);
    rule->condition = expr_condition(b, text->condition);
    if (!rule->condition)
        rule->condition = expr_unknown(b, text->condition, model->registry->boolean);
    rule->formula = rule->condition->kind == EXPR_BOOL && rule->condition->value
                        ? rule->body
                        : expr_binary(b, EXPR_IMPLIES, rule->condition, rule->body);
    return rule;
}

static bool supplement(Arena *arena, Registry *registry) {
    Strings paths = {0};
    if (!folder_list(arena, data_path(arena, "spec/registry"), ".xml", &paths))
        return false;
    for (size_t i = 0; i < paths.count; i++)
        if (!registry_supplement(registry, paths.items[i]))
            return false;
    return true;
}

/* The rules of a SPIR-V built-in stand under its name, which vk.xml does not declare. */
static void declare_built_ins(Arena *arena, const Source *source) {
    Registry *registry = source->registry;
    Type *type = (Type *)registry_type(registry, "SpvBuiltIn");
    for (size_t i = 0; type && i < source->rules.count; i++) {
        const char *entity = source->rules.items[i].entity;
        if (i && str_equal(entity, source->rules.items[i - 1].entity))
            continue;
        const char *name = arena_printf(arena, "%s%s", type->name, entity);
        if (registry_type(registry, entity) || registry_constant(registry, name))
            continue;
        Constant *constant = ARENA_NEW(arena, Constant);
        /* The same in every revision, so that two may be compared. */
        *constant = (Constant){.name = name, .type = type, .value = str_hash(name) % INT32_MAX};
        map_put(arena, &registry->constant_names, name, constant);
        VEC_PUSH(arena, &type->values, constant);
    }
}

static void add_rule(Model *model, const Rule *rule) {
    Arena *arena = model->builder.arena;
    VEC_PUSH(arena, &model->rules, rule);
    if (!rule->entity)
        return;
    Rules *own = map_get(&model->rules_by_entity, rule->entity->name);
    if (!own) {
        own = ARENA_NEW(arena, Rules);
        map_put(arena, &model->rules_by_entity, rule->entity->name, own);
    }
    VEC_PUSH(arena, own, rule);
}

Model *model_load(Arena *arena, const SourceOptions *options) {
    Model *model = ARENA_NEW(arena, Model);
    if (!source_load(arena, options, &model->source) || !supplement(arena, model->source.registry))
        return NULL;
    declare_built_ins(arena, &model->source);
    model->registry = model->source.registry;
    model->builder = (Builder){arena, model->registry, terms_load(arena, model->registry)};
    if (!model->builder.terms || !(model->phrases = phrases_load(arena, model->registry)))
        return NULL;
    for (size_t i = 0; i < model->source.rules.count; i++)
        add_rule(model, model_read_rule(model, &model->source.rules.items[i], NULL));
    return model;
}

const Rules *model_rules_of(const Model *model, const Type *entity) {
    static const Rules none;
    const Rules *rules = entity ? map_get(&model->rules_by_entity, entity->name) : NULL;
    return rules ? rules : &none;
}

bool model_selects(const Model *model, const Strings *only, const char *entity_name) {
    const Type *type = registry_type(model->registry, entity_name);
    const char *text_entity = model->source.only_entity;
    if (text_entity && !str_equal(text_entity, entity_name) &&
        !(type && type == registry_type(model->registry, text_entity)))
        return false;
    if (!only || !only->count || strings_match(only, entity_name))
        return true;
    for (size_t i = 0; type && i < type->aliases.count; i++)
        if (strings_match(only, type->aliases.items[i]))
            return true;
    return type && strings_match(only, type->name);
}

const char *rule_kind_name(RuleKind kind) {
    static const char *const names[] = {"explicit", "implicit", "hostsync"};
    return names[kind];
}

const char *rule_status_name(RuleStatus status) {
    static const char *const names[] = {"formal", "partial", "opaque"};
    return names[status];
}
