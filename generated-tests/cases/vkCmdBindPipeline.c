/* The boundary cases of vkCmdBindPipeline. Written by vkedge gen. */
#include "shared.h"

static VkShaderModule plain_compute_shader(void) {
    VE_ONCE(VkShaderModule, compute_shader, "b56a11272740e0b4");
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_COMPUTE_BIT,
        .tag = 13,
        .codeSize = sizeof compute_code,
        .pCode = compute_code,
    }, &compute_shader);
    return VE_KEEP(compute_shader, VE_FOR_DEVICE);
}

static VkPipeline plain_other_compute_pipeline(void) {
    VE_ONCE(VkPipeline, other_compute_pipeline, "2545052fe7687da5");
    VE_OK(vkCreateComputePipelines(ve_device(), VK_NULL_HANDLE, 1, (VkComputePipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
        .stage = {
            .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
            .stage = VK_SHADER_STAGE_COMPUTE_BIT,
            .module = plain_compute_shader(),
            .pName = "main",
        },
        .layout = plain_pipeline_layout(),
        .basePipelineIndex = -1,
    }}, NULL, &other_compute_pipeline));
    return VE_KEEP(other_compute_pipeline, VE_FOR_DEVICE);
}

static VkPipeline plain_pipeline(void) {
    VE_ONCE(VkPipeline, pipeline, "8c3d84c7f225fd60");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader2(),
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
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return VE_KEEP(pipeline, VE_FOR_DEVICE);
}

static VkShaderModule plain_compute_shader2(void) {
    VE_ONCE(VkShaderModule, compute_shader2, "81cb312265773e1d");
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_COMPUTE_BIT,
        .tag = 3,
        .codeSize = sizeof compute_code,
        .pCode = compute_code,
    }, &compute_shader2);
    return VE_KEEP(compute_shader2, VE_FOR_DEVICE);
}

static VkPipeline plain_compute_pipeline(void) {
    VE_ONCE(VkPipeline, compute_pipeline, "89689b93a13e62fc");
    VE_OK(vkCreateComputePipelines(ve_device(), VK_NULL_HANDLE, 1, (VkComputePipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
        .stage = {
            .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
            .stage = VK_SHADER_STAGE_COMPUTE_BIT,
            .module = plain_compute_shader2(),
            .pName = "main",
        },
        .layout = plain_pipeline_layout(),
        .basePipelineIndex = -1,
    }}, NULL, &compute_pipeline));
    return VE_KEEP(compute_pipeline, VE_FOR_DEVICE);
}

static VkShaderModule plain_compute_shader_v2(void) {
    VE_ONCE(VkShaderModule, compute_shader, "e1c8024e391c3b35");
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_COMPUTE_BIT,
        .tag = 3,
        .codeSize = sizeof compute_code,
        .pCode = compute_code,
    }, &compute_shader);
    return VE_KEEP(compute_shader, VE_FOR_DEVICE);
}

static VkPipeline plain_compute_pipeline_v2(void) {
    VE_ONCE(VkPipeline, compute_pipeline, "54b5e65dc66d2d1b");
    VE_OK(vkCreateComputePipelines(ve_device(), VK_NULL_HANDLE, 1, (VkComputePipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
        .stage = {
            .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
            .stage = VK_SHADER_STAGE_COMPUTE_BIT,
            .module = plain_compute_shader_v2(),
            .pName = "main",
        },
        .layout = plain_pipeline_layout(),
        .basePipelineIndex = -1,
    }}, NULL, &compute_pipeline));
    return VE_KEEP(compute_pipeline, VE_FOR_DEVICE);
}

static VkShaderModule plain_fragment_shader_v2(void) {
    VE_ONCE(VkShaderModule, fragment_shader, "9d60a498d757cd85");
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .codeSize = sizeof fragment_code,
        .pCode = fragment_code,
    }, &fragment_shader);
    return VE_KEEP(fragment_shader, VE_FOR_DEVICE);
}

static VkRenderPass plain_render_pass_v2(void) {
    VE_ONCE(VkRenderPass, render_pass, "4d2f3f37aa0a5327");
    VE_OK(vkCreateRenderPass(ve_device(), &(VkRenderPassCreateInfo){
        .sType = VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO,
        .subpassCount = 1,
        .pSubpasses = (VkSubpassDescription[]){{.flags = 0}},
    }, NULL, &render_pass));
    return VE_KEEP(render_pass, VE_FOR_DEVICE);
}

static VkPipeline plain_first(void) {
    VE_ONCE(VkPipeline, first, "d5c30a47be5afb1f");
    VE_REQUIRE((ve_limits()->framebufferNoAttachmentsSampleCounts & VK_SAMPLE_COUNT_1_BIT) != 0,
        "framebufferNoAttachmentsSampleCounts & VK_SAMPLE_COUNT_1_BIT != 0");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v2(),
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
        .pColorBlendState = &(VkPipelineColorBlendStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass_v2(),
        .basePipelineIndex = -1,
    }}, NULL, &first));
    return VE_KEEP(first, VE_FOR_DEVICE);
}

static VkFramebuffer plain_framebuffer_v2(void) {
    VE_ONCE(VkFramebuffer, framebuffer, "61ca8fa74ba076f3");
    VE_OK(vkCreateFramebuffer(ve_device(), &(VkFramebufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO,
        .renderPass = plain_render_pass_v2(),
        .width = 8,
        .height = 8,
        .layers = 1,
    }, NULL, &framebuffer));
    return VE_KEEP(framebuffer, VE_FOR_CASE);
}

static void begin_render_pass_v3(void) {
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBeginRenderPass(command_buffer, &(VkRenderPassBeginInfo){
        .sType = VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO,
        .renderPass = plain_render_pass_v2(),
        .framebuffer = plain_framebuffer_v2(),
        .renderArea = {.extent = {.width = 8, .height = 8}},
    }, VK_SUBPASS_CONTENTS_INLINE);
}

static VkPipeline plain_pipeline_v2(void) {
    VE_ONCE(VkPipeline, pipeline, "fce1c3b7b8bd3fd8");
    VE_REQUIRE((ve_limits()->framebufferNoAttachmentsSampleCounts & VK_SAMPLE_COUNT_1_BIT) != 0,
        "framebufferNoAttachmentsSampleCounts & VK_SAMPLE_COUNT_1_BIT != 0");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v2(),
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
        .pColorBlendState = &(VkPipelineColorBlendStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass_v2(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return VE_KEEP(pipeline, VE_FOR_DEVICE);
}

static VkShaderModule plain_vertex_shader2_v2(void) {
    VE_ONCE(VkShaderModule, vertex_shader2, "6aff4227751d6151");
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 11,
        .codeSize = sizeof vertex_code,
        .pCode = vertex_code,
    }, &vertex_shader2);
    return VE_KEEP(vertex_shader2, VE_FOR_DEVICE);
}

