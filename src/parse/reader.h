/* What the readers of rule text share. Each reader reports bad input and returns false. */
#ifndef VKEDGE_PARSE_READER_H
#define VKEDGE_PARSE_READER_H

#include "base/text.h"
#include "parse/input.h"
#include "parse/source.h"

/* Rules on their way into a Source. */
typedef struct Reader {
    Arena *arena;
    const Registry *registry;
    VEC(RuleText) rules;
    size_t bytes; /* of all their text */
    /* By type name: the condition under which a document shows its implicit rules; "" for always.
     */
    Map implicit_conditions;
} Reader;

/* Adds a rule with a clean copy of its text: single spaces and straight quotes. In AsciiDoc, line
 * breaks are kept. The id may be NULL, until reader_name_rules. */
bool reader_add(Reader *reader, RuleText rule);
/* Gives each rule without an id one that depends only on its entity and its words. */
void reader_name_rules(Reader *reader);
/* The bytes of the white space or no-break space at `at`; 0 for anything else. */
size_t space_length(const char *at);
/* The length of the C identifier at `at`. */
size_t name_length(const char *at);

/* The number that ends the VUID of an explicit rule, or "". */
const char *vuid_digits(const char *id);
RuleKind vuid_kind(const char *id);

/* validusage.json. */
bool read_validusage(Reader *reader, const char *path);
/* The <usage> elements of the registry. */
bool read_usage_elements(Reader *reader);
/* The rules that follow from the registry's declarations. */
bool derive_implicit(Reader *reader, const Type *type);
bool derive_host_sync(Reader *reader, const Type *type);
/* Adds "and it must not be 0" to the rules on masks that, in the newest revisions, only imply it.
 */
void spell_out_required_masks(Reader *reader);

/* The AsciiDoc whose top file is `master`, within the folder `root`. */
bool read_document(Reader *reader, const char *root, const char *master);
/* AsciiDoc bullets outside a document. A rule's entity is NULL unless the text names it. */
bool read_loose_bullets(Reader *reader, const Input *input, const char *entity);

/* The Command Properties block of a validity page, in the words of the page. */
typedef struct PageProperties {
    bool present, primary, secondary;
    CallScope render_pass;
    Strings queues;
} PageProperties;

/* A validity page of 2016, or part of one. Its rules have no entity yet. */
bool read_page(Reader *reader, const Input *input, PageProperties *properties);
/* Replaces the rules of one entity in `reader` by those of options->text. Gives the entity. */
const char *read_loose_text(Reader *reader, const SourceOptions *options);

#endif
