/* A clause that is not understood cannot be checked, so a case must stay clear of it. The scene
 * vouches that its plain values keep the clause; it is then taken to hold for as long as nothing
 * that it names changes. */
#include "gen/problem.h"

#include <ctype.h>

typedef struct Risk {
    Problem *problem;
    World *world;
    Folder *f;
    const Constraint *constraint;
    Strings words;  /* of the clause */
    Strings marked; /* those that the text sets as names */
    VEC(const Constant *) constants;
    const Expr *untouched;
    bool found; /* whether the words name anything */
} Risk;

static bool is_marked(const char *text, const char *word) {
    size_t length = strlen(word);
    for (const char *at = text; (at = strstr(at, word)); at++) {
        bool ends = !isalnum((unsigned char)at[length]) && at[length] != '_';
        if (ends && at > text && (at[-1] == ':' || (at[-1] == '>' && at[length] == '<')))
            return true;
    }
    return false;
}

static void read_words(Risk *r, const char *text) {
    Arena *arena = r->world->arena;
    const char *markup = r->constraint->rule->source->text;
    r->words.count = r->marked.count = r->constants.count = 0;
    while (*text) {
        size_t length = 0;
        while (isalnum((unsigned char)text[length]) || text[length] == '_')
            length++;
        const char *word = length ? arena_strndup(arena, text, length) : NULL;
        text += length ? length : 1;
        if (!word || strings_contain(&r->words, word))
            continue;
        const Constant *constant =
            str_starts(word, "VK_") ? registry_constant(r->world->registry, word) : NULL;
        if (constant)
            VEC_PUSH(arena, &r->constants, constant);
        VEC_PUSH(arena, &r->words, word);
        if (is_marked(markup, word))
            VEC_PUSH(arena, &r->marked, word);
    }
}

static void keep(Risk *r, const Expr *e) {
    r->found = true;
    if (fold_is_literal(e))
        return;
    Cells cells = world_cells_of(r->world, e);
    for (size_t i = 0; i < cells.count; i++)
        if (cells.items[i]->role ==
            CELL_DEVICE) { /* what the device answers is not the case's doing */
            for (size_t j = 0; j < cells.count; j++)
                if (cells.items[j]->role != CELL_DEVICE)
                    keep(r, cells.items[j]->expr);
            return;
        }
    Value plain = fold_eval(r->f, e, r->world->plain.items);
    if (plain.kind != VALUE_UNKNOWN)
        r->untouched = fold_and(r->f, r->untouched,
                                fold_binary(r->f, EXPR_EQ, e, fold_value(r->f, e->type, plain)));
}

/* Keeps what the clause's enumerants say of a value. False where none is of its type. */
static bool keep_constants(Risk *r, const Expr *value, const Type *type) {
    bool any = false;
    for (size_t i = 0; i < r->constants.count; i++) {
        const Constant *constant = r->constants.items[i];
        if (constant->type->kind == TYPE_INT ||
            (constant->type != type && constant->type != type->bits))
            continue;
        const Expr *named = fold_value(r->f, constant->type, value_int(constant->value));
        keep(r, fold_binary(r->f, type->kind == TYPE_FLAGS ? EXPR_BIT_AND : EXPR_EQ, value, named));
        any = true;
    }
    return any;
}

static void keep_node(void *user, Node *node) {
    Risk *r = user;
    if (node->kind == NODE_SCALAR || node->kind == NODE_HANDLE) {
        const Expr *value = node_value(r->world, node);
        if (node->type->kind != TYPE_FLAGS || !keep_constants(r, value, node->type))
            keep(r, value);
    } else if (node->value) {
        keep(r, node->value);
    }
    if (node->is_array)
        keep(r, node_count(r->world, node));
}

static bool visit(Risk *r, Node *node, const Strings *names, unsigned handles_left);

static void visit_object(Risk *r, Node *handle, bool named, unsigned handles_left) {
    const Expr *value = node_value(r->world, handle);
    Value id = fold_eval(r->f, value, r->world->plain.items);
    const Object *object = world_object(r->world, id.integer);
    Node *info = object ? object_info(object) : NULL;
    if (info) /* "the size of buffer" names a member in plain words */
        visit(r, info, named ? &r->words : &r->marked, handles_left - 1);
}

