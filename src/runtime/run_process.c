/* Starting, ordering and ending workers. A worker is a fork of the supervisor, so an order is the
 * address of a case. */
#include "run.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

enum { GRACE_SECONDS = 10 };

typedef struct Order {
    const VeCase *test; /* NULL: close down */
    VeSettings settings;
} Order;

static void *share(size_t size) {
    void *memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED)
        ve_die("cannot map memory for a worker: %s", strerror(errno));
    return memory;
}

/* Forks, and returns true in the child. What a driver prints must not land in the TAP. */
static bool split(VeProcess *process) {
    int channel[2], output[2];
    process->shared = share(sizeof *process->shared);
    fflush(NULL);
    pid_t parent = getpid(), pid = -1;
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, channel) != 0 || pipe(output) != 0 ||
        (pid = fork()) < 0)
        ve_die("cannot start a worker: %s", strerror(errno));
    close(channel[pid == 0 ? 0 : 1]);
    close(output[pid == 0 ? 0 : 1]);
    if (pid > 0) {
        process->pid = pid;
        process->channel = channel[0];
        process->output = output[0];
        process->printed_length = 0;
        fcntl(output[0], F_SETFL, O_NONBLOCK);
        return false;
    }
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    if (getppid() != parent)
        _exit(VE_EXIT_ERROR);
    /* A signal to the whole group is for the supervisor, and is no crash of a case. */
    signal(SIGINT, SIG_IGN);
    signal(SIGTERM, SIG_IGN);
    signal(SIGHUP, SIG_IGN);
    dup2(output[1], STDOUT_FILENO);
    dup2(output[1], STDERR_FILENO);
    close(output[1]);
    process->channel = channel[1];
    fcntl(channel[1], F_SETFD, FD_CLOEXEC);
    return true;
}

static bool receive(int channel, void *data, size_t size) {
    ssize_t got = 0;
    do
        got = recv(channel, data, size, MSG_WAITALL);
    while (got < 0 && errno == EINTR);
    return got == (ssize_t)size;
}

/* A peer that is gone shows at the next receive. */
static void transmit(int channel, const void *data, size_t size) {
    while (send(channel, data, size, MSG_NOSIGNAL) < 0 && errno == EINTR)
        continue;
}

static _Noreturn void serve(const VeProcess *process) {
    for (Order order; receive(process->channel, &order, sizeof order) && order.test;) {
        ve_worker_run(&order.settings, order.test, process->shared);
        fflush(stdout);
        transmit(process->channel, "", 1);
    }
    ve_worker_close();
    exit(EXIT_SUCCESS);
}

void ve_process_start(VeProcess *process) {
    if (split(process))
        serve(process);
}

void ve_process_send(VeProcess *process, const VeSettings *settings, const VeCase *test) {
    Order order;
    memset(&order, 0, sizeof order); /* the padding is sent too */
    order.test = test;
    if (test)
        order.settings = *settings;
    memset(process->shared, 0, sizeof *process->shared);
    process->printed_length = 0;
    transmit(process->channel, &order, sizeof order);
}

void ve_process_relay(VeProcess *process) {
    /* Bounded, so that a driver that prints without end still meets its timeout. */
    enum { ROOM = sizeof process->printed, MOST_READS = 256 };
    char text[ROOM];
    for (int i = 0; i < MOST_READS && process->output >= 0; i++) {
        ssize_t got = read(process->output, text, sizeof text);
        if (got == 0) {
            close(process->output);
            process->output = -1;
        }
        if (got <= 0)
            return;
        size_t length = (size_t)got;
        size_t kept =
            process->printed_length + length > ROOM ? ROOM - length : process->printed_length;
        fwrite(text, 1, length, stderr);
        memmove(process->printed, process->printed + process->printed_length - kept, kept);
        memcpy(process->printed + kept, text, length);
        process->printed_length = kept + length;
    }
}

/* Waits until the process answers or ends. False when the time is up. */
static bool await(VeProcess *process, double seconds) {
    for (double end = ve_now() + seconds; ve_now() < end;) {
        struct pollfd watched[] = {{process->channel, POLLIN, 0}, {process->output, POLLIN, 0}};
        poll(watched, 2, 100);
        ve_process_relay(process);
        if (watched[0].revents)
            return true;
    }
    return false;
}

