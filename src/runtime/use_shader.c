/* The SPIR-V 1.0 of a reader. Each stage takes the two vectors `at` and `how` of a VeRead and hands
 * them on; the stage that reads hands on what it has read in place of the first. */
#include "use.h"

#include <string.h>

/* The numbers of the SPIR-V specification. A suite needs no header but Vulkan's. */
enum {
    OP_MEMORY_MODEL = 14,
    OP_ENTRY_POINT = 15,
    OP_EXECUTION_MODE = 16,
    OP_CAPABILITY = 17,
    OP_TYPE_VOID = 19,
    OP_TYPE_INT = 21,
    OP_TYPE_FLOAT = 22,
    OP_TYPE_VECTOR = 23,
    OP_TYPE_IMAGE = 25,
    OP_TYPE_SAMPLER = 26,
    OP_TYPE_SAMPLED_IMAGE = 27,
    OP_TYPE_ARRAY = 28,
    OP_TYPE_STRUCT = 30,
    OP_TYPE_POINTER = 32,
    OP_TYPE_FUNCTION = 33,
    OP_CONSTANT = 43,
    OP_FUNCTION = 54,
    OP_FUNCTION_END = 56,
    OP_VARIABLE = 59,
    OP_LOAD = 61,
    OP_STORE = 62,
    OP_ACCESS_CHAIN = 65,
    OP_DECORATE = 71,
    OP_MEMBER_DECORATE = 72,
    OP_VECTOR_SHUFFLE = 79,
    OP_COMPOSITE_CONSTRUCT = 80,
    OP_COMPOSITE_EXTRACT = 81,
    OP_SAMPLED_IMAGE = 86,
    OP_SAMPLE_EXPLICIT_LOD = 88,
    OP_SAMPLE_DREF_EXPLICIT_LOD = 90,
    OP_IMAGE_FETCH = 95,
    OP_IMAGE_READ = 98,
    OP_BITCAST = 124,
    OP_LABEL = 248,
    OP_RETURN = 253
};
enum {
    CAN_SHADER = 1,
    CAN_SAMPLED_1D = 43,
    CAN_CUBE_ARRAY = 45,
    CAN_SAMPLED_BUFFER = 46,
    CAN_IMAGE_BUFFER = 47
};
enum { IN_CONSTANT = 0, IN_INPUT = 1, IN_UNIFORM = 2, IN_OUTPUT = 3, IN_PUSH_CONSTANT = 9 };
enum {
    IS_BLOCK = 2,
    IS_BUFFER_BLOCK = 3,
    IS_BUILT_IN = 11,
    IS_FLAT = 14,
    IS_NON_WRITABLE = 24,
    IS_LOCATION = 30,
    IS_BINDING = 33,
    IS_SET = 34,
    IS_OFFSET = 35
};
enum { DIM_1D, DIM_2D, DIM_3D, DIM_CUBE, DIM_BUFFER = 5 };
enum { FORMAT_RGBA8 = 4, FORMAT_R32UI = 33, WITH_LOD = 2, WITH_SAMPLE = 0x40 };
enum { MODEL_VERTEX = 0, MODEL_FRAGMENT = 4, ORIGIN_UPPER_LEFT = 7, POSITION = 0, POINT_SIZE = 1 };
enum { MAGIC = 0x07230203, SPIRV_1_0 = 0x00010000, NAME_MAIN = 0x6e69616d, FLOAT_ONE = 0x3f800000 };

typedef enum Section { HEAD, ENTRY, DECORATIONS, GLOBALS, BODY, SECTIONS } Section;
enum { SECTION_WORDS = 256, MAIN = 1, MOST_INTERFACE = 8 };

typedef struct Module {
    uint32_t words[SECTIONS][SECTION_WORDS], lengths[SECTIONS];
    uint32_t last_id;
    uint32_t entry[4 + MOST_INTERFACE], entry_length; /* the operands of OpEntryPoint */
} Module;

#define WORDS(...)                                                                                 \
    (const uint32_t[]){__VA_ARGS__}, sizeof(uint32_t[]){__VA_ARGS__} / sizeof(uint32_t)

static void put(Module *m, Section section, uint32_t op, const uint32_t *operands, size_t count) {
    uint32_t *at = m->words[section] + m->lengths[section];
    *at = (uint32_t)(count + 1) << 16 | op;
    for (size_t i = 0; i < count; i++)
        at[i + 1] = operands[i];
    m->lengths[section] += (uint32_t)count + 1;
}

