# The test suite, and the checks that take too long for it.
.PHONY: test lint exhaustive prove soak formal mutate coverage fuzz

# What several tests share is built first, so that they do not race for it.
TESTED = all $(addprefix $(BUILD)/bin/,write_plan derive_coefficients soak) $(PYTHON_TOOLS) \
    $(foreach bench,unit axis seq,$(call bench_objects,$(bench)))
PYTEST = BUILD=$(BUILD) PYTHONDONTWRITEBYTECODE=1 $(VENV)/bin/python -m pytest -n auto

ONLY =
test: $(TESTED) ## the linters and all tests; ONLY=word picks some by name
	@$(PYTEST) tb/suite -k $(call quoted,$(ONLY)) --durations=5

lint: $(BUILD)/bin/write_plan $(PYTHON_TOOLS) | need-lint ## the linters alone
	@$(PYTEST) tb/suite/test_lint.py

exhaustive: $(BUILD)/rsqrt | need-sim need-python ## all 2^32 operands at every level; resumes; SHARD=i/n
	@$(call flow,exhaustive) $(call quoted,$(SHARD))

PLAN = rtl/rsqrt_plan.vh
prove: | need-gappa ## bound the error of binary64 levels 3 and 4 with Gappa
	@$(call flow,prove) $(PLAN)

soak: soak-3 soak-4 ## binary64 levels 3 and 4: 10^8 operands through the model, 10^7 through the RTL
soak-%: $(BUILD)/bin/soak $(BUILD)/rsqrt $(call bench_objects,unit)
	@$< --format binary64 --level $* --count 100000000
	@$(MAKE) sim FORMAT=binary64 LEVEL=$* RESULTS=10000000
	@$< --format binary64 --level $* --count 100000000 --print-hard > $(BUILD)/hard-$*.txt
	@$(MAKE) sim FORMAT=binary64 LEVEL=$* VECTORS=$(BUILD)/hard-$*.txt

PROOFS =
formal: | need-formal ## prove the handshakes and special values by induction
	@$(call flow,formal) $(PROOFS)

MUTANTS = 160
mutate: $(BUILD)/rsqrt | need-sim need-formal ## plant MUTANTS faults in each of levels 2 and 4
	@$(call flow,mutate) $(MUTANTS) $(SEED)

coverage: | need-coverage need-python ## line and toggle coverage of the RTL, line coverage of the library
	@$(call flow,coverage)

$(BUILD)/bin/test_library: $(call objects,$(wildcard tb/c/library/*.c)) $(ARCHIVES)
	@mkdir -p $(@D) && $(LINK)
$(BUILD)/bin/test_library: EXTRA_LIBS = -lcmocka
$(call objects,$(wildcard tb/c/library/*.c)): | need-cmocka

FUZZ_SECONDS = 60
fuzz: fuzz-vectors fuzz-number ## libFuzzer on the vector reader and the number parser
fuzz-%: | need-clang
	@mkdir -p $(BUILD)/fuzz/$*.corpus
	clang -std=c11 -g -O1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all $(C_INCLUDES) \
	    tb/fuzz/fuzz_$*.c $(filter-out %/main.c,$(wildcard cmodel/*.c cmodel/cli/*.c)) $(MPFR_LIBS) \
	    -o $(BUILD)/fuzz/$*
	$(BUILD)/fuzz/$* -max_total_time=$(FUZZ_SECONDS) -max_len=10000 -verbosity=0 -print_final_stats=1 \
	    -dict=tb/fuzz/words.dict -artifact_prefix=$(BUILD)/fuzz/ $(BUILD)/fuzz/$*.corpus tb/vectors
