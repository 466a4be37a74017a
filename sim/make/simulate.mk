# The benches. Every configuration has a directory of its own, and verilate.sh rebuilds it when
# anything that went into it has changed.
RTL = $(wildcard rtl/*.v)
# What stands in the harness: flows put the baseline, mutants or the single file here.
DUT_SOURCES = $(RTL)
DUT_NAME =
# AS_YOSYS=1 gives a bench the text that Yosys reads, with the remedies for its faults.
DUT_READS = DUT_SOURCES DUT_NAME AS_YOSYS
export CCACHE_DIR ?= $(abspath $(BUILD))/ccache
export SYSTEMC_DISABLE_COPYRIGHT_MESSAGE = 1

CXXFLAGS = -O2
# For sim/verilate.sh and sim/toolchain.sh.
export CXX CXXFLAGS SYSTEMC_INCLUDE SYSTEMC_LIBDIR
CXX_INCLUDES = $(C_INCLUDES) -Itb/systemc
COMPILE_CXX = $(CXX) -std=c++17 $(WARNINGS) $(CPPFLAGS) $(CXXFLAGS) $(if $(SYSTEMC_INCLUDE),-I$(SYSTEMC_INCLUDE))
$(BUILD)/obj/cxx-flags: FORCE | need-sim
	$(call stamp,echo $(call quoted,$(COMPILE_CXX)); . sim/toolchain.sh && describe_toolchain)
$(BUILD)/obj/%.o: %.cpp $(BUILD)/obj/cxx-flags
	$(call compile,$(COMPILE_CXX) $(CXX_INCLUDES))

# These share the unit's harness, in which a parameter picks each. All but rsqrt_fixed share its bench.
PICK_plain = PLAIN=1
PICK_divsqrt = DIVSQRT=1
PICK_iterative = DIVSQRT=1 ITERATIVE=1
PICK_fixed = FIXED=1
harness_of = $(if $(PICK_$1),unit,$1)
bench_of = $(if $(filter fixed,$1),fixed,$(call harness_of,$1))
harness_settings = $(call parameters,$1) $(PICK_$1)
harness_sources = $(DUT_SOURCES) tb/tag_adapter.v $(if $(filter plain,$1),tb/plain_as_unit.v) tb/$(call harness_of,$1)_harness.v
bench_objects = $(call objects,$(wildcard tb/systemc/$(call bench_of,$1)_*.cpp) \
    $(addprefix tb/systemc/,bench.cpp bench_options.cpp directed.cpp stimulus.cpp tally.cpp))
dut_macro = -D$(if $(filter $(DIVIDERS),$1),DIVSQRT_)DUT=$(DUT_NAME)

# $(call directory,kind,module)
directory = $(BUILD)/$1/$(subst =,,$(subst $(space),-,$(strip $(DUT_NAME) $(call harness_settings,$2) \
    $(call switch,1,AS_YOSYS,yosys) $(call switch,1,WAVES,waves) $(call switch,1,COVERAGE,coverage))))

refuse_spaces = $(if $(word 2,$(CURDIR))$(call specials_in,$(CURDIR)),$(error Verilator cannot build in a path \
    with a space or a character that a shell acts on, as in "$(CURDIR)". Move the project, or use `make sim-icarus`))
# $(call announce,module,further settings)
command_line = make $@ $(call parameters,$1) $(patsubst OP=%,OP=$(call op_of,$1),$(call settings,$2))
announce = @printf '%s\n' $(call quoted,$(strip Configuration: $(call command_line,$1,$2)))

# $(call verilate,directory,module,arguments,objects)
verilate = $(refuse_spaces) sim/verilate.sh $1 --top-module $(call harness_of,$2)_harness \
    $(patsubst -GMAGIC=%,"-GMAGIC=64'h%",$(addprefix -G,$(call harness_settings,$2))) \
    $(if $(DUT_NAME),$(call dut_macro,$2) -Wno-fatal -Wno-lint -Wno-style,-Wall) \
    -CFLAGS '$(patsubst -I%,-I$(CURDIR)/%,$(CXX_INCLUDES))' \
    $(call switch,1,AS_YOSYS,-DYOSYS) $(call harness_sources,$2) $3 \
    $(addprefix -LDFLAGS ,$(abspath $4 $(ARCHIVES)) $(LDFLAGS) $(MPFR_LIBS))

# ---- SystemC ----

PLAIN_CLOCKS = 13
bench_options = $(call model_options,$1) --seed $(SEED) $(length_options) \
    --latency $(if $(filter plain,$1),$(PLAIN_CLOCKS),$(LATENCY)) --tag-w $(TAG_W) --lanes $(LANES) --steps $(STEPS) --mul-w $(MUL_W) \
    $(call switch,1,ASYNC_RESET,--async-reset) $(call switch,1,UNFUSED,--unfused) $(addprefix --,$(filter plain iterative,$1)) \
    $(if $(filter $(DIVIDERS),$1),--divsqrt --ops $(call ops_of,$1) --formats $(FORMATS)) $(call switch,1,FOLDED,--folded) \
    $(if $(VECTORS),--vectors $(call quoted,$(VECTORS))) \
    $(if $(COLUMNS_ARE),--columns $(call quoted,$(COLUMNS_ARE)))
# A vector file stands in place of the random operands. RESULTS, if it is given, then counts its cases.
# Waves take over a kilobyte a result, so by default those runs are short.
IS_COUNTED = $(filter RESULTS,$(GIVEN))$(if $(VECTORS),,$(filter 1,$(WAVES)))
ifeq ($(WAVES),1)
RESULTS = 40
endif
length_options = $(if $(filter directed,$(RESULTS)),--all-directed --results 10000,\
    $(if $(IS_COUNTED),--results $(RESULTS),$(if $(VECTORS),,--all-directed --results $(RESULTS))))
stimulus_names = SEED $(if $(IS_COUNTED),RESULTS) \
    $(if $(VECTORS),ROUND $(if $(COLUMNS_ARE),COLUMNS_ARE) $(if $(filter $(DIVIDERS),$1),OP))
bench_reads = $(call module_reads,$1) $(call stimulus_names,$1) WAVES COVERAGE $(DUT_READS)

mixed_cases = $(BUILD)/bin/mixed_cases $(if $(filter $(DIVIDERS),$1),--ops $(call ops_of,$1) --formats $(FORMATS)) \
    $(call model_options,$1)

# $(call build_bench,module). The model refuses an illegal MAGIC or FORMATS first, and names the legal ones.
define build_bench
@said=$$($(call mixed_cases,$1) --count 1 2>&1) || { echo "$$said" >&2; exit 1; }
@$(call verilate,$(call directory,$1,$1),$1,--sc --pins-bv 65 --x-initial unique \
    $(call switch,1,WAVES,--trace-fst) $(call switch,1,COVERAGE,--coverage-line) \
    -CFLAGS '-DPINS_HEADER=\"$(call harness_of,$1)_pins.h\"' $(abspath tb/systemc/dut.cpp),$(call bench_objects,$1))
endef
bench_command = $(call directory,$1,$1)/Vdut $(call bench_options,$1) \
    $(call switch,1,COVERAGE,--coverage $(call directory,$1,$1)/coverage.dat)

define run_bench
$(call announce,$1,$(call stimulus_names,$1) $(if $(VECTORS),VECTORS))
$(call build_bench,$1)
$(call switch,1,WAVES,@echo 'Waves: $(BUILD)/$1.fst')
@$(call bench_command,$1) $(call switch,1,WAVES,--waves $(BUILD)/$1.fst) --repeat $(call quoted,$(strip \
    $(call command_line,$1,$(filter-out COLUMNS_ARE,$(call stimulus_names,$1))))$(foreach name,\
    $(if $(VECTORS),VECTORS) $(if $(COLUMNS_ARE),COLUMNS_ARE), $(name)=$(call quoted,$($(name)))))
endef

.PHONY: sim sim-plain sim-systemc sim-divsqrt sim-iterative sim-fixed sim-axis sim-seq sim-icarus sim-dpi sweep bench-command sweep-command
READS_sim = $(call bench_reads,unit) VECTORS
sim: $(call bench_objects,unit) $(BUILD)/bin/mixed_cases $(BUILD)/rsqrt ## rsqrt_unit against the C model, on every clock; alone, the paper's level first
	$(if $(filter $(call module_reads,unit) VECTORS WAVES $(DUT_READS),$(GIVEN)),,@$(MAKE) sim LEVEL=2)
	$(call run_bench,unit)
READS_sim-plain = $(call bench_reads,plain) VECTORS
sim-plain: $(call bench_objects,unit) $(BUILD)/bin/mixed_cases ## rsqrt_plain against the model
	$(call run_bench,plain)
READS_sim-divsqrt = $(call bench_reads,divsqrt) VECTORS
sim-divsqrt: $(call bench_objects,unit) $(BUILD)/bin/mixed_cases ## rsqrt_divsqrt against the model
	$(call run_bench,divsqrt)
READS_sim-iterative = $(call bench_reads,iterative) VECTORS
sim-iterative: $(call bench_objects,unit) $(BUILD)/bin/mixed_cases ## rsqrt_iterative against the model
	$(call run_bench,iterative)
READS_sim-fixed = $(call bench_reads,fixed)
sim-fixed: $(call bench_objects,fixed) $(BUILD)/bin/mixed_cases ## rsqrt_fixed against the model
	$(call run_bench,fixed)
READS_sim-axis = $(call bench_reads,axis)
sim-axis: $(call bench_objects,axis) $(BUILD)/bin/mixed_cases $(BUILD)/rsqrt ## rsqrt_axis against the model
	$(call one_of,LANES,1 2 3 4 5 6 7 8,1 to 8 in this bench)$(call run_bench,axis)
READS_sim-seq = $(call bench_reads,seq) VECTORS
sim-seq: $(call bench_objects,seq) $(BUILD)/bin/mixed_cases $(BUILD)/rsqrt ## rsqrt_fma_seq against the model
	$(call run_bench,seq)

# ---- Sweeps ----

# The targets from here on take these values of TOP.
streaming_top = $(call one_of,TOP,rsqrt_plain rsqrt_unit rsqrt_divsqrt rsqrt_iterative rsqrt_fixed)
streaming_reads = TOP $(call module_reads,$(MODULE)) $(DUT_READS)
SWEEP_NAMES = $(if $(filter fixed,$(MODULE)),,ROUND) $(if $(filter $(DIVIDERS),$(MODULE)),OP)
SWEEP_OBJECTS = $(call objects,tb/sweep/rtl_sweep.cpp tb/sweep/fixed_sweep.cpp)
SWEEP_OBJECT = $(word $(if $(filter fixed,$(MODULE)),2,1),$(SWEEP_OBJECTS))
SWEEP_DIRECTORY = $(call directory,sweep,$(MODULE))
define build_sweep
$(streaming_top)@$(call verilate,$(SWEEP_DIRECTORY),$(MODULE),--cc -O3 --x-assign fast --x-initial fast \
    -MAKEFLAGS OPT_FAST=-O3 $(abspath tb/sweep/verilated_device.cpp),$(SWEEP_OBJECT))
endef
# [1, 4) starts at the bias, and spans two binades. A division has a numbering of its own.
SPAN_float = $(if $(filter div,$(call op_of,$(MODULE))),,--first $$((((1 << ($(EXP_W) - 1)) - 1) << $(MAN_W))) --count $$((2 << $(MAN_W))))
SPAN_fixed = $(call one_of,IN_W,$(shell seq 4 32),at most 32 in a sweep)--count $$((1 << $(IN_W)))
READS_sweep = $(filter-out FORMATS,$(streaming_reads)) $(SWEEP_NAMES) SWEEP_OPTIONS
sweep: $(SWEEP_OBJECT) $(BUILD)/rsqrt ## every operand in [1, 4), or of rsqrt_fixed: RTL against model and exact check
	$(call announce,$(MODULE),TOP $(SWEEP_NAMES))
	$(build_sweep)
	@$(SWEEP_DIRECTORY)/Vdut $(call model_options,$(MODULE)) $(SWEEP_OPTIONS) $(SPAN_$(if $(filter fixed,$(MODULE)),fixed,float))

# For the flows: build a bench, and print the command that runs it.
READS_bench-command = TOP $(call bench_reads,$(MODULE))
bench-command: $(call bench_objects,$(MODULE)) $(BUILD)/rsqrt $(BUILD)/bin/mixed_cases
	$(streaming_top)$(call build_bench,$(MODULE))
	@echo $(call bench_command,$(MODULE))
READS_sweep-command = $(READS_sweep)
sweep-command: $(SWEEP_OBJECT) $(BUILD)/rsqrt
	$(build_sweep)
	@echo $(SWEEP_DIRECTORY)/Vdut $(call model_options,$(MODULE))

$(foreach goal,$(filter $(BUILD)/sliced/%,$(MAKECMDGOALS)),$(eval READS_$(goal) = TOP))
# The same sweep on the gates that sim/flows/simulation/sliced.py writes beside it. -O2 would take minutes.
$(BUILD)/sliced/%/sweep: $(BUILD)/sliced/%/gates.h tb/sweep/sliced_device.cpp tb/sweep/device.h $(SWEEP_OBJECT) $(ARCHIVES)
	@$(COMPILE_CXX) -Wno-psabi -O1 -march=native -I$(@D) $(filter %.cpp %.o %.a,$^) $(LDFLAGS) $(MPFR_LIBS) \
	    -o $(SCRATCH) && $(publish)

# ---- Icarus ----

ICARUS_DIRECTORY = $(call directory,icarus,$(MODULE))
# $(call icarus,bench,parameters). Two at once take turns in the directory.
define icarus
$(streaming_top)$(call announce,$(MODULE),TOP SEED ICARUS_CASES)
@mkdir -p $(ICARUS_DIRECTORY) && exec 9< $(ICARUS_DIRECTORY) && $(LOCK) && \
$(call mixed_cases,$(MODULE)) --seed $(SEED) --count $(ICARUS_CASES) > $(ICARUS_DIRECTORY)/cases.hex && \
iverilog -g2005 -Irtl $(if $(DUT_NAME),$(call dut_macro,$(MODULE)),-Wall) -s $1 -P$1.CASES=$(ICARUS_CASES) \
    $(patsubst -P$1.MAGIC=%,"-P$1.MAGIC=64'h%",$(addprefix -P$1.,$2)) -o $(ICARUS_DIRECTORY)/$1 \
    $(call switch,1,AS_YOSYS,-DYOSYS) $(call harness_sources,$(MODULE)) $(sort tb/icarus/replay.v tb/icarus/$1.v) && \
vvp -N $(ICARUS_DIRECTORY)/$1 +cases=$(ICARUS_DIRECTORY)/cases.hex $3
endef

.PHONY: sim-cvfpu sim-depths sim-picorv32
READS_sim-icarus = $(streaming_reads) SEED ICARUS_CASES
sim-icarus: $(BUILD)/rsqrt $(BUILD)/bin/mixed_cases | need-icarus ## the model's cases under Icarus, with X in idle data
	$(call icarus,replay,$(call harness_settings,$(MODULE)),+log=$(ICARUS_DIRECTORY)/log.txt)
READS_sim-depths = $(filter-out LATENCY FOLDED,$(READS_sim-icarus))
sim-depths: $(BUILD)/rsqrt $(BUILD)/bin/mixed_cases | need-icarus ## the same at every LATENCY at once
	$(if $(filter LATENCY,$(NAMES_$(MODULE))),,$(error $(TOP) has no LATENCY))
	$(call icarus,every_depth,$(filter-out LATENCY=% FOLDED=%,$(call harness_settings,$(MODULE))))

sim-picorv32: $(BUILD)/bin/mixed_cases $(PYTHON_TOOLS) | need-riscv ## a program on PicoRV32 with rsqrt_iterative
	@$(call flow,processors.picorv32) $(VENV)/bin/python simulate

READS_sim-cvfpu = RESULTS SEED ONLY
sim-cvfpu: $(BUILD)/rsqrt $(BUILD)/bin/mixed_cases $(PYTHON_TOOLS) | need-sim need-riscv ## the adapters in CVFPU and in CV32E40P; ONLY=name
	@$(call matching,RESULTS,[0-9]+,a whole number from 1)$(refuse_spaces) $(call flow,processors.cvfpu) $(RESULTS) $(SEED) $(call each_quoted,$(ONLY))

# Verilator's own makefile takes these from the environment.
sim-systemc: all | need-installed ## the SystemC example, built from an installed copy
	@$(refuse_spaces) rm -rf $(BUILD)/systemc && mkdir -p $(BUILD)/systemc
	@$(MAKE) -s install PREFIX=$(abspath $(BUILD))/systemc/prefix DESTDIR=
	@cp docs/examples/systemc_example.* $(BUILD)/systemc
	@. sim/toolchain.sh && cd $(BUILD)/systemc && PKG_CONFIG_PATH=$$PWD/prefix/lib/pkgconfig OBJCACHE=ccache \
	    LD_LIBRARY_PATH=$$SYSTEMC_LIBDIR$${LD_LIBRARY_PATH:+:$$LD_LIBRARY_PATH} \
	    MAKEFLAGS="-s CXX=$$CXX LINK=$$CXX AR=ar" ./systemc_example.sh

sim-dpi: $(BUILD)/librsqrt.a | need-sim ## the SystemVerilog example that calls the model through DPI-C
	@$(refuse_spaces) sim/verilate.sh $(BUILD)/dpi --main --timing -Wall --top-module dpi_example \
	    -CFLAGS -I$(CURDIR)/cmodel $(RTL) cmodel/dpi/rsqrt_dpi_pkg.sv \
	    docs/examples/dpi_example.sv $(abspath cmodel/dpi/rsqrt_dpi.c $<)
	@$(BUILD)/dpi/Vdut

# In a build folder of its own, so that the two versions do not rebuild each other's benches.
CURRENT_BENCHES = sim sim-plain sim-divsqrt sim-iterative sim-fixed sim-axis sim-seq sim-dpi sim-systemc sim-cvfpu
.PHONY: sim-current
READS_sim-current = ONLY
sim-current: $(CURRENT_VERILATOR) $(PYTHON_TOOLS) ## the benches on conda-forge's Verilator; ONLY=target
	$(if $(filter-out $(CURRENT_BENCHES),$(ONLY)),$(error ONLY=$(ONLY) is not legal; use any of: $(CURRENT_BENCHES)))
	@mkdir -p $(BUILD)/current && $(refuse_spaces) ln -sfn $(abspath $(VENV)) $(BUILD)/current/venv
	@export PATH="$(abspath $(dir $<)):$$PATH" MAKEFLAGS= && verilator --version && \
	for bench in $(or $(ONLY),$(CURRENT_BENCHES)); do \
	    $(MAKE) -s BUILD=$(BUILD)/current $(TOOL_SETTINGS) $$bench || exit 1; done
