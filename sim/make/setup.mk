# Each need-* target installs the packages of one job, if they are missing.
PACKAGES_model = gcc libc6-dev libmpfr-dev
PACKAGES_sim = $(PACKAGES_model) g++ verilator libsystemc-dev ccache $(call switch,1,WAVES,$(PACKAGES_waves))
PACKAGES_installed = $(PACKAGES_sim) pkg-config python3
PACKAGES_waves = zlib1g-dev liblz4-dev
PACKAGES_icarus = $(PACKAGES_model) iverilog
PACKAGES_plain_python = python3
PACKAGES_python = python3 python3-venv python3-dev
PACKAGES_yosys = python3 yosys iverilog gcc libc6-dev
PACKAGES_asic = $(PACKAGES_yosys) opensta qflow-tech-osu018
PACKAGES_layout = $(PACKAGES_asic) qflow graywolf qrouter tcsh
PACKAGES_gappa = $(PACKAGES_yosys) gappa
PACKAGES_riscv = $(PACKAGES_icarus) binutils-riscv64-unknown-elf
PACKAGES_ice40 = $(PACKAGES_yosys) nextpnr-ice40 fpga-icestorm fpga-icestorm-chipdb
PACKAGES_plot = gnuplot-nox
PACKAGES_clang = $(PACKAGES_model) clang libclang-rt-dev
PACKAGES_cmocka = $(PACKAGES_model) g++ libcmocka-dev
PACKAGES_coverage = $(PACKAGES_sim) $(PACKAGES_cmocka) gcovr
PACKAGES_lint = $(PACKAGES_sim) $(PACKAGES_cmocka) $(PACKAGES_python) clang-tidy clang-format shellcheck
PACKAGES_test = $(sort $(foreach job,sim waves icarus python asic gappa plot clang lint riscv,\
    $(PACKAGES_$(job))) git pkg-config ghdl)
PACKAGES_sign_off = $(PACKAGES_test) $(if $(ONLY),,$(PACKAGES_ice40) $(PACKAGES_coverage))

# Whatever needs the compiler waits for all the packages of the goal, so they come in one list.
GOAL_JOB = $(if $(filter test test-long planted,$(MAKECMDGOALS)),test,$(if $(filter sim%,$(MAKECMDGOALS)),sim,model))

need-%:
	@NO_INSTALL=$(NO_INSTALL) sim/need.sh $(sort $(PACKAGES_$*))

# Takes a lock on file 9. macOS has no flock, so there two makes must not run at once.
LOCK = { ! command -v flock > /dev/null || flock 9; }

VENV = $(BUILD)/venv
$(VENV)/pyvenv.cfg: | need-python
	python3 -m venv $(VENV)

$(VENV)/%.installed: sim/%.txt | $(VENV)/pyvenv.cfg
	$(if $(filter-out 0,$(NO_INSTALL)),@echo 'Missing Python packages: those in $<' >&2; exit 1)
	exec 9< $(VENV) && $(LOCK) && $(VENV)/bin/pip install --quiet --disable-pip-version-check -r $<
	@touch $@

PYTHON_TOOLS = $(VENV)/requirements.installed
.PRECIOUS: $(VENV)/%.installed

# $(call from_conda,folder,arguments)
define from_conda
@command -v micromamba > /dev/null && [ '$(filter-out 0,$(NO_INSTALL))' = '' ] || { echo \
    'Missing: $(firstword $2) from conda-forge. $(if $(filter-out 0,$(NO_INSTALL)),Run make without NO_INSTALL,Put micromamba on the PATH).' >&2; exit 1; }
@mkdir -p $(@D)
exec 9< $(BUILD)/conda && $(LOCK) && micromamba create -q -y -r $(BUILD)/conda/cache \
    -p $(call quoted,$(abspath $(BUILD))/conda/$1) --override-channels -c conda-forge $2
endef

# Debian's Yosys, Verilator and Icarus are years old. Of each current one, only its commands are put on the PATH.
CURRENT_YOSYS = $(BUILD)/conda/path/yosys
$(CURRENT_YOSYS):
	$(call from_conda,yosys,yosys=0.69)
	@ln -sf ../yosys/bin/yosys-abc ../yosys/bin/yosys $(@D)
# It would bring a whole compiler, and the benches are built with ours.
CURRENT_VERILATOR = $(BUILD)/conda/verilator-path/verilator
$(CURRENT_VERILATOR):
	$(call from_conda,verilator,verilator=5.052 libstdcxx libgcc --no-deps)
	@ln -sf ../verilator/bin/verilator $(@D)
CURRENT_ICARUS = $(BUILD)/conda/icarus-path/iverilog
$(CURRENT_ICARUS):
	$(call from_conda,icarus,iverilog=13)
	@ln -sf ../icarus/bin/vvp ../icarus/bin/iverilog $(@D)
CURRENT_TOOLS = $(CURRENT_YOSYS) $(CURRENT_VERILATOR) $(CURRENT_ICARUS)
# read_slang is only in the current one.
IS_CURRENT = $(filter current slang,$(YOSYS) $(FRONTEND))
CHOSEN_YOSYS = $(if $(IS_CURRENT),$(CURRENT_YOSYS))

# $(call flow,folder.name): runs sim/flows/folder/name.py.
flow = $(if $(IS_CURRENT),PATH=$(call quoted,$(abspath $(dir $(CURRENT_YOSYS)))):"$$PATH") PYTHONPATH=sim BUILD=$(BUILD) python3 -B -m flows.$1
