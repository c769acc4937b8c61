/* The <usage> elements in which vk.xml held the explicit rules until late 2016. */
#include "parse/reader.h"
#include "parse/xml.h"

static void add_words(Text *text, const char *words) {
    for (const char *at = words; *at; at++) {
        bool breaks = *at == '\n' && str_starts(at + 1 + strspn(at + 1, " \t"), "** ");
        text_add_char(text, (char)(*at == '\n' && !breaks ? ' ' : *at));
    }
}

/* At first, the items of a list were indented elements after the one that introduces them. Moves
 * `*node` to the last element of the rule. */
static bool add_usage(Reader *reader, const XmlNode **node, const char *entity,
                      const char *condition) {
    Place place = {reader->registry->path, (*node)->line};
    if ((*node)->children)
        return diag_error(place, "<usage> must hold only text");
    Text text = {0};
    add_words(&text, (*node)->text);
    bool introduces = str_ends(text_string(&text), ":");
    for (; introduces && (*node)->next && (*node)->next->indented; *node = (*node)->next) {
        text_add(&text, "\n** ");
        add_words(&text, (*node)->next->text);
    }
    bool ok = reader_add(reader, (RuleText){.entity = entity,
                                            .markup = MARKUP_ASCIIDOC,
                                            .text = text_string(&text),
                                            .condition = condition,
                                            .place = place});
    text_free(&text);
    return ok;
}

/* An extension adds rules to what others have declared. */
static bool read_extension(Reader *reader, const XmlNode *node) {
    const char *name = xml_attribute(node, "name");
    if (!name || !registry_extension(reader->registry, name))
        return true;
    XML_EACH(block, node, "require") {
        XML_EACH(usage, block, "usage") {
            const char *command = xml_attribute(usage, "command");
            const char *entity = command ? command : xml_attribute(usage, "struct");
            if (!entity)
                return diag_error((Place){reader->registry->path, usage->line},
                                  "<usage> names no command or struct");
            if (!add_usage(reader, &usage, entity, name))
                return false;
        }
    }
    return true;
}

bool read_usage_elements(Reader *reader) {
    const Registry *registry = reader->registry;
    for (size_t i = 0; i < registry->types.count; i++) {
        const Type *type = registry->types.items[i];
        const XmlNode *validity = type->node ? xml_find(type->node->children, "validity") : NULL;
        if (!validity)
            continue;
        XML_EACH(usage, validity, "usage") {
            if (!add_usage(reader, &usage, type->name, type->provided_by))
                return false;
        }
    }
    XML_EACH(list, registry->document, "extensions") {
        XML_EACH(node, list, "extension") {
            if (!read_extension(reader, node))
                return false;
        }
    }
    return true;
}
