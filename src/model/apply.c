/* The application of terms: the types of the built-in ones, and the choice among overloads. */
#include "base/text.h"
#include "model/terms.h"
#include "model/typing.h"

#include <stdlib.h>

#define BUILTIN(text, id)                                                                          \
    { .name = (text), .kind = TERM_BUILTIN, .builtin = BUILTIN_##id }
#define BUILTIN_ARRAY(text, id)                                                                    \
    { .name = (text), .kind = TERM_BUILTIN, .builtin = BUILTIN_##id, .depth = 1, .is_array = true }

/* Sorted by name. */
static const Term BUILTINS[] = {
    BUILTIN("abs", ABS),           BUILTIN("api", API),
    BUILTIN("bytes", BYTES),       BUILTIN("called", CALLED),
    BUILTIN_ARRAY("calls", CALLS), BUILTIN("ceil", CEIL),
    BUILTIN_ARRAY("chain", CHAIN), BUILTIN("chained", CHAINED),
    BUILTIN("count", COUNT),       BUILTIN("created", CREATED),
    BUILTIN("enabled", ENABLED),   BUILTIN("enclosing", ENCLOSING),
    BUILTIN("floor", FLOOR),       BUILTIN("format", FORMAT),
    BUILTIN("known", KNOWN),       BUILTIN("last", LAST),
    BUILTIN("limit", LIMIT),       BUILTIN("log2", LOG2),
    BUILTIN("made_by", MADE_BY),   BUILTIN("max", MAX),
    BUILTIN("min", MIN),           BUILTIN("order", ORDER),
    BUILTIN("parent", PARENT),     BUILTIN("popcount", POPCOUNT),
    BUILTIN("pow2", POW2),         BUILTIN("sizeof", SIZEOF),
    BUILTIN("stored", STORED),     BUILTIN("supported", SUPPORTED),
    BUILTIN("valid", VALID),
};

static int compare_name(const void *name, const void *term) {
    return strcmp(name, ((const Term *)term)->name);
}

const Term *term_builtin(const char *name) {
    return bsearch(name, BUILTINS, COUNT_OF(BUILTINS), sizeof(Term), compare_name);
}

const Type *handle_create_info(const Type *handle) {
    if (handle->creators.count == 0)
        return NULL;
    const Type *creator = handle->creators.items[0];
    for (size_t i = 0; i < creator->members.count; i++) {
        const Member *parameter = &creator->members.items[i];
        if (parameter->is_const && parameter->type->kind == TYPE_STRUCT &&
            type_member(parameter->type, "sType"))
            return parameter->type;
    }
    return creator;
}

/* An application under construction. */
typedef struct Call {
    const Builder *b;
    const Term *term;
    unsigned count;
    const Expr *const *args;
} Call;

static Expr *result(const Call *call, const Type *type, unsigned depth) {
    if (!type)
        return NULL;
    Expr *e = expr_node(call->b, EXPR_APPLY, type, call->count, call->args);
    e->term = call->term;
    e->name = call->term->name;
    e->depth = depth;
    return e;
}

static const Expr *truth_if(const Call *call, bool fits) {
    return fits ? result(call, call->b->registry->boolean, 0) : NULL;
}

static const Expr *integer_if(const Call *call, bool fits) {
    return fits ? result(call, call->b->registry->integer, 0) : NULL;
}

static bool names(const Expr *e, TypeKind kind) {
    return e->kind == EXPR_NAME && e->type->kind == kind;
}

static bool is_name(const Expr *e) {
    return e->kind == EXPR_NAME || e->type == &FAMILY_NAME;
}

static bool has_chain(const Expr *e) {
    return is_record(e) && (e->type == &FAMILY_STRUCT || type_member(e->type, "pNext"));
}

/* The default structure is left out, so that one thing has one formula. */
static const Expr *apply_created(Call call) {
    if (call.count > 2 || !is_of(call.args[0], TYPE_HANDLE))
        return NULL;
    const Type *info = handle_create_info(call.args[0]->type);
    if (call.count == 2) {
        if (call.args[1]->kind != EXPR_NAME || !type_is_record(call.args[1]->type))
            return NULL;
        call.count = call.args[1]->type == info ? 1 : 2;
        info = call.args[1]->type;
    }
    return result(&call, info, 1);
}

static const Expr *apply_capability(Call call) {
    const Registry *registry = call.b->registry;
    const Expr *name = call.args[0];
    bool is_limit = call.term->builtin == BUILTIN_LIMIT;
    if (name->kind != EXPR_NAME)
        return truth_if(&call, !is_limit && is_name(name));
    const Capability *capability =
        is_limit ? registry_property(registry, name->name) : registry_feature(registry, name->name);
    if (!capability)
        return truth_if(&call, !is_limit && registry_extension(registry, name->name));
    if (!str_equal(capability->name, name->name))
        name = expr_name(call.b, capability->name);
    call.args = &name;
    if (!is_limit)
        return truth_if(&call, true);
    const Member *member = capability->members.items[0];
    Expr *e = result(&call, member->type,
                     member->pointers + (member->extent[0] > 0) + (member->extent[1] > 0));
    if (e)
        e->member = member;
    return e;
}

static const Expr *apply_extreme(const Call *call) {
    bool integers = true;
    for (unsigned i = 0; i < call->count; i++) {
        if (!is_number(call->args[i]))
            return NULL;
        integers = integers && is_integer(call->args[i]);
    }
    return result(call, integers ? call->b->registry->integer : call->b->registry->real, 0);
}

static const Expr *apply_unary(const Call *call) {
    const Registry *registry = call->b->registry;
    const Expr *x = call->args[0];
    switch (call->term->builtin) {
    case BUILTIN_VALID:
        return truth_if(call, x->depth > 0 || is_record(x) || is_of(x, TYPE_HANDLE) ||
                                  is_of(x, TYPE_FUNCTION) || is_of(x, TYPE_EXTERNAL));
    case BUILTIN_CHAIN:
        return has_chain(x) ? result(call, registry_type(registry, "VkStructureType"), 1) : NULL;
    case BUILTIN_CALLS:
    case BUILTIN_LAST:
        return names(x, TYPE_COMMAND) ? result(call, x->type, 1) : NULL;
    case BUILTIN_CALLED:
        return truth_if(call, names(x, TYPE_COMMAND));
    case BUILTIN_ORDER:
        return integer_if(call, is_record(x) &&
                                    (x->type->kind == TYPE_COMMAND || x->type == &FAMILY_STRUCT));
    case BUILTIN_COUNT:
        return expr_length(call->b, x);
    case BUILTIN_ENABLED:
    case BUILTIN_SUPPORTED:
    case BUILTIN_LIMIT:
        return apply_capability(*call);
    case BUILTIN_API:
        return truth_if(call, is_name(x));
    case BUILTIN_FORMAT:
        return is_of(x, TYPE_ENUM) && str_equal(x->type->name, "VkFormat")
                   ? result(call, registry_type(registry, "VeFormatInfo"), 0)
                   : NULL;
    case BUILTIN_KNOWN:
        return truth_if(call, is_of(x, TYPE_ENUM) || is_mask(x));
    case BUILTIN_SIZEOF:
        return integer_if(call, x->kind == EXPR_NAME && x->type->size > 0 &&
                                    x->type->kind != TYPE_COMMAND);
    case BUILTIN_BYTES:
        return integer_if(call, is_of(x, TYPE_ENUM));
    case BUILTIN_ABS:
        return apply_extreme(call);
    case BUILTIN_FLOOR:
    case BUILTIN_CEIL:
    case BUILTIN_LOG2:
        return integer_if(call, is_number(x));
    case BUILTIN_POW2:
        return integer_if(call, is_integer(x));
    case BUILTIN_POPCOUNT:
        return integer_if(call, is_integer(x) || is_mask(x));
    default:
        return NULL;
    }
}

static const Expr *apply_binary(const Call *call) {
    const Expr *x = call->args[0];
    const Expr *y = call->args[1];
    switch (call->term->builtin) {
    case BUILTIN_MADE_BY:
        return truth_if(call, is_of(x, TYPE_HANDLE) && names(y, TYPE_COMMAND));
    case BUILTIN_PARENT:
        return is_of(x, TYPE_HANDLE) && names(y, TYPE_HANDLE) ? result(call, y->type, 0) : NULL;
    case BUILTIN_CHAINED:
        return has_chain(x) && names(y, TYPE_STRUCT) && type_member(y->type, "pNext")
                   ? result(call, y->type, 1)
                   : NULL;
    case BUILTIN_ENCLOSING:
        return is_record(x) && y->kind == EXPR_NAME && type_is_record(y->type)
                   ? result(call, y->type, 1)
                   : NULL;
    case BUILTIN_CALLS:
        return names(x, TYPE_COMMAND) && is_of(y, TYPE_HANDLE) ? result(call, x->type, 1) : NULL;
    default:
        return NULL;
    }
}

static const Expr *apply_builtin(const Call *call) {
    const Expr *const *args = call->args;
    if (call->count == 0)
        return NULL;
    switch (call->term->builtin) {
    case BUILTIN_CREATED:
        return apply_created(*call);
    case BUILTIN_MIN:
    case BUILTIN_MAX:
        return call->count >= 2 ? apply_extreme(call) : NULL;
    case BUILTIN_STORED:
        return call->count == 3 && is_of(args[0], TYPE_HANDLE) && is_integer(args[1]) &&
                       args[2]->kind == EXPR_NAME && args[2]->type->size > 0
                   ? result(call, args[2]->type, 0)
                   : NULL;
    default:
        return call->count == 1 ? apply_unary(call) : call->count == 2 ? apply_binary(call) : NULL;
    }
}

static bool accepts(const Expr *parameter, const Expr *arg) {
    const Type *type = parameter->type;
    if (type == &FAMILY_NAME)
        return is_name(arg);
    if (parameter->depth > 0) {
        Expr element = {.kind = EXPR_VARIABLE, .type = arg->type};
        Expr wanted = {.kind = EXPR_VARIABLE, .type = type};
        return arg->depth == parameter->depth && accepts(&wanted, &element);
    }
    if (type_is_record(type))
        return is_record(arg) && (type == &FAMILY_STRUCT || type == arg->type);
    if (type->kind == TYPE_INT)
        return is_integer(arg);
    if (type_is_mask(type) && !is_mask(arg) && arg->kind != EXPR_INT)
        return false;
    return expr_comparable(parameter, arg);
}

/* Arguments for `flags`, and those for `enum`, must agree with each other: that is what makes
 * includes(usage, VK_IMAGE_CREATE_ALIAS_BIT) ill-typed. */
static bool family_agrees(const Call *call, unsigned position) {
    const Expr *const *parameters = call->term->parameters.items;
    const Type *family = parameters[position]->type;
    if (family != &FAMILY_FLAGS && family != &FAMILY_ENUM)
        return true;
    for (unsigned i = 0; i < position; i++) {
        Expr x = {.kind = call->args[i]->kind, .type = call->args[i]->type};
        Expr y = {.kind = call->args[position]->kind, .type = call->args[position]->type};
        if (parameters[i]->type == family && !expr_comparable(&x, &y))
            return false;
    }
    return true;
}

/* -1 where the arguments do not fit; more for a closer fit. */
static int fitness(const Call *call) {
    if (call->term->parameters.count != call->count)
        return -1;
    int score = 0;
    for (unsigned i = 0; i < call->count; i++) {
        const Expr *parameter = call->term->parameters.items[i];
        if (!accepts(parameter, call->args[i]) || !family_agrees(call, i))
            return -1;
        score += 2 * (parameter->type == call->args[i]->type) + !type_is_family(parameter->type);
    }
    return score;
}

/* A result in a family has the type of the first argument in that family. */
static const Expr *apply_declared(const Call *call) {
    const Term *term = call->term;
    if (type_is_family(term->type))
        for (unsigned i = 0; i < call->count; i++)
            if (term->parameters.items[i]->type == term->type &&
                call->args[i]->type->kind != TYPE_INT && call->args[i]->kind != EXPR_NULL)
                return result(call, call->args[i]->type, term->depth);
    return result(call, term->type, term->depth);
}

const Expr *expr_apply_term(const Builder *b, const Term *term, unsigned count,
                            const Expr *const *args) {
    Call call = {b, term, count, args};
    if (term->kind == TERM_BUILTIN)
        return apply_builtin(&call);
    return fitness(&call) >= 0 ? apply_declared(&call) : NULL;
}

const Expr *expr_apply(const Builder *b, const char *term, unsigned count,
                       const Expr *const *args) {
    for (unsigned i = 0; i < count; i++)
        if (!args[i])
            return NULL;
    Call best = {b, term_builtin(term), count, args};
    const Expr *builtin = best.term ? apply_builtin(&best) : NULL;
    const TermList *overloads = builtin || !b->terms ? NULL : terms_named(b->terms, term);
    if (!overloads)
        return builtin;
    int best_score = -1;
    for (size_t i = 0; i < overloads->count; i++) {
        Call call = {b, overloads->items[i], count, args};
        int score = fitness(&call);
        if (score > best_score) {
            best = call;
            best_score = score;
        }
    }
    return best_score >= 0 ? apply_declared(&best) : NULL;
}

const Expr *term_expand(const Builder *b, const Expr *application) {
    const Term *term = application->term;
    if (!term->body)
        return NULL;
    return expr_substitute_all(b, term->body, application->count, term->parameters.items,
                               application->args);
}
