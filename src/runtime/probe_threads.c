/* The valid side of host synchronization. The reference is kept by the case's own thread; other
 * threads only call the driver. */
#include "probe_state.h"

#include <pthread.h>

/* What the next command in `commands` is to do. */
static struct {
    VkCommandBuffer commands;
    VkCommandBuffer twin; /* VK_NULL_HANDLE: change hands */
} asked;

void veHandOver(VkCommandBuffer commandBuffer) {
    veRecordBeside(commandBuffer, VK_NULL_HANDLE);
}

void veRecordBeside(VkCommandBuffer commandBuffer, VkCommandBuffer other) {
    asked.commands = commandBuffer;
    asked.twin = other;
}

void ve_threads_forget(void) {
    veRecordBeside(VK_NULL_HANDLE, VK_NULL_HANDLE);
}

typedef struct Errand {
    pthread_mutex_t lock;
    pthread_cond_t changed;
    bool ready;
    VeForward *forward;
    VkCommandBuffer commands;
    const void *arguments;
} Errand;

static void *record_under_lock(void *data) {
    Errand *errand = data;
    pthread_mutex_lock(&errand->lock);
    errand->forward(errand->commands, errand->arguments);
    errand->ready = true;
    pthread_cond_signal(&errand->changed);
    pthread_mutex_unlock(&errand->lock);
    return NULL;
}

static void *record_at_once(void *data) {
    Errand *errand = data;
    pthread_mutex_lock(&errand->lock);
    errand->ready = true;
    pthread_cond_signal(&errand->changed);
    pthread_mutex_unlock(&errand->lock);
    errand->forward(errand->commands, errand->arguments);
    return NULL;
}

static void forward_on_threads(VkCommandBuffer commands, VkCommandBuffer twin, VeForward *forward,
                               const void *arguments) {
    Errand errand = {PTHREAD_MUTEX_INITIALIZER,
                     PTHREAD_COND_INITIALIZER,
                     false,
                     forward,
                     twin ? twin : commands,
                     arguments};
    pthread_t thread;
    pthread_mutex_lock(&errand.lock);
    bool started =
        !pthread_create(&thread, NULL, twin ? record_at_once : record_under_lock, &errand);
    while (started && !errand.ready)
        pthread_cond_wait(&errand.changed, &errand.lock);
    pthread_mutex_unlock(&errand.lock);
    if (!started)
        ve_skip("no second thread can be started");
    if (twin)
        forward(commands, arguments);
    pthread_join(thread, NULL);
}

void ve_issue(VkCommandBuffer commandBuffer, VeNote *note, VeForward *forward,
              const void *arguments) {
    VeCommands *commands = ve_recording(commandBuffer);
    if (commands)
        note(commands, arguments);
    if (!commands || asked.commands != commandBuffer) {
        forward(commandBuffer, arguments);
        return;
    }
    VkCommandBuffer twin = asked.twin;
    ve_threads_forget();
    if (twin && ve_recording(twin))
        note(ve_recording(twin), arguments);
    forward_on_threads(commandBuffer, twin, forward, arguments);
}
