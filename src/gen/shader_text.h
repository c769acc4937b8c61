/* The assembly text of a probe shader while it is written. Internal to shader*.c. */
#ifndef VKEDGE_GEN_SHADER_TEXT_H
#define VKEDGE_GEN_SHADER_TEXT_H

#include "base/text.h"
#include "gen/shader.h"
#include "runtime/probe_abi.h"

#include <vulkan/vulkan_core.h>

/* SPIR-V wants its instructions in sections, so each has a text of its own. */
typedef struct ShaderText {
    Arena *arena;
    const ShaderFacts *facts;
    Text name, capabilities, extensions, interface, modes, decorations, globals, body;
    const char *error;
    /* The id of each word of the record. */
    const char *words[VE_RECORD_WORDS];
    unsigned temporaries;
    /* Of the latest sampled image, which a lone sampler is used with. */
    const char *image, *image_type;
    unsigned image_resource;
} ShaderText;

Wide shader_fact(const ShaderText *shader, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
/* Each returns the id of an instruction. A type or constant is declared once however often it is
 * asked for, and `id` must follow from its operands. */
const char *shader_global(ShaderText *shader, const char *id, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
const char *shader_op(ShaderText *shader, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
const char *shader_uint(ShaderText *shader, uint32_t value);
const char *shader_float(ShaderText *shader, double value);
const char *shader_blank(ShaderText *shader, unsigned blank);
const char *shader_pointer(ShaderText *shader, const char *storage, const char *type);
const char *shader_variable(ShaderText *shader, const char *id, const char *storage,
                            const char *type);
void shader_capability(ShaderText *shader, const char *capability);

/* Adds a value to a word of the record. */
void shader_fold(ShaderText *shader, unsigned word, const char *value);
/* The four components of an unsigned vector as one word; (x, 0, 0, 1) gives x. */
const char *shader_fold_vector(ShaderText *shader, const char *vector);

/* The name that the SPIR-V grammar gives an opcode, without its "Op". */
const char *shader_instruction_name(uint32_t opcode);

/* Declares and reads pResources[index], and returns the word that was read. */
const char *shader_read_resource(ShaderText *shader, unsigned index);

#endif
