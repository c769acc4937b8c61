/* Bytes as a few statements: runs of noise, of one word, and of words that go up in steps are
 * computed, and only the rest is listed. */
#include "repro/trace.h"
#include "runtime/noise.h"

#include <inttypes.h>

enum {
    WORD = 4,
    NOISE_WORD = 8,
    SHORTEST_RUN = 32,  /* bytes; a shorter one reads better as a list */
    SHORT_PERIODS = 64, /* words; each is tried, and then multiples of a record */
    LONGEST_PERIOD = 4096,
    LISTED_RECORDS = 12,   /* so few are all listed, for the reader's sake */
    LONGEST_LOOP_BODY = 4, /* pieces */
    FEWEST_TURNS = 3
};

typedef enum PieceKind { LIST, ADDRESS, FILL, NOISE, STEPS } PieceKind;

typedef struct Piece {
    PieceKind kind;
    size_t start, size;
    uint64_t value; /* the address, the word, the counter of the noise, or the period in bytes */
    size_t skip;    /* the bytes of the first word of noise that come before `start` */
} Piece;

typedef struct Coder {
    Repro *repro;
    Target target;
    const uint8_t *bytes;
    size_t size;
    VEC(Piece) pieces;
} Coder;

static uint64_t inverse(uint64_t odd) {
    uint64_t x = odd;
    for (int i = 0; i < 5; i++) /* Newton's method doubles the correct bits, from three */
        x *= 2 - odd * x;
    return x;
}

static uint64_t counter_of(uint64_t word) {
    word = (word ^ word >> 32) * inverse(VE_NOISE_SECOND);
    word = (word ^ word >> 29 ^ word >> 58) * inverse(VE_NOISE_FIRST);
    return word ^ word >> 31 ^ word >> 62;
}

static size_t noise_length(const Coder *coder, const Piece *piece) {
    size_t length = 0;
    for (size_t at = piece->skip; piece->start + length < coder->size; length++, at++)
        if (coder->bytes[piece->start + length] !=
            (uint8_t)(ve_noise(piece->value + at / NOISE_WORD) >> at % NOISE_WORD * 8))
            break;
    return length;
}

/* Any eight bytes are the noise of some counter, so it takes more to tell. */
static Piece find_noise(const Coder *coder, size_t start) {
    Piece best = {0};
    for (size_t lead = 0; lead < NOISE_WORD && start + lead + NOISE_WORD <= coder->size; lead++) {
        uint64_t counter = counter_of(bytes_number(coder->bytes + start + lead, NOISE_WORD));
        Piece piece = {NOISE, start, 0, counter - (lead > 0), (NOISE_WORD - lead) % NOISE_WORD};
        piece.size = noise_length(coder, &piece);
        if (piece.size >= 2 * NOISE_WORD && piece.size > best.size)
            best = piece;
    }
    return best;
}

static uint32_t word_at(const Coder *coder, size_t at) {
    return (uint32_t)bytes_number(coder->bytes + at, WORD);
}

/* Each word is as far from the one a period before it as that is from the one before that. */
static Piece find_steps(const Coder *coder, size_t start) {
    Piece best = {STEPS, start, 0, 0, 0};
    size_t record = coder->target.columns ? coder->target.columns : SHORT_PERIODS / WORD;
    for (size_t words = 1; words <= LONGEST_PERIOD && 2 * WORD * words <= start;
         words += words < SHORT_PERIODS ? 1 : record) {
        size_t period = WORD * words, at = start;
        if (best.size >= SHORTEST_RUN * period && period % best.value == 0)
            continue;
        while (at + WORD <= coder->size &&
               word_at(coder, at) ==
                   2 * word_at(coder, at - period) - word_at(coder, at - 2 * period))
            at += WORD;
        if (at - start > best.size) {
            best.size = at - start;
            best.value = period;
        }
    }
    return best;
}

static Piece find_fill(const Coder *coder, size_t start) {
    size_t at = start;
    while (at + WORD <= coder->size && word_at(coder, at) == word_at(coder, start))
        at += WORD;
    return (Piece){FILL, start, at - start, word_at(coder, start), 0};
}

/* The best way to compute the bytes from `start` on. Its size is 0 when there is none. */
static Piece find_piece(const Coder *coder, size_t start) {
    size_t record = WORD * coder->target.columns, left = coder->size - start;
    if (record && (start % record || coder->size <= LISTED_RECORDS * record))
        return (Piece){0};
    if (left >= NOISE_WORD && (coder->target.offset + start) % NOISE_WORD == 0) {
        uint64_t value = bytes_number(coder->bytes + start, NOISE_WORD);
        if (address_name(coder->repro, value))
            return (Piece){ADDRESS, start, NOISE_WORD, value, 0};
    }
    Piece best = find_noise(coder, start);
    if (best.size || left < WORD)
        return best;
    best = find_fill(coder, start);
    Piece steps = best.size < left ? find_steps(coder, start) : best;
    if (steps.size > best.size)
        best = steps;
    best.size -= record ? best.size % record : 0;
    return best.size >= SHORTEST_RUN || (best.kind == FILL && best.size == coder->size)
               ? best
               : (Piece){0};
}

