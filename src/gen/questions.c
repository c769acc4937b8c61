/* The cells for features, extensions, versions, limits and device terms. */
#include "gen/ground.h"

/* The latest version whose core every case may rely on being able to ask for. */
enum { USUAL_VERSION = 13 };
/* What the solver starts from for a limit that spec/scenes/ says nothing about. */
enum { USUAL_ALIGNMENT = 256, USUAL_LIMIT = 64 };

static Cell *switch_cell(World *world, CellRole role, const char *name, bool on, bool *is_new) {
    const char *key = arena_printf(world->arena, "switch %s", name);
    const Expr *known = map_get(&world->questions, key);
    *is_new = !known;
    if (known)
        return world_cell(world, known);
    Cell *cell = world_add_cell(world, role, name, world->registry->boolean, value_bool(on));
    map_put(world->arena, &world->questions, key, cell->expr);
    return cell;
}

const Expr *question_api(World *world, const char *version_or_extension) {
    const Extension *extension = registry_extension(world->registry, version_or_extension);
    if (!extension || extension->protect || extension->provisional)
        return world->folder.no;
    bool is_new = false;
    if (!extension->is_version)
        return switch_cell(world, CELL_EXTENSION, extension->name, false, &is_new)->expr;
    if (extension->number <= 10)
        return world->folder.yes;
    const char *name = arena_printf(world->arena, "VK_API_VERSION_%u_%u", extension->number / 10,
                                    extension->number % 10);
    Cell *cell = switch_cell(world, CELL_DEVICE, name, extension->number <= USUAL_VERSION, &is_new);
    if (is_new) {
        VEC_PUSH(world->arena, &world->versions, cell);
        cell->fixed = extension->number <= USUAL_VERSION;
        cell->question.subject =
            arena_printf(world->arena, "%u, %u", extension->number / 10, extension->number % 10);
    }
    return cell->expr;
}

/* Whether a structure of the call under test asks for the feature. */
static const Expr *is_requested(World *world, const Capability *feature) {
    Folder *f = &world->folder;
    const Expr *requested = f->no;
    for (size_t i = 0; i < world->structs.count; i++) {
        const Node *node = world->structs.items[i];
        for (size_t j = 0; node->step == world->test && j < feature->members.count; j++) {
            const Member *member = feature->members.items[j];
            Node *field = member->owner == node->type ? node_member(node, member->name) : NULL;
            if (field)
                requested = fold_or(f, requested,
                                    fold_and(f, node_live(world, field),
                                             fold_equals(f, node_value(world, field), 1)));
        }
    }
    return requested;
}

const Expr *question_enabled(World *world, const char *feature_or_extension) {
    const Capability *feature = registry_feature(world->registry, feature_or_extension);
    if (feature && world_makes_own_device(world))
        return is_requested(world, feature);
    bool is_new = false;
    return feature ? switch_cell(world, CELL_FEATURE, feature->name, false, &is_new)->expr
                   : question_api(world, feature_or_extension);
}

static const char *key_of(World *world, const Question *question) {
    Text key = {0};
    text_printf(&key, "ask %s %s%s", question->term->name, question->subject, question->suffix);
    for (size_t i = 0; i < question->args.count; i++) {
        const Expr *arg = question->args.items[i];
        if (arg->kind == EXPR_INT)
            text_printf(&key, " %s", wide_text(arg->value).digits);
        else
            text_printf(&key, " %p", (const void *)arg);
    }
    return text_finish(&key, world->arena);
}

void question_answer(World *world, const Question *question, const Expr *answer) {
    map_put(world->arena, &world->questions, key_of(world, question), answer);
}

static Value guessed_value(const char *name, const Type *type) {
    if (type->kind == TYPE_BOOL)
        return value_bool(false);
    if (type->kind == TYPE_FLOAT)
        return value_real(1);
    if (type->kind == TYPE_FLAGS)
        return value_int(type_mask(type));
    if (type->values.count)
        return value_int(type->values.items[0]->value);
    bool aligns = strstr(name, "lignment") || strstr(name, "Granularity");
    Wide number = aligns ? USUAL_ALIGNMENT : USUAL_LIMIT;
    return value_int(str_equal(type->name, "VkBool32") ? 0 : number);
}

static Value declared_value(World *world, Question *question, const char *name) {
    const Declaration *limit = script_find(world->script, DECLARE_LIMIT, name);
    if (!limit)
        limit = script_find(world->script, DECLARE_LIMIT, question->subject);
    const Builder *b = &world->folder.b;
    const Expr *number = limit ? formula_resolve(b, limit->formula.syntax, NULL, NULL) : NULL;
    if (!number)
        return (Value){0};
    question->promise = limit->text[0] == '~' ? NULL : limit->text;
    return eval(b, number, &(Valuation){0});
}

const Expr *question_ask(World *world, Question question, const Type *type, const Expr *plain) {
    const char *key = key_of(world, &question);
    const Expr *known = map_get(&world->questions, key);
    if (known)
        return known;
    const char *name = arena_printf(world->arena, "%s%s", question.subject, question.suffix);
    Value value = declared_value(world, &question, name);
    if (value.kind == VALUE_UNKNOWN && plain)
        value = fold_eval(&world->folder, plain, world->plain.items);
    if (value.kind == VALUE_UNKNOWN)
        value = guessed_value(name, type);
    if (value.kind == VALUE_INT && type->kind == TYPE_FLOAT)
        value = value_real((double)value.integer);
    Cell *cell = world_add_cell(world, CELL_DEVICE, name, type, value);
    question.usual = value;
    cell->question = question;
    map_put(world->arena, &world->questions, key, cell->expr);
    return cell->expr;
}