/* A type is declared once. */
static uint32_t type(Module *m, uint32_t op, const uint32_t *operands, size_t count) {
    const uint32_t *globals = m->words[GLOBALS];
    for (const uint32_t *at = globals; at < globals + m->lengths[GLOBALS]; at += *at >> 16)
        if (*at == ((uint32_t)(count + 2) << 16 | op) &&
            (!count || memcmp(at + 2, operands, count * sizeof *at) == 0))
            return at[1];
    uint32_t all[10] = {++m->last_id};
    for (size_t i = 0; i < count; i++)
        all[i + 1] = operands[i];
    put(m, GLOBALS, op, all, count + 1);
    return all[0];
}

static uint32_t value(Module *m, Section section, uint32_t op, uint32_t of_type,
                      const uint32_t *operands, size_t count) {
    uint32_t all[10] = {of_type, ++m->last_id};
    for (size_t i = 0; i < count; i++)
        all[i + 2] = operands[i];
    put(m, section, op, all, count + 2);
    return all[1];
}

static uint32_t numbers(Module *m, VeScalar scalar, uint32_t count) {
    uint32_t one = scalar == VE_AS_FLOAT ? type(m, OP_TYPE_FLOAT, WORDS(32))
                                         : type(m, OP_TYPE_INT, WORDS(32, scalar == VE_AS_SIGNED));
    return count == 1 ? one : type(m, OP_TYPE_VECTOR, WORDS(one, count));
}

static uint32_t constant(Module *m, VeScalar scalar, uint32_t bits) {
    uint32_t of_type = numbers(m, scalar, 1);
    return value(m, GLOBALS, OP_CONSTANT, of_type, WORDS(bits));
}

static uint32_t variable(Module *m, uint32_t storage, uint32_t of_type) {
    uint32_t pointer = type(m, OP_TYPE_POINTER, WORDS(storage, of_type));
    return value(m, GLOBALS, OP_VARIABLE, pointer, WORDS(storage));
}

static uint32_t port(Module *m, uint32_t storage, uint32_t of_type, uint32_t decoration,
                     uint32_t number) {
    uint32_t id = m->entry[m->entry_length++] = variable(m, storage, of_type);
    put(m, DECORATIONS, OP_DECORATE, WORDS(id, decoration, number));
    if (storage == IN_INPUT && m->entry[0] == MODEL_FRAGMENT)
        put(m, DECORATIONS, OP_DECORATE, WORDS(id, IS_FLAT));
    return id;
}

static uint32_t input(Module *m, uint32_t of_type, uint32_t location) {
    uint32_t id = port(m, IN_INPUT, of_type, IS_LOCATION, location);
    return value(m, BODY, OP_LOAD, of_type, WORDS(id));
}

static void output(Module *m, uint32_t of_type, uint32_t decoration, uint32_t number,
                   uint32_t result) {
    uint32_t id = port(m, IN_OUTPUT, of_type, decoration, number);
    put(m, BODY, OP_STORE, WORDS(id, result));
}

static uint32_t pointer_into(Module *m, uint32_t storage, uint32_t of_type, uint32_t base,
                             uint32_t index) {
    uint32_t pointer = type(m, OP_TYPE_POINTER, WORDS(storage, of_type));
    uint32_t number = constant(m, VE_AS_UNSIGNED, index);
    return value(m, BODY, OP_ACCESS_CHAIN, pointer, WORDS(base, number));
}

/* A pointer to a descriptor, in an array that is just long enough. */
static uint32_t descriptor(Module *m, uint32_t storage, uint32_t of_type, VePlace place,
                           bool read_only) {
    uint32_t whole = of_type;
    if (place.element) {
        uint32_t length = constant(m, VE_AS_UNSIGNED, place.element + 1);
        whole = type(m, OP_TYPE_ARRAY, WORDS(of_type, length));
    }
    uint32_t id = variable(m, storage, whole);
    put(m, DECORATIONS, OP_DECORATE, WORDS(id, IS_SET, place.set));
    put(m, DECORATIONS, OP_DECORATE, WORDS(id, IS_BINDING, place.binding));
    if (read_only)
        put(m, DECORATIONS, OP_DECORATE, WORDS(id, IS_NON_WRITABLE));
    return place.element ? pointer_into(m, storage, of_type, id, place.element) : id;
}

static uint32_t load(Module *m, uint32_t of_type, VePlace place, bool read_only) {
    uint32_t pointer = descriptor(m, IN_CONSTANT, of_type, place, read_only);
    return value(m, BODY, OP_LOAD, of_type, WORDS(pointer));
}

static uint32_t four_times(Module *m, VeScalar scalar, uint32_t one) {
    return value(m, BODY, OP_COMPOSITE_CONSTRUCT, numbers(m, scalar, 4), WORDS(one, one, one, one));
}

