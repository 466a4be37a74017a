# sqrt(x) for tail.g: its head, its slope, its ranges and its identities. r is sqrt(x).
x = r * r;
truth = r;
z = fixed<-$Z_FRAC,dn>(x * y);
lost = z - x * y;
over = z - r;
p = z * 0.5;
t = x * 0.25;
----
h = p + d * 0.25;
slope = (truth + (z + d)) / 4;
----
r in $ROOTS /\ @FIX(x, -$MAN_W)
----
over -> r * k + lost;
z -> r + over;
d -> miss - over;
scaled -> -over * (r + over / 2);
z + y * scaled - truth -> -over * (k + (1 + k) * over / (2 * r)) { r <> 0 };
