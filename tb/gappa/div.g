# x / m for tail.g: its head, its slope, its ranges and its identities. A reciprocal is one of these.
x = truth * r;
z = fixed<-$Z_FRAC,dn>(x * y);
lost = z - x * y;
over = z - truth;
p = r;
t = x * 0.5;
----
h = p;
slope = r / 2;
----
r in [1, $GREATEST] /\ truth in [1, 2] /\ @FIX(r, -$MAN_W) /\ @FIX(x, -$MAN_W)
----
over -> truth * k + lost;
z -> truth + over;
d -> miss - over;
scaled -> -over * r;
z + y * scaled - truth -> -(k * k) * truth - k * lost;
