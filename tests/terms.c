/* A misspelt Vulkan name in spec/terms/ would be taken for one that the revision lacks, and dropped
 * in silence. So each must exist in the installed revision or in the newest. */
#include "base/files.h"
#include "base/text.h"
#include "logic.h"

#include <stdlib.h>

static const Strings *absent_names(Arena *arena, const char *path) {
    Registry *registry = registry_load(arena, path);
    Strings files = {0};
    bool ok = registry && folder_list(arena, data_path(arena, "spec/registry"), ".xml", &files);
    for (size_t i = 0; ok && i < files.count; i++)
        ok = registry_supplement(registry, files.items[i]);
    const Terms *terms = ok ? terms_load(arena, registry) : NULL;
    if (!tap_ok(terms && terms_all(terms)->count > 0, "the terms load for %s", path_base(path)))
        tap_bail("no terms");
    return terms_absent(terms);
}

int main(void) {
    Arena arena = {0};
    setenv("VKEDGE_DATA", tap_source_path(&arena, "."), 1);
    const Strings *older = absent_names(&arena, REGISTRYDIR "/vk.xml");
    const char *newest = tap_shared_path(&arena, "specs/docs-1.4.360/xml/vk.xml");
    const Strings *newer = newest ? absent_names(&arena, newest) : NULL;
    size_t misspelt = 0;
    for (size_t i = 0; newer && i < newer->count; i++)
        if (strings_contain(older, newer->items[i])) {
            tap_note("in neither revision: %s", newer->items[i]);
            misspelt++;
        }
    if (newer)
        tap_int(misspelt, 0, "every Vulkan name in the terms exists");
    else
        tap_skip("every Vulkan name in the terms exists", "no ../shared folder");
    arena_free(&arena);
    return tap_done();
}
