/* What a render pass does to its attachments apart from the commands inside it: load, resolve and
 * store operations, and layouts. */
#include "passes.h"

static const VkImageAspectFlags sides[2] = {VK_IMAGE_ASPECT_COLOR_BIT | VK_IMAGE_ASPECT_DEPTH_BIT,
                                            VK_IMAGE_ASPECT_STENCIL_BIT};

typedef struct Step {
    const VePass *pass;
    uint32_t subpass;
} Step;

static bool has_flag(const VePass *pass, VkRenderingFlags flag) {
    return pass->rendering && pass->rendering->flags & flag;
}

static VeImageView *view_at(const VePass *pass, uint32_t index) {
    return index < pass->attachment_count ? pass->views[index] : NULL;
}

static bool lists(const uint32_t *list, uint32_t count, uint32_t index) {
    while (count--)
        if (list[count] == index)
            return true;
    return false;
}

static bool uses(const VeSubpassPlan *plan, uint32_t index) {
    return lists(plan->colors, plan->color_count, index) ||
           lists(plan->resolves, plan->color_count, index) ||
           lists(plan->inputs, plan->input_count, index) || plan->depth == index ||
           plan->stencil == index || plan->depth_resolve == index || plan->stencil_resolve == index;
}

/* The views in which the subpasses from `first` up to `end` use an attachment. Without multiview,
 * bit 0 stands for all layers. */
static uint32_t views_using(const VePass *pass, uint32_t index, uint32_t first, uint32_t end) {
    uint32_t views = 0;
    for (uint32_t i = first; i < end; i++)
        if (uses(&pass->plans[i], index))
            views |= pass->plans[i].view_mask ? pass->plans[i].view_mask : 1;
    return views;
}

static void clear_views(const VePass *pass, uint32_t index, VkImageAspectFlags aspects,
                        uint32_t views, const VkClearValue *value) {
    for (uint32_t view = 0; view < 32; view++)
        if (views >> view & 1)
            ve_view_clear(
                pass->views[index], aspects,
                (VkClearRect){pass->area, view, pass->plans->view_mask ? 1 : pass->layers}, value);
}

static void load_attachment(const VePass *pass, uint32_t subpass, uint32_t index) {
    const VeSubpassPlan *plan = &pass->plans[subpass];
    uint32_t before = views_using(pass, index, 0, subpass);
    uint32_t now = views_using(pass, index, subpass, subpass + 1);
    /* A subpass that neither uses nor preserves an attachment may lose it. */
    if (!now && !lists(plan->preserves, plan->preserve_count, index) &&
        views_using(pass, index, subpass + 1, pass->subpass_count))
        clear_views(pass, index, sides[0] | sides[1], before, NULL);
    for (int side = 0; side < 2; side++) {
        VkAttachmentLoadOp load = pass->attachments[index].load[side];
        if (load != VK_ATTACHMENT_LOAD_OP_LOAD)
            clear_views(pass, index, sides[side], now & ~before,
                        load == VK_ATTACHMENT_LOAD_OP_CLEAR ? &pass->clears[index] : NULL);
    }
}

static VeImageView *with_aspect(VeImageView *view, VkImageAspectFlags aspect) {
    return view && ve_aspect(ve_format_of(view->format), aspect) ? view : NULL;
}

static void enter_subpass(VeReplay *replay, const VePass *pass, uint32_t index) {
    const VeSubpassPlan *plan = &pass->plans[index];
    VeSubpass *subpass = ve_case_alloc(sizeof *subpass);
    *subpass = (VeSubpass){
        .area = pass->area,
        .layers = pass->layers,
        .view_mask = plan->view_mask,
        .index = index,
        .color_count = plan->color_count,
        .colors = ve_case_alloc(plan->color_count * sizeof(VeImageView *)),
        .depth = with_aspect(view_at(pass, plan->depth), VK_IMAGE_ASPECT_DEPTH_BIT),
        .stencil = with_aspect(view_at(pass, plan->stencil), VK_IMAGE_ASPECT_STENCIL_BIT),
    };
    for (uint32_t i = 0; i < plan->color_count; i++)
        subpass->colors[i] = view_at(pass, plan->colors[i]);
    replay->subpass = subpass;
    for (uint32_t i = 0; !has_flag(pass, VK_RENDERING_RESUMING_BIT) && i < pass->attachment_count;
         i++)
        load_attachment(pass, index, i);
}

