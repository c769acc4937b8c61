/* The cases of one command: their names, their entries in the manifest, and their C file. */
#include "base/document.h"
#include "gen/plan.h"

#include <ctype.h>

enum { LONGEST_NAME = 110 };

typedef struct Entry {
    json_t *record;
    const char *function, *body;
    const char *formula; /* the name of the constant that holds it */
    Strings conditions;
    const Rule *rule; /* whose formula a failure shows, or NULL */
} Entry;

static void add_names(json_t *array, const Strings *names) {
    for (size_t i = 0; i < names->count; i++)
        json_array_append_new(array, json_string(names->items[i]));
}

static void add_to_set(json_t *piece, const char *key, const Strings *names) {
    for (size_t i = 0; i < names->count; i++)
        json_object_set_new(field_object(piece, key), names->items[i], json_true());
}

static void add_id(json_t *record, const char *key, const char *id) {
    if (!field_lists(record, key, id))
        json_array_append_new(field_array(record, key), text_to_json(id));
}

/* Two goals that get the same words are told apart by the shape of their rules' formulas, which a
 * new number or a new VUID leaves alone. */
static const char *unique_name(Collection *collection, const Case *c, const char *side,
                               const char *what) {
    Arena *arena = collection->arena;
    const char *name = arena_printf(arena, "%s_%.*s", side, LONGEST_NAME, what);
    if (map_get(&collection->by_name, name) && c->goal->target) {
        Text shape = {0};
        for (const char *at = formula_string(c->arena, c->goal->target->rule->body); *at; at++)
            if (isalpha((unsigned char)*at))
                text_add_char(&shape, *at);
        name = arena_printf(arena, "%s_%04x", name,
                            (unsigned)(str_hash(text_string(&shape)) >> 20) & 0xffffU);
        text_free(&shape);
    }
    const char *stem = name;
    for (unsigned i = 2; map_get(&collection->by_name, name); i++)
        name = arena_printf(arena, "%s_%u", stem, i);
    map_put(arena, &collection->by_name, name, name);
    return name;
}

static Entry *new_entry(Collection *collection, const Case *c, const Listing *listing,
                        const char *what) {
    Arena *arena = collection->arena;
    const char *command = collection->command->name;
    bool valid = c->goal->side == SIDE_VALID;
    const char *side = valid ? "valid" : "invalid";
    Entry *entry = ARENA_NEW(arena, Entry);
    entry->function = unique_name(collection, c, side, what);
    entry->body = arena_strdup(arena, listing->body);
    for (size_t i = 0; i < listing->conditions.count; i++)
        VEC_PUSH(arena, &entry->conditions, arena_strdup(arena, listing->conditions.items[i]));
    const char *name =
        arena_printf(arena, "%s.%s.%s", command, side, entry->function + strlen(side) + 1);
    bool has_effect = value_is_true(case_value(c, c->problem->world->effect));
    const char *oracle = !valid ? "layer" : has_effect ? "effect" : "result";
    entry->record = json_pack("{ss ss ss s[] s[] so ss s[] s[]}", "name", name, "command", command,
                              "expect", side, "rules", "also", "values", values_of_case(c),
                              "oracle", oracle, "features", "extensions");
    add_names(field_array(entry->record, "features"), &listing->features);
    add_names(field_array(entry->record, "extensions"), &listing->extensions);
    json_t *piece = collection->piece;
    json_array_append_new(field_array(piece, "cases"), entry->record);
    add_to_set(piece, "features", &listing->features);
    add_to_set(piece, "features", &listing->asked_features);
    add_to_set(piece, "properties", &listing->asked_properties);
    add_to_set(piece, "extensions", &listing->extensions);
    unit_use(listing);
    VEC_PUSH(arena, &collection->entries, entry);
    return entry;
}

const char *collection_add(Collection *collection, const Case *c, const Listing *listing,
                           const char *what, const Rules *rules) {
    Text key = {0};
    text_add(&key, listing->body);
    for (size_t i = 0; i < listing->features.count; i++)
        text_printf(&key, " %s", listing->features.items[i]);
    for (size_t i = 0; i < listing->extensions.count; i++)
        text_printf(&key, " %s", listing->extensions.items[i]);
    Entry *entry = map_get(&collection->by_body, key.data);
    if (!entry) {
        entry = new_entry(collection, c, listing, what);
        entry->rule = c->goal->target ? c->goal->target->rule : NULL;
        map_put(collection->arena, &collection->by_body, key.data, entry);
    }
    text_free(&key);
    add_id(entry->record, "goals", what);
    for (size_t i = 0; i < rules->count; i++)
        add_id(entry->record, "rules", rules->items[i]->id);
    for (size_t i = 0; i < c->solution.broken.count; i++) {
        const Constraint *broken = c->solution.broken.items[i];
        if (c->goal->side == SIDE_INVALID && !field_lists(entry->record, "rules", broken->rule->id))
            add_id(entry->record, "also", broken->rule->id);
    }
    return field_text(entry->record, "name");
}

/* A member of a VeCase, as a string that is wrapped at spaces. */
/* A string, wrapped at its spaces. */
static void print_string(Text *out, const char *string, int indent) {
    size_t width = (size_t)(LINE_WIDTH - 16 - indent);
    for (bool first = true; *string; first = false) {
        size_t length = strcspn(string, " ");
        while (string[length] && length + 1 + strcspn(string + length + 1, " ") < width)
            length += 1 + strcspn(string + length + 1, " ");
        length += string[length] == ' ';
        Text part = {0};
        text_add_bytes(&part, string, length);
        if (!first)
            text_printf(out, "\n%*s", indent, "");
        emit_string(out, part.data);
        text_free(&part);
        string += length;
    }
}

