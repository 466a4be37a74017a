"""Drivers of outside tools. The Makefile runs each as `python3 -m flows.FOLDER.NAME`. A folder
uses only those before it: simulation, synthesis, proofs, processors, manual, checks."""
