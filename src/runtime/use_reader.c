/* Runs a reader: one point for each read, into a row of pixels that the host then compares. */
#include "use.h"

#include <math.h>
#include <stdio.h>

#define ANSWER_FORMAT VK_FORMAT_R32G32B32A32_UINT

typedef struct Vertex {
    VkClearColorValue at, how, position;
} Vertex;

static const VkRect2D row = {{0, 0}, {VE_MOST_READS, 1}};

static VkRenderPass make_pass(void) {
    VkAttachmentDescription attachment = {.format = ANSWER_FORMAT,
                                          .samples = VK_SAMPLE_COUNT_1_BIT,
                                          .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
                                          .initialLayout = VK_IMAGE_LAYOUT_GENERAL,
                                          .finalLayout = VK_IMAGE_LAYOUT_GENERAL};
    VkAttachmentReference reference = {0, VK_IMAGE_LAYOUT_GENERAL};
    VkSubpassDescription subpass = {.colorAttachmentCount = 1, .pColorAttachments = &reference};
    VkRenderPassCreateInfo info = {.sType = VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO,
                                   .attachmentCount = 1,
                                   .pAttachments = &attachment,
                                   .subpassCount = 1,
                                   .pSubpasses = &subpass};
    VkRenderPass pass = VK_NULL_HANDLE;
    VE_OK(ve_vkCreateRenderPass(ve_device(), &info, NULL, &pass));
    return pass;
}

static VkPipeline make_pipeline(const VeReader *reader, VkRenderPass pass) {
    static const VkVertexInputBindingDescription binding = {.stride = sizeof(Vertex)};
    static const VkVertexInputAttributeDescription attributes[] = {
        {0, 0, VK_FORMAT_R32G32B32A32_UINT, offsetof(Vertex, at)},
        {1, 0, VK_FORMAT_R32G32B32A32_UINT, offsetof(Vertex, how)},
        {2, 0, VK_FORMAT_R32G32B32A32_SFLOAT, offsetof(Vertex, position)}};
    static const VkPipelineColorBlendAttachmentState as_it_is = {
        .colorWriteMask = VK_COLOR_COMPONENT_R_BIT | VK_COLOR_COMPONENT_G_BIT |
                          VK_COLOR_COMPONENT_B_BIT | VK_COLOR_COMPONENT_A_BIT};
    VkPipelineShaderStageCreateInfo stages[2];
    for (size_t i = 0; i < 2; i++) {
        VkShaderStageFlagBits stage = i ? VK_SHADER_STAGE_FRAGMENT_BIT : VK_SHADER_STAGE_VERTEX_BIT;
        stages[i] = (VkPipelineShaderStageCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
            .stage = stage,
            .module = ve_reader_shader(reader, stage),
            .pName = "main"};
    }
    VkPipelineVertexInputStateCreateInfo input = {
        VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        NULL,
        0,
        1,
        &binding,
        3,
        attributes};
    VkPipelineInputAssemblyStateCreateInfo assembly = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        .topology = VK_PRIMITIVE_TOPOLOGY_POINT_LIST};
    VkViewport viewport = {0, 0, VE_MOST_READS, 1, 0, 1};
    VkPipelineViewportStateCreateInfo view = {
        VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO, NULL, 0, 1, &viewport, 1, &row};
    VkPipelineRasterizationStateCreateInfo raster = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO, .lineWidth = 1};
    VkPipelineMultisampleStateCreateInfo samples = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
        .rasterizationSamples = VK_SAMPLE_COUNT_1_BIT};
    VkPipelineColorBlendStateCreateInfo blend = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
        .attachmentCount = 1,
        .pAttachments = &as_it_is};
    VkGraphicsPipelineCreateInfo info = {.sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
                                         .stageCount = 2,
                                         .pStages = stages,
                                         .pVertexInputState = &input,
                                         .pInputAssemblyState = &assembly,
                                         .pViewportState = &view,
                                         .pRasterizationState = &raster,
                                         .pMultisampleState = &samples,
                                         .pColorBlendState = &blend,
                                         .layout = reader->layout,
                                         .renderPass = pass};
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(ve_vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1, &info, NULL, &pipeline));
    return pipeline;
}

static VkBuffer make_vertices(const VeRead *reads, uint32_t count) {
    Vertex vertices[VE_MOST_READS];
    for (uint32_t i = 0; i < count; i++) {
        float x = (float)(2 * i + 1) / VE_MOST_READS - 1;
        vertices[i] = (Vertex){reads[i].at, reads[i].how, {.float32 = {x, 0, 0, 1}}};
    }
    VkBuffer buffer = ve_plain_buffer(sizeof vertices, VK_BUFFER_USAGE_VERTEX_BUFFER_BIT)->handle;
    veStore(ve_device(), buffer, 0, count * sizeof *vertices, vertices);
    return buffer;
}

