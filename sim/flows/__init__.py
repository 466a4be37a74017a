"""Drivers of outside tools. The Makefile runs each as `python3 -m flows.NAME`."""
