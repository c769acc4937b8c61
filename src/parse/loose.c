/* A file given with --text: which entity it is about, and how its rules replace that entity's. */
#include "base/files.h"
#include "base/suggest.h"
#include "parse/reader.h"

#include <ctype.h>

typedef struct Loose {
    Reader *revision; /* the rules of the SPEC */
    Reader own;
    Input input;
    PageProperties properties;
    Map parameters; /* what the rules name with pname:, unless as a member of something else */
    const char *first_parameter;
    bool whole; /* the implicit rules are there, so each handle is named */
} Loose;

static bool is_entity(const Type *type) {
    return type &&
           (type->kind == TYPE_COMMAND || type->kind == TYPE_STRUCT || type->kind == TYPE_UNION);
}

static bool is_about(const Registry *registry, const RuleText *rule, const char *entity) {
    const Type *type = registry_type(registry, rule->entity);
    return str_equal(type ? type->name : rule->entity, entity);
}

static const char *stated_entity(const Reader *revision, const char *name) {
    const Type *type = registry_type(revision->registry, name);
    if (is_entity(type))
        return type->name;
    for (size_t i = 0; i < revision->rules.count; i++)
        if (str_equal(revision->rules.items[i].entity, name))
            return revision->rules.items[i].entity;
    Suggestion suggestion = {.typed = name};
    for (size_t i = 0; i < revision->registry->types.count; i++)
        if (is_entity(revision->registry->types.items[i]))
            suggestion_offer(&suggestion, revision->registry->types.items[i]->name);
    diag_error(NOWHERE, "--entity: %s is no command or structure of revision %s%s", name,
               revision->registry->revision, suggestion_text(revision->arena, &suggestion, ""));
    return NULL;
}

static const char *entity_in_file_name(const Reader *revision, const char *path) {
    for (const char *at = path_base(path); *at;) {
        size_t length = 0;
        while (isalnum((unsigned char)at[length]))
            length++;
        const Type *type =
            registry_type(revision->registry, arena_strndup(revision->arena, at, length));
        if (is_entity(type))
            return type->name;
        at += length ? length : 1;
    }
    return NULL;
}

static void gather_parameters(Loose *loose) {
    for (size_t i = 0; i < loose->own.rules.count; i++) {
        const char *text = loose->own.rules.items[i].text;
        loose->whole |= strstr(text, "be a valid sname:") && str_ends(text, " handle");
        for (const char *at = strstr(text, "pname:"); at; at = strstr(at + 1, "pname:")) {
            if (at > text && strchr(":.>", at[-1]))
                continue;
            const char *name = arena_strndup(loose->own.arena, at + 6, name_length(at + 6));
            map_put(loose->own.arena, &loose->parameters, name, name);
            if (!loose->first_parameter)
                loose->first_parameter = name;
        }
    }
}

/* How well the names in the text fit a type; 0 for not at all. What counts is how many of its
 * parameters are named. Among equals, a whole page would have named each handle and pointer. */
static size_t fit(const Loose *loose, const Type *type) {
    if (!is_entity(type) || (loose->properties.present && !type->command))
        return 0;
    /* Later rules may name more members of some other structure than of their own. */
    if (!loose->first_parameter || !type_member(type, loose->first_parameter))
        return 0;
    size_t named = 0;
    bool complete = loose->whole;
    for (size_t i = 0; i < type->members.count; i++) {
        const Member *member = &type->members.items[i];
        if (map_get(&loose->parameters, member->name))
            named++;
        else if (!member->no_auto_validity && member->type->kind != TYPE_VOID &&
                 (member->pointers || member->type->kind == TYPE_HANDLE))
            complete = false;
    }
    return named && 3 * named >= loose->parameters.count ? 2 * named + complete : 0;
}

static bool mentions(const char *text, const char *name) {
    for (const char *at = strstr(text, name); at; at = strstr(at + 1, name))
        if (name_length(at) == strlen(name))
            return true;
    return false;
}

static bool rules_mention(const Reader *revision, const Type *entity, const char *name) {
    for (size_t i = 0; i < revision->rules.count; i++) {
        const RuleText *rule = &revision->rules.items[i];
        if (str_equal(rule->entity, entity->name) && mentions(rule->text, name))
            return true;
    }
    return false;
}

/* Commands with the same parameters differ in the structures that they read. Gives the candidate
 * whose own rules are alone in naming a structure that the text names, and that structure. */
