nobase_dist_pkgdata_DATA += src/runtime/vkedge.h
nobase_dist_pkgdata_DATA += src/runtime/entry.h
nobase_dist_pkgdata_DATA += src/runtime/harness.h
nobase_dist_pkgdata_DATA += src/runtime/objects.h
nobase_dist_pkgdata_DATA += src/runtime/intercept.h
nobase_dist_pkgdata_DATA += src/runtime/reference.h
nobase_dist_pkgdata_DATA += src/runtime/formats.h
nobase_dist_pkgdata_DATA += src/runtime/probe.h
