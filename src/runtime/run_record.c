/* Results as text: the JSON of docs/formats.md, and the CSV of deqp-runner. A suite has no JSON
 * library, so --resume reads back only the lines that this file writes. */
#include "run.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static void put_string(FILE *stream, const char *text) {
    fputc('"', stream);
    while (text && *text) {
        unsigned char c = (unsigned char)*text;
        size_t length = ve_utf8_length(text);
        if (c == '"' || c == '\\')
            fprintf(stream, "\\%c", c);
        else if (c == '\n')
            fputs("\\n", stream);
        else if (c < ' ')
            fprintf(stream, "\\u%04x", c);
        else if (length == 0)
            fputs("\xef\xbf\xbd", stream); /* the replacement character */
        else
            fwrite(text, 1, length, stream);
        text += length ? length : 1;
    }
    fputc('"', stream);
}

static void put_field(FILE *stream, const char *key, const char *text) {
    if (!text)
        return;
    fprintf(stream, ", \"%s\": ", key);
    put_string(stream, text);
}

static void put_words(FILE *stream, const char *key, const char *list) {
    const char *separator = "";
    fprintf(stream, ", \"%s\": [", key);
    for (char word[VE_WORD_SIZE]; ve_next_word(&list, word); separator = ", ") {
        fputs(separator, stream);
        put_string(stream, word);
    }
    fputc(']', stream);
}

void ve_record_head(FILE *stream, const VeRun *run) {
    const VeDeviceFacts *device = run->device;
    char version[VE_VERSION_SIZE];
    fputs("{\"format\": 1,\n\"suite\": {\"id\": ", stream);
    put_string(stream, ve_suite.id);
    put_field(stream, "revision", ve_suite.revision);
    fprintf(stream, ", \"total\": %zu", run->plan.total);
    put_field(stream, VE_PATH_KEY, getenv("VKEDGE_SUITE"));
    fputs("},\n", stream);
    fprintf(stream, "\"selection\": {\"id\": \"%016" PRIx64 "\", \"total\": %zu},\n",
            run->plan.selection, run->plan.selected);
    fprintf(stream, "\"shard\": {\"index\": %u, \"count\": %u, \"total\": %zu},\n",
            run->options.shard.index, run->options.shard.count, run->plan.count);
    fputs("\"device\": {\"name\": ", stream);
    put_string(stream, device->name);
    put_field(stream, "type", ve_device_kind(device));
    put_field(stream, "api", ve_version_text(device->api, version));
    if (run->options.api_version)
        put_field(stream, "api_limit", ve_version_text(run->options.api_version, version));
    fprintf(stream, ", \"vendor\": %u, \"id\": %u},\n\"driver\": {\"name\": ", device->vendor,
            device->id);
    put_string(stream, device->driver);
    put_field(stream, "info", device->info);
    fprintf(stream, ", \"version\": %u},\n", device->driver_version);
    if (run->settings.layer)
        fprintf(stream,
                "\"layer\": {\"name\": \"%s\", \"version\": \"%s\", \"synchronization\": %s},\n",
                VE_LAYER_NAME, ve_version_text(run->machine.layer_version, version),
                run->settings.synchronization ? "true" : "false");
    else
        fputs("\"layer\": null,\n", stream);
    fprintf(stream, "\"heavy\": %s,\n\"cases\": [", run->settings.heavy ? "true" : "false");
}

void ve_record_case(FILE *stream, const VeCase *test, const VeVerdict *verdict) {
    fputs("{\"name\": ", stream);
    put_string(stream, test->name);
    put_field(stream, "status", ve_status_name(verdict->status));
    fprintf(stream, ", \"seconds\": %.6f", verdict->seconds);
    put_words(stream, "reported", verdict->reported);
    put_field(stream, "message", verdict->message);
    put_field(stream, "actual",
              verdict->actual != verdict->status ? ve_status_name(verdict->actual) : NULL);
    put_field(stream, "reason", verdict->reason);
    put_field(stream, "after", verdict->after);
    put_field(stream, "expect", test->expect == VE_VALID ? "valid" : "invalid");
    put_words(stream, "rules", test->rules);
    if (verdict->status != VE_PASS && verdict->status != VE_SKIP) {
        put_field(stream, "formula", test->formula);
        put_field(stream, "values", test->values);
    }
    fputc('}', stream);
}

