#include "base/document.h"

#include "base/diag.h"
#include "base/files.h"
#include "base/text.h"

#include <stdlib.h>

enum { DOCUMENT_FORMAT = 1 };

typedef struct Checker {
    const char *path, *what;
    Text where; /* the way to the value in hand: "cases[3].name" */
} Checker;

static const char *const type_names[] = {
    [FIELD_STRING] = "a string",      [FIELD_STRINGS] = "an array of strings",
    [FIELD_COUNT] = "a whole number", [FIELD_NUMBER] = "a number",
    [FIELD_OBJECT] = "an object",     [FIELD_OBJECTS] = "an array of objects"};

static bool is_array_of(const json_t *value, json_type type) {
    FOR_EACH_JSON (item, value)
        if (json_typeof(item) != type)
            return false;
    return json_is_array(value);
}

static bool has_type(const json_t *value, FieldType type) {
    switch (type) {
    case FIELD_STRING:
        return json_is_string(value);
    case FIELD_STRINGS:
        return is_array_of(value, JSON_STRING);
    case FIELD_COUNT:
        return json_is_integer(value) && json_integer_value(value) >= 0 &&
               json_integer_value(value) <= INT32_MAX;
    case FIELD_NUMBER:
        return json_is_number(value);
    case FIELD_OBJECT:
        return json_is_object(value);
    case FIELD_OBJECTS:
        return is_array_of(value, JSON_OBJECT);
    }
    return false;
}

static bool complain(const Checker *checker, const char *fault, const char *detail) {
    return diag_error((Place){checker->path, 0}, "this is not %s: %s %s%s", checker->what,
                      text_string(&checker->where), fault, detail);
}

static bool check_fields(Checker *checker, const json_t *object, const Field *fields);

static bool check_field(Checker *checker, const json_t *value, const Field *field) {
    if (!value || json_is_null(value))
        return !field->required || complain(checker, "is missing", "");
    if (!has_type(value, field->type))
        return complain(checker, "is not ", type_names[field->type]);
    if (field->choices && !str_has_word(field->choices, json_string_value(value)))
        return complain(checker, "is none of: ", field->choices);
    if (!field->fields)
        return true;
    if (field->type == FIELD_OBJECT)
        return check_fields(checker, value, field->fields);
    size_t length = checker->where.length;
    FOR_EACH_JSON (item, value) {
        text_printf(&checker->where, "[%zu]", item_index);
        if (!check_fields(checker, item, field->fields))
            return false;
        text_truncate(&checker->where, length);
    }
    return true;
}

static bool check_fields(Checker *checker, const json_t *object, const Field *fields) {
    size_t length = checker->where.length;
    for (const Field *field = fields; field->key; field++) {
        text_add(&checker->where, length ? "." : "");
        text_add(&checker->where, field->key);
        if (!check_field(checker, json_object_get(object, field->key), field))
            return false;
        text_truncate(&checker->where, length);
    }
    return true;
}

static bool check_document(const char *path, const char *what, const json_t *document,
                           const Field *fields) {
    const json_t *format = json_object_get(document, "format");
    if (!json_is_integer(format))
        return diag_error((Place){path, 0}, "this is not %s: it has no \"format\" number", what);
    if (json_integer_value(format) != DOCUMENT_FORMAT)
        return diag_error((Place){path, 0}, "this is format %lld, and this vkedge reads format %d",
                          (long long)json_integer_value(format), DOCUMENT_FORMAT);
    Checker checker = {.path = path, .what = what};
    bool ok = check_fields(&checker, document, fields);
    text_free(&checker.where);
    return ok;
}

json_t *document_new(void) {
    return json_pack("{si}", "format", DOCUMENT_FORMAT);
}

json_t *document_read(const char *path, const char *what, const Field *fields) {
    Arena arena = {0};
    size_t length = 0;
    const char *text = file_read(&arena, path, &length);
    json_error_t error = {0};
    json_t *document = text ? json_loadb(text, length, JSON_ALLOW_NUL, &error) : NULL;
    if (text && !document)
        diag_error((Place){path, error.line > 0 ? (unsigned)error.line : 0}, "this is not %s: %s",
                   what, length ? error.text : "the file is empty");
    arena_free(&arena);
    if (document && !check_document(path, what, document, fields)) {
        json_decref(document);
        return NULL;
    }
    return document;
}

