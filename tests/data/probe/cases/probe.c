/* Each scene runs twice: as it is, when it must pass, and with a call made behind the reference's
 * back, as a faulty driver might behave, when it must fail. shaders.h comes from tests/shader. */
#define VE_RUNTIME /* vk* is the driver alone; ve_vk* is followed by the reference */
#include "vkedge.h"

#include "shaders.h"

#define CODE(name) .codeSize = sizeof(name), .pCode = name
#define VERTEX .stage = VK_SHADER_STAGE_VERTEX_BIT, .tag = 1
#define FRAGMENT .stage = VK_SHADER_STAGE_FRAGMENT_BIT, .tag = 2, .writesColor = VK_TRUE
#define INFO(TYPE) .sType = VK_STRUCTURE_TYPE_##TYPE##_CREATE_INFO

static const VkPipelineBindPoint graphics = VK_PIPELINE_BIND_POINT_GRAPHICS;
static const VkPipelineBindPoint computing = VK_PIPELINE_BIND_POINT_COMPUTE;
static const VeShaderInfo plain_vertex = {VERTEX, CODE(vertex)};
static const VeShaderInfo plain_fragment = {FRAGMENT, CODE(fragment_color)};

static VkCommandBuffer begin(void) {
    VkCommandPool pool;
    VkCommandPoolCreateInfo info = {
        INFO(COMMAND_POOL),
        .queueFamilyIndex = ve_queue_family(VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT, 0)};
    VE_OK(ve_vkCreateCommandPool(ve_device(), &info, NULL, &pool));
    VkCommandBuffer commands;
    VkCommandBufferAllocateInfo one = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, NULL, pool,
                                       VK_COMMAND_BUFFER_LEVEL_PRIMARY, 1};
    VE_OK(ve_vkAllocateCommandBuffers(ve_device(), &one, &commands));
    VE_OK(ve_vkBeginCommandBuffer(
        commands,
        &(VkCommandBufferBeginInfo){.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO}));
    return commands;
}

static VkBuffer make_buffer(VkDeviceSize size, VkBufferUsageFlags usage) {
    VkBuffer buffer;
    VE_OK(ve_vkCreateBuffer(ve_device(),
                            &(VkBufferCreateInfo){INFO(BUFFER), .size = size, .usage = usage}, NULL,
                            &buffer));
    veBackBuffer(ve_device(), buffer, 0);
    return buffer;
}

static VkImageView make_view(VkFormat format, uint32_t size, VkImageUsageFlags usage) {
    VkImage image;
    VkImageCreateInfo info = {INFO(IMAGE),
                              .imageType = VK_IMAGE_TYPE_2D,
                              .format = format,
                              .extent = {size, size, 1},
                              .mipLevels = 1,
                              .arrayLayers = 1,
                              .samples = 1,
                              .usage = usage | VK_IMAGE_USAGE_TRANSFER_SRC_BIT |
                                       VK_IMAGE_USAGE_TRANSFER_DST_BIT};
    VE_OK(ve_vkCreateImage(ve_device(), &info, NULL, &image));
    veBackImage(ve_device(), image);
    VkImageView view;
    VkImageViewCreateInfo whole = {INFO(IMAGE_VIEW), .image = image,
                                   .viewType = VK_IMAGE_VIEW_TYPE_2D, .format = format,
                                   .subresourceRange = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1}};
    VE_OK(ve_vkCreateImageView(ve_device(), &whole, NULL, &view));
    return view;
}

