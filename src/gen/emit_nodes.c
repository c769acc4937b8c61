/* The arguments of a call as C initializers. */
#include "gen/shader.h"
#include "gen/writer.h"
#include "parse/xml.h"

enum { MOST_LISTED_ELEMENTS = 8 };

static const char *initializer(Writer *w, Node *node, unsigned indent);

size_t shown_length(const char *line) {
    size_t length = 0;
    for (; *line && *line != '\n'; line++, length++)
        if (*line == *DIGEST_MARK)
            line += DIGEST_DIGITS;
    return length;
}

const char *emit_list(Arena *arena, const char *open, const Strings *items, const char *close,
                      unsigned indent) {
    /* What stands before the list on its line is not known here: leave room for a member's name. */
    size_t width = indent + strlen(open) + strlen(close) + 16;
    for (size_t i = 0; i < items->count; i++)
        width += strchr(items->items[i], '\n') ? LINE_WIDTH : shown_length(items->items[i]) + 2;
    bool one_line = width <= LINE_WIDTH || (items->count == 1 && items->items[0][0] == '{');
    Text text = {0};
    text_add(&text, open);
    for (size_t i = 0; i < items->count; i++) {
        if (one_line)
            text_printf(&text, "%s%s", i ? ", " : "", items->items[i]);
        else
            text_printf(&text, "\n%*s%s,", (int)(indent + INDENT), "", items->items[i]);
    }
    if (!one_line)
        text_printf(&text, "\n%*s", (int)indent, "");
    text_add(&text, close);
    return text_finish(&text, arena);
}

static bool is_on(const Writer *w, const Node *node) {
    return value_is_true(case_value(w->e->c, node->value));
}

static bool value_is_varied(const Case *c, const Expr *e) {
    World *world = c->problem->world;
    if (!e || fold_is_literal(e))
        return false;
    if (e->kind == EXPR_CELL) {
        const Cell *cell = world_cell(world, e);
        bool varied = cell->role != CELL_DEVICE && case_changes(c, cell);
        for (size_t i = 0; i < cell->question.args.count; i++)
            varied = varied || value_is_varied(c, cell->question.args.items[i]);
        return varied;
    }
    Cells cells = world_cells_of(world, e);
    for (size_t i = 0; i < cells.count; i++)
        if (value_is_varied(c, cells.items[i]->expr))
            return true;
    return false;
}

bool node_is_varied(const Case *c, Node *node) {
    if (value_is_varied(c, node->value))
        return true;
    if (node->value && node->value->type->kind == TYPE_BOOL &&
        !value_is_true(case_value(c, node->value)))
        return false;
    for (size_t i = 0; i < node->children.count + node->chain.count; i++)
        if (node_is_varied(c, i < node->children.count
                                  ? node->children.items[i]
                                  : node->chain.items[i - node->children.count]))
            return true;
    return false;
}

static const char *count_of(Writer *w, Node *node) {
    return emit_value(w, w->e->world->registry->integer, node_count(w->e->world, node));
}

typedef struct FactSource {
    const Case *c;
    Node *info;
    const char *path; /* being looked for */
    Wide value;
} FactSource;

static void match_fact(void *user, Node *node) {
    FactSource *source = user;
    size_t prefix = strlen(source->info->path);
    if (node->kind == NODE_SCALAR && str_equal(node->path + prefix + 1, source->path))
        source->value = case_value(source->c, node->value).integer;
}

static Wide shader_fact(void *user, const char *path) {
    FactSource *source = user;
    source->path = path;
    source->value = 0;
    node_walk(source->info, match_fact, source);
    return source->value;
}

static const char *shader_code(Writer *w, Node *info) {
    Emitter *e = w->e;
    FactSource source = {e->c, info, NULL, 0};
    ShaderCode code = {0};
    if (!shader_build(e->arena, &(ShaderFacts){shader_fact, &source}, &code)) {
        writer_fail(w, arena_printf(e->arena, "no valid shader has these facts: %s", code.error));
        return "NULL";
    }
    strings_add_new(e->arena, &e->listing->features, "probes");
    Definition *shader = map_get(&e->unit->shaders, code.name);
    if (!shader) {
        Text text = {0};
        text_printf(&text, "static const uint32_t @[%zu] = {", code.count);
        for (size_t i = 0; i < code.count; i++)
            text_printf(&text, "%s0x%x,", i % 10 ? " " : "\n    ", (unsigned)code.words[i]);
        text_add(&text, "\n};\n");
        shader = unit_define(e->unit, arena_printf(e->arena, "%s_code", code.name), text.data, NULL,
                             NULL);
        map_put(e->unit->arena, &e->unit->shaders, code.name, shader);
        shader->is_shader = true;
        text_free(&text);
    }
    writer_use(w, shader);
    return shader->name;
}

