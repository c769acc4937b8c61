/* The boundary cases of vkCmdPushConstants. Written by vkedge gen. */
#include "shared.h"

static VkPipeline make_pipeline_v5(VkPipelineLayout pipeline_layout) {
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v6(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v6(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .layout = pipeline_layout,
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return pipeline;
}

static VkShaderModule plain_compute_shader_v3(void) {
    VE_ONCE(VkShaderModule, compute_shader, "4e437d74fa1cc042");
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_COMPUTE_BIT,
        .tag = 3,
        .pushSize = 32,
        .codeSize = sizeof compute_push_code,
        .pCode = compute_push_code,
    }, &compute_shader);
    return VE_KEEP(compute_shader, VE_FOR_DEVICE);
}

static VkPipeline plain_compute_pipeline_v3(void) {
    VE_ONCE(VkPipeline, compute_pipeline, "b9730bb6be1a1b6e");
    VE_OK(vkCreateComputePipelines(ve_device(), VK_NULL_HANDLE, 1, (VkComputePipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
        .stage = {
            .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
            .stage = VK_SHADER_STAGE_COMPUTE_BIT,
            .module = plain_compute_shader_v3(),
            .pName = "main",
        },
        .layout = plain_pipeline_layout_v7(),
        .basePipelineIndex = -1,
    }}, NULL, &compute_pipeline));
    return VE_KEEP(compute_pipeline, VE_FOR_DEVICE);
}

static VkPipeline make_compute_pipeline(VkShaderModule compute_shader,
    VkPipelineLayout pipeline_layout) {
    VkPipeline compute_pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateComputePipelines(ve_device(), VK_NULL_HANDLE, 1, (VkComputePipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
        .stage = {
            .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
            .stage = VK_SHADER_STAGE_COMPUTE_BIT,
            .module = compute_shader,
            .pName = "main",
        },
        .layout = pipeline_layout,
        .basePipelineIndex = -1,
    }}, NULL, &compute_pipeline));
    return compute_pipeline;
}

static VkShaderModule plain_vertex_shader_v7(void) {
    VE_ONCE(VkShaderModule, vertex_shader, "42ce2b2f8b0d8936");
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushSize = 24,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    return VE_KEEP(vertex_shader, VE_FOR_DEVICE);
}

static VkShaderModule plain_fragment_shader_v9(void) {
    VE_ONCE(VkShaderModule, fragment_shader, "1c84f94bdb0a07c6");
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushOffset = 24,
        .pushSize = 16,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    return VE_KEEP(fragment_shader, VE_FOR_DEVICE);
}

static VkPipelineLayout plain_pipeline_layout_v11(void) {
    VE_ONCE(VkPipelineLayout, pipeline_layout, "0cc99769c9d058c7");
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 2,
        .pPushConstantRanges = (VkPushConstantRange[]){
            {.stageFlags = VK_SHADER_STAGE_VERTEX_BIT, .size = 24},
            {.stageFlags = VK_SHADER_STAGE_FRAGMENT_BIT, .offset = 24, .size = 16},
        },
    }, NULL, &pipeline_layout));
    return VE_KEEP(pipeline_layout, VE_FOR_DEVICE);
}

static VkPipeline plain_pipeline_v22(void) {
    VE_ONCE(VkPipeline, pipeline, "4c90697d83fb7861");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v7(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v9(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .layout = plain_pipeline_layout_v11(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return VE_KEEP(pipeline, VE_FOR_DEVICE);
}

static VkShaderModule plain_fragment_shader_v10(void) {
    VE_ONCE(VkShaderModule, fragment_shader, "bbe9a745f583c8e8");
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushOffset = 4,
        .pushSize = 32,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    return VE_KEEP(fragment_shader, VE_FOR_DEVICE);
}

static VkPipelineLayout plain_pipeline_layout_v12(void) {
    VE_ONCE(VkPipelineLayout, pipeline_layout, "294a76bf9cd937a9");
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 2,
        .pPushConstantRanges = (VkPushConstantRange[]){
            {.stageFlags = VK_SHADER_STAGE_VERTEX_BIT, .size = 24},
            {.stageFlags = VK_SHADER_STAGE_FRAGMENT_BIT, .offset = 4, .size = 32},
        },
    }, NULL, &pipeline_layout));
    return VE_KEEP(pipeline_layout, VE_FOR_DEVICE);
}

