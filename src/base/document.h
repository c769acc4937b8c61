/* vkedge's own JSON documents: objects with "format": 1. */
#ifndef VKEDGE_BASE_DOCUMENT_H
#define VKEDGE_BASE_DOCUMENT_H

#include "base/arena.h"

#include <jansson.h>
#include <stdbool.h>
#include <stdio.h>

typedef enum FieldType {
    FIELD_STRING,
    FIELD_STRINGS, /* an array of them */
    FIELD_COUNT,   /* a whole number from 0 to 2^31 - 1 */
    FIELD_NUMBER,
    FIELD_OBJECT,
    FIELD_OBJECTS /* an array of them */
} FieldType;

/* A list of fields ends with a zeroed one. */
typedef struct Field Field;
struct Field {
    const char *key;
    FieldType type;
    bool required;
    const Field *fields; /* of the object, or of each of the objects; may be NULL */
    const char *choices; /* the strings that are allowed, separated by spaces; NULL for any */
};

json_t *document_new(void);
/* Reads a document that has these fields. `what` ends the sentence "this is not ...". Reports and
 * returns NULL on failure. */
json_t *document_read(const char *path, const char *what, const Field *fields);
/* Prints each element of a top-level array on a line of its own. */
void document_print(FILE *out, const json_t *document);

/* Each gives "", 0 or false where the key is absent. */
const char *field_text(const json_t *object, const char *key);
size_t field_count(const json_t *object, const char *key);
bool field_is(const json_t *object, const char *key, const char *text);
bool field_lists(const json_t *object, const char *key, const char *text);

/* A JSON string of any bytes: what is not UTF-8 becomes U+FFFD. */
json_t *text_to_json(const char *text);
void field_set_text(json_t *object, const char *key, const char *text);
void field_set_count(json_t *object, const char *key, size_t count);
void field_add_count(json_t *object, const char *key, size_t count);
/* Copies a field, if it is there. */
void field_copy(json_t *to, const json_t *from, const char *key);
/* The array or object under `key`, which is made if need be. */
json_t *field_array(json_t *object, const char *key);
json_t *field_object(json_t *object, const char *key);
/* Sorts an array. Equal elements keep their order. */
void array_sort(json_t *array, int (*compare)(const json_t *, const json_t *));

/* Loops over an array, which may be NULL. */
#define FOR_EACH_JSON(item, array)                                                                 \
    for (size_t item##_index = 0, item##_go = 1;                                                   \
         item##_go && item##_index < json_array_size(array); item##_index++)                       \
        for (json_t *const item /* NOLINT(bugprone-macro-parentheses) */ =                         \
                 (item##_go = 0, json_array_get((array), item##_index));                           \
             !item##_go; item##_go = 1)

#endif
