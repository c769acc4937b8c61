/* The stages of a probe shader.
 *
 * A vertex shader may run any number of times for a vertex, so it logs nothing: it passes what it
 * saw to the fragment stage, which runs once for each pixel and appends one record to the log. */
#include "gen/shader.h"

#include "base/map.h"
#include "gen/shader_text.h"

#include <pthread.h>
#include <spirv-tools/libspirv.h>
#include <stddef.h>

enum { PASSED_VECTORS = VE_WORD_FRAGMENT / 4 };

static const char common_types[] = "\n%void = OpTypeVoid"
                                   "\n%function = OpTypeFunction %void"
                                   "\n%bool = OpTypeBool"
                                   "\n%uint = OpTypeInt 32 0"
                                   "\n%float = OpTypeFloat 32"
                                   "\n%uint4 = OpTypeVector %uint 4"
                                   "\n%float4 = OpTypeVector %float 4";

static const char *built_in(ShaderText *shader, const char *name, const char *storage,
                            const char *type) {
    text_printf(&shader->decorations, "OpDecorate %%%s BuiltIn %s\n", name, name);
    return shader_variable(shader, arena_printf(shader->arena, "%%%s", name), storage, type);
}

static const char *load_built_in(ShaderText *shader, const char *name, const char *type) {
    return shader_op(shader, "OpLoad %s %s", type, built_in(shader, name, "Input", type));
}

static const char *located_as(ShaderText *shader, const char *type, const char *name,
                              unsigned index, const char *storage, uint32_t location) {
    const char *id = arena_printf(shader->arena, "%%%s%u", name, index);
    text_printf(&shader->decorations, "OpDecorate %s Location %u\n", id, location);
    return shader_variable(shader, id, storage, type);
}

static const char *located(ShaderText *shader, const char *name, unsigned index,
                           const char *storage, uint32_t location) {
    return located_as(shader, "%uint4", name, index, storage, location);
}

/* A fact that is true or false. One that is true shows in the name of the code. */
static bool has_trait(ShaderText *shader, const char *member, const char *name) {
    bool has = shader_fact(shader, "%s", member) != 0;
    if (has)
        text_printf(&shader->name, "_%s", name);
    return has;
}

static const char *word(ShaderText *shader, unsigned index) {
    return shader->words[index] ? shader->words[index] : shader_uint(shader, 0);
}

static unsigned bounded_count(ShaderText *shader, const char *member, unsigned most) {
    Wide count = shader_fact(shader, "%s", member);
    if (count >= 0 && count <= most)
        return (unsigned)count;
    shader->error = arena_printf(shader->arena, "the %s of a probe is at most %u", member, most);
    return 0;
}

/* Folds every word of the range, in a loop whose length the running case fills in. */
static const char *read_push_constants(ShaderText *shader) {
    const char *count = shader_blank(shader, VE_BLANK_PUSH_WORDS);
    shader_global(shader, "%push_words", "OpTypeArray %%uint %s", count);
    shader_global(shader, "%push_block", "OpTypeStruct %%push_words");
    shader_variable(shader, "%push", "PushConstant", "%push_block");
    const char *pointer = shader_pointer(shader, "PushConstant", "%uint");
    const char *zero = shader_uint(shader, 0), *one = shader_uint(shader, 1);
    const char *factor = shader_uint(shader, VE_FOLD);
    text_add(&shader->name, "_push");
    text_printf(&shader->decorations,
                "OpDecorate %%push_words ArrayStride 4\nOpDecorate %%push_block Block\n"
                "OpMemberDecorate %%push_block 0 Offset %u\n",
                VE_BLANK(VE_BLANK_PUSH_OFFSET));
    text_printf(&shader->body,
                "OpBranch %%loop\n%%loop = OpLabel\n"
                "%%i = OpPhi %%uint %s %%entry %%next %%loop\n"
                "%%so_far = OpPhi %%uint %s %%entry %%pushed %%loop\n"
                "%%place = OpAccessChain %s %%push %s %%i\n"
                "%%constant = OpLoad %%uint %%place\n"
                "%%scaled = OpIMul %%uint %%so_far %s\n"
                "%%pushed = OpIAdd %%uint %%scaled %%constant\n"
                "%%next = OpIAdd %%uint %%i %s\n"
                "%%more = OpULessThan %%bool %%next %s\n"
                "OpLoopMerge %%after %%loop None\n"
                "OpBranchConditional %%more %%loop %%after\n%%after = OpLabel\n",
                zero, zero, pointer, zero, factor, one, count);
    return "%pushed";
}

