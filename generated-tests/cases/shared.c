/* Plain objects and calls that the cases of several commands share. Written by vkedge gen. */
#include "shared.h"

VkCommandPool plain_command_pool(void) {
    VE_ONCE(VkCommandPool, command_pool, "242dfbe411e3497a");
    VE_REQUIRE(
        (VeInt)ve_queue_family(VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT,
            0) < (VeInt)ve_queue_family_count(),
        "queue_family(3, 0) < queue_family_count");
    VE_OK(vkCreateCommandPool(ve_device(), &(VkCommandPoolCreateInfo){
        .sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
        .queueFamilyIndex = ve_queue_family(VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT, 0),
    }, NULL, &command_pool));
    return VE_KEEP(command_pool, VE_FOR_CASE);
}

VkCommandBuffer plain_command_buffer(void) {
    VE_ONCE(VkCommandBuffer, command_buffer, "62f7e546e3d42d62");
    VE_OK(vkAllocateCommandBuffers(ve_device(), &(VkCommandBufferAllocateInfo){
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
        .commandPool = plain_command_pool(),
        .commandBufferCount = 1,
    }, &command_buffer));
    return VE_KEEP(command_buffer, VE_FOR_CASE);
}

void begin_command_buffer(void) {
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_OK(vkBeginCommandBuffer(command_buffer, &(VkCommandBufferBeginInfo){
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO,
    }));
}

VkShaderModule plain_vertex_shader(void) {
    VE_ONCE(VkShaderModule, vertex_shader, "f8944bce7488cad9");
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 11,
        .codeSize = sizeof vertex_code,
        .pCode = vertex_code,
    }, &vertex_shader);
    return VE_KEEP(vertex_shader, VE_FOR_DEVICE);
}

VkShaderModule plain_fragment_shader(void) {
    VE_ONCE(VkShaderModule, fragment_shader, "638a77803f63dada");
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 12,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_color_code,
        .pCode = fragment_color_code,
    }, &fragment_shader);
    return VE_KEEP(fragment_shader, VE_FOR_DEVICE);
}

const VkPipelineViewportStateCreateInfo plain_PipelineViewportStateCreateInfo = {
    .sType = VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO,
    .viewportCount = 1,
    .pViewports = (VkViewport[]){{.width = 4.0f, .height = 4.0f, .maxDepth = 1.0f}},
    .scissorCount = 1,
    .pScissors = (VkRect2D[]){{.extent = {.width = 8, .height = 8}}},
};

const VkPipelineRasterizationStateCreateInfo plain_PipelineRasterizationStateCreateInfo = {
    .sType = VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO,
    .lineWidth = 1.0f,
};

const VkPipelineMultisampleStateCreateInfo plain_PipelineMultisampleStateCreateInfo = {
    .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
    .rasterizationSamples = VK_SAMPLE_COUNT_1_BIT,
};

const VkPipelineColorBlendStateCreateInfo plain_PipelineColorBlendStateCreateInfo = {
    .sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
    .attachmentCount = 1,
    .pAttachments = (VkPipelineColorBlendAttachmentState[]){{
        .colorWriteMask = VK_COLOR_COMPONENT_R_BIT | VK_COLOR_COMPONENT_G_BIT |
            VK_COLOR_COMPONENT_B_BIT | VK_COLOR_COMPONENT_A_BIT,
    }},
};

VkPipelineLayout plain_pipeline_layout(void) {
    VE_ONCE(VkPipelineLayout, pipeline_layout, "b998c6a54a94dcb5");
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
    }, NULL, &pipeline_layout));
    return VE_KEEP(pipeline_layout, VE_FOR_DEVICE);
}

VkRenderPass plain_render_pass(void) {
    VE_ONCE(VkRenderPass, render_pass, "ac56ef590c66de76");
    VE_REQUIRE(
        ((ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) |
            ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_LINEAR)) &
            VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT) != 0,
        "(tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) | tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT != 0");
    VE_OK(vkCreateRenderPass(ve_device(), &(VkRenderPassCreateInfo){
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
    return VE_KEEP(render_pass, VE_FOR_DEVICE);
}

VkPipeline plain_other_pipeline(void) {
    VE_ONCE(VkPipeline, other_pipeline, "3cd5c75596e2a3f9");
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
                .module = plain_fragment_shader(),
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

VkShaderModule plain_vertex_shader2(void) {
    VE_ONCE(VkShaderModule, vertex_shader2, "c9be6b0f60b2cc8a");
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .codeSize = sizeof vertex_code,
        .pCode = vertex_code,
    }, &vertex_shader2);
    return VE_KEEP(vertex_shader2, VE_FOR_DEVICE);
}

VkShaderModule plain_fragment_shader2(void) {
    VE_ONCE(VkShaderModule, fragment_shader2, "a3d8a7608a3ce741");
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_color_code,
        .pCode = fragment_color_code,
    }, &fragment_shader2);
    return VE_KEEP(fragment_shader2, VE_FOR_DEVICE);
}

VkImage plain_target_image(void) {
    VE_ONCE(VkImage, target_image, "7ae6e17ea09b934f");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT, 0),
        "can_create_image(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 147, 0)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT,
            0).maxExtent.width >= 8,
        "image_width_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 147, 0) >= 8");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT,
            0).maxExtent.height >= 8,
        "image_height_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 147, 0) >= 8");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT,
            0).maxExtent.depth >= 1,
        "image_depth_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 147, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT,
            0).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 147, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT,
            0).maxArrayLayers >= 1,
        "image_layers_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 147, 0) >= 1");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT,
            0).sampleCounts & VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 147, 0) & VK_SAMPLE_COUNT_1_BIT != 0");
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = VK_FORMAT_R32_UINT,
        .extent = {.width = 8, .height = 8, .depth = 1},
        .mipLevels = 1,
        .arrayLayers = 1,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT,
    }, NULL, &target_image));
    veBackImage(ve_device(), target_image);
    return VE_KEEP(target_image, VE_FOR_CASE);
}

VkImageView plain_target_view(void) {
    VE_ONCE(VkImageView, target_view, "e934b373e645e0a1");
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT) != 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            (VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT |
            VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT)) != 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & 640 != 0");
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = plain_target_image(),
        .viewType = VK_IMAGE_VIEW_TYPE_2D,
        .format = VK_FORMAT_R32_UINT,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
            .levelCount = 1,
            .layerCount = 1,
        },
    }, NULL, &target_view));
    return VE_KEEP(target_view, VE_FOR_CASE);
}

VkFramebuffer plain_framebuffer(void) {
    VE_ONCE(VkFramebuffer, framebuffer, "aa507e35c7e732b4");
    VE_OK(vkCreateFramebuffer(ve_device(), &(VkFramebufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO,
        .renderPass = plain_render_pass(),
        .attachmentCount = 1,
        .pAttachments = (VkImageView[]){plain_target_view()},
        .width = 8,
        .height = 8,
        .layers = 1,
    }, NULL, &framebuffer));
    return VE_KEEP(framebuffer, VE_FOR_CASE);
}

void begin_render_pass(void) {
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBeginRenderPass(command_buffer, &(VkRenderPassBeginInfo){
        .sType = VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO,
        .renderPass = plain_render_pass(),
        .framebuffer = plain_framebuffer(),
        .renderArea = {.extent = {.width = 8, .height = 8}},
    }, VK_SUBPASS_CONTENTS_INLINE);
}

VkCommandBuffer make_command_buffer(VkCommandPool command_pool) {
    VkCommandBuffer command_buffer = VK_NULL_HANDLE;
    VE_OK(vkAllocateCommandBuffers(ve_device(), &(VkCommandBufferAllocateInfo){
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
        .commandPool = command_pool,
        .commandBufferCount = 1,
    }, &command_buffer));
    return command_buffer;
}

void begin_command_buffer_v2(VkCommandBuffer command_buffer) {
    VE_OK(vkBeginCommandBuffer(command_buffer, &(VkCommandBufferBeginInfo){
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO,
    }));
}

void begin_render_pass_v2(VkCommandBuffer command_buffer) {
    vkCmdBeginRenderPass(command_buffer, &(VkRenderPassBeginInfo){
        .sType = VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO,
        .renderPass = plain_render_pass(),
        .framebuffer = plain_framebuffer(),
        .renderArea = {.extent = {.width = 8, .height = 8}},
    }, VK_SUBPASS_CONTENTS_INLINE);
}

VkShaderModule plain_vertex_shader_v2(void) {
    VE_ONCE(VkShaderModule, vertex_shader, "77293a119c6b0046");
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .codeSize = sizeof vertex_code,
        .pCode = vertex_code,
    }, &vertex_shader);
    return VE_KEEP(vertex_shader, VE_FOR_DEVICE);
}

VkShaderModule plain_fragment_shader_v3(void) {
    VE_ONCE(VkShaderModule, fragment_shader, "94029bcfb7294365");
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_color_code,
        .pCode = fragment_color_code,
    }, &fragment_shader);
    return VE_KEEP(fragment_shader, VE_FOR_DEVICE);
}