static VkRenderPass begin_pass(VkCommandBuffer commands) {
    const VkImageLayout general = VK_IMAGE_LAYOUT_GENERAL;
    VkAttachmentDescription color = {.format = VK_FORMAT_R32_UINT,
                                     .samples = 1,
                                     .initialLayout = general,
                                     .finalLayout = general};
    VkSubpassDescription subpass = {.colorAttachmentCount = 1,
                                    .pColorAttachments = &(VkAttachmentReference){0, general}};
    VkRenderPassCreateInfo info = {INFO(RENDER_PASS), .attachmentCount = 1, .pAttachments = &color,
                                   .subpassCount = 1, .pSubpasses = &subpass};
    VkRenderPassBeginInfo start = {.sType = VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO,
                                   .renderArea.extent = {8, 8}};
    VE_OK(ve_vkCreateRenderPass(ve_device(), &info, NULL, &start.renderPass));
    VkImageView view = make_view(color.format, 8, VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT);
    VkFramebufferCreateInfo frame = {INFO(FRAMEBUFFER),    .renderPass = start.renderPass,
                                     .attachmentCount = 1, .pAttachments = &view,
                                     .width = 8,           .height = 8,
                                     .layers = 1};
    VE_OK(ve_vkCreateFramebuffer(ve_device(), &frame, NULL, &start.framebuffer));
    ve_vkCmdBeginRenderPass(commands, &start, VK_SUBPASS_CONTENTS_INLINE);
    return start.renderPass;
}

static VkPipelineLayout make_layout(VkDescriptorSetLayout set) {
    VkPipelineLayout layout;
    VkPipelineLayoutCreateInfo info = {
        INFO(PIPELINE_LAYOUT), .setLayoutCount = set != VK_NULL_HANDLE, .pSetLayouts = &set,
        .pushConstantRangeCount = 1,
        .pPushConstantRanges = &(VkPushConstantRange){VK_SHADER_STAGE_ALL, 0, 128}};
    VE_OK(ve_vkCreatePipelineLayout(ve_device(), &info, NULL, &layout));
    return layout;
}

static VkPipelineShaderStageCreateInfo make_stage(const VeShaderInfo *shader) {
    VkPipelineShaderStageCreateInfo stage = {INFO(PIPELINE_SHADER_STAGE), .stage = shader->stage,
                                             .pName = "main"};
    veCreateShader(ve_device(), shader, &stage.module);
    return stage;
}

/* A command buffer in a render pass, with a pipeline bound and the dynamic scissor set. */
static VkCommandBuffer begin_drawing(const VeShaderInfo *first, const VeShaderInfo *second,
                                     VkPipelineLayout layout) {
    VkCommandBuffer commands = begin();
    VkGraphicsPipelineCreateInfo info = {
        INFO(GRAPHICS_PIPELINE),
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){make_stage(first), make_stage(second)},
        .pVertexInputState =
            &(VkPipelineVertexInputStateCreateInfo){
                INFO(PIPELINE_VERTEX_INPUT_STATE),
                .vertexBindingDescriptionCount = first->inputCount,
                .pVertexBindingDescriptions = &(VkVertexInputBindingDescription){.stride = 12},
                .vertexAttributeDescriptionCount = first->inputCount,
                .pVertexAttributeDescriptions =
                    &(VkVertexInputAttributeDescription){3, 0, VK_FORMAT_R16G16_UINT, 8}},
        .pInputAssemblyState =
            &(VkPipelineInputAssemblyStateCreateInfo){
                INFO(PIPELINE_INPUT_ASSEMBLY_STATE),
                .topology = first->cover ? VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP
                                         : VK_PRIMITIVE_TOPOLOGY_POINT_LIST},
        .pViewportState =
            &(VkPipelineViewportStateCreateInfo){INFO(PIPELINE_VIEWPORT_STATE), .viewportCount = 1,
                                                 .pViewports = &(VkViewport){1, 2, 4, 4, 0, 1},
                                                 .scissorCount = 1},
        .pRasterizationState =
            &(VkPipelineRasterizationStateCreateInfo){INFO(PIPELINE_RASTERIZATION_STATE),
                                                      .cullMode = VK_CULL_MODE_FRONT_BIT,
                                                      .lineWidth = 1},
        .pMultisampleState =
            &(VkPipelineMultisampleStateCreateInfo){INFO(PIPELINE_MULTISAMPLE_STATE),
                                                    .rasterizationSamples = 1},
        .pColorBlendState =
            &(VkPipelineColorBlendStateCreateInfo){
                INFO(PIPELINE_COLOR_BLEND_STATE), .attachmentCount = 1,
                .pAttachments = &(VkPipelineColorBlendAttachmentState){.colorWriteMask = 15}},
        .pDynamicState =
            &(VkPipelineDynamicStateCreateInfo){
                INFO(PIPELINE_DYNAMIC_STATE), .dynamicStateCount = 1,
                .pDynamicStates = &(VkDynamicState){VK_DYNAMIC_STATE_SCISSOR}},
        .layout = layout,
        .renderPass = begin_pass(commands)};
    VkPipeline pipeline;
    VE_OK(ve_vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1, &info, NULL, &pipeline));
    ve_vkCmdBindPipeline(commands, graphics, pipeline);
    ve_vkCmdSetScissor(commands, 0, 1, &(VkRect2D){{2, 0}, {6, 5}});
    return commands;
}

