/* Probe shaders, and helpers that write what draws and dispatches read from memory. These are the
 * declarations of spec/registry/probe.xml in C; docs/probes.md describes them. */
#ifndef VKEDGE_PROBE_H
#define VKEDGE_PROBE_H

#include "intercept.h"

#include <stddef.h>
#include <stdint.h>

/* A vertex attribute, read as unsigned integers. */
typedef struct VeShaderInput {
    uint32_t location;
} VeShaderInput;

/* A descriptor that a shader reads once. */
typedef struct VeShaderResource {
    uint32_t set, binding, element;
    VkDescriptorType descriptorType;
    uint32_t offset; /* of the four bytes read from a buffer, or the index of a buffer's texel */
    uint32_t inputAttachmentIndex;
    VkImageViewType viewType; /* that the image variable is declared for */
    VkBool32 integer;         /* the sampled type is unsigned, not float */
    /* The words in the name of the sampling instruction, and its operands. */
    VkBool32 sparse, proj, dref, implicitLod;
    VkBool32 bias, constOffset;
} VeShaderResource;

typedef struct VeShaderInfo {
    VkShaderStageFlagBits stage;
    uint32_t tag;                  /* tells this shader from others in the log */
    uint32_t pushOffset, pushSize; /* the push constants that it reads */
    VkBool32 cover;                /* three vertices cover the viewport; else each is one point */
    VkBool32 halves;               /* they cover a sloping half, mirrored in odd instances */
    VkBool32 line;                 /* two vertices span the viewport */
    VkBool32 selectsViewport;      /* by the instance index */
    VkBool32 captures;             /* what a vertex saw goes to a transform feedback buffer */
    uint32_t captureBuffer;
    VkBool32 writesColor; /* the tag goes to a colour attachment */
    VkBool32 floatColor;  /* in place of the tag, a colour that can be blended */
    uint32_t colorLocation;
    VkBool32 earlyTests; /* it need not run for a fragment that fails a test */
    uint32_t inputCount;
    const VeShaderInput *pInputs;
    uint32_t resourceCount;
    const VeShaderResource *pResources;
    size_t codeSize;
    const uint32_t *pCode;
} VeShaderInfo;

void veCreateShader(VkDevice device, const VeShaderInfo *pInfo, VkShaderModule *pShaderModule);

/* `count` records, of which the first is `*pValue` and the others draw parts of it. With `spread`
 * each also moves to vertices of its own, which suits only pipelines that fetch no attributes. */
void veStoreDraws(VkBuffer buffer, VkDeviceSize offset, uint32_t count, uint32_t stride,
                  VkBool32 spread, const VkDrawIndirectCommand *pValue);
void veStoreIndexedDraws(VkBuffer buffer, VkDeviceSize offset, uint32_t count, uint32_t stride,
                         VkBool32 spread, const VkDrawIndexedIndirectCommand *pValue);
void veStoreDispatch(VkBuffer buffer, VkDeviceSize offset, const VkDispatchIndirectCommand *pValue);
void veStoreCount(VkBuffer buffer, VkDeviceSize offset, const uint32_t *pValue);
/* Indices that count down from `*pValue`, and start there again after 0. */
void veStoreIndices(VkBuffer buffer, VkDeviceSize offset, VkIndexType indexType,
                    uint32_t firstIndex, uint32_t indexCount, const uint32_t *pValue);

/* Lays out the data of an update template, which ve_stored_descriptors then gives. */
void veStoreDescriptors(size_t offset, size_t stride, uint32_t count,
                        const VkDescriptorBufferInfo *pInfos);
const void *ve_stored_descriptors(void);

/* The next draw, vkCmdBindPipeline or vkCmdPushConstants in `commandBuffer` is recorded by another
 * thread, which takes the command buffer over under a lock and then hands it back. */
void veHandOver(VkCommandBuffer commandBuffer);
/* Another thread records that command at the same time in `other`, which is from another pool. */
void veRecordBeside(VkCommandBuffer commandBuffer, VkCommandBuffer other);

