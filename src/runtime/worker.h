/* A worker is a process that runs cases on the driver. What it learns goes into memory that it
 * shares with the supervisor, so that a crash loses none of it. */
#ifndef VKEDGE_WORKER_H
#define VKEDGE_WORKER_H

#include "run_support.h"

#include "recording.h"

#define VE_LAYER_NAME "VK_LAYER_KHRONOS_validation"

/* In VeCase.features, the first stands for what the probe shaders need. */
#define VE_PROBES "probes"
#define VE_PROBE_FEATURES "fragmentStoresAndAtomics bufferDeviceAddress"
/* There too: the case creates an instance or a device, and its extensions are for that one. */
#define VE_OWN_DEVICE "own_device"

enum { VE_MOST_DEVICES = 32, VE_IDS_SIZE = 1024, VE_TEXT_SIZE = 2048 };

typedef struct VeSettings {
    uint32_t device;       /* an index into VeMachine.devices */
    uint32_t most_version; /* of the API, or 0 */
    bool layer, synchronization, heavy, verbose;
} VeSettings;

typedef struct VeDeviceFacts {
    char name[VK_MAX_PHYSICAL_DEVICE_NAME_SIZE], driver[VE_WORD_SIZE], info[VE_WORD_SIZE];
    VkPhysicalDeviceType type;
    uint32_t api, vendor, id, driver_version;
} VeDeviceFacts;

typedef struct VeMachine {
    VkResult result; /* of creating an instance and listing its devices */
    bool has_layer;
    uint32_t layer_version, device_count;
    VeDeviceFacts devices[VE_MOST_DEVICES];
} VeMachine;

/* What the layer said. */
typedef struct VeReports {
    char ids[VE_IDS_SIZE];    /* each once, separated by spaces */
    char first[VE_TEXT_SIZE]; /* the text of the first report */
} VeReports;

typedef enum VeStage { VE_BEFORE_INVALID_CALL, VE_IN_INVALID_CALL, VE_AFTER_INVALID_CALL } VeStage;

typedef enum VeEnding {
    VE_UNFINISHED,
    VE_RETURNED,
    VE_SKIPPED,
    VE_FAILED,
    VE_LOST_DEVICE,
    VE_DIED, /* this and the next are set by the supervisor */
    VE_HUNG
} VeEnding;

/* What happened in one run of one case. */
typedef struct VeOutcome {
    volatile VeStage stage;
    VeEnding ending;
    bool stopped;               /* the layer kept the invalid call from the driver */
    double seconds;             /* without the set-up that cases share */
    VeReports valid, invalid;   /* on calls that are meant to be valid, and on the invalid call */
    char message[VE_TEXT_SIZE]; /* why it was skipped, or failed */
} VeOutcome;

/* For the supervisor. Cases take no arguments, so the state of a worker is that of its process. */
void ve_worker_survey(const VeSettings *settings, VeMachine *machine);
void ve_worker_run(const VeSettings *settings, const VeCase *test, VeOutcome *outcome);
void ve_worker_close(void);

/* worker_case.c */
const VeCase *ve_running_case(void);
const VeSettings *ve_running_settings(void);
/* Ends a valid case as passed, with a message. */
_Noreturn void ve_conclude(const char *format, ...) __attribute__((format(printf, 1, 2)));
/* The layer has reported the invalid call, and still let the driver have it. */
void ve_invalid_call_went_through(void);

/* worker_recording.c. The last two are for the wrappers that `vkedge repro` links in. */
void ve_recording_open(const VeCase *test);
void ve_recording_mark(VeEventKind kind, const VeOutcome *outcome);
void ve_recording_call(const char *command, void *const *arguments, size_t count);
void ve_recording_return(const char *command, void *const *arguments, uint64_t result);

/* worker_layer.c */
bool ve_layer_find(uint32_t *version);
VkResult ve_layer_create_instance(const VeSettings *settings, VkInstanceCreateInfo info,
                                  VkInstance *instance);
/* The same for an instance of the case, whose reports come from its creation on. */
VkResult ve_layer_create_own(const VeSettings *settings, VkInstanceCreateInfo info,
                             const VkAllocationCallbacks *allocator, VkInstance *instance);
void ve_layer_detach(VkInstance instance);
/* Reports go to `outcome`, or with NULL nowhere. Gives where they went before. */
VeOutcome *ve_layer_report_to(VeOutcome *outcome);

/* worker_instance.c */
void ve_instance_open(const VeSettings *settings);
void ve_instance_close(void);
const VeExtension *ve_extension_entry(const char *name); /* NULL when the suite lists none */
bool ve_has_device_extension(const char *name);
bool ve_has_instance_extension(const char *name); /* and it is switched on */
/* The next entry, after `previous`, for the feature of this name. NULL starts, and ends, the walk.
 */
const VeCapability *ve_next_feature(const char *name, const VeCapability *previous);
/* Whether the device knows the structure of this entry, and has the feature. */
bool ve_has_feature(const VeCapability *entry);
bool ve_in_core(const VeCapability *entry);

/* worker_device.c */
void ve_device_select(const VeCase *test); /* skips the case when the device lacks something */
void ve_device_discard(void);              /* the selected one */
void ve_device_discard_all(void);
/* What a device must enable for these extensions, in memory of the case. */
const char **ve_device_extensions(const char *names, uint32_t *count);

/* worker_memory.c */
typedef struct VeMemo VeMemo;
enum { VE_MEMO_CHAINS = 256 };
typedef struct VeMemos {
    VeMemo *chains[VE_MEMO_CHAINS];
} VeMemos;
VeMemos *ve_device_memos(void); /* of the selected device */
void ve_memos_clear(VeMemos *memos);
void ve_memory_begin_case(bool heavy);
void ve_memory_end_case(void);

#endif
