/* Grounds operators and paths. */
#include "gen/symbol.h"
#include "model/lower.h"

#include <stdlib.h>

Symbol symbol_value(Grounder g, const Expr *value) {
    return (Symbol){SYMBOL_VALUE, value, .defined = g.f->yes};
}

Symbol symbol_unknown(Grounder g, const char *why, const Type *type) {
    return symbol_value(g, fold_unknown(g.f, why, type));
}

bool symbol_is_unknown(Symbol symbol) {
    return symbol.kind == SYMBOL_VALUE && symbol.value->kind == EXPR_UNKNOWN;
}

void symbol_add(Grounder g, NodeOptions *options, const Expr *guard, Node *node) {
    if (node && guard != g.f->no)
        VEC_PUSH(g.world->arena, options, (NodeOption){guard, node});
}

static bool is_scalar(const Type *type) {
    return type->kind >= TYPE_BOOL && type->kind <= TYPE_HANDLE;
}

Symbol symbol_of(Grounder g, NodeOptions options, const Type *type) {
    Symbol symbol = {SYMBOL_NODES, .defined = g.f->no, .options = options};
    if (!type || !is_scalar(type))
        return symbol;
    symbol.kind = SYMBOL_VALUE;
    for (size_t i = options.count; i-- > 0;) {
        NodeOption option = options.items[i];
        if (option.node->kind != NODE_SCALAR && option.node->kind != NODE_HANDLE)
            continue;
        const Expr *value = node_value(g.world, option.node);
        symbol.value = symbol.value ? fold_if(g.f, option.guard, value, symbol.value) : value;
        symbol.defined = fold_or(g.f, option.guard, symbol.defined);
    }
    if (!symbol.value)
        symbol.value = type->kind == TYPE_BOOL ? g.f->no : fold_int(g.f, 0);
    return symbol;
}

NodeOptions symbol_structs(Grounder g, Symbol symbol) {
    NodeOptions structs = {0};
    for (size_t i = 0; symbol.kind == SYMBOL_NODES && i < symbol.options.count; i++) {
        NodeOption option = symbol.options.items[i];
        if (option.node->kind == NODE_STRUCT)
            symbol_add(g, &structs, option.guard, option.node);
        else if (option.node->kind == NODE_POINTER && option.node->children.count)
            symbol_add(g, &structs, fold_and(g.f, option.guard, option.node->value),
                       option.node->children.items[0]);
    }
    return structs;
}

static const Expr *node_exists(Grounder g, const Node *node) {
    if (node->kind == NODE_POINTER || node->kind == NODE_MEMORY)
        return node->value;
    const Expr *any = fold_bool(g.f, node->kind == NODE_STRUCT);
    for (size_t i = 0; node->kind == NODE_NEXT && i < node->parent->chain.count; i++)
        any = fold_or(g.f, any, node->parent->chain.items[i]->value);
    return any;
}

const Expr *symbol_exists(Grounder g, Symbol symbol) {
    if (symbol.kind == SYMBOL_VALUE)
        return fold_and(g.f, symbol.defined,
                        fold_binary(g.f, EXPR_NE, symbol.value, fold_int(g.f, 0)));
    const Expr *exists = fold_bool(g.f, symbol.kind == SYMBOL_QUESTION);
    for (size_t i = 0; i < symbol.options.count; i++) {
        NodeOption option = symbol.options.items[i];
        const Expr *there = symbol.kind == SYMBOL_LIST ? g.f->yes : node_exists(g, option.node);
        exists = fold_or(g.f, exists, fold_and(g.f, option.guard, there));
    }
    return exists;
}

static bool reads_number(const World *world, const Expr *e) {
    if (e->kind == EXPR_CELL)
        return world_cell(world, e)->role == CELL_SCALAR;
    for (unsigned i = e->kind == EXPR_IF; i < e->count; i++)
        if (reads_number(world, e->args[i]))
            return true;
    return false;
}

