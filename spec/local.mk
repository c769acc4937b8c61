nobase_dist_pkgdata_DATA += spec/registry/objects.xml
