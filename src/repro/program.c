/* The finished program: a comment, the helpers that it needs, main, and its shaders. */
#include "base/document.h"
#include "base/files.h"
#include "repro/trace.h"

#include <ctype.h>

enum { INDENT = 4, COMMENT_WIDTH = 86, LONGEST_FIELD = 700 };

typedef struct Writer {
    Repro *repro;
    const json_t *results, *outcome; /* of the run, and of the case in it */
    bool layered;
} Writer;

static Strings split_words(Arena *arena, const char *list) {
    Strings words = {0};
    for (size_t length; (length = strcspn(list += strspn(list, " "), " ")); list += length)
        VEC_PUSH(arena, &words, arena_strndup(arena, list, length));
    return words;
}

static void write_field(Arena *arena, Text *out, const char *label, const char *text) {
    if (strlen(text) > LONGEST_FIELD)
        text = arena_printf(arena, "%.*s...", LONGEST_FIELD, text);
    Strings words = split_words(arena, code_comment(arena, text));
    for (size_t i = 0, column = COMMENT_WIDTH; i < words.count; i++) {
        if (column + strlen(words.items[i]) >= COMMENT_WIDTH) {
            text_printf(out, "\n * %-10s", i ? "" : label);
            column = 0;
        }
        text_printf(out, " %s", words.items[i]);
        column += 1 + strlen(words.items[i]);
    }
}

static void write_comment(const Writer *writer, Text *out) {
    const Repro *repro = writer->repro;
    Arena *arena = repro->arena;
    const json_t *results = writer->results, *layer = json_object_get(results, "layer");
    text_printf(out,
                "/* %s\n *\n"
                " *     cc repro.c -lvulkan && ./a.out [DEVICE-INDEX]\n *\n"
                " * exits with 0 when %s. \"<--\" marks the command under test.\n"
                " * vkedge recorded these calls on the driver below, whose limits are in them.\n *",
                code_comment(arena, repro->name),
                repro->invalid ? "the validation layer names the rule" : "the result is right");
    write_field(arena, out, "revision:", field_text(json_object_get(results, "suite"), "revision"));
    write_field(arena, out, "rule:", repro->rules);
    write_field(arena, out, "formula:", repro->formula);
    write_field(arena, out, "values:", repro->values);
    write_field(arena, out, "driver:",
                arena_printf(arena, "%s; %s",
                             field_text(json_object_get(results, "device"), "name"),
                             field_text(json_object_get(results, "driver"), "info")));
    write_field(arena, out, "layer:", writer->layered ? field_text(layer, "version") : "");
    write_field(arena, out, "status:", field_text(writer->outcome, "status"));
    write_field(arena, out, "message:", field_text(writer->outcome, "message"));
    for (size_t i = 0; i < repro->limits.count; i++)
        write_field(arena, out, "note:", repro->limits.items[i]);
    text_add(out, "\n */\n");
}

static void add_strings(Arena *arena, Code *info, const char *count, const char *array,
                        const Strings *strings) {
    if (strings->count == 0)
        return;
    Code *list = code_new(arena, "}", ".%s = (const char *[]){", array);
    for (size_t i = 0; i < strings->count; i++)
        code_add(arena, list, code_leaf(arena, "%s", code_string(arena, strings->items[i])));
    code_add(arena, info, code_leaf(arena, ".%s = %zu", count, strings->count));
    code_add(arena, info, list);
}

/* Of the suite's instance extensions, those that this case may have a use for. */
static Strings instance_extensions(const Writer *writer, const char *body) {
    const Repro *repro = writer->repro;
    bool extended =
        strstr(body, "enabledExtensionCount") || strstr(body, "ProcAddr(") || strstr(body, "PROC(");
    Strings names = {0};
    for (size_t i = 0; i < repro->instance_extensions.count; i++) {
        const char *name = repro->instance_extensions.items[i];
        if (str_equal(name, "VK_EXT_debug_utils")
                ? writer->layered || strstr(body, "DebugUtils")
                : extended && !str_equal(name, "VK_EXT_validation_features") &&
                      !str_equal(name, "VK_KHR_portability_enumeration"))
            VEC_PUSH(repro->arena, &names, name);
    }
    return names;
}

