# shellcheck shell=sh disable=SC2034 # The variables are for the script that reads this.

# describe_cpu CPU: sets `family` and `flags` for a name that users give to SEMIHOST_CPU. That is an
# Arm -mcpu name, with -hard after it for hard float, or a RISC-V -march name. False if it is no name.
describe_cpu() {
    case $1 in
    "" | -* | *[!a-z0-9_.+-]*) return 1 ;;
    rv32* | rv64*)
        case $1 in rv32*) abi=ilp32 ;; *) abi=lp64 ;; esac
        letters=${1#rv??}
        case ${letters%%[_z]*} in
        e*) abi=${abi}e ;;
        *[dg]*) abi=${abi}d ;;
        *f*) abi=${abi}f ;;
        esac
        family=riscv flags="-march=$1 -mabi=$abi"
        ;;
    *-hard) family=arm flags="-mcpu=${1%-hard} -mfloat-abi=hard" ;;
    *) family=arm flags="-mcpu=$1" ;;
    esac
}

# multilib_of GCC CPU: prints the folder of the libraries that a program for that CPU is linked with.
#
# GCC 14 may name a folder that it does not have, for the default multilib, which is ".". GCC 12
# answers "." for any -march that it has no libraries for under that very spelling. So the
# extensions are then left off, as semihost.specs does, and "." must have the CPU's own ABI.
# shellcheck disable=SC2086 # The flags are separate words.
multilib_of() {
    describe_cpu "$2" && "$1" $flags -fsyntax-only -xc /dev/null 2>/dev/null &&
        folder=$("$1" $flags -print-multi-directory 2>/dev/null) || return
    "$1" -print-multi-lib | cut -d';' -f1 | grep -qxF "$folder" || folder=.
    case $family$folder:$2 in
    riscv.:*_*) multilib_of "$1" "${2%%_*}" ;;
    riscv.:*) "$1" -Q --help=target | grep -q "^ *-mabi=.*[[:space:]]$abi\$" && echo . ;;
    *) echo "$folder" ;;
    esac
}
