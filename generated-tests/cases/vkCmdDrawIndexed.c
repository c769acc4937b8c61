/* The boundary cases of vkCmdDrawIndexed. Written by vkedge gen. */
#include "shared.h"

static VkBuffer plain_indices2(void) {
    VE_ONCE(VkBuffer, indices2, "adff5813a8da1b19");
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 256,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices2));
    veBackBuffer(ve_device(), indices2, 0);
    return VE_KEEP(indices2, VE_FOR_CASE);
}

static void valid_plain(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndexed-None-02700 */
static const char rule_1[] =
    "valid(bound(bind_point(this)))";

static void invalid_vkCmdBindPipeline_bad(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-SampledType-04470 */
static const char rule_2[] =
    "api(VK_EXT_shader_image_atomic_int64) -> (all i in "
    "0..bound_stage_count(bind_point(this)): all j in "
    "0..shader(bound_stage(bind_point(this), i)).resourceCount: "
    "is_image(shader(bound_stage(bind_point(this), i)).pResources[j]) && "
    "format(created(view_of(shader(bound_stage(bind_point(this), i)).pResources[j], "
    "bind_point(this))).format).redBits == 64 && "
    "view_of(shader(bound_stage(bind_point(this), i)).pResources[j], "
    "bind_point(this)) != NULL -> sampled_width(shader(bound_stage(bind_point(this), "
    "i)).pResources[j]) == 64)";

static void valid_plain_cc98(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndexed-None-06479 */
static const char rule_3[] =
    "api(VK_VERSION_1_3) || api(VK_KHR_format_feature_flags2) -> (all i in "
    "0..bound_stage_count(bind_point(this)): all j in "
    "0..shader(bound_stage(bind_point(this), i)).resourceCount: "
    "is_image(shader(bound_stage(bind_point(this), i)).pResources[j]) && "
    "view_of(shader(bound_stage(bind_point(this), i)).pResources[j], "
    "bind_point(this)) != NULL && is_sampled(shader(bound_stage(bind_point(this), "
    "i)).pResources[j]) && shader(bound_stage(bind_point(this), "
    "i)).pResources[j].dref == VK_TRUE -> "
    "format_features(view_of(shader(bound_stage(bind_point(this), i)).pResources[j], "
    "bind_point(this))) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != "
    "0)";

static void valid_plain_16e4(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndexed-None-07312 */
static const char rule_4[] =
    "has_index_buffer()";

static void invalid_not_has_index_buffer(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-robustBufferAccess2-07825 */
static const char rule_5[] =
    "!enabled(robustBufferAccess2) -> bytes(last(vkCmdBindIndexBuffer).indexType) * "
    "(firstIndex + indexCount) + last(vkCmdBindIndexBuffer).offset <= "
    "created(last(vkCmdBindIndexBuffer).buffer).size";

static void valid_with_robustBufferAccess2_for_firstIndex(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 35,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_firstIndex_at_indices_size_if_without_robustBufferAccess2(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 36,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_firstIndex_inside_indices_size_if_without_robustBufferAccess2(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 37,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_firstIndex_past_indices_size_if_without_robustBufferAccess2(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 35,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void valid_firstIndex_reaches_indices_size_if_without_robustBufferAccess2(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 58, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 58, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_indexCount_reaches_indices_size_if_without_robustBufferAccess2(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 59, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 59, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_firstIndex_end_if_without_robustBufferAccess2_past_8_bits(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 260,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 8, VK_INDEX_TYPE_UINT32, 59, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 59, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_firstIndex_end_if_without_robustBufferAccess2_past_16_bits(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 65540,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 8, VK_INDEX_TYPE_UINT32, 16379, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 16379, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_firstIndex_end_if_without_robustBufferAccess2_past_24_bits(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x1000004,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 8, VK_INDEX_TYPE_UINT32, 4194299, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 4194299, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_firstIndex_end_if_without_robustBufferAccess2_past_31_bits(void) {
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || (VeInt)VE_PROPERTY(VkDeviceSize, maxBufferSize) >= 0x80000004u,
        "!VK_API_VERSION_1_3 || maxBufferSize >= 2147483652");
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x80000004u,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 8, VK_INDEX_TYPE_UINT32, 0x1ffffffb, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 0x1ffffffb, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_firstIndex_end_if_without_robustBufferAccess2_past_32_bits(void) {
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || (VeInt)VE_PROPERTY(VkDeviceSize, maxBufferSize) >= 0x100000004u,
        "!VK_API_VERSION_1_3 || maxBufferSize >= 4294967300");
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x100000004u,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 8, VK_INDEX_TYPE_UINT32, 0x3ffffffb, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 0x3ffffffb, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_firstIndex_end_wraps_32_bits_if_without_robustBufferAccess2(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 0x3ffffffb, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 0x3ffffffb, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-commandBuffer-cmdpool */
static const char rule_6[] =
    "pool_queue_flags(created(commandBuffer).commandPool) & VK_QUEUE_GRAPHICS_BIT != "
    "0";

static void invalid_queue_kind_without_GRAPHICS_BIT(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    VE_REQUIRE(
        (VeInt)ve_queue_family(VK_QUEUE_COMPUTE_BIT,
            VK_QUEUE_GRAPHICS_BIT) < (VeInt)ve_queue_family_count(),
        "queue_family(VK_QUEUE_COMPUTE_BIT, VK_QUEUE_GRAPHICS_BIT) < queue_family_count");
    VkCommandPool command_pool = VK_NULL_HANDLE;
    VE_OK(vkCreateCommandPool(ve_device(), &(VkCommandPoolCreateInfo){
        .sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
        .queueFamilyIndex = ve_queue_family(VK_QUEUE_COMPUTE_BIT, VK_QUEUE_GRAPHICS_BIT),
    }, NULL, &command_pool));
    VkCommandBuffer command_buffer = make_command_buffer(command_pool);
    begin_command_buffer_v2(command_buffer);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-commandBuffer-recording */
static const char rule_7[] =
    "recording(commandBuffer)";

static void invalid_not_recording(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-renderpass */
static const char rule_8[] =
    "in_render_pass(commandBuffer)";

static void invalid_not_in_render_pass(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdBindIndexBuffer-offset-00431 */
static const char rule_9[] =
    "offset < created(buffer).size";

static void valid_after_vkCmdBindIndexBuffer_offset_at_indices_size(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 9,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 8, VK_INDEX_TYPE_UINT32, 0, 0, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 0, 2, 0, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_after_vkCmdBindIndexBuffer_offset_inside_indices_size(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 10,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 8, VK_INDEX_TYPE_UINT32, 0, 0, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 0, 2, 0, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdBindIndexBuffer-offset-00432 */
static const char rule_10[] =
    "(offset + memory_offset(buffer)) % bytes(indexType) == 0";

static void valid_after_vkCmdBindIndexBuffer_offset_least_aligned(void) {
    veStoreIndices(plain_indices(), 4, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 4, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdBindIndexBuffer-indexType-02507 */
static const char rule_11[] =
    "api(VK_NV_ray_tracing) || api(VK_KHR_acceleration_structure) -> indexType != "
    "VK_INDEX_TYPE_NONE_KHR";

static void valid_after_vkCmdBindIndexBuffer_indexType_not_NONE_KHR(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(VE_HAS_VERSION(1, 1), "VK_API_VERSION_1_1");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdBindIndexBuffer-indexType-02765 */
static const char rule_12[] =
    "api(VK_EXT_index_type_uint8) -> indexType == VK_INDEX_TYPE_UINT8_EXT -> "
    "enabled(indexTypeUint8)";

static void valid_after_vkCmdBindIndexBuffer_with_indexTypeUint8_if_indexType_is_UINT8_EXT(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT8_EXT, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT8_EXT);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_after_vkCmdBindIndexBuffer_indexType_not_UINT8_EXT_for_indexTypeUint8(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_least_vertex(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, -6, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_greatest_index(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT16, 3, 4, &(uint32_t){65535});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT16);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_indices_pValue_zero(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){0});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_indices_pValue_one(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){1});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_indices_pValue_greatest(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){0xfffffffdu});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE((VeInt)ve_limits()->maxDrawIndexedIndexValue >= 0xfffffffdu,
        "maxDrawIndexedIndexValue >= 4294967293");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_indices_pValue_past_8_bits(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){257});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_indices_pValue_past_16_bits(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){65537});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_indices_pValue_past_24_bits(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){0x1000001});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(ve_limits()->maxDrawIndexedIndexValue >= 0x1000001,
        "maxDrawIndexedIndexValue >= 16777217");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_indices_pValue_past_31_bits(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){0x80000001u});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE((VeInt)ve_limits()->maxDrawIndexedIndexValue >= 0x80000001u,
        "maxDrawIndexedIndexValue >= 2147483649");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_after_vkCmdBindIndexBuffer_offset_zero(void) {
    veStoreIndices(plain_indices(), 0, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 0, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_after_vkCmdBindIndexBuffer_offset_one(void) {
    veStoreIndices(plain_indices(), 1, VK_INDEX_TYPE_UINT8_EXT, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 1, VK_INDEX_TYPE_UINT8_EXT);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_after_vkCmdBindIndexBuffer_offset_greatest(void) {
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || (VeInt)VE_PROPERTY(VkDeviceSize,
            maxBufferSize) >= 0xfffffffffffffffdu,
        "!VK_API_VERSION_1_3 || maxBufferSize >= 18446744073709551613");
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0xfffffffffffffffdu,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 0xfffffffffffffffcu, VK_INDEX_TYPE_UINT32, 0, 0, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 0xfffffffffffffffcu, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 0, 2, 0, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_after_vkCmdBindIndexBuffer_offset_past_8_bits(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 288,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 260, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 260, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_after_vkCmdBindIndexBuffer_offset_past_16_bits(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 65568,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 65540, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 65540, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_after_vkCmdBindIndexBuffer_offset_past_24_bits(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x1000020,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 0x1000004, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 0x1000004, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_after_vkCmdBindIndexBuffer_offset_past_31_bits(void) {
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || (VeInt)VE_PROPERTY(VkDeviceSize, maxBufferSize) >= 0x80000020u,
        "!VK_API_VERSION_1_3 || maxBufferSize >= 2147483680");
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x80000020u,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 0x80000004u, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 0x80000004u, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_after_vkCmdBindIndexBuffer_offset_past_32_bits(void) {
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || (VeInt)VE_PROPERTY(VkDeviceSize, maxBufferSize) >= 0x100000020u,
        "!VK_API_VERSION_1_3 || maxBufferSize >= 4294967328");
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x100000020u,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 0x100000004u, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 0x100000004u, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_after_vkCmdBindIndexBuffer_indexType_is_UINT16(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT16, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT16);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_indexCount_zero(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 0, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 0, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_indexCount_one(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 1, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 1, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_indexCount_greatest(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, UINT32_MAX, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, UINT32_MAX, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_indexCount_past_8_bits(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 1048,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 8, VK_INDEX_TYPE_UINT32, 3, 257, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 257, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_indexCount_past_16_bits(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 262168,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 8, VK_INDEX_TYPE_UINT32, 3, 65537, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 65537, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_indexCount_past_24_bits(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x4000018,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 8, VK_INDEX_TYPE_UINT32, 3, 0x1000001, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 0x1000001, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_indexCount_past_31_bits(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 0x80000001u, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 0x80000001u, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_instanceCount_zero(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 0, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_instanceCount_one(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 1, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_instanceCount_greatest(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, UINT32_MAX, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_instanceCount_past_8_bits(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 257, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_instanceCount_past_16_bits(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 65537, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_instanceCount_past_24_bits(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 0x1000001, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_instanceCount_past_31_bits(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 0x80000001u, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_firstIndex_zero(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 0, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 0, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_firstIndex_one(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 1, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 1, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_firstIndex_greatest(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, UINT32_MAX, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, UINT32_MAX, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_firstIndex_past_8_bits(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 1052,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 8, VK_INDEX_TYPE_UINT32, 257, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 257, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_firstIndex_past_16_bits(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 262172,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 8, VK_INDEX_TYPE_UINT32, 65537, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 65537, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_firstIndex_past_24_bits(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x400001c,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 8, VK_INDEX_TYPE_UINT32, 0x1000001, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 0x1000001, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_firstIndex_past_31_bits(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 0x80000001u, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 0x80000001u, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_vertexOffset_zero(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 0, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_vertexOffset_one(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 1, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_vertexOffset_greatest(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, INT32_MAX, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_vertexOffset_negative(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, -1, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_vertexOffset_least(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){0x80000003u});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE((VeInt)ve_limits()->maxDrawIndexedIndexValue >= 0x80000003u,
        "maxDrawIndexedIndexValue >= 2147483651");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, INT32_MIN, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_vertexOffset_past_8_bits(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 257, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_vertexOffset_past_16_bits(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 65537, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_vertexOffset_past_24_bits(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 0x1000001, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_firstInstance_zero(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 0);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_firstInstance_greatest(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 0xfffffffeu);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_firstInstance_past_8_bits(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 257);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_firstInstance_past_16_bits(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 65537);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_firstInstance_past_24_bits(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 0x1000001);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_firstInstance_past_31_bits(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 0x80000001u);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_whole(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 16,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 0, VK_INDEX_TYPE_UINT32, 0, 4, &(uint32_t){0});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 0, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 0, 0, 0);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_single(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 1, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 1, 1, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_far_1(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x1040024,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 0x1000008, VK_INDEX_TYPE_UINT32, 65539, 4, &(uint32_t){65545});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 0x1000008, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 65539, 0x1000002, 65537);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_all_zero(void) {
    veStoreIndices(plain_indices(), 0, VK_INDEX_TYPE_UINT32, 0, 0, &(uint32_t){0});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 0, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 0, 0, 0, 0, 0);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_whole_but_for_offset(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 24,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 8, VK_INDEX_TYPE_UINT32, 0, 4, &(uint32_t){0});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 0, 0, 0);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_whole_but_for_firstIndex(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 28,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 0, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){0});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 0, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 0, 0);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_whole_but_for_vertexOffset(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 16,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 0, VK_INDEX_TYPE_UINT32, 0, 4, &(uint32_t){0});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 0, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 0, 2, 0);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_whole_but_for_firstInstance(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 16,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 0, VK_INDEX_TYPE_UINT32, 0, 4, &(uint32_t){0});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 0, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 0, 0, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_whole_but_for_store_indices_pValue(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 16,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 0, VK_INDEX_TYPE_UINT32, 0, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 0, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 0, 0, 0);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_1(void) {
    veStoreIndices(plain_indices(), 16, VK_INDEX_TYPE_UINT32, 3, 57, &(uint32_t){16});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 16, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 57, 2, 3, 1, 16);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_2(void) {
    veStoreIndices(plain_indices(), 176, VK_INDEX_TYPE_UINT32, 16, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 176, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 1, 16, 0x1000002, 0);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_3(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 528,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 8, VK_INDEX_TYPE_UINT16, 0, 260, &(uint32_t){16});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 8, VK_INDEX_TYPE_UINT16);
    vkCmdDrawIndexed(command_buffer, 260, 16, 0, 16, 65537);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_4(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x1020016,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 0x1000008, VK_INDEX_TYPE_UINT16, 65539, 4, &(uint32_t){265});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 0x1000008, VK_INDEX_TYPE_UINT16);
    vkCmdDrawIndexed(command_buffer, 4, 16, 65539, -2, 0);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_5(void) {
    veStoreIndices(plain_indices(), 0, VK_INDEX_TYPE_UINT32, 1, 1, &(uint32_t){0});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 0, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 1, 16, 1, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_6(void) {
    veStoreIndices(plain_indices(), 16, VK_INDEX_TYPE_UINT16, 16, 16, &(uint32_t){1});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 16, VK_INDEX_TYPE_UINT16);
    vkCmdDrawIndexed(command_buffer, 16, 258, 16, 0, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_7(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x100041c,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 0x1000008, VK_INDEX_TYPE_UINT32, 1, 260, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 0x1000008, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 260, 2, 1, 0, 16);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_8(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 131080,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 0, VK_INDEX_TYPE_UINT16, 65539, 1, &(uint32_t){1});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 0, VK_INDEX_TYPE_UINT16);
    vkCmdDrawIndexed(command_buffer, 1, 1, 65539, 1, 16);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_9(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 262228,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 8, VK_INDEX_TYPE_UINT32, 65539, 16, &(uint32_t){0});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 16, 2, 65539, 16, 0);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_10(void) {
    veStoreIndices(plain_indices(), 16, VK_INDEX_TYPE_UINT32, 0, 1, &(uint32_t){65545});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 16, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 1, 1, 0, -2, 65537);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_11(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 560,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 8, VK_INDEX_TYPE_UINT16, 16, 260, &(uint32_t){0});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 8, VK_INDEX_TYPE_UINT16);
    vkCmdDrawIndexed(command_buffer, 260, 16, 16, 1, 16);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_12(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 542,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 16, VK_INDEX_TYPE_UINT16, 3, 260, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 16, VK_INDEX_TYPE_UINT16);
    vkCmdDrawIndexed(command_buffer, 260, 16, 3, 0x1000002, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_13(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 131102,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 16, VK_INDEX_TYPE_UINT16, 65539, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 16, VK_INDEX_TYPE_UINT16);
    vkCmdDrawIndexed(command_buffer, 4, 258, 65539, 2, 65537);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_14(void) {
    veStoreIndices(plain_indices(), 0, VK_INDEX_TYPE_UINT32, 3, 1, &(uint32_t){65545});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 0, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 1, 258, 3, 16, 0);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_15(void) {
    veStoreIndices(plain_indices(), 0, VK_INDEX_TYPE_UINT32, 0, 4, &(uint32_t){16});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 0, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 0, -2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_16(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 1, 61, &(uint32_t){1});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 61, 1, 1, 16, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_two_pools(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer_v3();
    begin_render_pass_v4();
    VkCommandBuffer second_commands = plain_second_commands();
    vkCmdBindPipeline(second_commands, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    begin_command_buffer_v4();
    begin_render_pass_v5();
    VkCommandBuffer command_buffer = plain_command_buffer_v2();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdBindIndexBuffer(second_commands, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    veRecordBeside(command_buffer, second_commands);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
    vkCmdEndRenderPass(second_commands);
}

static void valid_two_pools_whole(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 24,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 8, VK_INDEX_TYPE_UINT32, 0, 4, &(uint32_t){9});
    begin_command_buffer_v3();
    begin_render_pass_v4();
    VkCommandBuffer second_commands = plain_second_commands();
    vkCmdBindPipeline(second_commands, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    begin_command_buffer_v4();
    begin_render_pass_v5();
    VkCommandBuffer command_buffer = plain_command_buffer_v2();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 8, VK_INDEX_TYPE_UINT32);
    vkCmdBindIndexBuffer(second_commands, indices, 8, VK_INDEX_TYPE_UINT32);
    veRecordBeside(command_buffer, second_commands);
    vkCmdDrawIndexed(command_buffer, 4, 2, 0, 0, 0);
    vkCmdEndRenderPass(command_buffer);
    vkCmdEndRenderPass(second_commands);
}

static void valid_two_pools_single(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 1, &(uint32_t){9});
    begin_command_buffer_v3();
    begin_render_pass_v4();
    VkCommandBuffer second_commands = plain_second_commands();
    vkCmdBindPipeline(second_commands, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    begin_command_buffer_v4();
    begin_render_pass_v5();
    VkCommandBuffer command_buffer = plain_command_buffer_v2();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdBindIndexBuffer(second_commands, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    veRecordBeside(command_buffer, second_commands);
    vkCmdDrawIndexed(command_buffer, 1, 1, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
    vkCmdEndRenderPass(second_commands);
}

static void valid_two_pools_far_1(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 262180,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 8, VK_INDEX_TYPE_UINT32, 65539, 4, &(uint32_t){9});
    begin_command_buffer_v3();
    begin_render_pass_v4();
    VkCommandBuffer second_commands = plain_second_commands();
    vkCmdBindPipeline(second_commands, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    begin_command_buffer_v4();
    begin_render_pass_v5();
    VkCommandBuffer command_buffer = plain_command_buffer_v2();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 8, VK_INDEX_TYPE_UINT32);
    vkCmdBindIndexBuffer(second_commands, indices, 8, VK_INDEX_TYPE_UINT32);
    veRecordBeside(command_buffer, second_commands);
    vkCmdDrawIndexed(command_buffer, 4, 2, 65539, 0x1000002, 65537);
    vkCmdEndRenderPass(command_buffer);
    vkCmdEndRenderPass(second_commands);
}

static void valid_two_pools_mixed_1(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 1, 61, &(uint32_t){9});
    begin_command_buffer_v3();
    begin_render_pass_v4();
    VkCommandBuffer second_commands = plain_second_commands();
    vkCmdBindPipeline(second_commands, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    begin_command_buffer_v4();
    begin_render_pass_v5();
    VkCommandBuffer command_buffer = plain_command_buffer_v2();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdBindIndexBuffer(second_commands, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    veRecordBeside(command_buffer, second_commands);
    vkCmdDrawIndexed(command_buffer, 61, 258, 1, 16, 1);
    vkCmdEndRenderPass(command_buffer);
    vkCmdEndRenderPass(second_commands);
}

static void valid_two_pools_mixed_2(void) {
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 263204,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 8, VK_INDEX_TYPE_UINT32, 65539, 260, &(uint32_t){9});
    begin_command_buffer_v3();
    begin_render_pass_v4();
    VkCommandBuffer second_commands = plain_second_commands();
    vkCmdBindPipeline(second_commands, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    begin_command_buffer_v4();
    begin_render_pass_v5();
    VkCommandBuffer command_buffer = plain_command_buffer_v2();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, indices, 8, VK_INDEX_TYPE_UINT32);
    vkCmdBindIndexBuffer(second_commands, indices, 8, VK_INDEX_TYPE_UINT32);
    veRecordBeside(command_buffer, second_commands);
    vkCmdDrawIndexed(command_buffer, 260, 1, 65539, 2, 1);
    vkCmdEndRenderPass(command_buffer);
    vkCmdEndRenderPass(second_commands);
}

static void valid_two_pools_mixed_3(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 59, &(uint32_t){9});
    begin_command_buffer_v3();
    begin_render_pass_v4();
    VkCommandBuffer second_commands = plain_second_commands();
    vkCmdBindPipeline(second_commands, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    begin_command_buffer_v4();
    begin_render_pass_v5();
    VkCommandBuffer command_buffer = plain_command_buffer_v2();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdBindIndexBuffer(second_commands, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    veRecordBeside(command_buffer, second_commands);
    vkCmdDrawIndexed(command_buffer, 59, 16, 3, 2, 0);
    vkCmdEndRenderPass(command_buffer);
    vkCmdEndRenderPass(second_commands);
}

static void valid_two_pools_mixed_4(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 0, 62, &(uint32_t){9});
    begin_command_buffer_v3();
    begin_render_pass_v4();
    VkCommandBuffer second_commands = plain_second_commands();
    vkCmdBindPipeline(second_commands, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    begin_command_buffer_v4();
    begin_render_pass_v5();
    VkCommandBuffer command_buffer = plain_command_buffer_v2();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdBindIndexBuffer(second_commands, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    veRecordBeside(command_buffer, second_commands);
    vkCmdDrawIndexed(command_buffer, 62, 2, 0, 1, 65537);
    vkCmdEndRenderPass(command_buffer);
    vkCmdEndRenderPass(second_commands);
}

static void valid_two_pools_mixed_5(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 59, &(uint32_t){9});
    begin_command_buffer_v3();
    begin_render_pass_v4();
    VkCommandBuffer second_commands = plain_second_commands();
    vkCmdBindPipeline(second_commands, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    begin_command_buffer_v4();
    begin_render_pass_v5();
    VkCommandBuffer command_buffer = plain_command_buffer_v2();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdBindIndexBuffer(second_commands, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    veRecordBeside(command_buffer, second_commands);
    vkCmdDrawIndexed(command_buffer, 59, 1, 3, 0, 16);
    vkCmdEndRenderPass(command_buffer);
    vkCmdEndRenderPass(second_commands);
}

static void valid_two_pools_mixed_6(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 61, 1, &(uint32_t){9});
    begin_command_buffer_v3();
    begin_render_pass_v4();
    VkCommandBuffer second_commands = plain_second_commands();
    vkCmdBindPipeline(second_commands, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    begin_command_buffer_v4();
    begin_render_pass_v5();
    VkCommandBuffer command_buffer = plain_command_buffer_v2();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdBindIndexBuffer(second_commands, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    veRecordBeside(command_buffer, second_commands);
    vkCmdDrawIndexed(command_buffer, 1, 16, 61, 16, 65537);
    vkCmdEndRenderPass(command_buffer);
    vkCmdEndRenderPass(second_commands);
}

static void valid_uniform_buffer(void) {
    update_descriptor_sets();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v2(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v4());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndexed-None-08115 */
static const char rule_13[] =
    "api(VK_EXT_descriptor_buffer) -> bound(bind_point(this)) != NULL && "
    "!from_descriptor_buffers(bind_point(this)) && (any i in "
    "0..count(calls(vkCmdBindDescriptorSets)): "
    "calls(vkCmdBindDescriptorSets)[i].pipelineBindPoint == bind_point(this)) && "
    "(any i in 0..stage_count(bound(bind_point(this))): "
    "shader(bound(bind_point(this)), i).resourceCount > 0) -> "
    "pipeline_flags(bound(bind_point(this))) & "
    "VK_PIPELINE_CREATE_DESCRIPTOR_BUFFER_BIT_EXT == 0";

static void valid_uniform_buffer_without_vkCmdBindPipeline(void) {
    update_descriptor_sets();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v3(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v5());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_uniform_buffer_last_byte(void) {
    update_descriptor_sets();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v2(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
            .offset = 60,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof vertex_uniform_code,
        .pCode = vertex_uniform_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
            .offset = 60,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof fragment_uniform_color_code,
        .pCode = fragment_uniform_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline(vertex_shader, fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_uniform_buffer_last_byte_of_buffer(void) {
    VkBuffer shader_buffer = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 268,
        .usage = VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT,
    }, NULL, &shader_buffer));
    veBackBuffer(ve_device(), shader_buffer, 0);
    vkUpdateDescriptorSets(ve_device(), 1, (VkWriteDescriptorSet[]){{
        .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
        .dstSet = plain_descriptor_set(),
        .dstBinding = 1,
        .descriptorCount = 1,
        .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
        .pBufferInfo = (VkDescriptorBufferInfo[]){{.buffer = shader_buffer, .offset = 256,
            .range = UINT64_MAX}},
    }}, 0, NULL);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v2(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v4());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_uniform_buffer_past_range(void) {
    update_descriptor_sets();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v2(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
            .offset = 64,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof vertex_uniform_code,
        .pCode = vertex_uniform_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
            .offset = 64,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof fragment_uniform_color_code,
        .pCode = fragment_uniform_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline(vertex_shader, fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_uniform_buffer_past_buffer(void) {
    VkBuffer shader_buffer = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 264,
        .usage = VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT,
    }, NULL, &shader_buffer));
    veBackBuffer(ve_device(), shader_buffer, 0);
    vkUpdateDescriptorSets(ve_device(), 1, (VkWriteDescriptorSet[]){{
        .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
        .dstSet = plain_descriptor_set(),
        .dstBinding = 1,
        .descriptorCount = 1,
        .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
        .pBufferInfo = (VkDescriptorBufferInfo[]){{.buffer = shader_buffer, .offset = 256,
            .range = UINT64_MAX}},
    }}, 0, NULL);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v2(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v4());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_uniform_buffer_dynamic(void) {
    VkDescriptorPool descriptor_pool = VK_NULL_HANDLE;
    VE_OK(vkCreateDescriptorPool(ve_device(), &(VkDescriptorPoolCreateInfo){
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO,
        .maxSets = 4,
        .poolSizeCount = 1,
        .pPoolSizes = (VkDescriptorPoolSize[]){{.type = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC,
            .descriptorCount = 8}},
    }, NULL, &descriptor_pool));
    VkDescriptorSetLayout set_layout = VK_NULL_HANDLE;
    VE_OK(vkCreateDescriptorSetLayout(ve_device(), &(VkDescriptorSetLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
        .bindingCount = 1,
        .pBindings = (VkDescriptorSetLayoutBinding[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC,
            .descriptorCount = 1,
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
        }},
    }, NULL, &set_layout));
    VkDescriptorSet descriptor_set = make_descriptor_set(descriptor_pool, set_layout);
    vkUpdateDescriptorSets(ve_device(), 1, (VkWriteDescriptorSet[]){{
        .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
        .dstSet = descriptor_set,
        .dstBinding = 1,
        .descriptorCount = 1,
        .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC,
        .pBufferInfo = (VkDescriptorBufferInfo[]){{.buffer = plain_shader_buffer(), .offset = 256,
            .range = 64}},
    }}, 0, NULL);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkPipelineLayout pipeline_layout = make_pipeline_layout(set_layout);
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline_layout, 0, 1,
        (VkDescriptorSet[]){descriptor_set}, 1, (uint32_t[]){512});
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof vertex_uniform_code,
        .pCode = vertex_uniform_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof fragment_uniform_color_code,
        .pCode = fragment_uniform_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_storage_buffer(void) {
    update_descriptor_sets_v2();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v4(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v2()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v6());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_storage_buffer_end_of_range(void) {
    update_descriptor_sets_v2();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v4(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v2()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER,
            .offset = 60,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof vertex_storage_code,
        .pCode = vertex_storage_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER,
            .offset = 60,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof fragment_storage_color_code,
        .pCode = fragment_storage_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v3(vertex_shader, fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_storage_buffer_end_of_buffer(void) {
    VkBuffer shader_buffer = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 268,
        .usage = VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT,
    }, NULL, &shader_buffer));
    veBackBuffer(ve_device(), shader_buffer, 0);
    vkUpdateDescriptorSets(ve_device(), 1, (VkWriteDescriptorSet[]){{
        .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
        .dstSet = plain_descriptor_set_v2(),
        .dstBinding = 1,
        .descriptorCount = 1,
        .descriptorType = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER,
        .pBufferInfo = (VkDescriptorBufferInfo[]){{.buffer = shader_buffer, .offset = 256,
            .range = UINT64_MAX}},
    }}, 0, NULL);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v4(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v2()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v6());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_storage_buffer_beyond_range(void) {
    update_descriptor_sets_v2();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v4(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v2()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER,
            .offset = 64,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof vertex_storage_code,
        .pCode = vertex_storage_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER,
            .offset = 64,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof fragment_storage_color_code,
        .pCode = fragment_storage_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v3(vertex_shader, fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_storage_buffer_beyond_buffer(void) {
    VkBuffer shader_buffer = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 264,
        .usage = VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT,
    }, NULL, &shader_buffer));
    veBackBuffer(ve_device(), shader_buffer, 0);
    vkUpdateDescriptorSets(ve_device(), 1, (VkWriteDescriptorSet[]){{
        .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
        .dstSet = plain_descriptor_set_v2(),
        .dstBinding = 1,
        .descriptorCount = 1,
        .descriptorType = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER,
        .pBufferInfo = (VkDescriptorBufferInfo[]){{.buffer = shader_buffer, .offset = 256,
            .range = UINT64_MAX}},
    }}, 0, NULL);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v4(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v2()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v6());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_storage_buffer_dynamic_offset(void) {
    VkDescriptorPool descriptor_pool = VK_NULL_HANDLE;
    VE_OK(vkCreateDescriptorPool(ve_device(), &(VkDescriptorPoolCreateInfo){
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO,
        .maxSets = 4,
        .poolSizeCount = 1,
        .pPoolSizes = (VkDescriptorPoolSize[]){{.type = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC,
            .descriptorCount = 8}},
    }, NULL, &descriptor_pool));
    VkDescriptorSetLayout set_layout = VK_NULL_HANDLE;
    VE_OK(vkCreateDescriptorSetLayout(ve_device(), &(VkDescriptorSetLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
        .bindingCount = 1,
        .pBindings = (VkDescriptorSetLayoutBinding[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC,
            .descriptorCount = 1,
            .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT |
                VK_SHADER_STAGE_COMPUTE_BIT,
        }},
    }, NULL, &set_layout));
    VkDescriptorSet descriptor_set = make_descriptor_set(descriptor_pool, set_layout);
    vkUpdateDescriptorSets(ve_device(), 1, (VkWriteDescriptorSet[]){{
        .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
        .dstSet = descriptor_set,
        .dstBinding = 1,
        .descriptorCount = 1,
        .descriptorType = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC,
        .pBufferInfo = (VkDescriptorBufferInfo[]){{.buffer = plain_shader_buffer(), .offset = 256,
            .range = 64}},
    }}, 0, NULL);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkPipelineLayout pipeline_layout = make_pipeline_layout_v2(set_layout);
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline_layout, 0, 1,
        (VkDescriptorSet[]){descriptor_set}, 1, (uint32_t[]){512});
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof vertex_storage_code,
        .pCode = vertex_storage_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof fragment_storage_color_code,
        .pCode = fragment_storage_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_unused_descriptor(void) {
    update_descriptor_sets_v3();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v5(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v3()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v7());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndexed-None-02699 */
static const char rule_14[] =
    "!api(VK_EXT_descriptor_buffer) -> (all i in "
    "0..created(bound_layout(bind_point(this))).setLayoutCount: all j in "
    "0..created(created(bound_layout(bind_point(this))).pSetLayouts[i]).bindingCount: "
    "(any k in 0..stage_count(bound(bind_point(this))): "
    "uses_binding(shader(bound(bind_point(this)), k), i, "
    "created(created(bound_layout(bind_point(this))).pSetLayouts[i]).pBindings[j].binding)) "
    "&& bound_for_pipeline(bind_point(this), i) -> (all k in "
    "0..created(created(bound_layout(bind_point(this))).pSetLayouts[i]).pBindings[j].descriptorCount: "
    "populated(bound_set(bind_point(this), i), "
    "created(created(bound_layout(bind_point(this))).pSetLayouts[i]).pBindings[j].binding, "
    "k) || partially_bound(created(bound_layout(bind_point(this))).pSetLayouts[i], "
    "j) && !dynamically_used(i, "
    "created(created(bound_layout(bind_point(this))).pSetLayouts[i]).pBindings[j].binding, "
    "k)))";

static void invalid_unused_descriptor_not_populated(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v5(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v3()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v7());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-None-08114 */
static const char rule_15[] =
    "api(VK_EXT_descriptor_buffer) -> (all i in "
    "0..created(bound_layout(bind_point(this))).setLayoutCount: all j in "
    "0..created(created(bound_layout(bind_point(this))).pSetLayouts[i]).bindingCount: "
    "(any k in 0..stage_count(bound(bind_point(this))): "
    "uses_binding(shader(bound(bind_point(this)), k), i, "
    "created(created(bound_layout(bind_point(this))).pSetLayouts[i]).pBindings[j].binding)) "
    "&& pipeline_flags(bound(bind_point(this))) & "
    "VK_PIPELINE_CREATE_DESCRIPTOR_BUFFER_BIT_EXT == 0 && "
    "bound_for_pipeline(bind_point(this), i) -> (all k in "
    "0..created(created(bound_layout(bind_point(this))).pSetLayouts[i]).pBindings[j].descriptorCount: "
    "populated(bound_set(bind_point(this), i), "
    "created(created(bound_layout(bind_point(this))).pSetLayouts[i]).pBindings[j].binding, "
    "k) || partially_bound(created(bound_layout(bind_point(this))).pSetLayouts[i], "
    "j) && !dynamically_used(i, "
    "created(created(bound_layout(bind_point(this))).pSetLayouts[i]).pBindings[j].binding, "
    "k)))";

static void valid_unused_descriptor_populated(void) {
    update_descriptor_sets_v3();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v6(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v3()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v8());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_unused_descriptor_not_populated_27fb(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v6(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v3()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v8());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void valid_sets(void) {
    begin_command_buffer();
    update_descriptor_sets();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v2(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v4());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndexed-None-02697 */
static const char rule_16[] =
    "all i in 0..stage_count(bound(bind_point(this))): all j in "
    "0..shader(bound(bind_point(this)), i).resourceCount: "
    "set_is_bound(bind_point(this), shader(bound(bind_point(this)), "
    "i).pResources[j].set) && set_compatible(layout_at_set(bind_point(this), "
    "shader(bound(bind_point(this)), i).pResources[j].set), "
    "layout_of(bound(bind_point(this))), shader(bound(bind_point(this)), "
    "i).pResources[j].set)";

static void invalid_sets_not_set_compatible(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_odd_layout(),
        0, 1, (VkDescriptorSet[]){plain_odd_set()}, 0, NULL);
    update_descriptor_sets();
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v4());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void invalid_sets_read_set_past_maximum(void) {
    begin_command_buffer();
    update_descriptor_sets();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v2(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set()}, 0, NULL);
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_odd_layout(),
        1, 1, (VkDescriptorSet[]){plain_odd_set()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v4());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void valid_sets_read_set_at_maximum_last(void) {
    begin_command_buffer();
    update_descriptor_sets();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v2(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set()}, 0, NULL);
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_longer_layout(), 1, 1, (VkDescriptorSet[]){plain_odd_set()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v4());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_sets_read_set_past_maximum_last(void) {
    begin_command_buffer();
    update_descriptor_sets();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxPerStageDescriptorUpdateAfterBindUniformBuffers) >= 2,
        "!VK_API_VERSION_1_2 || maxPerStageDescriptorUpdateAfterBindUniformBuffers >= 2");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxDescriptorSetUpdateAfterBindUniformBuffers) >= 2,
        "!VK_API_VERSION_1_2 || maxDescriptorSetUpdateAfterBindUniformBuffers >= 2");
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .setLayoutCount = 2,
        .pSetLayouts = (VkDescriptorSetLayout[]){plain_set_layout(), plain_set_layout()},
    }, NULL, &pipeline_layout));
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline_layout, 1, 1,
        (VkDescriptorSet[]){plain_descriptor_set()}, 0, NULL);
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_longer_layout(), 1, 1, (VkDescriptorSet[]){plain_odd_set()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .set = 1,
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof vertex_uniform_code,
        .pCode = vertex_uniform_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .set = 1,
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof fragment_uniform_color_code,
        .pCode = fragment_uniform_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void valid_sets_compatible_layout(void) {
    begin_command_buffer();
    update_descriptor_sets();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_twin_layout(),
        0, 1, (VkDescriptorSet[]){plain_descriptor_set()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v4());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sets_lower_set_unbound(void) {
    begin_command_buffer();
    update_descriptor_sets();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxPerStageDescriptorUpdateAfterBindUniformBuffers) >= 2,
        "!VK_API_VERSION_1_2 || maxPerStageDescriptorUpdateAfterBindUniformBuffers >= 2");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxDescriptorSetUpdateAfterBindUniformBuffers) >= 2,
        "!VK_API_VERSION_1_2 || maxDescriptorSetUpdateAfterBindUniformBuffers >= 2");
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .setLayoutCount = 2,
        .pSetLayouts = (VkDescriptorSetLayout[]){plain_set_layout(), plain_set_layout()},
    }, NULL, &pipeline_layout));
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline_layout, 1, 1,
        (VkDescriptorSet[]){plain_descriptor_set()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .set = 1,
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof vertex_uniform_code,
        .pCode = vertex_uniform_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .set = 1,
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof fragment_uniform_color_code,
        .pCode = fragment_uniform_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sets_lower_set_disturbed(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_odd_layout(),
        0, 1, (VkDescriptorSet[]){plain_odd_set()}, 0, NULL);
    update_descriptor_sets();
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxPerStageDescriptorUpdateAfterBindUniformBuffers) >= 2,
        "!VK_API_VERSION_1_2 || maxPerStageDescriptorUpdateAfterBindUniformBuffers >= 2");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) || VE_PROPERTY(uint32_t,
            maxDescriptorSetUpdateAfterBindUniformBuffers) >= 2,
        "!VK_API_VERSION_1_2 || maxDescriptorSetUpdateAfterBindUniformBuffers >= 2");
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .setLayoutCount = 2,
        .pSetLayouts = (VkDescriptorSetLayout[]){plain_set_layout(), plain_set_layout()},
    }, NULL, &pipeline_layout));
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline_layout, 1, 1,
        (VkDescriptorSet[]){plain_descriptor_set()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .set = 1,
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof vertex_uniform_code,
        .pCode = vertex_uniform_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .set = 1,
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof fragment_uniform_color_code,
        .pCode = fragment_uniform_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sets_last_set(void) {
    begin_command_buffer();
    update_descriptor_sets();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(
        VE_HAS_VERSION(1, 2) ||
            ((0 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? (!(0 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? 0 : ((0 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? ((0 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? 1 : 0) : 0)) : 0) + ((1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? (((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1) * (!((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1 && (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 >= 0) ? 0 : (((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1 && (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 >= 0) ? (((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1 && (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 >= 0) ? 1 : 0) : 0))) : 0) <= (VeInt)ve_limits()->maxPerStageDescriptorUniformBuffers,
        "VK_API_VERSION_1_2 || (0 < maxBoundDescriptorSets - 1 + 1 ? (!(0 < maxBoundDescriptorSets - 1 + 1) ? 0 : 0 < maxBoundDescriptorSets - 1 + 1 ? (0 < maxBoundDescriptorSets - 1 + 1 ? 1 : 0) : 0) : 0) + (1 < maxBoundDescriptorSets - 1 + 1 ? (maxBoundDescriptorSets - 1 + 1 - 1) * (!(maxBoundDescriptorSets - 1 + 1 - 1 < maxBoundDescriptorSets - 1 + 1 && maxBoundDescriptorSets - 1 + 1 - 1 >= 0) ? 0 : maxBoundDescriptorSets - 1 + 1 - 1 < maxBoundDescriptorSets - 1 + 1 && maxBoundDescriptorSets - 1 + 1 - 1 >= 0 ? (maxBoundDescriptorSets - 1 + 1 - 1 < maxBoundDescriptorSets - 1 + 1 && maxBoundDescriptorSets - 1 + 1 - 1 >= 0 ? 1 : 0) : 0) : 0) <= maxPerStageDescriptorUniformBuffers");
    VE_REQUIRE(
        VE_HAS_VERSION(1, 2) ||
            ((0 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? (!(0 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? 0 : ((0 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? ((0 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? 1 : 0) : 0)) : 0) + ((1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? (((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1) * (!((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1 && (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 >= 0) ? 0 : (((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1 && (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 >= 0) ? (((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1 && (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 >= 0) ? 1 : 0) : 0))) : 0) <= (VeInt)ve_limits()->maxDescriptorSetUniformBuffers,
        "VK_API_VERSION_1_2 || (0 < maxBoundDescriptorSets - 1 + 1 ? (!(0 < maxBoundDescriptorSets - 1 + 1) ? 0 : 0 < maxBoundDescriptorSets - 1 + 1 ? (0 < maxBoundDescriptorSets - 1 + 1 ? 1 : 0) : 0) : 0) + (1 < maxBoundDescriptorSets - 1 + 1 ? (maxBoundDescriptorSets - 1 + 1 - 1) * (!(maxBoundDescriptorSets - 1 + 1 - 1 < maxBoundDescriptorSets - 1 + 1 && maxBoundDescriptorSets - 1 + 1 - 1 >= 0) ? 0 : maxBoundDescriptorSets - 1 + 1 - 1 < maxBoundDescriptorSets - 1 + 1 && maxBoundDescriptorSets - 1 + 1 - 1 >= 0 ? (maxBoundDescriptorSets - 1 + 1 - 1 < maxBoundDescriptorSets - 1 + 1 && maxBoundDescriptorSets - 1 + 1 - 1 >= 0 ? 1 : 0) : 0) : 0) <= maxDescriptorSetUniformBuffers");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) ||
            ((0 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? (!(0 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? 0 : ((0 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? ((0 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? 1 : 0) : 0)) : 0) + ((1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? (((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1) * (!((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1 && (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 >= 0) ? 0 : (((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1 && (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 >= 0) ? (((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1 && (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 >= 0) ? 1 : 0) : 0))) : 0) <= (VeInt)ve_limits()->maxPerStageDescriptorUniformBuffers,
        "!VK_API_VERSION_1_2 || (0 < maxBoundDescriptorSets - 1 + 1 ? (!(0 < maxBoundDescriptorSets - 1 + 1) ? 0 : 0 < maxBoundDescriptorSets - 1 + 1 ? (0 < maxBoundDescriptorSets - 1 + 1 ? 1 : 0) : 0) : 0) + (1 < maxBoundDescriptorSets - 1 + 1 ? (maxBoundDescriptorSets - 1 + 1 - 1) * (!(maxBoundDescriptorSets - 1 + 1 - 1 < maxBoundDescriptorSets - 1 + 1 && maxBoundDescriptorSets - 1 + 1 - 1 >= 0) ? 0 : maxBoundDescriptorSets - 1 + 1 - 1 < maxBoundDescriptorSets - 1 + 1 && maxBoundDescriptorSets - 1 + 1 - 1 >= 0 ? (maxBoundDescriptorSets - 1 + 1 - 1 < maxBoundDescriptorSets - 1 + 1 && maxBoundDescriptorSets - 1 + 1 - 1 >= 0 ? 1 : 0) : 0) : 0) <= maxPerStageDescriptorUniformBuffers");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) ||
            ((0 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? (!(0 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? 0 : ((0 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? ((0 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? 1 : 0) : 0)) : 0) + ((1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? (((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1) * (!((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1 && (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 >= 0) ? 0 : (((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1 && (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 >= 0) ? (((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1 && (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 >= 0) ? 1 : 0) : 0))) : 0) <= (VeInt)VE_PROPERTY(uint32_t, maxPerStageDescriptorUpdateAfterBindUniformBuffers),
        "!VK_API_VERSION_1_2 || (0 < maxBoundDescriptorSets - 1 + 1 ? (!(0 < maxBoundDescriptorSets - 1 + 1) ? 0 : 0 < maxBoundDescriptorSets - 1 + 1 ? (0 < maxBoundDescriptorSets - 1 + 1 ? 1 : 0) : 0) : 0) + (1 < maxBoundDescriptorSets - 1 + 1 ? (maxBoundDescriptorSets - 1 + 1 - 1) * (!(maxBoundDescriptorSets - 1 + 1 - 1 < maxBoundDescriptorSets - 1 + 1 && maxBoundDescriptorSets - 1 + 1 - 1 >= 0) ? 0 : maxBoundDescriptorSets - 1 + 1 - 1 < maxBoundDescriptorSets - 1 + 1 && maxBoundDescriptorSets - 1 + 1 - 1 >= 0 ? (maxBoundDescriptorSets - 1 + 1 - 1 < maxBoundDescriptorSets - 1 + 1 && maxBoundDescriptorSets - 1 + 1 - 1 >= 0 ? 1 : 0) : 0) : 0) <= maxPerStageDescriptorUpdateAfterBindUniformBuffers");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) ||
            ((0 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? (!(0 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? 0 : ((0 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? ((0 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? 1 : 0) : 0)) : 0) + ((1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? (((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1) * (!((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1 && (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 >= 0) ? 0 : (((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1 && (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 >= 0) ? (((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1 && (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 >= 0) ? 1 : 0) : 0))) : 0) <= (VeInt)ve_limits()->maxDescriptorSetUniformBuffers,
        "!VK_API_VERSION_1_2 || (0 < maxBoundDescriptorSets - 1 + 1 ? (!(0 < maxBoundDescriptorSets - 1 + 1) ? 0 : 0 < maxBoundDescriptorSets - 1 + 1 ? (0 < maxBoundDescriptorSets - 1 + 1 ? 1 : 0) : 0) : 0) + (1 < maxBoundDescriptorSets - 1 + 1 ? (maxBoundDescriptorSets - 1 + 1 - 1) * (!(maxBoundDescriptorSets - 1 + 1 - 1 < maxBoundDescriptorSets - 1 + 1 && maxBoundDescriptorSets - 1 + 1 - 1 >= 0) ? 0 : maxBoundDescriptorSets - 1 + 1 - 1 < maxBoundDescriptorSets - 1 + 1 && maxBoundDescriptorSets - 1 + 1 - 1 >= 0 ? (maxBoundDescriptorSets - 1 + 1 - 1 < maxBoundDescriptorSets - 1 + 1 && maxBoundDescriptorSets - 1 + 1 - 1 >= 0 ? 1 : 0) : 0) : 0) <= maxDescriptorSetUniformBuffers");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 2) ||
            ((0 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? (!(0 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? 0 : ((0 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? ((0 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? 1 : 0) : 0)) : 0) + ((1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? (((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1) * (!((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1 && (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 >= 0) ? 0 : (((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1 && (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 >= 0) ? (((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1 && (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 >= 0) ? 1 : 0) : 0))) : 0) <= (VeInt)VE_PROPERTY(uint32_t, maxDescriptorSetUpdateAfterBindUniformBuffers),
        "!VK_API_VERSION_1_2 || (0 < maxBoundDescriptorSets - 1 + 1 ? (!(0 < maxBoundDescriptorSets - 1 + 1) ? 0 : 0 < maxBoundDescriptorSets - 1 + 1 ? (0 < maxBoundDescriptorSets - 1 + 1 ? 1 : 0) : 0) : 0) + (1 < maxBoundDescriptorSets - 1 + 1 ? (maxBoundDescriptorSets - 1 + 1 - 1) * (!(maxBoundDescriptorSets - 1 + 1 - 1 < maxBoundDescriptorSets - 1 + 1 && maxBoundDescriptorSets - 1 + 1 - 1 >= 0) ? 0 : maxBoundDescriptorSets - 1 + 1 - 1 < maxBoundDescriptorSets - 1 + 1 && maxBoundDescriptorSets - 1 + 1 - 1 >= 0 ? (maxBoundDescriptorSets - 1 + 1 - 1 < maxBoundDescriptorSets - 1 + 1 && maxBoundDescriptorSets - 1 + 1 - 1 >= 0 ? 1 : 0) : 0) : 0) <= maxDescriptorSetUpdateAfterBindUniformBuffers");
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .setLayoutCount = (uint32_t)(((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1),
        .pSetLayouts = ve_array(((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1,
            sizeof(VkDescriptorSetLayout), (VkDescriptorSetLayout[]){plain_set_layout()}, 1),
    }, NULL, &pipeline_layout));
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline_layout,
        (uint32_t)((VeInt)ve_limits()->maxBoundDescriptorSets - 1), 1,
        (VkDescriptorSet[]){plain_descriptor_set()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .set = (uint32_t)((VeInt)ve_limits()->maxBoundDescriptorSets - 1),
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof vertex_uniform_code,
        .pCode = vertex_uniform_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .set = (uint32_t)((VeInt)ve_limits()->maxBoundDescriptorSets - 1),
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof fragment_uniform_color_code,
        .pCode = fragment_uniform_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v2(vertex_shader, fragment_shader, pipeline_layout);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        (VeInt)ve_limits()->maxBoundDescriptorSets - 1 < (((VeInt)ve_limits()->maxBoundDescriptorSets - 1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) : 2),
        "maxBoundDescriptorSets - 1 < (maxBoundDescriptorSets - 1 < maxBoundDescriptorSets - 1 + 1 ? maxBoundDescriptorSets - 1 + 1 : 2)");
    VE_REQUIRE(
        !((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 < (((VeInt)ve_limits()->maxBoundDescriptorSets - 1 <= (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 && (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) : 2)) || (((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1) - (((VeInt)ve_limits()->maxBoundDescriptorSets - 1 <= (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 && (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) : 1) < 1 && ((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1) - (((VeInt)ve_limits()->maxBoundDescriptorSets - 1 <= (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 && (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) : 1) >= 0),
        "!(maxBoundDescriptorSets - 1 + 1 - 1 < (maxBoundDescriptorSets - 1 <= maxBoundDescriptorSets - 1 + 1 - 1 && maxBoundDescriptorSets - 1 + 1 - 1 < maxBoundDescriptorSets - 1 + 1 ? maxBoundDescriptorSets - 1 + 1 : 2)) || maxBoundDescriptorSets - 1 + 1 - 1 - (maxBoundDescriptorSets - 1 <= maxBoundDescriptorSets - 1 + 1 - 1 && maxBoundDescriptorSets - 1 + 1 - 1 < maxBoundDescriptorSets - 1 + 1 ? maxBoundDescriptorSets - 1 : 1) < 1 && maxBoundDescriptorSets - 1 + 1 - 1 - (maxBoundDescriptorSets - 1 <= maxBoundDescriptorSets - 1 + 1 - 1 && maxBoundDescriptorSets - 1 + 1 - 1 < maxBoundDescriptorSets - 1 + 1 ? maxBoundDescriptorSets - 1 : 1) >= 0");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_needs_core(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v9());
    vkCmdSetLineWidth(command_buffer, 1.0f);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_needs_core_core_state_is_DEPTH_BIAS(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_DEPTH_BIAS},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdSetDepthBias(command_buffer, 0.0f, 0.0f, 0.0f);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_needs_core_core_state_is_BLEND_CONSTANTS(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_BLEND_CONSTANTS},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdSetBlendConstants(command_buffer, (float[]){0.0f, 0.0f, 0.0f, 0.0f});
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_needs_core_core_state_is_DEPTH_BOUNDS(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_DEPTH_BOUNDS},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdSetDepthBounds(command_buffer, 0.0f, 1.0f);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_needs_core_core_state_is_STENCIL_COMPARE_MASK(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_STENCIL_COMPARE_MASK},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdSetStencilCompareMask(command_buffer, VK_STENCIL_FACE_FRONT_AND_BACK, 0);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_needs_core_core_state_is_STENCIL_WRITE_MASK(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_STENCIL_WRITE_MASK},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdSetStencilWriteMask(command_buffer, VK_STENCIL_FACE_FRONT_AND_BACK, 0);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_needs_core_core_state_is_STENCIL_REFERENCE(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_STENCIL_REFERENCE},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdSetStencilReference(command_buffer, VK_STENCIL_FACE_FRONT_AND_BACK, 0);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_needs_extended(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v10());
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdSetPrimitiveTopology(command_buffer, VK_PRIMITIVE_TOPOLOGY_POINT_LIST);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndexed-primitiveTopology-03420 */
static const char rule_17[] =
    "(api(VK_VERSION_1_3) || api(VK_EXT_extended_dynamic_state)) && "
    "!api(VK_EXT_extended_dynamic_state3) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_PRIMITIVE_TOPOLOGY) -> called(vkCmdSetPrimitiveTopology) && "
    "(graphics_info(bound(bind_point(this))).pInputAssemblyState != NULL -> "
    "topology_class(last(vkCmdSetPrimitiveTopology).primitiveTopology) == "
    "topology_class(graphics_info(bound(bind_point(this))).pInputAssemblyState.topology))";

static void invalid_needs_extended_without_vkCmdSetPrimitiveTopology_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v10());
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-None-04876 */
static const char rule_18[] =
    "api(VK_VERSION_1_3) || api(VK_EXT_extended_dynamic_state2) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE) -> "
    "called(vkCmdSetRasterizerDiscardEnable)";

static void valid_needs_extended_with_vkCmdSetRasterizerDiscardEnable_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdSetRasterizerDiscardEnable(command_buffer, VK_FALSE);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_needs_extended_dynamic_for_vkCmdSetRasterizerDiscardEnable(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-None-04877 */
static const char rule_19[] =
    "api(VK_VERSION_1_3) || api(VK_EXT_extended_dynamic_state2) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_DEPTH_BIAS_ENABLE) -> called(vkCmdSetDepthBiasEnable)";

static void valid_needs_extended_with_vkCmdSetDepthBiasEnable_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_DEPTH_BIAS_ENABLE},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdSetDepthBiasEnable(command_buffer, VK_FALSE);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_needs_extended_dynamic_for_vkCmdSetDepthBiasEnable(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_DEPTH_BIAS_ENABLE},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-None-04879 */
static const char rule_20[] =
    "api(VK_VERSION_1_3) || api(VK_EXT_extended_dynamic_state2) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_PRIMITIVE_RESTART_ENABLE) -> "
    "called(vkCmdSetPrimitiveRestartEnable)";

static void valid_needs_extended_with_vkCmdSetPrimitiveRestartEnable_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_PRIMITIVE_RESTART_ENABLE},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdSetPrimitiveRestartEnable(command_buffer, VK_FALSE);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_needs_extended_dynamic_for_vkCmdSetPrimitiveRestartEnable(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_PRIMITIVE_RESTART_ENABLE},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-dynamicPrimitiveTopologyUnrestricted-07500 */
static const char rule_21[] =
    "(api(VK_VERSION_1_3) || api(VK_EXT_extended_dynamic_state)) && "
    "api(VK_EXT_extended_dynamic_state3) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_PRIMITIVE_TOPOLOGY) && "
    "limit(dynamicPrimitiveTopologyUnrestricted) == VK_FALSE && "
    "graphics_info(bound(bind_point(this))).pInputAssemblyState != NULL -> "
    "topology_class(last(vkCmdSetPrimitiveTopology).primitiveTopology) == "
    "topology_class(graphics_info(bound(bind_point(this))).pInputAssemblyState.topology)";

static void valid_needs_extended_vkCmdSetPrimitiveTopology_primitiveTopology_is_vkCmdBindPipeline_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v10());
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdSetPrimitiveTopology(command_buffer, VK_PRIMITIVE_TOPOLOGY_POINT_LIST);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !(!VE_HAS_VERSION(1, 3) || !((VeInt)VE_PROPERTY(VkBool32,
            dynamicPrimitiveTopologyUnrestricted) == 0)),
        "!(!VK_API_VERSION_1_3 || !(dynamicPrimitiveTopologyUnrestricted == 0))");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_needs_extended_vkCmdSetPrimitiveTopology_primitiveTopology_not_vkCmdBindPipeline_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v10());
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdSetPrimitiveTopology(command_buffer, VK_PRIMITIVE_TOPOLOGY_LINE_LIST);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !(!VE_HAS_VERSION(1, 3) || !((VeInt)VE_PROPERTY(VkBool32,
            dynamicPrimitiveTopologyUnrestricted) == 0)),
        "!(!VK_API_VERSION_1_3 || !(dynamicPrimitiveTopologyUnrestricted == 0))");
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void valid_needs_extended_extended_state_is_CULL_MODE(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_CULL_MODE},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdSetCullMode(command_buffer, 0);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_needs_extended_extended_state_is_FRONT_FACE(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_FRONT_FACE},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdSetFrontFace(command_buffer, VK_FRONT_FACE_COUNTER_CLOCKWISE);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_needs_extended_extended_state_is_DEPTH_TEST_ENABLE(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_DEPTH_TEST_ENABLE},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdSetDepthTestEnable(command_buffer, VK_FALSE);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_needs_extended_extended_state_is_DEPTH_WRITE_ENABLE(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_DEPTH_WRITE_ENABLE},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdSetDepthWriteEnable(command_buffer, VK_FALSE);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_needs_extended_extended_state_is_DEPTH_COMPARE_OP(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_DEPTH_COMPARE_OP},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdSetDepthCompareOp(command_buffer, VK_COMPARE_OP_NEVER);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_needs_extended_extended_state_is_DEPTH_BOUNDS_TEST_ENABLE(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_DEPTH_BOUNDS_TEST_ENABLE},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdSetDepthBoundsTestEnable(command_buffer, VK_FALSE);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_needs_extended_extended_state_is_STENCIL_TEST_ENABLE(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdSetStencilTestEnable(command_buffer, VK_FALSE);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_needs_extended_extended_state_is_STENCIL_OP(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_STENCIL_OP},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdSetStencilOp(command_buffer, VK_STENCIL_FACE_FRONT_AND_BACK, VK_STENCIL_OP_KEEP,
        VK_STENCIL_OP_KEEP, VK_STENCIL_OP_KEEP, VK_COMPARE_OP_NEVER);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_needs_extension(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v11());
    vkCmdSetDepthBias(command_buffer, 0.0f, 0.0f, 0.0f);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndexed-None-04875 */
static const char rule_22[] =
    "api(VK_EXT_extended_dynamic_state2) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_PATCH_CONTROL_POINTS_EXT) -> "
    "called(vkCmdSetPatchControlPointsEXT)";

static void valid_needs_extension_with_vkCmdSetPatchControlPointsEXT_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_PATCH_CONTROL_POINTS_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_REQUIRE(ve_limits()->maxTessellationPatchSize >= 1, "maxTessellationPatchSize >= 1");
    VE_PROC(vkCmdSetPatchControlPointsEXT)(command_buffer, 1);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_needs_extension_dynamic_for_vkCmdSetPatchControlPointsEXT(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_PATCH_CONTROL_POINTS_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-logicOp-04878 */
static const char rule_23[] =
    "(api(VK_VERSION_1_3) || api(VK_EXT_extended_dynamic_state2)) && "
    "api(VK_EXT_extended_dynamic_state2) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), VK_DYNAMIC_STATE_LOGIC_OP_EXT) "
    "-> called(vkCmdSetLogicOpEXT) && known(last(vkCmdSetLogicOpEXT).logicOp)";

static void valid_needs_extension_with_vkCmdSetLogicOpEXT_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_LOGIC_OP_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_PROC(vkCmdSetLogicOpEXT)(command_buffer, VK_LOGIC_OP_CLEAR);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_needs_extension_dynamic_for_vkCmdSetLogicOpEXT_logicOp(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_LOGIC_OP_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-None-04914 */
static const char rule_24[] =
    "api(VK_EXT_vertex_input_dynamic_state) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_VERTEX_INPUT_EXT) -> called(vkCmdSetVertexInputEXT)";

static void valid_needs_extension_with_vkCmdSetVertexInputEXT_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_VERTEX_INPUT_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_PROC(vkCmdSetVertexInputEXT)(command_buffer, 0, NULL, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_needs_extension_dynamic_for_vkCmdSetVertexInputEXT(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_VERTEX_INPUT_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-samples-07472 */
static const char rule_25[] =
    "api(VK_EXT_extended_dynamic_state3) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_SAMPLE_MASK_EXT) && "
    "!dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_RASTERIZATION_SAMPLES_EXT) && "
    "graphics_info(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)).pMultisampleState != NULL "
    "-> last(vkCmdSetSampleMaskEXT).samples >= "
    "graphics_info(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)).pMultisampleState.rasterizationSamples";

static void valid_needs_extension_without_vkCmdBindPipeline(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_SAMPLE_MASK_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_PROC(vkCmdSetSampleMaskEXT)(command_buffer, VK_SAMPLE_COUNT_1_BIT, (VkSampleMask[]){1});
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndexed-rasterizationSamples-07474 */
static const char rule_26[] =
    "api(VK_EXT_extended_dynamic_state3) && "
    "!api(VK_EXT_multisampled_render_to_single_sampled) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_RASTERIZATION_SAMPLES_EXT) && "
    "!enabled(VK_AMD_mixed_attachment_samples) && "
    "!enabled(VK_NV_framebuffer_mixed_samples) -> "
    "targets_have_samples(commandBuffer, "
    "last(vkCmdSetRasterizationSamplesEXT).rasterizationSamples)";

static void valid_needs_extension_targets_have_samples_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_RASTERIZATION_SAMPLES_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_PROC(vkCmdSetRasterizationSamplesEXT)(command_buffer, VK_SAMPLE_COUNT_1_BIT);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_needs_extension_dynamic_for_vkCmdBeginRenderPass(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_RASTERIZATION_SAMPLES_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-firstAttachment-07476 */
static const char rule_27[] =
    "api(VK_EXT_extended_dynamic_state3) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_COLOR_BLEND_ENABLE_EXT) -> called(vkCmdSetColorBlendEnableEXT) "
    "&& (all i in 0..color_places(commandBuffer): color_active(commandBuffer, i) -> "
    "(any j in 0..count(calls(vkCmdSetColorBlendEnableEXT)): "
    "reaches(calls(vkCmdSetColorBlendEnableEXT)[j].firstAttachment, "
    "calls(vkCmdSetColorBlendEnableEXT)[j].attachmentCount, i)))";

static void invalid_needs_extension_vkCmdSetColorBlendEnableEXT_firstAttachment_past_maximum_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_COLOR_BLEND_ENABLE_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_PROC(vkCmdSetColorBlendEnableEXT)(command_buffer, 1, 1, (VkBool32[]){VK_FALSE});
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void valid_needs_extension_not_dynamic_for_vkCmdSetColorBlendEnableEXT_firstAttachment(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v11());
    vkCmdSetDepthBias(command_buffer, 0.0f, 0.0f, 0.0f);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndexed-firstAttachment-07477 */
static const char rule_28[] =
    "api(VK_EXT_extended_dynamic_state3) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_COLOR_BLEND_EQUATION_EXT) -> "
    "called(vkCmdSetColorBlendEquationEXT) && (all i in "
    "0..color_places(commandBuffer): color_active(commandBuffer, i) && "
    "blend_enable(i) == VK_TRUE -> (any j in "
    "0..count(calls(vkCmdSetColorBlendEquationEXT)): "
    "reaches(calls(vkCmdSetColorBlendEquationEXT)[j].firstAttachment, "
    "calls(vkCmdSetColorBlendEquationEXT)[j].attachmentCount, i)))";

static void valid_needs_extension_with_vkCmdSetColorBlendEquationEXT_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_COLOR_BLEND_EQUATION_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    set_color_blend_equation_ext();
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_needs_extension_dynamic_for_vkCmdSetColorBlendEquationEXT_firstAttachment(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_COLOR_BLEND_EQUATION_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-firstAttachment-07478 */
static const char rule_29[] =
    "api(VK_EXT_extended_dynamic_state3) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_COLOR_WRITE_MASK_EXT) -> called(vkCmdSetColorWriteMaskEXT) && "
    "(all i in 0..color_places(commandBuffer): color_active(commandBuffer, i) -> "
    "(any j in 0..count(calls(vkCmdSetColorWriteMaskEXT)): "
    "reaches(calls(vkCmdSetColorWriteMaskEXT)[j].firstAttachment, "
    "calls(vkCmdSetColorWriteMaskEXT)[j].attachmentCount, i)))";

static void valid_needs_extension_with_vkCmdSetColorWriteMaskEXT_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_COLOR_WRITE_MASK_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_PROC(vkCmdSetColorWriteMaskEXT)(command_buffer, 0, 1, (VkColorComponentFlags[]){0});
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_needs_extension_vkCmdSetColorWriteMaskEXT_firstAttachment_past_maximum_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_COLOR_WRITE_MASK_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_PROC(vkCmdSetColorWriteMaskEXT)(command_buffer, 1, 1, (VkColorComponentFlags[]){0});
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-None-07619 */
static const char rule_30[] =
    "api(VK_EXT_extended_dynamic_state3) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_TESSELLATION_DOMAIN_ORIGIN_EXT) -> "
    "called(vkCmdSetTessellationDomainOriginEXT)";

static void valid_needs_extension_with_vkCmdSetTessellationDomainOriginEXT_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_TESSELLATION_DOMAIN_ORIGIN_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_PROC(vkCmdSetTessellationDomainOriginEXT)(command_buffer,
        VK_TESSELLATION_DOMAIN_ORIGIN_UPPER_LEFT);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_needs_extension_dynamic_for_vkCmdSetTessellationDomainOriginEXT(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_TESSELLATION_DOMAIN_ORIGIN_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-None-07620 */
static const char rule_31[] =
    "api(VK_EXT_extended_dynamic_state3) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_DEPTH_CLAMP_ENABLE_EXT) -> called(vkCmdSetDepthClampEnableEXT)";

static void valid_needs_extension_with_vkCmdSetDepthClampEnableEXT_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_DEPTH_CLAMP_ENABLE_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_PROC(vkCmdSetDepthClampEnableEXT)(command_buffer, VK_FALSE);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_needs_extension_dynamic_for_vkCmdSetDepthClampEnableEXT(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_DEPTH_CLAMP_ENABLE_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-None-07621 */
static const char rule_32[] =
    "api(VK_EXT_extended_dynamic_state3) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_POLYGON_MODE_EXT) -> called(vkCmdSetPolygonModeEXT)";

static void valid_needs_extension_with_vkCmdSetPolygonModeEXT_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_POLYGON_MODE_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_PROC(vkCmdSetPolygonModeEXT)(command_buffer, VK_POLYGON_MODE_FILL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_needs_extension_dynamic_for_vkCmdSetPolygonModeEXT(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_POLYGON_MODE_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-None-07623 */
static const char rule_33[] =
    "api(VK_EXT_extended_dynamic_state3) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_SAMPLE_MASK_EXT) -> called(vkCmdSetSampleMaskEXT)";

static void invalid_needs_extension_dynamic_for_vkCmdSetSampleMaskEXT(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_SAMPLE_MASK_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-None-07624 */
static const char rule_34[] =
    "api(VK_EXT_extended_dynamic_state3) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_ALPHA_TO_COVERAGE_ENABLE_EXT) -> "
    "called(vkCmdSetAlphaToCoverageEnableEXT)";

static void valid_needs_extension_with_vkCmdSetAlphaToCoverageEnableEXT_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_ALPHA_TO_COVERAGE_ENABLE_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_PROC(vkCmdSetAlphaToCoverageEnableEXT)(command_buffer, VK_FALSE);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_needs_extension_dynamic_for_vkCmdSetAlphaToCoverageEnableEXT(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_ALPHA_TO_COVERAGE_ENABLE_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-None-07625 */
static const char rule_35[] =
    "api(VK_EXT_extended_dynamic_state3) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_ALPHA_TO_ONE_ENABLE_EXT) -> "
    "called(vkCmdSetAlphaToOneEnableEXT)";

static void valid_needs_extension_with_vkCmdSetAlphaToOneEnableEXT_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_ALPHA_TO_ONE_ENABLE_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_PROC(vkCmdSetAlphaToOneEnableEXT)(command_buffer, VK_FALSE);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_needs_extension_dynamic_for_vkCmdSetAlphaToOneEnableEXT(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_ALPHA_TO_ONE_ENABLE_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-None-07626 */
static const char rule_36[] =
    "api(VK_EXT_extended_dynamic_state3) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_LOGIC_OP_ENABLE_EXT) -> called(vkCmdSetLogicOpEnableEXT)";

static void valid_needs_extension_with_vkCmdSetLogicOpEnableEXT_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_LOGIC_OP_ENABLE_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_PROC(vkCmdSetLogicOpEnableEXT)(command_buffer, VK_FALSE);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_needs_extension_dynamic_for_vkCmdSetLogicOpEnableEXT(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_LOGIC_OP_ENABLE_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-None-07627 */
static const char rule_37[] =
    "api(VK_EXT_extended_dynamic_state3) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_COLOR_BLEND_ENABLE_EXT) -> called(vkCmdSetColorBlendEnableEXT)";

static void invalid_needs_extension_dynamic_for_vkCmdSetColorBlendEnableEXT(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_COLOR_BLEND_ENABLE_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-None-07629 */
static const char rule_38[] =
    "api(VK_EXT_extended_dynamic_state3) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_COLOR_WRITE_MASK_EXT) -> called(vkCmdSetColorWriteMaskEXT)";

static void invalid_needs_extension_dynamic_for_vkCmdSetColorWriteMaskEXT(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_COLOR_WRITE_MASK_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-None-07633 */
static const char rule_39[] =
    "api(VK_EXT_extended_dynamic_state3) && api(VK_EXT_depth_clip_enable) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_DEPTH_CLIP_ENABLE_EXT) -> called(vkCmdSetDepthClipEnableEXT)";

static void valid_needs_extension_with_vkCmdSetDepthClipEnableEXT_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_DEPTH_CLIP_ENABLE_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_PROC(vkCmdSetDepthClipEnableEXT)(command_buffer, VK_FALSE);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_needs_extension_dynamic_for_vkCmdSetDepthClipEnableEXT(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_DEPTH_CLIP_ENABLE_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-None-07636 */
static const char rule_40[] =
    "api(VK_EXT_extended_dynamic_state3) && api(VK_EXT_provoking_vertex) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_PROVOKING_VERTEX_MODE_EXT) -> "
    "called(vkCmdSetProvokingVertexModeEXT)";

static void valid_needs_extension_with_vkCmdSetProvokingVertexModeEXT_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VE_REQUIRE(!((VeInt)VE_PROPERTY(VkBool32, provokingVertexModePerPipeline) == 0),
        "!(provokingVertexModePerPipeline == 0)");
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_PROVOKING_VERTEX_MODE_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_PROC(vkCmdSetProvokingVertexModeEXT)(command_buffer,
        VK_PROVOKING_VERTEX_MODE_FIRST_VERTEX_EXT);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_needs_extension_dynamic_for_vkCmdSetProvokingVertexModeEXT(void) {
    begin_command_buffer();
    begin_render_pass();
    VE_REQUIRE(!((VeInt)VE_PROPERTY(VkBool32, provokingVertexModePerPipeline) == 0),
        "!(provokingVertexModePerPipeline == 0)");
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_PROVOKING_VERTEX_MODE_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-None-07637 */
static const char rule_41[] =
    "api(VK_EXT_extended_dynamic_state3) && api(VK_EXT_line_rasterization) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_LINE_RASTERIZATION_MODE_EXT) -> "
    "called(vkCmdSetLineRasterizationModeEXT)";

static void valid_needs_extension_with_vkCmdSetLineRasterizationModeEXT_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_LINE_RASTERIZATION_MODE_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_PROC(vkCmdSetLineRasterizationModeEXT)(command_buffer,
        VK_LINE_RASTERIZATION_MODE_DEFAULT_EXT);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_needs_extension_dynamic_for_vkCmdSetLineRasterizationModeEXT(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_LINE_RASTERIZATION_MODE_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-None-07638 */
static const char rule_42[] =
    "api(VK_EXT_extended_dynamic_state3) && api(VK_EXT_line_rasterization) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_LINE_STIPPLE_ENABLE_EXT) -> "
    "called(vkCmdSetLineStippleEnableEXT)";

static void valid_needs_extension_with_vkCmdSetLineStippleEnableEXT_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_LINE_STIPPLE_ENABLE_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_PROC(vkCmdSetLineStippleEnableEXT)(command_buffer, VK_FALSE);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_needs_extension_dynamic_for_vkCmdSetLineStippleEnableEXT(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_LINE_STIPPLE_ENABLE_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-None-07639 */
static const char rule_43[] =
    "api(VK_EXT_extended_dynamic_state3) && api(VK_EXT_depth_clip_control) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_DEPTH_CLIP_NEGATIVE_ONE_TO_ONE_EXT) -> "
    "called(vkCmdSetDepthClipNegativeOneToOneEXT)";

static void valid_needs_extension_with_vkCmdSetDepthClipNegativeOneToOneEXT_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){
                VK_DYNAMIC_STATE_DEPTH_CLIP_NEGATIVE_ONE_TO_ONE_EXT,
            },
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_PROC(vkCmdSetDepthClipNegativeOneToOneEXT)(command_buffer, VK_FALSE);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_needs_extension_dynamic_for_vkCmdSetDepthClipNegativeOneToOneEXT(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){
                VK_DYNAMIC_STATE_DEPTH_CLIP_NEGATIVE_ONE_TO_ONE_EXT,
            },
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-None-07749 */
static const char rule_44[] =
    "(api(VK_VERSION_1_3) || api(VK_KHR_dynamic_rendering)) && "
    "api(VK_EXT_color_write_enable) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_COLOR_WRITE_ENABLE_EXT) -> called(vkCmdSetColorWriteEnableEXT)";

static void valid_needs_extension_with_vkCmdSetColorWriteEnableEXT_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_COLOR_WRITE_ENABLE_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_PROC(vkCmdSetColorWriteEnableEXT)(command_buffer, 1, (VkBool32[]){VK_FALSE});
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_needs_extension_dynamic_for_vkCmdSetColorWriteEnableEXT(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_COLOR_WRITE_ENABLE_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void valid_needs_extension_extension_state_is_COLOR_WRITE_ENABLE_EXT(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 1,
            .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_COLOR_WRITE_ENABLE_EXT},
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_PROC(vkCmdSetColorWriteEnableEXT)(command_buffer, 1, (VkBool32[]){VK_FALSE});
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_counted_state(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v12());
    set_viewport_with_count();
    set_scissor_with_count();
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndexed-viewportCount-03417 */
static const char rule_45[] =
    "api(VK_VERSION_1_3) || api(VK_EXT_extended_dynamic_state) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT) && "
    "!dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT) -> called(vkCmdSetViewportWithCount) && "
    "(graphics_info(bound(bind_point(this))).pViewportState != NULL -> "
    "last(vkCmdSetViewportWithCount).viewportCount == "
    "graphics_info(bound(bind_point(this))).pViewportState.scissorCount)";

static void valid_counted_state_dynamic_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v12());
    set_viewport_with_count();
    set_scissor_with_count();
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_counted_state_not_dynamic_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 2, "maxViewports >= 2");
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &(VkPipelineViewportStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO,
            .viewportCount = 0,
            .scissorCount = 2,
            .pScissors = ve_array(2, sizeof(VkRect2D), (VkRect2D[]){{.extent = {.width = 8,
                .height = 8}}}, 1),
        },
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 2,
            .pDynamicStates = (VkDynamicState[]){
                VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT,
                VK_DYNAMIC_STATE_SCISSOR,
            },
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    set_viewport_with_count();
    vkCmdSetScissor(command_buffer, 0, 2,
        ve_array(2, sizeof(VkRect2D), (VkRect2D[]){{.offset = {.x = 3, .y = 2},
            .extent = {.width = 4, .height = 5}}}, 1));
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-scissorCount-03418 */
static const char rule_46[] =
    "api(VK_VERSION_1_3) || api(VK_EXT_extended_dynamic_state) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT) && "
    "!dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT) -> called(vkCmdSetScissorWithCount) && "
    "(graphics_info(bound(bind_point(this))).pViewportState != NULL -> "
    "last(vkCmdSetScissorWithCount).scissorCount == "
    "graphics_info(bound(bind_point(this))).pViewportState.viewportCount)";

static void invalid_counted_state_not_dynamic_if_dynamic_4d6d(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 2, "maxViewports >= 2");
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &(VkPipelineViewportStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO,
            .viewportCount = 2,
            .pViewports = ve_array(2, sizeof(VkViewport), (VkViewport[]){{.width = 4.0f,
                .height = 4.0f, .maxDepth = 1.0f}}, 1),
            .scissorCount = 0,
        },
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 2,
            .pDynamicStates = (VkDynamicState[]){
                VK_DYNAMIC_STATE_VIEWPORT,
                VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT,
            },
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    set_scissor_with_count();
    vkCmdSetViewport(command_buffer, 0, 2, ve_array(2, sizeof(VkViewport), (VkViewport[]){{
        .x = 2.0f,
        .y = 1.0f,
        .width = 4.0f,
        .height = 4.0f,
        .minDepth = 0.5f,
        .maxDepth = 1.0f,
    }}, 1));
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-viewportCount-03419 */
static const char rule_47[] =
    "api(VK_VERSION_1_3) || api(VK_EXT_extended_dynamic_state) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT) && "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT) -> called(vkCmdSetViewportWithCount) && "
    "called(vkCmdSetScissorWithCount) && "
    "last(vkCmdSetViewportWithCount).viewportCount == "
    "last(vkCmdSetScissorWithCount).scissorCount";

static void invalid_counted_state_without_vkCmdSetViewportWithCount_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v12());
    set_scissor_with_count();
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void valid_counted_state_fixed_viewport_count(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &(VkPipelineViewportStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO,
            .viewportCount = 1,
            .pViewports = (VkViewport[]){{.width = 4.0f, .height = 4.0f, .maxDepth = 1.0f}},
        },
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 2,
            .pDynamicStates = (VkDynamicState[]){
                VK_DYNAMIC_STATE_VIEWPORT,
                VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT,
            },
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    set_scissor_with_count();
    set_viewport();
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_counted_state_fixed_scissor_count(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &(VkPipelineViewportStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO,
            .scissorCount = 1,
            .pScissors = (VkRect2D[]){{.extent = {.width = 8, .height = 8}}},
        },
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
            .dynamicStateCount = 2,
            .pDynamicStates = (VkDynamicState[]){
                VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT,
                VK_DYNAMIC_STATE_SCISSOR,
            },
        },
        .layout = plain_pipeline_layout(),
        .renderPass = plain_render_pass(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    set_viewport_with_count();
    set_scissor();
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_dynamic_stride(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v13());
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdBindVertexBuffers2(command_buffer, 0, 2,
        (VkBuffer[]){plain_vertex_buffer(), plain_instance_buffer()}, (VkDeviceSize[]){16, 8},
        NULL, (VkDeviceSize[]){16, 32});
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndexed-pStrides-04884 */
static const char rule_48[] =
    "(api(VK_VERSION_1_3) || api(VK_EXT_extended_dynamic_state)) && "
    "!api(VK_EXT_vertex_input_dynamic_state) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_VERTEX_INPUT_BINDING_STRIDE) -> "
    "called(vkCmdBindVertexBuffers2) && last(vkCmdBindVertexBuffers2).pStrides != "
    "NULL";

static void invalid_dynamic_stride_without_vkCmdBindVertexBuffers2_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v13());
    vkCmdBindVertexBuffers(command_buffer, 0, 2,
        (VkBuffer[]){plain_vertex_buffer(), plain_instance_buffer()}, (VkDeviceSize[]){0, 0});
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-pStrides-04913 */
static const char rule_49[] =
    "(api(VK_VERSION_1_3) || api(VK_EXT_extended_dynamic_state)) && "
    "api(VK_EXT_vertex_input_dynamic_state) -> "
    "dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_VERTEX_INPUT_BINDING_STRIDE) && "
    "!dynamic(bound(VK_PIPELINE_BIND_POINT_GRAPHICS), "
    "VK_DYNAMIC_STATE_VERTEX_INPUT_EXT) -> called(vkCmdBindVertexBuffers2) && "
    "last(vkCmdBindVertexBuffers2).pStrides != NULL";

static void valid_dynamic_stride_with_vkCmdBindVertexBuffers2_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v13());
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdBindVertexBuffers2(command_buffer, 0, 2,
        (VkBuffer[]){plain_vertex_buffer(), plain_instance_buffer()}, (VkDeviceSize[]){16, 8},
        NULL, (VkDeviceSize[]){16, 32});
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_dynamic_stride_without_vkCmdBindVertexBuffers2_if_dynamic_9708(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v13());
    vkCmdBindVertexBuffers(command_buffer, 0, 2,
        (VkBuffer[]){plain_vertex_buffer(), plain_instance_buffer()}, (VkDeviceSize[]){0, 0});
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void valid_after_vkCmdDraw(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdDraw(command_buffer, 3, 1, 5, 2);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_after_vkCmdDrawIndexed(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 4, 5, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 5, 1, 4, 3, 2);
    veStoreIndices(plain_indices2(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices2(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_after_vkCmdDrawIndexed_alike(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    veStoreIndices(plain_indices2(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices2(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_after_vkCmdDrawIndirect(void) {
    store_draws();
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_after_vkCmdDrawIndexedIndirect(void) {
    store_indexed_draws();
    veStoreIndices(plain_indices(), 0, VK_INDEX_TYPE_UINT32, 1, 5, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 0, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 4, "maxDrawIndirectCount >= 4");
    vkCmdDrawIndexedIndirect(command_buffer, plain_records(), 12, 4, 28);
    veStoreIndices(plain_indices2(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices2(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_after_vkCmdDrawIndirectCount(void) {
    store_draws_v2();
    veStoreCount(plain_counts(), 4, &(uint32_t){2});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(!VE_HAS_VERSION(1, 2) || ve_limits()->maxDrawIndirectCount >= 2,
        "!VK_API_VERSION_1_2 || maxDrawIndirectCount >= 2");
    VE_REQUIRE(VE_HAS_VERSION(1, 2), "VK_API_VERSION_1_2");
    vkCmdDrawIndirectCount(command_buffer, plain_records(), 16, plain_counts(), 4, 5, 20);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 2, "maxDrawIndirectCount >= 2");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_after_vkCmdDrawIndexedIndirectCount(void) {
    store_indexed_draws_v2();
    veStoreCount(plain_counts(), 8, &(uint32_t){2});
    veStoreIndices(plain_indices(), 0, VK_INDEX_TYPE_UINT32, 1, 5, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 0, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(!VE_HAS_VERSION(1, 2) || ve_limits()->maxDrawIndirectCount >= 2,
        "!VK_API_VERSION_1_2 || maxDrawIndirectCount >= 2");
    VE_REQUIRE(VE_HAS_VERSION(1, 2), "VK_API_VERSION_1_2");
    vkCmdDrawIndexedIndirectCount(command_buffer, plain_records(), 20, plain_counts(), 8, 6, 32);
    veStoreIndices(plain_indices2(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices2(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 2, "maxDrawIndirectCount >= 2");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_compatible_pass(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_twin_pass_pipeline());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndexed-renderPass-02684 */
static const char rule_50[] =
    "compatible(current_render_pass(commandBuffer), "
    "created(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)).renderPass)";

static void invalid_compatible_pass_not_compatible(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_odd_pass_pipeline());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void valid_second_subpass(void) {
    begin_command_buffer();
    begin_render_pass_v7();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdNextSubpass(command_buffer, VK_SUBPASS_CONTENTS_INLINE);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_second_subpass_pipeline());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndexed-subpass-02685 */
static const char rule_51[] =
    "current_subpass_index(commandBuffer) == "
    "created(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)).subpass";

static void invalid_second_subpass_without_vkCmdBindPipeline(void) {
    begin_command_buffer();
    begin_render_pass_v7();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdNextSubpass(command_buffer, VK_SUBPASS_CONTENTS_INLINE);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v14());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void valid_dynamic_state(void) {
    begin_command_buffer();
    begin_render_pass();
    set_viewport();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v15());
    set_scissor();
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndexed-commandBuffer-02701 */
static const char rule_52[] =
    "all i in 0..dynamic_info(bound(bind_point(this))).dynamicStateCount: "
    "dynamic_info(bound(bind_point(this))) != NULL && "
    "dynamic(bound(bind_point(this)), "
    "dynamic_info(bound(bind_point(this))).pDynamicStates[i]) -> "
    "enabled(VK_NV_inherited_viewport_scissor) && inherits(commandBuffer, "
    "dynamic_info(bound(bind_point(this))).pDynamicStates[i]) || "
    "set_at(dynamic_info(bound(bind_point(this))).pDynamicStates[i]) > "
    "fixed_at(dynamic_info(bound(bind_point(this))).pDynamicStates[i]) && "
    "is_set(dynamic_info(bound(bind_point(this))).pDynamicStates[i])";

static void valid_dynamic_state_vkCmdBindPipeline_inside_vkCmdBindPipeline(void) {
    begin_command_buffer();
    begin_render_pass();
    set_viewport();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v15());
    set_scissor();
    set_viewport_v2();
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_dynamic_state_not_is_set(void) {
    begin_command_buffer();
    begin_render_pass();
    set_viewport();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v15());
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-None-02859 */
static const char rule_53[] =
    "!overridden(bound(bind_point(this)), order(pipeline_bind(bind_point(this))))";

static void invalid_dynamic_state_overridden(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    set_viewport();
    set_scissor();
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void valid_dynamic_state_set_after_bind(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v15());
    set_scissor();
    set_viewport_v2();
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_dynamic_state_after_fixed_state(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    set_viewport();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v15());
    set_scissor();
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_dynamic_rendering(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_rendering();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v16());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdEndRendering(command_buffer);
}

/* VUID-vkCmdDrawIndexed-rasterizationSamples-04740 */
static const char rule_54[] =
    "!api(VK_EXT_multisampled_render_to_single_sampled) -> "
    "!discards(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)) && "
    "!enabled(VK_AMD_mixed_attachment_samples) && "
    "!enabled(VK_NV_framebuffer_mixed_samples) && "
    "graphics_info(bound(bind_point(this))).pMultisampleState != NULL -> "
    "targets_have_samples(commandBuffer, "
    "graphics_info(bound(bind_point(this))).pMultisampleState.rasterizationSamples)";

static void invalid_dynamic_rendering_not_targets_have_samples_if_without_VK_AMD_mixed_attachment_samples(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_rendering();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || ((ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_OPTIMAL) | ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT) != 0,
        "!VK_API_VERSION_1_3 || (tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) | tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT != 0");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .pNext = &(VkPipelineRenderingCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
            .colorAttachmentCount = 1,
            .pColorAttachmentFormats = (VkFormat[]){VK_FORMAT_R32_UINT},
        },
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &(VkPipelineMultisampleStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
            .rasterizationSamples = VK_SAMPLE_COUNT_4_BIT,
        },
        .pDepthStencilState = &(VkPipelineDepthStencilStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
        },
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .layout = plain_pipeline_layout(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-viewMask-06178 */
static const char rule_55[] =
    "api(VK_VERSION_1_3) || api(VK_KHR_dynamic_rendering) -> in_rendering() -> "
    "(chained(created(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)), "
    "VkPipelineRenderingCreateInfo) != NULL ? "
    "chained(created(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)), "
    "VkPipelineRenderingCreateInfo).viewMask : 0) == "
    "last(vkCmdBeginRendering).pRenderingInfo.viewMask";

static void valid_dynamic_rendering_pipeline_views_is_begin_rendering_viewMask_if_in_rendering(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_rendering();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v16());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRendering(command_buffer);
}

static void invalid_dynamic_rendering_pipeline_views_above_begin_rendering_viewMask_if_in_rendering(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_rendering();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || ((ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_OPTIMAL) | ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT) != 0,
        "!VK_API_VERSION_1_3 || (tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) | tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT != 0");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .pNext = &(VkPipelineRenderingCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
            .viewMask = 1,
            .colorAttachmentCount = 1,
            .pColorAttachmentFormats = (VkFormat[]){VK_FORMAT_R32_UINT},
        },
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pDepthStencilState = &(VkPipelineDepthStencilStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
        },
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .layout = plain_pipeline_layout(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(VE_HAS_VERSION(1, 1), "VK_API_VERSION_1_1");
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-colorAttachmentCount-06179 */
static const char rule_56[] =
    "api(VK_VERSION_1_3) || api(VK_KHR_dynamic_rendering) -> in_rendering() -> "
    "(chained(created(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)), "
    "VkPipelineRenderingCreateInfo) != NULL ? "
    "chained(created(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)), "
    "VkPipelineRenderingCreateInfo).colorAttachmentCount : 0) == "
    "last(vkCmdBeginRendering).pRenderingInfo.colorAttachmentCount";

static void invalid_dynamic_rendering_without_color_count_if_in_rendering(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_rendering();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .pNext = &(VkPipelineRenderingCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
            .colorAttachmentCount = 0,
        },
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pDepthStencilState = &(VkPipelineDepthStencilStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
        },
        .pColorBlendState = &(VkPipelineColorBlendStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
            .attachmentCount = 0,
        },
        .layout = plain_pipeline_layout(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-colorAttachmentCount-06180 */
static const char rule_57[] =
    "api(VK_VERSION_1_3) || api(VK_KHR_dynamic_rendering) -> in_rendering() && "
    "last(vkCmdBeginRendering).pRenderingInfo.colorAttachmentCount > 0 -> (all i in "
    "0..last(vkCmdBeginRendering).pRenderingInfo.colorAttachmentCount: "
    "last(vkCmdBeginRendering).pRenderingInfo.pColorAttachments[i].imageView != NULL "
    "-> chained(created(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)), "
    "VkPipelineRenderingCreateInfo) != NULL && "
    "created(last(vkCmdBeginRendering).pRenderingInfo.pColorAttachments[i].imageView).format "
    "== chained(created(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)), "
    "VkPipelineRenderingCreateInfo).pColorAttachmentFormats[i])";

static void invalid_dynamic_rendering_R32_UINT_not_color_format_if_in_rendering(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_rendering();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || ((ve_format_features(VK_FORMAT_R16_UINT,
            VK_IMAGE_TILING_OPTIMAL) | ve_format_features(VK_FORMAT_R16_UINT,
            VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT) != 0,
        "!VK_API_VERSION_1_3 || (tiling_features(VK_FORMAT_R16_UINT, VK_IMAGE_TILING_OPTIMAL) | tiling_features(VK_FORMAT_R16_UINT, VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT != 0");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .pNext = &(VkPipelineRenderingCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
            .colorAttachmentCount = 1,
            .pColorAttachmentFormats = (VkFormat[]){VK_FORMAT_R16_UINT},
        },
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pDepthStencilState = &(VkPipelineDepthStencilStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
        },
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .layout = plain_pipeline_layout(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-colorAttachmentCount-06188 */
static const char rule_58[] =
    "(api(VK_VERSION_1_3) || api(VK_KHR_dynamic_rendering)) && "
    "(api(VK_AMD_mixed_attachment_samples) || api(VK_NV_framebuffer_mixed_samples)) "
    "&& !api(VK_EXT_multisampled_render_to_single_sampled) -> "
    "chained(created(bound(bind_point(this))), VkAttachmentSampleCountInfoAMD) == "
    "NULL && in_rendering() && "
    "last(vkCmdBeginRendering).pRenderingInfo.colorAttachmentCount > 0 -> (all i in "
    "0..last(vkCmdBeginRendering).pRenderingInfo.colorAttachmentCount: "
    "last(vkCmdBeginRendering).pRenderingInfo.pColorAttachments[i].imageView != NULL "
    "-> graphics_info(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)).pMultisampleState != "
    "NULL && "
    "created(created(last(vkCmdBeginRendering).pRenderingInfo.pColorAttachments[i].imageView).image).samples "
    "== "
    "graphics_info(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)).pMultisampleState.rasterizationSamples)";

static void valid_dynamic_rendering_with_vkCmdBindPipeline_if_in_rendering(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_rendering();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v16());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRendering(command_buffer);
}

static void invalid_dynamic_rendering_1_BIT_not_pipeline_samples_if_in_rendering(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_rendering();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || ((ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_OPTIMAL) | ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT) != 0,
        "!VK_API_VERSION_1_3 || (tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) | tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT != 0");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .pNext = &(VkPipelineRenderingCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
            .colorAttachmentCount = 1,
            .pColorAttachmentFormats = (VkFormat[]){VK_FORMAT_R32_UINT},
        },
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &(VkPipelineMultisampleStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
            .rasterizationSamples = VK_SAMPLE_COUNT_4_BIT,
        },
        .pDepthStencilState = &(VkPipelineDepthStencilStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
        },
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .layout = plain_pipeline_layout(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-pDepthAttachment-06189 */
static const char rule_59[] =
    "(api(VK_VERSION_1_3) || api(VK_KHR_dynamic_rendering)) && "
    "(api(VK_AMD_mixed_attachment_samples) || api(VK_NV_framebuffer_mixed_samples)) "
    "&& !api(VK_EXT_multisampled_render_to_single_sampled) -> in_rendering() && "
    "chained(created(bound(bind_point(this))), VkAttachmentSampleCountInfoAMD) == "
    "NULL && last(vkCmdBeginRendering).pRenderingInfo.pDepthAttachment != NULL && "
    "last(vkCmdBeginRendering).pRenderingInfo.pDepthAttachment.imageView != NULL && "
    "graphics_info(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)).pMultisampleState != NULL "
    "-> "
    "graphics_info(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)).pMultisampleState.rasterizationSamples "
    "== "
    "created(created(last(vkCmdBeginRendering).pRenderingInfo.pDepthAttachment.imageView).image).samples";

static void valid_dynamic_rendering_without_vkCmdBeginRendering_if_in_rendering(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBeginRendering(command_buffer, &(VkRenderingInfo){
        .sType = VK_STRUCTURE_TYPE_RENDERING_INFO,
        .renderArea = {.extent = {.width = 8, .height = 8}},
        .layerCount = 1,
        .colorAttachmentCount = 1,
        .pColorAttachments = (VkRenderingAttachmentInfo[]){{
            .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
            .imageView = VK_NULL_HANDLE,
            .imageLayout = VK_IMAGE_LAYOUT_GENERAL,
            .resolveImageLayout = VK_IMAGE_LAYOUT_GENERAL,
        }},
    });
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .pNext = &(VkPipelineRenderingCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
            .colorAttachmentCount = 1,
            .pColorAttachmentFormats = (VkFormat[]){VK_FORMAT_UNDEFINED},
        },
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &(VkPipelineMultisampleStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
            .rasterizationSamples = VK_SAMPLE_COUNT_4_BIT,
        },
        .pDepthStencilState = &(VkPipelineDepthStencilStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
        },
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .layout = plain_pipeline_layout(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRendering(command_buffer);
}

/* VUID-vkCmdDrawIndexed-multisampledRenderToSingleSampled-07284 */
static const char rule_60[] =
    "api(VK_EXT_multisampled_render_to_single_sampled) -> "
    "!discards(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)) && "
    "!enabled(VK_AMD_mixed_attachment_samples) && "
    "!enabled(VK_NV_framebuffer_mixed_samples) && "
    "!enabled(multisampledRenderToSingleSampled) && "
    "graphics_info(bound(bind_point(this))).pMultisampleState != NULL -> "
    "targets_have_samples(commandBuffer, "
    "graphics_info(bound(bind_point(this))).pMultisampleState.rasterizationSamples)";

static void valid_dynamic_rendering_with_multisampledRenderToSingleSampled_if_without_VK_AMD_mixed_attachment_samples(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_rendering();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || ((ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_OPTIMAL) | ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT) != 0,
        "!VK_API_VERSION_1_3 || (tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) | tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT != 0");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .pNext = &(VkPipelineRenderingCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
            .colorAttachmentCount = 1,
            .pColorAttachmentFormats = (VkFormat[]){VK_FORMAT_R32_UINT},
        },
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &(VkPipelineMultisampleStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
            .rasterizationSamples = VK_SAMPLE_COUNT_4_BIT,
        },
        .pDepthStencilState = &(VkPipelineDepthStencilStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
        },
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .layout = plain_pipeline_layout(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRendering(command_buffer);
}

static void invalid_dynamic_rendering_not_targets_have_samples_if_without_VK_AMD_mixed_attachment_samples_4888(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_rendering();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || ((ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_OPTIMAL) | ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT) != 0,
        "!VK_API_VERSION_1_3 || (tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) | tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT != 0");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .pNext = &(VkPipelineRenderingCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
            .colorAttachmentCount = 1,
            .pColorAttachmentFormats = (VkFormat[]){VK_FORMAT_R32_UINT},
        },
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &(VkPipelineMultisampleStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
            .rasterizationSamples = VK_SAMPLE_COUNT_4_BIT,
        },
        .pDepthStencilState = &(VkPipelineDepthStencilStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
        },
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .layout = plain_pipeline_layout(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-multisampledRenderToSingleSampled-07285 */
static const char rule_61[] =
    "(api(VK_VERSION_1_3) || api(VK_KHR_dynamic_rendering)) && "
    "(api(VK_AMD_mixed_attachment_samples) || api(VK_NV_framebuffer_mixed_samples)) "
    "&& api(VK_EXT_multisampled_render_to_single_sampled) -> "
    "chained(created(bound(bind_point(this))), VkAttachmentSampleCountInfoAMD) == "
    "NULL && !enabled(multisampledRenderToSingleSampled) && in_rendering() && "
    "last(vkCmdBeginRendering).pRenderingInfo.colorAttachmentCount > 0 -> (all i in "
    "0..last(vkCmdBeginRendering).pRenderingInfo.colorAttachmentCount: "
    "last(vkCmdBeginRendering).pRenderingInfo.pColorAttachments[i].imageView != NULL "
    "-> graphics_info(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)).pMultisampleState != "
    "NULL && "
    "created(created(last(vkCmdBeginRendering).pRenderingInfo.pColorAttachments[i].imageView).image).samples "
    "== "
    "graphics_info(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)).pMultisampleState.rasterizationSamples)";

static void valid_dynamic_rendering_with_multisampledRenderToSingleSampled_for_pipeline_samples(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_rendering();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || ((ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_OPTIMAL) | ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT) != 0,
        "!VK_API_VERSION_1_3 || (tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) | tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT != 0");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .pNext = &(VkPipelineRenderingCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
            .colorAttachmentCount = 1,
            .pColorAttachmentFormats = (VkFormat[]){VK_FORMAT_R32_UINT},
        },
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &(VkPipelineMultisampleStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
            .rasterizationSamples = VK_SAMPLE_COUNT_4_BIT,
        },
        .pDepthStencilState = &(VkPipelineDepthStencilStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
        },
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .layout = plain_pipeline_layout(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRendering(command_buffer);
}

static void invalid_dynamic_rendering_1_BIT_not_pipeline_samples_if_without_multisampledRenderToSingleSampled(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_rendering();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || ((ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_OPTIMAL) | ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT) != 0,
        "!VK_API_VERSION_1_3 || (tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) | tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT != 0");
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .pNext = &(VkPipelineRenderingCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
            .colorAttachmentCount = 1,
            .pColorAttachmentFormats = (VkFormat[]){VK_FORMAT_R32_UINT},
        },
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &(VkPipelineMultisampleStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
            .rasterizationSamples = VK_SAMPLE_COUNT_4_BIT,
        },
        .pDepthStencilState = &(VkPipelineDepthStencilStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
        },
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .layout = plain_pipeline_layout(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-multisampledRenderToSingleSampled-07286 */
static const char rule_62[] =
    "(api(VK_VERSION_1_3) || api(VK_KHR_dynamic_rendering)) && "
    "(api(VK_AMD_mixed_attachment_samples) || api(VK_NV_framebuffer_mixed_samples)) "
    "&& api(VK_EXT_multisampled_render_to_single_sampled) -> in_rendering() && "
    "chained(created(bound(bind_point(this))), VkAttachmentSampleCountInfoAMD) == "
    "NULL && !enabled(multisampledRenderToSingleSampled) && "
    "last(vkCmdBeginRendering).pRenderingInfo.pDepthAttachment != NULL && "
    "last(vkCmdBeginRendering).pRenderingInfo.pDepthAttachment.imageView != NULL && "
    "graphics_info(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)).pMultisampleState != NULL "
    "-> "
    "graphics_info(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)).pMultisampleState.rasterizationSamples "
    "== "
    "created(created(last(vkCmdBeginRendering).pRenderingInfo.pDepthAttachment.imageView).image).samples";

static void valid_dynamic_rendering_without_vkCmdBeginRendering_if_in_rendering_f5a1(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBeginRendering(command_buffer, &(VkRenderingInfo){
        .sType = VK_STRUCTURE_TYPE_RENDERING_INFO,
        .renderArea = {.extent = {.width = 8, .height = 8}},
        .layerCount = 1,
        .colorAttachmentCount = 1,
        .pColorAttachments = (VkRenderingAttachmentInfo[]){{
            .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
            .imageView = VK_NULL_HANDLE,
            .imageLayout = VK_IMAGE_LAYOUT_GENERAL,
            .resolveImageLayout = VK_IMAGE_LAYOUT_GENERAL,
        }},
    });
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .pNext = &(VkPipelineRenderingCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
            .colorAttachmentCount = 1,
            .pColorAttachmentFormats = (VkFormat[]){VK_FORMAT_UNDEFINED},
        },
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &(VkPipelineMultisampleStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
            .rasterizationSamples = VK_SAMPLE_COUNT_4_BIT,
        },
        .pDepthStencilState = &(VkPipelineDepthStencilStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
        },
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .layout = plain_pipeline_layout(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRendering(command_buffer);
}

/* VUID-vkCmdDrawIndexed-colorAttachmentCount-07616 */
static const char rule_63[] =
    "api(VK_VERSION_1_3) || api(VK_KHR_dynamic_rendering) -> in_rendering() && "
    "last(vkCmdBeginRendering).pRenderingInfo.colorAttachmentCount > 0 && "
    "chained(created(bound(bind_point(this))), VkPipelineRenderingCreateInfo) != "
    "NULL -> (all i in "
    "0..last(vkCmdBeginRendering).pRenderingInfo.colorAttachmentCount: "
    "last(vkCmdBeginRendering).pRenderingInfo.pColorAttachments[i].imageView == NULL "
    "-> chained(created(bound(bind_point(this))), "
    "VkPipelineRenderingCreateInfo).pColorAttachmentFormats[i] == "
    "VK_FORMAT_UNDEFINED)";

static void valid_dynamic_rendering_color_format_is_UNDEFINED_if_in_rendering(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBeginRendering(command_buffer, &(VkRenderingInfo){
        .sType = VK_STRUCTURE_TYPE_RENDERING_INFO,
        .renderArea = {.extent = {.width = 8, .height = 8}},
        .layerCount = 1,
        .colorAttachmentCount = 1,
        .pColorAttachments = (VkRenderingAttachmentInfo[]){{
            .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
            .imageView = VK_NULL_HANDLE,
            .imageLayout = VK_IMAGE_LAYOUT_GENERAL,
            .resolveImageLayout = VK_IMAGE_LAYOUT_GENERAL,
        }},
    });
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .pNext = &(VkPipelineRenderingCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
            .colorAttachmentCount = 1,
            .pColorAttachmentFormats = (VkFormat[]){VK_FORMAT_UNDEFINED},
        },
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pDepthStencilState = &(VkPipelineDepthStencilStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
        },
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .layout = plain_pipeline_layout(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRendering(command_buffer);
}

static void invalid_dynamic_rendering_without_vkCmdBeginRendering_if_in_rendering(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBeginRendering(command_buffer, &(VkRenderingInfo){
        .sType = VK_STRUCTURE_TYPE_RENDERING_INFO,
        .renderArea = {.extent = {.width = 8, .height = 8}},
        .layerCount = 1,
        .colorAttachmentCount = 1,
        .pColorAttachments = (VkRenderingAttachmentInfo[]){{
            .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
            .imageView = VK_NULL_HANDLE,
            .imageLayout = VK_IMAGE_LAYOUT_GENERAL,
            .resolveImageLayout = VK_IMAGE_LAYOUT_GENERAL,
        }},
    });
    VE_PICK(VkFormat, picked_color_format,
        !VE_HAS_VERSION(1, 3) || ((ve_format_features(picked_color_format,
            VK_IMAGE_TILING_OPTIMAL) | ve_format_features(picked_color_format,
            VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT) != 0,
        "!VK_API_VERSION_1_3 || (tiling_features(some value, VK_IMAGE_TILING_OPTIMAL) | tiling_features(some value, VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT != 0",
        VK_FORMAT_R32_UINT, VK_FORMAT_R16_UINT);
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .pNext = &(VkPipelineRenderingCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
            .colorAttachmentCount = 1,
            .pColorAttachmentFormats = (VkFormat[]){picked_color_format},
        },
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pDepthStencilState = &(VkPipelineDepthStencilStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
        },
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .layout = plain_pipeline_layout(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-pDepthAttachment-07617 */
static const char rule_64[] =
    "api(VK_VERSION_1_3) || api(VK_KHR_dynamic_rendering) -> in_rendering() && "
    "(last(vkCmdBeginRendering).pRenderingInfo.pDepthAttachment == NULL || "
    "last(vkCmdBeginRendering).pRenderingInfo.pDepthAttachment.imageView == NULL) && "
    "chained(created(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)), "
    "VkPipelineRenderingCreateInfo) != NULL -> "
    "chained(created(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)), "
    "VkPipelineRenderingCreateInfo).depthAttachmentFormat == VK_FORMAT_UNDEFINED";

static void invalid_dynamic_rendering_depth_format_not_UNDEFINED_if_in_rendering(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBeginRendering(command_buffer, &(VkRenderingInfo){
        .sType = VK_STRUCTURE_TYPE_RENDERING_INFO,
        .renderArea = {.extent = {.width = 8, .height = 8}},
        .layerCount = 1,
        .colorAttachmentCount = 1,
        .pColorAttachments = (VkRenderingAttachmentInfo[]){{
            .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
            .imageView = plain_target_view(),
            .imageLayout = VK_IMAGE_LAYOUT_GENERAL,
            .resolveImageLayout = VK_IMAGE_LAYOUT_GENERAL,
        }},
        .pDepthAttachment = &(VkRenderingAttachmentInfo){
            .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
            .imageView = VK_NULL_HANDLE,
            .imageLayout = VK_IMAGE_LAYOUT_GENERAL,
            .resolveImageLayout = VK_IMAGE_LAYOUT_GENERAL,
        },
    });
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || ((ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_OPTIMAL) | ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT) != 0,
        "!VK_API_VERSION_1_3 || (tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) | tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT != 0");
    VE_PICK(VkFormat, picked_depth_format,
        !VE_HAS_VERSION(1, 3) || ((ve_format_features(picked_depth_format,
            VK_IMAGE_TILING_OPTIMAL) | ve_format_features(picked_depth_format,
            VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT) != 0,
        "!VK_API_VERSION_1_3 || (tiling_features(some value, VK_IMAGE_TILING_OPTIMAL) | tiling_features(some value, VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT != 0",
        VK_FORMAT_D16_UNORM, VK_FORMAT_D32_SFLOAT_S8_UINT);
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .pNext = &(VkPipelineRenderingCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
            .colorAttachmentCount = 1,
            .pColorAttachmentFormats = (VkFormat[]){VK_FORMAT_R32_UINT},
            .depthAttachmentFormat = picked_depth_format,
        },
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pDepthStencilState = &(VkPipelineDepthStencilStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
        },
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .layout = plain_pipeline_layout(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-pStencilAttachment-07618 */
static const char rule_65[] =
    "api(VK_VERSION_1_3) || api(VK_KHR_dynamic_rendering) -> in_rendering() && "
    "(last(vkCmdBeginRendering).pRenderingInfo.pStencilAttachment == NULL || "
    "last(vkCmdBeginRendering).pRenderingInfo.pStencilAttachment.imageView == NULL) "
    "&& chained(created(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)), "
    "VkPipelineRenderingCreateInfo) != NULL -> "
    "chained(created(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)), "
    "VkPipelineRenderingCreateInfo).stencilAttachmentFormat == VK_FORMAT_UNDEFINED";

static void invalid_dynamic_rendering_stencil_format_not_UNDEFINED_if_in_rendering(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBeginRendering(command_buffer, &(VkRenderingInfo){
        .sType = VK_STRUCTURE_TYPE_RENDERING_INFO,
        .renderArea = {.extent = {.width = 8, .height = 8}},
        .layerCount = 1,
        .colorAttachmentCount = 1,
        .pColorAttachments = (VkRenderingAttachmentInfo[]){{
            .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
            .imageView = plain_target_view(),
            .imageLayout = VK_IMAGE_LAYOUT_GENERAL,
            .resolveImageLayout = VK_IMAGE_LAYOUT_GENERAL,
        }},
        .pStencilAttachment = &(VkRenderingAttachmentInfo){
            .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
            .imageView = VK_NULL_HANDLE,
            .imageLayout = VK_IMAGE_LAYOUT_GENERAL,
            .resolveImageLayout = VK_IMAGE_LAYOUT_GENERAL,
        },
    });
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || ((ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_OPTIMAL) | ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT) != 0,
        "!VK_API_VERSION_1_3 || (tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) | tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT != 0");
    VE_PICK(VkFormat, picked_stencil_format,
        !VE_HAS_VERSION(1, 3) || ((ve_format_features(picked_stencil_format,
            VK_IMAGE_TILING_OPTIMAL) | ve_format_features(picked_stencil_format,
            VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT) != 0,
        "!VK_API_VERSION_1_3 || (tiling_features(some value, VK_IMAGE_TILING_OPTIMAL) | tiling_features(some value, VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT != 0",
        VK_FORMAT_D32_SFLOAT_S8_UINT, VK_FORMAT_S8_UINT);
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .pNext = &(VkPipelineRenderingCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
            .colorAttachmentCount = 1,
            .pColorAttachmentFormats = (VkFormat[]){VK_FORMAT_R32_UINT},
            .stencilAttachmentFormat = picked_stencil_format,
        },
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = plain_vertex_shader_v2(),
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = plain_fragment_shader_v3(),
                .pName = "main",
            },
        },
        .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        },
        .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        },
        .pViewportState = &plain_PipelineViewportStateCreateInfo,
        .pRasterizationState = &plain_PipelineRasterizationStateCreateInfo,
        .pMultisampleState = &plain_PipelineMultisampleStateCreateInfo,
        .pDepthStencilState = &(VkPipelineDepthStencilStateCreateInfo){
            .sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
        },
        .pColorBlendState = &plain_PipelineColorBlendStateCreateInfo,
        .layout = plain_pipeline_layout(),
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void valid_secondary(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer_v5();
    begin_render_pass_v6();
    begin_command_buffer_v6();
    VkCommandBuffer command_buffer = plain_command_buffer_v3();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    VE_OK(vkEndCommandBuffer(command_buffer));
    VkCommandBuffer primary_commands = plain_primary_commands();
    vkCmdExecuteCommands(primary_commands, 1, (VkCommandBuffer[]){command_buffer});
    vkCmdEndRenderPass(primary_commands);
}

static void valid_push_constants(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 7));
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndexed-maintenance4-06425 */
static const char rule_66[] =
    "api(VK_VERSION_1_3) || api(VK_KHR_maintenance4) -> !enabled(maintenance4) -> "
    "(all i in 0..stage_count(bound(bind_point(this))): all j in "
    "shader(bound(bind_point(this)), i).pushOffset..shader(bound(bind_point(this)), "
    "i).pushOffset + shader(bound(bind_point(this)), i).pushSize: "
    "push_of(stage_info(bound(bind_point(this)), i).stage, j) != NULL && "
    "push_compatible(push_of(stage_info(bound(bind_point(this)), i).stage, "
    "j).layout, layout_of(bound(bind_point(this)))))";

static void valid_push_constants_with_vkCmdPushConstants_if_without_maintenance4(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdPushConstants(command_buffer, plain_pipeline_layout_v7(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 7));
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_push_constants_without_vkCmdPushConstants_if_without_maintenance4(void) {
    begin_command_buffer();
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void invalid_push_constants_not_push_compatible_if_without_maintenance4(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdPushConstants(command_buffer, plain_longer_push_layout(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 7));
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void valid_push_constants_twin_layout(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdPushConstants(command_buffer, plain_twin_push_layout(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 7));
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sampler(void) {
    update_descriptor_sets_v4();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v18());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndexed-None-02702 */
static const char rule_67[] =
    "all i in 0..stage_count(bound(bind_point(this))): all j in "
    "0..shader(bound(bind_point(this)), i).resourceCount: "
    "is_sampled(shader(bound(bind_point(this)), i).pResources[j]) && "
    "created(sampler_of(shader(bound(bind_point(this)), i).pResources[j], "
    "bind_point(this))).unnormalizedCoordinates == VK_TRUE -> "
    "created(view_of(shader(bound(bind_point(this)), i).pResources[j], "
    "bind_point(this))).viewType != VK_IMAGE_VIEW_TYPE_3D && "
    "created(view_of(shader(bound(bind_point(this)), i).pResources[j], "
    "bind_point(this))).viewType != VK_IMAGE_VIEW_TYPE_CUBE && "
    "created(view_of(shader(bound(bind_point(this)), i).pResources[j], "
    "bind_point(this))).viewType != VK_IMAGE_VIEW_TYPE_1D_ARRAY && "
    "created(view_of(shader(bound(bind_point(this)), i).pResources[j], "
    "bind_point(this))).viewType != VK_IMAGE_VIEW_TYPE_2D_ARRAY && "
    "created(view_of(shader(bound(bind_point(this)), i).pResources[j], "
    "bind_point(this))).viewType != VK_IMAGE_VIEW_TYPE_CUBE_ARRAY";

static void valid_sampler_view_type_not_3D(void) {
    VkSampler texture_sampler = VK_NULL_HANDLE;
    VE_OK(vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .addressModeU = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .addressModeV = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .compareEnable = VK_FALSE,
        .compareOp = VK_COMPARE_OP_LESS,
        .unnormalizedCoordinates = VK_TRUE,
    }, NULL, &texture_sampler));
    update_descriptor_sets_v5(texture_sampler);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v18());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_sampler_view_type_is_3D(void) {
    VkSampler texture_sampler = VK_NULL_HANDLE;
    VE_OK(vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .addressModeU = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .addressModeV = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .compareEnable = VK_FALSE,
        .compareOp = VK_COMPARE_OP_LESS,
        .unnormalizedCoordinates = VK_TRUE,
    }, NULL, &texture_sampler));
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT != 0");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0),
        "can_create_image(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL, 6, 0)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.width >= 4,
        "image_width_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.height >= 4,
        "image_height_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.depth >= 4,
        "image_depth_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxArrayLayers >= 1,
        "image_layers_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).sampleCounts &
            VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL, 6, 0) & VK_SAMPLE_COUNT_1_BIT != 0");
    VkImage texture = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .flags = 0,
        .imageType = VK_IMAGE_TYPE_3D,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .extent = {.width = 4, .height = 4, .depth = 4},
        .mipLevels = 1,
        .arrayLayers = 1,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
    }, NULL, &texture));
    veBackImage(ve_device(), texture);
    VkImageView texture_view = VK_NULL_HANDLE;
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = texture,
        .viewType = VK_IMAGE_VIEW_TYPE_3D,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
            .levelCount = 1,
            .layerCount = 1,
        },
    }, NULL, &texture_view));
    update_descriptor_sets_v6(texture_sampler, texture_view);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_3D,
        }},
        .codeSize = sizeof fragment_texture3d_SampleExplicitLod_color_code,
        .pCode = fragment_texture3d_SampleExplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void invalid_sampler_view_type_is_CUBE(void) {
    VkSampler texture_sampler = VK_NULL_HANDLE;
    VE_OK(vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .addressModeU = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .addressModeV = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .compareEnable = VK_FALSE,
        .compareOp = VK_COMPARE_OP_LESS,
        .unnormalizedCoordinates = VK_TRUE,
    }, NULL, &texture_sampler));
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT != 0");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT),
        "can_create_image(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT).maxExtent.width >= 4,
        "image_width_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT).maxExtent.height >= 4,
        "image_height_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT).maxExtent.depth >= 1,
        "image_depth_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT).maxArrayLayers >= 6,
        "image_layers_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) >= 6");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT).sampleCounts & VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) & VK_SAMPLE_COUNT_1_BIT != 0");
    VkImage texture = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .flags = VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .extent = {.width = 4, .height = 4, .depth = 1},
        .mipLevels = 1,
        .arrayLayers = 6,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
    }, NULL, &texture));
    veBackImage(ve_device(), texture);
    VkImageView texture_view = VK_NULL_HANDLE;
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = texture,
        .viewType = VK_IMAGE_VIEW_TYPE_CUBE,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
            .levelCount = 1,
            .layerCount = 6,
        },
    }, NULL, &texture_view));
    update_descriptor_sets_v6(texture_sampler, texture_view);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_CUBE,
        }},
        .codeSize = sizeof fragment_texturecube_SampleExplicitLod_color_code,
        .pCode = fragment_texturecube_SampleExplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void invalid_sampler_view_type_is_1D_ARRAY(void) {
    VkSampler texture_sampler = VK_NULL_HANDLE;
    VE_OK(vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .addressModeU = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .addressModeV = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .compareEnable = VK_FALSE,
        .compareOp = VK_COMPARE_OP_LESS,
        .unnormalizedCoordinates = VK_TRUE,
    }, NULL, &texture_sampler));
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT != 0");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0),
        "can_create_image(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.width >= 4,
        "image_width_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.height >= 1,
        "image_height_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.depth >= 1,
        "image_depth_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxArrayLayers >= 2,
        "image_layers_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 2");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).sampleCounts &
            VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0) & VK_SAMPLE_COUNT_1_BIT != 0");
    VkImage texture = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .flags = 0,
        .imageType = VK_IMAGE_TYPE_1D,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .extent = {.width = 4, .height = 1, .depth = 1},
        .mipLevels = 1,
        .arrayLayers = 2,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
    }, NULL, &texture));
    veBackImage(ve_device(), texture);
    VkImageView texture_view = VK_NULL_HANDLE;
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = texture,
        .viewType = VK_IMAGE_VIEW_TYPE_1D_ARRAY,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
            .levelCount = 1,
            .layerCount = 2,
        },
    }, NULL, &texture_view));
    update_descriptor_sets_v6(texture_sampler, texture_view);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_1D_ARRAY,
        }},
        .codeSize = sizeof fragment_texture1darray_SampleExplicitLod_color_code,
        .pCode = fragment_texture1darray_SampleExplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void invalid_sampler_view_type_is_2D_ARRAY(void) {
    VkSampler texture_sampler = VK_NULL_HANDLE;
    VE_OK(vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .addressModeU = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .addressModeV = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .compareEnable = VK_FALSE,
        .compareOp = VK_COMPARE_OP_LESS,
        .unnormalizedCoordinates = VK_TRUE,
    }, NULL, &texture_sampler));
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT != 0");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0),
        "can_create_image(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.width >= 4,
        "image_width_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.height >= 4,
        "image_height_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.depth >= 1,
        "image_depth_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxArrayLayers >= 2,
        "image_layers_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 2");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).sampleCounts &
            VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) & VK_SAMPLE_COUNT_1_BIT != 0");
    VkImage texture = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .flags = 0,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .extent = {.width = 4, .height = 4, .depth = 1},
        .mipLevels = 1,
        .arrayLayers = 2,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
    }, NULL, &texture));
    veBackImage(ve_device(), texture);
    VkImageView texture_view = VK_NULL_HANDLE;
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = texture,
        .viewType = VK_IMAGE_VIEW_TYPE_2D_ARRAY,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
            .levelCount = 1,
            .layerCount = 2,
        },
    }, NULL, &texture_view));
    update_descriptor_sets_v6(texture_sampler, texture_view);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D_ARRAY,
        }},
        .codeSize = sizeof fragment_texture2darray_SampleExplicitLod_color_code,
        .pCode = fragment_texture2darray_SampleExplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void invalid_sampler_view_type_is_CUBE_ARRAY(void) {
    VkSampler texture_sampler = VK_NULL_HANDLE;
    VE_OK(vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .addressModeU = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .addressModeV = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .compareEnable = VK_FALSE,
        .compareOp = VK_COMPARE_OP_LESS,
        .unnormalizedCoordinates = VK_TRUE,
    }, NULL, &texture_sampler));
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT != 0");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT),
        "can_create_image(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT).maxExtent.width >= 4,
        "image_width_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT).maxExtent.height >= 4,
        "image_height_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT).maxExtent.depth >= 1,
        "image_depth_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT).maxArrayLayers >= 12,
        "image_layers_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) >= 12");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT).sampleCounts & VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) & VK_SAMPLE_COUNT_1_BIT != 0");
    VkImage texture = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .flags = VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .extent = {.width = 4, .height = 4, .depth = 1},
        .mipLevels = 1,
        .arrayLayers = 12,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
    }, NULL, &texture));
    veBackImage(ve_device(), texture);
    VkImageView texture_view = VK_NULL_HANDLE;
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = texture,
        .viewType = VK_IMAGE_VIEW_TYPE_CUBE_ARRAY,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
            .levelCount = 1,
            .layerCount = 12,
        },
    }, NULL, &texture_view));
    update_descriptor_sets_v6(texture_sampler, texture_view);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_CUBE_ARRAY,
        }},
        .codeSize = sizeof fragment_texturecubearray_SampleExplicitLod_color_code,
        .pCode = fragment_texturecubearray_SampleExplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void valid_sampler_without_unnormalized(void) {
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT != 0");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0),
        "can_create_image(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL, 6, 0)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.width >= 4,
        "image_width_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.height >= 4,
        "image_height_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.depth >= 4,
        "image_depth_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxArrayLayers >= 1,
        "image_layers_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).sampleCounts &
            VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_3D, VK_IMAGE_TILING_OPTIMAL, 6, 0) & VK_SAMPLE_COUNT_1_BIT != 0");
    VkImage texture = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .flags = 0,
        .imageType = VK_IMAGE_TYPE_3D,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .extent = {.width = 4, .height = 4, .depth = 4},
        .mipLevels = 1,
        .arrayLayers = 1,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
    }, NULL, &texture));
    veBackImage(ve_device(), texture);
    VkImageView texture_view = VK_NULL_HANDLE;
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = texture,
        .viewType = VK_IMAGE_VIEW_TYPE_3D,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
            .levelCount = 1,
            .layerCount = 1,
        },
    }, NULL, &texture_view));
    update_descriptor_sets_v7(texture_view);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_3D,
        }},
        .codeSize = sizeof fragment_texture3d_SampleExplicitLod_color_code,
        .pCode = fragment_texture3d_SampleExplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndexed-None-02703 */
static const char rule_68[] =
    "all i in 0..stage_count(bound(bind_point(this))): all j in "
    "0..shader(bound(bind_point(this)), i).resourceCount: "
    "is_sampled(shader(bound(bind_point(this)), i).pResources[j]) && "
    "created(sampler_of(shader(bound(bind_point(this)), i).pResources[j], "
    "bind_point(this))).unnormalizedCoordinates == VK_TRUE -> "
    "!(shader(bound(bind_point(this)), i).pResources[j].sparse != VK_TRUE && "
    "(shader(bound(bind_point(this)), i).pResources[j].implicitLod == VK_TRUE || "
    "shader(bound(bind_point(this)), i).pResources[j].dref == VK_TRUE || "
    "shader(bound(bind_point(this)), i).pResources[j].proj == VK_TRUE)) && "
    "!(shader(bound(bind_point(this)), i).pResources[j].sparse == VK_TRUE && "
    "(shader(bound(bind_point(this)), i).pResources[j].implicitLod == VK_TRUE || "
    "shader(bound(bind_point(this)), i).pResources[j].dref == VK_TRUE || "
    "shader(bound(bind_point(this)), i).pResources[j].proj == VK_TRUE))";

static void valid_sampler_without_unnormalized_5d82(void) {
    update_descriptor_sets_v4();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .proj = VK_TRUE,
        }},
        .codeSize = sizeof fragment_texture2d_SampleProjExplicitLod_color_code,
        .pCode = fragment_texture2d_SampleProjExplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_sampler_with_unnormalized(void) {
    VkSampler texture_sampler = VK_NULL_HANDLE;
    VE_OK(vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .addressModeU = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .addressModeV = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .compareEnable = VK_FALSE,
        .compareOp = VK_COMPARE_OP_LESS,
        .unnormalizedCoordinates = VK_TRUE,
    }, NULL, &texture_sampler));
    update_descriptor_sets_v5(texture_sampler);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .proj = VK_TRUE,
        }},
        .codeSize = sizeof fragment_texture2d_SampleProjExplicitLod_color_code,
        .pCode = fragment_texture2d_SampleProjExplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void invalid_sampler_with_sample_implicit_lod(void) {
    VkSampler texture_sampler = VK_NULL_HANDLE;
    VE_OK(vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .addressModeU = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .addressModeV = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .compareEnable = VK_FALSE,
        .compareOp = VK_COMPARE_OP_LESS,
        .unnormalizedCoordinates = VK_TRUE,
    }, NULL, &texture_sampler));
    update_descriptor_sets_v5(texture_sampler);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .implicitLod = VK_TRUE,
        }},
        .codeSize = sizeof fragment_texture2d_SampleImplicitLod_color_code,
        .pCode = fragment_texture2d_SampleImplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-None-02704 */
static const char rule_69[] =
    "all i in 0..stage_count(bound(bind_point(this))): all j in "
    "0..shader(bound(bind_point(this)), i).resourceCount: "
    "is_sampled(shader(bound(bind_point(this)), i).pResources[j]) && "
    "created(sampler_of(shader(bound(bind_point(this)), i).pResources[j], "
    "bind_point(this))).unnormalizedCoordinates == VK_TRUE -> "
    "!(shader(bound(bind_point(this)), i).pResources[j].sparse != VK_TRUE && "
    "(shader(bound(bind_point(this)), i).pResources[j].bias == VK_TRUE || "
    "shader(bound(bind_point(this)), i).pResources[j].constOffset == VK_TRUE)) && "
    "!(shader(bound(bind_point(this)), i).pResources[j].sparse == VK_TRUE && "
    "(shader(bound(bind_point(this)), i).pResources[j].bias == VK_TRUE || "
    "shader(bound(bind_point(this)), i).pResources[j].constOffset == VK_TRUE))";

static void valid_sampler_without_unnormalized_7085(void) {
    update_descriptor_sets_v4();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .constOffset = VK_TRUE,
        }},
        .codeSize = sizeof fragment_texture2d_SampleExplicitLod_offset_color_code,
        .pCode = fragment_texture2d_SampleExplicitLod_offset_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_sampler_with_unnormalized_7085(void) {
    VkSampler texture_sampler = VK_NULL_HANDLE;
    VE_OK(vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .addressModeU = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .addressModeV = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .compareEnable = VK_FALSE,
        .compareOp = VK_COMPARE_OP_LESS,
        .unnormalizedCoordinates = VK_TRUE,
    }, NULL, &texture_sampler));
    update_descriptor_sets_v5(texture_sampler);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .constOffset = VK_TRUE,
        }},
        .codeSize = sizeof fragment_texture2d_SampleExplicitLod_offset_color_code,
        .pCode = fragment_texture2d_SampleExplicitLod_offset_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void invalid_sampler_with_sample_bias(void) {
    VkSampler texture_sampler = VK_NULL_HANDLE;
    VE_OK(vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .addressModeU = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .addressModeV = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .compareEnable = VK_FALSE,
        .compareOp = VK_COMPARE_OP_LESS,
        .unnormalizedCoordinates = VK_TRUE,
    }, NULL, &texture_sampler));
    update_descriptor_sets_v5(texture_sampler);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .implicitLod = VK_TRUE,
            .bias = VK_TRUE,
        }},
        .codeSize = sizeof fragment_texture2d_SampleImplicitLod_bias_color_code,
        .pCode = fragment_texture2d_SampleImplicitLod_bias_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-magFilter-04553 */
static const char rule_70[] =
    "all i in 0..bound_stage_count(bind_point(this)): all j in "
    "0..shader(bound_stage(bind_point(this), i)).resourceCount: "
    "is_sampled(shader(bound_stage(bind_point(this), i)).pResources[j]) && "
    "(created(sampler_of(shader(bound_stage(bind_point(this), i)).pResources[j], "
    "bind_point(this))).magFilter == VK_FILTER_LINEAR || "
    "created(sampler_of(shader(bound_stage(bind_point(this), i)).pResources[j], "
    "bind_point(this))).minFilter == VK_FILTER_LINEAR) && "
    "created(sampler_of(shader(bound_stage(bind_point(this), i)).pResources[j], "
    "bind_point(this))).compareEnable == VK_FALSE && "
    "view_of(shader(bound_stage(bind_point(this), i)).pResources[j], "
    "bind_point(this)) != NULL -> "
    "format_features(view_of(shader(bound_stage(bind_point(this), i)).pResources[j], "
    "bind_point(this))) & VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT != 0";

static void valid_sampler_tiling_features_with_SAMPLED_IMAGE_FILTER_LINEAR_BIT(void) {
    VkSampler texture_sampler = VK_NULL_HANDLE;
    VE_OK(vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .magFilter = VK_FILTER_LINEAR,
        .minFilter = VK_FILTER_LINEAR,
        .compareOp = VK_COMPARE_OP_LESS,
    }, NULL, &texture_sampler));
    update_descriptor_sets_v5(texture_sampler);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v18());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT != 0");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_sampler_tiling_features_without_SAMPLED_IMAGE_FILTER_LINEAR_BIT(void) {
    VkSampler texture_sampler = VK_NULL_HANDLE;
    VE_OK(vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .magFilter = VK_FILTER_LINEAR,
        .minFilter = VK_FILTER_LINEAR,
        .compareOp = VK_COMPARE_OP_LESS,
    }, NULL, &texture_sampler));
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT) != 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT != 0");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0),
        "can_create_image(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.width >= 4,
        "image_width_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.height >= 4,
        "image_height_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.depth >= 1,
        "image_depth_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxArrayLayers >= 1,
        "image_layers_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).sampleCounts &
            VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) & VK_SAMPLE_COUNT_1_BIT != 0");
    VkImage texture = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = VK_FORMAT_R32_UINT,
        .extent = {.width = 4, .height = 4, .depth = 1},
        .mipLevels = 1,
        .arrayLayers = 1,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
    }, NULL, &texture));
    veBackImage(ve_device(), texture);
    VkImageView texture_view = VK_NULL_HANDLE;
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = texture,
        .viewType = VK_IMAGE_VIEW_TYPE_2D,
        .format = VK_FORMAT_R32_UINT,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
            .levelCount = 1,
            .layerCount = 1,
        },
    }, NULL, &texture_view));
    update_descriptor_sets_v6(texture_sampler, texture_view);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof fragment_utexture2d_SampleExplicitLod_color_code,
        .pCode = fragment_utexture2d_SampleExplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) != 0),
        "!(tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT != 0)");
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void valid_sampler_filter_not_LINEAR(void) {
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT) != 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT != 0");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0),
        "can_create_image(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.width >= 4,
        "image_width_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.height >= 4,
        "image_height_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.depth >= 1,
        "image_depth_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxArrayLayers >= 1,
        "image_layers_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).sampleCounts &
            VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) & VK_SAMPLE_COUNT_1_BIT != 0");
    VkImage texture = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = VK_FORMAT_R32_UINT,
        .extent = {.width = 4, .height = 4, .depth = 1},
        .mipLevels = 1,
        .arrayLayers = 1,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
    }, NULL, &texture));
    veBackImage(ve_device(), texture);
    VkImageView texture_view = VK_NULL_HANDLE;
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = texture,
        .viewType = VK_IMAGE_VIEW_TYPE_2D,
        .format = VK_FORMAT_R32_UINT,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
            .levelCount = 1,
            .layerCount = 1,
        },
    }, NULL, &texture_view));
    update_descriptor_sets_v7(texture_view);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof fragment_utexture2d_SampleExplicitLod_color_code,
        .pCode = fragment_utexture2d_SampleExplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) != 0),
        "!(tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT != 0)");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndexed-mipmapMode-04770 */
static const char rule_71[] =
    "all i in 0..bound_stage_count(bind_point(this)): all j in "
    "0..shader(bound_stage(bind_point(this), i)).resourceCount: "
    "is_sampled(shader(bound_stage(bind_point(this), i)).pResources[j]) && "
    "created(sampler_of(shader(bound_stage(bind_point(this), i)).pResources[j], "
    "bind_point(this))).mipmapMode == VK_SAMPLER_MIPMAP_MODE_LINEAR && "
    "created(sampler_of(shader(bound_stage(bind_point(this), i)).pResources[j], "
    "bind_point(this))).compareEnable == VK_FALSE && "
    "view_of(shader(bound_stage(bind_point(this), i)).pResources[j], "
    "bind_point(this)) != NULL -> "
    "format_features(view_of(shader(bound_stage(bind_point(this), i)).pResources[j], "
    "bind_point(this))) & VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT != 0";

static void valid_sampler_tiling_features_with_SAMPLED_IMAGE_FILTER_LINEAR_BIT_070a(void) {
    VkSampler texture_sampler = VK_NULL_HANDLE;
    VE_OK(vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .mipmapMode = VK_SAMPLER_MIPMAP_MODE_LINEAR,
        .compareOp = VK_COMPARE_OP_LESS,
    }, NULL, &texture_sampler));
    update_descriptor_sets_v5(texture_sampler);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v18());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT != 0");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_sampler_tiling_features_without_SAMPLED_IMAGE_FILTER_LINEAR_BIT_070a(void) {
    VkSampler texture_sampler = VK_NULL_HANDLE;
    VE_OK(vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .mipmapMode = VK_SAMPLER_MIPMAP_MODE_LINEAR,
        .compareOp = VK_COMPARE_OP_LESS,
    }, NULL, &texture_sampler));
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT) != 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT != 0");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0),
        "can_create_image(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.width >= 4,
        "image_width_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.height >= 4,
        "image_height_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.depth >= 1,
        "image_depth_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxArrayLayers >= 1,
        "image_layers_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).sampleCounts &
            VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) & VK_SAMPLE_COUNT_1_BIT != 0");
    VkImage texture = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = VK_FORMAT_R32_UINT,
        .extent = {.width = 4, .height = 4, .depth = 1},
        .mipLevels = 1,
        .arrayLayers = 1,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
    }, NULL, &texture));
    veBackImage(ve_device(), texture);
    VkImageView texture_view = VK_NULL_HANDLE;
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = texture,
        .viewType = VK_IMAGE_VIEW_TYPE_2D,
        .format = VK_FORMAT_R32_UINT,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
            .levelCount = 1,
            .layerCount = 1,
        },
    }, NULL, &texture_view));
    update_descriptor_sets_v6(texture_sampler, texture_view);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof fragment_utexture2d_SampleExplicitLod_color_code,
        .pCode = fragment_utexture2d_SampleExplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) != 0),
        "!(tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT != 0)");
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void valid_sampler_with_depth_compare(void) {
    VkSampler texture_sampler = VK_NULL_HANDLE;
    VE_OK(vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .mipmapMode = VK_SAMPLER_MIPMAP_MODE_LINEAR,
        .compareEnable = VK_TRUE,
        .compareOp = VK_COMPARE_OP_LESS,
    }, NULL, &texture_sampler));
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT) != 0,
        "tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT != 0");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0),
        "can_create_image(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.width >= 4,
        "image_width_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.height >= 4,
        "image_height_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.depth >= 1,
        "image_depth_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxArrayLayers >= 1,
        "image_layers_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).sampleCounts &
            VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) & VK_SAMPLE_COUNT_1_BIT != 0");
    VkImage texture = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = VK_FORMAT_D16_UNORM,
        .extent = {.width = 4, .height = 4, .depth = 1},
        .mipLevels = 1,
        .arrayLayers = 1,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
    }, NULL, &texture));
    veBackImage(ve_device(), texture);
    VkImageView texture_view = VK_NULL_HANDLE;
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = texture,
        .viewType = VK_IMAGE_VIEW_TYPE_2D,
        .format = VK_FORMAT_D16_UNORM,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_DEPTH_BIT,
            .levelCount = 1,
            .layerCount = 1,
        },
    }, NULL, &texture_view));
    update_descriptor_sets_v6(texture_sampler, texture_view);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .dref = VK_TRUE,
        }},
        .codeSize = sizeof fragment_texture2d_SampleDrefExplicitLod_color_code,
        .pCode = fragment_texture2d_SampleDrefExplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || (ve_format_features(VK_FORMAT_D16_UNORM,
            VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0,
        "!VK_API_VERSION_1_3 || tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) != 0),
        "!(tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT != 0)");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndexed-None-06479 */
static void invalid_sampler_with_depth_compare(void) {
    VkSampler texture_sampler = VK_NULL_HANDLE;
    VE_OK(vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .compareEnable = VK_TRUE,
        .compareOp = VK_COMPARE_OP_LESS,
    }, NULL, &texture_sampler));
    update_descriptor_sets_v5(texture_sampler);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .dref = VK_TRUE,
        }},
        .codeSize = sizeof fragment_texture2d_SampleDrefExplicitLod_color_code,
        .pCode = fragment_texture2d_SampleDrefExplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_REQUIRE(
        !(!VE_HAS_VERSION(1, 3) || (ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!(!VK_API_VERSION_1_3 || tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void valid_sampler_unnormalized_1d(void) {
    VkSampler texture_sampler = VK_NULL_HANDLE;
    VE_OK(vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .addressModeU = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .addressModeV = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .compareEnable = VK_FALSE,
        .compareOp = VK_COMPARE_OP_LESS,
        .unnormalizedCoordinates = VK_TRUE,
    }, NULL, &texture_sampler));
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT != 0");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0),
        "can_create_image(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.width >= 4,
        "image_width_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.height >= 1,
        "image_height_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.depth >= 1,
        "image_depth_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxArrayLayers >= 1,
        "image_layers_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).sampleCounts &
            VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0) & VK_SAMPLE_COUNT_1_BIT != 0");
    VkImage texture = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .flags = 0,
        .imageType = VK_IMAGE_TYPE_1D,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .extent = {.width = 4, .height = 1, .depth = 1},
        .mipLevels = 1,
        .arrayLayers = 1,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
    }, NULL, &texture));
    veBackImage(ve_device(), texture);
    VkImageView texture_view = VK_NULL_HANDLE;
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = texture,
        .viewType = VK_IMAGE_VIEW_TYPE_1D,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
            .levelCount = 1,
            .layerCount = 1,
        },
    }, NULL, &texture_view));
    update_descriptor_sets_v6(texture_sampler, texture_view);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_1D,
        }},
        .codeSize = sizeof fragment_texture1d_SampleExplicitLod_color_code,
        .pCode = fragment_texture1d_SampleExplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sampler_unnormalized_linear(void) {
    VkSampler texture_sampler = VK_NULL_HANDLE;
    VE_OK(vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .magFilter = VK_FILTER_LINEAR,
        .minFilter = VK_FILTER_LINEAR,
        .addressModeU = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .addressModeV = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .compareEnable = VK_FALSE,
        .compareOp = VK_COMPARE_OP_LESS,
        .unnormalizedCoordinates = VK_TRUE,
    }, NULL, &texture_sampler));
    update_descriptor_sets_v5(texture_sampler);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v18());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT != 0");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sampler_linear_filter_linear_tiling(void) {
    VkSampler texture_sampler = VK_NULL_HANDLE;
    VE_OK(vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .magFilter = VK_FILTER_LINEAR,
        .minFilter = VK_FILTER_LINEAR,
        .compareOp = VK_COMPARE_OP_LESS,
    }, NULL, &texture_sampler));
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_LINEAR,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0),
        "can_create_image(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_LINEAR, 6, 0)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_LINEAR,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.width >= 4,
        "image_width_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_LINEAR, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_LINEAR,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.height >= 4,
        "image_height_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_LINEAR, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_LINEAR,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.depth >= 1,
        "image_depth_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_LINEAR, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_LINEAR,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_LINEAR, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_LINEAR,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxArrayLayers >= 1,
        "image_layers_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_LINEAR, 6, 0) >= 1");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_LINEAR,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).sampleCounts &
            VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_LINEAR, 6, 0) & VK_SAMPLE_COUNT_1_BIT != 0");
    VkImage texture = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .extent = {.width = 4, .height = 4, .depth = 1},
        .mipLevels = 1,
        .arrayLayers = 1,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .tiling = VK_IMAGE_TILING_LINEAR,
        .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
    }, NULL, &texture));
    veBackImage(ve_device(), texture);
    VkImageView texture_view = make_texture_view(texture);
    update_descriptor_sets_v6(texture_sampler, texture_view);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v18());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_LINEAR) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_LINEAR) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_LINEAR) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_LINEAR) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_LINEAR) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_LINEAR) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT != 0");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sampler_nearest_filter_unfilterable(void) {
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT) != 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT != 0");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0),
        "can_create_image(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.width >= 4,
        "image_width_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.height >= 4,
        "image_height_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.depth >= 1,
        "image_depth_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxArrayLayers >= 1,
        "image_layers_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).sampleCounts &
            VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) & VK_SAMPLE_COUNT_1_BIT != 0");
    VkImage texture = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = VK_FORMAT_R32_UINT,
        .extent = {.width = 4, .height = 4, .depth = 1},
        .mipLevels = 1,
        .arrayLayers = 1,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
    }, NULL, &texture));
    veBackImage(ve_device(), texture);
    VkImageView texture_view = VK_NULL_HANDLE;
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = texture,
        .viewType = VK_IMAGE_VIEW_TYPE_2D,
        .format = VK_FORMAT_R32_UINT,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
            .levelCount = 1,
            .layerCount = 1,
        },
    }, NULL, &texture_view));
    update_descriptor_sets_v7(texture_view);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .integer = VK_TRUE,
        }},
        .codeSize = sizeof fragment_utexture2d_SampleExplicitLod_color_code,
        .pCode = fragment_utexture2d_SampleExplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sampling_forms_view_type_is_1D(void) {
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT != 0");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0),
        "can_create_image(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.width >= 4,
        "image_width_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.height >= 1,
        "image_height_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.depth >= 1,
        "image_depth_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxArrayLayers >= 1,
        "image_layers_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).sampleCounts &
            VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0) & VK_SAMPLE_COUNT_1_BIT != 0");
    VkImage texture = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .flags = 0,
        .imageType = VK_IMAGE_TYPE_1D,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .extent = {.width = 4, .height = 1, .depth = 1},
        .mipLevels = 1,
        .arrayLayers = 1,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
    }, NULL, &texture));
    veBackImage(ve_device(), texture);
    VkImageView texture_view = VK_NULL_HANDLE;
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = texture,
        .viewType = VK_IMAGE_VIEW_TYPE_1D,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
            .levelCount = 1,
            .layerCount = 1,
        },
    }, NULL, &texture_view));
    update_descriptor_sets_v7(texture_view);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_1D,
        }},
        .codeSize = sizeof fragment_texture1d_SampleExplicitLod_color_code,
        .pCode = fragment_texture1d_SampleExplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sampling_forms_view_type_is_CUBE(void) {
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT != 0");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT),
        "can_create_image(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT).maxExtent.width >= 4,
        "image_width_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT).maxExtent.height >= 4,
        "image_height_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT).maxExtent.depth >= 1,
        "image_depth_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT).maxArrayLayers >= 6,
        "image_layers_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) >= 6");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT).sampleCounts & VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) & VK_SAMPLE_COUNT_1_BIT != 0");
    VkImage texture = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .flags = VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .extent = {.width = 4, .height = 4, .depth = 1},
        .mipLevels = 1,
        .arrayLayers = 6,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
    }, NULL, &texture));
    veBackImage(ve_device(), texture);
    VkImageView texture_view = VK_NULL_HANDLE;
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = texture,
        .viewType = VK_IMAGE_VIEW_TYPE_CUBE,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
            .levelCount = 1,
            .layerCount = 6,
        },
    }, NULL, &texture_view));
    update_descriptor_sets_v7(texture_view);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_CUBE,
        }},
        .codeSize = sizeof fragment_texturecube_SampleExplicitLod_color_code,
        .pCode = fragment_texturecube_SampleExplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sampling_forms_view_type_is_1D_ARRAY(void) {
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT != 0");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0),
        "can_create_image(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.width >= 4,
        "image_width_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.height >= 1,
        "image_height_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.depth >= 1,
        "image_depth_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxArrayLayers >= 2,
        "image_layers_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 2");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).sampleCounts &
            VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_1D, VK_IMAGE_TILING_OPTIMAL, 6, 0) & VK_SAMPLE_COUNT_1_BIT != 0");
    VkImage texture = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .flags = 0,
        .imageType = VK_IMAGE_TYPE_1D,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .extent = {.width = 4, .height = 1, .depth = 1},
        .mipLevels = 1,
        .arrayLayers = 2,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
    }, NULL, &texture));
    veBackImage(ve_device(), texture);
    VkImageView texture_view = VK_NULL_HANDLE;
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = texture,
        .viewType = VK_IMAGE_VIEW_TYPE_1D_ARRAY,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
            .levelCount = 1,
            .layerCount = 2,
        },
    }, NULL, &texture_view));
    update_descriptor_sets_v7(texture_view);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_1D_ARRAY,
        }},
        .codeSize = sizeof fragment_texture1darray_SampleExplicitLod_color_code,
        .pCode = fragment_texture1darray_SampleExplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sampling_forms_view_type_is_2D_ARRAY(void) {
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT != 0");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0),
        "can_create_image(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.width >= 4,
        "image_width_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.height >= 4,
        "image_height_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.depth >= 1,
        "image_depth_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxArrayLayers >= 2,
        "image_layers_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 2");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).sampleCounts &
            VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) & VK_SAMPLE_COUNT_1_BIT != 0");
    VkImage texture = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .flags = 0,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .extent = {.width = 4, .height = 4, .depth = 1},
        .mipLevels = 1,
        .arrayLayers = 2,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
    }, NULL, &texture));
    veBackImage(ve_device(), texture);
    VkImageView texture_view = VK_NULL_HANDLE;
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = texture,
        .viewType = VK_IMAGE_VIEW_TYPE_2D_ARRAY,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
            .levelCount = 1,
            .layerCount = 2,
        },
    }, NULL, &texture_view));
    update_descriptor_sets_v7(texture_view);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D_ARRAY,
        }},
        .codeSize = sizeof fragment_texture2darray_SampleExplicitLod_color_code,
        .pCode = fragment_texture2darray_SampleExplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sampling_forms_view_type_is_CUBE_ARRAY(void) {
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT != 0");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT),
        "can_create_image(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT).maxExtent.width >= 4,
        "image_width_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT).maxExtent.height >= 4,
        "image_height_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT).maxExtent.depth >= 1,
        "image_depth_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT).maxArrayLayers >= 12,
        "image_layers_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) >= 12");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
            VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT).sampleCounts & VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) & VK_SAMPLE_COUNT_1_BIT != 0");
    VkImage texture = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .flags = VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .extent = {.width = 4, .height = 4, .depth = 1},
        .mipLevels = 1,
        .arrayLayers = 12,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
    }, NULL, &texture));
    veBackImage(ve_device(), texture);
    VkImageView texture_view = VK_NULL_HANDLE;
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = texture,
        .viewType = VK_IMAGE_VIEW_TYPE_CUBE_ARRAY,
        .format = VK_FORMAT_R8G8B8A8_UNORM,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
            .levelCount = 1,
            .layerCount = 12,
        },
    }, NULL, &texture_view));
    update_descriptor_sets_v7(texture_view);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_CUBE_ARRAY,
        }},
        .codeSize = sizeof fragment_texturecubearray_SampleExplicitLod_color_code,
        .pCode = fragment_texturecubearray_SampleExplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sampling_forms_implicit_lod(void) {
    update_descriptor_sets_v4();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .implicitLod = VK_TRUE,
        }},
        .codeSize = sizeof fragment_texture2d_SampleImplicitLod_color_code,
        .pCode = fragment_texture2d_SampleImplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sampling_forms_dref(void) {
    VkSampler texture_sampler = VK_NULL_HANDLE;
    VE_OK(vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .compareEnable = VK_TRUE,
        .compareOp = VK_COMPARE_OP_LESS,
    }, NULL, &texture_sampler));
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT) != 0,
        "tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT != 0");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0),
        "can_create_image(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.width >= 4,
        "image_width_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.height >= 4,
        "image_height_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.depth >= 1,
        "image_depth_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxArrayLayers >= 1,
        "image_layers_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).sampleCounts &
            VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) & VK_SAMPLE_COUNT_1_BIT != 0");
    VkImage texture = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = VK_FORMAT_D16_UNORM,
        .extent = {.width = 4, .height = 4, .depth = 1},
        .mipLevels = 1,
        .arrayLayers = 1,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
    }, NULL, &texture));
    veBackImage(ve_device(), texture);
    VkImageView texture_view = VK_NULL_HANDLE;
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = texture,
        .viewType = VK_IMAGE_VIEW_TYPE_2D,
        .format = VK_FORMAT_D16_UNORM,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_DEPTH_BIT,
            .levelCount = 1,
            .layerCount = 1,
        },
    }, NULL, &texture_view));
    update_descriptor_sets_v6(texture_sampler, texture_view);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .dref = VK_TRUE,
        }},
        .codeSize = sizeof fragment_texture2d_SampleDrefExplicitLod_color_code,
        .pCode = fragment_texture2d_SampleDrefExplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || (ve_format_features(VK_FORMAT_D16_UNORM,
            VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0,
        "!VK_API_VERSION_1_3 || tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sampling_forms_dref_implicit_lod(void) {
    VkSampler texture_sampler = VK_NULL_HANDLE;
    VE_OK(vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .compareEnable = VK_TRUE,
        .compareOp = VK_COMPARE_OP_LESS,
    }, NULL, &texture_sampler));
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT) != 0,
        "tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT != 0");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0),
        "can_create_image(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.width >= 4,
        "image_width_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.height >= 4,
        "image_height_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.depth >= 1,
        "image_depth_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxArrayLayers >= 1,
        "image_layers_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).sampleCounts &
            VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) & VK_SAMPLE_COUNT_1_BIT != 0");
    VkImage texture = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = VK_FORMAT_D16_UNORM,
        .extent = {.width = 4, .height = 4, .depth = 1},
        .mipLevels = 1,
        .arrayLayers = 1,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
    }, NULL, &texture));
    veBackImage(ve_device(), texture);
    VkImageView texture_view = VK_NULL_HANDLE;
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = texture,
        .viewType = VK_IMAGE_VIEW_TYPE_2D,
        .format = VK_FORMAT_D16_UNORM,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_DEPTH_BIT,
            .levelCount = 1,
            .layerCount = 1,
        },
    }, NULL, &texture_view));
    update_descriptor_sets_v6(texture_sampler, texture_view);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .dref = VK_TRUE,
            .implicitLod = VK_TRUE,
        }},
        .codeSize = sizeof fragment_texture2d_SampleDrefImplicitLod_color_code,
        .pCode = fragment_texture2d_SampleDrefImplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || (ve_format_features(VK_FORMAT_D16_UNORM,
            VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0,
        "!VK_API_VERSION_1_3 || tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sampling_forms_proj_implicit_lod(void) {
    update_descriptor_sets_v4();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .proj = VK_TRUE,
            .implicitLod = VK_TRUE,
        }},
        .codeSize = sizeof fragment_texture2d_SampleProjImplicitLod_color_code,
        .pCode = fragment_texture2d_SampleProjImplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sampling_forms_proj_dref(void) {
    VkSampler texture_sampler = VK_NULL_HANDLE;
    VE_OK(vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .compareEnable = VK_TRUE,
        .compareOp = VK_COMPARE_OP_LESS,
    }, NULL, &texture_sampler));
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT) != 0,
        "tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT != 0");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0),
        "can_create_image(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.width >= 4,
        "image_width_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.height >= 4,
        "image_height_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.depth >= 1,
        "image_depth_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxArrayLayers >= 1,
        "image_layers_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).sampleCounts &
            VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) & VK_SAMPLE_COUNT_1_BIT != 0");
    VkImage texture = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = VK_FORMAT_D16_UNORM,
        .extent = {.width = 4, .height = 4, .depth = 1},
        .mipLevels = 1,
        .arrayLayers = 1,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
    }, NULL, &texture));
    veBackImage(ve_device(), texture);
    VkImageView texture_view = VK_NULL_HANDLE;
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = texture,
        .viewType = VK_IMAGE_VIEW_TYPE_2D,
        .format = VK_FORMAT_D16_UNORM,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_DEPTH_BIT,
            .levelCount = 1,
            .layerCount = 1,
        },
    }, NULL, &texture_view));
    update_descriptor_sets_v6(texture_sampler, texture_view);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .proj = VK_TRUE,
            .dref = VK_TRUE,
        }},
        .codeSize = sizeof fragment_texture2d_SampleProjDrefExplicitLod_color_code,
        .pCode = fragment_texture2d_SampleProjDrefExplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || (ve_format_features(VK_FORMAT_D16_UNORM,
            VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0,
        "!VK_API_VERSION_1_3 || tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sampling_forms_proj_dref_implicit_lod(void) {
    VkSampler texture_sampler = VK_NULL_HANDLE;
    VE_OK(vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .compareEnable = VK_TRUE,
        .compareOp = VK_COMPARE_OP_LESS,
    }, NULL, &texture_sampler));
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT) != 0,
        "tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT != 0");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0),
        "can_create_image(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.width >= 4,
        "image_width_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.height >= 4,
        "image_height_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.depth >= 1,
        "image_depth_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxArrayLayers >= 1,
        "image_layers_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).sampleCounts &
            VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) & VK_SAMPLE_COUNT_1_BIT != 0");
    VkImage texture = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = VK_FORMAT_D16_UNORM,
        .extent = {.width = 4, .height = 4, .depth = 1},
        .mipLevels = 1,
        .arrayLayers = 1,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
    }, NULL, &texture));
    veBackImage(ve_device(), texture);
    VkImageView texture_view = VK_NULL_HANDLE;
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = texture,
        .viewType = VK_IMAGE_VIEW_TYPE_2D,
        .format = VK_FORMAT_D16_UNORM,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_DEPTH_BIT,
            .levelCount = 1,
            .layerCount = 1,
        },
    }, NULL, &texture_view));
    update_descriptor_sets_v6(texture_sampler, texture_view);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .proj = VK_TRUE,
            .dref = VK_TRUE,
            .implicitLod = VK_TRUE,
        }},
        .codeSize = sizeof fragment_texture2d_SampleProjDrefImplicitLod_color_code,
        .pCode = fragment_texture2d_SampleProjDrefImplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || (ve_format_features(VK_FORMAT_D16_UNORM,
            VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0,
        "!VK_API_VERSION_1_3 || tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sampling_forms_sparse(void) {
    update_descriptor_sets_v4();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .sparse = VK_TRUE,
        }},
        .codeSize = sizeof fragment_texture2d_SparseSampleExplicitLod_color_code,
        .pCode = fragment_texture2d_SparseSampleExplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sampling_forms_sparse_implicit_lod(void) {
    update_descriptor_sets_v4();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .sparse = VK_TRUE,
            .implicitLod = VK_TRUE,
        }},
        .codeSize = sizeof fragment_texture2d_SparseSampleImplicitLod_color_code,
        .pCode = fragment_texture2d_SparseSampleImplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sampling_forms_sparse_dref(void) {
    VkSampler texture_sampler = VK_NULL_HANDLE;
    VE_OK(vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .compareEnable = VK_TRUE,
        .compareOp = VK_COMPARE_OP_LESS,
    }, NULL, &texture_sampler));
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT) != 0,
        "tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT != 0");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0),
        "can_create_image(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.width >= 4,
        "image_width_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.height >= 4,
        "image_height_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.depth >= 1,
        "image_depth_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxArrayLayers >= 1,
        "image_layers_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).sampleCounts &
            VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) & VK_SAMPLE_COUNT_1_BIT != 0");
    VkImage texture = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = VK_FORMAT_D16_UNORM,
        .extent = {.width = 4, .height = 4, .depth = 1},
        .mipLevels = 1,
        .arrayLayers = 1,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
    }, NULL, &texture));
    veBackImage(ve_device(), texture);
    VkImageView texture_view = VK_NULL_HANDLE;
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = texture,
        .viewType = VK_IMAGE_VIEW_TYPE_2D,
        .format = VK_FORMAT_D16_UNORM,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_DEPTH_BIT,
            .levelCount = 1,
            .layerCount = 1,
        },
    }, NULL, &texture_view));
    update_descriptor_sets_v6(texture_sampler, texture_view);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .sparse = VK_TRUE,
            .dref = VK_TRUE,
        }},
        .codeSize = sizeof fragment_texture2d_SparseSampleDrefExplicitLod_color_code,
        .pCode = fragment_texture2d_SparseSampleDrefExplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || (ve_format_features(VK_FORMAT_D16_UNORM,
            VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0,
        "!VK_API_VERSION_1_3 || tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sampling_forms_sparse_dref_implicit_lod(void) {
    VkSampler texture_sampler = VK_NULL_HANDLE;
    VE_OK(vkCreateSampler(ve_device(), &(VkSamplerCreateInfo){
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .compareEnable = VK_TRUE,
        .compareOp = VK_COMPARE_OP_LESS,
    }, NULL, &texture_sampler));
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT) != 0,
        "tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT != 0");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0),
        "can_create_image(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.width >= 4,
        "image_width_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.height >= 4,
        "image_height_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 4");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxExtent.depth >= 1,
        "image_depth_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).maxArrayLayers >= 1,
        "image_layers_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) >= 1");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT, 0).sampleCounts &
            VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_D16_UNORM, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 6, 0) & VK_SAMPLE_COUNT_1_BIT != 0");
    VkImage texture = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = VK_FORMAT_D16_UNORM,
        .extent = {.width = 4, .height = 4, .depth = 1},
        .mipLevels = 1,
        .arrayLayers = 1,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
    }, NULL, &texture));
    veBackImage(ve_device(), texture);
    VkImageView texture_view = VK_NULL_HANDLE;
    VE_OK(vkCreateImageView(ve_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = texture,
        .viewType = VK_IMAGE_VIEW_TYPE_2D,
        .format = VK_FORMAT_D16_UNORM,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_DEPTH_BIT,
            .levelCount = 1,
            .layerCount = 1,
        },
    }, NULL, &texture_view));
    update_descriptor_sets_v6(texture_sampler, texture_view);
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .sparse = VK_TRUE,
            .dref = VK_TRUE,
            .implicitLod = VK_TRUE,
        }},
        .codeSize = sizeof fragment_texture2d_SparseSampleDrefImplicitLod_color_code,
        .pCode = fragment_texture2d_SparseSampleDrefImplicitLod_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || (ve_format_features(VK_FORMAT_D16_UNORM,
            VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0,
        "!VK_API_VERSION_1_3 || tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sampling_forms_bias(void) {
    update_descriptor_sets_v4();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .resourceCount = 1,
        .pResources = (VeShaderResource[]){{
            .binding = 1,
            .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
            .offset = 8,
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .implicitLod = VK_TRUE,
            .bias = VK_TRUE,
        }},
        .codeSize = sizeof fragment_texture2d_SampleImplicitLod_bias_color_code,
        .pCode = fragment_texture2d_SampleImplicitLod_bias_color_code,
    }, &fragment_shader);
    VkPipeline pipeline = make_pipeline_v4(fragment_shader);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_input_attachment(void) {
    update_descriptor_sets_v8();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v9(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v5()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass_v8();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v19());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndexed-OpTypeImage-07468 */
static const char rule_72[] =
    "all i in 0..stage_count(bound(bind_point(this))): all j in "
    "0..shader(stage_info(bound(bind_point(this)), i)).resourceCount: "
    "shader(stage_info(bound(bind_point(this)), i)).pResources[j].descriptorType == "
    "VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT -> input_of(current_subpass(commandBuffer), "
    "shader(stage_info(bound(bind_point(this)), "
    "i)).pResources[j].inputAttachmentIndex) != VK_ATTACHMENT_UNUSED";

static void invalid_input_attachment_without_vkCmdBindPipeline(void) {
    update_descriptor_sets_v8();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v9(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v5()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v19());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-None-07748 */
static const char rule_73[] =
    "all i in 0..stage_count(bound(bind_point(this))): all j in "
    "0..shader(stage_info(bound(bind_point(this)), i)).resourceCount: "
    "shader(stage_info(bound(bind_point(this)), i)).pResources[j].descriptorType == "
    "VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT -> populated(bound_set(bind_point(this), "
    "shader(stage_info(bound(bind_point(this)), i)).pResources[j].set), "
    "shader(stage_info(bound(bind_point(this)), i)).pResources[j].binding, "
    "shader(stage_info(bound(bind_point(this)), i)).pResources[j].element)";

static void invalid_input_attachment_not_populated(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v10(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v5()}, 0, NULL);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass_v8();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v20());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void valid_handed_over(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    veHandOver(command_buffer);
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_attributes(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindVertexBuffers(command_buffer, 0, 2,
        (VkBuffer[]){plain_vertex_buffer(), plain_instance_buffer()}, (VkDeviceSize[]){16, 8});
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndexed-None-04007 */
static const char rule_74[] =
    "all i in 0..vertex_input().vertexAttributeDescriptionCount: "
    "is_consumed(vertex_input().pVertexAttributeDescriptions[i]) -> "
    "has_vertex_buffer(vertex_input().pVertexAttributeDescriptions[i].binding) && "
    "(vertex_buffer(vertex_input().pVertexAttributeDescriptions[i].binding) == NULL "
    "|| "
    "valid(vertex_buffer(vertex_input().pVertexAttributeDescriptions[i].binding)))";

static void invalid_attributes_not_has_vertex_buffer_last(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindVertexBuffers(command_buffer, 0, 1, (VkBuffer[]){plain_vertex_buffer()},
        (VkDeviceSize[]){16});
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

/* VUID-vkCmdDrawIndexed-None-04008 */
static const char rule_75[] =
    "!enabled(nullDescriptor) -> (all i in "
    "0..vertex_input().vertexAttributeDescriptionCount: "
    "is_consumed(vertex_input().pVertexAttributeDescriptions[i]) -> "
    "vertex_buffer(vertex_input().pVertexAttributeDescriptions[i].binding) != NULL)";

static void invalid_attributes_without_bindingCount_last_if_without_nullDescriptor(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindVertexBuffers(command_buffer, 0, 1, (VkBuffer[]){plain_vertex_buffer()},
        (VkDeviceSize[]){16});
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    VE_INVALID_CALL(vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1));
}

static void valid_attributes_last_vertex_on_last_byte(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkBuffer vertex_buffer = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 156,
        .usage = VK_BUFFER_USAGE_VERTEX_BUFFER_BIT,
    }, NULL, &vertex_buffer));
    veBackBuffer(ve_device(), vertex_buffer, 0);
    vkCmdBindVertexBuffers(command_buffer, 0, 2,
        (VkBuffer[]){vertex_buffer, plain_instance_buffer()}, (VkDeviceSize[]){16, 8});
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_attributes_last_instance_on_last_byte(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkBuffer instance_buffer = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 64,
        .usage = VK_BUFFER_USAGE_VERTEX_BUFFER_BIT,
    }, NULL, &instance_buffer));
    veBackBuffer(ve_device(), instance_buffer, 0);
    vkCmdBindVertexBuffers(command_buffer, 0, 2,
        (VkBuffer[]){plain_vertex_buffer(), instance_buffer}, (VkDeviceSize[]){16, 8});
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_attributes_whole(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkBuffer vertex_buffer = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 8,
        .usage = VK_BUFFER_USAGE_VERTEX_BUFFER_BIT,
    }, NULL, &vertex_buffer));
    veBackBuffer(ve_device(), vertex_buffer, 0);
    VkBuffer instance_buffer = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 36,
        .usage = VK_BUFFER_USAGE_VERTEX_BUFFER_BIT,
    }, NULL, &instance_buffer));
    veBackBuffer(ve_device(), instance_buffer, 0);
    vkCmdBindVertexBuffers(command_buffer, 0, 2, (VkBuffer[]){vertex_buffer, instance_buffer},
        (VkDeviceSize[]){0, 0});
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 16,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 0, VK_INDEX_TYPE_UINT32, 0, 4, &(uint32_t){0});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    vkCmdBindIndexBuffer(command_buffer, indices, 0, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 0, 0, 0);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_attributes_single(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindVertexBuffers(command_buffer, 0, 2,
        (VkBuffer[]){plain_vertex_buffer(), plain_instance_buffer()}, (VkDeviceSize[]){16, 8});
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 1, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 1, 1, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_attributes_far_1(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkBuffer vertex_buffer = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x118009c,
        .usage = VK_BUFFER_USAGE_VERTEX_BUFFER_BIT,
    }, NULL, &vertex_buffer));
    veBackBuffer(ve_device(), vertex_buffer, 0);
    VkBuffer instance_buffer = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x1140040,
        .usage = VK_BUFFER_USAGE_VERTEX_BUFFER_BIT,
    }, NULL, &instance_buffer));
    veBackBuffer(ve_device(), instance_buffer, 0);
    vkCmdBindVertexBuffers(command_buffer, 0, 2, (VkBuffer[]){vertex_buffer, instance_buffer},
        (VkDeviceSize[]){0x1000010, 0x1000008});
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x1040024,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 0x1000008, VK_INDEX_TYPE_UINT32, 65539, 4, &(uint32_t){65545});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    vkCmdBindIndexBuffer(command_buffer, indices, 0x1000008, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 65539, 65538, 65537);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_attributes_mixed_1(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindVertexBuffers(command_buffer, 0, 3, (VkBuffer[]){
        plain_vertex_buffer(),
        plain_instance_buffer(),
        plain_instance_buffer(),
    }, (VkDeviceSize[]){32, 16, 16});
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT16, 0, 1, &(uint32_t){39});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT16);
    vkCmdDrawIndexed(command_buffer, 1, 2, 0, 0, 16);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_attributes_mixed_2(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkBuffer vertex_buffer = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x10c006c,
        .usage = VK_BUFFER_USAGE_VERTEX_BUFFER_BIT,
    }, NULL, &vertex_buffer));
    veBackBuffer(ve_device(), vertex_buffer, 0);
    VkBuffer instance_buffer = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 5192,
        .usage = VK_BUFFER_USAGE_VERTEX_BUFFER_BIT,
    }, NULL, &instance_buffer));
    veBackBuffer(ve_device(), instance_buffer, 0);
    vkCmdBindVertexBuffers(command_buffer, 0, 2, (VkBuffer[]){vertex_buffer, instance_buffer},
        (VkDeviceSize[]){0x1000010, 16});
    veStoreIndices(plain_indices(), 16, VK_INDEX_TYPE_UINT32, 56, 4, &(uint32_t){65545});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 16, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 258, 56, -2, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_attributes_mixed_3(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkBuffer instance_buffer = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 1310784,
        .usage = VK_BUFFER_USAGE_VERTEX_BUFFER_BIT,
    }, NULL, &instance_buffer));
    veBackBuffer(ve_device(), instance_buffer, 0);
    vkCmdBindVertexBuffers(command_buffer, 0, 3,
        (VkBuffer[]){plain_vertex_buffer(), instance_buffer, instance_buffer},
        (VkDeviceSize[]){16, 8, 8});
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 262176,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 16, VK_INDEX_TYPE_UINT32, 65539, 1, &(uint32_t){16});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    vkCmdBindIndexBuffer(command_buffer, indices, 16, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 1, 2, 65539, 2, 65537);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_attributes_mixed_4(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkBuffer vertex_buffer = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 786580,
        .usage = VK_BUFFER_USAGE_VERTEX_BUFFER_BIT,
    }, NULL, &vertex_buffer));
    veBackBuffer(ve_device(), vertex_buffer, 0);
    vkCmdBindVertexBuffers(command_buffer, 0, 3, (VkBuffer[]){
        vertex_buffer,
        plain_instance_buffer(),
        plain_instance_buffer(),
    }, (VkDeviceSize[]){8, 0, 0});
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 534,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 8, VK_INDEX_TYPE_UINT16, 3, 260, &(uint32_t){9});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    vkCmdBindIndexBuffer(command_buffer, indices, 8, VK_INDEX_TYPE_UINT16);
    vkCmdDrawIndexed(command_buffer, 260, 1, 3, 65538, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_attributes_mixed_5(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindVertexBuffers(command_buffer, 0, 2,
        (VkBuffer[]){plain_vertex_buffer(), plain_instance_buffer()}, (VkDeviceSize[]){0, 196});
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT16, 16, 108, &(uint32_t){1});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT16);
    vkCmdDrawIndexed(command_buffer, 108, 16, 16, 2, 0);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_attributes_mixed_6(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkBuffer instance_buffer = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x1000160,
        .usage = VK_BUFFER_USAGE_VERTEX_BUFFER_BIT,
    }, NULL, &instance_buffer));
    veBackBuffer(ve_device(), instance_buffer, 0);
    vkCmdBindVertexBuffers(command_buffer, 0, 3,
        (VkBuffer[]){plain_vertex_buffer(), instance_buffer, instance_buffer},
        (VkDeviceSize[]){8, 0x1000010, 0x1000010});
    VkBuffer indices = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x1000048,
        .usage = VK_BUFFER_USAGE_INDEX_BUFFER_BIT,
    }, NULL, &indices));
    veBackBuffer(ve_device(), indices, 0);
    veStoreIndices(indices, 0x1000008, VK_INDEX_TYPE_UINT32, 0, 16, &(uint32_t){0});
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    vkCmdBindIndexBuffer(command_buffer, indices, 0x1000008, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 16, 16, 0, 1, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_vkCmdBindIndexBuffer_twice(void) {
    veStoreIndices(plain_indices(), 6, VK_INDEX_TYPE_UINT16, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 6, VK_INDEX_TYPE_UINT16);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    vkCmdEndRenderPass(command_buffer);
}

#define VE_COMMAND "vkCmdDrawIndexed"
static const VeCase cases[] = {
    {VE_VALID_CASE(plain), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-subpass-02685 VUID-vkCmdDrawIndexed-None-02691 "
        "VUID-vkCmdDrawIndexed-None-02700 VUID-vkCmdDrawIndexed-None-04115 "
        "VUID-vkCmdDrawIndexed-OpImageWrite-04469 "
        "VUID-vkCmdDrawIndexed-blendEnable-04727 "
        "VUID-vkCmdDrawIndexed-rasterizationSamples-04740 "
        "VUID-vkCmdDrawIndexed-None-07312 VUID-vkCmdDrawIndexed-OpTypeImage-07468 "
        "VUID-vkCmdDrawIndexed-viewType-07752 "
        "VUID-vkCmdDrawIndexed-commandBuffer-cmdpool "
        "VUID-vkCmdDrawIndexed-commandBuffer-parameter "
        "VUID-vkCmdDrawIndexed-commandBuffer-recording "
        "VUID-vkCmdDrawIndexed-renderpass VUID-vkCmdDrawIndexed-videocoding "
        "VUID-vkCmdBindIndexBuffer-buffer-00433 "
        "VUID-vkCmdBindIndexBuffer-buffer-00434 "
        "VUID-vkCmdBindIndexBuffer-commandBuffer-cmdpool "
        "VUID-vkCmdBindIndexBuffer-commandBuffer-recording "
        "VUID-vkCmdBindIndexBuffer-commonparent "
        "VUID-vkCmdBindIndexBuffer-indexType-parameter "
        "VUID-vkCmdBindIndexBuffer-offset-00432",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_INVALID_CASE(vkCmdBindPipeline_bad), .formula = rule_1,
     .rules = "VUID-vkCmdDrawIndexed-None-02700",
     .also = "VUID-vkCmdDrawIndexed-renderPass-02684",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdBindPipeline)=0"},
    {VE_VALID_CASE(plain_cc98), .formula = rule_2, .features = "probes sparseImageInt64Atomics",
     .extensions = "VK_EXT_shader_image_atomic_int64 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-SampledType-04470 "
        "VUID-vkCmdDrawIndexed-SampledType-04471 "
        "VUID-vkCmdDrawIndexed-SampledType-04472 "
        "VUID-vkCmdDrawIndexed-SampledType-04473",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_shader_image_atomic_int64)=1 "
        "enabled(sparseImageInt64Atomics)=1"},
    {VE_VALID_CASE(plain_16e4), .formula = rule_3, .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-06479 VUID-vkCmdDrawIndexed-OpTypeImage-07027 "
        "VUID-vkCmdDrawIndexed-OpTypeImage-07028 "
        "VUID-vkCmdDrawIndexed-OpTypeImage-07029",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_INVALID_CASE(not_has_index_buffer), .formula = rule_4, .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-07312",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdBindIndexBuffer)=0"},
    {VE_VALID_CASE(with_robustBufferAccess2_for_firstIndex), .formula = rule_5,
     .features = "probes robustBufferAccess robustBufferAccess2",
     .extensions = "VK_EXT_robustness2",
     .rules = "VUID-vkCmdDrawIndexed-robustBufferAccess2-07825",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=35 "
        "last(vkCmdBindIndexBuffer).offset=8 last(vkCmdBindIndexBuffer).indexType=1 "
        "enabled(VK_EXT_robustness2)=1 enabled(robustBufferAccess2)=1 "
        "enabled(robustBufferAccess)=1"},
    {VE_VALID_CASE(firstIndex_at_indices_size_if_without_robustBufferAccess2), .formula = rule_5,
     .features = "probes", .rules = "VUID-vkCmdDrawIndexed-robustBufferAccess2-07825",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=36 "
        "last(vkCmdBindIndexBuffer).offset=8 last(vkCmdBindIndexBuffer).indexType=1 "
        "enabled(robustBufferAccess2)=0"},
    {VE_VALID_CASE(firstIndex_inside_indices_size_if_without_robustBufferAccess2),
        .formula = rule_5,
     .features = "probes", .rules = "VUID-vkCmdDrawIndexed-robustBufferAccess2-07825",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=37 "
        "last(vkCmdBindIndexBuffer).offset=8 last(vkCmdBindIndexBuffer).indexType=1 "
        "enabled(robustBufferAccess2)=0"},
    {VE_INVALID_CASE(firstIndex_past_indices_size_if_without_robustBufferAccess2),
        .formula = rule_5,
     .features = "probes", .rules = "VUID-vkCmdDrawIndexed-robustBufferAccess2-07825",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=35 "
        "last(vkCmdBindIndexBuffer).offset=8 last(vkCmdBindIndexBuffer).indexType=1 "
        "enabled(robustBufferAccess2)=0"},
    {VE_VALID_CASE(firstIndex_reaches_indices_size_if_without_robustBufferAccess2),
        .formula = rule_5,
     .features = "probes", .rules = "VUID-vkCmdDrawIndexed-robustBufferAccess2-07825",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=58 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=256 "
        "last(vkCmdBindIndexBuffer).offset=8 last(vkCmdBindIndexBuffer).indexType=1 "
        "enabled(robustBufferAccess2)=0"},
    {VE_VALID_CASE(indexCount_reaches_indices_size_if_without_robustBufferAccess2),
        .formula = rule_5,
     .features = "probes", .rules = "VUID-vkCmdDrawIndexed-robustBufferAccess2-07825",
     .values = "commandBuffer=command_buffer indexCount=59 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=256 "
        "last(vkCmdBindIndexBuffer).offset=8 last(vkCmdBindIndexBuffer).indexType=1 "
        "enabled(robustBufferAccess2)=0"},
    {VE_VALID_CASE(firstIndex_end_if_without_robustBufferAccess2_past_8_bits), .formula = rule_5,
     .features = "probes", .rules = "VUID-vkCmdDrawIndexed-robustBufferAccess2-07825",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=59 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=260 "
        "last(vkCmdBindIndexBuffer).offset=8 last(vkCmdBindIndexBuffer).indexType=1 "
        "enabled(robustBufferAccess2)=0"},
    {VE_VALID_CASE(firstIndex_end_if_without_robustBufferAccess2_past_16_bits), .formula = rule_5,
     .features = "probes", .rules = "VUID-vkCmdDrawIndexed-robustBufferAccess2-07825",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=16379 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=65540 "
        "last(vkCmdBindIndexBuffer).offset=8 last(vkCmdBindIndexBuffer).indexType=1 "
        "enabled(robustBufferAccess2)=0"},
    {VE_VALID_CASE(firstIndex_end_if_without_robustBufferAccess2_past_24_bits), .formula = rule_5,
     .features = "probes", .rules = "VUID-vkCmdDrawIndexed-robustBufferAccess2-07825",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 "
        "firstIndex=4194299 vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=16777220 "
        "last(vkCmdBindIndexBuffer).offset=8 last(vkCmdBindIndexBuffer).indexType=1 "
        "enabled(robustBufferAccess2)=0"},
    {VE_VALID_CASE(firstIndex_end_if_without_robustBufferAccess2_past_31_bits), .formula = rule_5,
     .features = "probes", .rules = "VUID-vkCmdDrawIndexed-robustBufferAccess2-07825",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 "
        "firstIndex=536870907 vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=2147483652 "
        "last(vkCmdBindIndexBuffer).offset=8 last(vkCmdBindIndexBuffer).indexType=1 "
        "enabled(robustBufferAccess2)=0"},
    {VE_VALID_CASE(firstIndex_end_if_without_robustBufferAccess2_past_32_bits), .formula = rule_5,
     .features = "probes", .rules = "VUID-vkCmdDrawIndexed-robustBufferAccess2-07825",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 "
        "firstIndex=1073741819 vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=4294967300 "
        "last(vkCmdBindIndexBuffer).offset=8 last(vkCmdBindIndexBuffer).indexType=1 "
        "enabled(robustBufferAccess2)=0"},
    {VE_INVALID_CASE(firstIndex_end_wraps_32_bits_if_without_robustBufferAccess2),
        .formula = rule_5,
     .features = "probes", .rules = "VUID-vkCmdDrawIndexed-robustBufferAccess2-07825",
     .values = "commandBuffer=command_buffer indexCount=1073741819 instanceCount=2 "
        "firstIndex=3 vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=256 "
        "last(vkCmdBindIndexBuffer).offset=8 last(vkCmdBindIndexBuffer).indexType=1 "
        "enabled(robustBufferAccess2)=0"},
    {VE_INVALID_CASE(queue_kind_without_GRAPHICS_BIT), .formula = rule_6,
     .rules = "VUID-vkCmdDrawIndexed-commandBuffer-cmdpool",
     .also = "VUID-vkCmdDrawIndexed-renderpass VUID-vkCmdDrawIndexed-None-02700 "
        "VUID-vkCmdDrawIndexed-None-07312",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdBeginRenderPass)=0 "
        "called(vkCmdBindPipeline)=0 called(vkCmdBindIndexBuffer)=0 queue_kind=2"},
    {VE_INVALID_CASE(not_recording), .formula = rule_7,
     .rules = "VUID-vkCmdDrawIndexed-commandBuffer-recording",
     .also = "VUID-vkCmdDrawIndexed-renderpass VUID-vkCmdDrawIndexed-None-02700 "
        "VUID-vkCmdDrawIndexed-None-07312",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkBeginCommandBuffer)=0 "
        "called(vkCmdBeginRenderPass)=0 called(vkCmdBindPipeline)=0 "
        "called(vkCmdBindIndexBuffer)=0"},
    {VE_INVALID_CASE(not_in_render_pass), .formula = rule_8,
     .rules = "VUID-vkCmdDrawIndexed-renderpass", .also = "VUID-vkCmdDrawIndexed-None-02700",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdBeginRenderPass)=0 "
        "called(vkCmdBindPipeline)=0"},
    {VE_VALID_CASE(after_vkCmdBindIndexBuffer_offset_at_indices_size), .formula = rule_9,
     .features = "probes", .rules = "VUID-vkCmdBindIndexBuffer-offset-00431",
     .values = "commandBuffer=command_buffer indexCount=0 instanceCount=2 firstIndex=0 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=9 "
        "last(vkCmdBindIndexBuffer).offset=8"},
    {VE_VALID_CASE(after_vkCmdBindIndexBuffer_offset_inside_indices_size), .formula = rule_9,
     .features = "probes", .rules = "VUID-vkCmdBindIndexBuffer-offset-00431",
     .values = "commandBuffer=command_buffer indexCount=0 instanceCount=2 firstIndex=0 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=10 "
        "last(vkCmdBindIndexBuffer).offset=8"},
    {VE_VALID_CASE(after_vkCmdBindIndexBuffer_offset_least_aligned), .formula = rule_10,
     .features = "probes", .rules = "VUID-vkCmdBindIndexBuffer-offset-00432",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 last(vkCmdBindIndexBuffer).offset=4 "
        "last(vkCmdBindIndexBuffer).indexType=1"},
    {VE_VALID_CASE(after_vkCmdBindIndexBuffer_indexType_not_NONE_KHR), .formula = rule_11,
     .features = "probes",
     .extensions = "VK_EXT_descriptor_indexing VK_KHR_acceleration_structure "
        "VK_KHR_buffer_device_address VK_KHR_deferred_host_operations "
        "VK_KHR_get_physical_device_properties2 VK_KHR_maintenance3",
     .rules = "VUID-vkCmdBindIndexBuffer-indexType-02507",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 last(vkCmdBindIndexBuffer).indexType=1 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_KHR_acceleration_structure)=1 "
        "enabled(VK_EXT_descriptor_indexing)=1 enabled(VK_KHR_maintenance3)=1 "
        "enabled(VK_KHR_buffer_device_address)=1 "
        "enabled(VK_KHR_deferred_host_operations)=1"},
    {VE_VALID_CASE(after_vkCmdBindIndexBuffer_with_indexTypeUint8_if_indexType_is_UINT8_EXT),
        .formula = rule_12,
     .features = "indexTypeUint8 probes", .extensions = "VK_EXT_index_type_uint8",
     .rules = "VUID-vkCmdBindIndexBuffer-indexType-02765",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkCmdBindIndexBuffer).indexType=1000265000 "
        "enabled(VK_EXT_index_type_uint8)=1 enabled(indexTypeUint8)=1"},
    {VE_VALID_CASE(after_vkCmdBindIndexBuffer_indexType_not_UINT8_EXT_for_indexTypeUint8),
        .formula = rule_12,
     .features = "probes", .extensions = "VK_EXT_index_type_uint8",
     .rules = "VUID-vkCmdBindIndexBuffer-indexType-02765",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 last(vkCmdBindIndexBuffer).indexType=1 "
        "enabled(VK_EXT_index_type_uint8)=1 enabled(indexTypeUint8)=0"},
    {VE_VALID_CASE(least_vertex), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=-6 firstInstance=1 last(veStoreIndices).pValue=9"},
    {VE_VALID_CASE(greatest_index), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 last(vkCmdBindIndexBuffer).indexType=0 "
        "last(veStoreIndices).pValue=65535"},
    {VE_VALID_CASE(store_indices_pValue_zero), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 last(veStoreIndices).pValue=0"},
    {VE_VALID_CASE(store_indices_pValue_one), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 last(veStoreIndices).pValue=1"},
    {VE_VALID_CASE(store_indices_pValue_greatest), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 last(veStoreIndices).pValue=4294967293"},
    {VE_VALID_CASE(store_indices_pValue_past_8_bits), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 last(veStoreIndices).pValue=257"},
    {VE_VALID_CASE(store_indices_pValue_past_16_bits), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 last(veStoreIndices).pValue=65537"},
    {VE_VALID_CASE(store_indices_pValue_past_24_bits), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 last(veStoreIndices).pValue=16777217"},
    {VE_VALID_CASE(store_indices_pValue_past_31_bits), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 last(veStoreIndices).pValue=2147483649"},
    {VE_VALID_CASE(after_vkCmdBindIndexBuffer_offset_zero), .features = "probes",
     .rules = "VUID-vkCmdBindIndexBuffer-offset-00431 "
        "VUID-vkCmdBindIndexBuffer-offset-00432",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 last(vkCmdBindIndexBuffer).offset=0"},
    {VE_VALID_CASE(after_vkCmdBindIndexBuffer_offset_one), .features = "indexTypeUint8 probes",
     .extensions = "VK_EXT_index_type_uint8",
     .rules = "VUID-vkCmdBindIndexBuffer-offset-00431 "
        "VUID-vkCmdBindIndexBuffer-offset-00432",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 last(vkCmdBindIndexBuffer).offset=1 "
        "last(vkCmdBindIndexBuffer).indexType=1000265000 "
        "enabled(VK_EXT_index_type_uint8)=1 enabled(indexTypeUint8)=1"},
    {VE_VALID_CASE(after_vkCmdBindIndexBuffer_offset_greatest), .features = "probes",
     .rules = "VUID-vkCmdBindIndexBuffer-offset-00431 "
        "VUID-vkCmdBindIndexBuffer-offset-00432",
     .values = "commandBuffer=command_buffer indexCount=0 instanceCount=2 firstIndex=0 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=18446744073709551613 "
        "last(vkCmdBindIndexBuffer).offset=18446744073709551612"},
    {VE_VALID_CASE(after_vkCmdBindIndexBuffer_offset_past_8_bits), .features = "probes",
     .rules = "VUID-vkCmdBindIndexBuffer-offset-00431 "
        "VUID-vkCmdBindIndexBuffer-offset-00432",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=288 "
        "last(vkCmdBindIndexBuffer).offset=260"},
    {VE_VALID_CASE(after_vkCmdBindIndexBuffer_offset_past_16_bits), .features = "probes",
     .rules = "VUID-vkCmdBindIndexBuffer-offset-00431 "
        "VUID-vkCmdBindIndexBuffer-offset-00432",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=65568 "
        "last(vkCmdBindIndexBuffer).offset=65540"},
    {VE_VALID_CASE(after_vkCmdBindIndexBuffer_offset_past_24_bits), .features = "probes",
     .rules = "VUID-vkCmdBindIndexBuffer-offset-00431 "
        "VUID-vkCmdBindIndexBuffer-offset-00432",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=16777248 "
        "last(vkCmdBindIndexBuffer).offset=16777220"},
    {VE_VALID_CASE(after_vkCmdBindIndexBuffer_offset_past_31_bits), .features = "probes",
     .rules = "VUID-vkCmdBindIndexBuffer-offset-00431 "
        "VUID-vkCmdBindIndexBuffer-offset-00432",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=2147483680 "
        "last(vkCmdBindIndexBuffer).offset=2147483652"},
    {VE_VALID_CASE(after_vkCmdBindIndexBuffer_offset_past_32_bits), .features = "probes",
     .rules = "VUID-vkCmdBindIndexBuffer-offset-00431 "
        "VUID-vkCmdBindIndexBuffer-offset-00432",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=4294967328 "
        "last(vkCmdBindIndexBuffer).offset=4294967300"},
    {VE_VALID_CASE(after_vkCmdBindIndexBuffer_indexType_is_UINT16), .features = "probes",
     .rules = "VUID-vkCmdBindIndexBuffer-offset-00432",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 last(vkCmdBindIndexBuffer).indexType=0"},
    {VE_VALID_CASE(indexCount_zero), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=0 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(indexCount_one), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=1 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(indexCount_greatest),
     .features = "probes robustBufferAccess robustBufferAccess2",
     .extensions = "VK_EXT_robustness2",
     .values = "commandBuffer=command_buffer indexCount=4294967295 instanceCount=2 "
        "firstIndex=3 vertexOffset=2 firstInstance=1 enabled(VK_EXT_robustness2)=1 "
        "enabled(robustBufferAccess2)=1 enabled(robustBufferAccess)=1"},
    {VE_VALID_CASE(indexCount_past_8_bits), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=257 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=1048"},
    {VE_VALID_CASE(indexCount_past_16_bits), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=65537 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=262168"},
    {VE_VALID_CASE(indexCount_past_24_bits), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=16777217 instanceCount=2 "
        "firstIndex=3 vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=67108888"},
    {VE_VALID_CASE(indexCount_past_31_bits),
     .features = "probes robustBufferAccess robustBufferAccess2",
     .extensions = "VK_EXT_robustness2",
     .values = "commandBuffer=command_buffer indexCount=2147483649 instanceCount=2 "
        "firstIndex=3 vertexOffset=2 firstInstance=1 enabled(VK_EXT_robustness2)=1 "
        "enabled(robustBufferAccess2)=1 enabled(robustBufferAccess)=1"},
    {VE_VALID_CASE(instanceCount_zero), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=0 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(instanceCount_one), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=1 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(instanceCount_greatest), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=4294967295 "
        "firstIndex=3 vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(instanceCount_past_8_bits), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=257 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(instanceCount_past_16_bits), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=65537 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(instanceCount_past_24_bits), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=16777217 "
        "firstIndex=3 vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(instanceCount_past_31_bits), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2147483649 "
        "firstIndex=3 vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(firstIndex_zero), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=0 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(firstIndex_one), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=1 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(firstIndex_greatest),
     .features = "probes robustBufferAccess robustBufferAccess2",
     .extensions = "VK_EXT_robustness2",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 "
        "firstIndex=4294967295 vertexOffset=2 firstInstance=1 "
        "enabled(VK_EXT_robustness2)=1 enabled(robustBufferAccess2)=1 "
        "enabled(robustBufferAccess)=1"},
    {VE_VALID_CASE(firstIndex_past_8_bits), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=257 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=1052"},
    {VE_VALID_CASE(firstIndex_past_16_bits), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=65537 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=262172"},
    {VE_VALID_CASE(firstIndex_past_24_bits), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 "
        "firstIndex=16777217 vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=67108892"},
    {VE_VALID_CASE(firstIndex_past_31_bits),
     .features = "probes robustBufferAccess robustBufferAccess2",
     .extensions = "VK_EXT_robustness2",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 "
        "firstIndex=2147483649 vertexOffset=2 firstInstance=1 "
        "enabled(VK_EXT_robustness2)=1 enabled(robustBufferAccess2)=1 "
        "enabled(robustBufferAccess)=1"},
    {VE_VALID_CASE(vertexOffset_zero), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=0 firstInstance=1"},
    {VE_VALID_CASE(vertexOffset_one), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=1 firstInstance=1"},
    {VE_VALID_CASE(vertexOffset_greatest), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2147483647 firstInstance=1"},
    {VE_VALID_CASE(vertexOffset_negative), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=-1 firstInstance=1"},
    {VE_VALID_CASE(vertexOffset_least), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=-2147483648 firstInstance=1 "
        "last(veStoreIndices).pValue=2147483651"},
    {VE_VALID_CASE(vertexOffset_past_8_bits), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=257 firstInstance=1"},
    {VE_VALID_CASE(vertexOffset_past_16_bits), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=65537 firstInstance=1"},
    {VE_VALID_CASE(vertexOffset_past_24_bits), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=16777217 firstInstance=1"},
    {VE_VALID_CASE(firstInstance_zero), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=0"},
    {VE_VALID_CASE(firstInstance_greatest), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=4294967294"},
    {VE_VALID_CASE(firstInstance_past_8_bits), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=257"},
    {VE_VALID_CASE(firstInstance_past_16_bits), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=65537"},
    {VE_VALID_CASE(firstInstance_past_24_bits), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=16777217"},
    {VE_VALID_CASE(firstInstance_past_31_bits), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=2147483649"},
    {VE_VALID_CASE(whole), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=0 "
        "vertexOffset=0 firstInstance=0 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=16 "
        "last(vkCmdBindIndexBuffer).offset=0 last(veStoreIndices).pValue=0"},
    {VE_VALID_CASE(single), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=1 instanceCount=1 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(far_1), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=65539 "
        "vertexOffset=16777218 firstInstance=65537 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=17039396 "
        "last(vkCmdBindIndexBuffer).offset=16777224 "
        "last(veStoreIndices).pValue=65545"},
    {VE_VALID_CASE(all_zero), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=0 instanceCount=0 firstIndex=0 "
        "vertexOffset=0 firstInstance=0 last(vkCmdBindIndexBuffer).offset=0 "
        "last(veStoreIndices).pValue=0"},
    {VE_VALID_CASE(whole_but_for_offset), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=0 "
        "vertexOffset=0 firstInstance=0 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=24 "
        "last(veStoreIndices).pValue=0"},
    {VE_VALID_CASE(whole_but_for_firstIndex), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=0 firstInstance=0 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=28 "
        "last(vkCmdBindIndexBuffer).offset=0 last(veStoreIndices).pValue=0"},
    {VE_VALID_CASE(whole_but_for_vertexOffset), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=0 "
        "vertexOffset=2 firstInstance=0 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=16 "
        "last(vkCmdBindIndexBuffer).offset=0 last(veStoreIndices).pValue=0"},
    {VE_VALID_CASE(whole_but_for_firstInstance), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=0 "
        "vertexOffset=0 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=16 "
        "last(vkCmdBindIndexBuffer).offset=0 last(veStoreIndices).pValue=0"},
    {VE_VALID_CASE(whole_but_for_store_indices_pValue), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=0 "
        "vertexOffset=0 firstInstance=0 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=16 "
        "last(vkCmdBindIndexBuffer).offset=0"},
    {VE_VALID_CASE(mixed_1), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=57 instanceCount=2 firstIndex=3 "
        "vertexOffset=1 firstInstance=16 last(vkCmdBindIndexBuffer).offset=16 "
        "last(veStoreIndices).pValue=16"},
    {VE_VALID_CASE(mixed_2), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=1 firstIndex=16 "
        "vertexOffset=16777218 firstInstance=0 last(vkCmdBindIndexBuffer).offset=176"},
    {VE_VALID_CASE(mixed_3), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=260 instanceCount=16 firstIndex=0 "
        "vertexOffset=16 firstInstance=65537 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=528 "
        "last(vkCmdBindIndexBuffer).indexType=0 last(veStoreIndices).pValue=16"},
    {VE_VALID_CASE(mixed_4), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=16 firstIndex=65539 "
        "vertexOffset=-2 firstInstance=0 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=16908310 "
        "last(vkCmdBindIndexBuffer).offset=16777224 "
        "last(vkCmdBindIndexBuffer).indexType=0 last(veStoreIndices).pValue=265"},
    {VE_VALID_CASE(mixed_5), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=1 instanceCount=16 firstIndex=1 "
        "vertexOffset=2 firstInstance=1 last(vkCmdBindIndexBuffer).offset=0 "
        "last(veStoreIndices).pValue=0"},
    {VE_VALID_CASE(mixed_6), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=16 instanceCount=258 firstIndex=16 "
        "vertexOffset=0 firstInstance=1 last(vkCmdBindIndexBuffer).offset=16 "
        "last(vkCmdBindIndexBuffer).indexType=0 last(veStoreIndices).pValue=1"},
    {VE_VALID_CASE(mixed_7), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=260 instanceCount=2 firstIndex=1 "
        "vertexOffset=0 firstInstance=16 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=16778268 "
        "last(vkCmdBindIndexBuffer).offset=16777224"},
    {VE_VALID_CASE(mixed_8), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=1 instanceCount=1 firstIndex=65539 "
        "vertexOffset=1 firstInstance=16 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=131080 "
        "last(vkCmdBindIndexBuffer).offset=0 last(vkCmdBindIndexBuffer).indexType=0 "
        "last(veStoreIndices).pValue=1"},
    {VE_VALID_CASE(mixed_9), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=16 instanceCount=2 firstIndex=65539 "
        "vertexOffset=16 firstInstance=0 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=262228 "
        "last(veStoreIndices).pValue=0"},
    {VE_VALID_CASE(mixed_10), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=1 instanceCount=1 firstIndex=0 "
        "vertexOffset=-2 firstInstance=65537 last(vkCmdBindIndexBuffer).offset=16 "
        "last(veStoreIndices).pValue=65545"},
    {VE_VALID_CASE(mixed_11), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=260 instanceCount=16 firstIndex=16 "
        "vertexOffset=1 firstInstance=16 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=560 "
        "last(vkCmdBindIndexBuffer).indexType=0 last(veStoreIndices).pValue=0"},
    {VE_VALID_CASE(mixed_12), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=260 instanceCount=16 firstIndex=3 "
        "vertexOffset=16777218 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=542 "
        "last(vkCmdBindIndexBuffer).offset=16 last(vkCmdBindIndexBuffer).indexType=0"},
    {VE_VALID_CASE(mixed_13), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=258 "
        "firstIndex=65539 vertexOffset=2 firstInstance=65537 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=131102 "
        "last(vkCmdBindIndexBuffer).offset=16 last(vkCmdBindIndexBuffer).indexType=0"},
    {VE_VALID_CASE(mixed_14), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=1 instanceCount=258 firstIndex=3 "
        "vertexOffset=16 firstInstance=0 last(vkCmdBindIndexBuffer).offset=0 "
        "last(veStoreIndices).pValue=65545"},
    {VE_VALID_CASE(mixed_15), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=0 "
        "vertexOffset=-2 firstInstance=1 last(vkCmdBindIndexBuffer).offset=0 "
        "last(veStoreIndices).pValue=16"},
    {VE_VALID_CASE(mixed_16), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=61 instanceCount=1 firstIndex=1 "
        "vertexOffset=16 firstInstance=1 last(veStoreIndices).pValue=1"},
    {VE_VALID_CASE(two_pools), .features = "probes",
     .rules = "vkCmdDrawIndexed-commandBuffer-48943483 "
        "vkCmdDrawIndexed-commandBuffer-af88c9ea",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(two_pools_whole), .features = "probes",
     .rules = "vkCmdDrawIndexed-commandBuffer-48943483 "
        "vkCmdDrawIndexed-commandBuffer-af88c9ea",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=0 "
        "vertexOffset=0 firstInstance=0 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=24"},
    {VE_VALID_CASE(two_pools_single), .features = "probes",
     .rules = "vkCmdDrawIndexed-commandBuffer-48943483 "
        "vkCmdDrawIndexed-commandBuffer-af88c9ea",
     .values = "commandBuffer=command_buffer indexCount=1 instanceCount=1 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(two_pools_far_1), .features = "probes",
     .rules = "vkCmdDrawIndexed-commandBuffer-48943483 "
        "vkCmdDrawIndexed-commandBuffer-af88c9ea",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=65539 "
        "vertexOffset=16777218 firstInstance=65537 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=262180"},
    {VE_VALID_CASE(two_pools_mixed_1), .features = "probes",
     .rules = "vkCmdDrawIndexed-commandBuffer-48943483 "
        "vkCmdDrawIndexed-commandBuffer-af88c9ea",
     .values = "commandBuffer=command_buffer indexCount=61 instanceCount=258 firstIndex=1 "
        "vertexOffset=16 firstInstance=1"},
    {VE_VALID_CASE(two_pools_mixed_2), .features = "probes",
     .rules = "vkCmdDrawIndexed-commandBuffer-48943483 "
        "vkCmdDrawIndexed-commandBuffer-af88c9ea",
     .values = "commandBuffer=command_buffer indexCount=260 instanceCount=1 "
        "firstIndex=65539 vertexOffset=2 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=263204"},
    {VE_VALID_CASE(two_pools_mixed_3), .features = "probes",
     .rules = "vkCmdDrawIndexed-commandBuffer-48943483 "
        "vkCmdDrawIndexed-commandBuffer-af88c9ea",
     .values = "commandBuffer=command_buffer indexCount=59 instanceCount=16 firstIndex=3 "
        "vertexOffset=2 firstInstance=0"},
    {VE_VALID_CASE(two_pools_mixed_4), .features = "probes",
     .rules = "vkCmdDrawIndexed-commandBuffer-48943483 "
        "vkCmdDrawIndexed-commandBuffer-af88c9ea",
     .values = "commandBuffer=command_buffer indexCount=62 instanceCount=2 firstIndex=0 "
        "vertexOffset=1 firstInstance=65537"},
    {VE_VALID_CASE(two_pools_mixed_5), .features = "probes",
     .rules = "vkCmdDrawIndexed-commandBuffer-48943483 "
        "vkCmdDrawIndexed-commandBuffer-af88c9ea",
     .values = "commandBuffer=command_buffer indexCount=59 instanceCount=1 firstIndex=3 "
        "vertexOffset=0 firstInstance=16"},
    {VE_VALID_CASE(two_pools_mixed_6), .features = "probes",
     .rules = "vkCmdDrawIndexed-commandBuffer-48943483 "
        "vkCmdDrawIndexed-commandBuffer-af88c9ea",
     .values = "commandBuffer=command_buffer indexCount=1 instanceCount=16 firstIndex=61 "
        "vertexOffset=16 firstInstance=65537"},
    {VE_VALID_CASE(uniform_buffer), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02705 VUID-vkCmdDrawIndexed-uniformBuffers-06935",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(uniform_buffer_without_vkCmdBindPipeline), .formula = rule_13,
     .features = "probes",
     .extensions = "VK_EXT_descriptor_buffer VK_EXT_descriptor_indexing "
        "VK_KHR_buffer_device_address VK_KHR_get_physical_device_properties2 "
        "VK_KHR_maintenance3 VK_KHR_synchronization2",
     .rules = "VUID-vkCmdDrawIndexed-None-08115",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_descriptor_indexing)=1 enabled(VK_KHR_maintenance3)=1 "
        "enabled(VK_KHR_buffer_device_address)=1 enabled(VK_KHR_synchronization2)=1 "
        "enabled(VK_EXT_descriptor_buffer)=1"},
    {VE_VALID_CASE(uniform_buffer_last_byte), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02705 VUID-vkCmdDrawIndexed-uniformBuffers-06935",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].buffer).size=1024 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].offset=256 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].range=64 "
        "read_offset=60"},
    {VE_VALID_CASE(uniform_buffer_last_byte_of_buffer), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02705 VUID-vkCmdDrawIndexed-uniformBuffers-06935",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].buffer).size=268 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].offset=256 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].range=18446744073709551615 "
        "read_offset=8"},
    {VE_VALID_CASE(uniform_buffer_past_range), .features = "probes robustBufferAccess",
     .rules = "VUID-vkCmdDrawIndexed-None-02705 VUID-vkCmdDrawIndexed-uniformBuffers-06935",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].buffer).size=1024 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].offset=256 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].range=64 "
        "read_offset=64 enabled(robustBufferAccess)=1"},
    {VE_VALID_CASE(uniform_buffer_past_buffer), .features = "probes robustBufferAccess",
     .rules = "VUID-vkCmdDrawIndexed-None-02705 VUID-vkCmdDrawIndexed-uniformBuffers-06935",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].buffer).size=264 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].offset=256 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].range=18446744073709551615 "
        "read_offset=8 enabled(robustBufferAccess)=1"},
    {VE_VALID_CASE(uniform_buffer_dynamic), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02705 VUID-vkCmdDrawIndexed-uniformBuffers-06935",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 uniform_type=8"},
    {VE_VALID_CASE(storage_buffer), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02706 VUID-vkCmdDrawIndexed-storageBuffers-06936",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(storage_buffer_end_of_range), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02706 VUID-vkCmdDrawIndexed-storageBuffers-06936",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].buffer).size=1024 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].offset=256 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].range=64 "
        "read_offset=60"},
    {VE_VALID_CASE(storage_buffer_end_of_buffer), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02706 VUID-vkCmdDrawIndexed-storageBuffers-06936",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].buffer).size=268 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].offset=256 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].range=18446744073709551615 "
        "read_offset=8"},
    {VE_VALID_CASE(storage_buffer_beyond_range), .features = "probes robustBufferAccess",
     .rules = "VUID-vkCmdDrawIndexed-None-02706 VUID-vkCmdDrawIndexed-storageBuffers-06936",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].buffer).size=1024 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].offset=256 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].range=64 "
        "read_offset=64 enabled(robustBufferAccess)=1"},
    {VE_VALID_CASE(storage_buffer_beyond_buffer), .features = "probes robustBufferAccess",
     .rules = "VUID-vkCmdDrawIndexed-None-02706 VUID-vkCmdDrawIndexed-storageBuffers-06936",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "created(last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].buffer).size=264 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].offset=256 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].range=18446744073709551615 "
        "read_offset=8 enabled(robustBufferAccess)=1"},
    {VE_VALID_CASE(storage_buffer_dynamic_offset), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02706 VUID-vkCmdDrawIndexed-storageBuffers-06936",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 storage_type=9"},
    {VE_VALID_CASE(unused_descriptor), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02699 VUID-vkCmdDrawIndexed-None-07748 "
        "VUID-vkCmdDrawIndexed-None-08114",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_INVALID_CASE(unused_descriptor_not_populated), .formula = rule_14, .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02699",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkUpdateDescriptorSets)=0 read_set=0"},
    {VE_VALID_CASE(unused_descriptor_populated), .formula = rule_15, .features = "probes",
     .extensions = "VK_EXT_descriptor_buffer VK_EXT_descriptor_indexing "
        "VK_KHR_buffer_device_address VK_KHR_get_physical_device_properties2 "
        "VK_KHR_maintenance3 VK_KHR_synchronization2",
     .rules = "VUID-vkCmdDrawIndexed-None-08114",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 read_set=0 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_descriptor_indexing)=1 enabled(VK_KHR_maintenance3)=1 "
        "enabled(VK_KHR_buffer_device_address)=1 enabled(VK_KHR_synchronization2)=1 "
        "enabled(VK_EXT_descriptor_buffer)=1"},
    {VE_INVALID_CASE(unused_descriptor_not_populated_27fb), .formula = rule_15,
     .features = "probes",
     .extensions = "VK_EXT_descriptor_buffer VK_EXT_descriptor_indexing "
        "VK_KHR_buffer_device_address VK_KHR_get_physical_device_properties2 "
        "VK_KHR_maintenance3 VK_KHR_synchronization2",
     .rules = "VUID-vkCmdDrawIndexed-None-08114",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkUpdateDescriptorSets)=0 read_set=0 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_descriptor_indexing)=1 enabled(VK_KHR_maintenance3)=1 "
        "enabled(VK_KHR_buffer_device_address)=1 enabled(VK_KHR_synchronization2)=1 "
        "enabled(VK_EXT_descriptor_buffer)=1"},
    {VE_VALID_CASE(sets), .features = "probes", .rules = "VUID-vkCmdDrawIndexed-None-02697",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_INVALID_CASE(sets_not_set_compatible), .formula = rule_16, .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02697",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdBindDescriptorSets)=0 read_set=0"},
    {VE_INVALID_CASE(sets_read_set_past_maximum), .formula = rule_16, .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02697",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkCmdBindDescriptorSets).layout=odd_layout "
        "called(vkCmdBindDescriptorSets)=1 read_set=0"},
    {VE_VALID_CASE(sets_read_set_at_maximum_last), .formula = rule_16, .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02697",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdBindDescriptorSets)=1 read_set=0"},
    {VE_INVALID_CASE(sets_read_set_past_maximum_last), .formula = rule_16, .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02697",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdBindDescriptorSets)=1 read_set=1"},
    {VE_VALID_CASE(sets_compatible_layout), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02697",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkCmdBindDescriptorSets).layout=twin_layout"},
    {VE_VALID_CASE(sets_lower_set_unbound), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02697",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 read_set=1"},
    {VE_VALID_CASE(sets_lower_set_disturbed), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02697",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdBindDescriptorSets)=1 read_set=1"},
    {VE_VALID_CASE(sets_last_set), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02697",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 read_set=maxBoundDescriptorSets - 1"},
    {VE_VALID_CASE(needs_core), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(needs_core_core_state_is_DEPTH_BIAS), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-commandBuffer-02701 VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetLineWidth)=0 "
        "called(vkCmdSetDepthBias)=1 core_state=3"},
    {VE_VALID_CASE(needs_core_core_state_is_BLEND_CONSTANTS), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-commandBuffer-02701 VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetLineWidth)=0 "
        "called(vkCmdSetBlendConstants)=1 core_state=4"},
    {VE_VALID_CASE(needs_core_core_state_is_DEPTH_BOUNDS), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-commandBuffer-02701 VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetLineWidth)=0 "
        "called(vkCmdSetDepthBounds)=1 core_state=5"},
    {VE_VALID_CASE(needs_core_core_state_is_STENCIL_COMPARE_MASK), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-commandBuffer-02701 VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetLineWidth)=0 "
        "called(vkCmdSetStencilCompareMask)=1 core_state=6"},
    {VE_VALID_CASE(needs_core_core_state_is_STENCIL_WRITE_MASK), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-commandBuffer-02701 VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetLineWidth)=0 "
        "called(vkCmdSetStencilWriteMask)=1 core_state=7"},
    {VE_VALID_CASE(needs_core_core_state_is_STENCIL_REFERENCE), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-commandBuffer-02701 VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetLineWidth)=0 "
        "called(vkCmdSetStencilReference)=1 core_state=8"},
    {VE_VALID_CASE(needs_extended), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-primitiveTopology-03420",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_INVALID_CASE(needs_extended_without_vkCmdSetPrimitiveTopology_if_dynamic),
        .formula = rule_17,
     .features = "probes", .rules = "VUID-vkCmdDrawIndexed-primitiveTopology-03420",
     .also = "VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetPrimitiveTopology)=0 "
        "extended_state=1000267002"},
    {VE_VALID_CASE(needs_extended_with_vkCmdSetRasterizerDiscardEnable_if_dynamic),
        .formula = rule_18,
     .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-04876 VUID-vkCmdDrawIndexed-commandBuffer-02701 "
        "VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetPrimitiveTopology)=0 "
        "called(vkCmdSetRasterizerDiscardEnable)=1 extended_state=1000377001"},
    {VE_INVALID_CASE(needs_extended_dynamic_for_vkCmdSetRasterizerDiscardEnable),
        .formula = rule_18,
     .features = "probes", .rules = "VUID-vkCmdDrawIndexed-None-04876",
     .also = "VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetPrimitiveTopology)=0 "
        "extended_state=1000377001"},
    {VE_VALID_CASE(needs_extended_with_vkCmdSetDepthBiasEnable_if_dynamic), .formula = rule_19,
     .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-04877 VUID-vkCmdDrawIndexed-commandBuffer-02701 "
        "VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetPrimitiveTopology)=0 "
        "called(vkCmdSetDepthBiasEnable)=1 extended_state=1000377002"},
    {VE_INVALID_CASE(needs_extended_dynamic_for_vkCmdSetDepthBiasEnable), .formula = rule_19,
     .features = "probes", .rules = "VUID-vkCmdDrawIndexed-None-04877",
     .also = "VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetPrimitiveTopology)=0 "
        "extended_state=1000377002"},
    {VE_VALID_CASE(needs_extended_with_vkCmdSetPrimitiveRestartEnable_if_dynamic),
        .formula = rule_20,
     .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-04879 VUID-vkCmdDrawIndexed-commandBuffer-02701 "
        "VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetPrimitiveTopology)=0 "
        "called(vkCmdSetPrimitiveRestartEnable)=1 extended_state=1000377004"},
    {VE_INVALID_CASE(needs_extended_dynamic_for_vkCmdSetPrimitiveRestartEnable), .formula = rule_20,
     .features = "probes", .rules = "VUID-vkCmdDrawIndexed-None-04879",
     .also = "VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetPrimitiveTopology)=0 "
        "extended_state=1000377004"},
    {VE_VALID_CASE(needs_extended_vkCmdSetPrimitiveTopology_primitiveTopology_is_vkCmdBindPipeline_if_dynamic), .formula = rule_21,
     .features = "probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-dynamicPrimitiveTopologyUnrestricted-07500",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkCmdSetPrimitiveTopology).primitiveTopology=0 "
        "extended_state=1000267002 enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1"},
    {VE_INVALID_CASE(needs_extended_vkCmdSetPrimitiveTopology_primitiveTopology_not_vkCmdBindPipeline_if_dynamic), .formula = rule_21,
     .features = "probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-dynamicPrimitiveTopologyUnrestricted-07500",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkCmdSetPrimitiveTopology).primitiveTopology=1 "
        "extended_state=1000267002 enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1"},
    {VE_VALID_CASE(needs_extended_extended_state_is_CULL_MODE), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-commandBuffer-02701 VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetPrimitiveTopology)=0 "
        "called(vkCmdSetCullMode)=1 extended_state=1000267000"},
    {VE_VALID_CASE(needs_extended_extended_state_is_FRONT_FACE), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-commandBuffer-02701 VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetPrimitiveTopology)=0 "
        "called(vkCmdSetFrontFace)=1 extended_state=1000267001"},
    {VE_VALID_CASE(needs_extended_extended_state_is_DEPTH_TEST_ENABLE), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-commandBuffer-02701 VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetPrimitiveTopology)=0 "
        "called(vkCmdSetDepthTestEnable)=1 extended_state=1000267006"},
    {VE_VALID_CASE(needs_extended_extended_state_is_DEPTH_WRITE_ENABLE), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-commandBuffer-02701 VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetPrimitiveTopology)=0 "
        "called(vkCmdSetDepthWriteEnable)=1 extended_state=1000267007"},
    {VE_VALID_CASE(needs_extended_extended_state_is_DEPTH_COMPARE_OP), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-commandBuffer-02701 VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetPrimitiveTopology)=0 "
        "called(vkCmdSetDepthCompareOp)=1 extended_state=1000267008"},
    {VE_VALID_CASE(needs_extended_extended_state_is_DEPTH_BOUNDS_TEST_ENABLE),
     .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-commandBuffer-02701 VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetPrimitiveTopology)=0 "
        "called(vkCmdSetDepthBoundsTestEnable)=1 extended_state=1000267009"},
    {VE_VALID_CASE(needs_extended_extended_state_is_STENCIL_TEST_ENABLE), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-commandBuffer-02701 VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetPrimitiveTopology)=0 "
        "called(vkCmdSetStencilTestEnable)=1 extended_state=1000267010"},
    {VE_VALID_CASE(needs_extended_extended_state_is_STENCIL_OP), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-commandBuffer-02701 VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetPrimitiveTopology)=0 "
        "called(vkCmdSetStencilOp)=1 extended_state=1000267011"},
    {VE_VALID_CASE(needs_extension), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetPatchControlPointsEXT_if_dynamic),
        .formula = rule_22,
     .features = "extendedDynamicState2PatchControlPoints probes",
     .extensions = "VK_EXT_extended_dynamic_state2 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-None-04875 VUID-vkCmdDrawIndexed-commandBuffer-02701 "
        "VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "called(vkCmdSetPatchControlPointsEXT)=1 extension_state=1000377000 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state2)=1 "
        "enabled(extendedDynamicState2PatchControlPoints)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetPatchControlPointsEXT), .formula = rule_22,
     .features = "extendedDynamicState2PatchControlPoints probes",
     .extensions = "VK_EXT_extended_dynamic_state2 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-None-04875",
     .also = "VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "extension_state=1000377000 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state2)=1 "
        "enabled(extendedDynamicState2PatchControlPoints)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetLogicOpEXT_if_dynamic), .formula = rule_23,
     .features = "extendedDynamicState2LogicOp probes",
     .extensions = "VK_EXT_extended_dynamic_state2 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-logicOp-04878 "
        "VUID-vkCmdDrawIndexed-commandBuffer-02701 VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 last(vkCmdSetLogicOpEXT).logicOp=0 "
        "called(vkCmdSetDepthBias)=0 called(vkCmdSetLogicOpEXT)=1 "
        "extension_state=1000377003 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state2)=1 "
        "enabled(extendedDynamicState2LogicOp)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetLogicOpEXT_logicOp), .formula = rule_23,
     .features = "extendedDynamicState2LogicOp probes",
     .extensions = "VK_EXT_extended_dynamic_state2 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-logicOp-04878",
     .also = "VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "extension_state=1000377003 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state2)=1 "
        "enabled(extendedDynamicState2LogicOp)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetVertexInputEXT_if_dynamic), .formula = rule_24,
     .features = "probes vertexInputDynamicState",
     .extensions = "VK_EXT_vertex_input_dynamic_state VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-None-04914 VUID-vkCmdDrawIndexed-commandBuffer-02701 "
        "VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "called(vkCmdSetVertexInputEXT)=1 extension_state=1000352000 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_vertex_input_dynamic_state)=1 "
        "enabled(vertexInputDynamicState)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetVertexInputEXT), .formula = rule_24,
     .features = "probes vertexInputDynamicState",
     .extensions = "VK_EXT_vertex_input_dynamic_state VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-None-04914",
     .also = "VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "extension_state=1000352000 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_vertex_input_dynamic_state)=1 "
        "enabled(vertexInputDynamicState)=1"},
    {VE_VALID_CASE(needs_extension_without_vkCmdBindPipeline), .formula = rule_25,
     .features = "extendedDynamicState3SampleMask probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-samples-07472 VUID-vkCmdDrawIndexed-None-07623 "
        "VUID-vkCmdDrawIndexed-commandBuffer-02701 VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "called(vkCmdSetSampleMaskEXT)=1 extension_state=1000455006 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3SampleMask)=1"},
    {VE_VALID_CASE(needs_extension_targets_have_samples_if_dynamic), .formula = rule_26,
     .features = "extendedDynamicState3RasterizationSamples probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-rasterizationSamples-07474 "
        "VUID-vkCmdDrawIndexed-None-07622 VUID-vkCmdDrawIndexed-commandBuffer-02701 "
        "VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "called(vkCmdSetRasterizationSamplesEXT)=1 extension_state=1000455005 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3RasterizationSamples)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdBeginRenderPass), .formula = rule_26,
     .features = "extendedDynamicState3RasterizationSamples probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-rasterizationSamples-07474 "
        "VUID-vkCmdDrawIndexed-None-07622",
     .also = "VUID-vkCmdDrawIndexed-None-07622 VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "extension_state=1000455005 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3RasterizationSamples)=1"},
    {VE_INVALID_CASE(needs_extension_vkCmdSetColorBlendEnableEXT_firstAttachment_past_maximum_if_dynamic), .formula = rule_27,
     .features = "extendedDynamicState3ColorBlendEnable probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-firstAttachment-07476",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkCmdSetColorBlendEnableEXT).firstAttachment=1 "
        "called(vkCmdSetDepthBias)=0 called(vkCmdSetColorBlendEnableEXT)=1 "
        "extension_state=1000455010 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3ColorBlendEnable)=1"},
    {VE_VALID_CASE(needs_extension_not_dynamic_for_vkCmdSetColorBlendEnableEXT_firstAttachment),
        .formula = rule_27,
     .features = "probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-firstAttachment-07476 "
        "VUID-vkCmdDrawIndexed-None-07627",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 extension_state=3 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetColorBlendEquationEXT_if_dynamic),
        .formula = rule_28,
     .features = "extendedDynamicState3ColorBlendEquation probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-firstAttachment-07477 "
        "VUID-vkCmdDrawIndexed-None-07628 VUID-vkCmdDrawIndexed-commandBuffer-02701 "
        "VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkCmdSetColorBlendEquationEXT).firstAttachment=0 "
        "called(vkCmdSetDepthBias)=0 called(vkCmdSetColorBlendEquationEXT)=1 "
        "extension_state=1000455011 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3ColorBlendEquation)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetColorBlendEquationEXT_firstAttachment),
        .formula = rule_28,
     .features = "extendedDynamicState3ColorBlendEquation probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-firstAttachment-07477 "
        "VUID-vkCmdDrawIndexed-None-07628",
     .also = "VUID-vkCmdDrawIndexed-None-07628 VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "extension_state=1000455011 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3ColorBlendEquation)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetColorWriteMaskEXT_if_dynamic), .formula = rule_29,
     .features = "extendedDynamicState3ColorWriteMask probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-firstAttachment-07478 "
        "VUID-vkCmdDrawIndexed-None-07629 VUID-vkCmdDrawIndexed-commandBuffer-02701 "
        "VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkCmdSetColorWriteMaskEXT).firstAttachment=0 "
        "called(vkCmdSetDepthBias)=0 called(vkCmdSetColorWriteMaskEXT)=1 "
        "extension_state=1000455012 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3ColorWriteMask)=1"},
    {VE_INVALID_CASE(needs_extension_vkCmdSetColorWriteMaskEXT_firstAttachment_past_maximum_if_dynamic), .formula = rule_29,
     .features = "extendedDynamicState3ColorWriteMask probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-firstAttachment-07478",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkCmdSetColorWriteMaskEXT).firstAttachment=1 "
        "called(vkCmdSetDepthBias)=0 called(vkCmdSetColorWriteMaskEXT)=1 "
        "extension_state=1000455012 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3ColorWriteMask)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetTessellationDomainOriginEXT_if_dynamic),
        .formula = rule_30,
     .features = "extendedDynamicState3TessellationDomainOrigin probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-None-07619 VUID-vkCmdDrawIndexed-commandBuffer-02701 "
        "VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "called(vkCmdSetTessellationDomainOriginEXT)=1 extension_state=1000455002 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3TessellationDomainOrigin)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetTessellationDomainOriginEXT),
        .formula = rule_30,
     .features = "extendedDynamicState3TessellationDomainOrigin probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-None-07619",
     .also = "VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "extension_state=1000455002 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3TessellationDomainOrigin)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetDepthClampEnableEXT_if_dynamic), .formula = rule_31,
     .features = "extendedDynamicState3DepthClampEnable probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-None-07620 VUID-vkCmdDrawIndexed-commandBuffer-02701 "
        "VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "called(vkCmdSetDepthClampEnableEXT)=1 extension_state=1000455003 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3DepthClampEnable)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetDepthClampEnableEXT), .formula = rule_31,
     .features = "extendedDynamicState3DepthClampEnable probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-None-07620",
     .also = "VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "extension_state=1000455003 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3DepthClampEnable)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetPolygonModeEXT_if_dynamic), .formula = rule_32,
     .features = "extendedDynamicState3PolygonMode probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-None-07621 VUID-vkCmdDrawIndexed-commandBuffer-02701 "
        "VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "called(vkCmdSetPolygonModeEXT)=1 extension_state=1000455004 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3PolygonMode)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetPolygonModeEXT), .formula = rule_32,
     .features = "extendedDynamicState3PolygonMode probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-None-07621",
     .also = "VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "extension_state=1000455004 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3PolygonMode)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetSampleMaskEXT), .formula = rule_33,
     .features = "extendedDynamicState3SampleMask probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-None-07623",
     .also = "VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "extension_state=1000455006 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3SampleMask)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetAlphaToCoverageEnableEXT_if_dynamic),
        .formula = rule_34,
     .features = "extendedDynamicState3AlphaToCoverageEnable probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-None-07624 VUID-vkCmdDrawIndexed-commandBuffer-02701 "
        "VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "called(vkCmdSetAlphaToCoverageEnableEXT)=1 extension_state=1000455007 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3AlphaToCoverageEnable)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetAlphaToCoverageEnableEXT),
        .formula = rule_34,
     .features = "extendedDynamicState3AlphaToCoverageEnable probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-None-07624",
     .also = "VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "extension_state=1000455007 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3AlphaToCoverageEnable)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetAlphaToOneEnableEXT_if_dynamic), .formula = rule_35,
     .features = "extendedDynamicState3AlphaToOneEnable probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-None-07625 VUID-vkCmdDrawIndexed-commandBuffer-02701 "
        "VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "called(vkCmdSetAlphaToOneEnableEXT)=1 extension_state=1000455008 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3AlphaToOneEnable)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetAlphaToOneEnableEXT), .formula = rule_35,
     .features = "extendedDynamicState3AlphaToOneEnable probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-None-07625",
     .also = "VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "extension_state=1000455008 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3AlphaToOneEnable)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetLogicOpEnableEXT_if_dynamic), .formula = rule_36,
     .features = "extendedDynamicState3LogicOpEnable probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-None-07626 VUID-vkCmdDrawIndexed-commandBuffer-02701 "
        "VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "called(vkCmdSetLogicOpEnableEXT)=1 extension_state=1000455009 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3LogicOpEnable)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetLogicOpEnableEXT), .formula = rule_36,
     .features = "extendedDynamicState3LogicOpEnable probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-None-07626",
     .also = "VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "extension_state=1000455009 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3LogicOpEnable)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetColorBlendEnableEXT), .formula = rule_37,
     .features = "extendedDynamicState3ColorBlendEnable probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-None-07627",
     .also = "VUID-vkCmdDrawIndexed-firstAttachment-07476 "
        "VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "extension_state=1000455010 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3ColorBlendEnable)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetColorWriteMaskEXT), .formula = rule_38,
     .features = "extendedDynamicState3ColorWriteMask probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-None-07629",
     .also = "VUID-vkCmdDrawIndexed-firstAttachment-07478 "
        "VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "extension_state=1000455012 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3ColorWriteMask)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetDepthClipEnableEXT_if_dynamic), .formula = rule_39,
     .features = "depthClipEnable extendedDynamicState3DepthClipEnable probes",
     .extensions = "VK_EXT_depth_clip_enable VK_EXT_extended_dynamic_state3 "
        "VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-None-07633 VUID-vkCmdDrawIndexed-commandBuffer-02701 "
        "VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "called(vkCmdSetDepthClipEnableEXT)=1 extension_state=1000455016 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_depth_clip_enable)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 enabled(depthClipEnable)=1 "
        "enabled(extendedDynamicState3DepthClipEnable)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetDepthClipEnableEXT), .formula = rule_39,
     .features = "depthClipEnable extendedDynamicState3DepthClipEnable probes",
     .extensions = "VK_EXT_depth_clip_enable VK_EXT_extended_dynamic_state3 "
        "VK_KHR_get_physical_device_properties2", .rules = "VUID-vkCmdDrawIndexed-None-07633",
     .also = "VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "extension_state=1000455016 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_depth_clip_enable)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 enabled(depthClipEnable)=1 "
        "enabled(extendedDynamicState3DepthClipEnable)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetProvokingVertexModeEXT_if_dynamic),
        .formula = rule_40,
     .features = "extendedDynamicState3ProvokingVertexMode probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_EXT_provoking_vertex "
        "VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-None-07636 VUID-vkCmdDrawIndexed-commandBuffer-02701 "
        "VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "called(vkCmdSetProvokingVertexModeEXT)=1 extension_state=1000455019 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_provoking_vertex)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3ProvokingVertexMode)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetProvokingVertexModeEXT),
        .formula = rule_40,
     .features = "extendedDynamicState3ProvokingVertexMode probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_EXT_provoking_vertex "
        "VK_KHR_get_physical_device_properties2", .rules = "VUID-vkCmdDrawIndexed-None-07636",
     .also = "VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "extension_state=1000455019 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_provoking_vertex)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3ProvokingVertexMode)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetLineRasterizationModeEXT_if_dynamic),
        .formula = rule_41,
     .features = "extendedDynamicState3LineRasterizationMode probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_EXT_line_rasterization "
        "VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-None-07637 VUID-vkCmdDrawIndexed-commandBuffer-02701 "
        "VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "called(vkCmdSetLineRasterizationModeEXT)=1 extension_state=1000455020 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_line_rasterization)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3LineRasterizationMode)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetLineRasterizationModeEXT),
        .formula = rule_41,
     .features = "extendedDynamicState3LineRasterizationMode probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_EXT_line_rasterization "
        "VK_KHR_get_physical_device_properties2", .rules = "VUID-vkCmdDrawIndexed-None-07637",
     .also = "VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "extension_state=1000455020 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_line_rasterization)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3LineRasterizationMode)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetLineStippleEnableEXT_if_dynamic),
        .formula = rule_42,
     .features = "extendedDynamicState3LineStippleEnable probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_EXT_line_rasterization "
        "VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-None-07638 VUID-vkCmdDrawIndexed-commandBuffer-02701 "
        "VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "called(vkCmdSetLineStippleEnableEXT)=1 extension_state=1000455021 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_line_rasterization)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3LineStippleEnable)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetLineStippleEnableEXT), .formula = rule_42,
     .features = "extendedDynamicState3LineStippleEnable probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_EXT_line_rasterization "
        "VK_KHR_get_physical_device_properties2", .rules = "VUID-vkCmdDrawIndexed-None-07638",
     .also = "VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "extension_state=1000455021 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_line_rasterization)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3LineStippleEnable)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetDepthClipNegativeOneToOneEXT_if_dynamic),
        .formula = rule_43,
     .features = "depthClipControl extendedDynamicState3DepthClipNegativeOneToOne probes",
     .extensions = "VK_EXT_depth_clip_control VK_EXT_extended_dynamic_state3 "
        "VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-None-07639 VUID-vkCmdDrawIndexed-commandBuffer-02701 "
        "VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "called(vkCmdSetDepthClipNegativeOneToOneEXT)=1 extension_state=1000455022 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_depth_clip_control)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 enabled(depthClipControl)=1 "
        "enabled(extendedDynamicState3DepthClipNegativeOneToOne)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetDepthClipNegativeOneToOneEXT),
        .formula = rule_43,
     .features = "depthClipControl extendedDynamicState3DepthClipNegativeOneToOne probes",
     .extensions = "VK_EXT_depth_clip_control VK_EXT_extended_dynamic_state3 "
        "VK_KHR_get_physical_device_properties2", .rules = "VUID-vkCmdDrawIndexed-None-07639",
     .also = "VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "extension_state=1000455022 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_depth_clip_control)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 enabled(depthClipControl)=1 "
        "enabled(extendedDynamicState3DepthClipNegativeOneToOne)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetColorWriteEnableEXT_if_dynamic), .formula = rule_44,
     .features = "colorWriteEnable probes",
     .extensions = "VK_EXT_color_write_enable VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-None-07749 "
        "VUID-vkCmdDrawIndexed-attachmentCount-07750",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "called(vkCmdSetColorWriteEnableEXT)=1 extension_state=1000381000 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_color_write_enable)=1 enabled(colorWriteEnable)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetColorWriteEnableEXT), .formula = rule_44,
     .features = "colorWriteEnable probes",
     .extensions = "VK_EXT_color_write_enable VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-None-07749",
     .also = "VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "extension_state=1000381000 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_color_write_enable)=1 enabled(colorWriteEnable)=1"},
    {VE_VALID_CASE(needs_extension_extension_state_is_COLOR_WRITE_ENABLE_EXT),
     .features = "colorWriteEnable probes",
     .extensions = "VK_EXT_color_write_enable VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-commandBuffer-02701 VUID-vkCmdDrawIndexed-None-02859 "
        "VUID-vkCmdDrawIndexed-None-07749",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetDepthBias)=0 "
        "called(vkCmdSetColorWriteEnableEXT)=1 extension_state=1000381000 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_color_write_enable)=1 enabled(colorWriteEnable)=1"},
    {VE_VALID_CASE(counted_state), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(counted_state_dynamic_if_dynamic), .formula = rule_45, .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-viewportCount-03417 "
        "VUID-vkCmdDrawIndexed-scissorCount-03418 "
        "VUID-vkCmdDrawIndexed-viewportCount-03419",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkCmdSetViewportWithCount).viewportCount=1 counted_viewport=1000267003 "
        "fixed_count=1 counted_scissor=1000267004"},
    {VE_INVALID_CASE(counted_state_not_dynamic_if_dynamic), .formula = rule_45,
     .features = "multiViewport probes", .rules = "VUID-vkCmdDrawIndexed-viewportCount-03417",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkCmdSetViewportWithCount).viewportCount=1 "
        "called(vkCmdSetScissorWithCount)=0 called(vkCmdSetScissor)=1 "
        "counted_viewport=1000267003 fixed_count=2 counted_scissor=1 "
        "enabled(multiViewport)=1"},
    {VE_INVALID_CASE(counted_state_not_dynamic_if_dynamic_4d6d), .formula = rule_46,
     .features = "multiViewport probes", .rules = "VUID-vkCmdDrawIndexed-scissorCount-03418",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkCmdSetScissorWithCount).scissorCount=1 "
        "called(vkCmdSetViewportWithCount)=0 called(vkCmdSetViewport)=1 "
        "counted_viewport=0 fixed_count=2 counted_scissor=1000267004 "
        "enabled(multiViewport)=1"},
    {VE_INVALID_CASE(counted_state_without_vkCmdSetViewportWithCount_if_dynamic),
        .formula = rule_47,
     .features = "probes", .rules = "VUID-vkCmdDrawIndexed-viewportCount-03419",
     .also = "VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkCmdSetScissorWithCount).scissorCount=1 "
        "called(vkCmdSetViewportWithCount)=0 counted_viewport=1000267003 "
        "counted_scissor=1000267004"},
    {VE_VALID_CASE(counted_state_fixed_viewport_count), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetViewportWithCount)=0 "
        "called(vkCmdSetViewport)=1 counted_viewport=0"},
    {VE_VALID_CASE(counted_state_fixed_scissor_count), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetScissorWithCount)=0 "
        "called(vkCmdSetScissor)=1 counted_scissor=1"},
    {VE_VALID_CASE(dynamic_stride), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-pStrides-04884",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_INVALID_CASE(dynamic_stride_without_vkCmdBindVertexBuffers2_if_dynamic), .formula = rule_48,
     .features = "probes", .rules = "VUID-vkCmdDrawIndexed-pStrides-04884",
     .also = "VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdBindVertexBuffers)=1 "
        "called(vkCmdBindVertexBuffers2)=0"},
    {VE_VALID_CASE(dynamic_stride_with_vkCmdBindVertexBuffers2_if_dynamic), .formula = rule_49,
     .features = "probes",
     .extensions = "VK_EXT_vertex_input_dynamic_state VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-pStrides-04913",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_vertex_input_dynamic_state)=1"},
    {VE_INVALID_CASE(dynamic_stride_without_vkCmdBindVertexBuffers2_if_dynamic_9708),
        .formula = rule_49,
     .features = "probes",
     .extensions = "VK_EXT_vertex_input_dynamic_state VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndexed-pStrides-04913",
     .also = "VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdBindVertexBuffers)=1 "
        "called(vkCmdBindVertexBuffers2)=0 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_vertex_input_dynamic_state)=1"},
    {VE_VALID_CASE(after_vkCmdDraw), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 last(vkCmdDraw).instanceCount=1 "
        "last(vkCmdDraw).firstInstance=2"},
    {VE_VALID_CASE(after_vkCmdDrawIndexed), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 last(vkCmdDrawIndexed).indexCount=5 "
        "last(vkCmdDrawIndexed).instanceCount=1 last(vkCmdDrawIndexed).firstIndex=4 "
        "last(vkCmdDrawIndexed).vertexOffset=3 "
        "last(vkCmdDrawIndexed).firstInstance=2"},
    {VE_VALID_CASE(after_vkCmdDrawIndexed_alike), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(after_vkCmdDrawIndirect), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(after_vkCmdDrawIndexedIndirect), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(after_vkCmdDrawIndirectCount), .features = "drawIndirectCount probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(after_vkCmdDrawIndexedIndirectCount), .features = "drawIndirectCount probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(compatible_pass), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-renderPass-02684",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_INVALID_CASE(compatible_pass_not_compatible), .formula = rule_50, .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-renderPass-02684",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkCmdBindPipeline).pipeline=odd_pass_pipeline"},
    {VE_VALID_CASE(second_subpass), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_INVALID_CASE(second_subpass_without_vkCmdBindPipeline), .formula = rule_51,
     .features = "probes", .rules = "VUID-vkCmdDrawIndexed-subpass-02685",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 last(vkCmdBindPipeline).pipeline=pipeline"},
    {VE_VALID_CASE(dynamic_state), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-commandBuffer-02701 VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(dynamic_state_vkCmdBindPipeline_inside_vkCmdBindPipeline), .formula = rule_52,
     .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-commandBuffer-02701 VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetViewport)=1"},
    {VE_INVALID_CASE(dynamic_state_not_is_set), .formula = rule_52, .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-commandBuffer-02701",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetScissor)=0"},
    {VE_INVALID_CASE(dynamic_state_overridden), .formula = rule_53, .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdBindPipeline)=0"},
    {VE_VALID_CASE(dynamic_state_set_after_bind), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-commandBuffer-02701 VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdSetViewport)=1"},
    {VE_VALID_CASE(dynamic_state_after_fixed_state), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-commandBuffer-02701 VUID-vkCmdDrawIndexed-None-02859",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdBindPipeline)=1"},
    {VE_VALID_CASE(dynamic_rendering), .features = "dynamicRendering probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_INVALID_CASE(dynamic_rendering_not_targets_have_samples_if_without_VK_AMD_mixed_attachment_samples), .formula = rule_54,
     .features = "dynamicRendering probes",
     .rules = "VUID-vkCmdDrawIndexed-rasterizationSamples-04740",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 pipeline_samples=4"},
    {VE_VALID_CASE(dynamic_rendering_pipeline_views_is_begin_rendering_viewMask_if_in_rendering),
        .formula = rule_55,
     .features = "dynamicRendering probes",
     .rules = "VUID-vkCmdDrawIndexed-viewMask-06178 "
        "VUID-vkCmdDrawIndexed-colorAttachmentCount-06179 "
        "VUID-vkCmdDrawIndexed-colorAttachmentCount-06180 "
        "VUID-vkCmdDrawIndexed-pDepthAttachment-06181 "
        "VUID-vkCmdDrawIndexed-pStencilAttachment-06182 "
        "VUID-vkCmdDrawIndexed-pDepthAttachment-07617 "
        "VUID-vkCmdDrawIndexed-pStencilAttachment-07618",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkCmdBeginRendering).pRenderingInfo.viewMask=0 pipeline_views=0"},
    {VE_INVALID_CASE(dynamic_rendering_pipeline_views_above_begin_rendering_viewMask_if_in_rendering), .formula = rule_55,
     .features = "dynamicRendering multiview probes",
     .rules = "VUID-vkCmdDrawIndexed-viewMask-06178",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkCmdBeginRendering).pRenderingInfo.viewMask=0 pipeline_views=1 "
        "enabled(multiview)=1"},
    {VE_INVALID_CASE(dynamic_rendering_without_color_count_if_in_rendering), .formula = rule_56,
     .features = "dynamicRendering probes",
     .rules = "VUID-vkCmdDrawIndexed-colorAttachmentCount-06179",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 color_count=0"},
    {VE_INVALID_CASE(dynamic_rendering_R32_UINT_not_color_format_if_in_rendering),
        .formula = rule_57,
     .features = "dynamicRendering probes",
     .rules = "VUID-vkCmdDrawIndexed-colorAttachmentCount-06180",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 color_format=74 color_count=1"},
    {VE_VALID_CASE(dynamic_rendering_with_vkCmdBindPipeline_if_in_rendering), .formula = rule_58,
     .features = "dynamicRendering probes", .extensions = "VK_NV_framebuffer_mixed_samples",
     .rules = "VUID-vkCmdDrawIndexed-colorAttachmentCount-06188 "
        "VUID-vkCmdDrawIndexed-renderPass-06198",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 pipeline_samples=1 "
        "enabled(VK_NV_framebuffer_mixed_samples)=1"},
    {VE_INVALID_CASE(dynamic_rendering_1_BIT_not_pipeline_samples_if_in_rendering),
        .formula = rule_58,
     .features = "dynamicRendering probes", .extensions = "VK_NV_framebuffer_mixed_samples",
     .rules = "VUID-vkCmdDrawIndexed-colorAttachmentCount-06188",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 pipeline_samples=4 "
        "enabled(VK_NV_framebuffer_mixed_samples)=1"},
    {VE_VALID_CASE(dynamic_rendering_without_vkCmdBeginRendering_if_in_rendering),
        .formula = rule_59,
     .features = "dynamicRendering probes", .extensions = "VK_NV_framebuffer_mixed_samples",
     .rules = "VUID-vkCmdDrawIndexed-pDepthAttachment-06189 "
        "VUID-vkCmdDrawIndexed-pStencilAttachment-06190",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkCmdBeginRendering).pRenderingInfo.pColorAttachments[0].imageView=0 "
        "color_format=0 pipeline_samples=4 "
        "enabled(VK_NV_framebuffer_mixed_samples)=1"},
    {VE_VALID_CASE(dynamic_rendering_with_multisampledRenderToSingleSampled_if_without_VK_AMD_mixed_attachment_samples), .formula = rule_60,
     .features = "dynamicRendering multisampledRenderToSingleSampled probes",
     .extensions = "VK_EXT_multisampled_render_to_single_sampled VK_KHR_create_renderpass2 "
        "VK_KHR_depth_stencil_resolve VK_KHR_get_physical_device_properties2 "
        "VK_KHR_maintenance2 VK_KHR_multiview",
     .rules = "VUID-vkCmdDrawIndexed-multisampledRenderToSingleSampled-07284",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 pipeline_samples=4 "
        "enabled(VK_KHR_multiview)=1 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_KHR_create_renderpass2)=1 enabled(VK_KHR_maintenance2)=1 "
        "enabled(VK_KHR_depth_stencil_resolve)=1 "
        "enabled(VK_EXT_multisampled_render_to_single_sampled)=1 "
        "enabled(multisampledRenderToSingleSampled)=1"},
    {VE_INVALID_CASE(dynamic_rendering_not_targets_have_samples_if_without_VK_AMD_mixed_attachment_samples_4888), .formula = rule_60,
     .features = "dynamicRendering probes",
     .extensions = "VK_EXT_multisampled_render_to_single_sampled VK_KHR_create_renderpass2 "
        "VK_KHR_depth_stencil_resolve VK_KHR_get_physical_device_properties2 "
        "VK_KHR_maintenance2 VK_KHR_multiview",
     .rules = "VUID-vkCmdDrawIndexed-multisampledRenderToSingleSampled-07284",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 pipeline_samples=4 "
        "enabled(VK_KHR_multiview)=1 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_KHR_create_renderpass2)=1 enabled(VK_KHR_maintenance2)=1 "
        "enabled(VK_KHR_depth_stencil_resolve)=1 "
        "enabled(VK_EXT_multisampled_render_to_single_sampled)=1 "
        "enabled(multisampledRenderToSingleSampled)=0"},
    {VE_VALID_CASE(dynamic_rendering_with_multisampledRenderToSingleSampled_for_pipeline_samples),
        .formula = rule_61,
     .features = "dynamicRendering multisampledRenderToSingleSampled probes",
     .extensions = "VK_EXT_multisampled_render_to_single_sampled VK_KHR_create_renderpass2 "
        "VK_KHR_depth_stencil_resolve VK_KHR_get_physical_device_properties2 "
        "VK_KHR_maintenance2 VK_KHR_multiview VK_NV_framebuffer_mixed_samples",
     .rules = "VUID-vkCmdDrawIndexed-multisampledRenderToSingleSampled-07285",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 pipeline_samples=4 "
        "enabled(VK_KHR_multiview)=1 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_KHR_create_renderpass2)=1 enabled(VK_KHR_maintenance2)=1 "
        "enabled(VK_NV_framebuffer_mixed_samples)=1 "
        "enabled(VK_KHR_depth_stencil_resolve)=1 "
        "enabled(VK_EXT_multisampled_render_to_single_sampled)=1 "
        "enabled(multisampledRenderToSingleSampled)=1"},
    {VE_INVALID_CASE(dynamic_rendering_1_BIT_not_pipeline_samples_if_without_multisampledRenderToSingleSampled), .formula = rule_61,
     .features = "dynamicRendering probes",
     .extensions = "VK_EXT_multisampled_render_to_single_sampled VK_KHR_create_renderpass2 "
        "VK_KHR_depth_stencil_resolve VK_KHR_get_physical_device_properties2 "
        "VK_KHR_maintenance2 VK_KHR_multiview VK_NV_framebuffer_mixed_samples",
     .rules = "VUID-vkCmdDrawIndexed-multisampledRenderToSingleSampled-07285",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 pipeline_samples=4 "
        "enabled(VK_KHR_multiview)=1 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_KHR_create_renderpass2)=1 enabled(VK_KHR_maintenance2)=1 "
        "enabled(VK_NV_framebuffer_mixed_samples)=1 "
        "enabled(VK_KHR_depth_stencil_resolve)=1 "
        "enabled(VK_EXT_multisampled_render_to_single_sampled)=1 "
        "enabled(multisampledRenderToSingleSampled)=0"},
    {VE_VALID_CASE(dynamic_rendering_without_vkCmdBeginRendering_if_in_rendering_f5a1),
        .formula = rule_62,
     .features = "dynamicRendering probes",
     .extensions = "VK_EXT_multisampled_render_to_single_sampled VK_KHR_create_renderpass2 "
        "VK_KHR_depth_stencil_resolve VK_KHR_get_physical_device_properties2 "
        "VK_KHR_maintenance2 VK_KHR_multiview VK_NV_framebuffer_mixed_samples",
     .rules = "VUID-vkCmdDrawIndexed-multisampledRenderToSingleSampled-07286 "
        "VUID-vkCmdDrawIndexed-multisampledRenderToSingleSampled-07287",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkCmdBeginRendering).pRenderingInfo.pColorAttachments[0].imageView=0 "
        "color_format=0 pipeline_samples=4 enabled(VK_KHR_multiview)=1 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_KHR_create_renderpass2)=1 enabled(VK_KHR_maintenance2)=1 "
        "enabled(VK_NV_framebuffer_mixed_samples)=1 "
        "enabled(VK_KHR_depth_stencil_resolve)=1 "
        "enabled(VK_EXT_multisampled_render_to_single_sampled)=1 "
        "enabled(multisampledRenderToSingleSampled)=0"},
    {VE_VALID_CASE(dynamic_rendering_color_format_is_UNDEFINED_if_in_rendering), .formula = rule_63,
     .features = "dynamicRendering probes",
     .rules = "VUID-vkCmdDrawIndexed-colorAttachmentCount-07616",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkCmdBeginRendering).pRenderingInfo.pColorAttachments[0].imageView=0 "
        "color_format=0 color_count=1"},
    {VE_INVALID_CASE(dynamic_rendering_without_vkCmdBeginRendering_if_in_rendering),
        .formula = rule_63,
     .features = "dynamicRendering probes",
     .rules = "VUID-vkCmdDrawIndexed-colorAttachmentCount-07616",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkCmdBeginRendering).pRenderingInfo.pColorAttachments[0].imageView=0 "
        "color_format=picked on the device color_count=1"},
    {VE_INVALID_CASE(dynamic_rendering_depth_format_not_UNDEFINED_if_in_rendering),
        .formula = rule_64,
     .features = "dynamicRendering probes",
     .rules = "VUID-vkCmdDrawIndexed-pDepthAttachment-07617",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkCmdBeginRendering).pRenderingInfo.pDepthAttachment != NULL=1 "
        "last(vkCmdBeginRendering).pRenderingInfo.pDepthAttachment.imageView=0 "
        "depth_format=picked on the device"},
    {VE_INVALID_CASE(dynamic_rendering_stencil_format_not_UNDEFINED_if_in_rendering),
        .formula = rule_65,
     .features = "dynamicRendering probes",
     .rules = "VUID-vkCmdDrawIndexed-pStencilAttachment-07618",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkCmdBeginRendering).pRenderingInfo.pStencilAttachment != NULL=1 "
        "last(vkCmdBeginRendering).pRenderingInfo.pStencilAttachment.imageView=0 "
        "stencil_format=picked on the device"},
    {VE_VALID_CASE(secondary), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(push_constants), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02698 VUID-vkCmdDrawIndexed-maintenance4-06425",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(push_constants_with_vkCmdPushConstants_if_without_maintenance4),
        .formula = rule_66,
     .features = "probes", .rules = "VUID-vkCmdDrawIndexed-maintenance4-06425",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 enabled(maintenance4)=0"},
    {VE_INVALID_CASE(push_constants_without_vkCmdPushConstants_if_without_maintenance4),
        .formula = rule_66,
     .features = "probes", .rules = "VUID-vkCmdDrawIndexed-maintenance4-06425",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdPushConstants)=0 "
        "enabled(maintenance4)=0"},
    {VE_INVALID_CASE(push_constants_not_push_compatible_if_without_maintenance4),
        .formula = rule_66,
     .features = "probes", .rules = "VUID-vkCmdDrawIndexed-maintenance4-06425",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkCmdPushConstants).layout=longer_push_layout enabled(maintenance4)=0"},
    {VE_VALID_CASE(push_constants_twin_layout), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02698 VUID-vkCmdDrawIndexed-maintenance4-06425",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkCmdPushConstants).layout=twin_push_layout"},
    {VE_VALID_CASE(sampler), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02692 VUID-vkCmdDrawIndexed-None-02693 "
        "VUID-vkCmdDrawIndexed-None-02702 VUID-vkCmdDrawIndexed-None-02703 "
        "VUID-vkCmdDrawIndexed-None-02704 VUID-vkCmdDrawIndexed-magFilter-04553 "
        "VUID-vkCmdDrawIndexed-mipmapMode-04770 "
        "VUID-vkCmdDrawIndexed-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(sampler_view_type_not_3D), .formula = rule_67, .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02702 VUID-vkCmdDrawIndexed-None-02703 "
        "VUID-vkCmdDrawIndexed-None-02704 VUID-vkCmdDrawIndexed-None-02692 "
        "VUID-vkCmdDrawIndexed-None-02693 VUID-vkCmdDrawIndexed-magFilter-04553 "
        "VUID-vkCmdDrawIndexed-mipmapMode-04770 "
        "VUID-vkCmdDrawIndexed-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 unnormalized=1 view_type=1"},
    {VE_INVALID_CASE(sampler_view_type_is_3D), .formula = rule_67, .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02702",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 unnormalized=1 view_type=2"},
    {VE_INVALID_CASE(sampler_view_type_is_CUBE), .formula = rule_67, .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02702",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 unnormalized=1 view_type=3"},
    {VE_INVALID_CASE(sampler_view_type_is_1D_ARRAY), .formula = rule_67, .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02702",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 unnormalized=1 view_type=4"},
    {VE_INVALID_CASE(sampler_view_type_is_2D_ARRAY), .formula = rule_67, .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02702",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 unnormalized=1 view_type=5"},
    {VE_INVALID_CASE(sampler_view_type_is_CUBE_ARRAY), .formula = rule_67,
     .features = "imageCubeArray probes", .rules = "VUID-vkCmdDrawIndexed-None-02702",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 unnormalized=1 view_type=6 "
        "enabled(imageCubeArray)=1"},
    {VE_VALID_CASE(sampler_without_unnormalized), .formula = rule_67, .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02702",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 unnormalized=0 view_type=2"},
    {VE_VALID_CASE(sampler_without_unnormalized_5d82), .formula = rule_68, .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02703 VUID-vkCmdDrawIndexed-None-02692 "
        "VUID-vkCmdDrawIndexed-None-02693 VUID-vkCmdDrawIndexed-None-02702 "
        "VUID-vkCmdDrawIndexed-None-02704 VUID-vkCmdDrawIndexed-magFilter-04553 "
        "VUID-vkCmdDrawIndexed-mipmapMode-04770 "
        "VUID-vkCmdDrawIndexed-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 unnormalized=0 depth_compare=0 "
        "sample_implicit_lod=0 sample_proj=1 sample_sparse=0"},
    {VE_INVALID_CASE(sampler_with_unnormalized), .formula = rule_68, .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02703",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 unnormalized=1 depth_compare=0 "
        "sample_implicit_lod=0 sample_proj=1 sample_sparse=0"},
    {VE_INVALID_CASE(sampler_with_sample_implicit_lod), .formula = rule_68, .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02703",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 unnormalized=1 depth_compare=0 "
        "sample_implicit_lod=1 sample_proj=0 sample_sparse=0"},
    {VE_VALID_CASE(sampler_without_unnormalized_7085), .formula = rule_69, .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02704 VUID-vkCmdDrawIndexed-None-02692 "
        "VUID-vkCmdDrawIndexed-None-02693 VUID-vkCmdDrawIndexed-None-02702 "
        "VUID-vkCmdDrawIndexed-None-02703 VUID-vkCmdDrawIndexed-magFilter-04553 "
        "VUID-vkCmdDrawIndexed-mipmapMode-04770 "
        "VUID-vkCmdDrawIndexed-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 unnormalized=0 sample_bias=0 sample_sparse=0 "
        "sample_offset=1"},
    {VE_INVALID_CASE(sampler_with_unnormalized_7085), .formula = rule_69, .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02704",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 unnormalized=1 sample_bias=0 sample_sparse=0 "
        "sample_offset=1"},
    {VE_INVALID_CASE(sampler_with_sample_bias), .formula = rule_69, .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02704", .also = "VUID-vkCmdDrawIndexed-None-02703",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 unnormalized=1 sample_bias=1 "
        "sample_implicit_lod=1 sample_sparse=0 sample_offset=0"},
    {VE_VALID_CASE(sampler_tiling_features_with_SAMPLED_IMAGE_FILTER_LINEAR_BIT),
        .formula = rule_70,
     .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-magFilter-04553 VUID-vkCmdDrawIndexed-None-02692 "
        "VUID-vkCmdDrawIndexed-None-02693 VUID-vkCmdDrawIndexed-None-02702 "
        "VUID-vkCmdDrawIndexed-None-02703 VUID-vkCmdDrawIndexed-None-02704 "
        "VUID-vkCmdDrawIndexed-mipmapMode-04770 "
        "VUID-vkCmdDrawIndexed-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 filter=1 unnormalized=0 depth_compare=0"},
    {VE_INVALID_CASE(sampler_tiling_features_without_SAMPLED_IMAGE_FILTER_LINEAR_BIT),
        .formula = rule_70,
     .features = "probes", .rules = "VUID-vkCmdDrawIndexed-magFilter-04553",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 filter=1 unnormalized=0 depth_compare=0 "
        "integer_texels=1"},
    {VE_VALID_CASE(sampler_filter_not_LINEAR), .formula = rule_70, .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-magFilter-04553 "
        "VUID-vkCmdDrawIndexed-mipmapMode-04770",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 filter=0 unnormalized=0 depth_compare=0 "
        "integer_texels=1"},
    {VE_VALID_CASE(sampler_tiling_features_with_SAMPLED_IMAGE_FILTER_LINEAR_BIT_070a),
        .formula = rule_71,
     .features = "probes", .rules = "VUID-vkCmdDrawIndexed-mipmapMode-04770",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 mipmap_mode=1 unnormalized=0 depth_compare=0"},
    {VE_INVALID_CASE(sampler_tiling_features_without_SAMPLED_IMAGE_FILTER_LINEAR_BIT_070a),
        .formula = rule_71,
     .features = "probes", .rules = "VUID-vkCmdDrawIndexed-mipmapMode-04770",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 mipmap_mode=1 unnormalized=0 depth_compare=0 "
        "integer_texels=1"},
    {VE_VALID_CASE(sampler_with_depth_compare), .formula = rule_71, .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-mipmapMode-04770",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 mipmap_mode=1 unnormalized=0 depth_compare=1 "
        "depth_texels=1"},
    {VE_INVALID_CASE(sampler_with_depth_compare), .formula = rule_3, .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-06479",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 depth_compare=1"},
    {VE_VALID_CASE(sampler_unnormalized_1d), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02692 VUID-vkCmdDrawIndexed-None-02693 "
        "VUID-vkCmdDrawIndexed-None-02702 VUID-vkCmdDrawIndexed-None-02703 "
        "VUID-vkCmdDrawIndexed-None-02704 VUID-vkCmdDrawIndexed-magFilter-04553 "
        "VUID-vkCmdDrawIndexed-mipmapMode-04770 "
        "VUID-vkCmdDrawIndexed-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 unnormalized=1 view_type=0"},
    {VE_VALID_CASE(sampler_unnormalized_linear), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02692 VUID-vkCmdDrawIndexed-None-02693 "
        "VUID-vkCmdDrawIndexed-None-02702 VUID-vkCmdDrawIndexed-None-02703 "
        "VUID-vkCmdDrawIndexed-None-02704 VUID-vkCmdDrawIndexed-magFilter-04553 "
        "VUID-vkCmdDrawIndexed-mipmapMode-04770 "
        "VUID-vkCmdDrawIndexed-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 filter=1 unnormalized=1"},
    {VE_VALID_CASE(sampler_linear_filter_linear_tiling), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02692 VUID-vkCmdDrawIndexed-None-02693 "
        "VUID-vkCmdDrawIndexed-None-02702 VUID-vkCmdDrawIndexed-None-02703 "
        "VUID-vkCmdDrawIndexed-None-02704 VUID-vkCmdDrawIndexed-magFilter-04553 "
        "VUID-vkCmdDrawIndexed-mipmapMode-04770 "
        "VUID-vkCmdDrawIndexed-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 "
        "created(created(last(vkUpdateDescriptorSets).pDescriptorWrites[0].pImageInfo[0].imageView).image).tiling=1 "
        "filter=1"},
    {VE_VALID_CASE(sampler_nearest_filter_unfilterable), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02692 VUID-vkCmdDrawIndexed-None-02693 "
        "VUID-vkCmdDrawIndexed-None-02702 VUID-vkCmdDrawIndexed-None-02703 "
        "VUID-vkCmdDrawIndexed-None-02704 VUID-vkCmdDrawIndexed-magFilter-04553 "
        "VUID-vkCmdDrawIndexed-mipmapMode-04770 "
        "VUID-vkCmdDrawIndexed-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 integer_texels=1"},
    {VE_VALID_CASE(sampling_forms_view_type_is_1D), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02702",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 view_type=0"},
    {VE_VALID_CASE(sampling_forms_view_type_is_CUBE), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02702",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 view_type=3"},
    {VE_VALID_CASE(sampling_forms_view_type_is_1D_ARRAY), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02702",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 view_type=4"},
    {VE_VALID_CASE(sampling_forms_view_type_is_2D_ARRAY), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02702",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 view_type=5"},
    {VE_VALID_CASE(sampling_forms_view_type_is_CUBE_ARRAY), .features = "imageCubeArray probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02702",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 view_type=6 enabled(imageCubeArray)=1"},
    {VE_VALID_CASE(sampling_forms_implicit_lod), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02692 VUID-vkCmdDrawIndexed-None-02693 "
        "VUID-vkCmdDrawIndexed-None-02702 VUID-vkCmdDrawIndexed-None-02703 "
        "VUID-vkCmdDrawIndexed-None-02704 VUID-vkCmdDrawIndexed-magFilter-04553 "
        "VUID-vkCmdDrawIndexed-mipmapMode-04770 "
        "VUID-vkCmdDrawIndexed-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 sample_implicit_lod=1"},
    {VE_VALID_CASE(sampling_forms_dref), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02692 VUID-vkCmdDrawIndexed-None-02693 "
        "VUID-vkCmdDrawIndexed-None-02702 VUID-vkCmdDrawIndexed-None-02703 "
        "VUID-vkCmdDrawIndexed-None-02704 VUID-vkCmdDrawIndexed-magFilter-04553 "
        "VUID-vkCmdDrawIndexed-mipmapMode-04770 "
        "VUID-vkCmdDrawIndexed-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 depth_compare=1 depth_texels=1"},
    {VE_VALID_CASE(sampling_forms_dref_implicit_lod), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02692 VUID-vkCmdDrawIndexed-None-02693 "
        "VUID-vkCmdDrawIndexed-None-02702 VUID-vkCmdDrawIndexed-None-02703 "
        "VUID-vkCmdDrawIndexed-None-02704 VUID-vkCmdDrawIndexed-magFilter-04553 "
        "VUID-vkCmdDrawIndexed-mipmapMode-04770 "
        "VUID-vkCmdDrawIndexed-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 depth_compare=1 depth_texels=1 "
        "sample_implicit_lod=1"},
    {VE_VALID_CASE(sampling_forms_proj_implicit_lod), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02692 VUID-vkCmdDrawIndexed-None-02693 "
        "VUID-vkCmdDrawIndexed-None-02702 VUID-vkCmdDrawIndexed-None-02703 "
        "VUID-vkCmdDrawIndexed-None-02704 VUID-vkCmdDrawIndexed-magFilter-04553 "
        "VUID-vkCmdDrawIndexed-mipmapMode-04770 "
        "VUID-vkCmdDrawIndexed-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 sample_implicit_lod=1 sample_proj=1"},
    {VE_VALID_CASE(sampling_forms_proj_dref), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02692 VUID-vkCmdDrawIndexed-None-02693 "
        "VUID-vkCmdDrawIndexed-None-02702 VUID-vkCmdDrawIndexed-None-02703 "
        "VUID-vkCmdDrawIndexed-None-02704 VUID-vkCmdDrawIndexed-magFilter-04553 "
        "VUID-vkCmdDrawIndexed-mipmapMode-04770 "
        "VUID-vkCmdDrawIndexed-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 depth_compare=1 depth_texels=1 sample_proj=1"},
    {VE_VALID_CASE(sampling_forms_proj_dref_implicit_lod), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02692 VUID-vkCmdDrawIndexed-None-02693 "
        "VUID-vkCmdDrawIndexed-None-02702 VUID-vkCmdDrawIndexed-None-02703 "
        "VUID-vkCmdDrawIndexed-None-02704 VUID-vkCmdDrawIndexed-magFilter-04553 "
        "VUID-vkCmdDrawIndexed-mipmapMode-04770 "
        "VUID-vkCmdDrawIndexed-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 depth_compare=1 depth_texels=1 "
        "sample_implicit_lod=1 sample_proj=1"},
    {VE_VALID_CASE(sampling_forms_sparse), .features = "probes shaderResourceResidency",
     .rules = "VUID-vkCmdDrawIndexed-None-02692 VUID-vkCmdDrawIndexed-None-02693 "
        "VUID-vkCmdDrawIndexed-None-02702 VUID-vkCmdDrawIndexed-None-02703 "
        "VUID-vkCmdDrawIndexed-None-02704 VUID-vkCmdDrawIndexed-magFilter-04553 "
        "VUID-vkCmdDrawIndexed-mipmapMode-04770 "
        "VUID-vkCmdDrawIndexed-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 sample_sparse=1 "
        "enabled(shaderResourceResidency)=1"},
    {VE_VALID_CASE(sampling_forms_sparse_implicit_lod),
     .features = "probes shaderResourceResidency",
     .rules = "VUID-vkCmdDrawIndexed-None-02692 VUID-vkCmdDrawIndexed-None-02693 "
        "VUID-vkCmdDrawIndexed-None-02702 VUID-vkCmdDrawIndexed-None-02703 "
        "VUID-vkCmdDrawIndexed-None-02704 VUID-vkCmdDrawIndexed-magFilter-04553 "
        "VUID-vkCmdDrawIndexed-mipmapMode-04770 "
        "VUID-vkCmdDrawIndexed-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 sample_implicit_lod=1 sample_sparse=1 "
        "enabled(shaderResourceResidency)=1"},
    {VE_VALID_CASE(sampling_forms_sparse_dref), .features = "probes shaderResourceResidency",
     .rules = "VUID-vkCmdDrawIndexed-None-02692 VUID-vkCmdDrawIndexed-None-02693 "
        "VUID-vkCmdDrawIndexed-None-02702 VUID-vkCmdDrawIndexed-None-02703 "
        "VUID-vkCmdDrawIndexed-None-02704 VUID-vkCmdDrawIndexed-magFilter-04553 "
        "VUID-vkCmdDrawIndexed-mipmapMode-04770 "
        "VUID-vkCmdDrawIndexed-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 depth_compare=1 depth_texels=1 "
        "sample_sparse=1 enabled(shaderResourceResidency)=1"},
    {VE_VALID_CASE(sampling_forms_sparse_dref_implicit_lod),
     .features = "probes shaderResourceResidency",
     .rules = "VUID-vkCmdDrawIndexed-None-02692 VUID-vkCmdDrawIndexed-None-02693 "
        "VUID-vkCmdDrawIndexed-None-02702 VUID-vkCmdDrawIndexed-None-02703 "
        "VUID-vkCmdDrawIndexed-None-02704 VUID-vkCmdDrawIndexed-magFilter-04553 "
        "VUID-vkCmdDrawIndexed-mipmapMode-04770 "
        "VUID-vkCmdDrawIndexed-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 depth_compare=1 depth_texels=1 "
        "sample_implicit_lod=1 sample_sparse=1 enabled(shaderResourceResidency)=1"},
    {VE_VALID_CASE(sampling_forms_bias), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02692 VUID-vkCmdDrawIndexed-None-02693 "
        "VUID-vkCmdDrawIndexed-None-02702 VUID-vkCmdDrawIndexed-None-02703 "
        "VUID-vkCmdDrawIndexed-None-02704 VUID-vkCmdDrawIndexed-magFilter-04553 "
        "VUID-vkCmdDrawIndexed-mipmapMode-04770 "
        "VUID-vkCmdDrawIndexed-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 sample_bias=1 sample_implicit_lod=1"},
    {VE_VALID_CASE(input_attachment), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02699 VUID-vkCmdDrawIndexed-None-07748 "
        "VUID-vkCmdDrawIndexed-None-08114",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_INVALID_CASE(input_attachment_without_vkCmdBindPipeline), .formula = rule_72,
     .features = "probes", .rules = "VUID-vkCmdDrawIndexed-OpTypeImage-07468",
     .also = "VUID-vkCmdDrawIndexed-renderPass-02684 VUID-vkCmdDrawIndexed-renderpass",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkCmdBeginRenderPass)=0"},
    {VE_INVALID_CASE(input_attachment_not_populated), .formula = rule_73, .features = "probes",
     .extensions = "VK_EXT_descriptor_buffer VK_EXT_descriptor_indexing "
        "VK_KHR_buffer_device_address VK_KHR_get_physical_device_properties2 "
        "VK_KHR_maintenance3 VK_KHR_synchronization2",
     .rules = "VUID-vkCmdDrawIndexed-None-07748", .also = "VUID-vkCmdDrawIndexed-None-08114",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 called(vkUpdateDescriptorSets)=0 "
        "read_element=0 read_set=0 enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_descriptor_indexing)=1 enabled(VK_KHR_maintenance3)=1 "
        "enabled(VK_KHR_buffer_device_address)=1 enabled(VK_KHR_synchronization2)=1 "
        "enabled(VK_EXT_descriptor_buffer)=1"},
    {VE_VALID_CASE(handed_over), .features = "probes",
     .rules = "vkCmdBindIndexBuffer-commandBuffer-48943483 "
        "vkCmdBindIndexBuffer-commandBuffer-af88c9ea "
        "vkCmdDrawIndexed-commandBuffer-48943483 "
        "vkCmdDrawIndexed-commandBuffer-af88c9ea",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(attributes), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02721 VUID-vkCmdDrawIndexed-None-04007 "
        "VUID-vkCmdDrawIndexed-None-04008",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_INVALID_CASE(attributes_not_has_vertex_buffer_last), .formula = rule_74,
     .features = "nullDescriptor probes", .extensions = "VK_EXT_robustness2",
     .rules = "VUID-vkCmdDrawIndexed-None-04007",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 last(vkCmdBindVertexBuffers).bindingCount=1 "
        "enabled(VK_EXT_robustness2)=1 enabled(nullDescriptor)=1"},
    {VE_INVALID_CASE(attributes_without_bindingCount_last_if_without_nullDescriptor),
        .formula = rule_75,
     .features = "probes", .rules = "VUID-vkCmdDrawIndexed-None-04008",
     .also = "VUID-vkCmdDrawIndexed-None-04007",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 last(vkCmdBindVertexBuffers).bindingCount=1 "
        "enabled(nullDescriptor)=0"},
    {VE_VALID_CASE(attributes_last_vertex_on_last_byte), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02721 VUID-vkCmdDrawIndexed-None-04007 "
        "VUID-vkCmdDrawIndexed-None-04008",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 last(veStoreIndices).pValue=9 "
        "last(vkCmdBindVertexBuffers).bindingCount=2 "
        "created(last(vkCmdBindVertexBuffers).pBuffers[0]).size=156 "
        "last(vkCmdBindVertexBuffers).pOffsets[0]=16"},
    {VE_VALID_CASE(attributes_last_instance_on_last_byte), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02721 VUID-vkCmdDrawIndexed-None-04007 "
        "VUID-vkCmdDrawIndexed-None-04008",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 last(vkCmdBindVertexBuffers).bindingCount=2 "
        "created(last(vkCmdBindVertexBuffers).pBuffers[1]).size=64 "
        "last(vkCmdBindVertexBuffers).pOffsets[1]=8"},
    {VE_VALID_CASE(attributes_whole), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02721 VUID-vkCmdDrawIndexed-None-04007 "
        "VUID-vkCmdDrawIndexed-None-04008",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=0 "
        "vertexOffset=0 firstInstance=0 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=16 "
        "last(vkCmdBindIndexBuffer).offset=0 last(veStoreIndices).pValue=0 "
        "created(last(vkCmdBindVertexBuffers).pBuffers[0]).size=8 "
        "created(last(vkCmdBindVertexBuffers).pBuffers[1]).size=36 "
        "last(vkCmdBindVertexBuffers).pOffsets[0]=0 "
        "last(vkCmdBindVertexBuffers).pOffsets[1]=0"},
    {VE_VALID_CASE(attributes_single), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02721 VUID-vkCmdDrawIndexed-None-04007 "
        "VUID-vkCmdDrawIndexed-None-04008",
     .values = "commandBuffer=command_buffer indexCount=1 instanceCount=1 firstIndex=3 "
        "vertexOffset=2 firstInstance=1"},
    {VE_VALID_CASE(attributes_far_1), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02721 VUID-vkCmdDrawIndexed-None-04007 "
        "VUID-vkCmdDrawIndexed-None-04008",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=65539 "
        "vertexOffset=65538 firstInstance=65537 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=17039396 "
        "last(vkCmdBindIndexBuffer).offset=16777224 "
        "last(veStoreIndices).pValue=65545 "
        "created(last(vkCmdBindVertexBuffers).pBuffers[0]).size=18350236 "
        "created(last(vkCmdBindVertexBuffers).pBuffers[1]).size=18088000 "
        "last(vkCmdBindVertexBuffers).pOffsets[0]=16777232 "
        "last(vkCmdBindVertexBuffers).pOffsets[1]=16777224"},
    {VE_VALID_CASE(attributes_mixed_1), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02721 VUID-vkCmdDrawIndexed-None-04007 "
        "VUID-vkCmdDrawIndexed-None-04008",
     .values = "commandBuffer=command_buffer indexCount=1 instanceCount=2 firstIndex=0 "
        "vertexOffset=0 firstInstance=16 last(vkCmdBindIndexBuffer).indexType=0 "
        "last(veStoreIndices).pValue=39 last(vkCmdBindVertexBuffers).bindingCount=3 "
        "last(vkCmdBindVertexBuffers).pOffsets[0]=32 "
        "last(vkCmdBindVertexBuffers).pOffsets[1]=16"},
    {VE_VALID_CASE(attributes_mixed_2), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02721 VUID-vkCmdDrawIndexed-None-04007 "
        "VUID-vkCmdDrawIndexed-None-04008",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=258 firstIndex=56 "
        "vertexOffset=-2 firstInstance=1 last(vkCmdBindIndexBuffer).offset=16 "
        "last(veStoreIndices).pValue=65545 "
        "created(last(vkCmdBindVertexBuffers).pBuffers[0]).size=17563756 "
        "created(last(vkCmdBindVertexBuffers).pBuffers[1]).size=5192 "
        "last(vkCmdBindVertexBuffers).pOffsets[0]=16777232 "
        "last(vkCmdBindVertexBuffers).pOffsets[1]=16"},
    {VE_VALID_CASE(attributes_mixed_3), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02721 VUID-vkCmdDrawIndexed-None-04007 "
        "VUID-vkCmdDrawIndexed-None-04008",
     .values = "commandBuffer=command_buffer indexCount=1 instanceCount=2 firstIndex=65539 "
        "vertexOffset=2 firstInstance=65537 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=262176 "
        "last(vkCmdBindIndexBuffer).offset=16 last(veStoreIndices).pValue=16 "
        "last(vkCmdBindVertexBuffers).bindingCount=3 "
        "created(last(vkCmdBindVertexBuffers).pBuffers[1]).size=1310784"},
    {VE_VALID_CASE(attributes_mixed_4), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02721 VUID-vkCmdDrawIndexed-None-04007 "
        "VUID-vkCmdDrawIndexed-None-04008",
     .values = "commandBuffer=command_buffer indexCount=260 instanceCount=1 firstIndex=3 "
        "vertexOffset=65538 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=534 "
        "last(vkCmdBindIndexBuffer).indexType=0 "
        "last(vkCmdBindVertexBuffers).bindingCount=3 "
        "created(last(vkCmdBindVertexBuffers).pBuffers[0]).size=786580 "
        "last(vkCmdBindVertexBuffers).pOffsets[0]=8 "
        "last(vkCmdBindVertexBuffers).pOffsets[1]=0"},
    {VE_VALID_CASE(attributes_mixed_5), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02721 VUID-vkCmdDrawIndexed-None-04007 "
        "VUID-vkCmdDrawIndexed-None-04008",
     .values = "commandBuffer=command_buffer indexCount=108 instanceCount=16 firstIndex=16 "
        "vertexOffset=2 firstInstance=0 last(vkCmdBindIndexBuffer).indexType=0 "
        "last(veStoreIndices).pValue=1 last(vkCmdBindVertexBuffers).pOffsets[0]=0 "
        "last(vkCmdBindVertexBuffers).pOffsets[1]=196"},
    {VE_VALID_CASE(attributes_mixed_6), .features = "probes",
     .rules = "VUID-vkCmdDrawIndexed-None-02721 VUID-vkCmdDrawIndexed-None-04007 "
        "VUID-vkCmdDrawIndexed-None-04008",
     .values = "commandBuffer=command_buffer indexCount=16 instanceCount=16 firstIndex=0 "
        "vertexOffset=1 firstInstance=1 "
        "created(last(vkCmdBindIndexBuffer).buffer).size=16777288 "
        "last(vkCmdBindIndexBuffer).offset=16777224 last(veStoreIndices).pValue=0 "
        "last(vkCmdBindVertexBuffers).bindingCount=3 "
        "created(last(vkCmdBindVertexBuffers).pBuffers[1]).size=16777568 "
        "last(vkCmdBindVertexBuffers).pOffsets[0]=8 "
        "last(vkCmdBindVertexBuffers).pOffsets[1]=16777232"},
    {VE_VALID_CASE(vkCmdBindIndexBuffer_twice), .features = "probes",
     .values = "commandBuffer=command_buffer indexCount=4 instanceCount=2 firstIndex=3 "
        "vertexOffset=2 firstInstance=1 last(vkCmdBindIndexBuffer).offset=6 "
        "last(vkCmdBindIndexBuffer).indexType=0"},
};

const VeGroup vkCmdDrawIndexed_cases = {cases, sizeof cases / sizeof cases[0]};
