/* validusage.json: {"version info": {...}, "validation": {ENTITY: {CONDITION: [RULE...]}}}.
 * YAJL's events give each rule its line and spare us a tree of the whole file. */
#include "parse/condition.h"
#include "parse/reader.h"

#include <stdlib.h>
#include <yajl/yajl_parse.h>

/* The depth of nesting at which each part of "validation" is a value. */
enum { AT_SECTION = 1, AT_ENTITY, AT_CONDITION, AT_RULE, AT_FIELD };

typedef enum Section { SECTION_OTHER, SECTION_VERSION, SECTION_VALIDATION } Section;
typedef enum Value { VALUE_OBJECT, VALUE_ARRAY, VALUE_STRING, VALUE_OTHER } Value;

typedef struct Walk {
    Reader *reader;
    const Input *input;
    yajl_handle parser;
    size_t counted; /* the offset up to which `line` counts */
    unsigned line, depth;
    Section section;
    bool has_validation, has_text, failed;
    Text key, text;
    RuleText rule;
    const char *revision;
    Place revision_place;
} Walk;

static Place here(Walk *walk) {
    size_t offset = yajl_get_bytes_consumed(walk->parser);
    const char *text = walk->input->text;
    while (walk->counted < offset) {
        const char *end = memchr(text + walk->counted, '\n', offset - walk->counted);
        walk->line += end != NULL;
        walk->counted = end ? (size_t)(end + 1 - text) : offset;
    }
    return (Place){walk->input->path, walk->line};
}

static bool fail(Walk *walk, const char *cause) {
    walk->failed = true;
    return diag_error(here(walk), "%s", cause);
}

static bool key_is(const Walk *walk, const char *key) {
    return str_equal(text_string(&walk->key), key);
}

/* Whether a value of this kind may stand here. */
static bool expect(Walk *walk, Value value) {
    if (walk->depth == 0 && value != VALUE_OBJECT)
        return fail(walk, "this is not a validusage.json: it is not a JSON object");
    if (walk->section != SECTION_VALIDATION)
        return true;
    if (walk->depth == AT_SECTION && value != VALUE_OBJECT)
        return fail(walk, "\"validation\" must be an object of commands and structures");
    if (walk->depth == AT_ENTITY && value != VALUE_OBJECT)
        return fail(walk, "a command or structure must be an object of conditions");
    if (walk->depth == AT_CONDITION && value != VALUE_ARRAY)
        return fail(walk, "a condition must hold an array of rules");
    if (walk->depth == AT_RULE && value != VALUE_OBJECT)
        return fail(walk, "a rule must be an object with \"vuid\" and \"text\"");
    if (walk->depth == AT_FIELD && value != VALUE_STRING &&
        (key_is(walk, "vuid") || key_is(walk, "text")))
        return fail(walk, "\"vuid\" and \"text\" must be strings");
    return true;
}

static bool open_value(Walk *walk, Value value) {
    if (!expect(walk, value))
        return false;
    if (walk->depth == INPUT_NESTING_LIMIT)
        return fail(walk,
                    arena_printf(walk->reader->arena, "values nest deeper than the limit of %d",
                                 INPUT_NESTING_LIMIT));
    if (walk->section == SECTION_VALIDATION && walk->depth == AT_RULE) {
        walk->rule.id = NULL;
        walk->has_text = false;
    }
    walk->depth++;
    return true;
}

/* Khronos's converter has let a few one-line conditionals through. They read as in the published
 * text, which has every extension. */
static const char *resolve_conditionals(Arena *arena, const char *text) {
    if (!strstr(text, "def::"))
        return text;
    Text out = {0};
    while (*text) {
        bool kept = str_starts(text, "ifdef::");
        const char *open = kept || str_starts(text, "ifndef::") ? text + strcspn(text, "[ ") : "";
        const char *close = *open == '[' ? open + strcspn(open, "]") : "";
        if (*close != ']') {
            text_add_char(&out, *text++);
            continue;
        }
        if (kept)
            text_add_bytes(&out, open + 1, (size_t)(close - open - 1));
        text = close + 1;
    }
    return text_finish(&out, arena);
}

static bool finish_rule(Walk *walk) {
    RuleText rule = walk->rule;
    if (!rule.id || !*rule.id || !walk->has_text)
        return fail(walk, walk->has_text ? "the rule has no \"vuid\"" : "the rule has no \"text\"");
    rule.kind = vuid_kind(rule.id);
    rule.text = text_string(&walk->text);
    if (walk->text.length <= INPUT_RULE_LENGTH)
        rule.text = resolve_conditionals(walk->reader->arena, rule.text);
    walk->failed = !reader_add(walk->reader, rule);
    return !walk->failed;
}

static int on_close(void *context) {
    Walk *walk = context;
    walk->depth--;
    return walk->section != SECTION_VALIDATION || walk->depth != AT_RULE || finish_rule(walk);
}

static int on_object(void *context) {
    return open_value(context, VALUE_OBJECT);
}

static int on_array(void *context) {
    return open_value(context, VALUE_ARRAY);
}

static bool set_condition(Walk *walk, const char *key) {
    Arena *arena = walk->reader->arena;
    bool always = str_equal(key, "core");
    if (!always && !condition_is_well_formed(key))
        return fail(walk,
                    arena_printf(arena, "\"%.80s\" is neither \"core\" nor a condition", key));
    walk->rule.condition = always ? NULL : condition_and(arena, NULL, arena_strdup(arena, key));
    return true;
}