/* What every stage reads, into the words from `first` on. */
static void read_common(ShaderText *shader, unsigned first) {
    shader->words[first + VE_WORD_TAG] = shader_blank(shader, VE_BLANK_TAG);
    if (shader_fact(shader, "pushSize") != 0)
        shader->words[first + VE_WORD_PUSH] = read_push_constants(shader);
    unsigned count = bounded_count(shader, "resourceCount", VE_MAX_RESOURCES);
    for (unsigned i = 0; i < count; i++)
        shader_fold(shader, first + VE_WORD_READ + i % 2, shader_read_resource(shader, i));
}

static const char *log_place(ShaderText *shader, const char *type, const char *base,
                             const char *indices) {
    const char *pointer = shader_pointer(shader, "PhysicalStorageBuffer", type);
    return shader_op(shader, "OpAccessChain %s %s %s", pointer, base, indices);
}

static void declare_log(ShaderText *shader) {
    shader_capability(shader, "PhysicalStorageBufferAddresses");
    text_add(&shader->extensions, "OpExtension \"SPV_KHR_physical_storage_buffer\"\n");
    shader_global(shader, "%uint2", "OpTypeVector %%uint 2");
    const char *low = shader_blank(shader, VE_BLANK_LOG_LOW);
    const char *high = shader_blank(shader, VE_BLANK_LOG_HIGH);
    shader_global(shader, "%address", "OpConstantComposite %%uint2 %s %s", low, high);
    shader_global(shader, "%header", "OpTypeStruct %%uint %%uint %%uint2");
    shader_global(shader, "%words", "OpTypeRuntimeArray %%uint");
    shader_global(shader, "%records", "OpTypeStruct %%words");
    text_printf(&shader->decorations,
                "OpDecorate %%header Block\nOpMemberDecorate %%header 0 Offset %zu\n"
                "OpMemberDecorate %%header 1 Offset %zu\nOpMemberDecorate %%header 2 Offset %zu\n"
                "OpDecorate %%words ArrayStride 4\nOpDecorate %%records Block\n"
                "OpMemberDecorate %%records 0 Offset 0\n",
                offsetof(VeLogHeader, count), offsetof(VeLogHeader, capacity),
                offsetof(VeLogHeader, records));
}

/* Takes the next place in the log, and writes the record if it fits. */
static void append_record(ShaderText *shader) {
    declare_log(shader);
    const char *zero = shader_uint(shader, 0), *one = shader_uint(shader, 1);
    const char *header = shader_op(shader, "OpBitcast %s %%address",
                                   shader_pointer(shader, "PhysicalStorageBuffer", "%header"));
    /* The scope 1 is the device; the semantics 0 are relaxed. */
    const char *slot = shader_op(shader, "OpAtomicIAdd %%uint %s %s %s %s",
                                 log_place(shader, "%uint", header, zero), one, zero, one);
    const char *capacity =
        shader_op(shader, "OpLoad %%uint %s Aligned 4", log_place(shader, "%uint", header, one));
    const char *fits = shader_op(shader, "OpULessThan %%bool %s %s", slot, capacity);
    text_printf(&shader->body,
                "OpSelectionMerge %%logged None\nOpBranchConditional %s %%write %%logged\n"
                "%%write = OpLabel\n",
                fits);
    const char *address = shader_op(shader, "OpLoad %%uint2 %s Aligned 8",
                                    log_place(shader, "%uint2", header, shader_uint(shader, 2)));
    const char *records =
        shader_op(shader, "OpBitcast %s %s",
                  shader_pointer(shader, "PhysicalStorageBuffer", "%records"), address);
    const char *at =
        shader_op(shader, "OpIMul %%uint %s %s", slot, shader_uint(shader, VE_RECORD_WORDS));
    for (unsigned i = 0; i < VE_RECORD_WORDS; i++) {
        if (i > 0)
            at = shader_op(shader, "OpIAdd %%uint %s %s", at, one);
        const char *place =
            log_place(shader, "%uint", records, arena_printf(shader->arena, "%s %s", zero, at));
        text_printf(&shader->body, "OpStore %s %s Aligned 4\n", place, word(shader, i));
    }
    text_add(&shader->body, "OpBranch %logged\n%logged = OpLabel\n");
}

