# rsqrt_lean_whole_curve without the cube, for lean_whole.g: its datapath, its ranges and its identities.
thrice = 3 * top + 2b-$TOP_FRAC;
read = fixed<-$SLOPE_FRAC,dn>(excess);
lift = ${SLOPE_LIFT}b-$SLOPE_FRAC;
slope = read - lift;
whole = excess - thrice * slope / 4;
minus_correction = cut(whole);
thrice_off = 3 * (top - excess) + 2b-$TOP_FRAC + 3 * (excess - e);  # thrice - 3 * e
slope_off = (read - excess) + (excess - e);                         # read - e
----
|slope| <= $SLOPE_LIMIT /\
----
miss -> (minus_correction - whole) + slip - (3 * e * slope_off + thrice_off * slope) / 4
        + e * (3 * lift / 4 - 5 * (e * e) / 8);