/* How a state is computed is no edge of the rule, except where it compares numbers of the case. */
static bool is_worth_a_goal(Grounder g, const Expr *source, const Expr *value) {
    if (g.site && expr_is_comparison(source) && source->args[0]->type->kind == TYPE_HANDLE &&
        source->args[1]->kind != EXPR_NULL)
        return false; /* a look-up among the calls */
    if (g.site && g.polarity == 0)
        return false; /* a case distinction inside a definition */
    return !g.in_state || (expr_is_comparison(source) && expr_is_comparison(value) &&
                           value->args[0]->kind != EXPR_BIT_AND && reads_number(g.world, value));
}

Symbol ground_atom(Grounder g, const Expr *source, const Expr *value, const Expr *defined) {
    if (g.atoms && !fold_is_literal(value) && !fold_has_unknown(value) && defined != g.f->no &&
        is_worth_a_goal(g, source, value))
        VEC_PUSH(g.world->arena, g.atoms,
                 (Atom){g.site + (uintptr_t)source, source, value, defined, g.polarity});
    bool lenient = g.polarity > 0 && !g.in_state;
    return symbol_value(g, lenient ? fold_implies(g.f, defined, value)
                                   : fold_and(g.f, defined, value));
}

const Expr *ground_test(Grounder g, const Expr *e, int polarity) {
    g.polarity *= polarity;
    Symbol symbol = ground(g, e);
    if (symbol.kind != SYMBOL_VALUE || symbol.value->type->kind != TYPE_BOOL)
        return fold_unknown(g.f, symbol_is_unknown(symbol) ? symbol.value->name : "a condition",
                            g.f->yes->type);
    return fold_and(g.f, symbol.defined, symbol.value);
}

static Symbol ground_variable(Grounder g, const Expr *e) {
    for (const Variable *v = g.variables; v; v = v->outer)
        if (v->name == e || (v->name->value == e->value && str_equal(v->name->name, e->name)))
            return v->symbol;
    if (e->name[0] != '@')
        return symbol_unknown(g, e->name, e->type);
    const Referent *referent = g.world->referents.items[strtoul(e->name + 1, NULL, 10)];
    if (referent->object)
        return symbol_value(g, fold_int(g.f, referent->object->id));
    NodeOptions options = {0};
    symbol_add(g, &options, g.f->yes, referent->step ? referent->step->args : referent->variable);
    return symbol_of(g, options, e->type);
}

/* Whether one of the structures may have, in its chain, the one that replaces their member. */
static bool may_be_replaced(NodeOptions structs, const Expr *e) {
    const Member *replacement = e->as_written ? NULL : e->member->replacement;
    for (size_t i = 0; replacement && i < structs.count; i++)
        for (size_t j = 0; j < structs.items[i].node->chain.count; j++)
            if (structs.items[i].node->chain.items[j]->type == replacement->owner)
                return true;
    return false;
}

static Symbol ground_member(Grounder g, const Expr *e) {
    Symbol base = ground(g, e->args[0]);
    if (base.kind == SYMBOL_QUESTION)
        return ground_question(g, *base.question,
                               arena_printf(g.world->arena, ".%s", e->member->name), e);
    if (base.kind == SYMBOL_VALUE) { /* a row of the format table, or something unknown */
        if (base.value->kind == EXPR_INT)
            return symbol_of(g, (NodeOptions){0}, e->depth ? NULL : e->type);
        base.value = fold_like(g.f, e, &base.value);
        return base;
    }
    NodeOptions structs = symbol_structs(g, base);
    if (may_be_replaced(structs, e))
        return ground(g, expr_effective(&g.f->b, e));
    NodeOptions members = {0};
    for (size_t i = 0; i < structs.count; i++)
        symbol_add(g, &members, structs.items[i].guard,
                   node_member(structs.items[i].node, e->member->name));
    return symbol_of(g, members, e->depth ? NULL : e->type);
}

static void note_capacity(Grounder g, const Expr *index, size_t capacity) {
    for (Probe *probe = g.probes; probe; probe = probe->outer)
        if (capacity >= probe->capacity && fold_contains(g.f, index, probe->cell))
            probe->capacity = capacity ? capacity : 1;
}

