/* Reads result files, and merges the shards of each run. */
#include "report/results.h"

#include "base/diag.h"
#include "base/text.h"

#define STATUSES "Pass Fail Crash Timeout UnexpectedPass Warn Flake ExpectedFail Skip"

static const Field part_fields[] = {
    {.key = "id", .type = FIELD_STRING}, {.key = "total", .type = FIELD_COUNT}, {0}};
static const Field shard_fields[] = {{.key = "index", .type = FIELD_COUNT, .required = true},
                                     {.key = "count", .type = FIELD_COUNT, .required = true},
                                     {0}};
static const Field case_fields[] = {
    {.key = "name", .type = FIELD_STRING, .required = true},
    {.key = "status", .type = FIELD_STRING, .required = true, .choices = STATUSES},
    {.key = "seconds", .type = FIELD_NUMBER},
    {.key = "reported", .type = FIELD_STRINGS},
    {.key = "rules", .type = FIELD_STRINGS},
    {.key = "message", .type = FIELD_STRING},
    {0}};
static const Field results_fields[] = {
    {.key = "cases", .type = FIELD_OBJECTS, .required = true, .fields = case_fields},
    {.key = "suite", .type = FIELD_OBJECT, .fields = part_fields},
    {.key = "selection", .type = FIELD_OBJECT, .fields = part_fields},
    {.key = "shard", .type = FIELD_OBJECT, .fields = shard_fields},
    {.key = "device", .type = FIELD_OBJECT},
    {.key = "driver", .type = FIELD_OBJECT},
    {.key = "layer", .type = FIELD_OBJECT},
    {0}};

/* Shards are of one run when they agree in all of these, and in their count. */
static const char *const run_keys[] = {"selection", "device", "driver", "layer", "heavy"};

typedef struct Shard {
    const char *path;
    json_t *document;
    size_t index, count;
    bool merged;
} Shard;

typedef VEC(Shard *) Shards;

bool status_fails(const char *status) {
    return str_has_word("Fail Crash Timeout UnexpectedPass", status);
}

bool run_is_complete(const json_t *run) {
    return !json_is_false(json_object_get(run, "complete"));
}

bool results_pass(const json_t *runs) {
    FOR_EACH_JSON (run, runs)
        if (!run_is_complete(run) || field_count(run, "failed"))
            return false;
    return true;
}

static const json_t *suite_of(const Shard *shard) {
    return json_object_get(shard->document, "suite");
}

static bool read_shard(Shard *shard, const Shard *first) {
    Place place = {shard->path, 0};
    shard->document = document_read(shard->path, "the results of a run", results_fields);
    if (!shard->document)
        return false;
    if (json_object_get(shard->document, "runs"))
        return diag_error(place, "this is a report of several runs; give their own results");
    const json_t *part = json_object_get(shard->document, "shard");
    shard->index = json_is_object(part) ? field_count(part, "index") : 1;
    shard->count = json_is_object(part) ? field_count(part, "count") : 1;
    if (shard->index < 1 || shard->index > shard->count)
        return diag_error(place, "there is no shard %zu/%zu", shard->index, shard->count);
    if (!field_is(suite_of(shard), "id", field_text(suite_of(first), "id")))
        return diag_error(
            place,
            "results of different suites: these are of suite %s (revision %s), "
            "and those in %s are of suite %s (revision %s)",
            field_text(suite_of(shard), "id"), field_text(suite_of(shard), "revision"), first->path,
            field_text(suite_of(first), "id"), field_text(suite_of(first), "revision"));
    return true;
}

/* What sets the runs of two shards apart, or NULL. */
static const char *difference(const Shard *a, const Shard *b) {
    for (size_t i = 0; i < COUNT_OF(run_keys); i++) {
        const json_t *x = json_object_get(a->document, run_keys[i]);
        const json_t *y = json_object_get(b->document, run_keys[i]);
        if (x != y && !json_equal(x, y))
            return run_keys[i];
    }
    return a->count != b->count ? "shard" : NULL;
}

static const Shard *find_index(const Shards *shards, size_t index) {
    for (size_t i = 0; i < shards->count; i++)
        if (shards->items[i]->index == index)
            return shards->items[i];
    return NULL;
}

static bool report_missing(const Shards *group, const Shards *all, size_t index) {
    const Shard *first = group->items[0], *other = find_index(all, index);
    Place place = {first->path, 0};
    if (other && difference(first, other))
        return diag_error(place, "shard %zu/%zu of this run is missing; %s differs in its \"%s\"",
                          index, first->count, other->path, difference(first, other));
    return diag_error(place, "shard %zu/%zu of this run is missing (%zu of %zu given)", index,
                      first->count, group->count, first->count);
}