static VkPipeline plain_pipeline_v23(void) {
    VE_ONCE(VkPipeline, pipeline, "7cf111d2c2003761");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v7(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v10(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .layout = plain_pipeline_layout_v12(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return VE_KEEP(pipeline, VE_FOR_DEVICE);
}

static VkPipeline make_pipeline_v6(VkShaderModule fragment_shader,
    VkPipelineLayout pipeline_layout) {
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v7(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = fragment_shader,
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .layout = pipeline_layout,
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return pipeline;
}

static VkPipeline make_pipeline_v7(VkShaderModule vertex_shader, VkPipelineLayout pipeline_layout) {
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = vertex_shader,
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v10(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .layout = pipeline_layout,
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return pipeline;
}

static void begin_command_buffer_v7(void) {
    VkCommandBuffer command_buffer = plain_command_buffer_v3();
    VE_OK(vkBeginCommandBuffer(command_buffer, &(VkCommandBufferBeginInfo){
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO,
        .pInheritanceInfo = &(VkCommandBufferInheritanceInfo){
            .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_INFO,
        },
    }));
}

static void valid_plain(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        12, ve_bytes(12, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdPushConstants-offset-00368 */
static const char rule_1[] =
    "offset % 4 == 0";

static void valid_offset_least_aligned(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 4,
        12, ve_bytes(12, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_offset_half_aligned(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    VkPipelineLayout pipeline_layout = plain_pipeline_layout_v7();
    VE_INVALID_CALL(vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 6,
        12, ve_bytes(12, 15)));
}

static void invalid_offset_unaligned(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    VkPipelineLayout pipeline_layout = plain_pipeline_layout_v7();
    VE_INVALID_CALL(vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 9,
        12, ve_bytes(12, 15)));
}

/* VUID-vkCmdPushConstants-size-00369 */
static const char rule_2[] =
    "size % 4 == 0";

static void invalid_size_half_aligned(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    VkPipelineLayout pipeline_layout = plain_pipeline_layout_v7();
    VE_INVALID_CALL(vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        10, ve_bytes(10, 15)));
}

static void invalid_size_unaligned(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    VkPipelineLayout pipeline_layout = plain_pipeline_layout_v7();
    VE_INVALID_CALL(vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        13, ve_bytes(13, 15)));
}

/* VUID-vkCmdPushConstants-offset-00370 */
static const char rule_3[] =
    "offset < limit(maxPushConstantsSize)";

static void valid_offset_at_maxPushConstantsSize(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushSize = ve_limits()->maxPushConstantsSize,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushSize = ve_limits()->maxPushConstantsSize,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    VE_REQUIRE(ve_remainder(ve_limits()->maxPushConstantsSize, 4) == 0,
        "maxPushConstantsSize % 4 == 0");
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
            .size = ve_limits()->maxPushConstantsSize,
        }},
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        ve_limits()->maxPushConstantsSize, ve_bytes(ve_limits()->maxPushConstantsSize, 14));
    VE_REQUIRE(ve_remainder((VeInt)ve_limits()->maxPushConstantsSize - 4, 4) == 0,
        "(maxPushConstantsSize - 4) % 4 == 0");
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT,
        (uint32_t)((VeInt)ve_limits()->maxPushConstantsSize - 4), 4, ve_bytes(4, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_offset_inside_maxPushConstantsSize(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushSize = ve_limits()->maxPushConstantsSize,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushSize = ve_limits()->maxPushConstantsSize,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    VE_REQUIRE(ve_remainder(ve_limits()->maxPushConstantsSize, 4) == 0,
        "maxPushConstantsSize % 4 == 0");
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
            .size = ve_limits()->maxPushConstantsSize,
        }},
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        ve_limits()->maxPushConstantsSize, ve_bytes(ve_limits()->maxPushConstantsSize, 14));
    VE_REQUIRE(ve_remainder((VeInt)ve_limits()->maxPushConstantsSize - 8, 4) == 0,
        "(maxPushConstantsSize - 8) % 4 == 0");
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT,
        (uint32_t)((VeInt)ve_limits()->maxPushConstantsSize - 8), 8, ve_bytes(8, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_offset_past_maxPushConstantsSize(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    VE_REQUIRE(ve_remainder(ve_limits()->maxPushConstantsSize, 4) == 0,
        "maxPushConstantsSize % 4 == 0");
    VkPipelineLayout pipeline_layout = plain_pipeline_layout_v7();
    VE_INVALID_CALL(vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT,
        ve_limits()->maxPushConstantsSize, 12, ve_bytes(12, 15)));
}

/* VUID-vkCmdPushConstants-size-00371 */
static const char rule_4[] =
    "size <= limit(maxPushConstantsSize) - offset";

static void valid_size_at_maxPushConstantsSize(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushSize = ve_limits()->maxPushConstantsSize,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushSize = ve_limits()->maxPushConstantsSize,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    VE_REQUIRE(ve_remainder(ve_limits()->maxPushConstantsSize, 4) == 0,
        "maxPushConstantsSize % 4 == 0");
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
            .size = ve_limits()->maxPushConstantsSize,
        }},
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        ve_limits()->maxPushConstantsSize, ve_bytes(ve_limits()->maxPushConstantsSize, 14));
    VE_REQUIRE(ve_remainder((VeInt)ve_limits()->maxPushConstantsSize - 8, 4) == 0,
        "(maxPushConstantsSize - 8) % 4 == 0");
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        (uint32_t)((VeInt)ve_limits()->maxPushConstantsSize - 8),
        ve_bytes((VeInt)ve_limits()->maxPushConstantsSize - 8, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_size_inside_maxPushConstantsSize(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushSize = (uint32_t)((VeInt)ve_limits()->maxPushConstantsSize - 4),
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushSize = (uint32_t)((VeInt)ve_limits()->maxPushConstantsSize - 4),
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    VE_REQUIRE(ve_remainder((VeInt)ve_limits()->maxPushConstantsSize - 4, 4) == 0,
        "(maxPushConstantsSize - 4) % 4 == 0");
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
            .size = (uint32_t)((VeInt)ve_limits()->maxPushConstantsSize - 4),
        }},
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        (uint32_t)((VeInt)ve_limits()->maxPushConstantsSize - 4),
        ve_bytes((VeInt)ve_limits()->maxPushConstantsSize - 4, 14));
    VE_REQUIRE(ve_remainder((VeInt)ve_limits()->maxPushConstantsSize - 12, 4) == 0,
        "(maxPushConstantsSize - 12) % 4 == 0");
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        (uint32_t)((VeInt)ve_limits()->maxPushConstantsSize - 12),
        ve_bytes((VeInt)ve_limits()->maxPushConstantsSize - 12, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_size_past_maxPushConstantsSize(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    VE_REQUIRE(ve_remainder((VeInt)ve_limits()->maxPushConstantsSize - 8, 4) == 0,
        "(maxPushConstantsSize - 8) % 4 == 0");
    VkPipelineLayout pipeline_layout = plain_pipeline_layout_v7();
    VE_INVALID_CALL(vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT,
        (uint32_t)((VeInt)ve_limits()->maxPushConstantsSize - 8), 12, ve_bytes(12, 15)));
}

static void valid_offset_reaches_maxPushConstantsSize(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushSize = ve_limits()->maxPushConstantsSize,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushSize = ve_limits()->maxPushConstantsSize,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    VE_REQUIRE(ve_remainder(ve_limits()->maxPushConstantsSize, 4) == 0,
        "maxPushConstantsSize % 4 == 0");
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
            .size = ve_limits()->maxPushConstantsSize,
        }},
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        ve_limits()->maxPushConstantsSize, ve_bytes(ve_limits()->maxPushConstantsSize, 14));
    VE_REQUIRE(ve_remainder((VeInt)ve_limits()->maxPushConstantsSize - 12, 4) == 0,
        "(maxPushConstantsSize - 12) % 4 == 0");
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT,
        (uint32_t)((VeInt)ve_limits()->maxPushConstantsSize - 12), 12, ve_bytes(12, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_size_end_past_8_bits(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushSize = 260,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushSize = 260,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    VE_REQUIRE(ve_limits()->maxPushConstantsSize >= 260, "maxPushConstantsSize >= 260");
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
            .size = 260,
        }},
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        260, ve_bytes(260, 14));
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        252, ve_bytes(252, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_size_end_past_10_bits(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushSize = 1028,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushSize = 1028,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    VE_REQUIRE(ve_limits()->maxPushConstantsSize >= 1028, "maxPushConstantsSize >= 1028");
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
            .size = 1028,
        }},
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        1028, ve_bytes(1028, 14));
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        1020, ve_bytes(1020, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdPushConstants-offset-01795 */
static const char rule_5[] =
    "all i in offset..offset + size: all j in bits(stageFlags): any k in "
    "0..created(layout).pushConstantRangeCount: "
    "created(layout).pPushConstantRanges[k].offset <= i && i < "
    "created(layout).pPushConstantRanges[k].offset + "
    "created(layout).pPushConstantRanges[k].size && "
    "created(layout).pPushConstantRanges[k].stageFlags & j != 0";

static void valid_offset_at_pipeline_layout_offset(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushOffset = 8,
        .pushSize = 32,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushOffset = 8,
        .pushSize = 32,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
            .offset = 8,
            .size = 32,
        }},
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        32, ve_bytes(32, 14));
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        12, ve_bytes(12, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_offset_inside_pipeline_layout_offset(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushOffset = 4,
        .pushSize = 32,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushOffset = 4,
        .pushSize = 32,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
            .offset = 4,
            .size = 32,
        }},
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 4,
        32, ve_bytes(32, 14));
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        12, ve_bytes(12, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_offset_past_pipeline_layout_offset(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushOffset = 12,
        .pushSize = 32,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushOffset = 12,
        .pushSize = 32,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
            .offset = 12,
            .size = 32,
        }},
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT,
        12, 32, ve_bytes(32, 14));
    VE_INVALID_CALL(vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        12, ve_bytes(12, 15)));
}

