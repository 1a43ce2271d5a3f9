# shellcheck shell=sh
# What the scripts that build a third party's library share. Their results are kept between builds.

unset MAKEFLAGS MFLAGS MAKELEVEL MAKEOVERRIDES DESTDIR PREFIX CFLAGS CXXFLAGS CPPFLAGS LDFLAGS
work=

# choose_cache NAME: takes all that the result depends on from standard input, and prints the folder.
choose_cache() {
    key=$(cksum)
    echo "${NEWLIB_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/semihost}/$1-${key%% *}"
}

# flags_of TOOL_PREFIX MULTILIB: what to compile with. A multilib for -Os gets the same as its twin,
# and so the same libraries: see multilibs.mk. On RV64 they must be able to reach RAM at 0x80000000.
flags_of() {
    case $("${1}gcc" -dumpmachine) in riscv*) printf %s -mcmodel=medany ;; esac
    "${1}gcc" -print-multi-lib | awk -F';' -v d="$2" '$1 == d { print $2 }' | sed 's/@Os$//; s/@/ -/g'
}

# entry_of TOOL_PREFIX MULTILIB: the name of its folder in the cache.
entry_of() {
    echo "lib$(flags_of "$1" "$2" | tr -d ' ')"
}

# start_work CACHE. Not under TMPDIR: configure scripts cannot take a path with a space.
start_work() {
    work=$(mktemp -d /tmp/semihost-build.XXXXXX) partial=$1/partial.$$
    trap 'rm -rf "$work" "$partial"' EXIT
    trap 'exit 1' HUP INT TERM
    mkdir -p "$1"
}

# store NAME FILE... Another build may be filling the cache too, so a folder appears there whole or
# not at all.
store() {
    name=$1
    shift
    mkdir "$partial"
    cp -R "$@" "$partial"
    mv -T "$partial" "${partial%/*}/$name" 2>/dev/null || rm -r "$partial"
}