/* Collects the shards of the run that all->items[start] belongs to. */
static bool gather(Arena *arena, const Shards *all, size_t start, Shards *group) {
    Shard *first = all->items[start];
    first->merged = true;
    VEC_PUSH(arena, group, first);
    for (size_t i = start + 1; i < all->count; i++) {
        Shard *shard = all->items[i];
        if (shard->merged || difference(first, shard))
            continue;
        const Shard *twin = find_index(group, shard->index);
        /* Two whole runs on one device are a fair thing to compare. */
        if (twin && shard->count == 1 && !json_equal(twin->document, shard->document))
            continue;
        if (twin)
            return diag_error((Place){shard->path, 0}, "shard %zu/%zu is given twice: also in %s",
                              shard->index, shard->count, twin->path);
        shard->merged = true;
        VEC_PUSH(arena, group, shard);
    }
    for (size_t index = 1; index <= first->count; index++)
        if (!find_index(group, index))
            return report_missing(group, all, index);
    return true;
}

static int compare_names(const json_t *a, const json_t *b) {
    return strcmp(field_text(a, "name"), field_text(b, "name"));
}

static const char *run_label(Arena *arena, const json_t *run) {
    const char *device = field_text(json_object_get(run, "device"), "name");
    const char *driver = field_text(json_object_get(run, "driver"), "info");
    const char *layer = field_text(json_object_get(run, "layer"), "version");
    return arena_printf(arena, "%s%s%s, %s%s", *device ? device : "unnamed device",
                        *driver ? ", " : "", driver, *layer ? "layer " : "no layer", layer);
}

static void add_totals(Arena *arena, json_t *run, const json_t *cases) {
    json_t *totals = json_object();
    char *rest = arena_strdup(arena, STATUSES);
    for (const char *status; (status = strsep(&rest, " "));)
        field_set_count(totals, status, 0);
    size_t failed = 0;
    FOR_EACH_JSON (result, cases) {
        field_add_count(totals, field_text(result, "status"), 1);
        failed += status_fails(field_text(result, "status"));
    }
    json_object_set_new(run, "totals", totals);
    field_set_count(run, "failed", failed);
}

static bool merge(Arena *arena, const Shards *group, json_t *run) {
    const Shard *first = group->items[0];
    json_object_update(run, first->document);
    json_object_del(run, "cases");
    json_t *cases = json_array();
    bool complete = true;
    for (size_t i = 0; i < group->count; i++) {
        const Shard *shard = group->items[i];
        json_array_extend(cases, json_object_get(shard->document, "cases"));
        if (!run_is_complete(shard->document)) {
            complete = false;
            diag_warning((Place){shard->path, 0}, "this run did not finish");
        }
    }
    array_sort(cases, compare_names);
    size_t total = field_count(json_object_get(run, "selection"), "total");
    if (complete && json_array_size(cases) < total) {
        complete = false;
        diag_warning((Place){first->path, 0}, "only %zu of this run's %zu cases have a result",
                     json_array_size(cases), total);
    }
    json_object_set_new(run, "shard",
                        json_pack("{sisisI}", "index", 1, "count", 1, "total", (json_int_t)total));
    json_object_set_new(run, "complete", json_boolean(complete));
    field_set_text(run, "label", run_label(arena, run));
    add_totals(arena, run, cases);
    json_object_set_new(run, "cases", cases);
    for (size_t i = 1; i < json_array_size(cases); i++)
        if (compare_names(json_array_get(cases, i - 1), json_array_get(cases, i)) == 0)
            return diag_error((Place){first->path, 0}, "this run has two results for %s",
                              field_text(json_array_get(cases, i), "name"));
    return true;
}

json_t *results_load(const Strings *paths) {
    Arena arena = {0};
    Shards all = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < paths->count; i++) {
        Shard *shard = ARENA_NEW(&arena, Shard);
        shard->path = paths->items[i];
        VEC_PUSH(&arena, &all, shard);
        ok = read_shard(shard, all.items[0]);
    }
    json_t *runs = json_array();
    for (size_t i = 0; ok && i < all.count; i++) {
        if (all.items[i]->merged)
            continue;
        Shards group = {0};
        json_t *run = json_object();
        json_array_append_new(runs, run);
        ok = gather(&arena, &all, i, &group) && merge(&arena, &group, run);
    }
    for (size_t i = 0; i < all.count; i++)
        json_decref(all.items[i]->document);
    arena_free(&arena);
    if (ok)
        return runs;
    json_decref(runs);
    return NULL;
}

void results_print_json(FILE *out, const json_t *runs) {
    const json_t *first = json_array_get(runs, 0);
    if (json_array_size(runs) == 1) {
        document_print(out, first);
        return;
    }
    json_t *document = document_new(), *copies = json_deep_copy(runs);
    field_copy(document, first, "suite");
    json_object_set_new(document, "runs", copies);
    json_t *cases = field_array(document, "cases");
    FOR_EACH_JSON (run, copies) {
        FOR_EACH_JSON (result, json_object_get(run, "cases")) {
            field_set_count(result, "run", run_index);
            json_array_append(cases, result);
        }
        json_object_del(run, "cases");
    }
    document_print(out, document);
    json_decref(document);
}
