/* The calls of a case as C statements. An object that the case varies is made in the case's own
 * function; any other by a helper function, which cases share. */
#include "gen/writer.h"
#include "parse/condition.h"

#include <ctype.h>

/* The latest version whose commands the loader is relied on to export. */
enum { LINKED_VERSION = 13 };

static void emit_step(Writer *w, Step *step);

void writer_fail(Writer *w, const char *why) {
    if (!w->e->listing->error)
        w->e->listing->error = why;
}

const char *writer_type(Writer *w, const Type *type) {
    return header_type_name(w->e->unit, type, w->e->arena, &w->conditions);
}

void writer_use(Writer *w, Definition *definition) {
    for (size_t i = 0; i < w->uses.count; i++)
        if (w->uses.items[i] == definition)
            return;
    VEC_PUSH(w->e->arena, &w->uses, definition);
    for (size_t i = 0; i < definition->conditions.count; i++)
        strings_add_new(w->e->arena, &w->conditions, definition->conditions.items[i]);
}

static void add_line(Writer *w, const char *line) {
    VEC_PUSH(w->e->arena, &w->lines, line);
}

/* Adds a need to a list. False where it is there already. */
static bool add_need(Writer *w, Needs *list, Need need) {
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i].object == need.object && list->items[i].pick == need.pick)
            return false;
    VEC_PUSH(w->e->arena, list, need);
    return true;
}

static const char *object_name(Emitter *e, const Object *object) {
    const char **name = &e->names[object->id - 1];
    if (!*name) {
        unsigned namesakes = 0;
        for (Wide id = 1; id < object->id; id++)
            namesakes += str_equal(world_object(e->world, id)->name, object->name);
        *name =
            namesakes ? arena_printf(e->arena, "%s%u", object->name, namesakes + 1) : object->name;
    }
    return *name;
}

static const char *pick_name(Emitter *e, const Pick *pick) {
    return arena_printf(e->arena, "picked_%s", name_of_cell(e->world, pick->cells.items[0]));
}

static const char *need_type(Writer *w, Need need) {
    return writer_type(w, need.object ? need.object->type : need.pick->cells.items[0]->expr->type);
}

/* A call whose arguments go on as many lines as they need. */
static const char *call_text(Arena *arena, const char *start, const Strings *args,
                             const char *end) {
    Text text = {0};
    text_add(&text, start);
    size_t column = INDENT + text.length;
    for (size_t i = 0; i < args->count; i++) {
        const char *arg = args->items[i];
        size_t first_line = strcspn(arg, "\n");
        bool wraps =
            column + shown_length(arg) + 4 > LINE_WIDTH && !arg[first_line] && column > 3 * INDENT;
        text_printf(&text, "%s%s%s", i ? "," : "", wraps ? "\n        " : i ? " " : "", arg);
        const char *line = strrchr(text.data, '\n');
        column = line ? shown_length(line + 1) : INDENT + shown_length(text.data);
    }
    text_add(&text, end);
    return text_finish(&text, arena);
}

static const char *quoted(Writer *w, const char *string) {
    Text text = {0};
    emit_string(&text, string);
    return text_finish(&text, w->e->arena);
}

static bool names_object(World *world, const Expr *formula) {
    Cells asked = world_cells_of(world, formula);
    for (size_t i = 0; i < asked.count; i++) {
        const Question *question = &asked.items[i]->question;
        for (size_t j = 0; j < question->args.count; j++)
            if (question->term->args[j]->type->kind == TYPE_HANDLE &&
                !question->term->args[j]->type->dispatchable &&
                question->term->args[j]->type->parent)
                return true;
    }
    return false;
}

/* The last pick that a requirement depends on, which is the one that can see to it; or NULL. */
static const Pick *deciding_pick(const Case *c, const Expr *formula) {
    for (size_t i = c->picks.count; i-- > 0;)
        if (case_depends_on(c, formula, c->picks.items[i]))
            return c->picks.items[i];
    return NULL;
}

