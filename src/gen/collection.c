/* The cases of one command: their names, their entries in the manifest, and their C file. */
#include "base/document.h"
#include "gen/plan.h"

#include <ctype.h>

enum { LONGEST_NAME = 110 };

typedef struct Entry {
    json_t *record;
    const char *function, *body;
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
    const char *oracle = !valid ? "layer" : c->problem->world->effect ? "effect" : "result";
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
static void print_member(Text *out, const char *member, const char *string) {
    enum { WIDTH = 76 };
    if (!*string)
        return;
    text_printf(out, "        .%s = ", member);
    for (bool first = true; *string; first = false) {
        size_t length = strcspn(string, " ");
        while (string[length] && length + 1 + strcspn(string + length + 1, " ") < WIDTH)
            length += 1 + strcspn(string + length + 1, " ");
        length += string[length] == ' ';
        Text part = {0};
        text_add_bytes(&part, string, length);
        text_add(out, first ? "" : "\n            ");
        emit_string(out, part.data);
        text_free(&part);
        string += length;
    }
    text_add(out, ",\n");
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

static const char *formula_of(const Collection *collection, const Entry *entry) {
    if (!entry->rule)
        return "";
    return arena_printf(collection->arena, "%.2000s",
                        formula_without_words(collection->arena,
                                              &collection->generator->model->builder, entry->rule));
}

static void print_comment(const Collection *collection, const Entry *entry, Text *out) {
    Text line = {0};
    emit_comment_text(&line, formula_of(collection, entry));
    text_add(out, "/* ");
    emit_comment_text(out, entry->rule->id);
    size_t column = SIZE_MAX / 2;
    for (const char *at = text_string(&line); *at;) {
        size_t length = strcspn(at, " ");
        bool wraps = column + length > 95;
        text_printf(out, "%s %.*s", wraps ? "\n *" : "", (int)length, at);
        column = (wraps ? 2 : column) + length + 1;
        at += length + (at[length] == ' ');
    }
    text_add(out, " */\n");
    text_free(&line);
}

static void print_case(const Collection *collection, const Entry *entry, Text *out) {
    Arena *arena = collection->arena;
    json_t *record = entry->record;
    text_printf(out, "    {\n        .name = \"%s\",\n", field_text(record, "name"));
    emit_conditions(out, &entry->conditions);
    text_printf(out, "        .run = %s,\n", entry->function);
    if (entry->conditions.count) {
        Text needed = {0};
        emit_conditions(&needed, &entry->conditions);
        text_add(out, "#else\n");
        print_member(
            out, "missing",
            arena_strndup(arena, needed.data + strlen("#if "), needed.length - strlen("#if \n")));
        text_add(out, "#endif\n");
        text_free(&needed);
    }
    if (field_is(record, "expect", "invalid"))
        text_add(out, "        .expect = VE_INVALID,\n");
    static const char *const lists[] = {"rules", "also", "values", "features", "extensions"};
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        print_member(out, lists[i], words_of(arena, json_object_get(record, lists[i])));
    print_member(out, "formula", formula_of(collection, entry));
    text_add(out, "    },\n");
}

void collection_finish(Collection *collection) {
    if (!collection->entries.count)
        return;
    const char *command = collection->command->name;
    Text out = {0};
    text_printf(&out,
                "/* The boundary cases of %s. Written by vkedge gen. */\n#include "
                "\"cases.h\"\n#include \"shaders.h\"\n\n",
                command);
    unit_print_definitions(&collection->unit, &out);
    for (size_t i = 0; i < collection->entries.count; i++) {
        const Entry *entry = collection->entries.items[i];
        emit_conditions(&out, &entry->conditions);
        if (entry->rule)
            print_comment(collection, entry, &out);
        text_printf(&out, "static void %s(void) {\n", entry->function);
        emit_wrapped(&out, entry->body);
        text_add(&out, entry->conditions.count ? "}\n#endif\n\n" : "}\n\n");
    }
    text_add(&out, "static const VeCase cases[] = {\n");
    for (size_t i = 0; i < collection->entries.count; i++)
        print_case(collection, collection->entries.items[i], &out);
    text_printf(&out, "};\n\nconst VeGroup %s_cases = {cases, sizeof cases / sizeof cases[0]};\n",
                command);
    field_set_text(collection->piece, "source", out.data);
    text_free(&out);
    for (size_t i = 0; i < collection->unit.definitions.count; i++) {
        const Definition *d = collection->unit.definitions.items[i];
        if (d->is_shader && d->used)
            field_set_text(field_object(collection->piece, "shaders"), d->name, d->text);
    }
}
