nobase_dist_pkgdata_DATA += src/runtime/vkedge.h
nobase_dist_pkgdata_DATA += src/runtime/entry.h
nobase_dist_pkgdata_DATA += src/runtime/harness.h
