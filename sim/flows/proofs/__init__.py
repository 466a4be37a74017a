"""Proves the error bounds, the products and the handshakes of the RTL."""