static void cut_into_pieces(Coder *coder) {
    for (size_t at = 0; at < coder->size;) {
        Piece *last = coder->pieces.count ? &coder->pieces.items[coder->pieces.count - 1] : NULL;
        bool listing = last && last->kind == LIST;
        /* Noise may start at any byte. The rest is looked for at whole words of a list. */
        Piece piece = listing && last->size % WORD && !coder->target.columns
                          ? find_noise(coder, at)
                          : find_piece(coder, at);
        if (piece.size)
            VEC_PUSH(coder->repro->arena, &coder->pieces, piece);
        else if (listing)
            last->size++;
        else
            VEC_PUSH(coder->repro->arena, &coder->pieces, (Piece){LIST, at, 1, 0, 0});
        at += piece.size ? piece.size : 1;
    }
}

static int64_t noise_step(const Piece *a, const Piece *b) {
    return (int64_t)((b->value - a->value) * NOISE_WORD + b->skip - a->skip);
}

/* Whether `b` is to `a` as `second` is to `first`. */
static bool keeps_pace(const Coder *coder, const Piece *first, const Piece *second, const Piece *a,
                       const Piece *b) {
    if (a->kind != b->kind || a->size != b->size ||
        b->start - a->start != second->start - first->start)
        return false;
    if (a->kind == LIST)
        return memcmp(coder->bytes + a->start, coder->bytes + b->start, a->size) == 0;
    if (a->kind != NOISE)
        return a->value == b->value;
    return b->value - a->value <= UINT32_MAX && noise_step(a, b) == noise_step(first, second);
}

/* How often the `body` pieces from `index` on repeat: the rows of an image do. */
static size_t count_turns(const Coder *coder, size_t index, size_t body) {
    const Piece *pieces = coder->pieces.items + index;
    size_t done = body;
    while (index + done < coder->pieces.count &&
           keeps_pace(coder, &pieces[done % body], &pieces[done % body + body],
                      &pieces[done - body], &pieces[done]))
        done++;
    return done / body;
}

static Code *list_code(const Coder *coder, const Piece *piece, const char *place) {
    Arena *arena = coder->repro->arena;
    Code *list = code_new(arena, arena_printf(arena, "}, %zu);", piece->size),
                          "memcpy(%s, (uint32_t[]){", place);
    list->columns = coder->target.columns;
    for (size_t at = 0; at < piece->size; at += WORD) {
        size_t size = piece->size - at < WORD ? piece->size - at : WORD;
        uint64_t word = bytes_number(coder->bytes + piece->start + at, size);
        code_add(arena, list, code_leaf(arena, "%s", code_number(arena, word)));
    }
    return list;
}

/* `next` is the same piece in the next turn of a loop, or NULL. */
static Code *piece_code(const Coder *coder, const Piece *piece, const Piece *next) {
    Arena *arena = coder->repro->arena;
    const char *place =
        offset_text(coder->repro, coder->target.base, coder->target.offset + piece->start);
    if (next)
        place = arena_printf(arena, "%s + i * %zu", place, next->start - piece->start);
    switch (piece->kind) {
    case ADDRESS:
        return code_leaf(arena, "memcpy(%s, &%s, 8);", place,
                         address_name(coder->repro, piece->value));
    case FILL:
        return piece->value == 0 && coder->target.zeroed
                   ? NULL
                   : code_leaf(arena, "fill(%s, %zu, %s);", place, piece->size,
                               code_number(arena, piece->value));
    case NOISE:
        return code_leaf(arena, "noise(%s, %zu, %#" PRIx64 ", %zu%s);", place, piece->size,
                         piece->value, piece->skip,
                         next ? arena_printf(arena, " + i * %" PRId64, noise_step(piece, next))
                              : "");
    case STEPS:
        return code_leaf(arena, "go_on(%s, %zu, %" PRIu64 ");", place, piece->size, piece->value);
    default:
        return list_code(coder, piece, place);
    }
}

/* Writes one piece, or one loop, and gives the number of pieces that this covers. */
static size_t write_pieces(const Coder *coder, size_t index) {
    Repro *repro = coder->repro;
    const Piece *pieces = coder->pieces.items + index;
    size_t body = 1, turns = count_turns(coder, index, body);
    while (turns < FEWEST_TURNS && body < LONGEST_LOOP_BODY)
        turns = count_turns(coder, index, ++body);
    if (turns < FEWEST_TURNS) {
        Code *code = piece_code(coder, pieces, NULL);
        if (code)
            trace_say(repro, code);
        return 1;
    }
    trace_say(repro, code_leaf(repro->arena, "for (size_t i = 0; i < %zu; i++) {", turns));
    for (size_t i = 0; i < body; i++) {
        Code *code = piece_code(coder, &pieces[i], &pieces[i + body]);
        if (code)
            trace_say(repro, code_wrap(repro->arena, "    ", code, ""));
    }
    trace_say(repro, code_leaf(repro->arena, "}"));
    return body * turns;
}

void write_bytes(Repro *repro, Target target, const uint8_t *bytes, size_t size) {
    Coder coder = {.repro = repro, .target = target, .bytes = bytes, .size = size};
    cut_into_pieces(&coder);
    for (size_t index = 0; index < coder.pieces.count;)
        index += write_pieces(&coder, index);
}

const char *write_array(Repro *repro, const char *stem, const uint8_t *bytes, size_t size,
                        size_t columns) {
    const char *name = fresh_name(repro, stem);
    trace_say(repro, code_leaf(repro->arena, "uint8_t *%s = zeros(%zu);", name, size));
    write_bytes(repro, (Target){name, 0, true, columns}, bytes, size);
    return name;
}
