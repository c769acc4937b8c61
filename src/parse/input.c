#include "parse/input.h"

#include "base/diag.h"
#include "base/files.h"
#include "base/text.h"

#include <ctype.h>
#include <iconv.h>
#include <strings.h>
#include <sys/stat.h>

typedef struct Bytes {
    char *data;
    size_t length;
} Bytes;

static bool begins(Bytes bytes, const char *mark, size_t length) {
    return bytes.length >= length && memcmp(bytes.data, mark, length) == 0;
}

/* The encoding that a byte-order mark names. Without a mark, UTF-16 shows in the zero bytes of the
 * ASCII with which every format of ours begins. */
static const char *wide_encoding(Bytes bytes) {
    if (begins(bytes, "\xFF\xFE\0\0", 4))
        return "UTF-32LE";
    if (begins(bytes, "\0\0\xFE\xFF", 4))
        return "UTF-32BE";
    if (begins(bytes, "\xFF\xFE", 2))
        return "UTF-16LE";
    if (begins(bytes, "\xFE\xFF", 2))
        return "UTF-16BE";
    const char *b = bytes.data;
    if (bytes.length >= 4 && b[0] && !b[1] && b[2] && !b[3])
        return "UTF-16LE";
    if (bytes.length >= 4 && !b[0] && b[1] && !b[2] && b[3])
        return "UTF-16BE";
    return NULL;
}

/* The length of the well-formed multi-byte sequence at `s`, or 0. */
static size_t sequence_length(const unsigned char *s) {
    static const unsigned least[] = {0, 0, 0x80, 0x800, 0x10000};
    size_t length = s[0] >= 0xF8 ? 0 : s[0] >= 0xF0 ? 4 : s[0] >= 0xE0 ? 3 : s[0] >= 0xC0 ? 2 : 0;
    unsigned code = s[0] & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((s[i] & 0xC0) != 0x80)
            return 0;
        code = code << 6 | (s[i] & 0x3FU);
    }
    bool surrogate = code >= 0xD800 && code <= 0xDFFF;
    return code < least[length] || code > 0x10FFFF || surrogate ? 0 : length;
}

/* What a file has beyond ASCII. */
typedef struct Census {
    size_t sequences;           /* of well-formed UTF-8 */
    size_t strays, first_stray; /* bytes that are part of none */
} Census;

static Census take_census(Bytes bytes) {
    Census census = {0};
    for (size_t at = 0; at < bytes.length;) {
        uint64_t word = UINT64_MAX;
        if (bytes.length - at >= sizeof word)
            memcpy(&word, bytes.data + at, sizeof word);
        if (!(word & 0x8080808080808080U)) {
            at += sizeof word;
        } else if (!(bytes.data[at] & 0x80)) {
            at++;
        } else {
            size_t length = sequence_length((const unsigned char *)bytes.data + at);
            if (length)
                census.sequences++;
            else if (!census.strays++)
                census.first_stray = at;
            at += length ? length : 1;
        }
    }
    return census;
}

/* The legacy encoding that an XML declaration names, or NULL. */
static const char *declared_encoding(Arena *arena, const char *text) {
    const char *at = str_starts(text, "<?xml") ? strstr(text, "encoding=") : NULL;
    if (!at || at > text + strcspn(text, ">"))
        return NULL;
    at += strlen("encoding=");
    at += *at != '\0';
    size_t length = 0;
    while (isalnum((unsigned char)at[length]) || at[length] == '-' || at[length] == '_')
        length++;
    /* Editors write Microsoft's variant under this name; the standard one has no `~` or backslash.
     */
    if (strncasecmp(at, "Shift_JIS", strlen("Shift_JIS")) == 0)
        return "CP932";
    return length && strncasecmp(at, "UTF", 3) != 0 ? arena_strndup(arena, at, length) : NULL;
}

static Place place_in(const char *path, Bytes bytes, size_t offset) {
    return (Place){path, input_line(&(Input){path, bytes.data, bytes.length}, offset)};
}

static bool convert(Arena *arena, const char *path, const char *encoding, Bytes *bytes) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return diag_error((Place){path, 0}, "this system cannot convert %s to UTF-8", encoding);
    size_t room = 3 * bytes->length;
    char *start = arena_alloc(arena, room + 1);
    char *out = start;
    bool ok = iconv(converter, &bytes->data, &bytes->length, &out, &room) != (size_t)-1;
    iconv_close(converter);
    *bytes = (Bytes){start, (size_t)(out - start)};
    return ok || diag_error(place_in(path, *bytes, bytes->length),
                            "the text is cut short or is neither UTF-8 nor %s", encoding);
}

/* Text in a code page has a UTF-8 sequence only by chance, so many of them mean damaged UTF-8. */
static bool decode_legacy(Arena *arena, const char *path, Bytes *bytes) {
    Census census = take_census(*bytes);
    if (!census.strays)
        return true;
    const char *declared = declared_encoding(arena, bytes->data);
    if (!declared && census.sequences >= census.strays)
        return diag_error(place_in(path, *bytes, census.first_stray),
                          "byte 0x%02X is not UTF-8, as the rest of the text is",
                          (unsigned char)bytes->data[census.first_stray]);
    return convert(arena, path, declared ? declared : "WINDOWS-1252", bytes);
}

static void unify_line_ends(Bytes *bytes) {
    char *out = memchr(bytes->data, '\r', bytes->length);
    if (!out)
        return;
    for (const char *in = out; *in; in++) {
        if (*in != '\r')
            *out++ = *in;
        else if (in[1] != '\n')
            *out++ = '\n';
    }
    *out = '\0';
    bytes->length = (size_t)(out - bytes->data);
}

bool input_read(Arena *arena, const char *path, Input *input) {
    return input_read_within(arena, path, FILE_SIZE_LIMIT, input);
}

bool input_read_within(Arena *arena, const char *path, size_t limit, Input *input) {
    struct stat status;
    Bytes bytes = {.length = stat(path, &status) == 0 ? (size_t)status.st_size : 0};
    if (bytes.length <= limit)
        bytes.data = file_read(arena, path, &bytes.length);
    if (bytes.length > limit)
        return diag_error((Place){path, 0}, "larger than the limit of %zu MiB", limit >> 20);
    if (!bytes.data)
        return false;
    const char *encoding = wide_encoding(bytes);
    if (encoding && !convert(arena, path, encoding, &bytes))
        return false;
    if (strlen(bytes.data) != bytes.length)
        return diag_error(place_in(path, bytes, strlen(bytes.data)),
                          "this is not a text file: it holds a NUL byte");
    if (!decode_legacy(arena, path, &bytes))
        return false;
    while (begins(bytes, "\xEF\xBB\xBF", 3))
        bytes = (Bytes){bytes.data + 3, bytes.length - 3};
    unify_line_ends(&bytes);
    *input = (Input){arena_strdup(arena, path), bytes.data, bytes.length};
    return true;
}

unsigned input_line(const Input *input, size_t offset) {
    unsigned line = 1;
    for (size_t i = 0; i < offset && i < input->length; i++)
        line += input->text[i] == '\n';
    return line;
}
