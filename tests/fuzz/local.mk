# `make fuzz` runs each reader's libFuzzer target for FUZZ_SECONDS; `make fuzz-page` runs one. They
# need Clang, so they are built apart from the rest.
FUZZ_CC = clang
FUZZ_SECONDS = 600
fuzz_names = registry validusage document page sentence
fuzz_flags = -std=c11 -g -O1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all
fuzz_objects = $(patsubst %.c,fuzz/%.o,$(filter src/base/%.c src/parse/%.c src/model/%.c,$(libvkedge_a_SOURCES)))
fuzz_headers = $(filter src/base/%.h src/parse/%.h src/model/%.h,$(libvkedge_a_SOURCES)) tests/fuzz/fuzz.h
EXTRA_DIST += tests/fuzz

fuzz/%.o: $(srcdir)/%.c $(fuzz_headers)
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(FUZZ_CC) $(DEFS) $(AM_CPPFLAGS) $(fuzz_flags) -c -o $@ $<
fuzz/libreaders.a: $(fuzz_objects)
	$(AM_V_GEN)rm -f $@ && $(AR) crs $@ $(fuzz_objects)
$(addprefix fuzz/,$(fuzz_names)): fuzz/%: fuzz/tests/fuzz/%.o fuzz/libreaders.a
	$(AM_V_GEN)$(FUZZ_CC) $(fuzz_flags) -o $@ $^ $(XML_LIBS) $(YAJL_LIBS) -lm -lpthread

.PHONY: fuzz
fuzz: $(addprefix fuzz-,$(fuzz_names))
fuzz-%: fuzz/%
	VKEDGE_DATA=$(abs_srcdir) $(srcdir)/tests/fuzz/run $< $(FUZZ_SECONDS)

clean-local: clean-fuzz
.PHONY: clean-fuzz
clean-fuzz:
	rm -rf fuzz