static VeTexel view_texel(const VeImageView *view, VkImageAspectFlags aspect, uint32_t layer,
                          VkOffset3D at) {
    return ve_texel(view->image, aspect, view->range.baseMipLevel,
                    view->range.baseArrayLayer + layer, at);
}

static void resolve(const VePass *pass, const VeSubpassPlan *plan, uint32_t from_index,
                    uint32_t to_index, VkImageAspectFlags bit) {
    const VeImageView *from = view_at(pass, from_index), *to = view_at(pass, to_index);
    const VeAspect *aspect = from && to ? ve_aspect(ve_format_of(to->format), bit) : NULL;
    for (uint32_t layer = 0; aspect && layer < (plan->view_mask ? 32 : pass->layers); layer++) {
        if (plan->view_mask && !(plan->view_mask >> layer & 1))
            continue;
        for (uint32_t y = 0; y < pass->area.extent.height; y++) {
            for (uint32_t x = 0; x < pass->area.extent.width; x++) {
                VkOffset3D at = {pass->area.offset.x + (int32_t)x, pass->area.offset.y + (int32_t)y,
                                 0};
                ve_resolve_texel(aspect, view_texel(from, bit, layer, at),
                                 view_texel(to, bit, layer, at));
            }
        }
    }
}

static void leave_subpass(const VePass *pass, uint32_t index) {
    const VeSubpassPlan *plan = &pass->plans[index];
    for (uint32_t i = 0; i < plan->color_count; i++)
        resolve(pass, plan, plan->colors[i], plan->resolves[i], VK_IMAGE_ASPECT_COLOR_BIT);
    resolve(pass, plan, plan->depth, plan->depth_resolve, VK_IMAGE_ASPECT_DEPTH_BIT);
    resolve(pass, plan, plan->stencil, plan->stencil_resolve, VK_IMAGE_ASPECT_STENCIL_BIT);
}

/* All of the view moves to the final layout at once: nothing looks at the layouts between. */
static void transition_attachment(const VePass *pass, uint32_t index) {
    const VeImageView *view = pass->views[index];
    const VeAttachment *attachment = &pass->attachments[index];
    for (int side = 0; view && side < 2; side++) {
        VkImageSubresourceRange range = view->range;
        if (side || range.aspectMask < VK_IMAGE_ASPECT_PLANE_0_BIT)
            range.aspectMask = sides[side];
        ve_image_transition(view->image, range, attachment->initial[side], attachment->final[side]);
    }
}

static void replay_begin(VeReplay *replay, void *data) {
    const VePass *pass = ((const Step *)data)->pass;
    for (uint32_t i = 0; i < pass->attachment_count; i++) {
        if (pass->views[i])
            ve_image_touch(pass->views[i]->image);
        if (!pass->rendering)
            transition_attachment(pass, i);
    }
    enter_subpass(replay, pass, 0);
}

static void replay_next(VeReplay *replay, void *data) {
    const Step *step = data;
    leave_subpass(step->pass, step->subpass - 1);
    enter_subpass(replay, step->pass, step->subpass);
}