VkPipeline plain_pipeline_v3(void) {
    VE_ONCE(VkPipeline, pipeline, "b0721d238c5bf6a5");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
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

VkCommandBuffer plain_second_commands(void) {
    VE_ONCE(VkCommandBuffer, second_commands, "d83b8e0a7fd07d0c");
    VE_OK(vkAllocateCommandBuffers(ve_device(), &(VkCommandBufferAllocateInfo){
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
        .commandPool = plain_command_pool(),
        .commandBufferCount = 1,
    }, &second_commands));
    return VE_KEEP(second_commands, VE_FOR_CASE);
}

void begin_command_buffer_v3(void) {
    VkCommandBuffer second_commands = plain_second_commands();
    VE_OK(vkBeginCommandBuffer(second_commands, &(VkCommandBufferBeginInfo){
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO,
    }));
}

void begin_render_pass_v4(void) {
    VkCommandBuffer second_commands = plain_second_commands();
    vkCmdBeginRenderPass(second_commands, &(VkRenderPassBeginInfo){
        .sType = VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO,
        .renderPass = plain_render_pass(),
        .framebuffer = plain_framebuffer(),
        .renderArea = {.extent = {.width = 8, .height = 8}},
    }, VK_SUBPASS_CONTENTS_INLINE);
}

VkCommandPool plain_command_pool2(void) {
    VE_ONCE(VkCommandPool, command_pool2, "5047c3ea735e97ac");
    VE_REQUIRE(
        (VeInt)ve_queue_family(VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT,
            0) < (VeInt)ve_queue_family_count(),
        "queue_family(3, 0) < queue_family_count");
    VE_OK(vkCreateCommandPool(ve_device(), &(VkCommandPoolCreateInfo){
        .sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
        .queueFamilyIndex = ve_queue_family(VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT, 0),
    }, NULL, &command_pool2));
    return VE_KEEP(command_pool2, VE_FOR_CASE);
}

VkCommandBuffer plain_command_buffer_v2(void) {
    VE_ONCE(VkCommandBuffer, command_buffer, "a1d87a7537f47be5");
    VE_OK(vkAllocateCommandBuffers(ve_device(), &(VkCommandBufferAllocateInfo){
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
        .commandPool = plain_command_pool2(),
        .commandBufferCount = 1,
    }, &command_buffer));
    return VE_KEEP(command_buffer, VE_FOR_CASE);
}

void begin_command_buffer_v4(void) {
    VkCommandBuffer command_buffer = plain_command_buffer_v2();
    VE_OK(vkBeginCommandBuffer(command_buffer, &(VkCommandBufferBeginInfo){
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO,
    }));
}

VkImage plain_target_image2(void) {
    VE_ONCE(VkImage, target_image2, "135fcfef6287d6ad");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT, 0),
        "can_create_image(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 147, 0)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT,
            0).maxExtent.width >= 8,
        "image_width_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 147, 0) >= 8");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT,
            0).maxExtent.height >= 8,
        "image_height_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 147, 0) >= 8");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT,
            0).maxExtent.depth >= 1,
        "image_depth_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 147, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT,
            0).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 147, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT,
            0).maxArrayLayers >= 1,
        "image_layers_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 147, 0) >= 1");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT,
            0).sampleCounts & VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 147, 0) & VK_SAMPLE_COUNT_1_BIT != 0");
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = VK_FORMAT_R32_UINT,
        .extent = {.width = 8, .height = 8, .depth = 1},
        .mipLevels = 1,
        .arrayLayers = 1,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT,
    }, NULL, &target_image2));
    veBackImage(ve_device(), target_image2);
    return VE_KEEP(target_image2, VE_FOR_CASE);
}

VkImageView plain_target_view2(void) {
    VE_ONCE(VkImageView, target_view2, "4dadb7dacbb44620");
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT) != 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            (VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT |
            VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT)) != 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & 640 != 0");
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = plain_target_image2(),
        .viewType = VK_IMAGE_VIEW_TYPE_2D,
        .format = VK_FORMAT_R32_UINT,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
            .levelCount = 1,
            .layerCount = 1,
        },
    }, NULL, &target_view2));
    return VE_KEEP(target_view2, VE_FOR_CASE);
}

VkFramebuffer plain_framebuffer2(void) {
    VE_ONCE(VkFramebuffer, framebuffer2, "e4f748b18eb3b381");
    VE_OK(vkCreateFramebuffer(ve_device(), &(VkFramebufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO,
        .renderPass = plain_render_pass(),
        .attachmentCount = 1,
        .pAttachments = (VkImageView[]){plain_target_view2()},
        .width = 8,
        .height = 8,
        .layers = 1,
    }, NULL, &framebuffer2));
    return VE_KEEP(framebuffer2, VE_FOR_CASE);
}

void begin_render_pass_v5(void) {
    VkCommandBuffer command_buffer = plain_command_buffer_v2();
    vkCmdBeginRenderPass(command_buffer, &(VkRenderPassBeginInfo){
        .sType = VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO,
        .renderPass = plain_render_pass(),
        .framebuffer = plain_framebuffer2(),
        .renderArea = {.extent = {.width = 8, .height = 8}},
    }, VK_SUBPASS_CONTENTS_INLINE);
}

VkCommandBuffer plain_primary_commands(void) {
    VE_ONCE(VkCommandBuffer, primary_commands, "78b27aaa620d32de");
    VE_OK(vkAllocateCommandBuffers(ve_device(), &(VkCommandBufferAllocateInfo){
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
        .commandPool = plain_command_pool(),
        .commandBufferCount = 1,
    }, &primary_commands));
    return VE_KEEP(primary_commands, VE_FOR_CASE);
}

void begin_command_buffer_v5(void) {
    VkCommandBuffer primary_commands = plain_primary_commands();
    VE_OK(vkBeginCommandBuffer(primary_commands, &(VkCommandBufferBeginInfo){
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO,
    }));
}

void begin_render_pass_v6(void) {
    VkCommandBuffer primary_commands = plain_primary_commands();
    vkCmdBeginRenderPass(primary_commands, &(VkRenderPassBeginInfo){
        .sType = VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO,
        .renderPass = plain_render_pass(),
        .framebuffer = plain_framebuffer(),
        .renderArea = {.extent = {.width = 8, .height = 8}},
    }, VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS);
}

VkCommandBuffer plain_command_buffer_v3(void) {
    VE_ONCE(VkCommandBuffer, command_buffer, "0cb50e31dbce6127");
    VE_OK(vkAllocateCommandBuffers(ve_device(), &(VkCommandBufferAllocateInfo){
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
        .commandPool = plain_command_pool(),
        .level = VK_COMMAND_BUFFER_LEVEL_SECONDARY,
        .commandBufferCount = 1,
    }, &command_buffer));
    return VE_KEEP(command_buffer, VE_FOR_CASE);
}

void begin_command_buffer_v6(void) {
    VkCommandBuffer command_buffer = plain_command_buffer_v3();
    VE_OK(vkBeginCommandBuffer(command_buffer, &(VkCommandBufferBeginInfo){
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO,
        .flags = VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT,
        .pInheritanceInfo = &(VkCommandBufferInheritanceInfo){
            .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_INFO,
            .renderPass = plain_render_pass(),
            .framebuffer = plain_framebuffer(),
        },
    }));
}

VkBuffer plain_indices(void) {
    VE_ONCE(VkBuffer, indices, "8aff5ccc06113f21");
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 256,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    return VE_KEEP(indices, VE_FOR_CASE);
}

VkDescriptorPool plain_descriptor_pool(void) {
    VE_ONCE(VkDescriptorPool, descriptor_pool, "4fc839738907087f");
    VE_OK(vkCreateDescriptorPool(ve_device(), &(VkDescriptorPoolCreateInfo){
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO,
        .maxSets = 4,
        .poolSizeCount = 1,
        .pPoolSizes = (VkDescriptorPoolSize[]){{.type = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
            .descriptorCount = 8}},
    }, NULL, &descriptor_pool));
    return VE_KEEP(descriptor_pool, VE_FOR_CASE);
}

VkDescriptorSetLayout plain_set_layout(void) {
    VE_ONCE(VkDescriptorSetLayout, set_layout, "6dea0f88b1e12c5d");
    VE_OK(vkCreateDescriptorSetLayout(ve_device(), &(VkDescriptorSetLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
        .bindingCount = 1,
        .pBindings = (VkDescriptorSetLayoutBinding[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
            .descriptorCount = 1,
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
        }},
    }, NULL, &set_layout));
    return VE_KEEP(set_layout, VE_FOR_DEVICE);
}

VkDescriptorSet plain_descriptor_set(void) {
    VE_ONCE(VkDescriptorSet, descriptor_set, "74219d7e8286a490");
    VE_OK(vkAllocateDescriptorSets(ve_device(), &(VkDescriptorSetAllocateInfo){
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO,
        .descriptorPool = plain_descriptor_pool(),
        .descriptorSetCount = 1,
        .pSetLayouts = (VkDescriptorSetLayout[]){plain_set_layout()},
    }, &descriptor_set));
    return VE_KEEP(descriptor_set, VE_FOR_CASE);
}

VkBuffer plain_shader_buffer(void) {
    VE_ONCE(VkBuffer, shader_buffer, "4793f949f1323a1d");
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 1024,
        .usage = VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT,
    }, NULL, &shader_buffer));
    veBackBuffer(ve_device(), shader_buffer, 0);
    return VE_KEEP(shader_buffer, VE_FOR_CASE);
}

