/* Grounds the application of a term: what the calls of a world say about objects and history. */
#include "gen/symbol.h"

enum { MOST_PARAMETERS = 12 };

typedef struct Candidate {
    const Expr *guard;
    const Object *object;
} Candidate;

typedef VEC(Candidate) Candidates;

static void list_ids(Grounder g, const Expr *handle, Exprs *ids) {
    if (handle->kind == EXPR_IF) {
        list_ids(g, handle->args[1], ids);
        list_ids(g, handle->args[2], ids);
    } else if (handle->kind == EXPR_CELL) {
        const Exprs *domain = &world_cell(g.world, handle)->domain;
        for (size_t i = 0; i < domain->count; i++)
            list_ids(g, domain->items[i], ids);
    } else if (handle->kind == EXPR_INT) {
        for (size_t i = 0; i < ids->count; i++)
            if (ids->items[i] == handle)
                return;
        VEC_PUSH(g.world->arena, ids, handle);
    }
}

/* The objects that a handle may name. */
static Candidates candidates(Grounder g, Symbol handle) {
    Exprs ids = {0};
    Candidates list = {0};
    if (handle.kind == SYMBOL_VALUE)
        list_ids(g, handle.value, &ids);
    for (size_t i = 0; i < ids.count; i++) {
        const Object *object = world_object(g.world, ids.items[i]->value);
        const Expr *named = fold_binary(g.f, EXPR_EQ, handle.value, ids.items[i]);
        if (object)
            VEC_PUSH(g.world->arena, &list,
                     (Candidate){fold_and(g.f, handle.defined, named), object});
    }
    return list;
}

Node *object_info(const Object *object) {
    const Node *call = object->steps.count ? object->steps.items[0]->args : NULL;
    for (size_t i = 0; call && i < call->children.count; i++) {
        const Node *argument = call->children.items[i];
        if (argument->kind == NODE_POINTER && argument->children.count &&
            argument->type->kind == TYPE_STRUCT)
            return argument->children.items[0];
    }
    return NULL;
}

static Symbol ground_created(Grounder g, const Expr *e, Symbol handle) {
    Candidates objects = candidates(g, handle);
    NodeOptions infos = {0};
    for (size_t i = 0; i < objects.count; i++) {
        const Object *object = objects.items[i].object;
        if (!object->steps.count)
            return symbol_unknown(g, "how the runtime creates its objects", e->type);
        Node *info =
            e->type->kind == TYPE_COMMAND ? object->steps.items[0]->args : object_info(object);
        if (info && (e->count == 1 || info->type == e->type))
            symbol_add(g, &infos, objects.items[i].guard, info);
    }
    return symbol_of(g, infos, NULL);
}

/* The argument of the creating call, or the member of its create info, that has the type. */
static Node *named_at_creation(const Object *object, const Type *type) {
    const Node *places[] = {object->steps.items[0]->args, object_info(object)};
    for (size_t i = 0; i < COUNT_OF(places) && places[i]; i++)
        for (size_t j = 0; j < places[i]->children.count; j++) {
            Node *node = places[i]->children.items[j];
            if (node->kind == NODE_HANDLE && node->type == type)
                return node;
        }
    return NULL;
}

static Symbol ancestor(Grounder g, Symbol handle, const Type *type) {
    Candidates objects = candidates(g, handle);
    Symbol result = {SYMBOL_VALUE, fold_int(g.f, HANDLE_NULL), .defined = g.f->no};
    for (size_t i = 0; i < objects.count; i++) {
        const Object *object = objects.items[i].object;
        Symbol own = symbol_value(g, fold_int(g.f, object->id));
        if (object->type != type) {
            Node *node = object->steps.count ? named_at_creation(object, type) : NULL;
            if (!node && object->steps.count)
                node = object->steps.items[0]->args->children.items[0];
            const Expr *above = node && node->kind == NODE_HANDLE
                                    ? node_value(g.world, node)
                                    : fold_int(g.f, object->parent ? object->parent->id : 0);
            own = symbol_value(g, above);
            if (!node || node->type != type)
                own = ancestor(g, own, type);
        }
        result.value =
            i ? fold_if(g.f, objects.items[i].guard, own.value, result.value) : own.value;
        result.defined =
            fold_or(g.f, result.defined, fold_and(g.f, objects.items[i].guard, own.defined));
    }
    return result;
}