static void valid_offset_reaches_pipeline_layout_offset(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        12, ve_bytes(12, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_offset_at_pipeline_layout_offset_last(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushOffset = 8,
        .pushSize = 32,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushOffset = 8,
        .pushSize = 32,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
            .offset = 8,
            .size = 32,
        }},
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        32, ve_bytes(32, 14));
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        4, ve_bytes(4, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_offset_at_pipeline_layout_size(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushSize = 12,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushSize = 12,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
            .size = 12,
        }},
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        12, ve_bytes(12, 14));
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        4, ve_bytes(4, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_offset_inside_pipeline_layout_size(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushSize = 16,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushSize = 16,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
            .size = 16,
        }},
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        16, ve_bytes(16, 14));
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        8, ve_bytes(8, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_offset_reaches_pipeline_layout_size(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT,
        28, 4, ve_bytes(4, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_offset_at_pipeline_layout_size_last(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushSize = 20,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushSize = 20,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
            .size = 20,
        }},
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        20, ve_bytes(20, 14));
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        12, ve_bytes(12, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdPushConstants-offset-01796 */
static const char rule_6[] =
    "all i in offset..offset + size: all j in "
    "0..created(layout).pushConstantRangeCount: "
    "created(layout).pPushConstantRanges[j].offset <= i && i < "
    "created(layout).pPushConstantRanges[j].offset + "
    "created(layout).pPushConstantRanges[j].size -> stageFlags & "
    "created(layout).pPushConstantRanges[j].stageFlags == "
    "created(layout).pPushConstantRanges[j].stageFlags";

static void invalid_stageFlags_without_pipeline_layout_stageFlags(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT |
                VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT | VK_SHADER_STAGE_GEOMETRY_BIT |
                VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT,
            .size = 32,
        }},
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v5(pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT |
            VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT | VK_SHADER_STAGE_GEOMETRY_BIT |
            VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT,
        0, 32, ve_bytes(32, 14));
    VE_INVALID_CALL(vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        12, ve_bytes(12, 15)));
}

static void invalid_offset_past_pipeline_layout_offset_d6d3(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushOffset = 8,
        .pushSize = 8,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushOffset = 8,
        .pushSize = 8,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT |
                VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT | VK_SHADER_STAGE_GEOMETRY_BIT |
                VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT,
            .offset = 8,
            .size = 8,
        }},
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT |
            VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT | VK_SHADER_STAGE_GEOMETRY_BIT |
            VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT,
        8, 8, ve_bytes(8, 14));
    VE_INVALID_CALL(vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        12, ve_bytes(12, 15)));
}

static void invalid_offset_past_pipeline_layout_size(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushSize = 12,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushSize = 12,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT |
                VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT | VK_SHADER_STAGE_GEOMETRY_BIT |
                VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT,
            .size = 12,
        }},
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT |
            VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT | VK_SHADER_STAGE_GEOMETRY_BIT |
            VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT,
        0, 12, ve_bytes(12, 14));
    VE_INVALID_CALL(vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        12, ve_bytes(12, 15)));
}

/* VUID-vkCmdPushConstants-commandBuffer-cmdpool */
static const char rule_7[] =
    "pool_queue_flags(created(commandBuffer).commandPool) & VK_QUEUE_GRAPHICS_BIT != "
    "0 || pool_queue_flags(created(commandBuffer).commandPool) & "
    "VK_QUEUE_COMPUTE_BIT != 0";

static void valid_queue_kind_with_GRAPHICS_BIT(void) {
    VE_REQUIRE(
        (VeInt)ve_queue_family(VK_QUEUE_GRAPHICS_BIT,
            VK_QUEUE_COMPUTE_BIT) < (VeInt)ve_queue_family_count(),
        "queue_family(VK_QUEUE_GRAPHICS_BIT, VK_QUEUE_COMPUTE_BIT) < queue_family_count");
    VkCommandPool command_pool = VK_NULL_HANDLE;
    VE_OK(vkCreateCommandPool(ve_device(), &(VkCommandPoolCreateInfo){
        .sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
        .queueFamilyIndex = ve_queue_family(VK_QUEUE_GRAPHICS_BIT, VK_QUEUE_COMPUTE_BIT),
    }, NULL, &command_pool));
    VkCommandBuffer command_buffer = make_command_buffer(command_pool);
    begin_command_buffer_v2(command_buffer);
    begin_render_pass_v2(command_buffer);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        12, ve_bytes(12, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_queue_kind_without_GRAPHICS_BIT(void) {
    VE_REQUIRE(
        (VeInt)ve_queue_family(VK_QUEUE_TRANSFER_BIT, VK_QUEUE_GRAPHICS_BIT |
            VK_QUEUE_COMPUTE_BIT) < (VeInt)ve_queue_family_count(),
        "queue_family(VK_QUEUE_TRANSFER_BIT, 3) < queue_family_count");
    VkCommandPool command_pool = VK_NULL_HANDLE;
    VE_OK(vkCreateCommandPool(ve_device(), &(VkCommandPoolCreateInfo){
        .sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
        .queueFamilyIndex = ve_queue_family(VK_QUEUE_TRANSFER_BIT, VK_QUEUE_GRAPHICS_BIT |
            VK_QUEUE_COMPUTE_BIT),
    }, NULL, &command_pool));
    VkCommandBuffer command_buffer = make_command_buffer(command_pool);
    begin_command_buffer_v2(command_buffer);
    VkPipelineLayout pipeline_layout = plain_pipeline_layout_v7();
    VE_INVALID_CALL(vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        12, ve_bytes(12, 15)));
}

/* VUID-vkCmdPushConstants-commandBuffer-recording */
static const char rule_8[] =
    "recording(commandBuffer)";

static void invalid_not_recording(void) {
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkPipelineLayout pipeline_layout = plain_pipeline_layout_v7();
    VE_INVALID_CALL(vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        12, ve_bytes(12, 15)));
}

/* VUID-vkCmdPushConstants-commonparent */
static const char rule_9[] =
    "parent(commandBuffer, VkDevice) == parent(layout, VkDevice)";

static void invalid_other_parent(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_other_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
            .size = 32,
        }},
    }, NULL, &pipeline_layout));
    VE_INVALID_CALL(vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        12, ve_bytes(12, 15)));
}

/* VUID-vkCmdPushConstants-layout-parameter */
static const char rule_10[] =
    "valid(layout)";

static void invalid_layout_bad(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    VE_INVALID_CALL(vkCmdPushConstants(command_buffer, VE_BAD_HANDLE(VkPipelineLayout),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        12, ve_bytes(12, 15)));
}

/* VUID-vkCmdPushConstants-pValues-parameter */
static const char rule_11[] =
    "valid(pValues)";

static void invalid_pValues_bad(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    VkPipelineLayout pipeline_layout = plain_pipeline_layout_v7();
    VE_INVALID_CALL(vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        12, NULL));
}

/* VUID-vkCmdPushConstants-size-arraylength */
static const char rule_12[] =
    "size > 0";

static void valid_size_at_minimum(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        4, ve_bytes(4, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_size_inside_minimum(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        8, ve_bytes(8, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_size_past_minimum(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    VkPipelineLayout pipeline_layout = plain_pipeline_layout_v7();
    VE_INVALID_CALL(vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        0, ve_bytes(0, 15)));
}

/* VUID-vkCmdPushConstants-stageFlags-parameter */
static const char rule_13[] =
    "known(stageFlags)";

static void invalid_stageFlags_bad(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    VkPipelineLayout pipeline_layout = plain_pipeline_layout_v7();
    VE_INVALID_CALL(vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT |
            0x40000000u,
        8, 12, ve_bytes(12, 15)));
}

/* VUID-vkCmdPushConstants-stageFlags-requiredbitmask */
static const char rule_14[] =
    "stageFlags != 0";

static void invalid_stageFlags_is_0(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushSize = 8,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushSize = 8,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
            .size = 8,
        }},
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        8, ve_bytes(8, 14));
    VE_INVALID_CALL(vkCmdPushConstants(command_buffer, pipeline_layout, 0, 8, 12, ve_bytes(12,
        15)));
}

