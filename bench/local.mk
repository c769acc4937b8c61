# Not the folder by its name, which is also that of the target below.
EXTRA_DIST += $(wildcard $(srcdir)/bench/*.sh)

# `make bench BENCHES=diff` runs bench/diff.sh alone.
BENCHES = *
.PHONY: bench
bench: all
	@status=0; for script in $(srcdir)/bench/$(BENCHES).sh; do \
	    test "$${script##*/}" != lib.sh || continue; \
	    echo "== $${script##*/}"; \
	    VKEDGE_BUILDDIR='$(abs_builddir)' bash "$$script" || status=1; \
	done; exit $$status
