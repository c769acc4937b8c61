bin_PROGRAMS += vkedge
vkedge_SOURCES = src/cli/main.c
EXTRA_DIST += src/cli/options.def
EXTRA_DIST += src/cli/subcommands.def
libvkedge_a_SOURCES += src/cli/args.c
libvkedge_a_SOURCES += src/cli/cli.h
libvkedge_a_SOURCES += src/cli/help.c
libvkedge_a_SOURCES += src/cli/load.c
