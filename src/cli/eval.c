/* vkedge eval */
#include "cli/cli.h"
#include "report/judgement.h"

static ExitStatus run_eval(const Args *args) {
    const Model *model = cli_load_model(args);
    const Type *entity = model ? cli_find_entity(model, args->operands.items[0]) : NULL;
    if (entity && !model_selects(model, NULL, entity->name)) {
        diag_error((Place){args_text(args, OPT_TEXT), 0}, "this text is about %s, not %s",
                   model->source.only_entity, entity->name);
        return EXIT_TROUBLE;
    }
    Givens givens;
    Judgement judgement;
    if (!entity ||
        !givens_read(&givens, &model->builder, entity, args->operands.count - 1,
                     args->operands.items + 1) ||
        !judge_call(model, &givens, args_has(args, OPT_ASSUME), &judgement))
        return EXIT_TROUBLE;
    json_t *document = judgement_document(args->arena, &judgement);
    if (args_format_is(args, "json"))
        document_print(stdout, document);
    else
        judgement_print(stdout, args->arena, document);
    json_decref(document);
    return judgement.verdict == STANDING_BROKEN ? EXIT_FOUND : EXIT_OK;
}

const Subcommand eval_subcommand = {
    .name = "eval",
    .operands = "COMMAND TERM=VALUE...",
    .least_operands = 1,
    .most_operands = ANY_NUMBER,
    .summary = "judge one call: valid, invalid or undecided",
    .formats = "text json",
    .example = "vkedge eval vkCmdDrawIndirect offset=8 drawCount=3 stride=20 "
               "'created(buffer).size=63'\n"
               "vkedge eval --assume vkCmdSetLineWidth lineWidth=2 wideLines=true",
    .run = run_eval,
};
