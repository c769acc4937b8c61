/* What the reference keeps of a pipeline. It copies all that it needs, since a pipeline outlives
 * its modules and its layout. */
#include "probe_state.h"

static void take_layout(VePipeline *pipeline, VkPipelineLayout handle) {
    const VeLayout *layout = VE_PROBE(PIPELINE_LAYOUT, handle);
    if (!layout)
        return;
    pipeline->layout = *layout;
    pipeline->layout.set_digests =
        ve_object_copy(pipeline->object, layout->set_digests, layout->set_count * sizeof(uint64_t));
}

static void take_stage(VePipeline *pipeline, const VkPipelineShaderStageCreateInfo *stage) {
    const VeShader *shader = VE_PROBE(SHADER_MODULE, stage->module);
    if (!shader)
        pipeline->foreign = true;
    else if (stage->stage == VK_SHADER_STAGE_FRAGMENT_BIT)
        pipeline->fragment = *shader;
    else
        pipeline->first = *shader;
}

static void take_dynamic_state(VePipeline *pipeline, VkDynamicState state) {
    switch (state) {
    case VK_DYNAMIC_STATE_VIEWPORT:
    case VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT:
        pipeline->dynamic |= VE_DYNAMIC_VIEWPORT;
        break;
    case VK_DYNAMIC_STATE_SCISSOR:
    case VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT:
        pipeline->dynamic |= VE_DYNAMIC_SCISSOR;
        break;
    case VK_DYNAMIC_STATE_PRIMITIVE_TOPOLOGY:
        pipeline->dynamic |= VE_DYNAMIC_TOPOLOGY;
        break;
    case VK_DYNAMIC_STATE_CULL_MODE:
        pipeline->dynamic |= VE_DYNAMIC_CULL_MODE;
        break;
    case VK_DYNAMIC_STATE_FRONT_FACE:
        pipeline->dynamic |= VE_DYNAMIC_FRONT_FACE;
        break;
    case VK_DYNAMIC_STATE_PRIMITIVE_RESTART_ENABLE:
        pipeline->dynamic |= VE_DYNAMIC_RESTART;
        break;
    case VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE:
        pipeline->dynamic |= VE_DYNAMIC_DISCARD;
        break;
    case VK_DYNAMIC_STATE_VERTEX_INPUT_BINDING_STRIDE:
        pipeline->dynamic |= VE_DYNAMIC_STRIDE;
        break;
    case VK_DYNAMIC_STATE_DEPTH_TEST_ENABLE:
    case VK_DYNAMIC_STATE_DEPTH_BOUNDS_TEST_ENABLE:
    case VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE:
        pipeline->may_test = true;
        break;
    case VK_DYNAMIC_STATE_DEPTH_BIAS_ENABLE:
        pipeline->may_bias = true;
        break;
#ifdef VK_EXT_extended_dynamic_state3
    case VK_DYNAMIC_STATE_PATCH_CONTROL_POINTS_EXT:
    case VK_DYNAMIC_STATE_TESSELLATION_DOMAIN_ORIGIN_EXT:
    case VK_DYNAMIC_STATE_DEPTH_CLAMP_ENABLE_EXT:
    case VK_DYNAMIC_STATE_DEPTH_CLIP_ENABLE_EXT:
    case VK_DYNAMIC_STATE_LINE_RASTERIZATION_MODE_EXT:
    case VK_DYNAMIC_STATE_LINE_STIPPLE_ENABLE_EXT:
    case VK_DYNAMIC_STATE_LINE_STIPPLE_EXT:
        break;
    case VK_DYNAMIC_STATE_POLYGON_MODE_EXT:
    case VK_DYNAMIC_STATE_PROVOKING_VERTEX_MODE_EXT:
        pipeline->foreign |= pipeline->first.info.cover;
        break;
    case VK_DYNAMIC_STATE_SAMPLE_MASK_EXT:
    case VK_DYNAMIC_STATE_ALPHA_TO_COVERAGE_ENABLE_EXT:
        pipeline->may_mask = true;
        break;
    case VK_DYNAMIC_STATE_LOGIC_OP_EXT:
    case VK_DYNAMIC_STATE_LOGIC_OP_ENABLE_EXT:
    case VK_DYNAMIC_STATE_ALPHA_TO_ONE_ENABLE_EXT:
    case VK_DYNAMIC_STATE_COLOR_WRITE_ENABLE_EXT:
    case VK_DYNAMIC_STATE_COLOR_WRITE_MASK_EXT:
    case VK_DYNAMIC_STATE_COLOR_BLEND_ENABLE_EXT:
    case VK_DYNAMIC_STATE_COLOR_BLEND_EQUATION_EXT:
        pipeline->may_blend = true;
        break;
#endif
    case VK_DYNAMIC_STATE_DEPTH_WRITE_ENABLE:
    case VK_DYNAMIC_STATE_DEPTH_COMPARE_OP:
    case VK_DYNAMIC_STATE_STENCIL_OP:
        break;
    default: /* The other states of Vulkan 1.0 only give values to what is switched on above. */
        pipeline->foreign |= state > VK_DYNAMIC_STATE_STENCIL_REFERENCE;
    }
}

static uint32_t binding_extent(const VkPipelineVertexInputStateCreateInfo *input,
                               uint32_t binding) {
    uint32_t extent = 0;
    for (uint32_t i = 0; i < input->vertexAttributeDescriptionCount; i++) {
        const VkVertexInputAttributeDescription *other = &input->pVertexAttributeDescriptions[i];
        const VeFormat *format = ve_format_of(other->format);
        uint32_t end = other->offset + (format ? format->aspects[0].size : VE_MAX_TEXEL);
        if (other->binding == binding && end > extent)
            extent = end;
    }
    return extent;
}

