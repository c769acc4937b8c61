/* The use of a render pass: an instance of it on fresh images, in which each subpass clears a part
 * of its attachments. The reference then checks each load, resolve and store. */
#include "passes.h"
#include "use.h"

enum { WIDTH = 6, HEIGHT = 5 };

static const VkImageAspectFlags depth_stencil =
    VK_IMAGE_ASPECT_DEPTH_BIT | VK_IMAGE_ASPECT_STENCIL_BIT;

/* What the reference does not keep. The structures of both versions have these members. */
typedef struct Outline {
    VkFormat *formats;
    VkSampleCountFlagBits *samples;
    bool *depth_writable; /* by subpass */
    bool plain;
} Outline;

static bool is_writable(VkImageLayout layout) {
    return layout == VK_IMAGE_LAYOUT_GENERAL ||
           layout == VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL;
}

/* A dependency on what is outside replaces the implicit one, and so may leave a hazard. */
#define OUTLINE(outline, info)                                                                     \
    for (uint32_t i = 0; i < (info)->attachmentCount; i++) {                                       \
        (outline).formats[i] = (info)->pAttachments[i].format;                                     \
        (outline).samples[i] = (info)->pAttachments[i].samples;                                    \
    }                                                                                              \
    for (uint32_t i = 0; i < (info)->subpassCount; i++) {                                          \
        (outline).depth_writable[i] =                                                              \
            (info)->pSubpasses[i].pDepthStencilAttachment &&                                       \
            is_writable((info)->pSubpasses[i].pDepthStencilAttachment->layout);                    \
        (outline).plain &= !(info)->pSubpasses[i].flags;                                           \
    }                                                                                              \
    for (uint32_t i = 0; i < (info)->dependencyCount; i++)                                         \
        (outline).plain &= (info)->pDependencies[i].srcSubpass != VK_SUBPASS_EXTERNAL &&           \
                           (info)->pDependencies[i].dstSubpass != VK_SUBPASS_EXTERNAL;             \
    (outline).plain &= !(info)->flags

static Outline outline_of(const VeRenderPass *pass, const void *info) {
    Outline outline = {ve_case_alloc(pass->attachment_count * sizeof(VkFormat)),
                       ve_case_alloc(pass->attachment_count * sizeof(VkSampleCountFlagBits)),
                       ve_case_alloc(pass->subpass_count * sizeof(bool)), true};
    const VkRenderPassCreateInfo *first = info;
    const VkRenderPassCreateInfo2 *second = info;
    if (first->sType == VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO) {
        OUTLINE(outline, first);
    } else {
        OUTLINE(outline, second);
    }
    outline.plain &= !ve_chained(
        first->pNext, VK_STRUCTURE_TYPE_RENDER_PASS_FRAGMENT_DENSITY_MAP_CREATE_INFO_EXT);
    return outline;
}

/* Whether the runtime's barriers can take all aspects of an image to this layout and from it. */
static bool is_common(const VkImageLayout layouts[2], VkImageAspectFlags aspects) {
    VkImageLayout layout = layouts[0];
    bool for_depth = layout == VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL ||
                     layout == VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL;
    return layout == layouts[1] && layout <= VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL &&
           (aspects & depth_stencil ? layout != VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL
                                    : !for_depth);
}

static VkImageView make_attachment(const VeAttachment *attachment, VkFormat format,
                                   VkSampleCountFlagBits samples, uint32_t layers) {
    const VeFormat *known = ve_format_of(format);
    if (!known || known->aspect_mask >= VK_IMAGE_ASPECT_PLANE_0_BIT ||
        !is_common(attachment->initial, known->aspect_mask) ||
        !is_common(attachment->final, known->aspect_mask))
        ve_skip("of an attachment with this format or these layouts is not followed");
    bool deep = known->aspect_mask & depth_stencil;
    if (!(ve_format_features(format, VK_IMAGE_TILING_OPTIMAL) &
          (deep ? VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT
                : VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT)))
        ve_skip("needs %s for attachments", known->name);
    VkImageCreateInfo image =
        ve_plain_image_info(format, WIDTH, HEIGHT,
                            VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
                                VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT |
                                (deep ? VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT
                                      : VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT));
    image.samples = samples;
    image.arrayLayers = layers;
    return VE_HANDLE_OF(VkImageView, &ve_plain_view(&image, attachment->initial[0])->object);
}

