/* What `vkedge eval` prints. */
#ifndef VKEDGE_REPORT_JUDGEMENT_H
#define VKEDGE_REPORT_JUDGEMENT_H

#include "base/document.h"
#include "check/judge.h"

json_t *judgement_document(Arena *arena, const Judgement *judgement);
/* The text form of that document. */
void judgement_print(FILE *out, Arena *arena, const json_t *document);

#endif
