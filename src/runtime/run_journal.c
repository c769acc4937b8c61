/* The results file. Each case is one write, which replaces the closing brackets and puts them back
 * behind it, so the file is a whole document at any moment. */
#include "run.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Of one length, so that the last write needs no new space. */
#define UNFINISHED "\n],\n\"complete\": false}\n"
#define FINISHED "\n],\n\"complete\": true} \n"

/* Waiting for the disk after each case would take longer than the cases do. */
static const double settle_seconds = 0.25;

struct VeJournal {
    char *path;
    int file;
    bool seekable, eager, unsettled;
    off_t end; /* of the last case */
    size_t count;
    double settled;
    char *old, *unread; /* with --resume: what the file held, and its next case */
    VeJob **by_name;
    size_t job_count;
};

typedef struct Draft {
    FILE *stream;
    char *text;
    size_t length;
} Draft;

static void draft_open(Draft *draft) {
    draft->stream = open_memstream(&draft->text, &draft->length);
    if (!draft->stream)
        ve_die("out of memory");
}

static void draft_close(Draft *draft) {
    if (fclose(draft->stream) != 0)
        ve_die("out of memory");
}

static bool put(const VeJournal *journal, const char *text, size_t length) {
    for (size_t done = 0; done < length;) {
        ssize_t step = journal->seekable ? pwrite(journal->file, text + done, length - done,
                                                  journal->end + (off_t)done)
                                         : write(journal->file, text + done, length - done);
        if (step < 0 && errno != EINTR)
            return false;
        done += step > 0 ? (size_t)step : 0;
    }
    return true;
}

static bool cut_after_last_case(const VeJournal *journal) {
    return put(journal, UNFINISHED, strlen(UNFINISHED)) &&
           ftruncate(journal->file, journal->end + (off_t)strlen(UNFINISHED)) == 0;
}

static _Noreturn void give_up(const VeJournal *journal) {
    int cause = errno;
    bool kept = journal->seekable && journal->count > 0 && cut_after_last_case(journal);
    ve_die("cannot write %s: %s%s", journal->path, strerror(cause),
           kept ? " (it holds the results so far: make room, then give --resume)" : "");
}

/* Closes and frees the draft. A pipe cannot take the brackets back, so it gets them at the end. */
static void append(VeJournal *journal, Draft *draft) {
    size_t closing = journal->seekable ? strlen(UNFINISHED) : 0;
    fwrite(UNFINISHED, 1, closing, draft->stream);
    draft_close(draft);
    if (!put(journal, draft->text, draft->length))
        give_up(journal);
    journal->end += (off_t)(draft->length - closing);
    journal->unsettled = journal->seekable;
    free(draft->text);
}

static int order_by_name(const void *a, const void *b) {
    return strcmp((*(VeJob *const *)a)->test->name, (*(VeJob *const *)b)->test->name);
}

static int order_name(const void *name, const void *job) {
    return strcmp(name, (*(VeJob *const *)job)->test->name);
}

/* The length of a line of the head, as far as it says what run this is. */
static size_t telling_length(const char *line) {
    size_t length = strcspn(line, "\n");
    const char *path = strstr(line, ", \"" VE_PATH_KEY "\": ");
    if (path && path < line + length)
        return (size_t)(path - line);
    return length > 2 && strncmp(line + length - 2, "},", 2) == 0 ? length - 2 : length;
}

/* What follows the head in the old file, or NULL when that ends first. */
static char *after_head(const VeJournal *journal, const char *head) {
    char *old = journal->old;
    for (const char *line = head;; line = strchr(line, '\n') + 1) {
        size_t length = telling_length(line);
        char *next = strchr(old, '\n');
        if (!next && strncmp(old, line, strnlen(old, length)) == 0)
            return NULL;
        if (!next || telling_length(old) != length || strncmp(old, line, length) != 0) {
            if (line == head)
                ve_die("cannot resume from %s: it is not as `vkedge run` wrote it", journal->path);
            ve_die("cannot resume from %s: its \"%.*s\" is not that of this run", journal->path,
                   (int)strcspn(line + 1, "\""), line + 1);
        }
        if (!strchr(line, '\n'))
            return next;
        old = next + 1;
    }
}

