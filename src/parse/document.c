/* The AsciiDoc of Vulkan-Docs: finds the Valid Usage blocks, and what each is about. */
#include "base/files.h"
#include "parse/bullet.h"
#include "parse/condition.h"

typedef enum State { IN_PROSE, AFTER_TITLE, IN_BLOCK } State;

typedef struct Document {
    Preprocessor pre;
    State state;
    Place block;        /* where the Valid Usage block began */
    size_t block_depth; /* of includes, there */
    Place page;         /* the same of the reference page that is open */
    size_t page_depth;
    unsigned page_fences; /* the "--" lines that it has yet to show */
    bool loose;
    RuleKind kind; /* of the rules in the block that have no VUID to tell it */
    Bullet bullet;
    size_t bullet_indent;
    bool in_sublist, resumes, after_blank;
    Strings subjects; /* the reference page's name, then what it declares */
    Map documented;   /* the types whose declaration the text shows */
    Strings undeclared;
    Place first_undeclared;
} Document;

static bool same_entity(const Registry *registry, const char *a, const char *b) {
    const Type *type = registry_type(registry, a);
    return type ? type == registry_type(registry, b) : str_equal(a, b);
}

/* The page that a rule stands on outranks its VUID, which can be a slip, unless the page declares
 * both. Off the pages, as in the appendix on SPIR-V, there is only the VUID. */
static const char *entity_of(Document *document, const char *id) {
    const Reader *reader = document->pre.reader;
    const Strings *subjects = &document->subjects;
    const char *named = id ? arena_strndup(reader->arena, id + 5, strcspn(id + 5, "-")) : NULL;
    if (!subjects->count)
        return named;
    if (!named)
        return subjects->items[subjects->count - 1];
    for (size_t i = 0; i < subjects->count; i++)
        if (same_entity(reader->registry, subjects->items[i], named))
            return subjects->items[i];
    return subjects->items[0];
}

static bool finish_bullet(Document *document) {
    Reader *reader = document->pre.reader;
    size_t first = reader->rules.count;
    document->in_sublist = document->resumes = false;
    if (!bullet_finish(&document->pre, &document->bullet))
        return false;
    for (size_t i = first; i < reader->rules.count; i++) {
        RuleText *rule = &reader->rules.items[i];
        rule->entity = entity_of(document, rule->id);
        rule->kind = rule->id ? vuid_kind(rule->id) : document->kind;
        if (!rule->entity && !document->loose) {
            const char *page = attribute_get(&document->pre, "refpage", strlen("refpage"));
            rule->entity = arena_strdup(reader->arena, page ? page : "Unplaced");
            diag_warning(rule->place,
                         "the rule has no VUID and is on no reference page; listing it under %s",
                         rule->entity);
        }
    }
    return true;
}

static void add_subject(Document *document, const char *name, Place place, bool is_declaration) {
    const Reader *reader = document->pre.reader;
    if (!name_length(name))
        return;
    name = arena_strndup(reader->arena, name, name_length(name));
    VEC_PUSH(&document->pre.scratch, &document->subjects, name);
    const Type *type = registry_type(reader->registry, name);
    if (type)
        map_put(&document->pre.scratch, &document->documented, type->name, type);
    if (is_declaration && !type) {
        if (!document->undeclared.count)
            document->first_undeclared = place;
        VEC_PUSH(&document->pre.scratch, &document->undeclared, name);
    }
}

static void note_implicit_condition(Reader *reader, const Line *line) {
    const char *name = path_base(line->text);
    const Type *type =
        registry_type(reader->registry, arena_strndup(reader->arena, name, name_length(name)));
    if (!type)
        return;
    const char *condition = line->guard ? line->guard->condition : NULL;
    const char *earlier = map_get(&reader->implicit_conditions, type->name);
    if (earlier)
        condition = condition_or(reader->arena, *earlier ? earlier : NULL, condition);
    bool usable = condition && strlen(condition) <= INPUT_CONDITION_LENGTH;
    map_put(reader->arena, &reader->implicit_conditions, type->name,
            usable ? arena_strdup(reader->arena, condition) : "");
}

/* include::.../api/protos/NAME.adoc[] puts the declaration of NAME on the page, and the same under
 * validity/ its implicit rules. */
static void read_generated_include(Document *document, const Line *line) {
    if (!strstr(line->text, "/protos/") && !strstr(line->text, "/structs/"))
        return;
    if (strstr(line->text, "validity/")) {
        note_implicit_condition(document->pre.reader, line);
        return;
    }
    if (!document->page_fences)
        document->subjects.count = 0;
    add_subject(document, path_base(line->text), line->place, true);
}

