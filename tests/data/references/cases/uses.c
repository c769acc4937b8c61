/* Uses of new objects. A wrong case changes, after the call, the create info that the use goes by.
 */
#include "common.h"

static void sampler_as(VkSamplerAddressMode claimed) {
    VkSamplerCreateInfo info = {.sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
                                .minFilter = VK_FILTER_LINEAR,
                                .mipmapMode = VK_SAMPLER_MIPMAP_MODE_LINEAR,
                                .addressModeW = VK_SAMPLER_ADDRESS_MODE_MIRRORED_REPEAT,
                                .maxLod = 2};
    VkSampler sampler = VK_NULL_HANDLE;
    VE_OK(vkCreateSampler(ve_device(), &info, NULL, &sampler));
    info.addressModeW = claimed;
    veUseCreated();
}

static void sampler(void) {
    sampler_as(VK_SAMPLER_ADDRESS_MODE_MIRRORED_REPEAT);
}

static void other_sampler(void) {
    sampler_as(VK_SAMPLER_ADDRESS_MODE_REPEAT);
}

static void signaled_fence(void) {
    VkFenceCreateInfo info = {VK_STRUCTURE_TYPE_FENCE_CREATE_INFO, NULL,
                              VK_FENCE_CREATE_SIGNALED_BIT};
    VkFence fence = VK_NULL_HANDLE;
    VE_OK(vkCreateFence(ve_device(), &info, NULL, &fence));
    info.flags = 0;
    veUseCreated();
}

static void copy_descriptor(bool behind_back) {
    VkDescriptorSetLayoutBinding binding = {2, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, 2,
                                            VK_SHADER_STAGE_VERTEX_BIT, NULL};
    VkDescriptorSetLayoutCreateInfo layout_info = {
        VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO, NULL, 0, 1, &binding};
    VkDescriptorPoolSize size = {binding.descriptorType, binding.descriptorCount};
    VkDescriptorPoolCreateInfo pool = {
        VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, NULL, 0, 1, 1, &size};
    VkDescriptorSetLayout layout = VK_NULL_HANDLE;
    VkDescriptorSetAllocateInfo info = {.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO,
                                        .descriptorSetCount = 1,
                                        .pSetLayouts = &layout};
    VkDescriptorSet set = VK_NULL_HANDLE;
    VE_OK(vkCreateDescriptorSetLayout(ve_device(), &layout_info, NULL, &layout));
    VE_OK(vkCreateDescriptorPool(ve_device(), &pool, NULL, &info.descriptorPool));
    VE_OK(vkAllocateDescriptorSets(ve_device(), &info, &set));
    veFillSet(set);
    VkCopyDescriptorSet copy = {
        VK_STRUCTURE_TYPE_COPY_DESCRIPTOR_SET, NULL, set, 2, 0, set, 2, 1, 1};
    PFN_vkUpdateDescriptorSets direct =
        (PFN_vkUpdateDescriptorSets)vkGetDeviceProcAddr(ve_device(), "vkUpdateDescriptorSets");
    (behind_back ? direct : vkUpdateDescriptorSets)(ve_device(), 0, NULL, 1, &copy);
    veReadSet(set);
}

static void copied(void) {
    copy_descriptor(false);
}

static void stray_copy(void) {
    copy_descriptor(true);
}

static const VeCase cases[] = {
    CASE("use.valid.sampler", sampler),
    CASE("use.valid.copied", copied),
    CASE("use.wrong.other_sampler", other_sampler),
    CASE("use.wrong.signaled_fence", signaled_fence),
    CASE("use.wrong.stray_copy", stray_copy),
};
GROUP(uses_group, cases);
