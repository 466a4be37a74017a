# rsqrt_core_early_head: the head z beside the last step, which takes `before` to `sum`, and rounds that
# to y. It proves that g0 fits its width, and encloses z - x * sum. On cells z is low by up to `slack`.
scale = 1 + correction / 2;
sum = before * scale;

x_read = fixed<-$EARLY_X_FRAC,dn>(x);
aimed = x_read * before + ${EARLY_AIM}b-$EARLY_FRAC;
g0 = fixed<-$EARLY_FRAC,dn>(aimed);
top = fixed<-$Z_FRAC,dn>(g0);
low = g0 + top * correction / 2 - slack;
z = fixed<-$Z_FRAC,dn>(low);

# x * sum is the result, which is at most 2, to within far less than a quarter.
{ x in [1, $GREATEST_X] /\ before in [0, $BEFORE_LIMIT] /\ |correction| <= $LIMIT /\
  slack in [0, 1b-$EARLY_FRAC] /\ x * sum in [0.75, 2.5] ->
  g0 in [0, 3] /\ z - x * sum in ? }

# Identities, which Gappa checks.
g0 - x * before -> (g0 - aimed) + (x_read - x) * before + ${EARLY_AIM}b-$EARLY_FRAC;
g0 -> (g0 - x * before) + x * sum / scale { scale <> 0 };
z - x * sum -> (z - low) - slack + (top - g0) * correction / 2 + (g0 - x * before) * scale;