static VkShaderModule plain_fragment_shader2_v2(void) {
    VE_ONCE(VkShaderModule, fragment_shader2, "c783c18ea280914a");
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 12,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_color_code,
        .pCode = fragment_color_code,
    }, &fragment_shader2);
    return VE_KEEP(fragment_shader2, VE_FOR_DEVICE);
}

static VkPipeline plain_other_pipeline_v2(void) {
    VE_ONCE(VkPipeline, other_pipeline, "cd31961d243c94b3");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader2_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader2_v2(),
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
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &other_pipeline));
    return VE_KEEP(other_pipeline, VE_FOR_DEVICE);
}

static void valid_plain(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE,
        plain_other_compute_pipeline());
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline());
    vkCmdDispatch(command_buffer, 4, 3, 2);
    begin_render_pass();
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdBindPipeline-pipelineBindPoint-00777 */
static const char rule_1[] =
    "pipelineBindPoint == VK_PIPELINE_BIND_POINT_COMPUTE -> "
    "pool_queue_flags(created(commandBuffer).commandPool) & VK_QUEUE_COMPUTE_BIT != "
    "0";

static void valid_queue_kind_with_COMPUTE_BIT_if_pipelineBindPoint_is_COMPUTE(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE,
        plain_other_compute_pipeline());
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE, plain_compute_pipeline());
    vkCmdDispatch(command_buffer, 4, 3, 2);
    begin_render_pass();
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_queue_kind_without_COMPUTE_BIT_if_pipelineBindPoint_is_COMPUTE(void) {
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
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    VkPipeline compute_pipeline = plain_compute_pipeline();
    VE_INVALID_CALL(vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE,
        compute_pipeline));
}

static void valid_pipelineBindPoint_not_COMPUTE_for_queue_kind(void) {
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
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline());
    begin_render_pass_v2(command_buffer);
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdBindPipeline-pipelineBindPoint-00778 */
static const char rule_2[] =
    "pipelineBindPoint == VK_PIPELINE_BIND_POINT_GRAPHICS -> "
    "pool_queue_flags(created(commandBuffer).commandPool) & VK_QUEUE_GRAPHICS_BIT != "
    "0";

static void invalid_queue_kind_without_GRAPHICS_BIT_if_pipelineBindPoint_is_GRAPHICS(void) {
    VE_REQUIRE(
        (VeInt)ve_queue_family(VK_QUEUE_COMPUTE_BIT,
            VK_QUEUE_GRAPHICS_BIT) < (VeInt)ve_queue_family_count(),
        "queue_family(VK_QUEUE_COMPUTE_BIT, VK_QUEUE_GRAPHICS_BIT) < queue_family_count");
    VkCommandPool command_pool = VK_NULL_HANDLE;
    VE_OK(vkCreateCommandPool(ve_device(), &(VkCommandPoolCreateInfo){
        .sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
        .queueFamilyIndex = ve_queue_family(VK_QUEUE_COMPUTE_BIT, VK_QUEUE_GRAPHICS_BIT),
    }, NULL, &command_pool));
    VkCommandBuffer command_buffer = make_command_buffer(command_pool);
    begin_command_buffer_v2(command_buffer);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE,
        plain_other_compute_pipeline());
    VkPipeline pipeline = plain_pipeline();
    VE_INVALID_CALL(vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline));
}

static void valid_pipelineBindPoint_not_GRAPHICS_for_queue_kind(void) {
    VE_REQUIRE(
        (VeInt)ve_queue_family(VK_QUEUE_COMPUTE_BIT,
            VK_QUEUE_GRAPHICS_BIT) < (VeInt)ve_queue_family_count(),
        "queue_family(VK_QUEUE_COMPUTE_BIT, VK_QUEUE_GRAPHICS_BIT) < queue_family_count");
    VkCommandPool command_pool = VK_NULL_HANDLE;
    VE_OK(vkCreateCommandPool(ve_device(), &(VkCommandPoolCreateInfo){
        .sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
        .queueFamilyIndex = ve_queue_family(VK_QUEUE_COMPUTE_BIT, VK_QUEUE_GRAPHICS_BIT),
    }, NULL, &command_pool));
    VkCommandBuffer command_buffer = make_command_buffer(command_pool);
    begin_command_buffer_v2(command_buffer);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE,
        plain_other_compute_pipeline());
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE, plain_compute_pipeline());
    vkCmdDispatch(command_buffer, 4, 3, 2);
}

/* VUID-vkCmdBindPipeline-pipelineBindPoint-00779 */
static const char rule_3[] =
    "pipelineBindPoint == VK_PIPELINE_BIND_POINT_COMPUTE -> made_by(pipeline, "
    "vkCreateComputePipelines)";

static void invalid_pipelineBindPoint_is_COMPUTE_for_pipeline(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE,
        plain_other_compute_pipeline());
    VkPipeline pipeline = plain_pipeline();
    VE_INVALID_CALL(vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline));
}

/* VUID-vkCmdBindPipeline-pipelineBindPoint-00780 */
static const char rule_4[] =
    "pipelineBindPoint == VK_PIPELINE_BIND_POINT_GRAPHICS -> made_by(pipeline, "
    "vkCreateGraphicsPipelines)";

static void invalid_pipeline_not_from_vkCreateGraphicsPipelines_if_pipelineBindPoint_is_GRAPHICS(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE,
        plain_other_compute_pipeline());
    VkPipeline compute_pipeline = plain_compute_pipeline();
    VE_INVALID_CALL(vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        compute_pipeline));
}

/* VUID-vkCmdBindPipeline-pipelineBindPoint-02391 */
static const char rule_5[] =
    "api(VK_NV_ray_tracing) || api(VK_KHR_ray_tracing_pipeline) -> pipelineBindPoint "
    "== VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR -> "
    "pool_queue_flags(created(commandBuffer).commandPool) & VK_QUEUE_COMPUTE_BIT != "
    "0";

static void invalid_queue_kind_without_COMPUTE_BIT_if_pipelineBindPoint_is_RAY_TRACING_KHR(void) {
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
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    VE_REQUIRE(VE_HAS_VERSION(1, 1), "VK_API_VERSION_1_1");
    VkPipeline pipeline = plain_pipeline();
    VE_INVALID_CALL(vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR,
        pipeline));
}

static void valid_pipelineBindPoint_not_RAY_TRACING_KHR_for_queue_kind(void) {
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
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    VE_REQUIRE(VE_HAS_VERSION(1, 1), "VK_API_VERSION_1_1");
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline());
    begin_render_pass_v2(command_buffer);
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdBindPipeline-pipelineBindPoint-02392 */
static const char rule_6[] =
    "api(VK_NV_ray_tracing) || api(VK_KHR_ray_tracing_pipeline) -> pipelineBindPoint "
    "== VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR -> made_by(pipeline, "
    "vkCreateRayTracingPipelinesKHR) || made_by(pipeline, "
    "vkCreateRayTracingPipelinesNV)";

