/* What the solver proves, what it must not, and the witnesses that it gives. */
#include "model/solver.h"
#include "logic.h"

static const char TERMS[] =
    "define size_of(buffer: VkBuffer): VkDeviceSize = created(buffer).size\n"
    "fact busy(object: handle): bool\n"
    "state bound(point: VkPipelineBindPoint): VkPipeline =\n"
    "    (latest c in calls(vkCmdBindPipeline): c.pipelineBindPoint == point).pipeline\n";

typedef struct Question {
    const char *entity, *formula;
    Answer answer;
} Question;

static const Question QUESTIONS[] = {
    {"vkCmdDraw", "vertexCount > 4294967295 || vertexCount < 0", ANSWER_UNSAT},
    {"vkCmdDraw", "vertexCount + firstVertex > 4294967295", ANSWER_SAT},
    {"VkViewport", "width > 3.5e38", ANSWER_UNSAT},
    {"vkCmdCopyBuffer", "srcBuffer == dstBuffer && size_of(srcBuffer) < size_of(dstBuffer)",
     ANSWER_UNSAT},
    {"vkCmdCopyBuffer", "size_of(srcBuffer) < size_of(dstBuffer)", ANSWER_SAT},
    {"vkCmdCopyBuffer", "busy(srcBuffer) && !busy(srcBuffer)", ANSWER_UNSAT},
    {"vkCmdCopyBuffer", "valid(srcBuffer) && srcBuffer == NULL", ANSWER_UNSAT},
    {"vkCmdCopyBuffer", "(all r in pRegions: r.size > 4) && any r in pRegions: r.size < 2",
     ANSWER_UNSAT},
    {"vkCmdCopyBuffer", "any r in pRegions: r.size < 0", ANSWER_UNSAT},
    {"vkCmdCopyBuffer", "(all r in pRegions: r.size > 4) && all r in pRegions: r.size < 2",
     ANSWER_SAT},
    {"vkCmdCopyBuffer", "?\"it is\" && !?\"it is\"", ANSWER_SAT},
    {"vkCmdCopyBuffer", "regionCount == 2 && (sum r in pRegions: ?int\"its size\") == 3",
     ANSWER_SAT},
    {"vkCmdCopyBuffer", "size_of(?VkBuffer\"it\") != size_of(?VkBuffer\"it\")", ANSWER_SAT},
    {"vkCmdCopyBuffer",
     "size_of(regionCount > 0 ? srcBuffer : dstBuffer) == 1 && size_of(srcBuffer) == 2 && "
     "size_of(dstBuffer) == 3",
     ANSWER_UNSAT},
    {"VkSubmitInfo",
     "enclosing(chained(VkDeviceGroupSubmitInfo), VkSubmitInfo).waitSemaphoreCount != "
     "waitSemaphoreCount",
     ANSWER_UNSAT},
    {"vkCmdDraw", "enabled(geometryShader) && !supported(geometryShader)", ANSWER_UNSAT},
    {"vkCmdDraw", "api(VK_VERSION_1_3) && !api(VK_VERSION_1_1)", ANSWER_UNSAT},
    {"vkCmdDraw", "last(vkCmdSetScissor) != NULL && order(last(vkCmdSetScissor)) < 0",
     ANSWER_UNSAT},
    {"vkCmdDraw", "bound(VK_PIPELINE_BIND_POINT_GRAPHICS) != NULL && !called(vkCmdBindPipeline)",
     ANSWER_SAT},
    {"vkCmdBindIndexBuffer", "indexType == VK_INDEX_TYPE_UINT32 && offset % bytes(indexType) == 4",
     ANSWER_UNSAT},
    {"VkImageCreateInfo", "format(format).hasDepth && format(format).compressed", ANSWER_UNSAT},
    {"VkImageCreateInfo", "known(samples) && samples > 2 && samples < 4", ANSWER_UNSAT},
};

typedef struct Reading {
    const char *formula;
    long long value;
} Reading;

static const Reading READINGS[] = {
    {"format(VK_FORMAT_R8G8B8A8_UNORM).blockSize", 4},
    {"format(VK_FORMAT_ASTC_10x8_SRGB_BLOCK).blockHeight", 8},
    {"format(VK_FORMAT_ASTC_10x8_SRGB_BLOCK).isSrgb", 1},
    {"format(VK_FORMAT_D24_UNORM_S8_UINT).depthBits", 24},
    {"format(VK_FORMAT_D24_UNORM_S8_UINT).hasColor", 0},
    {"format(VK_FORMAT_R5G6B5_UNORM_PACK16).greenBits", 6},
    {"format(VK_FORMAT_G8_B8R8_2PLANE_420_UNORM).planeHeightDivisor[1]", 2},
    {"format(VK_FORMAT_G8_B8R8_2PLANE_420_UNORM).chroma", 420},
    {"format(VK_FORMAT_UNDEFINED).planeCount", 0},
    {"format(VK_FORMAT_R32_UINT).compatibilityClass == "
     "format(VK_FORMAT_R16G16_SINT).compatibilityClass",
     1},
    {"format(VK_FORMAT_R32_UINT).compatibilityClass == "
     "format(VK_FORMAT_D32_SFLOAT).compatibilityClass",
     0},
    {"bytes(VK_INDEX_TYPE_UINT8_EXT)", 1},
    {"ceil(18446744073709551615 / 2) - floor(18446744073709551615 / 2)", 1},
    {"-7 % 4", 1},
    {"?\"this\" || true", 1},
};

