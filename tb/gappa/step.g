# One rsqrt_newton with SQUARE_FIRST. sim/flows/prove.py fills in the names in capitals.
# Given the relative error d of y, it proves that no value overflows its width, and encloses the
# error that is left. r is sqrt(x), and x = m * 2^DOUBLED.
@cut = fixed<-$RESIDUAL_FRAC,dn>;
m = r * r / (1 + $DOUBLED);
d = y * r - 1;
offset = ${OFFSET}b-$OFFSET_FRAC;
tilt = ${TILT}b-$RESIDUAL_FRAC;

# The datapath.
m_read = fixed<-$M_FRAC,dn>(m);
product = fixed<-$PRODUCT_FRAC,dn>(y * y);
excess = (1 + $DOUBLED) * m_read * product - (1 + offset);
residual = -cut(excess) - 1b-$RESIDUAL_FRAC;
top = fixed<-$CURVE_FRAC,dn>(residual);
half = 1b-$CURVE_FRAC / 2;
middle = top + half;
curve = 3 * (middle * middle - half * half) / 4;
correction = residual + $HAS_CURVE * cut(curve) - tilt;
sum = y + y * correction / 2;
y_next = fixed<-$NEXT_FRAC,nu>(sum);

# What is asked for: the relative error after rounding, or the error before it in units of y_next.
d_next = y_next * r - 1;
units = (sum - 1 / r) * 1b$NEXT_FRAC;

# The same step without cuts, and what the cuts add.
w = -d * (2 + d);
ideal = w + offset;
slip = residual - ideal;
noise = correction - (ideal + $HAS_CURVE * 3 * ideal * ideal / 4 - tilt);
d_sum = sum * r - 1;

{ r in $ROOTS /\ m in [1, 2] /\ @FIX(m, -52) /\
  @FIX(y, -$Y_FRAC) /\ y in [0, $Y_LIMIT] /\ d in [$LOW, $HIGH] ->
  |residual| <= $LIMIT /\ |correction| <= $LIMIT /\ product in [0, $PRODUCT_LIMIT] /\
  y_next in [0, $NEXT_LIMIT] /\ $WANTED in ? }

# Identities, which Gappa checks. They show it what cancels.
y -> (1 + d) / r { r <> 0 };
slip -> -(cut(excess) - excess) - 1b-$RESIDUAL_FRAC
        - (1 + $DOUBLED) * ((m_read - m) * y * y + m_read * (product - y * y));
middle - ideal -> (top - residual) + half + slip;
noise -> slip + $HAS_CURVE * ((cut(curve) - curve)
         + 3 * ((middle - ideal) * (2 * ideal + (middle - ideal)) - half * half) / 4);
d_sum -> $HAS_CURVE * (d * d * d * (20 + 15 * d + 3 * d * d) / 8
                       + (1 + d) * 3 * offset * (2 * w + offset) / 8)
         - (1 - $HAS_CURVE) * (d * d) * (3 + d) / 2 + (1 + d) * (offset - tilt + noise) / 2;
d_next -> d_sum + (y_next - sum) * r;
units -> d_sum / r * 1b$NEXT_FRAC { r <> 0 };

$$ d in $PIECES;