void update_descriptor_sets(void) {
    vkUpdateDescriptorSets(ve_device(), 1, (VkWriteDescriptorSet[]){{
        .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
        .dstSet = plain_descriptor_set(),
        .dstBinding = 1,
        .descriptorCount = 1,
        .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
        .pBufferInfo = (VkDescriptorBufferInfo[]){{.buffer = plain_shader_buffer(), .offset = 256,
            .range = 64}},
    }}, 0, NULL);
}

VkPipelineLayout plain_pipeline_layout_v2(void) {
    VE_ONCE(VkPipelineLayout, pipeline_layout, "b1ef7bb0ecf83c2f");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxPerStageDescriptorUpdateAfterBindUniformBuffers) >= 1,
        "!VK_API_VERSION_1_2 || maxPerStageDescriptorUpdateAfterBindUniformBuffers >= 1");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxDescriptorSetUpdateAfterBindUniformBuffers) >= 1,
        "!VK_API_VERSION_1_2 || maxDescriptorSetUpdateAfterBindUniformBuffers >= 1");
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .setLayoutCount = 1,
        .pSetLayouts = (VkDescriptorSetLayout[]){plain_set_layout()},
    }, NULL, &pipeline_layout));
    return VE_KEEP(pipeline_layout, VE_FOR_DEVICE);
}

VkShaderModule plain_vertex_shader_v3(void) {
    VE_ONCE(VkShaderModule, vertex_shader, "c488d19ef3d0ca4b");
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof vertex_uniform_code,
        .pCode = vertex_uniform_code,
    }, &vertex_shader);
    return VE_KEEP(vertex_shader, VE_FOR_DEVICE);
}

VkShaderModule plain_fragment_shader_v4(void) {
    VE_ONCE(VkShaderModule, fragment_shader, "5ddf93ce8ef6378e");
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof fragment_uniform_color_code,
        .pCode = fragment_uniform_color_code,
    }, &fragment_shader);
    return VE_KEEP(fragment_shader, VE_FOR_DEVICE);
}

VkPipeline plain_pipeline_v4(void) {
    VE_ONCE(VkPipeline, pipeline, "d8ffc59880ea6578");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v3(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v4(),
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
        .layout = plain_pipeline_layout_v2(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return VE_KEEP(pipeline, VE_FOR_DEVICE);
}

VkPipelineLayout plain_pipeline_layout_v3(void) {
    VE_ONCE(VkPipelineLayout, pipeline_layout, "f727a0ac5a8c0021");
    VE_REQUIRE(VE_PROPERTY(uint32_t, maxPerStageDescriptorUpdateAfterBindUniformBuffers) >= 1,
        "maxPerStageDescriptorUpdateAfterBindUniformBuffers >= 1");
    VE_REQUIRE(VE_PROPERTY(uint32_t, maxDescriptorSetUpdateAfterBindUniformBuffers) >= 1,
        "maxDescriptorSetUpdateAfterBindUniformBuffers >= 1");
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .setLayoutCount = 1,
        .pSetLayouts = (VkDescriptorSetLayout[]){plain_set_layout()},
    }, NULL, &pipeline_layout));
    return VE_KEEP(pipeline_layout, VE_FOR_DEVICE);
}

VkPipeline plain_pipeline_v5(void) {
    VE_ONCE(VkPipeline, pipeline, "14d7c5e600d35646");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v3(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v4(),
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
        .layout = plain_pipeline_layout_v3(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return VE_KEEP(pipeline, VE_FOR_DEVICE);
}

VkPipeline make_pipeline(VkShaderModule vertex_shader, VkShaderModule fragment_shader) {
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
        .layout = plain_pipeline_layout_v2(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return pipeline;
}

VkDescriptorSet make_descriptor_set(VkDescriptorPool descriptor_pool,
    VkDescriptorSetLayout set_layout) {
    VkDescriptorSet descriptor_set = VK_NULL_HANDLE;
    VE_OK(vkAllocateDescriptorSets(ve_device(), &(VkDescriptorSetAllocateInfo){
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO,
        .descriptorPool = descriptor_pool,
        .descriptorSetCount = 1,
        .pSetLayouts = (VkDescriptorSetLayout[]){set_layout},
    }, &descriptor_set));
    return descriptor_set;
}

VkPipelineLayout make_pipeline_layout(VkDescriptorSetLayout set_layout) {
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxPerStageDescriptorUpdateAfterBindUniformBuffers) >= 1,
        "!VK_API_VERSION_1_2 || maxPerStageDescriptorUpdateAfterBindUniformBuffers >= 1");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxDescriptorSetUpdateAfterBindUniformBuffersDynamic) >= 1,
        "!VK_API_VERSION_1_2 || maxDescriptorSetUpdateAfterBindUniformBuffersDynamic >= 1");
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .setLayoutCount = 1,
        .pSetLayouts = (VkDescriptorSetLayout[]){set_layout},
    }, NULL, &pipeline_layout));
    return pipeline_layout;
}

VkPipeline make_pipeline_v2(VkShaderModule vertex_shader, VkShaderModule fragment_shader,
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
                .module = vertex_shader,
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

VkDescriptorPool plain_descriptor_pool_v2(void) {
    VE_ONCE(VkDescriptorPool, descriptor_pool, "b3275a01a4096fd6");
    VE_OK(vkCreateDescriptorPool(ve_device(), &(VkDescriptorPoolCreateInfo){
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO,
        .maxSets = 4,
        .poolSizeCount = 1,
        .pPoolSizes = (VkDescriptorPoolSize[]){{.type = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER,
            .descriptorCount = 8}},
    }, NULL, &descriptor_pool));
    return VE_KEEP(descriptor_pool, VE_FOR_CASE);
}

VkDescriptorSetLayout plain_set_layout_v2(void) {
    VE_ONCE(VkDescriptorSetLayout, set_layout, "240b3b52c30dab06");
    VE_OK(vkCreateDescriptorSetLayout(ve_device(), &(VkDescriptorSetLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
        .bindingCount = 1,
        .pBindings = (VkDescriptorSetLayoutBinding[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER,
            .descriptorCount = 1,
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
        }},
    }, NULL, &set_layout));
    return VE_KEEP(set_layout, VE_FOR_DEVICE);
}

VkDescriptorSet plain_descriptor_set_v2(void) {
    VE_ONCE(VkDescriptorSet, descriptor_set, "ccbed050898933f3");
    VE_OK(vkAllocateDescriptorSets(ve_device(), &(VkDescriptorSetAllocateInfo){
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO,
        .descriptorPool = plain_descriptor_pool_v2(),
        .descriptorSetCount = 1,
        .pSetLayouts = (VkDescriptorSetLayout[]){plain_set_layout_v2()},
    }, &descriptor_set));
    return VE_KEEP(descriptor_set, VE_FOR_CASE);
}

void update_descriptor_sets_v2(void) {
    vkUpdateDescriptorSets(ve_device(), 1, (VkWriteDescriptorSet[]){{
        .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
        .dstSet = plain_descriptor_set_v2(),
        .dstBinding = 1,
        .descriptorCount = 1,
        .descriptorType = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER,
        .pBufferInfo = (VkDescriptorBufferInfo[]){{.buffer = plain_shader_buffer(), .offset = 256,
            .range = 64}},
    }}, 0, NULL);
}

VkPipelineLayout plain_pipeline_layout_v4(void) {
    VE_ONCE(VkPipelineLayout, pipeline_layout, "108fc166c54d289e");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxPerStageDescriptorUpdateAfterBindStorageBuffers) >= 1,
        "!VK_API_VERSION_1_2 || maxPerStageDescriptorUpdateAfterBindStorageBuffers >= 1");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxDescriptorSetUpdateAfterBindStorageBuffers) >= 1,
        "!VK_API_VERSION_1_2 || maxDescriptorSetUpdateAfterBindStorageBuffers >= 1");
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .setLayoutCount = 1,
        .pSetLayouts = (VkDescriptorSetLayout[]){plain_set_layout_v2()},
    }, NULL, &pipeline_layout));
    return VE_KEEP(pipeline_layout, VE_FOR_DEVICE);
}

VkShaderModule plain_vertex_shader_v4(void) {
    VE_ONCE(VkShaderModule, vertex_shader, "6fb6078f1958f0de");
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof vertex_storage_code,
        .pCode = vertex_storage_code,
    }, &vertex_shader);
    return VE_KEEP(vertex_shader, VE_FOR_DEVICE);
}

VkShaderModule plain_fragment_shader_v5(void) {
    VE_ONCE(VkShaderModule, fragment_shader, "b26c9afc8273e7fb");
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof fragment_storage_color_code,
        .pCode = fragment_storage_color_code,
    }, &fragment_shader);
    return VE_KEEP(fragment_shader, VE_FOR_DEVICE);
}

VkPipeline plain_pipeline_v6(void) {
    VE_ONCE(VkPipeline, pipeline, "004c29d4b7078c16");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v4(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v5(),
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
        .layout = plain_pipeline_layout_v4(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return VE_KEEP(pipeline, VE_FOR_DEVICE);
}

VkPipeline make_pipeline_v3(VkShaderModule vertex_shader, VkShaderModule fragment_shader) {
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
        .layout = plain_pipeline_layout_v4(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return pipeline;
}

VkPipelineLayout make_pipeline_layout_v2(VkDescriptorSetLayout set_layout) {
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxPerStageDescriptorUpdateAfterBindStorageBuffers) >= 1,
        "!VK_API_VERSION_1_2 || maxPerStageDescriptorUpdateAfterBindStorageBuffers >= 1");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxDescriptorSetUpdateAfterBindStorageBuffersDynamic) >= 1,
        "!VK_API_VERSION_1_2 || maxDescriptorSetUpdateAfterBindStorageBuffersDynamic >= 1");
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .setLayoutCount = 1,
        .pSetLayouts = (VkDescriptorSetLayout[]){set_layout},
    }, NULL, &pipeline_layout));
    return pipeline_layout;
}

