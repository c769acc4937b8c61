/* From what happened in a case to its status. */
#include "run.h"

#include <ctype.h>
#include <string.h>

static const char *const status_names[VE_STATUS_COUNT] = {
    "Pass", "Fail", "Skip", "Crash", "Timeout", "Warn", "Flake", "ExpectedFail", "UnexpectedPass"};

const char *ve_status_name(VeStatus status) {
    return status_names[status];
}

bool ve_status_read(const char *name, VeStatus *status) {
    for (int i = 0; i < VE_STATUS_COUNT; i++)
        if (strcmp(status_names[i], name) == 0) {
            *status = (VeStatus)i;
            return true;
        }
    return false;
}

bool ve_is_failure(VeStatus status) {
    return status == VE_FAIL || status == VE_CRASH || status == VE_TIMEOUT;
}

bool ve_fails_run(VeStatus status) {
    return ve_is_failure(status) || status == VE_UNEXPECTED_PASS;
}

void ve_verdict_set(VeVerdict *verdict, VeStatus status, const char *message) {
    verdict->status = verdict->actual = status;
    verdict->seconds = 0;
    verdict->reason = verdict->after = NULL;
    verdict->reported[0] = '\0';
    snprintf(verdict->message, sizeof verdict->message, "%s", message);
}

#define SAY(verdict, ...) ve_append((verdict)->message, sizeof(verdict)->message, __VA_ARGS__)

static bool is_vuid(const char *id) {
    return strncmp(id, "VUID-", strlen("VUID-")) == 0;
}

/* The five digits that end the VUID of an explicit rule, or NULL. */
static const char *rule_number(const char *id) {
    const char *number = strrchr(id, '-') + 1;
    return strlen(number) == 5 && strspn(number, "0123456789") == 5 ? number : NULL;
}

/* Copies a VUID without the vendor's tag (KHR, EXT) that ends the name of its entity. */
static void drop_vendor(const char *id, char plain[VE_WORD_SIZE]) {
    const char *entity = id + strlen("VUID-");
    const char *end = entity + strcspn(entity, "-"), *tag = end;
    while (tag > entity && isupper((unsigned char)tag[-1]))
        tag--;
    snprintf(plain, VE_WORD_SIZE, "%.*s%s", (int)((end - tag >= 2 ? tag : end) - id), id, end);
}

/* Whether two VUIDs are one rule. A number is given to one sentence, and stays when its entity is
 * promoted or its member renamed. An implicit rule has no number, and follows its entity. */
static bool same_rule(const char *a, const char *b) {
    if (!is_vuid(a) || !is_vuid(b))
        return false;
    if (rule_number(a) && rule_number(b))
        return strcmp(rule_number(a), rule_number(b)) == 0;
    char plain_a[VE_WORD_SIZE], plain_b[VE_WORD_SIZE];
    drop_vendor(a, plain_a);
    drop_vendor(b, plain_b);
    return strcmp(plain_a, plain_b) == 0;
}

typedef enum Match { NO_MATCH, ANY_ERROR, OTHER_NAME, SAME_NAME } Match;

static Match best_match(const char *rules, const char *reported) {
    Match best = NO_MATCH;
    for (char rule[VE_WORD_SIZE]; ve_next_word(&rules, rule);) {
        const char *ids = reported;
        for (char id[VE_WORD_SIZE]; ve_next_word(&ids, id);) {
            Match match = strcmp(rule, id) == 0 ? SAME_NAME
                          : same_rule(rule, id) ? OTHER_NAME
                          : is_vuid(rule)       ? NO_MATCH
                                                : ANY_ERROR;
            best = match > best ? match : best;
        }
    }
    return best;
}

/* The layer is on trial here. What the driver does with an invalid call is never a failure. */
static void judge_invalid_call(const VeCase *test, const VeOutcome *outcome, VeVerdict *verdict) {
    const char *ids = outcome->invalid.ids;
    Match match = best_match(test->rules, ids);
    ve_verdict_set(verdict, VE_PASS, "");
    if (match == SAME_NAME)
        return;
    if (match == OTHER_NAME) {
        SAY(verdict, "the layer knows the rule under another name");
    } else if (match == ANY_ERROR) {
        SAY(verdict, "the rule has no VUID, and the layer refused the call");
    } else if (best_match(test->also, ids) >= OTHER_NAME) {
        SAY(verdict, "the layer named a rule that the case cannot avoid breaking too");
    } else if (*ids) {
        verdict->status = VE_WARN;
        SAY(verdict, "the layer refused the call, but named another rule\n%s",
            outcome->invalid.first);
    } else {
        verdict->status = VE_WARN;
        SAY(verdict, "the layer did not report the invalid call");
    }
    if (outcome->ending >= VE_LOST_DEVICE)
        SAY(verdict, "\nthen, as invalid usage may: %s", outcome->message);
}

static VeStatus plain_status(VeEnding ending) {
    switch (ending) {
    case VE_RETURNED:
        return VE_PASS;
    case VE_SKIPPED:
        return VE_SKIP;
    case VE_FAILED:
        return VE_FAIL;
    case VE_HUNG:
        return VE_TIMEOUT;
    default:
        return VE_CRASH;
    }
}

void ve_judge(const VeCase *test, const VeOutcome *outcome, VeVerdict *verdict) {
    if (outcome->stage == VE_BEFORE_INVALID_CALL)
        ve_verdict_set(verdict, plain_status(outcome->ending), outcome->message);
    else
        judge_invalid_call(test, outcome, verdict);
    if (outcome->valid.ids[0]) {
        /* The call went through, so a wrong result is the same that a run without the layer gets.
         */
        if (!ve_is_failure(verdict->status))
            verdict->status = VE_WARN;
        SAY(verdict, "%sthe layer objects to a call that the model holds valid%s\n%s",
            verdict->message[0] ? "\n" : "",
            ve_is_failure(verdict->status) ? "; if the layer is right, the driver is not at fault"
                                           : "",
            outcome->valid.first);
    }
    snprintf(verdict->reported, sizeof verdict->reported, "%s", outcome->valid.ids);
    const char *ids = outcome->invalid.ids;
    for (char id[VE_WORD_SIZE]; ve_next_word(&ids, id);)
        if (!ve_has_word(verdict->reported, id))
            ve_append(verdict->reported, sizeof verdict->reported, "%s%s",
                      verdict->reported[0] ? " " : "", id);
    verdict->actual = verdict->status;
    verdict->seconds = outcome->seconds;
}
