/* Goals in which several values leave the plain case at once. A driver's short cuts have several
 * conditions, such as "from the origin, and as wide as the image", and no single edge meets them.
 */
#include "gen/draft.h"

enum { MOST_FACTORS = 40, MOST_LEVELS = 10, ROUND = 16, MOST_ELEMENTS = 3 };

typedef enum Change {
    CHANGE_NONE,
    CHANGE_TO,     /* the level's value */
    CHANGE_TOGGLE, /* the bit in the level's value */
    CHANGE_SWAP,   /* with the partner */
    CHANGE_FAR,    /* past a width, after the changes above */
    CHANGE_FIT     /* as far up as the rules allow, once all else is settled */
} Change;

typedef struct Level {
    Change change;
    Value value;
} Level;

/* A value of the call, and what may become of it. */
typedef struct Factor {
    const Cell *cell;
    const Cell *partner; /* its like at the other corner, or on the other side of a copy */
    Level levels[MOST_LEVELS];
    size_t count;
} Factor;

typedef struct Mixer {
    Problem *problem;
    World *world;
    const Cells *cells;
    Factor factors[MOST_FACTORS];
    size_t count;
    uint16_t met[MOST_FACTORS][MOST_LEVELS][MOST_FACTORS]; /* a bit for each level of the last */
    uint32_t random;
} Mixer;

static const char *stem_of(const Cell *cell) {
    static const char *const sides[] = {"src", "dst", "min", "max"};
    const char *name = cell->node->member ? cell->node->member->name : cell->name;
    for (size_t i = 0; i < COUNT_OF(sides); i++)
        if (str_starts(name, sides[i]))
            return name + strlen(sides[i]);
    return name;
}

static const Cell *partner_of(const Mixer *m, size_t index) {
    const Cell *cell = m->cells->items[index];
    for (size_t i = index + 1; i < m->cells->count; i++) {
        const Cell *other = m->cells->items[i];
        if (other->step == cell->step && other->expr->type == cell->expr->type &&
            str_equal(stem_of(other), stem_of(cell)))
            return other;
    }
    return NULL;
}

/* Whether a rule tells the greatest value from the others, as with VK_WHOLE_SIZE. */
static bool has_sentinel(const Mixer *m, const Cell *cell, Wide greatest) {
    const Constraints *readers = &m->problem->watching[cell->number];
    for (size_t i = 0; i < readers->count; i++)
        for (size_t j = 0; j < readers->items[i]->atoms.count; j++) {
            const Expr *test = readers->items[i]->atoms.items[j].value;
            test = test->kind == EXPR_NOT ? test->args[0] : test;
            if ((test->kind == EXPR_EQ || test->kind == EXPR_NE) && test->args[0] == cell->expr &&
                test->args[1]->kind == EXPR_INT && test->args[1]->value == greatest)
                return true;
        }
    return false;
}

static void add_level(const Mixer *m, Factor *factor, Change change, Value value) {
    bool is_plain = value_equal(value, m->world->plain.items[factor->cell->number]);
    if (factor->count < MOST_LEVELS && !(change == CHANGE_TO && is_plain))
        factor->levels[factor->count++] = (Level){change, value};
}

static void add_number_levels(const Mixer *m, Factor *factor) {
    const Cell *cell = factor->cell;
    Value plain = m->world->plain.items[cell->number];
    bool is_real = plain.kind == VALUE_REAL;
    Wide least = 0;
    Wide most = 0;
    for (int small = cell_is_amount(cell); small <= 1; small++)
        add_level(m, factor, CHANGE_TO, is_real ? value_real(small) : value_int(small));
    if (factor->partner)
        add_level(m, factor, CHANGE_SWAP, plain);
    if (is_real) {
        add_level(m, factor, CHANGE_TO, value_real(real_negative(plain.real)));
        add_level(m, factor, CHANGE_TO, value_real(real_fraction(plain.real)));
    } else if (type_range(cell->expr->type, &least, &most)) {
        add_level(m, factor, CHANGE_TO, value_int((plain.integer / ROUND + 1) * ROUND));
        Draft trial = draft_new(m->problem);
        if (draft_push(&trial, cell) || !draft_has(&trial, cell))
            add_level(m, factor, CHANGE_FIT, plain);
        add_level(m, factor, CHANGE_FAR, plain);
        if (least < 0)
            add_level(m, factor, CHANGE_TO, value_int(-plain.integer));
        if (has_sentinel(m, cell, most))
            add_level(m, factor, CHANGE_TO, value_int(most));
    }
}

