#include "parse/preprocess.h"

#include "base/files.h"
#include "parse/condition.h"

#include <errno.h>
#include <stdlib.h>

enum { INCLUDE_LIMIT = 100000 };

/* Files of common rules are included hundreds of times, so each is split into lines once. */
typedef struct File {
    const char *path;
    Strings lines;
    size_t bytes;
    bool being_read;
} File;

/* name::target[argument] */
typedef struct Directive {
    const char *target, *argument;
} Directive;

static bool read_line(Preprocessor *pre, Line line);

static File *split_lines(Preprocessor *pre, const Input *input, char *text) {
    File *file = ARENA_NEW(&pre->scratch, File);
    file->path = arena_strdup(pre->reader->arena, input->path);
    file->bytes = input->length;
    while (*text) {
        char *end = text + strcspn(text, "\n");
        char *next = end + (*end != '\0');
        while (end > text && (end[-1] == ' ' || end[-1] == '\t'))
            end--;
        *end = '\0';
        VEC_PUSH(&pre->scratch, &file->lines, text);
        text = next;
    }
    return file;
}

static bool is_comment_fence(const char *text) {
    return text[0] == '/' && strspn(text, "/") >= 4 && !text[strspn(text, "/")];
}

/* An attribute's value goes on in the next line after " \". */
static const char *joined_entry(Preprocessor *pre, const File *file, size_t *index) {
    Text entry = {0};
    text_add(&entry, file->lines.items[*index]);
    while (entry.length >= 2 && str_equal(entry.data + entry.length - 2, " \\") &&
           *index + 1 < file->lines.count) {
        text_truncate(&entry, entry.length - 1);
        text_add(&entry, file->lines.items[++*index]);
    }
    return text_finish(&entry, &pre->scratch);
}

/* With a `tag`, only the lines between its tag:: and end:: marks are read. */
static bool read_lines(Preprocessor *pre, const File *file, const char *tag) {
    size_t depth = pre->depth;
    const char *tag_start = tag ? arena_printf(&pre->scratch, "tag::%s[]", tag) : NULL;
    const char *tag_end = tag ? arena_printf(&pre->scratch, "end::%s[]", tag) : NULL;
    bool selected = !tag;
    Place comment = NOWHERE;
    for (size_t i = 0; i < file->lines.count; i++) {
        Line line = {file->lines.items[i], {file->path, (unsigned)i + 1}, NULL};
        if (tag && strstr(line.text, selected ? tag_end : tag_start))
            selected = !selected;
        else if (selected && is_comment_fence(line.text) && !pre->open[pre->depth].skipped)
            comment = comment.line ? NOWHERE : line.place;
        else if (selected && !comment.line) {
            if (line.text[0] == ':' && str_ends(line.text, " \\"))
                line.text = joined_entry(pre, file, &i);
            if (!read_line(pre, line))
                return false;
        }
    }
    if (comment.line)
        return diag_error(comment, "the file ends inside this comment block");
    if (pre->depth > depth)
        return diag_error(pre->open[pre->depth].place,
                          "the file ends before the endif of this conditional");
    return pre->on_file_end(pre->context, (Place){file->path, (unsigned)file->lines.count});
}

static bool within_budget(const Preprocessor *pre, Place place) {
    return (pre->bytes <= FILE_SIZE_LIMIT && pre->includes <= INCLUDE_LIMIT) ||
           diag_error(place, "the document expands beyond the limit of %d MiB or %d includes",
                      FILE_SIZE_LIMIT >> 20, INCLUDE_LIMIT);
}

static bool is_inside(const char *path, const char *folder) {
    return str_starts(path, folder) && (path[strlen(folder)] == '/' || str_equal(folder, "/"));
}

/* Links and ".." are followed before the file is judged to be inside the root. */
static File *open_file(Preprocessor *pre, const char *path, Place from) {
    char *real = realpath(path, NULL);
    if (!real) {
        diag_error(from, "cannot include %s: %s", path, strerror(errno));
        return NULL;
    }
    File *file = map_get(&pre->files, real);
    Input input;
    if (!is_inside(real, pre->real_root)) {
        diag_error(from, "cannot include %s: it is outside %s", path, pre->root);
    } else if (!file && !path_is_file(real)) {
        diag_error(from, "cannot include %s: it is not a file", path);
    } else if (!file && input_read_within(&pre->scratch, path, INPUT_ASCIIDOC_SIZE, &input)) {
        file = split_lines(pre, &input, (char *)input.text);
        map_put(&pre->scratch, &pre->files, real, file);
    }
    free(real);
    return file;
}

