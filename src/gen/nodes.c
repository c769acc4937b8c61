/* Builds the arguments of a call as a tree, from vk.xml and the scene's starting values. */
#include "gen/world.h"

enum { DEPTH_LIMIT = 10, TEST_ARRAY_CAPACITY = 2 };

/* What holds for a whole subtree. */
typedef struct Context {
    World *world;
    Step *step;
    bool open; /* every optional part is there for the solver to switch on */
    bool fixed;
    bool output;
    bool secondary;
    bool chained;
    unsigned depth;
} Context;

static Inits select_inits(Arena *arena, const Inits *inits, Segment segment) {
    Inits result = {0};
    for (size_t i = 0; i < inits->count; i++) {
        const Init *init = &inits->items[i];
        if (!init->length) {
            if (init->setting->kind != SETTING_BLOCK)
                result.count = 0; /* a new array, or NULL, replaces all that came before */
            continue;
        }
        const Segment *head = &init->path[0];
        if (segment.name ? head->name && str_equal(head->name, segment.name)
                         : !head->name && head->index == segment.index)
            VEC_PUSH(arena, &result, (Init){init->path + 1, init->length - 1, init->setting});
    }
    return result;
}

Inits inits_under(Arena *arena, const Inits *inits, const char *name) {
    return select_inits(arena, inits, (Segment){name, 0});
}

static const Setting *own_setting(const Inits *inits) {
    for (size_t i = inits->count; i-- > 0;)
        if (!inits->items[i].length)
            return inits->items[i].setting;
    return NULL;
}

static bool is_null(const Choice *choice) {
    return !choice->object && (str_equal(choice->formula.text, "NULL") ||
                               str_equal(choice->formula.text, "VK_NULL_HANDLE"));
}

static bool ends_in_null(const Inits *inits) {
    const Init *last = inits->count ? &inits->items[inits->count - 1] : NULL;
    return last && !last->length && last->setting->kind == SETTING_CHOICES &&
           is_null(&last->setting->choices.items[0]);
}

/* How many elements the inits describe, and how many of them lie within the count. */
static size_t given_elements(const Inits *inits, size_t *counted) {
    size_t given = 0;
    size_t listed = 0; /* by the latest array, spare ones too */
    *counted = 0;
    for (size_t i = 0; i < inits->count; i++) {
        const Init *init = &inits->items[i];
        if (!init->length) {
            given = 0;
            listed = *counted = init->setting->kind == SETTING_ARRAY ? init->setting->number : 0;
        } else if (!init->path[0].name) {
            size_t end = init->path[0].index + 1;
            given = end > given ? end : given;
            if (init->length == 1 && init->setting->spare && end > listed)
                listed = end;
            if (end > listed)
                listed = *counted = end;
        }
    }
    return given;
}

static void give_cell(const Context *c, Node *node, CellRole role, const Type *type, Value plain) {
    if (c->fixed) {
        node->value = fold_value(&c->world->folder, type, plain);
        return;
    }
    node->cell = world_add_cell(c->world, role, node->path, type, plain);
    node->cell->node = node;
    node->cell->step = c->step;
    node->value = node->cell->expr;
}

static void give_presence(const Context *c, Node *node, bool present, bool variable) {
    Context own = *c;
    own.fixed |= !variable;
    give_cell(&own, node, CELL_POINTER, c->world->registry->boolean, value_bool(present));
}

/* The value of a formula that reads nothing of the scene or the device. */
static Value constant_value(World *world, const Snippet *formula, const Type *type) {
    const Builder *b = &world->folder.b;
    const Expr *e = formula->syntax ? formula_resolve(b, formula->syntax, &(Scope){0}, NULL) : NULL;
    Value value = e ? eval(b, e, &(Valuation){0}) : (Value){0};
    if (value.kind == VALUE_INT && type->kind == TYPE_FLOAT)
        return value_real((double)value.integer);
    if (value.kind == VALUE_BOOL && type->kind != TYPE_BOOL)
        value.kind = VALUE_INT;
    return value;
}

static Value first_value(const Node *node) {
    const Type *type = node->type;
    if (type->kind == TYPE_FLOAT)
        return value_real(0);
    bool optional = node->member && node->member->optional;
    bool named = type->kind == TYPE_ENUM || (type->kind == TYPE_BITS && !optional);
    Wide value = named && type->values.count ? type->values.items[0]->value : 0;
    return type->kind == TYPE_BOOL ? value_bool(false) : value_int(value);
}