/* Keeps what the words name at or under the node. A structure or array that they name is kept whole
 * unless they also name a part of it. */
static bool visit(Risk *r, Node *node, const Strings *names, unsigned handles_left) {
    bool is_field = node->parent && node->member && node->parent->kind == NODE_STRUCT;
    bool named = node->member
                     ? strings_contain(names, node->member->name)
                     : node != r->constraint->node && strings_contain(names, node->type->name);
    bool inside = false;
    for (size_t i = 0; i < node->children.count; i++)
        inside |= visit(r, node->children.items[i], names, handles_left);
    for (size_t i = 0; i < node->chain.count; i++)
        inside |= visit(r, node->chain.items[i], names, handles_left);
    if (node->kind == NODE_SCALAR) /* of an array of enumerants, only those named matter */
        inside |= keep_constants(r, node_value(r->world, node), node->type) && !is_field;
    if (node->kind == NODE_HANDLE && handles_left)
        visit_object(r, node, named, handles_left);
    if (!named || (node->member && !is_field))
        return inside;
    if (inside)
        keep_node(r, node);
    else
        node_walk(node, keep_node, r);
    return true;
}

static void keep_history(void *user, Node *node) {
    if (node->kind == NODE_SCALAR)
        keep_constants(user, node_value(((Risk *)user)->world, node), node->type);
}

static void keep_named(Risk *r, const char *text) {
    World *world = r->world;
    const Constraint *constraint = r->constraint;
    read_words(r, text);
    visit(r, constraint->node, &r->marked, 2);
    bool has_history = str_starts(constraint->node->type->name, "vkCmd");
    for (size_t i = 0; has_history && i < constraint->step->order; i++) {
        const Step *step = world->steps.items[i];
        if (r->constants.count)
            node_walk(step->args, keep_history, r);
        if (strings_contain(&r->words, step->command->name)) {
            keep(r, step->present);
            visit(r, step->args, &r->marked, 1);
        }
    }
    for (size_t i = 0; i < r->words.count; i++) {
        const char *key = arena_printf(world->arena, "switch %s", r->words.items[i]);
        const Expr *cell = map_get(&world->questions, key);
        if (cell)
            keep(r, cell);
    }
}

static bool is_trusted(const World *world, const Rule *rule, const char *words) {
    for (size_t i = 0; i < world->directives.count; i++) {
        const Statement *s = world->directives.items[i].statement;
        if (s->kind == STATEMENT_TRUST && (strstr(words, s->name) || (rule->status == RULE_OPAQUE &&
                                                                      strstr(rule->text, s->name))))
            return true;
    }
    return false;
}

/* `e` with each unknown in `clauses` replaced by its hopeful value where the matching `hopes` hold,
 * and by the opposite elsewhere. */
static const Expr *hedge(Folder *f, const Expr *e, bool positive, const Exprs *clauses,
                         const Exprs *hopes) {
    if (!fold_has_unknown(e))
        return e;
    if (e->kind == EXPR_NOT)
        return fold_not(f, hedge(f, e->args[0], !positive, clauses, hopes));
    if (e->kind == EXPR_AND || e->kind == EXPR_OR) {
        const Expr *args[] = {hedge(f, e->args[0], positive, clauses, hopes),
                              hedge(f, e->args[1], positive, clauses, hopes)};
        return fold_like(f, e, args);
    }
    const Expr *hope = f->no;
    for (size_t i = 0; i < hopes->count; i++)
        hope = clauses->items[i] == e ? hopes->items[i] : hope;
    return positive ? hope : fold_not(f, hope);
}

/* Whether the plain case has the node, or the element that the node repeats. */
static bool is_in_plain_case(const Problem *problem, const Constraint *constraint) {
    const Value *plain = problem->world->plain.items;
    if (!constraint->node->is_secondary)
        return problem_holds(problem, constraint->live, plain) ||
               !problem_holds(problem, constraint->step->present, plain);
    for (const Node *node = constraint->node; node; node = node->parent)
        if (node->value && !problem_holds(problem, node->value, plain))
            return false;
    return true;
}

