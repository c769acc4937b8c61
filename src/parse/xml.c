#include "parse/xml.h"

#include "base/diag.h"

#include <libxml/SAX2.h>
#include <libxml/parser.h>

typedef struct Builder {
    Arena *arena;
    const Input *input;
    xmlParserCtxt *parser;
    XmlNode document;
    XmlNode *open[INPUT_NESTING_LIMIT + 1]; /* open[0] is the document */
    size_t depth, elements;
    XmlNode *previous; /* the last finished child of the innermost open element */
    Text characters;
    bool failed;
} Builder;

static Place here(const Builder *builder) {
    return (Place){builder->input->path, (unsigned)xmlSAX2GetLineNumber(builder->parser)};
}

static void refuse(Builder *builder, const char *cause) {
    if (!builder->failed)
        diag_error(here(builder), "%s", cause);
    builder->failed = true;
    xmlStopParser(builder->parser);
}

static void flush_characters(Builder *builder) {
    if (!builder->characters.length)
        return;
    const char *text = text_string(&builder->characters);
    size_t indent = strspn(text, " \t\n");
    if (text[indent]) {
        const char *copy = arena_strdup(builder->arena, text + indent);
        if (builder->previous) {
            builder->previous->tail = copy;
        } else {
            builder->open[builder->depth]->text = copy;
            builder->open[builder->depth]->indented = indent > 0;
        }
    }
    text_truncate(&builder->characters, 0);
}

/* With entity substitution off, libxml2 hands over `&` in an attribute as "&#38;". */
static const char *attribute_value(Arena *arena, const xmlChar *start, const xmlChar *end) {
    char *value = arena_strndup(arena, (const char *)start, (size_t)(end - start));
    char *out = strchr(value, '&');
    if (!out)
        return value;
    for (const char *in = out; *in; in += str_starts(in, "&#38;") ? 5 : 1)
        *out++ = *in;
    *out = '\0';
    return value;
}

static void on_start(void *context, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
                     int namespace_count, const xmlChar **namespaces, int count, int defaulted,
                     const xmlChar **attributes) {
    (void)prefix, (void)uri, (void)namespace_count, (void)namespaces, (void)defaulted;
    Builder *builder = context;
    Arena *arena = builder->arena;
    if (builder->depth == INPUT_NESTING_LIMIT) {
        refuse(builder, arena_printf(arena, "elements nest deeper than the limit of %d",
                                     INPUT_NESTING_LIMIT));
        return;
    }
    if (++builder->elements > INPUT_ELEMENT_LIMIT) {
        refuse(builder,
               arena_printf(arena, "more than the limit of %d elements", INPUT_ELEMENT_LIMIT));
        return;
    }
    flush_characters(builder);
    XmlNode *node = ARENA_NEW(arena, XmlNode);
    node->name = arena_strdup(arena, (const char *)name);
    node->text = node->tail = "";
    node->line = here(builder).line;
    node->attributes = ARENA_ARRAY(arena, const char *, 2 * (size_t)count + 1);
    for (size_t i = 0; i < (size_t)count; i++) {
        const xmlChar **fields = attributes + 5 * i;
        node->attributes[2 * i] = arena_strdup(arena, (const char *)fields[0]);
        node->attributes[2 * i + 1] = attribute_value(arena, fields[3], fields[4]);
    }
    if (builder->previous)
        builder->previous->next = node;
    else
        builder->open[builder->depth]->children = node;
    builder->open[++builder->depth] = node;
    builder->previous = NULL;
}

static void on_end(void *context, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri) {
    (void)name, (void)prefix, (void)uri;
    Builder *builder = context;
    if (builder->failed)
        return;
    flush_characters(builder);
    builder->previous = builder->open[builder->depth--];
}

static void on_characters(void *context, const xmlChar *characters, int length) {
    Builder *builder = context;
    text_add_bytes(&builder->characters, (const char *)characters, (size_t)length);
}

static void on_entity(void *context, const xmlChar *name, int type, const xmlChar *public_id,
                      const xmlChar *system_id,
                      xmlChar *content) { /* NOLINT(readability-non-const-parameter) */
    (void)name, (void)type, (void)public_id, (void)system_id, (void)content;
    refuse(context, "entity declarations are not accepted");
}

static void on_error(void *context, xmlError *error) {
    Builder *builder = context;
    if (error->level != XML_ERR_FATAL && error->code != XML_WAR_UNDECLARED_ENTITY &&
        error->code != XML_ERR_UNDECLARED_ENTITY)
        return;
    const char *message = error->message ? error->message : "unknown error";
    if (!builder->failed)
        diag_error((Place){builder->input->path, (unsigned)error->line}, "malformed XML: %.*s",
                   (int)strcspn(message, "\n"), message);
    builder->failed = true;
}

const XmlNode *xml_parse(Arena *arena, const Input *input) {
    size_t indent = strspn(input->text, " \t\n");
    if (input->text[indent] != '<') {
        diag_error((Place){input->path, input_line(input, indent)}, "%s; expected a vk.xml",
                   input->text[indent] ? "this is not XML" : "the file is empty");
        return NULL;
    }
    Builder builder = {.arena = arena, .input = input, .parser = xmlNewParserCtxt()};
    if (!builder.parser) {
        diag_error((Place){input->path, 0}, "out of memory");
        return NULL;
    }
    builder.open[0] = &builder.document;
    *builder.parser->sax = (xmlSAXHandler){.initialized = XML_SAX2_MAGIC,
                                           .startElementNs = on_start,
                                           .endElementNs = on_end,
                                           .characters = on_characters,
                                           .cdataBlock = on_characters,
                                           .entityDecl = on_entity,
                                           /* Later releases add a const to its parameter. */
                                           .serror = (xmlStructuredErrorFunc)on_error};
    builder.parser->userData = &builder;
    xmlCtxtReadMemory(builder.parser, input->text, (int)input->length, NULL, NULL,
                      XML_PARSE_NONET | XML_PARSE_IGNORE_ENC);
    if (!builder.failed && (builder.depth || !builder.document.children))
        refuse(&builder, "malformed XML: the document is incomplete");
    xmlFreeDoc(builder.parser->myDoc);
    xmlFreeParserCtxt(builder.parser);
    text_free(&builder.characters);
    return builder.failed ? NULL : builder.document.children;
}

const char *xml_attribute(const XmlNode *node, const char *name) {
    for (const char **pair = node->attributes; *pair; pair += 2)
        if (pair[0][0] == name[0] && str_equal(pair[0], name))
            return pair[1];
    return NULL;
}

const XmlNode *xml_find(const XmlNode *node, const char *name) {
    while (node && !str_equal(node->name, name))
        node = node->next;
    return node;
}

const char *xml_child_text(const XmlNode *node, const char *name) {
    const XmlNode *child = xml_find(node->children, name);
    return child ? child->text : NULL;
}