static void build_scalar(const Context *c, Node *node, const Setting *setting, Value plain) {
    World *world = c->world;
    node->kind = NODE_SCALAR;
    if (setting && setting->kind != SETTING_CHOICES && setting->kind != SETTING_CHOOSE)
        world_fail(world, setting->place, "%s takes a number", node->path);
    Exprs domain = {0};
    for (size_t i = 0; setting && i < setting->choices.count; i++) {
        const Snippet *formula = &setting->choices.items[i].formula;
        Value value = constant_value(world, formula, node->type);
        if (value.kind == VALUE_UNKNOWN && i == 0) {
            if (setting->choices.count > 1 || !formula->syntax)
                world_fail(world, setting->place, "%s takes a number", node->path);
            world_defer(world, node, formula);
            return;
        }
        if (i == 0)
            plain = value;
        if (value.kind != VALUE_UNKNOWN) /* an enumerant that this revision lacks is no choice */
            VEC_PUSH(world->arena, &domain, fold_value(&world->folder, node->type, value));
    }
    give_cell(c, node, CELL_SCALAR, node->type, plain);
    if (node->cell && setting) {
        node->cell->choose = setting->kind == SETTING_CHOOSE ? setting->number : 0;
        if (setting->choices.count > 1)
            node->cell->domain = domain;
    }
}

static void add_id(World *world, Exprs *domain, Wide id) {
    for (size_t i = 0; i < domain->count; i++)
        if (domain->items[i]->value == id)
            return;
    VEC_PUSH(world->arena, domain, fold_int(&world->folder, id));
}

/* False when the handle follows a formula instead. */
static bool add_choices(const Context *c, Node *node, const Setting *setting, Exprs *domain) {
    World *world = c->world;
    if (setting->kind != SETTING_CHOICES)
        world_fail(world, setting->place, "%s takes an object", node->path);
    for (size_t i = 0; i < setting->choices.count; i++) {
        const Choice *choice = &setting->choices.items[i];
        const Object *object = is_null(choice) ? NULL : world_choose_object(world, choice);
        if (!object && !is_null(choice)) {
            world_defer(world, node, &choice->formula);
            return false;
        }
        if (object && object->type != node->type)
            world_fail(world, setting->place, "%s is no %s", object->name, node->type->name);
        add_id(world, domain, object ? object->id : HANDLE_NULL);
    }
    return true;
}

static void build_handle(const Context *c, Node *node, const Setting *setting) {
    World *world = c->world;
    node->kind = NODE_HANDLE;
    const Member *member = node->member;
    bool dispatches = member && member == c->step->command->members.items;
    Object *owner = c->step ? c->step->owner : NULL;
    bool is_device = dispatches && str_equal(node->type->name, "VkDevice");
    if (is_device && !setting && owner && owner->device) {
        node->value = owner->device->value;
        return;
    }
    Exprs domain = {0};
    if (!setting && member) {
        bool element = node->parent->kind == NODE_POINTER;
        bool optional = element ? member->optional_items : member->optional;
        if (optional || (member->no_auto_validity && !element))
            add_id(world, &domain, HANDLE_NULL);
    }
    if (!setting && (!domain.count || c->open)) {
        const Declaration *plain = world_find(world, DECLARE_PLAIN, node->type->name);
        setting = plain ? own_setting(&plain->inits) : NULL;
    }
    if (setting && !add_choices(c, node, setting, &domain))
        return;
    if (is_device && !owner && domain.count)
        domain.count = 1;
    if (!domain.count || (c->open && !dispatches))
        add_id(world, &domain, HANDLE_NULL);
    if (c->open && !dispatches)
        add_id(world, &domain, HANDLE_BAD);
    Context own = *c;
    own.fixed |= domain.count == 1;
    give_cell(&own, node, CELL_HANDLE, world->registry->integer,
              fold_literal_value(domain.items[0]));
    if (node->cell)
        node->cell->domain = domain;
    if (is_device && owner && !owner->device)
        owner->device = node;
}

static Node *new_node(const Context *c, Node *parent, const Member *member, const Type *type,
                      const char *path) {
    Node *node = ARENA_NEW(c->world->arena, Node);
    *node = (Node){NODE_NONE,
                   type,
                   member,
                   parent,
                   c->step,
                   path,
                   .is_output = c->output,
                   .is_secondary = c->secondary};
    return node;
}

static void build_struct(Context c, Node *node, const Inits *given);

