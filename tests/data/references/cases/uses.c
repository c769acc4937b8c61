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

static void device_with(VkPhysicalDeviceFeatures features) {
    const float priority = 1;
    VkDeviceQueueCreateInfo queue = {
        VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, NULL, 0, 0, 1, &priority};
    VkDeviceCreateInfo info = {.sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,
                               .queueCreateInfoCount = 1,
                               .pQueueCreateInfos = &queue,
                               .pEnabledFeatures = &features};
    VkDevice device = VK_NULL_HANDLE;
    VE_OK(vkCreateDevice(ve_physical_device(), &info, NULL, &device));
    veUseCreated();
}

static void device(void) {
    device_with((VkPhysicalDeviceFeatures){.robustBufferAccess = VK_TRUE});
}

static void lacking_feature(void) {
    device_with((VkPhysicalDeviceFeatures){.sparseResidency16Samples = VK_TRUE});
}

static const VeCase cases[] = {
    {.name = "use.valid.device", .run = device, .features = "own_device"},
    {.name = "use.valid.lacking_feature", .run = lacking_feature, .features = "own_device"},
    CASE("use.valid.sampler", sampler),
    CASE("use.valid.copied", copied),
    CASE("use.wrong.other_sampler", other_sampler),
    CASE("use.wrong.signaled_fence", signaled_fence),
    CASE("use.wrong.stray_copy", stray_copy),
};
GROUP(uses_group, cases);
