/* vk.xml: a toy registry in detail, then the installed one against the C compiler's view. */
#include "parse/registry.h"

#include "parse/condition.h"
#include "tap.h"

#include <stddef.h>
#include <vulkan/vulkan_core.h>

static void test_types(const Registry *toy) {
    tap_string(toy->revision, "1.1.7", "the revision is Vulkan's, not Vulkan SC's");
    const Type *info = registry_type(toy, "VkKiteCreateInfo");
    tap_ok(!type_member(info, "safety"), "a member of another API is left out");
    tap_ok(!registry_type(toy, "VkSecretInfo"), "so is a type of a disabled extension");
    tap_string(info->provided_by, NULL, "a type that the core uses is always there");
    tap_string(type_member(info, "pLines")->len, "lineCount", "an array knows its length");

    const Type *tail = registry_type(toy, "VkTailInfo");
    CHECK(registry_type(toy, "VkTailInfoKHR") == tail);
    tap_string(tail->provided_by, "VK_VERSION_1_1,VK_KHR_tail", "an alias adds its provider");
    tap_string(tail->stype->name, "VK_STRUCTURE_TYPE_TAIL_INFO", "sType follows from the name");
    CHECK(info->extended_by.count == 1 && info->extended_by.items[0] == tail);

    const Type *knot = registry_type(toy, "VkKnot");
    tap_int(type_member(knot, "hand")->offset, 4, "bit-fields share a unit");
    tap_int(knot->size, 16, "a size counts arrays, padding and bit-fields");

    const Type *kite = registry_type(toy, "VkKite");
    CHECK(kite->parent == registry_type(toy, "VkDevice") && !kite->dispatchable);
    CHECK(kite->creators.count == 1 &&
          kite->creators.items[0] == registry_type(toy, "vkCreateKite"));
}

static void test_constants(const Registry *toy) {
    CHECK(registry_constant(toy, "VK_WHOLE_SIZE")->value == UINT64_MAX);
    CHECK(registry_constant(toy, "VK_NEARLY_ALL")->value == UINT32_MAX - 1);
    CHECK(registry_constant(toy, "VK_SLACK")->real == 0.25);
    tap_int(registry_constant(toy, "VK_STRUCTURE_TYPE_TAIL_INFO_KHR")->value, 1000002002,
            "an added enumerant has the value of its extension's block");
    tap_int(type_mask(registry_type(toy, "VkKiteFlags")), 0x11, "a mask has only defined bits");
}

static void test_commands(const Registry *toy) {
    const CommandInfo *fly = registry_type(toy, "vkCmdFly")->command;
    tap_string(fly->queues.items[0], "VK_QUEUE_GRAPHICS_BIT", "a queue is named by its bit");
    CHECK(fly->render_pass == SCOPE_OUTSIDE && fly->primary && !fly->secondary);
    tap_string(registry_type(toy, "vkCmdDiveEXT")->protect, "VK_USE_PLATFORM_ATTIC",
               "a platform's command has its macro");
    tap_string(registry_extension(toy, "VK_EXT_dive")->depends, "VK_VERSION_1_1+VK_KHR_tail",
               "requires and requiresCore become one condition");
    CHECK(registry_feature(toy, "stunts") && registry_property(toy, "maxHeight"));
}

static void test_supplement(Arena *arena, Registry *toy) {
    const char *path = tap_scratch_file(
        arena, "more.xml",
        "<registry><types>"
        "<type category='struct' "
        "name='VeSpool'><member><type>VkKnot</type><name>a</name></member></type>"
        "<type category='struct' "
        "name='VeLater'><member><type>VkLater</type><name>a</name></member></type>"
        "</types><commands><command><proto><type>void</type><name>veUse</name></proto>"
        "<param><type>VeLater</type>*<name>p</name></param></command></commands></registry>");
    CHECK(registry_supplement(toy, path));
    const Type *spool = registry_type(toy, "VeSpool");
    CHECK(spool && spool->supplement && spool->size == 16);
    tap_ok(!registry_type(toy, "VeLater") && !registry_type(toy, "veUse"),
           "what needs a type that the revision lacks is left out, and so are its users");
}

static bool is_capital(const void *context, const char *name, size_t length) {
    (void)context;
    return length && name[0] < 'a';
}

static void test_conditions(Arena *arena) {
    tap_string(condition_and(arena, "A,B", "C"), "(A,B)+C", "and binds tighter than or");
    tap_string(condition_not(arena, "A+B"), "!(A+B)", "not covers the whole condition");
    CHECK(condition_holds("a+B,C", is_capital, NULL) &&
          !condition_holds("a+(B,C)", is_capital, NULL));
    CHECK(condition_holds("!(A+b)", is_capital, NULL) &&
          !condition_holds("!A+B", is_capital, NULL));
    CHECK(!condition_is_well_formed("(A,B") && !condition_is_well_formed("A+"));
}

static void test_installed(Arena *arena) {
    const Registry *real = registry_load(arena, REGISTRYDIR "/vk.xml");
    if (!real)
        tap_bail("the installed vk.xml does not load");
    if (sizeof(void *) != 8) {
        tap_skip("C sizes", "the registry describes the 64-bit ABI");
        return;
    }
#define SAME_SIZE(T) tap_int(registry_type(real, #T)->size, sizeof(T), "sizeof(" #T ")")
    SAME_SIZE(VkDrawIndexedIndirectCommand);
    SAME_SIZE(VkPhysicalDeviceProperties2);
    SAME_SIZE(VkPhysicalDeviceMemoryProperties);
    SAME_SIZE(VkAccelerationStructureMotionInstanceNV);
    SAME_SIZE(VkClearAttachment);
    SAME_SIZE(VkMemoryBarrier2);
    tap_int(
        type_member(registry_type(real, "VkPhysicalDeviceLimits"), "nonCoherentAtomSize")->offset,
        offsetof(VkPhysicalDeviceLimits, nonCoherentAtomSize), "the offset of the last limit");
    tap_int(registry_constant(real, "VK_ERROR_OUT_OF_DATE_KHR")->value, VK_ERROR_OUT_OF_DATE_KHR,
            "a negative enumerant of an extension");
    tap_int(registry_format(real, VK_FORMAT_BC1_RGB_UNORM_BLOCK)->block_extent[1], 4,
            "the format table");
    const Capability *address = registry_feature(real, "bufferDeviceAddress");
    tap_ok(address ==
               registry_feature(real, "VkPhysicalDeviceVulkan12Features::bufferDeviceAddress"),
           "a promoted feature is one feature");
    const Capability *namesake = registry_feature(real, "bufferDeviceAddressEXT");
    tap_ok(namesake && namesake != address, "its namesake in another extension is not");
}

int main(void) {
    Arena arena = {0};
    Registry *toy =
        registry_load(&arena, tap_source_path(&arena, "tests/data/readers/headers/vk.xml"));
    if (!toy)
        tap_bail("the toy registry does not load");
    test_types(toy);
    test_constants(toy);
    test_commands(toy);
    test_supplement(&arena, toy);
    test_conditions(&arena);
    test_installed(&arena);
    arena_free(&arena);
    return tap_done();
}