/* `then` where `index % modulus` is `rest`, and `otherwise` elsewhere. */
static const char *by_rest(ShaderText *shader, const char *index, uint32_t modulus, uint32_t rest,
                           double then, double otherwise) {
    const char *left =
        shader_op(shader, "OpUMod %%uint %s %s", index, shader_uint(shader, modulus));
    const char *is = shader_op(shader, "OpIEqual %%bool %s %s", left, shader_uint(shader, rest));
    const char *first = shader_float(shader, then), *second = shader_float(shader, otherwise);
    return shader_op(shader, "OpSelect %%float %s %s %s", is, first, second);
}

/* A point; or a triangle around the viewport, whose second and third corners are far out; or one
 * around a half of it; or a line across it. */
static const char *position_of(ShaderText *shader, const char *vertex, const char *instance) {
    const char *x = shader_float(shader, VE_POINT_X), *y = shader_float(shader, VE_POINT_Y);
    const char *z = shader_float(shader, VE_POINT_Z), *w = shader_float(shader, 1);
    if (has_trait(shader, "line", "line")) {
        x = by_rest(shader, vertex, 2, 1, 1, -1);
    } else if (has_trait(shader, "halves", "halves")) {
        const char *side = by_rest(shader, instance, 2, 1, -1, 1);
        x = shader_op(shader, "OpFMul %%float %s %s", side, by_rest(shader, vertex, 3, 1, 4, 0));
        y = by_rest(shader, vertex, 3, 2, 3, -1);
        z = by_rest(shader, vertex, 3, 2, VE_POINT_Z + 2 * VE_RISE_Z, VE_POINT_Z);
    } else {
        const char *zero = shader_uint(shader, 0);
        const char *cover = shader_op(shader, "OpINotEqual %%bool %s %s",
                                      shader_blank(shader, VE_BLANK_COVER), zero);
        x = shader_op(shader, "OpSelect %%float %s %s %s", cover,
                      by_rest(shader, vertex, 3, 1, 3, -1), x);
        y = shader_op(shader, "OpSelect %%float %s %s %s", cover,
                      by_rest(shader, vertex, 3, 2, 3, -1), y);
    }
    return shader_op(shader, "OpCompositeConstruct %%float4 %s %s %s %s", x, y, z, w);
}

static void select_viewport(ShaderText *shader, const char *instance) {
    shader_capability(shader, "ShaderViewportIndexLayerEXT");
    text_add(&shader->extensions, "OpExtension \"SPV_EXT_shader_viewport_index_layer\"\n");
    text_printf(&shader->body, "OpStore %s %s\n",
                built_in(shader, "ViewportIndex", "Output", "%uint"), instance);
}

static void capture_outputs(ShaderText *shader) {
    shader_capability(shader, "TransformFeedback");
    text_add(&shader->modes, "OpExecutionMode %main Xfb\n");
    for (unsigned i = 0; i < PASSED_VECTORS; i++)
        text_printf(&shader->decorations,
                    "OpDecorate %%seen%u XfbBuffer %u\nOpDecorate %%seen%u XfbStride %d\n"
                    "OpDecorate %%seen%u Offset %u\n",
                    i, VE_BLANK(VE_BLANK_CAPTURE_BUFFER), i, VE_CAPTURE_STRIDE, i, 16 * i);
}

