#include "model/model.h"

#include "base/files.h"
#include "model/grammar/phrases.h"
#include "model/terms.h"

#include <pthread.h>
#include <stdatomic.h>
#include <unistd.h>

enum { THREAD_LIMIT = 8, THREAD_STACK = 8 * 1024 * 1024 };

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

/* Reads rules that have the same text, of which each has its `source` set. */
static void read_rules(const Builder *b, const Phrases *phrases, size_t count, Rule *const *rules,
                       Explanation *explanation) {
    Sentence *sentences = ARENA_ARRAY(b->arena, Sentence, count);
    for (size_t i = 0; i < count; i++)
        sentences[i].entity = entity_named(b->registry, rules[i]->source->entity);
    const RuleText *first = rules[0]->source;
    sentences_read(b, phrases, first->markup, first->text, count, sentences, explanation);
    for (size_t i = 0; i < count; i++) {
        const RuleText *text = rules[i]->source;
        const Expr *body = sentences[i].body, *condition = expr_condition(b, text->condition);
        if (!condition)
            condition = expr_unknown(b, text->condition, b->registry->boolean);
        bool always = condition->kind == EXPR_BOOL && condition->value;
        *rules[i] =
            (Rule){.id = text->id,
                   .entity_name = text->entity,
                   .entity = sentences[i].entity,
                   .kind = text->kind,
                   .status = status_of(body),
                   .text = sentences[i].plain,
                   .source = text,
                   .condition = condition,
                   .body = body,
                   .formula = always ? body : expr_binary(b, EXPR_IMPLIES, condition, body)};
    }
}

const Rule *model_read_rule(const Model *model, const RuleText *text, Explanation *explanation) {
    Rule *rule = ARENA_NEW(model->builder.arena, Rule);
    rule->source = text;
    read_rules(&model->builder, model->phrases, 1, &rule, explanation);
    return rule;
}

typedef VEC(Rule *) Group;

/* The rules of a revision, grouped by their text, for threads to take one group at a time. */
typedef struct Work {
    const Model *model;
    VEC(Group *) groups;
    atomic_size_t next;
} Work;

typedef struct Worker {
    Work *work;
    Arena arena;
    pthread_t thread;
} Worker;

static void *run_worker(void *user) {
    Worker *worker = user;
    Work *work = worker->work;
    Builder b = work->model->builder;
    b.arena = &worker->arena;
    for (size_t i; (i = atomic_fetch_add(&work->next, 1)) < work->groups.count;)
        read_rules(&b, work->model->phrases, work->groups.items[i]->count,
                   work->groups.items[i]->items, NULL);
    return NULL;
}

static void read_groups(Work *work) {
    Worker workers[THREAD_LIMIT] = {{.work = work}};
    long processors = sysconf(_SC_NPROCESSORS_ONLN);
    size_t count = 1;
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, THREAD_STACK);
    for (; count < THREAD_LIMIT && (long)count < processors; count++) {
        workers[count].work = work;
        if (pthread_create(&workers[count].thread, &attributes, run_worker, &workers[count]) != 0)
            break;
    }
    pthread_attr_destroy(&attributes);
    run_worker(&workers[0]);
    for (size_t i = 0; i < count; i++) {
        if (i)
            pthread_join(workers[i].thread, NULL);
        arena_adopt(work->model->builder.arena, &workers[i].arena);
    }
}

static Rule *read_all(const Model *model) {
    Rule *rules = ARENA_ARRAY(model->builder.arena, Rule, model->source.rules.count);
    Arena scratch = {0};
    Work work = {.model = model};
    Map by_text[MARKUP_ASCIIDOC + 1] = {0};
    for (size_t i = 0; i < model->source.rules.count; i++) {
        const RuleText *text = rules[i].source = &model->source.rules.items[i];
        Group *group = map_get(&by_text[text->markup], text->text);
        if (!group) {
            group = ARENA_NEW(&scratch, Group);
            map_put(&scratch, &by_text[text->markup], text->text, group);
            VEC_PUSH(&scratch, &work.groups, group);
        }
        VEC_PUSH(&scratch, group, &rules[i]);
    }
    read_groups(&work);
    arena_free(&scratch);
    return rules;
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

/* Whether `term` is api(X), the rule speaks of the case that X is not enabled, and no other rule of
 * its entity stands in for it in a text without X. */
static bool is_only_about_text(const Model *model, const Rule *rule, const Expr *term) {
    const Builder *b = &model->builder;
    if (!expr_is_builtin(term, BUILTIN_API) || !expr_mentions(rule->body->args[0], term->args[0]))
        return false;
    const Expr *disabled = expr_unary(b, EXPR_NOT, expr_apply(b, "enabled", 1, term->args));
    if (!disabled || !expr_mentions(rule->body->args[0], disabled))
        return false;
    const Expr *without = expr_unary(b, EXPR_NOT, term);
    const Rules *siblings = model_rules_of(model, rule->entity);
    for (size_t i = 0; i < siblings->count; i++)
        if (expr_mentions(siblings->items[i]->condition, without))
            return false;
    return true;
}

/* "If X is not enabled" under `ifdef::X` would never apply. There the condition says only that the
 * text has X. */
static void loosen_condition(const Model *model, Rule *rule) {
    if (rule->formula == rule->body || rule->body->kind != EXPR_IMPLIES)
        return;
    const Builder *b = &model->builder;
    bool is_list = rule->condition->kind == EXPR_AND;
    unsigned count = is_list ? rule->condition->count : 1;
    const Expr **kept = ARENA_ARRAY(b->arena, const Expr *, count);
    unsigned left = 0;
    for (unsigned i = 0; i < count; i++) {
        const Expr *term = is_list ? rule->condition->args[i] : rule->condition;
        if (!is_only_about_text(model, rule, term))
            kept[left++] = term;
    }
    if (left == count)
        return;
    rule->condition = left > 1 ? expr_make(b, EXPR_AND, left, kept)
                      : left   ? kept[0]
                               : expr_bool(b, true);
    rule->formula = left ? expr_binary(b, EXPR_IMPLIES, rule->condition, rule->body) : rule->body;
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
    Rule *rules = read_all(model);
    for (size_t i = 0; i < model->source.rules.count; i++)
        add_rule(model, &rules[i]);
    for (size_t i = 0; i < model->source.rules.count; i++)
        loosen_condition(model, &rules[i]);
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