/* Pages have been marked by comments, and since 2017 as open blocks. */
static void read_page_mark(Document *document, const Line *line) {
    const char *text = line->text;
    const char *name = str_starts(text, "[open") ? strstr(text, "refpage=") : NULL;
    if (name) {
        document->subjects.count = 0;
        document->page = line->place;
        document->page_depth = document->pre.include_depth;
        document->page_fences = 2;
        name += strlen("refpage=");
        while (*name && !name_length(name))
            name++;
        add_subject(document, name, line->place, false);
        /* Some pages forget to set it, and validusage.json has the right name even so. */
        if (document->subjects.count)
            attribute_set(&document->pre, "refpage", document->subjects.items[0]);
    } else if (str_starts(text, "// refBegin ")) {
        document->subjects.count = 0;
        add_subject(document, text + strlen("// refBegin "), line->place, false);
    } else if ((str_equal(text, "--") && document->page_fences && !--document->page_fences) ||
               (text[0] == '=' && !document->page_fences)) {
        document->subjects.count = 0;
    }
}

static const char *past_indent(const char *text) {
    while (space_length(text))
        text += space_length(text);
    return text;
}

static int open_parentheses(const Text *text) {
    int depth = 0;
    for (size_t i = 0; i < text->length; i++)
        depth += (text->data[i] == '(') - (text->data[i] == ')');
    return depth;
}

/* Re-wrapping can put the `*` of a product at the start of a line, within an unfinished sentence.
 */
static bool is_product(const Document *document, size_t indent, const char *rest) {
    const Text *sentence = &document->bullet.text;
    if (!sentence->length || document->after_blank || str_starts(rest, "[[") ||
        (*rest >= 'A' && *rest <= 'Z') || (indent && indent == document->bullet_indent))
        return false;
    return open_parentheses(sentence) > 0 || !strstr(text_string(sentence), "must") ||
           (indent > document->bullet_indent + 1 && !strstr(rest, "must"));
}

static bool read_list_line(Document *document, const Line *line) {
    Preprocessor *pre = &document->pre;
    const char *text = past_indent(line->text);
    size_t stars = strspn(text, "*");
    bool marked = stars && (space_length(text + stars) || !text[stars]);
    bool started = document->bullet.pieces.count > 0;
    size_t indent = (size_t)(text - line->text);
    if (marked && stars == 1 && !is_product(document, indent, past_indent(text + 1))) {
        if (!finish_bullet(document))
            return false;
        document->bullet_indent = indent;
        bullet_add(pre, &document->bullet, line, ' ', text + 1);
    } else if (str_starts(text, "//")) {
        return true;
    } else if (str_equal(line->text, "+")) {
        document->resumes = document->in_sublist;
    } else if (*text && started) {
        bool starts_item = marked && stars > 1;
        bullet_add(pre, &document->bullet, line, starts_item || document->resumes ? '\n' : ' ',
                   text);
        document->in_sublist = starts_item || (document->in_sublist && !document->resumes);
        document->resumes = false;
    } else if (*text && !document->loose) {
        /* A paragraph in the block is a rule for all that. */
        bullet_add(pre, &document->bullet, line, ' ', text);
    }
    document->after_blank = !*text;
    return true;
}

static bool is_fence(const char *text) {
    return text[0] == '*' && strspn(text, "*") >= 4 && !text[strspn(text, "*")];
}

static bool has_words(const char *text, const char *first, const char *rest) {
    return str_starts(text, first) && space_length(text + strlen(first)) &&
           str_equal(past_indent(text + strlen(first)), rest);
}

/* A document's blocks of the last two kinds are generated, but a loose file may be a copy of one.
 */
static bool read_title(Document *document, const char *text) {
    if (has_words(text, ".Valid", "Usage"))
        document->kind = RULE_EXPLICIT;
    else if (document->loose && has_words(text, ".Valid", "Usage (Implicit)"))
        document->kind = RULE_IMPLICIT;
    else if (document->loose && has_words(text, ".Host", "Synchronization"))
        document->kind = RULE_HOSTSYNC;
    else
        return false;
    return true;
}

static bool is_tagged_bullet(const char *text) {
    text = past_indent(text);
    return text[0] == '*' && str_starts(past_indent(text + 1), "[[VUID-");
}

/* A rule with a VUID is one wherever it stands. It then ends with its paragraph. */
static bool read_prose_line(Document *document, const Line *line) {
    const char *text = line->text;
    if (is_tagged_bullet(text) || (document->bullet.pieces.count && *text && !is_fence(text)))
        return read_list_line(document, line);
    if (!finish_bullet(document))
        return false;
    if (text[0] == '.' && read_title(document, text)) {
        document->state = AFTER_TITLE;
        document->block = line->place;
        document->block_depth = document->pre.include_depth;
    }
    read_page_mark(document, line);
    return true;
}

