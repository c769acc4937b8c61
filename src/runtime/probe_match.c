/* Compares the log with the reference as multisets: the order of invocations is not defined.
 *
 * Exact records are cancelled by sorting. Those with latitude are then paired with what is left by
 * a maximum matching, since one actual record may fit several of them. */
#include "probe_state.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SHOWN = 3, LONGEST_PATH = 256 };
#define UNPAIRED SIZE_MAX

static int by_words(const void *left, const void *right) {
    const VeWords *a = left, *b = right;
    for (int i = 0; i < VE_RECORD_WORDS; i++)
        if (a->at[i] != b->at[i])
            return a->at[i] < b->at[i] ? -1 : 1;
    return 0;
}

/* Leaves in each array what the other lacks. */
static void cancel(VeWords *a, size_t *a_count, VeWords *b, size_t *b_count) {
    if (*a_count > 1)
        qsort(a, *a_count, sizeof *a, by_words);
    if (*b_count > 1)
        qsort(b, *b_count, sizeof *b, by_words);
    size_t i = 0, k = 0, a_left = 0, b_left = 0;
    while (i < *a_count || k < *b_count) {
        int order = i == *a_count ? 1 : k == *b_count ? -1 : by_words(&a[i], &b[k]);
        if (order < 0)
            a[a_left++] = a[i];
        if (order > 0)
            b[b_left++] = b[k];
        i += order <= 0;
        k += order >= 0;
    }
    *a_count = a_left;
    *b_count = b_left;
}

static bool within(uint32_t a, uint32_t b, uint32_t distance) {
    return (a > b ? a - b : b - a) <= distance;
}

static bool allows(const VeValue *value, uint32_t word) {
    switch (value->latitude) {
    case VE_EXACTLY:
        return word == value->word;
    case VE_WITHIN_ONE:
        return within(word, value->word, 1);
    case VE_FILTERED:
        for (int shift = 0; shift < 32; shift += 8)
            if (!within(word >> shift & 255, value->word >> shift & 255, VE_FILTER_ERROR))
                return false;
        return true;
    case VE_ATTRIBUTE_FROM_BUFFER:
        if (word == ve_texel_word(&(VkClearValue){.color.uint32 = {0}}, true).word)
            return true;
        return word == 0 || ve_buffer_could_hold(value->buffer, word);
    case VE_FROM_BUFFER:
        return word == 0 || ve_buffer_could_hold(value->buffer, word);
    default:
        return true;
    }
}

static bool fits(const VeRecord *record, const VeWords *words) {
    for (int i = 0; i < VE_RECORD_WORDS; i++)
        if (record->values[i].latitude == VE_EXACTLY && record->values[i].word != words->at[i])
            return false;
    for (int i = 0; i < VE_RECORD_WORDS; i++)
        if (!allows(&record->values[i], words->at[i]))
            return false;
    return true;
}

/* An actual record, keyed by the words that are exact in every loose record. Only those with a
 * loose record's key can fit it. */
typedef struct Candidate {
    VeWords key;
    const VeWords *words;
    size_t partner; /* an index into the loose records */
    size_t visit;
    size_t free_from; /* in the first of a key: all before this one are paired */
} Candidate;

typedef struct Matching {
    const VeRecord *loose;
    Candidate *candidates;
    size_t count, visit;
    uint32_t key_words; /* a bit for each */
} Matching;

static VeWords key_of(const Matching *matching, VeWords words) {
    for (int i = 0; i < VE_RECORD_WORDS; i++)
        if (!(matching->key_words >> i & 1))
            words.at[i] = 0;
    return words;
}

static VeWords nominal(const VeRecord *record) {
    VeWords words;
    for (int i = 0; i < VE_RECORD_WORDS; i++)
        words.at[i] = record->values[i].word;
    return words;
}