/* Each channel is 0 or 1, which every format holds exactly. */
static VkClearValue clear_value(VkFormat format, uint32_t nth) {
    const VeAspect *aspect = ve_format_of(format)->aspects;
    VkClearValue value = {.depthStencil = {(float)(nth % 2), 0x55 + nth % 64}};
    for (uint32_t i = 0; aspect->bit == VK_IMAGE_ASPECT_COLOR_BIT && i < 4; i++) {
        uint32_t bit = (nth % 14 + 1) >> i & 1;
        if (ve_scalar_of(aspect) == VE_AS_FLOAT)
            value.color.float32[i] = (float)bit;
        else
            value.color.uint32[i] = bit;
    }
    return value;
}

static void clear_part(VkCommandBuffer commands, const VeRenderPass *pass, const Outline *outline,
                       uint32_t subpass) {
    const VeSubpassPlan *plan = &pass->subpasses[subpass];
    VkClearRect rect = {{{(int32_t)(subpass % (WIDTH - 2)) + 1, 1}, {2, HEIGHT - 1}}, 0, 1};
    for (uint32_t i = 0; i <= plan->color_count; i++) {
        bool deep = i == plan->color_count;
        uint32_t index = deep ? plan->depth : plan->colors[i];
        if (index == VK_ATTACHMENT_UNUSED || (deep && !outline->depth_writable[subpass]))
            continue;
        VkFormat format = outline->formats[index];
        VkClearAttachment clear = {ve_format_of(format)->aspect_mask, i,
                                   clear_value(format, index + subpass + 1)};
        ve_vkCmdClearAttachments(commands, 1, &clear, 1, &rect);
    }
}

void ve_use_render_pass(const VeRenderPass *pass, const void *info) {
    Outline outline = outline_of(pass, info);
    if (!outline.plain)
        ve_skip("of a pass with flags, a density map or external dependencies is not followed");
    ve_spend_draws((VeInt)pass->subpass_count + pass->attachment_count);
    uint32_t views = 1;
    for (uint32_t i = 0; i < pass->subpass_count; i++)
        views |= pass->subpasses[i].view_mask;
    uint32_t count = pass->attachment_count, layers = 32 - (uint32_t)__builtin_clz(views);
    VkImageView *attachments = ve_case_alloc(count * sizeof(VkImageView));
    VkClearValue *clears = ve_case_alloc(count * sizeof *clears);
    for (uint32_t i = 0; i < count; i++) {
        attachments[i] =
            make_attachment(&pass->attachments[i], outline.formats[i], outline.samples[i], layers);
        clears[i] = clear_value(outline.formats[i], i);
    }
    VkRenderPassBeginInfo begin = {.sType = VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO,
                                   .renderPass = VE_HANDLE_OF(VkRenderPass, &pass->object),
                                   .renderArea = {{0, 0}, {WIDTH, HEIGHT}},
                                   .clearValueCount = count,
                                   .pClearValues = clears};
    VkFramebufferCreateInfo framebuffer = {VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO,
                                           NULL,
                                           0,
                                           begin.renderPass,
                                           count,
                                           attachments,
                                           WIDTH,
                                           HEIGHT,
                                           1};
    VE_OK(ve_vkCreateFramebuffer(ve_device(), &framebuffer, NULL, &begin.framebuffer));
    ve_finish(); /* the implicit dependency of a pass waits for nothing before it */
    VkCommandBuffer commands = ve_plain_commands();
    ve_vkCmdBeginRenderPass(commands, &begin, VK_SUBPASS_CONTENTS_INLINE);
    for (uint32_t i = 0; i < pass->subpass_count; i++) {
        if (i)
            ve_vkCmdNextSubpass(commands, VK_SUBPASS_CONTENTS_INLINE);
        clear_part(commands, pass, &outline, i);
    }
}
