// CVFPU's three divide and square root slots. They come after fpnew_pkg.sv, beside ../rsqrt.f.
// Paths are relative to this file, as in `verilator -F rtl/cvfpu/rsqrt_cvfpu.f`.
rsqrt_cvfpu_byte.sv
rsqrt_cvfpu_unit.sv
rsqrt_cvfpu_adapter.sv
fpnew_divsqrt_th_32.sv
fpnew_divsqrt_multi.sv
fpnew_divsqrt_th_64_multi.sv
