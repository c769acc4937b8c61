/* A revision of the specification as read from disk: the registry and the text of each rule. */
#ifndef VKEDGE_PARSE_SOURCE_H
#define VKEDGE_PARSE_SOURCE_H

#include "parse/registry.h"

typedef enum RuleKind { RULE_EXPLICIT, RULE_IMPLICIT, RULE_HOSTSYNC } RuleKind;
typedef enum Markup { MARKUP_HTML, MARKUP_ASCIIDOC } Markup;

typedef struct RuleText {
    const char *id;     /* the VUID, or a stable id made from the entity and the words */
    const char *entity; /* as the text names it; it may be no command or structure (RuntimeSpirv) */
    RuleKind kind;
    Markup markup;
    /* UTF-8 with inline markup, conditionals and document attributes resolved. In AsciiDoc, a
     * sub-bullet starts a line with two or more `*`, and a line without them resumes the sentence
     * after its list; there are no other line breaks. */
    const char *text;
    const char *condition; /* see registry.h */
    Place place;
} RuleText;

typedef struct SourceOptions {
    const char *spec;   /* a folder or a vk.xml; NULL for the installed registry */
    const char *text;   /* a loose file whose rules replace those of one entity, or NULL */
    const char *entity; /* that entity, or NULL to work it out */
} SourceOptions;

typedef struct Source {
    Registry *registry;
    VEC(RuleText) rules;     /* of the whole revision, with `text` in place of its entity's own */
    const char *only_entity; /* the entity of SourceOptions.text, else NULL */
} Source;

/* Reports and returns false on bad input. */
bool source_load(Arena *arena, const SourceOptions *options, Source *source);

#endif
