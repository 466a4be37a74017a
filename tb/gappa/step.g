# An rsqrt_core_series after the first. error_bounds.py fills in the names in capitals. Given the relative error
# k of y, it proves that no value overflows its width, and encloses the error that is left.
# r is what y is to invert: sqrt(m * 2^DOUBLED), or for a quotient m, with DOUBLED set.
@cut = fixed<-$RESIDUAL_FRAC,dn>;
m = $OPERAND;
k = y * r - 1;
offset = ${OFFSET}b-$OFFSET_FRAC;

# The datapath. The product is kept whole.
m_read = fixed<-$M_FRAC,dn>(m);
product = $PRODUCT;
excess = (1 + $DOUBLED) * m_read * product - ($TARGET + offset);
residual = -cut(excess) - 1b-$RESIDUAL_FRAC;
top = fixed<-$CURVE_FRAC,dn>(residual);
half = 1b-$CURVE_FRAC / 2;
middle = top + half;
curve = $SCALE * (middle * middle - half * half) / 4;
correction = residual + $HAS_CURVE * cut(curve);
sum = y + y * correction / 2;
y_next = fixed<-$NEXT_FRAC,nu>(sum);

# What is asked for: the relative error after rounding, or k_sum, the one before it.
k_next = y_next * r - 1;

# The same step without cuts, and what the cuts add.
plain = $IDEAL;
ideal = plain + offset;
slip = residual - ideal;
noise = correction - (ideal + $HAS_CURVE * $SCALE * ideal * ideal / 4);
k_sum = sum * r - 1;

{ r in $ROOTS /\ m in [1, 2] /\ @FIX(m, -$MAN_W) /\
  @FIX(y, -$Y_FRAC) /\ y in [0, $Y_LIMIT] /\ k in [$LOW, $HIGH] ->
  |residual| <= $LIMIT /\ |correction| <= $LIMIT /\ product in [0, $PRODUCT_LIMIT] /\
  y_next in [0, $NEXT_LIMIT] /\ $WANTED in ? }

# Identities, which Gappa checks. They show it what cancels.
y -> (1 + k) / r { r <> 0 };
slip -> -(cut(excess) - excess) - 1b-$RESIDUAL_FRAC - (1 + $DOUBLED) * (m_read - m) * product;
middle - ideal -> (top - residual) + half + slip;
noise -> slip + $HAS_CURVE * ((cut(curve) - curve)
         + $SCALE * ((middle - ideal) * (2 * ideal + (middle - ideal)) - half * half) / 4);
k_sum -> $HAS_CURVE * ($AFTER_TWO_TERMS + (1 + k) * $SCALE * offset * (2 * plain + offset) / 8)
         - (1 - $HAS_CURVE) * $AFTER_ONE_TERM + (1 + k) * (offset + noise) / 2;
k_next -> k_sum + (y_next - sum) * r;

$$ k in 2;
