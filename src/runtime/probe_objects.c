/* Probe shaders, and what the reference keeps of the objects that draws and dispatches use. */
#include "probe_state.h"

#include <string.h>

/* clang-format off */
const uint32_t ve_empty_shader[] = {
    0x07230203, 0x00010000, 0, 5, 0, /* SPIR-V 1.0, with ids below 5 */
    0x00020011, 1,                   /* OpCapability Shader */
    0x0003000e, 0, 1,                /* OpMemoryModel Logical GLSL450 */
    0x0005000f, 5, 1, 0x6e69616d, 0, /* OpEntryPoint GLCompute %1 "main" */
    0x00060010, 1, 17, 1, 1, 1,      /* OpExecutionMode %1 LocalSize 1 1 1 */
    0x00020013, 2,                   /* %2 = OpTypeVoid */
    0x00030021, 3, 2,                /* %3 = OpTypeFunction %2 */
    0x00050036, 2, 1, 0, 3,          /* %1 = OpFunction %2 None %3 */
    0x000200f8, 4,                   /* %4 = OpLabel */
    0x000100fd, 0x00010038           /* OpReturn, OpFunctionEnd */
};
/* clang-format on */

void *ve_probe_of(const VeObject *object) {
    return object ? object->probe : NULL;
}

uint64_t ve_probe_digest(uint64_t digest, uint64_t value) {
    digest = (digest ^ value) * 0x9E3779B97F4A7C15U + 1;
    return digest ^ digest >> 29;
}

_Noreturn void ve_undefined(const char *what) {
    ve_skip("the result is undefined: %s", what);
}

static void fill_blanks(uint32_t *code, const VeShaderInfo *info, VkDeviceAddress log) {
    uint32_t values[VE_BLANK_COUNT] = {
        [VE_BLANK_LOG_LOW] = (uint32_t)log,
        [VE_BLANK_LOG_HIGH] = (uint32_t)(log >> 32),
        [VE_BLANK_TAG] = info->tag,
        [VE_BLANK_COVER] = info->cover,
        [VE_BLANK_PUSH_OFFSET] = info->pushOffset,
        [VE_BLANK_PUSH_WORDS] = info->pushSize / 4,
        [VE_BLANK_COLOR_LOCATION] = info->colorLocation,
        [VE_BLANK_CAPTURE_BUFFER] = info->captureBuffer,
    };
    for (uint32_t i = 0; i < info->inputCount; i++)
        values[VE_BLANK_LOCATION + i] = info->pInputs[i].location;
    for (uint32_t i = 0; i < info->resourceCount; i++) {
        const VeShaderResource *resource = &info->pResources[i];
        values[VE_BLANK_SET + i] = resource->set;
        values[VE_BLANK_BINDING + i] = resource->binding;
        values[VE_BLANK_ELEMENT + i] = resource->element;
        values[VE_BLANK_LENGTH + i] = resource->element + 1;
        values[VE_BLANK_OFFSET + i] = resource->offset;
        values[VE_BLANK_ATTACHMENT + i] = resource->inputAttachmentIndex;
    }
    for (size_t i = 0; i < info->codeSize / 4; i++)
        if (code[i] >= VE_BLANK(0) && code[i] < VE_BLANK(VE_BLANK_COUNT))
            code[i] = values[(code[i] - VE_BLANK(0)) / (VE_BLANK(1) - VE_BLANK(0))];
}

void veCreateShader(VkDevice device, const VeShaderInfo *pInfo, VkShaderModule *pShaderModule) {
    if (pInfo->inputCount > VE_MAX_INPUTS || pInfo->resourceCount > VE_MAX_RESOURCES)
        ve_skip("a probe has at most %d inputs and %d resources", VE_MAX_INPUTS, VE_MAX_RESOURCES);
    uint32_t *code = memcpy(ve_case_alloc(pInfo->codeSize), pInfo->pCode, pInfo->codeSize);
    fill_blanks(code, pInfo, ve_log_address(device));
    VkShaderModuleCreateInfo module = {.sType = VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO,
                                       .codeSize = pInfo->codeSize,
                                       .pCode = code};
    VE_OK(ve_vkCreateShaderModule(device, &module, NULL, pShaderModule));

    VeObject *object = VE_FIND(SHADER_MODULE, *pShaderModule);
    if (!object)
        return;
    VeShader *shader = object->probe = ve_object_alloc(object, sizeof *shader);
    shader->info = *pInfo;
    for (uint32_t i = 0; i < pInfo->inputCount; i++)
        shader->inputs[i] = pInfo->pInputs[i];
    for (uint32_t i = 0; i < pInfo->resourceCount; i++)
        shader->resources[i] = pInfo->pResources[i];
}

static void layout_created(VeObject *object, const VkPipelineLayoutCreateInfo *info) {
    VeLayout *layout = object->probe = ve_object_alloc(object, sizeof *layout);
    for (uint32_t i = 0; i < info->pushConstantRangeCount; i++) {
        const VkPushConstantRange *range = &info->pPushConstantRanges[i];
        layout->push_digest += ve_probe_digest(
            ve_probe_digest(ve_probe_digest(0, range->stageFlags), range->offset), range->size);
    }
    layout->set_count = info->setLayoutCount;
    layout->set_digests = ve_object_alloc(object, info->setLayoutCount * sizeof(uint64_t));
    uint64_t digest = layout->push_digest;
    for (uint32_t i = 0; i < info->setLayoutCount; i++) {
        const VeSet *set = VE_PROBE(DESCRIPTOR_SET_LAYOUT, info->pSetLayouts[i]);
        layout->set_digests[i] = digest = ve_probe_digest(digest, set ? set->digest : 0);
        if (set && set->for_pushing)
            layout->pushed = ve_set_like(object, set);
    }
}

static void created(VeObject *object, const void *info) {
    switch (object->type) {
    case VK_OBJECT_TYPE_SAMPLER:
        object->probe = ve_object_copy(object, info, sizeof(VkSamplerCreateInfo));
        break;
    case VK_OBJECT_TYPE_DESCRIPTOR_SET_LAYOUT:
        ve_set_layout_created(object, info);
        break;
    case VK_OBJECT_TYPE_DESCRIPTOR_SET:
        ve_set_created(object, info);
        break;
    case VK_OBJECT_TYPE_DESCRIPTOR_UPDATE_TEMPLATE:
        ve_template_created(object, info);
        break;
    case VK_OBJECT_TYPE_PIPELINE_LAYOUT:
        layout_created(object, info);
        break;
    case VK_OBJECT_TYPE_PIPELINE:
        ve_pipeline_created(object, info);
        break;
    default:
        break;
    }
}

/* All state is undefined at the start of a command buffer, and after it has executed others. */
static void forget_state(VeCommands *commands) {
    commands->object.probe = NULL;
}

static void forget_case(void) {
    ve_log_forget();
    ve_threads_forget();
    ve_stores_forget();
}

const VeHooks ve_probe_hooks = {.created = created,
                                .executed = forget_state,
                                .submitting = ve_log_open,
                                .completed = ve_log_check,
                                .cleaned = forget_case,
                                .dropping = ve_log_drop};