void document_print(FILE *out, const json_t *document) {
    enum { FLAGS = JSON_ENCODE_ANY | JSON_REAL_PRECISION(15) };
    const char *key = NULL, *separator = "{";
    json_t *value = NULL;
    json_object_foreach((json_t *)document, key, value) {
        fprintf(out, "%s\"%s\": ", separator, key);
        separator = ",\n";
        if (!json_is_object(json_array_get(value, 0))) {
            json_dumpf(value, out, FLAGS);
            continue;
        }
        FOR_EACH_JSON (item, value) {
            fputs(item_index ? ",\n" : "[\n", out);
            json_dumpf(item, out, FLAGS);
        }
        fputs("\n]", out);
    }
    fputs("}\n", out);
}

const char *field_text(const json_t *object, const char *key) {
    const char *text = json_string_value(json_object_get(object, key));
    return text ? text : "";
}

size_t field_count(const json_t *object, const char *key) {
    return (size_t)json_integer_value(json_object_get(object, key));
}

bool field_is(const json_t *object, const char *key, const char *text) {
    return str_equal(field_text(object, key), text);
}

bool field_lists(const json_t *object, const char *key, const char *text) {
    const json_t *list = json_object_get(object, key);
    FOR_EACH_JSON (item, list)
        if (json_is_string(item) && str_equal(json_string_value(item), text))
            return true;
    return false;
}

json_t *text_to_json(const char *text) {
    json_t *string = json_string(text);
    if (string)
        return string;
    /* Jansson is the judge of UTF-8: keep each run of up to four bytes that it accepts. */
    enum { LONGEST_SEQUENCE = 4 };
    Text repaired = {0};
    while (*text) {
        size_t length = 0, most = strnlen(text, LONGEST_SEQUENCE);
        json_t *character = NULL;
        while (!character && length < most)
            character = json_stringn(text, ++length);
        text_add(&repaired, character ? json_string_value(character) : "\xEF\xBF\xBD");
        text += character ? length : 1;
        json_decref(character);
    }
    string = json_string(text_string(&repaired));
    text_free(&repaired);
    return string;
}

void field_set_text(json_t *object, const char *key, const char *text) {
    json_object_set_new(object, key, text_to_json(text));
}

void field_set_count(json_t *object, const char *key, size_t count) {
    json_object_set_new(object, key, json_integer((json_int_t)count));
}

void field_add_count(json_t *object, const char *key, size_t count) {
    field_set_count(object, key, field_count(object, key) + count);
}

void field_copy(json_t *to, const json_t *from, const char *key) {
    json_t *value = json_object_get(from, key);
    if (value)
        json_object_set(to, key, value);
}

json_t *field_array(json_t *object, const char *key) {
    if (!json_is_array(json_object_get(object, key)))
        json_object_set_new(object, key, json_array());
    return json_object_get(object, key);
}

json_t *field_object(json_t *object, const char *key) {
    if (!json_is_object(json_object_get(object, key)))
        json_object_set_new(object, key, json_object());
    return json_object_get(object, key);
}

typedef struct SortItem {
    json_t *value;
    size_t index;
    int (*compare)(const json_t *, const json_t *);
} SortItem;

static int compare_items(const void *left, const void *right) {
    const SortItem *a = left, *b = right;
    int order = a->compare(a->value, b->value);
    return order ? order : (a->index > b->index) - (a->index < b->index);
}

void array_sort(json_t *array, int (*compare)(const json_t *, const json_t *)) {
    size_t count = json_array_size(array);
    SortItem *items = checked_realloc(NULL, count * sizeof *items);
    for (size_t i = 0; i < count; i++)
        items[i] = (SortItem){json_incref(json_array_get(array, i)), i, compare};
    qsort(items, count, sizeof *items, compare_items);
    for (size_t i = 0; i < count; i++)
        json_array_set_new(array, i, items[i].value);
    free(items);
}