VkDescriptorSetLayout plain_set_layout_v3(void) {
    VE_ONCE(VkDescriptorSetLayout, set_layout, "604bb0dffe71fd5c");
    VE_OK(vkCreateDescriptorSetLayout(ve_device(), &(VkDescriptorSetLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
        .bindingCount = 2,
        .pBindings = (VkDescriptorSetLayoutBinding[]){
            {
                .binding = 1,
                .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
                .descriptorCount = 1,
                .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                    VK_SHADER_STAGE_COMPUTE_BIT,
            },
            {
                .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
                .descriptorCount = 1,
                .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                    VK_SHADER_STAGE_COMPUTE_BIT,
            },
        },
    }, NULL, &set_layout));
    return VE_KEEP(set_layout, VE_FOR_DEVICE);
}

VkDescriptorSet plain_descriptor_set_v3(void) {
    VE_ONCE(VkDescriptorSet, descriptor_set, "21b95dafcac2bf82");
    VE_OK(vkAllocateDescriptorSets(ve_device(), &(VkDescriptorSetAllocateInfo){
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO,
        .descriptorPool = plain_descriptor_pool(),
        .descriptorSetCount = 1,
        .pSetLayouts = (VkDescriptorSetLayout[]){plain_set_layout_v3()},
    }, &descriptor_set));
    return VE_KEEP(descriptor_set, VE_FOR_CASE);
}

void update_descriptor_sets_v3(void) {
    vkUpdateDescriptorSets(ve_device(), 1, (VkWriteDescriptorSet[]){{
        .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
        .dstSet = plain_descriptor_set_v3(),
        .dstBinding = 1,
        .descriptorCount = 1,
        .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
        .pBufferInfo = (VkDescriptorBufferInfo[]){{.buffer = plain_shader_buffer(), .offset = 256,
            .range = 64}},
    }}, 0, NULL);
}

VkPipelineLayout plain_pipeline_layout_v5(void) {
    VE_ONCE(VkPipelineLayout, pipeline_layout, "372d925ef72d2007");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxPerStageDescriptorUpdateAfterBindUniformBuffers) >= 2,
        "!VK_API_VERSION_1_2 || maxPerStageDescriptorUpdateAfterBindUniformBuffers >= 2");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxDescriptorSetUpdateAfterBindUniformBuffers) >= 2,
        "!VK_API_VERSION_1_2 || maxDescriptorSetUpdateAfterBindUniformBuffers >= 2");
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .setLayoutCount = 1,
        .pSetLayouts = (VkDescriptorSetLayout[]){plain_set_layout_v3()},
    }, NULL, &pipeline_layout));
    return VE_KEEP(pipeline_layout, VE_FOR_DEVICE);
}

VkPipeline plain_pipeline_v7(void) {
    VE_ONCE(VkPipeline, pipeline, "b665dfe76aeefaa5");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v3(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v4(),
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
        .layout = plain_pipeline_layout_v5(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return VE_KEEP(pipeline, VE_FOR_DEVICE);
}

VkPipelineLayout plain_pipeline_layout_v6(void) {
    VE_ONCE(VkPipelineLayout, pipeline_layout, "3c6424ad2d56ce25");
    VE_REQUIRE(VE_PROPERTY(uint32_t, maxPerStageDescriptorUpdateAfterBindUniformBuffers) >= 2,
        "maxPerStageDescriptorUpdateAfterBindUniformBuffers >= 2");
    VE_REQUIRE(VE_PROPERTY(uint32_t, maxDescriptorSetUpdateAfterBindUniformBuffers) >= 2,
        "maxDescriptorSetUpdateAfterBindUniformBuffers >= 2");
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .setLayoutCount = 1,
        .pSetLayouts = (VkDescriptorSetLayout[]){plain_set_layout_v3()},
    }, NULL, &pipeline_layout));
    return VE_KEEP(pipeline_layout, VE_FOR_DEVICE);
}

VkPipeline plain_pipeline_v8(void) {
    VE_ONCE(VkPipeline, pipeline, "b61f9e68af1b7fac");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v3(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v4(),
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
        .layout = plain_pipeline_layout_v6(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return VE_KEEP(pipeline, VE_FOR_DEVICE);
}

VkDescriptorSetLayout plain_odd_set_layout(void) {
    VE_ONCE(VkDescriptorSetLayout, odd_set_layout, "bdb2b3c9056b175e");
    VE_OK(vkCreateDescriptorSetLayout(ve_device(), &(VkDescriptorSetLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
        .bindingCount = 1,
        .pBindings = (VkDescriptorSetLayoutBinding[]){{
            .binding = 2,
            .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
            .descriptorCount = 1,
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
        }},
    }, NULL, &odd_set_layout));
    return VE_KEEP(odd_set_layout, VE_FOR_DEVICE);
}

VkPipelineLayout plain_odd_layout(void) {
    VE_ONCE(VkPipelineLayout, odd_layout, "97c69981328b767c");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxPerStageDescriptorUpdateAfterBindUniformBuffers) >= 2,
        "!VK_API_VERSION_1_2 || maxPerStageDescriptorUpdateAfterBindUniformBuffers >= 2");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxDescriptorSetUpdateAfterBindUniformBuffers) >= 2,
        "!VK_API_VERSION_1_2 || maxDescriptorSetUpdateAfterBindUniformBuffers >= 2");
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .setLayoutCount = 2,
        .pSetLayouts = (VkDescriptorSetLayout[]){
            plain_odd_set_layout(),
            plain_odd_set_layout(),
        },
    }, NULL, &odd_layout));
    return VE_KEEP(odd_layout, VE_FOR_DEVICE);
}

VkDescriptorSet plain_odd_set(void) {
    VE_ONCE(VkDescriptorSet, odd_set, "ac0d424dc3465171");
    VE_OK(vkAllocateDescriptorSets(ve_device(), &(VkDescriptorSetAllocateInfo){
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO,
        .descriptorPool = plain_descriptor_pool(),
        .descriptorSetCount = 1,
        .pSetLayouts = (VkDescriptorSetLayout[]){plain_odd_set_layout()},
    }, &odd_set));
    return VE_KEEP(odd_set, VE_FOR_CASE);
}

VkPipelineLayout plain_longer_layout(void) {
    VE_ONCE(VkPipelineLayout, longer_layout, "08ecdd7c0409388d");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxPerStageDescriptorUpdateAfterBindUniformBuffers) >= 2,
        "!VK_API_VERSION_1_2 || maxPerStageDescriptorUpdateAfterBindUniformBuffers >= 2");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxDescriptorSetUpdateAfterBindUniformBuffers) >= 2,
        "!VK_API_VERSION_1_2 || maxDescriptorSetUpdateAfterBindUniformBuffers >= 2");
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .setLayoutCount = 2,
        .pSetLayouts = (VkDescriptorSetLayout[]){plain_set_layout(), plain_odd_set_layout()},
    }, NULL, &longer_layout));
    return VE_KEEP(longer_layout, VE_FOR_DEVICE);
}

VkDescriptorSetLayout plain_twin_set_layout(void) {
    VE_ONCE(VkDescriptorSetLayout, twin_set_layout, "10d99bdcacc9dac7");
    VE_OK(vkCreateDescriptorSetLayout(ve_device(), &(VkDescriptorSetLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
        .bindingCount = 1,
        .pBindings = (VkDescriptorSetLayoutBinding[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
            .descriptorCount = 1,
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
        }},
    }, NULL, &twin_set_layout));
    return VE_KEEP(twin_set_layout, VE_FOR_DEVICE);
}

VkPipelineLayout plain_twin_layout(void) {
    VE_ONCE(VkPipelineLayout, twin_layout, "bd7da80ae666a199");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxPerStageDescriptorUpdateAfterBindUniformBuffers) >= 1,
        "!VK_API_VERSION_1_2 || maxPerStageDescriptorUpdateAfterBindUniformBuffers >= 1");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxDescriptorSetUpdateAfterBindUniformBuffers) >= 1,
        "!VK_API_VERSION_1_2 || maxDescriptorSetUpdateAfterBindUniformBuffers >= 1");
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .setLayoutCount = 1,
        .pSetLayouts = (VkDescriptorSetLayout[]){plain_twin_set_layout()},
    }, NULL, &twin_layout));
    return VE_KEEP(twin_layout, VE_FOR_DEVICE);
}

const VkPipelineDynamicStateCreateInfo plain_PipelineDynamicStateCreateInfo = {
    .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
    .dynamicStateCount = 1,
    .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_LINE_WIDTH},
};

VkPipeline plain_pipeline_v9(void) {
    VE_ONCE(VkPipeline, pipeline, "f187f76052ac1acb");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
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
        .pDynamicState = &plain_PipelineDynamicStateCreateInfo,
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return VE_KEEP(pipeline, VE_FOR_DEVICE);
}

