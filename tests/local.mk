# A C test is tests/NAME.c, listed in check_PROGRAMS; a shell test is tests/NAME.test, listed in
# shell_tests. Fixtures go under tests/data/. Run some with `make check TESTS='tests/NAME ...'`.
# The longest come first, so that the others run beside them.
long_tests = tests/generated.test tests/fragments.test tests/defects.test tests/diff_revisions.test \
    tests/revisions.test
shell_tests += $(long_tests)
shell_tests += tests/gen.test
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
check_PROGRAMS += tests/registry
check_PROGRAMS += tests/readers
check_PROGRAMS += tests/input
EXTRA_DIST += tests/toy_source.h
shell_tests += tests/run.test
shell_tests += tests/run-faults.test
shell_tests += tests/run-farm.test
shell_tests += tests/repro.test
EXTRA_DIST += tests/harness.sh
EXTRA_DIST += tests/moody_driver.c
clean-local: clean-suite-cache
.PHONY: clean-suite-cache
clean-suite-cache:
	rm -rf tests/cache
shell_tests += tests/draw_rules.test
check_PROGRAMS += tests/sentences
shell_tests += tests/model.test
shell_tests += tests/diff.test
shell_tests += tests/eval.test
shell_tests += tests/check.test
check_PROGRAMS += tests/terms
shell_tests += tests/install.test
shell_tests += tests/readme.test
shell_tests += tests/mixtures.test
EXTRA_DIST += tests/faults

# Plants each fault of tests/faults/ in turn and runs the whole suite's cases against it.
.PHONY: faults
faults: all
	VKEDGE_BUILDDIR='$(abs_builddir)' bash $(srcdir)/tests/faults/measure.sh

# The stored suite links to the runtime in place of copying it, and holds no words of the specification.
.PHONY: update-generated
update-generated: all
	./vkedge gen --only vkCmdDrawIndirect --only vkCmdDrawIndexed --only vkCmdPushConstants \
	    --only vkCmdBindPipeline -o $(srcdir)/generated-tests
	cd $(srcdir)/generated-tests && rm -r runtime sentences.json && ln -s ../src/runtime runtime
shell_tests += tests/creation.test
