# rsqrt_lean_whole_curve with the cube, for lean_whole.g: its datapath, its ranges and its identities.
thrice = 3 * top + 2b-$TOP_FRAC;
read = fixed<-$READ_FRAC,dn>(excess);
coarse = fixed<-$CUBE_FRAC,dn>(excess);
half = 1b-$CUBE_FRAC / 2;
middle = coarse + half;
square = $SHARE * (middle * middle - half * half);
bend = -fixed<-$SLOPE_FRAC,dn>(square) - ${TWO_THIRDS}b-$SLOPE_FRAC;
slope = 2 * read - top + bend;
whole = excess - thrice * slope / 4;
minus_correction = cut(whole);
h_off = (top - excess) + 2b-$TOP_FRAC / 3 + (excess - e);  # thrice / 3 - e
middle_off = (coarse - excess) + half + (excess - e);      # middle - e
# slope - (e - h_off - 5/6 * e^2)
slope_off = 2 * (read - excess) + 2 * (excess - e) + (2b-$TOP_FRAC / 3 - ${TWO_THIRDS}b-$SLOPE_FRAC)
            - (fixed<-$SLOPE_FRAC,dn>(square) - square)
            - $SHARE * (middle_off * (2 * e + middle_off) - half * half) - ($SHARE - 5 / 6) * (e * e);
----
|slope| <= $SLOPE_LIMIT /\
----
miss -> (minus_correction - whole) + slip + 3 * (h_off * h_off - (e + h_off) * slope_off) / 4
        + 5 * h_off * (e * e) / 8;
