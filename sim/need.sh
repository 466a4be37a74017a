#!/bin/sh
# Usage: need.sh PACKAGE...
# Says which of these Debian packages are missing, and installs them. With NO_INSTALL=1, or on a
# system without apt, it only lists them, and fails.
set -eu

has_command() { command -v "$1" >/dev/null 2>&1; }
# Usage: preprocesses COMMAND TEXT. The command is a piece of shell, as it is in a makefile.
preprocesses() { echo "$2" | sh -c "$1 -E -" >/dev/null 2>&1; }
# Usage: has_header COMPILER FLAGS HEADER. No package mends a flag that the compiler refuses, so
# that is left for the build to report.
has_header() {
    preprocesses "$1 ${CPPFLAGS:-} $2" "#include <$3>" ||
        { has_command "${1%% *}" && ! preprocesses "$1 ${CPPFLAGS:-} $2" ''; }
}
has_c_header() { has_header "${CC:-cc}" "${CFLAGS:-} -x c" "$1"; }
has_cxx_header() { has_header "${CXX:-g++}" "${CXXFLAGS:-} -x c++" "$1"; }
# Usage: has_compiler GIVEN DEFAULT. One that the user names needs no package.
has_compiler() { [ "${1:-$2}" != "$2" ] || has_command "$2"; }

# Looks for what the package provides, so that a tool from elsewhere counts.
is_present() {
    case $1 in
    gcc) has_compiler "${CC:-}" cc ;;
    g++) has_compiler "${CXX:-}" g++ ;;
    libc6-dev) has_c_header stdio.h ;;
    libmpfr-dev) has_c_header mpfr.h ;;
    libcmocka-dev) has_c_header cmocka.h ;;
    libsystemc-dev) [ -n "${SYSTEMC_INCLUDE:-}" ] || has_cxx_header sysc/kernel/sc_ver.h ;;
    zlib1g-dev) has_cxx_header zlib.h ;;
    liblz4-dev) has_cxx_header lz4.h ;;
    libclang-rt-dev) ls "$(clang -print-runtime-dir 2>/dev/null)"/libclang_rt.fuzzer* >/dev/null 2>&1 ;;
    python3-venv) python3 -c 'import ensurepip' 2>/dev/null ;;
    python3-dev) has_command python3-config ;;
    gnuplot-nox) has_command gnuplot ;;
    binutils-riscv64-unknown-elf) has_command riscv64-unknown-elf-as ;;
    fpga-icestorm) has_command icetime ;;
    fpga-icestorm-chipdb) test -r /usr/share/fpga-icestorm/chipdb/chipdb-5k.txt ;;
    opensta) has_command sta ;;
    qflow-tech-osu018) test -r /usr/share/qflow/tech/osu018/osu018_stdcells.lib ;;
    *) has_command "$1" ;;
    esac
}

list_missing() {
    for package in "$@"; do
        is_present "$package" || printf ' %s' "$package"
    done
}

missing=$(list_missing "$@")
[ -n "$missing" ] || exit 0
echo "Missing packages:$missing" >&2
if [ "${NO_INSTALL:-0}" != 0 ] || ! has_command apt-get; then
    echo "Install them (these are their Debian and Ubuntu names), and run make again." >&2
    exit 1
fi

as_root=
if [ "$(id -u)" != 0 ]; then
    has_command sudo || { echo "Installing them needs root or sudo." >&2; exit 1; }
    as_root=sudo
fi

# `make -j` can start several of these, and apt allows one.
exec 9<"$0"
flock 9
missing=$(list_missing "$@")
[ -n "$missing" ] || exit 0
echo "Installing them with apt-get." >&2
$as_root apt-get update -qq >&2 || echo "Trying the package lists that are here." >&2
# shellcheck disable=SC2086 # a list of words
$as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends $missing >&2
