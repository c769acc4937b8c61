/* What the code of a probe shader and the host's reference agree on. The shader builder includes
 * this too, so it depends on nothing. */
#ifndef VKEDGE_PROBE_ABI_H
#define VKEDGE_PROBE_ABI_H

#include <stdint.h>

enum { VE_MAX_INPUTS = 8, VE_MAX_RESOURCES = 8 };

/* The words of a record in the log. The first eight come from the vertex or compute stage. */
typedef enum VeWord {
    VE_WORD_TAG,
    VE_WORD_PUSH,
    VE_WORD_READ, /* two words, which the resources take in turn */
    VE_WORD_VERTEX = VE_WORD_READ + 2,
    VE_WORD_INSTANCE,
    VE_WORD_INPUT,                        /* two words, which the attributes take in turn */
    VE_WORD_FRAGMENT = VE_WORD_INPUT + 2, /* its tag, push constants and resources, as above */
    VE_WORD_X = VE_WORD_FRAGMENT + 4,
    VE_WORD_Y,
    VE_WORD_DEPTH,
    VE_RECORD_WORDS,
    VE_WORD_GROUP = VE_WORD_VERTEX, /* a compute record has three words of work group id, */
    VE_WORD_GROUPS = VE_WORD_X      /* and three of the number of groups */
} VeWord;

/* The start of the log. Shaders hold its address, and it holds the address of the records. */
typedef struct VeLogHeader {
    uint32_t count, capacity;
    uint64_t records;
} VeLogHeader;

/* Several values share a word as `word * VE_FOLD + value`, so a single value stays readable. */
#define VE_FOLD 0x01000193U

/* A literal that the running case fills in stands in the code as VE_BLANK(number). No instruction,
 * id or string of a probe has such a word. */
#define VE_BLANK_BASE 0x007E0000U
#define VE_BLANK(number) (VE_BLANK_BASE + 16U * (uint32_t)(number))
typedef enum VeBlank {
    VE_BLANK_LOG_LOW,
    VE_BLANK_LOG_HIGH,
    VE_BLANK_TAG,
    VE_BLANK_COVER,
    VE_BLANK_PUSH_OFFSET,
    VE_BLANK_PUSH_WORDS,
    VE_BLANK_COLOR_LOCATION,
    VE_BLANK_CAPTURE_BUFFER,
    VE_BLANK_LOCATION, /* one for each input; then one of each of the rest for each resource */
    VE_BLANK_SET = VE_BLANK_LOCATION + VE_MAX_INPUTS,
    VE_BLANK_BINDING = VE_BLANK_SET + VE_MAX_RESOURCES,
    VE_BLANK_ELEMENT = VE_BLANK_BINDING + VE_MAX_RESOURCES,
    VE_BLANK_LENGTH = VE_BLANK_ELEMENT + VE_MAX_RESOURCES,
    VE_BLANK_OFFSET = VE_BLANK_LENGTH + VE_MAX_RESOURCES,
    VE_BLANK_ATTACHMENT = VE_BLANK_OFFSET + VE_MAX_RESOURCES,
    VE_BLANK_COUNT = VE_BLANK_ATTACHMENT + VE_MAX_RESOURCES
} VeBlank;

/* Where a point lies in normalized device coordinates: on a pixel's centre in a 4 x 4 viewport. */
#define VE_POINT_X 0.25
#define VE_POINT_Y (-0.25)
#define VE_POINT_Z 0.25
#define VE_RISE_Z 0.25        /* of a triangle with `halves`, from y = -1 to y = 1 */
enum { VE_DEPTH_STEPS = 64 }; /* depth is logged in these */

/* What a fragment shader with `floatColor` writes. No two blend factors give the same of it. */
#define VE_FLOAT_COLOR 0.875, 0.5625, 0.125, 0.3125
/* Transform feedback captures the words of the vertex stage. */
enum { VE_CAPTURE_STRIDE = 4 * VE_WORD_FRAGMENT };

/* Where images are sampled. In a 4 x 4 x 4 image that repeats, U is a quarter of the way from one
 * texel to the next, so that the filter shows, and V and W are at centres. */
#define VE_SAMPLE_U 1.4375
#define VE_SAMPLE_V 2.625
#define VE_SAMPLE_W 0.375
#define VE_SAMPLE_LAYER 1.0
#define VE_SAMPLE_CUBE_S 0.4375 /* on the face +X */
#define VE_SAMPLE_CUBE_T 0.625
#define VE_SAMPLE_DREF 0.5
enum { VE_SAMPLE_OFFSET = 1 };           /* in each dimension, with constOffset */
enum { VE_FETCH_X = 1, VE_FETCH_Y = 2 }; /* the texel that is read without a sampler */

#endif
