/* The work for one command, and how the pieces become a suite. Internal to src/gen/.
 *
 * A piece is a JSON object, as it crosses from a worker process to its parent:
 *   command      its name
 *   cases, goals as in the manifest
 *   rules        by id, each rule that was met: {"valid": reason, "invalid": reason}
 *   source       the C of its cases, absent where there is none
 *   definitions  what that C uses, each after those that it uses itself
 *   features, properties, extensions: the names that its cases use
 *   failure      why the command has no case at all */
#ifndef VKEDGE_GEN_PLAN_H
#define VKEDGE_GEN_PLAN_H

#include "gen/emit.h"
#include "gen/gen.h"

typedef struct Generator {
    Arena *arena;
    const Model *model;
    const GenOptions *options;
    const Script *script;
    const Registry *headers;
    Solver *solver; /* as new: each command is planned in a process with its own copy */
    Map wanted_rules;
} Generator;

typedef VEC(Plot) Plots;

/* The cases of a command so far. */
typedef struct Collection {
    Arena *arena;
    const Generator *generator;
    const Type *command;
    json_t *piece;
    Unit unit;
    VEC(struct Entry *) entries;
    Map by_body, by_name;
} Collection;

/* plots.c */

/* The commands that have a scene, or for which vk.xml suggests one. */
Types plots_commands(const Generator *generator);
Plots plots_of(const Generator *generator, Arena *arena, const Type *command);
/* Adds the plots in which a call of this one is made twice. `echoed` has the commands of those so
 * far. */
void plots_add_repetitions(const World *world, Arena *arena, bool is_first, Map *echoed,
                           Plots *plots);
/* Whether a brief scene lets nothing in its call under test change: its plain case is all. */
bool plot_is_fixed(const World *world);
/* The values that a plot mixes; none where no reference would see the outcome. */
Cells plot_mixed_cells(World *world);

/* plan.c */
json_t *plan_command(const Generator *generator, const Type *command);
bool generator_selects(const Generator *generator, const Type *entity);

/* collection.c */

/* Adds a case, or credits its rules to an earlier one with the same code. Returns its name. */
const char *collection_add(Collection *collection, const Case *c, const Listing *listing,
                           const char *what, const Rules *rules);
/* Puts the cases and their source into the piece. */
void collection_finish(Collection *collection);

/* values.c */

/* The `values` of a case in the manifest. */
json_t *values_of_case(const Case *c);

/* smtlib.c */

/* Writes the goal of a case, and the constraints that read its cells, to FOLDER/NAME.smt2. */
bool smtlib_write(const Case *c, const char *folder, const char *name);

/* jobs.c */

/* An array with the piece of each command, in order. Reports and returns NULL on failure. */
json_t *jobs_run(const Generator *generator, const Types *commands);

/* manifest.c */
json_t *manifest_of(const Generator *generator, const json_t *pieces);
/* The words of the manifest's rules, which the manifest itself leaves out. */
json_t *manifest_sentences(const Generator *generator, const json_t *manifest);
/* The rule's formula, without the words of what is not understood. */
const char *formula_without_words(Arena *arena, const Builder *builder, const Rule *rule);

/* sources.c: adds the files of cases/ to `files`, by path. */
void sources_add(Arena *arena, const json_t *pieces, json_t *files);

/* tables.c: the text of suite.c. */
void tables_print(const Generator *generator, const json_t *pieces, const json_t *manifest,
                  Text *out);

/* folder.c */

/* Whether gen may write there. Reports when not. */
bool folder_check(Arena *arena, const char *folder);
/* `files` maps each path inside the suite to its text. */
bool folder_replace(Arena *arena, const char *folder, json_t *files);

#endif
