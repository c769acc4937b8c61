/* The life of one case, and the ways in which it ends. */
#include "worker.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

static struct {
    const VeSettings *settings;
    const VeCase *test;
    VeOutcome *outcome; /* NULL between cases */
    double started;     /* 0 until the shared set-up is done */
    bool in_use;        /* since ve_begin_use */
    jmp_buf exit;
} running;

/* The first ending stands, unless the clean-up finds something worse. */
__attribute__((format(printf, 2, 0))) static void note_ending(VeEnding ending, const char *format,
                                                              va_list args) {
    VeOutcome *outcome = running.outcome;
    if (!outcome) {
        char message[VE_TEXT_SIZE];
        vsnprintf(message, sizeof message, format, args);
        ve_die("%s", message);
    }
    if (outcome->ending == VE_UNFINISHED || (ending > outcome->ending && ending != VE_SKIPPED)) {
        vsnprintf(outcome->message, sizeof outcome->message, format, args);
        outcome->ending = ending;
    }
}

void ve_conclude(const char *format, ...) {
    va_list args;
    va_start(args, format);
    note_ending(VE_RETURNED, format, args);
    va_end(args);
    longjmp(running.exit, 1);
}

void ve_begin_use(void) {
    running.in_use = true;
}

void ve_skip(const char *format, ...) {
    char reason[VE_TEXT_SIZE];
    va_list args;
    va_start(args, format);
    if (running.in_use)
        vsnprintf(reason, sizeof reason, format, args);
    else
        note_ending(VE_SKIPPED, format, args);
    va_end(args);
    if (running.in_use)
        ve_conclude("only the result is checked: a use %s", reason);
    longjmp(running.exit, 1);
}

void ve_fail(const char *format, ...) {
    va_list args;
    va_start(args, format);
    note_ending(VE_FAILED, format, args);
    va_end(args);
    longjmp(running.exit, 1);
}

__attribute__((format(printf, 1, 2))) static _Noreturn void lose_device(const char *format, ...) {
    va_list args;
    va_start(args, format);
    note_ending(VE_LOST_DEVICE, format, args);
    va_end(args);
    longjmp(running.exit, 1);
}

static const char *error_name(VkResult result) {
#define NAME(code)                                                                                 \
    case code:                                                                                     \
        return #code
    switch (result) {
        NAME(VK_SUCCESS);
        NAME(VK_NOT_READY);
        NAME(VK_TIMEOUT);
        NAME(VK_ERROR_OUT_OF_HOST_MEMORY);
        NAME(VK_ERROR_OUT_OF_DEVICE_MEMORY);
        NAME(VK_ERROR_INITIALIZATION_FAILED);
        NAME(VK_ERROR_DEVICE_LOST);
        NAME(VK_ERROR_MEMORY_MAP_FAILED);
        NAME(VK_ERROR_LAYER_NOT_PRESENT);
        NAME(VK_ERROR_EXTENSION_NOT_PRESENT);
        NAME(VK_ERROR_FEATURE_NOT_PRESENT);
        NAME(VK_ERROR_INCOMPATIBLE_DRIVER);
        NAME(VK_ERROR_TOO_MANY_OBJECTS);
        NAME(VK_ERROR_FORMAT_NOT_SUPPORTED);
        NAME(VK_ERROR_FRAGMENTED_POOL);
        NAME(VK_ERROR_UNKNOWN);
        NAME(VK_ERROR_OUT_OF_POOL_MEMORY);
        NAME(VK_ERROR_FRAGMENTATION);
        NAME(VK_ERROR_VALIDATION_FAILED_EXT);
    default:
        return "an error";
    }
#undef NAME
}

static _Noreturn void reject_result(VkResult expected, VkResult result, const char *call) {
    running.in_use = false;
    /* The name of the command says enough, unless the command is an expression. */
    int length = (int)(strncmp(call, "vk", 2) == 0 ? strcspn(call, "(") : strlen(call));
    if (result == VK_ERROR_OUT_OF_HOST_MEMORY || result == VK_ERROR_OUT_OF_DEVICE_MEMORY)
        ve_skip("needs more memory: %.*s returned %s", length, call, error_name(result));
    if (result == VK_ERROR_DEVICE_LOST)
        lose_device("%.*s returned %s", length, call, error_name(result));
    ve_fail("%.*s: expected %s, actual %s (%d)", length, call, error_name(expected),
            error_name(result), result);
}

