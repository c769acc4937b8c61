/* Reading, typing and printing formulas, and declaring terms. */
#include "logic.h"

static const char TERMS[] =
    "# Uses a term\n# that comes later.\n"
    "define lacks(flags: flags, bits: flags): bool = !includes(flags, bits)\n"
    "define includes(flags: flags, bits: flags): bool = flags & bits == bits\n"
    "define size_of(buffer: VkBuffer): VkDeviceSize = created(buffer).size\n"
    "define size_of(memory: VkDeviceMemory): VkDeviceSize = created(memory).allocationSize\n"
    "define has(items: handle[], item: handle): bool = any x in items: x == item\n"
    "state bound(point: VkPipelineBindPoint): VkPipeline =\n"
    "    (latest c in calls(vkCmdBindPipeline): c.pipelineBindPoint == point).pipeline\n"
    "state index_offset(): VkDeviceSize =\n"
    "    order(last(vkCmdFuture)) > order(last(vkCmdBindIndexBuffer))\n"
    "    ? last(vkCmdFuture).offset : last(vkCmdBindIndexBuffer).offset\n"
    "state indexed(): bool = called(vkCmdFuture) || called(vkCmdBindIndexBuffer)\n"
    "state future_size(): VkDeviceSize = last(vkCmdFuture).size\n"
    "define future(x: VkFuture): bool = x == x\n"
    "define later(): int = limit(maxFuture)\n"
    "define much_later(): int = later() + 1\n"
    "fact exclusive(object: handle): bool plain true\n"
    "device families(): uint32_t plain 1 code \"ve_families(\\\"x\\\")\"\n";

typedef struct Example {
    const char *entity, *text;
    const char *printed; /* NULL for the same text */
} Example;

static const Example WELL_TYPED[] = {
    {"vkCmdDrawIndirect",
     "drawCount > 1 -> stride * (drawCount - 1) + offset + sizeof(VkDrawIndirectCommand) <= "
     "created(buffer).size",
     NULL},
    {"vkCmdDrawIndirect", "!enabled(multiDrawIndirect) -> drawCount == 0 || drawCount == 1", NULL},
    {"vkCmdDrawIndirect", "stored(buffer, offset, VkDrawIndirectCommand).firstInstance == 0", NULL},
    {"vkCmdDrawIndirect", "created(buffer, VkBufferCreateInfo).size > 0x10",
     "created(buffer).size > 16"},
    {"vkCmdDrawIndirect", "stride - (offset - 1) < -(1) - -1.5e3",
     "stride - (offset - 1) < -(1) - -1500.0"},
    {"vkCmdDrawIndirect", "?\"a \\\"b\\\"\" && created(?VkImage\"it\").mipLevels > ?int\"n\"",
     NULL},
    {"vkCmdCopyBuffer", "all r in pRegions: r.size > 0",
     "all i in 0..regionCount: pRegions[i].size > 0"},
    {"vkCmdCopyBuffer", "all r in pRegions: any s in pRegions: r.size < s.size",
     "all i in 0..regionCount: any j in 0..regionCount: pRegions[i].size < pRegions[j].size"},
    {"vkCmdCopyBuffer", "(sum i in 0..regionCount: pRegions[i].size) < size_of(srcBuffer)", NULL},
    {"vkAllocateCommandBuffers", "count(pCommandBuffers) > 0",
     "pAllocateInfo.commandBufferCount > 0"},
    {"vkEnumeratePhysicalDevices", "count(pPhysicalDevices) > 0", "pPhysicalDeviceCount[0] > 0"},
    {"VkShaderModuleCreateInfo", "count(pCode) > 0", "floor(codeSize / 4) > 0"},
    {"vkCmdDispatch", "groupCountX <= limit(maxComputeWorkGroupCount)[0]", NULL},
    {"vkCmdDispatch", "created(bound(VK_PIPELINE_BIND_POINT_GRAPHICS)).subpass == 0", NULL},
    {"vkQueueWaitIdle", "created(queue).queueFamilyIndex < families",
     "created(queue).queueFamilyIndex < families()"},
    {"VkImageCreateInfo", "chained(VkImageFormatListCreateInfoKHR) != VK_NULL_HANDLE",
     "chained(VkImageFormatListCreateInfo) != NULL"},
    {"VkImageCreateInfo", "format(format).hasDepth -> samples <= 4",
     "format(format).hasDepth == VK_TRUE -> samples <= 4"},
    {"VkImageCreateInfo", "all b in bits(usage): known(b) && usage & ~b != 0", NULL},
    {"VkImageCreateInfo", "lacks(usage, VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_STORAGE_BIT)",
     NULL},
    {"VkSubpassDependency", "includes(srcStageMask, VK_PIPELINE_STAGE_2_COPY_BIT)", NULL},
    {"VkMemoryBarrier2", "includes(srcAccessMask, VK_ACCESS_SHADER_READ_BIT)", NULL},
    {"VkViewport", "width > 0 && x + width <= limit(viewportBoundsRange)[1]", NULL},
};