static const char *structure(Writer *w, Node *node, const char *open, const char *next,
                             unsigned indent);

/* The chained structures from `first` on that the case has. */
static const char *chain_from(Writer *w, const Node *head, size_t first, unsigned indent) {
    for (size_t i = first; i < head->chain.count; i++) {
        Node *link = head->chain.items[i];
        if (is_on(w, link))
            return structure(w, link,
                             arena_printf(w->e->arena, "&(%s){", writer_type(w, link->type)),
                             chain_from(w, head, i + 1, indent + INDENT), indent);
    }
    return NULL;
}

/* Compilers accept {0} without all its braces only at the top of an initializer. */
static const char *first_leaf(Writer *w, const Node *node) {
    Arena *arena = w->e->arena;
    if (node->extent)
        return arena_printf(arena, "[0]%s", first_leaf(w, node->children.items[0]));
    if (node->kind != NODE_STRUCT)
        return node->kind == NODE_NONE && node->member->extent[0] ? "[0]" : "";
    const Node *first = node->children.items[0];
    for (size_t i = 1; first->kind == NODE_NONE && i < node->children.count; i++)
        first = node->children.items[i];
    return arena_printf(arena, ".%s%s",
                        header_member_name(w->e->unit, first->member, arena, &w->conditions),
                        first_leaf(w, first));
}

static bool is_zero(const Writer *w, Node *node, const char *text) {
    if (node->kind != NODE_SCALAR && node->kind != NODE_HANDLE)
        return str_equal(text, "NULL") || str_equal(text, "{0}");
    const Expr *value = case_residue(w->e->c, node->value);
    return fold_is_literal(value) && !value->value && value->real == 0 &&
           !value_is_varied(w->e->c, node->value) &&
           !str_equal(node->type->name, "VkStructureType");
}

/* The runtime must know each feature that a call asks for, to tell which result is due. */
static void note_feature(Writer *w, const Member *member) {
    Arena *arena = w->e->arena;
    const Capability *feature = registry_feature(
        w->e->world->registry, arena_printf(arena, "%s::%s", member->owner->name, member->name));
    if (feature)
        strings_add_new(arena, &w->e->listing->asked_features, feature->name);
}

static const char *structure(Writer *w, Node *node, const char *open, const char *next,
                             unsigned indent) {
    Arena *arena = w->e->arena;
    bool is_shader = node->type->supplement && node_member(node, "pCode");
    const char *code = is_shader ? shader_code(w, node) : NULL;
    Strings fields = {0};
    for (size_t i = 0; i < node->children.count; i++) {
        Node *field = node->children.items[i];
        const char *text = NULL;
        if (field->kind == NODE_NEXT)
            text = node->member ? chain_from(w, node, 0, indent + INDENT) : next;
        else if (code && str_equal(field->member->name, "pCode"))
            text = code;
        else if (code && str_equal(field->member->name, "codeSize"))
            text = arena_printf(arena, "sizeof %s", code);
        else if (field->kind != NODE_NONE &&
                 is_zero(w, field, (text = initializer(w, field, indent + INDENT))))
            text = NULL;
        if (text && str_equal(field->type->name, "VkBool32"))
            note_feature(w, field->member);
        if (text)
            VEC_PUSH(
                arena, &fields,
                arena_printf(arena, ".%s = %s",
                             header_member_name(w->e->unit, field->member, arena, &w->conditions),
                             text));
    }
    if (!fields.count)
        VEC_PUSH(arena, &fields,
                 str_equal(open, "{") ? "0" : arena_printf(arena, "%s = 0", first_leaf(w, node)));
    return emit_list(arena, open, &fields, "}", indent);
}

/* A structure that the case leaves alone is named, so that what the case varies stands out. */
static const char *pointer_to_structure(Writer *w, Node *target, unsigned indent) {
    Arena *arena = w->e->arena;
    const char *type = writer_type(w, target->type);
    bool is_part = target->parent->parent->parent && target->member->is_const;
    if (is_part && !node_is_varied(w->e->c, target)) {
        Writer own = {.e = w->e, .makes = &(Object){0}};
        const char *text = structure(&own, target, "{", NULL, 0);
        if (!own.references && strchr(text, '\n')) {
            Definition *constant =
                unit_define(w->e->unit, arena_printf(arena, "plain_%s", type + strlen("Vk")),
                            arena_printf(arena, "static const %s @ = %s;\n", type, text), &own.uses,
                            &own.conditions);
            writer_use(w, constant);
            return arena_printf(arena, "&%s", constant->name);
        }
    }
    return structure(w, target, arena_printf(arena, "&(%s){", type), NULL, indent);
}

