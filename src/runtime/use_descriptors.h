/* What the uses of descriptor sets share: something to put into a descriptor of any type, and a
 * shader's read of whatever one holds. */
#ifndef VKEDGE_USE_DESCRIPTORS_H
#define VKEDGE_USE_DESCRIPTORS_H

#include "use.h"

#define VE_READING_STAGES (VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT)

/* One element of a binding, as a write gives it. */
union VeHeld {
    VkDescriptorImageInfo image;
    VkDescriptorBufferInfo buffer;
    VkBufferView texels;
    uint8_t bytes[sizeof(uint32_t)]; /* an element of an inline block is one; a read takes all */
};

/* A set that is being read. */
typedef struct VeTrial {
    const VeSetLayout *layout;
    uint32_t variable_count;        /* the length of the layout's variable binding */
    uint32_t dynamic_offset;        /* for the descriptor that is read; all others get 0 */
    const VeImageView *beside_lone; /* the image that a lone sampler samples, or NULL */
    VeReader reader;                /* with the pipeline layout, the set and its number */
} VeTrial;

enum { VE_FILLER_SPARE = 256 }; /* the room behind a filler's range, for a dynamic offset */

bool ve_is_inline(VkDescriptorType type);
size_t ve_held_size(VkDescriptorType type);
/* How many elements a shader reads at once. */
uint32_t ve_read_width(VkDescriptorType type);
/* New resources, whose decoys tell them from all others. Samplers alternate between two kinds. */
VeHeld ve_filler(VkDescriptorType type, uint32_t nth);
void ve_write_held(VkDescriptorSet set, const VkDescriptorSetLayoutBinding *binding, uint32_t first,
                   uint32_t count, const VeHeld *each);

/* Whether its sets come from a plain pool, and take fillers. */
bool ve_layout_is_plain(const VeSetLayout *layout);
/* The descriptors whose types are among the bits of `types`. */
uint64_t ve_descriptor_total(const VeSetLayout *layout, uint32_t types);
/* A trial without its set, with a pipeline layout that is made for it. */
VeTrial ve_trial_of(const VeSetLayout *layout);
/* Whether an element fits the variable that reads a filler, with an image in the layout that it
 * names. */
bool ve_held_fits(const VkDescriptorSetLayoutBinding *binding, const VeHeld *held);
/* Reads an element. False, with nothing done, where no shader can or its result is not known. */
bool ve_read_held(const VeTrial *trial, const VkDescriptorSetLayoutBinding *binding,
                  uint32_t element, const VeHeld *held);
VkShaderStageFlagBits ve_reading_stage(VkShaderStageFlags stages);
_Noreturn void ve_skip_unread(void);

#endif