static void add_factor(Mixer *m, const Factor *factor) {
    if (factor->count > 1 && m->count < MOST_FACTORS)
        m->factors[m->count++] = *factor;
}

static void add_factors(Mixer *m, size_t index) {
    const Cell *cell = m->cells->items[index];
    Factor factor = {cell, partner_of(m, index), .count = 1};
    Choices choices = choices_of_cell(m->problem, cell);
    for (size_t i = 0; i < choices.count; i++) {
        if (cell->expr->type->kind == TYPE_FLAGS && !cell->domain.count)
            add_factor(m, &(Factor){cell, NULL, {{0}, {CHANGE_TOGGLE, choices.items[i]}}, 2});
        else
            add_level(m, &factor, CHANGE_TO, choices.items[i]);
    }
    if (cell_is_integer(cell) && node_counts_structures(m->world, cell->node)) {
        for (Wide count = 1; count <= MOST_ELEMENTS; count++)
            add_level(m, &factor, CHANGE_TO, value_int(count));
    } else if (cell_is_integer(cell) || (cell->expr->type->kind == TYPE_FLOAT && !choices.count)) {
        add_number_levels(m, &factor);
    }
    add_factor(m, &factor);
}

/* Where the two must be equal, as the layer counts of a copy must, the partner follows. */
static bool set_with_partner(Draft *draft, const Factor *factor, Value value) {
    const Cell *cell = factor->cell;
    const Cell *partner = factor->partner;
    return draft_set(draft, cell, value) ||
           (partner && value_equal(draft->values[cell->number], draft->values[partner->number]) &&
            draft_set_two(draft, cell, value, partner, value));
}

static bool apply(Draft *draft, const Factor *factor, Level level) {
    const Cell *cell = factor->cell;
    Value now = draft->values[cell->number];
    switch (level.change) {
    case CHANGE_TO:
        return set_with_partner(draft, factor, level.value);
    case CHANGE_TOGGLE:
        return draft_set(draft, cell, value_int(now.integer ^ level.value.integer));
    case CHANGE_SWAP:
        return draft_set_two(draft, cell, draft->values[factor->partner->number], factor->partner,
                             now);
    default:
        return true;
    }
}

/* An offset past 24 bits shows each lesser width too, and costs only untouched memory. What an
 * amount costs is work. */
static bool go_far(Draft *draft, const Cell *cell) {
    enum { FARTHEST_PLACE = 24 };
    if (cell_is_amount(cell))
        return draft_raise(draft, cell, cell_is_bytes(cell) ? USUAL_WIDTH : FIRST_WIDTH);
    return draft_raise(draft, cell, strstr(stem_of(cell), "ffset") ? FARTHEST_PLACE : USUAL_WIDTH);
}

static size_t random_below(Mixer *m, size_t bound) {
    m->random = m->random * 1664525U + 1013904223U;
    return (m->random >> 16) % bound;
}

/* In `chosen`, a factor that has no level yet. */
enum { OPEN = MOST_LEVELS };

static size_t new_pairs(const Mixer *m, const size_t *chosen, size_t factor, size_t level) {
    size_t pairs = 0;
    for (size_t i = 0; i < m->count; i++)
        pairs += chosen[i] != OPEN && !(m->met[factor][level][i] >> chosen[i] & 1);
    return pairs;
}

