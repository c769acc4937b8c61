/* Replies are remembered by the text of the question, since a common rule raises the same one under
 * each of its commands. */
#include "check/diff_question.h"

#include "model/formula.h"

/* In the solver's steps. Two versions of one sentence are much alike, so a proof that exists is
 * short; nearly all of a greater allowance would go to questions that stay open anyway. */
enum { EFFORT = 60000 };
/* Z3 keeps every term that it was given, and slows down. */
enum { QUESTIONS_PER_SOLVER = 400 };

Solver *fresh_solver(Differ *differ) {
    if (differ->questions++ % QUESTIONS_PER_SOLVER == 0) {
        solver_free(differ->solver);
        differ->solver = solver_new(&differ->b);
        solver_set_effort(differ->solver, EFFORT);
    }
    solver_reset(differ->solver);
    solver_share_unknowns(differ->solver, true);
    solver_stay_linear(differ->solver, true);
    return differ->solver;
}

static void write_member_types(Text *out, const Expr *e) {
    if (e->kind == EXPR_MEMBER && e->args[0]->kind == EXPR_THIS)
        text_printf(out, " %s", e->type->name);
    for (unsigned i = 0; i < e->count; i++)
        write_member_types(out, e->args[i]);
}

/* The first formula met that reads like `e`, over members of the same types. */
static const Expr *first_alike(Differ *differ, const Expr *e) {
    const Expr *first = map_get_bytes(&differ->first_by_address, &e, sizeof(const Expr *));
    if (first)
        return first;
    Text text = {0};
    formula_print(&text, e);
    write_member_types(&text, e);
    first = map_get(&differ->first_by_text, text_string(&text));
    if (!first)
        map_put(&differ->arena, &differ->first_by_text, text_string(&text), first = e);
    map_put_bytes(&differ->arena, &differ->first_by_address, &e, sizeof(const Expr *), first);
    text_free(&text);
    return first;
}

typedef void Answerer(Differ *differ, const Question *question, Reply *reply);

static const Reply *remembered(Differ *differ, Map *replies, const Question *question,
                               Answerer *answer) {
    Text key = {0};
    for (size_t i = 0; i < 2 + question->given.count; i++) {
        const Expr *e = i == 0   ? question->kept
                        : i == 1 ? question->broken
                                 : question->given.items[i - 2];
        text_printf(&key, "%p ", (const void *)first_alike(differ, e));
    }
    Reply *reply = map_get(replies, text_string(&key));
    if (!reply) {
        reply = ARENA_NEW(&differ->arena, Reply);
        answer(differ, question, reply);
        map_put(&differ->arena, replies, text_string(&key), reply);
    }
    text_free(&key);
    return reply;
}

Question question_new(Differ *differ, const Expr *kept, const Expr *broken) {
    Question question = {.kept = kept, .broken = broken};
    add_facts(differ, kept, &question.given);
    add_facts(differ, broken, &question.given);
    return question;
}

static void refute(Differ *differ, const Question *question, Reply *reply) {
    Solver *solver = fresh_solver(differ);
    solver_assert(solver, question->kept);
    solver_assert(solver, expr_unary(&differ->b, EXPR_NOT, question->broken));
    bool *in_core = ARENA_ARRAY(&differ->arena, bool, question->given.count);
    reply->answer = solver_check(solver, question->given.count, question->given.items, in_core);
    reply->in_core = reply->answer == ANSWER_UNSAT ? in_core : NULL;
}

bool question_is_refuted(Differ *differ, const Question *question) {
    return remembered(differ, &differ->refutations, question, refute)->answer == ANSWER_UNSAT;
}

/* The last attempt takes the formulas as they are. */
static void find_witness(Differ *differ, const Question *question, Reply *reply) {
    static const unsigned lengths[] = {1, 2, 0};
    reply->answer = ANSWER_UNSAT;
    for (size_t i = 0; i < COUNT_OF(lengths) && reply->answer == ANSWER_UNSAT; i++) {
        /* Short arrays do not suffice: most often no call does. */
        if (i == 1) {
            *reply = *remembered(differ, &differ->refutations, question, refute);
            if (reply->answer == ANSWER_UNSAT)
                return;
        }
        reply->answer = search_witness(differ, question, lengths[i], &reply->values);
    }
}

const Reply *question_witness(Differ *differ, const Question *question) {
    return remembered(differ, &differ->witnesses, question, find_witness);
}