static void valid_whole_range(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushSize = ve_limits()->maxPushConstantsSize,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushSize = ve_limits()->maxPushConstantsSize,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    VE_REQUIRE(ve_remainder(ve_limits()->maxPushConstantsSize, 4) == 0,
        "maxPushConstantsSize % 4 == 0");
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
            .size = ve_limits()->maxPushConstantsSize,
        }},
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        ve_limits()->maxPushConstantsSize, ve_bytes(ve_limits()->maxPushConstantsSize, 14));
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        ve_limits()->maxPushConstantsSize, ve_bytes(ve_limits()->maxPushConstantsSize, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_stageFlags_with_TESSELLATION_CONTROL_BIT(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT |
                VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT | VK_SHADER_STAGE_GEOMETRY_BIT |
                VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT,
            .size = 32,
        }},
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v5(pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT |
            VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT | VK_SHADER_STAGE_GEOMETRY_BIT |
            VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT,
        0, 32, ve_bytes(32, 14));
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT |
            VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT | VK_SHADER_STAGE_GEOMETRY_BIT |
            VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT,
        8, 12, ve_bytes(12, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_offset_past_8_bits(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushSize = 272,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushSize = 272,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    VE_REQUIRE(ve_limits()->maxPushConstantsSize >= 272, "maxPushConstantsSize >= 272");
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
            .size = 272,
        }},
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        272, ve_bytes(272, 14));
    VE_REQUIRE(ve_limits()->maxPushConstantsSize > 260, "maxPushConstantsSize > 260");
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT,
        260, 12, ve_bytes(12, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_offset_past_10_bits(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushSize = 1040,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushSize = 1040,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    VE_REQUIRE(ve_limits()->maxPushConstantsSize >= 1040, "maxPushConstantsSize >= 1040");
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
            .size = 1040,
        }},
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        1040, ve_bytes(1040, 14));
    VE_REQUIRE(ve_limits()->maxPushConstantsSize > 1028, "maxPushConstantsSize > 1028");
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT,
        1028, 12, ve_bytes(12, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_size_past_8_bits(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushSize = 268,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushSize = 268,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    VE_REQUIRE(ve_limits()->maxPushConstantsSize >= 268, "maxPushConstantsSize >= 268");
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
            .size = 268,
        }},
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        268, ve_bytes(268, 14));
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        260, ve_bytes(260, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_size_past_10_bits(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushSize = 1036,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushSize = 1036,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    VE_REQUIRE(ve_limits()->maxPushConstantsSize >= 1036, "maxPushConstantsSize >= 1036");
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
            .size = 1036,
        }},
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        1036, ve_bytes(1036, 14));
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        1028, ve_bytes(1028, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_2(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        16, ve_bytes(16, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_5(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT,
        16, 16, ve_bytes(16, 15));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_compute(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE, plain_compute_pipeline_v3());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 7));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        12, ve_bytes(12, 8));
    vkCmdDispatch(command_buffer, 4, 3, 2);
}

static void valid_compute_last_word(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule compute_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_COMPUTE_BIT,
        .tag = 3,
        .pushSize = ve_limits()->maxPushConstantsSize,
        .codeSize = sizeof compute_push_code,
        .pCode = compute_push_code,
    }, &compute_shader);
    VE_REQUIRE(ve_remainder(ve_limits()->maxPushConstantsSize, 4) == 0,
        "maxPushConstantsSize % 4 == 0");
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
            .size = ve_limits()->maxPushConstantsSize,
        }},
    }, NULL, &pipeline_layout));
    VkPipeline compute_pipeline = make_compute_pipeline(compute_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE, compute_pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        ve_limits()->maxPushConstantsSize, ve_bytes(ve_limits()->maxPushConstantsSize, 7));
    VE_REQUIRE(ve_remainder((VeInt)ve_limits()->maxPushConstantsSize - 4, 4) == 0,
        "(maxPushConstantsSize - 4) % 4 == 0");
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT,
        (uint32_t)((VeInt)ve_limits()->maxPushConstantsSize - 4), 4, ve_bytes(4, 8));
    vkCmdDispatch(command_buffer, 4, 3, 2);
}

static void valid_compute_whole(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE, plain_compute_pipeline_v3());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 7));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        12, ve_bytes(12, 8));
    vkCmdDispatch(command_buffer, 4, 3, 2);
}

static void valid_compute_mixed_1(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE, plain_compute_pipeline_v3());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 7));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT,
        16, 16, ve_bytes(16, 8));
    vkCmdDispatch(command_buffer, 4, 3, 2);
}

static void valid_before_bind(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 4));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        12, ve_bytes(12, 5));
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_before_bind_whole(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 4));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        12, ve_bytes(12, 5));
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_before_bind_mixed_3(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 4));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT,
        16, 16, ve_bytes(16, 5));
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_before_bind_mixed_6(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 4));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        16, ve_bytes(16, 5));
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_between_draws(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    vkCmdDraw(command_buffer, 3, 2, 20, 1);
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        12, ve_bytes(12, 16));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_between_draws_whole(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    vkCmdDraw(command_buffer, 3, 2, 20, 1);
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        12, ve_bytes(12, 16));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_between_draws_mixed_1(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    vkCmdDraw(command_buffer, 3, 2, 20, 1);
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT,
        16, 16, ve_bytes(16, 16));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_between_draws_mixed_4(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    vkCmdDraw(command_buffer, 3, 2, 20, 1);
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 16));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_compatible_layout(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    vkCmdPushConstants(command_buffer, plain_twin_push_layout(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        12, ve_bytes(12, 17));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_compatible_layout_whole(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    vkCmdPushConstants(command_buffer, plain_twin_push_layout(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        12, ve_bytes(12, 17));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_compatible_layout_mixed_1(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    vkCmdPushConstants(command_buffer, plain_twin_push_layout(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT,
        16, 16, ve_bytes(16, 17));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_compatible_layout_mixed_5(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    vkCmdPushConstants(command_buffer, plain_twin_push_layout(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 17));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_two_ranges(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v22());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v11(), VK_SHADER_STAGE_VERTEX_BIT, 0,
        24,
        ve_bytes(24, 14));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v11(), VK_SHADER_STAGE_FRAGMENT_BIT,
        24,
        16, ve_bytes(16, 15));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v11(), VK_SHADER_STAGE_VERTEX_BIT, 8,
        12,
        ve_bytes(12, 16));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdPushConstants-offset-01796 */
static void valid_two_ranges_stageFlags_with_FRAGMENT_BIT_last(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushSize = 8,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushOffset = 8,
        .pushSize = 16,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 2,
        .pPushConstantRanges = (VkPushConstantRange[]){
            {.stageFlags = VK_SHADER_STAGE_VERTEX_BIT, .size = 8},
            {.stageFlags = VK_SHADER_STAGE_FRAGMENT_BIT, .offset = 8, .size = 16},
        },
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout, VK_SHADER_STAGE_VERTEX_BIT, 0, 8,
        ve_bytes(8, 14));
    vkCmdPushConstants(command_buffer, pipeline_layout, VK_SHADER_STAGE_FRAGMENT_BIT, 8, 16,
        ve_bytes(16, 15));
    vkCmdPushConstants(command_buffer, pipeline_layout, VK_SHADER_STAGE_FRAGMENT_BIT, 8, 12,
        ve_bytes(12, 16));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_two_ranges_end_of_first(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushSize = 20,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushOffset = 20,
        .pushSize = 16,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 2,
        .pPushConstantRanges = (VkPushConstantRange[]){
            {.stageFlags = VK_SHADER_STAGE_VERTEX_BIT, .size = 20},
            {.stageFlags = VK_SHADER_STAGE_FRAGMENT_BIT, .offset = 20, .size = 16},
        },
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout, VK_SHADER_STAGE_VERTEX_BIT, 0, 20,
        ve_bytes(20, 14));
    vkCmdPushConstants(command_buffer, pipeline_layout, VK_SHADER_STAGE_FRAGMENT_BIT, 20, 16,
        ve_bytes(16, 15));
    vkCmdPushConstants(command_buffer, pipeline_layout, VK_SHADER_STAGE_VERTEX_BIT, 8, 12,
        ve_bytes(12, 16));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_two_ranges_whole(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v22());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v11(), VK_SHADER_STAGE_VERTEX_BIT, 0,
        24,
        ve_bytes(24, 14));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v11(), VK_SHADER_STAGE_FRAGMENT_BIT,
        24,
        16, ve_bytes(16, 15));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v11(), VK_SHADER_STAGE_VERTEX_BIT, 0,
        12,
        ve_bytes(12, 16));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_two_ranges_mixed_6(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v22());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v11(), VK_SHADER_STAGE_VERTEX_BIT, 0,
        24,
        ve_bytes(24, 14));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v11(), VK_SHADER_STAGE_FRAGMENT_BIT,
        24,
        16, ve_bytes(16, 15));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v11(), VK_SHADER_STAGE_VERTEX_BIT, 0,
        16,
        ve_bytes(16, 16));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_overlap(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v23());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v12(), VK_SHADER_STAGE_VERTEX_BIT, 0,
        4,
        ve_bytes(4, 14));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v12(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT, 4, 20, ve_bytes(20, 15));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v12(), VK_SHADER_STAGE_FRAGMENT_BIT,
        24,
        12, ve_bytes(12, 16));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v12(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT, 8, 12, ve_bytes(12, 17));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdPushConstants-offset-01796 */