/* The commands that the reference follows. */
VE_WRAPPER(vkUpdateDescriptorSets);
VE_WRAPPER(vkUpdateDescriptorSetWithTemplate);
VE_WRAPPER(vkCmdBindDescriptorSets);
VE_WRAPPER(vkCmdBindPipeline);
VE_WRAPPER(vkCmdPushConstants);
VE_WRAPPER(vkCmdBindIndexBuffer);
VE_WRAPPER(vkCmdBindVertexBuffers);
VE_WRAPPER(vkCmdBindVertexBuffers2);
VE_WRAPPER(vkCmdSetViewport);
VE_WRAPPER(vkCmdSetScissor);
VE_WRAPPER(vkCmdSetViewportWithCount);
VE_WRAPPER(vkCmdSetScissorWithCount);
VE_WRAPPER(vkCmdSetPrimitiveTopology);
VE_WRAPPER(vkCmdSetCullMode);
VE_WRAPPER(vkCmdSetFrontFace);
VE_WRAPPER(vkCmdSetPrimitiveRestartEnable);
VE_WRAPPER(vkCmdSetRasterizerDiscardEnable);
VE_WRAPPER(vkCmdSetLineWidth);
VE_WRAPPER(vkCmdSetDepthBias);
VE_WRAPPER(vkCmdSetDepthBiasEnable);
VE_WRAPPER(vkCmdSetDepthTestEnable);
VE_WRAPPER(vkCmdSetDepthWriteEnable);
VE_WRAPPER(vkCmdSetDepthCompareOp);
VE_WRAPPER(vkCmdSetDepthBoundsTestEnable);
VE_WRAPPER(vkCmdSetDepthBounds);
VE_WRAPPER(vkCmdSetStencilTestEnable);
VE_WRAPPER(vkCmdSetStencilOp);
VE_WRAPPER(vkCmdSetStencilCompareMask);
VE_WRAPPER(vkCmdSetStencilWriteMask);
VE_WRAPPER(vkCmdSetStencilReference);
VE_WRAPPER(vkCmdSetBlendConstants);
VE_WRAPPER(vkCmdClearAttachments);
VE_WRAPPER(vkCmdDraw);
VE_WRAPPER(vkCmdDrawIndexed);
VE_WRAPPER(vkCmdDrawIndirect);
VE_WRAPPER(vkCmdDrawIndexedIndirect);
VE_WRAPPER(vkCmdDrawIndirectCount);
VE_WRAPPER(vkCmdDrawIndexedIndirectCount);
VE_WRAPPER(vkCmdDispatch);
VE_WRAPPER(vkCmdDispatchBase);
VE_WRAPPER(vkCmdDispatchIndirect);

/* As ve_proc, but for a command that the reference follows it gives the wrapper. */
PFN_vkVoidFunction ve_followed_proc(const char *command);

