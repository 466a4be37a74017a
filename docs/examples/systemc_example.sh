#!/bin/sh
# Builds and runs systemc_example.cpp in its folder, from an installed rsqrt that pkg-config finds.
set -eu
verilator --sc --exe --build -j 2 --top-module rsqrt_unit \
    -F "$(pkg-config --variable=rtldir rsqrt)/rsqrt.f" systemc_example.cpp \
    -CFLAGS "-std=c++17 $(pkg-config --cflags rsqrt)" \
    -LDFLAGS "$(pkg-config --variable=libdir rsqrt)/librsqrt.a"
obj_dir/Vrsqrt_unit