static VkCommandBuffer begin_plain(void) {
    return begin_drawing(&plain_vertex, &plain_fragment, make_layout(VK_NULL_HANDLE));
}

static VkCommandBuffer begin_computing(const VeShaderInfo *shader, VkPipelineLayout layout) {
    VkCommandBuffer commands = begin();
    VkPipeline pipeline;
    VkComputePipelineCreateInfo info = {INFO(COMPUTE_PIPELINE),
                                        .flags = VK_PIPELINE_CREATE_DISPATCH_BASE_BIT,
                                        .stage = make_stage(shader), .layout = layout};
    VE_OK(ve_vkCreateComputePipelines(ve_device(), VK_NULL_HANDLE, 1, &info, NULL, &pipeline));
    ve_vkCmdBindPipeline(commands, computing, pipeline);
    return commands;
}

/* A set with one descriptor, and a layout for it. */
static VkDescriptorSet make_set(VkDescriptorType type, VkPipelineLayout *layout) {
    VkDescriptorSetLayout shape;
    VkDescriptorSetLayoutBinding binding = {5, type, 1, VK_SHADER_STAGE_ALL, NULL};
    VE_OK(ve_vkCreateDescriptorSetLayout(
        ve_device(),
        &(VkDescriptorSetLayoutCreateInfo){INFO(DESCRIPTOR_SET_LAYOUT), .bindingCount = 1,
                                           .pBindings = &binding},
        NULL, &shape));
    *layout = make_layout(shape);
    VkDescriptorPool pool;
    VkDescriptorPoolCreateInfo room = {INFO(DESCRIPTOR_POOL), .maxSets = 1, .poolSizeCount = 1,
                                       .pPoolSizes = &(VkDescriptorPoolSize){type, 1}};
    VE_OK(ve_vkCreateDescriptorPool(ve_device(), &room, NULL, &pool));
    VkDescriptorSet set;
    VE_OK(ve_vkAllocateDescriptorSets(
        ve_device(),
        &(VkDescriptorSetAllocateInfo){VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, NULL, pool,
                                       1, &shape},
        &set));
    return set;
}

static VkWriteDescriptorSet write_of(VkDescriptorSet set, VkDescriptorType type,
                                     const VkDescriptorImageInfo *image,
                                     const VkDescriptorBufferInfo *buffer) {
    return (VkWriteDescriptorSet){
        VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, NULL, set, 5, 0, 1, type, image, buffer, NULL};
}

static void repeated_vertex(bool fault) {
    VkCommandBuffer commands = begin_plain();
    veHandOver(commands);
    ve_vkCmdDraw(commands, 3, 2, 5, 7);
    if (fault)
        vkCmdDraw(commands, 1, 1, 6, 8);
}