static void replay_end(VeReplay *replay, void *data) {
    const VePass *pass = ((const Step *)data)->pass;
    replay->subpass = NULL;
    if (has_flag(pass, VK_RENDERING_SUSPENDING_BIT))
        return;
    leave_subpass(pass, pass->subpass_count - 1);
    for (uint32_t i = 0; i < pass->attachment_count; i++)
        for (int side = 0; side < 2; side++)
            if (pass->attachments[i].store[side] != VK_ATTACHMENT_STORE_OP_STORE)
                clear_views(pass, i, sides[side], views_using(pass, i, 0, pass->subpass_count),
                            NULL);
}

static void defer_step(VeCommands *commands, VeAction *action) {
    const VePass *pass = commands->recording->pass;
    *(Step *)ve_defer(commands, action, sizeof(Step)) = (Step){pass, pass->recorded};
    if (pass->attachment_count)
        ve_may_count(commands);
}

void ve_begin_pass(VeCommands *commands, VePass *pass) {
    VeRecording *recording = commands->recording;
    bool resumes = has_flag(pass, VK_RENDERING_RESUMING_BIT);
    if (!resumes)
        ve_order_all(commands);
    recording->awaits_suspended = recording->awaits_suspended || (resumes && !recording->suspended);
    for (uint32_t i = 0; i < pass->attachment_count; i++)
        ve_uses(commands, (VeObject *)pass->views[i]);
    recording->pass = pass;
    recording->suspended = NULL;
    commands->in_pass = true;
    defer_step(commands, replay_begin);
}

static void next_subpass(VkCommandBuffer handle) {
    VeCommands *commands = ve_recording(handle);
    VePass *pass = commands ? commands->recording->pass : NULL;
    if (pass && pass->recorded + 1 < pass->subpass_count) {
        pass->recorded++;
        defer_step(commands, replay_next);
    }
}

static void end_pass(VkCommandBuffer handle) {
    VeCommands *commands = ve_recording(handle);
    if (!commands || !commands->recording->pass)
        return;
    VeRecording *recording = commands->recording;
    defer_step(commands, replay_end);
    if (has_flag(recording->pass, VK_RENDERING_SUSPENDING_BIT))
        recording->suspended = recording->pass;
    recording->pass = NULL;
    recording->unordered = true;
    commands->in_pass = false;
}

void ve_vkCmdNextSubpass(VkCommandBuffer handle, VkSubpassContents contents) {
    next_subpass(handle);
    vkCmdNextSubpass(handle, contents);
}

void ve_vkCmdNextSubpass2(VkCommandBuffer handle, const VkSubpassBeginInfo *begin,
                          const VkSubpassEndInfo *end) {
    next_subpass(handle);
    VE_PROMOTED(vkCmdNextSubpass2, 2, KHR)(handle, begin, end);
}

void ve_vkCmdEndRenderPass(VkCommandBuffer handle) {
    end_pass(handle);
    vkCmdEndRenderPass(handle);
}

void ve_vkCmdEndRenderPass2(VkCommandBuffer handle, const VkSubpassEndInfo *end) {
    end_pass(handle);
    VE_PROMOTED(vkCmdEndRenderPass2, 2, KHR)(handle, end);
}

void ve_vkCmdEndRendering(VkCommandBuffer handle) {
    end_pass(handle);
    VE_PROMOTED(vkCmdEndRendering, 3, KHR)(handle);
}

void ve_close_pass(VeCommands *commands) {
    VeRecording *recording = commands->recording;
    if (recording->pass && recording->pass->rendering) {
        ve_vkCmdEndRendering(commands->handle);
    } else if (recording->pass) {
        while (recording->pass->recorded + 1 < recording->pass->subpass_count)
            ve_vkCmdNextSubpass(commands->handle, VK_SUBPASS_CONTENTS_INLINE);
        ve_vkCmdEndRenderPass(commands->handle);
    }
    if (recording->suspended) {
        VkRenderingInfo info = *recording->suspended->rendering;
        info.flags = VK_RENDERING_RESUMING_BIT;
        ve_vkCmdBeginRendering(commands->handle, &info);
        ve_vkCmdEndRendering(commands->handle);
    }
}