static Symbol index_list(Grounder g, const Expr *e, Symbol list, Symbol index) {
    NodeOptions elements = {0};
    note_capacity(g, index.value, list.options.count);
    for (size_t i = 0; i < list.options.count; i++) {
        const Expr *here = fold_binary(g.f, EXPR_EQ, index.value, fold_int(g.f, (Wide)i));
        symbol_add(g, &elements,
                   fold_and(g.f, fold_and(g.f, index.defined, here), list.options.items[i].guard),
                   list.options.items[i].node);
    }
    Symbol element = symbol_of(g, elements, e->depth ? NULL : e->type);
    for (Variable *v = g.variables; v; v = v->outer)
        if (v->guard && e->args[1]->kind == EXPR_VARIABLE && v->name->value == e->args[1]->value &&
            str_equal(v->name->name, e->args[1]->name)) {
            const Expr *exists =
                element.kind == SYMBOL_VALUE ? element.defined : symbol_exists(g, element);
            v->guard = fold_and(g.f, v->guard, exists);
            break;
        }
    return element;
}

/* The last element of an array also stands for all those beyond it. */
static void index_array(Grounder g, NodeOption array, Symbol index, NodeOptions *elements) {
    Node *node = array.node;
    size_t capacity = node->children.count;
    note_capacity(g, index.value, capacity);
    if (!capacity)
        return;
    const Expr *inside = fold_and(g.f, fold_and(g.f, array.guard, index.defined), node->value);
    inside =
        fold_and(g.f, inside, fold_binary(g.f, EXPR_LT, index.value, node_count(g.world, node)));
    for (size_t i = 0; i < capacity; i++) {
        const Expr *here = fold_binary(g.f, i + 1 < capacity ? EXPR_EQ : EXPR_GE, index.value,
                                       fold_int(g.f, (Wide)i));
        symbol_add(g, elements, fold_and(g.f, inside, here), node->children.items[i]);
    }
}

static Symbol ground_index(Grounder g, const Expr *e) {
    Symbol base = ground(g, e->args[0]);
    Symbol index = ground(g, e->args[1]);
    if (symbol_is_unknown(base) || symbol_is_unknown(index))
        return symbol_unknown(g, (symbol_is_unknown(base) ? base : index).value->name, e->type);
    if (base.kind == SYMBOL_LIST)
        return index_list(g, e, base, index);
    if (base.kind == SYMBOL_QUESTION && index.value->kind == EXPR_INT)
        return ground_question(g, *base.question,
                               arena_printf(g.world->arena, "[%d]", (int)index.value->value), e);
    if (base.kind == SYMBOL_VALUE && base.value->depth) {
        base.value = fold_like(g.f, e, (const Expr *[]){base.value, index.value});
        return base;
    }
    if (base.kind != SYMBOL_NODES)
        return symbol_unknown(g, "an element chosen at run time", e->type);
    NodeOptions elements = {0};
    for (size_t i = 0; i < base.options.count; i++) {
        const Node *node = base.options.items[i].node;
        if (node->kind == NODE_MEMORY && node->value != g.f->no)
            return node->is_output && is_scalar(e->type) && !e->depth
                       ? symbol_value(g, fold_int(g.f, 0))
                       : symbol_unknown(g, node->member->name, e->type);
        index_array(g, base.options.items[i], index, &elements);
    }
    return symbol_of(g, elements, e->depth ? NULL : e->type);
}

static const Expr *same_node(Grounder g, Symbol a, Symbol b) {
    const Expr *same = g.f->no;
    for (size_t i = 0; i < a.options.count; i++)
        for (size_t j = 0; j < b.options.count; j++)
            if (a.options.items[i].node == b.options.items[j].node)
                same = fold_or(g.f, same,
                               fold_and(g.f, a.options.items[i].guard, b.options.items[j].guard));
    return same;
}

