/* Seeded property tests on random formulas: what is printed reads back as the same tree, and the
 * evaluator and Z3 give the same value. VKEDGE_SEED and VKEDGE_ROUNDS choose other formulas. */
#include "logic.h"
#include "model/solver.h"

#include <math.h>
#include <stdlib.h>

enum { DEFAULT_ROUNDS = 2000, PRINTS_PER_ROUND = 10, DEPTH = 4 };

/* Beyond this the evaluator rounds the quarters and eighths that Z3 keeps. */
static const double EXACT_REACH = 1e12;

static const char ENTITY[] = "VkImageCreateInfo";
static const char TERMS[] =
    "define includes(flags: flags, bits: flags): bool = flags & bits == bits\n"
    "define has(items: int[], item: int): bool = any x in items: x == item\n"
    "fact level(n: int): uint8_t\n";

/* A grammar: B is a truth value, I an integer, R a number, F usage flags, and @ the variable of a
 * binder. Each list starts with the forms that nest no further. */
typedef struct Forms {
    char symbol;
    size_t atoms;
    const char *forms[40];
} Forms;

static const Forms GRAMMAR[] = {
    {'B',
     8,
     {"true",
      "false",
      "enabled(geometryShader)",
      "known(format)",
      "known(samples)",
      "tiling == VK_IMAGE_TILING_LINEAR",
      "pQueueFamilyIndices != NULL",
      "extent == chained(VkImageFormatProperties2).imageFormatProperties.maxExtent",
      "!%B",
      "%B && %B",
      "%B || %B || %B",
      "%B -> %B",
      "%B == %B",
      "%B ? %B : %B",
      "%I == %I",
      "%I < %I",
      "%I >= %I",
      "%R <= %R",
      "%R != %I",
      "%R > %I",
      "%F == %F",
      "%F != 0",
      "includes(%F, %F)",
      "known(%F)",
      "popcount(%I) == 1",
      "popcount(%F) > 1",
      "has(pQueueFamilyIndices, %I)",
      "all %@ in 0..queueFamilyIndexCount: %B",
      "any %@ in 1..3: %B",
      "all b in bits(%F): b != VK_IMAGE_USAGE_SAMPLED_BIT"}},
    {'I',
     16,
     {"0",
      "1",
      "-3",
      "4294967296",
      "VK_REMAINING_MIP_LEVELS",
      "mipLevels",
      "arrayLayers",
      "extent.width",
      "samples",
      "%v",
      "pQueueFamilyIndices[%v]",
      "limit(minTexelOffset)",
      "format(format).blockSize",
      "format(format).planeWidthDivisor[%v]",
      "sizeof(VkExtent3D)",
      "bytes(last(vkCmdBindIndexBuffer).indexType)",
      "%I + %I",
      "%I - %I",
      "%I * %I",
      "%I %% %I",
      "-%I",
      "%B ? %I : %I",
      "min(%I, %I)",
      "max(%I, %I, %I)",
      "abs(%I)",
      "floor(%I / %I)",
      "ceil(%I / %I)",
      "floor(%R)",
      "ceil(%R)",
      "floor(extent.height / pow2(%I))",
      "log2(%I)",
      "pow2(%I)",
      "popcount(%F)",
      "%I + 0 & 22",
      "level(%I)",
      "sum %@ in 0..queueFamilyIndexCount: %I",
      "latest %@ in 0..queueFamilyIndexCount: %B",
      "latest %@ in 0..3: %B"}},
    {'R',
     4,
     {"0.5", "-2.25", "limit(maxSamplerLodBias)", "limit(lineWidthRange)[1]", "%I / 4", "%R + %R",
      "%R * 2", "-%R", "min(%R, %R)", "abs(%R)", "%B ? %R : %I"}},
    {'F',
     4,
     {"usage", "VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_STORAGE_BIT",
      "chained(VkImageStencilUsageCreateInfo).stencilUsage",
      "usage & VK_IMAGE_USAGE_TRANSFER_DST_BIT", "%F & %F", "%F | %F", "%F & ~%F", "%B ? %F : %F"}},
};

typedef struct Trial {
    Builder b;
    uint64_t state;
    Exprs leaves, facts; /* each leaf that was read, and that it has its value */
    VEC(Value) values;
} Trial;

/* SplitMix64. */
static size_t pick(Trial *t, size_t count) {
    uint64_t x = t->state += 0x9e3779b97f4a7c15;
    x = (x ^ x >> 30) * 0xbf58476d1ce4e5b9;
    x = (x ^ x >> 27) * 0x94d049bb133111eb;
    return (size_t)((x ^ x >> 31) % count);
}

static void generate(Trial *t, Text *out, char symbol, unsigned depth, unsigned variables) {
    const Forms *forms = GRAMMAR;
    while (forms->symbol != symbol)
        forms++;
    size_t count = forms->atoms;
    while (depth > 0 && forms->forms[count])
        count++;
    text_add_char(out, '(');
    for (const char *c = forms->forms[pick(t, count)]; *c; c++) {
        if (*c != '%' || *++c == '%')
            text_add_char(out, *c);
        else if (*c == '@')
            text_printf(out, "v%u", variables++);
        else if (*c == 'v')
            text_printf(out, variables ? "v%zu" : "%zu", pick(t, variables ? variables : 3));
        else
            generate(t, out, *c, depth ? depth - 1 : 0, variables);
    }
    text_add_char(out, ')');
}

