# shellcheck shell=bash
# shellcheck disable=SC2154 # scratch is set by env.sh
#
# Headless Chromium, for pages in files. It is given no network.

CHROMIUM=${CHROMIUM:-$(command -v chromium || command -v chromium-browser || true)}

# browse PAGE[#STATE] CHROMIUM-OPTION...
browse() {
    local page=$1 sandbox=()
    shift
    # Chromium's sandbox does not start as root.
    [ "$(id -u)" != 0 ] || sandbox=(--no-sandbox)
    HOME=$scratch timeout 120 "$CHROMIUM" --headless --disable-gpu --disable-quic --no-first-run \
        --disable-background-networking --disable-component-update --disable-sync \
        --host-resolver-rules='MAP * ~NOTFOUND' "${sandbox[@]}" \
        --user-data-dir="$scratch/.chromium" "$@" "file://$PWD/$page" 2>"$scratch/.chromium.log"
}

# drive PAGE SCRIPT: opens the page with the script appended, and prints the lines that it passes to
# say(). See tests/data/report/driver.js for what the script may call.
drive() {
    {
        sed '/^<\/body>$/,$d' "$1"
        echo '<script>'
        cat "$srcdir/tests/data/report/driver.js" "$2"
        printf '%s\n' 'document.documentElement.textContent = "\n" + said.join("\n") + "\n";</script>'
    } >driven.html
    browse driven.html --dump-dom |
        sed -e '/^<!DOCTYPE\|^<html\|^<\/html>/d' -e 's/&lt;/</g; s/&gt;/>/g; s/&amp;/\&/g'
}
