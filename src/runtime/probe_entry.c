/* The wrappers of commands that a case looks up: those of extensions, and core commands that the
 * case's revision knows only by an extension's name. */
#include "probe_state.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

typedef struct Entry {
    const char *name;
    PFN_vkVoidFunction wrapper;
} Entry;

#define ENTRY(command)                                                                             \
    { #command, (PFN_vkVoidFunction)ve_##command }

static const Entry entries[] = {
    ENTRY(vkCmdBeginRenderPass2),
    ENTRY(vkCmdBeginRendering),
    ENTRY(vkCmdBeginTransformFeedbackEXT),
    ENTRY(vkCmdBindTransformFeedbackBuffersEXT),
    ENTRY(vkCmdBindVertexBuffers2),
    ENTRY(vkCmdBlitImage2),
    ENTRY(vkCmdCopyBuffer2),
    ENTRY(vkCmdCopyBufferToImage2),
    ENTRY(vkCmdCopyImage2),
    ENTRY(vkCmdCopyImageToBuffer2),
    ENTRY(vkCmdDispatchBase),
    ENTRY(vkCmdDrawIndexedIndirectCount),
    ENTRY(vkCmdDrawIndirectByteCountEXT),
    ENTRY(vkCmdDrawIndirectCount),
    ENTRY(vkCmdDrawMultiEXT),
    ENTRY(vkCmdDrawMultiIndexedEXT),
    ENTRY(vkCmdEndRenderPass2),
    ENTRY(vkCmdEndRendering),
    ENTRY(vkCmdEndTransformFeedbackEXT),
    ENTRY(vkCmdNextSubpass2),
    ENTRY(vkCmdPipelineBarrier2),
    ENTRY(vkCmdPushDescriptorSetKHR),
    ENTRY(vkCmdPushDescriptorSetWithTemplateKHR),
    ENTRY(vkCmdResetEvent2),
    ENTRY(vkCmdResolveImage2),
    ENTRY(vkCmdSetCullMode),
    ENTRY(vkCmdSetDepthBiasEnable),
    ENTRY(vkCmdSetDepthBoundsTestEnable),
    ENTRY(vkCmdSetDepthCompareOp),
    ENTRY(vkCmdSetDepthTestEnable),
    ENTRY(vkCmdSetDepthWriteEnable),
    ENTRY(vkCmdSetEvent2),
    ENTRY(vkCmdSetFrontFace),
    ENTRY(vkCmdSetPrimitiveRestartEnable),
    ENTRY(vkCmdSetPrimitiveTopology),
    ENTRY(vkCmdSetRasterizerDiscardEnable),
    ENTRY(vkCmdSetScissorWithCount),
    ENTRY(vkCmdSetStencilOp),
    ENTRY(vkCmdSetStencilTestEnable),
    ENTRY(vkCmdSetViewportWithCount),
    ENTRY(vkCmdWaitEvents2),
    ENTRY(vkCmdWriteTimestamp2),
};

/* The length of a name without the capitals of its vendor. */
static size_t stem_length(const char *name) {
    size_t length = strlen(name);
    while (length > 0 && isupper((unsigned char)name[length - 1]))
        length--;
    return length;
}

PFN_vkVoidFunction ve_followed_proc(const char *command) {
    PFN_vkVoidFunction own = ve_proc(command);
    size_t length = stem_length(command);
    for (size_t i = 0; i < sizeof entries / sizeof *entries; i++)
        if (stem_length(entries[i].name) == length && !strncmp(entries[i].name, command, length))
            return entries[i].wrapper;
    return own;
}

PFN_vkVoidFunction ve_any_proc(const char *command) {
    static const char *const vendors[] = {"KHR", "EXT", "AMD"};
    int length = (int)stem_length(command);
    char name[VK_MAX_EXTENSION_NAME_SIZE];
    for (size_t i = 0; i < sizeof vendors / sizeof *vendors; i++) {
        snprintf(name, sizeof name, "%.*s%s", length, command, vendors[i]);
        PFN_vkVoidFunction function = vkGetDeviceProcAddr(ve_device(), name);
        if (function)
            return function;
    }
    name[length] = '\0';
    return ve_proc(name);
}
