/* Numbers, flags, handles and formulas as C. */
#include "gen/writer.h"

#include <stdlib.h>

static const char *constant_name(Writer *w, const Constant *constant) {
    return header_constant_name(w->e->unit, constant, w->e->arena);
}

static const char *integer(Arena *arena, Wide value) {
    static const struct {
        Wide value;
        const char *name;
    } named[] = {{UINT32_MAX, "UINT32_MAX"}, {UINT64_MAX, "UINT64_MAX"}, {INT32_MAX, "INT32_MAX"},
                 {INT32_MIN, "INT32_MIN"},   {INT64_MAX, "INT64_MAX"},   {INT64_MIN, "INT64_MIN"}};
    for (size_t i = 0; i < COUNT_OF(named); i++)
        if (value == named[i].value)
            return named[i].name;
    if (value > UINT64_MAX || value < INT64_MIN)
        return arena_printf(arena, "((VeInt)%s * 0x100000000 + %s)", integer(arena, value >> 32),
                            integer(arena, value & UINT32_MAX));
    if (value >= 1 << 24)
        return arena_printf(arena, "0x%llx%s", (unsigned long long)value,
                            value > INT32_MAX ? "u" : "");
    return arena_strdup(arena, wide_text(value).digits);
}

static const char *real(Arena *arena, double value, bool single) {
    const char *text = NULL;
    for (int digits = 6; digits <= 17; digits++) {
        text = arena_printf(arena, "%.*g", digits, value);
        if (single ? strtof(text, NULL) == (float)value : strtod(text, NULL) == value)
            break;
    }
    return arena_printf(arena, "%s%s%s", text, strpbrk(text, ".e") ? "" : ".0", single ? "f" : "");
}

static const char *flags(Writer *w, const Type *type, uint64_t value) {
    Text text = {0};
    uint64_t unnamed = 0;
    for (; value; value &= value - 1) {
        const Constant *bit = type_constant(type, value & -value);
        if (bit)
            text_printf(&text, "%s%s", text.length ? " | " : "", constant_name(w, bit));
        else
            unnamed |= value & -value;
    }
    if (unnamed)
        text_printf(&text, "%s0x%llxu", text.length ? " | " : "", (unsigned long long)unnamed);
    return text.length ? text_finish(&text, w->e->arena) : "0";
}

const char *emit_literal(Writer *w, const Type *type, Value value) {
    Arena *arena = w->e->arena;
    if (value.kind == VALUE_REAL || type->kind == TYPE_FLOAT)
        return real(arena, value.kind == VALUE_REAL ? value.real : (double)value.integer,
                    type->size == sizeof(float));
    if (type->kind == TYPE_BOOL)
        return value.integer ? "true" : "false";
    if (type->kind == TYPE_HANDLE) {
        const Object *object = world_object(w->e->world, value.integer);
        if (value.integer == HANDLE_BAD)
            return arena_printf(arena, "VE_BAD_HANDLE(%s)", writer_type(w, type));
        return object ? writer_object(w, object) : "VK_NULL_HANDLE";
    }
    if (str_equal(type->name, "VkBool32") && (value.integer == 0 || value.integer == 1))
        return value.integer ? "VK_TRUE" : "VK_FALSE";
    if (type->kind == TYPE_INT)
        return integer(arena, value.integer);
    const Constant *constant = type_constant(type, value.integer);
    if (constant && (value.integer || type->kind != TYPE_FLAGS))
        return constant_name(w, constant);
    if (type->kind == TYPE_FLAGS)
        return flags(w, type, (uint64_t)value.integer);
    return arena_printf(arena, "(%s)%s", writer_type(w, type), integer(arena, value.integer));
}

static const char *limit_code(Writer *w, const Cell *cell) {
    Arena *arena = w->e->arena;
    const Question *question = &cell->question;
    const Capability *property = registry_property(w->e->world->registry, question->subject);
    const Member *member = property->members.items[0];
    if (str_equal(member->owner->name, "VkPhysicalDeviceLimits"))
        return arena_printf(arena, "ve_limits()->%s%s",
                            header_member_name(w->e->unit, member, arena, &w->conditions),
                            question->suffix);
    strings_add_new(arena, &w->e->listing->asked_properties, property->name);
    const char *type = writer_type(w, member->type);
    if (member->extent[0])
        return arena_printf(arena, "(&VE_PROPERTY(%s, %s))%s", type, property->name,
                            question->suffix);
    return arena_printf(arena, "VE_PROPERTY(%s, %s)%s", type, property->name, question->suffix);
}