static void test_readings(const Builder *b) {
    for (size_t i = 0; i < COUNT_OF(READINGS); i++) {
        Value value = eval(b, logic_read(b, "vkCmdDraw", READINGS[i].formula), NULL);
        tap_int(value.kind == VALUE_UNKNOWN ? -1 : value.integer, READINGS[i].value, "%s",
                READINGS[i].formula);
    }
    const Type *info = registry_type(b->registry, "VeFormatInfo");
    size_t computed = 0;
    for (size_t i = 0; i < info->members.count; i++) {
        const Member *member = &info->members.items[i];
        const char *text = arena_printf(b->arena, "format(VK_FORMAT_R8_UNORM).%s%s", member->name,
                                        member->extent[0] ? "[0]" : "");
        computed += eval(b, logic_read(b, "vkCmdDraw", text), NULL).kind == VALUE_INT;
    }
    tap_int(computed, info->members.count, "every member of VeFormatInfo is computed");
    CHECK(eval(b, logic_read(b, "vkCmdDraw", "1 / 0 > 0"), NULL).kind == VALUE_UNKNOWN);
}

static void test_scopes(const Builder *b, Solver *solver) {
    const Expr *cell = expr_cell(b, 0, "n", registry_type(b->registry, "uint8_t"));
    const Expr *wishes[] = {expr_binary(b, EXPR_GT, cell, expr_int(b, 3)),
                            expr_binary(b, EXPR_GT, cell, expr_int(b, 255))};
    bool in_core[2];
    solver_reset(solver);
    solver_push(solver);
    CHECK(solver_check(solver, 2, wishes, in_core) == ANSWER_UNSAT && in_core[1] && !in_core[0]);
    solver_pop(solver);
    tap_int(solver_check(solver, 2, wishes, NULL), ANSWER_UNSAT, "bounds outlast a scope");
    solver_assert(solver, expr_binary(b, EXPR_LT, cell, expr_int(b, 5)));
    CHECK(solver_check(solver, 1, wishes, NULL) == ANSWER_SAT);
    tap_int(solver_value(solver, cell).integer, 4, "a cell has its value");

    solver_reset(solver);
    solver_set_effort(solver, 10);
    const Expr *hard = logic_read(b, "vkCmdDraw", "vertexCount * instanceCount == 1000036000099");
    tap_int(solver_check(solver, 1, &hard, NULL), ANSWER_UNKNOWN, "effort is limited");
    solver_set_effort(solver, SOLVER_DEFAULT_EFFORT);

    solver_reset(solver);
    solver_share_unknowns(solver, true);
    const Expr *twice = logic_read(b, "vkCmdDraw", "?\"it is\" && !?\"it is\"");
    tap_int(solver_check(solver, 1, &twice, NULL), ANSWER_UNSAT, "unknowns may be shared");
    solver_share_unknowns(solver, false);

    solver_reset(solver);
    solver_stay_linear(solver, true);
    const Expr *square = logic_read(b, "vkCmdDraw", "vertexCount * vertexCount == 2");
    const Expr *swapped =
        logic_read(b, "vkCmdDraw", "vertexCount * firstVertex > firstVertex * vertexCount");
    Witness witness = {0};
    bool confirmed = true;
    tap_ok(solver_witness(solver, b, 1, &square, &witness, &confirmed) == ANSWER_SAT && !confirmed,
           "a model that is only linear is not confirmed");
    tap_int(solver_check(solver, 1, &swapped, NULL), ANSWER_UNSAT, "such a product still commutes");
    solver_stay_linear(solver, false);
}

static void test_witness(const Builder *b, Solver *solver) {
    const Expr *e = logic_read(b, "vkCmdCopyBuffer",
                               "any r in pRegions: r.size == size_of(srcBuffer) && r.size > 15 && "
                               "created(srcBuffer).sharingMode != VK_SHARING_MODE_EXCLUSIVE");
    Witness witness = {0};
    bool confirmed = false;
    solver_reset(solver);
    CHECK(solver_witness(solver, b, 1, &e, &witness, &confirmed) == ANSWER_SAT && confirmed);
    Text text = {0};
    witness_print(&text, &witness);
    tap_string(text_string(&text),
               "regionCount = 1, pRegions[0].size = 16, created(srcBuffer).size = 16, "
               "created(srcBuffer).sharingMode = VK_SHARING_MODE_CONCURRENT",
               "a witness is short and plain");
    text_free(&text);
}

int main(void) {
    Arena arena = {0};
    Builder b = logic_builder(&arena, TERMS);
    Solver *solver = solver_new(&b);
    for (size_t i = 0; i < COUNT_OF(QUESTIONS); i++) {
        const Question *q = &QUESTIONS[i];
        solver_reset(solver);
        solver_assert(solver, logic_read(&b, q->entity, q->formula));
        tap_int(solver_check(solver, 0, NULL, NULL), q->answer, "%s: %s",
                q->answer == ANSWER_SAT ? "possible" : "impossible", q->formula);
    }
    test_readings(&b);
    test_scopes(&b, solver);
    test_witness(&b, solver);
    solver_free(solver);
    arena_free(&arena);
    return tap_done();
}