static void write_start(const Writer *writer, const char *body, Text *out) {
    const Repro *repro = writer->repro;
    Arena *arena = repro->arena;
    Code *application = code_new(arena, "}", ".pApplicationInfo = &(VkApplicationInfo){");
    code_add(arena, application, code_leaf(arena, ".sType = VK_STRUCTURE_TYPE_APPLICATION_INFO"));
    code_add(
        arena, application,
        code_leaf(arena, ".apiVersion = VK_API_VERSION_1_%u", repro->api_version >> 12 & 0x3ff));
    Code *info = code_new(arena, "}", "&(VkInstanceCreateInfo){");
    code_add(arena, info, code_leaf(arena, ".sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO"));
    code_add(arena, info, application);
    Strings layers = split_words(arena, writer->layered ? "VK_LAYER_KHRONOS_validation" : "");
    Strings extensions = instance_extensions(writer, body);
    add_strings(arena, info, "enabledLayerCount", "ppEnabledLayerNames", &layers);
    add_strings(arena, info, "enabledExtensionCount", "ppEnabledExtensionNames", &extensions);
    Code *start = code_new(arena, ");", "start(");
    code_add(arena, start, info);
    code_add(arena, start, code_leaf(arena, "argc > 1 ? (uint32_t)atoi(argv[1]) : 0"));
    code_print(out, start, INDENT);
    if (writer->layered)
        text_add(out, "    listen_to_layer();\n");
}

/* The names that the harness accepts. An implicit rule's alias is known only from the run. */
static void write_rules(const Writer *writer, Text *out) {
    const Repro *repro = writer->repro;
    Arena *arena = repro->arena;
    Strings ids = split_words(arena, repro->rules), also = split_words(arena, repro->also);
    for (size_t i = 0; i < also.count; i++)
        if (str_starts(also.items[i], "VUID-"))
            VEC_PUSH(arena, &ids, also.items[i]);
    if (field_is(writer->outcome, "status", "Pass") && *field_text(writer->outcome, "message"))
        FOR_EACH_JSON (id, json_object_get(writer->outcome, "reported"))
            if (json_is_string(id) && !strings_contain(&ids, json_string_value(id)))
                VEC_PUSH(arena, &ids, json_string_value(id));
    Code *list = code_new(arena, "};", "rules = (const char *[]){");
    for (size_t i = 0; i < ids.count; i++)
        code_add(
            arena, list,
            code_leaf(arena, "%s",
                      code_string(arena, str_starts(ids.items[i], "VUID-") ? ids.items[i] : "")));
    code_add(arena, list, code_leaf(arena, "NULL"));
    code_print(out, list, INDENT);
}

/* A variable that nothing reads would draw a warning. */
static void drop_unread(const char *body, Code *statement) {
    const char *name = statement->declares;
    size_t uses = 0;
    for (const char *at = body; name && uses < 2 && (at = strstr(at, name)); at++)
        uses += !isdigit((unsigned char)at[strlen(name)]);
    if (uses == 1)
        statement->head = strstr(statement->head, "= ") + strlen("= ");
}

static void write_body(const Repro *repro, Text *body) {
    for (size_t i = 0; i < repro->body.count; i++)
        code_print(body, repro->body.items[i], INDENT);
}

