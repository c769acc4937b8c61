/* Words for the names of cases. They hold no VUID and no solved value, so that a case keeps its
 * name when a revision renumbers its rule or moves its edge. */
#include "gen/goals.h"

#include <ctype.h>

static void add_word(Text *text, const char *word) {
    if (text->length && text->data[text->length - 1] != '_')
        text_add_char(text, '_');
    for (; *word; word++) {
        if (isalnum((unsigned char)*word))
            text_add_char(text, *word);
        else if (word[1] && text->length && text->data[text->length - 1] != '_')
            text_add_char(text, '_');
    }
}

/* The create info of a call goes without saying, and so does the first element of an array. */
static void add_path(Text *text, const Node *node, bool is_last) {
    if (!node->parent)
        return;
    if (!node->member) {
        add_word(text, node->type->name + strlen("Vk"));
        return;
    }
    add_path(text, node->parent, false);
    if (node->parent->kind == NODE_POINTER) {
        char index[24];
        snprintf(index, sizeof index, "%zu", node->index);
        if (node->index || node->parent->extent)
            add_word(text, index);
    } else if (is_last || node->parent->parent || node->type->kind != TYPE_STRUCT ||
               !(node->type->stype || node->type->supplement) ||
               !strstr(node->member->name, "Info")) {
        add_word(text, node->member->name);
    }
}

const char *name_of_cell(World *world, const Cell *cell) {
    Text text = {0};
    const Step *step = cell->step;
    if (step && step != world->test && (cell->node || step->owner) && !(step->flags & CALL_CROSS))
        add_word(&text, step->owner   ? step->owner->name
                        : step->label ? step->label
                                      : step->command->name);
    if (cell->node && text.length && cell->node->member && !cell->node->is_secondary)
        add_word(&text, cell->node->member->name);
    else if (cell->node && step)
        add_path(&text, cell->node, true);
    else
        add_word(&text, cell->name);
    return text_finish(&text, world->arena);
}

static unsigned interest(World *world, const Cell *cell) {
    if (cell->role == CELL_SCALAR && cell->node->parent &&
        node_counts_structures(world, cell->node))
        return 3;
    bool is_value = cell->role == CELL_SCALAR || cell->role == CELL_HANDLE;
    if (is_value && cell->step && (cell->step == world->test || cell->step->flags & CALL_CROSS))
        return cell->step == world->test ? 6 : 5;
    if (cell->role == CELL_POINTER && cell->step == world->test)
        return 4;
    return cell->role == CELL_SCALAR ? 3 : cell->role == CELL_DEVICE ? 2 : 1;
}

const Cell *main_cell(World *world, const Expr *e) {
    Cells cells = world_cells_of(world, e);
    const Cell *best = NULL;
    for (size_t i = 0; i < cells.count; i++) {
        const Cell *cell = cells.items[i];
        /* Of a chain of pointers, the last is the one that the test is about. */
        bool deeper = best && cell->role == CELL_POINTER && best->role == CELL_POINTER;
        if (!best || interest(world, cell) + deeper > interest(world, best))
            best = cell;
    }
    return best;
}

/* The length of what all names of the type's values start with. */
static size_t common_prefix(const Type *type) {
    const char *first = type->values.items[0]->name;
    size_t length = strlen(first);
    for (size_t i = 1; i < type->values.count && i < 3; i++) {
        size_t same = 0;
        while (same < length && first[same] == type->values.items[i]->name[same])
            same++;
        length = same;
    }
    if (type->values.count == 1)
        return strlen("VK_");
    while (length && first[length - 1] != '_')
        length--;
    return length;
}

const char *name_of_value(World *world, const Type *type, Wide value) {
    const Constant *constant = type_constant(type, value);
    if (constant && constant->type->values.count) {
        size_t prefix = common_prefix(constant->type);
        bool shares = !strncmp(constant->name, constant->type->values.items[0]->name, prefix);
        return constant->name + (shares ? prefix : strlen("VK_"));
    }
    Wide lowest = value & -value;
    if (type->kind == TYPE_FLAGS && lowest != value && type_constant(type, lowest))
        return arena_printf(world->arena, "%s_etc", name_of_value(world, type, lowest));
    if (value == UINT32_MAX || value == UINT64_MAX)
        return "all_ones";
    return value < 0 ? arena_printf(world->arena, "minus_%s", wide_text(-value).digits)
                     : arena_strdup(world->arena, wide_text(value).digits);
}

static const char *name_of_side(World *world, const Expr *side, const Type *type) {
    if (side->kind == EXPR_INT)
        return name_of_value(world, side->type->size ? side->type : type, side->value);
    const Cell *cell = main_cell(world, side);
    if (!cell)
        return "bound";
    const char *name = name_of_cell(world, cell);
    return side->kind == EXPR_MEMBER ? arena_printf(world->arena, "%s_%s", name, side->member->name)
                                     : name;
}

static const char *name_of_comparison(World *world, const Expr *test, bool truth) {
    static const char *const words[][2] = {{"not", "is"}, {"is", "not"}, {"ge", "lt"},
                                           {"gt", "le"},  {"le", "gt"},  {"lt", "ge"}};
    const Expr *left = test->args[0];
    const Expr *right = test->args[1];
    const char *word = words[test->kind - EXPR_EQ][truth];
    const Cell *cell = left->kind == EXPR_CELL ? world_cell(world, left) : NULL;
    if (cell && cell->role == CELL_HANDLE && right->kind == EXPR_INT && right->value == HANDLE_NULL)
        return arena_printf(world->arena, "%s_%s_null", name_of_cell(world, cell), word);
    if (left->kind == EXPR_BIT_AND && test->kind <= EXPR_NE) {
        bool is_empty = right->kind == EXPR_INT && !right->value;
        word = ((test->kind == EXPR_EQ) == truth) != is_empty ? "with" : "without";
        right = left->args[1];
        left = left->args[0];
    }
    return arena_printf(world->arena, "%s_%s_%s", name_of_side(world, left, right->type), word,
                        name_of_side(world, right, left->type));
}

const char *name_of_test(World *world, const Atom *atom, bool truth) {
    const Expr *source = atom->source;
    const Expr *test = atom->value;
    bool own_truth = truth;
    if (test->kind == EXPR_NOT) {
        test = test->args[0];
        own_truth = !truth;
    }
    const Cell *cell = main_cell(world, test);
    const char *subject = cell ? name_of_cell(world, cell) : "call";
    if (expr_is_builtin(source, BUILTIN_VALID) || expr_is_builtin(source, BUILTIN_KNOWN))
        return arena_printf(world->arena, "%s_%s", subject, truth ? "valid" : "bad");
    if (expr_is_builtin(source, BUILTIN_SUPPORTED))
        return arena_printf(world->arena, "%s_%s", subject, truth ? "supported" : "unsupported");
    if (source->kind == EXPR_APPLY && source->term->kind != TERM_BUILTIN)
        return arena_printf(world->arena, "%s%s", truth ? "" : "not_", source->name);
    if (expr_is_comparison(source) && expr_is_builtin(source->args[0], BUILTIN_PARENT))
        return truth == (source->kind == EXPR_EQ) ? "same_parent" : "other_parent";
    if (expr_is_builtin(source, BUILTIN_MADE_BY))
        return arena_printf(world->arena, "%s_%sfrom_%s", subject, truth ? "" : "not_",
                            source->args[1]->name);
    if (expr_is_comparison(test))
        return name_of_comparison(world, test, own_truth);
    return arena_printf(world->arena, "%s_%s", own_truth ? "with" : "without", subject);
}
