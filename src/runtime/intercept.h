/* The Vulkan commands that a case calls through a wrapper. Each wrapper forwards its arguments
 * unchanged, but for the first two: see ve_own_instance. The runtime's own sources define
 * VE_RUNTIME first, and so reach the driver directly.
 */
#ifndef VKEDGE_INTERCEPT_H
#define VKEDGE_INTERCEPT_H

#include "entry.h"

#define VE_WRAPPER(command) __typeof__(*(PFN_##command)0) ve_##command
VE_WRAPPER(vkCreateInstance);
VE_WRAPPER(vkCreateDevice);
VE_WRAPPER(vkCreateBuffer);
VE_WRAPPER(vkDestroyBuffer);
VE_WRAPPER(vkCreateBufferView);
VE_WRAPPER(vkDestroyBufferView);
VE_WRAPPER(vkCreateImage);
VE_WRAPPER(vkDestroyImage);
VE_WRAPPER(vkCreateImageView);
VE_WRAPPER(vkDestroyImageView);
VE_WRAPPER(vkCreateSampler);
VE_WRAPPER(vkDestroySampler);
VE_WRAPPER(vkCreateSamplerYcbcrConversion);
VE_WRAPPER(vkDestroySamplerYcbcrConversion);
VE_WRAPPER(vkCreateShaderModule);
VE_WRAPPER(vkDestroyShaderModule);
VE_WRAPPER(vkCreatePipelineCache);
VE_WRAPPER(vkDestroyPipelineCache);
VE_WRAPPER(vkCreatePipelineLayout);
VE_WRAPPER(vkDestroyPipelineLayout);
VE_WRAPPER(vkCreateDescriptorSetLayout);
VE_WRAPPER(vkDestroyDescriptorSetLayout);
VE_WRAPPER(vkCreateDescriptorPool);
VE_WRAPPER(vkDestroyDescriptorPool);
VE_WRAPPER(vkCreateDescriptorUpdateTemplate);
VE_WRAPPER(vkDestroyDescriptorUpdateTemplate);
VE_WRAPPER(vkCreateRenderPass);
VE_WRAPPER(vkDestroyRenderPass);
VE_WRAPPER(vkCreateFramebuffer);
VE_WRAPPER(vkDestroyFramebuffer);
VE_WRAPPER(vkCreateCommandPool);
VE_WRAPPER(vkDestroyCommandPool);
VE_WRAPPER(vkCreateFence);
VE_WRAPPER(vkDestroyFence);
VE_WRAPPER(vkCreateSemaphore);
VE_WRAPPER(vkDestroySemaphore);
VE_WRAPPER(vkCreateEvent);
VE_WRAPPER(vkDestroyEvent);
VE_WRAPPER(vkCreateQueryPool);
VE_WRAPPER(vkDestroyQueryPool);
VE_WRAPPER(vkCreatePrivateDataSlot);
VE_WRAPPER(vkDestroyPrivateDataSlot);
VE_WRAPPER(vkCreateRenderPass2);
VE_WRAPPER(vkCreateGraphicsPipelines);
VE_WRAPPER(vkCreateComputePipelines);
VE_WRAPPER(vkDestroyPipeline);
VE_WRAPPER(vkAllocateDescriptorSets);
VE_WRAPPER(vkFreeDescriptorSets);
VE_WRAPPER(vkResetDescriptorPool);
VE_WRAPPER(vkAllocateMemory);
VE_WRAPPER(vkFreeMemory);
VE_WRAPPER(vkBindBufferMemory);
VE_WRAPPER(vkBindBufferMemory2);
VE_WRAPPER(vkBindImageMemory);
VE_WRAPPER(vkBindImageMemory2);
VE_WRAPPER(vkMapMemory);
VE_WRAPPER(vkUnmapMemory);
VE_WRAPPER(vkFlushMappedMemoryRanges);
VE_WRAPPER(vkInvalidateMappedMemoryRanges);
VE_WRAPPER(vkAllocateCommandBuffers);
VE_WRAPPER(vkFreeCommandBuffers);
VE_WRAPPER(vkResetCommandPool);
VE_WRAPPER(vkResetCommandBuffer);
VE_WRAPPER(vkBeginCommandBuffer);
VE_WRAPPER(vkEndCommandBuffer);
VE_WRAPPER(vkCmdExecuteCommands);
VE_WRAPPER(vkQueueSubmit);
VE_WRAPPER(vkQueueSubmit2);
VE_WRAPPER(vkCmdBeginRenderPass);
VE_WRAPPER(vkCmdBeginRenderPass2);
VE_WRAPPER(vkCmdNextSubpass);
VE_WRAPPER(vkCmdNextSubpass2);
VE_WRAPPER(vkCmdEndRenderPass);
VE_WRAPPER(vkCmdEndRenderPass2);
VE_WRAPPER(vkCmdBeginRendering);
VE_WRAPPER(vkCmdEndRendering);
VE_WRAPPER(vkCmdPipelineBarrier);
VE_WRAPPER(vkCmdPipelineBarrier2);
VE_WRAPPER(vkCmdWaitEvents);
VE_WRAPPER(vkCmdWaitEvents2);
VE_WRAPPER(vkCmdSetEvent);
VE_WRAPPER(vkCmdSetEvent2);
VE_WRAPPER(vkCmdResetEvent);
VE_WRAPPER(vkCmdResetEvent2);
VE_WRAPPER(vkSetEvent);
VE_WRAPPER(vkResetEvent);
VE_WRAPPER(vkCmdFillBuffer);
VE_WRAPPER(vkCmdUpdateBuffer);
VE_WRAPPER(vkCmdCopyBuffer);
VE_WRAPPER(vkCmdCopyBuffer2);
VE_WRAPPER(vkCmdCopyImage);
VE_WRAPPER(vkCmdCopyImage2);
VE_WRAPPER(vkCmdCopyBufferToImage);
VE_WRAPPER(vkCmdCopyBufferToImage2);
VE_WRAPPER(vkCmdCopyImageToBuffer);
VE_WRAPPER(vkCmdCopyImageToBuffer2);
VE_WRAPPER(vkCmdBlitImage);
VE_WRAPPER(vkCmdBlitImage2);
VE_WRAPPER(vkCmdResolveImage);
VE_WRAPPER(vkCmdResolveImage2);
VE_WRAPPER(vkCmdClearColorImage);
VE_WRAPPER(vkCmdClearDepthStencilImage);
VE_WRAPPER(vkCmdResetQueryPool);
VE_WRAPPER(vkResetQueryPool);
VE_WRAPPER(vkCmdBeginQuery);
VE_WRAPPER(vkCmdEndQuery);
VE_WRAPPER(vkCmdWriteTimestamp);
VE_WRAPPER(vkCmdWriteTimestamp2);
VE_WRAPPER(vkCmdCopyQueryPoolResults);
VE_WRAPPER(vkGetQueryPoolResults);