static uint32_t read_word(Module *m, const VeReader *reader) {
    bool storage = reader->type == VK_DESCRIPTOR_TYPE_STORAGE_BUFFER ||
                   reader->type == VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC;
    bool pushed = reader->type == VE_PUSH_CONSTANT;
    uint32_t word = numbers(m, VE_AS_UNSIGNED, 1), block = type(m, OP_TYPE_STRUCT, WORDS(word));
    put(m, DECORATIONS, OP_DECORATE, WORDS(block, storage ? IS_BUFFER_BLOCK : IS_BLOCK));
    put(m, DECORATIONS, OP_MEMBER_DECORATE, WORDS(block, 0, IS_OFFSET, reader->offset));
    if (storage)
        put(m, DECORATIONS, OP_MEMBER_DECORATE, WORDS(block, 0, IS_NON_WRITABLE));
    uint32_t base = pushed ? variable(m, IN_PUSH_CONSTANT, block)
                           : descriptor(m, IN_UNIFORM, block, reader->place, false);
    uint32_t pointer = pointer_into(m, pushed ? IN_PUSH_CONSTANT : IN_UNIFORM, word, base, 0);
    return four_times(m, VE_AS_UNSIGNED, value(m, BODY, OP_LOAD, word, WORDS(pointer)));
}

/* `count` parts of a vector of four from `first` on, with their bits taken as `scalar`. */
static uint32_t parts(Module *m, uint32_t vector, VeScalar scalar, uint32_t first, uint32_t count) {
    uint32_t all = value(m, BODY, OP_BITCAST, numbers(m, scalar, 4), WORDS(vector));
    uint32_t of_type = numbers(m, scalar, count);
    if (count == 1)
        return value(m, BODY, OP_COMPOSITE_EXTRACT, of_type, WORDS(all, first));
    const uint32_t operands[] = {all, all, 0, 1, 2, 3};
    return value(m, BODY, OP_VECTOR_SHUFFLE, of_type, operands, 2 + count);
}

typedef struct Shape {
    uint32_t dim, axes, arrayed, capability;
} Shape;

static Shape shape_of(const VeReader *reader) {
    static const Shape views[] = {
        [VK_IMAGE_VIEW_TYPE_1D] = {DIM_1D, 1, 0, CAN_SAMPLED_1D},
        [VK_IMAGE_VIEW_TYPE_2D] = {DIM_2D, 2, 0, 0},
        [VK_IMAGE_VIEW_TYPE_3D] = {DIM_3D, 3, 0, 0},
        [VK_IMAGE_VIEW_TYPE_CUBE] = {DIM_CUBE, 3, 0, 0},
        [VK_IMAGE_VIEW_TYPE_1D_ARRAY] = {DIM_1D, 1, 1, CAN_SAMPLED_1D},
        [VK_IMAGE_VIEW_TYPE_2D_ARRAY] = {DIM_2D, 2, 1, 0},
        [VK_IMAGE_VIEW_TYPE_CUBE_ARRAY] = {DIM_CUBE, 3, 1, CAN_CUBE_ARRAY},
    };
    if (reader->type == VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER)
        return (Shape){DIM_BUFFER, 1, 0, CAN_SAMPLED_BUFFER};
    if (reader->type == VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER)
        return (Shape){DIM_BUFFER, 1, 0, CAN_IMAGE_BUFFER};
    return views[reader->view_type];
}

static uint32_t sample(Module *m, const VeReader *reader, uint32_t image, uint32_t at,
                       uint32_t how) {
    uint32_t pair = type(m, OP_TYPE_SAMPLED_IMAGE, WORDS(image)), sampled = 0;
    if (reader->type == VK_DESCRIPTOR_TYPE_SAMPLER) {
        uint32_t sampler = load(m, type(m, OP_TYPE_SAMPLER, NULL, 0), reader->place, false);
        uint32_t loaded = load(m, image, (VePlace){reader->place.set + 1, 0, 0}, false);
        sampled = value(m, BODY, OP_SAMPLED_IMAGE, pair, WORDS(loaded, sampler));
    } else {
        sampled = load(m, pair, reader->place, false);
    }
    uint32_t lod = parts(m, how, VE_AS_FLOAT, 0, 1);
    if (!reader->compares)
        return value(m, BODY, OP_SAMPLE_EXPLICIT_LOD, numbers(m, reader->scalar, 4),
                     WORDS(sampled, at, WITH_LOD, lod));
    uint32_t depth = parts(m, how, VE_AS_FLOAT, 1, 1);
    return four_times(m, VE_AS_FLOAT,
                      value(m, BODY, OP_SAMPLE_DREF_EXPLICIT_LOD, numbers(m, VE_AS_FLOAT, 1),
                            WORDS(sampled, at, depth, WITH_LOD, lod)));
}

