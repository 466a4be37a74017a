# The head z of a square root or a quotient, where g = n * y follows the last step. It encloses
# z - x * y. On cells, the columns that are not built leave g low by up to `slack`.
low = product - 2 * slack;
z = fixed<-$Z_FRAC,dn>(low);

{ product in [0, 4] /\ slack in [0, $G_SLACK] -> z - product in ? }

z - product -> (z - low) - 2 * slack;
