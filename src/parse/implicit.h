/* What the files that put vk.xml's attributes into words share. The sentences and their VUIDs are
 * those that the published specification generates, so one grammar reads both. */
#ifndef VKEDGE_PARSE_IMPLICIT_H
#define VKEDGE_PARSE_IMPLICIT_H

#include "parse/reader.h"

/* The rules of one command or structure, while they are written. */
typedef struct Writer {
    Reader *reader;
    const Type *type;
    Text sentence;
    bool failed;
} Writer;

#define SAY(writer, ...) text_printf(&(writer)->sentence, __VA_ARGS__)

/* Makes a rule of what has been said, under VUID-ENTITY-SUBJECT-TAG. `subject` may be NULL. */
void writer_finish(Writer *writer, Place place, const char *subject, const char *tag);
/* Whether the revision has an extension. A kind of rule that came in later is written only for
 * revisions that have an extension of the same time. */
bool writer_knows(const Writer *writer, const char *extension);
/* What goes before item `index` of `count` in "a, b, or c". */
const char *list_separator(size_t index, size_t count, bool conjunction);

/* Whether a length may be 0. The published rules allow it even where vk.xml has optional="false".
 */
bool may_be_zero(const Member *length);
/* The rules on one parameter or member: -parameter, -requiredbitmask, -zerobitmask. */
void write_member(Writer *writer, const Member *member);

#endif
