#include "parse/input.h"

#include "base/diag.h"
#include "base/files.h"
#include "base/text.h"

#include <iconv.h>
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

/* The length of the longest prefix that is UTF-8. `multibyte` tells if it goes beyond ASCII. */
static size_t utf8_prefix(Bytes bytes, bool *multibyte) {
    size_t at = 0;
    while (at < bytes.length) {
        uint64_t word = UINT64_MAX;
        if (bytes.length - at >= sizeof word)
            memcpy(&word, bytes.data + at, sizeof word);
        if (!(word & 0x8080808080808080U)) {
            at += sizeof word;
        } else if (!(bytes.data[at] & 0x80)) {
            at++;
        } else {
            size_t length = sequence_length((const unsigned char *)bytes.data + at);
            if (!length)
                break;
            *multibyte = true;
            at += length;
        }
    }
    return at;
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
    bool multibyte = false;
    size_t valid = utf8_prefix(bytes, &multibyte);
    if (valid < bytes.length && multibyte)
        return diag_error(place_in(path, bytes, valid),
                          "byte 0x%02X is not UTF-8, as the text before it is",
                          (unsigned char)bytes.data[valid]);
    if (valid < bytes.length && !convert(arena, path, "WINDOWS-1252", &bytes))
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