static void build_value(Context c, Node *node, const Inits *inits) {
    const Setting *setting = own_setting(inits);
    c.fixed |= setting && setting->fixed;
    switch (node->type->kind) {
    case TYPE_STRUCT:
    case TYPE_UNION:
        build_struct(c, node, inits);
        break;
    case TYPE_HANDLE:
        build_handle(&c, node, setting);
        break;
    case TYPE_VOID:
    case TYPE_COMMAND:
    case TYPE_FUNCTION:
    case TYPE_EXTERNAL:
        break;
    default:
        build_scalar(&c, node, setting, first_value(node));
    }
}

/* The sibling that holds the length of an array, where the length is just that. */
static const Member *counter_of(const Member *array) {
    const Member *counter = array->len ? type_member(array->owner, array->len) : NULL;
    return counter && !counter->pointers ? counter : NULL;
}

static bool may_be_null(const Member *member) {
    return member->optional || member->no_auto_validity;
}

static bool holds_functions(const Type *type) {
    for (size_t i = 0; i < type->members.count; i++)
        if (type->members.items[i].type->kind == TYPE_FUNCTION)
            return true;
    return false;
}

static void build_member(Context c, Node *node, const Inits *inits, unsigned level);

static void build_elements(Context c, Node *node, const Inits *inits, size_t capacity,
                           unsigned level) {
    Arena *arena = c.world->arena;
    size_t counted = 0;
    size_t given = given_elements(inits, &counted);
    for (size_t i = 0; i < capacity; i++) {
        Context inner = c;
        inner.secondary |= i > 0 && !node->extent;
        inner.open &= i == 0 || i < given || node->extent;
        size_t source = i < given || node->extent || !given ? i : given - 1;
        Inits own = select_inits(arena, inits, (Segment){NULL, source});
        const char *path = arena_printf(arena, "%s[%zu]", node->path, i);
        Node *element = new_node(&inner, node, node->member, node->type, path);
        element->index = i;
        VEC_PUSH(arena, &node->children, element);
        build_member(inner, element, &own, level + 1);
    }
}

static void build_pointer(Context c, Node *node, const Inits *inits) {
    const Member *member = node->member;
    const Setting *setting = own_setting(inits);
    const Member *counter = counter_of(member);
    bool spare = setting && setting->spare;
    bool described = inits->count && !ends_in_null(inits);
    bool present = described ? !spare : !may_be_null(member) && !inits->count;
    bool opaque = node->type->kind == TYPE_VOID || node->type->kind == TYPE_EXTERNAL ||
                  member->null_terminated || member->pointers > 1;
    c.output |= !member->is_const;
    node->is_output = c.output;
    node->is_array = member->len != NULL;
    node->code = setting && setting->kind == SETTING_CODE ? setting->text : NULL;
    if (!node->code && member->null_terminated && member->pointers == 1)
        node->code = "\"vkedge\"";
    if (node->code || opaque || (c.output && (node->is_array || !node->type->stype))) {
        node->kind = NODE_MEMORY;
        bool makeable = node->code || c.output || (node->is_array && member->pointers == 1);
        give_presence(&c, node, present && makeable, makeable && (c.open || spare));
        return;
    }
    node->kind = NODE_POINTER;
    bool empty = counter && counter->optional && !described;
    if (holds_functions(node->type) || c.depth > DEPTH_LIMIT ||
        (!c.open && !described && (!present || empty))) {
        give_presence(&c, node, false, false);
        return;
    }
    give_presence(&c, node, present, c.open || spare);
    if (!node->is_array) {
        Node *target = new_node(&c, node, member, node->type, node->path);
        VEC_PUSH(c.world->arena, &node->children, target);
        build_value(c, target, described ? inits : &(Inits){0});
        return;
    }
    size_t counted = 0;
    size_t given = given_elements(inits, &counted);
    size_t least = c.open ? TEST_ARRAY_CAPACITY : 1;
    build_elements(c, node, inits, given > least ? given : least, 2);
}

/* `level` counts the array bounds already passed; beyond them lies the value itself. */
static void build_member(Context c, Node *node, const Inits *inits, unsigned level) {
    const Member *member = node->member;
    const Setting *setting = own_setting(inits);
    c.fixed |= setting && setting->fixed;
    c.depth++;
    if (level < 2 && member->extent[level]) {
        if (str_equal(node->type->name, "char"))
            return;
        node->kind = NODE_POINTER;
        node->is_array = true;
        node->extent = member->extent[level];
        node->value = c.world->folder.yes;
        build_elements(c, node, inits, node->extent, level);
    } else if (level == 0 && member->pointers) {
        build_pointer(c, node, inits);
    } else {
        build_value(c, node, inits);
    }
}