static bool include_file(Preprocessor *pre, File *file, const char *tag, Place from) {
    if (file->being_read && !tag)
        return diag_error(from, "include cycle: %s is already being read", file->path);
    if (pre->include_depth == INPUT_NESTING_LIMIT)
        return diag_error(from, "includes nest deeper than the limit of %d", INPUT_NESTING_LIMIT);
    pre->includes++;
    pre->bytes += file->bytes;
    if (!within_budget(pre, from))
        return false;
    bool was_being_read = file->being_read;
    file->being_read = true;
    pre->include_depth++;
    bool ok = read_lines(pre, file, tag);
    pre->include_depth--;
    file->being_read = was_being_read;
    return ok;
}

/* What the specification's build makes from vk.xml. A checkout lacks it, or may have a stale copy,
 * and the rules in it are derived afresh. */
static bool is_generated(const char *target) {
    static const char *const folders[] = {"{generated}/", "{promoted}/",    "api/", "validity/",
                                          "meta/",        "hostsynctable/", "gen/", "generated/"};
    for (const char *at = target; at; at = strchr(at, '/') ? strchr(at, '/') + 1 : NULL)
        for (size_t i = 0; i < COUNT_OF(folders); i++)
            if (str_starts(at, folders[i]))
                return true;
    return false;
}

/* Front matter that revisions make at build time, or that a copy may leave out. */
static bool is_front_matter(const char *path) {
    const char *name = path_base(path);
    return str_starts(name, "copyright") || str_starts(name, "specversion") ||
           str_starts(name, "specattribs") ||
           (name - path >= 7 && str_starts(name - 7, "config/") && !str_starts(name, "attribs"));
}

static const char *include_path(Preprocessor *pre, const char *target, const char *from) {
    if (str_starts(target, ROOT_MARK))
        return arena_printf(&pre->scratch, "%s%s", pre->root, target + 1);
    if (target[0] == '/')
        return target;
    return arena_printf(&pre->scratch, "%.*s%s", (int)(path_base(from) - from), from, target);
}

static bool read_include(Preprocessor *pre, const Line *line, Directive include) {
    if (is_generated(include.target))
        return pre->on_line(pre->context, line);
    if (!pre->root)
        return diag_error(line->place, "a loose file cannot include another; give the whole "
                                       "checkout with --spec");
    /* Outside rules, a part of a file is a paragraph that is said twice. */
    bool tagged = str_starts(include.argument, "tag=");
    bool partial =
        tagged || strstr(include.argument, "tags=") || strstr(include.argument, "lines=");
    if (partial && !pre->in_rules)
        return true;
    if (partial && !tagged)
        return diag_error(line->place, "among rules, only tag=NAME may select part of an include");
    Text expanded = {0};
    attributes_expand(pre, include.target, &expanded);
    const char *target = text_finish(&expanded, &pre->scratch);
    pre->bytes += strlen(target);
    if (strstr(target, "://"))
        return diag_error(line->place, "cannot include %s: it is outside %s", target, pre->root);
    const char *path = include_path(pre, target, line->place.file);
    if (!pre->in_rules && !path_is_file(path)) {
        if (is_front_matter(path) || strstr(include.argument, "opts=optional"))
            return true;
        if (target[0] == '{') {
            diag_warning(line->place, "passing over %s, whose folder only the build knows", target);
            return true;
        }
    }
    File *file = open_file(pre, path, line->place);
    return file && include_file(pre, file, tagged ? include.argument + 4 : NULL, line->place);
}

static bool is_declared(const void *context, const char *name, size_t length) {
    const Registry *registry = context;
    return map_get_bytes(&registry->extension_names, name, length) != NULL;
}

/* `condition` is NULL where `value` decides. */
static bool open_conditional(Preprocessor *pre, Place place, const char *condition, bool value) {
    if (pre->depth == INPUT_NESTING_LIMIT)
        return diag_error(place, "conditionals nest deeper than the limit of %d",
                          INPUT_NESTING_LIMIT);
    Conditional inner = pre->open[pre->depth];
    inner.place = place;
    inner.first_undo = pre->undo.count;
    inner.skipped |= !condition && !value;
    if (condition && !inner.skipped) {
        const char *outer = inner.guard ? inner.guard->condition : NULL;
        Guard guard = {inner.guard, condition, condition_and(&pre->scratch, outer, condition)};
        inner.guard = arena_copy(&pre->scratch, &guard, sizeof guard);
        inner.unpublished |= !condition_holds(condition, is_declared, pre->reader->registry);
        pre->bytes += strlen(guard.condition);
        if (strlen(guard.condition) > INPUT_CONDITION_LENGTH)
            return diag_error(place, "the condition is longer than the limit of %d bytes",
                              INPUT_CONDITION_LENGTH);
    }
    pre->open[++pre->depth] = inner;
    return within_budget(pre, place);
}