static const Type *tell_by_structure(const Loose *loose, const Types *candidates,
                                     const char **structure) {
    const Types *types = &loose->own.registry->types;
    const Type *chosen = NULL;
    for (size_t t = 0; t < types->count; t++) {
        const Type *type = types->items[t];
        if (type->kind != TYPE_STRUCT || !mentions(loose->input.text, type->name))
            continue;
        const Type *user = NULL;
        size_t users = 0;
        for (size_t i = 0; i < candidates->count && users < 2; i++) {
            if (rules_mention(loose->revision, candidates->items[i], type->name)) {
                user = candidates->items[i];
                users++;
            }
        }
        if (users != 1)
            continue;
        if (chosen && chosen != user)
            return NULL;
        chosen = user;
        *structure = type->name;
    }
    return chosen;
}

/* Whether the text names each parameter on which the SPEC has a rule. */
static bool accounts_for(const Loose *loose, const Type *type) {
    for (size_t i = 0; i < type->members.count; i++) {
        const char *name = type->members.items[i].name;
        if (!map_get(&loose->parameters, name) && rules_mention(loose->revision, type, name))
            return false;
    }
    return true;
}

/* The one candidate that a whole page accounts for, or NULL. */
static const Type *tell_by_omission(const Loose *loose, const Types *candidates) {
    const Type *chosen = NULL;
    for (size_t i = 0; loose->whole && i < candidates->count; i++) {
        if (!accounts_for(loose, candidates->items[i]))
            continue;
        if (chosen)
            return NULL;
        chosen = candidates->items[i];
    }
    return chosen;
}

static const char *list_names(Arena *arena, const Types *types) {
    enum { MOST_LISTED = 20 };
    Text list = {0};
    for (size_t i = 0; i < types->count && i < MOST_LISTED; i++)
        text_printf(&list, "%s%s", i ? ", " : "", types->items[i]->name);
    if (types->count > MOST_LISTED)
        text_printf(&list, " and %zu more", types->count - MOST_LISTED);
    return text_finish(&list, arena);
}

static const char *entity_by_parameters(Loose *loose) {
    enum { FEW = 8 };
    Arena *arena = loose->own.arena;
    const Types *types = &loose->own.registry->types;
    Place place = {loose->input.path, 0};
    Types candidates = {0};
    size_t best = 1;
    gather_parameters(loose);
    for (size_t i = 0; i < types->count; i++) {
        size_t score = fit(loose, types->items[i]);
        if (score > best)
            candidates.count = 0;
        if (score >= best) {
            best = score;
            VEC_PUSH(arena, &candidates, types->items[i]);
        }
    }
    if (candidates.count == 1)
        return candidates.items[0]->name;
    bool few = candidates.count && candidates.count <= FEW;
    const Type *chosen = few ? tell_by_omission(loose, &candidates) : NULL;
    if (chosen)
        return chosen->name;
    const char *structure = NULL;
    chosen = few ? tell_by_structure(loose, &candidates, &structure) : NULL;
    if (chosen)
        diag_warning(place,
                     "the parameters fit %s; taking %s, since the text names %s (see --entity)",
                     list_names(arena, &candidates), chosen->name, structure);
    else if (candidates.count)
        diag_error(place, "the parameters fit %s; choose one with --entity",
                   list_names(arena, &candidates));
    else
        diag_error(place, "no command or structure has these parameters; name one with --entity");
    return chosen ? chosen->name : NULL;
}

static const char *entity_named_in_text(const Loose *loose, bool *several) {
    const char *entity = NULL;
    for (size_t i = 0; i < loose->own.rules.count; i++) {
        const RuleText *rule = &loose->own.rules.items[i];
        if (entity && rule->entity && !is_about(loose->own.registry, rule, entity)) {
            *several = true;
            diag_error(rule->place,
                       "the file has rules of both %s and %s; choose one with --entity", entity,
                       rule->entity);
            return NULL;
        }
        const Type *type = rule->entity ? registry_type(loose->own.registry, rule->entity) : NULL;
        entity = type ? type->name : entity ? entity : rule->entity;
    }
    return entity;
}

/* The letters and digits of a sentence, less the words in which the generated sentences of 2016
 * differ from today's. */
static const char *gist(Arena *arena, const char *text) {
    static const char *const noise[] = {"valid",
                                        "Each",
                                        "Both",
                                        "Any",
                                        "given",
                                        "The",
                                        "the",
                                        "value",
                                        "of",
                                        "a",
                                        "an",
                                        "and",
                                        "or",
                                        "non",
                                        "ignored",
                                        "parameters",
                                        "commandbuffers",
                                        "lifecycle",
                                        "UTF",
                                        "8"};
    Text out = {0};
    for (const char *at = text; *at;) {
        size_t length = name_length(at);
        bool skipped = !length || (at[length] == ':' && name_length(at + length + 1));
        for (size_t i = 0; !skipped && i < COUNT_OF(noise); i++)
            skipped = strlen(noise[i]) == length && str_starts(at, noise[i]);
        if (!skipped)
            text_add_bytes(&out, at, length);
        at += length ? length : 1;
    }
    return text_finish(&out, arena);
}

