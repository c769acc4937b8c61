/* Probe shaders, and helpers that write what draws and dispatches read from memory. These are the
 * declarations of spec/registry/probe.xml in C; docs/probes.md describes them. */
#ifndef VKEDGE_PROBE_H
#define VKEDGE_PROBE_H

#include "entry.h"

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
    VkBool32 writesColor;          /* the tag goes to colour attachment 0 */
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

#endif