static bool accept_text(char **at, const char *text) {
    bool there = strncmp(*at, text, strlen(text)) == 0;
    if (there)
        *at += strlen(text);
    return there;
}

/* The string that follows `before`, decoded in place. NULL when it is not there. */
static char *take_string(char **at, const char *before) {
    if (!accept_text(at, before) || !accept_text(at, "\""))
        return NULL;
    char *start = *at, *to = start;
    while (!accept_text(at, "\"")) {
        if (accept_text(at, "\\n")) {
            *to++ = '\n';
        } else if (accept_text(at, "\\u00") && (*at)[0] && (*at)[1]) {
            *to++ = (char)strtol((const char[]){(*at)[0], (*at)[1], '\0'}, NULL, 16);
            *at += 2;
        } else {
            accept_text(at, "\\");
            if (!**at)
                return NULL;
            *to++ = *(*at)++;
        }
    }
    *to = '\0';
    return start;
}

bool ve_record_read(char *line, const char **name, VeVerdict *verdict) {
    size_t length = strlen(line);
    if (length < 2 || line[length - 1] != '}' || !strchr("]\"", line[length - 2]))
        return false;
    ve_verdict_set(verdict, VE_PASS, "");
    *name = take_string(&line, "{\"name\": ");
    const char *text = take_string(&line, ", \"status\": ");
    if (!*name || !text || !ve_status_read(text, &verdict->status) ||
        !accept_text(&line, ", \"seconds\": "))
        return false;
    verdict->seconds = strtod(line, &line);
    if (!accept_text(&line, ", \"reported\": ["))
        return false;
    for (bool first = true; (text = take_string(&line, first ? "" : ", ")); first = false)
        ve_append(verdict->reported, sizeof verdict->reported, "%s%s", first ? "" : " ", text);
    text = take_string(&line, "], \"message\": ");
    if (!text)
        return false;
    ve_append(verdict->message, sizeof verdict->message, "%s", text);
    text = take_string(&line, ", \"actual\": ");
    if (!text || !ve_status_read(text, &verdict->actual))
        verdict->actual = verdict->status;
    verdict->reason = take_string(&line, ", \"reason\": ");
    verdict->after = take_string(&line, ", \"after\": ");
    return take_string(&line, ", \"expect\": ") != NULL;
}

static void put_cell(FILE *stream, const char *text) {
    if (!strpbrk(text, ",\"\r\n")) {
        fputs(text, stream);
        return;
    }
    fputc('"', stream);
    for (; *text; text++) {
        if (*text == '"')
            fputc('"', stream);
        fputc(*text, stream);
    }
    fputc('"', stream);
}

static void write_table(const VePlan *plan, const char *folder, bool failures) {
    char *path = ve_format("%s/%s", folder, failures ? "failures.csv" : "results.csv");
    FILE *stream = fopen(path, "w");
    if (!stream)
        ve_die("cannot write %s: %s", path, strerror(errno));
    for (const VeJob *job = plan->jobs; job < plan->jobs + plan->count; job++) {
        if (!job->done || (failures && !ve_fails_run(job->status)))
            continue;
        put_cell(stream, job->test->name);
        fprintf(stream, ",%s", ve_status_name(job->status));
        if (!failures)
            fprintf(stream, ",%.6f", job->seconds);
        fputc('\n', stream);
    }
    if (ferror(stream) || fclose(stream) != 0)
        ve_die("cannot write %s: %s", path, strerror(errno));
    free(path);
}

void ve_record_tables(const VePlan *plan, const char *folder) {
    write_table(plan, folder, false);
    write_table(plan, folder, true);
}
