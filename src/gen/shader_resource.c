/* How a probe shader declares and reads each type of descriptor. */
#include "gen/shader_text.h"

/* How an OpTypeImage is declared for a type of view. */
typedef struct ImageShape {
    const char *name, *dim;
    unsigned axes; /* of a coordinate, without the layer */
    bool arrayed;
    const char *sampled_capability, *storage_capability;
} ImageShape;

static const ImageShape view_shapes[] = {
    [VK_IMAGE_VIEW_TYPE_1D] = {"1d", "1D", 1, false, "Sampled1D", "Image1D"},
    [VK_IMAGE_VIEW_TYPE_2D] = {"2d", "2D", 2, false, NULL, NULL},
    [VK_IMAGE_VIEW_TYPE_3D] = {"3d", "3D", 3, false, NULL, NULL},
    [VK_IMAGE_VIEW_TYPE_CUBE] = {"cube", "Cube", 3, false, NULL, NULL},
    [VK_IMAGE_VIEW_TYPE_1D_ARRAY] = {"1darray", "1D", 1, true, "Sampled1D", "Image1D"},
    [VK_IMAGE_VIEW_TYPE_2D_ARRAY] = {"2darray", "2D", 2, true, NULL, NULL},
    [VK_IMAGE_VIEW_TYPE_CUBE_ARRAY] = {"cubearray", "Cube", 3, true, "SampledCubeArray",
                                       "ImageCubeArray"},
};
static const ImageShape buffer_shape = {"buffer", "Buffer",        1,
                                        false,    "SampledBuffer", "ImageBuffer"};
static const ImageShape subpass_shape = {"subpass", "SubpassData", 2,
                                         false,     NULL,          "InputAttachment"};

typedef struct Image {
    const ImageShape *shape;
    bool integer;
} Image;

static bool flag(const ShaderText *shader, unsigned index, const char *member) {
    return shader_fact(shader, "pResources[%u].%s", index, member) != 0;
}

static Image image_of(ShaderText *shader, unsigned index, const ImageShape *shape) {
    if (!shape) {
        Wide view_type = shader_fact(shader, "pResources[%u].viewType", index);
        bool known = view_type >= 0 && view_type < (Wide)COUNT_OF(view_shapes);
        if (!known)
            shader->error = "a probe has no image variable for this type of view";
        shape = &view_shapes[known ? view_type : VK_IMAGE_VIEW_TYPE_2D];
    }
    return (Image){shape, flag(shader, index, "integer")};
}

static const char *image_type(ShaderText *shader, Image image, bool storage) {
    const ImageShape *shape = image.shape;
    const char *capability = storage ? shape->storage_capability : shape->sampled_capability;
    if (capability)
        shader_capability(shader, capability);
    const char *format = image.integer ? "R32ui" : "Rgba8";
    const char *id = arena_printf(shader->arena, "%%%s%s%s", image.integer ? "u" : "",
                                  storage ? "image" : "texture", shape->name);
    text_printf(&shader->name, "_%s", id + 1);
    return shader_global(shader, id, "OpTypeImage %s %s 0 %d 0 %d %s",
                         image.integer ? "%uint" : "%float", shape->dim, shape->arrayed,
                         storage ? 2 : 1, storage && shape != &subpass_shape ? format : "Unknown");
}

static const char *declare(ShaderText *shader, unsigned index, const char *storage,
                           const char *type) {
    const char *id = arena_printf(shader->arena, "%%resource%u", index);
    text_printf(&shader->decorations, "OpDecorate %s DescriptorSet %u\nOpDecorate %s Binding %u\n",
                id, VE_BLANK(VE_BLANK_SET + index), id, VE_BLANK(VE_BLANK_BINDING + index));
    return shader_variable(shader, id, storage, type);
}

/* Declares a variable, and gives the start of an access chain to the descriptor. An element other
 * than the first lies in an array that is just long enough, so that one code reads any of them. */