static const char *question_code(Writer *w, const Cell *cell) {
    Arena *arena = w->e->arena;
    const Question *question = &cell->question;
    w->references++;
    if (!question->term)
        return arena_printf(arena, "VE_HAS_VERSION(%s)", question->subject);
    if (expr_is_builtin(question->term, BUILTIN_LIMIT))
        return limit_code(w, cell);
    if (expr_is_builtin(question->term, BUILTIN_SUPPORTED)) {
        strings_add_new(arena, &w->e->listing->asked_features, question->subject);
        return arena_printf(arena, "ve_supported(\"%s\")", question->subject);
    }
    Text text = {0};
    for (const char *at = question->term->term->code; *at; at++) {
        size_t n = *at == '$' ? (size_t)(at[1] - '1') : SIZE_MAX;
        if (n < question->args.count && at++) {
            const Type *type = question->term->term->parameters.items[n]->type;
            text_add(&text, emit_value(w, type->size ? type : question->term->args[n]->type,
                                       question->args.items[n]));
        } else {
            text_add_char(&text, *at);
        }
    }
    text_add(&text, question->suffix);
    return text_finish(&text, arena);
}

static const char *operator_text(ExprKind kind) {
    static const char *const texts[] = {
        [EXPR_AND] = "&&",  [EXPR_OR] = "||", [EXPR_EQ] = "==", [EXPR_NE] = "!=",
        [EXPR_LT] = "<",    [EXPR_LE] = "<=", [EXPR_GT] = ">",  [EXPR_GE] = ">=",
        [EXPR_ADD] = "+",   [EXPR_SUB] = "-", [EXPR_MUL] = "*", [EXPR_BIT_AND] = "&",
        [EXPR_BIT_OR] = "|"};
    return kind < COUNT_OF(texts) ? texts[kind] : NULL;
}

static const char *operand(Writer *w, const Expr *e, const Expr *parent, bool widen) {
    const char *text = emit_formula(w, e);
    bool is_primary =
        !e->count || e->kind == EXPR_APPLY || e->kind == EXPR_NOT || e->kind == EXPR_MOD;
    bool binds = parent->kind == EXPR_AND || parent->kind == EXPR_OR
                     ? e->kind == parent->kind || expr_is_comparison(e)
                 : expr_is_comparison(parent)
                     ? e->kind >= EXPR_ADD && e->kind <= EXPR_MUL
                     : e->kind == EXPR_MUL && parent->kind >= EXPR_ADD && parent->kind <= EXPR_MUL;
    if (!is_primary && !binds)
        return arena_printf(w->e->arena, "(%s)", text);
    bool is_narrow =
        e->kind == EXPR_CELL && e->type->kind != TYPE_FLOAT && e->type->kind != TYPE_BOOL;
    return widen && is_narrow ? arena_printf(w->e->arena, "(VeInt)%s", text) : text;
}

static const char *application(Writer *w, const Expr *e) {
    Arena *arena = w->e->arena;
    const Expr *x = e->args[0];
    Builtin builtin = e->term->builtin;
    if (builtin < BUILTIN_MIN) {
        writer_fail(w, "it needs a table of the registry for a value that the device decides");
        return "0";
    }
    if ((builtin == BUILTIN_FLOOR || builtin == BUILTIN_CEIL) && x->kind == EXPR_DIV &&
        x->args[0]->type->kind != TYPE_FLOAT && x->args[1]->type->kind != TYPE_FLOAT)
        return arena_printf(arena, "ve_divide_%s(%s, %s)", e->name, emit_formula(w, x->args[0]),
                            emit_formula(w, x->args[1]));
    const char *real_suffix = e->type->kind == TYPE_FLOAT ? "_real" : "";
    if (e->count == 2)
        return arena_printf(arena, "ve_%s_of%s(%s, %s)", e->name, real_suffix, emit_formula(w, x),
                            emit_formula(w, e->args[1]));
    return arena_printf(arena, "ve_%s_of%s(%s)", e->name, real_suffix, emit_formula(w, x));
}

/* A literal takes the names of what it is compared with. */
static const char *other_operand(Writer *w, const Expr *e, const Expr *beside, const Expr *parent,
                                 bool widen) {
    TypeKind kind = beside->type->kind;
    if (e->kind != EXPR_INT || (kind != TYPE_FLAGS && kind != TYPE_ENUM))
        return operand(w, e, parent, widen);
    const char *text = emit_literal(w, beside->type, fold_literal_value(e));
    return strchr(text, '|') ? arena_printf(w->e->arena, "(%s)", text) : text;
}

