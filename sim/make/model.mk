# The C library, the command, and the programs that derive and measure.
CFLAGS = -O3
WARNINGS = -Wall -Wextra
C_INCLUDES = -Icmodel -Icmodel/cli -Icmodel/reader -Icmodel/listing -Itb/oracle
MPFR_LIBS = -lmpfr -lgmp -lm
VERSION := $(shell sed -n 's/.*RSQRT_VERSION "\(.*\)"/\1/p' cmodel/rsqrt.h)
MAJOR = $(firstword $(subst ., ,$(VERSION)))

# By the compiler's target, so that a cross compiler counts. macOS keeps iconv outside its libc.
ifneq ($(shell $(CC) -dumpmachine 2> /dev/null | grep -E 'darwin|macos'),)
shared_name = librsqrt$1.dylib
SHARED_FLAGS = -Wl,-install_name,@rpath/$(SONAME)
ICONV_LIBS = -liconv
else
shared_name = librsqrt.so$1
SHARED_FLAGS = -Wl,-soname,$(SONAME)
endif
SHARED = $(call shared_name)
SONAME = $(call shared_name,.$(MAJOR))

objects = $(patsubst %,$(BUILD)/obj/%.o,$(basename $1))
LIBRARY_OBJECTS = $(call objects,$(wildcard cmodel/lib/*/*.c))
# All but main(): the benches share the command's options and its vector reader.
SUPPORT_OBJECTS = $(call objects,$(filter-out %/main.c,\
    $(wildcard cmodel/cli/*.c cmodel/reader/*.c cmodel/listing/*.c tb/oracle/*.c)))
ARCHIVES = $(BUILD)/libsupport.a $(BUILD)/librsqrt.a

.PHONY: all coefficients bench paper FORCE
all: $(BUILD)/rsqrt $(BUILD)/librsqrt.a $(BUILD)/$(SHARED) ## build/rsqrt and the C library

# $(call stamp,commands): the target holds what they print, and is rewritten only when that changes.
stamp = @mkdir -p $(@D) && now=$$($1) && { [ "$$now" = "$$(cat $@ 2> /dev/null)" ] || printf '%s\n' "$$now" > $@; }

COMPILE = $(CC) -std=c11 -fPIC -fvisibility=hidden -DRSQRT_EXPORTS $(WARNINGS) $(CPPFLAGS) $(CFLAGS)
$(BUILD)/obj/flags: FORCE | need-$(GOAL_JOB)
	$(call stamp,printf '%s\n' $(call quoted,$(COMPILE)); $(CC) --version)
$(BUILD)/obj/link-flags: FORCE
	$(call stamp,printf '%s\n' $(call quoted,$(AR) $(LDFLAGS) $(MPFR_LIBS)))

# Each file is made under a name of its own and then moved, so that two makes at once never see half
# of one, and never write to a program that is running. gcov needs an object to keep its name.
SCRATCH = $@$(if $(findstring --coverage,$(CFLAGS)),,.$$$$)
publish = { [ $(SCRATCH) = $@ ] || mv -f $(SCRATCH) $@; }
compile = @mkdir -p $(@D) && $1 -MMD -MP -MT $@ -MF $(@:.o=.d).$$$$ -c $< -o $(SCRATCH) && \
    mv -f $(@:.o=.d).$$$$ $(@:.o=.d) && $(publish)

$(BUILD)/obj/%.o: %.c $(BUILD)/obj/flags
	$(call compile,$(COMPILE) $(C_INCLUDES))

$(BUILD)/librsqrt.a: $(LIBRARY_OBJECTS)
$(BUILD)/libsupport.a: $(SUPPORT_OBJECTS)
# Every program depends on these two, and so on the linker's flags.
$(ARCHIVES): $(BUILD)/obj/link-flags
	@rm -f $(SCRATCH) && $(AR) rcs $(SCRATCH) $(filter %.o,$^) && $(publish)

$(BUILD)/$(SHARED): $(LIBRARY_OBJECTS) $(BUILD)/obj/link-flags
	@$(CC) $(CFLAGS) $(LDFLAGS) -shared $(SHARED_FLAGS) $(LIBRARY_OBJECTS) -o $(SCRATCH) && $(publish)
	@ln -sf $(@F) $(BUILD)/$(SONAME)

LINK = $(CC) $(CFLAGS) $(LDFLAGS) $(filter %.o,$^) $(ARCHIVES) $(EXTRA_LIBS) $(MPFR_LIBS) $(ICONV_LIBS) \
    -o $(SCRATCH) && $(publish)
$(BUILD)/rsqrt: $(call objects,cmodel/cli/main.c) $(ARCHIVES)
	@$(LINK)

# build/bin/NAME comes from sim/tools/NAME.c or tb/c/NAME.c.
$(BUILD)/bin/%: $(BUILD)/obj/sim/tools/%.o $(ARCHIVES)
	@mkdir -p $(@D) && $(LINK)
$(BUILD)/bin/%: $(BUILD)/obj/tb/c/%.o $(ARCHIVES)
	@mkdir -p $(@D) && $(LINK)
$(BUILD)/bin/plain_sweep: $(call objects,docs/examples/plain_model.c)
.PRECIOUS: $(BUILD)/obj/%.o

# The flows load this, and need no MPFR for it.
SHARED_OBJECT = $(CC) -std=c11 -fPIC -shared $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS)
$(BUILD)/obj/shared-flags: FORCE
	$(call stamp,printf '%s\n' $(call quoted,$(SHARED_OBJECT)); $(CC) --version)
$(BUILD)/run_gates.so: sim/tools/run_gates.c $(BUILD)/obj/shared-flags
	@$(SHARED_OBJECT) $< -o $(SCRATCH) && $(publish)

coefficients: $(BUILD)/bin/derive_coefficients ## derive the coefficients of TUNED=1
	@$<

bench: $(BUILD)/bin/bench ## time the model beside MPFR
	@$<

# The listing and 1/sqrtf are each compiled twice, to time them with and without vectors.
SPEED_FLAGS_scalar = -fno-tree-vectorize
SPEED_FLAGS_vector =
$(BUILD)/obj/tb/paper/%/contenders.o: tb/paper/contenders.c $(BUILD)/obj/flags
	@mkdir -p $(@D)
	@$(COMPILE) $(C_INCLUDES) -O3 -march=native -fno-math-errno $(SPEED_FLAGS_$*) -DFLAVOUR=$* -c $< -o $@

$(BUILD)/bin/paper: $(call objects,$(filter-out %/contenders.c,$(wildcard tb/paper/*.c))) \
    $(patsubst %,$(BUILD)/obj/tb/paper/%/contenders.o,scalar vector) $(ARCHIVES)
	@mkdir -p $(@D) && $(LINK)

PICTURES = docs/pictures
READS_paper = PICTURES
paper: $(BUILD)/bin/paper | need-plot ## reproduce the paper's results, and draw docs/pictures
	@mkdir -p $(BUILD)/paper $(PICTURES)
	@$< $(BUILD)/paper
	@gnuplot -e "data='$(BUILD)/paper'; pictures='$(PICTURES)'" sim/plots/paper.gp

-include $(wildcard $(addsuffix *.d,$(addprefix $(BUILD)/obj/,*/ */*/ */*/*/)))