static const char *declare_element(ShaderText *shader, unsigned index, const char *storage,
                                   const char *type) {
    if (!flag(shader, index, "element"))
        return declare(shader, index, storage, type);
    text_add(&shader->name, "_element");
    const char *length = shader_blank(shader, VE_BLANK_LENGTH + index);
    const char *array = shader_global(shader, arena_printf(shader->arena, "%%array%u", index),
                                      "OpTypeArray %s %s", type, length);
    const char *variable = declare(shader, index, storage, array);
    return arena_printf(shader->arena, "%s %s", variable,
                        shader_blank(shader, VE_BLANK_ELEMENT + index));
}

static const char *load_element(ShaderText *shader, unsigned index, const char *type) {
    const char *place = declare_element(shader, index, "UniformConstant", type);
    if (flag(shader, index, "element"))
        place = shader_op(shader, "OpAccessChain %s %s",
                          shader_pointer(shader, "UniformConstant", type), place);
    return shader_op(shader, "OpLoad %s %s", type, place);
}

static const char *read_buffer(ShaderText *shader, unsigned index, bool storage) {
    const char *block = shader_global(shader, arena_printf(shader->arena, "%%block%u", index),
                                      "OpTypeStruct %%uint");
    text_add(&shader->name, storage ? "_storage" : "_uniform");
    text_printf(&shader->decorations, "OpDecorate %s %s\nOpMemberDecorate %s 0 Offset %u\n", block,
                storage ? "BufferBlock" : "Block", block, VE_BLANK(VE_BLANK_OFFSET + index));
    if (storage)
        text_printf(&shader->decorations, "OpMemberDecorate %s 0 NonWritable\n", block);
    const char *chain = declare_element(shader, index, "Uniform", block);
    const char *pointer = shader_pointer(shader, "Uniform", "%uint");
    const char *place =
        shader_op(shader, "OpAccessChain %s %s %s", pointer, chain, shader_uint(shader, 0));
    return shader_op(shader, "OpLoad %%uint %s", place);
}

/* A scalar or a vector of the constants in `parts`. */
static const char *constant_vector(ShaderText *shader, const char *scalar, const char *const *parts,
                                   unsigned count) {
    if (count == 1)
        return parts[0];
    const char *type = shader_global(shader, arena_printf(shader->arena, "%s%u", scalar, count),
                                     "OpTypeVector %s %u", scalar, count);
    const char *list = "";
    for (unsigned i = 0; i < count; i++)
        list = arena_printf(shader->arena, "%s %s", list, parts[i]);
    return shader_global(shader, arena_printf(shader->arena, "%%c%u", ++shader->temporaries),
                         "OpConstantComposite %s%s", type, list);
}

static const char *texel_type(Image image) {
    return image.integer ? "%uint4" : "%float4";
}

static const char *texel_word(ShaderText *shader, Image image, const char *texel) {
    return image.integer ? shader_fold_vector(shader, texel)
                         : shader_op(shader, "OpExtInst %%uint %%glsl PackUnorm4x8 %s", texel);
}

static const char *read_texel(ShaderText *shader, unsigned index, const ImageShape *shape,
                              bool storage) {
    Image image = image_of(shader, index, shape);
    const char *type = image_type(shader, image, storage);
    const char *loaded = load_element(shader, index, type);
    if (storage)
        text_printf(&shader->decorations, "OpDecorate %%resource%u NonWritable\n", index);
    const char *zero = shader_uint(shader, 0);
    const char *parts[] = {shader_uint(shader, VE_FETCH_X), zero, zero};
    if (shape == &buffer_shape)
        parts[0] = shader_blank(shader, VE_BLANK_OFFSET + index);
    else if (image.shape->axes > 1)
        parts[1] = shader_uint(shader, VE_FETCH_Y);
    unsigned count = image.shape->axes + image.shape->arrayed;
    if (count > COUNT_OF(parts)) /* a cube array counts faces and layers together */
        count = COUNT_OF(parts);
    const char *at = constant_vector(shader, "%uint", parts, count);
    if (!storage && !shape) {
        shader->image = loaded;
        shader->image_type = type;
        shader->image_resource = index;
    }
    const char *level = storage || shape ? "" : arena_printf(shader->arena, " Lod %s", zero);
    return texel_word(shader, image,
                      shader_op(shader, "%s %s %s %s%s", storage ? "OpImageRead" : "OpImageFetch",
                                texel_type(image), loaded, at, level));
}

