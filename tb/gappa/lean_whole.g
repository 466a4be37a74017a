# The last rsqrt_lean_whole_series. sim/flows/proofs/lean.py fills in the names in capitals, and the curve's
# own script. Given y and its relative error k, it proves that no value overflows its width, and
# encloses the error of the sum that is rounded, in ulps. 1/sqrt(x) is y / (1 + k).
@cut = fixed<-$FRAC,dn>;
e = k * (2 + k);  # x * y * y - 1

# The datapath. `lost` is the end of m, times the bits of the product that it does not meet.
excess = cut(e - lost);
top = fixed<-$TOP_FRAC,dn>(excess);
$CURVE
units = (y - y * minus_correction / 2 - y / (1 + k)) * 1b$NEXT_FRAC;

# What the datapath makes of the series' first three terms, and the sum of all the others.
slip = excess - e;
miss = minus_correction - (e - 3 * e * e / 4 + 5 * e * e * e / 8);
rest = k * k * k * k * (70 + 84 * k + 35 * k * k + 5 * k * k * k) / (8 * (1 + k));

{ y in [$Y_LOW, $Y_HIGH] /\ k in [$LOW, $HIGH] /\ lost in [0, $LOST] ->
  |excess| <= $LIMIT /\ |minus_correction| <= $LIMIT /\ $RANGES units in ? }

# Identities, which Gappa checks. They show it what cancels.
slip -> (excess - (e - lost)) - lost;
units -> -y * (miss + rest) / 2 * 1b$NEXT_FRAC { 1 + k <> 0 };
$IDENTITIES
$$ k in 16;
