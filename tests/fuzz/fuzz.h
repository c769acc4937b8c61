/* What the libFuzzer targets share. Each puts its input in the place of one file of the toy
 * specification, in a folder that tests/fuzz/run has prepared, and loads the whole. */
#ifndef VKEDGE_TESTS_FUZZ_H
#define VKEDGE_TESTS_FUZZ_H

#include "base/files.h"
#include "base/text.h"
#include "parse/condition.h"
#include "parse/source.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static inline void fuzz_expect(bool holds, const char *claim) {
    if (!holds) {
        fprintf(stderr, "broken: %s\n", claim);
        abort();
    }
}

static inline void fuzz_check_rules(const Source *source) {
    for (size_t i = 0; i < source->rules.count; i++) {
        const RuleText *rule = &source->rules.items[i];
        fuzz_expect(rule->id && rule->entity && rule->text, "a rule is complete");
        fuzz_expect(rule->place.file && rule->place.line, "a rule has a place");
        fuzz_expect(!rule->condition || condition_is_well_formed(rule->condition),
                    "a rule's condition is well formed");
    }
}

/* Paths are relative to the working folder. Beyond the sanitizers' checks, a refusal has to come
 * with a message, and an acceptance with whole rules. */
static inline int fuzz_load(const char *path, SourceOptions options, const uint8_t *data,
                            size_t size) {
    fuzz_expect(file_write(path, data, size), "the working folder is that of tests/fuzz/run");
    char *messages = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&messages, &length);
    fuzz_expect(stream != NULL, "there is memory");
    diag_redirect(stream);
    Arena arena = {0};
    Source source;
    bool loaded = source_load(&arena, &options, &source);
    diag_redirect(NULL);
    fclose(stream);
    if (loaded)
        fuzz_check_rules(&source);
    else
        fuzz_expect(memmem(messages, length, "error: ", strlen("error: ")), "a refusal says why");
    free(messages);
    arena_free(&arena);
    return 0;
}

#endif