const Expr *ground_parent(World *world, const Expr *handle, const Type *type) {
    Grounder g = {world, &world->folder, .step = world->test};
    Symbol parent = ancestor(g, symbol_value(g, handle), type);
    return fold_if(g.f, parent.defined, parent.value, fold_int(g.f, HANDLE_NULL));
}

static Symbol ground_made_by(Grounder g, const Expr *e, Symbol handle, const Type *command) {
    Candidates objects = candidates(g, handle);
    const Expr *made = g.f->no;
    for (size_t i = 0; i < objects.count; i++) {
        const Steps *steps = &objects.items[i].object->steps;
        if (steps->count && steps->items[0]->command == command)
            made = fold_or(g.f, made, objects.items[i].guard);
    }
    const Expr *real = fold_binary(g.f, EXPR_NE, handle.value, fold_int(g.f, HANDLE_BAD));
    return ground_atom(g, e, made, fold_and(g.f, handle.defined, real));
}

static Symbol ground_chain(Grounder g, Symbol base, const Type *wanted) {
    NodeOptions structs = symbol_structs(g, base);
    Symbol result = {wanted ? SYMBOL_NODES : SYMBOL_LIST, .defined = g.f->yes};
    for (size_t i = 0; i < structs.count; i++) {
        const Node *head = structs.items[i].node;
        if (!head->member && head->parent)
            head = head->parent;
        for (size_t j = 0; j < head->chain.count; j++) {
            Node *link = head->chain.items[j];
            if (wanted && (link->type != wanted || link->is_stranger))
                continue;
            symbol_add(g, &result.options, fold_and(g.f, structs.items[i].guard, link->value),
                       wanted ? link : link->children.items[0]);
        }
    }
    return result;
}

/* The structure of that type around this one, or beside it in a chain. */
static Symbol ground_enclosing(Grounder g, Symbol base, const Type *wanted) {
    NodeOptions structs = symbol_structs(g, base);
    NodeOptions found = {0};
    for (size_t i = 0; i < structs.count; i++) {
        size_t before = found.count;
        for (Node *node = structs.items[i].node->parent; node && found.count == before;
             node = node->parent) {
            if (node->kind == NODE_STRUCT && node->type == wanted)
                symbol_add(g, &found, structs.items[i].guard, node);
            for (size_t j = 0; j < node->chain.count && found.count == before; j++) {
                Node *link = node->chain.items[j];
                if (link->type == wanted && !link->is_stranger)
                    symbol_add(g, &found, fold_and(g.f, structs.items[i].guard, link->value), link);
            }
        }
    }
    return symbol_of(g, found, NULL);
}

/* The command buffer that a call is recorded into, or NULL. */
static const Expr *recorded_in(Grounder g, const Step *step) {
    Node *first = step->args->children.count ? step->args->children.items[0] : NULL;
    bool recorded =
        first && first->kind == NODE_HANDLE && str_equal(first->type->name, "VkCommandBuffer");
    return recorded ? node_value(g.world, first) : NULL;
}

static Symbol earlier_calls(Grounder g, const Type *command, const Expr *command_buffer) {
    Symbol list = {SYMBOL_LIST, .defined = g.f->yes};
    if (!command_buffer && str_starts(command->name, "vkCmd"))
        command_buffer = recorded_in(g, g.step);
    for (size_t i = 0; i < g.step->order; i++) {
        const Step *step = g.world->steps.items[i];
        if (step->command != command)
            continue;
        const Expr *own = command_buffer ? recorded_in(g, step) : NULL;
        const Expr *same = own ? fold_binary(g.f, EXPR_EQ, own, command_buffer) : g.f->yes;
        symbol_add(g, &list.options, fold_and(g.f, step->present, same), step->args);
    }
    return list;
}

static NodeOptions latest_of(Grounder g, NodeOptions list) {
    NodeOptions options = {0};
    const Expr *none_later = g.f->yes;
    for (size_t i = list.count; i-- > 0;) {
        symbol_add(g, &options, fold_and(g.f, none_later, list.items[i].guard), list.items[i].node);
        none_later = fold_and(g.f, none_later, fold_not(g.f, list.items[i].guard));
    }
    return options;
}