const VkPipelineDynamicStateCreateInfo plain_PipelineDynamicStateCreateInfo_v2 = {
    .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
    .dynamicStateCount = 1,
    .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_PRIMITIVE_TOPOLOGY},
};

VkPipeline plain_pipeline_v10(void) {
    VE_ONCE(VkPipeline, pipeline, "65d88bceb6b5b735");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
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
        .pDynamicState = &plain_PipelineDynamicStateCreateInfo_v2,
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return VE_KEEP(pipeline, VE_FOR_DEVICE);
}

const VkPipelineDynamicStateCreateInfo plain_PipelineDynamicStateCreateInfo_v3 = {
    .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
    .dynamicStateCount = 1,
    .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_DEPTH_BIAS},
};

VkPipeline plain_pipeline_v11(void) {
    VE_ONCE(VkPipeline, pipeline, "33b39e7240d57e73");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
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
        .pDynamicState = &plain_PipelineDynamicStateCreateInfo_v3,
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return VE_KEEP(pipeline, VE_FOR_DEVICE);
}

void set_color_blend_equation_ext(void) {
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_PROC(vkCmdSetColorBlendEquationEXT)(command_buffer, 0, 1,
        (VkColorBlendEquationEXT[]){{.srcColorBlendFactor = 0}});
}

const VkPipelineDynamicStateCreateInfo plain_PipelineDynamicStateCreateInfo_v4 = {
    .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
    .dynamicStateCount = 2,
    .pDynamicStates = (VkDynamicState[]){
        VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT,
        VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT,
    },
};

VkPipeline plain_pipeline_v12(void) {
    VE_ONCE(VkPipeline, pipeline, "1ec525f0660f8af5");
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &(VkPipelineViewportStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO,
        },
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &plain_PipelineDynamicStateCreateInfo_v4,
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return VE_KEEP(pipeline, VE_FOR_DEVICE);
}

void set_viewport_with_count(void) {
    VE_REQUIRE(!VE_HAS_VERSION(1, 3) || ve_limits()->maxViewports >= 1,
        "!VK_API_VERSION_1_3 || maxViewports >= 1");
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdSetViewportWithCount(command_buffer, 1,
        (VkViewport[]){{.x = 2.0f, .y = 1.0f, .width = 4.0f, .height = 4.0f, .maxDepth = 1.0f}});
}

void set_scissor_with_count(void) {
    VE_REQUIRE(!VE_HAS_VERSION(1, 3) || ve_limits()->maxViewports >= 1,
        "!VK_API_VERSION_1_3 || maxViewports >= 1");
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdSetScissorWithCount(command_buffer, 1,
        (VkRect2D[]){{.extent = {.width = 7, .height = 6}}});
}

void set_viewport(void) {
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdSetViewport(command_buffer, 0, 1, (VkViewport[]){{
        .x = 2.0f,
        .y = 1.0f,
        .width = 4.0f,
        .height = 4.0f,
        .minDepth = 0.5f,
        .maxDepth = 1.0f,
    }});
}

void set_scissor(void) {
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdSetScissor(command_buffer, 0, 1,
        (VkRect2D[]){{.offset = {.x = 3, .y = 2}, .extent = {.width = 4, .height = 5}}});
}

VkShaderModule plain_vertex_shader_v5(void) {
    VE_ONCE(VkShaderModule, vertex_shader, "4afa9f9025a3e090");
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .inputCount = 2,
        .pInputs = (VeShaderInput[]){{.location = 0}, {.location = 1}},
        .codeSize = sizeof vertex_in2_code,
        .pCode = vertex_in2_code,
    }, &vertex_shader);
    return VE_KEEP(vertex_shader, VE_FOR_DEVICE);
}

const VkPipelineVertexInputStateCreateInfo plain_PipelineVertexInputStateCreateInfo = {
    .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
    .vertexBindingDescriptionCount = 2,
    .pVertexBindingDescriptions = (VkVertexInputBindingDescription[]){
        {.stride = 12},
        {.binding = 1, .stride = 20, .inputRate = VK_VERTEX_INPUT_RATE_INSTANCE},
    },
    .vertexAttributeDescriptionCount = 2,
    .pVertexAttributeDescriptions = (VkVertexInputAttributeDescription[]){
        {.format = VK_FORMAT_R32_UINT, .offset = 4},
        {
            .location = 1,
            .binding = 1,
            .format = VK_FORMAT_R16G16B16A16_UINT,
            .offset = 8,
        },
    },
};

const VkPipelineDynamicStateCreateInfo plain_PipelineDynamicStateCreateInfo_v5 = {
    .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
    .dynamicStateCount = 1,
    .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_VERTEX_INPUT_BINDING_STRIDE},
};

VkPipeline plain_pipeline_v13(void) {
    VE_ONCE(VkPipeline, pipeline, "4d26face1ef839af");
    VE_REQUIRE(
        (ve_buffer_features(VK_FORMAT_R32_UINT) & VK_FORMAT_FEATURE_2_VERTEX_BUFFER_BIT) != 0,
        "buffer_features(VK_FORMAT_R32_UINT) & VK_FORMAT_FEATURE_2_VERTEX_BUFFER_BIT != 0");
    VE_REQUIRE(
        (ve_buffer_features(VK_FORMAT_R16G16B16A16_UINT) &
            VK_FORMAT_FEATURE_2_VERTEX_BUFFER_BIT) != 0,
        "buffer_features(VK_FORMAT_R16G16B16A16_UINT) & VK_FORMAT_FEATURE_2_VERTEX_BUFFER_BIT != 0");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v5(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &plain_PipelineVertexInputStateCreateInfo,
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &plain_PipelineDynamicStateCreateInfo_v5,
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return VE_KEEP(pipeline, VE_FOR_DEVICE);
}

VkBuffer plain_vertex_buffer(void) {
    VE_ONCE(VkBuffer, vertex_buffer, "9d4bd176ac93b100");
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 512,
        .usage = VK_BUFFER_USAGE_VERTEX_BUFFER_BIT,
    }, NULL, &vertex_buffer));
    veBackBuffer(ve_device(), vertex_buffer, 0);
    return VE_KEEP(vertex_buffer, VE_FOR_CASE);
}

VkBuffer plain_instance_buffer(void) {
    VE_ONCE(VkBuffer, instance_buffer, "33ab0b4f900f4999");
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 512,
        .usage = VK_BUFFER_USAGE_VERTEX_BUFFER_BIT,
    }, NULL, &instance_buffer));
    veBackBuffer(ve_device(), instance_buffer, 0);
    return VE_KEEP(instance_buffer, VE_FOR_CASE);
}

VkBuffer plain_records(void) {
    VE_ONCE(VkBuffer, records, "7640ec4589502290");
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 256,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    return VE_KEEP(records, VE_FOR_CASE);
}

void store_draws(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
}

void store_indexed_draws(void) {
    veStoreIndexedDraws(plain_records(), 12, 4, 28, VK_TRUE, &(VkDrawIndexedIndirectCommand){
        .indexCount = 5,
        .instanceCount = 2,
        .firstIndex = 1,
        .vertexOffset = 3,
    });
}

void store_draws_v2(void) {
    veStoreDraws(plain_records(), 16, 5, 20, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 4,
    });
}

VkBuffer plain_counts(void) {
    VE_ONCE(VkBuffer, counts, "e131fafb533f53ce");
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 256,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &counts));
    veBackBuffer(ve_device(), counts, 0);
    return VE_KEEP(counts, VE_FOR_CASE);
}

void store_indexed_draws_v2(void) {
    veStoreIndexedDraws(plain_records(), 20, 6, 32, VK_TRUE, &(VkDrawIndexedIndirectCommand){
        .indexCount = 5,
        .instanceCount = 2,
        .firstIndex = 1,
        .vertexOffset = 1,
    });
}

VkRenderPass plain_twin_pass(void) {
    VE_ONCE(VkRenderPass, twin_pass, "22ec07afbb084546");
    VE_REQUIRE(
        ((ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) |
            ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_LINEAR)) &
            VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT) != 0,
        "(tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) | tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT != 0");
    VE_OK(vkCreateRenderPass(ve_device(), &(VkRenderPassCreateInfo){
        .sType = VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO,
        .attachmentCount = 1,
        .pAttachments = (VkAttachmentDescription[]){{
            .format = VK_FORMAT_R32_UINT,
            .samples = VK_SAMPLE_COUNT_1_BIT,
            .loadOp = VK_ATTACHMENT_LOAD_OP_DONT_CARE,
            .initialLayout = VK_IMAGE_LAYOUT_GENERAL,
            .finalLayout = VK_IMAGE_LAYOUT_GENERAL,
        }},
        .subpassCount = 1,
        .pSubpasses = (VkSubpassDescription[]){{
            .colorAttachmentCount = 1,
            .pColorAttachments = (VkAttachmentReference[]){{.layout = VK_IMAGE_LAYOUT_GENERAL}},
        }},
    }, NULL, &twin_pass));
    return VE_KEEP(twin_pass, VE_FOR_DEVICE);
}

VkPipeline plain_twin_pass_pipeline(void) {
    VE_ONCE(VkPipeline, twin_pass_pipeline, "8acac9fb5eb836d4");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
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
        .renderPass = plain_twin_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &twin_pass_pipeline));
    return VE_KEEP(twin_pass_pipeline, VE_FOR_DEVICE);
}

