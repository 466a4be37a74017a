"""Simulates a design or a netlist as gates, beside another."""
