# x / m for tail.g: its head, its slope, its ranges and its identities. A reciprocal is one of these.
x = truth * r;
# head.g or early.g encloses `lost`. An early head never sees the rounding of y.
z = x * (y - rounding) + lost;
k_head = (y - rounding) * r - 1;
over = z - truth;
p = r;
target = x * 0.5;
----
h = p;
slope = r / 2;
----
r in [1, $GREATEST] /\ truth in [1, 2] /\ @FIX(r, -$MAN_W) /\ @FIX(x, -$MAN_W) /\
  @FIX(z, -$Z_FRAC) /\ lost in [$LOST_LOW, $LOST_HIGH] /\
  |rounding| <= $ROUNDING /\ k_head in [$HEAD_LOW, $HEAD_HIGH]
----
k_head -> k - rounding * r;
over -> truth * k_head + lost;
z -> truth + over;
d -> miss - over;
scaled -> -over * r;
z + y * scaled - truth -> -k * over;
