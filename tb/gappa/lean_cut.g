# The last rsqrt_lean_cut_series. sim/flows/proofs/lean.py fills in the names in capitals. Given y and its
# relative error k, it proves that no value overflows its width, and encloses the error of the sum that
# is rounded, in ulps. 1/sqrt(x) is y / (1 + k).
@cut = fixed<-$FRAC,dn>;
r = -k * (2 + k);  # 1 - x * y * y
lift = ${LIFT}b-$FRAC;

# The datapath. Each product may lose all that its rows hold below their last column.
residual = r + lift + residual_lost;
top = fixed<-$TOP_FRAC,dn>(residual);
middle = top + 1b-$TOP_FRAC / 2;
term = middle * middle - square_lost;
correction = residual + cut(term / 2) + cut(term / 4) - lift;
halved = fixed<-$HALVED_FRAC,dn>(correction);
units = (y + y * halved / 2 - update_lost + ${BIAS}b-$FRAC - y / (1 + k)) * 1b$NEXT_FRAC;

# What the datapath makes of the series' first three terms, and the sum of all the others.
off = (top - residual) + 1b-$TOP_FRAC / 2 + residual_lost;  # middle - r - lift
miss = halved - (r + 3 * r * r / 4 + 5 * r * r * r / 8);
rest = k * k * k * k * (70 + 84 * k + 35 * k * k + 5 * k * k * k) / (8 * (1 + k));

{ y in [$Y_LOW, $Y_HIGH] /\ k in [$LOW, $HIGH] /\ residual_lost in [0, ${RESIDUAL_ROWS}b-$FRAC] /\
  square_lost in [0, ${SQUARE_ROWS}b-$CURVE_FRAC] /\ update_lost in [0, ${UPDATE_ROWS}b-$FRAC] ->
  |residual| <= $LIMIT /\ |correction| <= $LIMIT /\ units in ? }

# Identities, which Gappa checks. They show it what cancels.
miss -> (halved - correction) + residual_lost + (cut(term / 2) - term / 2) + (cut(term / 4) - term / 4)
        + 3 * (off * (2 * (r + lift) + off) + lift * lift - square_lost) / 4 + r * (3 * lift / 2 - 5 * (r * r) / 8);
units -> (y * (miss - rest) / 2 - update_lost + ${BIAS}b-$FRAC) * 1b$NEXT_FRAC { 1 + k <> 0 };

$$ k in 16;