static Symbol ground_stored(Grounder g, const Expr *e, Symbol buffer) {
    NodeOptions stores = {0};
    for (size_t i = 0; i < g.world->steps.count; i++) {
        const Step *step = g.world->steps.items[i];
        Node *target = node_member(step->args, "buffer");
        const Node *value = node_member(step->args, "pValue");
        if (!str_starts(step->command->name, "veStore") || !target || !value ||
            value->type != e->type || !value->children.count || i > g.step->order)
            continue;
        const Expr *same = fold_binary(g.f, EXPR_EQ, node_value(g.world, target), buffer.value);
        symbol_add(g, &stores, fold_and(g.f, step->present, fold_and(g.f, buffer.defined, same)),
                   value->children.items[0]);
    }
    if (!stores.count && buffer.defined != g.f->no)
        return symbol_unknown(g, "what a buffer holds", e->type);
    return symbol_of(g, latest_of(g, stores), e->type);
}

/* The number of elements of a list or array, or the position of a call. */
static Symbol ground_number_of(Grounder g, const Expr *e, Symbol of) {
    bool order = e->term->builtin == BUILTIN_ORDER;
    const Expr *result = fold_int(g.f, order ? -1 : 0);
    for (size_t i = 0; i < of.options.count; i++) {
        NodeOption option = of.options.items[i];
        if (of.kind == SYMBOL_LIST)
            result = fold_binary(g.f, EXPR_ADD, result,
                                 fold_if(g.f, option.guard, fold_int(g.f, 1), fold_int(g.f, 0)));
        else if (order)
            result = fold_if(g.f, fold_and(g.f, option.guard, option.node->step->present),
                             fold_int(g.f, (Wide)option.node->step->order), result);
        else if (option.node->kind == NODE_POINTER)
            result = fold_if(g.f, option.guard, node_count(g.world, option.node), result);
        else
            return symbol_unknown(g, "the length of memory", e->type);
    }
    return symbol_value(g, result);
}

static Symbol ground_computed(Grounder g, const Expr *e, const Symbol *args) {
    Symbol result = args[0];
    if (result.kind == SYMBOL_NAME)
        return symbol_value(g, fold_value(g.f, e->type, eval(&g.f->b, e, &(Valuation){0})));
    for (unsigned i = 0; i < e->count; i++)
        if (args[i].kind != SYMBOL_VALUE)
            return symbol_unknown(g, e->name, e->type);
    /* A table is chosen by the type of its argument, which a value that follows another may lack.
     */
    const Type *type = e->args[0]->type;
    if (e->term->builtin <= BUILTIN_BYTES && result.value->kind == EXPR_INT && type->size)
        result.value = fold_value(g.f, type, fold_literal_value(result.value));
    if (e->term->builtin == BUILTIN_KNOWN &&
        (result.value->type->kind == TYPE_INT ||
         (result.value->kind == EXPR_IF && result.value->type != type)))
        return symbol_value(g, g.f->yes);
    if (e->term->builtin == BUILTIN_POW2) {
        Cells cells = world_cells_of(g.world, result.value);
        for (size_t i = 0; i < cells.count; i++)
            cells.items[i]->is_exponent = true;
    }
    if (e->count == 1)
        result.value = fold_like(g.f, e, &result.value);
    Expr pair = *e;
    pair.count = 2;
    for (unsigned i = 1; i < e->count; i++) {
        result.value = fold_like(g.f, &pair, (const Expr *[]){result.value, args[i].value});
        result.defined = fold_and(g.f, result.defined, args[i].defined);
    }
    return expr_is_bool(e) ? ground_atom(g, e, result.value, result.defined) : result;
}

Symbol ground_question(Grounder g, Question question, const char *suffix, const Expr *e) {
    question.suffix = arena_printf(g.world->arena, "%s%s", question.suffix, suffix);
    if (e->depth || e->type->kind == TYPE_STRUCT)
        return (Symbol){SYMBOL_QUESTION, .defined = g.f->yes,
                        .question = arena_copy(g.world->arena, &question, sizeof question)};
    return symbol_value(g, question_ask(g.world, question, e->type, NULL));
}

static Symbol ground_device_name(Grounder g, const Expr *e, const char *name) {
    Question question = {e, .subject = name, .suffix = ""};
    switch (e->term->builtin) {
    case BUILTIN_API:
        return symbol_value(g, question_api(g.world, name));
    case BUILTIN_ENABLED:
        return ground_atom(g, e, question_enabled(g.world, name), g.f->yes);
    case BUILTIN_SUPPORTED:
        return ground_atom(g, e, question_ask(g.world, question, e->type, NULL), g.f->yes);
    default:
        return ground_question(g, question, "", e);
    }
}