/* False when the file holds no more than a part of the head. */
static bool load(VeJournal *journal, const VeRun *run, size_t size) {
    Draft head;
    draft_open(&head);
    ve_record_head(head.stream, run);
    draft_close(&head);
    journal->old = ve_zalloc(size + 1, 1);
    if (pread(journal->file, journal->old, size, 0) != (ssize_t)size)
        ve_die("cannot read %s: %s", journal->path, strerror(errno));
    journal->unread = after_head(journal, head.text);
    free(head.text);
    if (!journal->unread)
        return false;
    journal->end = journal->unread - journal->old;
    journal->job_count = run->plan.count;
    journal->by_name = ve_zalloc(run->plan.count, sizeof(VeJob *));
    for (size_t i = 0; i < run->plan.count; i++)
        journal->by_name[i] = &run->plan.jobs[i];
    qsort((void *)journal->by_name, run->plan.count, sizeof(VeJob *), order_by_name);
    return true;
}

VeJournal *ve_journal_open(const VeRun *run, const char *path) {
    VeJournal *journal = ve_zalloc(1, sizeof *journal);
    journal->path = ve_format("%s", path);
    journal->eager = run->options.isolate;
    journal->file =
        open(path, (run->options.resume ? O_RDWR : O_WRONLY) | O_CREAT | O_CLOEXEC, 0666);
    struct stat facts;
    if (journal->file < 0 || fstat(journal->file, &facts) != 0)
        give_up(journal);
    journal->seekable = S_ISREG(facts.st_mode);
    struct flock whole = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    if (journal->seekable && fcntl(journal->file, F_SETLK, &whole) != 0 &&
        (errno == EAGAIN || errno == EACCES))
        ve_die("another run is writing %s: give each shard a file of its own", path);
    if (run->options.resume && journal->seekable && load(journal, run, (size_t)facts.st_size))
        return journal;
    if (journal->seekable && ftruncate(journal->file, 0) != 0)
        give_up(journal);
    Draft head;
    draft_open(&head);
    ve_record_head(head.stream, run);
    append(journal, &head);
    return journal;
}

/* A power cut may tear the last line. What follows the last whole one is dropped, and runs again.
 */
VeJob *ve_journal_recall(VeJournal *journal, VeVerdict *verdict) {
    if (!journal->unread)
        return NULL;
    VeJob **job = NULL;
    if (*journal->unread == '\n') {
        char *line = journal->unread + 1, *next = line + strcspn(line, "\n");
        char *end = next > line && next[-1] == ',' ? next - 1 : next;
        const char *name = NULL;
        char following = *next;
        *end = '\0';
        if (ve_record_read(line, &name, verdict))
            job = (VeJob **)bsearch(name, (void *)journal->by_name, journal->job_count,
                                    sizeof(VeJob *), order_name);
        *next = following;
        if (job && !(*job)->done) {
            journal->unread = next;
            journal->end = end - journal->old;
            journal->count++;
            return *job;
        }
    }
    journal->unread = NULL;
    if (!cut_after_last_case(journal))
        give_up(journal);
    return NULL;
}

static void settle_now(VeJournal *journal) {
    if (journal->unsettled && fdatasync(journal->file) != 0 && errno != EINVAL)
        give_up(journal);
    journal->unsettled = false;
    journal->settled = ve_now();
}

void ve_journal_add(VeJournal *journal, const VeCase *test, const VeVerdict *verdict) {
    Draft line;
    draft_open(&line);
    fputs(journal->count ? ",\n" : "\n", line.stream);
    ve_record_case(line.stream, test, verdict);
    append(journal, &line);
    journal->count++;
    if (journal->eager)
        settle_now(journal);
}

void ve_journal_settle(VeJournal *journal) {
    if (journal->unsettled && ve_now() - journal->settled >= settle_seconds)
        settle_now(journal);
}

void ve_journal_close(VeJournal *journal, bool complete) {
    if (!put(journal, complete ? FINISHED : UNFINISHED, strlen(UNFINISHED)))
        give_up(journal);
    journal->unsettled = journal->seekable;
    settle_now(journal);
    if (close(journal->file) != 0)
        ve_die("cannot write %s: %s", journal->path, strerror(errno));
    free((void *)journal->by_name);
    free(journal->old);
    free(journal->path);
    free(journal);
}
