/* What the reference keeps of a pipeline. It copies all that it needs, since a pipeline outlives
 * its modules and its layout. */
#include "probe_state.h"

static void take_layout(VePipeline *pipeline, VkPipelineLayout handle) {
    const VeLayout *layout = VE_PROBE(PIPELINE_LAYOUT, handle);
    if (!layout)
        return;
    pipeline->layout = *layout;
    pipeline->layout.pushed = NULL;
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

static bool has_area(const VePipeline *pipeline) {
    return pipeline->first.info.cover || pipeline->first.info.halves;
}

static void take_dynamic_state(VePipeline *pipeline, VkDynamicState state) {
    pipeline->dynamic |= ve_state_bit(state);
    switch (state) {
    case VK_DYNAMIC_STATE_VERTEX_INPUT_BINDING_STRIDE:
        pipeline->dynamic_strides = true;
        break;
#ifdef VK_EXT_extended_dynamic_state3
    case VK_DYNAMIC_STATE_PATCH_CONTROL_POINTS_EXT:
    case VK_DYNAMIC_STATE_TESSELLATION_DOMAIN_ORIGIN_EXT:
    case VK_DYNAMIC_STATE_DEPTH_CLAMP_ENABLE_EXT:
    case VK_DYNAMIC_STATE_DEPTH_CLIP_ENABLE_EXT:
        break;
    case VK_DYNAMIC_STATE_LINE_RASTERIZATION_MODE_EXT:
    case VK_DYNAMIC_STATE_LINE_STIPPLE_ENABLE_EXT:
    case VK_DYNAMIC_STATE_LINE_STIPPLE_EXT:
        pipeline->foreign |= pipeline->first.info.line;
        break;
    case VK_DYNAMIC_STATE_POLYGON_MODE_EXT:
    case VK_DYNAMIC_STATE_PROVOKING_VERTEX_MODE_EXT:
        pipeline->foreign |= has_area(pipeline) || pipeline->first.info.line;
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
        pipeline->blend_count = 0;
        break;
#endif
    default:
        pipeline->foreign |= !ve_state_bit(state);
    }
}

static bool is_dynamic(const VkGraphicsPipelineCreateInfo *info, VkDynamicState state) {
    for (uint32_t i = 0; info->pDynamicState && i < info->pDynamicState->dynamicStateCount; i++)
        if (info->pDynamicState->pDynamicStates[i] == state)
            return true;
    return false;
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
                                  .discard = raster->rasterizerDiscardEnable,
                                  .line_width = raster->lineWidth,
                                  .biased = raster->depthBiasEnable,
                                  .bias = {raster->depthBiasConstantFactor, raster->depthBiasClamp,
                                           raster->depthBiasSlopeFactor}};
    pipeline->foreign |= has_area(pipeline) && raster->polygonMode != VK_POLYGON_MODE_FILL;
}

static void take_viewports(VePipeline *pipeline, const VkGraphicsPipelineCreateInfo *info) {
    const VkPipelineViewportStateCreateInfo *view = info->pViewportState;
    VeRaster *raster = &pipeline->raster;
    raster->viewport_count = view->viewportCount;
    if (!is_dynamic(info, VK_DYNAMIC_STATE_VIEWPORT) && view->viewportCount && view->pViewports) {
        raster->viewports.known = view->viewportCount;
        raster->viewports.at = ve_object_copy(pipeline->object, view->pViewports,
                                              view->viewportCount * sizeof(VkViewport));
    }
    if (!is_dynamic(info, VK_DYNAMIC_STATE_SCISSOR) && view->scissorCount && view->pScissors) {
        raster->scissors.known = view->scissorCount;
        raster->scissors.at = ve_object_copy(pipeline->object, view->pScissors,
                                             view->scissorCount * sizeof(VkRect2D));
    }
}

static void take_tests(VeRaster *raster, const VkPipelineDepthStencilStateCreateInfo *tests) {
    raster->depth_test = tests->depthTestEnable;
    raster->depth_write = tests->depthWriteEnable;
    raster->depth_compare = tests->depthCompareOp;
    raster->bounds_test = tests->depthBoundsTestEnable;
    raster->bounds[0] = tests->minDepthBounds;
    raster->bounds[1] = tests->maxDepthBounds;
    raster->stencil_test = tests->stencilTestEnable;
    for (int back = 0; back < 2; back++) {
        const VkStencilOpState *face = back ? &tests->back : &tests->front;
        raster->stencil_ops[back] =
            (VeStencilOps){face->failOp, face->passOp, face->depthFailOp, face->compareOp};
        raster->compare_mask[back] = face->compareMask;
        raster->write_mask[back] = face->writeMask;
        raster->reference[back] = face->reference;
    }
}

static void take_blending(VePipeline *pipeline, const VkPipelineColorBlendStateCreateInfo *blend) {
    if (blend->pNext || blend->attachmentCount == 0 || !blend->pAttachments)
        return;
    pipeline->blend_count = blend->attachmentCount;
    pipeline->blends = ve_object_copy(pipeline->object, blend->pAttachments,
                                      blend->attachmentCount * sizeof *blend->pAttachments);
    pipeline->has_logic_op = blend->logicOpEnable;
    pipeline->logic_op = blend->logicOp;
    for (int i = 0; i < 4; i++)
        pipeline->raster.blend_constants[i] = blend->blendConstants[i];
}

static void take_fragments(VePipeline *pipeline, const VkGraphicsPipelineCreateInfo *info) {
    const VkPipelineMultisampleStateCreateInfo *samples = info->pMultisampleState;
    if (!info->pViewportState || info->pViewportState->pNext || !samples || samples->pNext) {
        pipeline->foreign = true;
        return;
    }
    take_viewports(pipeline, info);
    pipeline->samples = samples->rasterizationSamples;
    pipeline->may_mask = samples->alphaToCoverageEnable ||
                         (samples->pSampleMask && samples->pSampleMask[0] != UINT32_MAX);
    if (info->pDepthStencilState)
        take_tests(&pipeline->raster, info->pDepthStencilState);
    if (info->pColorBlendState && !samples->alphaToOneEnable)
        take_blending(pipeline, info->pColorBlendState);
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
    take_geometry(pipeline, info);
    if (!pipeline->raster.discard || is_dynamic(info, VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE))
        take_fragments(pipeline, info);
    for (uint32_t i = 0; info->pDynamicState && i < info->pDynamicState->dynamicStateCount; i++)
        take_dynamic_state(pipeline, info->pDynamicState->pDynamicStates[i]);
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
