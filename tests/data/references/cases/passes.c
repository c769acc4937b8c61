#include "common.h"

static const VkFormat format = VK_FORMAT_R8G8B8A8_UNORM;
static const VkRect2D area = {{2, 3}, {10, 9}};
static const VkClearValue clears[] = {{.color.float32 = {1, 0, 0.2F, 1}},
                                      {.color.float32 = {0, 1, 0.4F, 0}}};

static VkImageView new_target(VkSampleCountFlagBits samples) {
    VkImageCreateInfo image = image_info(format);
    image.usage |= VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
    image.samples = samples;
    image.mipLevels = 1;
    VkImageViewCreateInfo info = {.sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
                                  .image = new_image(image),
                                  .viewType = VK_IMAGE_VIEW_TYPE_2D_ARRAY,
                                  .format = format,
                                  .subresourceRange = {COLOR, 0, 1, 1, 2}};
    VkImageView view = VK_NULL_HANDLE;
    VE_OK(vkCreateImageView(ve_device(), &info, NULL, &view));
    return view;
}

/* The second attachment is cleared only if the runtime goes on to the second subpass. */
static void left_open(void) {
    VkAttachmentDescription attachment = {.format = format,
                                          .samples = VK_SAMPLE_COUNT_1_BIT,
                                          .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
                                          .initialLayout = GENERAL,
                                          .finalLayout = GENERAL};
    VkAttachmentReference references[] = {{0, GENERAL}, {1, GENERAL}};
    VkSubpassDescription subpasses[] = {
        {.colorAttachmentCount = 1, .pColorAttachments = &references[0]},
        {.colorAttachmentCount = 1, .pColorAttachments = &references[1]}};
    VkRenderPassCreateInfo pass = {.sType = VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO,
                                   .attachmentCount = 2,
                                   .pAttachments =
                                       (VkAttachmentDescription[]){attachment, attachment},
                                   .subpassCount = 2,
                                   .pSubpasses = subpasses};
    VkImageView views[] = {new_target(VK_SAMPLE_COUNT_1_BIT), new_target(VK_SAMPLE_COUNT_1_BIT)};
    VkFramebufferCreateInfo framebuffer = {.sType = VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO,
                                           .attachmentCount = 2,
                                           .pAttachments = views,
                                           .width = 20,
                                           .height = 20,
                                           .layers = 2};
    VE_OK(vkCreateRenderPass(ve_device(), &pass, NULL, &framebuffer.renderPass));
    VkRenderPassBeginInfo begin = {.sType = VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO,
                                   .renderPass = framebuffer.renderPass,
                                   .renderArea = area,
                                   .clearValueCount = 2,
                                   .pClearValues = clears};
    VE_OK(vkCreateFramebuffer(ve_device(), &framebuffer, NULL, &begin.framebuffer));
    vkCmdBeginRenderPass(recording(), &begin, VK_SUBPASS_CONTENTS_INLINE);
}

static VkCommandBuffer begin_rendering(VkRenderingFlags flags, VkRect2D where) {
    VkRenderingAttachmentInfo color = {.sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
                                       .imageView = new_target(VK_SAMPLE_COUNT_4_BIT),
                                       .imageLayout = GENERAL,
                                       .resolveMode = VK_RESOLVE_MODE_AVERAGE_BIT,
                                       .resolveImageView = new_target(VK_SAMPLE_COUNT_1_BIT),
                                       .resolveImageLayout = GENERAL,
                                       .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
                                       .storeOp = VK_ATTACHMENT_STORE_OP_DONT_CARE,
                                       .clearValue = clears[0]};
    VkRenderingInfo info = {.sType = VK_STRUCTURE_TYPE_RENDERING_INFO,
                            .flags = flags,
                            .renderArea = where,
                            .layerCount = 2,
                            .colorAttachmentCount = 1,
                            .pColorAttachments = &color};
    VkCommandBuffer commands = recording();
    vkCmdBeginRendering(commands, &info);
    return commands;
}

static const VkRect2D everywhere = {{0, 0}, {26, 22}};

static void suspended(void) {
    begin_rendering(VK_RENDERING_SUSPENDING_BIT, everywhere);
}

static void other_resolve(void) {
    VkClearAttachment clear = {COLOR, 0, clears[1]};
    VE_PROC(vkCmdClearAttachments)
    (begin_rendering(0, everywhere), 1, &clear, 1, &(VkClearRect){area, 0, 1});
}

#define RENDERING .features = "dynamicRendering", .version = VK_API_VERSION_1_3

static const VeCase cases[] = {
    CASE("pass.valid.left_open", left_open),
    {.name = "pass.valid.suspended", .run = suspended, RENDERING},
    {.name = "pass.wrong.other_resolve", .run = other_resolve, RENDERING},
};
GROUP(passes_group, cases);
