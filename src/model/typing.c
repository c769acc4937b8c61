/* The operators and their types. The rules are strict, because they choose between the readings of
 * a sentence, but they admit the liberties that the specification takes. */
#include "model/typing.h"

#include "base/text.h"

const Type FAMILY_FLAGS = {.name = "flags", .kind = TYPE_FLAGS, .size = 8};
const Type FAMILY_ENUM = {.name = "enum", .kind = TYPE_ENUM, .size = 4, .is_signed = true};
const Type FAMILY_HANDLE = {.name = "handle", .kind = TYPE_HANDLE, .size = 8};
const Type FAMILY_STRUCT = {.name = "struct", .kind = TYPE_STRUCT};
const Type FAMILY_NAME = {.name = "name", .kind = TYPE_VOID};
const Type TYPE_OF_NULL = {.name = "NULL", .kind = TYPE_VOID};

static const Type *const FAMILIES[] = {&FAMILY_FLAGS, &FAMILY_ENUM, &FAMILY_HANDLE, &FAMILY_STRUCT,
                                       &FAMILY_NAME};

const char *name_before_promotion(const Registry *registry, const char *name) {
    static const char *const tags[] = {"KHR", "EXT"};
    for (size_t i = 0; i < COUNT_OF(tags); i++) {
        char tagged[256];
        snprintf(tagged, sizeof tagged, "%s%s%s", name, str_starts(name, "VK_") ? "_" : "",
                 tags[i]);
        const Type *type = registry_type(registry, tagged);
        const Constant *constant = registry_constant(registry, tagged);
        if (type || constant)
            return type ? type->name : constant->name;
    }
    return name;
}

const Type *type_named(const Registry *registry, const char *name) {
    if (str_equal(name, "bool"))
        return registry->boolean;
    if (str_equal(name, "int"))
        return registry->integer;
    if (str_equal(name, "real"))
        return registry->real;
    for (size_t i = 0; i < COUNT_OF(FAMILIES); i++)
        if (str_equal(name, FAMILIES[i]->name))
            return FAMILIES[i];
    const Type *type = registry_type(registry, name);
    return type ? type : registry_type(registry, name_before_promotion(registry, name));
}

bool type_is_family(const Type *type) {
    for (size_t i = 0; i < COUNT_OF(FAMILIES); i++)
        if (type == FAMILIES[i])
            return true;
    return false;
}

bool expr_is_bool(const Expr *e) {
    return is_of(e, TYPE_BOOL);
}

/* One bit may serve as a number, as `samples` does, but of the named bits only counts are meant
 * that way. */
bool is_integer(const Expr *e) {
    if (is_of(e, TYPE_BITS))
        return e->kind != EXPR_CONSTANT || strstr(e->type->name, "Count");
    return is_of(e, TYPE_INT);
}

bool is_number(const Expr *e) {
    return is_integer(e) || is_of(e, TYPE_FLOAT);
}

bool is_record(const Expr *e) {
    return type_is_record(e->type) && (is_value(e) || (e->depth == 1 && !expr_is_array(e)));
}

static bool is_literal(const Expr *e) {
    return e->kind == EXPR_INT && e->type->kind == TYPE_INT;
}

static bool is_second_edition(const char *suffix) {
    return suffix[strlen(str_starts(suffix, "FlagBits") ? "FlagBits" : "Flags")] == '2';
}

/* VkAccessFlags2 extends VkAccessFlags, and rules name the bits of either for both. */
static bool masks_agree(const Type *x, const Type *y) {
    if (x == y || x->bits == y || y->bits == x || x == &FAMILY_FLAGS || y == &FAMILY_FLAGS)
        return true;
    const char *x_suffix = strstr(x->name, "Flag");
    const char *y_suffix = strstr(y->name, "Flag");
    if (!x_suffix || !y_suffix || x_suffix - x->name != y_suffix - y->name ||
        !x_suffix[strlen("Flag")] || !y_suffix[strlen("Flag")])
        return false;
    return memcmp(x->name, y->name, (size_t)(x_suffix - x->name)) == 0 &&
           is_second_edition(x_suffix) != is_second_edition(y_suffix);
}

