# The relative error of rsqrt_step_start at levels 3 and 4. sim/flows/prove.py fills in the names in
# capitals. r is what y is to invert: sqrt(m * 2^DOUBLED), or for a quotient m.
m = $OPERAND;

# The subtractor sees the top of m's fraction. For a root that is shifted right, under the
# exponent's last bit.
taken = fixed<-$READ_FRAC,dn>(m - 1) / $HALVES;
line = (1 + 2 * ${FRACTION}b-$SEED_W + $LIFT - taken) / 2;

# max(line, 1/2)
y = (line + 0.5 + |line - 0.5|) / 2;

{ r in $ROOTS /\ m in [1, 2] -> y in [0, $Y_LIMIT] /\ y * r - 1 in ? }

$$ r in 1000;