static const char *read_attachment(ShaderText *shader, unsigned index) {
    Image image = image_of(shader, index, &subpass_shape);
    const char *type = image_type(shader, image, true);
    const char *variable = declare(shader, index, "UniformConstant", type);
    text_printf(&shader->decorations, "OpDecorate %s InputAttachmentIndex %u\n", variable,
                VE_BLANK(VE_BLANK_ATTACHMENT + index));
    const char *zero = shader_uint(shader, 0);
    const char *here = constant_vector(shader, "%uint", (const char *[]){zero, zero}, 2);
    const char *loaded = shader_op(shader, "OpLoad %s %s", type, variable);
    return texel_word(shader, image,
                      shader_op(shader, "OpImageRead %s %s %s", texel_type(image), loaded, here));
}

typedef struct Sampling {
    bool sparse, proj, dref, implicit_lod, bias, offset;
} Sampling;

/* The OpImageSample* or OpImageSparseSample* instruction of the SPIR-V grammar that has just these
 * words in its name, without its "Op". */
static const char *sampling_instruction(Sampling how) {
    for (uint32_t opcode = 0; opcode <= UINT16_MAX; opcode++) {
        const char *name = shader_instruction_name(opcode);
        if (str_starts(name, how.sparse ? "ImageSparseSample" : "ImageSample") &&
            str_ends(name, how.implicit_lod ? "ImplicitLod" : "ExplicitLod") &&
            (strstr(name, "Proj") != NULL) == how.proj &&
            (strstr(name, "Dref") != NULL) == how.dref)
            return name;
    }
    return NULL;
}

/* A projective coordinate is doubled and then divided by 2, so that it comes to the same place. */
static const char *sampling_coordinate(ShaderText *shader, const ImageShape *shape, bool proj) {
    const double plain[] = {VE_SAMPLE_U, VE_SAMPLE_V, VE_SAMPLE_W};
    const double cube[] = {1, 1 - 2 * VE_SAMPLE_CUBE_T, 1 - 2 * VE_SAMPLE_CUBE_S};
    const double *axes = str_equal(shape->dim, "Cube") ? cube : plain;
    const char *parts[4] = {0};
    unsigned count = 0;
    for (; count < shape->axes && count < COUNT_OF(plain); count++)
        parts[count] = shader_float(shader, axes[count] * (proj ? 2 : 1));
    if (proj || shape->arrayed)
        parts[count++] = shader_float(shader, proj ? 2 : VE_SAMPLE_LAYER);
    return constant_vector(shader, "%float", parts, count);
}

static const char *sampling_operands(ShaderText *shader, const ImageShape *shape, Sampling how) {
    const char *mask = "", *values = "";
    if (how.bias || !how.implicit_lod) {
        mask = how.bias ? "|Bias" : "|Lod";
        values = arena_printf(shader->arena, " %s", shader_float(shader, how.bias ? -1 : 0));
    }
    if (how.offset) {
        shader_global(shader, "%int", "OpTypeInt 32 1");
        const char *step = shader_global(shader, "%step", "OpConstant %%int %d", VE_SAMPLE_OFFSET);
        const char *steps = constant_vector(shader, "%int", (const char *[]){step, step, step},
                                            shape->axes < 3 ? shape->axes : 3);
        mask = arena_printf(shader->arena, "%s|ConstOffset", mask);
        values = arena_printf(shader->arena, "%s %s", values, steps);
    }
    return *mask ? arena_printf(shader->arena, " %s%s", mask + 1, values) : "";
}

