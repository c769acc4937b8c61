# Completion for vkedge(1). Commands, options and formats are read from the program's own --help.
# shellcheck shell=bash

# _vkedge_offer WORDS
_vkedge_offer() {
    mapfile -t COMPREPLY < <(compgen -W "$1" -- "$current")
}

# _vkedge_offer_paths -f|-d
_vkedge_offer_paths() {
    compopt -o filenames 2>/dev/null
    mapfile -t COMPREPLY < <(compgen "$1" -- "$current")
}

# The cases of the suite that the command line names.
_vkedge_cases() {
    local word
    for word in "${COMP_WORDS[@]:2:COMP_CWORD-2}"; do
        [ ! -f "$word/manifest.json" ] || grep -o '"name": *"vk[A-Za-z0-9_.-]*"' "$word/manifest.json"
    done | cut -d '"' -f 4
}

_vkedge() {
    local program=${COMP_WORDS[0]/#\~/$HOME} current=${COMP_WORDS[COMP_CWORD]}
    local previous=${COMP_WORDS[COMP_CWORD - 1]} command=${COMP_WORDS[1]} help argument cases
    COMPREPLY=()
    if [ "$COMP_CWORD" = 1 ] || [ "$command" = help ]; then
        _vkedge_offer "--help --version $("$program" --help 2>/dev/null |
            sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p')"
        return
    fi
    # Bash makes three words of --option=value.
    if [ "$current" = = ]; then
        current=
    elif [ "$previous" = = ]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi
    help=$("$program" "$command" --help 2>/dev/null) || return
    argument=$(awk -v option="$previous" '
        /^  (-., |    )--/ {
            letter = $1 ~ /,$/ ? substr($1, 1, 2) : ""
            name = letter ? 2 : 1
            if (($name == option || letter == option) && $(name + 1) !~ /[a-z]/) print $(name + 1)
        }' <<<"$help")
    case $argument:$current in
    FORMAT:*)
        _vkedge_offer "$(tr -s '\n ' ' ' <<<"$help" | sed 's/.*output, one of: \([^(]*\).*/\1/')"
        ;;
    SUITE:* | FOLDER:*) _vkedge_offer_paths -d ;;
    FILE:* | SPEC:* | OLD:* | MANIFEST:*) _vkedge_offer_paths -f ;;
    GLOB:*) [ "$command" != run ] || _vkedge_offer "$(_vkedge_cases)" ;;
    :-*) _vkedge_offer "$(sed -nE 's/^  (-., |    )(--[a-z0-9-]+).*/\2/p' <<<"$help")" ;;
    :*)
        case $command in
        report | diff) _vkedge_offer_paths -f ;;
        run | coverage) _vkedge_offer_paths -d ;;
        repro)
            cases=$(_vkedge_cases)
            if [ -n "$cases" ]; then _vkedge_offer "$cases"; else _vkedge_offer_paths -d; fi
            ;;
        esac
        ;;
    esac
}

complete -F _vkedge vkedge
