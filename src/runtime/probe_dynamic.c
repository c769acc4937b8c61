/* The commands that set dynamic state, and how it joins what a pipeline fixes. */
#include "probe_state.h"

#include <string.h>

typedef struct Part {
    VkDynamicState state;
    size_t offset, size;
} Part;

#define PART(STATE, member)                                                                        \
    { VK_DYNAMIC_STATE_##STATE, offsetof(VeRaster, member), sizeof((VeRaster *)NULL)->member }

static const Part parts[] = {
    PART(VIEWPORT, viewports),
    PART(VIEWPORT_WITH_COUNT, viewports),
    PART(VIEWPORT_WITH_COUNT, viewport_count),
    PART(SCISSOR, scissors),
    PART(SCISSOR_WITH_COUNT, scissors),
    PART(PRIMITIVE_TOPOLOGY, topology),
    PART(CULL_MODE, cull_mode),
    PART(FRONT_FACE, front_face),
    PART(PRIMITIVE_RESTART_ENABLE, restart),
    PART(RASTERIZER_DISCARD_ENABLE, discard),
    PART(LINE_WIDTH, line_width),
    PART(DEPTH_BIAS_ENABLE, biased),
    PART(DEPTH_BIAS, bias),
    PART(DEPTH_TEST_ENABLE, depth_test),
    PART(DEPTH_WRITE_ENABLE, depth_write),
    PART(DEPTH_COMPARE_OP, depth_compare),
    PART(DEPTH_BOUNDS_TEST_ENABLE, bounds_test),
    PART(DEPTH_BOUNDS, bounds),
    PART(STENCIL_TEST_ENABLE, stencil_test),
    PART(STENCIL_OP, stencil_ops),
    PART(STENCIL_COMPARE_MASK, compare_mask),
    PART(STENCIL_WRITE_MASK, write_mask),
    PART(STENCIL_REFERENCE, reference),
    PART(BLEND_CONSTANTS, blend_constants),
};
enum { PART_COUNT = sizeof parts / sizeof *parts };
_Static_assert(PART_COUNT <= 8 * sizeof(VeStates), "each part has a bit");

VeStates ve_state_bit(VkDynamicState state) {
    VeStates bits = 0;
    for (unsigned i = 0; i < PART_COUNT; i++)
        if (parts[i].state == state)
            bits |= 1U << i;
    return bits;
}

VeRaster ve_raster_merge(VeRaster fixed, const VeRaster *set, VeStates dynamic) {
    for (unsigned i = 0; i < PART_COUNT; i++)
        if (dynamic >> i & 1)
            memcpy((char *)&fixed + parts[i].offset, (const char *)set + parts[i].offset,
                   parts[i].size);
    return fixed;
}

/* The dynamic state of a command buffer, or NULL where the reference has no use for it. */
static VeRaster *dynamic_state(VkCommandBuffer commandBuffer) {
    VeCommands *commands = ve_recording(commandBuffer);
    return commands ? &ve_bound(commands)->raster : NULL;
}

/* A copy of the `*known` elements at `old`, in which `count` from `first` on are those `given`. */
static void *spliced(const void *old, uint32_t *known, size_t size, uint32_t first, uint32_t count,
                     const void *given) {
    if ((uint64_t)first + count > ve_limits()->maxViewports)
        ve_undefined("a viewport or scissor lies beyond maxViewports");
    uint32_t total = first + count > *known ? first + count : *known;
    char *items = ve_case_alloc(total * size);
    if (*known > 0)
        memcpy(items, old, *known * size);
    if (count > 0)
        memcpy(items + first * size, given, count * size);
    *known = total;
    return items;
}

static void note_viewports(VeRaster *state, uint32_t first, uint32_t count, const VkViewport *at) {
    if (state)
        state->viewports.at =
            spliced(state->viewports.at, &state->viewports.known, sizeof *at, first, count, at);
}

static void note_scissors(VeRaster *state, uint32_t first, uint32_t count, const VkRect2D *at) {
    if (state)
        state->scissors.at =
            spliced(state->scissors.at, &state->scissors.known, sizeof *at, first, count, at);
}

void ve_vkCmdSetViewport(VkCommandBuffer commandBuffer, uint32_t firstViewport,
                         uint32_t viewportCount, const VkViewport *pViewports) {
    vkCmdSetViewport(commandBuffer, firstViewport, viewportCount, pViewports);
    note_viewports(dynamic_state(commandBuffer), firstViewport, viewportCount, pViewports);
}

void ve_vkCmdSetScissor(VkCommandBuffer commandBuffer, uint32_t firstScissor, uint32_t scissorCount,
                        const VkRect2D *pScissors) {
    vkCmdSetScissor(commandBuffer, firstScissor, scissorCount, pScissors);
    note_scissors(dynamic_state(commandBuffer), firstScissor, scissorCount, pScissors);
}

void ve_vkCmdSetViewportWithCount(VkCommandBuffer commandBuffer, uint32_t viewportCount,
                                  const VkViewport *pViewports) {
    VE_ANY_PROC(vkCmdSetViewportWithCount)(commandBuffer, viewportCount, pViewports);
    VeRaster *state = dynamic_state(commandBuffer);
    note_viewports(state, 0, viewportCount, pViewports);
    if (state)
        state->viewport_count = viewportCount;
}

void ve_vkCmdSetScissorWithCount(VkCommandBuffer commandBuffer, uint32_t scissorCount,
                                 const VkRect2D *pScissors) {
    VE_ANY_PROC(vkCmdSetScissorWithCount)(commandBuffer, scissorCount, pScissors);
    note_scissors(dynamic_state(commandBuffer), 0, scissorCount, pScissors);
}

#define SETTER(command, Type, member)                                                              \
    void ve_##command(VkCommandBuffer commandBuffer, Type value) {                                 \
        VE_ANY_PROC(command)(commandBuffer, value);                                                \
        VeRaster *state = dynamic_state(commandBuffer);                                            \
        if (state)                                                                                 \
            state->member = value;                                                                 \
    }
