# sqrt(x) for tail.g: its head, its slope, its ranges and its identities. r is sqrt(x).
x = r * r;
truth = r;
# head.g or early.g encloses `lost`. An early head never sees the rounding of y.
z = x * (y - rounding) + lost;
k_head = (y - rounding) * r - 1;
over = z - r;
p = z * 0.5;
target = x * 0.25;
----
h = p + d * 0.25;
slope = (truth + (z + d)) / 4;
----
r in $ROOTS /\ @FIX(x, -$MAN_W) /\
  @FIX(z, -$Z_FRAC) /\ lost in [$LOST_LOW, $LOST_HIGH] /\
  |rounding| <= $ROUNDING /\ k_head in [$HEAD_LOW, $HEAD_HIGH]
----
k_head -> k - rounding * r;
over -> r * k_head + lost;
z -> r + over;
d -> miss - over;
scaled -> -over * (r + over / 2);
z + y * scaled - truth -> -over * (k + (1 + k) * over / (2 * r)) { r <> 0 };