const char *writer_pick(Writer *w, const Pick *pick) {
    Emitter *e = w->e;
    const Case *c = e->c;
    const char *name = pick_name(e, pick);
    w->references++;
    if (w->makes)
        add_need(w, &w->needs, (Need){NULL, pick});
    if (w->makes || !add_need(w, &w->declared, (Need){NULL, pick}))
        return name;
    const Expr *condition = e->world->folder.yes;
    for (size_t i = 0; i < c->requirements.count; i++) {
        const Expr *formula = c->requirements.items[i].formula;
        if (deciding_pick(c, formula) == pick &&
            !(pick->cells.items[0]->choose == 0 && names_object(e->world, formula)) &&
            !fold_contains(&e->world->folder, condition, formula)) {
            condition = fold_and(&e->world->folder, condition, formula);
        }
    }
    const Type *type = pick->cells.items[0]->expr->type;
    Strings args = {0};
    VEC_PUSH(e->arena, &args, writer_type(w, type));
    VEC_PUSH(e->arena, &args, name);
    VEC_PUSH(e->arena, &args, emit_formula(w, condition));
    VEC_PUSH(e->arena, &args, quoted(w, describe_formula(c, condition)));
    for (size_t i = 0; i < pick->candidates.count; i++)
        VEC_PUSH(e->arena, &args,
                 emit_literal(w, type, fold_literal_value(pick->candidates.items[i])));
    add_line(w, call_text(e->arena, "VE_PICK(", &args, ");"));
    return name;
}

static bool object_is_varied(const Emitter *e, const Object *object) {
    for (size_t i = 0; i < object->steps.count; i++) {
        Step *step = object->steps.items[i];
        bool toggled = step->present->kind == EXPR_CELL &&
                       case_changes(e->c, world_cell(e->world, step->present));
        if (step == e->world->test || toggled || node_is_varied(e->c, step->args))
            return true;
    }
    return false;
}

static void emit_object(Writer *w, const Object *object) {
    for (size_t i = 0; i < object->steps.count; i++)
        if (!(object->steps.items[i]->flags & CALL_FINALLY))
            emit_step(w, object->steps.items[i]);
}

/* A helper that makes the object `name`, or with `name` NULL one that only makes calls. */
static const char *function_text(Writer *w, const char *type, const char *name) {
    Arena *arena = w->e->arena;
    Strings parameters = {0};
    for (size_t i = 0; i < w->needs.count; i++) {
        Need need = w->needs.items[i];
        VEC_PUSH(arena, &parameters,
                 arena_printf(arena, "%s %s", need_type(w, need),
                              need.object ? object_name(w->e, need.object)
                                          : pick_name(w->e, need.pick)));
    }
    bool shared = name && !w->needs.count;
    Text text = {0};
    text_add(&text,
             call_text(arena,
                       arena_printf(arena, "static %s @(%s", type, w->needs.count ? "" : "void"),
                       &parameters, ") {\n"));
    if (shared)
        text_printf(&text, "    VE_ONCE(%s, %s, \"@@\");\n", type, name);
    else if (name)
        text_printf(&text, "    %s %s = VK_NULL_HANDLE;\n", type, name);
    for (size_t i = 0; i < w->lines.count; i++)
        text_printf(&text, "    %s\n", w->lines.items[i]);
    if (shared)
        text_printf(&text, "    return VE_KEEP(%s, %s);\n", name,
                    w->lasting ? "VE_FOR_DEVICE" : "VE_FOR_CASE");
    else if (name)
        text_printf(&text, "    return %s;\n", name);
    text_add(&text, "}\n");
    return text_finish(&text, arena);
}

