AM_CPPFLAGS = -D_GNU_SOURCE -I$(srcdir)/src -DPKGDATADIR='"$(pkgdatadir)"' \
	-DREGISTRYDIR='"$(vulkan_prefix)/share/vulkan/registry"' \
	-DSPIRV_GRAMMAR='"$(SPIRV_GRAMMAR)"' \
	$(XML_CFLAGS) $(JANSSON_CFLAGS) $(YAJL_CFLAGS) $(Z3_CFLAGS) $(SPIRV_CFLAGS) $(VULKAN_CFLAGS)
AM_CFLAGS = -std=c11 -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
	-Wmissing-prototypes -Wwrite-strings -Wformat=2 -Wvla
vkedge_LDADD = libvkedge.a $(XML_LIBS) $(JANSSON_LIBS) $(YAJL_LIBS) $(Z3_LIBS) $(SPIRV_LIBS) -lstdc++ -lm -lpthread
# Every other program is a test.
LDADD = tests/libtap.a $(vkedge_LDADD)
ARFLAGS = cr

bin_PROGRAMS =
noinst_LIBRARIES = libvkedge.a
libvkedge_a_SOURCES =
nobase_dist_pkgdata_DATA =
check_PROGRAMS =
shell_tests =
EXTRA_DIST = bootstrap .ci/run .clang-format .clang-tidy .shellcheckrc
EXTRA_DIST += docs tests/data tests/browser.sh tests/env.sh tests/tap.sh $(shell_tests)

dist_man_MANS = man/vkedge.1 man/vkedge-formulas.5
completiondir = $(datadir)/bash-completion/completions
EXTRA_DIST += completion/vkedge.bash README.md

# Bash looks a completion up by the command's name, and the manual is whatever docs/ holds.
install-data-local:
	$(MKDIR_P) '$(DESTDIR)$(completiondir)' '$(DESTDIR)$(docdir)/docs'
	$(INSTALL_DATA) $(srcdir)/completion/vkedge.bash '$(DESTDIR)$(completiondir)/vkedge'
	$(INSTALL_DATA) $(srcdir)/README.md '$(DESTDIR)$(docdir)'
	$(INSTALL_DATA) $(srcdir)/docs/*.* '$(DESTDIR)$(docdir)/docs'
uninstall-local:
	rm -f '$(DESTDIR)$(completiondir)/vkedge' '$(DESTDIR)$(docdir)/README.md'
	for page in $(srcdir)/docs/*.*; do rm -f '$(DESTDIR)$(docdir)/docs/'"$${page##*/}"; done

# The generated suite goes into the tarball without what running it has left there.
EXTRA_DIST += $(wildcard $(srcdir)/generated-tests)
dist-hook:
	chmod -R u+w '$(distdir)' && find '$(distdir)' -type d -name build -prune -exec rm -rf {} +

check_LIBRARIES = tests/libtap.a
tests_libtap_a_SOURCES = tests/tap.c tests/tap.h
tests_libtap_a_CPPFLAGS = $(AM_CPPFLAGS) -DSOURCEDIR='"$(abs_srcdir)"'
TESTS = $(check_PROGRAMS) $(shell_tests)
TEST_EXTENSIONS = .test
LOG_DRIVER = env AM_TAP_AWK='$(AWK)' $(SHELL) $(srcdir)/build-aux/tap-driver.sh
TEST_LOG_DRIVER = $(LOG_DRIVER)
TEST_LOG_COMPILER = bash
AM_TESTS_ENVIRONMENT = export VKEDGE_BUILDDIR='$(abs_builddir)' VKEDGE_DATA='$(abs_srcdir)';

# Tells a program in the build folder where the data of its source tree is.
noinst_DATA = vkedge.uninstalled
CLEANFILES = vkedge.uninstalled
vkedge.uninstalled:
	$(AM_V_GEN)echo '$(abs_srcdir)' >$@

include src/base/local.mk
include src/parse/local.mk
include src/model/local.mk
include src/check/local.mk
include src/gen/local.mk
include src/runtime/local.mk
include src/report/local.mk
include src/repro/local.mk
include src/cli/local.mk
include spec/local.mk
include tests/local.mk
include tests/fuzz/local.mk
include bench/local.mk

# Lint. `make tidy` checks every C file, in parallel with -j; `make tidy/src/cli/main.c` checks one.
# The analyzer's budget for a function is a fifth of its default, which keeps the whole tree quick.
CLANG_TIDY = clang-tidy
c_files = $(patsubst $(srcdir)/%,%,$(shell find $(srcdir)/src $(srcdir)/tests -name '*.c' \
	! -path '*/tests/data/*' | sort))
.PHONY: tidy
tidy: $(addprefix tidy/,$(c_files))
tidy/%.c: $(srcdir)/%.c
	$(AM_V_GEN)$(CLANG_TIDY) --quiet $< -- $(DEFS) $(tests_libtap_a_CPPFLAGS) -std=c11 \
	    -I$(srcdir)/src/runtime -fno-caret-diagnostics -Xclang -analyzer-config -Xclang max-nodes=45000