/* A page of 2016 lists both kinds together. Implicit are those that vk.xml would generate. */
static bool mark_implicit(Loose *loose, const Type *type) {
    Arena *arena = loose->own.arena;
    Reader derived = {.arena = arena, .registry = loose->own.registry};
    if (!derive_implicit(&derived, type))
        return false;
    Map gists = {0};
    for (size_t i = 0; i < derived.rules.count; i++)
        map_put(arena, &gists, gist(arena, derived.rules.items[i].text), type);
    for (size_t i = 0; i < loose->own.rules.count; i++) {
        RuleText *rule = &loose->own.rules.items[i];
        if (!rule->id && rule->kind == RULE_EXPLICIT &&
            (map_get(&gists, gist(arena, rule->text)) ||
             str_starts(rule->text, "pname:pNext must: be `NULL`") ||
             strstr(rule->text, "created, allocated or retrieved from")))
            rule->kind = RULE_IMPLICIT;
    }
    return true;
}

static void apply_properties(Arena *arena, const PageProperties *properties, const Type *type) {
    CommandInfo *info = arena_copy(arena, type->command, sizeof *info);
    info->primary = properties->primary;
    info->secondary = properties->secondary;
    info->render_pass = properties->render_pass;
    info->queues = properties->queues;
    ((Type *)type)->command = info;
}

static bool read_rules(Loose *loose, const char *entity) {
    const char *text = loose->input.text;
    size_t indent = strspn(text, " \t\n");
    Place start = {loose->input.path, input_line(&loose->input, indent)};
    if (text[indent] == '{' || text[indent] == '<')
        return diag_error(start,
                          "--text takes AsciiDoc; give vk.xml and validusage.json with --spec");
    bool modern = strstr(text, "[[VUID-") || strstr(text, "def::VK") || strstr(text, "include::");
    if (modern ? !read_loose_bullets(&loose->own, &loose->input, entity)
               : !read_page(&loose->own, &loose->input, &loose->properties))
        return false;
    for (size_t i = 0; i < loose->own.rules.count; i++)
        if (loose->own.rules.items[i].id || strstr(loose->own.rules.items[i].text, "must"))
            return true;
    return diag_error(start,
                      "no valid-usage rules: expected lines such as \"* pname:x must: ...\"");
}

static void replace_rules(Loose *loose, const char *entity) {
    Reader *revision = loose->revision;
    size_t kept = 0;
    for (size_t i = 0; i < revision->rules.count; i++)
        if (!is_about(revision->registry, &revision->rules.items[i], entity))
            revision->rules.items[kept++] = revision->rules.items[i];
    revision->rules.count = kept;
    for (size_t i = 0; i < loose->own.rules.count; i++)
        VEC_PUSH(revision->arena, &revision->rules, loose->own.rules.items[i]);
}

/* A chapter holds the rules of many entities, and then the one asked for is picked out. */
static void assign_entity(Reader *own, const char *entity) {
    bool named = false;
    for (size_t i = 0; i < own->rules.count; i++)
        named |=
            own->rules.items[i].entity && is_about(own->registry, &own->rules.items[i], entity);
    size_t kept = 0;
    for (size_t i = 0; i < own->rules.count; i++) {
        RuleText rule = own->rules.items[i];
        if (named && rule.entity && !is_about(own->registry, &rule, entity))
            continue;
        rule.entity = entity;
        own->rules.items[kept++] = rule;
    }
    own->rules.count = kept;
}

const char *read_loose_text(Reader *reader, const SourceOptions *options) {
    Loose loose = {.revision = reader,
                   .own = {.arena = reader->arena, .registry = reader->registry}};
    const char *entity = options->entity ? stated_entity(reader, options->entity)
                                         : entity_in_file_name(reader, options->text);
    if ((options->entity && !entity) ||
        !input_read_within(reader->arena, options->text, INPUT_ASCIIDOC_SIZE, &loose.input) ||
        !read_rules(&loose, entity))
        return NULL;
    bool several = false;
    if (!entity)
        entity = entity_named_in_text(&loose, &several);
    if (!entity && !several)
        entity = entity_by_parameters(&loose);
    if (!entity)
        return NULL;
    assign_entity(&loose.own, entity);
    const Type *type = registry_type(reader->registry, entity);
    if (is_entity(type) && !mark_implicit(&loose, type))
        return NULL;
    if (type && type->command && loose.properties.present)
        apply_properties(reader->arena, &loose.properties, type);
    replace_rules(&loose, entity);
    return entity;
}