static VeAttribute find_attribute(const VkPipelineVertexInputStateCreateInfo *input,
                                  uint32_t location) {
    VeAttribute found = {.format = VK_FORMAT_UNDEFINED};
    for (uint32_t i = 0; i < input->vertexAttributeDescriptionCount; i++) {
        const VkVertexInputAttributeDescription *given = &input->pVertexAttributeDescriptions[i];
        if (given->location == location)
            found = (VeAttribute){.format = given->format,
                                  .binding = given->binding,
                                  .offset = given->offset,
                                  .extent = binding_extent(input, given->binding)};
    }
    for (uint32_t i = 0; i < input->vertexBindingDescriptionCount; i++) {
        const VkVertexInputBindingDescription *given = &input->pVertexBindingDescriptions[i];
        if (given->binding == found.binding) {
            found.stride = given->stride;
            found.per_instance = given->inputRate == VK_VERTEX_INPUT_RATE_INSTANCE;
        }
    }
    return found;
}

static void take_geometry(VePipeline *pipeline, const VkGraphicsPipelineCreateInfo *info) {
    const VkPipelineVertexInputStateCreateInfo *input = info->pVertexInputState;
    const VkPipelineInputAssemblyStateCreateInfo *assembly = info->pInputAssemblyState;
    const VkPipelineRasterizationStateCreateInfo *raster = info->pRasterizationState;
    if (!input || input->pNext || !assembly || !raster || raster->pNext) {
        pipeline->foreign = true;
        return;
    }
    for (uint32_t i = 0; i < pipeline->first.info.inputCount; i++)
        pipeline->attributes[i] = find_attribute(input, pipeline->first.inputs[i].location);
    pipeline->raster = (VeRaster){.topology = assembly->topology,
                                  .restart = assembly->primitiveRestartEnable,
                                  .cull_mode = raster->cullMode,
                                  .front_face = raster->frontFace,
                                  .discard = raster->rasterizerDiscardEnable};
    pipeline->may_bias |= raster->depthBiasEnable;
    pipeline->foreign |= pipeline->first.info.cover && raster->polygonMode != VK_POLYGON_MODE_FILL;
}

static void take_fragments(VePipeline *pipeline, const VkGraphicsPipelineCreateInfo *info) {
    const VkPipelineViewportStateCreateInfo *view = info->pViewportState;
    const VkPipelineMultisampleStateCreateInfo *samples = info->pMultisampleState;
    if (!view || view->pNext || !samples || samples->pNext) {
        pipeline->foreign = true;
        return;
    }
    if (!(pipeline->dynamic & VE_DYNAMIC_VIEWPORT) && view->pViewports)
        pipeline->raster.viewport = view->pViewports[0];
    if (!(pipeline->dynamic & VE_DYNAMIC_SCISSOR) && view->pScissors)
        pipeline->raster.scissor = view->pScissors[0];
    pipeline->samples = samples->rasterizationSamples;
    pipeline->may_mask |= samples->alphaToCoverageEnable ||
                          (samples->pSampleMask && samples->pSampleMask[0] != UINT32_MAX);

    const VkPipelineDepthStencilStateCreateInfo *tests = info->pDepthStencilState;
    pipeline->may_test |= tests && (tests->depthTestEnable || tests->depthBoundsTestEnable ||
                                    tests->stencilTestEnable);
    const VkPipelineColorBlendStateCreateInfo *blend = info->pColorBlendState;
    const VkColorComponentFlags all = VK_COLOR_COMPONENT_R_BIT | VK_COLOR_COMPONENT_G_BIT |
                                      VK_COLOR_COMPONENT_B_BIT | VK_COLOR_COMPONENT_A_BIT;
    pipeline->may_blend |= !blend || blend->pNext || blend->logicOpEnable ||
                           blend->attachmentCount == 0 || !blend->pAttachments ||
                           blend->pAttachments[0].blendEnable ||
                           blend->pAttachments[0].colorWriteMask != all;
}

static void take_graphics(VePipeline *pipeline, const VkGraphicsPipelineCreateInfo *info) {
    take_layout(pipeline, info->layout);
    for (uint32_t i = 0; info->pStages && i < info->stageCount; i++)
        take_stage(pipeline, &info->pStages[i]);
    pipeline->foreign |= !pipeline->first.info.stage;
    for (const VkBaseInStructure *next = info->pNext; next; next = next->pNext)
        pipeline->foreign |=
            next->sType != VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO &&
            next->sType != VK_STRUCTURE_TYPE_PIPELINE_CREATION_FEEDBACK_CREATE_INFO;
    for (uint32_t i = 0; info->pDynamicState && i < info->pDynamicState->dynamicStateCount; i++)
        take_dynamic_state(pipeline, info->pDynamicState->pDynamicStates[i]);
    take_geometry(pipeline, info);
    if (!pipeline->raster.discard || (pipeline->dynamic & VE_DYNAMIC_DISCARD))
        take_fragments(pipeline, info);
}

void ve_pipeline_created(VeObject *object, const void *info) {
    VePipeline *pipeline = object->probe = ve_object_alloc(object, sizeof *pipeline);
    pipeline->object = object;
    if (((const VkBaseInStructure *)info)->sType ==
        VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO) {
        const VkComputePipelineCreateInfo *compute = info;
        take_layout(pipeline, compute->layout);
        take_stage(pipeline, &compute->stage);
    } else {
        take_graphics(pipeline, info);
    }
}