void ve_check_result(VkResult result, const char *call) {
    if (result < VK_SUCCESS)
        reject_result(VK_SUCCESS, result, call);
}

void ve_expect_result(VkResult expected, VkResult actual, const char *call) {
    if (ve_capturing())
        ve_announce_result(expected);
    if (actual != expected)
        reject_result(expected, actual, call);
}

const VeCase *ve_running_case(void) {
    return running.test;
}

const VeSettings *ve_running_settings(void) {
    return running.settings;
}

bool ve_case_is_invalid(void) {
    return running.outcome && running.test->expect == VE_INVALID;
}

bool ve_in_invalid_call(void) {
    return running.outcome && running.outcome->stage == VE_IN_INVALID_CALL;
}

void ve_invalid_begin(void) {
    if (!ve_case_is_invalid() || !running.settings->layer)
        ve_fail("an invalid call is made only in an invalid case, under the validation layer");
    running.outcome->stage = VE_IN_INVALID_CALL;
    ve_recording_mark(VE_EVENT_INVALID, running.outcome);
}

void ve_invalid_call_went_through(void) {
    running.outcome->stopped = false;
}

void ve_invalid_end(void) {
    running.outcome->stage = VE_AFTER_INVALID_CALL;
    running.outcome->ending = VE_RETURNED;
    longjmp(running.exit, 1);
}

static void run_body(void) {
    ve_instance_open(running.settings);
    const VeCase *test = running.test;
    static const VeCase plain = {0};
    ve_device_select(ve_has_word(test->features, VE_OWN_DEVICE) ? &plain : test);
    running.started = ve_now();
    ve_recording_mark(VE_EVENT_BEGIN, running.outcome);
    ve_objects_begin_case();
    running.test->run();
    if (running.test->expect == VE_INVALID)
        ve_fail("the suite is at fault: the case made no invalid call");
    ve_recording_mark(VE_EVENT_FINISH, running.outcome);
    ve_objects_finish_case();
    running.outcome->ending = VE_RETURNED;
}

static void clean_up(void) {
    if (running.started > 0)
        ve_objects_clean_case();
    ve_recording_mark(VE_EVENT_CLOSE, running.outcome);
    /* The report may be about a shared object. The next case that needs it must hear it too. */
    if (running.outcome->valid.ids[0])
        ve_device_discard();
}

static void until_it_ends(void (*step)(void)) {
    if (setjmp(running.exit) == 0)
        step();
}

void ve_worker_run(const VeSettings *settings, const VeCase *test, VeOutcome *outcome) {
    running.settings = settings;
    running.test = test;
    running.outcome = outcome;
    running.started = 0;
    setenv("VKEDGE_CASE", test->name, 1); /* for a driver or a layer that keeps a trace */
    ve_memory_begin_case(settings->heavy);
    ve_layer_report_to(outcome);
    ve_recording_open(test);
    until_it_ends(run_body);
    running.in_use = false;
    ve_recording_mark(VE_EVENT_CLEAN_UP, outcome);
    if (outcome->stage == VE_IN_INVALID_CALL) {
        /* A skip before the layer spoke came from an argument: the call was never made. */
        bool made = outcome->ending != VE_SKIPPED || outcome->stopped;
        outcome->stage = made ? VE_AFTER_INVALID_CALL : VE_BEFORE_INVALID_CALL;
    }
    if (outcome->ending != VE_LOST_DEVICE)
        until_it_ends(clean_up);
    ve_layer_report_to(NULL);
    ve_memory_end_case();
    outcome->seconds = running.started > 0 ? ve_now() - running.started : 0;
    running.outcome = NULL;
}

void ve_worker_close(void) {
    ve_device_discard_all();
    ve_instance_close();
}