/* Gives a factor the valid level that makes the most new pairs with those chosen so far. */
static size_t choose_level(Mixer *m, Draft *draft, const size_t *chosen, size_t index) {
    const Factor *factor = &m->factors[index];
    size_t first = random_below(m, factor->count);
    for (unsigned refused = 0;;) {
        size_t best = OPEN;
        size_t most = 0;
        for (size_t i = 0; i < factor->count; i++) {
            size_t level = (first + i) % factor->count;
            size_t pairs = new_pairs(m, chosen, index, level);
            if (!(refused >> level & 1) && (best == OPEN || pairs > most)) {
                best = level;
                most = pairs;
            }
        }
        if (apply(draft, factor, factor->levels[best]))
            return best;
        refused |= 1U << best;
    }
}

/* Notes the pairs of one factor's level. Returns whether one is new, and plain on neither side. */
static bool note_pairs(Mixer *m, const size_t *chosen, size_t index) {
    bool is_new = false;
    for (size_t i = 0; i < m->count; i++) {
        if (i == index || chosen[i] == OPEN)
            continue;
        is_new |= chosen[index] && chosen[i] && !(m->met[index][chosen[index]][i] >> chosen[i] & 1);
        m->met[index][chosen[index]][i] |= (uint16_t)(1U << chosen[i]);
        m->met[i][chosen[i]][index] |= (uint16_t)(1U << chosen[index]);
    }
    return is_new;
}

/* Makes the changes of one kind that had to wait for the others. */
static void settle(Mixer *m, Draft *draft, const size_t *order, size_t *chosen, Change change) {
    bool has_large_amount = false; /* two would multiply */
    for (size_t i = 0; i < m->count; i++) {
        size_t index = order[i];
        const Factor *factor = &m->factors[index];
        if (chosen[index] == OPEN || factor->levels[chosen[index]].change != change)
            continue;
        bool is_amount = cell_is_amount(factor->cell);
        if (change == CHANGE_FIT
                ? draft_push(draft, factor->cell)
                : !(is_amount && has_large_amount) && go_far(draft, factor->cell)) {
            has_large_amount |= is_amount;
        } else {
            note_pairs(m, chosen, index); /* or they would draw every later case to this level */
            chosen[index] = 0;
        }
    }
}

/* Returns whether the draft has a pair of levels that no earlier one had. */
static bool mix(Mixer *m, Draft *draft) {
    size_t order[MOST_FACTORS] = {0};
    size_t chosen[MOST_FACTORS];
    for (size_t i = 0; i < m->count; i++) {
        size_t j = random_below(m, i + 1);
        order[i] = order[j];
        order[j] = i;
        chosen[i] = OPEN;
    }
    /* Objects and formats come first, since the numbers must suit them. The last round takes the
     * elements that a greater count has brought in. */
    for (size_t i = 0; i < 3 * m->count; i++) {
        size_t index = order[i % m->count];
        const Cell *cell = m->factors[index].cell;
        if (chosen[index] == OPEN && (i >= m->count || cell->domain.count) &&
            draft_has(draft, cell))
            chosen[index] = choose_level(m, draft, chosen, index);
    }
    settle(m, draft, order, chosen, CHANGE_FAR);
    settle(m, draft, order, chosen, CHANGE_FIT);
    bool is_new = false;
    for (size_t i = 0; i < m->count; i++)
        is_new |= chosen[i] != OPEN && note_pairs(m, chosen, i);
    return is_new;
}

/* With `whole`, every place is 0 and the objects are no larger than the call needs. Without, every
 * amount is 1. `spared` keeps its plain value. */
static void add_corner(const Mixer *m, bool whole, const Cell *spared, Goals *goals) {
    World *world = m->world;
    Draft draft = draft_new(m->problem);
    for (size_t i = 0; i < m->count; i++) {
        const Factor *factor = &m->factors[i];
        if (factor->cell != spared && cell_is_integer(factor->cell) &&
            cell_is_amount(factor->cell) != whole && draft_has(&draft, factor->cell))
            set_with_partner(&draft, factor, value_int(!whole));
    }
    if (whole)
        draft_shrink_objects(&draft);
    const char *name = whole ? "whole" : "single";
    if (spared)
        name = arena_printf(world->arena, "%s_but_for_%s", name, name_of_cell(world, spared));
    draft_finish(&draft, name, goals);
}