static void bind_resources(VkCommandBuffer commands, const VeReader *reader) {
    const VkDescriptorSet sets[] = {reader->set, reader->image_set};
    if (reader->type == VE_PUSH_CONSTANT)
        vkCmdPushConstants(commands, reader->layout, reader->push_stages, reader->offset,
                           sizeof reader->pushed, &reader->pushed);
    else
        vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, reader->layout,
                                reader->place.set, reader->image_set ? 2 : 1, sets,
                                reader->dynamic_count, reader->dynamic_offsets);
}

static const VkClearColorValue *draw(const VeReader *reader, const VeRead *reads, uint32_t count) {
    /* Without a usage for its decoys, the reference expects nothing of this image. */
    VkImageCreateInfo image =
        ve_plain_image_info(ANSWER_FORMAT, VE_MOST_READS, 1,
                            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT);
    const VeImageView *target = ve_plain_view(&image, VK_IMAGE_LAYOUT_GENERAL);
    VkImageView view = VE_HANDLE_OF(VkImageView, &target->object);
    VkClearValue unread = {.color.uint32 = {0xdeadbeef, 0xdeadbeef, 0xdeadbeef, 0xdeadbeef}};
    VkRenderPassBeginInfo begin = {.sType = VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO,
                                   .renderPass = make_pass(),
                                   .renderArea = row,
                                   .clearValueCount = 1,
                                   .pClearValues = &unread};
    VkFramebufferCreateInfo framebuffer = {VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO,
                                           NULL,
                                           0,
                                           begin.renderPass,
                                           1,
                                           &view,
                                           VE_MOST_READS,
                                           1,
                                           1};
    VE_OK(ve_vkCreateFramebuffer(ve_device(), &framebuffer, NULL, &begin.framebuffer));
    VkPipeline pipeline = make_pipeline(reader, begin.renderPass);
    VkBuffer vertices = make_vertices(reads, count);
    ve_finish();

    VkCommandBuffer commands = ve_service_commands();
    vkCmdBeginRenderPass(commands, &begin, VK_SUBPASS_CONTENTS_INLINE);
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindVertexBuffers(commands, 0, 1, &vertices, &(VkDeviceSize){0});
    bind_resources(commands, reader);
    vkCmdDraw(commands, count, 1, 0, 0);
    vkCmdEndRenderPass(commands);
    ve_full_barrier(commands);
    VeStage stage = ve_stage(count * sizeof(VkClearColorValue));
    VkBufferImageCopy region = {.bufferOffset = stage.offset,
                                .imageSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1},
                                .imageExtent = {count, 1, 1}};
    vkCmdCopyImageToBuffer(commands, target->image->handle, VK_IMAGE_LAYOUT_GENERAL, stage.buffer,
                           1, &region);
    ve_service_wait();
    return (const void *)stage.bytes;
}

/* Floats of one sign are ordered as their bits are, which is all that a reproducer can check. */
static void announce_float(const char *what, const float *actual, float least, float most) {
    bool negative = most < 0 || (least < 0 && signbit(*actual));
    VkClearColorValue ends = {.float32 = {least > 0 ? least : 0, most}};
    if (negative)
        ends = (VkClearColorValue){.float32 = {most < 0 ? most : -0.0F, least}};
    ve_announce_range(what, actual, sizeof *actual, ends.uint32[0], ends.uint32[1]);
}

static void check(const VeReader *reader, const VeRead *read, const VkClearColorValue *actual) {
    for (uint32_t i = 0; i < read->channels; i++) {
        char what[2 * VE_WHAT_SIZE];
        snprintf(what, sizeof what, read->channels > 1 ? "%s, channel %c" : "%s", read->what,
                 "RGBA"[i]);
        if (reader->scalar != VE_AS_FLOAT) {
            ve_expect_number(what, &actual->uint32[i], sizeof(uint32_t), read->expected.uint32[i]);
            continue;
        }
        float expected = read->expected.float32[i];
        float least = expected - read->tolerance, most = expected + read->tolerance;
        if (ve_capturing())
            announce_float(what, &actual->float32[i], least, most);
        if (!(actual->float32[i] >= least && actual->float32[i] <= most))
            ve_fail("%s: expected %g within %g, actual %g", what, (double)expected,
                    (double)read->tolerance, (double)actual->float32[i]);
    }
}

void ve_read(const VeReader *reader, const VeRead *reads, uint32_t count) {
    if (!count)
        ve_skip("gives nothing that the reference can foretell");
    ve_service_move(ve_queue_family(VK_QUEUE_GRAPHICS_BIT, 0));
    const VkClearColorValue *actual = draw(reader, reads, count);
    for (uint32_t i = 0; i < count; i++)
        check(reader, &reads[i], &actual[i]);
}

