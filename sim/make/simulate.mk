# The benches. Every configuration has a directory of its own, and verilate.sh rebuilds it when
# anything that went into it has changed.
RTL = $(wildcard rtl/*.v)
# What stands in the harness: flows put a netlist or the baseline here.
DUT_SOURCES = $(RTL)
DUT_NAME =
COVERAGE = 0
export CCACHE_DIR ?= $(abspath $(BUILD))/ccache
export SYSTEMC_DISABLE_COPYRIGHT_MESSAGE = 1

CXXFLAGS = -O2
CXX_INCLUDES = $(C_INCLUDES) -Itb/systemc
$(BUILD)/obj/%.o: %.cpp $(BUILD)/obj/flags | need-sim
	@mkdir -p $(@D)
	@$(CXX) -std=c++17 $(WARNINGS) $(CXXFLAGS) $(CXX_INCLUDES) -MMD -MP -c $< -o $@

bench_objects = $(call objects,$(wildcard tb/systemc/$1_*.cpp) tb/systemc/bench.cpp tb/systemc/stimulus.cpp)

space = $() $()
# $(call directory,kind,settings)
directory = $(BUILD)/$1/$(subst =,,$(subst $(space),-,$(strip $(DUT_NAME) $2 \
    $(call switch,1,WAVES,waves) $(call switch,1,COVERAGE,coverage))))

# $(call verilate,directory,harness,arguments,objects)
verilate = sim/verilate.sh $1 --top-module $2_harness \
    $(patsubst -GMAGIC=%,"-GMAGIC=64'h%",$(addprefix -G,$(SETTINGS_$2))) \
    $(if $(DUT_NAME),-DDUT=$(DUT_NAME) -Wno-fatal -Wno-lint -Wno-style,-Wall) \
    -CFLAGS '$(patsubst -I%,-I$(CURDIR)/%,$(CXX_INCLUDES))' \
    $(DUT_SOURCES) tb/tag_adapter.v tb/$2_harness.v $3 \
    $(addprefix -LDFLAGS ,$(abspath $4 $(ARCHIVES)) $(MPFR_LIBS))

bench_directory = $(call directory,$1,$(SETTINGS_$1))
BENCH_OPTIONS = $(MODEL_OPTIONS) --seed $(SEED) --results $(RESULTS) --latency $(LATENCY) \
    --tag-w $(TAG_W) --lanes $(LANES) --steps $(STEPS) $(call switch,1,ASYNC_RESET,--async-reset) \
    $(call switch,1,UNFUSED,--unfused) $(if $(VECTORS),--vectors $(call quoted,$(VECTORS)))
REPEAT_TAIL = SEED=$(SEED) RESULTS=$(RESULTS) $(if $(VECTORS),ROUND=$(ROUND) VECTORS="$(VECTORS)")

# $(call build_bench,harness). The model refuses an illegal MAGIC first, and names the legal ones.
define build_bench
@$(BUILD)/rsqrt eval $(MODEL_OPTIONS) 1 > /dev/null
@$(call verilate,$(call bench_directory,$1),$1,--sc --pins-bv 65 --x-initial unique \
    $(call switch,1,WAVES,--trace-fst) $(call switch,1,COVERAGE,--coverage) \
    -CFLAGS '-DPINS_HEADER=\"$1_pins.h\"' $(abspath tb/systemc/dut.cpp),$(call bench_objects,$1))
endef
bench_command = $(call bench_directory,$1)/Vdut $(BENCH_OPTIONS) \
    $(call switch,1,COVERAGE,--coverage $(call bench_directory,$1)/coverage.dat)

define run_bench
$(call build_bench,$1)
$(call switch,1,WAVES,@echo 'Waves: $(BUILD)/$1.fst')
@$(call bench_command,$1) $(call switch,1,WAVES,--waves $(BUILD)/$1.fst) \
    --repeat $(call quoted,$(strip make $@ $(SETTINGS_$1) $(REPEAT_TAIL)))
endef

.PHONY: sim sim-axis sim-seq sim-icarus sim-dpi sweep bench-command sweep-command
sim: $(call bench_objects,unit) $(BUILD)/rsqrt ## rsqrt_unit against the C model, on every clock
	$(call run_bench,unit)
sim-axis: $(call bench_objects,axis) $(BUILD)/rsqrt ## rsqrt_axis against the model
	$(call run_bench,axis)
sim-seq: $(call bench_objects,seq) $(BUILD)/rsqrt ## rsqrt_fma_seq against the model
	$(call run_bench,seq)

SWEEP_DIRECTORY = $(call directory,sweep,$(SETTINGS_unit))
define build_sweep
@$(call verilate,$(SWEEP_DIRECTORY),unit,--cc -O3 --x-assign fast --x-initial fast \
    $(abspath tb/sweep/rtl_sweep.cpp))
endef
# [1, 4) starts at the bias, and spans two binades.
sweep: $(BUILD)/rsqrt | need-sim ## every operand in [1, 4): RTL against model and exact check
	$(build_sweep)
	@$(SWEEP_DIRECTORY)/Vdut $(MODEL_OPTIONS) $(SWEEP_OPTIONS) \
	    --first $$((((1 << ($(EXP_W) - 1)) - 1) << $(MAN_W))) --count $$((2 << $(MAN_W)))

# For the flows: build a bench, and print the command that runs it.
bench-command: $(call bench_objects,unit) $(BUILD)/rsqrt
	$(call build_bench,unit)
	@echo $(call bench_command,unit)
sweep-command: $(BUILD)/rsqrt | need-sim
	$(build_sweep)
	@echo $(SWEEP_DIRECTORY)/Vdut $(MODEL_OPTIONS)

ICARUS_DIRECTORY = $(call directory,icarus,$(SETTINGS_unit))
ICARUS_CASES = 2000
sim-icarus: $(BUILD)/rsqrt | need-icarus ## replay `rsqrt gen` under Icarus, with X in idle data
	@mkdir -p $(ICARUS_DIRECTORY)
	@$< gen $(MODEL_OPTIONS) --seed $(SEED) --count $(ICARUS_CASES) $(call switch,4,LEVEL,--all-modes) \
	    > $(ICARUS_DIRECTORY)/cases.hex
	@iverilog -g2005 -Irtl $(if $(DUT_NAME),-DDUT=$(DUT_NAME),-Wall) -s replay -Preplay.CASES=$(ICARUS_CASES) \
	    $(patsubst -Preplay.MAGIC=%,"-Preplay.MAGIC=64'h%",$(addprefix -Preplay.,$(SETTINGS_unit))) \
	    -o $(ICARUS_DIRECTORY)/replay $(DUT_SOURCES) tb/tag_adapter.v tb/unit_harness.v tb/icarus/replay.v
	@vvp -N $(ICARUS_DIRECTORY)/replay +cases=$(ICARUS_DIRECTORY)/cases.hex +log=$(ICARUS_DIRECTORY)/log.txt

sim-dpi: $(BUILD)/librsqrt.a | need-sim ## the SystemVerilog example that calls the model through DPI-C
	@sim/verilate.sh $(BUILD)/dpi --main --timing -Wall --top-module dpi_example -CFLAGS -std=c++20 \
	    -CFLAGS -I$(CURDIR)/cmodel $(RTL) cmodel/dpi/rsqrt_dpi_pkg.sv docs/examples/dpi_example.sv \
	    $(abspath cmodel/dpi/rsqrt_dpi.c $<)
	@$(BUILD)/dpi/Vdut