/* The starting value of a member that holds the length of arrays; false for any other. */
static bool starting_count(Context *c, const Member *counter, const Inits *inits, Wide *count) {
    bool counts = false;
    bool described = false;
    bool has_spare = false;
    size_t most = 0;
    for (size_t i = 0; i < counter->owner->members.count; i++) {
        const Member *array = &counter->owner->members.items[i];
        if (counter_of(array) != counter)
            continue;
        Inits own = inits_under(c->world->arena, inits, array->name);
        size_t counted = 0;
        has_spare |= given_elements(&own, &counted) > counted || array->type->kind == TYPE_VOID;
        counts = true;
        described |= own.count && !ends_in_null(&own);
        most = counted > most ? counted : most;
    }
    c->fixed |= counts && !has_spare && !(c->step && c->step->flags & (CALL_TEST | CALL_CROSS));
    *count = described || counter->optional ? (Wide)most : 1;
    return counts;
}

static void add_chained(Context c, Node *node, const Type *type, const Inits *inits,
                        bool stranger) {
    Arena *arena = c.world->arena;
    const char *path = arena_printf(arena, "chained(%s, %s)", node->path, type->name);
    Node *link = new_node(&c, node, NULL, type, path);
    const Setting *setting = own_setting(inits);
    bool spare = !inits->count || ends_in_null(inits) || (setting && setting->spare);
    link->is_stranger = stranger;
    VEC_PUSH(arena, &node->chain, link);
    give_presence(&c, link, !spare, c.open || spare);
    c.chained = true;
    c.fixed |= stranger || (setting && setting->fixed);
    c.open &= !stranger;
    build_struct(c, link, ends_in_null(inits) ? &(Inits){0} : inits);
}

static bool is_simple(const Type *type) {
    for (size_t i = 2; i < type->members.count; i++)
        if (type->members.items[i].pointers || type->members.items[i].type->kind == TYPE_HANDLE)
            return false;
    return true;
}

/* A structure that belongs in no chain. */
static const Type *stranger_type(const Registry *registry) {
    for (size_t i = 0; i < registry->types.count; i++) {
        const Type *type = registry->types.items[i];
        if (type->stype && !type->extends.count && is_simple(type))
            return type;
    }
    return NULL;
}

static void build_chain(Context c, Node *node, const Inits *inits) {
    World *world = c.world;
    const Type *repeated = NULL;
    for (size_t i = 0; i < node->type->extended_by.count; i++) {
        const Type *type = node->type->extended_by.items[i];
        Inits own = inits_under(world->arena, inits, type->name);
        for (size_t j = 0; j < type->aliases.count && !own.count; j++)
            own = inits_under(world->arena, inits, type->aliases.items[j]);
        if (!own.count && (!c.open || type->protect || holds_functions(type)))
            continue;
        if (ends_in_null(&own) && own_setting(&own)->fixed)
            continue;
        add_chained(c, node, type, &own, false);
        bool in_core = type->provided_by && strstr(type->provided_by, "VERSION");
        if (!repeated && in_core && is_simple(type) && !type->allow_duplicate)
            repeated = type;
    }
    const Type *stranger = c.open ? stranger_type(world->registry) : NULL;
    if (stranger)
        add_chained(c, node, stranger, &(Inits){0}, true);
    if (c.open && repeated)
        add_chained(c, node, repeated, &(Inits){0}, true);
}

static void check_names(World *world, const Node *node, const Inits *inits) {
    for (size_t i = 0; i < inits->count; i++) {
        const Init *init = &inits->items[i];
        const char *name = init->length ? init->path[0].name : NULL;
        if (!init->length || (name && type_member(node->type, name)))
            continue;
        const Type *chained = name ? registry_type(world->registry, name) : NULL;
        /* A structure that is spare, or is kept out, need not belong in this revision's chain. */
        bool kept_out = init->length == 1 && init->setting->kind == SETTING_CHOICES;
        bool fits =
            name && str_starts(name, "Vk") && (kept_out || (!chained && init->setting->spare));
        fits |=
            name && kept_out && init->setting->spare; /* a member that revisions name differently */
        for (size_t j = 0; chained && j < chained->extends.count; j++)
            fits |= chained->extends.items[j] == node->type;
        for (size_t j = 0; !chained && name && j < i; j++) /* inside a spare one that is lacking */
            fits |= inits->items[j].length && inits->items[j].path[0].name &&
                    str_equal(inits->items[j].path[0].name, name);
        if (!fits)
            world_fail(world, init->setting->place, "%s has no %s", node->type->name,
                       name ? name : "elements");
    }
}

