# Builds the suite's program. It needs GNU make, a C11 compiler, the Vulkan headers and the loader.
#
#   make                         build/vkedge-suite
#   make run ARGS='-j 4'         build it and run it; ARGS=--help lists the options
#   make BUILD=/tmp/objects      leave this folder untouched
#   make CC=aarch64-linux-gnu-gcc CFLAGS=--sysroot=... LDFLAGS=...
#
# Each file is written under a name of its own and then moved, so builds may run side by side.

SOURCE := $(dir $(lastword $(MAKEFILE_LIST)))
BUILD = build
VULKAN_LIBS = -lvulkan
PROGRAM = $(BUILD)/vkedge-suite

# Cases are straight lines of calls, and many. The references loop over memory.
CASE_FLAGS = -O0
RUNTIME_FLAGS = -O1
COMMON_FLAGS = -std=c11 -Wall -Wextra -I$(SOURCE)runtime -I$(SOURCE).

sources := $(wildcard $(SOURCE)suite.c $(SOURCE)cases/*.c $(SOURCE)runtime/*.c)
headers := $(wildcard $(SOURCE)*.h $(SOURCE)cases/*.h $(SOURCE)runtime/*.h)
objects := $(patsubst $(SOURCE)%.c,$(BUILD)/%.o,$(sources))
quote = '$(subst ','\'',$1)'
say = $(if $V,,@$(if $(findstring s,$(firstword -$(MAKEFLAGS))),,echo '  $1 $@';))

.SUFFIXES:
.PHONY: all recorder run check clean always

all: $(PROGRAM)

run check: $(PROGRAM)
	@$(PROGRAM) $(ARGS)

link = $(call say,LD)$(CC) $(CFLAGS) $(LDFLAGS) -o $@.$$$$ $^ $(VULKAN_LIBS) $(LDLIBS) -lm -pthread $1 \
    && mv -f $@.$$$$ $@
$(PROGRAM): $(objects)
	$(call link)

# `vkedge repro` writes wrappers.c, through which it sees each Vulkan call.
recorder: $(BUILD)/vkedge-recorder
$(BUILD)/vkedge-recorder: $(BUILD)/wrappers.c $(objects)
	$(call link,-ldl)

level = $(if $(filter runtime/%,$*),$(RUNTIME_FLAGS),$(CASE_FLAGS))
$(BUILD)/%.o: $(SOURCE)%.c $(headers) $(BUILD)/settings
	$(call say,CC)$(CC) $(COMMON_FLAGS) $(level) $(CPPFLAGS) $(CFLAGS) -c -o $@.$$$$ $< && \
	    mv -f $@.$$$$ $@

# Changes, and so rebuilds everything, when the compiler, its flags or the suite are others.
settings = $(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) $(LDLIBS) $(VULKAN_LIBS) $(RUNTIME_FLAGS) \
    $(realpath $(SOURCE)) $(notdir $(sources))
$(BUILD)/settings: always
	@mkdir -p $(BUILD)/cases $(BUILD)/runtime
	@now=$(call quote,$(settings))$$(cksum <$(SOURCE)suite.c); \
	test "$$now" != "$$(cat $@ 2>/dev/null)" || exit 0; \
	try() { printf '%b\n' "$$1" >$@.$$$$.c; \
	    $(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@.$$$$ $@.$$$$.c $$2 >$@.$$$$.log 2>&1 && return; \
	    cat $@.$$$$.log >&2; rm -f $@.$$$$*; echo "vkedge: error: $$3" >&2; exit 2; }; \
	try 'int main(void) { return 0; }' '' \
	    'no working C compiler: install one (Debian: gcc and libc6-dev), or set CC'; \
	try '#include <vulkan/vulkan.h>\nint main(void) { return !vkGetInstanceProcAddr(0, ""); }' \
	    $(call quote,$(VULKAN_LIBS) $(LDLIBS)) \
	    'no Vulkan headers or loader: install them (Debian: libvulkan-dev), or set CFLAGS and LDFLAGS'; \
	rm -f $@.$$$$*; printf '%s\n' "$$now" >$@.$$$$ && mv -f $@.$$$$ $@

clean:
	rm -f $(PROGRAM) $(BUILD)/vkedge-recorder $(BUILD)/wrappers.c $(objects) $(BUILD)/settings