static const Example ILL_TYPED[] = {
    {"VkImageCreateInfo", "flags & VK_IMAGE_USAGE_SAMPLED_BIT != 0", "does not apply"},
    {"VkImageCreateInfo", "includes(flags, VK_IMAGE_USAGE_SAMPLED_BIT)", "does not apply"},
    {"VkImageCreateInfo", "imageType == VK_IMAGE_VIEW_TYPE_2D", "does not apply"},
    {"VkImageCreateInfo", "mipLevels == VK_IMAGE_USAGE_SAMPLED_BIT", "does not apply"},
    {"VkImageCreateInfo", "usage + 1 > 0", "does not apply"},
    {"VkImageCreateInfo", "mipLevels == NULL", "does not apply"},
    {"VkImageCreateInfo", "extent.widht > 0", "VkExtent3D::widht"},
    {"VkImageCreateInfo", "enabled(warpDrive)", "warpDrive"},
    {"vkCmdCopyBuffer", "pRegions.size > 0", "does not apply"},
    {"vkCmdCopyBuffer", "regionCount >", "expected a formula"},
    {"vkCmdCopyBuffer", "(regionCount > 0", "expected `)`"},
    {"vkCmdCopyBuffer", "frob(srcBuffer)", "unknown term"},
};

static const char *const BAD_TERMS[][2] = {
    {"\ndefine f(): bool = 1 +", "bad.terms:2: error: expected a formula"},
    {"define f(): bool =\n\n g(1)", "bad.terms:3: error: unknown term `g`"},
    {"define f(x: VkBuffer): bool = x + 1 > 0", "`+` does not apply to (VkBuffer, int)"},
    {"define f(x: VkBuffer): bool = x", "is of type VkBuffer"},
    {"define f(x: integer): bool = true", "unknown type `integer`"},
    {"define f(x: int): bool = f(x)", "cannot use itself"},
    {"fact f(): bool\nfact f(): bool", "also declared at bad.terms:1"},
    {"device f(): int plain 1", "expected `code`"},
};

static void test_examples(const Builder *b) {
    for (size_t i = 0; i < COUNT_OF(WELL_TYPED); i++) {
        const Example *x = &WELL_TYPED[i];
        const Expr *e = logic_read(b, x->entity, x->text);
        const char *printed = formula_string(b->arena, e);
        tap_string(printed, x->printed ? x->printed : x->text, "prints %s", x->text);
        tap_ok(expr_equal(e, logic_read(b, x->entity, printed)), "and reads it back");
    }
    for (size_t i = 0; i < COUNT_OF(ILL_TYPED); i++) {
        const Example *x = &ILL_TYPED[i];
        FormulaError error;
        tap_contains(logic_try(b, x->entity, x->text, &error) ? "accepted" : error.message,
                     x->printed, "refuses %s", x->text);
    }
    char *deep = arena_alloc(b->arena, 100000);
    memset(deep, '(', 99999);
    FormulaError error;
    tap_contains(formula_read(b, deep, NULL, &error) ? "" : error.message, "nests deeper",
                 "refuses deep nesting");
}

static const char *expanded(const Builder *b, const char *entity, const char *text) {
    const Expr *e = term_expand(b, logic_read(b, entity, text));
    return e ? formula_string(b->arena, e) : NULL;
}

static void test_terms(const Builder *b) {
    tap_string(expanded(b, "vkBindBufferMemory", "size_of(memory)"),
               "created(memory).allocationSize", "types choose the overload");
    tap_string(expanded(b, "vkResetFences", "has(pFences, NULL)"),
               "any i in 0..fenceCount: pFences[i] == NULL", "an array argument brings its length");
    tap_string(expanded(b, "vkCmdDraw", "index_offset()"), "last(vkCmdBindIndexBuffer).offset",
               "a branch that needs an absent command is dropped");
    tap_string(expanded(b, "vkCmdDraw", "indexed()"), "called(vkCmdBindIndexBuffer)",
               "and so is an alternative");
    tap_string(expanded(b, "vkCmdDraw", "future_size()"), NULL, "a state may lose its body");
    CHECK(terms_named(b->terms, "future")->count == 0);
    CHECK(terms_named(b->terms, "much_later")->count == 0);
    tap_string(terms_named(b->terms, "lacks")->items[0]->doc, "Uses a term that comes later.",
               "the comment is the meaning");
    tap_string(terms_named(b->terms, "families")->items[0]->code, "ve_families(\"x\")", "code");
    for (size_t i = 0; i < COUNT_OF(BAD_TERMS); i++) {
        tap_capture_begin();
        const Terms *terms = terms_read(b->arena, b->registry, "bad.terms", BAD_TERMS[i][0]);
        const char *said = tap_capture_end(b->arena);
        tap_contains(terms ? "accepted" : said, BAD_TERMS[i][1], "reports %s", BAD_TERMS[i][1]);
    }
}

static void test_capture(const Builder *b) {
    const Expr *i = expr_variable(b, "i", b->registry->integer);
    Scope scope = {.bindings = &(Binding){"$1", i}, .binding_count = 1};
    const Expr *e = formula_read(b, "all i in 0..4: i < $1", &scope, NULL);
    tap_string(formula_string(b->arena, e), "all j in 0..4: j < i", "a binder captures nothing");
    tap_string(formula_string(b->arena, expr_substitute(b, e, i, expr_int(b, 7))),
               "all i in 0..4: i < 7", "substitution leaves bound variables alone");
    tap_string(formula_string(b->arena, expr_condition(b, "(A,B)+!C")),
               "(api(A) || api(B)) && !api(C)", "a condition becomes a formula");
}

int main(void) {
    Arena arena = {0};
    Builder b = logic_builder(&arena, TERMS);
    test_examples(&b);
    test_terms(&b);
    test_capture(&b);
    arena_free(&arena);
    return tap_done();
}
