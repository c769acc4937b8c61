#include "check/manifest.h"

#include "base/diag.h"
#include "base/files.h"

static const Field case_fields[] = {
    {.key = "name", .type = FIELD_STRING, .required = true},
    {.key = "expect", .type = FIELD_STRING, .required = true, .choices = "valid invalid"},
    {.key = "rules", .type = FIELD_STRINGS, .required = true},
    {.key = "also", .type = FIELD_STRINGS},
    {.key = "values", .type = FIELD_OBJECT},
    {0}};
static const Field rule_fields[] = {
    {.key = "id", .type = FIELD_STRING, .required = true},
    {.key = "entity", .type = FIELD_STRING, .required = true},
    {.key = "kind",
     .type = FIELD_STRING,
     .required = true,
     .choices = "explicit implicit hostsync"},
    {.key = "status", .type = FIELD_STRING, .required = true, .choices = "formal partial opaque"},
    {0}};
static const Field manifest_fields[] = {
    {.key = "cases", .type = FIELD_OBJECTS, .required = true, .fields = case_fields},
    {.key = "rules", .type = FIELD_OBJECTS, .required = true, .fields = rule_fields},
    {.key = "suite", .type = FIELD_STRING, .required = true},
    {0}};

static const char *manifest_path(Arena *arena, const char *suite) {
    return arena_printf(arena, "%s/manifest.json", suite);
}

bool path_is_suite(const char *path) {
    Arena arena = {0};
    bool found = path_is_file(manifest_path(&arena, path));
    arena_free(&arena);
    return found;
}

json_t *manifest_read(const char *suite) {
    if (!path_is_suite(suite)) {
        diag_error((Place){suite, 0}, "this is not a suite: %s; 'vkedge gen -o SUITE' writes one",
                   path_is_folder(suite) ? "it has no manifest.json" : "there is no such folder");
        return NULL;
    }
    Arena arena = {0};
    json_t *manifest =
        document_read(manifest_path(&arena, suite), "the manifest of a suite", manifest_fields);
    arena_free(&arena);
    return manifest;
}

bool manifest_check_runs(const char *suite, const json_t *manifest, const json_t *runs) {
    FOR_EACH_JSON (run, runs) {
        const char *id = field_text(json_object_get(run, "suite"), "id");
        if (!field_is(manifest, "suite", id))
            return diag_error((Place){suite, 0},
                              "the results are of a different suite: this one is %s, and they "
                              "are of %s",
                              field_text(manifest, "suite"), *id ? id : "an unnamed one");
    }
    return true;
}

void manifest_add_entities(Arena *arena, const json_t *manifest, Strings *names) {
    const char *previous = "";
    FOR_EACH_JSON (rule, json_object_get(manifest, "rules")) {
        if (field_is(rule, "entity", previous))
            continue;
        previous = field_text(rule, "entity");
        VEC_PUSH(arena, names, previous);
    }
}