/* Whether a formula holds in the plain case on devices of every version. */
static bool holds_plainly(Risk *r, const Expr *e) {
    Value *plain = r->world->plain.items;
    const Cells *versions = &r->world->versions;
    bool holds = problem_holds(r->problem, e, plain);
    for (size_t i = versions->count; holds && i-- > 0;)
        if (versions->items[i]->fixed) {
            plain[versions->items[i]->number].integer = false;
            holds = problem_holds(r->problem, e, plain);
        }
    for (size_t i = 0; i < versions->count; i++)
        plain[versions->items[i]->number].integer |= versions->items[i]->fixed;
    return holds;
}

/* Which clauses the plain case relies on. */
static Exprs relied_on(Risk *r, const Exprs *clauses) {
    const Constraint *constraint = r->constraint;
    Exprs hopes = {0};
    for (size_t i = 0; i < clauses->count; i++)
        VEC_PUSH(r->world->arena, &hopes, r->f->no);
    bool has_author = r->world->plot->scene || constraint->step != r->world->test;
    if (!has_author || !is_in_plain_case(r->problem, constraint) ||
        holds_plainly(r, fold_assume_unknowns(r->f, constraint->holds, false)))
        return hopes;
    for (size_t i = 0; i < clauses->count; i++)
        hopes.items[i] = r->f->yes;
    for (size_t i = clauses->count; clauses->count > 1 && i-- > 0;) {
        hopes.items[i] = r->f->no;
        if (!holds_plainly(r, hedge(r->f, constraint->holds, true, clauses, &hopes)))
            hopes.items[i] = r->f->yes;
    }
    return hopes;
}

static bool is_guard(Risk *r, const Expr *clause) {
    const Expr *without = fold_substitute(r->f, r->constraint->holds, clause, r->f->no);
    return holds_plainly(r, fold_assume_unknowns(r->f, without, true));
}

/* A guard that has lost the name of its feature may be about any that the plain case has. */
static void keep_features(Risk *r) {
    for (size_t i = 0; i < r->world->cells.count; i++)
        if (r->world->cells.items[i]->role == CELL_FEATURE && r->world->plain.items[i].integer)
            keep(r, r->world->cells.items[i]->expr);
}

static void guard(Problem *problem, Constraint *constraint) {
    World *world = problem->world;
    Risk r = {problem, world, &world->folder, .constraint = constraint};
    Exprs clauses = {0};
    fold_collect(r.f, constraint->holds, EXPR_UNKNOWN, &clauses);
    Exprs hopes = relied_on(&r, &clauses);
    for (size_t i = 0; i < clauses.count; i++) {
        if (is_trusted(world, constraint->rule, clauses.items[i]->name)) {
            hopes.items[i] = r.f->yes;
        } else if (hopes.items[i] == r.f->yes) {
            r.untouched = r.f->yes;
            r.found = false;
            keep_named(&r, clauses.items[i]->name);
            bool is_about_feature = !r.found && strings_contain(&r.words, "feature");
            if (is_about_feature && is_guard(&r, clauses.items[i]))
                keep_features(&r);
            else if (!r.found &&
                     !is_guard(&r,
                               clauses.items[i])) /* its subject stands elsewhere in the sentence */
                keep_named(&r, constraint->rule->text);
            hopes.items[i] = r.untouched;
        }
    }
    const Expr *safe =
        fold_implies(r.f, constraint->live, hedge(r.f, constraint->holds, true, &clauses, &hopes));
    constraint->risky = safe != constraint->required[SIDE_VALID];
    constraint->required[SIDE_VALID] = safe;
    if (constraint->step->order < world->test->order)
        constraint->required[SIDE_INVALID] = safe;
}

void risk_add(Problem *problem) {
    for (size_t i = 0; i < problem->all.count; i++) {
        Constraint *constraint = problem->all.items[i];
        if (constraint->holds && fold_has_unknown(constraint->holds))
            guard(problem, constraint);
    }
    problem_index(problem);
}
