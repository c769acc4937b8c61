/* The shader builder: every combination of facts gives valid SPIR-V or a reason. */
#include "gen/shader.h"

#include "base/text.h"
#include "runtime/probe_abi.h"
#include "tap.h"

#include <stdio.h>
#include <stdlib.h>
#include <vulkan/vulkan_core.h>

/* Facts are written " path=value path=value"; the others are 0. */
static Wide get_fact(void *user, const char *path) {
    char key[80];
    snprintf(key, sizeof key, " %s=", path);
    const char *at = strstr(user, key);
    return at ? strtol(at + strlen(key), NULL, 0) : 0;
}

static ShaderCode build(Arena *arena, VkShaderStageFlagBits stage, const char *facts) {
    ShaderCode code;
    shader_build(arena, &(ShaderFacts){get_fact, arena_printf(arena, " stage=%d %s", stage, facts)},
                 &code);
    return code;
}

static ShaderCode reading(Arena *arena, VkDescriptorType type, VkImageViewType view,
                          const char *members) {
    Text facts = {0};
    text_printf(&facts, "resourceCount=1 pResources[0].descriptorType=%d pResources[0].viewType=%d",
                type, view);
    for (const char *at = members; *at; at += strspn(at, " ")) {
        size_t length = strcspn(at, " ");
        text_printf(&facts, " pResources[0].%.*s=1", (int)length, at);
        at += length;
    }
    return build(arena, VK_SHADER_STAGE_FRAGMENT_BIT, text_finish(&facts, arena));
}

static ShaderCode sampling(Arena *arena, VkImageViewType view, const char *members) {
    return reading(arena, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, view, members);
}

static size_t occurrences(ShaderCode code, uint32_t word) {
    size_t count = 0;
    for (size_t i = 0; i < code.count; i++)
        count += code.words[i] == word;
    return count;
}

static void test_stages(Arena *arena) {
    ShaderCode vertex = build(arena, VK_SHADER_STAGE_VERTEX_BIT, "pushSize=8 inputCount=3");
    tap_string(vertex.error, NULL, "a vertex shader with push constants and attributes");
    tap_string(vertex.name, "vertex_push_in3", "its name says so");
    tap_int(occurrences(vertex, VE_BLANK(VE_BLANK_LOCATION + 2)), 1, "a location is left blank");
    tap_int(occurrences(vertex, VE_BLANK(VE_BLANK_LOG_LOW)), 0, "the vertex stage does not log");
    ShaderCode other =
        build(arena, VK_SHADER_STAGE_VERTEX_BIT, "pushSize=64 pushOffset=4 tag=9 inputCount=3");
    tap_ok(other.words == vertex.words, "numbers that are filled in later do not change the code");

    ShaderCode fragment = build(arena, VK_SHADER_STAGE_FRAGMENT_BIT, "pushSize=4 writesColor=1");
    tap_string(fragment.error, NULL, "a fragment shader with push constants and a colour");
    tap_int(occurrences(fragment, VE_BLANK(VE_BLANK_LOG_LOW)), 1, "the fragment stage logs");
    tap_string(build(arena, VK_SHADER_STAGE_COMPUTE_BIT, "").error, NULL, "a compute shader");
    tap_string(build(arena, VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT, "").error, NULL,
               "a control shader");
    tap_string(build(arena, VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT, "").error, NULL,
               "an evaluation shader");
    tap_string(build(arena, VK_SHADER_STAGE_GEOMETRY_BIT, "").error, NULL, "a geometry shader");
    tap_contains(build(arena, VK_SHADER_STAGE_ALL_GRAPHICS, "").error, "one core stage",
                 "another stage is refused");
    tap_contains(build(arena, VK_SHADER_STAGE_VERTEX_BIT, "inputCount=9").error, "at most 8",
                 "too many inputs are refused");
}

static void test_descriptors(Arena *arena) {
    for (int type = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
         type <= VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT; type++)
        for (int integer = 0; integer < 2; integer++)
            tap_string(reading(arena, (VkDescriptorType)type, VK_IMAGE_VIEW_TYPE_2D,
                               integer ? "integer" : "")
                           .error,
                       NULL, "descriptor type %d, integer %d", type, integer);
    tap_string(sampling(arena, VK_IMAGE_VIEW_TYPE_2D, "element").error, NULL, "an array of images");
    tap_int(occurrences(reading(arena, VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, 0, "element"),
                        VE_BLANK(VE_BLANK_ELEMENT)),
            1, "the element of an array of buffers is left blank");
    tap_contains(reading(arena, VK_DESCRIPTOR_TYPE_SAMPLER, VK_IMAGE_VIEW_TYPE_2D, "").error,
                 "needs a sampled image", "a sampler alone is refused");
    tap_contains(build(arena, VK_SHADER_STAGE_COMPUTE_BIT,
                       "resourceCount=2 pResources[0].descriptorType=2 pResources[0].viewType=1")
                     .assembly,
                 "OpSampledImage", "a sampler is used with the image before it");
    for (int view = VK_IMAGE_VIEW_TYPE_1D; view <= VK_IMAGE_VIEW_TYPE_CUBE_ARRAY; view++)
        tap_string(sampling(arena, (VkImageViewType)view, "").error, NULL, "view type %d", view);
}

static void test_instructions(Arena *arena) {
    static const char *const forms[][2] = {
        {"", "OpImageSampleExplicitLod"},
        {"implicitLod", "OpImageSampleImplicitLod"},
        {"dref", "OpImageSampleDrefExplicitLod"},
        {"proj constOffset", "OpImageSampleProjExplicitLod"},
        {"proj dref implicitLod", "OpImageSampleProjDrefImplicitLod"},
        {"sparse", "OpImageSparseSampleExplicitLod"},
        {"sparse dref implicitLod", "OpImageSparseSampleDrefImplicitLod"},
        {"implicitLod bias constOffset", "Bias|ConstOffset"},
    };
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        ShaderCode code = sampling(arena, VK_IMAGE_VIEW_TYPE_2D, forms[i][0]);
        tap_contains(code.error ? code.error : code.assembly, forms[i][1], "%s", forms[i][1]);
    }
    tap_contains(sampling(arena, VK_IMAGE_VIEW_TYPE_2D, "bias").error, "SPIRV-Tools refuses",
                 "a bias on an explicit level is refused by the validator");
    tap_contains(sampling(arena, VK_IMAGE_VIEW_TYPE_CUBE, "constOffset").error,
                 "SPIRV-Tools refuses", "so is an offset on a cube");
}

/* For probe.test: a C array for each argument, which holds facts. */
static int print_shaders(Arena *arena, char **facts) {
    for (; *facts; facts++) {
        ShaderCode code;
        if (!shader_build(arena, &(ShaderFacts){get_fact, arena_printf(arena, " %s", *facts)},
                          &code))
            return 1;
        printf("static const uint32_t %s[] = {", code.name);
        for (size_t i = 0; i < code.count; i++)
            printf("%u,", code.words[i]);
        puts("};");
    }
    return 0;
}

int main(int argc, char **argv) {
    Arena arena = {0};
    if (argc > 1) {
        int status = print_shaders(&arena, argv + 1);
        arena_free(&arena);
        return status;
    }
    test_stages(&arena);
    test_descriptors(&arena);
    test_instructions(&arena);
    arena_free(&arena);
    return tap_done();
}
