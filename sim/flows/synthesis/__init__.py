"""Synthesises one design, checks its netlist, and measures it."""
