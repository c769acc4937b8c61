#include "gen/fold.h"

#include <string.h>

enum { MOST_ARGS = 4, SMALL_TREE = 24 };

typedef struct Folded {
    Expr expr;
    const Expr *args[MOST_ARGS];
    bool has_cell, has_unknown;
    uint64_t cell_mask; /* a bit for each cell, shared by every 64th */
    unsigned size;      /* as a tree, up to SMALL_TREE */
    size_t visit;
    const Expr *rewritten; /* by the traversal `visit` */
    size_t evaluation;
    Value value;            /* in that evaluation */
    const Expr *assumed[2]; /* a cache of fold_assume_unknowns */
} Folded;

static Folded *folded(const Expr *e) {
    return (Folded *)e;
}

static const Expr *intern(Folder *f, Expr e) {
    uint64_t key[5 + MOST_ARGS] = {e.kind, (uintptr_t)e.type, (uint64_t)e.value,
                                   (uint64_t)(e.value >> 64)};
    if (e.kind == EXPR_REAL)
        memcpy(&key[4], &e.real, sizeof e.real);
    else if (e.kind == EXPR_UNKNOWN)
        key[4] = (uintptr_t)e.name;
    else
        key[4] = e.kind == EXPR_MEMBER ? (uintptr_t)e.member : (uintptr_t)e.term;
    for (unsigned i = 0; i < e.count; i++)
        key[5 + i] = (uintptr_t)e.args[i];
    size_t size = (5 + e.count) * sizeof key[0];
    Folded *node = map_get_bytes(&f->interned, key, size);
    if (node)
        return &node->expr;
    node = ARENA_NEW(f->b.arena, Folded);
    node->expr = e;
    node->expr.args = node->args;
    node->has_cell = e.kind == EXPR_CELL;
    node->has_unknown = e.kind == EXPR_UNKNOWN;
    node->cell_mask = (uint64_t)node->has_cell << (e.value & 63);
    for (unsigned i = 0; i < e.count; i++) {
        node->args[i] = e.args[i];
        node->size += folded(e.args[i])->size;
        node->cell_mask |= folded(e.args[i])->cell_mask;
        node->has_cell |= folded(e.args[i])->has_cell;
        node->has_unknown |= folded(e.args[i])->has_unknown;
    }
    node->size = node->size < SMALL_TREE ? node->size + 1 : SMALL_TREE;
    map_put_bytes(f->b.arena, &f->interned, key, size, node);
    return &node->expr;
}

void fold_init(Folder *f, const Builder *b) {
    *f = (Folder){.b = *b};
    f->yes = intern(f, (Expr){.kind = EXPR_BOOL, .type = b->registry->boolean, .value = 1});
    f->no = intern(f, (Expr){.kind = EXPR_BOOL, .type = b->registry->boolean});
}

const Expr *fold_bool(const Folder *f, bool value) {
    return value ? f->yes : f->no;
}

const Expr *fold_int(Folder *f, Wide value) {
    bool is_small = value >= 0 && value < (Wide)COUNT_OF(f->small);
    if (is_small && f->small[value])
        return f->small[value];
    const Expr *e =
        intern(f, (Expr){.kind = EXPR_INT, .type = f->b.registry->integer, .value = value});
    if (is_small)
        f->small[value] = e;
    return e;
}

const Expr *fold_value(Folder *f, const Type *type, Value value) {
    if (value.kind == VALUE_UNKNOWN)
        return fold_unknown(f, "a value that cannot be computed", type);
    if (value.kind == VALUE_BOOL)
        return fold_bool(f, value.integer);
    if (value.kind == VALUE_REAL)
        return intern(f,
                      (Expr){.kind = EXPR_REAL, .type = f->b.registry->real, .real = value.real});
    if (type->kind != TYPE_ENUM && type->kind != TYPE_BITS && type->kind != TYPE_FLAGS)
        return fold_int(f, value.integer);
    return intern(f, (Expr){.kind = EXPR_INT, .type = type, .value = value.integer});
}

const Expr *fold_cell(Folder *f, size_t number, const char *name, const Type *type) {
    return intern(f, (Expr){.kind = EXPR_CELL, .type = type, .name = name, .value = (Wide)number});
}

const Expr *fold_unknown(Folder *f, const char *words, const Type *type) {
    return intern(f, (Expr){.kind = EXPR_UNKNOWN, .type = type, .name = words});
}