static const char *sample(ShaderText *shader, unsigned index, Image image, const char *sampled) {
    Sampling how = {flag(shader, index, "sparse"), flag(shader, index, "proj"),
                    flag(shader, index, "dref"),   flag(shader, index, "implicitLod"),
                    flag(shader, index, "bias"),   flag(shader, index, "constOffset")};
    const char *instruction = sampling_instruction(how);
    if (!instruction || (how.dref && image.integer)) {
        shader->error = "SPIR-V has no such sampling instruction";
        return sampled;
    }
    text_printf(&shader->name, "_%s%s%s", instruction + strlen("Image"), how.bias ? "_bias" : "",
                how.offset ? "_offset" : "");
    const char *value_type = how.dref ? "%float" : texel_type(image), *type = value_type;
    if (how.sparse) {
        shader_capability(shader, "SparseResidency");
        type = shader_global(shader, arena_printf(shader->arena, "%s_resident", value_type),
                             "OpTypeStruct %%uint %s", value_type);
    }
    const char *at = sampling_coordinate(shader, image.shape, how.proj);
    if (how.dref)
        at = arena_printf(shader->arena, "%s %s", at,
                          shader_float(shader, VE_SAMPLE_DREF * (how.proj ? 2 : 1)));
    const char *operands = sampling_operands(shader, image.shape, how);
    const char *value =
        shader_op(shader, "Op%s %s %s %s%s", instruction, type, sampled, at, operands);
    if (how.sparse)
        value = shader_op(shader, "OpCompositeExtract %s %s 1", value_type, value);
    if (how.dref)
        value = shader_op(shader, "OpCompositeConstruct %%float4 %s %s %s %s", value, value, value,
                          value);
    return texel_word(shader, image, value);
}

static const char *sampled_type(ShaderText *shader, const char *type) {
    return shader_global(shader, arena_printf(shader->arena, "%s_sampled", type),
                         "OpTypeSampledImage %s", type);
}

static const char *read_combined(ShaderText *shader, unsigned index) {
    Image image = image_of(shader, index, NULL);
    const char *type = sampled_type(shader, image_type(shader, image, false));
    return sample(shader, index, image, load_element(shader, index, type));
}

static const char *read_sampler(ShaderText *shader, unsigned index) {
    if (!shader->image) {
        shader->error = "a sampler needs a sampled image before it";
        return shader_uint(shader, 0);
    }
    text_add(&shader->name, "_sampler");
    const char *sampler =
        load_element(shader, index, shader_global(shader, "%sampler", "OpTypeSampler"));
    const char *type = sampled_type(shader, shader->image_type);
    const char *sampled =
        shader_op(shader, "OpSampledImage %s %s %s", type, shader->image, sampler);
    return sample(shader, index, image_of(shader, shader->image_resource, NULL), sampled);
}

const char *shader_read_resource(ShaderText *shader, unsigned index) {
    switch ((int)shader_fact(shader, "pResources[%u].descriptorType", index)) {
    case VK_DESCRIPTOR_TYPE_SAMPLER:
        return read_sampler(shader, index);
    case VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER:
        return read_combined(shader, index);
    case VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE:
        return read_texel(shader, index, NULL, false);
    case VK_DESCRIPTOR_TYPE_STORAGE_IMAGE:
        return read_texel(shader, index, NULL, true);
    case VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER:
        return read_texel(shader, index, &buffer_shape, false);
    case VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER:
        return read_texel(shader, index, &buffer_shape, true);
    case VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER:
    case VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC:
        return read_buffer(shader, index, false);
    case VK_DESCRIPTOR_TYPE_STORAGE_BUFFER:
    case VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC:
        return read_buffer(shader, index, true);
    case VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT:
        return read_attachment(shader, index);
    default:
        shader->error = "a probe cannot read this type of descriptor";
        return shader_uint(shader, 0);
    }
}
