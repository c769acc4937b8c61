/* An XML document as a small tree in an arena, built from libxml2's events. */
#ifndef VKEDGE_PARSE_XML_H
#define VKEDGE_PARSE_XML_H

#include "base/text.h"
#include "parse/input.h"

typedef struct XmlNode XmlNode;
struct XmlNode {
    const char *name;
    const char *text;        /* before the first child; "" where there is only white space */
    const char *tail;        /* between this element and the next; the same */
    const char **attributes; /* name, value, name, value, ..., NULL */
    XmlNode *children, *next;
    unsigned line;
    bool indented; /* white space came before `text`, which leaves it out */
};

/* The root element. Entity declarations are refused, and nothing but `input` is read. Reports and
 * returns NULL on failure. */
const XmlNode *xml_parse(Arena *arena, const Input *input);

/* Each gives NULL for what is absent. */
const char *xml_attribute(const XmlNode *node, const char *name);
/* The first element called `name` among `node` and the siblings after it. */
const XmlNode *xml_find(const XmlNode *node, const char *name);
const char *xml_child_text(const XmlNode *node, const char *name);

#define XML_EACH(child, parent, name)                                                              \
    for (const XmlNode *child = /* NOLINT(bugprone-macro-parentheses) */                           \
         xml_find((parent)->children, (name));                                                     \
         child; (child) = xml_find((child)->next, (name)))

#endif
