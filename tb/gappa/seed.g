# The relative error of rsqrt_start at levels 3 and 4. sim/flows/prove.py fills in the names in
# capitals. r is sqrt(x), and x = m * 2^DOUBLED.
m = r * r / (1 + $DOUBLED);

# The subtractor sees the top of m's fraction, shifted right, under the exponent's last bit.
half_fraction = fixed<-$READ_FRAC,dn>(m - 1) / 2;
line = (1 + 2 * ${FRACTION}b-$SEED_W + (1 - $DOUBLED) / 2 - half_fraction) / 2;

# max(line, 1/2)
y = (line + 0.5 + |line - 0.5|) / 2;

{ r in $ROOTS /\ m in [1, 2] -> y in [0, $Y_LIMIT] /\ y * r - 1 in ? }

$$ r in 1000;
