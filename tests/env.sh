# shellcheck shell=bash
# shellcheck disable=SC2034 # the variables are for the scripts that source this file
#
# What tests and benchmarks find around them. The working folder becomes a scratch folder, which
# goes at exit (VKEDGE_KEEP=1 keeps it). Each path is absolute, and empty where the thing is absent.
#
#   VKEDGE       the program                  srcdir, builddir, scratch
#   REGISTRY     the installed vk.xml's folder
#   SHARED       real revisions and labels: $VKEDGE_SHARED, else ../shared beside the source tree
#   LAVAPIPE, SWIFTSHADER   driver manifests, for --icd or VK_ICD_FILENAMES
#   OLD_LAYER, NEW_LAYER    folders for VK_LAYER_PATH: the system's validation layer and Chromium's

set -u
export LC_ALL=C

srcdir=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
builddir=${VKEDGE_BUILDDIR:-$PWD}
if [ ! -e "$builddir/config.status" ] && [ -e "$srcdir/build/config.status" ]; then
    builddir=$srcdir/build
fi
VKEDGE=${VKEDGE:-$builddir/vkedge}
# The suites of all tests share one compiled runtime, and leave the user's home alone.
export VKEDGE_CACHE=$builddir/tests/cache

first_existing() {
    local path
    for path; do
        if [ -e "$path" ]; then
            realpath -s "$path"
            return
        fi
    done
}

SHARED=$(first_existing "${VKEDGE_SHARED:-$srcdir/../shared}")
[ -d "$SHARED/specs" ] || SHARED=
REGISTRY=$(first_existing "$(pkg-config --variable=prefix vulkan)/share/vulkan/registry")
LAVAPIPE=$(first_existing /usr/{,local/}share/vulkan/icd.d/lvp_icd{".$(uname -m)",}.json)
SWIFTSHADER=$(first_existing /usr/lib{,64}/chromium{,-browser}/vk_swiftshader_icd.json)

scratch=$(mktemp -d "${TMPDIR:-/tmp}/vkedge-test.XXXXXX") || exit 2
trap '[ -n "${VKEDGE_KEEP:-}" ] || { chmod -R u+rwX "$scratch"; rm -rf "$scratch"; }' EXIT
trap 'exit 130' INT TERM
cd "$scratch" || exit 2

# Each layer gets a folder of its own, so that VK_LAYER_PATH chooses exactly one.
find_layers() {
    local manifest library
    OLD_LAYER='' NEW_LAYER=''
    manifest=$(first_existing /usr/{,local/}share/vulkan/explicit_layer.d/VkLayer_khronos_validation.json)
    if [ -n "$manifest" ]; then
        OLD_LAYER=$scratch/.layers/old
        mkdir -p "$OLD_LAYER" && cp "$manifest" "$OLD_LAYER"
    fi
    library=$(first_existing /usr/lib{,64}/chromium{,-browser}/libVkLayer_khronos_validation.so)
    if [ -n "$library" ]; then
        NEW_LAYER=$scratch/.layers/new
        mkdir -p "$NEW_LAYER"
        sed "s|@LIBRARY@|$library|" "$srcdir/tests/data/validation-layer.json.in" \
            >"$NEW_LAYER/VkLayer_khronos_validation.json"
    fi
}
find_layers