/* Whether `value` is a variable that its scene never lets take the constant. */
static bool is_never(Grounder g, const Expr *value, const Expr *constant) {
    if (value->kind != EXPR_CELL || constant->kind != EXPR_INT || value->type->kind != TYPE_ENUM ||
        (size_t)value->value >= g.world->cells.count)
        return false;
    const Exprs *domain = &world_cell(g.world, value)->domain;
    for (size_t i = 0; i < domain->count; i++)
        if (domain->items[i]->value == constant->value)
            return false;
    return domain->count > 0;
}

static Symbol ground_comparison(Grounder g, const Expr *e) {
    if (expr_is_bool(e->args[0]))
        return symbol_value(g, fold_binary(g.f, e->kind, ground_test(g, e->args[0], 0),
                                           ground_test(g, e->args[1], 0)));
    Symbol a = ground(g, e->args[0]);
    Symbol b = ground(g, e->args[1]);
    if (symbol_is_unknown(a) || symbol_is_unknown(b))
        return symbol_unknown(g, (symbol_is_unknown(a) ? a : b).value->name, e->type);
    const Expr *equal = NULL;
    if (e->args[1]->kind == EXPR_NULL || (a.kind != SYMBOL_VALUE && b.kind == SYMBOL_VALUE))
        equal = fold_not(g.f, symbol_exists(g, a));
    else if (e->args[0]->kind == EXPR_NULL || (a.kind == SYMBOL_VALUE && b.kind != SYMBOL_VALUE))
        equal = fold_not(g.f, symbol_exists(g, b));
    else if (a.kind != SYMBOL_VALUE && e->args[0]->type->kind == TYPE_COMMAND)
        equal = same_node(g, a, b);
    else if (a.kind != SYMBOL_VALUE)
        return symbol_unknown(g, "the equality of two structures", e->type);
    else if ((e->kind == EXPR_EQ || e->kind == EXPR_NE) && is_never(g, a.value, b.value))
        return ground_atom(g, e, fold_bool(g.f, e->kind == EXPR_NE),
                           fold_and(g.f, a.defined, b.defined));
    if (equal)
        return ground_atom(g, e, e->kind == EXPR_EQ ? equal : fold_not(g.f, equal), g.f->yes);
    return ground_atom(g, e, fold_binary(g.f, e->kind, a.value, b.value),
                       fold_and(g.f, a.defined, b.defined));
}

static Symbol ground_choice(Grounder g, const Expr *e) {
    const Expr *condition = ground_test(g, e->args[0], 0);
    if (condition->kind == EXPR_BOOL)
        return ground(g, e->args[condition->value ? 1 : 2]);
    if (expr_is_bool(e))
        return symbol_value(g, fold_if(g.f, condition, ground_test(g, e->args[1], 1),
                                       ground_test(g, e->args[2], 1)));
    Symbol a = ground(g, e->args[1]);
    Symbol b = ground(g, e->args[2]);
    if (a.kind == SYMBOL_VALUE && b.kind == SYMBOL_VALUE) {
        if (a.defined == g.f->no || b.defined == g.f->no)
            a.value = a.defined == g.f->no ? b.value : a.value;
        else
            a.value = fold_if(g.f, condition, a.value, b.value);
        a.defined =
            fold_has_unknown(condition) ? g.f->yes : fold_if(g.f, condition, a.defined, b.defined);
        return a;
    }
    if (fold_has_unknown(condition) || a.kind > SYMBOL_NODES || b.kind > SYMBOL_NODES ||
        symbol_is_unknown(a) || symbol_is_unknown(b))
        return symbol_unknown(g, "a choice between structures", e->type);
    NodeOptions options = {0};
    for (size_t i = 0; i < a.options.count; i++)
        symbol_add(g, &options, fold_and(g.f, condition, a.options.items[i].guard),
                   a.options.items[i].node);
    for (size_t i = 0; i < b.options.count; i++)
        symbol_add(g, &options, fold_and(g.f, fold_not(g.f, condition), b.options.items[i].guard),
                   b.options.items[i].node);
    return symbol_of(g, options, NULL);
}

