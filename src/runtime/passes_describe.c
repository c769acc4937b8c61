/* The wrappers that begin render passes, and what the runtime keeps of their descriptions. */
#include "passes.h"

static void start_description(VeRenderPass *pass, uint32_t attachments, uint32_t subpasses) {
    pass->attachment_count = attachments;
    pass->subpass_count = subpasses;
    pass->attachments = ve_object_alloc(&pass->object, attachments * sizeof *pass->attachments);
    pass->subpasses = ve_object_alloc(&pass->object, subpasses * sizeof *pass->subpasses);
}

/* The `attachment` of each of `count` references, the first of which is at `first`. */
static uint32_t *indices(VeRenderPass *pass, uint32_t count, const uint32_t *first, size_t stride) {
    uint32_t *list = ve_object_alloc(&pass->object, count * sizeof *list);
    for (uint32_t i = 0; i < count; i++)
        list[i] = first ? first[i * (stride / sizeof *first)] : VK_ATTACHMENT_UNUSED;
    return list;
}

#define INDICES(count, references)                                                                 \
    indices(pass, count, (count) && (references) ? &(references)->attachment : NULL,               \
            sizeof *(references))
#define INDEX(reference) ((reference) ? (reference)->attachment : VK_ATTACHMENT_UNUSED)

/* Both versions of these structures have the same members. */
#define ATTACHMENT(given)                                                                          \
    (VeAttachment) {                                                                               \
        {(given)->loadOp, (given)->stencilLoadOp}, {(given)->storeOp, (given)->stencilStoreOp},    \
            {(given)->initialLayout, (given)->initialLayout}, {                                    \
            (given)->finalLayout, (given)->finalLayout                                             \
        }                                                                                          \
    }
#define PLAN(given)                                                                                \
    (VeSubpassPlan) {                                                                              \
        .color_count = (given)->colorAttachmentCount,                                              \
        .input_count = (given)->inputAttachmentCount,                                              \
        .preserve_count = (given)->preserveAttachmentCount,                                        \
        .colors = INDICES((given)->colorAttachmentCount, (given)->pColorAttachments),              \
        .resolves = INDICES((given)->colorAttachmentCount, (given)->pResolveAttachments),          \
        .inputs = INDICES((given)->inputAttachmentCount, (given)->pInputAttachments),              \
        .preserves = indices(pass, (given)->preserveAttachmentCount,                               \
                             (given)->pPreserveAttachments, sizeof(uint32_t)),                     \
        .depth = INDEX((given)->pDepthStencilAttachment),                                          \
        .stencil = INDEX((given)->pDepthStencilAttachment), .depth_resolve = VK_ATTACHMENT_UNUSED, \
        .stencil_resolve = VK_ATTACHMENT_UNUSED,                                                   \
    }

void ve_describe_render_pass(VeRenderPass *pass, const VkRenderPassCreateInfo *info) {
    start_description(pass, info->attachmentCount, info->subpassCount);
    for (uint32_t i = 0; i < info->attachmentCount; i++)
        pass->attachments[i] = ATTACHMENT(&info->pAttachments[i]);
    const VkRenderPassMultiviewCreateInfo *views =
        ve_chained(info->pNext, VK_STRUCTURE_TYPE_RENDER_PASS_MULTIVIEW_CREATE_INFO);
    for (uint32_t i = 0; i < info->subpassCount; i++) {
        pass->subpasses[i] = PLAN(&info->pSubpasses[i]);
        if (views && i < views->subpassCount)
            pass->subpasses[i].view_mask = views->pViewMasks[i];
    }
}

void ve_describe_render_pass2(VeRenderPass *pass, const VkRenderPassCreateInfo2 *info) {
    start_description(pass, info->attachmentCount, info->subpassCount);
    for (uint32_t i = 0; i < info->attachmentCount; i++) {
        pass->attachments[i] = ATTACHMENT(&info->pAttachments[i]);
        const VkAttachmentDescriptionStencilLayout *stencil = ve_chained(
            info->pAttachments[i].pNext, VK_STRUCTURE_TYPE_ATTACHMENT_DESCRIPTION_STENCIL_LAYOUT);
        if (stencil) {
            pass->attachments[i].initial[1] = stencil->stencilInitialLayout;
            pass->attachments[i].final[1] = stencil->stencilFinalLayout;
        }
    }
    for (uint32_t i = 0; i < info->subpassCount; i++) {
        VeSubpassPlan *plan = &pass->subpasses[i];
        *plan = PLAN(&info->pSubpasses[i]);
        plan->view_mask = info->pSubpasses[i].viewMask;
        const VkSubpassDescriptionDepthStencilResolve *resolve = ve_chained(
            info->pSubpasses[i].pNext, VK_STRUCTURE_TYPE_SUBPASS_DESCRIPTION_DEPTH_STENCIL_RESOLVE);
        if (resolve && resolve->depthResolveMode)
            plan->depth_resolve = INDEX(resolve->pDepthStencilResolveAttachment);
        if (resolve && resolve->stencilResolveMode)
            plan->stencil_resolve = INDEX(resolve->pDepthStencilResolveAttachment);
    }
}

static VePass *new_pass(uint32_t attachments, VkRect2D area, uint32_t layers) {
    VePass *pass = ve_case_alloc(sizeof *pass);
    pass->views = ve_case_alloc(attachments * sizeof(VeImageView *));
    pass->clears = ve_case_alloc(attachments * sizeof *pass->clears);
    pass->area = area;
    pass->layers = layers;
    return pass;
}