static void write_vertex_stage(ShaderText *shader) {
    read_common(shader, 0);
    const char *vertex = load_built_in(shader, "VertexIndex", "%uint");
    const char *instance = load_built_in(shader, "InstanceIndex", "%uint");
    shader->words[VE_WORD_VERTEX] = vertex;
    shader->words[VE_WORD_INSTANCE] = instance;
    unsigned count = bounded_count(shader, "inputCount", VE_MAX_INPUTS);
    if (count > 0)
        text_printf(&shader->name, "_in%u", count);
    for (unsigned i = 0; i < count; i++) {
        const char *input = located(shader, "input", i, "Input", VE_BLANK(VE_BLANK_LOCATION + i));
        const char *value = shader_op(shader, "OpLoad %%uint4 %s", input);
        shader_fold(shader, VE_WORD_INPUT + i % 2, shader_fold_vector(shader, value));
    }
    for (unsigned i = 0; i < PASSED_VECTORS; i++) {
        const char *value =
            shader_op(shader, "OpCompositeConstruct %%uint4 %s %s %s %s", word(shader, 4 * i),
                      word(shader, 4 * i + 1), word(shader, 4 * i + 2), word(shader, 4 * i + 3));
        text_printf(&shader->body, "OpStore %s %s\n", located(shader, "seen", i, "Output", i),
                    value);
    }
    const char *position = position_of(shader, vertex, instance), *one = shader_float(shader, 1);
    text_printf(&shader->body, "OpStore %s %s\n", built_in(shader, "Position", "Output", "%float4"),
                position);
    text_printf(&shader->body, "OpStore %s %s\n", built_in(shader, "PointSize", "Output", "%float"),
                one);
    if (has_trait(shader, "selectsViewport", "viewports"))
        select_viewport(shader, instance);
    if (has_trait(shader, "captures", "captured"))
        capture_outputs(shader);
}

static void read_fragment_place(ShaderText *shader) {
    const char *place = load_built_in(shader, "FragCoord", "%float4");
    for (unsigned i = 0; i < 3; i++) {
        const char *axis = shader_op(shader, "OpCompositeExtract %%float %s %u", place, i);
        if (VE_WORD_X + i == VE_WORD_DEPTH) {
            axis = shader_op(shader, "OpFMul %%float %s %s", axis,
                             shader_float(shader, VE_DEPTH_STEPS));
            axis = shader_op(shader, "OpFAdd %%float %s %s", axis, shader_float(shader, 0.5));
        }
        shader->words[VE_WORD_X + i] = shader_op(shader, "OpConvertFToU %%uint %s", axis);
    }
}

/* However many invocations shade a multisampled pixel, one of them has sample 0. */
static const char *has_first_sample(ShaderText *shader) {
    const char *zero = shader_uint(shader, 0), *one = shader_uint(shader, 1);
    const char *type = shader_global(shader, "%masks", "OpTypeArray %%uint %s", one);
    const char *masks = built_in(shader, "SampleMask", "Input", type);
    text_printf(&shader->decorations, "OpDecorate %s Flat\n", masks);
    const char *place = shader_op(shader, "OpAccessChain %s %s %s",
                                  shader_pointer(shader, "Input", "%uint"), masks, zero);
    const char *mask = shader_op(shader, "OpLoad %%uint %s", place);
    const char *bit = shader_op(shader, "OpBitwiseAnd %%uint %s %s", mask, one);
    return shader_op(shader, "OpINotEqual %%bool %s %s", bit, zero);
}

static void write_color(ShaderText *shader) {
    static const double floats[4] = {VE_FLOAT_COLOR};
    bool is_float = has_trait(shader, "floatColor", "float");
    const char *type = is_float ? "%float4" : "%uint4", *parts[4];
    for (int i = 0; i < 4; i++)
        parts[i] = is_float ? shader_float(shader, floats[i]) : shader_blank(shader, VE_BLANK_TAG);
    const char *color = shader_op(shader, "OpCompositeConstruct %s %s %s %s %s", type, parts[0],
                                  parts[1], parts[2], parts[3]);
    text_printf(&shader->body, "OpStore %s %s\n",
                located_as(shader, type, "color", 0, "Output", VE_BLANK(VE_BLANK_COLOR_LOCATION)),
                color);
}