static Symbol ground_junction(Grounder g, const Expr *e) {
    const Expr *decisive = fold_bool(g.f, e->kind != EXPR_AND);
    const Expr *result = fold_not(g.f, decisive);
    for (unsigned i = 0; i < e->count && result != decisive; i++) {
        bool is_guard = e->kind == EXPR_IMPLIES && i == 0;
        const Expr *part = ground_test(g, e->args[i], is_guard ? -1 : 1);
        part = is_guard ? fold_not(g.f, part) : part;
        result = e->kind == EXPR_AND ? fold_and(g.f, result, part) : fold_or(g.f, result, part);
    }
    return symbol_value(g, result);
}

static Symbol ground_arithmetic(Grounder g, const Expr *e) {
    Symbol result = ground(g, e->args[0]);
    if (result.kind != SYMBOL_VALUE)
        return symbol_unknown(g, "arithmetic on an address", e->type);
    if (e->count == 1)
        result.value = fold_like(g.f, e, &result.value);
    for (unsigned i = 1; i < e->count; i++) {
        Symbol other = ground(g, e->args[i]);
        if (other.kind != SYMBOL_VALUE)
            return symbol_unknown(g, "arithmetic on an address", e->type);
        result.value = fold_binary(g.f, e->kind, result.value, other.value);
        result.defined = fold_and(g.f, result.defined, other.defined);
    }
    return result;
}

Symbol ground(Grounder g, const Expr *e) {
    NodeOptions self = {0};
    switch (e->kind) {
    case EXPR_INT:
        return symbol_value(g, fold_value(g.f, e->type, value_int(e->value)));
    case EXPR_BOOL:
    case EXPR_REAL:
    case EXPR_CONSTANT:
        return symbol_value(g, fold_value(g.f, e->type, eval(&g.f->b, e, &(Valuation){0})));
    case EXPR_NULL:
        return symbol_value(g, fold_int(g.f, 0));
    case EXPR_NAME:
        return (Symbol){SYMBOL_NAME, e, .defined = g.f->yes};
    case EXPR_THIS:
        symbol_add(g, &self, g.f->yes, g.self);
        return symbol_of(g, self, NULL);
    case EXPR_VARIABLE:
        return ground_variable(g, e);
    case EXPR_UNKNOWN:
        return symbol_unknown(g, e->name, e->type);
    case EXPR_MEMBER:
        return ground_member(g, e);
    case EXPR_INDEX:
        return ground_index(g, e);
    case EXPR_APPLY:
        return ground_apply(g, e);
    case EXPR_NOT:
        return symbol_value(g, fold_not(g.f, ground_test(g, e->args[0], -1)));
    case EXPR_AND:
    case EXPR_OR:
    case EXPR_IMPLIES:
        return ground_junction(g, e);
    case EXPR_IF:
        return ground_choice(g, e);
    default:
        if (expr_is_binder(e))
            return ground_binder(g, e);
        return expr_is_comparison(e) ? ground_comparison(g, e) : ground_arithmetic(g, e);
    }
}

static Grounder grounder(World *world, Node *self, const Step *step) {
    return (Grounder){world, &world->folder, self, step ? step : world->test, .polarity = 1};
}

const Expr *ground_truth(World *world, const Expr *formula, Node *self, const Step *step,
                         Atoms *atoms) {
    Grounder g = grounder(world, self, step);
    g.atoms = atoms;
    return ground_test(g, formula, 1);
}

const Expr *ground_strictly(World *world, const Expr *formula, Node *self, const Step *step) {
    return ground_test(grounder(world, self, step), formula, -1);
}

const Expr *ground_condition(World *world, const char *condition) {
    if (!condition)
        return world->folder.yes;
    const Expr *known = map_get(&world->questions, condition);
    if (!known) {
        const Expr *formula = expr_condition(&world->folder.b, condition);
        known = formula ? ground_truth(world, formula, NULL, NULL, NULL) : world->folder.no;
        map_put(world->arena, &world->questions, condition, known);
    }
    return known;
}

