/* Whole files, folders, and where vkedge's own data lives. */
#ifndef VKEDGE_BASE_FILES_H
#define VKEDGE_BASE_FILES_H

#include "base/arena.h"

#include <stdbool.h>

/* The largest file that is read, in bytes. */
enum { FILE_SIZE_LIMIT = 256 * 1024 * 1024 };

/* The bytes of a file, terminated. `length` may be NULL. Reports and returns NULL on failure. */
char *file_read(Arena *arena, const char *path, size_t *length);
/* Reports and returns false on failure, a full disk included. */
bool file_write(const char *path, const void *data, size_t length);
bool path_is_file(const char *path);
bool path_is_folder(const char *path);
const char *path_base(const char *path);
/* Adds the paths of the entries of `folder` whose names end in `suffix`, sorted. */
bool folder_list(Arena *arena, const char *folder, const char *suffix, Strings *paths);

/* The path of a data file, named as in the source tree ("spec/terms", "src/runtime"). The data is
 * under $VKEDGE_DATA, else in the source tree for a program that is not installed, else in the
 * installation's share/vkedge. */
const char *data_path(Arena *arena, const char *name);

#endif