static bool on_line(void *context, const Line *line) {
    Document *document = context;
    const char *text = line->text;
    if (text[0] == 'i' && str_starts(text, "include::")) {
        read_generated_include(document, line);
        return true;
    }
    if (text[0] == '/' && text[1] == '/') {
        read_page_mark(document, line);
        return true;
    }
    if (document->state == IN_PROSE)
        return read_prose_line(document, line);
    if (is_fence(text) && !document->block.line)
        return finish_bullet(document);
    if (is_fence(text)) {
        document->state = document->state == AFTER_TITLE ? IN_BLOCK : IN_PROSE;
        document->pre.in_rules = document->state == IN_BLOCK;
        return finish_bullet(document);
    }
    if (document->state == IN_BLOCK)
        return read_list_line(document, line);
    if (!*text || text[0] == '[')
        return true;
    diag_warning(line->place,
                 "expected **** after \".Valid Usage\"; only rules with a VUID are read here");
    document->state = IN_PROSE;
    return read_prose_line(document, line);
}

static bool on_file_end(void *context, Place end) {
    Document *document = context;
    size_t depth = document->pre.include_depth;
    if (document->state != IN_PROSE && document->block.line && document->block_depth == depth)
        return diag_error(end, "the file ends inside the Valid Usage block of line %u",
                          document->block.line);
    if (document->page_fences && document->page_depth == depth && !document->loose)
        return diag_error(end, "the file ends inside the reference page of line %u",
                          document->page.line);
    /* An included file may end in the middle of a sentence. */
    return (document->state == IN_BLOCK && document->block.line) || finish_bullet(document);
}

static bool begin(Document *document, Reader *reader, const char *root) {
    document->pre.reader = reader;
    document->pre.root = root;
    document->pre.context = document;
    document->pre.on_line = on_line;
    document->pre.on_file_end = on_file_end;
    return preprocess_begin(&document->pre);
}

static void end(Document *document) {
    text_free(&document->bullet.text);
    preprocess_end(&document->pre);
}

/* A generated file includes the appendix of each extension, and a few appendices have rules. */
static bool read_appendices(Document *document, const char *master) {
    const Registry *registry = document->pre.reader->registry;
    for (size_t i = 0; i < registry->extensions.count; i++) {
        const char *name = registry->extensions.items[i]->name;
        const char *path =
            arena_printf(&document->pre.scratch, "%.*sappendices/%s%s",
                         (int)(path_base(master) - master), master, name, strrchr(master, '.'));
        if (path_is_file(path) && !preprocess_file(&document->pre, path, name))
            return false;
    }
    return true;
}

/* The text does not state its revision, but it shows the declaration of each command. */
static void compare_revisions(const Document *document, const char *master) {
    /* A vendor's extension is at times registered before it is described. */
    enum { UNDESCRIBED_AT_MOST = 10 };
    const Registry *registry = document->pre.reader->registry;
    const char *example = NULL;
    size_t undescribed = 0;
    for (size_t i = 0; i < registry->types.count; i++) {
        const Type *type = registry->types.items[i];
        if (type->command && !map_get(&document->documented, type->name)) {
            example = type->name;
            undescribed++;
        }
    }
    if (document->undeclared.count)
        diag_warning(document->first_undeclared,
                     "the text is not of revision %s, as %s is: that lacks %zu of its commands and "
                     "structures, such as %s",
                     registry->revision, registry->path, document->undeclared.count,
                     document->undeclared.items[0]);
    else if (undescribed > UNDESCRIBED_AT_MOST && document->documented.count)
        diag_warning((Place){master, 0},
                     "the text is incomplete, or not of revision %s, as %s is: it lacks %zu "
                     "commands, such as %s",
                     registry->revision, registry->path, undescribed, example);
}

bool read_document(Reader *reader, const char *root, const char *master) {
    Document document = {0};
    bool ok = begin(&document, reader, root) && preprocess_file(&document.pre, master, NULL);
    if (ok && !reader->rules.count)
        ok = diag_error((Place){master, 1}, "no Valid Usage block in this file or its includes");
    ok = ok && read_appendices(&document, master);
    if (ok)
        compare_revisions(&document, master);
    end(&document);
    return ok;
}

bool read_loose_bullets(Reader *reader, const Input *input, const char *entity) {
    Document document = {.loose = true};
    document.state = strstr(input->text, ".Valid Usage") ? IN_PROSE : IN_BLOCK;
    bool ok = begin(&document, reader, NULL);
    attribute_set(&document.pre, "refpage", entity);
    ok = ok && preprocess_input(&document.pre, input);
    for (size_t i = 0; ok && i < reader->rules.count; i++)
        if (reader->rules.items[i].id && strstr(reader->rules.items[i].id, "{refpage}"))
            ok = diag_error(reader->rules.items[i].place,
                            "these rules are for any {refpage}; name one with --entity");
    end(&document);
    return ok;
}
