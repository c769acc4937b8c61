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

headers := $(wildcard $(SOURCE)*.h $(SOURCE)cases/*.h $(SOURCE)runtime/*.h)
cases := $(wildcard $(SOURCE)suite.c $(SOURCE)cases/*.c)
harness := $(sort $(wildcard $(SOURCE)runtime/run_*.c $(SOURCE)runtime/worker_*.c))
references := $(filter-out $(harness),$(wildcard $(SOURCE)runtime/*.c))
built = $(patsubst $(SOURCE)%.c,$(BUILD)/%.o,$1)
objects := $(call built,$(cases) $(references)) $(BUILD)/runtime/harness.o

quote = '$(subst ','\'',$1)'
say = $(if $V,,@$(if $(findstring s,$(firstword -$(MAKEFLAGS))),,echo '  $1 $@';))
draft = $@.$$$$
finish = mv -f $(draft) $@
compile = $(CC) -std=c11 -Wall -Wextra -I$(SOURCE)runtime -I$(SOURCE). $1 $(CPPFLAGS) $(CFLAGS) \
    -c -o $(draft)
link = $(CC) $(CFLAGS) $(LDFLAGS) -o $(draft) $^ $(VULKAN_LIBS) $(LDLIBS) -lm -pthread
flags = $(CC) $(CPPFLAGS) $(CFLAGS) $(CASE_FLAGS) $(RUNTIME_FLAGS)

# The runtime is the same in every suite, and takes longer to compile than a small suite's cases. Its
# objects are shared through the folder $VKEDGE_CACHE, if that is set, by a digest of their input.
ifneq ($(if $(findstring coverage,$(flags))$(findstring profile,$(flags)),,$(VKEDGE_CACHE)),)
export VKEDGE_CACHE
digest := $(shell { cat $(sort $(wildcard $(SOURCE)runtime/*.[ch])) $(lastword $(MAKEFILE_LIST)); \
    echo $(call quote,$(flags)); $(CC) $(CPPFLAGS) $(CFLAGS) -E -dM $(SOURCE)runtime/entry.h; \
    } 2>/dev/null | cksum | tr ' ' -)
kept = "$$VKEDGE_CACHE/$(digest)/$(@F)"
cached = { cp $(kept) $(draft) 2>/dev/null || { $1 && { { mkdir -p "$$VKEDGE_CACHE/$(digest)" && \
    cp $(draft) $(kept).$$$$ && mv -f $(kept).$$$$ $(kept); } 2>/dev/null || true; }; }; }
else
cached = $1
endif

.SUFFIXES:
.PHONY: all recorder run check clean always

all: $(PROGRAM)

run check: $(PROGRAM)
	@$(PROGRAM) $(ARGS)

$(PROGRAM): $(objects)
	$(call say,LD)$(link) && $(finish)

# `vkedge repro` writes wrappers.c, through which it sees each Vulkan call.
recorder: $(BUILD)/vkedge-recorder
$(BUILD)/vkedge-recorder: $(BUILD)/wrappers.c $(objects)
	$(call say,LD)$(link) -ldl && $(finish)

# As one unit, since most of the time for a small file goes into vulkan.h.
$(BUILD)/runtime/harness.o: $(harness) $(headers) $(BUILD)/settings
	$(call say,CC)$(call cached,printf '#include "%s"\n' $(notdir $(harness)) | \
	    $(call compile,$(CASE_FLAGS)) -x c -) && $(finish)

$(call built,$(references)): $(BUILD)/%.o: $(SOURCE)%.c $(headers) $(BUILD)/settings
	$(call say,CC)$(call cached,$(call compile,$(RUNTIME_FLAGS)) $<) && $(finish)

$(call built,$(cases)): $(BUILD)/%.o: $(SOURCE)%.c $(headers) $(BUILD)/settings
	$(call say,CC)$(call compile,$(CASE_FLAGS)) $< && $(finish)

# Changes, and so rebuilds everything, when the compiler, its flags or the suite are others. The
# tools are tried first, so that a missing one is named.
settings = $(flags) $(LDFLAGS) $(LDLIBS) $(VULKAN_LIBS) $(realpath $(SOURCE)) $(notdir $(objects))
$(BUILD)/settings: always
	@mkdir -p $(BUILD)/cases $(BUILD)/runtime
	@now=$(call quote,$(settings))$$(cksum <$(SOURCE)suite.c); \
	test "$$now" != "$$(cat $@ 2>/dev/null)" || exit 0; \
	try() { printf '%b\n' "$$1" >$(draft).c; \
	    $(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $(draft) $(draft).c $$2 >$(draft).log 2>&1 && return; \
	    cat $(draft).log >&2; rm -f $(draft) $(draft).*; echo "vkedge: error: $$3" >&2; exit 2; }; \
	try 'int main(void) { return 0; }' '' \
	    'no working C compiler: install one (Debian: gcc and libc6-dev), or set CC'; \
	try '#include <vulkan/vulkan.h>\nint main(void) { return !vkGetInstanceProcAddr(0, ""); }' \
	    $(call quote,$(VULKAN_LIBS) $(LDLIBS)) \
	    'no Vulkan headers or loader: install them (Debian: libvulkan-dev), or set CFLAGS and LDFLAGS'; \
	rm -f $(draft) $(draft).*; printf '%s\n' "$$now" >$(draft) && $(finish)

clean:
	rm -f $(PROGRAM) $(objects) $(addprefix $(BUILD)/,vkedge-recorder wrappers.c settings)
