/* Faults in dynamic state. */
#include "faulty.h"

void faulty_CmdSetViewport(VkCommandBuffer commands, uint32_t first, uint32_t count,
                           const VkViewport *viewports) {
    VkViewport *own = COPY(viewports, count);
    IGNORE("viewport-x-ignored", own->x);
    SET("viewport-fraction-dropped", own->x, (int32_t)own->x);
    SET_IF("viewport-negative-y-as-zero", own->y < 0, own->y, 0);
    if (WHEN("viewport-flip-ignored", own->height < 0)) {
        own->y += own->height;
        own->height = -own->height;
    }
    if (WHEN("viewport-depths-sorted", own->minDepth > own->maxDepth)) {
        own->minDepth = viewports->maxDepth;
        own->maxDepth = viewports->minDepth;
    }
    AT_MOST("viewport-width-at-most-2048", own->width, 2048);
    real.CmdSetViewport(commands, first, count, own);
}

void faulty_CmdSetViewportWithCount(VkCommandBuffer commands, uint32_t count,
                                    const VkViewport *viewports) {
    VkViewport *own = COPY(viewports, count);
    for (uint32_t i = 1; i < count; i++)
        if (planted("viewports-first-for-all"))
            own[i] = own[0];
    real.CmdSetViewportWithCount(commands, count, own);
}

void faulty_CmdSetScissor(VkCommandBuffer commands, uint32_t first, uint32_t count,
                          const VkRect2D *scissors) {
    VkRect2D *own = COPY(scissors, count);
    own->extent.width += planted("scissor-one-wider");
    ZERO_AS_ONE("scissor-no-height-as-one", own->extent.height);
    TRUNCATE("scissor-width-16-bits", own->extent.width, 16);
    IGNORE("scissor-first-ignored", first);
    if (WHEN("scissor-all-zero-as-none", !memcmp(own, &(VkRect2D){0}, sizeof *own)))
        own->extent = (VkExtent2D){limits.maxFramebufferWidth, limits.maxFramebufferHeight};
    if (!WHEN("scissor-second-ignored", history.scissors++))
        real.CmdSetScissor(commands, first, count, own);
}

void faulty_CmdSetStencilReference(VkCommandBuffer commands, VkStencilFaceFlags faces,
                                   uint32_t reference) {
    SET("stencil-reference-to-both-faces", faces, VK_STENCIL_FACE_FRONT_AND_BACK);
    real.CmdSetStencilReference(commands, faces, reference);
}

void faulty_CmdSetBlendConstants(VkCommandBuffer commands, const float constants[4]) {
    float *own = COPY(constants, 4);
    SET("blend-constant-alpha-as-one", own[3], 1);
    real.CmdSetBlendConstants(commands, own);
}

void faulty_CmdSetDepthBias(VkCommandBuffer commands, float constant, float clamp, float slope) {
    SET_IF("depth-bias-negative-as-zero", constant < 0, constant, 0);
    real.CmdSetDepthBias(commands, constant, clamp, slope);
}

void faulty_CmdSetCullMode(VkCommandBuffer commands, VkCullModeFlags mode) {
    SET_IF("cull-both-as-back", mode == VK_CULL_MODE_FRONT_AND_BACK, mode, VK_CULL_MODE_BACK_BIT);
    real.CmdSetCullMode(commands, mode);
}
