/* AsciiDoc's line directives: includes, conditionals, attribute entries and comments. Conditionals
 * on versions and extensions are not decided: each line comes with those that it is under. */
#ifndef VKEDGE_PARSE_PREPROCESS_H
#define VKEDGE_PARSE_PREPROCESS_H

#include "parse/reader.h"

/* Stands for the root folder in the value of an attribute, where its name could pass for markup. */
#define ROOT_MARK "\1"

/* An open conditional on versions and extensions. */
typedef struct Guard Guard;
struct Guard {
    const Guard *outer;
    const char *own;       /* its condition */
    const char *condition; /* together with those outside it */
};

typedef struct Line {
    const char *text; /* without white space at its end */
    Place place;
    const Guard *guard; /* NULL outside all of them */
} Line;

typedef struct Conditional {
    const Guard *guard; /* in force inside it */
    Place place;
    bool skipped;      /* no Vulkan build has its lines */
    bool unpublished;  /* the build with every extension lacks them */
    size_t first_undo; /* attributes set in unpublished lines last only as long as they do */
} Conditional;

typedef struct AttributeUndo {
    const char *name, *value;
} AttributeUndo;

typedef struct Preprocessor Preprocessor;
struct Preprocessor {
    /* Set by the caller. */
    Reader *reader;
    const char *root; /* the folder that includes must stay in; NULL forbids them */
    void *context;
    bool (*on_line)(void *context, const Line *line);
    bool (*on_file_end)(void *context, Place end);
    bool in_rules; /* the lines at hand are rules, so no include may be passed over */

    Arena scratch;
    const char *real_root;
    Map attributes, files, foreign;
    VEC(AttributeUndo) undo;
    Conditional open[INPUT_NESTING_LIMIT + 1]; /* open[0] stands for the document */
    size_t depth, include_depth, includes, bytes;
};

bool preprocess_begin(Preprocessor *pre);
void preprocess_end(Preprocessor *pre);
/* Reads a file under `condition`, unless it has been read already. */
bool preprocess_file(Preprocessor *pre, const char *path, const char *condition);
bool preprocess_input(Preprocessor *pre, const Input *input);

/* The document attributes. */
void attributes_begin(Preprocessor *pre);
const char *attribute_get(const Preprocessor *pre, const char *name, size_t length);
/* A NULL value unsets. */
void attribute_set(Preprocessor *pre, const char *name, const char *value);
/* Adds `text` to `out` with the known {references} replaced. Stops soon after INPUT_RULE_LENGTH. */
void attributes_expand(const Preprocessor *pre, const char *text, Text *out);
/* Acts on `line` if it is an attribute entry, and tells so in `is_entry`. */
bool attribute_entry(Preprocessor *pre, const Line *line, bool *is_entry);

/* What the names of an ifdef come to: a condition, or NULL and a `value` for every Vulkan build. */
const char *attributes_test(Preprocessor *pre, const char *names, bool *value);
/* Decides the expression of an ifeval. */
bool attributes_compare(Preprocessor *pre, const char *expression, Place place, bool *value);

#endif
