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

/* What a pipeline and its render pass have beyond the plain ones. */
typedef struct Extras {
    VkDynamicState dynamic; /* beside the scissor; the viewport counts as none */
    uint32_t more_viewports;
    const VkPipelineDepthStencilStateCreateInfo *tests;
} Extras;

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
    VkImageAspectFlags aspects = usage & VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT
                                     ? VK_IMAGE_ASPECT_DEPTH_BIT | VK_IMAGE_ASPECT_STENCIL_BIT
                                     : VK_IMAGE_ASPECT_COLOR_BIT;
    VkImageViewCreateInfo whole = {INFO(IMAGE_VIEW), .image = image,
                                   .viewType = VK_IMAGE_VIEW_TYPE_2D, .format = format,
                                   .subresourceRange = {aspects, 0, 1, 0, 1}};
    VE_OK(ve_vkCreateImageView(ve_device(), &whole, NULL, &view));
    return view;
}

static VkRenderPass begin_pass(VkCommandBuffer commands, bool blended, bool tested) {
    const VkImageLayout general = VK_IMAGE_LAYOUT_GENERAL;
    VkAttachmentDescription color = {.format =
                                         blended ? VK_FORMAT_R8G8B8A8_UNORM : VK_FORMAT_R32_UINT,
                                     .samples = 1,
                                     .initialLayout = general,
                                     .finalLayout = general};
    VkAttachmentDescription depth = color;
    depth.format = VK_FORMAT_D32_SFLOAT_S8_UINT;
    VkSubpassDescription subpass = {.colorAttachmentCount = 1,
                                    .pColorAttachments = &(VkAttachmentReference){0, general},
                                    .pDepthStencilAttachment =
                                        tested ? &(VkAttachmentReference){1, general} : NULL};
    VkRenderPassCreateInfo info = {INFO(RENDER_PASS), .attachmentCount = 1 + tested,
                                   .pAttachments = (VkAttachmentDescription[]){color, depth},
                                   .subpassCount = 1, .pSubpasses = &subpass};
    VkRenderPassBeginInfo start = {.sType = VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO,
                                   .renderArea.extent = {8, 8}};
    VE_OK(ve_vkCreateRenderPass(ve_device(), &info, NULL, &start.renderPass));
    VkImageView views[2] = {make_view(color.format, 8, VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT)};
    if (tested)
        views[1] = make_view(depth.format, 8, VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT);
    VkFramebufferCreateInfo frame = {INFO(FRAMEBUFFER),
                                     .renderPass = start.renderPass,
                                     .attachmentCount = 1 + tested,
                                     .pAttachments = views,
                                     .width = 8,
                                     .height = 8,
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
static VkCommandBuffer begin_with(const VeShaderInfo *first, const VeShaderInfo *second,
                                  VkPipelineLayout layout, Extras extras) {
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
                .topology = first->cover || first->halves ? VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP
                            : first->line                 ? VK_PRIMITIVE_TOPOLOGY_LINE_STRIP
                                                          : VK_PRIMITIVE_TOPOLOGY_POINT_LIST},
        .pViewportState =
            &(VkPipelineViewportStateCreateInfo){
                INFO(PIPELINE_VIEWPORT_STATE), .viewportCount = 1 + extras.more_viewports,
                .pViewports =
                    (VkViewport[]){{1, 2, 4, 4, extras.tests ? 0.05F : 0, extras.tests ? 0.14F : 1},
                                   {3, 3, 4, 4, 0, 1}},
                .scissorCount = 1 + extras.more_viewports},
        .pRasterizationState =
            &(VkPipelineRasterizationStateCreateInfo){
                INFO(PIPELINE_RASTERIZATION_STATE),
                .cullMode = first->halves ? VK_CULL_MODE_NONE : VK_CULL_MODE_FRONT_BIT,
                .depthBiasEnable = extras.dynamic == VK_DYNAMIC_STATE_DEPTH_BIAS, .lineWidth = 1},
        .pDepthStencilState = extras.tests,
        .pMultisampleState =
            &(VkPipelineMultisampleStateCreateInfo){INFO(PIPELINE_MULTISAMPLE_STATE),
                                                    .rasterizationSamples = 1},
        .pColorBlendState =
            &(VkPipelineColorBlendStateCreateInfo){
                INFO(PIPELINE_COLOR_BLEND_STATE), .attachmentCount = 1,
                .pAttachments =
                    &(VkPipelineColorBlendAttachmentState){
                        .blendEnable = second->floatColor,
                        .srcColorBlendFactor = VK_BLEND_FACTOR_CONSTANT_COLOR,
                        .dstColorBlendFactor = VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA,
                        .colorWriteMask = 15}},
        .pDynamicState =
            &(VkPipelineDynamicStateCreateInfo){
                INFO(PIPELINE_DYNAMIC_STATE), .dynamicStateCount = extras.dynamic ? 2 : 1,
                .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_SCISSOR, extras.dynamic}},
        .layout = layout,
        .renderPass = begin_pass(commands, second->floatColor, extras.tests)};
    VkPipeline pipeline;
    VE_OK(ve_vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1, &info, NULL, &pipeline));
    ve_vkCmdBindPipeline(commands, graphics, pipeline);
    ve_vkCmdSetScissor(commands, 0, 1, &(VkRect2D){{2, 0}, {6, 5}});
    return commands;
}

