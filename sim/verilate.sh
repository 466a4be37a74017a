#!/bin/sh
# Usage: verilate.sh DIRECTORY VERILATOR-ARGUMENT...
# Builds DIRECTORY/Vdut, unless it was built from the same arguments and files, by the same tools.
set -eu
. sim/toolchain.sh
directory=$1
shift
mkdir -p "$directory"
exec 9<"$directory"
! command -v flock >/dev/null || flock 9

fingerprint() {
    verilator --version
    describe_toolchain
    for argument in "$@" rtl/*.vh rtl/*/*.v* tb/*/*.h cmodel/*.h cmodel/*/*.h cmodel/lib/*/*.h; do
        echo "$argument"
        if [ -f "$argument" ]; then cat "$argument"; fi
    done
}
wanted=$(fingerprint "$@" | cksum)
if [ -x "$directory/Vdut" ] && [ "$wanted" = "$(cat "$directory/fingerprint" 2>/dev/null)" ]; then
    exit 0
fi

case $(verilator --version) in
"Verilator "[1-4].*)
    echo "$(verilator --version) is too old: the benches need Verilator 5. Ubuntu 22.04 has" \
        "only 4, so take it from conda-forge or from its source, or use \`make sim-icarus\`." >&2
    exit 1
    ;;
esac

echo "Building $directory"
rm -f "$directory"/*
# ccache compiles Verilator's runtime once for all configurations. The caller's make variables must
# not reach Verilator's makefile, and the compiler must be the one that built the other objects. Its
# own flag for coroutines is gcc's alone.
if ! MAKEFLAGS='' OBJCACHE=ccache verilator --exe --build -j 2 --prefix Vdut --Mdir "$directory" \
    -MAKEFLAGS "OPT_FAST=-O1 OPT_SLOW=-O0 OPT_GLOBAL=-O1 CXX='$CXX' LINK='$CXX' AR=ar" \
    -MAKEFLAGS CFG_CXXFLAGS_COROUTINES=-std=c++20 \
    -CFLAGS "-std=c++17 $CXXFLAGS" -LDFLAGS "-Wl,-rpath,$SYSTEMC_LIBDIR" -Irtl "$@" \
    >"$directory/build.log" 2>&1; then
    # The RTL refuses a parameter by naming a module that does not exist.
    sed -n 's/.*rsqrt_error_\([[:alnum:]_]*\).*/error: \1/p' "$directory/build.log" |
        grep -m 1 . >&2 || cat "$directory/build.log" >&2
    exit 1
fi
echo "$wanted" >"$directory/fingerprint"