/* The first candidate whose key is not less than `key`, or with `past`, is greater. */
static size_t bound(const Matching *matching, const VeWords *key, bool past) {
    size_t low = 0, high = matching->count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (by_words(&matching->candidates[middle].key, key) < (past ? 1 : 0))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static bool pair(Matching *matching, size_t index, unsigned depth) {
    const VeRecord *record = &matching->loose[index];
    VeWords key = key_of(matching, nominal(record));
    size_t first = bound(matching, &key, false), end = bound(matching, &key, true);
    if (first == end)
        return false;
    Candidate *candidates = matching->candidates;
    size_t *free_from = &candidates[first].free_from;
    while (*free_from < end && candidates[*free_from].partner != UNPAIRED)
        ++*free_from;
    for (size_t i = *free_from; i < end; i++)
        if (candidates[i].partner == UNPAIRED && fits(record, candidates[i].words)) {
            candidates[i].partner = index;
            return true;
        }
    for (size_t i = first; *free_from < end && depth < LONGEST_PATH && i < end; i++) {
        if (candidates[i].visit == matching->visit || !fits(record, candidates[i].words))
            continue;
        candidates[i].visit = matching->visit;
        if (pair(matching, candidates[i].partner, depth + 1)) {
            candidates[i].partner = index;
            return true;
        }
    }
    return false;
}

static Matching start_matching(const VeExpected *expected, const VeWords *actual, size_t count) {
    Matching matching = {expected->loose, ve_case_alloc(count * sizeof(Candidate)), count, 0,
                         UINT32_MAX};
    for (size_t i = 0; i < expected->loose_count; i++)
        for (int k = 0; k < VE_RECORD_WORDS; k++)
            if (expected->loose[i].values[k].latitude != VE_EXACTLY)
                matching.key_words &= ~(1U << k);
    for (size_t i = 0; i < count; i++)
        matching.candidates[i] =
            (Candidate){key_of(&matching, actual[i]), &actual[i], UNPAIRED, 0, 0};
    if (count > 1)
        qsort(matching.candidates, count, sizeof(Candidate), by_words);
    for (size_t i = 0; i < count; i++)
        matching.candidates[i].free_from = i;
    return matching;
}

typedef struct Report {
    char *text;
    size_t size, length;
} Report;

static void say(Report *report, const char *format, ...) __attribute__((format(printf, 2, 3)));
static void say(Report *report, const char *format, ...) {
    if (report->length >= report->size)
        return;
    va_list args;
    va_start(args, format);
    int added =
        vsnprintf(report->text + report->length, report->size - report->length, format, args);
    va_end(args);
    report->length += added > 0 ? (size_t)added : 0;
}

/* Words that are 0 are left out, apart from those that place the record. */
static void say_record(Report *report, const char *label, const VeWords *words,
                       const VeRecord *record) {
    static const char *const names[VE_RECORD_WORDS] = {
        "shader",          "push",          "read0",     "read1",     "vertex|groupX",
        "instance|groupY", "input0|groupZ", "input1",    "fragment",  "push",
        "read0",           "read1",         "x|groupsX", "y|groupsY", "depth|groupsZ"};
    static const char *const latitudes[] = {"=", "~", "~", " in the buffer or ",
                                            " in the buffer or "};
    bool compute = words->at[VE_WORD_FRAGMENT] == 0;
    say(report, "\n%s:", label);
    for (int i = 0; i < VE_RECORD_WORDS; i++) {
        VeLatitude latitude = record ? record->values[i].latitude : VE_EXACTLY;
        const char *other = strchr(names[i], '|');
        const char *name = other && compute ? other + 1 : names[i];
        bool number = (other && (compute || i != VE_WORD_INPUT)) || i % VE_WORD_FRAGMENT == 0;
        int length = (int)strcspn(name, "|");
        if (latitude == VE_ANYTHING)
            say(report, " %.*s=any", length, name);
        else if (number && (other || words->at[i] != 0))
            say(report, " %.*s%s%u", length, name, latitudes[latitude], words->at[i]);
        else if (words->at[i] != 0 || latitude != VE_EXACTLY)
            say(report, " %.*s%s0x%08x", length, name, latitudes[latitude], words->at[i]);
    }
}

bool ve_records_match(VeExpected *expected, VeWords *actual, size_t count, char *report,
                      size_t size) {
    size_t missing = expected->exact_count, left = count, required = expected->exact_count;
    cancel(expected->exact, &missing, actual, &left);
    char details[1280] = "";
    Report lines = {details, sizeof details, 0};
    for (size_t i = 0; i < missing && i < SHOWN; i++)
        say_record(&lines, "expected", &expected->exact[i], NULL);

    /* A record that is paired stays so, which is why the required ones go first. */
    Matching matching = start_matching(expected, actual, left);
    for (int optional = 0; optional < 2; optional++)
        for (size_t i = 0; i < expected->loose_count; i++) {
            const VeRecord *record = &expected->loose[i];
            if (record->optional != optional)
                continue;
            matching.visit++;
            required += !optional;
            if (!pair(&matching, i, 0) && !optional && missing++ < SHOWN) {
                VeWords words = nominal(record);
                say_record(&lines, "expected", &words, record);
            }
        }

    size_t surplus = 0;
    for (size_t i = 0; i < left && !expected->tolerant; i++)
        if (matching.candidates[i].partner == UNPAIRED && surplus++ < SHOWN)
            say_record(&lines, "actual", matching.candidates[i].words, NULL);
    snprintf(
        report, size,
        "the shaders logged %zu records where %zu were expected: %zu missing, %zu unexpected%s",
        count, required, missing, surplus, details);
    return missing == 0 && surplus == 0;
}
