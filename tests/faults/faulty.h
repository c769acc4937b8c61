/* A driver that passes everything to the one in $FAULTY_LIBRARY, with the one fault that $FAULT
 * names. faults.tsv lists the faults. */
#ifndef VKEDGE_TESTS_FAULTY_H
#define VKEDGE_TESTS_FAULTY_H

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <vulkan/vk_icd.h>

/* clang-format off */
#define WRAPPED_COMMANDS(X) \
    X(GetPhysicalDeviceProperties) \
    X(GetPhysicalDeviceProperties2) \
    X(CreateBuffer) \
    X(CreateImage) \
    X(CreateSampler) \
    X(BindBufferMemory) \
    X(MapMemory) \
    X(BeginCommandBuffer) \
    X(UpdateDescriptorSets) \
    X(CmdDraw) \
    X(CmdDrawIndexed) \
    X(CmdDrawIndirect) \
    X(CmdDrawIndexedIndirect) \
    X(CmdDrawIndirectCount) \
    X(CmdDispatch) \
    X(CmdDispatchBase) \
    X(CmdDispatchIndirect) \
    X(CmdBindPipeline) \
    X(CmdBindIndexBuffer) \
    X(CmdBindVertexBuffers) \
    X(CmdBindDescriptorSets) \
    X(CmdPushConstants) \
    X(CmdSetViewport) \
    X(CmdSetScissor) \
    X(CmdFillBuffer) \
    X(CmdUpdateBuffer) \
    X(CmdCopyBuffer) \
    X(CmdCopyBufferToImage) \
    X(CmdCopyImageToBuffer) \
    X(CmdCopyImage) \
    X(CmdBlitImage) \
    X(CmdClearColorImage) \
    X(CmdClearDepthStencilImage) \
    X(CmdClearAttachments) \
    X(CmdCopyQueryPoolResults) \
    X(GetQueryPoolResults) \
    X(CmdResetQueryPool)
/* clang-format on */

typedef struct Driver {
#define X(name) PFN_vk##name name;
    WRAPPED_COMMANDS(X)
#undef X
} Driver;

extern Driver real;
extern VkPhysicalDeviceLimits limits;

/* Each wrapper has the type of its command. */
#define X(name) __typeof__(vk##name) faulty_##name;
WRAPPED_COMMANDS(X)
#undef X

/* What the command buffer in hand has recorded. */
typedef struct History {
    VkBuffer index_buffer;
    VkDeviceSize index_offset;
    VkIndexType index_type;
    uint32_t first_instance, stride, graphics_binds, scissors, pushes;
    uint32_t base[3];
} History;

extern History history;

bool planted(const char *fault);
VkDeviceSize size_of(VkBuffer buffer);
/* A copy that a wrapper may change. It lasts until the next call. */
void *copy_of(const void *items, size_t size);

/* `wrong` where the fault is planted, else `right`. */
#define WITH(fault, wrong, right) (planted(fault) ? (wrong) : (right))
#define IGNORE(fault, x) ((x) = WITH(fault, 0, x))
#define TRUNCATE(fault, x, bits) ((x) = WITH(fault, (x) & ((UINT64_C(1) << (bits)) - 1), x))
#define ALIGN(fault, x, unit) ((x) = WITH(fault, (x) - (x) % (unit), x))
#define ZERO_AS_ONE(fault, x) ((x) = planted(fault) && !(x) ? 1 : (x))

#endif
