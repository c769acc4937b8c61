/* One sentence, in both markups, as a rule of entities of the installed specification. */
#include "model/formula.h"
#include "model/model.h"

#include <stdlib.h>

int LLVMFuzzerInitialize(int *count, char ***arguments);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static Arena lasting;
static const Model *model;

/* NOLINTNEXTLINE(readability-non-const-parameter): libFuzzer fixes the signature. */
int LLVMFuzzerInitialize(int *count, char ***arguments) {
    (void)count;
    (void)arguments;
    if (!(model = model_load(&lasting, &(SourceOptions){0})))
        abort();
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const entities[] = {"vkCmdDrawIndirect", "vkCmdCopyBuffer",
                                           "VkBufferCreateInfo", "Position"};
    Arena arena = {0};
    Model scratch = *model;
    scratch.builder.arena = &arena;
    RuleText text = {.id = "fuzz", .text = arena_strndup(&arena, (const char *)data, size)};
    for (size_t i = 0; i < COUNT_OF(entities); i++) {
        Explanation explanation;
        text.entity = entities[i];
        text.markup = i + 1 < COUNT_OF(entities) ? MARKUP_ASCIIDOC : MARKUP_HTML;
        formula_string(&arena, model_read_rule(&scratch, &text, i ? NULL : &explanation)->formula);
    }
    arena_free(&arena);
    return 0;
}
