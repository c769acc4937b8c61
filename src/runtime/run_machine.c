/* The choice of a device, and what to say when the machine lacks something. */
#include "run.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define INSTALL_LAYER "install it (Debian: vulkan-validationlayers) or set VK_LAYER_PATH"
#define INSTALL_DRIVER                                                                             \
    "install your GPU's driver, or lavapipe, which needs no GPU (Debian: mesa-vulkan-drivers)"

const char *ve_version_text(uint32_t version, char text[VE_VERSION_SIZE]) {
    snprintf(text, VE_VERSION_SIZE, "%u.%u.%u", VK_API_VERSION_MAJOR(version),
             VK_API_VERSION_MINOR(version), VK_API_VERSION_PATCH(version));
    return text;
}

const char *ve_device_kind(const VeDeviceFacts *device) {
    switch (device->type) {
    case VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU:
        return "discrete";
    case VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU:
        return "integrated";
    case VK_PHYSICAL_DEVICE_TYPE_VIRTUAL_GPU:
        return "virtual";
    case VK_PHYSICAL_DEVICE_TYPE_CPU:
        return "cpu";
    default:
        return "other";
    }
}

static int preference(const VeDeviceFacts *device) {
    switch (device->type) {
    case VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU:
        return 4;
    case VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU:
        return 3;
    case VK_PHYSICAL_DEVICE_TYPE_CPU:
        return strcmp(device->driver, "llvmpipe") == 0;
    default:
        return 2;
    }
}

static void print_devices(FILE *stream, const VeMachine *machine, uint32_t chosen) {
    for (uint32_t i = 0; i < machine->device_count; i++) {
        const VeDeviceFacts *device = &machine->devices[i];
        char version[VE_VERSION_SIZE];
        char *line = ve_format("%u: %s; %s; Vulkan %s; %s %s%s", i, device->name,
                               ve_device_kind(device), ve_version_text(device->api, version),
                               device->driver, device->info, i == chosen ? " (selected)" : "");
        ve_print_text(stream, line, strlen(line));
        fputc('\n', stream);
        free(line);
    }
}

void ve_machine_list(const VeMachine *machine, uint32_t chosen) {
    print_devices(stdout, machine, chosen);
}

static bool contains(const char *text, const char *part) {
    for (; *text; text++)
        if (strncasecmp(text, part, strlen(part)) == 0)
            return true;
    return false;
}

static bool is_named(const VeDeviceFacts *device, uint32_t index, const char *wanted) {
    char *end = NULL;
    unsigned long number = strtoul(wanted, &end, 10);
    /* A number too large for an index is a model: "4090". */
    if (isdigit((unsigned char)*wanted) && !*end && number < VE_MOST_DEVICES)
        return number == index;
    /* Mesa's Vulkan driver reports the name of the rasterizer under it. */
    if (strcasecmp(wanted, "lavapipe") == 0)
        wanted = "llvmpipe";
    return contains(device->name, wanted) || contains(device->driver, wanted);
}

static uint32_t choose_device(const VeMachine *machine, const char *wanted) {
    uint32_t best = 0, named = 0;
    for (uint32_t i = 0; i < machine->device_count; i++) {
        if (!wanted && preference(&machine->devices[i]) > preference(&machine->devices[best]))
            best = i;
        if (wanted && is_named(&machine->devices[i], i, wanted)) {
            best = i;
            named++;
        }
    }
    if (wanted && named != 1) {
        fprintf(stderr, "vkedge: error: --device '%s' fits %s of these devices:\n", wanted,
                named ? "more than one" : "none");
        print_devices(stderr, machine, UINT32_MAX);
        _exit(VE_EXIT_ERROR);
    }
    return best;
}

static void use_driver(const char *manifest) {
    char *path = realpath(manifest, NULL);
    if (!path || access(path, R_OK) != 0)
        ve_die("--icd %s: %s", manifest, strerror(errno));
    setenv("VK_ICD_FILENAMES", path, 1);
    setenv("VK_DRIVER_FILES", path, 1); /* the later name, which takes precedence */
    free(path);
}

static _Noreturn void explain_no_device(const VeMachine *machine) {
    const char *named = getenv("VK_DRIVER_FILES");
    if (!named)
        named = getenv("VK_ICD_FILENAMES");
    if (machine->result == VK_ERROR_LAYER_NOT_PRESENT)
        ve_die("the validation layer is listed but does not load: " INSTALL_LAYER
               ", or give --no-validation");
    if (named)
        ve_die("no Vulkan device from the driver '%s' (VkResult %d): check that manifest and its "
               "library, or " INSTALL_DRIVER,
               named, machine->result);
    ve_die("no Vulkan device (VkResult %d): " INSTALL_DRIVER, machine->result);
}

void ve_machine_open(const VeOptions *options, VeMachine *machine, VeSettings *settings,
                     VeProcess *surveyor) {
    if (options->icd)
        use_driver(options->icd);
    *settings = (VeSettings){.most_version = options->api_version,
                             .layer = !options->no_validation && !options->list_devices,
                             .synchronization = options->synchronization,
                             .heavy = options->heavy,
                             .verbose = options->verbose};
    /* A short --timeout is meant for cases: loading a driver from a cold disk can take longer. */
    enum { LEAST_PATIENCE = 60 };
    double patience = options->timeout > LEAST_PATIENCE ? options->timeout : LEAST_PATIENCE;
    char trouble[VE_TEXT_SIZE];
    if (options->no_fork)
        ve_worker_survey(settings, machine);
    else if (!ve_process_survey(surveyor, settings, patience, machine, trouble))
        ve_die("cannot list the Vulkan devices: %s", trouble);
    if (machine->result < 0 || machine->device_count == 0)
        explain_no_device(machine);
    settings->device = choose_device(machine, options->device);
    if (settings->layer && !machine->has_layer) {
        if (options->validation || options->synchronization)
            ve_die("no validation layer: " INSTALL_LAYER);
        ve_warn("no validation layer, so invalid cases are skipped: " INSTALL_LAYER);
        settings->layer = false;
    }
}
