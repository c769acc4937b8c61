/* Puts a suite on disk. It is written beside its place and then exchanged with what was there, so a
 * failure or a kill leaves either the old suite or the new one. */
#include "base/document.h"
#include "base/files.h"
#include "gen/plan.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static bool fail(const char *path, const char *what) {
    return diag_error((Place){path, 0}, "cannot %s: %s", what, strerror(errno));
}

static Strings entries_of(Arena *arena, const char *folder) {
    Strings names = {0};
    DIR *listing = opendir(folder);
    for (const struct dirent *entry; listing && (entry = readdir(listing));)
        if (!str_equal(entry->d_name, ".") && !str_equal(entry->d_name, ".."))
            VEC_PUSH(arena, &names, arena_strdup(arena, entry->d_name));
    if (listing)
        closedir(listing);
    return names;
}

bool folder_check(Arena *arena, const char *folder) {
    static const char *const marks[] = {"manifest.json", "suite.c", "runtime/vkedge.h"};
    struct stat status;
    if (!*folder)
        return diag_error(NOWHERE, "the name of the folder to write is empty");
    if (lstat(folder, &status) != 0)
        return errno == ENOENT || fail(folder, "write there");
    if (!path_is_folder(folder))
        return diag_error((Place){folder, 0},
                          "this is not a folder; name a new folder, or a suite to replace");
    if (access(folder, R_OK | W_OK) != 0)
        return fail(folder, "write there");
    for (size_t i = 0; i < COUNT_OF(marks) && entries_of(arena, folder).count; i++)
        if (!path_is_file(arena_printf(arena, "%s/%s", folder, marks[i])))
            return diag_error((Place){folder, 0},
                              "this folder is not a suite (it has no %s), so it is left alone; "
                              "name a new or empty one",
                              marks[i]);
    return true;
}

static bool make_parents(Arena *arena, const char *path) {
    for (const char *slash = path; (slash = strchr(slash + 1, '/'));) {
        const char *parent = arena_strndup(arena, path, (size_t)(slash - path));
        if (!path_is_folder(parent) && mkdir(parent, 0777) != 0 && errno != EEXIST)
            return fail(parent, "make the folder");
    }
    return true;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status;
    (void)kind;
    (void)walk;
    return remove(path);
}

static void remove_tree(const char *path) {
    nftw(path, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

static bool write_files(Arena *arena, const char *folder, json_t *files) {
    for (void *at = json_object_iter(files); at; at = json_object_iter_next(files, at)) {
        const json_t *text = json_object_iter_value(at);
        const char *path = arena_printf(arena, "%s/%s", folder, json_object_iter_key(at));
        if (!make_parents(arena, path) ||
            !file_write(path, json_string_value(text), json_string_length(text)))
            return false;
    }
    return true;
}

/* Moves what gen did not write (baselines, results, notes) from the old suite to the new. */
static bool keep_the_rest(Arena *arena, const char *old, const char *folder, bool holds_sources) {
    Strings names = entries_of(arena, old);
    bool ok = true;
    for (size_t i = 0; i < names.count; i++) {
        const char *name = names.items[i];
        const char *from = arena_printf(arena, "%s/%s", old, name);
        const char *to = arena_printf(arena, "%s/%s", folder, name);
        struct stat status;
        if (lstat(to, &status) == 0) {
            if (S_ISDIR(status.st_mode) && lstat(from, &status) == 0 && S_ISDIR(status.st_mode))
                ok &= keep_the_rest(arena, from, to, true);
        } else if (!(holds_sources && (str_ends(name, ".c") || str_ends(name, ".h"))) &&
                   rename(from, to) != 0) {
            ok = fail(from, "move it into the new suite");
        }
    }
    return ok;
}

/* Leaves the old folder at `fresh`. */
static bool exchange(Arena *arena, const char *fresh, const char *folder) {
    if (renameat2(AT_FDCWD, fresh, AT_FDCWD, folder, RENAME_EXCHANGE) == 0)
        return true;
    const char *aside = arena_printf(arena, "%s.old", fresh);
    if ((errno != EINVAL && errno != ENOSYS) || rename(folder, aside) != 0)
        return fail(folder, "replace the folder");
    if (rename(fresh, folder) == 0)
        return rename(aside, fresh) == 0 || fail(aside, "move the old suite");
    fail(folder, "replace the folder");
    rename(aside, folder);
    return false;
}

bool folder_replace(Arena *arena, const char *folder, json_t *files) {
    char resolved[PATH_MAX];
    if (!folder_check(arena, folder))
        return false;
    bool exists = realpath(folder, resolved) != NULL;
    char *place = arena_strdup(arena, exists ? resolved : folder);
    for (size_t length = strlen(place); length > 1 && place[length - 1] == '/';)
        place[--length] = '\0';
    char *fresh = arena_printf(arena, "%s.new-XXXXXX", place);
    if (!make_parents(arena, place))
        return false;
    if (!mkdtemp(fresh))
        return fail(place, "make a folder beside it");
    mode_t mask = umask(0);
    umask(mask);
    chmod(fresh, 0777 & ~mask);
    bool placed = write_files(arena, fresh, files) &&
                  (exists ? exchange(arena, fresh, place)
                          : rename(fresh, place) == 0 || fail(place, "make the folder"));
    if (placed && exists && !keep_the_rest(arena, fresh, place, false))
        return false;
    remove_tree(fresh);
    return placed;
}