static bool may_be_null(const Expr *e) {
    if (e->depth > 0)
        return true;
    if (!is_value(e))
        return false;
    switch (e->type->kind) {
    case TYPE_VOID:
    case TYPE_HANDLE:
    case TYPE_FUNCTION:
    case TYPE_EXTERNAL:
    case TYPE_COMMAND:
        return true;
    case TYPE_INT: /* handles of any type, and device addresses */
        return e->type->size == sizeof(uint64_t) && e->kind != EXPR_CONSTANT;
    case TYPE_STRUCT:
    case TYPE_UNION:
        return e->kind != EXPR_MEMBER && e->kind != EXPR_THIS;
    default:
        return false;
    }
}

static bool matches_literal(const Expr *e, const Expr *literal) {
    TypeKind kind = e->type->kind;
    if (e->depth > 0 || kind == TYPE_HANDLE)
        return literal->value == 0 && may_be_null(e);
    return is_value(e) && (type_is_mask(e->type) || kind == TYPE_ENUM || kind == TYPE_EXTERNAL);
}

bool expr_comparable(const Expr *x, const Expr *y) {
    if (x->type == &TYPE_OF_NULL || y->type == &TYPE_OF_NULL)
        return may_be_null(x) && may_be_null(y);
    if (is_mask(x) && is_mask(y))
        return masks_agree(x->type, y->type);
    if (is_number(x) && is_number(y))
        return true;
    if (is_literal(x) || is_literal(y))
        return is_literal(x) ? matches_literal(y, x) : matches_literal(x, y);
    if (x->depth != y->depth || x->type->kind != y->type->kind)
        return false;
    if (x->depth == 0 && (!is_value(x) || !is_value(y) || x->type->kind == TYPE_VOID))
        return false;
    return x->type == y->type || type_is_family(x->type) || type_is_family(y->type);
}

static bool is_ordered(const Expr *e) {
    return is_number(e) || is_mask(e) || is_of(e, TYPE_ENUM);
}

/* The type that holds both of two comparable values. */
static const Type *common_type(const Builder *b, const Expr *x, const Expr *y) {
    if (x->type == y->type || y->type == &TYPE_OF_NULL)
        return x->type;
    if (x->type == &TYPE_OF_NULL)
        return y->type;
    if (is_of(x, TYPE_FLOAT) || is_of(y, TYPE_FLOAT))
        return b->registry->real;
    if (is_of(x, TYPE_INT) && is_of(y, TYPE_INT))
        return b->registry->integer;
    if (is_literal(x) || type_is_family(x->type))
        return is_literal(y) ? x->type : y->type;
    if (is_literal(y) || type_is_family(y->type))
        return x->type;
    if (is_of(x, TYPE_INT) || is_of(y, TYPE_INT))
        return b->registry->integer;
    if (x->type->size != y->type->size)
        return x->type->size > y->type->size ? x->type : y->type;
    return x->type->kind == TYPE_FLAGS ? x->type : y->type;
}

static const Type *set_type(const Type *type) {
    return type->kind == TYPE_BITS && type->flags ? type->flags : type;
}

static const Type *bitwise_type(const Builder *b, const Expr *x, const Expr *y) {
    bool fits = (is_mask(x) || is_integer(x)) && (is_mask(y) || is_integer(y));
    return fits && expr_comparable(x, y) ? set_type(common_type(b, x, y)) : NULL;
}

static const Type *arithmetic_type(const Builder *b, const Expr *x, const Expr *y) {
    if (!is_number(x) || !is_number(y))
        return NULL;
    return is_integer(x) && is_integer(y) ? b->registry->integer : b->registry->real;
}

static const Type *unary_type(const Builder *b, ExprKind kind, const Expr *x) {
    switch (kind) {
    case EXPR_NOT:
        return expr_is_bool(x) ? x->type : NULL;
    case EXPR_NEGATE:
        return arithmetic_type(b, x, x);
    case EXPR_BIT_NOT:
        if (is_mask(x))
            return set_type(x->type);
        return is_integer(x) ? b->registry->integer : NULL;
    case EXPR_BITS:
        if (is_mask(x))
            return x->type->bits ? x->type->bits : x->type;
        return is_integer(x) ? b->registry->integer : NULL;
    default:
        return NULL;
    }
}

