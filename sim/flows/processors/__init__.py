"""Runs the dividers inside PicoRV32, CVFPU and CV32E40P."""
