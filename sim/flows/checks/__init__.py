"""The long checks over many designs, and the sign-off that runs them all."""
