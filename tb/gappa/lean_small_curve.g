# rsqrt_lean_whole_small_curve for lean_whole.g: its datapath, its ranges and its identities.
# u * (u + 1) is the same for the top bits and for their complement.
half = 1b-$TOP_FRAC / 2;
middle = top + half;
term = 3 * (middle * middle - half * half) / 4;
minus_correction = excess - cut(term);
off = (top - excess) + half + (excess - e);  # middle - e
----
----
miss -> slip - (cut(term) - term) - 3 * (off * (2 * e + off) - half * half) / 4 - 5 * e * e * e / 8;