static Symbol ground_builtin(Grounder g, const Expr *e, const Symbol *args) {
    switch (e->term->builtin) {
    case BUILTIN_CREATED:
        return ground_created(g, e, args[0]);
    case BUILTIN_MADE_BY:
        return ground_made_by(g, e, args[0], args[1].value->type);
    case BUILTIN_PARENT:
        return ancestor(g, args[0], e->type);
    case BUILTIN_VALID: {
        const Member *member = e->args[0]->kind == EXPR_MEMBER ? e->args[0]->member : NULL;
        if (member && member->owner->kind == TYPE_UNION && !member->pointers &&
            member->type->kind == TYPE_STRUCT) /* it is there, whichever member is in use */
            return ground_atom(g, e, g.f->yes, g.f->yes);
        const Expr *real =
            args[0].kind != SYMBOL_VALUE
                ? symbol_exists(g, args[0])
                : fold_and(g.f, args[0].defined,
                           fold_binary(g.f, EXPR_GT, args[0].value, fold_int(g.f, 0)));
        return ground_atom(g, e, real, g.f->yes);
    }
    case BUILTIN_CHAINED:
    case BUILTIN_CHAIN:
        return ground_chain(g, args[0], e->count > 1 ? args[1].value->type : NULL);
    case BUILTIN_ENCLOSING:
        return ground_enclosing(g, args[0], args[1].value->type);
    case BUILTIN_CALLS:
        return earlier_calls(g, args[0].value->type, e->count > 1 ? args[1].value : NULL);
    case BUILTIN_CALLED:
        return ground_atom(g, e, symbol_exists(g, earlier_calls(g, args[0].value->type, NULL)),
                           g.f->yes);
    case BUILTIN_LAST:
        return symbol_of(g, latest_of(g, earlier_calls(g, args[0].value->type, NULL).options),
                         NULL);
    case BUILTIN_ORDER:
    case BUILTIN_COUNT:
        return ground_number_of(g, e, args[0]);
    case BUILTIN_STORED:
        return ground_stored(g, e, args[0]);
    case BUILTIN_ENABLED:
    case BUILTIN_SUPPORTED:
    case BUILTIN_LIMIT:
    case BUILTIN_API:
        return ground_device_name(g, e, args[0].value->name);
    default:
        return ground_computed(g, e, args);
    }
}

/* Whether the handles among the arguments are real ones or NULL. */
static const Expr *no_bad_handle(Grounder g, const Expr *e, const Symbol *args) {
    const Expr *all = g.f->yes;
    for (unsigned i = 0; i < e->count; i++)
        if (args[i].kind == SYMBOL_VALUE && e->args[i]->type->kind == TYPE_HANDLE)
            all = fold_and(g.f, all,
                           fold_binary(g.f, EXPR_NE, args[i].value, fold_int(g.f, HANDLE_BAD)));
    return all;
}

static Symbol ground_device_term(Grounder g, Grounder inside, const Expr *e, const Symbol *args) {
    Question question = {e, .subject = e->name, .suffix = ""};
    const Expr *defined = g.f->yes;
    for (unsigned i = 0; i < e->count; i++) {
        if (args[i].kind != SYMBOL_VALUE || !e->term->code)
            return symbol_unknown(g, e->name, e->type);
        VEC_PUSH(g.world->arena, &question.args, args[i].value);
        defined = fold_and(g.f, defined, args[i].defined);
        if (e->args[i]->type->kind == TYPE_HANDLE)
            defined =
                fold_and(g.f, defined, fold_binary(g.f, EXPR_GT, args[i].value, fold_int(g.f, 0)));
    }
    if (defined == g.f->no)
        return expr_is_bool(e) ? ground_atom(g, e, g.f->no, defined)
                               : symbol_of(g, (NodeOptions){0}, e->depth ? NULL : e->type);
    if (e->depth || e->type->kind == TYPE_STRUCT)
        return ground_question(g, question, "", e);
    inside.atoms = NULL;
    const Expr *plain = e->term->plain ? ground(inside, e->term->plain).value : NULL;
    const Expr *value = question_ask(g.world, question, e->type, plain);
    return expr_is_bool(e) ? ground_atom(g, e, value, defined)
                           : (Symbol){SYMBOL_VALUE, value, .defined = defined};
}

