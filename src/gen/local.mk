libvkedge_a_SOURCES += src/gen/shader.h