bool fold_is_literal(const Expr *e) {
    return e->kind == EXPR_BOOL || e->kind == EXPR_INT || e->kind == EXPR_REAL;
}

Value fold_literal_value(const Expr *e) {
    if (e->kind == EXPR_REAL)
        return value_real(e->real);
    return e->kind == EXPR_BOOL ? value_bool(e->value) : value_int(e->value);
}

bool fold_has_unknown(const Expr *e) {
    return folded(e)->has_unknown;
}

bool expr_is_comparison(const Expr *e) {
    return e->kind >= EXPR_EQ && e->kind <= EXPR_GE;
}

static const Expr *logical(Folder *f, ExprKind kind, unsigned count, const Expr *const *args) {
    return intern(f, (Expr){kind, count, args, .type = f->b.registry->boolean});
}

const Expr *fold_not(Folder *f, const Expr *a) {
    if (a->kind == EXPR_BOOL)
        return fold_bool(f, !a->value);
    return a->kind == EXPR_NOT ? a->args[0] : logical(f, EXPR_NOT, 1, &a);
}

static const Expr *junction(Folder *f, ExprKind kind, const Expr *a, const Expr *b) {
    const Expr *decisive = fold_bool(f, kind == EXPR_OR);
    bool opposite =
        (a->kind == EXPR_NOT && a->args[0] == b) || (b->kind == EXPR_NOT && b->args[0] == a);
    if (a == decisive || b == decisive || (opposite && !fold_has_unknown(a)))
        return decisive;
    if (a->kind == EXPR_BOOL || a == b)
        return b;
    if (b->kind == EXPR_BOOL || (a->kind == kind && (a->args[0] == b || a->args[1] == b)))
        return a;
    return logical(f, kind, 2, (const Expr *[]){a, b});
}

const Expr *fold_and(Folder *f, const Expr *a, const Expr *b) {
    return junction(f, EXPR_AND, a, b);
}

const Expr *fold_or(Folder *f, const Expr *a, const Expr *b) {
    return junction(f, EXPR_OR, a, b);
}

const Expr *fold_implies(Folder *f, const Expr *a, const Expr *b) {
    return fold_or(f, fold_not(f, a), b);
}

static const Expr *first_unknown(const Expr *e) {
    while (e->kind != EXPR_UNKNOWN) {
        unsigned i = 0;
        while (!fold_has_unknown(e->args[i]))
            i++;
        e = e->args[i];
    }
    return e;
}

/* Computes what has no cells, and keeps unknowns out of numbers. */
static const Expr *finish(Folder *f, Expr e) {
    const Expr *node = intern(f, e);
    if (folded(node)->has_unknown)
        return fold_unknown(f, first_unknown(node)->name, e.type);
    /* A quotient that a double would round stays as it is, for floor and ceil to be exact. */
    bool is_large = e.kind == EXPR_DIV && e.args[0]->value >> 52 > 0;
    if (folded(node)->has_cell || is_large || e.type->kind == TYPE_STRUCT || e.depth)
        return node;
    return fold_value(f, e.type, eval(&f->b, node, &(Valuation){0}));
}

static bool is_flags(const Type *type) {
    return type->kind == TYPE_FLAGS || type->kind == TYPE_BITS;
}

static const Type *wider(const Folder *f, const Expr *a, const Expr *b) {
    if (a->type->kind == TYPE_FLOAT || b->type->kind == TYPE_FLOAT)
        return f->b.registry->real;
    return f->b.registry->integer;
}

const Expr *fold_if(Folder *f, const Expr *condition, const Expr *a, const Expr *b) {
    if (condition->kind == EXPR_BOOL)
        return condition->value ? a : b;
    if (a == b)
        return a;
    if (a->type->kind == TYPE_BOOL)
        return fold_or(f, fold_and(f, condition, a), fold_and(f, fold_not(f, condition), b));
    const Type *type = a->type == b->type ? a->type : wider(f, a, b);
    if (is_flags(a->type) || is_flags(b->type))
        type = is_flags(a->type) ? a->type : b->type;
    return finish(f, (Expr){EXPR_IF, 3, (const Expr *[]){condition, a, b}, .type = type});
}

static bool is_int(const Expr *e, Wide value) {
    return e->kind == EXPR_INT && e->value == value;
}

static bool chooses_literal(const Expr *e) {
    return e->kind == EXPR_IF && (fold_is_literal(e->args[1]) || fold_is_literal(e->args[2]));
}