static void write_fragment_stage(ShaderText *shader) {
    read_common(shader, VE_WORD_FRAGMENT);
    for (unsigned i = 0; i < PASSED_VECTORS; i++) {
        const char *seen = located(shader, "seen", i, "Input", i);
        text_printf(&shader->decorations, "OpDecorate %s Flat\n", seen);
        const char *vector = shader_op(shader, "OpLoad %%uint4 %s", seen);
        for (unsigned k = 0; k < 4; k++)
            shader->words[4 * i + k] =
                shader_op(shader, "OpCompositeExtract %%uint %s %u", vector, k);
    }
    read_fragment_place(shader);
    if (has_trait(shader, "writesColor", "color"))
        write_color(shader);
    if (has_trait(shader, "earlyTests", "early"))
        text_add(&shader->modes, "OpExecutionMode %main EarlyFragmentTests\n");
    const char *first = has_first_sample(shader);
    text_printf(&shader->body,
                "OpSelectionMerge %%done None\nOpBranchConditional %s %%log %%done\n"
                "%%log = OpLabel\n",
                first);
    append_record(shader);
    text_add(&shader->body, "OpBranch %done\n%done = OpLabel\n");
}

static void write_compute_stage(ShaderText *shader) {
    read_common(shader, 0);
    const char *type = shader_global(shader, "%uint3", "OpTypeVector %%uint 3");
    const char *group = load_built_in(shader, "WorkgroupId", type);
    const char *groups = load_built_in(shader, "NumWorkgroups", type);
    for (unsigned i = 0; i < 3; i++) {
        shader->words[VE_WORD_GROUP + i] =
            shader_op(shader, "OpCompositeExtract %%uint %s %u", group, i);
        shader->words[VE_WORD_GROUPS + i] =
            shader_op(shader, "OpCompositeExtract %%uint %s %u", groups, i);
    }
    append_record(shader);
}

/* The stages between the vertex and the fragment stage only let a pipeline be created: they declare
 * what the next stage reads, and pass no primitive on. */
static void declare_outputs(ShaderText *shader) {
    for (unsigned i = 0; i < PASSED_VECTORS; i++)
        located(shader, "seen", i, "Output", i);
}

static void write_control_stage(ShaderText *shader) {
    shader_capability(shader, "Tessellation");
}

static void write_evaluation_stage(ShaderText *shader) {
    shader_capability(shader, "Tessellation");
    declare_outputs(shader);
}

static void write_geometry_stage(ShaderText *shader) {
    shader_capability(shader, "Geometry");
    declare_outputs(shader);
}

enum { MOST_MODES = 4 };

typedef struct Stage {
    VkShaderStageFlagBits bit;
    const char *name, *model, *modes[MOST_MODES];
    void (*write)(ShaderText *shader);
} Stage;

static const Stage stages[] = {
    {VK_SHADER_STAGE_VERTEX_BIT, "vertex", "Vertex", {NULL}, write_vertex_stage},
    {VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT,
     "control",
     "TessellationControl",
     {"OutputVertices 3"},
     write_control_stage},
    {VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT,
     "evaluation",
     "TessellationEvaluation",
     {"Triangles", "SpacingEqual", "VertexOrderCw"},
     write_evaluation_stage},
    {VK_SHADER_STAGE_GEOMETRY_BIT,
     "geometry",
     "Geometry",
     {"Triangles", "Invocations 1", "OutputTriangleStrip", "OutputVertices 3"},
     write_geometry_stage},
    {VK_SHADER_STAGE_FRAGMENT_BIT,
     "fragment",
     "Fragment",
     {"OriginUpperLeft"},
     write_fragment_stage},
    {VK_SHADER_STAGE_COMPUTE_BIT, "compute", "GLCompute", {"LocalSize 1 1 1"}, write_compute_stage},
};

