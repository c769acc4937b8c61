/* Which cases run, and in what order. It depends on the suite and the options, never on the
 * device, so that shards on different machines agree. */
#include "run.h"

#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

static bool matches(const VeWords *globs, const char *name) {
    for (size_t i = 0; i < globs->count; i++)
        if (strcmp(globs->items[i], name) == 0 || fnmatch(globs->items[i], name, 0) == 0)
            return true;
    return false;
}

/* Valid cases come first: an invalid call that the layer misses may damage its process, and no
 * driver should be judged there. */
int ve_order_needs(const VeCase *a, const VeCase *b) {
    if (a->expect != b->expect)
        return a->expect == VE_VALID ? -1 : 1;
    int order = ve_order(a->extensions, b->extensions);
    return order ? order : ve_order(a->features, b->features);
}

static int order_jobs(const void *left, const void *right) {
    const VeJob *a = left, *b = right;
    int order = ve_order_needs(a->test, b->test);
    return order ? order : (a->number > b->number) - (a->number < b->number);
}

/* A pattern that matches nothing is a typing mistake, or names a case that is gone. */
static void warn_of_idle_patterns(const VeWords *only, const VePlan *plan) {
    for (size_t i = 0; i < only->count; i++) {
        const VeWords one = {&only->items[i], 1};
        size_t job = 0;
        while (job < plan->selected && !matches(&one, plan->jobs[job].test->name))
            job++;
        if (job == plan->selected)
            ve_warn("--only '%s' selects no case", only->items[i]);
    }
}

VePlan ve_plan_make(const VeOptions *options) {
    VePlan plan = {0};
    for (const VeGroup *const *group = ve_suite.groups; *group; group++)
        plan.total += (*group)->count;
    plan.jobs = ve_zalloc(plan.total, sizeof *plan.jobs);
    for (const VeGroup *const *group = ve_suite.groups; *group; group++)
        for (size_t i = 0; i < (*group)->count; i++) {
            const VeCase *test = &(*group)->cases[i];
            if ((options->only.count && !matches(&options->only, test->name)) ||
                matches(&options->skip, test->name))
                continue;
            plan.jobs[plan.selected] = (VeJob){.test = test, .number = plan.selected};
            plan.selected++;
            plan.selection += ve_digest(test->name);
        }
    if (plan.selected == 0 && plan.total > 0)
        ve_die(
            "--only and --skip leave none of the suite's %zu cases: they match whole names, as in "
            "'vkCmdDraw.*' (--list shows them)",
            plan.total);
    warn_of_idle_patterns(&options->only, &plan);
    qsort(plan.jobs, plan.selected, sizeof *plan.jobs, order_jobs);
    /* Neighbours cost about the same, so dealing them out in turn balances the shards. */
    for (size_t i = options->shard.index - 1; i < plan.selected; i += options->shard.count)
        plan.jobs[plan.count++] = plan.jobs[i];
    return plan;
}
