/* The program's statements and variables. */
#include "repro/trace.h"

#include <ctype.h>

Code *trace_say(Repro *repro, Code *statement) {
    VEC_PUSH(repro->arena, &repro->body, statement);
    return statement;
}

void span_show(Repro *repro, const Span *span, bool shown) {
    for (size_t i = span ? span->first : 0; span && i < span->end; i++)
        repro->body.items[i]->hidden = !shown;
}

void trace_limit(Repro *repro, const char *format, ...) {
    va_list args;
    va_start(args, format);
    const char *text = arena_vprintf(repro->arena, format, args);
    va_end(args);
    if (!strings_contain(&repro->limits, text))
        VEC_PUSH(repro->arena, &repro->limits, text);
}

const char *fresh_name(Repro *repro, const char *stem) {
    size_t *counter = map_get(&repro->counters, stem);
    if (!counter) {
        counter = ARENA_NEW(repro->arena, size_t);
        map_put(repro->arena, &repro->counters, stem, counter);
    }
    return arena_printf(repro->arena, "%s%zu", stem, ++*counter);
}

const char *fresh_handle_name(Repro *repro, const Type *type) {
    char *stem = arena_strdup(repro->arena, type->name + strlen("Vk"));
    stem[0] = (char)tolower((unsigned char)stem[0]);
    return fresh_name(repro, stem);
}

typedef struct HandleKey {
    uint64_t type, handle;
} HandleKey;

void name_handle(Repro *repro, const Type *type, uint64_t handle, const char *name) {
    const HandleKey typed = {(uintptr_t)type, handle}, untyped = {0, handle};
    map_put_bytes(repro->arena, &repro->names, &typed, sizeof typed, name);
    map_put_bytes(repro->arena, &repro->names, &untyped, sizeof untyped, name);
}

const char *handle_name(Repro *repro, const Type *type, uint64_t handle) {
    const HandleKey key = {(uintptr_t)type, handle};
    return handle ? map_get_bytes(&repro->names, &key, sizeof key) : NULL;
}

const char *address_name(const Repro *repro, uint64_t value) {
    for (size_t i = repro->addresses.count; i-- > 0;)
        if (repro->addresses.items[i].value == value)
            return repro->addresses.items[i].name;
    return NULL;
}

const char *offset_text(Repro *repro, const char *base, uint64_t offset) {
    return offset ? arena_printf(repro->arena, "%s + %s", base, code_number(repro->arena, offset))
                  : base;
}