static const char *join_sections(ShaderText *shader, const Stage *stage) {
    Text all = {0};
    text_add(&all, text_string(&shader->capabilities));
    text_add(&all, text_string(&shader->extensions));
    bool logs = stage->bit & (VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT);
    text_printf(&all, "%%glsl = OpExtInstImport \"GLSL.std.450\"\nOpMemoryModel %s GLSL450\n",
                logs ? "PhysicalStorageBuffer64" : "Logical");
    text_printf(&all, "OpEntryPoint %s %%main \"main\"%s\n", stage->model,
                text_string(&shader->interface));
    for (size_t i = 0; i < MOST_MODES && stage->modes[i]; i++)
        text_printf(&all, "OpExecutionMode %%main %s\n", stage->modes[i]);
    text_add(&all, text_string(&shader->modes));
    text_printf(&all,
                "%s%s\n%%main = OpFunction %%void None %%function\n%%entry = OpLabel\n"
                "%sOpReturn\nOpFunctionEnd\n",
                text_string(&shader->decorations), text_string(&shader->globals) + 1,
                text_string(&shader->body));
    return text_finish(&all, shader->arena);
}

static ShaderCode write_shader(Arena *arena, const ShaderFacts *facts) {
    ShaderText shader = {.arena = arena, .facts = facts};
    Wide bit = shader_fact(&shader, "stage");
    const Stage *stage = stages;
    while (stage->bit != bit)
        if (++stage == stages + COUNT_OF(stages))
            return (ShaderCode){.error = "a probe is a shader of one core stage"};
    text_add(&shader.name, stage->name);
    text_add(&shader.globals, common_types);
    shader_capability(&shader, "Shader");
    stage->write(&shader);
    ShaderCode code = {.assembly = join_sections(&shader, stage),
                       .name = text_finish(&shader.name, arena),
                       .error = shader.error};
    Text *sections[] = {&shader.capabilities, &shader.extensions, &shader.interface, &shader.modes,
                        &shader.decorations,  &shader.globals,    &shader.body};
    for (size_t i = 0; i < COUNT_OF(sections); i++)
        text_free(sections[i]);
    return code;
}

/* libspirv.h defines an object, so only one file of a C program can include it. */
const char *shader_instruction_name(uint32_t opcode) {
    return spvOpcodeString(opcode);
}

static void assemble(Arena *arena, ShaderCode *code) {
    spv_context context = spvContextCreate(SPV_ENV_VULKAN_1_0);
    spv_binary binary = NULL;
    spv_diagnostic diagnostic = NULL;
    if (spvTextToBinary(context, code->assembly, strlen(code->assembly), &binary, &diagnostic) ==
            SPV_SUCCESS &&
        spvValidateBinary(context, binary->code, binary->wordCount, &diagnostic) == SPV_SUCCESS) {
        uint32_t *words = arena_copy(arena, binary->code, binary->wordCount * sizeof(uint32_t));
        words[2] = 0; /* the assembler's version, which would make output differ between machines */
        code->words = words;
        code->count = binary->wordCount;
    } else {
        const char *message = diagnostic ? diagnostic->error : "no reason given";
        code->error = arena_printf(arena, "SPIRV-Tools refuses the shader: %.*s",
                                   (int)strcspn(message, "\n"), message);
    }
    spvDiagnosticDestroy(diagnostic);
    spvBinaryDestroy(binary);
    spvContextDestroy(context);
}

bool shader_build(Arena *arena, const ShaderFacts *facts, ShaderCode *code) {
    static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    static Arena lasting;
    static Map built;

    *code = write_shader(arena, facts);
    if (code->error)
        return false;
    pthread_mutex_lock(&lock);
    ShaderCode *known = map_get(&built, code->assembly);
    if (!known) {
        known = ARENA_NEW(&lasting, ShaderCode);
        known->assembly = arena_strdup(&lasting, code->assembly);
        known->name = arena_strdup(&lasting, code->name);
        assemble(&lasting, known);
        map_put(&lasting, &built, known->assembly, known);
    }
    pthread_mutex_unlock(&lock);
    *code = *known;
    return !code->error;
}
