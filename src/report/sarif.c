/* Findings as SARIF 2.1.0, for code review. */
#include "base/text.h"
#include "report/findings.h"

#include <ctype.h>
#include <stdlib.h>

typedef struct Sarif {
    Arena *arena;
    char *root; /* resolved, or NULL */
} Sarif;

static const char *path_uri(const Sarif *s, const char *path) {
    char *resolved = realpath(path, NULL);
    const char *shown = resolved ? resolved : path;
    size_t root_length = s->root ? strlen(s->root) : 0;
    if (s->root && str_starts(shown, s->root) && shown[root_length] == '/')
        shown += root_length + 1;
    Text uri = {0};
    text_add(&uri, *shown == '/' ? "file://" : "");
    for (const char *c = shown; *c; c++)
        text_printf(&uri, isalnum((unsigned char)*c) || strchr("/-._~", *c) ? "%c" : "%%%02X",
                    (unsigned char)*c);
    free(resolved);
    return text_finish(&uri, s->arena);
}

static json_t *location(const Sarif *s, const Rule *rule) {
    Place place = rule->source->place;
    json_t *object = json_object();
    json_t *physical = field_object(object, "physicalLocation");
    field_set_text(field_object(physical, "artifactLocation"), "uri",
                   path_uri(s, place.file ? place.file : "unknown"));
    if (place.line)
        field_set_count(field_object(physical, "region"), "startLine", place.line);
    field_set_text(field_object(object, "message"), "text", rule->id);
    return object;
}

static json_t *result(const Sarif *s, const Finding *finding) {
    const Rule *rule = finding->rules.items[0];
    const char *check = check_table[finding->check].name;
    json_t *object = json_object();
    field_set_text(object, "ruleId", check);
    field_set_count(object, "ruleIndex", finding->check);
    field_set_text(object, "level", severity_name(finding->severity));
    field_set_text(field_object(object, "message"), "text",
                   arena_printf(s->arena, "%s: %s", rule->id, finding->message));
    for (size_t i = 0; i < finding->rules.count; i++)
        json_array_append_new(field_array(object, i ? "relatedLocations" : "locations"),
                              location(s, finding->rules.items[i]));
    /* Stays the same when lines move. */
    field_set_text(field_object(object, "partialFingerprints"), "vkedge/v1",
                   arena_printf(s->arena, "%s %s", check, rule->id));
    json_t *suppressions = field_array(object, "suppressions");
    if (finding->suppressed)
        json_array_append_new(suppressions, json_pack("{ss}", "kind", "external"));
    return object;
}

json_t *findings_sarif(Arena *arena, const Findings *findings, Severity least, const char *root) {
    Sarif s = {arena, realpath(root, NULL)};
    json_t *run = json_object();
    json_t *driver = field_object(field_object(run, "tool"), "driver");
    field_set_text(driver, "name", PACKAGE_NAME);
    field_set_text(driver, "version", PACKAGE_VERSION);
    for (size_t i = 0; i < CHECK_COUNT; i++)
        json_array_append_new(field_array(driver, "rules"),
                              json_pack("{sss{ss}s{s[s]}}", "id", check_table[i].name,
                                        "shortDescription", "text", check_table[i].summary,
                                        "properties", "tags", check_table[i].kind));
    json_t *results = field_array(run, "results");
    for (size_t i = 0; i < findings->count; i++)
        if (findings->items[i]->severity <= least)
            json_array_append_new(results, result(&s, findings->items[i]));
    free(s.root);
    return json_pack("{sssss[o]}", "$schema", "https://json.schemastore.org/sarif-2.1.0.json",
                     "version", "2.1.0", "runs", run);
}