/* The member of a union that the latest init names, else its first. */
static const char *union_member(const Type *type, const Inits *inits) {
    for (size_t i = inits->count; i-- > 0;)
        if (inits->items[i].length)
            return inits->items[i].path[0].name;
    return type->members.items[0].name;
}

static void build_field(Context c, Node *node, const Inits *inits) {
    const Member *member = node->member;
    const Type *owner = member->owner;
    Inits own = inits_under(c.world->arena, inits, member->name);
    Wide count = 0;
    if (owner->stype && str_equal(member->name, "sType")) {
        c.fixed |= !c.open || !node->parent->member;
        build_scalar(&c, node, NULL, value_int(owner->stype->value));
    } else if (owner->stype && str_equal(member->name, "pNext")) {
        node->kind = NODE_NEXT;
    } else if (c.output || (owner->kind == TYPE_UNION &&
                            !str_equal(member->name, union_member(owner, inits)))) {
        return;
    } else if (!own.count && starting_count(&c, member, inits, &count)) {
        build_scalar(&c, node, NULL, value_int(count));
    } else {
        build_member(c, node, &own, 0);
    }
}

static void build_struct(Context c, Node *node, const Inits *given) {
    World *world = c.world;
    node->kind = NODE_STRUCT;
    VEC_PUSH(world->arena, &world->structs, node);
    const Declaration *defaults = world_find(world, DECLARE_DEFAULT, node->type->name);
    for (size_t i = 0; !defaults && i < node->type->aliases.count; i++)
        defaults = world_find(world, DECLARE_DEFAULT, node->type->aliases.items[i]);
    Inits inits = {0};
    for (size_t i = 0; defaults && !c.output && i < defaults->inits.count; i++)
        VEC_PUSH(world->arena, &inits, defaults->inits.items[i]);
    for (size_t i = 0; i < given->count; i++)
        if (given->items[i].length)
            VEC_PUSH(world->arena, &inits, given->items[i]);
    check_names(world, node, &inits);
    bool is_link = c.chained;
    c.chained = false;
    for (size_t i = 0; i < node->type->members.count; i++) {
        const Member *member = &node->type->members.items[i];
        const char *path = *node->path
                               ? arena_printf(world->arena, "%s.%s", node->path, member->name)
                               : member->name;
        Node *field = new_node(&c, node, member, member->type, path);
        VEC_PUSH(world->arena, &node->children, field);
        build_field(c, field, &inits);
    }
    if (node->type->stype && !is_link)
        build_chain(c, node, &inits);
}

Node *nodes_build_call(World *world, Step *step, const Inits *inits) {
    Context c = {world, step, .open = step->flags & CALL_TEST};
    Node *node = new_node(&c, NULL, NULL, step->command, "");
    build_struct(c, node, inits);
    return node;
}

Node *nodes_build_variable(World *world, const Declaration *let) {
    const Type *type = str_equal(let->subject, "bool") ? world->registry->boolean
                       : str_equal(let->subject, "int")
                           ? world->registry->integer
                           : registry_type(world->registry, let->subject);
    if (!type || type->members.count)
        world_fail(world, let->place, "%s is no type of number, flags or handle", let->subject);
    Context c = {.world = world};
    Node *node = new_node(&c, NULL, NULL, type, let->name);
    Inits settings = inits_under(world->arena, &world->settings, let->name);
    build_value(c, node, settings.count ? &settings : &let->inits);
    if (node->cell && let->on_device)
        node->cell->role = CELL_SPECIAL;
    return node;
}

Node *node_member(const Node *node, const char *name) {
    for (size_t i = 0; node->kind == NODE_STRUCT && i < node->children.count; i++)
        if (str_equal(node->children.items[i]->member->name, name))
            return node->children.items[i];
    return NULL;
}

void node_walk(Node *node, void (*visit)(void *user, Node *node), void *user) {
    visit(user, node);
    for (size_t i = 0; i < node->children.count; i++)
        node_walk(node->children.items[i], visit, user);
    for (size_t i = 0; i < node->chain.count; i++)
        node_walk(node->chain.items[i], visit, user);
}
