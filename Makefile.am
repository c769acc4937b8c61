AM_CPPFLAGS = -D_GNU_SOURCE -I$(srcdir)/src -DPKGDATADIR='"$(pkgdatadir)"' \
	-DREGISTRYDIR='"$(vulkan_prefix)/share/vulkan/registry"' \
	$(XML_CFLAGS) $(JANSSON_CFLAGS) $(Z3_CFLAGS) $(SPIRV_CFLAGS) $(VULKAN_CFLAGS)
AM_CFLAGS = -std=c11 -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
	-Wmissing-prototypes -Wwrite-strings -Wformat=2 -Wvla
LDADD = libvkedge.a $(XML_LIBS) $(JANSSON_LIBS) $(Z3_LIBS) $(SPIRV_LIBS) -lstdc++ -lm
ARFLAGS = cr

bin_PROGRAMS =
noinst_LIBRARIES = libvkedge.a
libvkedge_a_SOURCES =
nobase_dist_pkgdata_DATA =
check_PROGRAMS =
TESTS =
EXTRA_DIST =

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
include src/cli/local.mk
include spec/local.mk
include tests/local.mk