static const Expr *compare(Folder *f, ExprKind kind, const Expr *a, const Expr *b) {
    if (a == b && !fold_has_unknown(a))
        return fold_bool(f, kind == EXPR_EQ || kind == EXPR_LE || kind == EXPR_GE);
    if (a->kind == EXPR_INT && b->kind == EXPR_INT)
        return fold_bool(f, value_operate(kind, &(Value){VALUE_INT, .integer = a->value},
                                          &(Value){VALUE_INT, .integer = b->value})
                                .integer);
    if (a->type->kind == TYPE_BOOL)
        return kind == EXPR_EQ ? fold_if(f, a, b, fold_not(f, b))
                               : fold_if(f, a, fold_not(f, b), b);
    if (chooses_literal(a) && fold_is_literal(b))
        return fold_if(f, a->args[0], compare(f, kind, a->args[1], b),
                       compare(f, kind, a->args[2], b));
    if (chooses_literal(b) && fold_is_literal(a))
        return fold_if(f, b->args[0], compare(f, kind, a, b->args[1]),
                       compare(f, kind, a, b->args[2]));
    return finish(f, (Expr){kind, 2, (const Expr *[]){a, b}, .type = f->b.registry->boolean});
}

const Expr *fold_binary(Folder *f, ExprKind kind, const Expr *a, const Expr *b) {
    if (kind >= EXPR_EQ && kind <= EXPR_GE)
        return compare(f, kind, a, b);
    bool scales = kind == EXPR_MUL || kind == EXPR_BIT_AND;
    bool adds = kind == EXPR_ADD || kind == EXPR_BIT_OR;
    if (((scales || kind == EXPR_MOD) && is_int(a, 0)) || (scales && is_int(b, 0)) ||
        (kind == EXPR_MOD && (is_int(b, 1) || a == b)) || (kind == EXPR_SUB && a == b))
        return fold_has_unknown(a) ? a : fold_int(f, 0);
    if (((adds || kind == EXPR_SUB) && is_int(b, 0)) || (kind == EXPR_MUL && is_int(b, 1)))
        return a;
    if ((adds && is_int(a, 0)) || (kind == EXPR_MUL && is_int(a, 1)))
        return b;
    const Type *type = kind == EXPR_DIV ? f->b.registry->real : wider(f, a, b);
    if ((kind == EXPR_BIT_AND || kind == EXPR_BIT_OR) && (is_flags(a->type) || is_flags(b->type)))
        type = is_flags(a->type) ? a->type : b->type;
    if (type->kind == TYPE_BITS && type->flags)
        type = type->flags;
    return finish(f, (Expr){kind, 2, (const Expr *[]){a, b}, .type = type});
}

const Expr *fold_equals(Folder *f, const Expr *e, Wide value) {
    return fold_binary(f, EXPR_EQ, e, fold_int(f, value));
}

const Expr *fold_like(Folder *f, const Expr *like, const Expr *const *args) {
    switch (like->kind) {
    case EXPR_NOT:
        return fold_not(f, args[0]);
    case EXPR_AND:
    case EXPR_OR:
        return junction(f, like->kind, args[0], args[1]);
    case EXPR_IF:
        return fold_if(f, args[0], args[1], args[2]);
    case EXPR_APPLY:
    case EXPR_MEMBER:
    case EXPR_INDEX:
    case EXPR_NEGATE:
    case EXPR_BIT_NOT: {
        if (like->count > MOST_ARGS)
            return fold_unknown(f, "a term with too many arguments", like->type);
        Expr e = *like;
        e.args = args;
        return finish(f, e);
    }
    default:
        return fold_binary(f, like->kind, args[0], args[1]);
    }
}

static const Expr *rewrite(Folder *f, const Expr *e, Replace replace, void *user) {
    Folded *node = folded(e);
    if (node->visit == f->visit)
        return node->rewritten;
    const Expr *result = replace(user, e);
    if (!result) {
        const Expr *args[MOST_ARGS] = {e, e, e, e};
        bool changed = false;
        for (unsigned i = 0; i < e->count; i++) {
            args[i] = rewrite(f, e->args[i], replace, user);
            changed |= args[i] != e->args[i];
        }
        result = changed ? fold_like(f, e, args) : e;
    }
    node->visit = f->visit;
    node->rewritten = result;
    return result;
}

