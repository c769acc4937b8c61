nobase_dist_pkgdata_DATA += spec/registry/objects.xml
nobase_dist_pkgdata_DATA += spec/registry/probe.xml
nobase_dist_pkgdata_DATA += spec/scenes/base.scene
nobase_dist_pkgdata_DATA += spec/registry/formats.xml