static Helper *helper_of(Emitter *e, const Object *object) {
    Helper **slot = &e->helpers[object->id - 1];
    if (*slot)
        return *slot;
    Helper *helper = *slot = ARENA_NEW(e->arena, Helper);
    if (object_is_varied(e, object))
        return helper;
    Writer w = {e, object, .lasting = object->lasting};
    helper->in_progress = true;
    emit_object(&w, object);
    helper->in_progress = false;
    const char *name = object_name(e, object);
    const char *text = function_text(&w, writer_type(&w, object->type), name);
    const char *function = arena_printf(e->arena, "%s_%s", w.needs.count ? "make" : "plain", name);
    helper->definition = unit_define(e->unit, function, text, &w.uses, &w.conditions);
    helper->needs = w.needs;
    helper->lasting = w.lasting && !w.needs.count;
    return helper;
}

static Strings arguments_for(Writer *w, const Needs *needs) {
    Strings args = {0};
    for (size_t i = 0; i < needs->count; i++) {
        Need need = needs->items[i];
        const char *arg = need.object ? writer_object(w, need.object) : writer_pick(w, need.pick);
        VEC_PUSH(w->e->arena, &args, arg);
    }
    return args;
}

const char *writer_object(Writer *w, const Object *object) {
    Emitter *e = w->e;
    w->references++;
    if (object->code)
        return object->code;
    const char *name = object_name(e, object);
    if (object == w->makes)
        return name;
    Helper *helper = helper_of(e, object);
    if (helper->in_progress)
        writer_fail(w, "two objects of the scene need each other");
    if (w->makes && (!helper->definition || helper->needs.count)) {
        add_need(w, &w->needs, (Need){object, NULL});
        return name;
    }
    if (helper->definition && !helper->needs.count && !w->in_invalid_call &&
        !object->type->dispatchable) {
        writer_use(w, helper->definition);
        w->lasting &= helper->lasting;
        return arena_printf(e->arena, "%s()", helper->definition->name);
    }
    if (!add_need(w, &w->declared, (Need){object, NULL}))
        return name;
    if (!helper->definition) {
        if (object->steps.items[0] != e->world->test)
            emit_object(w, object);
        else
            writer_fail(w, "a call uses what the call under test has yet to make");
        return name;
    }
    Strings args = arguments_for(w, &helper->needs);
    writer_use(w, helper->definition);
    w->lasting &= helper->lasting;
    add_line(w, call_text(e->arena,
                          arena_printf(e->arena, "%s %s = %s(", writer_type(w, object->type), name,
                                       helper->definition->name),
                          &args, ");"));
    return name;
}

static void emit_requirements(Writer *w, const Step *step) {
    const Case *c = w->e->c;
    for (size_t i = 0; i < c->requirements.count; i++) {
        const Expr *formula = c->requirements.items[i].formula;
        if (c->requirements.items[i].step != step)
            continue;
        const Pick *pick = deciding_pick(c, formula);
        if (pick && (pick->cells.items[0]->choose || !names_object(w->e->world, formula))) {
            writer_pick(w, pick);
            continue;
        }
        Strings args = {0};
        const char *code = emit_formula(w, formula);
        if (strings_contain(&w->checked, code))
            continue;
        VEC_PUSH(w->e->arena, &w->checked, code);
        VEC_PUSH(w->e->arena, &args, code);
        VEC_PUSH(w->e->arena, &args, quoted(w, describe_formula(c, formula)));
        add_line(w, call_text(w->e->arena, "VE_REQUIRE(", &args, ");"));
    }
}

static bool is_linked_version(const void *context, const char *name, size_t length) {
    char copy[64];
    snprintf(copy, sizeof copy, "%.*s", (int)length, name);
    const Extension *version = registry_extension(context, copy);
    return version && version->is_version && version->number <= LINKED_VERSION;
}

static bool is_linked(const Unit *unit, const Type *command, const char *name) {
    const Type *known = registry_type(unit->headers, name);
    return command->supplement ||
           (known && str_equal(known->name, name) &&
            condition_holds(known->provided_by, is_linked_version, unit->headers));
}

