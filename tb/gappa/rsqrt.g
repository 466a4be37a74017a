# 1/sqrt(x) for tail.g: its head, its slope, its ranges and its identities. r is sqrt(x).
m = r * r / (1 + $DOUBLED);
truth = 2 / r;
z = 2 * y;
p = m * y;
target = 1b-$DOUBLED;
----
h = p + m * d * 0.25;
slope = m * (truth + (z + d)) / 4;
----
r in $ROOTS /\ m in [1, 2] /\ @FIX(m, -$MAN_W)
----
scaled -> -k * (2 + k);
z + y * scaled - truth -> -(k * k) * (3 + k) / r { r <> 0 };
d -> miss - 2 * k / r { r <> 0 };
p -> r * (1 + k) / (1 + $DOUBLED);