static void valid_pipelineBindPoint_not_RAY_TRACING_KHR(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE,
        plain_other_compute_pipeline());
    VE_REQUIRE(VE_HAS_VERSION(1, 1), "VK_API_VERSION_1_1");
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline());
    vkCmdDispatch(command_buffer, 4, 3, 2);
    begin_render_pass();
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_pipelineBindPoint_is_RAY_TRACING_KHR(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE,
        plain_other_compute_pipeline());
    VE_REQUIRE(VE_HAS_VERSION(1, 1), "VK_API_VERSION_1_1");
    VkPipeline pipeline = plain_pipeline();
    VE_INVALID_CALL(vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR,
        pipeline));
}

/* VUID-vkCmdBindPipeline-pipeline-03382 */
static const char rule_7[] =
    "api(VK_KHR_pipeline_library) -> pipeline_flags(pipeline) & "
    "VK_PIPELINE_CREATE_LIBRARY_BIT_KHR == 0";

static void valid_plain_30fb(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE,
        plain_other_compute_pipeline());
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline());
    vkCmdDispatch(command_buffer, 4, 3, 2);
    begin_render_pass();
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdBindPipeline-pipelineBindPoint-04949 */
static const char rule_8[] =
    "api(VK_HUAWEI_subpass_shading) -> pipelineBindPoint == "
    "VK_PIPELINE_BIND_POINT_SUBPASS_SHADING_HUAWEI -> "
    "pool_queue_flags(created(commandBuffer).commandPool) & VK_QUEUE_COMPUTE_BIT != "
    "0";

static void invalid_queue_kind_without_COMPUTE_BIT_if_pipelineBindPoint_is_SUBPASS_SHADING_HUAWEI(void) {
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
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    VkPipeline pipeline = plain_pipeline();
    VE_INVALID_CALL(vkCmdBindPipeline(command_buffer,
        VK_PIPELINE_BIND_POINT_SUBPASS_SHADING_HUAWEI, pipeline));
}

static void valid_pipelineBindPoint_not_SUBPASS_SHADING_HUAWEI_for_queue_kind(void) {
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
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline());
    begin_render_pass_v2(command_buffer);
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdBindPipeline-pipelineBindPoint-04950 */
static const char rule_9[] =
    "api(VK_HUAWEI_subpass_shading) -> pipelineBindPoint == "
    "VK_PIPELINE_BIND_POINT_SUBPASS_SHADING_HUAWEI -> subpass_shading(pipeline)";

static void valid_pipelineBindPoint_not_SUBPASS_SHADING_HUAWEI(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE,
        plain_other_compute_pipeline());
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline());
    vkCmdDispatch(command_buffer, 4, 3, 2);
    begin_render_pass();
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_pipelineBindPoint_is_SUBPASS_SHADING_HUAWEI(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE,
        plain_other_compute_pipeline());
    VkPipeline pipeline = plain_pipeline();
    VE_INVALID_CALL(vkCmdBindPipeline(command_buffer,
        VK_PIPELINE_BIND_POINT_SUBPASS_SHADING_HUAWEI, pipeline));
}

/* VUID-vkCmdBindPipeline-pipelineBindPoint-06721 */
static const char rule_10[] =
    "api(VK_NV_ray_tracing) || api(VK_KHR_ray_tracing_pipeline) -> pipelineBindPoint "
    "== VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR -> !protected(commandBuffer)";

static void valid_pipelineBindPoint_not_RAY_TRACING_KHR_for_command_pool_flags(void) {
    VE_REQUIRE(VE_HAS_VERSION(1, 1), "VK_API_VERSION_1_1");
    VE_REQUIRE(
        (VeInt)ve_queue_family(VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT,
            0) < (VeInt)ve_queue_family_count(),
        "queue_family(3, 0) < queue_family_count");
    VkCommandPool command_pool = VK_NULL_HANDLE;
    VE_OK(vkCreateCommandPool(ve_device(), &(VkCommandPoolCreateInfo){
        .sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
        .flags = VK_COMMAND_POOL_CREATE_PROTECTED_BIT,
        .queueFamilyIndex = ve_queue_family(VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT, 0),
    }, NULL, &command_pool));
    VkCommandBuffer command_buffer = make_command_buffer(command_pool);
    begin_command_buffer_v2(command_buffer);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE,
        plain_other_compute_pipeline());
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline());
    begin_render_pass_v2(command_buffer);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_pipelineBindPoint_is_RAY_TRACING_KHR_for_command_pool_flags(void) {
    VE_REQUIRE(VE_HAS_VERSION(1, 1), "VK_API_VERSION_1_1");
    VE_REQUIRE(
        (VeInt)ve_queue_family(VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT,
            0) < (VeInt)ve_queue_family_count(),
        "queue_family(3, 0) < queue_family_count");
    VkCommandPool command_pool = VK_NULL_HANDLE;
    VE_OK(vkCreateCommandPool(ve_device(), &(VkCommandPoolCreateInfo){
        .sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
        .flags = VK_COMMAND_POOL_CREATE_PROTECTED_BIT,
        .queueFamilyIndex = ve_queue_family(VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT, 0),
    }, NULL, &command_pool));
    VkCommandBuffer command_buffer = make_command_buffer(command_pool);
    begin_command_buffer_v2(command_buffer);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE,
        plain_other_compute_pipeline());
    VkPipeline pipeline = plain_pipeline();
    VE_INVALID_CALL(vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR,
        pipeline));
}

/* VUID-vkCmdBindPipeline-pipelineProtectedAccess-07408 */
static const char rule_11[] =
    "api(VK_EXT_pipeline_protected_access) -> enabled(pipelineProtectedAccess) && "
    "protected(commandBuffer) -> pipeline_flags(pipeline) & "
    "VK_PIPELINE_CREATE_NO_PROTECTED_ACCESS_BIT_EXT == 0";

static void valid_not_protected(void) {
    VE_REQUIRE(VE_HAS_VERSION(1, 1), "VK_API_VERSION_1_1");
    VE_REQUIRE(
        (VeInt)ve_queue_family(VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT,
            0) < (VeInt)ve_queue_family_count(),
        "queue_family(3, 0) < queue_family_count");
    VkCommandPool command_pool = VK_NULL_HANDLE;
    VE_OK(vkCreateCommandPool(ve_device(), &(VkCommandPoolCreateInfo){
        .sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
        .flags = VK_COMMAND_POOL_CREATE_PROTECTED_BIT,
        .queueFamilyIndex = ve_queue_family(VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT, 0),
    }, NULL, &command_pool));
    VkCommandBuffer command_buffer = make_command_buffer(command_pool);
    begin_command_buffer_v2(command_buffer);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE,
        plain_other_compute_pipeline());
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline());
    begin_render_pass_v2(command_buffer);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdBindPipeline-pipelineProtectedAccess-07409 */
static const char rule_12[] =
    "api(VK_EXT_pipeline_protected_access) -> enabled(pipelineProtectedAccess) && "
    "!protected(commandBuffer) -> pipeline_flags(pipeline) & "
    "VK_PIPELINE_CREATE_PROTECTED_ACCESS_ONLY_BIT_EXT == 0";

