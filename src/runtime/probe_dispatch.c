/* The dispatch commands. A compute probe has one invocation in each work group. */
#include "probe_state.h"

typedef struct Dispatch {
    VeStage stage;
    uint32_t base[3], counts[3];
    VeBuffer *buffer; /* of an indirect dispatch */
    VkDeviceSize offset;
} Dispatch;

static void replay_dispatch(VeReplay *replay, void *data) {
    Dispatch dispatch = *(const Dispatch *)data;
    const uint32_t *counts = dispatch.counts;
    if (dispatch.buffer &&
        !ve_buffer_read(dispatch.buffer, dispatch.offset, sizeof dispatch.counts, dispatch.counts))
        ve_undefined("a dispatch reads its parameters from undefined memory");
    uint64_t layer = (uint64_t)counts[0] * counts[1];
    ve_spend_draws(1 + (VeInt)layer * counts[2] / VE_INVOCATIONS_PER_DRAW);
    uint64_t groups = layer * counts[2];
    bool probe = dispatch.stage.shader->info.stage != 0;
    ve_count_statistic(replay, VK_QUERY_PIPELINE_STATISTIC_COMPUTE_SHADER_INVOCATIONS_BIT,
                       probe ? groups : 0, UINT64_MAX);
    if (!probe || groups == 0)
        return;

    VeRecord record = {0};
    ve_stage_read(&dispatch.stage, (VkOffset3D){0}, record.values);
    for (uint64_t group = 0; group < groups; group++) {
        uint64_t rest = group;
        for (int axis = 0; axis < 3; axis++) {
            record.values[VE_WORD_GROUP + axis].word =
                dispatch.base[axis] + (uint32_t)(rest % counts[axis]);
            record.values[VE_WORD_GROUPS + axis].word = counts[axis];
            rest /= counts[axis];
        }
        ve_log_expect(replay->commands->object.device, &record);
    }
}

static void note_dispatch(VkCommandBuffer commandBuffer, Dispatch dispatch) {
    VeCommands *commands = ve_recording(commandBuffer);
    if (!commands)
        return;
    const VeBindPoint *point = &ve_bound(commands)->compute;
    if (!point->pipeline)
        ve_undefined("no compute pipeline is bound");
    dispatch.stage = ve_stage_capture(commands, point, &point->pipeline->first);
    if (dispatch.buffer)
        ve_access(commands, &dispatch.buffer->object, VE_READ);
    ve_order_command(commands);
    *(Dispatch *)ve_defer(commands, replay_dispatch, sizeof dispatch) = dispatch;
}

void ve_vkCmdDispatch(VkCommandBuffer commandBuffer, uint32_t groupCountX, uint32_t groupCountY,
                      uint32_t groupCountZ) {
    note_dispatch(commandBuffer, (Dispatch){.counts = {groupCountX, groupCountY, groupCountZ}});
    vkCmdDispatch(commandBuffer, groupCountX, groupCountY, groupCountZ);
}

void ve_vkCmdDispatchBase(VkCommandBuffer commandBuffer, uint32_t baseGroupX, uint32_t baseGroupY,
                          uint32_t baseGroupZ, uint32_t groupCountX, uint32_t groupCountY,
                          uint32_t groupCountZ) {
    PFN_vkCmdDispatchBase dispatch = VE_ANY_PROC(vkCmdDispatchBase);
    note_dispatch(commandBuffer, (Dispatch){.base = {baseGroupX, baseGroupY, baseGroupZ},
                                            .counts = {groupCountX, groupCountY, groupCountZ}});
    dispatch(commandBuffer, baseGroupX, baseGroupY, baseGroupZ, groupCountX, groupCountY,
             groupCountZ);
}

void ve_vkCmdDispatchIndirect(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset) {
    note_dispatch(commandBuffer, (Dispatch){.buffer = VE_FIND(BUFFER, buffer), .offset = offset});
    vkCmdDispatchIndirect(commandBuffer, buffer, offset);
}
