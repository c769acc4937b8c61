/* The commands that the faulty driver wraps. */
#ifndef VKEDGE_TESTS_WRAPPED_H
#define VKEDGE_TESTS_WRAPPED_H

/* clang-format off */
#define WRAPPED_COMMANDS(X) \
    X(AllocateMemory) \
    X(BeginCommandBuffer) \
    X(BindBufferMemory) \
    X(BindBufferMemory2) \
    X(BindImageMemory) \
    X(CmdBeginRenderPass) \
    X(CmdBindDescriptorSets) \
    X(CmdBindIndexBuffer) \
    X(CmdBindPipeline) \
    X(CmdBindVertexBuffers) \
    X(CmdBindVertexBuffers2) \
    X(CmdBlitImage) \
    X(CmdBlitImage2) \
    X(CmdClearAttachments) \
    X(CmdClearColorImage) \
    X(CmdClearDepthStencilImage) \
    X(CmdCopyBuffer) \
    X(CmdCopyBuffer2) \
    X(CmdCopyBufferToImage) \
    X(CmdCopyBufferToImage2) \
    X(CmdCopyImage) \
    X(CmdCopyImage2) \
    X(CmdCopyImageToBuffer) \
    X(CmdCopyImageToBuffer2) \
    X(CmdCopyQueryPoolResults) \
    X(CmdDispatch) \
    X(CmdDispatchBase) \
    X(CmdDispatchIndirect) \
    X(CmdDraw) \
    X(CmdDrawIndexed) \
    X(CmdDrawIndexedIndirect) \
    X(CmdDrawIndexedIndirectCount) \
    X(CmdDrawIndirect) \
    X(CmdDrawIndirectCount) \
    X(CmdExecuteCommands) \
    X(CmdFillBuffer) \
    X(CmdPushConstants) \
    X(CmdResetQueryPool) \
    X(CmdResolveImage) \
    X(CmdResolveImage2) \
    X(CmdSetBlendConstants) \
    X(CmdSetCullMode) \
    X(CmdSetDepthBias) \
    X(CmdSetScissor) \
    X(CmdSetStencilReference) \
    X(CmdSetViewport) \
    X(CmdSetViewportWithCount) \
    X(CmdUpdateBuffer) \
    X(CmdWriteTimestamp2) \
    X(CreateBuffer) \
    X(CreateBufferView) \
    X(CreateDescriptorUpdateTemplate) \
    X(CreateFramebuffer) \
    X(CreateGraphicsPipelines) \
    X(CreateImage) \
    X(CreateImageView) \
    X(CreateSampler) \
    X(EndCommandBuffer) \
    X(FlushMappedMemoryRanges) \
    X(FreeMemory) \
    X(GetBufferMemoryRequirements) \
    X(GetBufferMemoryRequirements2) \
    X(GetImageMemoryRequirements) \
    X(GetImageMemoryRequirements2) \
    X(GetPhysicalDeviceMemoryProperties) \
    X(GetPhysicalDeviceMemoryProperties2) \
    X(GetPhysicalDeviceProperties) \
    X(GetPhysicalDeviceProperties2) \
    X(GetQueryPoolResults) \
    X(InvalidateMappedMemoryRanges) \
    X(MapMemory) \
    X(ResetQueryPool) \
    X(UpdateDescriptorSets)
/* clang-format on */

#endif