static bool close_conditional(Preprocessor *pre, Place place) {
    if (!pre->depth) {
        diag_warning(place, "this endif closes no conditional");
        return true;
    }
    for (size_t first = pre->open[pre->depth--].first_undo; pre->undo.count > first;) {
        const AttributeUndo *undo = &pre->undo.items[--pre->undo.count];
        attribute_set(pre, undo->name, undo->value);
    }
    return true;
}

static bool read_ifdef(Preprocessor *pre, Line line, Directive test, bool negated) {
    bool value = false;
    const char *condition = NULL;
    if (!*test.target)
        return diag_error(line.place, "the conditional names no attribute");
    if (!pre->open[pre->depth].skipped)
        condition = attributes_test(pre, test.target, &value);
    if (condition && negated)
        condition = condition_not(&pre->scratch, condition);
    if (!open_conditional(pre, line.place, condition, value != negated))
        return false;
    if (!*test.argument)
        return true;
    line.text = test.argument;
    return read_line(pre, line) && close_conditional(pre, line.place);
}

static bool read_directive(Preprocessor *pre, Line line) {
    const char *target = strstr(line.text, "::") + 2;
    const char *open = strchr(target, '[');
    bool skipped = pre->open[pre->depth].skipped;
    if (!open || !str_ends(open, "]"))
        return skipped || diag_error(line.place, "malformed directive: expected %.*sNAME[]",
                                     (int)(target - line.text), line.text);
    if (open - target > INPUT_CONDITION_LENGTH)
        return diag_error(line.place, "the directive is longer than the limit of %d bytes",
                          INPUT_CONDITION_LENGTH);
    if (line.text[0] == 'e')
        return close_conditional(pre, line.place);
    Directive directive = {arena_strndup(&pre->scratch, target, (size_t)(open - target)),
                           arena_strndup(&pre->scratch, open + 1, strlen(open) - 2)};
    if (str_starts(line.text, "include"))
        return skipped || read_include(pre, &line, directive);
    if (!str_starts(line.text, "ifeval"))
        return read_ifdef(pre, line, directive, line.text[2] == 'n');
    bool value = false;
    return (skipped || attributes_compare(pre, directive.argument, line.place, &value)) &&
           open_conditional(pre, line.place, NULL, value);
}

static bool is_directive(const char *text) {
    if (text[0] == 'e')
        return str_starts(text, "endif::");
    return text[0] == 'i' && (str_starts(text, "ifdef::") || str_starts(text, "ifndef::") ||
                              str_starts(text, "ifeval::") || str_starts(text, "include::"));
}

static bool read_line(Preprocessor *pre, Line line) {
    line.guard = pre->open[pre->depth].guard;
    if (is_directive(line.text))
        return read_directive(pre, line);
    if (pre->open[pre->depth].skipped)
        return true;
    bool is_entry = false;
    if (line.text[0] == ':' &&
        (!attribute_entry(pre, &line, &is_entry) || !within_budget(pre, line.place)))
        return false;
    return is_entry || pre->on_line(pre->context, &line);
}

bool preprocess_begin(Preprocessor *pre) {
    attributes_begin(pre);
    if (!pre->root)
        return true;
    char *real = realpath(pre->root, NULL);
    if (!real)
        return diag_error((Place){pre->root, 0}, "cannot open: %s", strerror(errno));
    pre->real_root = arena_strdup(&pre->scratch, real);
    free(real);
    return true;
}

void preprocess_end(Preprocessor *pre) {
    arena_free(&pre->scratch);
}

bool preprocess_file(Preprocessor *pre, const char *path, const char *condition) {
    Place place = {path, 0};
    size_t known = pre->files.count;
    File *file = open_file(pre, path, place);
    if (!file || pre->files.count == known)
        return file != NULL;
    if (!condition)
        return include_file(pre, file, NULL, place);
    return open_conditional(pre, place, condition, true) && include_file(pre, file, NULL, place) &&
           close_conditional(pre, place);
}

bool preprocess_input(Preprocessor *pre, const Input *input) {
    char *text = arena_strndup(&pre->scratch, input->text, input->length);
    return read_lines(pre, split_lines(pre, input, text), NULL);
}