static const char *elements(Writer *w, Node *node, size_t count, const char *open,
                            unsigned indent) {
    Strings items = {0};
    size_t capacity = node->children.count;
    bool all_zero = node->extent;
    for (size_t i = 0; i < count; i++) {
        Node *element = node->children.items[i < capacity ? i : capacity - 1];
        const char *text = initializer(w, element, count == 1 ? indent : indent + INDENT);
        all_zero = all_zero && is_zero(w, element, text);
        if (str_equal(text, "{0}"))
            text = arena_printf(w->e->arena, "{%s = 0}", first_leaf(w, element));
        VEC_PUSH(w->e->arena, &items, text);
    }
    return all_zero && str_equal(open, "{") ? "{0}"
                                            : emit_list(w->e->arena, open, &items, "}", indent);
}

static const char *array(Writer *w, Node *node, unsigned indent) {
    Arena *arena = w->e->arena;
    const Expr *count = case_residue(w->e->c, node_count(w->e->world, node));
    size_t capacity = node->children.count;
    bool is_short =
        count->kind == EXPR_INT &&
        count->value <= (node->type->members.count ? (Wide)capacity : MOST_LISTED_ELEMENTS);
    if (count->kind == EXPR_INT && count->value <= 0 && !value_is_varied(w->e->c, node->value))
        return "NULL";
    const char *type = writer_type(w, node->type);
    const char *open = arena_printf(arena, "(%s[]){", type);
    if (is_short)
        return elements(w, node, count->value > 0 ? (size_t)count->value : 1, open, indent);
    w->references++;
    return arena_printf(arena, "ve_array(%s, sizeof(%s), %s, %zu)", count_of(w, node), type,
                        elements(w, node, capacity, open, indent), capacity);
}

/* An array whose elements are as far apart as another parameter says. */
static const char *strided_array(Writer *w, Node *node, unsigned indent) {
    const char *items = array(w, node, indent);
    const char *name = xml_attribute(node->member->node, "stride");
    Node *stride = name ? node_member(node->parent, name) : NULL;
    if (!stride || str_equal(items, "NULL"))
        return items;
    w->references++;
    return arena_printf(w->e->arena, "ve_strided(%s, sizeof(%s), %s, %s)", count_of(w, node),
                        writer_type(w, node->type), emit_value(w, stride->type, stride->value),
                        items);
}

static const char *memory(Writer *w, Node *node) {
    Arena *arena = w->e->arena;
    if (node->code) {
        w->references += node->code[0] != '"';
        return node->code;
    }
    w->references++;
    if (!node->is_output)
        return arena_printf(arena, "ve_bytes(%s, %u)", count_of(w, node),
                            (unsigned)node->step->order);
    const char *size = node->member->pointers > 1 ? "sizeof(void *)"
                       : node->type->size
                           ? arena_printf(arena, "sizeof(%s)", writer_type(w, node->type))
                           : "1";
    if (!node->is_array && node->type->kind == TYPE_VOID && node->member->pointers == 1)
        size = "sizeof(void *)";
    return arena_printf(arena, "ve_room(%s, %s)", count_of(w, node), size);
}

static const char *initializer(Writer *w, Node *node, unsigned indent) {
    switch (node->kind) {
    case NODE_SCALAR:
    case NODE_HANDLE:
        return emit_value(w, node->type, node->value);
    case NODE_STRUCT:
        return structure(w, node, "{", NULL, indent);
    case NODE_MEMORY:
        return is_on(w, node) ? memory(w, node) : "NULL";
    case NODE_POINTER:
        break;
    default:
        return "0";
    }
    if (node->extent)
        return elements(w, node, node->extent, "{", indent);
    if (!is_on(w, node))
        return "NULL";
    if (node->is_array)
        return strided_array(w, node, indent);
    Node *target = node->children.items[0];
    if (target->kind == NODE_STRUCT)
        return pointer_to_structure(w, target, indent);
    return arena_printf(w->e->arena, "&(%s){%s}", writer_type(w, node->type),
                        initializer(w, target, indent));
}

const char *emit_argument(Writer *w, Node *node, unsigned indent) {
    Arena *arena = w->e->arena;
    if (node->extent)
        return elements(w, node, node->extent,
                        arena_printf(arena, "(%s[]){", writer_type(w, node->type)), indent);
    if (node->kind == NODE_STRUCT)
        return structure(w, node, arena_printf(arena, "(%s){", writer_type(w, node->type)), NULL,
                         indent);
    return initializer(w, node, indent);
}