#ifndef VE_RUNTIME
#undef vkCreateInstance
#define vkCreateInstance ve_vkCreateInstance
#undef vkCreateDevice
#define vkCreateDevice ve_vkCreateDevice
#undef vkCreateBuffer
#define vkCreateBuffer ve_vkCreateBuffer
#undef vkDestroyBuffer
#define vkDestroyBuffer ve_vkDestroyBuffer
#undef vkCreateBufferView
#define vkCreateBufferView ve_vkCreateBufferView
#undef vkDestroyBufferView
#define vkDestroyBufferView ve_vkDestroyBufferView
#undef vkCreateImage
#define vkCreateImage ve_vkCreateImage
#undef vkDestroyImage
#define vkDestroyImage ve_vkDestroyImage
#undef vkCreateImageView
#define vkCreateImageView ve_vkCreateImageView
#undef vkDestroyImageView
#define vkDestroyImageView ve_vkDestroyImageView
#undef vkCreateSampler
#define vkCreateSampler ve_vkCreateSampler
#undef vkDestroySampler
#define vkDestroySampler ve_vkDestroySampler
#undef vkCreateSamplerYcbcrConversion
#define vkCreateSamplerYcbcrConversion ve_vkCreateSamplerYcbcrConversion
#undef vkDestroySamplerYcbcrConversion
#define vkDestroySamplerYcbcrConversion ve_vkDestroySamplerYcbcrConversion
#undef vkCreateShaderModule
#define vkCreateShaderModule ve_vkCreateShaderModule
#undef vkDestroyShaderModule
#define vkDestroyShaderModule ve_vkDestroyShaderModule
#undef vkCreatePipelineCache
#define vkCreatePipelineCache ve_vkCreatePipelineCache
#undef vkDestroyPipelineCache
#define vkDestroyPipelineCache ve_vkDestroyPipelineCache
#undef vkCreatePipelineLayout
#define vkCreatePipelineLayout ve_vkCreatePipelineLayout
#undef vkDestroyPipelineLayout
#define vkDestroyPipelineLayout ve_vkDestroyPipelineLayout
#undef vkCreateDescriptorSetLayout
#define vkCreateDescriptorSetLayout ve_vkCreateDescriptorSetLayout
#undef vkDestroyDescriptorSetLayout
#define vkDestroyDescriptorSetLayout ve_vkDestroyDescriptorSetLayout
#undef vkCreateDescriptorPool
#define vkCreateDescriptorPool ve_vkCreateDescriptorPool
#undef vkDestroyDescriptorPool
#define vkDestroyDescriptorPool ve_vkDestroyDescriptorPool
#undef vkCreateDescriptorUpdateTemplate
#define vkCreateDescriptorUpdateTemplate ve_vkCreateDescriptorUpdateTemplate
#undef vkDestroyDescriptorUpdateTemplate
#define vkDestroyDescriptorUpdateTemplate ve_vkDestroyDescriptorUpdateTemplate
#undef vkCreateRenderPass
#define vkCreateRenderPass ve_vkCreateRenderPass
#undef vkDestroyRenderPass
#define vkDestroyRenderPass ve_vkDestroyRenderPass
#undef vkCreateFramebuffer
#define vkCreateFramebuffer ve_vkCreateFramebuffer
#undef vkDestroyFramebuffer
#define vkDestroyFramebuffer ve_vkDestroyFramebuffer
#undef vkCreateCommandPool
#define vkCreateCommandPool ve_vkCreateCommandPool
#undef vkDestroyCommandPool
#define vkDestroyCommandPool ve_vkDestroyCommandPool
#undef vkCreateFence
#define vkCreateFence ve_vkCreateFence
#undef vkDestroyFence
#define vkDestroyFence ve_vkDestroyFence
#undef vkCreateSemaphore
#define vkCreateSemaphore ve_vkCreateSemaphore
#undef vkDestroySemaphore
#define vkDestroySemaphore ve_vkDestroySemaphore
#undef vkCreateEvent
#define vkCreateEvent ve_vkCreateEvent
#undef vkDestroyEvent
#define vkDestroyEvent ve_vkDestroyEvent
#undef vkCreateQueryPool
#define vkCreateQueryPool ve_vkCreateQueryPool
#undef vkDestroyQueryPool
#define vkDestroyQueryPool ve_vkDestroyQueryPool
#undef vkCreatePrivateDataSlot
#define vkCreatePrivateDataSlot ve_vkCreatePrivateDataSlot
#undef vkDestroyPrivateDataSlot
#define vkDestroyPrivateDataSlot ve_vkDestroyPrivateDataSlot
#undef vkCreateRenderPass2
#define vkCreateRenderPass2 ve_vkCreateRenderPass2
#undef vkCreateGraphicsPipelines
#define vkCreateGraphicsPipelines ve_vkCreateGraphicsPipelines
#undef vkCreateComputePipelines
#define vkCreateComputePipelines ve_vkCreateComputePipelines
#undef vkDestroyPipeline
#define vkDestroyPipeline ve_vkDestroyPipeline
#undef vkAllocateDescriptorSets
#define vkAllocateDescriptorSets ve_vkAllocateDescriptorSets
#undef vkFreeDescriptorSets
#define vkFreeDescriptorSets ve_vkFreeDescriptorSets
#undef vkResetDescriptorPool
#define vkResetDescriptorPool ve_vkResetDescriptorPool
#undef vkAllocateMemory
#define vkAllocateMemory ve_vkAllocateMemory
#undef vkFreeMemory
#define vkFreeMemory ve_vkFreeMemory
#undef vkBindBufferMemory
#define vkBindBufferMemory ve_vkBindBufferMemory
#undef vkBindBufferMemory2
#define vkBindBufferMemory2 ve_vkBindBufferMemory2
#undef vkBindImageMemory
#define vkBindImageMemory ve_vkBindImageMemory
#undef vkBindImageMemory2
#define vkBindImageMemory2 ve_vkBindImageMemory2
#undef vkMapMemory
#define vkMapMemory ve_vkMapMemory
#undef vkUnmapMemory
#define vkUnmapMemory ve_vkUnmapMemory
#undef vkFlushMappedMemoryRanges
#define vkFlushMappedMemoryRanges ve_vkFlushMappedMemoryRanges
#undef vkInvalidateMappedMemoryRanges
#define vkInvalidateMappedMemoryRanges ve_vkInvalidateMappedMemoryRanges
#undef vkAllocateCommandBuffers
#define vkAllocateCommandBuffers ve_vkAllocateCommandBuffers
#undef vkFreeCommandBuffers
#define vkFreeCommandBuffers ve_vkFreeCommandBuffers
#undef vkResetCommandPool
#define vkResetCommandPool ve_vkResetCommandPool
#undef vkResetCommandBuffer
#define vkResetCommandBuffer ve_vkResetCommandBuffer
#undef vkBeginCommandBuffer
#define vkBeginCommandBuffer ve_vkBeginCommandBuffer
#undef vkEndCommandBuffer
#define vkEndCommandBuffer ve_vkEndCommandBuffer
#undef vkCmdExecuteCommands
#define vkCmdExecuteCommands ve_vkCmdExecuteCommands
#undef vkQueueSubmit
#define vkQueueSubmit ve_vkQueueSubmit
#undef vkQueueSubmit2
#define vkQueueSubmit2 ve_vkQueueSubmit2
#undef vkCmdBeginRenderPass
#define vkCmdBeginRenderPass ve_vkCmdBeginRenderPass
#undef vkCmdBeginRenderPass2
#define vkCmdBeginRenderPass2 ve_vkCmdBeginRenderPass2
#undef vkCmdNextSubpass
#define vkCmdNextSubpass ve_vkCmdNextSubpass
#undef vkCmdNextSubpass2
#define vkCmdNextSubpass2 ve_vkCmdNextSubpass2
#undef vkCmdEndRenderPass
#define vkCmdEndRenderPass ve_vkCmdEndRenderPass
#undef vkCmdEndRenderPass2
#define vkCmdEndRenderPass2 ve_vkCmdEndRenderPass2
#undef vkCmdBeginRendering
#define vkCmdBeginRendering ve_vkCmdBeginRendering
#undef vkCmdEndRendering
#define vkCmdEndRendering ve_vkCmdEndRendering
#undef vkCmdPipelineBarrier
#define vkCmdPipelineBarrier ve_vkCmdPipelineBarrier
#undef vkCmdPipelineBarrier2
#define vkCmdPipelineBarrier2 ve_vkCmdPipelineBarrier2
#undef vkCmdWaitEvents
#define vkCmdWaitEvents ve_vkCmdWaitEvents
#undef vkCmdWaitEvents2
#define vkCmdWaitEvents2 ve_vkCmdWaitEvents2
#undef vkCmdSetEvent
#define vkCmdSetEvent ve_vkCmdSetEvent
#undef vkCmdSetEvent2
#define vkCmdSetEvent2 ve_vkCmdSetEvent2
#undef vkCmdResetEvent
#define vkCmdResetEvent ve_vkCmdResetEvent
#undef vkCmdResetEvent2
#define vkCmdResetEvent2 ve_vkCmdResetEvent2
#undef vkSetEvent
#define vkSetEvent ve_vkSetEvent
#undef vkResetEvent
#define vkResetEvent ve_vkResetEvent
#undef vkCmdFillBuffer
#define vkCmdFillBuffer ve_vkCmdFillBuffer
#undef vkCmdUpdateBuffer
#define vkCmdUpdateBuffer ve_vkCmdUpdateBuffer
#undef vkCmdCopyBuffer
#define vkCmdCopyBuffer ve_vkCmdCopyBuffer
#undef vkCmdCopyBuffer2
#define vkCmdCopyBuffer2 ve_vkCmdCopyBuffer2
#undef vkCmdCopyImage
#define vkCmdCopyImage ve_vkCmdCopyImage
#undef vkCmdCopyImage2
#define vkCmdCopyImage2 ve_vkCmdCopyImage2
#undef vkCmdCopyBufferToImage
#define vkCmdCopyBufferToImage ve_vkCmdCopyBufferToImage
#undef vkCmdCopyBufferToImage2
#define vkCmdCopyBufferToImage2 ve_vkCmdCopyBufferToImage2
#undef vkCmdCopyImageToBuffer
#define vkCmdCopyImageToBuffer ve_vkCmdCopyImageToBuffer
#undef vkCmdCopyImageToBuffer2
#define vkCmdCopyImageToBuffer2 ve_vkCmdCopyImageToBuffer2
#undef vkCmdBlitImage
#define vkCmdBlitImage ve_vkCmdBlitImage
#undef vkCmdBlitImage2
#define vkCmdBlitImage2 ve_vkCmdBlitImage2
#undef vkCmdResolveImage
#define vkCmdResolveImage ve_vkCmdResolveImage
#undef vkCmdResolveImage2
#define vkCmdResolveImage2 ve_vkCmdResolveImage2
#undef vkCmdClearColorImage
#define vkCmdClearColorImage ve_vkCmdClearColorImage
#undef vkCmdClearDepthStencilImage
#define vkCmdClearDepthStencilImage ve_vkCmdClearDepthStencilImage
#undef vkCmdResetQueryPool
#define vkCmdResetQueryPool ve_vkCmdResetQueryPool
#undef vkResetQueryPool
#define vkResetQueryPool ve_vkResetQueryPool
#undef vkCmdBeginQuery
#define vkCmdBeginQuery ve_vkCmdBeginQuery
#undef vkCmdEndQuery
#define vkCmdEndQuery ve_vkCmdEndQuery
#undef vkCmdWriteTimestamp
#define vkCmdWriteTimestamp ve_vkCmdWriteTimestamp
#undef vkCmdWriteTimestamp2
#define vkCmdWriteTimestamp2 ve_vkCmdWriteTimestamp2
#undef vkCmdCopyQueryPoolResults
#define vkCmdCopyQueryPoolResults ve_vkCmdCopyQueryPoolResults
#undef vkGetQueryPoolResults
#define vkGetQueryPoolResults ve_vkGetQueryPoolResults

