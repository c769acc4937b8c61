/* How a case reaches Vulkan.
 *
 * Core commands are called under their own names and linked to the loader. objects.h and probe.h
 * redirect those that have a reference, except where VE_RUNTIME is defined (see harness.h).
 * Commands of extensions are looked up: VE_PROC(vkCmdDrawMultiEXT)(commandBuffer, ...). */
#ifndef VKEDGE_ENTRY_H
#define VKEDGE_ENTRY_H

#include <vulkan/vulkan.h>

/* Skips the case when its device lacks the command. */
#define VE_PROC(command) ((PFN_##command)ve_proc(#command))
PFN_vkVoidFunction ve_proc(const char *command);

#endif
