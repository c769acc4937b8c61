#include "base/files.h"

#include "base/diag.h"
#include "base/text.h"

#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

char *file_read(Arena *arena, const char *path, size_t *length) {
    FILE *file = fopen(path, "rb");
    if (!file) {
        diag_error((Place){path, 0}, "cannot open: %s", strerror(errno));
        return NULL;
    }
    struct stat status;
    bool too_large = fstat(fileno(file), &status) == 0 && status.st_size > FILE_SIZE_LIMIT;
    Text content = {0};
    char block[1 << 16];
    for (size_t got; !too_large && (got = fread(block, 1, sizeof block, file)) > 0;) {
        text_add_bytes(&content, block, got);
        too_large = content.length > FILE_SIZE_LIMIT;
    }
    bool ok = true;
    if (too_large)
        ok = diag_error((Place){path, 0}, "larger than the limit of %d MiB", FILE_SIZE_LIMIT >> 20);
    else if (ferror(file))
        ok = diag_error((Place){path, 0}, "cannot read: %s", strerror(errno));
    fclose(file);
    if (!ok) {
        text_free(&content);
        return NULL;
    }
    if (length)
        *length = content.length;
    return text_finish(&content, arena);
}

bool file_write(const char *path, const void *data, size_t length) {
    FILE *file = fopen(path, "wb");
    bool ok = file && fwrite(data, 1, length, file) == length;
    if (file && fclose(file) != 0)
        ok = false;
    return ok || diag_error((Place){path, 0}, "cannot write: %s", strerror(errno));
}

bool path_is_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

bool path_is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

const char *path_base(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

bool folder_list(Arena *arena, const char *folder, const char *suffix, Strings *paths) {
    DIR *listing = opendir(folder);
    if (!listing)
        return diag_error((Place){folder, 0}, "cannot list: %s", strerror(errno));
    for (const struct dirent *entry; (entry = readdir(listing));)
        if (entry->d_name[0] != '.' && str_ends(entry->d_name, suffix))
            VEC_PUSH(arena, paths, arena_printf(arena, "%s/%s", folder, entry->d_name));
    closedir(listing);
    strings_sort(paths);
    return true;
}

/* The build leaves vkedge.uninstalled, which names the source tree, beside the program. */
static const char *data_beside_program(Arena *arena) {
    char program[PATH_MAX] = {0};
    if (readlink("/proc/self/exe", program, sizeof program - 1) <= 0)
        return NULL;
    int folder = (int)(path_base(program) - program);
    const char *marker = arena_printf(arena, "%.*svkedge.uninstalled", folder, program);
    char *tree = path_is_file(marker) ? file_read(arena, marker, NULL) : NULL;
    if (tree) {
        tree[strcspn(tree, "\n")] = '\0';
        return tree;
    }
    const char *share = arena_printf(arena, "%.*s../share/vkedge", folder, program);
    return path_is_folder(share) ? share : NULL;
}

const char *data_path(Arena *arena, const char *name) {
    const char *root = getenv("VKEDGE_DATA");
    if (!root || !*root)
        root = data_beside_program(arena);
    return arena_printf(arena, "%s/%s", root ? root : PKGDATADIR, name);
}
