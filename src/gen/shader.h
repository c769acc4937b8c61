/* Builds the SPIR-V of a probe shader from the facts of its VeShaderInfo. */
#ifndef VKEDGE_GEN_SHADER_H
#define VKEDGE_GEN_SHADER_H

#include "base/arena.h"
#include "base/wide.h"

#include <stdbool.h>
#include <stdint.h>

/* `get` gives the value at a path such as "stage" or "pResources[1].descriptorType". The builder
 * asks only for what shapes the code: numbers that may follow a device limit (sets, bindings,
 * locations, offsets) are filled in by the running case. */
typedef struct ShaderFacts {
    Wide (*get)(void *user, const char *path);
    void *user;
} ShaderFacts;

typedef struct ShaderCode {
    const uint32_t *words;
    size_t count;
    const char *assembly;
    const char *error; /* why no valid shader has these facts */
    const char *name;  /* a C identifier that says what the shader does; one name, one code */
} ShaderCode;

/* False, with `code->error` set, when the facts describe no valid shader. Each distinct shader is
 * assembled and validated once in a process. */
bool shader_build(Arena *arena, const ShaderFacts *facts, ShaderCode *code);

#endif