static void print_member(Text *out, const char *member, const char *string) {
    if (!*string)
        return;
    bool fits =
        strlen(strrchr(out->data, '\n')) + strlen(member) + strlen(string) + 10 < LINE_WIDTH;
    text_printf(out, fits ? ", .%s = " : ",\n     .%s = ", member);
    print_string(out, string, 2 * INDENT);
}

/* ISO C promises strings of 4095 characters, and a failure need not show more. */
static const char *words_of(Arena *arena, json_t *list) {
    enum { LONGEST = 3900 };
    Text text = {0};
    FOR_EACH_JSON (item, list) {
        if (text.length + json_string_length(item) < LONGEST)
            text_printf(&text, "%s%s", text.length ? " " : "", json_string_value(item));
    }
    for (void *at = json_object_iter(list); at && text.length < LONGEST;
         at = json_object_iter_next(list, at)) {
        const json_t *value = json_object_iter_value(at);
        text_printf(&text, "%s%s=", text.length ? " " : "", json_object_iter_key(at));
        if (json_is_string(value))
            text_add(&text, json_string_value(value));
        else
            text_printf(&text, json_is_integer(value) ? "%.0f" : "%g", json_number_value(value));
    }
    return text_finish(&text, arena);
}

/* The first case of a rule has its formula above it, and the others name the rule. */
static void print_rule(const Collection *collection, Entry *entry, const Rule *previous,
                       Map *printed, Text *out) {
    const Rule *rule = entry->rule;
    entry->formula = map_get(printed, rule->id);
    if (rule != previous) {
        text_add(out, "/* ");
        emit_comment_text(out, rule->id);
        text_add(out, " */\n");
    }
    if (entry->formula)
        return;
    Arena *arena = collection->arena;
    entry->formula = arena_printf(arena, "rule_%zu", printed->count + 1);
    map_put(arena, printed, rule->id, entry->formula);
    text_printf(out, "static const char %s[] =\n    ", entry->formula);
    print_string(
        out,
        arena_printf(arena, "%.2000s",
                     formula_without_words(arena, &collection->generator->model->builder, rule)),
        INDENT);
    text_add(out, ";\n\n");
}

static void print_case(const Collection *collection, const Entry *entry, Text *out) {
    Arena *arena = collection->arena;
    json_t *record = entry->record;
    bool invalid = field_is(record, "expect", "invalid");
    emit_conditions(out, &entry->conditions);
    text_printf(out, "    {VE_%sVALID_CASE(%s)", invalid ? "IN" : "",
                strchr(entry->function, '_') + 1);
    if (entry->conditions.count) {
        Text needed = {0};
        emit_conditions(&needed, &entry->conditions);
        text_printf(out, "\n#else\n    {.name = \"%s\"%s", field_text(record, "name"),
                    invalid ? ", .expect = VE_INVALID" : "");
        print_member(
            out, "missing",
            arena_strndup(arena, needed.data + strlen("#if "), needed.length - strlen("#if \n")));
        text_add(out, "\n#endif\n     ");
        text_free(&needed);
    }
    if (entry->formula)
        text_printf(out, ", .formula = %s", entry->formula);
    static const char *const lists[] = {"features", "extensions", "rules", "also", "values"};
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        print_member(out, lists[i], words_of(arena, json_object_get(record, lists[i])));
    text_add(out, "},\n");
}

static void add_definitions(const Collection *collection) {
    for (size_t i = 0; i < collection->unit.definitions.count; i++) {
        const Definition *d = collection->unit.definitions.items[i];
        if (!d->used)
            continue;
        Text condition = {0};
        emit_conditions(&condition, &d->conditions);
        json_array_append_new(field_array(collection->piece, "definitions"),
                              json_pack("{ss ss ss sb sb}", "name", d->name, "text", d->text, "if",
                                        text_string(&condition), "shader", d->is_shader,
                                        "always_used", d->always_used));
        text_free(&condition);
    }
}

void collection_finish(Collection *collection) {
    if (!collection->entries.count)
        return;
    const char *command = collection->command->name;
    Text out = {0};
    Map printed = {0};
    for (size_t i = 0; i < collection->entries.count; i++) {
        Entry *entry = collection->entries.items[i];
        if (entry->rule)
            print_rule(collection, entry, i ? collection->entries.items[i - 1]->rule : NULL,
                       &printed, &out);
        emit_conditions(&out, &entry->conditions);
        text_printf(&out, "static void %s(void) {\n%s}\n%s\n", entry->function, entry->body,
                    entry->conditions.count ? "#endif\n" : "");
    }
    text_printf(&out, "#define VE_COMMAND \"%s\"\nstatic const VeCase cases[] = {\n", command);
    for (size_t i = 0; i < collection->entries.count; i++)
        print_case(collection, collection->entries.items[i], &out);
    text_printf(&out, "};\n\nconst VeGroup %s_cases = {cases, sizeof cases / sizeof cases[0]};\n",
                command);
    field_set_text(collection->piece, "source", out.data);
    text_free(&out);
    add_definitions(collection);
}