static void index_offset(bool fault) {
    VkCommandBuffer commands = begin_plain();
    VkBuffer indices = make_buffer(64, VK_BUFFER_USAGE_INDEX_BUFFER_BIT);
    veStoreIndices(indices, 6, VK_INDEX_TYPE_UINT16, 2, 4, &(uint32_t){UINT16_MAX});
    ve_vkCmdBindIndexBuffer(commands, indices, 6, VK_INDEX_TYPE_UINT16);
    if (fault)
        vkCmdBindIndexBuffer(commands, indices, 4, VK_INDEX_TYPE_UINT16);
    ve_vkCmdDrawIndexed(commands, 4, 1, 2, -9, 0);
}

/* More records than the log has room for at first. */
static void many_draws(bool fault) {
    VkCommandBuffer commands = begin_plain();
    VkBuffer records = make_buffer(5000 * 20, VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT);
    veStoreDraws(records, 4, 5000, 20, VK_TRUE, &(VkDrawIndirectCommand){3, 2, 1, 0});
    ve_vkCmdDrawIndirect(commands, records, 4, 5000, 20);
    if (fault)
        vkCmdDrawIndirect(commands, records, 4 + 4999 * 20, 1, 0);
}

static void attributes(bool fault) {
    VeShaderInfo shader = {VERTEX, .inputCount = 1, .pInputs = &(VeShaderInput){3},
                           CODE(vertex_in1)};
    VkCommandBuffer commands = begin_drawing(&shader, &plain_fragment, make_layout(VK_NULL_HANDLE));
    VkBuffer vertices = make_buffer(4 + 3 * 12, VK_BUFFER_USAGE_VERTEX_BUFFER_BIT);
    ve_vkCmdBindVertexBuffers(commands, 0, 1, &vertices, &(VkDeviceSize){4});
    if (fault)
        vkCmdBindVertexBuffers(commands, 0, 1, &vertices, &(VkDeviceSize){0});
    ve_vkCmdDraw(commands, 3, 1, 0, 0);
}

static void push_constants(bool fault) {
    VeShaderInfo shader = {VERTEX, .pushOffset = 64, .pushSize = 64, CODE(vertex_push)};
    VkPipelineLayout layout = make_layout(VK_NULL_HANDLE);
    VkCommandBuffer commands = begin_drawing(&shader, &plain_fragment, layout);
    ve_vkCmdPushConstants(commands, layout, VK_SHADER_STAGE_ALL, 0, 128, ve_bytes(128, 1));
    ve_vkCmdPushConstants(commands, layout, VK_SHADER_STAGE_ALL, 72, 8, ve_bytes(8, 2));
    if (fault)
        vkCmdPushConstants(commands, layout, VK_SHADER_STAGE_ALL, 124, 4, ve_bytes(4, 3));
    ve_vkCmdDraw(commands, 1, 1, 0, 0);
}

static void scissor(bool fault) {
    VeShaderInfo shader = {VERTEX, .cover = VK_TRUE, CODE(vertex)};
    VkCommandBuffer commands = begin_drawing(&shader, &plain_fragment, make_layout(VK_NULL_HANDLE));
    if (fault)
        vkCmdSetScissor(commands, 0, 1, &(VkRect2D){{2, 0}, {6, 4}});
    ve_vkCmdDraw(commands, 5, 1, 0, 0);
}

static void work_groups(bool fault) {
    VeShaderInfo shader = {.stage = VK_SHADER_STAGE_COMPUTE_BIT, .tag = 3, CODE(compute)};
    VkCommandBuffer commands = begin_computing(&shader, make_layout(VK_NULL_HANDLE));
    ve_vkCmdDispatchBase(commands, 1, 2, 3, 3, 2, 2);
    if (fault)
        vkCmdDispatch(commands, 1, 1, 1);
}

