# shellcheck shell=sh
# To be sourced: settles the C++ compiler and the SystemC that every part of a bench is built with.
: "${CXX:=g++}" "${CXXFLAGS:=}" "${SYSTEMC_INCLUDE:=}" "${SYSTEMC_LIBDIR:=}"

if [ -z "$SYSTEMC_INCLUDE$SYSTEMC_LIBDIR" ]; then
    # The compiler's own, since only Debian's Verilator knows where Debian's SystemC is.
    SYSTEMC_INCLUDE=/usr/include
    SYSTEMC_LIBDIR=$(dirname "$($CXX -print-file-name=libsystemc.so)")
elif [ ! -r "$SYSTEMC_INCLUDE/systemc.h" ] || ! ls "$SYSTEMC_LIBDIR"/libsystemc.* >/dev/null 2>&1; then
    echo "SYSTEMC_INCLUDE='$SYSTEMC_INCLUDE' must hold systemc.h, and" \
        "SYSTEMC_LIBDIR='$SYSTEMC_LIBDIR' libsystemc. Set both, or neither." >&2
    exit 1
fi
export CXX SYSTEMC_INCLUDE SYSTEMC_LIBDIR

# Changes with the compiler, its flags and the library.
describe_toolchain() {
    echo "$CXX ${CPPFLAGS:-} $CXXFLAGS ${LDFLAGS:-} $SYSTEMC_INCLUDE $SYSTEMC_LIBDIR"
    $CXX --version
    cat "$SYSTEMC_INCLUDE/sysc/kernel/sc_ver.h" "$SYSTEMC_LIBDIR"/libsystemc.* 2>/dev/null | cksum
}