static void begin_render_pass(VkCommandBuffer handle, const VkRenderPassBeginInfo *info) {
    VeCommands *commands = ve_recording(handle);
    if (!commands)
        return;
    VeRenderPass *description = VE_FIND(RENDER_PASS, info->renderPass);
    VeFramebuffer *framebuffer = VE_FIND(FRAMEBUFFER, info->framebuffer);
    if (!description || !framebuffer)
        return;
    const VkRenderPassAttachmentBeginInfo *given =
        ve_chained(info->pNext, VK_STRUCTURE_TYPE_RENDER_PASS_ATTACHMENT_BEGIN_INFO);
    VePass *pass = new_pass(description->attachment_count, info->renderArea, framebuffer->layers);
    pass->attachment_count = description->attachment_count;
    pass->subpass_count = description->subpass_count;
    pass->attachments = description->attachments;
    pass->plans = description->subpasses;
    for (uint32_t i = 0; i < pass->attachment_count; i++) {
        if (framebuffer->views && i < framebuffer->view_count)
            pass->views[i] = framebuffer->views[i];
        else if (given && i < given->attachmentCount)
            pass->views[i] = VE_FIND(IMAGE_VIEW, given->pAttachments[i]);
        if (i < info->clearValueCount && info->pClearValues)
            pass->clears[i] = info->pClearValues[i];
    }
    ve_uses(commands, &description->object);
    ve_uses(commands, &framebuffer->object);
    ve_begin_pass(commands, pass);
}

void ve_vkCmdBeginRenderPass(VkCommandBuffer handle, const VkRenderPassBeginInfo *info,
                             VkSubpassContents contents) {
    begin_render_pass(handle, info);
    vkCmdBeginRenderPass(handle, info, contents);
}

void ve_vkCmdBeginRenderPass2(VkCommandBuffer handle, const VkRenderPassBeginInfo *info,
                              const VkSubpassBeginInfo *subpass) {
    begin_render_pass(handle, info);
    VE_PROMOTED(vkCmdBeginRenderPass2, 2, KHR)(handle, info, subpass);
}

/* Adds an attachment of dynamic rendering, and after it the one that it resolves to. `side` is 1
 * for stencil. */
static uint32_t add_attachment(VePass *pass, VeAttachment *attachments,
                               const VkRenderingAttachmentInfo *given, int side,
                               uint32_t *resolve) {
    *resolve = VK_ATTACHMENT_UNUSED;
    if (!given || !given->imageView)
        return VK_ATTACHMENT_UNUSED;
    const VeAttachment untouched = {
        .load = {VK_ATTACHMENT_LOAD_OP_LOAD, VK_ATTACHMENT_LOAD_OP_LOAD}};
    uint32_t index = pass->attachment_count++;
    attachments[index] = untouched;
    attachments[index].load[side] = given->loadOp;
    attachments[index].store[side] = given->storeOp;
    pass->views[index] = VE_FIND(IMAGE_VIEW, given->imageView);
    pass->clears[index] = given->clearValue;
    if (given->resolveMode && given->resolveImageView) {
        *resolve = pass->attachment_count++;
        attachments[*resolve] = untouched;
        pass->views[*resolve] = VE_FIND(IMAGE_VIEW, given->resolveImageView);
    }
    return index;
}

static const VkRenderingAttachmentInfo *copy_attachments(const VkRenderingAttachmentInfo *given,
                                                         uint32_t count) {
    VkRenderingAttachmentInfo *copy = given ? ve_case_copy(given, count * sizeof *given) : NULL;
    for (uint32_t i = 0; copy && i < count; i++)
        copy[i].pNext = NULL;
    return copy;
}

static VePass *describe_rendering(const VkRenderingInfo *info) {
    uint32_t colors = info->colorAttachmentCount, most = 2 * (colors + 2);
    VePass *pass = new_pass(most, info->renderArea, info->layerCount);
    VeAttachment *attachments = ve_case_alloc(most * sizeof *attachments);
    VeSubpassPlan *plan = ve_case_alloc(sizeof *plan);
    plan->view_mask = info->viewMask;
    plan->color_count = colors;
    plan->colors = ve_case_alloc(colors * sizeof *plan->colors);
    plan->resolves = ve_case_alloc(colors * sizeof *plan->resolves);
    for (uint32_t i = 0; i < colors; i++)
        plan->colors[i] =
            add_attachment(pass, attachments, &info->pColorAttachments[i], 0, &plan->resolves[i]);
    plan->depth =
        add_attachment(pass, attachments, info->pDepthAttachment, 0, &plan->depth_resolve);
    plan->stencil =
        add_attachment(pass, attachments, info->pStencilAttachment, 1, &plan->stencil_resolve);
    pass->attachments = attachments;
    pass->plans = plan;
    pass->subpass_count = 1;

    pass->rendering = ve_case_copy(info, sizeof *info);
    pass->rendering->pNext = NULL;
    pass->rendering->pColorAttachments = copy_attachments(info->pColorAttachments, colors);
    pass->rendering->pDepthAttachment = copy_attachments(info->pDepthAttachment, 1);
    pass->rendering->pStencilAttachment = copy_attachments(info->pStencilAttachment, 1);
    return pass;
}

void ve_vkCmdBeginRendering(VkCommandBuffer handle, const VkRenderingInfo *info) {
    VeCommands *commands = ve_recording(handle);
    if (commands)
        ve_begin_pass(commands, describe_rendering(info));
    VE_PROMOTED(vkCmdBeginRendering, 3, KHR)(handle, info);
}
