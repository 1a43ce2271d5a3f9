# A toolchain's tree of libraries has the file semihost/origin: a line for the source that they were
# built from, and one for the toolchain and the settings. Two trees can be mixed if theirs are equal.
# shellcheck shell=sh

source_checksum() {
    find crt0 include ldscripts libc mk protocol specs syscalls -type f | LC_ALL=C sort | tr '\n' '\0' |
        xargs -0 cat | cksum
}

# have_one_origin TREE TREE
have_one_origin() {
    cmp -s "$1/semihost/origin" "$2/semihost/origin"
}

# A toolchain that this make has left out may still have a tree in BUILD, from an older source or from
# a build that was stopped. It must not take the place of a working install.
can_install() {
    [ "$(head -n 1 "$1/semihost/origin" 2>/dev/null)" != "$(source_checksum)" ] || return 0
    echo "left ${1##*/} out, since its libraries in $BUILD are unfinished or out of date" >&2
    return 1
}

# say_what_is_lost OLD_TREE NEW_TREE, before the one is replaced by the other.
say_what_is_lost() {
    lost=
    for library in $(cd "$1" && find . -name libsemihost-newlib.a); do
        [ -f "$2/$library" ] || lost="$lost $(dirname "${library#./}")"
    done
    [ -z "$lost" ] || echo "removed ${2##*/}'s libraries from another version, toolchain or settings;" \
        "a link that needs one will say how to add it:$lost"
}