static void valid_protected(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE,
        plain_other_compute_pipeline());
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline());
    vkCmdDispatch(command_buffer, 4, 3, 2);
    begin_render_pass();
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdBindPipeline-commandBuffer-cmdpool */
static const char rule_13[] =
    "pool_queue_flags(created(commandBuffer).commandPool) & VK_QUEUE_GRAPHICS_BIT != "
    "0 || pool_queue_flags(created(commandBuffer).commandPool) & "
    "VK_QUEUE_COMPUTE_BIT != 0";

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
    VkPipeline pipeline = plain_pipeline();
    VE_INVALID_CALL(vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR,
        pipeline));
}

/* VUID-vkCmdBindPipeline-commandBuffer-recording */
static const char rule_14[] =
    "recording(commandBuffer)";

static void invalid_not_recording(void) {
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkPipeline pipeline = plain_pipeline();
    VE_INVALID_CALL(vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline));
}

/* VUID-vkCmdBindPipeline-commonparent */
static const char rule_15[] =
    "parent(commandBuffer, VkDevice) == parent(pipeline, VkDevice)";

static void invalid_other_parent(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkShaderModule vertex_shader2 = VK_NULL_HANDLE;
    veCreateShader(ve_other_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .codeSize = sizeof vertex_code,
        .pCode = vertex_code,
    }, &vertex_shader2);
    VkShaderModule fragment_shader2 = VK_NULL_HANDLE;
    veCreateShader(ve_other_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_color_code,
        .pCode = fragment_color_code,
    }, &fragment_shader2);
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_other_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
    }, NULL, &pipeline_layout));
    VE_REQUIRE(
        ((ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) |
            ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_LINEAR)) &
            VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT) != 0,
        "(tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) | tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT != 0");
    VkRenderPass render_pass = VK_NULL_HANDLE;
    VE_OK(vkCreateRenderPass(ve_other_device(), &(VkRenderPassCreateInfo){
        .sType = VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO,
        .attachmentCount = 1,
        .pAttachments = (VkAttachmentDescription[]){{
            .format = VK_FORMAT_R32_UINT,
            .samples = VK_SAMPLE_COUNT_1_BIT,
            .initialLayout = VK_IMAGE_LAYOUT_GENERAL,
            .finalLayout = VK_IMAGE_LAYOUT_GENERAL,
        }},
        .subpassCount = 1,
        .pSubpasses = (VkSubpassDescription[]){{
            .colorAttachmentCount = 1,
            .pColorAttachments = (VkAttachmentReference[]){{.layout = VK_IMAGE_LAYOUT_GENERAL}},
        }},
    }, NULL, &render_pass));
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_other_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = vertex_shader2,
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = fragment_shader2,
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
        .renderPass = render_pass,
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    VE_INVALID_CALL(vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline));
}

/* VUID-vkCmdBindPipeline-pipeline-parameter */
static const char rule_16[] =
    "valid(pipeline)";

static void invalid_pipeline_bad(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE,
        plain_other_compute_pipeline());
    VE_INVALID_CALL(vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        VE_BAD_HANDLE(VkPipeline)));
}

/* VUID-vkCmdBindPipeline-pipelineBindPoint-parameter */
static const char rule_17[] =
    "known(pipelineBindPoint)";

static void invalid_pipelineBindPoint_bad(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE,
        plain_other_compute_pipeline());
    VkPipeline pipeline = plain_pipeline();
    VE_INVALID_CALL(vkCmdBindPipeline(command_buffer, (VkPipelineBindPoint)0x7ffffffe, pipeline));
}

static void valid_inside(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    vkCmdDraw(command_buffer, 3, 2, 20, 1);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline());
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_inside_same_again(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    vkCmdDraw(command_buffer, 3, 2, 20, 1);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_inside_compute(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    vkCmdDraw(command_buffer, 3, 2, 20, 1);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_COMPUTE, plain_compute_pipeline_v2());
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_no_attachments(void) {
    begin_command_buffer();
    begin_render_pass_v3();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_first());
    vkCmdDraw(command_buffer, 3, 2, 20, 1);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v2());
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdBindPipeline-pipeline-00781 */
static const char rule_18[] =
    "!supported(variableMultisampleRate) && made_by(pipeline, "
    "vkCreateGraphicsPipelines) && without_attachments(commandBuffer) && "
    "order(pipeline_bind(VK_PIPELINE_BIND_POINT_GRAPHICS)) > "
    "subpass_began_at(commandBuffer) -> sample_count(pipeline) == "
    "sample_count(bound(VK_PIPELINE_BIND_POINT_GRAPHICS))";

static void valid_no_attachments_variableMultisampleRate_supported_for_second_samples(void) {
    VE_REQUIRE((ve_limits()->framebufferNoAttachmentsSampleCounts & VK_SAMPLE_COUNT_4_BIT) != 0,
        "framebufferNoAttachmentsSampleCounts & VK_SAMPLE_COUNT_4_BIT != 0");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline first = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v2(),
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
        .pMultisampleState = &(VkPipelineMultisampleStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
            .rasterizationSamples = VK_SAMPLE_COUNT_4_BIT,
        },
        .pColorBlendState = &(VkPipelineColorBlendStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass_v2(),
        .basePipelineIndex = -1,
    }}, NULL, &first));
    begin_command_buffer();
    begin_render_pass_v3();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, first);
    vkCmdDraw(command_buffer, 3, 2, 20, 1);
    VE_REQUIRE(ve_supported("variableMultisampleRate"), "variableMultisampleRate");
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v2());
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_no_attachments_second_samples_is_first_samples_if_variableMultisampleRate_unsupported(void) {
    begin_command_buffer();
    begin_render_pass_v3();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_first());
    vkCmdDraw(command_buffer, 3, 2, 20, 1);
    VE_REQUIRE(!ve_supported("variableMultisampleRate"), "!variableMultisampleRate");
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v2());
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_no_attachments_second_samples_not_first_samples_if_variableMultisampleRate_unsupported(void) {
    VE_REQUIRE((ve_limits()->framebufferNoAttachmentsSampleCounts & VK_SAMPLE_COUNT_4_BIT) != 0,
        "framebufferNoAttachmentsSampleCounts & VK_SAMPLE_COUNT_4_BIT != 0");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline first = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v2(),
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
        .pMultisampleState = &(VkPipelineMultisampleStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
            .rasterizationSamples = VK_SAMPLE_COUNT_4_BIT,
        },
        .pColorBlendState = &(VkPipelineColorBlendStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass_v2(),
        .basePipelineIndex = -1,
    }}, NULL, &first));
    begin_command_buffer();
    begin_render_pass_v3();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, first);
    vkCmdDraw(command_buffer, 3, 2, 20, 1);
    VE_REQUIRE(!ve_supported("variableMultisampleRate"), "!variableMultisampleRate");
    VkPipeline pipeline = plain_pipeline_v2();
    VE_INVALID_CALL(vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline));
}