static VkCommandBuffer begin_drawing(const VeShaderInfo *first, const VeShaderInfo *second,
                                     VkPipelineLayout layout) {
    return begin_with(first, second, layout, (Extras){0});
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

static VkCommandBuffer begin_testing(VkDynamicState dynamic) {
    VeShaderInfo first = {VERTEX, .halves = VK_TRUE, CODE(vertex_halves)};
    VeShaderInfo second = {FRAGMENT, .earlyTests = VK_TRUE, CODE(fragment_color_early)};
    VkStencilOpState face = {VK_STENCIL_OP_INVERT,
                             VK_STENCIL_OP_REPLACE,
                             VK_STENCIL_OP_REPLACE,
                             VK_COMPARE_OP_NOT_EQUAL,
                             3,
                             0xff,
                             9};
    VkPipelineDepthStencilStateCreateInfo tests = {INFO(PIPELINE_DEPTH_STENCIL_STATE),
                                                   .depthTestEnable = VK_TRUE,
                                                   .depthWriteEnable = VK_TRUE,
                                                   .depthCompareOp = VK_COMPARE_OP_LESS,
                                                   .stencilTestEnable = VK_TRUE,
                                                   .front = face,
                                                   .back = face};
    return begin_with(&first, &second, make_layout(VK_NULL_HANDLE),
                      (Extras){dynamic, .tests = &tests});
}

static void depth_bias(bool fault) {
    VkCommandBuffer commands = begin_testing(VK_DYNAMIC_STATE_DEPTH_BIAS);
    ve_vkCmdSetDepthBias(commands, 1000000, 0, 2);
    if (fault)
        vkCmdSetDepthBias(commands, 1500000, 0, 2);
    ve_vkCmdDraw(commands, 3, 2, 0, 0);
}

static void stencil_face(bool fault) {
    VkCommandBuffer commands = begin_testing(VK_DYNAMIC_STATE_STENCIL_REFERENCE);
    ve_vkCmdSetStencilReference(commands, VK_STENCIL_FACE_FRONT_AND_BACK, 0x41);
    ve_vkCmdSetStencilReference(commands, VK_STENCIL_FACE_FRONT_BIT, 0xc1);
    if (fault)
        vkCmdSetStencilReference(commands, VK_STENCIL_FACE_BACK_BIT, 0xc1);
    ve_vkCmdDraw(commands, 3, 2, 0, 0);
}

static void blending(bool fault) {
    VeShaderInfo first = {VERTEX, .cover = VK_TRUE, CODE(vertex)};
    VeShaderInfo second = {FRAGMENT, .floatColor = VK_TRUE, CODE(fragment_color_float)};
    VkCommandBuffer commands = begin_with(&first, &second, make_layout(VK_NULL_HANDLE),
                                          (Extras){.dynamic = VK_DYNAMIC_STATE_BLEND_CONSTANTS});
    ve_vkCmdSetBlendConstants(commands, (float[]){0.25F, 0.5F, 0.75F, 1});
    if (fault)
        vkCmdSetBlendConstants(commands, (float[]){0.125F, 0.5F, 0.75F, 1});
    ve_vkCmdDraw(commands, 3, 1, 0, 0);
}

static void wide_line(bool fault) {
    VeShaderInfo first = {VERTEX, .line = VK_TRUE, CODE(vertex_line)};
    VkCommandBuffer commands = begin_with(&first, &plain_fragment, make_layout(VK_NULL_HANDLE),
                                          (Extras){.dynamic = VK_DYNAMIC_STATE_LINE_WIDTH});
    ve_vkCmdSetLineWidth(commands, 3);
    if (fault)
        vkCmdSetLineWidth(commands, 1);
    ve_vkCmdDraw(commands, 3, 1, 0, 0);
}

static void second_viewport(bool fault) {
    VeShaderInfo first = {VERTEX, .cover = VK_TRUE, .selectsViewport = VK_TRUE,
                          CODE(vertex_viewports)};
    VkCommandBuffer commands = begin_with(&first, &plain_fragment, make_layout(VK_NULL_HANDLE),
                                          (Extras){.more_viewports = 1});
    ve_vkCmdSetScissor(commands, 1, 1, &(VkRect2D){{4, 0}, {4, 8}});
    if (fault)
        vkCmdSetScissor(commands, 1, 1, &(VkRect2D){{5, 0}, {3, 8}});
    ve_vkCmdDraw(commands, 3, 2, 0, 0);
}

#define FOLLOWED(command) ((PFN_##command)ve_followed_proc(#command))

/* With the fault there is room for one vertex more. */
static void capture(bool fault) {
    VeShaderInfo first = {VERTEX, .captures = VK_TRUE, CODE(vertex_captured)};
    VkCommandBuffer commands = begin_drawing(&first, &plain_fragment, make_layout(VK_NULL_HANDLE));
    VkBuffer buffer = make_buffer(256, VK_BUFFER_USAGE_TRANSFORM_FEEDBACK_BUFFER_BIT_EXT);
    VkDeviceSize offset = 8, size = 95, more = 96;
    FOLLOWED(vkCmdBindTransformFeedbackBuffersEXT)(commands, 0, 1, &buffer, &offset, &size);
    if (fault)
        VE_PROC(vkCmdBindTransformFeedbackBuffersEXT)(commands, 0, 1, &buffer, &offset, &more);
    FOLLOWED(vkCmdBeginTransformFeedbackEXT)(commands, 0, 0, NULL, NULL);
    ve_vkCmdDraw(commands, 2, 2, 5, 1);
    FOLLOWED(vkCmdEndTransformFeedbackEXT)(commands, 0, 0, NULL, NULL);
}

/* A core command under the name that its extension gave it. */
static void alias(bool fault) {
    VeShaderInfo first = {VERTEX, .halves = VK_TRUE, CODE(vertex_halves)};
    VkCommandBuffer commands = begin_with(&first, &plain_fragment, make_layout(VK_NULL_HANDLE),
                                          (Extras){.dynamic = VK_DYNAMIC_STATE_CULL_MODE});
    FOLLOWED(vkCmdSetCullModeEXT)(commands, VK_CULL_MODE_BACK_BIT);
    if (fault)
        vkCmdSetCullMode(commands, VK_CULL_MODE_FRONT_BIT);
    ve_vkCmdDraw(commands, 3, 2, 0, 0);
}

/* Those that need more than the core, with their features and extensions. */
#define OPTIONAL_SCENES(X)                                                                         \
    X(wide_line, "wideLines ", NULL)                                                               \
    X(second_viewport, "multiViewport ", "VK_EXT_shader_viewport_index_layer")                     \
    X(capture, "transformFeedback ", NULL)                                                         \
    X(alias, "extendedDynamicState ", NULL)

#define SCENES(X)                                                                                  \
    X(depth_bias, "")                                                                              \
    X(stencil_face, "")                                                                            \
    X(blending, "")                                                                                \
    X(repeated_vertex, "")                                                                         \
    X(index_offset, "")                                                                            \
    X(many_draws, "multiDrawIndirect ")                                                            \
    X(attributes, "")                                                                              \
    X(push_constants, "") X(scissor, "") X(work_groups, "") X(last_byte, "")                       \
        X(robust, "robustBufferAccess ") X(filter, "")

#define FUNCTIONS(scene, ...)                                                                      \
    static void right_##scene(void) {                                                              \
        scene(false);                                                                              \
    }                                                                                              \
    static void wrong_##scene(void) {                                                              \
        scene(true);                                                                               \
    }
SCENES(FUNCTIONS)
OPTIONAL_SCENES(FUNCTIONS)

#define CASES(scene, needs)                                                                        \
    {"right.valid." #scene, right_##scene, VE_VALID, .features = needs "probes"},                  \
        {"wrong.valid." #scene, wrong_##scene, VE_VALID, .features = needs "probes"},
#define OPTIONAL_CASES(scene, needs, names)                                                        \
    {"optional_right.valid." #scene, right_##scene, VE_VALID, .features = needs "probes",          \
     .extensions = names},                                                                         \
        {"optional_wrong.valid." #scene, wrong_##scene, VE_VALID, .features = needs "probes",      \
         .extensions = names},
static const VeCase cases[] = {SCENES(CASES) OPTIONAL_SCENES(OPTIONAL_CASES)};
const VeGroup probe_group = {cases, sizeof cases / sizeof *cases};