static void invalid_overlap_stageFlags_without_FRAGMENT_BIT_last(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v23());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v12(), VK_SHADER_STAGE_VERTEX_BIT, 0,
        4,
        ve_bytes(4, 14));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v12(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT, 4, 20, ve_bytes(20, 15));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v12(), VK_SHADER_STAGE_FRAGMENT_BIT,
        24,
        12, ve_bytes(12, 16));
    VkPipelineLayout pipeline_layout = plain_pipeline_layout_v12();
    VE_INVALID_CALL(vkCmdPushConstants(command_buffer, pipeline_layout, VK_SHADER_STAGE_VERTEX_BIT,
        8, 12, ve_bytes(12, 17)));
}

static void valid_overlap_whole_overlap(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushSize = 20,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushOffset = 8,
        .pushSize = 32,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 2,
        .pPushConstantRanges = (VkPushConstantRange[]){
            {.stageFlags = VK_SHADER_STAGE_VERTEX_BIT, .size = 20},
            {.stageFlags = VK_SHADER_STAGE_FRAGMENT_BIT, .offset = 8, .size = 32},
        },
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout, VK_SHADER_STAGE_VERTEX_BIT, 0, 8,
        ve_bytes(8, 14));
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT, 8, 12, ve_bytes(12, 15));
    vkCmdPushConstants(command_buffer, pipeline_layout, VK_SHADER_STAGE_FRAGMENT_BIT, 20, 20,
        ve_bytes(20, 16));
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT, 8, 12, ve_bytes(12, 17));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_overlap_before_overlap(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushOffset = 20,
        .pushSize = 32,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 2,
        .pPushConstantRanges = (VkPushConstantRange[]){
            {.stageFlags = VK_SHADER_STAGE_VERTEX_BIT, .size = 24},
            {.stageFlags = VK_SHADER_STAGE_FRAGMENT_BIT, .offset = 20, .size = 32},
        },
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v6(fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout, VK_SHADER_STAGE_VERTEX_BIT, 0, 20,
        ve_bytes(20, 14));
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT, 20, 4, ve_bytes(4, 15));
    vkCmdPushConstants(command_buffer, pipeline_layout, VK_SHADER_STAGE_FRAGMENT_BIT, 24, 28,
        ve_bytes(28, 16));
    vkCmdPushConstants(command_buffer, pipeline_layout, VK_SHADER_STAGE_VERTEX_BIT, 8, 12,
        ve_bytes(12, 17));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_overlap_after_overlap(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushSize = 8,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 2,
        .pPushConstantRanges = (VkPushConstantRange[]){
            {.stageFlags = VK_SHADER_STAGE_VERTEX_BIT, .size = 8},
            {.stageFlags = VK_SHADER_STAGE_FRAGMENT_BIT, .offset = 4, .size = 32},
        },
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = make_pipeline_v7(vertex_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(command_buffer, pipeline_layout, VK_SHADER_STAGE_VERTEX_BIT, 0, 4,
        ve_bytes(4, 14));
    vkCmdPushConstants(command_buffer, pipeline_layout,
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT, 4, 4, ve_bytes(4, 15));
    vkCmdPushConstants(command_buffer, pipeline_layout, VK_SHADER_STAGE_FRAGMENT_BIT, 8, 28,
        ve_bytes(28, 16));
    vkCmdPushConstants(command_buffer, pipeline_layout, VK_SHADER_STAGE_FRAGMENT_BIT, 8, 12,
        ve_bytes(12, 17));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_handed_over(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    veHandOver(command_buffer);
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        12, ve_bytes(12, 16));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_handed_over_whole(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    veHandOver(command_buffer);
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        12, ve_bytes(12, 16));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_handed_over_mixed_3(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    veHandOver(command_buffer);
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT,
        16, 16, ve_bytes(16, 16));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_handed_over_mixed_5(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    veHandOver(command_buffer);
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        16, ve_bytes(16, 16));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_two_pools(void) {
    begin_command_buffer_v3();
    begin_render_pass_v4();
    VkCommandBuffer second_commands = plain_second_commands();
    vkCmdBindPipeline(second_commands, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    begin_command_buffer_v4();
    begin_render_pass_v5();
    VkCommandBuffer command_buffer = plain_command_buffer_v2();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 23));
    vkCmdPushConstants(second_commands, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 24));
    veRecordBeside(command_buffer, second_commands);
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        12, ve_bytes(12, 26));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdDraw(second_commands, 3, 2, 20, 1);
    vkCmdEndRenderPass(command_buffer);
    vkCmdEndRenderPass(second_commands);
}

static void valid_two_pools_whole(void) {
    begin_command_buffer_v3();
    begin_render_pass_v4();
    VkCommandBuffer second_commands = plain_second_commands();
    vkCmdBindPipeline(second_commands, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    begin_command_buffer_v4();
    begin_render_pass_v5();
    VkCommandBuffer command_buffer = plain_command_buffer_v2();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 23));
    vkCmdPushConstants(second_commands, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 24));
    veRecordBeside(command_buffer, second_commands);
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        12, ve_bytes(12, 26));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdDraw(second_commands, 3, 2, 20, 1);
    vkCmdEndRenderPass(command_buffer);
    vkCmdEndRenderPass(second_commands);
}