static void valid_no_attachments_both_multisampled(void) {
    VE_REQUIRE((ve_limits()->framebufferNoAttachmentsSampleCounts & VK_SAMPLE_COUNT_4_BIT) != 0,
        "framebufferNoAttachmentsSampleCounts & VK_SAMPLE_COUNT_4_BIT != 0");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline first = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v2(),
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
        .pMultisampleState = &(VkPipelineMultisampleStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
            .rasterizationSamples = VK_SAMPLE_COUNT_4_BIT,
        },
        .pColorBlendState = &(VkPipelineColorBlendStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass_v2(),
        .basePipelineIndex = -1,
    }}, NULL, &first));
    begin_command_buffer();
    begin_render_pass_v3();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, first);
    vkCmdDraw(command_buffer, 3, 2, 20, 1);
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v2(),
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
        .pMultisampleState = &(VkPipelineMultisampleStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
            .rasterizationSamples = VK_SAMPLE_COUNT_4_BIT,
        },
        .pColorBlendState = &(VkPipelineColorBlendStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass_v2(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_no_attachments_counts_differ(void) {
    begin_command_buffer();
    begin_render_pass_v3();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_first());
    vkCmdDraw(command_buffer, 3, 2, 20, 1);
    VE_REQUIRE(ve_supported("variableMultisampleRate"), "variableMultisampleRate");
    VE_REQUIRE((ve_limits()->framebufferNoAttachmentsSampleCounts & VK_SAMPLE_COUNT_4_BIT) != 0,
        "framebufferNoAttachmentsSampleCounts & VK_SAMPLE_COUNT_4_BIT != 0");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v2(),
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
        .pMultisampleState = &(VkPipelineMultisampleStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
            .rasterizationSamples = VK_SAMPLE_COUNT_4_BIT,
        },
        .pColorBlendState = &(VkPipelineColorBlendStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass_v2(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_no_attachments_first_multisampled(void) {
    plain_first();
    begin_command_buffer();
    begin_render_pass_v3();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE((ve_limits()->framebufferNoAttachmentsSampleCounts & VK_SAMPLE_COUNT_4_BIT) != 0,
        "framebufferNoAttachmentsSampleCounts & VK_SAMPLE_COUNT_4_BIT != 0");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v2(),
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
        .pMultisampleState = &(VkPipelineMultisampleStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
            .rasterizationSamples = VK_SAMPLE_COUNT_4_BIT,
        },
        .pColorBlendState = &(VkPipelineColorBlendStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass_v2(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_handed_over(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    veHandOver(command_buffer);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_two_pools(void) {
    begin_command_buffer_v3();
    begin_render_pass_v4();
    VkCommandBuffer second_commands = plain_second_commands();
    vkCmdBindPipeline(second_commands, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    begin_command_buffer_v4();
    begin_render_pass_v5();
    VkCommandBuffer command_buffer = plain_command_buffer_v2();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    veRecordBeside(command_buffer, second_commands);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline_v2());
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    vkCmdDraw(second_commands, 3, 2, 20, 1);
    vkCmdEndRenderPass(command_buffer);
    vkCmdEndRenderPass(second_commands);
}

static void valid_inside_secondary(void) {
    begin_command_buffer_v5();
    begin_render_pass_v6();
    begin_command_buffer_v6();
    VkCommandBuffer command_buffer = plain_command_buffer_v3();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    vkCmdDraw(command_buffer, 3, 2, 20, 1);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline());
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    VE_OK(vkEndCommandBuffer(command_buffer));
    VkCommandBuffer primary_commands = plain_primary_commands();
    vkCmdExecuteCommands(primary_commands, 1, (VkCommandBuffer[]){command_buffer});
    vkCmdEndRenderPass(primary_commands);
}

#define VE_COMMAND "vkCmdBindPipeline"
static const VeCase cases[] = {
    {VE_VALID_CASE(plain), .features = "probes",
     .rules = "VUID-vkCmdBindPipeline-pipelineBindPoint-00778 "
        "VUID-vkCmdBindPipeline-pipelineBindPoint-00779 "
        "VUID-vkCmdBindPipeline-pipelineBindPoint-00780 "
        "VUID-vkCmdBindPipeline-commandBuffer-parameter "
        "VUID-vkCmdBindPipeline-commandBuffer-recording "
        "VUID-vkCmdBindPipeline-commonparent "
        "VUID-vkCmdBindPipeline-pipeline-parameter "
        "VUID-vkCmdBindPipeline-pipelineBindPoint-parameter "
        "VUID-vkCmdBindPipeline-videocoding",
     .values = "commandBuffer=command_buffer pipelineBindPoint=0 pipeline=pipeline"},
    {VE_VALID_CASE(queue_kind_with_COMPUTE_BIT_if_pipelineBindPoint_is_COMPUTE), .formula = rule_1,
     .features = "probes",
     .rules = "VUID-vkCmdBindPipeline-pipelineBindPoint-00777 "
        "VUID-vkCmdBindPipeline-pipelineBindPoint-00779 "
        "VUID-vkCmdBindPipeline-pipelineBindPoint-00780",
     .values = "commandBuffer=command_buffer pipelineBindPoint=1 pipeline=compute_pipeline"},
    {VE_INVALID_CASE(queue_kind_without_COMPUTE_BIT_if_pipelineBindPoint_is_COMPUTE),
        .formula = rule_1,
     .features = "probes", .rules = "VUID-vkCmdBindPipeline-pipelineBindPoint-00777",
     .values = "commandBuffer=command_buffer pipelineBindPoint=1 pipeline=compute_pipeline "
        "called(vkCmdBindPipeline)=0 queue_kind=1"},
    {VE_VALID_CASE(pipelineBindPoint_not_COMPUTE_for_queue_kind), .formula = rule_1,
     .features = "probes",
     .rules = "VUID-vkCmdBindPipeline-pipelineBindPoint-00777 "
        "VUID-vkCmdBindPipeline-commandBuffer-cmdpool",
     .values = "commandBuffer=command_buffer pipelineBindPoint=0 pipeline=pipeline "
        "called(vkCmdBindPipeline)=0 called(vkCmdDispatch)=0 queue_kind=1"},
    {VE_INVALID_CASE(queue_kind_without_GRAPHICS_BIT_if_pipelineBindPoint_is_GRAPHICS),
        .formula = rule_2,
     .features = "probes", .rules = "VUID-vkCmdBindPipeline-pipelineBindPoint-00778",
     .values = "commandBuffer=command_buffer pipelineBindPoint=0 pipeline=pipeline "
        "called(vkCmdBindPipeline)=0 queue_kind=2"},
    {VE_VALID_CASE(pipelineBindPoint_not_GRAPHICS_for_queue_kind), .formula = rule_2,
     .features = "probes",
     .rules = "VUID-vkCmdBindPipeline-pipelineBindPoint-00778 "
        "VUID-vkCmdBindPipeline-commandBuffer-cmdpool",
     .values = "commandBuffer=command_buffer pipelineBindPoint=1 pipeline=compute_pipeline "
        "called(vkCmdBindPipeline)=0 called(vkCmdBeginRenderPass)=0 "
        "called(vkCmdDraw)=0 called(vkCmdEndRenderPass)=0 queue_kind=2"},
    {VE_INVALID_CASE(pipelineBindPoint_is_COMPUTE_for_pipeline), .formula = rule_3,
     .features = "probes", .rules = "VUID-vkCmdBindPipeline-pipelineBindPoint-00779",
     .values = "commandBuffer=command_buffer pipelineBindPoint=1 pipeline=pipeline"},
    {VE_INVALID_CASE(pipeline_not_from_vkCreateGraphicsPipelines_if_pipelineBindPoint_is_GRAPHICS),
        .formula = rule_4,
     .features = "probes", .rules = "VUID-vkCmdBindPipeline-pipelineBindPoint-00780",
     .values = "commandBuffer=command_buffer pipelineBindPoint=0 pipeline=compute_pipeline"},
    {VE_INVALID_CASE(queue_kind_without_COMPUTE_BIT_if_pipelineBindPoint_is_RAY_TRACING_KHR),
        .formula = rule_5,
     .features = "probes",
     .extensions = "VK_EXT_descriptor_indexing VK_KHR_acceleration_structure "
        "VK_KHR_buffer_device_address VK_KHR_deferred_host_operations "
        "VK_KHR_get_physical_device_properties2 VK_KHR_maintenance3 "
        "VK_KHR_ray_tracing_pipeline VK_KHR_shader_float_controls VK_KHR_spirv_1_4",
     .rules = "VUID-vkCmdBindPipeline-pipelineBindPoint-02391",
     .also = "VUID-vkCmdBindPipeline-pipelineBindPoint-02392",
     .values = "commandBuffer=command_buffer pipelineBindPoint=1000165000 pipeline=pipeline "
        "called(vkCmdBindPipeline)=0 queue_kind=1 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_KHR_acceleration_structure)=1 "
        "enabled(VK_KHR_ray_tracing_pipeline)=1 "
        "enabled(VK_EXT_descriptor_indexing)=1 enabled(VK_KHR_maintenance3)=1 "
        "enabled(VK_KHR_shader_float_controls)=1 enabled(VK_KHR_spirv_1_4)=1 "
        "enabled(VK_KHR_buffer_device_address)=1 "
        "enabled(VK_KHR_deferred_host_operations)=1"},
    {VE_VALID_CASE(pipelineBindPoint_not_RAY_TRACING_KHR_for_queue_kind), .formula = rule_5,
     .features = "probes",
     .extensions = "VK_EXT_descriptor_indexing VK_KHR_acceleration_structure "
        "VK_KHR_buffer_device_address VK_KHR_deferred_host_operations "
        "VK_KHR_get_physical_device_properties2 VK_KHR_maintenance3 "
        "VK_KHR_ray_tracing_pipeline VK_KHR_shader_float_controls VK_KHR_spirv_1_4",
     .rules = "VUID-vkCmdBindPipeline-pipelineBindPoint-02391",
     .values = "commandBuffer=command_buffer pipelineBindPoint=0 pipeline=pipeline "
        "called(vkCmdBindPipeline)=0 called(vkCmdDispatch)=0 queue_kind=1 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_KHR_acceleration_structure)=1 "
        "enabled(VK_KHR_ray_tracing_pipeline)=1 "
        "enabled(VK_EXT_descriptor_indexing)=1 enabled(VK_KHR_maintenance3)=1 "
        "enabled(VK_KHR_shader_float_controls)=1 enabled(VK_KHR_spirv_1_4)=1 "
        "enabled(VK_KHR_buffer_device_address)=1 "
        "enabled(VK_KHR_deferred_host_operations)=1"},
    {VE_VALID_CASE(pipelineBindPoint_not_RAY_TRACING_KHR), .formula = rule_6,
     .features = "probes",
     .extensions = "VK_EXT_descriptor_indexing VK_KHR_acceleration_structure "
        "VK_KHR_buffer_device_address VK_KHR_deferred_host_operations "
        "VK_KHR_get_physical_device_properties2 VK_KHR_maintenance3 "
        "VK_KHR_ray_tracing_pipeline VK_KHR_shader_float_controls VK_KHR_spirv_1_4",
     .rules = "VUID-vkCmdBindPipeline-pipelineBindPoint-02392",
     .values = "commandBuffer=command_buffer pipelineBindPoint=0 pipeline=pipeline "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_KHR_acceleration_structure)=1 "
        "enabled(VK_KHR_ray_tracing_pipeline)=1 "
        "enabled(VK_EXT_descriptor_indexing)=1 enabled(VK_KHR_maintenance3)=1 "
        "enabled(VK_KHR_shader_float_controls)=1 enabled(VK_KHR_spirv_1_4)=1 "
        "enabled(VK_KHR_buffer_device_address)=1 "
        "enabled(VK_KHR_deferred_host_operations)=1"},
    {VE_INVALID_CASE(pipelineBindPoint_is_RAY_TRACING_KHR), .formula = rule_6,
     .features = "probes",
     .extensions = "VK_EXT_descriptor_indexing VK_KHR_acceleration_structure "
        "VK_KHR_buffer_device_address VK_KHR_deferred_host_operations "
        "VK_KHR_get_physical_device_properties2 VK_KHR_maintenance3 "
        "VK_KHR_ray_tracing_pipeline VK_KHR_shader_float_controls VK_KHR_spirv_1_4",
     .rules = "VUID-vkCmdBindPipeline-pipelineBindPoint-02392",
     .values = "commandBuffer=command_buffer pipelineBindPoint=1000165000 pipeline=pipeline "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_KHR_acceleration_structure)=1 "
        "enabled(VK_KHR_ray_tracing_pipeline)=1 "
        "enabled(VK_EXT_descriptor_indexing)=1 enabled(VK_KHR_maintenance3)=1 "
        "enabled(VK_KHR_shader_float_controls)=1 enabled(VK_KHR_spirv_1_4)=1 "
        "enabled(VK_KHR_buffer_device_address)=1 "
        "enabled(VK_KHR_deferred_host_operations)=1"},
    {VE_VALID_CASE(plain_30fb), .formula = rule_7, .features = "probes",
     .extensions = "VK_KHR_pipeline_library", .rules = "VUID-vkCmdBindPipeline-pipeline-03382",
     .values = "commandBuffer=command_buffer pipelineBindPoint=0 pipeline=pipeline "
        "enabled(VK_KHR_pipeline_library)=1"},
    {VE_INVALID_CASE(queue_kind_without_COMPUTE_BIT_if_pipelineBindPoint_is_SUBPASS_SHADING_HUAWEI), .formula = rule_8,
     .features = "probes",
     .extensions = "VK_HUAWEI_subpass_shading VK_KHR_create_renderpass2 "
        "VK_KHR_get_physical_device_properties2 VK_KHR_maintenance2 VK_KHR_multiview "
        "VK_KHR_synchronization2", .rules = "VUID-vkCmdBindPipeline-pipelineBindPoint-04949",
     .also = "VUID-vkCmdBindPipeline-pipelineBindPoint-04950",
     .values = "commandBuffer=command_buffer pipelineBindPoint=1000369003 pipeline=pipeline "
        "called(vkCmdBindPipeline)=0 queue_kind=1 enabled(VK_KHR_multiview)=1 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_KHR_create_renderpass2)=1 enabled(VK_KHR_maintenance2)=1 "
        "enabled(VK_KHR_synchronization2)=1 enabled(VK_HUAWEI_subpass_shading)=1"},
    {VE_VALID_CASE(pipelineBindPoint_not_SUBPASS_SHADING_HUAWEI_for_queue_kind), .formula = rule_8,
     .features = "probes",
     .extensions = "VK_HUAWEI_subpass_shading VK_KHR_create_renderpass2 "
        "VK_KHR_get_physical_device_properties2 VK_KHR_maintenance2 VK_KHR_multiview "
        "VK_KHR_synchronization2", .rules = "VUID-vkCmdBindPipeline-pipelineBindPoint-04949",
     .values = "commandBuffer=command_buffer pipelineBindPoint=0 pipeline=pipeline "
        "called(vkCmdBindPipeline)=0 called(vkCmdDispatch)=0 queue_kind=1 "
        "enabled(VK_KHR_multiview)=1 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_KHR_create_renderpass2)=1 enabled(VK_KHR_maintenance2)=1 "
        "enabled(VK_KHR_synchronization2)=1 enabled(VK_HUAWEI_subpass_shading)=1"},
    {VE_VALID_CASE(pipelineBindPoint_not_SUBPASS_SHADING_HUAWEI), .formula = rule_9,
     .features = "probes",
     .extensions = "VK_HUAWEI_subpass_shading VK_KHR_create_renderpass2 "
        "VK_KHR_get_physical_device_properties2 VK_KHR_maintenance2 VK_KHR_multiview "
        "VK_KHR_synchronization2", .rules = "VUID-vkCmdBindPipeline-pipelineBindPoint-04950",
     .values = "commandBuffer=command_buffer pipelineBindPoint=0 pipeline=pipeline "
        "enabled(VK_KHR_multiview)=1 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_KHR_create_renderpass2)=1 enabled(VK_KHR_maintenance2)=1 "
        "enabled(VK_KHR_synchronization2)=1 enabled(VK_HUAWEI_subpass_shading)=1"},
    {VE_INVALID_CASE(pipelineBindPoint_is_SUBPASS_SHADING_HUAWEI), .formula = rule_9,
     .features = "probes",
     .extensions = "VK_HUAWEI_subpass_shading VK_KHR_create_renderpass2 "
        "VK_KHR_get_physical_device_properties2 VK_KHR_maintenance2 VK_KHR_multiview "
        "VK_KHR_synchronization2", .rules = "VUID-vkCmdBindPipeline-pipelineBindPoint-04950",
     .values = "commandBuffer=command_buffer pipelineBindPoint=1000369003 pipeline=pipeline "
        "enabled(VK_KHR_multiview)=1 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_KHR_create_renderpass2)=1 enabled(VK_KHR_maintenance2)=1 "
        "enabled(VK_KHR_synchronization2)=1 enabled(VK_HUAWEI_subpass_shading)=1"},
    {VE_VALID_CASE(pipelineBindPoint_not_RAY_TRACING_KHR_for_command_pool_flags),
        .formula = rule_10,
     .features = "probes protectedMemory",
     .extensions = "VK_EXT_descriptor_indexing VK_KHR_acceleration_structure "
        "VK_KHR_buffer_device_address VK_KHR_deferred_host_operations "
        "VK_KHR_get_physical_device_properties2 VK_KHR_maintenance3 "
        "VK_KHR_ray_tracing_pipeline VK_KHR_shader_float_controls VK_KHR_spirv_1_4",
     .rules = "VUID-vkCmdBindPipeline-pipelineBindPoint-06721",
     .values = "commandBuffer=command_buffer "
        "created(created(commandBuffer).commandPool).flags=4 pipelineBindPoint=0 "
        "pipeline=pipeline called(vkCmdDispatch)=0 called(vkCmdDraw)=0 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_KHR_acceleration_structure)=1 "
        "enabled(VK_KHR_ray_tracing_pipeline)=1 "
        "enabled(VK_EXT_descriptor_indexing)=1 enabled(VK_KHR_maintenance3)=1 "
        "enabled(VK_KHR_shader_float_controls)=1 enabled(VK_KHR_spirv_1_4)=1 "
        "enabled(VK_KHR_buffer_device_address)=1 "
        "enabled(VK_KHR_deferred_host_operations)=1 enabled(protectedMemory)=1"},
    {VE_INVALID_CASE(pipelineBindPoint_is_RAY_TRACING_KHR_for_command_pool_flags),
        .formula = rule_10,
     .features = "probes protectedMemory",
     .extensions = "VK_EXT_descriptor_indexing VK_KHR_acceleration_structure "
        "VK_KHR_buffer_device_address VK_KHR_deferred_host_operations "
        "VK_KHR_get_physical_device_properties2 VK_KHR_maintenance3 "
        "VK_KHR_ray_tracing_pipeline VK_KHR_shader_float_controls VK_KHR_spirv_1_4",
     .rules = "VUID-vkCmdBindPipeline-pipelineBindPoint-06721",
     .also = "VUID-vkCmdBindPipeline-pipelineBindPoint-02392",
     .values = "commandBuffer=command_buffer "
        "created(created(commandBuffer).commandPool).flags=4 "
        "pipelineBindPoint=1000165000 pipeline=pipeline "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_KHR_acceleration_structure)=1 "
        "enabled(VK_KHR_ray_tracing_pipeline)=1 "
        "enabled(VK_EXT_descriptor_indexing)=1 enabled(VK_KHR_maintenance3)=1 "
        "enabled(VK_KHR_shader_float_controls)=1 enabled(VK_KHR_spirv_1_4)=1 "
        "enabled(VK_KHR_buffer_device_address)=1 "
        "enabled(VK_KHR_deferred_host_operations)=1 enabled(protectedMemory)=1"},
    {VE_VALID_CASE(not_protected), .formula = rule_11,
     .features = "pipelineProtectedAccess probes protectedMemory",
     .extensions = "VK_EXT_pipeline_protected_access VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdBindPipeline-pipelineProtectedAccess-07408",
     .values = "commandBuffer=command_buffer "
        "created(created(commandBuffer).commandPool).flags=4 pipelineBindPoint=0 "
        "pipeline=pipeline called(vkCmdDispatch)=0 called(vkCmdDraw)=0 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_pipeline_protected_access)=1 enabled(protectedMemory)=1 "
        "enabled(pipelineProtectedAccess)=1"},
    {VE_VALID_CASE(protected), .formula = rule_12, .features = "pipelineProtectedAccess probes",
     .extensions = "VK_EXT_pipeline_protected_access VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdBindPipeline-pipelineProtectedAccess-07409",
     .values = "commandBuffer=command_buffer pipelineBindPoint=0 pipeline=pipeline "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_pipeline_protected_access)=1 "
        "enabled(pipelineProtectedAccess)=1"},
    {VE_INVALID_CASE(queue_kind_without_GRAPHICS_BIT), .formula = rule_13, .features = "probes",
     .extensions = "VK_KHR_get_memory_requirements2 VK_KHR_get_physical_device_properties2 "
        "VK_NV_ray_tracing", .rules = "VUID-vkCmdBindPipeline-commandBuffer-cmdpool",
     .also = "VUID-vkCmdBindPipeline-pipelineBindPoint-02391 "
        "VUID-vkCmdBindPipeline-pipelineBindPoint-02392",
     .values = "commandBuffer=command_buffer pipelineBindPoint=1000165000 pipeline=pipeline "
        "called(vkCmdBindPipeline)=0 queue_kind=4 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_KHR_get_memory_requirements2)=1 enabled(VK_NV_ray_tracing)=1"},
    {VE_INVALID_CASE(not_recording), .formula = rule_14, .features = "probes",
     .rules = "VUID-vkCmdBindPipeline-commandBuffer-recording",
     .values = "commandBuffer=command_buffer pipelineBindPoint=0 pipeline=pipeline "
        "called(vkBeginCommandBuffer)=0 called(vkCmdBindPipeline)=0"},
    {VE_INVALID_CASE(other_parent), .formula = rule_15, .features = "probes",
     .rules = "VUID-vkCmdBindPipeline-commonparent",
     .values = "commandBuffer=command_buffer pipelineBindPoint=0 pipeline=pipeline "
        "called(vkCmdBindPipeline)=0 other_pipeline.device=other_device "
        "vertex_shader.device=other_device fragment_shader.device=other_device "
        "pipeline_layout.device=other_device render_pass.device=other_device "
        "other_compute_pipeline.device=other_device "
        "compute_shader.device=other_device pipeline.device=other_device "
        "compute_pipeline.device=other_device"},
    {VE_INVALID_CASE(pipeline_bad), .formula = rule_16, .features = "probes",
     .rules = "VUID-vkCmdBindPipeline-pipeline-parameter",
     .values = "commandBuffer=command_buffer pipelineBindPoint=0 pipeline=no object"},
    {VE_INVALID_CASE(pipelineBindPoint_bad), .formula = rule_17, .features = "probes",
     .rules = "VUID-vkCmdBindPipeline-pipelineBindPoint-parameter",
     .values = "commandBuffer=command_buffer pipelineBindPoint=2147483646 pipeline=pipeline"},
    {VE_VALID_CASE(inside), .features = "probes",
     .values = "commandBuffer=command_buffer pipelineBindPoint=0 pipeline=pipeline"},
    {VE_VALID_CASE(inside_same_again), .features = "probes",
     .values = "commandBuffer=command_buffer pipelineBindPoint=0 pipeline=other_pipeline"},
    {VE_VALID_CASE(inside_compute), .features = "probes",
     .values = "commandBuffer=command_buffer pipelineBindPoint=1 pipeline=compute_pipeline"},
    {VE_VALID_CASE(no_attachments), .features = "probes",
     .rules = "VUID-vkCmdBindPipeline-pipeline-00781",
     .values = "commandBuffer=command_buffer pipelineBindPoint=0 pipeline=pipeline"},
    {VE_VALID_CASE(no_attachments_variableMultisampleRate_supported_for_second_samples),
        .formula = rule_18,
     .features = "probes variableMultisampleRate",
     .rules = "VUID-vkCmdBindPipeline-pipeline-00781",
     .values = "commandBuffer=command_buffer pipelineBindPoint=0 pipeline=pipeline "
        "first_samples=4 second_samples=1 enabled(variableMultisampleRate)=1"},
    {VE_VALID_CASE(no_attachments_second_samples_is_first_samples_if_variableMultisampleRate_unsupported), .formula = rule_18,
     .features = "probes", .rules = "VUID-vkCmdBindPipeline-pipeline-00781",
     .values = "commandBuffer=command_buffer pipelineBindPoint=0 pipeline=pipeline "
        "first_samples=1 second_samples=1"},
    {VE_INVALID_CASE(no_attachments_second_samples_not_first_samples_if_variableMultisampleRate_unsupported), .formula = rule_18,
     .features = "probes", .rules = "VUID-vkCmdBindPipeline-pipeline-00781",
     .values = "commandBuffer=command_buffer pipelineBindPoint=0 pipeline=pipeline "
        "first_samples=4 second_samples=1"},
    {VE_VALID_CASE(no_attachments_both_multisampled), .features = "probes",
     .rules = "VUID-vkCmdBindPipeline-pipeline-00781",
     .values = "commandBuffer=command_buffer pipelineBindPoint=0 pipeline=pipeline "
        "first_samples=4 second_samples=4"},
    {VE_VALID_CASE(no_attachments_counts_differ), .features = "probes variableMultisampleRate",
     .rules = "VUID-vkCmdBindPipeline-pipeline-00781",
     .values = "commandBuffer=command_buffer pipelineBindPoint=0 pipeline=pipeline "
        "first_samples=1 second_samples=4 enabled(variableMultisampleRate)=1"},
    {VE_VALID_CASE(no_attachments_first_multisampled), .features = "probes",
     .rules = "VUID-vkCmdBindPipeline-pipeline-00781",
     .values = "commandBuffer=command_buffer pipelineBindPoint=0 pipeline=pipeline "
        "called(vkCmdBindPipeline)=0 called(vkCmdDraw)=0 second_samples=4"},
    {VE_VALID_CASE(handed_over), .features = "probes",
     .rules = "vkCmdBindPipeline-commandBuffer-48943483 "
        "vkCmdBindPipeline-commandBuffer-af88c9ea",
     .values = "commandBuffer=command_buffer pipelineBindPoint=0 pipeline=pipeline"},
    {VE_VALID_CASE(two_pools), .features = "probes",
     .rules = "vkCmdBindPipeline-commandBuffer-48943483 "
        "vkCmdBindPipeline-commandBuffer-af88c9ea",
     .values = "commandBuffer=command_buffer pipelineBindPoint=0 pipeline=other_pipeline"},
    {VE_VALID_CASE(inside_secondary), .features = "probes",
     .values = "commandBuffer=command_buffer pipelineBindPoint=0 pipeline=pipeline"},
};

const VeGroup vkCmdBindPipeline_cases = {cases, sizeof cases / sizeof cases[0]};