VkRenderPass plain_odd_pass(void) {
    VE_ONCE(VkRenderPass, odd_pass, "f144b4c8bea6efb6");
    VE_REQUIRE(
        ((ve_format_features(VK_FORMAT_R16_UINT, VK_IMAGE_TILING_OPTIMAL) |
            ve_format_features(VK_FORMAT_R16_UINT, VK_IMAGE_TILING_LINEAR)) &
            VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT) != 0,
        "(tiling_features(VK_FORMAT_R16_UINT, VK_IMAGE_TILING_OPTIMAL) | tiling_features(VK_FORMAT_R16_UINT, VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT != 0");
    VE_OK(vkCreateRenderPass(ve_device(), &(VkRenderPassCreateInfo){
        .sType = VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO,
        .attachmentCount = 1,
        .pAttachments = (VkAttachmentDescription[]){{
            .format = VK_FORMAT_R16_UINT,
            .samples = VK_SAMPLE_COUNT_1_BIT,
            .initialLayout = VK_IMAGE_LAYOUT_GENERAL,
            .finalLayout = VK_IMAGE_LAYOUT_GENERAL,
        }},
        .subpassCount = 1,
        .pSubpasses = (VkSubpassDescription[]){{
            .colorAttachmentCount = 1,
            .pColorAttachments = (VkAttachmentReference[]){{.layout = VK_IMAGE_LAYOUT_GENERAL}},
        }},
    }, NULL, &odd_pass));
    return VE_KEEP(odd_pass, VE_FOR_DEVICE);
}

VkPipeline plain_odd_pass_pipeline(void) {
    VE_ONCE(VkPipeline, odd_pass_pipeline, "741d5121b8183440");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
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
        .renderPass = plain_odd_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &odd_pass_pipeline));
    return VE_KEEP(odd_pass_pipeline, VE_FOR_DEVICE);
}

VkRenderPass plain_render_pass_v3(void) {
    VE_ONCE(VkRenderPass, render_pass, "e4227d5d55529a5e");
    VE_REQUIRE(
        ((ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) |
            ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_LINEAR)) &
            VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT) != 0,
        "(tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) | tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT != 0");
    VE_OK(vkCreateRenderPass(ve_device(), &(VkRenderPassCreateInfo){
        .sType = VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO,
        .attachmentCount = 1,
        .pAttachments = (VkAttachmentDescription[]){{
            .format = VK_FORMAT_R32_UINT,
            .samples = VK_SAMPLE_COUNT_1_BIT,
            .initialLayout = VK_IMAGE_LAYOUT_GENERAL,
            .finalLayout = VK_IMAGE_LAYOUT_GENERAL,
        }},
        .subpassCount = 2,
        .pSubpasses = (VkSubpassDescription[]){
            {
                .colorAttachmentCount = 1,
                .pColorAttachments = (VkAttachmentReference[]){{.layout = VK_IMAGE_LAYOUT_GENERAL}},
            },
            {
                .colorAttachmentCount = 1,
                .pColorAttachments = (VkAttachmentReference[]){{.layout = VK_IMAGE_LAYOUT_GENERAL}},
            },
        },
        .dependencyCount = 1,
        .pDependencies = (VkSubpassDependency[]){{
            .dstSubpass = 1,
            .srcStageMask = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT,
            .dstStageMask = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT,
            .srcAccessMask = VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT,
            .dstAccessMask = VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT,
        }},
    }, NULL, &render_pass));
    return VE_KEEP(render_pass, VE_FOR_DEVICE);
}

VkFramebuffer plain_framebuffer_v3(void) {
    VE_ONCE(VkFramebuffer, framebuffer, "d33af7cf1ea09e5e");
    VE_OK(vkCreateFramebuffer(ve_device(), &(VkFramebufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO,
        .renderPass = plain_render_pass_v3(),
        .attachmentCount = 1,
        .pAttachments = (VkImageView[]){plain_target_view()},
        .width = 8,
        .height = 8,
        .layers = 1,
    }, NULL, &framebuffer));
    return VE_KEEP(framebuffer, VE_FOR_CASE);
}

void begin_render_pass_v7(void) {
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBeginRenderPass(command_buffer, &(VkRenderPassBeginInfo){
        .sType = VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO,
        .renderPass = plain_render_pass_v3(),
        .framebuffer = plain_framebuffer_v3(),
        .renderArea = {.extent = {.width = 8, .height = 8}},
    }, VK_SUBPASS_CONTENTS_INLINE);
}

VkPipeline plain_second_subpass_pipeline(void) {
    VE_ONCE(VkPipeline, second_subpass_pipeline, "1eeeb9ef4f0a3390");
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
                .module = plain_fragment_shader(),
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
        .renderPass = plain_render_pass_v3(),
        .subpass = 1,
        .basePipelineIndex = -1,
    }}, NULL, &second_subpass_pipeline));
    return VE_KEEP(second_subpass_pipeline, VE_FOR_DEVICE);
}

VkPipeline plain_pipeline_v14(void) {
    VE_ONCE(VkPipeline, pipeline, "3a8c77b9ce787036");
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
        .renderPass = plain_render_pass_v3(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return VE_KEEP(pipeline, VE_FOR_DEVICE);
}

const VkPipelineDynamicStateCreateInfo plain_PipelineDynamicStateCreateInfo_v6 = {
    .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
    .dynamicStateCount = 2,
    .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_SCISSOR},
};

VkPipeline plain_pipeline_v15(void) {
    VE_ONCE(VkPipeline, pipeline, "f58a4c44235bce1e");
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
        .pDynamicState = &plain_PipelineDynamicStateCreateInfo_v6,
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return VE_KEEP(pipeline, VE_FOR_DEVICE);
}

void set_viewport_v2(void) {
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdSetViewport(command_buffer, 0, 1,
        (VkViewport[]){{.x = 3.0f, .y = 3.0f, .width = 4.0f, .height = 4.0f, .maxDepth = 1.0f}});
}

void begin_rendering(void) {
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBeginRendering(command_buffer, &(VkRenderingInfo){
        .sType = VK_STRUCTURE_TYPE_RENDERING_INFO,
        .renderArea = {.extent = {.width = 8, .height = 8}},
        .layerCount = 1,
        .colorAttachmentCount = 1,
        .pColorAttachments = (VkRenderingAttachmentInfo[]){{
            .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
            .imageView = plain_target_view(),
            .imageLayout = VK_IMAGE_LAYOUT_GENERAL,
            .resolveImageLayout = VK_IMAGE_LAYOUT_GENERAL,
        }},
    });
}

VkPipeline plain_pipeline_v16(void) {
    VE_ONCE(VkPipeline, pipeline, "3a97a79062260615");
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || ((ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_OPTIMAL) | ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT) != 0,
        "!VK_API_VERSION_1_3 || (tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) | tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT != 0");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .pNext = &(VkPipelineRenderingCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
            .colorAttachmentCount = 1,
            .pColorAttachmentFormats = (VkFormat[]){VK_FORMAT_R32_UINT},
        },
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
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
        .pDepthStencilState = &(VkPipelineDepthStencilStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
        },
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .layout = plain_pipeline_layout(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return VE_KEEP(pipeline, VE_FOR_DEVICE);
}

VkPipelineLayout plain_pipeline_layout_v7(void) {
    VE_ONCE(VkPipelineLayout, pipeline_layout, "e76b2013826207a0");
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
            .size = 32,
        }},
    }, NULL, &pipeline_layout));
    return VE_KEEP(pipeline_layout, VE_FOR_DEVICE);
}

VkShaderModule plain_vertex_shader_v6(void) {
    VE_ONCE(VkShaderModule, vertex_shader, "cda261f9a01d8fe9");
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .pushSize = 32,
        .codeSize = sizeof vertex_push_code,
        .pCode = vertex_push_code,
    }, &vertex_shader);
    return VE_KEEP(vertex_shader, VE_FOR_DEVICE);
}

VkShaderModule plain_fragment_shader_v6(void) {
    VE_ONCE(VkShaderModule, fragment_shader, "a49e00e5632d4ebe");
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .pushSize = 32,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_push_color_code,
        .pCode = fragment_push_color_code,
    }, &fragment_shader);
    return VE_KEEP(fragment_shader, VE_FOR_DEVICE);
}

VkPipeline plain_pipeline_v17(void) {
    VE_ONCE(VkPipeline, pipeline, "b0177706b4a24a8d");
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
        .layout = plain_pipeline_layout_v7(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return VE_KEEP(pipeline, VE_FOR_DEVICE);
}

VkPipelineLayout plain_longer_push_layout(void) {
    VE_ONCE(VkPipelineLayout, longer_push_layout, "41b9b6841ff9ac60");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxPerStageDescriptorUpdateAfterBindUniformBuffers) >= 1,
        "!VK_API_VERSION_1_2 || maxPerStageDescriptorUpdateAfterBindUniformBuffers >= 1");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxDescriptorSetUpdateAfterBindUniformBuffers) >= 1,
        "!VK_API_VERSION_1_2 || maxDescriptorSetUpdateAfterBindUniformBuffers >= 1");
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .setLayoutCount = 1,
        .pSetLayouts = (VkDescriptorSetLayout[]){plain_set_layout()},
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
            .size = 36,
        }},
    }, NULL, &longer_push_layout));
    return VE_KEEP(longer_push_layout, VE_FOR_DEVICE);
}

