# Area and timing. Each target takes TOP and its parameters, and simulates the netlist that it counts.
NEXTPNR = $(VENV)/requirements-ecp5.installed

# $(call design,family). Unless MUL_W is given, each family takes the size of its own multipliers.
MUL_W_xc7 = 25
MUL_W_ice40 = 16
MUL_W_ecp5 = 18
MUL_W_nexus = 18
MUL_W_gowin = 18
MUL_W_intel_alm = 27
MUL_W_generic = 64
MUL_W_asic = 64
design = $(TOP) $(patsubst MUL_W=%,MUL_W=$(if $(filter MUL_W,$(GIVEN)),%,$(MUL_W_$1)),\
    $(subst TAG_W,$(if $(filter axis,$(MODULE)),USER_W,TAG_W),$(call parameters,$(MODULE))))
# $(call synthesize,flow and its first arguments,family,options)
synthesize = @echo 'Configuration: $2 $(call design,$2)' >&2; \
    $(call flow,$1) $(call design,$2) $(call switch,0,FLATTEN,--keep-hierarchy) $3
design_reads = YOSYS TOP $(call module_reads,$(MODULE))
period_option = $(if $(PERIOD),--period=$(call quoted,$(PERIOD)))
liberty_option = $(if $(LIBERTY),--liberty=$(call quoted,$(LIBERTY)))

.PHONY: xc7 ice40 ecp5 asic layout sim-netlist netlists toggles picorv32 constraints baseline area walkthrough report
xc7 ice40 ecp5 asic sim-netlist netlists toggles: $(CHOSEN_YOSYS)

READS_xc7 = $(design_reads) FLATTEN
xc7: | need-yosys ## LUTs, flip-flops and DSPs on Xilinx 7
	$(call synthesize,synthesis.netlist,xc7,--family xc7)

READS_ice40 = $(READS_xc7)
ice40: | need-yosys ## the same on a Lattice iCE40 UltraPlus
	$(call synthesize,synthesis.netlist,ice40,--family ice40)

READS_ecp5 = $(design_reads) PERIOD FLOORPLAN
ecp5: $(NEXTPNR) | need-yosys ## clock rate on a Lattice ECP5, placed and routed
	$(call synthesize,synthesis.ecp5,ecp5,$(period_option) $(call switch,1,FLOORPLAN,--floorplan))

READS_asic = $(design_reads) PERIOD AIM LIBERTY
asic: | need-asic ## area and timing on standard cells; fails on negative slack
	$(call synthesize,synthesis.asic $(call quoted,$(AIM)),asic,$(period_option) $(liberty_option))

layout: $(PYTHON_TOOLS) $(CURRENT_YOSYS) | need-layout ## place and route rsqrt_iterative and CV32E40P's stock divider
	@$(call flow,manual.layout)

READS_sim-netlist = $(design_reads) FAMILY FRONTEND ICARUS_CASES SEED $(if $(filter asic,$(FAMILY)),PERIOD LIBERTY,FLATTEN)
sim-netlist: | need-$(if $(filter asic,$(FAMILY)),asic,yosys) ## FAMILY's netlist against the RTL, at length
	$(call synthesize,synthesis.netlist,$(FAMILY),--family $(FAMILY) --results $(ICARUS_CASES) --seed $(SEED) \
	    $(call switch,slang,FRONTEND,--slang) $(period_option) $(liberty_option))

READS_netlists = SHARD YOSYS ONLY $(if $(subst listed,,$(or $(ONLY),all)),SEED DRAWS)
netlists: | need-asic ## sim-netlist for a list of designs, and for DRAWS random ones; ONLY=listed or random
	@$(call flow,checks.netlists) $(call quoted,$(SHARD)) $(SEED) $(DRAWS) $(call each_quoted,$(ONLY))

READS_toggles = $(filter-out GATED FOLDED,$(design_reads))
toggles: | need-yosys ## register toggles at 10% load, without and with GATED
	$(streaming_top)$(call synthesize,synthesis.toggles,asic)

picorv32: $(BUILD)/bin/mixed_cases $(PYTHON_TOOLS) | need-riscv need-ice40 ## PicoRV32 with rsqrt_iterative, on a UP5K
	@$(call flow,processors.picorv32) $(VENV)/bin/python place

READS_constraints = PERIOD
constraints: | need-python ## copy the SDC, XDC and LPF files with PERIOD=ns
	@$(call flow,synthesis.constraints) $(call quoted,$(PERIOD))

baseline: ## check that the table-seeded baseline is faithful
	@$(MAKE) sweep FORMAT=binary32 LEVEL=3 SUBNORMALS=0 SWEEP_OPTIONS=--no-model DUT_NAME=table_unit \
	    DUT_SOURCES='$(RTL) $(wildcard tb/baseline/*.v)'

walkthrough: $(BUILD)/rsqrt | need-icarus need-plain_python need-plot ## rewrite the manual's worked values, quoted code and waveform
	@$(call flow,manual.walkthrough)

READS_area = SHARD
area: | need-asic ## fails if a design has outgrown sim/area.txt
	@$(call flow,checks.area) $(call quoted,$(SHARD))

report: $(addprefix $(BUILD)/,rsqrt bin/print_clocks bin/mixed_cases) $(NEXTPNR) $(PYTHON_TOOLS) $(CURRENT_YOSYS)
report: | need-asic need-plot need-sim need-riscv ## measure all, and rewrite the docs' tables
	@$(call flow,manual.report)