/* Where a call puts the handles that it makes; NULL where the case passes something else. */
static const char *output_of(Writer *w, const Step *step, Node *output, const char **after) {
    Emitter *e = w->e;
    const Object *made = step->made;
    if (!made || !value_is_true(case_value(e->c, output->value)))
        return NULL;
    const char *name = object_name(e, made);
    const char *type = writer_type(w, made->type);
    const Expr *count = case_residue(e->c, node_count(e->world, output));
    add_need(w, &w->declared, (Need){made, NULL});
    if (made != w->makes)
        add_line(w, arena_printf(e->arena, "%s %s = VK_NULL_HANDLE;", type, name));
    if (count->kind == EXPR_INT && count->value <= 1)
        return arena_printf(e->arena, "&%s", name);
    add_line(w, arena_printf(e->arena, "%s *all_%s = %s;", type, name,
                             emit_argument(w, output, INDENT)));
    *after = arena_printf(e->arena, "%s = all_%s[0];\n    (void)%s;", name, name, name);
    return arena_printf(e->arena, "all_%s", name);
}

static void emit_clean_up(Writer *w, const Step *step, const char *device) {
    Emitter *e = w->e;
    const char *name = arena_printf(e->arena, "vkDestroy%s", step->made->type->name + strlen("Vk"));
    const Type *destroy = registry_type(e->world->registry, name);
    if (destroy && destroy->members.count == 3 &&
        str_equal(destroy->members.items[0].type->name, "VkDevice"))
        add_line(w, arena_printf(e->arena, "VE_DESTROY_LATER(%s, %s, %s);", writer_type(w, destroy),
                                 device, object_name(e, step->made)));
}

static void emit_step(Writer *w, Step *step) {
    Emitter *e = w->e;
    if (!value_is_true(case_value(e->c, step->present)))
        return;
    emit_requirements(w, step);
    Strings args = {0};
    const char *after = NULL;
    const Nodes *parameters = &step->args->children;
    bool invalid = step == e->world->test && e->c->goal->side == SIDE_INVALID;
    bool outer = w->in_invalid_call;
    w->in_invalid_call = invalid;
    for (size_t i = 0; i < parameters->count; i++) {
        const char *arg =
            i + 1 == parameters->count ? output_of(w, step, parameters->items[i], &after) : NULL;
        arg = arg ? arg : emit_argument(w, parameters->items[i], INDENT);
        VEC_PUSH(e->arena, &args, arg);
    }
    w->in_invalid_call = outer;
    const char *name = writer_type(w, step->command);
    bool linked = is_linked(e->unit, step->command, name);
    const Type *result = step->command->command->result;
    const char *wrapper = invalid                                         ? "VE_INVALID_CALL("
                          : result && str_equal(result->name, "VkResult") ? "VE_OK("
                                                                          : "";
    add_line(w,
             call_text(e->arena,
                       arena_printf(e->arena, linked ? "%s%s(" : "%sVE_PROC(%s)(", wrapper, name),
                       &args, *wrapper ? "));" : ");"));
    if (after)
        add_line(w, after);
    if (step->made && args.count && !linked && !invalid)
        emit_clean_up(w, step, args.items[0]);
}

static bool takes_structure(const Step *step) {
    for (size_t i = 0; i < step->args->children.count; i++)
        if (step->args->children.items[i]->type->members.count &&
            step->args->children.items[i]->children.count)
            return true;
    return false;
}

/* vkCmdBeginRenderPass as begin_render_pass. */
static const char *in_lower_case(Arena *arena, const char *command) {
    Text text = {0};
    for (const char *at = command + strlen(str_starts(command, "vkCmd") ? "vkCmd" : "vk"); *at;
         at++) {
        if (isupper((unsigned char)*at) && text.length && !isupper((unsigned char)at[-1]))
            text_add_char(&text, '_');
        text_add_char(&text, (char)tolower((unsigned char)*at));
    }
    return text_finish(&text, arena);
}