/* Every place far out. Images cannot grow every way at once, so each further case takes the places
 * that those before it had no room for. */
static void add_far(const Mixer *m, Goals *goals) {
    enum { MOST_CASES = 3 };
    bool done[MOST_FACTORS] = {0};
    for (unsigned n = 1; n <= MOST_CASES; n++) {
        Draft draft = draft_new(m->problem);
        bool any = false;
        bool is_full = false;
        for (size_t i = 0; i < m->count; i++) {
            const Cell *cell = m->factors[i].cell;
            if (done[i] || !cell_is_integer(cell) || cell_is_amount(cell) ||
                !draft_has(&draft, cell))
                continue;
            bool raised = go_far(&draft, cell);
            done[i] = raised || !any;
            is_full |= !done[i];
            any |= raised;
        }
        draft_finish(&draft, arena_printf(m->world->arena, "far_%u", n), goals);
        if (!is_full)
            return;
    }
}

/* A sentinel leaves an amount to the driver to work out, so only its objects can make that large.
 */
static void add_large_rests(const Mixer *m, Goals *goals) {
    for (size_t i = 0; i < m->count; i++) {
        const Cell *cell = m->factors[i].cell;
        Wide least = 0;
        Wide most = 0;
        if (!cell_is_integer(cell) || !cell_is_amount(cell) ||
            !type_range(cell->expr->type, &least, &most) || !has_sentinel(m, cell, most))
            continue;
        Draft draft = draft_new(m->problem);
        if (!draft_has(&draft, cell) || !draft_set(&draft, cell, value_int(most)))
            continue;
        draft_swell_objects(&draft);
        draft_finish(
            &draft,
            arena_printf(m->world->arena, "%s_all_ones_of_much", name_of_cell(m->world, cell)),
            goals);
    }
}

/* Every number that may be is 0, as in a structure that was only cleared. */
static void add_nothing(const Mixer *m, Goals *goals) {
    Draft draft = draft_new(m->problem);
    for (size_t i = 0; i < m->count; i++) {
        const Cell *cell = m->factors[i].cell;
        if (cell_is_integer(cell) && !node_counts_structures(m->world, cell->node) &&
            draft_has(&draft, cell))
            draft_set(&draft, cell, value_int(0));
    }
    draft_finish(&draft, "all_zero", goals);
}

void goals_of_mixtures(Problem *problem, const Cells *cells, bool thorough, Goals *goals) {
    enum { THOROUGH_MIXTURES = 16, OTHER_MIXTURES = 6 };
    World *world = problem->world;
    Mixer *m = ARENA_NEW(world->arena, Mixer);
    m->problem = problem;
    m->world = world;
    m->cells = cells;
    m->random = (uint32_t)str_hash(world->plot->name);
    for (size_t i = 0; i < cells->count; i++)
        add_factors(m, i);
    if (m->count < 2)
        return;
    add_corner(m, true, NULL, goals);
    add_corner(m, false, NULL, goals);
    add_far(m, goals);
    if (thorough) {
        add_nothing(m, goals);
        add_large_rests(m, goals);
    }
    Draft plain = draft_new(problem);
    for (size_t i = 0; thorough && i < m->count; i++) {
        const Cell *cell = m->factors[i].cell;
        if (cell_is_integer(cell) && draft_has(&plain, cell) &&
            plain.values[cell->number].integer > cell_is_amount(cell))
            add_corner(m, !cell_is_amount(cell), cell, goals);
    }
    for (unsigned i = 1; i <= (thorough ? THOROUGH_MIXTURES : OTHER_MIXTURES); i++) {
        Draft draft = draft_new(problem);
        if (mix(m, &draft))
            draft_finish(&draft, arena_printf(world->arena, "mixed_%u", i), goals);
    }
}