static const Expr *random_formula(Trial *t, char symbol) {
    Text text = {0};
    generate(t, &text, symbol, DEPTH, 0);
    return logic_read(&t->b, ENTITY, text_finish(&text, t->b.arena));
}

static Value random_value(Trial *t, const Expr *leaf) {
    static const Wide NUMBERS[] = {0,  1,   2,     3,         4,          7,  8,
                                   64, 255, 65536, INT32_MAX, UINT32_MAX, -1, -8};
    const Type *type = leaf->type;
    if (leaf->depth > 0 || type->kind == TYPE_BOOL)
        return (Value){.kind = leaf->depth ? VALUE_INT : VALUE_BOOL, .integer = pick(t, 2)};
    if (type->kind == TYPE_FLOAT)
        return (Value){.kind = VALUE_REAL, .real = (double)pick(t, 64) / 8 - 2};
    if (leaf->member && str_ends(leaf->member->name, "Count"))
        return (Value){.kind = VALUE_INT, .integer = pick(t, 4)};
    if (type->values.count > 0 && pick(t, 4) > 0)
        return (Value){.kind = VALUE_INT,
                       .integer = type->values.items[pick(t, type->values.count)]->value};
    Wide least = 0;
    Wide most = 0;
    type_range(type, &least, &most);
    for (;;) {
        Wide number = NUMBERS[pick(t, COUNT_OF(NUMBERS))];
        if (number >= least && number <= most)
            return (Value){.kind = VALUE_INT, .integer = number};
    }
}

static Value read_leaf(void *user, const Expr *leaf) {
    Trial *t = user;
    for (size_t i = 0; i < t->leaves.count; i++)
        if (expr_equal(t->leaves.items[i], leaf))
            return t->values.items[i];
    Value value = random_value(t, leaf);
    const Expr *fact =
        leaf->depth > 0
            ? expr_binary(&t->b, value.integer ? EXPR_NE : EXPR_EQ, leaf, expr_null(&t->b))
            : expr_binary(&t->b, EXPR_EQ, leaf, value_expr(&t->b, leaf->type, 0, value));
    VEC_PUSH(t->b.arena, &t->leaves, leaf);
    VEC_PUSH(t->b.arena, &t->values, value);
    VEC_PUSH(t->b.arena, &t->facts, fact);
    return value;
}

typedef struct Tally {
    unsigned misread, disagreed, proved;
} Tally;

static void print_and_read(Trial *t, Tally *tally) {
    const Expr *e = random_formula(t, 'B');
    const char *text = formula_string(t->b.arena, e);
    if (!expr_equal(e, logic_try(&t->b, ENTITY, text, NULL))) {
        tap_note("does not read back: %s", text);
        tally->misread++;
    }
}

/* With the leaves fixed, the evaluator's value must be possible and any other impossible. */
static void evaluate_and_solve(Trial *t, Solver *solver, Tally *tally) {
    const Expr *e = random_formula(t, "BBIRF"[pick(t, 5)]);
    Value value = eval(&t->b, e, &(Valuation){.leaf = read_leaf, .user = t});
    if (value.kind == VALUE_UNKNOWN || (value.kind == VALUE_REAL && fabs(value.real) > EXACT_REACH))
        return;
    const Expr *same = expr_binary(&t->b, EXPR_EQ, e, value_expr(&t->b, e->type, 0, value));
    const Expr *other = expr_unary(&t->b, EXPR_NOT, same);
    for (size_t i = 0; i < t->facts.count; i++)
        solver_assert(solver, t->facts.items[i]);
    Answer may_differ = solver_check(solver, 1, &other, NULL);
    /* `latest` under a quantifier is left uninterpreted. */
    bool is_exact = !expr_contains(e, EXPR_LATEST);
    if ((may_differ == ANSWER_SAT && is_exact) ||
        solver_check(solver, 1, &same, NULL) == ANSWER_UNSAT) {
        tap_note("Z3 disagrees: %s", formula_string(t->b.arena, same));
        for (size_t i = 0; i < t->facts.count; i++)
            tap_note("  %s", formula_string(t->b.arena, t->facts.items[i]));
        tally->disagreed++;
    }
    tally->proved += may_differ == ANSWER_UNSAT;
    solver_reset(solver);
}

static unsigned setting(const char *name, unsigned fallback) {
    const char *text = getenv(name);
    return text ? (unsigned)strtoul(text, NULL, 10) : fallback;
}

int main(void) {
    Arena arena = {0};
    Builder b = logic_builder(&arena, TERMS);
    Solver *solver = solver_new(&b);
    unsigned rounds = setting("VKEDGE_ROUNDS", DEFAULT_ROUNDS);
    uint64_t seed = setting("VKEDGE_SEED", 1);
    Tally tally = {0};
    for (unsigned round = 0; round < rounds; round++) {
        Arena scratch = {0};
        Trial trial = {.b = {&scratch, b.registry, b.terms}, .state = seed << 32 | round};
        for (unsigned i = 0; i < PRINTS_PER_ROUND; i++)
            print_and_read(&trial, &tally);
        evaluate_and_solve(&trial, solver, &tally);
        arena_free(&scratch);
    }
    tap_int(tally.misread, 0, "%u formulas read back as they were printed",
            rounds * PRINTS_PER_ROUND);
    tap_int(tally.disagreed, 0, "the evaluator and Z3 agree");
    tap_ok(tally.proved > rounds * 3 / 4, "Z3 proved %u values of %u", tally.proved, rounds);
    solver_free(solver);
    arena_free(&arena);
    return tap_done();
}
