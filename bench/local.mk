EXTRA_DIST += bench

# `make bench BENCHES=diff` runs bench/diff.sh alone.
BENCHES = *
.PHONY: bench
bench: all
	@status=0; for script in $(srcdir)/bench/$(BENCHES).sh; do \
	    test "$${script##*/}" != lib.sh || continue; \
	    echo "== $${script##*/}"; \
	    VKEDGE_BUILDDIR='$(abs_builddir)' bash "$$script" || status=1; \
	done; exit $$status
