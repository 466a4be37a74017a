"""Measures and writes the manual's tables and plots."""
