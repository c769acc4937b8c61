libvkedge_a_SOURCES += src/check/coverage.c
libvkedge_a_SOURCES += src/check/coverage.h
libvkedge_a_SOURCES += src/check/manifest.c
libvkedge_a_SOURCES += src/check/manifest.h
