nobase_dist_pkgdata_DATA += src/runtime/vkedge.h