static void valid_two_pools_mixed_3(void) {
    begin_command_buffer_v3();
    begin_render_pass_v4();
    VkCommandBuffer second_commands = plain_second_commands();
    vkCmdBindPipeline(second_commands, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    begin_command_buffer_v4();
    begin_render_pass_v5();
    VkCommandBuffer command_buffer = plain_command_buffer_v2();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 23));
    vkCmdPushConstants(second_commands, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 24));
    veRecordBeside(command_buffer, second_commands);
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        16, ve_bytes(16, 26));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdDraw(second_commands, 3, 2, 20, 1);
    vkCmdEndRenderPass(command_buffer);
    vkCmdEndRenderPass(second_commands);
}

static void valid_secondary(void) {
    begin_command_buffer_v5();
    begin_render_pass_v6();
    begin_command_buffer_v6();
    VkCommandBuffer command_buffer = plain_command_buffer_v3();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 16));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        12, ve_bytes(12, 17));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    VE_OK(vkEndCommandBuffer(command_buffer));
    VkCommandBuffer primary_commands = plain_primary_commands();
    vkCmdExecuteCommands(primary_commands, 1, (VkCommandBuffer[]){command_buffer});
    vkCmdEndRenderPass(primary_commands);
}

static void valid_compute_secondary_compute(void) {
    begin_command_buffer_v5();
    begin_command_buffer_v7();
    VkCommandBuffer command_buffer = plain_command_buffer_v3();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE, plain_compute_pipeline_v3());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 9));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        12, ve_bytes(12, 10));
    vkCmdDispatch(command_buffer, 4, 3, 2);
    VE_OK(vkEndCommandBuffer(command_buffer));
    VkCommandBuffer primary_commands = plain_primary_commands();
    vkCmdExecuteCommands(primary_commands, 1, (VkCommandBuffer[]){command_buffer});
}

static void valid_again_but_for_offset(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 4,
        12, ve_bytes(12, 15));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        12, ve_bytes(12, 16));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_again_but_for_size(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 14));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        8, ve_bytes(8, 15));
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 8,
        12, ve_bytes(12, 16));
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

