#include "gen/shader_text.h"

Wide shader_fact(const ShaderText *shader, const char *format, ...) {
    va_list args;
    va_start(args, format);
    const char *path = arena_vprintf(shader->arena, format, args);
    va_end(args);
    return shader->facts->get(shader->facts->user, path);
}

const char *shader_global(ShaderText *shader, const char *id, const char *format, ...) {
    const char *start = arena_printf(shader->arena, "\n%s = ", id);
    if (strstr(text_string(&shader->globals), start))
        return id;
    va_list args;
    va_start(args, format);
    text_printf(&shader->globals, "%s%s", start, arena_vprintf(shader->arena, format, args));
    va_end(args);
    return id;
}

const char *shader_op(ShaderText *shader, const char *format, ...) {
    const char *id = arena_printf(shader->arena, "%%t%u", ++shader->temporaries);
    va_list args;
    va_start(args, format);
    text_printf(&shader->body, "%s = %s\n", id, arena_vprintf(shader->arena, format, args));
    va_end(args);
    return id;
}

const char *shader_uint(ShaderText *shader, uint32_t value) {
    return shader_global(shader, arena_printf(shader->arena, "%%uint_%u", value),
                         "OpConstant %%uint %u", value);
}

const char *shader_float(ShaderText *shader, double value) {
    char *id = arena_printf(shader->arena, "%%float_%g", value);
    for (char *at = id; *at; at++)
        if (*at == '.' || *at == '-')
            *at = *at == '.' ? '_' : 'n';
    return shader_global(shader, id, "OpConstant %%float %g", value);
}

const char *shader_blank(ShaderText *shader, unsigned blank) {
    return shader_global(shader, arena_printf(shader->arena, "%%blank_%u", blank),
                         "OpConstant %%uint %u", VE_BLANK(blank));
}

const char *shader_pointer(ShaderText *shader, const char *storage, const char *type) {
    return shader_global(shader, arena_printf(shader->arena, "%%%s_%s", storage, type + 1),
                         "OpTypePointer %s %s", storage, type);
}

const char *shader_variable(ShaderText *shader, const char *id, const char *storage,
                            const char *type) {
    if (str_equal(storage, "Input") || str_equal(storage, "Output"))
        text_printf(&shader->interface, " %s", id);
    const char *pointer = shader_pointer(shader, storage, type);
    return shader_global(shader, id, "OpVariable %s %s", pointer, storage);
}

void shader_capability(ShaderText *shader, const char *capability) {
    const char *line = arena_printf(shader->arena, "OpCapability %s\n", capability);
    if (!strstr(text_string(&shader->capabilities), line))
        text_add(&shader->capabilities, line);
}

static const char *folded(ShaderText *shader, const char *word, const char *value) {
    const char *factor = shader_uint(shader, VE_FOLD);
    const char *scaled = shader_op(shader, "OpIMul %%uint %s %s", word, factor);
    return shader_op(shader, "OpIAdd %%uint %s %s", scaled, value);
}

void shader_fold(ShaderText *shader, unsigned word, const char *value) {
    const char *before = shader->words[word];
    shader->words[word] = before ? folded(shader, before, value) : value;
}

const char *shader_fold_vector(ShaderText *shader, const char *vector) {
    const char *one = shader_uint(shader, 1);
    const char *alpha = shader_op(shader, "OpCompositeExtract %%uint %s 3", vector);
    const char *word = shader_op(shader, "OpISub %%uint %s %s", alpha, one);
    for (int i = 2; i >= 0; i--)
        word =
            folded(shader, word, shader_op(shader, "OpCompositeExtract %%uint %s %d", vector, i));
    return word;
}