#ifndef VE_RUNTIME
#undef VE_PROC
#define VE_PROC(command) ((PFN_##command)ve_followed_proc(#command))
#define vkUpdateDescriptorSets ve_vkUpdateDescriptorSets
#define vkUpdateDescriptorSetWithTemplate ve_vkUpdateDescriptorSetWithTemplate
#define vkUpdateDescriptorSetWithTemplateKHR ve_vkUpdateDescriptorSetWithTemplate
#define vkCmdBindDescriptorSets ve_vkCmdBindDescriptorSets
#define vkCmdBindPipeline ve_vkCmdBindPipeline
#define vkCmdPushConstants ve_vkCmdPushConstants
#define vkCmdBindIndexBuffer ve_vkCmdBindIndexBuffer
#define vkCmdBindVertexBuffers ve_vkCmdBindVertexBuffers
#define vkCmdBindVertexBuffers2 ve_vkCmdBindVertexBuffers2
#define vkCmdBindVertexBuffers2EXT ve_vkCmdBindVertexBuffers2
#define vkCmdSetViewport ve_vkCmdSetViewport
#define vkCmdSetScissor ve_vkCmdSetScissor
#define vkCmdSetViewportWithCount ve_vkCmdSetViewportWithCount
#define vkCmdSetViewportWithCountEXT ve_vkCmdSetViewportWithCount
#define vkCmdSetScissorWithCount ve_vkCmdSetScissorWithCount
#define vkCmdSetScissorWithCountEXT ve_vkCmdSetScissorWithCount
#define vkCmdSetPrimitiveTopology ve_vkCmdSetPrimitiveTopology
#define vkCmdSetPrimitiveTopologyEXT ve_vkCmdSetPrimitiveTopology
#define vkCmdSetCullMode ve_vkCmdSetCullMode
#define vkCmdSetCullModeEXT ve_vkCmdSetCullMode
#define vkCmdSetFrontFace ve_vkCmdSetFrontFace
#define vkCmdSetFrontFaceEXT ve_vkCmdSetFrontFace
#define vkCmdSetPrimitiveRestartEnable ve_vkCmdSetPrimitiveRestartEnable
#define vkCmdSetPrimitiveRestartEnableEXT ve_vkCmdSetPrimitiveRestartEnable
#define vkCmdSetRasterizerDiscardEnable ve_vkCmdSetRasterizerDiscardEnable
#define vkCmdSetRasterizerDiscardEnableEXT ve_vkCmdSetRasterizerDiscardEnable
#define vkCmdSetLineWidth ve_vkCmdSetLineWidth
#define vkCmdSetDepthBias ve_vkCmdSetDepthBias
#define vkCmdSetDepthBiasEnable ve_vkCmdSetDepthBiasEnable
#define vkCmdSetDepthTestEnable ve_vkCmdSetDepthTestEnable
#define vkCmdSetDepthWriteEnable ve_vkCmdSetDepthWriteEnable
#define vkCmdSetDepthCompareOp ve_vkCmdSetDepthCompareOp
#define vkCmdSetDepthBoundsTestEnable ve_vkCmdSetDepthBoundsTestEnable
#define vkCmdSetDepthBounds ve_vkCmdSetDepthBounds
#define vkCmdSetStencilTestEnable ve_vkCmdSetStencilTestEnable
#define vkCmdSetStencilOp ve_vkCmdSetStencilOp
#define vkCmdSetStencilCompareMask ve_vkCmdSetStencilCompareMask
#define vkCmdSetStencilWriteMask ve_vkCmdSetStencilWriteMask
#define vkCmdSetStencilReference ve_vkCmdSetStencilReference
#define vkCmdSetBlendConstants ve_vkCmdSetBlendConstants
#define vkCmdClearAttachments ve_vkCmdClearAttachments
#define vkCmdDraw ve_vkCmdDraw
#define vkCmdDrawIndexed ve_vkCmdDrawIndexed
#define vkCmdDrawIndirect ve_vkCmdDrawIndirect
#define vkCmdDrawIndexedIndirect ve_vkCmdDrawIndexedIndirect
#define vkCmdDrawIndirectCount ve_vkCmdDrawIndirectCount
#define vkCmdDrawIndirectCountKHR ve_vkCmdDrawIndirectCount
#define vkCmdDrawIndirectCountAMD ve_vkCmdDrawIndirectCount
#define vkCmdDrawIndexedIndirectCount ve_vkCmdDrawIndexedIndirectCount
#define vkCmdDrawIndexedIndirectCountKHR ve_vkCmdDrawIndexedIndirectCount
#define vkCmdDrawIndexedIndirectCountAMD ve_vkCmdDrawIndexedIndirectCount
#define vkCmdDispatch ve_vkCmdDispatch
#define vkCmdDispatchBase ve_vkCmdDispatchBase
#define vkCmdDispatchBaseKHR ve_vkCmdDispatchBase
#define vkCmdDispatchIndirect ve_vkCmdDispatchIndirect
#endif

/* A compute shader that does nothing and needs no feature. */
extern const uint32_t ve_empty_shader[35];

#endif