#define VE_COMMAND "vkCmdPushConstants"
static const VeCase cases[] = {
    {VE_VALID_CASE(plain), .features = "probes",
     .rules = "VUID-vkCmdPushConstants-size-00369 VUID-vkCmdPushConstants-offset-01795 "
        "VUID-vkCmdPushConstants-offset-01796 "
        "VUID-vkCmdPushConstants-commandBuffer-parameter "
        "VUID-vkCmdPushConstants-commandBuffer-recording "
        "VUID-vkCmdPushConstants-commonparent "
        "VUID-vkCmdPushConstants-layout-parameter "
        "VUID-vkCmdPushConstants-pValues-parameter "
        "VUID-vkCmdPushConstants-stageFlags-parameter "
        "VUID-vkCmdPushConstants-stageFlags-requiredbitmask "
        "VUID-vkCmdPushConstants-videocoding",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=8 "
        "size=12"},
    {VE_VALID_CASE(offset_least_aligned), .formula = rule_1, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-offset-00368",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=4 "
        "size=12"},
    {VE_INVALID_CASE(offset_half_aligned), .formula = rule_1, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-offset-00368",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=6 "
        "size=12"},
    {VE_INVALID_CASE(offset_unaligned), .formula = rule_1, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-offset-00368",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=9 "
        "size=12"},
    {VE_INVALID_CASE(size_half_aligned), .formula = rule_2, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-size-00369",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=8 "
        "size=10"},
    {VE_INVALID_CASE(size_unaligned), .formula = rule_2, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-size-00369",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=8 "
        "size=13"},
    {VE_VALID_CASE(offset_at_maxPushConstantsSize), .formula = rule_3, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-offset-00370",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].size=maxPushConstantsSize "
        "stageFlags=49 offset=maxPushConstantsSize - 4 size=4"},
    {VE_VALID_CASE(offset_inside_maxPushConstantsSize), .formula = rule_3, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-offset-00370",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].size=maxPushConstantsSize "
        "stageFlags=49 offset=maxPushConstantsSize - 8 size=8"},
    {VE_INVALID_CASE(offset_past_maxPushConstantsSize), .formula = rule_3, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-offset-00370",
     .also = "VUID-vkCmdPushConstants-size-00371 VUID-vkCmdPushConstants-offset-01795",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 "
        "offset=maxPushConstantsSize size=12"},
    {VE_VALID_CASE(size_at_maxPushConstantsSize), .formula = rule_4, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-size-00371",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].size=maxPushConstantsSize "
        "stageFlags=49 offset=8 size=maxPushConstantsSize - 8"},
    {VE_VALID_CASE(size_inside_maxPushConstantsSize), .formula = rule_4, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-size-00371",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].size=maxPushConstantsSize - 4 "
        "stageFlags=49 offset=8 size=maxPushConstantsSize - 12"},
    {VE_INVALID_CASE(size_past_maxPushConstantsSize), .formula = rule_4, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-size-00371",
     .also = "VUID-vkCmdPushConstants-offset-01795",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 "
        "offset=maxPushConstantsSize - 8 size=12"},
    {VE_VALID_CASE(offset_reaches_maxPushConstantsSize), .formula = rule_4, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-size-00371",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].size=maxPushConstantsSize "
        "stageFlags=49 offset=maxPushConstantsSize - 12 size=12"},
    {VE_VALID_CASE(size_end_past_8_bits), .formula = rule_4, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-size-00371",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].size=260 stageFlags=49 offset=8 "
        "size=252"},
    {VE_VALID_CASE(size_end_past_10_bits), .formula = rule_4, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-size-00371",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].size=1028 stageFlags=49 offset=8 "
        "size=1020"},
    {VE_VALID_CASE(offset_at_pipeline_layout_offset), .formula = rule_5, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-offset-01795 VUID-vkCmdPushConstants-offset-01796",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].stageFlags=49 "
        "created(layout).pPushConstantRanges[0].offset=8 "
        "created(layout).pPushConstantRanges[0].size=32 stageFlags=49 offset=8 "
        "size=12"},
    {VE_VALID_CASE(offset_inside_pipeline_layout_offset), .formula = rule_5,
     .features = "probes", .rules = "VUID-vkCmdPushConstants-offset-01795",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].stageFlags=49 "
        "created(layout).pPushConstantRanges[0].offset=4 "
        "created(layout).pPushConstantRanges[0].size=32 stageFlags=49 offset=8 "
        "size=12"},
    {VE_INVALID_CASE(offset_past_pipeline_layout_offset), .formula = rule_5,
     .features = "probes", .rules = "VUID-vkCmdPushConstants-offset-01795",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].stageFlags=49 "
        "created(layout).pPushConstantRanges[0].offset=12 "
        "created(layout).pPushConstantRanges[0].size=32 stageFlags=49 offset=8 "
        "size=12"},
    {VE_VALID_CASE(offset_reaches_pipeline_layout_offset), .formula = rule_5,
     .features = "probes",
     .rules = "VUID-vkCmdPushConstants-offset-01795 VUID-vkCmdPushConstants-offset-00368 "
        "VUID-vkCmdPushConstants-offset-00370 VUID-vkCmdPushConstants-size-00371 "
        "VUID-vkCmdPushConstants-offset-01796",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].stageFlags=49 "
        "created(layout).pPushConstantRanges[0].offset=0 "
        "created(layout).pPushConstantRanges[0].size=32 stageFlags=49 offset=0 "
        "size=12"},
    {VE_VALID_CASE(offset_at_pipeline_layout_offset_last), .formula = rule_5,
     .features = "probes", .rules = "VUID-vkCmdPushConstants-offset-01795",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].stageFlags=49 "
        "created(layout).pPushConstantRanges[0].offset=8 "
        "created(layout).pPushConstantRanges[0].size=32 stageFlags=49 offset=8 "
        "size=4"},
    {VE_VALID_CASE(offset_at_pipeline_layout_size), .formula = rule_5, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-offset-01795 VUID-vkCmdPushConstants-offset-01796",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].stageFlags=49 "
        "created(layout).pPushConstantRanges[0].offset=0 "
        "created(layout).pPushConstantRanges[0].size=12 stageFlags=49 offset=8 "
        "size=4"},
    {VE_VALID_CASE(offset_inside_pipeline_layout_size), .formula = rule_5, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-offset-01795",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].stageFlags=49 "
        "created(layout).pPushConstantRanges[0].offset=0 "
        "created(layout).pPushConstantRanges[0].size=16 stageFlags=49 offset=8 "
        "size=8"},
    {VE_VALID_CASE(offset_reaches_pipeline_layout_size), .formula = rule_5, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-offset-01795",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].stageFlags=49 "
        "created(layout).pPushConstantRanges[0].offset=0 "
        "created(layout).pPushConstantRanges[0].size=32 stageFlags=49 offset=28 "
        "size=4"},
    {VE_VALID_CASE(offset_at_pipeline_layout_size_last), .formula = rule_5, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-offset-01795",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].stageFlags=49 "
        "created(layout).pPushConstantRanges[0].offset=0 "
        "created(layout).pPushConstantRanges[0].size=20 stageFlags=49 offset=8 "
        "size=12"},
    {VE_INVALID_CASE(stageFlags_without_pipeline_layout_stageFlags), .formula = rule_6,
     .features = "probes", .rules = "VUID-vkCmdPushConstants-offset-01796",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].stageFlags=63 "
        "created(layout).pPushConstantRanges[0].offset=0 "
        "created(layout).pPushConstantRanges[0].size=32 stageFlags=49 offset=8 "
        "size=12"},
    {VE_INVALID_CASE(offset_past_pipeline_layout_offset_d6d3), .formula = rule_6,
     .features = "probes", .rules = "VUID-vkCmdPushConstants-offset-01796",
     .also = "VUID-vkCmdPushConstants-offset-01795",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].stageFlags=63 "
        "created(layout).pPushConstantRanges[0].offset=8 "
        "created(layout).pPushConstantRanges[0].size=8 stageFlags=49 offset=8 "
        "size=12"},
    {VE_INVALID_CASE(offset_past_pipeline_layout_size), .formula = rule_6, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-offset-01796",
     .also = "VUID-vkCmdPushConstants-offset-01795",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].stageFlags=63 "
        "created(layout).pPushConstantRanges[0].offset=0 "
        "created(layout).pPushConstantRanges[0].size=12 stageFlags=49 offset=8 "
        "size=12"},
    {VE_VALID_CASE(queue_kind_with_GRAPHICS_BIT), .formula = rule_7, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-commandBuffer-cmdpool",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=8 "
        "size=12 queue_kind=1"},
    {VE_INVALID_CASE(queue_kind_without_GRAPHICS_BIT), .formula = rule_7,
     .rules = "VUID-vkCmdPushConstants-commandBuffer-cmdpool",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=8 "
        "size=12 called(vkCmdBeginRenderPass)=0 called(vkCmdBindPipeline)=0 "
        "called(vkCmdPushConstants)=0 queue_kind=4"},
    {VE_INVALID_CASE(not_recording), .formula = rule_8,
     .rules = "VUID-vkCmdPushConstants-commandBuffer-recording",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=8 "
        "size=12 called(vkBeginCommandBuffer)=0 called(vkCmdBeginRenderPass)=0 "
        "called(vkCmdBindPipeline)=0 called(vkCmdPushConstants)=0"},
    {VE_INVALID_CASE(other_parent), .formula = rule_9,
     .rules = "VUID-vkCmdPushConstants-commonparent",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=8 "
        "size=12 called(vkCmdBeginRenderPass)=0 render_pass.device=other_device "
        "framebuffer.device=other_device target_view.device=other_device "
        "target_image.device=other_device called(vkCmdBindPipeline)=0 "
        "pipeline.device=other_device vertex_shader.device=other_device "
        "fragment_shader.device=other_device pipeline_layout.device=other_device "
        "called(vkCmdPushConstants)=0"},
    {VE_INVALID_CASE(layout_bad), .formula = rule_10, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-layout-parameter",
     .values = "commandBuffer=command_buffer layout=no object stageFlags=49 offset=8 "
        "size=12"},
    {VE_INVALID_CASE(pValues_bad), .formula = rule_11, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-pValues-parameter",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=8 "
        "size=12 pValues != NULL=0"},
    {VE_VALID_CASE(size_at_minimum), .formula = rule_12, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-size-arraylength",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=8 "
        "size=4"},
    {VE_VALID_CASE(size_inside_minimum), .formula = rule_12, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-size-arraylength",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=8 "
        "size=8"},
    {VE_INVALID_CASE(size_past_minimum), .formula = rule_12, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-size-arraylength",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=8 "
        "size=0"},
    {VE_INVALID_CASE(stageFlags_bad), .formula = rule_13, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-stageFlags-parameter",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=1073741873 "
        "offset=8 size=12"},
    {VE_INVALID_CASE(stageFlags_is_0), .formula = rule_14, .features = "probes",
     .rules = "VUID-vkCmdPushConstants-stageFlags-requiredbitmask",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].size=8 stageFlags=0 offset=8 size=12"},
    {VE_VALID_CASE(whole_range), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].size=maxPushConstantsSize "
        "stageFlags=49 offset=0 size=maxPushConstantsSize"},
    {VE_VALID_CASE(stageFlags_with_TESSELLATION_CONTROL_BIT), .features = "probes",
     .rules = "VUID-vkCmdPushConstants-offset-01795 VUID-vkCmdPushConstants-offset-01796",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].stageFlags=63 stageFlags=63 offset=8 "
        "size=12"},
    {VE_VALID_CASE(offset_past_8_bits), .features = "probes",
     .rules = "VUID-vkCmdPushConstants-offset-00368 VUID-vkCmdPushConstants-offset-00370 "
        "VUID-vkCmdPushConstants-size-00371 VUID-vkCmdPushConstants-offset-01795 "
        "VUID-vkCmdPushConstants-offset-01796",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].size=272 stageFlags=49 offset=260 "
        "size=12"},
    {VE_VALID_CASE(offset_past_10_bits), .features = "probes",
     .rules = "VUID-vkCmdPushConstants-offset-00368 VUID-vkCmdPushConstants-offset-00370 "
        "VUID-vkCmdPushConstants-size-00371 VUID-vkCmdPushConstants-offset-01795 "
        "VUID-vkCmdPushConstants-offset-01796",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].size=1040 stageFlags=49 offset=1028 "
        "size=12"},
    {VE_VALID_CASE(size_past_8_bits), .features = "probes",
     .rules = "VUID-vkCmdPushConstants-size-00369 VUID-vkCmdPushConstants-size-00371 "
        "VUID-vkCmdPushConstants-offset-01795 VUID-vkCmdPushConstants-offset-01796",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].size=268 stageFlags=49 offset=8 "
        "size=260"},
    {VE_VALID_CASE(size_past_10_bits), .features = "probes",
     .rules = "VUID-vkCmdPushConstants-size-00369 VUID-vkCmdPushConstants-size-00371 "
        "VUID-vkCmdPushConstants-offset-01795 VUID-vkCmdPushConstants-offset-01796",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].size=1036 stageFlags=49 offset=8 "
        "size=1028"},
    {VE_VALID_CASE(mixed_2), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=0 "
        "size=16"},
    {VE_VALID_CASE(mixed_5), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=16 "
        "size=16"},
    {VE_VALID_CASE(compute), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=8 "
        "size=12"},
    {VE_VALID_CASE(compute_last_word), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].size=maxPushConstantsSize "
        "stageFlags=49 offset=maxPushConstantsSize - 4 size=4"},
    {VE_VALID_CASE(compute_whole), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=0 "
        "size=12"},
    {VE_VALID_CASE(compute_mixed_1), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=16 "
        "size=16"},
    {VE_VALID_CASE(before_bind), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=8 "
        "size=12"},
    {VE_VALID_CASE(before_bind_whole), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=0 "
        "size=12"},
    {VE_VALID_CASE(before_bind_mixed_3), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=16 "
        "size=16"},
    {VE_VALID_CASE(before_bind_mixed_6), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=0 "
        "size=16"},
    {VE_VALID_CASE(between_draws), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=8 "
        "size=12"},
    {VE_VALID_CASE(between_draws_whole), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=0 "
        "size=12"},
    {VE_VALID_CASE(between_draws_mixed_1), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=16 "
        "size=16"},
    {VE_VALID_CASE(between_draws_mixed_4), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=0 "
        "size=32"},
    {VE_VALID_CASE(compatible_layout), .features = "probes",
     .values = "commandBuffer=command_buffer layout=twin_push_layout stageFlags=49 offset=8 "
        "size=12"},
    {VE_VALID_CASE(compatible_layout_whole), .features = "probes",
     .values = "commandBuffer=command_buffer layout=twin_push_layout stageFlags=49 offset=0 "
        "size=12"},
    {VE_VALID_CASE(compatible_layout_mixed_1), .features = "probes",
     .values = "commandBuffer=command_buffer layout=twin_push_layout stageFlags=49 "
        "offset=16 size=16"},
    {VE_VALID_CASE(compatible_layout_mixed_5), .features = "probes",
     .values = "commandBuffer=command_buffer layout=twin_push_layout stageFlags=49 offset=0 "
        "size=32"},
    {VE_VALID_CASE(two_ranges), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=1 offset=8 "
        "size=12"},
    {VE_VALID_CASE(two_ranges_stageFlags_with_FRAGMENT_BIT_last), .formula = rule_6,
     .features = "probes", .rules = "VUID-vkCmdPushConstants-offset-01796",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].offset=0 "
        "created(layout).pPushConstantRanges[0].size=8 "
        "created(layout).pPushConstantRanges[1].offset=8 "
        "created(layout).pPushConstantRanges[1].size=16 stageFlags=16 offset=8 "
        "size=12"},
    {VE_VALID_CASE(two_ranges_end_of_first), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].size=20 "
        "created(layout).pPushConstantRanges[1].offset=20 stageFlags=1 offset=8 "
        "size=12"},
    {VE_VALID_CASE(two_ranges_whole), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=1 offset=0 "
        "size=12"},
    {VE_VALID_CASE(two_ranges_mixed_6), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=1 offset=0 "
        "size=16"},
    {VE_VALID_CASE(overlap), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=17 offset=8 "
        "size=12"},
    {VE_INVALID_CASE(overlap_stageFlags_without_FRAGMENT_BIT_last), .formula = rule_6,
     .features = "probes", .rules = "VUID-vkCmdPushConstants-offset-01796",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].offset=0 "
        "created(layout).pPushConstantRanges[0].size=24 "
        "created(layout).pPushConstantRanges[1].offset=4 "
        "created(layout).pPushConstantRanges[1].size=32 stageFlags=1 offset=8 "
        "size=12"},
    {VE_VALID_CASE(overlap_whole_overlap), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].offset=0 "
        "created(layout).pPushConstantRanges[0].size=20 "
        "created(layout).pPushConstantRanges[1].offset=8 stageFlags=17 offset=8 "
        "size=12"},
    {VE_VALID_CASE(overlap_before_overlap), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[1].offset=20 stageFlags=1 offset=8 "
        "size=12"},
    {VE_VALID_CASE(overlap_after_overlap), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout "
        "created(layout).pPushConstantRanges[0].offset=0 "
        "created(layout).pPushConstantRanges[0].size=8 "
        "created(layout).pPushConstantRanges[1].offset=4 stageFlags=16 offset=8 "
        "size=12"},
    {VE_VALID_CASE(handed_over), .features = "probes",
     .rules = "vkCmdPushConstants-commandBuffer-48943483 "
        "vkCmdPushConstants-commandBuffer-af88c9ea",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=8 "
        "size=12"},
    {VE_VALID_CASE(handed_over_whole), .features = "probes",
     .rules = "vkCmdPushConstants-commandBuffer-48943483 "
        "vkCmdPushConstants-commandBuffer-af88c9ea",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=0 "
        "size=12"},
    {VE_VALID_CASE(handed_over_mixed_3), .features = "probes",
     .rules = "vkCmdPushConstants-commandBuffer-48943483 "
        "vkCmdPushConstants-commandBuffer-af88c9ea",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=16 "
        "size=16"},
    {VE_VALID_CASE(handed_over_mixed_5), .features = "probes",
     .rules = "vkCmdPushConstants-commandBuffer-48943483 "
        "vkCmdPushConstants-commandBuffer-af88c9ea",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=0 "
        "size=16"},
    {VE_VALID_CASE(two_pools), .features = "probes",
     .rules = "vkCmdPushConstants-commandBuffer-48943483 "
        "vkCmdPushConstants-commandBuffer-af88c9ea",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=8 "
        "size=12"},
    {VE_VALID_CASE(two_pools_whole), .features = "probes",
     .rules = "vkCmdPushConstants-commandBuffer-48943483 "
        "vkCmdPushConstants-commandBuffer-af88c9ea",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=0 "
        "size=12"},
    {VE_VALID_CASE(two_pools_mixed_3), .features = "probes",
     .rules = "vkCmdPushConstants-commandBuffer-48943483 "
        "vkCmdPushConstants-commandBuffer-af88c9ea",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=0 "
        "size=16"},
    {VE_VALID_CASE(secondary), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=8 "
        "size=12"},
    {VE_VALID_CASE(compute_secondary_compute), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=8 "
        "size=12"},
    {VE_VALID_CASE(again_but_for_offset), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=8 "
        "size=12 last(vkCmdPushConstants).offset=4"},
    {VE_VALID_CASE(again_but_for_size), .features = "probes",
     .values = "commandBuffer=command_buffer layout=pipeline_layout stageFlags=49 offset=8 "
        "size=12 last(vkCmdPushConstants).size=8"},
};

const VeGroup vkCmdPushConstants_cases = {cases, sizeof cases / sizeof cases[0]};