SETTER(vkCmdSetPrimitiveTopology, VkPrimitiveTopology, topology)
SETTER(vkCmdSetCullMode, VkCullModeFlags, cull_mode)
SETTER(vkCmdSetFrontFace, VkFrontFace, front_face)
SETTER(vkCmdSetPrimitiveRestartEnable, VkBool32, restart)
SETTER(vkCmdSetRasterizerDiscardEnable, VkBool32, discard)
SETTER(vkCmdSetLineWidth, float, line_width)
SETTER(vkCmdSetDepthBiasEnable, VkBool32, biased)
SETTER(vkCmdSetDepthTestEnable, VkBool32, depth_test)
SETTER(vkCmdSetDepthWriteEnable, VkBool32, depth_write)
SETTER(vkCmdSetDepthCompareOp, VkCompareOp, depth_compare)
SETTER(vkCmdSetDepthBoundsTestEnable, VkBool32, bounds_test)
SETTER(vkCmdSetStencilTestEnable, VkBool32, stencil_test)

static bool names_face(VkStencilFaceFlags faces, int back) {
    return faces & (back ? VK_STENCIL_FACE_BACK_BIT : VK_STENCIL_FACE_FRONT_BIT);
}

#define FACE_SETTER(command, member)                                                               \
    void ve_##command(VkCommandBuffer commandBuffer, VkStencilFaceFlags faces, uint32_t value) {   \
        command(commandBuffer, faces, value);                                                      \
        VeRaster *state = dynamic_state(commandBuffer);                                            \
        for (int back = 0; state && back < 2; back++)                                              \
            if (names_face(faces, back))                                                           \
                state->member[back] = value;                                                       \
    }
FACE_SETTER(vkCmdSetStencilCompareMask, compare_mask)
FACE_SETTER(vkCmdSetStencilWriteMask, write_mask)
FACE_SETTER(vkCmdSetStencilReference, reference)

void ve_vkCmdSetStencilOp(VkCommandBuffer commandBuffer, VkStencilFaceFlags faceMask,
                          VkStencilOp failOp, VkStencilOp passOp, VkStencilOp depthFailOp,
                          VkCompareOp compareOp) {
    VE_ANY_PROC(vkCmdSetStencilOp)(commandBuffer, faceMask, failOp, passOp, depthFailOp, compareOp);
    VeRaster *state = dynamic_state(commandBuffer);
    for (int back = 0; state && back < 2; back++)
        if (names_face(faceMask, back))
            state->stencil_ops[back] = (VeStencilOps){failOp, passOp, depthFailOp, compareOp};
}

void ve_vkCmdSetDepthBias(VkCommandBuffer commandBuffer, float depthBiasConstantFactor,
                          float depthBiasClamp, float depthBiasSlopeFactor) {
    vkCmdSetDepthBias(commandBuffer, depthBiasConstantFactor, depthBiasClamp, depthBiasSlopeFactor);
    VeRaster *state = dynamic_state(commandBuffer);
    if (!state)
        return;
    state->bias.constant = depthBiasConstantFactor;
    state->bias.clamp = depthBiasClamp;
    state->bias.slope = depthBiasSlopeFactor;
}

void ve_vkCmdSetDepthBounds(VkCommandBuffer commandBuffer, float minDepthBounds,
                            float maxDepthBounds) {
    vkCmdSetDepthBounds(commandBuffer, minDepthBounds, maxDepthBounds);
    VeRaster *state = dynamic_state(commandBuffer);
    if (!state)
        return;
    state->bounds[0] = minDepthBounds;
    state->bounds[1] = maxDepthBounds;
}

void ve_vkCmdSetBlendConstants(VkCommandBuffer commandBuffer, const float blendConstants[4]) {
    vkCmdSetBlendConstants(commandBuffer, blendConstants);
    VeRaster *state = dynamic_state(commandBuffer);
    if (state)
        memcpy(state->blend_constants, blendConstants, sizeof state->blend_constants);
}