/* What a term's body gave for some arguments. */
typedef struct Expansion {
    Symbol symbol;
    Atoms atoms;
} Expansion;

enum { LONGEST_KEY = 96 };

/* 0 where the expansion cannot be kept: it tells a quantifier how its variable is used. */
static size_t expansion_key(Grounder g, const Expr *e, const Symbol *args, const void **key) {
    size_t length = 0;
    key[length++] = e->term;
    key[length++] = g.step;
    key[length++] =
        (const void *)(uintptr_t)(4 * (g.polarity + 1) + 2 * g.in_state + (g.atoms != NULL));
    for (unsigned i = 0; i < e->count; i++) {
        if (args[i].kind == SYMBOL_QUESTION || length + 3 + 2 * args[i].options.count > LONGEST_KEY)
            return 0;
        key[length++] = args[i].value;
        key[length++] = args[i].defined;
        key[length++] = (const void *)args[i].options.count;
        for (const Probe *probe = g.probes; probe; probe = probe->outer)
            if (args[i].kind == SYMBOL_VALUE && fold_contains(g.f, args[i].value, probe->cell))
                return 0;
        for (size_t j = 0; j < args[i].options.count; j++) {
            key[length++] = args[i].options.items[j].guard;
            key[length++] = args[i].options.items[j].node;
        }
    }
    return length * sizeof *key;
}

/* State terms are defined by one another, and hundreds of rules ask for the same ones. */
static Symbol expand(Grounder inside, const Expr *e, const Expr *body, const Symbol *args) {
    World *world = inside.world;
    const void *key[LONGEST_KEY];
    size_t size = expansion_key(inside, e, args, key);
    Expansion *expansion = size ? map_get_bytes(&world->expansions, key, size) : NULL;
    Expansion fresh = {0};
    if (!expansion) {
        Grounder own = inside;
        own.site = 1;
        own.atoms = inside.atoms ? &fresh.atoms : NULL;
        fresh.symbol =
            expr_is_bool(e) ? symbol_value(own, ground_test(own, body, 1)) : ground(own, body);
        expansion = &fresh;
        if (size)
            map_put_bytes(world->arena, &world->expansions, key, size,
                          arena_copy(world->arena, &fresh, sizeof fresh));
    }
    for (size_t i = 0; inside.atoms && i < expansion->atoms.count; i++) {
        Atom atom = expansion->atoms.items[i];
        atom.site = atom.site * 31 + inside.site;
        VEC_PUSH(world->arena, inside.atoms, atom);
    }
    return expansion->symbol;
}

static Symbol ground_declared(Grounder g, const Expr *e, const Symbol *args) {
    const Term *term = e->term;
    Variable parameters[MOST_PARAMETERS];
    Grounder inside = g;
    inside.site = g.site * 31 + (uintptr_t)e * 7;
    inside.in_state |= term->kind == TERM_STATE;
    inside.variables = NULL;
    for (unsigned i = 0; i < e->count; i++) {
        parameters[i] = (Variable){term->parameters.items[i], args[i], NULL, inside.variables};
        inside.variables = &parameters[i];
    }
    if (term->kind == TERM_DEVICE)
        return ground_device_term(g, inside, e, args);
    const Expr *body = term->kind == TERM_FACT ? term->plain : term->body;
    if (!body)
        return symbol_unknown(g, term->name, e->type);
    bool sealed = script_find(g.world->script, DECLARE_SEALED, term->name);
    if (sealed)
        inside.atoms = NULL;
    Symbol result = expand(inside, e, body, args);
    if (!expr_is_bool(e) || (term->kind == TERM_DEFINE && !sealed))
        return result;
    return ground_atom(g, e, result.value, no_bad_handle(g, e, args));
}

Symbol ground_apply(Grounder g, const Expr *e) {
    if (e->count > MOST_PARAMETERS)
        return symbol_unknown(g, e->name, e->type);
    Symbol args[MOST_PARAMETERS];
    args[0] = args[1] = symbol_value(g, g.f->no);
    for (unsigned i = 0; i < e->count; i++) {
        args[i] = expr_is_bool(e->args[i]) ? symbol_value(g, ground_test(g, e->args[i], 0))
                                           : ground(g, e->args[i]);
        if (symbol_is_unknown(args[i]))
            return symbol_unknown(g, args[i].value->name, e->type);
    }
    return e->term->kind == TERM_BUILTIN ? ground_builtin(g, e, args) : ground_declared(g, e, args);
}