static uint32_t read_texel(Module *m, const VeReader *reader, uint32_t at, uint32_t how) {
    bool storage = reader->type == VK_DESCRIPTOR_TYPE_STORAGE_IMAGE ||
                   reader->type == VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER;
    bool samples = reader->type <= VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
    Shape shape = shape_of(reader);
    if (shape.capability)
        put(m, HEAD, OP_CAPABILITY, WORDS(shape.capability));
    uint32_t scalar = numbers(m, reader->scalar, 1), texel = numbers(m, reader->scalar, 4);
    uint32_t format = !storage ? 0 : reader->scalar == VE_AS_FLOAT ? FORMAT_RGBA8 : FORMAT_R32UI;
    uint32_t image = type(m, OP_TYPE_IMAGE,
                          WORDS(scalar, shape.dim, reader->compares, shape.arrayed,
                                reader->multisampled, storage ? 2 : 1, format));
    at = parts(m, at, samples ? VE_AS_FLOAT : VE_AS_SIGNED, 0, shape.axes + shape.arrayed);
    if (samples)
        return sample(m, reader, image, at, how);
    uint32_t loaded = load(m, image, reader->place, storage);
    if (storage || shape.dim == DIM_BUFFER)
        return value(m, BODY, storage ? OP_IMAGE_READ : OP_IMAGE_FETCH, texel, WORDS(loaded, at));
    uint32_t which = parts(m, how, VE_AS_SIGNED, 0, 1);
    return value(m, BODY, OP_IMAGE_FETCH, texel,
                 WORDS(loaded, at, reader->multisampled ? WITH_SAMPLE : WITH_LOD, which));
}

static void write_main(Module *m, const VeReader *reader, VkShaderStageFlagBits stage) {
    uint32_t nothing = type(m, OP_TYPE_VOID, NULL, 0), vector = numbers(m, VE_AS_UNSIGNED, 4);
    uint32_t function = type(m, OP_TYPE_FUNCTION, WORDS(nothing)), label = ++m->last_id;
    put(m, BODY, OP_FUNCTION, WORDS(nothing, MAIN, 0, function));
    put(m, BODY, OP_LABEL, WORDS(label));
    uint32_t result = input(m, vector, 0), how = input(m, vector, 1);
    if (stage == reader->stage && reader->type > VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER) {
        result = read_word(m, reader);
    } else if (stage == reader->stage) {
        result = read_texel(m, reader, result, how);
        if (reader->scalar != VE_AS_UNSIGNED)
            result = value(m, BODY, OP_BITCAST, vector, WORDS(result));
    }
    output(m, vector, IS_LOCATION, 0, result);
    if (stage == VK_SHADER_STAGE_VERTEX_BIT) {
        uint32_t point = numbers(m, VE_AS_FLOAT, 4), size = constant(m, VE_AS_FLOAT, FLOAT_ONE);
        output(m, vector, IS_LOCATION, 1, how);
        output(m, point, IS_BUILT_IN, POSITION, input(m, point, 2));
        output(m, numbers(m, VE_AS_FLOAT, 1), IS_BUILT_IN, POINT_SIZE, size);
    }
    put(m, BODY, OP_RETURN, NULL, 0);
    put(m, BODY, OP_FUNCTION_END, NULL, 0);
}

VkShaderModule ve_reader_shader(const VeReader *reader, VkShaderStageFlagBits stage) {
    bool vertex = stage == VK_SHADER_STAGE_VERTEX_BIT;
    Module m = {.last_id = MAIN,
                .entry = {vertex ? MODEL_VERTEX : MODEL_FRAGMENT, MAIN, NAME_MAIN, 0},
                .entry_length = 4};
    put(&m, HEAD, OP_CAPABILITY, WORDS(CAN_SHADER));
    write_main(&m, reader, stage);
    put(&m, ENTRY, OP_MEMORY_MODEL, WORDS(0, 1)); /* Logical GLSL450 */
    put(&m, ENTRY, OP_ENTRY_POINT, m.entry, m.entry_length);
    if (!vertex)
        put(&m, ENTRY, OP_EXECUTION_MODE, WORDS(MAIN, ORIGIN_UPPER_LEFT));

    enum { HEADER_WORDS = 5 };
    uint32_t code[HEADER_WORDS + SECTIONS * SECTION_WORDS] = {MAGIC, SPIRV_1_0, 0, m.last_id + 1,
                                                              0};
    size_t length = HEADER_WORDS;
    for (size_t i = 0; i < SECTIONS; length += m.lengths[i++])
        memcpy(code + length, m.words[i], m.lengths[i] * sizeof *code);
    VkShaderModuleCreateInfo info = {.sType = VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO,
                                     .codeSize = length * sizeof *code,
                                     .pCode = code};
    VkShaderModule module = VK_NULL_HANDLE;
    VE_OK(ve_vkCreateShaderModule(ve_device(), &info, NULL, &module));
    return module;
}