VkPipelineLayout plain_twin_push_layout(void) {
    VE_ONCE(VkPipelineLayout, twin_push_layout, "cdd981394f7cdf44");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxPerStageDescriptorUpdateAfterBindUniformBuffers) >= 1,
        "!VK_API_VERSION_1_2 || maxPerStageDescriptorUpdateAfterBindUniformBuffers >= 1");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxDescriptorSetUpdateAfterBindUniformBuffers) >= 1,
        "!VK_API_VERSION_1_2 || maxDescriptorSetUpdateAfterBindUniformBuffers >= 1");
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .setLayoutCount = 1,
        .pSetLayouts = (VkDescriptorSetLayout[]){plain_set_layout()},
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = (VkPushConstantRange[]){{
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
            .size = 32,
        }},
    }, NULL, &twin_push_layout));
    return VE_KEEP(twin_push_layout, VE_FOR_DEVICE);
}

VkDescriptorPool plain_descriptor_pool_v3(void) {
    VE_ONCE(VkDescriptorPool, descriptor_pool, "561e63d5887cf1d4");
    VE_OK(vkCreateDescriptorPool(ve_device(), &(VkDescriptorPoolCreateInfo){
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO,
        .maxSets = 4,
        .poolSizeCount = 1,
        .pPoolSizes = (VkDescriptorPoolSize[]){{.type = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .descriptorCount = 8}},
    }, NULL, &descriptor_pool));
    return VE_KEEP(descriptor_pool, VE_FOR_CASE);
}

VkDescriptorSetLayout plain_set_layout_v4(void) {
    VE_ONCE(VkDescriptorSetLayout, set_layout, "9e444111b7ed4d54");
    VE_OK(vkCreateDescriptorSetLayout(ve_device(), &(VkDescriptorSetLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
        .bindingCount = 1,
        .pBindings = (VkDescriptorSetLayoutBinding[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .descriptorCount = 1,
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
        }},
    }, NULL, &set_layout));
    return VE_KEEP(set_layout, VE_FOR_DEVICE);
}

VkDescriptorSet plain_descriptor_set_v4(void) {
    VE_ONCE(VkDescriptorSet, descriptor_set, "29b5dd1ec4243024");
    VE_OK(vkAllocateDescriptorSets(ve_device(), &(VkDescriptorSetAllocateInfo){
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO,
        .descriptorPool = plain_descriptor_pool_v3(),
        .descriptorSetCount = 1,
        .pSetLayouts = (VkDescriptorSetLayout[]){plain_set_layout_v4()},
    }, &descriptor_set));
    return VE_KEEP(descriptor_set, VE_FOR_CASE);
}

VkSampler plain_texture_sampler(void) {
    VE_ONCE(VkSampler, texture_sampler, "9433ccd811539b54");
    VE_OK(vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .compareOp = VK_COMPARE_OP_LESS,
    }, NULL, &texture_sampler));
    return VE_KEEP(texture_sampler, VE_FOR_DEVICE);
}

VkImage plain_texture(void) {
    VE_ONCE(VkImage, texture, "79593d3952b2031d");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0),
        "can_create_image(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.width >= 4,
        "image_width_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.height >= 4,
        "image_height_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.depth >= 1,
        "image_depth_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxArrayLayers >= 1,
        "image_layers_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).sampleCounts &
            VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) & VK_SAMPLE_COUNT_1_BIT != 0");
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .extent = {.width = 4, .height = 4, .depth = 1},
        .mipLevels = 1,
        .arrayLayers = 1,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
    }, NULL, &texture));
    veBackImage(ve_device(), texture);
    return VE_KEEP(texture, VE_FOR_CASE);
}

VkImageView plain_texture_view(void) {
    VE_ONCE(VkImageView, texture_view, "71c973ab26b4e8f7");
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT != 0");
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = plain_texture(),
        .viewType = VK_IMAGE_VIEW_TYPE_2D,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
            .levelCount = 1,
            .layerCount = 1,
        },
    }, NULL, &texture_view));
    return VE_KEEP(texture_view, VE_FOR_CASE);
}

void update_descriptor_sets_v4(void) {
    vkUpdateDescriptorSets(ve_device(), 1, (VkWriteDescriptorSet[]){{
        .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
        .dstSet = plain_descriptor_set_v4(),
        .dstBinding = 1,
        .descriptorCount = 1,
        .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
        .pImageInfo = (VkDescriptorImageInfo[]){{
            .sampler = plain_texture_sampler(),
            .imageView = plain_texture_view(),
            .imageLayout = VK_IMAGE_LAYOUT_GENERAL,
        }},
    }}, 0, NULL);
}

VkPipelineLayout plain_pipeline_layout_v8(void) {
    VE_ONCE(VkPipelineLayout, pipeline_layout, "fe0ef0206effe828");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxPerStageDescriptorUpdateAfterBindSamplers) >= 1,
        "!VK_API_VERSION_1_2 || maxPerStageDescriptorUpdateAfterBindSamplers >= 1");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxPerStageDescriptorUpdateAfterBindSampledImages) >= 1,
        "!VK_API_VERSION_1_2 || maxPerStageDescriptorUpdateAfterBindSampledImages >= 1");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxDescriptorSetUpdateAfterBindSamplers) >= 1,
        "!VK_API_VERSION_1_2 || maxDescriptorSetUpdateAfterBindSamplers >= 1");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxDescriptorSetUpdateAfterBindSampledImages) >= 1,
        "!VK_API_VERSION_1_2 || maxDescriptorSetUpdateAfterBindSampledImages >= 1");
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .setLayoutCount = 1,
        .pSetLayouts = (VkDescriptorSetLayout[]){plain_set_layout_v4()},
    }, NULL, &pipeline_layout));
    return VE_KEEP(pipeline_layout, VE_FOR_DEVICE);
}

VkShaderModule plain_fragment_shader_v7(void) {
    VE_ONCE(VkShaderModule, fragment_shader, "afbf1440a439c19c");
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
        }},
        .codeSize = sizeof fragment_texture2d_SampleExplicitLod_color_code,
        .pCode = fragment_texture2d_SampleExplicitLod_color_code,
    }, &fragment_shader);
    return VE_KEEP(fragment_shader, VE_FOR_DEVICE);
}

VkPipeline plain_pipeline_v18(void) {
    VE_ONCE(VkPipeline, pipeline, "6288770a53ab378d");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v7(),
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
        .layout = plain_pipeline_layout_v8(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return VE_KEEP(pipeline, VE_FOR_DEVICE);
}

void update_descriptor_sets_v5(VkSampler texture_sampler) {
    vkUpdateDescriptorSets(ve_device(), 1, (VkWriteDescriptorSet[]){{
        .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
        .dstSet = plain_descriptor_set_v4(),
        .dstBinding = 1,
        .descriptorCount = 1,
        .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
        .pImageInfo = (VkDescriptorImageInfo[]){{
            .sampler = texture_sampler,
            .imageView = plain_texture_view(),
            .imageLayout = VK_IMAGE_LAYOUT_GENERAL,
        }},
    }}, 0, NULL);
}

void update_descriptor_sets_v6(VkSampler texture_sampler, VkImageView texture_view) {
    vkUpdateDescriptorSets(ve_device(), 1, (VkWriteDescriptorSet[]){{
        .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
        .dstSet = plain_descriptor_set_v4(),
        .dstBinding = 1,
        .descriptorCount = 1,
        .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
        .pImageInfo = (VkDescriptorImageInfo[]){{
            .sampler = texture_sampler,
            .imageView = texture_view,
            .imageLayout = VK_IMAGE_LAYOUT_GENERAL,
        }},
    }}, 0, NULL);
}

VkPipeline make_pipeline_v4(VkShaderModule fragment_shader) {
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
                .module = plain_vertex_shader_v2(),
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
        .layout = plain_pipeline_layout_v8(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return pipeline;
}

void update_descriptor_sets_v7(VkImageView texture_view) {
    vkUpdateDescriptorSets(ve_device(), 1, (VkWriteDescriptorSet[]){{
        .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
        .dstSet = plain_descriptor_set_v4(),
        .dstBinding = 1,
        .descriptorCount = 1,
        .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
        .pImageInfo = (VkDescriptorImageInfo[]){{
            .sampler = plain_texture_sampler(),
            .imageView = texture_view,
            .imageLayout = VK_IMAGE_LAYOUT_GENERAL,
        }},
    }}, 0, NULL);
}

VkImageView make_texture_view(VkImage texture) {
    VkImageView texture_view = VK_NULL_HANDLE;
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_LINEAR) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_LINEAR) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_LINEAR) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_LINEAR) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT != 0");
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = texture,
        .viewType = VK_IMAGE_VIEW_TYPE_2D,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
            .levelCount = 1,
            .layerCount = 1,
        },
    }, NULL, &texture_view));
    return texture_view;
}

VkDescriptorPool plain_descriptor_pool_v4(void) {
    VE_ONCE(VkDescriptorPool, descriptor_pool, "029f53d4bf88df26");
    VE_OK(vkCreateDescriptorPool(ve_device(), &(VkDescriptorPoolCreateInfo){
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO,
        .maxSets = 4,
        .poolSizeCount = 1,
        .pPoolSizes = (VkDescriptorPoolSize[]){{.type = VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT,
            .descriptorCount = 8}},
    }, NULL, &descriptor_pool));
    return VE_KEEP(descriptor_pool, VE_FOR_CASE);
}

