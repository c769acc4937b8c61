libvkedge_a_SOURCES += src/gen/shader.h
libvkedge_a_SOURCES += src/gen/shader.c
libvkedge_a_SOURCES += src/gen/shader_resource.c
libvkedge_a_SOURCES += src/gen/shader_text.c
libvkedge_a_SOURCES += src/gen/shader_text.h