static void write_main(const Writer *writer, Text *out) {
    const Repro *repro = writer->repro;
    Text body = {0};
    write_body(repro, &body);
    for (size_t i = 0; i < repro->body.count; i++)
        drop_unread(text_string(&body), repro->body.items[i]);
    text_truncate(&body, 0);
    write_body(repro, &body);
    text_add(out, "\nint main(int argc, char **argv) {\n");
    write_start(writer, text_string(&body), out);
    if (repro->invalid)
        write_rules(writer, out);
    text_add(out, text_string(&body));
    text_free(&body);
    /* The recording ended in a crash or a hang, perhaps in work that a queue was still doing. */
    if (!repro->closed && repro->phase == PHASE_CASE && repro->device)
        text_printf(out, "    CHECK(vkDeviceWaitIdle(%s));\n", repro->device);
    if (repro->invalid)
        text_printf(
            out,
            "    if (!named)\n        printf(\"expected a report of %%s\\n\", %s), failures++;\n",
            code_string(repro->arena, repro->rules));
    text_add(
        out,
        "    puts(failures ? \"FAIL\" : \"PASS\");\n"
        "    _Exit(failures > 0); /* nothing is destroyed, so no exit handler may run */\n}\n");
}

/* A helper may use those before it, so they are chosen from the last to the first. */
static bool write_helpers(Arena *arena, const char *main_text, Text *out) {
    char *text = file_read(arena, data_path(arena, "src/repro/helpers.txt"), NULL);
    if (!text)
        return false;
    Strings triggers = {0}, helpers = {0};
    for (char *at = strstr(text, "\n@ "); at;) {
        char *trigger = at + strlen("\n@ "), *end = trigger + strcspn(trigger, "\n");
        at = strstr(end, "\n@ ");
        VEC_PUSH(arena, &triggers, arena_strndup(arena, trigger, (size_t)(end - trigger)));
        VEC_PUSH(arena, &helpers,
                 arena_strndup(arena, end, at ? (size_t)(at - end) : strlen(end) - 1));
    }
    const char *chosen = "";
    for (size_t i = helpers.count; i-- > 0;)
        if (i == 0 || strstr(main_text, triggers.items[i]) || strstr(chosen, triggers.items[i]))
            chosen = arena_printf(arena, "%s%s", helpers.items[i], chosen);
    text_printf(out, "%s\n", chosen);
    return true;
}

static void note_shortfalls(const Writer *writer) {
    Repro *repro = writer->repro;
    if (!repro->closed && !repro->invalid)
        trace_limit(repro, "it ends where the case crashed or hung, without the checks after that");
    else if (field_is(writer->outcome, "status", "Fail") && !repro->shown)
        trace_limit(repro, "it may lack the check that failed, and so pass on this driver");
    for (size_t i = 0; i < repro->limits.count; i++)
        diag_warning(NOWHERE, "the program is not all of the case: %s", repro->limits.items[i]);
}

bool repro_write(Repro *repro, const json_t *results, Text *out) {
    Writer writer = {repro, results, json_array_get(json_object_get(results, "cases"), 0), false};
    if (field_is(writer.outcome, "status", "Skip") || !repro->rules)
        return diag_error(NOWHERE, "%s does not run on this device, so it cannot be recorded: %s",
                          repro->name, field_text(writer.outcome, "message"));
    writer.layered = repro->invalid || json_array_size(json_object_get(writer.outcome, "reported"));
    note_shortfalls(&writer);
    Text text = {0};
    write_main(&writer, &text);
    const char *main_text = text_finish(&text, repro->arena);
    write_comment(&writer, out);
    if (strstr(main_text, "NAN") || strstr(main_text, "INFINITY"))
        text_add(out, "#include <math.h>\n");
    text_add(out, "#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n"
                  "#include <vulkan/vulkan.h>\n");
    if (!write_helpers(repro->arena, main_text, out))
        return false;
    for (size_t i = 0; i < repro->shaders.count; i++)
        text_printf(out, "%s%s; /* at the end */\n", i ? "" : "\n",
                    repro->shaders.items[i].declaration);
    text_add(out, main_text);
    for (size_t i = 0; i < repro->shaders.count; i++) {
        text_add_char(out, '\n');
        code_print(out, repro->shaders.items[i].definition, 0);
    }
    return true;
}