/* The names that these commands had in extensions. */
#undef vkResetQueryPoolEXT
#define vkResetQueryPoolEXT ve_vkResetQueryPool
#undef vkBindBufferMemory2KHR
#define vkBindBufferMemory2KHR ve_vkBindBufferMemory2
#undef vkBindImageMemory2KHR
#define vkBindImageMemory2KHR ve_vkBindImageMemory2
#undef vkCreateDescriptorUpdateTemplateKHR
#define vkCreateDescriptorUpdateTemplateKHR ve_vkCreateDescriptorUpdateTemplate
#undef vkDestroyDescriptorUpdateTemplateKHR
#define vkDestroyDescriptorUpdateTemplateKHR ve_vkDestroyDescriptorUpdateTemplate
#undef vkCreateSamplerYcbcrConversionKHR
#define vkCreateSamplerYcbcrConversionKHR ve_vkCreateSamplerYcbcrConversion
#undef vkDestroySamplerYcbcrConversionKHR
#define vkDestroySamplerYcbcrConversionKHR ve_vkDestroySamplerYcbcrConversion
#undef vkCreateRenderPass2KHR
#define vkCreateRenderPass2KHR ve_vkCreateRenderPass2
#undef vkCmdBeginRenderPass2KHR
#define vkCmdBeginRenderPass2KHR ve_vkCmdBeginRenderPass2
#undef vkCmdNextSubpass2KHR
#define vkCmdNextSubpass2KHR ve_vkCmdNextSubpass2
#undef vkCmdEndRenderPass2KHR
#define vkCmdEndRenderPass2KHR ve_vkCmdEndRenderPass2
#undef vkCreatePrivateDataSlotEXT
#define vkCreatePrivateDataSlotEXT ve_vkCreatePrivateDataSlot
#undef vkDestroyPrivateDataSlotEXT
#define vkDestroyPrivateDataSlotEXT ve_vkDestroyPrivateDataSlot
#undef vkCmdCopyBuffer2KHR
#define vkCmdCopyBuffer2KHR ve_vkCmdCopyBuffer2
#undef vkCmdCopyImage2KHR
#define vkCmdCopyImage2KHR ve_vkCmdCopyImage2
#undef vkCmdBlitImage2KHR
#define vkCmdBlitImage2KHR ve_vkCmdBlitImage2
#undef vkCmdCopyBufferToImage2KHR
#define vkCmdCopyBufferToImage2KHR ve_vkCmdCopyBufferToImage2
#undef vkCmdCopyImageToBuffer2KHR
#define vkCmdCopyImageToBuffer2KHR ve_vkCmdCopyImageToBuffer2
#undef vkCmdResolveImage2KHR
#define vkCmdResolveImage2KHR ve_vkCmdResolveImage2
#undef vkCmdSetEvent2KHR
#define vkCmdSetEvent2KHR ve_vkCmdSetEvent2
#undef vkCmdResetEvent2KHR
#define vkCmdResetEvent2KHR ve_vkCmdResetEvent2
#undef vkCmdWaitEvents2KHR
#define vkCmdWaitEvents2KHR ve_vkCmdWaitEvents2
#undef vkCmdPipelineBarrier2KHR
#define vkCmdPipelineBarrier2KHR ve_vkCmdPipelineBarrier2
#undef vkQueueSubmit2KHR
#define vkQueueSubmit2KHR ve_vkQueueSubmit2
#undef vkCmdWriteTimestamp2KHR
#define vkCmdWriteTimestamp2KHR ve_vkCmdWriteTimestamp2
#undef vkCmdBeginRenderingKHR
#define vkCmdBeginRenderingKHR ve_vkCmdBeginRendering
#undef vkCmdEndRenderingKHR
#define vkCmdEndRenderingKHR ve_vkCmdEndRendering
#endif

#endif