VkDescriptorSetLayout ve_layout_of_one(VkDescriptorType type, uint32_t count) {
    VkDescriptorSetLayoutBinding binding = {0, type, count, VK_SHADER_STAGE_FRAGMENT_BIT, NULL};
    if (type != VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT)
        binding.stageFlags |= VK_SHADER_STAGE_VERTEX_BIT;
    VkDescriptorSetLayoutCreateInfo info = {.sType =
                                                VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
                                            .bindingCount = count ? 1 : 0,
                                            .pBindings = &binding};
    VkDescriptorSetLayout layout = VK_NULL_HANDLE;
    VE_OK(ve_vkCreateDescriptorSetLayout(ve_device(), &info, NULL, &layout));
    return layout;
}

VkDescriptorSet ve_set_of(const VeSetLayout *layout) {
    VkDescriptorPoolSize *sizes = ve_case_alloc((layout->binding_count + 1) * sizeof *sizes);
    VkDescriptorPoolInlineUniformBlockCreateInfo blocks = {
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_INLINE_UNIFORM_BLOCK_CREATE_INFO};
    sizes[0] = (VkDescriptorPoolSize){VK_DESCRIPTOR_TYPE_SAMPLER, 1}; /* so that it is not empty */
    for (uint32_t i = 0; i < layout->binding_count; i++) {
        const VkDescriptorSetLayoutBinding *binding = &layout->bindings[i];
        sizes[i + 1] = (VkDescriptorPoolSize){binding->descriptorType, binding->descriptorCount};
        blocks.maxInlineUniformBlockBindings +=
            binding->descriptorType == VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK;
    }
    VkDescriptorPoolCreateInfo pool = {
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO,
        .pNext = blocks.maxInlineUniformBlockBindings ? &blocks : NULL,
        .flags = layout->flags & VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT
                     ? VK_DESCRIPTOR_POOL_CREATE_UPDATE_AFTER_BIND_BIT
                     : 0,
        .maxSets = 1,
        .poolSizeCount = layout->binding_count + 1,
        .pPoolSizes = sizes};
    VkDescriptorSetVariableDescriptorCountAllocateInfo length = {
        VK_STRUCTURE_TYPE_DESCRIPTOR_SET_VARIABLE_DESCRIPTOR_COUNT_ALLOCATE_INFO, NULL, 1,
        layout->variable ? &layout->variable->descriptorCount : NULL};
    VkDescriptorSetLayout handle = VE_HANDLE_OF(VkDescriptorSetLayout, &layout->object);
    VkDescriptorSetAllocateInfo info = {.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO,
                                        .pNext = layout->variable ? &length : NULL,
                                        .descriptorSetCount = 1,
                                        .pSetLayouts = &handle};
    VkDescriptorSet set = VK_NULL_HANDLE;
    VE_OK(ve_vkCreateDescriptorPool(ve_device(), &pool, NULL, &info.descriptorPool));
    VE_OK(ve_vkAllocateDescriptorSets(ve_device(), &info, &set));
    return set;
}

void ve_read_alone(VeReader reader, VkWriteDescriptorSet write, const VeRead *reads,
                   uint32_t count) {
    VkDescriptorSetLayout layout = ve_layout_of_one(reader.type, 1);
    VkPipelineLayoutCreateInfo info = {.sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
                                       .setLayoutCount = 1,
                                       .pSetLayouts = &layout};
    VE_OK(ve_vkCreatePipelineLayout(ve_device(), &info, NULL, &reader.layout));
    reader.stage = VK_SHADER_STAGE_FRAGMENT_BIT;
    write.sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET;
    write.dstSet = reader.set = ve_set_of(VE_FIND(DESCRIPTOR_SET_LAYOUT, layout));
    write.descriptorCount = 1;
    write.descriptorType = reader.type;
    vkUpdateDescriptorSets(ve_device(), 1, &write, 0, NULL);
    ve_read(&reader, reads, count);
}

VeScalar ve_scalar_of(const VeAspect *aspect) {
    VeNumeric numeric = aspect->channel_count ? aspect->channels[0].numeric : VE_UNORM;
    return numeric == VE_UINT ? VE_AS_UNSIGNED : numeric == VE_SINT ? VE_AS_SIGNED : VE_AS_FLOAT;
}

bool ve_expect_texel(const VeAspect *aspect, const uint8_t *bytes, const uint8_t *loose,
                     VeRead *read) {
    uint8_t padding[VE_MAX_TEXEL] = {0};
    VkClearValue value;
    if (!bytes || !ve_decode(aspect, bytes, &value))
        return false;
    ve_loosen_padding(aspect, padding);
    for (uint32_t i = 0; loose && i < aspect->size; i++)
        if (loose[i] & ~padding[i])
            return false;
    read->expected = value.color;
    if (aspect->bit == VK_IMAGE_ASPECT_STENCIL_BIT)
        read->expected.uint32[0] = value.depthStencil.stencil;
    read->channels = aspect->bit == VK_IMAGE_ASPECT_COLOR_BIT ? 4 : 1;
    /* Half a step of eight bits: a device need not convert at full precision. */
    read->tolerance = 1.0F / 512;
    return true;
}
