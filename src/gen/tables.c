/* suite.c: the list of the groups of cases, and where a device reports what they name. */
#include "base/document.h"
#include "gen/plan.h"
#include "parse/condition.h"

typedef struct Tables {
    Arena *arena;
    Unit unit;
    Text *out;
    Strings extensions;
} Tables;

static Strings names_under(Arena *arena, const json_t *pieces, const char *key) {
    Strings names = {0};
    FOR_EACH_JSON (piece, pieces) {
        json_t *set = json_object_get(piece, key);
        for (void *at = json_object_iter(set); at; at = json_object_iter_next(set, at))
            strings_add_new(arena, &names, json_object_iter_key(at));
    }
    strings_sort(&names);
    return names;
}

static Strings names_in(Arena *arena, const char *condition) {
    Strings names = {0};
    for (const char *at = condition; at && *at;) {
        size_t length = strcspn(at, "(),+!");
        if (length)
            strings_add_new(arena, &names, arena_strndup(arena, at, length));
        at += length ? length : 1;
    }
    return names;
}

static void print_entry(Tables *t, const char *name, const Member *member,
                        const Extension *provider) {
    const Type *owner = member->owner;
    Strings conditions = {0};
    Text row = {0};
    const char *type = header_type_name(&t->unit, owner, t->arena, &conditions);
    text_printf(&row, "    {\"%s\", %s,\n     sizeof(%s), offsetof(%s, %s),\n     ", name,
                owner->stype ? header_constant_name(&t->unit, owner->stype, t->arena) : "0", type,
                type, header_member_name(&t->unit, member, t->arena, &conditions));
    if (provider && !provider->is_version) {
        text_printf(&row, "0, \"%s\"},\n", provider->name);
        strings_add_new(t->arena, &t->extensions, provider->name);
    } else {
        unsigned number = provider ? provider->number : 10;
        text_printf(&row, "VK_MAKE_VERSION(%u, %u, 0), NULL},\n", number / 10, number % 10);
    }
    emit_conditions(t->out, &conditions);
    text_printf(t->out, "%s%s", row.data, conditions.count ? "#endif\n" : "");
    text_free(&row);
}

static void print_capability(Tables *t, const char *name, const Capability *capability) {
    for (size_t i = 0; capability && i < capability->members.count; i++) {
        const Member *member = capability->members.items[i];
        Strings providers = names_in(t->arena, member->owner->provided_by);
        if (!member->owner->stype && providers.count > 1)
            providers.count = 1;
        if (!providers.count)
            print_entry(t, name, member, NULL);
        bool has_version = false;
        for (size_t j = 0; j < providers.count; j++) {
            const Extension *provider = registry_extension(t->unit.registry, providers.items[j]);
            /* In "extension and version", the version alone provides nothing. */
            const char *at = strstr(member->owner->provided_by, providers.items[j]);
            bool is_rider = at > member->owner->provided_by && at[-1] == '+';
            if (provider && !is_rider && !(provider->is_version && has_version))
                print_entry(t, name, member, provider);
            has_version |= provider && provider->is_version;
        }
    }
}

static bool is_other(const void *absent, const char *name, size_t length) {
    return strlen(absent) != length || strncmp(absent, name, length) != 0;
}

/* The extensions that one cannot do without, directly or not. */
static void add_dependencies(Tables *t, const Extension *extension, Strings *needed) {
    Strings names = names_in(t->arena, extension->depends);
    for (size_t i = 0; i < names.count; i++) {
        const Extension *other = registry_extension(t->unit.registry, names.items[i]);
        if (!other || other->is_version || strings_contain(needed, other->name) ||
            condition_holds(extension->depends, is_other, other->name))
            continue;
        VEC_PUSH(t->arena, needed, other->name);
        add_dependencies(t, other, needed);
    }
}

static void print_extensions(Tables *t) {
    text_add(t->out, "static const VeExtension extensions[] = {\n");
    for (size_t i = 0; i < t->extensions.count; i++) {
        const Extension *extension = registry_extension(t->unit.registry, t->extensions.items[i]);
        Strings needed = {0};
        add_dependencies(t, extension, &needed);
        text_printf(t->out, "    {\"%s\", %s, %s", extension->name,
                    extension->is_instance ? "true" : "false", needed.count ? "\"" : "NULL");
        for (size_t j = 0; j < needed.count; j++) {
            text_printf(t->out, "%s%s", needed.items[j], j + 1 < needed.count ? " " : "\"");
            strings_add_new(t->arena, &t->extensions, needed.items[j]);
        }
        text_add(t->out, "},\n");
    }
    text_add(t->out, "    {0},\n};\n\n");
}

void tables_print(const Generator *generator, const json_t *pieces, const json_t *manifest,
                  Text *out) {
    Arena *arena = generator->arena;
    const Registry *registry = generator->model->registry;
    Tables t = {arena,
                {arena, registry, .headers = generator->headers},
                out,
                names_under(arena, pieces, "extensions")};
    text_add(out,
             "/* What the suite consists of. Written by vkedge gen. */\n#include \"vkedge.h\"\n\n");
    Text groups = {0};
    FOR_EACH_JSON (piece, pieces) {
        if (!json_object_get(piece, "source"))
            continue;
        text_printf(out, "extern const VeGroup %s_cases;\n", field_text(piece, "command"));
        text_printf(&groups, "    &%s_cases,\n", field_text(piece, "command"));
    }
    text_printf(out, "\nstatic const VeGroup *const groups[] = {\n%s    NULL,\n};\n\n",
                text_string(&groups));
    text_free(&groups);
    for (int is_feature = 1; is_feature >= 0; is_feature--) {
        const char *key = is_feature ? "features" : "properties";
        Strings names = names_under(arena, pieces, key);
        text_printf(out, "static const VeCapability %s[] = {\n", key);
        for (size_t i = 0; i < names.count; i++)
            print_capability(
                &t, names.items[i],
                (is_feature ? registry_feature : registry_property)(registry, names.items[i]));
        text_add(out, "    {0},\n};\n\n");
    }
    print_extensions(&t);
    text_add(out, "const VeSuite ve_suite = {\n    .revision = ");
    emit_string(out, registry->revision);
    text_printf(out,
                ",\n    .id = \"%s\",\n    .groups = groups,\n    .features = features,\n"
                "    .properties = properties,\n    .extensions = extensions,\n};\n",
                field_text(manifest, "suite"));
}
