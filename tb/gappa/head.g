# The head z of a square root or a quotient, where an exact g = n * y follows the last step. It
# encloses z - x * y.
z = fixed<-$Z_FRAC,dn>(product);

{ product in [0, 4] -> z - product in ? }
