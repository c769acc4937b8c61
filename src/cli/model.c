/* vkedge model: each rule beside its formula. */
#include "cli/cli.h"

#include "base/document.h"
#include "base/text.h"
#include "report/rules.h"

#include <limits.h>

static bool choose_rules(const Args *args, const Model *model, Rules *rules) {
    const Strings *ids = args_list(args, OPT_RULE), *statuses = args_list(args, OPT_STATUS);
    for (size_t i = 0; i < statuses->count; i++) {
        const char *name = statuses->items[i];
        if (!str_equal(name, "formal") && !str_equal(name, "partial") && !str_equal(name, "opaque"))
            return diag_error(NOWHERE, "--status is formal, partial or opaque, not '%s'", name);
    }
    bool matched = !ids->count;
    for (size_t i = 0; i < model->rules.count; i++) {
        const Rule *rule = model->rules.items[i];
        if (!model_selects(model, args_list(args, OPT_ONLY), rule->entity_name) ||
            (ids->count && !strings_match(ids, rule->id)))
            continue;
        matched = true;
        if (!statuses->count || strings_contain(statuses, rule_status_name(rule->status)))
            VEC_PUSH(args->arena, rules, rule);
    }
    return matched || diag_error(NOWHERE, "no rule has an id that matches '%s'", ids->items[0]);
}

/* Each --sentence as a rule of --entity. */
static const Model *read_sentences(const Args *args, Rules *rules) {
    const char *entity = args_text(args, OPT_ENTITY);
    if (!entity || args_has(args, OPT_TEXT)) {
        diag_error(NOWHERE, "--sentence needs --entity, and excludes --text");
        return NULL;
    }
    const Model *model =
        model_load(args->arena, &(SourceOptions){.spec = args_text(args, OPT_SPEC)});
    if (!model || !cli_find_entity(model, entity))
        return NULL;
    const Strings *sentences = args_list(args, OPT_SENTENCE);
    for (size_t i = 0; i < sentences->count; i++) {
        RuleText *text = ARENA_NEW(args->arena, RuleText);
        *text = (RuleText){.id = arena_printf(args->arena, "sentence-%zu", i + 1),
                           .entity = entity,
                           .markup = MARKUP_ASCIIDOC,
                           .text = sentences->items[i]};
        VEC_PUSH(args->arena, rules, model_read_rule(model, text, NULL));
    }
    return model;
}

static void print_explained(const Model *model, const Rules *rules) {
    for (size_t i = 0; i < rules->count; i++) {
        Arena arena = {0};
        Model scratch = *model;
        scratch.builder.arena = &arena;
        Explanation explanation;
        const Rule *rule = model_read_rule(&scratch, rules->items[i]->source, &explanation);
        rules_print(stdout, &(Rules){&rule, 1, 1});
        rules_print_explanation(stdout, &explanation);
        arena_free(&arena);
    }
}

static void print_document(const Args *args, json_t *document) {
    if (args_format_is(args, "json"))
        document_print(stdout, document);
    else
        rules_print_stats(stdout, document);
    json_decref(document);
}

static ExitStatus run_model(const Args *args) {
    unsigned top = 0;
    bool stats = args_has(args, OPT_STATS), explain = args_has(args, OPT_EXPLAIN);
    if (!args_number(args, OPT_TOP, 0, UINT_MAX, &top))
        return EXIT_TROUBLE;
    if ((stats && args_format_is(args, "smt2")) ||
        (explain && (stats || !args_format_is(args, "text")))) {
        diag_error(NOWHERE, explain ? "--explain goes with a list of rules as text"
                                    : "--stats is printed as text or json");
        return EXIT_TROUBLE;
    }
    Rules rules = {0};
    bool loose = args_has(args, OPT_SENTENCE);
    const Model *model = loose ? read_sentences(args, &rules) : cli_load_model(args);
    if (!model || (!loose && !choose_rules(args, model, &rules)))
        return EXIT_TROUBLE;
    if (stats)
        print_document(args, rules_stats(args->arena, model, &rules, top));
    else if (args_format_is(args, "json"))
        print_document(args, rules_to_json(args->arena, model, &rules));
    else if (args_format_is(args, "smt2"))
        rules_print_smt2(stdout, model, &rules);
    else if (explain)
        print_explained(model, &rules);
    else
        rules_print(stdout, &rules);
    return EXIT_OK;
}

const Subcommand model_subcommand = {
    .name = "model",
    .summary = "print each rule beside its formula and status",
    .formats = "text json smt2",
    .example =
        "vkedge model --only vkCmdDrawIndirect\n"
        "vkedge model --stats\n"
        "vkedge model --entity vkCmdDraw --sentence 'pname:vertexCount must: not be 0' --explain",
    .run = run_model,
};