static const Type *binary_type(const Builder *b, ExprKind kind, const Expr *x, const Expr *y) {
    const Registry *registry = b->registry;
    switch (kind) {
    case EXPR_IMPLIES:
        return expr_is_bool(x) && expr_is_bool(y) ? registry->boolean : NULL;
    case EXPR_EQ:
    case EXPR_NE:
        return expr_comparable(x, y) ? registry->boolean : NULL;
    case EXPR_LT:
    case EXPR_LE:
    case EXPR_GT:
    case EXPR_GE:
        return is_ordered(x) && is_ordered(y) && expr_comparable(x, y) ? registry->boolean : NULL;
    case EXPR_ADD:
    case EXPR_SUB:
    case EXPR_MUL:
        return arithmetic_type(b, x, y);
    case EXPR_DIV:
        return arithmetic_type(b, x, y) ? registry->real : NULL;
    case EXPR_MOD: /* a host address has an alignment too */
        return (is_integer(x) || (x->depth == 1 && x->type->kind == TYPE_VOID)) && is_integer(y)
                   ? registry->integer
                   : NULL;
    case EXPR_BIT_AND:
    case EXPR_BIT_OR:
        return bitwise_type(b, x, y);
    case EXPR_RANGE:
        return is_integer(x) && is_integer(y) ? registry->integer : NULL;
    default:
        return NULL;
    }
}

static const Type *binder_type(const Builder *b, ExprKind kind, const Expr *const *args) {
    if (args[0]->kind != EXPR_VARIABLE || args[1]->kind < EXPR_RANGE)
        return NULL;
    if (kind == EXPR_SUM)
        return arithmetic_type(b, args[2], args[2]);
    if (!expr_is_bool(args[2]))
        return NULL;
    return kind == EXPR_LATEST ? b->registry->integer : b->registry->boolean;
}

static const Expr *make_index(const Builder *b, const Expr *const *args) {
    const Expr *array = args[0];
    if (array->depth == 0 || (array->depth == 1 && array->type->kind == TYPE_VOID) ||
        !is_integer(args[1]))
        return NULL;
    Expr *e = expr_node(b, EXPR_INDEX, array->type, 2, args);
    e->depth = array->depth - 1;
    e->member = array->member;
    return e;
}

static const Expr *make_choice(const Builder *b, const Expr *const *args) {
    const Expr *x = args[1];
    const Expr *y = args[2];
    bool records = is_record(x) && is_record(y) && x->type == y->type;
    if (!expr_is_bool(args[0]) || !(records || expr_comparable(x, y)))
        return NULL;
    Expr *e = expr_node(b, EXPR_IF, common_type(b, x, y), 3, args);
    e->depth = x->depth > y->depth ? x->depth : y->depth;
    return e;
}

const Expr *expr_make(const Builder *b, ExprKind kind, unsigned count, const Expr *const *args) {
    for (unsigned i = 0; i < count; i++)
        if (!args[i])
            return NULL;
    const Type *type = NULL;
    if (kind == EXPR_AND || kind == EXPR_OR) {
        for (unsigned i = 0; i < count; i++)
            if (!expr_is_bool(args[i]))
                return NULL;
        if (count < 2)
            return count ? args[0] : expr_bool(b, kind == EXPR_AND);
        type = b->registry->boolean;
    } else if (kind == EXPR_INDEX) {
        return count == 2 ? make_index(b, args) : NULL;
    } else if (kind == EXPR_IF) {
        return count == 3 ? make_choice(b, args) : NULL;
    } else if (kind >= EXPR_ALL && kind <= EXPR_LATEST) {
        type = count == 3 ? binder_type(b, kind, args) : NULL;
    } else if (count == 1) {
        type = unary_type(b, kind, args[0]);
    } else if (count == 2) {
        type = binary_type(b, kind, args[0], args[1]);
    }
    return type ? expr_node(b, kind, type, count, args) : NULL;
}

const Expr *expr_unary(const Builder *b, ExprKind kind, const Expr *a) {
    return expr_make(b, kind, 1, &a);
}

const Expr *expr_binary(const Builder *b, ExprKind kind, const Expr *left, const Expr *right) {
    return expr_make(b, kind, 2, (const Expr *[]){left, right});
}

const Expr *expr_ternary(const Builder *b, ExprKind kind, const Expr *x, const Expr *y,
                         const Expr *z) {
    return expr_make(b, kind, 3, (const Expr *[]){x, y, z});
}
