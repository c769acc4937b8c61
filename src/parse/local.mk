libvkedge_a_SOURCES += src/parse/registry.h
libvkedge_a_SOURCES += src/parse/source.h