static int on_key(void *context, const unsigned char *bytes, size_t length) {
    Walk *walk = context;
    text_truncate(&walk->key, 0);
    text_add_bytes(&walk->key, (const char *)bytes, length);
    if (walk->depth == AT_SECTION) {
        walk->section = key_is(walk, "validation")     ? SECTION_VALIDATION
                        : key_is(walk, "version info") ? SECTION_VERSION
                                                       : SECTION_OTHER;
        walk->has_validation |= walk->section == SECTION_VALIDATION;
    } else if (walk->section == SECTION_VALIDATION && walk->depth == AT_ENTITY) {
        walk->rule.entity = arena_strdup(walk->reader->arena, text_string(&walk->key));
    } else if (walk->section == SECTION_VALIDATION && walk->depth == AT_CONDITION) {
        return set_condition(walk, text_string(&walk->key));
    }
    return true;
}

static int on_string(void *context, const unsigned char *bytes, size_t length) {
    Walk *walk = context;
    const char *string = (const char *)bytes;
    if (!expect(walk, VALUE_STRING))
        return false;
    if (memchr(string, '\0', length))
        return fail(walk, "a string holds a NUL character");
    bool in_rule = walk->section == SECTION_VALIDATION && walk->depth == AT_FIELD;
    if (walk->section == SECTION_VERSION && key_is(walk, "api version")) {
        walk->revision = arena_strndup(walk->reader->arena, string, length);
        walk->revision_place = here(walk);
    } else if (in_rule && key_is(walk, "vuid")) {
        walk->rule.id = arena_strndup(walk->reader->arena, string, length);
        walk->rule.place = here(walk);
    } else if (in_rule && key_is(walk, "text")) {
        text_truncate(&walk->text, 0);
        text_add_bytes(&walk->text, string, length);
        walk->has_text = true;
    }
    return true;
}

static int on_null(void *context) {
    return expect(context, VALUE_OTHER);
}

static int on_boolean(void *context, int value) {
    (void)value;
    return on_null(context);
}

static int on_number(void *context, const char *digits, size_t length) {
    (void)digits, (void)length;
    return on_null(context);
}

static bool report_syntax(const Walk *walk, size_t offset) {
    unsigned char *message = yajl_get_error(walk->parser, 0, NULL, 0);
    const char *cause = message ? (const char *)message : "";
    const char *colon = strstr(cause, "error: ");
    cause = colon ? colon + strlen("error: ") : cause;
    Place place = {walk->input->path, input_line(walk->input, offset)};
    if (offset >= walk->input->length && walk->depth)
        diag_error(place, "malformed JSON: the file ends too soon");
    else
        diag_error(place, "malformed JSON: %.*s", (int)strcspn(cause, "\n"), cause);
    yajl_free_error(walk->parser, message);
    return false;
}

static bool parse(Walk *walk) {
    const Input *input = walk->input;
    size_t indent = strspn(input->text, " \t\n");
    if (input->text[indent] != '{' && input->text[indent] != '[')
        return diag_error((Place){input->path, input_line(input, indent)},
                          "%s; expected a validusage.json",
                          input->text[indent] ? "this is not JSON" : "the file is empty");
    if (yajl_parse(walk->parser, (const unsigned char *)input->text, input->length) !=
        yajl_status_ok)
        return !walk->failed && report_syntax(walk, yajl_get_bytes_consumed(walk->parser));
    if (yajl_complete_parse(walk->parser) != yajl_status_ok)
        return !walk->failed && report_syntax(walk, input->length);
    return walk->has_validation ||
           diag_error((Place){input->path, 1},
                      "this is not a validusage.json: it has no \"validation\" key");
}

/* JSON objects have no order, so the rules get one that does not depend on the file's. */
static int compare_rules(const void *left, const void *right) {
    const RuleText *a = left;
    const RuleText *b = right;
    int order = a->entity == b->entity ? 0 : strcmp(a->entity, b->entity);
    order = order ? order : strcmp(vuid_digits(a->id), vuid_digits(b->id));
    order = order ? order : strcmp(a->id, b->id);
    order =
        order ? order : strcmp(a->condition ? a->condition : "", b->condition ? b->condition : "");
    return order ? order : strcmp(a->text, b->text);
}

bool read_validusage(Reader *reader, const char *path) {
    static const yajl_callbacks callbacks = {.yajl_null = on_null,
                                             .yajl_boolean = on_boolean,
                                             .yajl_number = on_number,
                                             .yajl_string = on_string,
                                             .yajl_start_map = on_object,
                                             .yajl_map_key = on_key,
                                             .yajl_end_map = on_close,
                                             .yajl_start_array = on_array,
                                             .yajl_end_array = on_close};
    Arena scratch = {0};
    Input input;
    Walk walk = {.reader = reader, .input = &input, .line = 1, .rule.markup = MARKUP_HTML};
    size_t first = reader->rules.count;
    bool ok = input_read(&scratch, path, &input);
    if (ok) {
        input.path = arena_strdup(reader->arena, path);
        walk.parser = yajl_alloc(&callbacks, NULL, &walk);
        yajl_config(walk.parser, yajl_dont_validate_strings, 1); /* input_read has done so */
        ok = parse(&walk);
        yajl_free(walk.parser);
    }
    text_free(&walk.key);
    text_free(&walk.text);
    arena_free(&scratch);
    if (ok && walk.revision && !str_equal(walk.revision, reader->registry->revision))
        diag_warning(walk.revision_place, "the rules are of revision %.20s, but %s is of %s",
                     walk.revision, reader->registry->path, reader->registry->revision);
    if (ok && reader->rules.count > first)
        qsort(reader->rules.items + first, reader->rules.count - first, sizeof(RuleText),
              compare_rules);
    return ok;
}
