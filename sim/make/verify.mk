# The test suite, and the checks that take too long for it.
.PHONY: test test-long lint sign-off exhaustive formats shapes prove soak formal released mutate planted coverage fuzz

# What several tests share is built first, so that they do not race for it.
TESTED = all $(addprefix $(BUILD)/bin/,print_plans print_clocks derive_coefficients soak mixed_cases model_sweep level3_sweep fixed_shapes plain_sweep) \
    $(PYTHON_PACKAGE) $(SWEEP_OBJECTS) $(foreach bench,unit fixed axis seq,$(call bench_objects,$(bench)))
PYTEST = BUILD=$(BUILD) PYTHONDONTWRITEBYTECODE=1 $(VENV)/bin/python -m pytest -n auto

READS_test = ONLY
test: $(TESTED) ## the linters and the tests; ONLY=word picks some by name
	@$(PYTEST) tb/suite $(call quoted,-k $(ONLY)) --durations=5

READS_test-long = ONLY
test-long: $(CURRENT_TOOLS) $(TESTED) ## the tests that are slow, or need conda-forge's tools; ONLY=word
	@$(PYTEST) tb/suite -m long $(call quoted,-k $(ONLY))

lint: $(PYTHON_PACKAGE) | need-lint ## the linters alone
	@$(PYTEST) tb/suite/test_lint.py

READS_sign-off = ONLY
# All that the chosen checks need comes first, so that none stops for a tool an hour later.
NEEDS_CONDA = $(if $(ONLY),$(filter test-long planted %-current,$(ONLY)),yes)
sign-off: $(if $(NEEDS_CONDA),$(CURRENT_TOOLS)) | need-sign_off ## every long check; resumes; ONLY=names picks some
	@$(call flow,checks.sign_off) $(call each_quoted,$(ONLY))

READS_planted = SHARD ONLY
planted: $(CURRENT_TOOLS) $(TESTED) ## sees that the tests catch each fault in tb/faults.txt; ONLY=file
	@$(call flow,checks.planted) $(call quoted,$(SHARD)) $(call each_quoted,$(ONLY))

READS_exhaustive = SHARD ONLY
exhaustive: $(BUILD)/rsqrt $(SWEEP_OBJECTS) | need-yosys ## every significand and every exponent; resumes; SHARD=i/n ONLY=group
	@$(call flow,checks.exhaustive) $(call quoted,$(SHARD)) $(call each_quoted,$(ONLY))

$(BUILD)/bin/model_sweep: $(call objects,tb/sweep/model_sweep.cpp) $(ARCHIVES)
	@mkdir -p $(@D) && $(LINK)
$(BUILD)/bin/model_sweep: EXTRA_LIBS = -lstdc++
formats: $(BUILD)/bin/model_sweep $(BUILD)/bin/level3_sweep ## every legal format through the model: swept to 23 fraction bits, and level 3 to 27
	@$(BUILD)/bin/level3_sweep
	@$<

shapes: $(BUILD)/bin/fixed_shapes ## rsqrt_fixed's model against the exact check, in 4,000 shapes
	@$<

READS_prove = ONLY MUL_W
prove: | need-gappa ## the error and rounding of levels 3 and 4 and of rsqrt_iterative; ONLY=MAN_W MUL_W=n
	@$(call one_of,MUL_W,$(shell seq 16 64),16 to 64)$(call flow,proofs.error_bounds) '$(if $(filter MUL_W,$(GIVEN)),$(MUL_W))' $(call each_quoted,$(ONLY))

SOAKED = 3 4 sqrt recip div
SOAK_MODEL = 100000000
SOAK_RTL = 10000000
soak: $(addprefix soak-,$(SOAKED)) ## binary64: 10^8 operands through the model, 10^7 through the RTL
	@echo '$(words $^) soaks, each of $(SOAK_MODEL) operands through the model and $(SOAK_RTL) through the RTL, 0 mismatches'
soak_options = --format binary64 $(if $(filter 3 4,$*),--level,--op) $* --count $(SOAK_MODEL)
soak_bench = $(if $(filter 3 4,$*),sim LEVEL=$*,sim-divsqrt) FORMAT=binary64
soak-%: $(BUILD)/bin/soak $(BUILD)/bin/mixed_cases $(BUILD)/rsqrt $(call bench_objects,unit)
	@$< $(soak_options)
	@$(MAKE) $(soak_bench) RESULTS=$(SOAK_RTL) SEED=$$(printf '%s' $* | cksum | cut -c1-6)
	@$< $(soak_options) --print-hard > $(BUILD)/hard-$*.txt
	@$(MAKE) $(soak_bench) $(if $(filter 3 4,$*),,OP=$*) VECTORS=$(BUILD)/hard-$*.txt
	$(if $(filter 4,$*),@$(MAKE) sim-iterative FORMAT=binary64 OPS=1 VECTORS=$(BUILD)/hard-$*.txt)

READS_formal = PROOFS
formal: $(BUILD)/bin/print_clocks | need-yosys ## prove the handshakes and special values, for all time
	@$(call flow,proofs.formal) $(PROOFS)

READS_released = SHARD
released: | need-yosys ## every port on every clock, beside the last release's RTL
	@$(call flow,checks.released) $(call quoted,$(SHARD))

READS_mutate = MUTANTS SEED SHARD
mutate: $(BUILD)/rsqrt | need-sim need-yosys ## plant MUTANTS faults in each of six designs
	@$(call flow,checks.mutate) $(MUTANTS) $(SEED) $(call quoted,$(SHARD))

READS_coverage = ONLY
coverage: | need-coverage need-python ## line coverage of the RTL and of the library; ONLY=rtl or library
	@$(call flow,checks.coverage) $(call each_quoted,$(ONLY))

$(BUILD)/bin/test_library: $(call objects,$(wildcard tb/c/library/*.c)) $(ARCHIVES)
	@mkdir -p $(@D) && $(LINK)
$(BUILD)/bin/test_library: EXTRA_LIBS = -lcmocka
$(call objects,$(wildcard tb/c/library/*.c)): | need-cmocka

READS_fuzz = FUZZ_SECONDS
READS_fuzz-vectors = FUZZ_SECONDS
READS_fuzz-number = FUZZ_SECONDS
fuzz: fuzz-vectors fuzz-number ## libFuzzer on the vector reader and the number parser
	@cat $(^:fuzz-%=$(BUILD)/fuzz/%.log) | awk '/number_of_executed_units/ { n += $$2 } \
	    END { printf "$(words $^) fuzzers, %d inputs, no finding\n", n; exit !n }'
fuzz-%: | need-clang
	@mkdir -p $(BUILD)/fuzz/$*.corpus
	clang -std=c11 -g -O1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all $(CPPFLAGS) $(C_INCLUDES) \
	    tb/fuzz/fuzz_$*.c $(filter-out %/main.c,$(wildcard cmodel/lib/*/*.c cmodel/cli/*.c cmodel/reader/*.c)) \
	    $(LDFLAGS) $(MPFR_LIBS) -o $(BUILD)/fuzz/$*
	$(BUILD)/fuzz/$* -max_total_time=$(FUZZ_SECONDS) -max_len=10000 -verbosity=0 -print_final_stats=1 \
	    -dict=tb/fuzz/words.dict -artifact_prefix=$(BUILD)/fuzz/ $(BUILD)/fuzz/$*.corpus tb/vectors tb/logs \
	    > $(BUILD)/fuzz/$*.log 2>&1; status=$$?; tail -n 60 $(BUILD)/fuzz/$*.log; exit $$status
