/* A render pass in one form, whichever command described it. Dynamic rendering is a pass with one
 * subpass whose attachments keep their layouts. */
#ifndef VKEDGE_PASSES_H
#define VKEDGE_PASSES_H

#include "tracking.h"

/* Of each pair, the first is for colour or depth and the second for stencil. */
typedef struct VeAttachment {
    VkAttachmentLoadOp load[2];
    VkAttachmentStoreOp store[2];
    VkImageLayout initial[2], final[2];
} VeAttachment;

/* Attachments by index, or VK_ATTACHMENT_UNUSED. */
typedef struct VeSubpassPlan {
    uint32_t view_mask;
    uint32_t color_count, input_count, preserve_count;
    uint32_t *colors, *resolves, *inputs, *preserves;
    uint32_t depth, stencil, depth_resolve, stencil_resolve;
} VeSubpassPlan;

/* An instance of a render pass. */
typedef struct VePass {
    uint32_t attachment_count, subpass_count;
    const VeAttachment *attachments;
    const VeSubpassPlan *plans;
    VeImageView **views;
    VkClearValue *clears;
    VkRect2D area;
    uint32_t layers;
    uint32_t recorded;          /* the subpass that is being recorded */
    VkRenderingInfo *rendering; /* a copy, for dynamic rendering */
} VePass;

void ve_begin_pass(VeCommands *commands, VePass *pass);

#endif
