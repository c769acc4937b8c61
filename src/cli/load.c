/* From the options that name a specification to its model. */
#include "cli/cli.h"

Model *cli_load_model(const Args *args) {
    SourceOptions options = {.spec = args_text(args, OPT_SPEC),
                             .text = args_text(args, OPT_TEXT),
                             .entity = args_text(args, OPT_ENTITY)};
    Model *model = model_load(args->arena, &options);
    if (!model || !cli_check_only(args, (const Model *[]){model}, 1))
        return NULL;
    const char *entity = model->source.only_entity;
    if (entity && !model_selects(model, args_list(args, OPT_ONLY), entity)) {
        diag_error((Place){options.text, 0}, "--only leaves out %s, which this text is about",
                   entity);
        return NULL;
    }
    return model;
}
