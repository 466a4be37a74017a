# Area and timing. Each target takes the unit's parameters.
TOP = rsqrt_unit
$(call one_of,TOP,rsqrt_unit rsqrt_axis rsqrt_fma_seq)
DESIGN_rsqrt_unit = $(SETTINGS_unit)
DESIGN_rsqrt_axis = $(subst TAG_W,USER_W,$(SETTINGS_axis))
DESIGN_rsqrt_fma_seq = $(SETTINGS_seq)
NEXTPNR = $(VENV)/requirements-ecp5.installed

# Unless MUL_W is given, each flow takes the size of its own multipliers.
multiplier = $(if $(filter file,$(origin MUL_W)),MUL_W=$1)

.PHONY: xc7 ecp5 asic sim-netlist constraints baseline report
xc7: | need-yosys ## LUTs, flip-flops and DSPs on Xilinx 7 (also TOP=rsqrt_axis or rsqrt_fma_seq)
	@$(call flow,xc7) count $(TOP) $(DESIGN_$(TOP))

sim-netlist: $(BUILD)/rsqrt | need-yosys ## the Xilinx netlist, DSPs mapped, against the model
	@$(call flow,xc7) simulate rsqrt_unit $(SETTINGS_unit)

ecp5: $(NEXTPNR) | need-yosys ## clock rate on a Lattice ECP5, placed and routed
	@$(call flow,ecp5) $(call quoted,$(PERIOD)) rsqrt_unit $(SETTINGS_unit) $(call multiplier,18)

asic: | need-asic ## area and timing on standard cells; fails on negative slack
	@$(call flow,asic) $(call quoted,$(PERIOD)) rsqrt_unit $(SETTINGS_unit) $(call multiplier,64)

constraints: | need-python ## copy the SDC, XDC and LPF files with PERIOD=ns
	@$(call flow,constraints) $(call quoted,$(PERIOD))

baseline: ## check that the table-seeded baseline is faithful
	@$(MAKE) sweep FORMAT=binary32 LEVEL=3 SUBNORMALS=0 SWEEP_OPTIONS=--no-model DUT_NAME=table_unit \
	    DUT_SOURCES='$(RTL) $(wildcard tb/baseline/*.v)'

report: $(BUILD)/rsqrt $(NEXTPNR) | need-asic need-plot ## measure all, and rewrite the docs' tables
	@$(call flow,report)
