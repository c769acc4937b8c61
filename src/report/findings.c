#include "report/findings.h"

#include "base/text.h"
#include "report/plain.h"

/* The other entities that the text form names for a shared finding. */
enum { ENTITIES_SHOWN = 3 };

const char *rule_place(Arena *arena, const Rule *rule) {
    Place place = rule->source->place;
    const char *file = place.file ? place.file : "?";
    return place.line ? arena_printf(arena, "%s:%u", file, place.line) : file;
}

static bool is_shown(const Finding *finding, Severity least) {
    return !finding->suppressed && finding->severity <= least;
}

/* The same for a finding in a sentence that several entities share. */
static const char *group_key(Arena *arena, const Finding *finding) {
    const Rule *rule = finding->rules.items[0];
    const char *number = strrchr(rule->id, '-');
    Text key = {0};
    text_printf(&key, "%d %d %s ", finding->check, finding->severity, number ? number : rule->id);
    for (const char *at = finding->message; *at;)
        if (*rule->entity_name && str_starts(at, rule->entity_name))
            at += strlen(rule->entity_name);
        else
            text_add_char(&key, *at++);
    return text_finish(&key, arena);
}

static void print_group(FILE *out, Arena *arena, const Findings *group) {
    const Finding *finding = group->items[0];
    const Rule *rule = finding->rules.items[0];
    plain_line(out, "%s: %s: %s [%s]", rule_place(arena, rule), severity_name(finding->severity),
               finding->message, check_table[finding->check].name);
    for (size_t i = 0; i < finding->rules.count; i++) {
        const Rule *other = finding->rules.items[i];
        plain_line(out, "    %s%s: %s", other->id,
                   i ? arena_printf(arena, " (%s)", rule_place(arena, other)) : "", other->text);
    }
    if (group->count == 1)
        return;
    Text others = {0};
    for (size_t i = 1; i < group->count && i <= ENTITIES_SHOWN; i++)
        text_printf(&others, "%s%s", i > 1 ? ", " : "",
                    group->items[i]->rules.items[0]->entity_name);
    if (group->count > ENTITIES_SHOWN + 1)
        text_printf(&others, " and %zu more", group->count - ENTITIES_SHOWN - 1);
    plain_line(out, "    likewise under %s", text_finish(&others, arena));
}

void findings_print(FILE *out, Arena *arena, const Findings *findings, Severity least) {
    size_t counts[SEVERITY_COUNT] = {0};
    size_t suppressed = 0;
    Map by_key = {0};
    VEC(const Findings *) groups = {0};
    for (size_t i = 0; i < findings->count; i++) {
        Finding *finding = findings->items[i];
        suppressed += finding->suppressed;
        counts[finding->severity] += !finding->suppressed;
        if (!is_shown(finding, least))
            continue;
        const char *key = group_key(arena, finding);
        Findings *group = map_get(&by_key, key);
        if (!group) {
            group = ARENA_NEW(arena, Findings);
            map_put(arena, &by_key, key, group);
            VEC_PUSH(arena, &groups, group);
        }
        VEC_PUSH(arena, group, finding);
    }
    for (size_t i = 0; i < groups.count; i++)
        print_group(out, arena, groups.items[i]);
    for (Severity severity = SEVERITY_ERROR; severity < SEVERITY_COUNT; severity++)
        fprintf(out, "%s%zu %s%s", severity ? ", " : "", counts[severity], severity_name(severity),
                plural(counts[severity]));
    plain_line(out, "%s", suppressed ? arena_printf(arena, "; %zu suppressed", suppressed) : "");
}

void findings_print_suppressions(FILE *out, Arena *arena, const Findings *findings,
                                 Severity least) {
    Strings lines = {0};
    for (size_t i = 0; i < findings->count; i++) {
        const Finding *finding = findings->items[i];
        if (finding->severity <= least)
            VEC_PUSH(arena, &lines,
                     arena_printf(arena, "%s %s", check_table[finding->check].name,
                                  finding->rules.items[0]->id));
    }
    strings_sort(&lines);
    for (size_t i = 0; i < lines.count; i++)
        if (i == 0 || !str_equal(lines.items[i], lines.items[i - 1]))
            plain_line(out, "%s", lines.items[i]);
}

json_t *findings_document(Arena *arena, const Model *model, const Findings *findings,
                          Severity least) {
    json_t *document = document_new();
    field_set_text(document, "revision", model->registry->revision);
    field_set_count(document, "suppressed", 0);
    json_t *list = field_array(document, "findings");
    for (size_t i = 0; i < findings->count; i++) {
        const Finding *finding = findings->items[i];
        const Rule *rule = finding->rules.items[0];
        field_add_count(document, "suppressed", finding->suppressed);
        if (!is_shown(finding, least))
            continue;
        json_t *object = json_object();
        field_set_text(object, "kind", check_table[finding->check].kind);
        field_set_text(object, "check", check_table[finding->check].name);
        field_set_text(object, "severity", severity_name(finding->severity));
        field_set_text(object, "entity", rule->entity_name);
        for (size_t j = 0; j < finding->rules.count; j++)
            json_array_append_new(field_array(object, "rules"),
                                  text_to_json(finding->rules.items[j]->id));
        field_set_text(object, "message", finding->message);
        field_set_text(object, "source", rule_place(arena, rule));
        field_set_text(object, "text", rule->text);
        json_array_append_new(list, object);
    }
    return document;
}
