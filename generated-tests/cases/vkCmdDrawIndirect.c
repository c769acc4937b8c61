/* The boundary cases of vkCmdDrawIndirect. Written by vkedge gen. */
#include "shared.h"

static void store_draws_v3(VkBuffer records) {
    veStoreDraws(records, 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
}

static void begin_render_pass_v9(VkCommandBuffer command_buffer, VkRenderPass render_pass,
        VkFramebuffer framebuffer) {
    vkCmdBeginRenderPass(command_buffer, &(VkRenderPassBeginInfo){
        .sType = VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO,
        .renderPass = render_pass,
        .framebuffer = framebuffer,
        .renderArea = {.extent = {.width = 8, .height = 8}},
    }, VK_SUBPASS_CONTENTS_INLINE);
}

static void store_draws_v4(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_FALSE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
}

static VkBuffer plain_records2(void) {
    VE_ONCE(VkBuffer, records2, "8951f34e43f6d602");
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 256,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records2));
    veBackBuffer(ve_device(), records2, 0);
    return VE_KEEP(records2, VE_FOR_CASE);
}

static void store_draws_v5(void) {
    veStoreDraws(plain_records2(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
}

static void valid_plain(void) {
    store_draws();
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndirect-drawCount-00476 */
static const char rule_1[] =
    "drawCount > 1 -> stride % 4 == 0 && stride >= sizeof(VkDrawIndirectCommand)";

static void valid_stride_least_aligned_if_drawCount_gt_1(void) {
    veStoreDraws(plain_records(), 8, 3, 20, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 20);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_stride_half_aligned_if_drawCount_gt_1(void) {
    veStoreDraws(plain_records(), 8, 3, 22, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 22));
}

static void invalid_stride_unaligned_if_drawCount_gt_1(void) {
    veStoreDraws(plain_records(), 8, 3, 25, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 25));
}

static void valid_stride_at_minimum_if_drawCount_gt_1(void) {
    veStoreDraws(plain_records(), 8, 3, 16, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 16);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_stride_past_minimum_if_drawCount_gt_1(void) {
    veStoreDraws(plain_records(), 8, 3, 12, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 12));
}

static void valid_drawCount_at_maximum_for_stride(void) {
    veStoreDraws(plain_records(), 8, 1, 25, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 1, 25);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_drawCount_inside_maximum_for_stride(void) {
    veStoreDraws(plain_records(), 8, 0, 23, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 0, 23);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_drawCount_past_maximum_for_stride(void) {
    veStoreDraws(plain_records(), 8, 2, 25, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 2, "maxDrawIndirectCount >= 2");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 2, 25));
}

static void valid_drawCount_gt_1(void) {
    veStoreDraws(plain_records(), 8, 2, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 2, "maxDrawIndirectCount >= 2");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 2, 24);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndirect-drawCount-00487 */
static const char rule_2[] =
    "drawCount == 1 -> offset + sizeof(VkDrawIndirectCommand) <= "
    "created(buffer).size";

static void valid_offset_at_records_size_if_drawCount_is_1(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 24,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 8, 1, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    vkCmdDrawIndirect(command_buffer, records, 8, 1, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_offset_inside_records_size_if_drawCount_is_1(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 25,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 8, 1, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    vkCmdDrawIndirect(command_buffer, records, 8, 1, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_offset_past_records_size_if_drawCount_is_1(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 23,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 8, 1, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 1, 24));
}

static void valid_offset_reaches_records_size_if_drawCount_is_1(void) {
    veStoreDraws(plain_records(), 240, 1, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    vkCmdDrawIndirect(command_buffer, plain_records(), 240, 1, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_offset_end_if_drawCount_is_1_past_8_bits(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 260,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 244, 1, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    vkCmdDrawIndirect(command_buffer, records, 244, 1, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_offset_end_if_drawCount_is_1_past_16_bits(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 65540,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 65524, 1, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    vkCmdDrawIndirect(command_buffer, records, 65524, 1, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_offset_end_if_drawCount_is_1_past_24_bits(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x1000004,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 16777204, 1, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    vkCmdDrawIndirect(command_buffer, records, 16777204, 1, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_offset_end_if_drawCount_is_1_past_31_bits(void) {
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || (VeInt)VE_PROPERTY(VkDeviceSize, maxBufferSize) >= 0x80000004u,
        "!VK_API_VERSION_1_3 || maxBufferSize >= 2147483652");
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x80000004u,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 0x7ffffff4, 1, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    vkCmdDrawIndirect(command_buffer, records, 0x7ffffff4, 1, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_offset_end_if_drawCount_is_1_past_32_bits(void) {
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || (VeInt)VE_PROPERTY(VkDeviceSize, maxBufferSize) >= 0x100000004u,
        "!VK_API_VERSION_1_3 || maxBufferSize >= 4294967300");
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x100000004u,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 0xfffffff4u, 1, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    vkCmdDrawIndirect(command_buffer, records, 0xfffffff4u, 1, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_offset_end_wraps_32_bits_if_drawCount_is_1(void) {
    veStoreDraws(plain_records(), 0xfffffff0u, 1, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 0xfffffff0u, 1, 24));
}

static void invalid_offset_end_wraps_64_bits_if_drawCount_is_1(void) {
    veStoreDraws(plain_records(), 0xfffffffffffffff0u, 1, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 0xfffffffffffffff0u, 1, 24));
}

static void valid_drawCount_below_1_for_offset(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 23,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 8, 0, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdDrawIndirect(command_buffer, records, 8, 0, 24);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndirect-drawCount-00488 */
static const char rule_3[] =
    "drawCount > 1 -> stride * (drawCount - 1) + offset + "
    "sizeof(VkDrawIndirectCommand) <= created(buffer).size";

static void valid_stride_at_records_size_if_drawCount_gt_1(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 72,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    store_draws_v3(records);
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, records, 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_stride_inside_records_size_if_drawCount_gt_1(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 73,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    store_draws_v3(records);
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, records, 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_stride_past_records_size_if_drawCount_gt_1(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 71,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    store_draws_v3(records);
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

static void valid_stride_reaches_records_size_if_drawCount_gt_1(void) {
    veStoreDraws(plain_records(), 8, 3, 116, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 116);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_offset_reaches_records_size_if_drawCount_gt_1(void) {
    veStoreDraws(plain_records(), 192, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 192, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_stride_end_if_drawCount_gt_1_past_8_bits(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 264,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 8, 3, 120, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, records, 8, 3, 120);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_stride_end_if_drawCount_gt_1_past_16_bits(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 65544,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 8, 3, 32760, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, records, 8, 3, 32760);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_stride_end_if_drawCount_gt_1_past_24_bits(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x1000008,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 8, 3, 8388600, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, records, 8, 3, 8388600);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_stride_end_if_drawCount_gt_1_past_31_bits(void) {
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || (VeInt)VE_PROPERTY(VkDeviceSize, maxBufferSize) >= 0x80000008u,
        "!VK_API_VERSION_1_3 || maxBufferSize >= 2147483656");
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x80000008u,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 8, 3, 0x3ffffff8, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, records, 8, 3, 0x3ffffff8);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_stride_end_if_drawCount_gt_1_past_32_bits(void) {
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || (VeInt)VE_PROPERTY(VkDeviceSize, maxBufferSize) >= 0x100000008u,
        "!VK_API_VERSION_1_3 || maxBufferSize >= 4294967304");
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x100000008u,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 8, 3, 0x7ffffff8, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, records, 8, 3, 0x7ffffff8);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_stride_end_wraps_32_bits_if_drawCount_gt_1(void) {
    veStoreDraws(plain_records(), 0xffffffc0u, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 0xffffffc0u, 3, 24));
}

static void invalid_stride_end_wraps_64_bits_if_drawCount_gt_1(void) {
    veStoreDraws(plain_records(), 0xffffffffffffffc0u, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 0xffffffffffffffc0u, 3, 24));
}

static void valid_drawCount_at_maximum_for_stride_065d(void) {
    veStoreDraws(plain_records(), 268, 0, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdDrawIndirect(command_buffer, plain_records(), 268, 0, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_drawCount_past_maximum_for_stride_065d(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 47,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 8, 2, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 2, "maxDrawIndirectCount >= 2");
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 2, 24));
}

/* VUID-vkCmdDrawIndirect-None-02700 */
static const char rule_4[] =
    "valid(bound(bind_point(this)))";

static void invalid_vkCmdBindPipeline_bad(void) {
    store_draws();
    begin_command_buffer();
    begin_render_pass();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-buffer-02708 */
static const char rule_5[] =
    "!sparse(buffer) -> backed(buffer)";

static void invalid_not_backed_if_records_flags_without_BINDING_BIT(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 256,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    store_draws_v3(records);
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-buffer-02709 */
static const char rule_6[] =
    "created(buffer).usage & VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT != 0";

static void invalid_records_usage_without_INDIRECT_BUFFER_BIT(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 256,
        .usage = VK_BUFFER_USAGE_TRANSFER_SRC_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    store_draws_v3(records);
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-offset-02710 */
static const char rule_7[] =
    "offset % 4 == 0";

static void valid_offset_least_aligned(void) {
    veStoreDraws(plain_records(), 4, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 4, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_offset_half_aligned(void) {
    veStoreDraws(plain_records(), 10, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 10, 3, 24));
}

static void invalid_offset_unaligned(void) {
    veStoreDraws(plain_records(), 9, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 9, 3, 24));
}

/* VUID-vkCmdDrawIndirect-commandBuffer-02711 */
static const char rule_8[] =
    "api(VK_VERSION_1_1) -> !protected(commandBuffer)";

static void valid_not_protected(void) {
    store_draws();
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_REQUIRE(VE_HAS_VERSION(1, 1), "VK_API_VERSION_1_1");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_protected(void) {
    store_draws();
    VE_REQUIRE(VE_HAS_VERSION(1, 1), "VK_API_VERSION_1_1");
    VE_REQUIRE(
        (VeInt)ve_queue_family(VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT,
            0) < (VeInt)ve_queue_family_count(),
        "queue_family(3, 0) < queue_family_count");
    VkCommandPool command_pool = VK_NULL_HANDLE;
    VE_OK(vkCreateCommandPool(ve_device(), &(VkCommandPoolCreateInfo){
        .sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
        .flags = VK_COMMAND_POOL_CREATE_PROTECTED_BIT,
        .queueFamilyIndex = ve_queue_family(VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT, 0),
    }, NULL, &command_pool));
    VkCommandBuffer command_buffer = make_command_buffer(command_pool);
    begin_command_buffer_v2(command_buffer);
    begin_render_pass_v2(command_buffer);
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-drawCount-02718 */
static const char rule_9[] =
    "!enabled(multiDrawIndirect) -> drawCount == 0 || drawCount == 1";

static void invalid_without_multiDrawIndirect_for_drawCount(void) {
    store_draws();
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

static void valid_drawCount_is_0_if_without_multiDrawIndirect(void) {
    veStoreDraws(plain_records(), 8, 0, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 0, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_drawCount_is_1_if_without_multiDrawIndirect(void) {
    veStoreDraws(plain_records(), 8, 1, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 1, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_drawCount_above_1_if_without_multiDrawIndirect(void) {
    veStoreDraws(plain_records(), 8, 2, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 2, "maxDrawIndirectCount >= 2");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 2, 24));
}

/* VUID-vkCmdDrawIndirect-drawCount-02719 */
static const char rule_10[] =
    "drawCount <= limit(maxDrawIndirectCount)";

static void valid_drawCount_at_maxDrawIndirectCount(void) {
    VE_REQUIRE(24 * (VeInt)ve_limits()->maxDrawIndirectCount > 0, "24 * maxDrawIndirectCount > 0");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) ||
            24 * (VeInt)ve_limits()->maxDrawIndirectCount <= (VeInt)VE_PROPERTY(VkDeviceSize,
            maxBufferSize),
        "!VK_API_VERSION_1_3 || 24 * maxDrawIndirectCount <= maxBufferSize");
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = (VkDeviceSize)(24 * (VeInt)ve_limits()->maxDrawIndirectCount),
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 8, ve_limits()->maxDrawIndirectCount, 24, VK_TRUE,
        &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(
        !(ve_limits()->maxDrawIndirectCount == 1) ||
            24 * (VeInt)ve_limits()->maxDrawIndirectCount >= 24,
        "!(maxDrawIndirectCount == 1) || 24 * maxDrawIndirectCount >= 24");
    vkCmdDrawIndirect(command_buffer, records, 8, ve_limits()->maxDrawIndirectCount, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_drawCount_inside_maxDrawIndirectCount(void) {
    VE_REQUIRE(24 * (VeInt)ve_limits()->maxDrawIndirectCount >= 24,
        "24 * maxDrawIndirectCount >= 24");
    VE_REQUIRE(24 * (VeInt)ve_limits()->maxDrawIndirectCount > 24,
        "24 * maxDrawIndirectCount > 24");
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) ||
            24 * (VeInt)ve_limits()->maxDrawIndirectCount - 24 <= (VeInt)VE_PROPERTY(VkDeviceSize,
            maxBufferSize),
        "!VK_API_VERSION_1_3 || 24 * maxDrawIndirectCount - 24 <= maxBufferSize");
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = (VkDeviceSize)(24 * (VeInt)ve_limits()->maxDrawIndirectCount - 24),
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 8, (uint32_t)((VeInt)ve_limits()->maxDrawIndirectCount - 1), 24, VK_TRUE,
        &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    VE_REQUIRE(
        !(ve_limits()->maxDrawIndirectCount == 2) ||
            24 * (VeInt)ve_limits()->maxDrawIndirectCount >= 48,
        "!(maxDrawIndirectCount == 2) || 24 * maxDrawIndirectCount >= 48");
    vkCmdDrawIndirect(command_buffer, records, 8,
        (uint32_t)((VeInt)ve_limits()->maxDrawIndirectCount - 1), 24);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_drawCount_past_maxDrawIndirectCount(void) {
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) ||
            24 * (VeInt)ve_limits()->maxDrawIndirectCount + 24 <= (VeInt)VE_PROPERTY(VkDeviceSize,
            maxBufferSize),
        "!VK_API_VERSION_1_3 || 24 * maxDrawIndirectCount + 24 <= maxBufferSize");
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = (VkDeviceSize)(24 * (VeInt)ve_limits()->maxDrawIndirectCount + 24),
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 8, (uint32_t)((VeInt)ve_limits()->maxDrawIndirectCount + 1), 24, VK_TRUE,
        &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE((VeInt)ve_limits()->maxDrawIndirectCount <= 0xfffffffeu,
        "maxDrawIndirectCount <= 4294967294");
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8,
        (uint32_t)((VeInt)ve_limits()->maxDrawIndirectCount + 1), 24));
}

/* VUID-vkCmdDrawIndirect-SampledType-04470 */
static const char rule_11[] =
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
    store_draws();
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndirect-None-06479 */
static const char rule_12[] =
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
    store_draws();
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndirect-buffer-parameter */
static const char rule_13[] =
    "valid(buffer)";

static void invalid_buffer_bad(void) {
    plain_records();
    store_draws();
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, VE_BAD_HANDLE(VkBuffer), 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-commandBuffer-cmdpool */
static const char rule_14[] =
    "pool_queue_flags(created(commandBuffer).commandPool) & VK_QUEUE_GRAPHICS_BIT != "
    "0";

static void invalid_queue_kind_without_GRAPHICS_BIT(void) {
    store_draws();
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
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-commandBuffer-recording */
static const char rule_15[] =
    "recording(commandBuffer)";

static void invalid_not_recording(void) {
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-commonparent */
static const char rule_16[] =
    "parent(buffer, VkDevice) == parent(commandBuffer, VkDevice)";

static void invalid_other_parent(void) {
    store_draws();
    VE_REQUIRE(
        (VeInt)ve_queue_family(VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT,
            0) < (VeInt)ve_queue_family_count(),
        "queue_family(3, 0) < queue_family_count");
    VkCommandPool command_pool = VK_NULL_HANDLE;
    VE_OK(vkCreateCommandPool(ve_other_device(), &(VkCommandPoolCreateInfo){
        .sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
        .queueFamilyIndex = ve_queue_family(VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT, 0),
    }, NULL, &command_pool));
    VkCommandBuffer command_buffer = VK_NULL_HANDLE;
    VE_OK(vkAllocateCommandBuffers(ve_other_device(), &(VkCommandBufferAllocateInfo){
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
        .commandPool = command_pool,
        .commandBufferCount = 1,
    }, &command_buffer));
    begin_command_buffer_v2(command_buffer);
    VE_REQUIRE(
        ((ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) |
            ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_LINEAR)) &
            VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT) != 0,
        "(tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) | tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_LINEAR)) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT != 0");
    VkRenderPass render_pass = VK_NULL_HANDLE;
    VE_OK(vkCreateRenderPass(ve_other_device(), &(VkRenderPassCreateInfo){
        .sType = VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO,
        .attachmentCount = 1,
        .pAttachments = (VkAttachmentDescription[]){{
            .format = VK_FORMAT_R32_UINT,
            .samples = VK_SAMPLE_COUNT_1_BIT,
            .initialLayout = VK_IMAGE_LAYOUT_GENERAL,
            .finalLayout = VK_IMAGE_LAYOUT_GENERAL,
        }},
        .subpassCount = 1,
        .pSubpasses = (VkSubpassDescription[]){{
            .colorAttachmentCount = 1,
            .pColorAttachments = (VkAttachmentReference[]){{.layout = VK_IMAGE_LAYOUT_GENERAL}},
        }},
    }, NULL, &render_pass));
    VE_REQUIRE((VeInt)ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) != 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT) != 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT != 0");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            (VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT |
            VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT)) != 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & 640 != 0");
    VE_REQUIRE(
        ve_image_supported(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT, 0),
        "can_create_image(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 147, 0)");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT,
            0).maxExtent.width >= 8,
        "image_width_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 147, 0) >= 8");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT,
            0).maxExtent.height >= 8,
        "image_height_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 147, 0) >= 8");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT,
            0).maxExtent.depth >= 1,
        "image_depth_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 147, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT,
            0).maxMipLevels >= 1,
        "image_levels_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 147, 0) >= 1");
    VE_REQUIRE(
        ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT,
            0).maxArrayLayers >= 1,
        "image_layers_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 147, 0) >= 1");
    VE_REQUIRE(
        (ve_image_limits(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
            VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT,
            0).sampleCounts & VK_SAMPLE_COUNT_1_BIT) != 0,
        "image_samples_limit(VK_FORMAT_R32_UINT, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, 147, 0) & VK_SAMPLE_COUNT_1_BIT != 0");
    VkImage target_image = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_other_device(), &(VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = VK_FORMAT_R32_UINT,
        .extent = {.width = 8, .height = 8, .depth = 1},
        .mipLevels = 1,
        .arrayLayers = 1,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT,
    }, NULL, &target_image));
    veBackImage(ve_other_device(), target_image);
    VkImageView target_view = VK_NULL_HANDLE;
    VE_OK(vkCreateImageView(ve_other_device(), &(VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = target_image,
        .viewType = VK_IMAGE_VIEW_TYPE_2D,
        .format = VK_FORMAT_R32_UINT,
        .subresourceRange = {
            .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
            .levelCount = 1,
            .layerCount = 1,
        },
    }, NULL, &target_view));
    VkFramebuffer framebuffer = VK_NULL_HANDLE;
    VE_OK(vkCreateFramebuffer(ve_other_device(), &(VkFramebufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO,
        .renderPass = render_pass,
        .attachmentCount = 1,
        .pAttachments = (VkImageView[]){target_view},
        .width = 8,
        .height = 8,
        .layers = 1,
    }, NULL, &framebuffer));
    begin_render_pass_v9(command_buffer, render_pass, framebuffer);
    VE_REQUIRE(ve_limits()->maxViewports >= 1, "maxViewports >= 1");
    VkShaderModule vertex_shader = VK_NULL_HANDLE;
    veCreateShader(ve_other_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_VERTEX_BIT,
        .tag = 1,
        .codeSize = sizeof vertex_code,
        .pCode = vertex_code,
    }, &vertex_shader);
    VkShaderModule fragment_shader = VK_NULL_HANDLE;
    veCreateShader(ve_other_device(), &(VeShaderInfo){
        .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
        .tag = 2,
        .writesColor = VK_TRUE,
        .codeSize = sizeof fragment_color_code,
        .pCode = fragment_color_code,
    }, &fragment_shader);
    VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
    VE_OK(vkCreatePipelineLayout(ve_other_device(), &(VkPipelineLayoutCreateInfo){
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
    }, NULL, &pipeline_layout));
    VkPipeline pipeline = VK_NULL_HANDLE;
    VE_OK(vkCreateGraphicsPipelines(ve_other_device(), VK_NULL_HANDLE, 1,
        (VkGraphicsPipelineCreateInfo[]){{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = 2,
        .pStages = (VkPipelineShaderStageCreateInfo[]){
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_VERTEX_BIT,
                .module = vertex_shader,
                .pName = "main",
            },
            {
                .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
                .module = fragment_shader,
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
        .layout = pipeline_layout,
        .renderPass = render_pass,
        .basePipelineIndex = -1,
    }}, NULL, &pipeline));
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-renderpass */
static const char rule_17[] =
    "in_render_pass(commandBuffer)";

static void invalid_not_in_render_pass(void) {
    store_draws();
    begin_command_buffer();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

static void valid_store_vertexCount_zero(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 0,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_vertexCount_one(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 1,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_vertexCount_greatest(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 0xfffffffdu,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_vertexCount_past_8_bits(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 257,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_vertexCount_past_16_bits(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 65537,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_vertexCount_past_24_bits(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 0x1000001,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_vertexCount_past_31_bits(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 0x80000001u,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_instanceCount_zero(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 0,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_instanceCount_one(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 1,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_instanceCount_greatest(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = UINT32_MAX,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_instanceCount_past_8_bits(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 257,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_instanceCount_past_16_bits(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 65537,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_instanceCount_past_24_bits(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 0x1000001,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_instanceCount_past_31_bits(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 0x80000001u,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_firstVertex_zero(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 0,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_firstVertex_one(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 1,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_firstVertex_greatest(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 0xfffffffcu,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_firstVertex_past_8_bits(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 257,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_firstVertex_past_16_bits(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 65537,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_firstVertex_past_24_bits(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 0x1000001,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_firstVertex_past_31_bits(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 0x80000001u,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_firstInstance_one(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
        .firstInstance = 1,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_firstInstance_greatest(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
        .firstInstance = 0xfffffffeu,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_firstInstance_past_8_bits(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
        .firstInstance = 257,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_firstInstance_past_16_bits(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
        .firstInstance = 65537,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_firstInstance_past_24_bits(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
        .firstInstance = 0x1000001,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_store_firstInstance_past_31_bits(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
        .firstInstance = 0x80000001u,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_offset_zero(void) {
    veStoreDraws(plain_records(), 0, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 0, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_offset_greatest(void) {
    veStoreDraws(plain_records(), 0xfffffffffffffffcu, 0, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdDrawIndirect(command_buffer, plain_records(), 0xfffffffffffffffcu, 0, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_offset_past_8_bits(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 324,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 260, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, records, 260, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_offset_past_16_bits(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 65604,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 65540, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, records, 65540, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_offset_past_24_bits(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x1000044,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 0x1000004, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, records, 0x1000004, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_offset_past_31_bits(void) {
    veStoreDraws(plain_records(), 0x80000004u, 0, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdDrawIndirect(command_buffer, plain_records(), 0x80000004u, 0, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_offset_past_32_bits(void) {
    veStoreDraws(plain_records(), 0x100000004u, 0, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdDrawIndirect(command_buffer, plain_records(), 0x100000004u, 0, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_drawCount_greatest(void) {
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || (VeInt)VE_PROPERTY(VkDeviceSize, maxBufferSize) >= 0x17ffffffe8u,
        "!VK_API_VERSION_1_3 || maxBufferSize >= 103079215080");
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x17ffffffe8u,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 8, UINT32_MAX, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE((VeInt)ve_limits()->maxDrawIndirectCount >= UINT32_MAX,
        "maxDrawIndirectCount >= 4294967295");
    vkCmdDrawIndirect(command_buffer, records, 8, UINT32_MAX, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_drawCount_past_8_bits(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 6168,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 8, 257, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 257, "maxDrawIndirectCount >= 257");
    vkCmdDrawIndirect(command_buffer, records, 8, 257, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_drawCount_past_16_bits(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 1572888,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 8, 65537, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 65537, "maxDrawIndirectCount >= 65537");
    vkCmdDrawIndirect(command_buffer, records, 8, 65537, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_drawCount_past_24_bits(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x18000018,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 8, 0x1000001, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 0x1000001, "maxDrawIndirectCount >= 16777217");
    vkCmdDrawIndirect(command_buffer, records, 8, 0x1000001, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_drawCount_past_31_bits(void) {
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || (VeInt)VE_PROPERTY(VkDeviceSize, maxBufferSize) >= 0xc00000018u,
        "!VK_API_VERSION_1_3 || maxBufferSize >= 51539607576");
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0xc00000018u,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 8, 0x80000001u, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE((VeInt)ve_limits()->maxDrawIndirectCount >= 0x80000001u,
        "maxDrawIndirectCount >= 2147483649");
    vkCmdDrawIndirect(command_buffer, records, 8, 0x80000001u, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_stride_zero(void) {
    veStoreDraws(plain_records(), 8, 1, 0, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 1, 0);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_stride_one(void) {
    veStoreDraws(plain_records(), 8, 1, 1, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 1, 1);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_stride_greatest(void) {
    veStoreDraws(plain_records(), 8, 1, UINT32_MAX, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 1, UINT32_MAX);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_stride_past_8_bits(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 544,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 8, 3, 260, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, records, 8, 3, 260);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_stride_past_16_bits(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 131104,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 8, 3, 65540, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, records, 8, 3, 65540);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_stride_past_24_bits(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x2000020,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 8, 3, 0x1000004, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, records, 8, 3, 0x1000004);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_stride_past_31_bits(void) {
    veStoreDraws(plain_records(), 8, 1, 0x80000001u, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 1, 0x80000001u);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_whole(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 64,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 0, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 0,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, records, 0, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_single(void) {
    veStoreDraws(plain_records(), 8, 1, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 1,
        .instanceCount = 1,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 1, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_far_1(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x1020048,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 0x1000008, 3, 65560, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 65539,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, records, 0x1000008, 3, 65560);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_all_zero(void) {
    veStoreDraws(plain_records(), 0, 0, 0, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 0,
        .instanceCount = 0,
        .firstVertex = 0,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdDrawIndirect(command_buffer, plain_records(), 0, 0, 0);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_whole_but_for_offset(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 72,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 0,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, records, 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_single_but_for_drawCount(void) {
    veStoreDraws(plain_records(), 8, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 1,
        .instanceCount = 1,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_single_but_for_store_vertexCount(void) {
    veStoreDraws(plain_records(), 8, 1, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 1,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 1, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_single_but_for_store_instanceCount(void) {
    veStoreDraws(plain_records(), 8, 1, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 1,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 1, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_whole_but_for_store_firstVertex(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 64,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 0, 3, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, records, 0, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_1(void) {
    veStoreDraws(plain_records(), 0, 1, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 16,
        .firstVertex = 16,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    vkCmdDrawIndirect(command_buffer, plain_records(), 0, 1, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_2(void) {
    veStoreDraws(plain_records(), 16, 8, 32, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 1,
        .instanceCount = 2,
        .firstVertex = 65539,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 8, "maxDrawIndirectCount >= 8");
    vkCmdDrawIndirect(command_buffer, plain_records(), 16, 8, 32);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_3(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 131152,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 16, 3, 65560, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 16,
        .instanceCount = 258,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, records, 16, 3, 65560);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_4(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x1001848,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 0x1000008, 259, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 1,
        .firstVertex = 0,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 259, "maxDrawIndirectCount >= 259");
    vkCmdDrawIndirect(command_buffer, records, 0x1000008, 259, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_5(void) {
    veStoreDraws(plain_records(), 8, 1, 0, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 1,
        .instanceCount = 258,
        .firstVertex = 1,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 1, 0);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_6(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x1000058,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 0x1000008, 3, 32, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 1,
        .instanceCount = 16,
        .firstVertex = 1,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, records, 0x1000008, 3, 32);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_7(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 131144,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 8, 3, 65560, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 16,
        .instanceCount = 1,
        .firstVertex = 16,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, records, 8, 3, 65560);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_8(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 8272,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 0, 259, 32, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 1,
        .instanceCount = 1,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 259, "maxDrawIndirectCount >= 259");
    vkCmdDrawIndirect(command_buffer, records, 0, 259, 32);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_9(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 6216,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 8, 259, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 16,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 259, "maxDrawIndirectCount >= 259");
    vkCmdDrawIndirect(command_buffer, records, 8, 259, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_10(void) {
    veStoreDraws(plain_records(), 16, 1, 32, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 260,
        .instanceCount = 1,
        .firstVertex = 65539,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    vkCmdDrawIndirect(command_buffer, plain_records(), 16, 1, 32);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_11(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x1001848,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 0x1000008, 259, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 16,
        .instanceCount = 16,
        .firstVertex = 65539,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 259, "maxDrawIndirectCount >= 259");
    vkCmdDrawIndirect(command_buffer, records, 0x1000008, 259, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_12(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x1000018,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 0x1000008, 1, 65560, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 260,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    vkCmdDrawIndirect(command_buffer, records, 0x1000008, 1, 65560);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_13(void) {
    veStoreDraws(plain_records(), 0, 8, 32, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 16,
        .instanceCount = 258,
        .firstVertex = 0,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 8, "maxDrawIndirectCount >= 8");
    vkCmdDrawIndirect(command_buffer, plain_records(), 0, 8, 32);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_14(void) {
    veStoreDraws(plain_records(), 16, 8, 32, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 16,
        .instanceCount = 2,
        .firstVertex = 1,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 8, "maxDrawIndirectCount >= 8");
    vkCmdDrawIndirect(command_buffer, plain_records(), 16, 8, 32);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_15(void) {
    veStoreDraws(plain_records(), 0, 3, 120, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 1,
        .instanceCount = 2,
        .firstVertex = 0,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 0, 3, 120);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_mixed_16(void) {
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 6224,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 16, 259, 24, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 1,
        .firstVertex = 1,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 259, "maxDrawIndirectCount >= 259");
    vkCmdDrawIndirect(command_buffer, records, 16, 259, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_uniform_buffer(void) {
    update_descriptor_sets();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v2(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set()}, 0, NULL);
    store_draws();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v4());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndirect-None-08115 */
static const char rule_18[] =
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
    store_draws();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v5());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_uniform_buffer_last_byte(void) {
    update_descriptor_sets();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v2(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set()}, 0, NULL);
    store_draws();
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
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v4());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_uniform_buffer_past_range(void) {
    update_descriptor_sets();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v2(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set()}, 0, NULL);
    store_draws();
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
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v4());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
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
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_storage_buffer(void) {
    update_descriptor_sets_v2();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v4(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v2()}, 0, NULL);
    store_draws();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v6());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_storage_buffer_end_of_range(void) {
    update_descriptor_sets_v2();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v4(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v2()}, 0, NULL);
    store_draws();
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
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v6());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_storage_buffer_beyond_range(void) {
    update_descriptor_sets_v2();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v4(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v2()}, 0, NULL);
    store_draws();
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
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v6());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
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
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_unused_descriptor(void) {
    update_descriptor_sets_v3();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v5(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v3()}, 0, NULL);
    store_draws();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v7());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndirect-None-02699 */
static const char rule_19[] =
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
    store_draws();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v7());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-None-08114 */
static const char rule_20[] =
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
    store_draws();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v8());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_unused_descriptor_not_populated_27fb(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v6(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v3()}, 0, NULL);
    store_draws();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v8());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

static void valid_sets(void) {
    begin_command_buffer();
    update_descriptor_sets();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v2(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set()}, 0, NULL);
    store_draws();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v4());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndirect-None-02697 */
static const char rule_21[] =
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
    store_draws();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v4());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

static void invalid_sets_read_set_past_maximum(void) {
    begin_command_buffer();
    update_descriptor_sets();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v2(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set()}, 0, NULL);
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_odd_layout(),
        1, 1, (VkDescriptorSet[]){plain_odd_set()}, 0, NULL);
    store_draws();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v4());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

static void valid_sets_read_set_at_maximum_last(void) {
    begin_command_buffer();
    update_descriptor_sets();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v2(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set()}, 0, NULL);
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_longer_layout(), 1, 1, (VkDescriptorSet[]){plain_odd_set()}, 0, NULL);
    store_draws();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v4());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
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
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

static void valid_sets_compatible_layout(void) {
    begin_command_buffer();
    update_descriptor_sets();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_twin_layout(),
        0, 1, (VkDescriptorSet[]){plain_descriptor_set()}, 0, NULL);
    store_draws();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v4());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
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
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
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
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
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
    VE_REQUIRE(
        (VeInt)ve_limits()->maxBoundDescriptorSets - 1 < (((VeInt)ve_limits()->maxBoundDescriptorSets - 1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) : 2),
        "maxBoundDescriptorSets - 1 < (maxBoundDescriptorSets - 1 < maxBoundDescriptorSets - 1 + 1 ? maxBoundDescriptorSets - 1 + 1 : 2)");
    VE_REQUIRE(
        !((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 < (((VeInt)ve_limits()->maxBoundDescriptorSets - 1 <= (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 && (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) : 2)) || (((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1) - (((VeInt)ve_limits()->maxBoundDescriptorSets - 1 <= (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 && (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) : 1) < 1 && ((((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1) - (((VeInt)ve_limits()->maxBoundDescriptorSets - 1 <= (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 && (((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) - 1 < ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) + 1) ? ((VeInt)ve_limits()->maxBoundDescriptorSets - 1) : 1) >= 0),
        "!(maxBoundDescriptorSets - 1 + 1 - 1 < (maxBoundDescriptorSets - 1 <= maxBoundDescriptorSets - 1 + 1 - 1 && maxBoundDescriptorSets - 1 + 1 - 1 < maxBoundDescriptorSets - 1 + 1 ? maxBoundDescriptorSets - 1 + 1 : 2)) || maxBoundDescriptorSets - 1 + 1 - 1 - (maxBoundDescriptorSets - 1 <= maxBoundDescriptorSets - 1 + 1 - 1 && maxBoundDescriptorSets - 1 + 1 - 1 < maxBoundDescriptorSets - 1 + 1 ? maxBoundDescriptorSets - 1 : 1) < 1 && maxBoundDescriptorSets - 1 + 1 - 1 - (maxBoundDescriptorSets - 1 <= maxBoundDescriptorSets - 1 + 1 - 1 && maxBoundDescriptorSets - 1 + 1 - 1 < maxBoundDescriptorSets - 1 + 1 ? maxBoundDescriptorSets - 1 : 1) >= 0");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_needs_core(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v9());
    vkCmdSetLineWidth(command_buffer, 1.0f);
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_needs_extended(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v10());
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdSetPrimitiveTopology(command_buffer, VK_PRIMITIVE_TOPOLOGY_POINT_LIST);
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndirect-primitiveTopology-03420 */
static const char rule_22[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-None-04876 */
static const char rule_23[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-None-04877 */
static const char rule_24[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-None-04879 */
static const char rule_25[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-dynamicPrimitiveTopologyUnrestricted-07500 */
static const char rule_26[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_REQUIRE(
        !(!VE_HAS_VERSION(1, 3) || !((VeInt)VE_PROPERTY(VkBool32,
            dynamicPrimitiveTopologyUnrestricted) == 0)),
        "!(!VK_API_VERSION_1_3 || !(dynamicPrimitiveTopologyUnrestricted == 0))");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_needs_extended_vkCmdSetPrimitiveTopology_primitiveTopology_not_vkCmdBindPipeline_if_dynamic(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v10());
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdSetPrimitiveTopology(command_buffer, VK_PRIMITIVE_TOPOLOGY_LINE_LIST);
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_REQUIRE(
        !(!VE_HAS_VERSION(1, 3) || !((VeInt)VE_PROPERTY(VkBool32,
            dynamicPrimitiveTopologyUnrestricted) == 0)),
        "!(!VK_API_VERSION_1_3 || !(dynamicPrimitiveTopologyUnrestricted == 0))");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_needs_extension(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v11());
    vkCmdSetDepthBias(command_buffer, 0.0f, 0.0f, 0.0f);
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndirect-None-04875 */
static const char rule_27[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-logicOp-04878 */
static const char rule_28[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-None-04914 */
static const char rule_29[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-samples-07472 */
static const char rule_30[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndirect-rasterizationSamples-07474 */
static const char rule_31[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-firstAttachment-07476 */
static const char rule_32[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

static void valid_needs_extension_not_dynamic_for_vkCmdSetColorBlendEnableEXT_firstAttachment(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v11());
    vkCmdSetDepthBias(command_buffer, 0.0f, 0.0f, 0.0f);
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndirect-firstAttachment-07477 */
static const char rule_33[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-firstAttachment-07478 */
static const char rule_34[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-None-07619 */
static const char rule_35[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-None-07620 */
static const char rule_36[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-None-07621 */
static const char rule_37[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-None-07623 */
static const char rule_38[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-None-07624 */
static const char rule_39[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-None-07625 */
static const char rule_40[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-None-07626 */
static const char rule_41[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-None-07627 */
static const char rule_42[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-None-07629 */
static const char rule_43[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-None-07633 */
static const char rule_44[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-None-07636 */
static const char rule_45[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-None-07637 */
static const char rule_46[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-None-07638 */
static const char rule_47[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-None-07639 */
static const char rule_48[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-None-07749 */
static const char rule_49[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_counted_state(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v12());
    set_viewport_with_count();
    set_scissor_with_count();
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndirect-viewportCount-03417 */
static const char rule_50[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-scissorCount-03418 */
static const char rule_51[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-viewportCount-03419 */
static const char rule_52[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws_v4();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndirect-pStrides-04884 */
static const char rule_53[] =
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
    store_draws_v4();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-pStrides-04913 */
static const char rule_54[] =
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
    store_draws_v4();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_dynamic_stride_without_vkCmdBindVertexBuffers2_if_dynamic_9708(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v13());
    vkCmdBindVertexBuffers(command_buffer, 0, 2,
        (VkBuffer[]){plain_vertex_buffer(), plain_instance_buffer()}, (VkDeviceSize[]){0, 0});
    store_draws_v4();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

static void valid_after_vkCmdDraw(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdDraw(command_buffer, 3, 2, 5, 1);
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_after_vkCmdDrawIndexed(void) {
    veStoreIndices(plain_indices(), 8, VK_INDEX_TYPE_UINT32, 3, 4, &(uint32_t){9});
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    vkCmdBindIndexBuffer(command_buffer, plain_indices(), 8, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(command_buffer, 4, 2, 3, 2, 1);
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_after_vkCmdDrawIndirect(void) {
    veStoreDraws(plain_records(), 4, 2, 28, VK_TRUE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 2, "maxDrawIndirectCount >= 2");
    vkCmdDrawIndirect(command_buffer, plain_records(), 4, 2, 28);
    store_draws_v5();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records2(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_after_vkCmdDrawIndirect_alike(void) {
    store_draws();
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    store_draws_v5();
    vkCmdDrawIndirect(command_buffer, plain_records2(), 8, 3, 24);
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
    store_draws_v5();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records2(), 8, 3, 24);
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
    store_draws_v5();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 2, "maxDrawIndirectCount >= 2");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records2(), 8, 3, 24);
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
    store_draws_v5();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 2, "maxDrawIndirectCount >= 2");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records2(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_compatible_pass(void) {
    store_draws();
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_twin_pass_pipeline());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndirect-renderPass-02684 */
static const char rule_55[] =
    "compatible(current_render_pass(commandBuffer), "
    "created(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)).renderPass)";

static void invalid_compatible_pass_not_compatible(void) {
    store_draws();
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_odd_pass_pipeline());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

static void valid_second_subpass(void) {
    begin_command_buffer();
    begin_render_pass_v7();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdNextSubpass(command_buffer, VK_SUBPASS_CONTENTS_INLINE);
    store_draws();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_second_subpass_pipeline());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndirect-subpass-02685 */
static const char rule_56[] =
    "current_subpass_index(commandBuffer) == "
    "created(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)).subpass";

static void invalid_second_subpass_without_vkCmdBindPipeline(void) {
    begin_command_buffer();
    begin_render_pass_v7();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdNextSubpass(command_buffer, VK_SUBPASS_CONTENTS_INLINE);
    store_draws();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v14());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

static void valid_dynamic_state(void) {
    begin_command_buffer();
    begin_render_pass();
    set_viewport();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v15());
    set_scissor();
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndirect-commandBuffer-02701 */
static const char rule_57[] =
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_dynamic_state_not_is_set(void) {
    begin_command_buffer();
    begin_render_pass();
    set_viewport();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v15());
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-None-02859 */
static const char rule_58[] =
    "!overridden(bound(bind_point(this)), order(pipeline_bind(bind_point(this))))";

static void invalid_dynamic_state_overridden(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_other_pipeline());
    set_viewport();
    set_scissor();
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

static void valid_dynamic_state_set_after_bind(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v15());
    set_scissor();
    set_viewport_v2();
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_dynamic_rendering(void) {
    store_draws();
    begin_command_buffer();
    begin_rendering();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v16());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdEndRendering(command_buffer);
}

/* VUID-vkCmdDrawIndirect-rasterizationSamples-04740 */
static const char rule_59[] =
    "!api(VK_EXT_multisampled_render_to_single_sampled) -> "
    "!discards(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)) && "
    "!enabled(VK_AMD_mixed_attachment_samples) && "
    "!enabled(VK_NV_framebuffer_mixed_samples) && "
    "graphics_info(bound(bind_point(this))).pMultisampleState != NULL -> "
    "targets_have_samples(commandBuffer, "
    "graphics_info(bound(bind_point(this))).pMultisampleState.rasterizationSamples)";

static void invalid_dynamic_rendering_not_targets_have_samples_if_without_VK_AMD_mixed_attachment_samples(void) {
    store_draws();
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
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-viewMask-06178 */
static const char rule_60[] =
    "api(VK_VERSION_1_3) || api(VK_KHR_dynamic_rendering) -> in_rendering() -> "
    "(chained(created(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)), "
    "VkPipelineRenderingCreateInfo) != NULL ? "
    "chained(created(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)), "
    "VkPipelineRenderingCreateInfo).viewMask : 0) == "
    "last(vkCmdBeginRendering).pRenderingInfo.viewMask";

static void valid_dynamic_rendering_pipeline_views_is_begin_rendering_viewMask_if_in_rendering(void) {
    store_draws();
    begin_command_buffer();
    begin_rendering();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v16());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRendering(command_buffer);
}

static void invalid_dynamic_rendering_pipeline_views_above_begin_rendering_viewMask_if_in_rendering(void) {
    store_draws();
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
    VE_REQUIRE(VE_HAS_VERSION(1, 1), "VK_API_VERSION_1_1");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-colorAttachmentCount-06179 */
static const char rule_61[] =
    "api(VK_VERSION_1_3) || api(VK_KHR_dynamic_rendering) -> in_rendering() -> "
    "(chained(created(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)), "
    "VkPipelineRenderingCreateInfo) != NULL ? "
    "chained(created(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)), "
    "VkPipelineRenderingCreateInfo).colorAttachmentCount : 0) == "
    "last(vkCmdBeginRendering).pRenderingInfo.colorAttachmentCount";

static void invalid_dynamic_rendering_without_color_count_if_in_rendering(void) {
    store_draws();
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
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-colorAttachmentCount-06180 */
static const char rule_62[] =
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
    store_draws();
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
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-colorAttachmentCount-06188 */
static const char rule_63[] =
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
    store_draws();
    begin_command_buffer();
    begin_rendering();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v16());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRendering(command_buffer);
}

static void invalid_dynamic_rendering_1_BIT_not_pipeline_samples_if_in_rendering(void) {
    store_draws();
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
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-pDepthAttachment-06189 */
static const char rule_64[] =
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
    store_draws();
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
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRendering(command_buffer);
}

/* VUID-vkCmdDrawIndirect-multisampledRenderToSingleSampled-07284 */
static const char rule_65[] =
    "api(VK_EXT_multisampled_render_to_single_sampled) -> "
    "!discards(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)) && "
    "!enabled(VK_AMD_mixed_attachment_samples) && "
    "!enabled(VK_NV_framebuffer_mixed_samples) && "
    "!enabled(multisampledRenderToSingleSampled) && "
    "graphics_info(bound(bind_point(this))).pMultisampleState != NULL -> "
    "targets_have_samples(commandBuffer, "
    "graphics_info(bound(bind_point(this))).pMultisampleState.rasterizationSamples)";

static void valid_dynamic_rendering_with_multisampledRenderToSingleSampled_if_without_VK_AMD_mixed_attachment_samples(void) {
    store_draws();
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
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRendering(command_buffer);
}

static void invalid_dynamic_rendering_not_targets_have_samples_if_without_VK_AMD_mixed_attachment_samples_4888(void) {
    store_draws();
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
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-multisampledRenderToSingleSampled-07285 */
static const char rule_66[] =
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
    store_draws();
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
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRendering(command_buffer);
}

static void invalid_dynamic_rendering_1_BIT_not_pipeline_samples_if_without_multisampledRenderToSingleSampled(void) {
    store_draws();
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
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-multisampledRenderToSingleSampled-07286 */
static const char rule_67[] =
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
    store_draws();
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
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRendering(command_buffer);
}

/* VUID-vkCmdDrawIndirect-colorAttachmentCount-07616 */
static const char rule_68[] =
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
    store_draws();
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
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRendering(command_buffer);
}

static void invalid_dynamic_rendering_without_vkCmdBeginRendering_if_in_rendering(void) {
    store_draws();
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
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-pDepthAttachment-07617 */
static const char rule_69[] =
    "api(VK_VERSION_1_3) || api(VK_KHR_dynamic_rendering) -> in_rendering() && "
    "(last(vkCmdBeginRendering).pRenderingInfo.pDepthAttachment == NULL || "
    "last(vkCmdBeginRendering).pRenderingInfo.pDepthAttachment.imageView == NULL) && "
    "chained(created(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)), "
    "VkPipelineRenderingCreateInfo) != NULL -> "
    "chained(created(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)), "
    "VkPipelineRenderingCreateInfo).depthAttachmentFormat == VK_FORMAT_UNDEFINED";

static void invalid_dynamic_rendering_depth_format_not_UNDEFINED_if_in_rendering(void) {
    store_draws();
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
        VK_FORMAT_D32_SFLOAT_S8_UINT, VK_FORMAT_D16_UNORM);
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
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-pStencilAttachment-07618 */
static const char rule_70[] =
    "api(VK_VERSION_1_3) || api(VK_KHR_dynamic_rendering) -> in_rendering() && "
    "(last(vkCmdBeginRendering).pRenderingInfo.pStencilAttachment == NULL || "
    "last(vkCmdBeginRendering).pRenderingInfo.pStencilAttachment.imageView == NULL) "
    "&& chained(created(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)), "
    "VkPipelineRenderingCreateInfo) != NULL -> "
    "chained(created(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)), "
    "VkPipelineRenderingCreateInfo).stencilAttachmentFormat == VK_FORMAT_UNDEFINED";

static void invalid_dynamic_rendering_stencil_format_not_UNDEFINED_if_in_rendering(void) {
    store_draws();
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
        VK_FORMAT_S8_UINT, VK_FORMAT_D32_SFLOAT_S8_UINT);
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
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

static void valid_secondary(void) {
    store_draws();
    begin_command_buffer_v5();
    begin_render_pass_v6();
    begin_command_buffer_v6();
    VkCommandBuffer command_buffer = plain_command_buffer_v3();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndirect-maintenance4-06425 */
static const char rule_71[] =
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
    store_draws();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void invalid_push_constants_without_vkCmdPushConstants_if_without_maintenance4(void) {
    begin_command_buffer();
    store_draws();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

static void invalid_push_constants_not_push_compatible_if_without_maintenance4(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdPushConstants(command_buffer, plain_longer_push_layout(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 7));
    store_draws();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

static void valid_push_constants_twin_layout(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdPushConstants(command_buffer, plain_twin_push_layout(),
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT, 0,
        32, ve_bytes(32, 7));
    store_draws();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v17());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sampler(void) {
    update_descriptor_sets_v4();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    store_draws();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v18());
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndirect-None-02702 */
static const char rule_72[] =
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
    store_draws();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v18());
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndirect-None-02703 */
static const char rule_73[] =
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-None-02704 */
static const char rule_74[] =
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-magFilter-04553 */
static const char rule_75[] =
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
    store_draws();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v18());
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT != 0");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) != 0),
        "!(tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT != 0)");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) != 0),
        "!(tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT != 0)");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndirect-mipmapMode-04770 */
static const char rule_76[] =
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
    store_draws();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v18());
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT != 0");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) != 0),
        "!(tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT != 0)");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || (ve_format_features(VK_FORMAT_D16_UNORM,
            VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0,
        "!VK_API_VERSION_1_3 || tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) != 0),
        "!(tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT != 0)");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndirect-None-06479 */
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_REQUIRE(VE_HAS_VERSION(1, 3), "VK_API_VERSION_1_3");
    VE_REQUIRE(
        !(!VE_HAS_VERSION(1, 3) || (ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!(!VK_API_VERSION_1_3 || tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v18());
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT != 0");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v18());
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_LINEAR) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_LINEAR) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_LINEAR) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_LINEAR) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_LINEAR) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) != 0,
        "tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_LINEAR) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT != 0");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R32_UINT,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        (ve_format_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0,
        "tiling_features(VK_FORMAT_R32_UINT, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sampling_forms_implicit_lod(void) {
    update_descriptor_sets_v4();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || (ve_format_features(VK_FORMAT_D16_UNORM,
            VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0,
        "!VK_API_VERSION_1_3 || tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || (ve_format_features(VK_FORMAT_D16_UNORM,
            VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0,
        "!VK_API_VERSION_1_3 || tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sampling_forms_proj_implicit_lod(void) {
    update_descriptor_sets_v4();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || (ve_format_features(VK_FORMAT_D16_UNORM,
            VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0,
        "!VK_API_VERSION_1_3 || tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || (ve_format_features(VK_FORMAT_D16_UNORM,
            VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0,
        "!VK_API_VERSION_1_3 || tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sampling_forms_sparse(void) {
    update_descriptor_sets_v4();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sampling_forms_sparse_implicit_lod(void) {
    update_descriptor_sets_v4();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || (ve_format_features(VK_FORMAT_D16_UNORM,
            VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0,
        "!VK_API_VERSION_1_3 || tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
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
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || (ve_format_features(VK_FORMAT_D16_UNORM,
            VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0,
        "!VK_API_VERSION_1_3 || tiling_features(VK_FORMAT_D16_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_sampling_forms_bias(void) {
    update_descriptor_sets_v4();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v8(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v4()}, 0, NULL);
    store_draws();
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
    VE_REQUIRE(
        !VE_HAS_VERSION(1, 3) || !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM,
            VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT) != 0),
        "!VK_API_VERSION_1_3 || !(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT != 0)");
    VE_REQUIRE(
        !((ve_format_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) &
            VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT) == 0),
        "!(tiling_features(VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_OPTIMAL) & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT == 0)");
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_input_attachment(void) {
    update_descriptor_sets_v8();
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindDescriptorSets(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS,
        plain_pipeline_layout_v9(), 0, 1, (VkDescriptorSet[]){plain_descriptor_set_v5()}, 0, NULL);
    store_draws();
    begin_render_pass_v8();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v19());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndirect-OpTypeImage-07468 */
static const char rule_77[] =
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
    store_draws();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v19());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-None-07748 */
static const char rule_78[] =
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
    store_draws();
    begin_render_pass_v8();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v20());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

static void valid_handed_over(void) {
    begin_command_buffer();
    begin_render_pass();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    veHandOver(command_buffer);
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_two_pools(void) {
    begin_command_buffer_v3();
    begin_render_pass_v4();
    VkCommandBuffer second_commands = plain_second_commands();
    vkCmdBindPipeline(second_commands, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    begin_command_buffer_v4();
    begin_render_pass_v5();
    VkCommandBuffer command_buffer = plain_command_buffer_v2();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v3());
    veRecordBeside(command_buffer, second_commands);
    store_draws();
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
    vkCmdEndRenderPass(second_commands);
}

static void valid_attributes(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindVertexBuffers(command_buffer, 0, 2,
        (VkBuffer[]){plain_vertex_buffer(), plain_instance_buffer()}, (VkDeviceSize[]){16, 8});
    store_draws_v4();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

/* VUID-vkCmdDrawIndirect-None-04007 */
static const char rule_79[] =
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
    store_draws_v4();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

/* VUID-vkCmdDrawIndirect-None-04008 */
static const char rule_80[] =
    "!enabled(nullDescriptor) -> (all i in "
    "0..vertex_input().vertexAttributeDescriptionCount: "
    "is_consumed(vertex_input().pVertexAttributeDescriptions[i]) -> "
    "vertex_buffer(vertex_input().pVertexAttributeDescriptions[i].binding) != NULL)";

static void invalid_attributes_without_bindingCount_last_if_without_nullDescriptor(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindVertexBuffers(command_buffer, 0, 1, (VkBuffer[]){plain_vertex_buffer()},
        (VkDeviceSize[]){16});
    store_draws_v4();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    VkBuffer records = plain_records();
    VE_INVALID_CALL(vkCmdDrawIndirect(command_buffer, records, 8, 3, 24));
}

static void valid_attributes_last_vertex_on_last_byte(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkBuffer vertex_buffer = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 96,
        .usage = VK_BUFFER_USAGE_VERTEX_BUFFER_BIT,
    }, NULL, &vertex_buffer));
    veBackBuffer(ve_device(), vertex_buffer, 0);
    vkCmdBindVertexBuffers(command_buffer, 0, 2,
        (VkBuffer[]){vertex_buffer, plain_instance_buffer()}, (VkDeviceSize[]){16, 8});
    store_draws_v4();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_attributes_last_instance_on_last_byte(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkBuffer instance_buffer = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 44,
        .usage = VK_BUFFER_USAGE_VERTEX_BUFFER_BIT,
    }, NULL, &instance_buffer));
    veBackBuffer(ve_device(), instance_buffer, 0);
    vkCmdBindVertexBuffers(command_buffer, 0, 2,
        (VkBuffer[]){plain_vertex_buffer(), instance_buffer}, (VkDeviceSize[]){16, 8});
    store_draws_v4();
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_attributes_whole(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkBuffer vertex_buffer = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 44,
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
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 64,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 0, 3, 24, VK_FALSE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 0,
    });
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, records, 0, 3, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_attributes_single(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindVertexBuffers(command_buffer, 0, 2,
        (VkBuffer[]){plain_vertex_buffer(), plain_instance_buffer()}, (VkDeviceSize[]){16, 8});
    veStoreDraws(plain_records(), 8, 1, 24, VK_FALSE, &(VkDrawIndirectCommand){
        .vertexCount = 1,
        .instanceCount = 1,
        .firstVertex = 3,
    });
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 1, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_attributes_far_1(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkBuffer vertex_buffer = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x10c0060,
        .usage = VK_BUFFER_USAGE_VERTEX_BUFFER_BIT,
    }, NULL, &vertex_buffer));
    veBackBuffer(ve_device(), vertex_buffer, 0);
    VkBuffer instance_buffer = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x100002c,
        .usage = VK_BUFFER_USAGE_VERTEX_BUFFER_BIT,
    }, NULL, &instance_buffer));
    veBackBuffer(ve_device(), instance_buffer, 0);
    vkCmdBindVertexBuffers(command_buffer, 0, 2, (VkBuffer[]){vertex_buffer, instance_buffer},
        (VkDeviceSize[]){0x1000010, 0x1000008});
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x1020048,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 0x1000008, 3, 65560, VK_FALSE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 2,
        .firstVertex = 65539,
    });
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, records, 0x1000008, 3, 65560);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_attributes_mixed_1(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindVertexBuffers(command_buffer, 0, 3, (VkBuffer[]){
        plain_vertex_buffer(),
        plain_instance_buffer(),
        plain_instance_buffer(),
    }, (VkDeviceSize[]){0, 496, 496});
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x1000018,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 0x1000008, 1, 24, VK_FALSE, &(VkDrawIndirectCommand){
        .vertexCount = 16,
        .instanceCount = 1,
        .firstVertex = 0,
    });
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    vkCmdDrawIndirect(command_buffer, records, 0x1000008, 1, 24);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_attributes_mixed_2(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkBuffer vertex_buffer = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x1000c60,
        .usage = VK_BUFFER_USAGE_VERTEX_BUFFER_BIT,
    }, NULL, &vertex_buffer));
    veBackBuffer(ve_device(), vertex_buffer, 0);
    VkBuffer instance_buffer = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 0x100002c,
        .usage = VK_BUFFER_USAGE_VERTEX_BUFFER_BIT,
    }, NULL, &instance_buffer));
    veBackBuffer(ve_device(), instance_buffer, 0);
    vkCmdBindVertexBuffers(command_buffer, 0, 2, (VkBuffer[]){vertex_buffer, instance_buffer},
        (VkDeviceSize[]){0x1000010, 0x1000008});
    veStoreDraws(plain_records(), 16, 8, 32, VK_FALSE, &(VkDrawIndirectCommand){
        .vertexCount = 260,
        .instanceCount = 2,
        .firstVertex = 3,
    });
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 8, "maxDrawIndirectCount >= 8");
    vkCmdDrawIndirect(command_buffer, plain_records(), 16, 8, 32);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_attributes_mixed_3(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindVertexBuffers(command_buffer, 0, 3, (VkBuffer[]){
        plain_vertex_buffer(),
        plain_instance_buffer(),
        plain_instance_buffer(),
    }, (VkDeviceSize[]){16, 8, 8});
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 131144,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 8, 3, 65560, VK_FALSE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 25,
        .firstVertex = 1,
    });
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 3, "maxDrawIndirectCount >= 3");
    vkCmdDrawIndirect(command_buffer, records, 8, 3, 65560);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_attributes_mixed_4(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindVertexBuffers(command_buffer, 0, 3, (VkBuffer[]){
        plain_vertex_buffer(),
        plain_instance_buffer(),
        plain_instance_buffer(),
    }, (VkDeviceSize[]){8, 0, 0});
    VkBuffer records = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 8272,
        .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
    }, NULL, &records));
    veBackBuffer(ve_device(), records, 0);
    veStoreDraws(records, 0, 259, 32, VK_FALSE, &(VkDrawIndirectCommand){
        .vertexCount = 1,
        .instanceCount = 16,
        .firstVertex = 16,
    });
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 259, "maxDrawIndirectCount >= 259");
    vkCmdDrawIndirect(command_buffer, records, 0, 259, 32);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_attributes_mixed_5(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    vkCmdBindVertexBuffers(command_buffer, 0, 2,
        (VkBuffer[]){plain_vertex_buffer(), plain_instance_buffer()}, (VkDeviceSize[]){32, 16});
    veStoreDraws(plain_records(), 8, 1, 0, VK_FALSE, &(VkDrawIndirectCommand){
        .vertexCount = 4,
        .instanceCount = 25,
        .firstVertex = 36,
    });
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    vkCmdDrawIndirect(command_buffer, plain_records(), 8, 1, 0);
    vkCmdEndRenderPass(command_buffer);
}

static void valid_attributes_mixed_6(void) {
    begin_command_buffer();
    VkCommandBuffer command_buffer = plain_command_buffer();
    VkBuffer vertex_buffer = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &(VkBufferCreateInfo){
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 789600,
        .usage = VK_BUFFER_USAGE_VERTEX_BUFFER_BIT,
    }, NULL, &vertex_buffer));
    veBackBuffer(ve_device(), vertex_buffer, 0);
    vkCmdBindVertexBuffers(command_buffer, 0, 2,
        (VkBuffer[]){vertex_buffer, plain_instance_buffer()}, (VkDeviceSize[]){16, 8});
    veStoreDraws(plain_records(), 240, 1, 32, VK_FALSE, &(VkDrawIndirectCommand){
        .vertexCount = 260,
        .instanceCount = 1,
        .firstVertex = 65539,
    });
    begin_render_pass();
    vkCmdBindPipeline(command_buffer, VK_PIPELINE_BIND_POINT_GRAPHICS, plain_pipeline_v21());
    VE_REQUIRE(ve_limits()->maxDrawIndirectCount >= 1, "maxDrawIndirectCount >= 1");
    vkCmdDrawIndirect(command_buffer, plain_records(), 240, 1, 32);
    vkCmdEndRenderPass(command_buffer);
}

#define VE_COMMAND "vkCmdDrawIndirect"
static const VeCase cases[] = {
    {VE_VALID_CASE(plain), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-subpass-02685 VUID-vkCmdDrawIndirect-None-02691 "
        "VUID-vkCmdDrawIndirect-None-02700 VUID-vkCmdDrawIndirect-buffer-02708 "
        "VUID-vkCmdDrawIndirect-buffer-02709 VUID-vkCmdDrawIndirect-drawCount-02718 "
        "VUID-vkCmdDrawIndirect-None-04115 VUID-vkCmdDrawIndirect-OpImageWrite-04469 "
        "VUID-vkCmdDrawIndirect-blendEnable-04727 "
        "VUID-vkCmdDrawIndirect-rasterizationSamples-04740 "
        "VUID-vkCmdDrawIndirect-OpTypeImage-07468 "
        "VUID-vkCmdDrawIndirect-viewType-07752 "
        "VUID-vkCmdDrawIndirect-buffer-parameter "
        "VUID-vkCmdDrawIndirect-commandBuffer-cmdpool "
        "VUID-vkCmdDrawIndirect-commandBuffer-parameter "
        "VUID-vkCmdDrawIndirect-commandBuffer-recording "
        "VUID-vkCmdDrawIndirect-commonparent VUID-vkCmdDrawIndirect-renderpass "
        "VUID-vkCmdDrawIndirect-videocoding",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_VALID_CASE(stride_least_aligned_if_drawCount_gt_1), .formula = rule_1,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00476",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=20"},
    {VE_INVALID_CASE(stride_half_aligned_if_drawCount_gt_1), .formula = rule_1,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00476",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=22"},
    {VE_INVALID_CASE(stride_unaligned_if_drawCount_gt_1), .formula = rule_1,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00476",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=25"},
    {VE_VALID_CASE(stride_at_minimum_if_drawCount_gt_1), .formula = rule_1,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00476",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=16"},
    {VE_INVALID_CASE(stride_past_minimum_if_drawCount_gt_1), .formula = rule_1,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00476",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=12"},
    {VE_VALID_CASE(drawCount_at_maximum_for_stride), .formula = rule_1, .features = "probes",
     .rules = "VUID-vkCmdDrawIndirect-drawCount-00476",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=1 stride=25 "
        "enabled(multiDrawIndirect)=0"},
    {VE_VALID_CASE(drawCount_inside_maximum_for_stride), .formula = rule_1, .features = "probes",
     .rules = "VUID-vkCmdDrawIndirect-drawCount-00476",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=0 stride=23 "
        "enabled(multiDrawIndirect)=0"},
    {VE_INVALID_CASE(drawCount_past_maximum_for_stride), .formula = rule_1,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00476",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=2 stride=25"},
    {VE_VALID_CASE(drawCount_gt_1), .formula = rule_1, .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-drawCount-00476 "
        "VUID-vkCmdDrawIndirect-drawCount-00488",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=2 stride=24"},
    {VE_VALID_CASE(offset_at_records_size_if_drawCount_is_1), .formula = rule_2,
     .features = "probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00487",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=24 "
        "offset=8 drawCount=1 stride=24 enabled(multiDrawIndirect)=0"},
    {VE_VALID_CASE(offset_inside_records_size_if_drawCount_is_1), .formula = rule_2,
     .features = "probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00487",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=25 "
        "offset=8 drawCount=1 stride=24 enabled(multiDrawIndirect)=0"},
    {VE_INVALID_CASE(offset_past_records_size_if_drawCount_is_1), .formula = rule_2,
     .features = "probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00487",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=23 "
        "offset=8 drawCount=1 stride=24 enabled(multiDrawIndirect)=0"},
    {VE_VALID_CASE(offset_reaches_records_size_if_drawCount_is_1), .formula = rule_2,
     .features = "probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00487",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=256 "
        "offset=240 drawCount=1 stride=24 enabled(multiDrawIndirect)=0"},
    {VE_VALID_CASE(offset_end_if_drawCount_is_1_past_8_bits), .formula = rule_2,
     .features = "probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00487",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=260 "
        "offset=244 drawCount=1 stride=24 enabled(multiDrawIndirect)=0"},
    {VE_VALID_CASE(offset_end_if_drawCount_is_1_past_16_bits), .formula = rule_2,
     .features = "probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00487",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=65540 "
        "offset=65524 drawCount=1 stride=24 enabled(multiDrawIndirect)=0"},
    {VE_VALID_CASE(offset_end_if_drawCount_is_1_past_24_bits), .formula = rule_2,
     .features = "probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00487",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=16777220 "
        "offset=16777204 drawCount=1 stride=24 enabled(multiDrawIndirect)=0"},
    {VE_VALID_CASE(offset_end_if_drawCount_is_1_past_31_bits), .formula = rule_2,
     .features = "probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00487",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=2147483652 "
        "offset=2147483636 drawCount=1 stride=24 enabled(multiDrawIndirect)=0"},
    {VE_VALID_CASE(offset_end_if_drawCount_is_1_past_32_bits), .formula = rule_2,
     .features = "probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00487",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=4294967300 "
        "offset=4294967284 drawCount=1 stride=24 enabled(multiDrawIndirect)=0"},
    {VE_INVALID_CASE(offset_end_wraps_32_bits_if_drawCount_is_1), .formula = rule_2,
     .features = "probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00487",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=256 "
        "offset=4294967280 drawCount=1 stride=24 enabled(multiDrawIndirect)=0"},
    {VE_INVALID_CASE(offset_end_wraps_64_bits_if_drawCount_is_1), .formula = rule_2,
     .features = "probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00487",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=256 "
        "offset=18446744073709551600 drawCount=1 stride=24 "
        "enabled(multiDrawIndirect)=0"},
    {VE_VALID_CASE(drawCount_below_1_for_offset), .formula = rule_2, .features = "probes",
     .rules = "VUID-vkCmdDrawIndirect-drawCount-00487",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=23 "
        "offset=8 drawCount=0 stride=24 enabled(multiDrawIndirect)=0"},
    {VE_VALID_CASE(stride_at_records_size_if_drawCount_gt_1), .formula = rule_3,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00488",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=72 "
        "offset=8 drawCount=3 stride=24"},
    {VE_VALID_CASE(stride_inside_records_size_if_drawCount_gt_1), .formula = rule_3,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00488",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=73 "
        "offset=8 drawCount=3 stride=24"},
    {VE_INVALID_CASE(stride_past_records_size_if_drawCount_gt_1), .formula = rule_3,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00488",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=71 "
        "offset=8 drawCount=3 stride=24"},
    {VE_VALID_CASE(stride_reaches_records_size_if_drawCount_gt_1), .formula = rule_3,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00488",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=256 "
        "offset=8 drawCount=3 stride=116"},
    {VE_VALID_CASE(offset_reaches_records_size_if_drawCount_gt_1), .formula = rule_3,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00488",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=256 "
        "offset=192 drawCount=3 stride=24"},
    {VE_VALID_CASE(stride_end_if_drawCount_gt_1_past_8_bits), .formula = rule_3,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00488",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=264 "
        "offset=8 drawCount=3 stride=120"},
    {VE_VALID_CASE(stride_end_if_drawCount_gt_1_past_16_bits), .formula = rule_3,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00488",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=65544 "
        "offset=8 drawCount=3 stride=32760"},
    {VE_VALID_CASE(stride_end_if_drawCount_gt_1_past_24_bits), .formula = rule_3,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00488",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=16777224 "
        "offset=8 drawCount=3 stride=8388600"},
    {VE_VALID_CASE(stride_end_if_drawCount_gt_1_past_31_bits), .formula = rule_3,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00488",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=2147483656 "
        "offset=8 drawCount=3 stride=1073741816"},
    {VE_VALID_CASE(stride_end_if_drawCount_gt_1_past_32_bits), .formula = rule_3,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00488",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=4294967304 "
        "offset=8 drawCount=3 stride=2147483640"},
    {VE_INVALID_CASE(stride_end_wraps_32_bits_if_drawCount_gt_1), .formula = rule_3,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00488",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=256 "
        "offset=4294967232 drawCount=3 stride=24"},
    {VE_INVALID_CASE(stride_end_wraps_64_bits_if_drawCount_gt_1), .formula = rule_3,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00488",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=256 "
        "offset=18446744073709551552 drawCount=3 stride=24"},
    {VE_VALID_CASE(drawCount_at_maximum_for_stride_065d), .formula = rule_3,
     .features = "probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00488",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=256 "
        "offset=268 drawCount=0 stride=24 enabled(multiDrawIndirect)=0"},
    {VE_INVALID_CASE(drawCount_past_maximum_for_stride_065d), .formula = rule_3,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-00488",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=47 "
        "offset=8 drawCount=2 stride=24"},
    {VE_INVALID_CASE(vkCmdBindPipeline_bad), .formula = rule_4, .features = "multiDrawIndirect",
     .rules = "VUID-vkCmdDrawIndirect-None-02700",
     .also = "VUID-vkCmdDrawIndirect-renderPass-02684",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdBindPipeline)=0"},
    {VE_INVALID_CASE(not_backed_if_records_flags_without_BINDING_BIT), .formula = rule_5,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-buffer-02708",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).flags=0 "
        "offset=8 drawCount=3 stride=24 called(veBackBuffer)=0"},
    {VE_INVALID_CASE(records_usage_without_INDIRECT_BUFFER_BIT), .formula = rule_6,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-buffer-02709",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).usage=1 "
        "offset=8 drawCount=3 stride=24"},
    {VE_VALID_CASE(offset_least_aligned), .formula = rule_7,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-offset-02710",
     .values = "commandBuffer=command_buffer buffer=records offset=4 drawCount=3 stride=24"},
    {VE_INVALID_CASE(offset_half_aligned), .formula = rule_7,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-offset-02710",
     .values = "commandBuffer=command_buffer buffer=records offset=10 drawCount=3 stride=24"},
    {VE_INVALID_CASE(offset_unaligned), .formula = rule_7,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-offset-02710",
     .values = "commandBuffer=command_buffer buffer=records offset=9 drawCount=3 stride=24"},
    {VE_VALID_CASE(not_protected), .formula = rule_8, .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-commandBuffer-02711",
     .values = "commandBuffer=command_buffer "
        "created(created(commandBuffer).commandPool).flags=0 buffer=records offset=8 "
        "drawCount=3 stride=24"},
    {VE_INVALID_CASE(protected), .formula = rule_8,
     .features = "multiDrawIndirect probes protectedMemory",
     .rules = "VUID-vkCmdDrawIndirect-commandBuffer-02711",
     .values = "commandBuffer=command_buffer "
        "created(created(commandBuffer).commandPool).flags=4 buffer=records offset=8 "
        "drawCount=3 stride=24 enabled(protectedMemory)=1"},
    {VE_INVALID_CASE(without_multiDrawIndirect_for_drawCount), .formula = rule_9,
     .features = "probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-02718",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "enabled(multiDrawIndirect)=0"},
    {VE_VALID_CASE(drawCount_is_0_if_without_multiDrawIndirect), .formula = rule_9,
     .features = "probes",
     .rules = "VUID-vkCmdDrawIndirect-drawCount-02718 "
        "VUID-vkCmdDrawIndirect-drawCount-02719",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=0 stride=24 "
        "enabled(multiDrawIndirect)=0"},
    {VE_VALID_CASE(drawCount_is_1_if_without_multiDrawIndirect), .formula = rule_9,
     .features = "probes",
     .rules = "VUID-vkCmdDrawIndirect-drawCount-02718 "
        "VUID-vkCmdDrawIndirect-drawCount-00487 "
        "VUID-vkCmdDrawIndirect-drawCount-02719",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=1 stride=24 "
        "enabled(multiDrawIndirect)=0"},
    {VE_INVALID_CASE(drawCount_above_1_if_without_multiDrawIndirect), .formula = rule_9,
     .features = "probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-02718",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=2 stride=24 "
        "enabled(multiDrawIndirect)=0"},
    {VE_VALID_CASE(drawCount_at_maxDrawIndirectCount), .formula = rule_10,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-02719",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=24 * "
        "maxDrawIndirectCount offset=8 drawCount=maxDrawIndirectCount stride=24"},
    {VE_VALID_CASE(drawCount_inside_maxDrawIndirectCount), .formula = rule_10,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-02719",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=24 * "
        "maxDrawIndirectCount - 24 offset=8 drawCount=maxDrawIndirectCount - 1 "
        "stride=24"},
    {VE_INVALID_CASE(drawCount_past_maxDrawIndirectCount), .formula = rule_10,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-drawCount-02719",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=24 * "
        "maxDrawIndirectCount + 24 offset=8 drawCount=maxDrawIndirectCount + 1 "
        "stride=24"},
    {VE_VALID_CASE(plain_cc98), .formula = rule_11,
     .features = "multiDrawIndirect probes sparseImageInt64Atomics",
     .extensions = "VK_EXT_shader_image_atomic_int64 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-SampledType-04470 "
        "VUID-vkCmdDrawIndirect-SampledType-04471 "
        "VUID-vkCmdDrawIndirect-SampledType-04472 "
        "VUID-vkCmdDrawIndirect-SampledType-04473",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_shader_image_atomic_int64)=1 "
        "enabled(sparseImageInt64Atomics)=1"},
    {VE_VALID_CASE(plain_16e4), .formula = rule_12, .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-06479 VUID-vkCmdDrawIndirect-OpTypeImage-07027 "
        "VUID-vkCmdDrawIndirect-OpTypeImage-07028 "
        "VUID-vkCmdDrawIndirect-OpTypeImage-07029",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_INVALID_CASE(buffer_bad), .formula = rule_13, .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-buffer-parameter",
     .values = "commandBuffer=command_buffer buffer=no object offset=8 drawCount=3 "
        "stride=24"},
    {VE_INVALID_CASE(queue_kind_without_GRAPHICS_BIT), .formula = rule_14,
     .features = "multiDrawIndirect", .rules = "VUID-vkCmdDrawIndirect-commandBuffer-cmdpool",
     .also = "VUID-vkCmdDrawIndirect-renderpass VUID-vkCmdDrawIndirect-None-02700",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdBeginRenderPass)=0 called(vkCmdBindPipeline)=0 queue_kind=2"},
    {VE_INVALID_CASE(not_recording), .formula = rule_15, .features = "multiDrawIndirect",
     .rules = "VUID-vkCmdDrawIndirect-commandBuffer-recording",
     .also = "VUID-vkCmdDrawIndirect-renderpass VUID-vkCmdDrawIndirect-None-02700",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkBeginCommandBuffer)=0 called(vkCmdBeginRenderPass)=0 "
        "called(vkCmdBindPipeline)=0"},
    {VE_INVALID_CASE(other_parent), .formula = rule_16, .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-commonparent",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "command_buffer.device=other_device command_pool.device=other_device "
        "render_pass.device=other_device framebuffer.device=other_device "
        "target_view.device=other_device target_image.device=other_device "
        "pipeline.device=other_device vertex_shader.device=other_device "
        "fragment_shader.device=other_device pipeline_layout.device=other_device"},
    {VE_INVALID_CASE(not_in_render_pass), .formula = rule_17, .features = "multiDrawIndirect",
     .rules = "VUID-vkCmdDrawIndirect-renderpass", .also = "VUID-vkCmdDrawIndirect-None-02700",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdBeginRenderPass)=0 called(vkCmdBindPipeline)=0"},
    {VE_VALID_CASE(store_vertexCount_zero), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.vertexCount=0"},
    {VE_VALID_CASE(store_vertexCount_one), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.vertexCount=1"},
    {VE_VALID_CASE(store_vertexCount_greatest), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.vertexCount=4294967293"},
    {VE_VALID_CASE(store_vertexCount_past_8_bits), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.vertexCount=257"},
    {VE_VALID_CASE(store_vertexCount_past_16_bits), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.vertexCount=65537"},
    {VE_VALID_CASE(store_vertexCount_past_24_bits), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.vertexCount=16777217"},
    {VE_VALID_CASE(store_vertexCount_past_31_bits), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.vertexCount=2147483649"},
    {VE_VALID_CASE(store_instanceCount_zero), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.instanceCount=0"},
    {VE_VALID_CASE(store_instanceCount_one), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.instanceCount=1"},
    {VE_VALID_CASE(store_instanceCount_greatest), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.instanceCount=4294967295"},
    {VE_VALID_CASE(store_instanceCount_past_8_bits), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.instanceCount=257"},
    {VE_VALID_CASE(store_instanceCount_past_16_bits), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.instanceCount=65537"},
    {VE_VALID_CASE(store_instanceCount_past_24_bits), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.instanceCount=16777217"},
    {VE_VALID_CASE(store_instanceCount_past_31_bits), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.instanceCount=2147483649"},
    {VE_VALID_CASE(store_firstVertex_zero), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.firstVertex=0"},
    {VE_VALID_CASE(store_firstVertex_one), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.firstVertex=1"},
    {VE_VALID_CASE(store_firstVertex_greatest), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.firstVertex=4294967292"},
    {VE_VALID_CASE(store_firstVertex_past_8_bits), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.firstVertex=257"},
    {VE_VALID_CASE(store_firstVertex_past_16_bits), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.firstVertex=65537"},
    {VE_VALID_CASE(store_firstVertex_past_24_bits), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.firstVertex=16777217"},
    {VE_VALID_CASE(store_firstVertex_past_31_bits), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.firstVertex=2147483649"},
    {VE_VALID_CASE(store_firstInstance_one),
     .features = "drawIndirectFirstInstance multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.firstInstance=1 "
        "enabled(drawIndirectFirstInstance)=1"},
    {VE_VALID_CASE(store_firstInstance_greatest),
     .features = "drawIndirectFirstInstance multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.firstInstance=4294967294 "
        "enabled(drawIndirectFirstInstance)=1"},
    {VE_VALID_CASE(store_firstInstance_past_8_bits),
     .features = "drawIndirectFirstInstance multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.firstInstance=257 "
        "enabled(drawIndirectFirstInstance)=1"},
    {VE_VALID_CASE(store_firstInstance_past_16_bits),
     .features = "drawIndirectFirstInstance multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.firstInstance=65537 "
        "enabled(drawIndirectFirstInstance)=1"},
    {VE_VALID_CASE(store_firstInstance_past_24_bits),
     .features = "drawIndirectFirstInstance multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.firstInstance=16777217 "
        "enabled(drawIndirectFirstInstance)=1"},
    {VE_VALID_CASE(store_firstInstance_past_31_bits),
     .features = "drawIndirectFirstInstance multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.firstInstance=2147483649 "
        "enabled(drawIndirectFirstInstance)=1"},
    {VE_VALID_CASE(offset_zero), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-offset-02710",
     .values = "commandBuffer=command_buffer buffer=records offset=0 drawCount=3 stride=24"},
    {VE_VALID_CASE(offset_greatest), .features = "probes",
     .rules = "VUID-vkCmdDrawIndirect-offset-02710",
     .values = "commandBuffer=command_buffer buffer=records offset=18446744073709551612 "
        "drawCount=0 stride=24 enabled(multiDrawIndirect)=0"},
    {VE_VALID_CASE(offset_past_8_bits), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-offset-02710",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=324 "
        "offset=260 drawCount=3 stride=24"},
    {VE_VALID_CASE(offset_past_16_bits), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-offset-02710",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=65604 "
        "offset=65540 drawCount=3 stride=24"},
    {VE_VALID_CASE(offset_past_24_bits), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-offset-02710",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=16777284 "
        "offset=16777220 drawCount=3 stride=24"},
    {VE_VALID_CASE(offset_past_31_bits), .features = "probes",
     .rules = "VUID-vkCmdDrawIndirect-offset-02710",
     .values = "commandBuffer=command_buffer buffer=records offset=2147483652 drawCount=0 "
        "stride=24 enabled(multiDrawIndirect)=0"},
    {VE_VALID_CASE(offset_past_32_bits), .features = "probes",
     .rules = "VUID-vkCmdDrawIndirect-offset-02710",
     .values = "commandBuffer=command_buffer buffer=records offset=4294967300 drawCount=0 "
        "stride=24 enabled(multiDrawIndirect)=0"},
    {VE_VALID_CASE(drawCount_greatest), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-drawCount-02719",
     .values = "commandBuffer=command_buffer buffer=records "
        "created(buffer).size=103079215080 offset=8 drawCount=4294967295 stride=24"},
    {VE_VALID_CASE(drawCount_past_8_bits), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-drawCount-02719",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=6168 "
        "offset=8 drawCount=257 stride=24"},
    {VE_VALID_CASE(drawCount_past_16_bits), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-drawCount-02719",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=1572888 "
        "offset=8 drawCount=65537 stride=24"},
    {VE_VALID_CASE(drawCount_past_24_bits), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-drawCount-02719",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=402653208 "
        "offset=8 drawCount=16777217 stride=24"},
    {VE_VALID_CASE(drawCount_past_31_bits), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-drawCount-02719",
     .values = "commandBuffer=command_buffer buffer=records "
        "created(buffer).size=51539607576 offset=8 drawCount=2147483649 stride=24"},
    {VE_VALID_CASE(stride_zero), .features = "probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=1 stride=0 "
        "enabled(multiDrawIndirect)=0"},
    {VE_VALID_CASE(stride_one), .features = "probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=1 stride=1 "
        "enabled(multiDrawIndirect)=0"},
    {VE_VALID_CASE(stride_greatest), .features = "probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=1 "
        "stride=4294967295 enabled(multiDrawIndirect)=0"},
    {VE_VALID_CASE(stride_past_8_bits), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=544 "
        "offset=8 drawCount=3 stride=260"},
    {VE_VALID_CASE(stride_past_16_bits), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=131104 "
        "offset=8 drawCount=3 stride=65540"},
    {VE_VALID_CASE(stride_past_24_bits), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=33554464 "
        "offset=8 drawCount=3 stride=16777220"},
    {VE_VALID_CASE(stride_past_31_bits), .features = "probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=1 "
        "stride=2147483649 enabled(multiDrawIndirect)=0"},
    {VE_VALID_CASE(whole), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=64 "
        "offset=0 drawCount=3 stride=24 last(veStoreDraws).pValue.firstVertex=0"},
    {VE_VALID_CASE(single), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=1 stride=24 "
        "last(veStoreDraws).pValue.vertexCount=1 "
        "last(veStoreDraws).pValue.instanceCount=1"},
    {VE_VALID_CASE(far_1), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=16908360 "
        "offset=16777224 drawCount=3 stride=65560 "
        "last(veStoreDraws).pValue.firstVertex=65539"},
    {VE_VALID_CASE(all_zero), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=0 drawCount=0 stride=0 "
        "last(veStoreDraws).pValue.vertexCount=0 "
        "last(veStoreDraws).pValue.instanceCount=0 "
        "last(veStoreDraws).pValue.firstVertex=0"},
    {VE_VALID_CASE(whole_but_for_offset), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=72 "
        "offset=8 drawCount=3 stride=24 last(veStoreDraws).pValue.firstVertex=0"},
    {VE_VALID_CASE(single_but_for_drawCount), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.vertexCount=1 "
        "last(veStoreDraws).pValue.instanceCount=1"},
    {VE_VALID_CASE(single_but_for_store_vertexCount), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=1 stride=24 "
        "last(veStoreDraws).pValue.instanceCount=1"},
    {VE_VALID_CASE(single_but_for_store_instanceCount), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=1 stride=24 "
        "last(veStoreDraws).pValue.vertexCount=1"},
    {VE_VALID_CASE(whole_but_for_store_firstVertex), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=64 "
        "offset=0 drawCount=3 stride=24"},
    {VE_VALID_CASE(mixed_1), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=0 drawCount=1 stride=24 "
        "last(veStoreDraws).pValue.instanceCount=16 "
        "last(veStoreDraws).pValue.firstVertex=16"},
    {VE_VALID_CASE(mixed_2), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=16 drawCount=8 stride=32 "
        "last(veStoreDraws).pValue.vertexCount=1 "
        "last(veStoreDraws).pValue.firstVertex=65539"},
    {VE_VALID_CASE(mixed_3), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=131152 "
        "offset=16 drawCount=3 stride=65560 last(veStoreDraws).pValue.vertexCount=16 "
        "last(veStoreDraws).pValue.instanceCount=258"},
    {VE_VALID_CASE(mixed_4), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=16783432 "
        "offset=16777224 drawCount=259 stride=24 "
        "last(veStoreDraws).pValue.instanceCount=1 "
        "last(veStoreDraws).pValue.firstVertex=0"},
    {VE_VALID_CASE(mixed_5), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=1 stride=0 "
        "last(veStoreDraws).pValue.vertexCount=1 "
        "last(veStoreDraws).pValue.instanceCount=258 "
        "last(veStoreDraws).pValue.firstVertex=1"},
    {VE_VALID_CASE(mixed_6), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=16777304 "
        "offset=16777224 drawCount=3 stride=32 "
        "last(veStoreDraws).pValue.vertexCount=1 "
        "last(veStoreDraws).pValue.instanceCount=16 "
        "last(veStoreDraws).pValue.firstVertex=1"},
    {VE_VALID_CASE(mixed_7), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=131144 "
        "offset=8 drawCount=3 stride=65560 last(veStoreDraws).pValue.vertexCount=16 "
        "last(veStoreDraws).pValue.instanceCount=1 "
        "last(veStoreDraws).pValue.firstVertex=16"},
    {VE_VALID_CASE(mixed_8), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=8272 "
        "offset=0 drawCount=259 stride=32 last(veStoreDraws).pValue.vertexCount=1 "
        "last(veStoreDraws).pValue.instanceCount=1"},
    {VE_VALID_CASE(mixed_9), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=6216 "
        "offset=8 drawCount=259 stride=24 last(veStoreDraws).pValue.firstVertex=16"},
    {VE_VALID_CASE(mixed_10), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=16 drawCount=1 stride=32 "
        "last(veStoreDraws).pValue.vertexCount=260 "
        "last(veStoreDraws).pValue.instanceCount=1 "
        "last(veStoreDraws).pValue.firstVertex=65539"},
    {VE_VALID_CASE(mixed_11), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=16783432 "
        "offset=16777224 drawCount=259 stride=24 "
        "last(veStoreDraws).pValue.vertexCount=16 "
        "last(veStoreDraws).pValue.instanceCount=16 "
        "last(veStoreDraws).pValue.firstVertex=65539"},
    {VE_VALID_CASE(mixed_12), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=16777240 "
        "offset=16777224 drawCount=1 stride=65560 "
        "last(veStoreDraws).pValue.vertexCount=260"},
    {VE_VALID_CASE(mixed_13), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=0 drawCount=8 stride=32 "
        "last(veStoreDraws).pValue.vertexCount=16 "
        "last(veStoreDraws).pValue.instanceCount=258 "
        "last(veStoreDraws).pValue.firstVertex=0"},
    {VE_VALID_CASE(mixed_14), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=16 drawCount=8 stride=32 "
        "last(veStoreDraws).pValue.vertexCount=16 "
        "last(veStoreDraws).pValue.firstVertex=1"},
    {VE_VALID_CASE(mixed_15), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=0 drawCount=3 stride=120 "
        "last(veStoreDraws).pValue.vertexCount=1 "
        "last(veStoreDraws).pValue.firstVertex=0"},
    {VE_VALID_CASE(mixed_16), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=6224 "
        "offset=16 drawCount=259 stride=24 last(veStoreDraws).pValue.instanceCount=1 "
        "last(veStoreDraws).pValue.firstVertex=1"},
    {VE_VALID_CASE(uniform_buffer), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02705 "
        "VUID-vkCmdDrawIndirect-uniformBuffers-06935",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_VALID_CASE(uniform_buffer_without_vkCmdBindPipeline), .formula = rule_18,
     .features = "multiDrawIndirect probes",
     .extensions = "VK_EXT_descriptor_buffer VK_EXT_descriptor_indexing "
        "VK_KHR_buffer_device_address VK_KHR_get_physical_device_properties2 "
        "VK_KHR_maintenance3 VK_KHR_synchronization2",
     .rules = "VUID-vkCmdDrawIndirect-None-08115",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_descriptor_indexing)=1 enabled(VK_KHR_maintenance3)=1 "
        "enabled(VK_KHR_buffer_device_address)=1 enabled(VK_KHR_synchronization2)=1 "
        "enabled(VK_EXT_descriptor_buffer)=1"},
    {VE_VALID_CASE(uniform_buffer_last_byte), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02705 "
        "VUID-vkCmdDrawIndirect-uniformBuffers-06935",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "created(last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].buffer).size=1024 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].offset=256 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].range=64 "
        "read_offset=60"},
    {VE_VALID_CASE(uniform_buffer_last_byte_of_buffer), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02705 "
        "VUID-vkCmdDrawIndirect-uniformBuffers-06935",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "created(last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].buffer).size=268 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].offset=256 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].range=18446744073709551615 "
        "read_offset=8"},
    {VE_VALID_CASE(uniform_buffer_past_range),
     .features = "multiDrawIndirect probes robustBufferAccess",
     .rules = "VUID-vkCmdDrawIndirect-None-02705 "
        "VUID-vkCmdDrawIndirect-uniformBuffers-06935",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "created(last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].buffer).size=1024 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].offset=256 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].range=64 "
        "read_offset=64 enabled(robustBufferAccess)=1"},
    {VE_VALID_CASE(uniform_buffer_past_buffer),
     .features = "multiDrawIndirect probes robustBufferAccess",
     .rules = "VUID-vkCmdDrawIndirect-None-02705 "
        "VUID-vkCmdDrawIndirect-uniformBuffers-06935",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "created(last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].buffer).size=264 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].offset=256 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].range=18446744073709551615 "
        "read_offset=8 enabled(robustBufferAccess)=1"},
    {VE_VALID_CASE(uniform_buffer_dynamic), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02705 "
        "VUID-vkCmdDrawIndirect-uniformBuffers-06935",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "uniform_type=8"},
    {VE_VALID_CASE(storage_buffer), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02706 "
        "VUID-vkCmdDrawIndirect-storageBuffers-06936",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_VALID_CASE(storage_buffer_end_of_range), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02706 "
        "VUID-vkCmdDrawIndirect-storageBuffers-06936",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "created(last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].buffer).size=1024 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].offset=256 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].range=64 "
        "read_offset=60"},
    {VE_VALID_CASE(storage_buffer_end_of_buffer), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02706 "
        "VUID-vkCmdDrawIndirect-storageBuffers-06936",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "created(last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].buffer).size=268 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].offset=256 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].range=18446744073709551615 "
        "read_offset=8"},
    {VE_VALID_CASE(storage_buffer_beyond_range),
     .features = "multiDrawIndirect probes robustBufferAccess",
     .rules = "VUID-vkCmdDrawIndirect-None-02706 "
        "VUID-vkCmdDrawIndirect-storageBuffers-06936",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "created(last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].buffer).size=1024 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].offset=256 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].range=64 "
        "read_offset=64 enabled(robustBufferAccess)=1"},
    {VE_VALID_CASE(storage_buffer_beyond_buffer),
     .features = "multiDrawIndirect probes robustBufferAccess",
     .rules = "VUID-vkCmdDrawIndirect-None-02706 "
        "VUID-vkCmdDrawIndirect-storageBuffers-06936",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "created(last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].buffer).size=264 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].offset=256 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].pBufferInfo[0].range=18446744073709551615 "
        "read_offset=8 enabled(robustBufferAccess)=1"},
    {VE_VALID_CASE(storage_buffer_dynamic_offset), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02706 "
        "VUID-vkCmdDrawIndirect-storageBuffers-06936",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "storage_type=9"},
    {VE_VALID_CASE(unused_descriptor), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02699 VUID-vkCmdDrawIndirect-None-07748 "
        "VUID-vkCmdDrawIndirect-None-08114",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_INVALID_CASE(unused_descriptor_not_populated), .formula = rule_19,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-None-02699",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkUpdateDescriptorSets)=0 read_set=0"},
    {VE_VALID_CASE(unused_descriptor_populated), .formula = rule_20,
     .features = "multiDrawIndirect probes",
     .extensions = "VK_EXT_descriptor_buffer VK_EXT_descriptor_indexing "
        "VK_KHR_buffer_device_address VK_KHR_get_physical_device_properties2 "
        "VK_KHR_maintenance3 VK_KHR_synchronization2",
     .rules = "VUID-vkCmdDrawIndirect-None-08114",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "read_set=0 enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_descriptor_indexing)=1 enabled(VK_KHR_maintenance3)=1 "
        "enabled(VK_KHR_buffer_device_address)=1 enabled(VK_KHR_synchronization2)=1 "
        "enabled(VK_EXT_descriptor_buffer)=1"},
    {VE_INVALID_CASE(unused_descriptor_not_populated_27fb), .formula = rule_20,
     .features = "multiDrawIndirect probes",
     .extensions = "VK_EXT_descriptor_buffer VK_EXT_descriptor_indexing "
        "VK_KHR_buffer_device_address VK_KHR_get_physical_device_properties2 "
        "VK_KHR_maintenance3 VK_KHR_synchronization2",
     .rules = "VUID-vkCmdDrawIndirect-None-08114",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkUpdateDescriptorSets)=0 read_set=0 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_descriptor_indexing)=1 enabled(VK_KHR_maintenance3)=1 "
        "enabled(VK_KHR_buffer_device_address)=1 enabled(VK_KHR_synchronization2)=1 "
        "enabled(VK_EXT_descriptor_buffer)=1"},
    {VE_VALID_CASE(sets), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02697",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_INVALID_CASE(sets_not_set_compatible), .formula = rule_21,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-None-02697",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdBindDescriptorSets)=0 read_set=0"},
    {VE_INVALID_CASE(sets_read_set_past_maximum), .formula = rule_21,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-None-02697",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdBindDescriptorSets).layout=odd_layout "
        "called(vkCmdBindDescriptorSets)=1 read_set=0"},
    {VE_VALID_CASE(sets_read_set_at_maximum_last), .formula = rule_21,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-None-02697",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdBindDescriptorSets)=1 read_set=0"},
    {VE_INVALID_CASE(sets_read_set_past_maximum_last), .formula = rule_21,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-None-02697",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdBindDescriptorSets)=1 read_set=1"},
    {VE_VALID_CASE(sets_compatible_layout), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02697",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdBindDescriptorSets).layout=twin_layout"},
    {VE_VALID_CASE(sets_lower_set_unbound), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02697",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "read_set=1"},
    {VE_VALID_CASE(sets_lower_set_disturbed), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02697",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdBindDescriptorSets)=1 read_set=1"},
    {VE_VALID_CASE(sets_last_set), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02697",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "read_set=maxBoundDescriptorSets - 1"},
    {VE_VALID_CASE(needs_core), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_VALID_CASE(needs_core_core_state_is_DEPTH_BIAS), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetLineWidth)=0 called(vkCmdSetDepthBias)=1 core_state=3"},
    {VE_VALID_CASE(needs_core_core_state_is_BLEND_CONSTANTS),
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetLineWidth)=0 called(vkCmdSetBlendConstants)=1 core_state=4"},
    {VE_VALID_CASE(needs_core_core_state_is_DEPTH_BOUNDS),
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetLineWidth)=0 called(vkCmdSetDepthBounds)=1 core_state=5"},
    {VE_VALID_CASE(needs_core_core_state_is_STENCIL_COMPARE_MASK),
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetLineWidth)=0 called(vkCmdSetStencilCompareMask)=1 "
        "core_state=6"},
    {VE_VALID_CASE(needs_core_core_state_is_STENCIL_WRITE_MASK),
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetLineWidth)=0 called(vkCmdSetStencilWriteMask)=1 core_state=7"},
    {VE_VALID_CASE(needs_core_core_state_is_STENCIL_REFERENCE),
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetLineWidth)=0 called(vkCmdSetStencilReference)=1 core_state=8"},
    {VE_VALID_CASE(needs_extended), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-primitiveTopology-03420",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_INVALID_CASE(needs_extended_without_vkCmdSetPrimitiveTopology_if_dynamic),
        .formula = rule_22,
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-primitiveTopology-03420",
     .also = "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetPrimitiveTopology)=0 extended_state=1000267002"},
    {VE_VALID_CASE(needs_extended_with_vkCmdSetRasterizerDiscardEnable_if_dynamic),
        .formula = rule_23,
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-04876 "
        "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetPrimitiveTopology)=0 "
        "called(vkCmdSetRasterizerDiscardEnable)=1 extended_state=1000377001"},
    {VE_INVALID_CASE(needs_extended_dynamic_for_vkCmdSetRasterizerDiscardEnable),
        .formula = rule_23,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-None-04876",
     .also = "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetPrimitiveTopology)=0 extended_state=1000377001"},
    {VE_VALID_CASE(needs_extended_with_vkCmdSetDepthBiasEnable_if_dynamic), .formula = rule_24,
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-04877 "
        "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetPrimitiveTopology)=0 called(vkCmdSetDepthBiasEnable)=1 "
        "extended_state=1000377002"},
    {VE_INVALID_CASE(needs_extended_dynamic_for_vkCmdSetDepthBiasEnable), .formula = rule_24,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-None-04877",
     .also = "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetPrimitiveTopology)=0 extended_state=1000377002"},
    {VE_VALID_CASE(needs_extended_with_vkCmdSetPrimitiveRestartEnable_if_dynamic),
        .formula = rule_25,
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-04879 "
        "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetPrimitiveTopology)=0 "
        "called(vkCmdSetPrimitiveRestartEnable)=1 extended_state=1000377004"},
    {VE_INVALID_CASE(needs_extended_dynamic_for_vkCmdSetPrimitiveRestartEnable), .formula = rule_25,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-None-04879",
     .also = "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetPrimitiveTopology)=0 extended_state=1000377004"},
    {VE_VALID_CASE(needs_extended_vkCmdSetPrimitiveTopology_primitiveTopology_is_vkCmdBindPipeline_if_dynamic), .formula = rule_26,
     .features = "multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-dynamicPrimitiveTopologyUnrestricted-07500",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdSetPrimitiveTopology).primitiveTopology=0 "
        "extended_state=1000267002 enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1"},
    {VE_INVALID_CASE(needs_extended_vkCmdSetPrimitiveTopology_primitiveTopology_not_vkCmdBindPipeline_if_dynamic), .formula = rule_26,
     .features = "multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-dynamicPrimitiveTopologyUnrestricted-07500",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdSetPrimitiveTopology).primitiveTopology=1 "
        "extended_state=1000267002 enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1"},
    {VE_VALID_CASE(needs_extended_extended_state_is_CULL_MODE),
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetPrimitiveTopology)=0 called(vkCmdSetCullMode)=1 "
        "extended_state=1000267000"},
    {VE_VALID_CASE(needs_extended_extended_state_is_FRONT_FACE),
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetPrimitiveTopology)=0 called(vkCmdSetFrontFace)=1 "
        "extended_state=1000267001"},
    {VE_VALID_CASE(needs_extended_extended_state_is_DEPTH_TEST_ENABLE),
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetPrimitiveTopology)=0 called(vkCmdSetDepthTestEnable)=1 "
        "extended_state=1000267006"},
    {VE_VALID_CASE(needs_extended_extended_state_is_DEPTH_WRITE_ENABLE),
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetPrimitiveTopology)=0 called(vkCmdSetDepthWriteEnable)=1 "
        "extended_state=1000267007"},
    {VE_VALID_CASE(needs_extended_extended_state_is_DEPTH_COMPARE_OP),
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetPrimitiveTopology)=0 called(vkCmdSetDepthCompareOp)=1 "
        "extended_state=1000267008"},
    {VE_VALID_CASE(needs_extended_extended_state_is_DEPTH_BOUNDS_TEST_ENABLE),
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetPrimitiveTopology)=0 called(vkCmdSetDepthBoundsTestEnable)=1 "
        "extended_state=1000267009"},
    {VE_VALID_CASE(needs_extended_extended_state_is_STENCIL_TEST_ENABLE),
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetPrimitiveTopology)=0 called(vkCmdSetStencilTestEnable)=1 "
        "extended_state=1000267010"},
    {VE_VALID_CASE(needs_extended_extended_state_is_STENCIL_OP),
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetPrimitiveTopology)=0 called(vkCmdSetStencilOp)=1 "
        "extended_state=1000267011"},
    {VE_VALID_CASE(needs_extension), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetPatchControlPointsEXT_if_dynamic),
        .formula = rule_27,
     .features = "extendedDynamicState2PatchControlPoints multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state2 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-None-04875 "
        "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 called(vkCmdSetPatchControlPointsEXT)=1 "
        "extension_state=1000377000 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state2)=1 "
        "enabled(extendedDynamicState2PatchControlPoints)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetPatchControlPointsEXT), .formula = rule_27,
     .features = "extendedDynamicState2PatchControlPoints multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state2 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-None-04875",
     .also = "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 extension_state=1000377000 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state2)=1 "
        "enabled(extendedDynamicState2PatchControlPoints)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetLogicOpEXT_if_dynamic), .formula = rule_28,
     .features = "extendedDynamicState2LogicOp multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state2 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-logicOp-04878 "
        "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdSetLogicOpEXT).logicOp=0 called(vkCmdSetDepthBias)=0 "
        "called(vkCmdSetLogicOpEXT)=1 extension_state=1000377003 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state2)=1 "
        "enabled(extendedDynamicState2LogicOp)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetLogicOpEXT_logicOp), .formula = rule_28,
     .features = "extendedDynamicState2LogicOp multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state2 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-logicOp-04878",
     .also = "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 extension_state=1000377003 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state2)=1 "
        "enabled(extendedDynamicState2LogicOp)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetVertexInputEXT_if_dynamic), .formula = rule_29,
     .features = "multiDrawIndirect probes vertexInputDynamicState",
     .extensions = "VK_EXT_vertex_input_dynamic_state VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-None-04914 "
        "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 called(vkCmdSetVertexInputEXT)=1 "
        "extension_state=1000352000 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_vertex_input_dynamic_state)=1 "
        "enabled(vertexInputDynamicState)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetVertexInputEXT), .formula = rule_29,
     .features = "multiDrawIndirect probes vertexInputDynamicState",
     .extensions = "VK_EXT_vertex_input_dynamic_state VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-None-04914",
     .also = "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 extension_state=1000352000 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_vertex_input_dynamic_state)=1 "
        "enabled(vertexInputDynamicState)=1"},
    {VE_VALID_CASE(needs_extension_without_vkCmdBindPipeline), .formula = rule_30,
     .features = "extendedDynamicState3SampleMask multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-samples-07472 VUID-vkCmdDrawIndirect-None-07623 "
        "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 called(vkCmdSetSampleMaskEXT)=1 "
        "extension_state=1000455006 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3SampleMask)=1"},
    {VE_VALID_CASE(needs_extension_targets_have_samples_if_dynamic), .formula = rule_31,
     .features = "extendedDynamicState3RasterizationSamples multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-rasterizationSamples-07474 "
        "VUID-vkCmdDrawIndirect-None-07622 "
        "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 called(vkCmdSetRasterizationSamplesEXT)=1 "
        "extension_state=1000455005 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3RasterizationSamples)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdBeginRenderPass), .formula = rule_31,
     .features = "extendedDynamicState3RasterizationSamples multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-rasterizationSamples-07474 "
        "VUID-vkCmdDrawIndirect-None-07622",
     .also = "VUID-vkCmdDrawIndirect-None-07622 "
        "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 extension_state=1000455005 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3RasterizationSamples)=1"},
    {VE_INVALID_CASE(needs_extension_vkCmdSetColorBlendEnableEXT_firstAttachment_past_maximum_if_dynamic), .formula = rule_32,
     .features = "extendedDynamicState3ColorBlendEnable multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-firstAttachment-07476",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdSetColorBlendEnableEXT).firstAttachment=1 "
        "called(vkCmdSetDepthBias)=0 called(vkCmdSetColorBlendEnableEXT)=1 "
        "extension_state=1000455010 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3ColorBlendEnable)=1"},
    {VE_VALID_CASE(needs_extension_not_dynamic_for_vkCmdSetColorBlendEnableEXT_firstAttachment),
        .formula = rule_32,
     .features = "multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-firstAttachment-07476 "
        "VUID-vkCmdDrawIndirect-None-07627",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "extension_state=3 enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetColorBlendEquationEXT_if_dynamic),
        .formula = rule_33,
     .features = "extendedDynamicState3ColorBlendEquation multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-firstAttachment-07477 "
        "VUID-vkCmdDrawIndirect-None-07628 "
        "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdSetColorBlendEquationEXT).firstAttachment=0 "
        "called(vkCmdSetDepthBias)=0 called(vkCmdSetColorBlendEquationEXT)=1 "
        "extension_state=1000455011 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3ColorBlendEquation)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetColorBlendEquationEXT_firstAttachment),
        .formula = rule_33,
     .features = "extendedDynamicState3ColorBlendEquation multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-firstAttachment-07477 "
        "VUID-vkCmdDrawIndirect-None-07628",
     .also = "VUID-vkCmdDrawIndirect-None-07628 "
        "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 extension_state=1000455011 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3ColorBlendEquation)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetColorWriteMaskEXT_if_dynamic), .formula = rule_34,
     .features = "extendedDynamicState3ColorWriteMask multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-firstAttachment-07478 "
        "VUID-vkCmdDrawIndirect-None-07629 "
        "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdSetColorWriteMaskEXT).firstAttachment=0 "
        "called(vkCmdSetDepthBias)=0 called(vkCmdSetColorWriteMaskEXT)=1 "
        "extension_state=1000455012 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3ColorWriteMask)=1"},
    {VE_INVALID_CASE(needs_extension_vkCmdSetColorWriteMaskEXT_firstAttachment_past_maximum_if_dynamic), .formula = rule_34,
     .features = "extendedDynamicState3ColorWriteMask multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-firstAttachment-07478",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdSetColorWriteMaskEXT).firstAttachment=1 "
        "called(vkCmdSetDepthBias)=0 called(vkCmdSetColorWriteMaskEXT)=1 "
        "extension_state=1000455012 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3ColorWriteMask)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetTessellationDomainOriginEXT_if_dynamic),
        .formula = rule_35,
     .features = "extendedDynamicState3TessellationDomainOrigin multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-None-07619 "
        "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 called(vkCmdSetTessellationDomainOriginEXT)=1 "
        "extension_state=1000455002 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3TessellationDomainOrigin)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetTessellationDomainOriginEXT),
        .formula = rule_35,
     .features = "extendedDynamicState3TessellationDomainOrigin multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-None-07619",
     .also = "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 extension_state=1000455002 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3TessellationDomainOrigin)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetDepthClampEnableEXT_if_dynamic), .formula = rule_36,
     .features = "extendedDynamicState3DepthClampEnable multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-None-07620 "
        "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 called(vkCmdSetDepthClampEnableEXT)=1 "
        "extension_state=1000455003 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3DepthClampEnable)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetDepthClampEnableEXT), .formula = rule_36,
     .features = "extendedDynamicState3DepthClampEnable multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-None-07620",
     .also = "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 extension_state=1000455003 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3DepthClampEnable)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetPolygonModeEXT_if_dynamic), .formula = rule_37,
     .features = "extendedDynamicState3PolygonMode multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-None-07621 "
        "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 called(vkCmdSetPolygonModeEXT)=1 "
        "extension_state=1000455004 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3PolygonMode)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetPolygonModeEXT), .formula = rule_37,
     .features = "extendedDynamicState3PolygonMode multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-None-07621",
     .also = "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 extension_state=1000455004 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3PolygonMode)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetSampleMaskEXT), .formula = rule_38,
     .features = "extendedDynamicState3SampleMask multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-None-07623",
     .also = "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 extension_state=1000455006 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3SampleMask)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetAlphaToCoverageEnableEXT_if_dynamic),
        .formula = rule_39,
     .features = "extendedDynamicState3AlphaToCoverageEnable multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-None-07624 "
        "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 called(vkCmdSetAlphaToCoverageEnableEXT)=1 "
        "extension_state=1000455007 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3AlphaToCoverageEnable)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetAlphaToCoverageEnableEXT),
        .formula = rule_39,
     .features = "extendedDynamicState3AlphaToCoverageEnable multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-None-07624",
     .also = "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 extension_state=1000455007 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3AlphaToCoverageEnable)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetAlphaToOneEnableEXT_if_dynamic), .formula = rule_40,
     .features = "extendedDynamicState3AlphaToOneEnable multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-None-07625 "
        "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 called(vkCmdSetAlphaToOneEnableEXT)=1 "
        "extension_state=1000455008 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3AlphaToOneEnable)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetAlphaToOneEnableEXT), .formula = rule_40,
     .features = "extendedDynamicState3AlphaToOneEnable multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-None-07625",
     .also = "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 extension_state=1000455008 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3AlphaToOneEnable)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetLogicOpEnableEXT_if_dynamic), .formula = rule_41,
     .features = "extendedDynamicState3LogicOpEnable multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-None-07626 "
        "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 called(vkCmdSetLogicOpEnableEXT)=1 "
        "extension_state=1000455009 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3LogicOpEnable)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetLogicOpEnableEXT), .formula = rule_41,
     .features = "extendedDynamicState3LogicOpEnable multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-None-07626",
     .also = "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 extension_state=1000455009 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3LogicOpEnable)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetColorBlendEnableEXT), .formula = rule_42,
     .features = "extendedDynamicState3ColorBlendEnable multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-None-07627",
     .also = "VUID-vkCmdDrawIndirect-firstAttachment-07476 "
        "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 extension_state=1000455010 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3ColorBlendEnable)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetColorWriteMaskEXT), .formula = rule_43,
     .features = "extendedDynamicState3ColorWriteMask multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-None-07629",
     .also = "VUID-vkCmdDrawIndirect-firstAttachment-07478 "
        "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 extension_state=1000455012 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3ColorWriteMask)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetDepthClipEnableEXT_if_dynamic), .formula = rule_44,
     .features = "depthClipEnable extendedDynamicState3DepthClipEnable multiDrawIndirect "
        "probes",
     .extensions = "VK_EXT_depth_clip_enable VK_EXT_extended_dynamic_state3 "
        "VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-None-07633 "
        "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 called(vkCmdSetDepthClipEnableEXT)=1 "
        "extension_state=1000455016 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_depth_clip_enable)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 enabled(depthClipEnable)=1 "
        "enabled(extendedDynamicState3DepthClipEnable)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetDepthClipEnableEXT), .formula = rule_44,
     .features = "depthClipEnable extendedDynamicState3DepthClipEnable multiDrawIndirect "
        "probes",
     .extensions = "VK_EXT_depth_clip_enable VK_EXT_extended_dynamic_state3 "
        "VK_KHR_get_physical_device_properties2", .rules = "VUID-vkCmdDrawIndirect-None-07633",
     .also = "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 extension_state=1000455016 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_depth_clip_enable)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 enabled(depthClipEnable)=1 "
        "enabled(extendedDynamicState3DepthClipEnable)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetProvokingVertexModeEXT_if_dynamic),
        .formula = rule_45,
     .features = "extendedDynamicState3ProvokingVertexMode multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_EXT_provoking_vertex "
        "VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-None-07636 "
        "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 called(vkCmdSetProvokingVertexModeEXT)=1 "
        "extension_state=1000455019 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_provoking_vertex)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3ProvokingVertexMode)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetProvokingVertexModeEXT),
        .formula = rule_45,
     .features = "extendedDynamicState3ProvokingVertexMode multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_EXT_provoking_vertex "
        "VK_KHR_get_physical_device_properties2", .rules = "VUID-vkCmdDrawIndirect-None-07636",
     .also = "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 extension_state=1000455019 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_provoking_vertex)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3ProvokingVertexMode)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetLineRasterizationModeEXT_if_dynamic),
        .formula = rule_46,
     .features = "extendedDynamicState3LineRasterizationMode multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_EXT_line_rasterization "
        "VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-None-07637 "
        "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 called(vkCmdSetLineRasterizationModeEXT)=1 "
        "extension_state=1000455020 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_line_rasterization)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3LineRasterizationMode)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetLineRasterizationModeEXT),
        .formula = rule_46,
     .features = "extendedDynamicState3LineRasterizationMode multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_EXT_line_rasterization "
        "VK_KHR_get_physical_device_properties2", .rules = "VUID-vkCmdDrawIndirect-None-07637",
     .also = "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 extension_state=1000455020 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_line_rasterization)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3LineRasterizationMode)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetLineStippleEnableEXT_if_dynamic),
        .formula = rule_47,
     .features = "extendedDynamicState3LineStippleEnable multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_EXT_line_rasterization "
        "VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-None-07638 "
        "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 called(vkCmdSetLineStippleEnableEXT)=1 "
        "extension_state=1000455021 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_line_rasterization)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3LineStippleEnable)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetLineStippleEnableEXT), .formula = rule_47,
     .features = "extendedDynamicState3LineStippleEnable multiDrawIndirect probes",
     .extensions = "VK_EXT_extended_dynamic_state3 VK_EXT_line_rasterization "
        "VK_KHR_get_physical_device_properties2", .rules = "VUID-vkCmdDrawIndirect-None-07638",
     .also = "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 extension_state=1000455021 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_line_rasterization)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 "
        "enabled(extendedDynamicState3LineStippleEnable)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetDepthClipNegativeOneToOneEXT_if_dynamic),
        .formula = rule_48,
     .features = "depthClipControl extendedDynamicState3DepthClipNegativeOneToOne "
        "multiDrawIndirect probes",
     .extensions = "VK_EXT_depth_clip_control VK_EXT_extended_dynamic_state3 "
        "VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-None-07639 "
        "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 called(vkCmdSetDepthClipNegativeOneToOneEXT)=1 "
        "extension_state=1000455022 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_depth_clip_control)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 enabled(depthClipControl)=1 "
        "enabled(extendedDynamicState3DepthClipNegativeOneToOne)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetDepthClipNegativeOneToOneEXT),
        .formula = rule_48,
     .features = "depthClipControl extendedDynamicState3DepthClipNegativeOneToOne "
        "multiDrawIndirect probes",
     .extensions = "VK_EXT_depth_clip_control VK_EXT_extended_dynamic_state3 "
        "VK_KHR_get_physical_device_properties2", .rules = "VUID-vkCmdDrawIndirect-None-07639",
     .also = "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 extension_state=1000455022 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_depth_clip_control)=1 "
        "enabled(VK_EXT_extended_dynamic_state3)=1 enabled(depthClipControl)=1 "
        "enabled(extendedDynamicState3DepthClipNegativeOneToOne)=1"},
    {VE_VALID_CASE(needs_extension_with_vkCmdSetColorWriteEnableEXT_if_dynamic), .formula = rule_49,
     .features = "colorWriteEnable multiDrawIndirect probes",
     .extensions = "VK_EXT_color_write_enable VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-None-07749 "
        "VUID-vkCmdDrawIndirect-attachmentCount-07750",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 called(vkCmdSetColorWriteEnableEXT)=1 "
        "extension_state=1000381000 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_color_write_enable)=1 enabled(colorWriteEnable)=1"},
    {VE_INVALID_CASE(needs_extension_dynamic_for_vkCmdSetColorWriteEnableEXT), .formula = rule_49,
     .features = "colorWriteEnable multiDrawIndirect probes",
     .extensions = "VK_EXT_color_write_enable VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-None-07749",
     .also = "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 extension_state=1000381000 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_color_write_enable)=1 enabled(colorWriteEnable)=1"},
    {VE_VALID_CASE(needs_extension_extension_state_is_COLOR_WRITE_ENABLE_EXT),
     .features = "colorWriteEnable multiDrawIndirect probes",
     .extensions = "VK_EXT_color_write_enable VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859 VUID-vkCmdDrawIndirect-None-07749",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetDepthBias)=0 called(vkCmdSetColorWriteEnableEXT)=1 "
        "extension_state=1000381000 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_color_write_enable)=1 enabled(colorWriteEnable)=1"},
    {VE_VALID_CASE(counted_state), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_VALID_CASE(counted_state_dynamic_if_dynamic), .formula = rule_50,
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-viewportCount-03417 "
        "VUID-vkCmdDrawIndirect-scissorCount-03418 "
        "VUID-vkCmdDrawIndirect-viewportCount-03419",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdSetViewportWithCount).viewportCount=1 counted_viewport=1000267003 "
        "fixed_count=1 counted_scissor=1000267004"},
    {VE_INVALID_CASE(counted_state_not_dynamic_if_dynamic), .formula = rule_50,
     .features = "multiDrawIndirect multiViewport probes",
     .rules = "VUID-vkCmdDrawIndirect-viewportCount-03417",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdSetViewportWithCount).viewportCount=1 "
        "called(vkCmdSetScissorWithCount)=0 called(vkCmdSetScissor)=1 "
        "counted_viewport=1000267003 fixed_count=2 counted_scissor=1 "
        "enabled(multiViewport)=1"},
    {VE_INVALID_CASE(counted_state_not_dynamic_if_dynamic_4d6d), .formula = rule_51,
     .features = "multiDrawIndirect multiViewport probes",
     .rules = "VUID-vkCmdDrawIndirect-scissorCount-03418",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdSetScissorWithCount).scissorCount=1 "
        "called(vkCmdSetViewportWithCount)=0 called(vkCmdSetViewport)=1 "
        "counted_viewport=0 fixed_count=2 counted_scissor=1000267004 "
        "enabled(multiViewport)=1"},
    {VE_INVALID_CASE(counted_state_without_vkCmdSetViewportWithCount_if_dynamic),
        .formula = rule_52,
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-viewportCount-03419",
     .also = "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdSetScissorWithCount).scissorCount=1 "
        "called(vkCmdSetViewportWithCount)=0 counted_viewport=1000267003 "
        "counted_scissor=1000267004"},
    {VE_VALID_CASE(counted_state_fixed_viewport_count), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetViewportWithCount)=0 called(vkCmdSetViewport)=1 "
        "counted_viewport=0"},
    {VE_VALID_CASE(counted_state_fixed_scissor_count), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetScissorWithCount)=0 called(vkCmdSetScissor)=1 "
        "counted_scissor=1"},
    {VE_VALID_CASE(dynamic_stride), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-pStrides-04884",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_INVALID_CASE(dynamic_stride_without_vkCmdBindVertexBuffers2_if_dynamic), .formula = rule_53,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-pStrides-04884",
     .also = "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdBindVertexBuffers)=1 called(vkCmdBindVertexBuffers2)=0"},
    {VE_VALID_CASE(dynamic_stride_with_vkCmdBindVertexBuffers2_if_dynamic), .formula = rule_54,
     .features = "multiDrawIndirect probes",
     .extensions = "VK_EXT_vertex_input_dynamic_state VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-pStrides-04913",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_vertex_input_dynamic_state)=1"},
    {VE_INVALID_CASE(dynamic_stride_without_vkCmdBindVertexBuffers2_if_dynamic_9708),
        .formula = rule_54,
     .features = "multiDrawIndirect probes",
     .extensions = "VK_EXT_vertex_input_dynamic_state VK_KHR_get_physical_device_properties2",
     .rules = "VUID-vkCmdDrawIndirect-pStrides-04913",
     .also = "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdBindVertexBuffers)=1 called(vkCmdBindVertexBuffers2)=0 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_vertex_input_dynamic_state)=1"},
    {VE_VALID_CASE(after_vkCmdDraw), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_VALID_CASE(after_vkCmdDrawIndexed), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_VALID_CASE(after_vkCmdDrawIndirect), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdDrawIndirect).offset=4 last(vkCmdDrawIndirect).drawCount=2 "
        "last(vkCmdDrawIndirect).stride=28"},
    {VE_VALID_CASE(after_vkCmdDrawIndirect_alike), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_VALID_CASE(after_vkCmdDrawIndexedIndirect), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_VALID_CASE(after_vkCmdDrawIndirectCount),
     .features = "drawIndirectCount multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_VALID_CASE(after_vkCmdDrawIndexedIndirectCount),
     .features = "drawIndirectCount multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_VALID_CASE(compatible_pass), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-renderPass-02684",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_INVALID_CASE(compatible_pass_not_compatible), .formula = rule_55,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-renderPass-02684",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdBindPipeline).pipeline=odd_pass_pipeline"},
    {VE_VALID_CASE(second_subpass), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_INVALID_CASE(second_subpass_without_vkCmdBindPipeline), .formula = rule_56,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-subpass-02685",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdBindPipeline).pipeline=pipeline"},
    {VE_VALID_CASE(dynamic_state), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_VALID_CASE(dynamic_state_vkCmdBindPipeline_inside_vkCmdBindPipeline), .formula = rule_57,
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetViewport)=1"},
    {VE_INVALID_CASE(dynamic_state_not_is_set), .formula = rule_57,
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-commandBuffer-02701",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetScissor)=0"},
    {VE_INVALID_CASE(dynamic_state_overridden), .formula = rule_58,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdBindPipeline)=0"},
    {VE_VALID_CASE(dynamic_state_set_after_bind), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdSetViewport)=1"},
    {VE_VALID_CASE(dynamic_state_after_fixed_state), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-commandBuffer-02701 "
        "VUID-vkCmdDrawIndirect-None-02859",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdBindPipeline)=1"},
    {VE_VALID_CASE(dynamic_rendering), .features = "dynamicRendering multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_INVALID_CASE(dynamic_rendering_not_targets_have_samples_if_without_VK_AMD_mixed_attachment_samples), .formula = rule_59,
     .features = "dynamicRendering multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-rasterizationSamples-04740",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "pipeline_samples=4"},
    {VE_VALID_CASE(dynamic_rendering_pipeline_views_is_begin_rendering_viewMask_if_in_rendering),
        .formula = rule_60,
     .features = "dynamicRendering multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-viewMask-06178 "
        "VUID-vkCmdDrawIndirect-colorAttachmentCount-06179 "
        "VUID-vkCmdDrawIndirect-colorAttachmentCount-06180 "
        "VUID-vkCmdDrawIndirect-pDepthAttachment-06181 "
        "VUID-vkCmdDrawIndirect-pStencilAttachment-06182 "
        "VUID-vkCmdDrawIndirect-pDepthAttachment-07617 "
        "VUID-vkCmdDrawIndirect-pStencilAttachment-07618",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdBeginRendering).pRenderingInfo.viewMask=0 pipeline_views=0"},
    {VE_INVALID_CASE(dynamic_rendering_pipeline_views_above_begin_rendering_viewMask_if_in_rendering), .formula = rule_60,
     .features = "dynamicRendering multiDrawIndirect multiview probes",
     .rules = "VUID-vkCmdDrawIndirect-viewMask-06178",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdBeginRendering).pRenderingInfo.viewMask=0 pipeline_views=1 "
        "enabled(multiview)=1"},
    {VE_INVALID_CASE(dynamic_rendering_without_color_count_if_in_rendering), .formula = rule_61,
     .features = "dynamicRendering multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-colorAttachmentCount-06179",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "color_count=0"},
    {VE_INVALID_CASE(dynamic_rendering_R32_UINT_not_color_format_if_in_rendering),
        .formula = rule_62,
     .features = "dynamicRendering multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-colorAttachmentCount-06180",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "color_format=0 color_count=1"},
    {VE_VALID_CASE(dynamic_rendering_with_vkCmdBindPipeline_if_in_rendering), .formula = rule_63,
     .features = "dynamicRendering multiDrawIndirect probes",
     .extensions = "VK_NV_framebuffer_mixed_samples",
     .rules = "VUID-vkCmdDrawIndirect-colorAttachmentCount-06188 "
        "VUID-vkCmdDrawIndirect-renderPass-06198",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "pipeline_samples=1 enabled(VK_NV_framebuffer_mixed_samples)=1"},
    {VE_INVALID_CASE(dynamic_rendering_1_BIT_not_pipeline_samples_if_in_rendering),
        .formula = rule_63,
     .features = "dynamicRendering multiDrawIndirect probes",
     .extensions = "VK_NV_framebuffer_mixed_samples",
     .rules = "VUID-vkCmdDrawIndirect-colorAttachmentCount-06188",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "pipeline_samples=4 enabled(VK_NV_framebuffer_mixed_samples)=1"},
    {VE_VALID_CASE(dynamic_rendering_without_vkCmdBeginRendering_if_in_rendering),
        .formula = rule_64,
     .features = "dynamicRendering multiDrawIndirect probes",
     .extensions = "VK_NV_framebuffer_mixed_samples",
     .rules = "VUID-vkCmdDrawIndirect-pDepthAttachment-06189 "
        "VUID-vkCmdDrawIndirect-pStencilAttachment-06190",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdBeginRendering).pRenderingInfo.pColorAttachments[0].imageView=0 "
        "color_format=0 pipeline_samples=4 "
        "enabled(VK_NV_framebuffer_mixed_samples)=1"},
    {VE_VALID_CASE(dynamic_rendering_with_multisampledRenderToSingleSampled_if_without_VK_AMD_mixed_attachment_samples), .formula = rule_65,
     .features = "dynamicRendering multiDrawIndirect multisampledRenderToSingleSampled probes",
     .extensions = "VK_EXT_multisampled_render_to_single_sampled VK_KHR_create_renderpass2 "
        "VK_KHR_depth_stencil_resolve VK_KHR_get_physical_device_properties2 "
        "VK_KHR_maintenance2 VK_KHR_multiview",
     .rules = "VUID-vkCmdDrawIndirect-multisampledRenderToSingleSampled-07284",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "pipeline_samples=4 enabled(VK_KHR_multiview)=1 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_KHR_create_renderpass2)=1 enabled(VK_KHR_maintenance2)=1 "
        "enabled(VK_KHR_depth_stencil_resolve)=1 "
        "enabled(VK_EXT_multisampled_render_to_single_sampled)=1 "
        "enabled(multisampledRenderToSingleSampled)=1"},
    {VE_INVALID_CASE(dynamic_rendering_not_targets_have_samples_if_without_VK_AMD_mixed_attachment_samples_4888), .formula = rule_65,
     .features = "dynamicRendering multiDrawIndirect probes",
     .extensions = "VK_EXT_multisampled_render_to_single_sampled VK_KHR_create_renderpass2 "
        "VK_KHR_depth_stencil_resolve VK_KHR_get_physical_device_properties2 "
        "VK_KHR_maintenance2 VK_KHR_multiview",
     .rules = "VUID-vkCmdDrawIndirect-multisampledRenderToSingleSampled-07284",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "pipeline_samples=4 enabled(VK_KHR_multiview)=1 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_KHR_create_renderpass2)=1 enabled(VK_KHR_maintenance2)=1 "
        "enabled(VK_KHR_depth_stencil_resolve)=1 "
        "enabled(VK_EXT_multisampled_render_to_single_sampled)=1 "
        "enabled(multisampledRenderToSingleSampled)=0"},
    {VE_VALID_CASE(dynamic_rendering_with_multisampledRenderToSingleSampled_for_pipeline_samples),
        .formula = rule_66,
     .features = "dynamicRendering multiDrawIndirect multisampledRenderToSingleSampled probes",
     .extensions = "VK_EXT_multisampled_render_to_single_sampled VK_KHR_create_renderpass2 "
        "VK_KHR_depth_stencil_resolve VK_KHR_get_physical_device_properties2 "
        "VK_KHR_maintenance2 VK_KHR_multiview VK_NV_framebuffer_mixed_samples",
     .rules = "VUID-vkCmdDrawIndirect-multisampledRenderToSingleSampled-07285",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "pipeline_samples=4 enabled(VK_KHR_multiview)=1 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_KHR_create_renderpass2)=1 enabled(VK_KHR_maintenance2)=1 "
        "enabled(VK_NV_framebuffer_mixed_samples)=1 "
        "enabled(VK_KHR_depth_stencil_resolve)=1 "
        "enabled(VK_EXT_multisampled_render_to_single_sampled)=1 "
        "enabled(multisampledRenderToSingleSampled)=1"},
    {VE_INVALID_CASE(dynamic_rendering_1_BIT_not_pipeline_samples_if_without_multisampledRenderToSingleSampled), .formula = rule_66,
     .features = "dynamicRendering multiDrawIndirect probes",
     .extensions = "VK_EXT_multisampled_render_to_single_sampled VK_KHR_create_renderpass2 "
        "VK_KHR_depth_stencil_resolve VK_KHR_get_physical_device_properties2 "
        "VK_KHR_maintenance2 VK_KHR_multiview VK_NV_framebuffer_mixed_samples",
     .rules = "VUID-vkCmdDrawIndirect-multisampledRenderToSingleSampled-07285",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "pipeline_samples=4 enabled(VK_KHR_multiview)=1 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_KHR_create_renderpass2)=1 enabled(VK_KHR_maintenance2)=1 "
        "enabled(VK_NV_framebuffer_mixed_samples)=1 "
        "enabled(VK_KHR_depth_stencil_resolve)=1 "
        "enabled(VK_EXT_multisampled_render_to_single_sampled)=1 "
        "enabled(multisampledRenderToSingleSampled)=0"},
    {VE_VALID_CASE(dynamic_rendering_without_vkCmdBeginRendering_if_in_rendering_f5a1),
        .formula = rule_67,
     .features = "dynamicRendering multiDrawIndirect probes",
     .extensions = "VK_EXT_multisampled_render_to_single_sampled VK_KHR_create_renderpass2 "
        "VK_KHR_depth_stencil_resolve VK_KHR_get_physical_device_properties2 "
        "VK_KHR_maintenance2 VK_KHR_multiview VK_NV_framebuffer_mixed_samples",
     .rules = "VUID-vkCmdDrawIndirect-multisampledRenderToSingleSampled-07286 "
        "VUID-vkCmdDrawIndirect-multisampledRenderToSingleSampled-07287",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdBeginRendering).pRenderingInfo.pColorAttachments[0].imageView=0 "
        "color_format=0 pipeline_samples=4 enabled(VK_KHR_multiview)=1 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_KHR_create_renderpass2)=1 enabled(VK_KHR_maintenance2)=1 "
        "enabled(VK_NV_framebuffer_mixed_samples)=1 "
        "enabled(VK_KHR_depth_stencil_resolve)=1 "
        "enabled(VK_EXT_multisampled_render_to_single_sampled)=1 "
        "enabled(multisampledRenderToSingleSampled)=0"},
    {VE_VALID_CASE(dynamic_rendering_color_format_is_UNDEFINED_if_in_rendering), .formula = rule_68,
     .features = "dynamicRendering multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-colorAttachmentCount-07616",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdBeginRendering).pRenderingInfo.pColorAttachments[0].imageView=0 "
        "color_format=0 color_count=1"},
    {VE_INVALID_CASE(dynamic_rendering_without_vkCmdBeginRendering_if_in_rendering),
        .formula = rule_68,
     .features = "dynamicRendering multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-colorAttachmentCount-07616",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdBeginRendering).pRenderingInfo.pColorAttachments[0].imageView=0 "
        "color_format=picked on the device color_count=1"},
    {VE_INVALID_CASE(dynamic_rendering_depth_format_not_UNDEFINED_if_in_rendering),
        .formula = rule_69,
     .features = "dynamicRendering multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-pDepthAttachment-07617",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdBeginRendering).pRenderingInfo.pDepthAttachment != NULL=1 "
        "last(vkCmdBeginRendering).pRenderingInfo.pDepthAttachment.imageView=0 "
        "depth_format=picked on the device"},
    {VE_INVALID_CASE(dynamic_rendering_stencil_format_not_UNDEFINED_if_in_rendering),
        .formula = rule_70,
     .features = "dynamicRendering multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-pStencilAttachment-07618",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdBeginRendering).pRenderingInfo.pStencilAttachment != NULL=1 "
        "last(vkCmdBeginRendering).pRenderingInfo.pStencilAttachment.imageView=0 "
        "stencil_format=picked on the device"},
    {VE_VALID_CASE(secondary), .features = "multiDrawIndirect probes",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_VALID_CASE(push_constants), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02698 VUID-vkCmdDrawIndirect-maintenance4-06425",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_VALID_CASE(push_constants_with_vkCmdPushConstants_if_without_maintenance4),
        .formula = rule_71,
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-maintenance4-06425",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "enabled(maintenance4)=0"},
    {VE_INVALID_CASE(push_constants_without_vkCmdPushConstants_if_without_maintenance4),
        .formula = rule_71,
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-maintenance4-06425",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdPushConstants)=0 enabled(maintenance4)=0"},
    {VE_INVALID_CASE(push_constants_not_push_compatible_if_without_maintenance4),
        .formula = rule_71,
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-maintenance4-06425",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdPushConstants).layout=longer_push_layout enabled(maintenance4)=0"},
    {VE_VALID_CASE(push_constants_twin_layout), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02698 VUID-vkCmdDrawIndirect-maintenance4-06425",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdPushConstants).layout=twin_push_layout"},
    {VE_VALID_CASE(sampler), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02692 VUID-vkCmdDrawIndirect-None-02693 "
        "VUID-vkCmdDrawIndirect-None-02702 VUID-vkCmdDrawIndirect-None-02703 "
        "VUID-vkCmdDrawIndirect-None-02704 VUID-vkCmdDrawIndirect-magFilter-04553 "
        "VUID-vkCmdDrawIndirect-mipmapMode-04770 "
        "VUID-vkCmdDrawIndirect-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_VALID_CASE(sampler_view_type_not_3D), .formula = rule_72,
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02702 VUID-vkCmdDrawIndirect-None-02703 "
        "VUID-vkCmdDrawIndirect-None-02704 VUID-vkCmdDrawIndirect-None-02692 "
        "VUID-vkCmdDrawIndirect-None-02693 VUID-vkCmdDrawIndirect-magFilter-04553 "
        "VUID-vkCmdDrawIndirect-mipmapMode-04770 "
        "VUID-vkCmdDrawIndirect-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 unnormalized=1 view_type=1"},
    {VE_INVALID_CASE(sampler_view_type_is_3D), .formula = rule_72,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-None-02702",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 unnormalized=1 view_type=2"},
    {VE_INVALID_CASE(sampler_view_type_is_CUBE), .formula = rule_72,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-None-02702",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 unnormalized=1 view_type=3"},
    {VE_INVALID_CASE(sampler_view_type_is_1D_ARRAY), .formula = rule_72,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-None-02702",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 unnormalized=1 view_type=4"},
    {VE_INVALID_CASE(sampler_view_type_is_2D_ARRAY), .formula = rule_72,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-None-02702",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 unnormalized=1 view_type=5"},
    {VE_INVALID_CASE(sampler_view_type_is_CUBE_ARRAY), .formula = rule_72,
     .features = "imageCubeArray multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02702",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 unnormalized=1 view_type=6 "
        "enabled(imageCubeArray)=1"},
    {VE_VALID_CASE(sampler_without_unnormalized), .formula = rule_72,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-None-02702",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 unnormalized=0 view_type=2"},
    {VE_VALID_CASE(sampler_without_unnormalized_5d82), .formula = rule_73,
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02703 VUID-vkCmdDrawIndirect-None-02692 "
        "VUID-vkCmdDrawIndirect-None-02693 VUID-vkCmdDrawIndirect-None-02702 "
        "VUID-vkCmdDrawIndirect-None-02704 VUID-vkCmdDrawIndirect-magFilter-04553 "
        "VUID-vkCmdDrawIndirect-mipmapMode-04770 "
        "VUID-vkCmdDrawIndirect-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 unnormalized=0 depth_compare=0 "
        "sample_implicit_lod=0 sample_proj=1 sample_sparse=0"},
    {VE_INVALID_CASE(sampler_with_unnormalized), .formula = rule_73,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-None-02703",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 unnormalized=1 depth_compare=0 "
        "sample_implicit_lod=0 sample_proj=1 sample_sparse=0"},
    {VE_INVALID_CASE(sampler_with_sample_implicit_lod), .formula = rule_73,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-None-02703",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 unnormalized=1 depth_compare=0 "
        "sample_implicit_lod=1 sample_proj=0 sample_sparse=0"},
    {VE_VALID_CASE(sampler_without_unnormalized_7085), .formula = rule_74,
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02704 VUID-vkCmdDrawIndirect-None-02692 "
        "VUID-vkCmdDrawIndirect-None-02693 VUID-vkCmdDrawIndirect-None-02702 "
        "VUID-vkCmdDrawIndirect-None-02703 VUID-vkCmdDrawIndirect-magFilter-04553 "
        "VUID-vkCmdDrawIndirect-mipmapMode-04770 "
        "VUID-vkCmdDrawIndirect-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 unnormalized=0 sample_bias=0 sample_sparse=0 "
        "sample_offset=1"},
    {VE_INVALID_CASE(sampler_with_unnormalized_7085), .formula = rule_74,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-None-02704",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 unnormalized=1 sample_bias=0 sample_sparse=0 "
        "sample_offset=1"},
    {VE_INVALID_CASE(sampler_with_sample_bias), .formula = rule_74,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-None-02704",
     .also = "VUID-vkCmdDrawIndirect-None-02703",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 unnormalized=1 sample_bias=1 "
        "sample_implicit_lod=1 sample_sparse=0 sample_offset=0"},
    {VE_VALID_CASE(sampler_tiling_features_with_SAMPLED_IMAGE_FILTER_LINEAR_BIT),
        .formula = rule_75,
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-magFilter-04553 VUID-vkCmdDrawIndirect-None-02692 "
        "VUID-vkCmdDrawIndirect-None-02693 VUID-vkCmdDrawIndirect-None-02702 "
        "VUID-vkCmdDrawIndirect-None-02703 VUID-vkCmdDrawIndirect-None-02704 "
        "VUID-vkCmdDrawIndirect-mipmapMode-04770 "
        "VUID-vkCmdDrawIndirect-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 filter=1 unnormalized=0 depth_compare=0"},
    {VE_INVALID_CASE(sampler_tiling_features_without_SAMPLED_IMAGE_FILTER_LINEAR_BIT),
        .formula = rule_75,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-magFilter-04553",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 filter=1 unnormalized=0 depth_compare=0 "
        "integer_texels=1"},
    {VE_VALID_CASE(sampler_filter_not_LINEAR), .formula = rule_75,
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-magFilter-04553 "
        "VUID-vkCmdDrawIndirect-mipmapMode-04770",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 filter=0 unnormalized=0 depth_compare=0 "
        "integer_texels=1"},
    {VE_VALID_CASE(sampler_tiling_features_with_SAMPLED_IMAGE_FILTER_LINEAR_BIT_070a),
        .formula = rule_76,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-mipmapMode-04770",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 mipmap_mode=1 unnormalized=0 depth_compare=0"},
    {VE_INVALID_CASE(sampler_tiling_features_without_SAMPLED_IMAGE_FILTER_LINEAR_BIT_070a),
        .formula = rule_76,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-mipmapMode-04770",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 mipmap_mode=1 unnormalized=0 depth_compare=0 "
        "integer_texels=1"},
    {VE_VALID_CASE(sampler_with_depth_compare), .formula = rule_76,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-mipmapMode-04770",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 mipmap_mode=1 unnormalized=0 depth_compare=1 "
        "depth_texels=1"},
    {VE_INVALID_CASE(sampler_with_depth_compare), .formula = rule_12,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-None-06479",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkUpdateDescriptorSets).pDescriptorWrites[0].dstArrayElement=0 "
        "read_element=0 read_set=0 depth_compare=1"},
    {VE_VALID_CASE(sampler_unnormalized_1d), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02692 VUID-vkCmdDrawIndirect-None-02693 "
        "VUID-vkCmdDrawIndirect-None-02702 VUID-vkCmdDrawIndirect-None-02703 "
        "VUID-vkCmdDrawIndirect-None-02704 VUID-vkCmdDrawIndirect-magFilter-04553 "
        "VUID-vkCmdDrawIndirect-mipmapMode-04770 "
        "VUID-vkCmdDrawIndirect-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "unnormalized=1 view_type=0"},
    {VE_VALID_CASE(sampler_unnormalized_linear), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02692 VUID-vkCmdDrawIndirect-None-02693 "
        "VUID-vkCmdDrawIndirect-None-02702 VUID-vkCmdDrawIndirect-None-02703 "
        "VUID-vkCmdDrawIndirect-None-02704 VUID-vkCmdDrawIndirect-magFilter-04553 "
        "VUID-vkCmdDrawIndirect-mipmapMode-04770 "
        "VUID-vkCmdDrawIndirect-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "filter=1 unnormalized=1"},
    {VE_VALID_CASE(sampler_linear_filter_linear_tiling), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02692 VUID-vkCmdDrawIndirect-None-02693 "
        "VUID-vkCmdDrawIndirect-None-02702 VUID-vkCmdDrawIndirect-None-02703 "
        "VUID-vkCmdDrawIndirect-None-02704 VUID-vkCmdDrawIndirect-magFilter-04553 "
        "VUID-vkCmdDrawIndirect-mipmapMode-04770 "
        "VUID-vkCmdDrawIndirect-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "created(created(last(vkUpdateDescriptorSets).pDescriptorWrites[0].pImageInfo[0].imageView).image).tiling=1 "
        "filter=1"},
    {VE_VALID_CASE(sampler_nearest_filter_unfilterable), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02692 VUID-vkCmdDrawIndirect-None-02693 "
        "VUID-vkCmdDrawIndirect-None-02702 VUID-vkCmdDrawIndirect-None-02703 "
        "VUID-vkCmdDrawIndirect-None-02704 VUID-vkCmdDrawIndirect-magFilter-04553 "
        "VUID-vkCmdDrawIndirect-mipmapMode-04770 "
        "VUID-vkCmdDrawIndirect-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "integer_texels=1"},
    {VE_VALID_CASE(sampling_forms_view_type_is_1D), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02702",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "view_type=0"},
    {VE_VALID_CASE(sampling_forms_view_type_is_CUBE), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02702",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "view_type=3"},
    {VE_VALID_CASE(sampling_forms_view_type_is_1D_ARRAY), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02702",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "view_type=4"},
    {VE_VALID_CASE(sampling_forms_view_type_is_2D_ARRAY), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02702",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "view_type=5"},
    {VE_VALID_CASE(sampling_forms_view_type_is_CUBE_ARRAY),
     .features = "imageCubeArray multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02702",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "view_type=6 enabled(imageCubeArray)=1"},
    {VE_VALID_CASE(sampling_forms_implicit_lod), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02692 VUID-vkCmdDrawIndirect-None-02693 "
        "VUID-vkCmdDrawIndirect-None-02702 VUID-vkCmdDrawIndirect-None-02703 "
        "VUID-vkCmdDrawIndirect-None-02704 VUID-vkCmdDrawIndirect-magFilter-04553 "
        "VUID-vkCmdDrawIndirect-mipmapMode-04770 "
        "VUID-vkCmdDrawIndirect-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "sample_implicit_lod=1"},
    {VE_VALID_CASE(sampling_forms_dref), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02692 VUID-vkCmdDrawIndirect-None-02693 "
        "VUID-vkCmdDrawIndirect-None-02702 VUID-vkCmdDrawIndirect-None-02703 "
        "VUID-vkCmdDrawIndirect-None-02704 VUID-vkCmdDrawIndirect-magFilter-04553 "
        "VUID-vkCmdDrawIndirect-mipmapMode-04770 "
        "VUID-vkCmdDrawIndirect-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "depth_compare=1 depth_texels=1"},
    {VE_VALID_CASE(sampling_forms_dref_implicit_lod), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02692 VUID-vkCmdDrawIndirect-None-02693 "
        "VUID-vkCmdDrawIndirect-None-02702 VUID-vkCmdDrawIndirect-None-02703 "
        "VUID-vkCmdDrawIndirect-None-02704 VUID-vkCmdDrawIndirect-magFilter-04553 "
        "VUID-vkCmdDrawIndirect-mipmapMode-04770 "
        "VUID-vkCmdDrawIndirect-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "depth_compare=1 depth_texels=1 sample_implicit_lod=1"},
    {VE_VALID_CASE(sampling_forms_proj_implicit_lod), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02692 VUID-vkCmdDrawIndirect-None-02693 "
        "VUID-vkCmdDrawIndirect-None-02702 VUID-vkCmdDrawIndirect-None-02703 "
        "VUID-vkCmdDrawIndirect-None-02704 VUID-vkCmdDrawIndirect-magFilter-04553 "
        "VUID-vkCmdDrawIndirect-mipmapMode-04770 "
        "VUID-vkCmdDrawIndirect-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "sample_implicit_lod=1 sample_proj=1"},
    {VE_VALID_CASE(sampling_forms_proj_dref), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02692 VUID-vkCmdDrawIndirect-None-02693 "
        "VUID-vkCmdDrawIndirect-None-02702 VUID-vkCmdDrawIndirect-None-02703 "
        "VUID-vkCmdDrawIndirect-None-02704 VUID-vkCmdDrawIndirect-magFilter-04553 "
        "VUID-vkCmdDrawIndirect-mipmapMode-04770 "
        "VUID-vkCmdDrawIndirect-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "depth_compare=1 depth_texels=1 sample_proj=1"},
    {VE_VALID_CASE(sampling_forms_proj_dref_implicit_lod),
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02692 VUID-vkCmdDrawIndirect-None-02693 "
        "VUID-vkCmdDrawIndirect-None-02702 VUID-vkCmdDrawIndirect-None-02703 "
        "VUID-vkCmdDrawIndirect-None-02704 VUID-vkCmdDrawIndirect-magFilter-04553 "
        "VUID-vkCmdDrawIndirect-mipmapMode-04770 "
        "VUID-vkCmdDrawIndirect-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "depth_compare=1 depth_texels=1 sample_implicit_lod=1 sample_proj=1"},
    {VE_VALID_CASE(sampling_forms_sparse),
     .features = "multiDrawIndirect probes shaderResourceResidency",
     .rules = "VUID-vkCmdDrawIndirect-None-02692 VUID-vkCmdDrawIndirect-None-02693 "
        "VUID-vkCmdDrawIndirect-None-02702 VUID-vkCmdDrawIndirect-None-02703 "
        "VUID-vkCmdDrawIndirect-None-02704 VUID-vkCmdDrawIndirect-magFilter-04553 "
        "VUID-vkCmdDrawIndirect-mipmapMode-04770 "
        "VUID-vkCmdDrawIndirect-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "sample_sparse=1 enabled(shaderResourceResidency)=1"},
    {VE_VALID_CASE(sampling_forms_sparse_implicit_lod),
     .features = "multiDrawIndirect probes shaderResourceResidency",
     .rules = "VUID-vkCmdDrawIndirect-None-02692 VUID-vkCmdDrawIndirect-None-02693 "
        "VUID-vkCmdDrawIndirect-None-02702 VUID-vkCmdDrawIndirect-None-02703 "
        "VUID-vkCmdDrawIndirect-None-02704 VUID-vkCmdDrawIndirect-magFilter-04553 "
        "VUID-vkCmdDrawIndirect-mipmapMode-04770 "
        "VUID-vkCmdDrawIndirect-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "sample_implicit_lod=1 sample_sparse=1 enabled(shaderResourceResidency)=1"},
    {VE_VALID_CASE(sampling_forms_sparse_dref),
     .features = "multiDrawIndirect probes shaderResourceResidency",
     .rules = "VUID-vkCmdDrawIndirect-None-02692 VUID-vkCmdDrawIndirect-None-02693 "
        "VUID-vkCmdDrawIndirect-None-02702 VUID-vkCmdDrawIndirect-None-02703 "
        "VUID-vkCmdDrawIndirect-None-02704 VUID-vkCmdDrawIndirect-magFilter-04553 "
        "VUID-vkCmdDrawIndirect-mipmapMode-04770 "
        "VUID-vkCmdDrawIndirect-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "depth_compare=1 depth_texels=1 sample_sparse=1 "
        "enabled(shaderResourceResidency)=1"},
    {VE_VALID_CASE(sampling_forms_sparse_dref_implicit_lod),
     .features = "multiDrawIndirect probes shaderResourceResidency",
     .rules = "VUID-vkCmdDrawIndirect-None-02692 VUID-vkCmdDrawIndirect-None-02693 "
        "VUID-vkCmdDrawIndirect-None-02702 VUID-vkCmdDrawIndirect-None-02703 "
        "VUID-vkCmdDrawIndirect-None-02704 VUID-vkCmdDrawIndirect-magFilter-04553 "
        "VUID-vkCmdDrawIndirect-mipmapMode-04770 "
        "VUID-vkCmdDrawIndirect-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "depth_compare=1 depth_texels=1 sample_implicit_lod=1 sample_sparse=1 "
        "enabled(shaderResourceResidency)=1"},
    {VE_VALID_CASE(sampling_forms_bias), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02692 VUID-vkCmdDrawIndirect-None-02693 "
        "VUID-vkCmdDrawIndirect-None-02702 VUID-vkCmdDrawIndirect-None-02703 "
        "VUID-vkCmdDrawIndirect-None-02704 VUID-vkCmdDrawIndirect-magFilter-04553 "
        "VUID-vkCmdDrawIndirect-mipmapMode-04770 "
        "VUID-vkCmdDrawIndirect-OpImageWeightedSampleQCOM-06977",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "sample_bias=1 sample_implicit_lod=1"},
    {VE_VALID_CASE(input_attachment), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02699 VUID-vkCmdDrawIndirect-None-07748 "
        "VUID-vkCmdDrawIndirect-None-08114",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_INVALID_CASE(input_attachment_without_vkCmdBindPipeline), .formula = rule_77,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-OpTypeImage-07468",
     .also = "VUID-vkCmdDrawIndirect-renderPass-02684 VUID-vkCmdDrawIndirect-renderpass",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkCmdBeginRenderPass)=0"},
    {VE_INVALID_CASE(input_attachment_not_populated), .formula = rule_78,
     .features = "multiDrawIndirect probes",
     .extensions = "VK_EXT_descriptor_buffer VK_EXT_descriptor_indexing "
        "VK_KHR_buffer_device_address VK_KHR_get_physical_device_properties2 "
        "VK_KHR_maintenance3 VK_KHR_synchronization2",
     .rules = "VUID-vkCmdDrawIndirect-None-07748", .also = "VUID-vkCmdDrawIndirect-None-08114",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "called(vkUpdateDescriptorSets)=0 read_element=0 read_set=0 "
        "enabled(VK_KHR_get_physical_device_properties2)=1 "
        "enabled(VK_EXT_descriptor_indexing)=1 enabled(VK_KHR_maintenance3)=1 "
        "enabled(VK_KHR_buffer_device_address)=1 enabled(VK_KHR_synchronization2)=1 "
        "enabled(VK_EXT_descriptor_buffer)=1"},
    {VE_VALID_CASE(handed_over), .features = "multiDrawIndirect probes",
     .rules = "vkCmdDrawIndirect-commandBuffer-48943483 "
        "vkCmdDrawIndirect-commandBuffer-af88c9ea",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_VALID_CASE(two_pools), .features = "multiDrawIndirect probes",
     .rules = "vkCmdDrawIndirect-commandBuffer-48943483 "
        "vkCmdDrawIndirect-commandBuffer-af88c9ea",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_VALID_CASE(attributes), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02721 VUID-vkCmdDrawIndirect-None-04007 "
        "VUID-vkCmdDrawIndirect-None-04008",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24"},
    {VE_INVALID_CASE(attributes_not_has_vertex_buffer_last), .formula = rule_79,
     .features = "multiDrawIndirect nullDescriptor probes", .extensions = "VK_EXT_robustness2",
     .rules = "VUID-vkCmdDrawIndirect-None-04007",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdBindVertexBuffers).bindingCount=1 enabled(VK_EXT_robustness2)=1 "
        "enabled(nullDescriptor)=1"},
    {VE_INVALID_CASE(attributes_without_bindingCount_last_if_without_nullDescriptor),
        .formula = rule_80,
     .features = "multiDrawIndirect probes", .rules = "VUID-vkCmdDrawIndirect-None-04008",
     .also = "VUID-vkCmdDrawIndirect-None-04007",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(vkCmdBindVertexBuffers).bindingCount=1 enabled(nullDescriptor)=0"},
    {VE_VALID_CASE(attributes_last_vertex_on_last_byte), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02721 VUID-vkCmdDrawIndirect-None-04007 "
        "VUID-vkCmdDrawIndirect-None-04008",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.vertexCount=4 "
        "last(veStoreDraws).pValue.firstVertex=3 "
        "last(vkCmdBindVertexBuffers).bindingCount=2 "
        "created(last(vkCmdBindVertexBuffers).pBuffers[0]).size=96 "
        "last(vkCmdBindVertexBuffers).pOffsets[0]=16"},
    {VE_VALID_CASE(attributes_last_instance_on_last_byte),
     .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02721 VUID-vkCmdDrawIndirect-None-04007 "
        "VUID-vkCmdDrawIndirect-None-04008",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=3 stride=24 "
        "last(veStoreDraws).pValue.instanceCount=2 "
        "last(veStoreDraws).pValue.firstInstance=0 "
        "last(vkCmdBindVertexBuffers).bindingCount=2 "
        "created(last(vkCmdBindVertexBuffers).pBuffers[1]).size=44 "
        "last(vkCmdBindVertexBuffers).pOffsets[1]=8"},
    {VE_VALID_CASE(attributes_whole), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02721 VUID-vkCmdDrawIndirect-None-04007 "
        "VUID-vkCmdDrawIndirect-None-04008",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=64 "
        "offset=0 drawCount=3 stride=24 last(veStoreDraws).pValue.firstVertex=0 "
        "created(last(vkCmdBindVertexBuffers).pBuffers[0]).size=44 "
        "created(last(vkCmdBindVertexBuffers).pBuffers[1]).size=36 "
        "last(vkCmdBindVertexBuffers).pOffsets[0]=0 "
        "last(vkCmdBindVertexBuffers).pOffsets[1]=0"},
    {VE_VALID_CASE(attributes_single), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02721 VUID-vkCmdDrawIndirect-None-04007 "
        "VUID-vkCmdDrawIndirect-None-04008",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=1 stride=24 "
        "last(veStoreDraws).pValue.vertexCount=1 "
        "last(veStoreDraws).pValue.instanceCount=1"},
    {VE_VALID_CASE(attributes_far_1), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02721 VUID-vkCmdDrawIndirect-None-04007 "
        "VUID-vkCmdDrawIndirect-None-04008",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=16908360 "
        "offset=16777224 drawCount=3 stride=65560 "
        "last(veStoreDraws).pValue.firstVertex=65539 "
        "created(last(vkCmdBindVertexBuffers).pBuffers[0]).size=17563744 "
        "created(last(vkCmdBindVertexBuffers).pBuffers[1]).size=16777260 "
        "last(vkCmdBindVertexBuffers).pOffsets[0]=16777232 "
        "last(vkCmdBindVertexBuffers).pOffsets[1]=16777224"},
    {VE_VALID_CASE(attributes_mixed_1), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02721 VUID-vkCmdDrawIndirect-None-04007 "
        "VUID-vkCmdDrawIndirect-None-04008",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=16777240 "
        "offset=16777224 drawCount=1 stride=24 "
        "last(veStoreDraws).pValue.vertexCount=16 "
        "last(veStoreDraws).pValue.instanceCount=1 "
        "last(veStoreDraws).pValue.firstVertex=0 "
        "last(vkCmdBindVertexBuffers).bindingCount=3 "
        "last(vkCmdBindVertexBuffers).pOffsets[0]=0 "
        "last(vkCmdBindVertexBuffers).pOffsets[1]=496"},
    {VE_VALID_CASE(attributes_mixed_2), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02721 VUID-vkCmdDrawIndirect-None-04007 "
        "VUID-vkCmdDrawIndirect-None-04008",
     .values = "commandBuffer=command_buffer buffer=records offset=16 drawCount=8 stride=32 "
        "last(veStoreDraws).pValue.vertexCount=260 "
        "created(last(vkCmdBindVertexBuffers).pBuffers[0]).size=16780384 "
        "created(last(vkCmdBindVertexBuffers).pBuffers[1]).size=16777260 "
        "last(vkCmdBindVertexBuffers).pOffsets[0]=16777232 "
        "last(vkCmdBindVertexBuffers).pOffsets[1]=16777224"},
    {VE_VALID_CASE(attributes_mixed_3), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02721 VUID-vkCmdDrawIndirect-None-04007 "
        "VUID-vkCmdDrawIndirect-None-04008",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=131144 "
        "offset=8 drawCount=3 stride=65560 "
        "last(veStoreDraws).pValue.instanceCount=25 "
        "last(veStoreDraws).pValue.firstVertex=1 "
        "last(vkCmdBindVertexBuffers).bindingCount=3"},
    {VE_VALID_CASE(attributes_mixed_4), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02721 VUID-vkCmdDrawIndirect-None-04007 "
        "VUID-vkCmdDrawIndirect-None-04008",
     .values = "commandBuffer=command_buffer buffer=records created(buffer).size=8272 "
        "offset=0 drawCount=259 stride=32 last(veStoreDraws).pValue.vertexCount=1 "
        "last(veStoreDraws).pValue.instanceCount=16 "
        "last(veStoreDraws).pValue.firstVertex=16 "
        "last(vkCmdBindVertexBuffers).bindingCount=3 "
        "last(vkCmdBindVertexBuffers).pOffsets[0]=8 "
        "last(vkCmdBindVertexBuffers).pOffsets[1]=0"},
    {VE_VALID_CASE(attributes_mixed_5), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02721 VUID-vkCmdDrawIndirect-None-04007 "
        "VUID-vkCmdDrawIndirect-None-04008",
     .values = "commandBuffer=command_buffer buffer=records offset=8 drawCount=1 stride=0 "
        "last(veStoreDraws).pValue.instanceCount=25 "
        "last(veStoreDraws).pValue.firstVertex=36 "
        "last(vkCmdBindVertexBuffers).pOffsets[0]=32 "
        "last(vkCmdBindVertexBuffers).pOffsets[1]=16"},
    {VE_VALID_CASE(attributes_mixed_6), .features = "multiDrawIndirect probes",
     .rules = "VUID-vkCmdDrawIndirect-None-02721 VUID-vkCmdDrawIndirect-None-04007 "
        "VUID-vkCmdDrawIndirect-None-04008",
     .values = "commandBuffer=command_buffer buffer=records offset=240 drawCount=1 "
        "stride=32 last(veStoreDraws).pValue.vertexCount=260 "
        "last(veStoreDraws).pValue.instanceCount=1 "
        "last(veStoreDraws).pValue.firstVertex=65539 "
        "created(last(vkCmdBindVertexBuffers).pBuffers[0]).size=789600"},
};

const VeGroup vkCmdDrawIndirect_cases = {cases, sizeof cases / sizeof cases[0]};
