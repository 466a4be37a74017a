# rsqrt_core_head, rsqrt_core_tail and the decision of rsqrt_core_floor, for one operation and one
# value of `doubled`. sim/flows/proofs/error_bounds.py fills in the names in capitals from the operation's file.
# Given the relative error k of y, it proves that:
#   - no value overflows its width, and h and r lose no bit to the last place of theirs
#   - the remainder is (truth - (z + d)) times a positive slope, so it has that sign, or is zero
#   - a root's or a quotient's remainder has no bit below those that are tested for zero
# and it encloses z + d - truth, in units of the grid.
$HEAD
k = y * r - 1;

e = target - p * z * 0.5;
scaled = e * $SHIFT;
# Complementing -e negates it, less one unit.
correction = -fixed<-$CORRECTION_FRAC,dn>(-scaled) - 1b-$CORRECTION_FRAC;
# On cells, the columns that are not built leave the product low by up to `slack`.
aimed = y * correction + ${D_AIM}b-$CORRECTION_FRAC - slack;
d = fixed<-$GRID,dn>(aimed);
$SLOPE
remainder = e - d * h * $SHARE;

miss = z + d - truth;
units = miss * 1b$GRID;
slip = correction - scaled;

{ $RANGES /\ @FIX(y, -$Y_FRAC) /\ y in [0, $Y_LIMIT] /\ k in [$LOW, $HIGH] /\
  slack in [0, 1b-$D_SLACK_FRAC] ->
  z in [0, $Z_LIMIT] /\ p in [0, $P_LIMIT] /\ h in [0, $P_LIMIT] /\
  |scaled| <= $E_LIMIT /\ |correction| <= $E_LIMIT /\ |d| <= $D_LIMIT /\ |remainder| <= $R_LIMIT /\
  @FIX(p, -$P_FRAC) /\ @FIX(e, -$E_FRAC) /\ @FIX(h, -$H_FRAC) /\ @FIX(remainder, -$TESTED_FRAC) /\
  slope >= 0.125 /\ units in ? }

# Identities, which Gappa checks.
y -> (1 + k) / r { r <> 0 };
slip -> -(fixed<-$CORRECTION_FRAC,dn>(-scaled) - -scaled) - 1b-$CORRECTION_FRAC;
correction -> scaled + slip;
miss -> (z + y * scaled - truth) + y * slip + ${D_AIM}b-$CORRECTION_FRAC - slack + (d - aimed) { r <> 0 };
z + d -> truth + miss { r <> 0 };
remainder -> -miss * slope { r <> 0 };
$IDENTITIES

# Gappa's time grows with the parts of k's range. With 4, the widest enclosure all but reaches 1.
$$ k in 8;