/* Ends the process, and gives its wait status. One that hangs in the kernel is left behind. */
static int reap(VeProcess *process) {
    int status = SIGKILL;
    kill(process->pid, SIGKILL);
    for (double end = ve_now() + GRACE_SECONDS; ve_now() < end; poll(NULL, 0, 1))
        if (waitpid(process->pid, &status, WNOHANG) != 0)
            break;
    ve_process_relay(process);
    close(process->channel);
    if (process->output >= 0)
        close(process->output);
    process->pid = 0;
    return status;
}

static void describe_end(const VeProcess *process, int status, char text[VE_TEXT_SIZE]) {
    if (WIFSIGNALED(status))
        ve_append(text, VE_TEXT_SIZE, "the process died of signal %d (%s)", WTERMSIG(status),
                  strsignal(WTERMSIG(status)));
    else
        ve_append(text, VE_TEXT_SIZE, "the process exited with status %d", WEXITSTATUS(status));
    int length = (int)process->printed_length;
    while (length > 0 && process->printed[length - 1] == '\n')
        length--;
    if (length > 0)
        ve_append(text, VE_TEXT_SIZE, "\nit last printed: %.*s", length, process->printed);
}

/* A driver may have written anywhere in the worker, so nothing in the copy is trusted. */
static void take_outcome(VeProcess *process, VeOutcome *outcome) {
    memcpy(outcome, process->shared, sizeof *outcome);
    outcome->valid.ids[VE_IDS_SIZE - 1] = outcome->invalid.ids[VE_IDS_SIZE - 1] = '\0';
    outcome->valid.first[VE_TEXT_SIZE - 1] = outcome->invalid.first[VE_TEXT_SIZE - 1] = '\0';
    outcome->message[VE_TEXT_SIZE - 1] = '\0';
    if (!(outcome->seconds >= 0 && outcome->seconds < 1e9))
        outcome->seconds = 0;
    if (!process->pid)
        munmap(process->shared, sizeof *process->shared);
}

/* A failure that came before the end of the process stays in the message. */
static void end_as(VeOutcome *outcome, VeEnding ending) {
    if (outcome->ending == VE_FAILED)
        ve_append(outcome->message, VE_TEXT_SIZE, "\nthen ");
    else
        outcome->message[0] = '\0';
    outcome->ending = ending;
}

void ve_process_receive(VeProcess *process, VeOutcome *outcome) {
    char answer = 0;
    if (receive(process->channel, &answer, 1)) {
        take_outcome(process, outcome);
        return;
    }
    int status = reap(process);
    take_outcome(process, outcome);
    end_as(outcome, VE_DIED);
    describe_end(process, status, outcome->message);
}

void ve_process_abandon(VeProcess *process, double seconds, VeOutcome *outcome) {
    reap(process);
    take_outcome(process, outcome);
    end_as(outcome, VE_HUNG);
    ve_append(outcome->message, VE_TEXT_SIZE, "it had not ended after %g s (see --timeout)",
              seconds);
}

void ve_process_stop(VeProcess *process, bool healthy) {
    if (!process->pid)
        return;
    bool ended = false;
    if (healthy) {
        ve_process_send(process, NULL, NULL);
        ended = await(process, GRACE_SECONDS);
    }
    int status = reap(process);
    munmap(process->shared, sizeof *process->shared);
    if (healthy && (!ended || status != 0)) {
        char text[VE_TEXT_SIZE] = "";
        process->printed_length = 0;
        describe_end(process, status, text);
        ve_warn("while a worker destroyed its devices, %s", ended ? text : "it hung");
    }
}

bool ve_process_survey(VeProcess *process, const VeSettings *settings, double timeout,
                       VeMachine *machine, char trouble[VE_TEXT_SIZE]) {
    if (split(process)) {
        ve_worker_survey(settings, machine);
        transmit(process->channel, machine, sizeof *machine);
        serve(process);
    }
    bool spoke = await(process, timeout);
    if (spoke && receive(process->channel, machine, sizeof *machine))
        return true;
    int status = reap(process);
    trouble[0] = '\0';
    process->printed_length = 0;
    if (spoke)
        describe_end(process, status, trouble);
    else
        ve_append(trouble, VE_TEXT_SIZE, "the driver did not answer in %g s", timeout);
    return false;
}
