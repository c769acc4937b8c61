#include "check/inquiry.h"

#include "model/formula.h"

/* A formula in a message is cut short beyond this. */
enum { TEXT_LIMIT = 300 };

void inquiry_begin(Inquiry *q) {
    Solver *solver = q->c->solver;
    solver_reset(solver);
    for (size_t i = 0; i < q->scope.count; i++)
        solver_assert(solver, q->scope.items[i]);
}

static bool supports(const Premise *premise, Support support) {
    if (premise->set_aside)
        return false;
    if (support == SUPPORT_IMPLICIT)
        return premise->always && premise->rule->kind == RULE_IMPLICIT;
    return premise->always || support == SUPPORT_ALL;
}

/* The formula under question comes first, then the premises that are still in. */
typedef struct Question {
    const Expr **formulas;
    Premise **premises;
    bool *in_core;
    size_t count;
} Question;

static void keep_core(Question *question) {
    size_t kept = 1;
    for (size_t i = 1; i < question->count; i++)
        if (question->in_core[i]) {
            question->formulas[kept] = question->formulas[i];
            question->premises[kept++] = question->premises[i];
        }
    question->count = kept;
}

/* Drops each premise in turn that the others can do without. */
static void minimise(Inquiry *q, Question *question) {
    keep_core(question);
    for (size_t i = question->count - 1; i > 0; i--) {
        const Expr *tried = question->formulas[i];
        question->formulas[i] = question->formulas[0];
        question->in_core[i] =
            solver_check(q->c->solver, question->count, question->formulas, NULL) != ANSWER_UNSAT;
        if (question->in_core[i])
            question->formulas[i] = tried;
    }
    keep_core(question);
}

/* Whether a premise cannot be kept when its own guard holds. That is reported once, of its rule,
 * and not again for everything that follows from it. */
static bool contradicts_itself(Inquiry *q, const Premise *premise) {
    const Expr *both = premise->formula;
    const Expr *e = premise->formula;
    for (; e->kind == EXPR_IMPLIES; e = e->args[1])
        both = inquiry_and(q, both, e->args[0]);
    return eval(&q->b, e, NULL).kind == VALUE_UNKNOWN &&
           solver_check(q->c->solver, 1, &both, NULL) == ANSWER_UNSAT;
}

bool inquiry_refutes(Inquiry *q, const Expr *formula, Support support, Rules *core) {
    if (q->undecided)
        return false; /* the next question would be no easier */
    Arena *arena = q->b.arena;
    size_t most = q->premises.count + 1;
    Question question = {ARENA_ARRAY(arena, const Expr *, most),
                         ARENA_ARRAY(arena, Premise *, most), ARENA_ARRAY(arena, bool, most), 1};
    question.formulas[0] = formula;
    for (size_t i = 0; i < q->premises.count; i++)
        if (supports(&q->premises.items[i], support)) {
            question.formulas[question.count] = q->premises.items[i].formula;
            question.premises[question.count++] = &q->premises.items[i];
        }
    Answer answer = solver_check(q->c->solver, question.count, question.formulas, question.in_core);
    q->undecided = q->undecided || answer == ANSWER_UNKNOWN;
    if (answer != ANSWER_UNSAT || !core)
        return answer == ANSWER_UNSAT;
    minimise(q, &question);
    for (size_t i = 1; i < question.count; i++)
        if (contradicts_itself(q, question.premises[i])) {
            question.premises[i]->set_aside = true;
            return inquiry_refutes(q, formula, support, core);
        }
    for (size_t i = 1; i < question.count; i++) {
        bool is_new = true;
        for (size_t j = 0; j < core->count; j++)
            is_new = is_new && core->items[j] != question.premises[i]->rule;
        if (is_new)
            VEC_PUSH(arena, core, question.premises[i]->rule);
    }
    return true;
}

const Expr *inquiry_and(const Inquiry *q, const Expr *x, const Expr *y) {
    return expr_binary(&q->b, EXPR_AND, x, y);
}

const char *inquiry_text(const Inquiry *q, const Expr *e) {
    const char *text = formula_string(q->b.arena, e);
    if (strlen(text) <= TEXT_LIMIT)
        return text;
    int length = TEXT_LIMIT;
    while (length > 0 && text[length] != ' ')
        length--;
    return arena_printf(q->b.arena, "%.*s ...", length, text);
}

const char *inquiry_names(const Inquiry *q, const Rules *core) {
    if (core->count == 0)
        return "the types of its values";
    Text text = {0};
    for (size_t i = 0; i < core->count; i++) {
        if (i > 0)
            text_add(&text, i + 1 < core->count ? ", " : " and ");
        text_add(&text, core->items[i]->id);
    }
    return text_finish(&text, q->b.arena);
}

static bool involves(const Finding *finding, const Rule *rule) {
    for (size_t i = 0; i < finding->rules.count; i++)
        if (str_equal(finding->rules.items[i]->id, rule->id))
            return true;
    return false;
}

/* A contradiction or duplicate is met once from each of its rules. */
static bool is_known(const Inquiry *q, CheckId check, const Rules *core) {
    const Findings *findings = &q->c->findings;
    const Rule *rule = q->clause->rule;
    for (size_t i = findings->count; i-- > 0;) {
        const Finding *earlier = findings->items[i];
        if (!str_equal(earlier->rules.items[0]->entity_name, rule->entity_name))
            break;
        bool same = earlier->check == check && earlier->rules.count == core->count + 1 &&
                    involves(earlier, rule);
        for (size_t j = 0; same && j < core->count; j++)
            same = involves(earlier, core->items[j]);
        if (same)
            return true;
    }
    return false;
}

void inquiry_report(Inquiry *q, CheckId check, Severity severity, const Rules *core,
                    const char *format, ...) {
    q->c->reports++;
    if (core && (check == CHECK_UNSATISFIABLE || check == CHECK_DUPLICATE) &&
        is_known(q, check, core))
        return;
    va_list args;
    va_start(args, format);
    const char *message = arena_vprintf(q->b.arena, format, args);
    va_end(args);
    Finding *finding =
        check_report(q->c, check, severity, q->clause->rule, "%s%s", message, q->caveat);
    for (size_t i = 0; core && i < core->count; i++)
        finding_involve(q->c, finding, core->items[i]);
}
