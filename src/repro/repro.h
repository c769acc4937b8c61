/* Reproducers. A case runs once with each Vulkan call passing through a wrapper, and what it does
 * and what its reference expects are written out as a plain C program. docs/repro.md says more. */
#ifndef VKEDGE_REPRO_REPRO_H
#define VKEDGE_REPRO_REPRO_H

#include "base/text.h"
#include "parse/registry.h"

#include <jansson.h>

typedef struct Repro Repro;

/* C source that defines every command of `registry` as a call to the recorder and the loader. */
void repro_write_wrappers(const Registry *registry, Text *out);

/* Follows a worker on `socket`, as runtime/recording.h says, until it closes. Reports and returns
 * NULL when the worker speaks another version. */
Repro *repro_record(Arena *arena, const Registry *registry, const char *case_name, int socket);
/* `results` is the document of the recorded run. Reports and returns false on failure. */
bool repro_write(Repro *repro, const json_t *results, Text *out);

#endif
