AC_PREREQ([2.69])
AC_INIT([vkedge], [0.1.0])
AC_CONFIG_SRCDIR([src/model/model.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_REQUIRE_AUX_FILE([tap-driver.sh])
AM_INIT_AUTOMAKE([foreign subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])
AC_PROG_CC
AC_PROG_AWK
AM_PROG_AR
AC_PROG_RANLIB
PKG_PROG_PKG_CONFIG

PKG_CHECK_MODULES([XML], [libxml-2.0], [], [AC_MSG_ERROR([libxml2 is missing: install libxml2-dev])])
PKG_CHECK_MODULES([JANSSON], [jansson], [], [AC_MSG_ERROR([Jansson is missing: install libjansson-dev])])
PKG_CHECK_MODULES([YAJL], [yajl], [], [AC_MSG_ERROR([YAJL is missing: install libyajl-dev])])
PKG_CHECK_MODULES([Z3], [z3], [], [AC_MSG_ERROR([Z3 is missing: install libz3-dev])])
PKG_CHECK_MODULES([SPIRV], [SPIRV-Tools], [], [AC_MSG_ERROR([SPIRV-Tools is missing: install spirv-tools])])
PKG_CHECK_MODULES([VULKAN], [vulkan], [], [AC_MSG_ERROR([the Vulkan headers are missing: install libvulkan-dev])])
PKG_CHECK_VAR([vulkan_prefix], [vulkan], [prefix])

AC_ARG_VAR([SPIRV_GRAMMAR], [path of spirv.core.grammar.json])
AC_MSG_CHECKING([for the SPIR-V grammar])
AS_IF([test -z "$SPIRV_GRAMMAR"], [
    spirv_include=$($PKG_CONFIG --variable=includedir SPIRV-Headers 2>/dev/null)
    SPIRV_GRAMMAR=${spirv_include:-/usr/include}/spirv/unified1/spirv.core.grammar.json])
AS_IF([test -f "$SPIRV_GRAMMAR"], [AC_MSG_RESULT([$SPIRV_GRAMMAR])],
      [AC_MSG_ERROR([SPIRV-Headers is missing (no $SPIRV_GRAMMAR): install spirv-headers])])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