VkDescriptorSetLayout plain_set_layout_v5(void) {
    VE_ONCE(VkDescriptorSetLayout, set_layout, "784741c2877a5f4d");
    VE_OK(vkCreateDescriptorSetLayout(ve_device(), &(VkDescriptorSetLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
        .bindingCount = 1,
        .pBindings = (VkDescriptorSetLayoutBinding[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT,
            .descriptorCount = 1,
            .stageFlags = VK_SHADER_STAGE_FRAGMENT_BIT,
        }},
    }, NULL, &set_layout));
    return VE_KEEP(set_layout, VE_FOR_DEVICE);
}

VkDescriptorSet plain_descriptor_set_v5(void) {
    VE_ONCE(VkDescriptorSet, descriptor_set, "0884c92d1806b9e5");
    VE_OK(vkAllocateDescriptorSets(ve_device(), &(VkDescriptorSetAllocateInfo){
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO,
        .descriptorPool = plain_descriptor_pool_v4(),
        .descriptorSetCount = 1,
        .pSetLayouts = (VkDescriptorSetLayout[]){plain_set_layout_v5()},
    }, &descriptor_set));
    return VE_KEEP(descriptor_set, VE_FOR_CASE);
}

VkImageView plain_input_view(void) {
    VE_ONCE(VkImageView, input_view, "e3049e92ec06d247");
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT) != 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            (VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT |
            VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT)) != 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & 640 != 0");
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = plain_target_image(),
        .viewType = VK_IMAGE_VIEW_TYPE_2D,
        .format = VK_FORMAT_R32_UINT,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
            .levelCount = 1,
            .layerCount = 1,
        },
    }, NULL, &input_view));
    return VE_KEEP(input_view, VE_FOR_CASE);
}

void update_descriptor_sets_v8(void) {
    vkUpdateDescriptorSets(ve_device(), 1, (VkWriteDescriptorSet[]){{
        .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
        .dstSet = plain_descriptor_set_v5(),
        .dstBinding = 1,
        .descriptorCount = 1,
        .descriptorType = VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT,
        .pImageInfo = (VkDescriptorImageInfo[]){{.imageView = plain_input_view(),
            .imageLayout = VK_IMAGE_LAYOUT_GENERAL}},
    }}, 0, NULL);
}

VkPipelineLayout plain_pipeline_layout_v9(void) {
    VE_ONCE(VkPipelineLayout, pipeline_layout, "fb22dfbfc13bb7cb");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxPerStageDescriptorUpdateAfterBindInputAttachments) >= 1,
        "!VK_API_VERSION_1_2 || maxPerStageDescriptorUpdateAfterBindInputAttachments >= 1");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxDescriptorSetUpdateAfterBindInputAttachments) >= 1,
        "!VK_API_VERSION_1_2 || maxDescriptorSetUpdateAfterBindInputAttachments >= 1");
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .setLayoutCount = 1,
        .pSetLayouts = (VkDescriptorSetLayout[]){plain_set_layout_v5()},
    }, NULL, &pipeline_layout));
    return VE_KEEP(pipeline_layout, VE_FOR_DEVICE);
}

VkRenderPass plain_render_pass_v4(void) {
    VE_ONCE(VkRenderPass, render_pass, "4e141d493b1aeb09");
    VE_REQUIRE(
        ((ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) |
            ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_LINEAR)) &
            (VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT |
            VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT)) != 0,
        "(tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) | tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_LINEAR)) & 640 != 0");
    VE_REQUIRE(
        ((ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) |
            ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_LINEAR)) &
            VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT) != 0,
        "(tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) | tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT != 0");
    VE_OK(vkCreateRenderPass(ve_device(), &(VkRenderPassCreateInfo){
        .sType = VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO,
        .attachmentCount = 2,
        .pAttachments = (VkAttachmentDescription[]){
            {
                .format = VK_FORMAT_R32_UINT,
                .samples = VK_SAMPLE_COUNT_1_BIT,
                .initialLayout = VK_IMAGE_LAYOUT_GENERAL,
                .finalLayout = VK_IMAGE_LAYOUT_GENERAL,
            },
            {
                .format = VK_FORMAT_R32_UINT,
                .samples = VK_SAMPLE_COUNT_1_BIT,
                .initialLayout = VK_IMAGE_LAYOUT_GENERAL,
                .finalLayout = VK_IMAGE_LAYOUT_GENERAL,
            },
        },
        .subpassCount = 1,
        .pSubpasses = (VkSubpassDescription[]){{
            .inputAttachmentCount = 1,
            .pInputAttachments = (VkAttachmentReference[]){{.attachment = 1,
                .layout = VK_IMAGE_LAYOUT_GENERAL}},
            .colorAttachmentCount = 1,
            .pColorAttachments = (VkAttachmentReference[]){{.layout = VK_IMAGE_LAYOUT_GENERAL}},
        }},
    }, NULL, &render_pass));
    return VE_KEEP(render_pass, VE_FOR_DEVICE);
}

VkImageView plain_target_view_v2(void) {
    VE_ONCE(VkImageView, target_view, "f813ae7eec38bed2");
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT) != 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            (VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT |
            VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT)) != 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & 640 != 0");
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = plain_target_image2(),
        .viewType = VK_IMAGE_VIEW_TYPE_2D,
        .format = VK_FORMAT_R32_UINT,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
            .levelCount = 1,
            .layerCount = 1,
        },
    }, NULL, &target_view));
    return VE_KEEP(target_view, VE_FOR_CASE);
}

VkFramebuffer plain_framebuffer_v4(void) {
    VE_ONCE(VkFramebuffer, framebuffer, "a1c3a843dd2dd87b");
    VE_OK(vkCreateFramebuffer(ve_device(), &(VkFramebufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO,
        .renderPass = plain_render_pass_v4(),
        .attachmentCount = 2,
        .pAttachments = (VkImageView[]){plain_target_view_v2(), plain_input_view()},
        .width = 8,
        .height = 8,
        .layers = 1,
    }, NULL, &framebuffer));
    return VE_KEEP(framebuffer, VE_FOR_CASE);
}

void begin_render_pass_v8(void) {
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBeginRenderPass(command_buffer, &(VkRenderPassBeginInfo){
        .sType = VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO,
        .renderPass = plain_render_pass_v4(),
        .framebuffer = plain_framebuffer_v4(),
        .renderArea = {.extent = {.width = 8, .height = 8}},
    }, VK_SUBPASS_CONTENTS_INLINE);
}

VkShaderModule plain_fragment_shader_v8(void) {
    VE_ONCE(VkShaderModule, fragment_shader, "fa9045b12ebe8ce5");
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof fragment_uimagesubpass_color_code,
        .pCode = fragment_uimagesubpass_color_code,
    }, &fragment_shader);
    return VE_KEEP(fragment_shader, VE_FOR_DEVICE);
}

VkPipeline plain_pipeline_v19(void) {
    VE_ONCE(VkPipeline, pipeline, "dbad397a6d368050");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v8(),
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
        .layout = plain_pipeline_layout_v9(),
        .renderPass = plain_render_pass_v4(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return VE_KEEP(pipeline, VE_FOR_DEVICE);
}

VkPipelineLayout plain_pipeline_layout_v10(void) {
    VE_ONCE(VkPipelineLayout, pipeline_layout, "2515d99ef1621261");
    VE_REQUIRE(VE_PROPERTY(uint32_t, maxPerStageDescriptorUpdateAfterBindInputAttachments) >= 1,
        "maxPerStageDescriptorUpdateAfterBindInputAttachments >= 1");
    VE_REQUIRE(VE_PROPERTY(uint32_t, maxDescriptorSetUpdateAfterBindInputAttachments) >= 1,
        "maxDescriptorSetUpdateAfterBindInputAttachments >= 1");
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .setLayoutCount = 1,
        .pSetLayouts = (VkDescriptorSetLayout[]){plain_set_layout_v5()},
    }, NULL, &pipeline_layout));
    return VE_KEEP(pipeline_layout, VE_FOR_DEVICE);
}

VkPipeline plain_pipeline_v20(void) {
    VE_ONCE(VkPipeline, pipeline, "c67e6b6ce133089b");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v8(),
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
        .layout = plain_pipeline_layout_v10(),
        .renderPass = plain_render_pass_v4(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    return VE_KEEP(pipeline, VE_FOR_DEVICE);
}

VkPipeline plain_pipeline_v21(void) {
    VE_ONCE(VkPipeline, pipeline, "510c97815816c383");
    VE_REQUIRE(
        (ve_buffer_features(VK_FORMAT_R32_UINT) & VK_FORMAT_FEATURE_2_VERTEX_BUFFER_BIT) != 0,
        "buffer_features(VK_FORMAT_R32_UINT) & VK_FORMAT_FEATURE_2_VERTEX_BUFFER_BIT != 0");
    VE_REQUIRE(
        (ve_buffer_features(VK_FORMAT_R16G16B16A16_UINT) &
            VK_FORMAT_FEATURE_2_VERTEX_BUFFER_BIT) != 0,
        "buffer_features(VK_FORMAT_R16G16B16A16_UINT) & VK_FORMAT_FEATURE_2_VERTEX_BUFFER_BIT != 0");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v5(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &plain_PipelineVertexInputStateCreateInfo,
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
