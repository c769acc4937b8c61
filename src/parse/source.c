#include "parse/source.h"

#include "base/files.h"
#include "parse/reader.h"

#include <stdlib.h>

/* The files of one revision. All but `xml` may be NULL. */
typedef struct Layout {
    const char *root, *xml, *json, *master;
} Layout;

static const char *first_file(Arena *arena, const char *folder, const char *const *names) {
    for (; *names; names++) {
        const char *path = arena_printf(arena, "%s/%s", folder, *names);
        if (path_is_file(path))
            return path;
    }
    return NULL;
}

static const char *json_beside(Arena *arena, const char *xml) {
    const char *path = arena_printf(arena, "%.*svalidusage.json", (int)(path_base(xml) - xml), xml);
    return path_is_file(path) ? path : NULL;
}

static bool find_layout(Arena *arena, const char *spec, Layout *layout) {
    static const char *const registries[] = {"vk.xml",
                                             "registry/vk.xml",
                                             "xml/vk.xml",
                                             "src/spec/vk.xml",
                                             "share/vulkan/registry/vk.xml",
                                             NULL};
    static const char *const masters[] = {"vkspec.adoc", "vkspec.txt",
                                          "doc/specs/vulkan/vkspec.txt", NULL};
    if (!spec && !path_is_file(REGISTRYDIR "/vk.xml"))
        return diag_error((Place){REGISTRYDIR, 0},
                          "no vk.xml is installed: install libvulkan-dev, or give --spec");
    spec = spec ? spec : REGISTRYDIR;
    if (!path_is_folder(spec)) {
        layout->xml = spec;
        layout->json = str_equal(path_base(spec), "vk.xml") ? json_beside(arena, spec) : NULL;
        return true;
    }
    size_t length = strlen(spec);
    while (length > 1 && spec[length - 1] == '/')
        length--;
    layout->root = arena_strndup(arena, spec, length);
    layout->xml = first_file(arena, layout->root, registries);
    if (!layout->xml)
        return diag_error((Place){spec, 0}, "no vk.xml here, nor in registry/, xml/ or src/spec/");
    layout->json = json_beside(arena, layout->xml);
    layout->master = first_file(arena, layout->root, masters);
    return true;
}

static bool read_revision(Reader *reader, const Layout *layout, bool has_loose_text) {
    bool from_json = layout->json && !layout->master;
    if (from_json ? !read_validusage(reader, layout->json) : !read_usage_elements(reader))
        return false;
    /* While the core's rules were in vk.xml, the chapters only included pages made from them. */
    bool from_xml = false;
    for (size_t i = 0; i < reader->rules.count; i++)
        from_xml |= !reader->rules.items[i].condition;
    if (layout->master && !from_xml && !read_document(reader, layout->root, layout->master))
        return false;
    if (!reader->rules.count && !has_loose_text)
        diag_warning((Place){layout->xml, 0},
                     "no explicit rules, only those that vk.xml implies: give --spec a folder with "
                     "validusage.json, or a checkout of Vulkan-Docs");
    const Types *types = &reader->registry->types;
    for (size_t i = 0; i < types->count; i++)
        if ((!from_json && !derive_implicit(reader, types->items[i])) ||
            !derive_host_sync(reader, types->items[i]))
            return false;
    spell_out_required_masks(reader);
    return true;
}

static int compare_positions(const void *left, const void *right) {
    const RuleText *a = *(const RuleText *const *)left;
    const RuleText *b = *(const RuleText *const *)right;
    int order = a->entity == b->entity ? 0 : strcmp(a->entity, b->entity);
    order = order ? order : (int)a->kind - (int)b->kind;
    return order ? order : (a > b) - (a < b);
}

/* By entity, then by kind, then as they were read. */
static void hand_over(Reader *reader, Source *source) {
    size_t count = reader->rules.count;
    const RuleText **order = checked_realloc(NULL, count * sizeof(const RuleText *));
    for (size_t i = 0; i < count; i++)
        order[i] = &reader->rules.items[i];
    qsort((void *)order, count, sizeof(const RuleText *), compare_positions);
    source->rules.items = ARENA_ARRAY(reader->arena, RuleText, count);
    source->rules.count = source->rules.capacity = count;
    for (size_t i = 0; i < count; i++)
        source->rules.items[i] = *order[i];
    free((void *)order);
}

bool source_load(Arena *arena, const SourceOptions *options, Source *source) {
    *source = (Source){0};
    if (options->entity && !options->text)
        return diag_error(NOWHERE, "--entity needs --text; to choose among entities, use --only");
    Layout layout = {0};
    if (!find_layout(arena, options->spec, &layout))
        return false;
    source->registry = registry_load(arena, layout.xml);
    Reader reader = {.arena = arena, .registry = source->registry};
    if (!source->registry || !read_revision(&reader, &layout, options->text != NULL))
        return false;
    if (options->text) {
        source->only_entity = read_loose_text(&reader, options);
        if (!source->only_entity)
            return false;
    }
    reader_name_rules(&reader);
    hand_over(&reader, source);
    return true;
}