/* A long call that the case leaves alone goes into a helper. */
static void emit_own_step(Writer *w, Step *step) {
    Emitter *e = w->e;
    if (step == e->world->test || !takes_structure(step) || node_is_varied(e->c, step->args) ||
        !value_is_true(case_value(e->c, step->present))) {
        emit_step(w, step);
        return;
    }
    Writer own = {.e = e, .makes = &(Object){0}};
    emit_step(&own, step);
    Definition *helper = unit_define(e->unit, in_lower_case(e->arena, step->command->name),
                                     function_text(&own, "void", NULL), &own.uses, &own.conditions);
    Strings args = arguments_for(w, &own.needs);
    writer_use(w, helper);
    add_line(w, call_text(e->arena, arena_printf(e->arena, "%s(", helper->name), &args, ");"));
}

static void list_switches(Emitter *e) {
    for (size_t i = 0; i < e->world->cells.count; i++) {
        const Cell *cell = e->world->cells.items[i];
        if ((cell->role == CELL_FEATURE || cell->role == CELL_EXTENSION) &&
            e->c->solution.values[i].integer)
            strings_add_new(e->arena,
                            cell->role == CELL_FEATURE ? &e->listing->features
                                                       : &e->listing->extensions,
                            cell->name);
    }
    if (world_makes_own_device(e->world))
        strings_add_new(e->arena, &e->listing->features, "own_device");
    strings_sort(&e->listing->features);
    strings_sort(&e->listing->extensions);
}

/* Whether a line passes the variable to a call or puts it in an initializer. */
static bool mentions(const char *line, const char *name, size_t length) {
    for (const char *at = line; (at = memmem(at, strlen(at), name, length)); at++)
        if (at > line && strchr("({ ", at[-1]) && at[length] && strchr(",)}", at[length]) &&
            !memchr(line, '"', (size_t)(at - line)))
            return true;
    return false;
}

Listing emit_case(Unit *unit, const Case *c) {
    World *world = c->problem->world;
    Listing listing = {0};
    Emitter e = {unit,
                 c,
                 world,
                 c->arena,
                 &listing,
                 ARENA_ARRAY(c->arena, Helper *, world->objects.count),
                 ARENA_ARRAY(c->arena, const char *, world->objects.count)};
    Writer w = {.e = &e};
    size_t last = c->goal->side == SIDE_INVALID ? world->test->order : world->steps.count - 1;
    for (size_t i = 0; i <= last; i++) {
        Step *step = world->steps.items[i];
        const Object *owner = step->owner;
        if (!owner || step->flags & CALL_FINALLY) {
            emit_own_step(&w, step);
        } else if (owner->wanted && step->made) {
            const char *name = writer_object(&w, owner);
            add_line(&w, arena_printf(e.arena, str_ends(name, "()") ? "%s;" : "(void)%s;", name));
        }
    }
    Text body = {0};
    for (size_t i = 0; i < w.lines.count; i++) {
        const char *line = w.lines.items[i];
        bool needless = false; /* a mention that only quiets the compiler */
        for (size_t j = i + 1; str_starts(line, "(void)") && j < w.lines.count && !needless; j++)
            needless = mentions(w.lines.items[j], line + strlen("(void)"),
                                strlen(line) - strlen("(void);"));
        for (size_t j = i + 1;
             str_ends(line, "();") && !strchr(line, ' ') && j < w.lines.count && !needless; j++)
            needless = str_starts(line, "plain_") &&
                       memmem(w.lines.items[j], strlen(w.lines.items[j]), line, strlen(line) - 1);
        if (!needless)
            text_printf(&body, "    %s\n", line);
    }
    listing.body = text_finish(&body, e.arena);
    listing.conditions = w.conditions;
    listing.uses = w.uses;
    list_switches(&e);
    return listing;
}