typedef struct CellList {
    Arena *arena;
    Cells cells;
} CellList;

static void add_cell(void *user, Node *node) {
    CellList *list = user;
    if (node->cell)
        VEC_PUSH(list->arena, &list->cells, node->cell);
}

Cells ground_cells(World *world, const Expr *formula, const Step *step) {
    Symbol symbol = ground(grounder(world, NULL, step), formula);
    CellList list = {.arena = world->arena};
    for (size_t i = 0; i < symbol.options.count; i++)
        node_walk(symbol.options.items[i].node, add_cell, &list);
    if (list.cells.count || symbol.kind != SYMBOL_VALUE)
        return list.cells;
    return world_cells_of(world, symbol.value);
}

bool ground_know(World *world, const Expr *term, const Expr *answer, const Step *step) {
    if (term->kind != EXPR_APPLY || term->term->kind != TERM_DEVICE)
        return false;
    Grounder g = grounder(world, NULL, step);
    Question question = {term, .subject = term->term->name, .suffix = ""};
    for (unsigned i = 0; i < term->count; i++)
        VEC_PUSH(world->arena, &question.args, ground(g, term->args[i]).value);
    question_answer(world, &question, ground(g, answer).value);
    return true;
}

const Expr *node_value(World *world, Node *node) {
    if (node->value)
        return node->value;
    Grounder g = grounder(world, NULL, node->step);
    node->value = fold_unknown(g.f, "a value that follows itself", node->type);
    Symbol symbol = ground(g, node->formula);
    if (symbol.kind != SYMBOL_VALUE)
        return node->value;
    const Expr *zero = fold_int(g.f, 0);
    if (symbol.value->type->kind == TYPE_BOOL && node->type->kind != TYPE_BOOL)
        symbol.value = fold_if(g.f, symbol.value, fold_int(g.f, 1), zero);
    node->value = symbol.value;
    return node->value;
}

const Expr *node_count(World *world, Node *node) {
    Grounder g = grounder(world, node->parent, node->step);
    if (node->extent || !node->is_array)
        return fold_int(g.f, node->extent ? node->extent : 1);
    if (!node->count) {
        const Builder *b = &g.f->b;
        const Expr *array = expr_member(b, expr_this(b, node->parent->type), node->member->name);
        const Expr *length = expr_length(b, array);
        bool stated = length && !expr_is_builtin(length, BUILTIN_COUNT);
        Symbol symbol = stated ? ground(g, length) : (Symbol){SYMBOL_NODES, .value = NULL};
        if (symbol.kind == SYMBOL_VALUE && !fold_has_unknown(symbol.value))
            node->count = symbol.value;
        else /* a length behind a pointer is one that the call returns, and starts at 0 */
            node->count = fold_int(g.f, node->is_output ? 0 : (Wide)node->children.count);
    }
    return node->count;
}

bool node_counts_structures(World *world, const Node *node) {
    const Node *owner = node->parent;
    for (size_t i = 0; owner && owner->kind == NODE_STRUCT && i < owner->children.count; i++) {
        Node *array = owner->children.items[i];
        bool is_bytes = array->kind == NODE_MEMORY && array->type->kind == TYPE_VOID;
        if (array->is_array && !is_bytes && node_count(world, array) == node->value)
            return true;
    }
    return false;
}

const Expr *node_live(World *world, Node *node) {
    if (node->live)
        return node->live;
    Folder *f = &world->folder;
    Node *parent = node->parent;
    const Expr *live = parent       ? node_live(world, parent)
                       : node->step ? node->step->present
                                    : f->yes;
    if (parent && parent->kind == NODE_POINTER) {
        const Expr *counted =
            fold_binary(f, EXPR_GT, node_count(world, parent), fold_int(f, (Wide)node->index));
        live = fold_and(f, fold_and(f, live, parent->value), counted);
    } else if (parent && !node->member) {
        live = fold_and(f, live, node->value);
    }
    node->live = live;
    return live;
}