const char *emit_formula(Writer *w, const Expr *e) {
    Arena *arena = w->e->arena;
    if (fold_is_literal(e))
        return emit_literal(w, e->type, fold_literal_value(e));
    if (e->kind == EXPR_CELL)
        return question_code(w, world_cell(w->e->world, e));
    if (e->kind == EXPR_APPLY)
        return application(w, e);
    if (e->count == 1 && e->kind != EXPR_MEMBER) {
        const char *sign = e->kind == EXPR_NOT ? "!" : e->kind == EXPR_NEGATE ? "-" : "~(uint64_t)";
        return arena_printf(arena, "%s%s", sign, operand(w, e->args[0], e, e->kind == EXPR_NEGATE));
    }
    if (e->kind == EXPR_IF)
        return arena_printf(arena, "%s ? %s : %s", operand(w, e->args[0], e, false),
                            operand(w, e->args[1], e, true), operand(w, e->args[2], e, true));
    if (e->kind == EXPR_MOD || e->kind == EXPR_DIV)
        return arena_printf(arena,
                            e->kind == EXPR_MOD ? "ve_remainder(%s, %s)" : "(double)(%s) / (%s)",
                            emit_formula(w, e->args[0]), emit_formula(w, e->args[1]));
    if (!operator_text(e->kind)) {
        writer_fail(w, "it needs a table of the registry for a value that the device decides");
        return "0";
    }
    /* Arithmetic must not wrap, and a comparison must not mix signs. */
    const Expr *right = e->args[1];
    bool is_small = right->kind == EXPR_INT && right->value > 0 && right->value < INT32_MAX;
    bool widen =
        (e->kind >= EXPR_ADD && e->kind <= EXPR_MUL) || (expr_is_comparison(e) && !is_small);
    const char *left_text = other_operand(w, e->args[0], right, e, widen);
    return arena_printf(arena, "%s %s %s", left_text, operator_text(e->kind),
                        other_operand(w, right, e->args[0], e, widen));
}

const char *emit_value(Writer *w, const Type *type, const Expr *e) {
    const Case *c = w->e->c;
    const Pick *pick = e->kind == EXPR_CELL ? c->picked[(size_t)e->value] : NULL;
    if (pick)
        return writer_pick(w, pick);
    e = case_residue(c, e);
    if (fold_is_literal(e) || type->kind == TYPE_HANDLE)
        return emit_literal(w, type, case_value(c, e));
    const char *text = emit_formula(w, e);
    if (!type->size || (e->kind == EXPR_CELL && (e->type == type || (e->type->size <= type->size &&
                                                                     type->kind == TYPE_INT))))
        return text;
    return arena_printf(w->e->arena, e->count && e->kind != EXPR_APPLY ? "(%s)(%s)" : "(%s)%s",
                        writer_type(w, type), text);
}

static const Expr *in_words(const Case *c, const Expr *e, const Type *beside) {
    World *world = c->problem->world;
    Builder b = world->folder.b;
    b.arena = c->arena;
    const Constant *constant = e->kind == EXPR_INT && beside && beside->kind != TYPE_INT
                                   ? type_constant(beside, e->value)
                                   : NULL;
    if (constant && (e->value || beside->kind == TYPE_ENUM))
        return expr_constant(&b, constant);
    if (e->kind == EXPR_INT)
        return expr_int(&b, e->value);
    if (e->kind == EXPR_CELL) {
        const Cell *cell = world_cell(world, e);
        const Question *question = &cell->question;
        Text name = {0};
        text_add(&name, question->args.count ? question->subject : cell->name);
        for (size_t i = 0; i < question->args.count; i++) {
            const Expr *arg = question->args.items[i];
            const Type *type = question->term->args[i]->type;
            const Object *object =
                type->kind == TYPE_HANDLE ? world_object(world, case_value(c, arg).integer) : NULL;
            bool picked = arg->kind == EXPR_CELL && c->picked[(size_t)arg->value];
            text_printf(&name, "%s%s", i ? ", " : "(",
                        object ? object->name
                        : picked
                            ? "some value"
                            : formula_string(c->arena, in_words(c, case_residue(c, arg), type)));
        }
        if (question->args.count)
            text_printf(&name, ")%s", question->suffix);
        return expr_variable(&b, text_finish(&name, c->arena), e->type);
    }
    const Expr **args = ARENA_ARRAY(c->arena, const Expr *, e->count);
    for (unsigned i = 0; i < e->count; i++)
        args[i] = in_words(c, e->args[i], e->count == 2 ? e->args[!i]->type : NULL);
    return e->count ? expr_with_args(&b, e, args) : e;
}

const char *describe_formula(const Case *c, const Expr *e) {
    return formula_string(c->arena, in_words(c, e, NULL));
}