/* With the fault the shader reads another buffer, which robust access does not allow either. */
static void read_uniform(bool fault, uint32_t offset) {
    const VkDescriptorType type = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC;
    VeShaderResource resource = {.binding = 5, .descriptorType = type, .offset = offset};
    VeShaderInfo shader = {.stage = VK_SHADER_STAGE_COMPUTE_BIT,
                           .tag = 3,
                           .resourceCount = 1,
                           .pResources = &resource,
                           CODE(compute_uniform)};
    VkPipelineLayout layout;
    VkDescriptorSet set = make_set(type, &layout);
    VkDescriptorBufferInfo range = {make_buffer(1024, VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT), 256, 64};
    VkWriteDescriptorSet write = write_of(set, type, NULL, &range);
    ve_vkUpdateDescriptorSets(ve_device(), 1, &write, 0, NULL);
    if (fault) {
        range = (VkDescriptorBufferInfo){make_buffer(1024, VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT), 256,
                                         512};
        vkUpdateDescriptorSets(ve_device(), 1, &write, 0, NULL);
    }
    VkCommandBuffer commands = begin_computing(&shader, layout);
    ve_vkCmdBindDescriptorSets(commands, computing, layout, 0, 1, &set, 1, &(uint32_t){256});
    ve_vkCmdDispatch(commands, 2, 1, 1);
}

static void last_byte(bool fault) {
    read_uniform(fault, 60);
}

static void robust(bool fault) {
    read_uniform(fault, 64);
}

static void filter(bool fault) {
    const VkDescriptorType type = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
    VeShaderResource resource = {
        .binding = 5, .descriptorType = type, .viewType = VK_IMAGE_VIEW_TYPE_2D};
    VeShaderInfo shader = {FRAGMENT, .resourceCount = 1, .pResources = &resource,
                           CODE(fragment_texture2d_SampleExplicitLod_color)};
    VkPipelineLayout layout;
    VkDescriptorSet set = make_set(type, &layout);
    VkDescriptorImageInfo image = {
        VK_NULL_HANDLE, make_view(VK_FORMAT_R8G8B8A8_UNORM, 4, VK_IMAGE_USAGE_SAMPLED_BIT),
        VK_IMAGE_LAYOUT_GENERAL};
    VkWriteDescriptorSet write = write_of(set, type, &image, NULL);
    VE_OK(ve_vkCreateSampler(ve_device(),
                             &(VkSamplerCreateInfo){INFO(SAMPLER), .magFilter = VK_FILTER_LINEAR},
                             NULL, &image.sampler));
    ve_vkUpdateDescriptorSets(ve_device(), 1, &write, 0, NULL);
    if (fault) {
        VE_OK(ve_vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){INFO(SAMPLER)}, NULL,
                                 &image.sampler));
        vkUpdateDescriptorSets(ve_device(), 1, &write, 0, NULL);
    }
    VkCommandBuffer commands = begin_drawing(&plain_vertex, &shader, layout);
    ve_vkCmdBindDescriptorSets(commands, graphics, layout, 0, 1, &set, 0, NULL);
    ve_vkCmdDraw(commands, 2, 1, 0, 0);
}

#define SCENES(X)                                                                                  \
    X(repeated_vertex, "")                                                                         \
    X(index_offset, "")                                                                            \
    X(many_draws, "multiDrawIndirect ") X(attributes, "") X(push_constants, "") X(scissor, "")     \
        X(work_groups, "") X(last_byte, "") X(robust, "robustBufferAccess ") X(filter, "")

#define FUNCTIONS(scene, needs)                                                                    \
    static void right_##scene(void) {                                                              \
        scene(false);                                                                              \
    }                                                                                              \
    static void wrong_##scene(void) {                                                              \
        scene(true);                                                                               \
    }
SCENES(FUNCTIONS)

#define CASES(scene, needs)                                                                        \
    {"right.valid." #scene, right_##scene, VE_VALID, .features = needs "probes"},                  \
        {"wrong.valid." #scene, wrong_##scene, VE_VALID, .features = needs "probes"},
static const VeCase cases[] = {SCENES(CASES)};
const VeGroup probe_group = {cases, sizeof cases / sizeof *cases};
