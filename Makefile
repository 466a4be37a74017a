# An index: each fragment in sim/make holds one group of targets. `make help` lists them.
.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.SUFFIXES:
MAKEFLAGS += --no-print-directory

BUILD = build

include sim/make/text.mk        # keeps make and the shell from acting on a setting
include sim/make/parameters.mk  # the design's parameters, checked
include sim/make/setup.mk       # packages and the Python environment
include sim/make/model.mk       # the C library, the command and the C tools
include sim/make/simulate.mk    # Verilator and Icarus benches
include sim/make/package.mk     # the single file, install, dist and the Python package
include sim/make/verify.mk      # the test suite, lint, sweeps and proofs
include sim/make/synthesize.mk  # area, timing and the report
include sim/make/settings.mk    # refuses a setting that the goal would ignore

.PHONY: help clean
help: ## this list
	@sed -n 's/^\([a-z0-9-]*\):.*## \(.*\)/\1|\2/p' $(filter %.mk Makefile,$(MAKEFILE_LIST)) | \
	    awk -F'|' '{ printf "  %-13s %s\n", $$1, $$2 }'
	@sed -n 's/^#: \{0,1\}//p' sim/make/parameters.mk

clean: ## remove all that was built
	rm -rf $(BUILD)