const Expr *fold_rewrite(Folder *f, const Expr *e, Replace replace, void *user) {
    f->visit++;
    return rewrite(f, e, replace, user);
}

static const Expr *replace_one(void *user, const Expr *part) {
    const Expr *const *pair = user;
    return part == pair[0] ? pair[1] : NULL;
}

const Expr *fold_substitute(Folder *f, const Expr *e, const Expr *from, const Expr *to) {
    const Expr *pair[] = {from, to};
    return fold_rewrite(f, e, replace_one, pair);
}

const Expr *fold_assume_unknowns(Folder *f, const Expr *e, bool hopeful) {
    const Expr **result = &folded(e)->assumed[hopeful];
    if (!fold_has_unknown(e) || *result)
        return *result ? *result : e;
    if (e->kind == EXPR_NOT)
        *result = fold_not(f, fold_assume_unknowns(f, e->args[0], !hopeful));
    else if (e->kind == EXPR_AND || e->kind == EXPR_OR)
        *result = junction(f, e->kind, fold_assume_unknowns(f, e->args[0], hopeful),
                           fold_assume_unknowns(f, e->args[1], hopeful));
    else
        *result = fold_bool(f, hopeful);
    return *result;
}

static Value evaluate(Folder *f, const Expr *e, const Valuation *valuation);

/* `e` with its operands computed. Only the evaluator knows what an operator means. */
static const Expr *with_operands(Folder *f, const Expr *e, const Valuation *valuation) {
    const Expr *args[MOST_ARGS] = {e, e, e, e};
    for (unsigned i = 0; i < e->count; i++) {
        const Expr *arg = e->args[i];
        bool is_exact_part = arg->kind == EXPR_DIV || arg->depth || arg->type->kind == TYPE_STRUCT;
        args[i] = is_exact_part ? with_operands(f, arg, valuation)
                                : fold_value(f, arg->type, evaluate(f, arg, valuation));
    }
    Expr copy = *e;
    copy.args = args;
    return intern(f, copy);
}

static Value evaluate_large(Folder *f, const Expr *e, const Valuation *valuation) {
    if (e->kind < EXPR_NOT || e->kind > EXPR_IF)
        return eval(&f->b, with_operands(f, e, valuation), valuation);
    Value first = evaluate(f, e->args[0], valuation);
    if (e->kind == EXPR_NOT || e->kind == EXPR_IF) {
        if (first.kind == VALUE_UNKNOWN)
            return first;
        return e->kind == EXPR_NOT ? value_bool(!first.integer)
                                   : evaluate(f, e->args[first.integer ? 1 : 2], valuation);
    }
    bool decisive = e->kind == EXPR_OR;
    if (first.kind == VALUE_BOOL && first.integer == decisive)
        return first;
    Value second = evaluate(f, e->args[1], valuation);
    return first.kind == VALUE_BOOL || second.integer == decisive ? second : first;
}

static Value evaluate(Folder *f, const Expr *e, const Valuation *valuation) {
    Folded *node = folded(e);
    if (node->size < SMALL_TREE)
        return eval(&f->b, e, valuation);
    if (node->evaluation != f->evaluation) {
        node->value = evaluate_large(f, e, valuation);
        node->evaluation = f->evaluation;
    }
    return node->value;
}

Value fold_eval(Folder *f, const Expr *e, const Value *cells) {
    f->evaluation++;
    return evaluate(f, e, &(Valuation){.cells = cells});
}

static void collect(Folder *f, const Expr *e, ExprKind kind, Exprs *parts) {
    if (folded(e)->visit == f->visit)
        return;
    folded(e)->visit = f->visit;
    if (e->kind == kind)
        VEC_PUSH(f->b.arena, parts, e);
    for (unsigned i = 0; i < e->count; i++)
        collect(f, e->args[i], kind, parts);
}

void fold_collect(Folder *f, const Expr *e, ExprKind kind, Exprs *parts) {
    f->visit++;
    collect(f, e, kind, parts);
}

static bool contains(Folder *f, const Expr *e, const Expr *part) {
    if (folded(e)->visit == f->visit || (folded(part)->cell_mask & ~folded(e)->cell_mask))
        return false;
    folded(e)->visit = f->visit;
    bool found = e == part;
    for (unsigned i = 0; i < e->count && !found; i++)
        found = contains(f, e->args[i], part);
    return found;
}

bool fold_contains(Folder *f, const Expr *e, const Expr *part) {
    f->visit++;
    return contains(f, e, part);
}
