# A C test is tests/NAME.c, listed in check_PROGRAMS; a shell test is tests/NAME.test, listed in
# shell_tests. Fixtures go under tests/data/. Run some with `make check TESTS='tests/NAME ...'`.
shell_tests += tests/cli.test
check_PROGRAMS += tests/shader
check_PROGRAMS += tests/formula
EXTRA_DIST += tests/logic.h
shell_tests += tests/report.test
shell_tests += tests/coverage.test
shell_tests += tests/page.test
shell_tests += tests/manual.test
check_PROGRAMS += tests/solver
check_PROGRAMS += tests/properties
check_PROGRAMS += tests/texels
tests_texels_SOURCES = tests/texels.c src/runtime/formats.c src/runtime/texels.c
shell_tests += tests/references.test
shell_tests += tests/probe.test
