#:
#: Parameters, with their defaults:
#:   FORMAT=binary32 (or e8m15, or EXP_W= MAN_W=) SUBNORMALS=1 TAG_W=1 ASYNC_RESET=0
#:   rsqrt_plain    MAGIC=0, and no other
#:   rsqrt_unit     LEVEL=4 TUNED=0 MAGIC=0 LATENCY=-1 MUL_W=25 GATED=0 LEAN=0
#:   rsqrt_axis     the unit's, LANES=1 USER_W=1 PAD_BYTES=0
#:   rsqrt_divsqrt  OPS=15 FORMATS=0 LATENCY=-1 MUL_W=25 GATED=0
#:   rsqrt_iterative  OPS=10 FORMATS=0 MUL_W=25
#:   rsqrt_fixed    IN_W=32 IN_FRAC=16 OUT_W=32 OUT_FRAC=16 RECIP=0 NORMALIZE=0 FOLDED=0, and from LATENCY on as above
#:   rsqrt_fma_seq  STEPS=0 UNFUSED=0 MAGIC=0
#:   CONFIG=name    takes them from sim/configs.txt
#: Simulation: SEED=1 RESULTS=1000000 (or directed; 40 with waves) WAVES=0 ICARUS_CASES=2000
#:   VECTORS=file, with ROUND=rne for lines without a mode, COLUMNS_ARE=list, OP=rsqrt, and RESULTS to count its cases
#: Synthesis: TOP=rsqrt_unit FAMILY=xc7 FRONTEND=verilog YOSYS=system FLATTEN=1 FLOORPLAN=0 PERIOD=ns AIM=ns LIBERTY=file
#: Your own SystemC: SYSTEMC_INCLUDE=folder SYSTEMC_LIBDIR=folder, here or in the environment
#: Others: SHARD=i/n DRAWS=30 PREFIX=/usr/local DESTDIR= NO_INSTALL=1

# Only the command line overrides these: file(1), for one, also reads $MAGIC. sim/make/settings.mk
# warns of one in the environment.
DEFAULTS = FORMAT=binary32 EXP_W= MAN_W= LEVEL=4 TUNED=0 MAGIC=0 SUBNORMALS=1 LATENCY=-1 TAG_W=1 \
    USER_W= ASYNC_RESET=0 MUL_W=25 GATED=0 OPS=15 FORMATS=0 FOLDED=0 LANES=1 STEPS=0 UNFUSED=0 \
    CONFIG=default SEED=1 RESULTS=1000000 WAVES=0 ICARUS_CASES=2000 VECTORS= ROUND=rne COLUMNS_ARE= \
    OP=rsqrt TOP=rsqrt_unit FAMILY=xc7 FLATTEN=1 PERIOD= AIM= LIBERTY= SHARD=1/1 ONLY= PROOFS= \
    FLOORPLAN=0 MUTANTS=100 FUZZ_SECONDS=60 DRAWS=30 PAD_BYTES=0 IN_W=32 IN_FRAC=16 OUT_W=32 OUT_FRAC=16 \
    RECIP=0 NORMALIZE=0 LEAN=0 FRONTEND=verilog YOSYS=system AS_YOSYS=0 COVERAGE=0
name_of = $(firstword $(subst =, ,$1))
SETTINGS := $(foreach default,$(DEFAULTS),$(call name_of,$(default)))
IN_ENVIRONMENT := $(foreach name,$(SETTINGS),$(if $(findstring |environment|,|$(origin $(name))|),$(name)))
$(foreach default,$(DEFAULTS),$(eval $(default)))
unexport $(SETTINGS)
$(call only_plain,$(filter-out $(TEXTS),$(SETTINGS)))

# $(call one_of,NAME,legal values[,how to say them])
one_of = $(if $(and $(filter 1,$(words $($1))),$(filter $2,$($1))),,\
    $(error $1=$($1) is not legal; use $(or $3,one of: $2)))
# $(call matching,NAME,regular expression,how to say it)
comma = ,
matching = $(if $(filter $1,$(GIVEN)),$(if $(shell printf '%s' $(call quoted,$($1)) | grep -xE '$2'),,\
    $(error $1=$($1) is not legal; use $3)))

$(call one_of,CONFIG,$(shell awk '!/^\#/ { print $$1 }' sim/configs.txt))
CONFIGURED := $(shell awk '$$1 == "$(CONFIG)" { $$1 = $$2 = ""; print }' sim/configs.txt)
$(foreach setting,$(CONFIGURED),$(eval $(setting)))
GIVEN := $(foreach name,$(.VARIABLES),$(if $(filter command override,$(origin $(name))),$(name))) \
    $(foreach setting,$(CONFIGURED),$(call name_of,$(setting)))

# ---- The format ----

NAMED_FORMATS = binary16=e5m10 bfloat16=e8m7 tf32=e8m10 binary32=e8m23 binary64=e11m52 \
    fp16=e5m10 bf16=e8m7 fp32=e8m23 fp64=e11m52
FORMAT_WIDTHS := $(or $(patsubst $(FORMAT)=%,%,$(filter $(FORMAT)=%,$(NAMED_FORMATS))),$(FORMAT))
$(if $(shell printf '%s' $(call quoted,$(FORMAT_WIDTHS)) | grep -xE 'e[1-9][0-9]?m[1-9][0-9]?'),,\
    $(error FORMAT=$(FORMAT) is not legal; use binary16 bfloat16 binary32 binary64 tf32, \
    fp16 bf16 fp32 fp64, or the widths as in e8m15))
FORMAT_WIDTHS := $(subst m, ,$(subst e,,$(FORMAT_WIDTHS)))
override EXP_W := $(if $(filter EXP_W,$(GIVEN)),$(EXP_W),$(word 1,$(FORMAT_WIDTHS)))
override MAN_W := $(if $(filter MAN_W,$(GIVEN)),$(MAN_W),$(word 2,$(FORMAT_WIDTHS)))
$(if $(and $(filter FORMAT,$(GIVEN)),$(subst $(FORMAT_WIDTHS),,$(EXP_W) $(MAN_W))),\
    $(error EXP_W=$(EXP_W) MAN_W=$(MAN_W) is not legal; use no FORMAT that disagrees))
FORMAT_NAME = e$(EXP_W)m$(MAN_W)

# ---- The others ----

ifneq ($(filter USER_W,$(GIVEN)),)
$(if $(and $(filter TAG_W,$(GIVEN)),$(filter-out $(TAG_W),$(USER_W))),\
    $(error USER_W=$(USER_W) is not legal; TAG_W=$(TAG_W) sets it too))
override TAG_W := $(USER_W)
endif

# The RTL and the library refuse a parameter out of range. They must only get it as it was meant:
# Verilator reads 010 as octal, and cuts a long number.
NUMBERS = EXP_W MAN_W LEVEL TUNED SUBNORMALS ASYNC_RESET GATED FOLDED UNFUSED PAD_BYTES RECIP NORMALIZE \
    MUL_W OPS FORMATS LANES IN_W IN_FRAC OUT_W OUT_FRAC STEPS LEAN
$(foreach name,$(filter $(NUMBERS),$(GIVEN)),$(call matching,$(name),0|[1-9][0-9]{0$(comma)8},a whole number))
$(call matching,LATENCY,0|-?[1-9][0-9]{0$(comma)8},a whole number)
$(foreach switch,WAVES FLATTEN FLOORPLAN AS_YOSYS COVERAGE,$(call one_of,$(switch),0 1))
$(call one_of,ROUND,rne rtz rdn rup rmm)
$(call one_of,OP,rsqrt sqrt recip div)
$(call one_of,TOP,rsqrt_plain rsqrt_unit rsqrt_axis rsqrt_divsqrt rsqrt_iterative rsqrt_fixed rsqrt_fma_seq rsqrt_seed)
$(call one_of,FAMILY,xc7 ice40 ecp5 nexus gowin intel_alm generic asic)
$(call one_of,FRONTEND,verilog slang)
$(call one_of,YOSYS,system current)
$(foreach count,TAG_W USER_W ICARUS_CASES DRAWS MUTANTS FUZZ_SECONDS,$(call matching,$(count),[1-9][0-9]*,a whole number from 1))
$(call matching,RESULTS,[1-9][0-9]*$(if $(VECTORS),,|directed),a whole number from 1$(if $(VECTORS),,$(comma) or directed))
# The harness would build its tag before the RTL refuses it.
$(if $(shell [ $(TAG_W) -le 65536 ] 2> /dev/null || echo no),$(error TAG_W=$(TAG_W) is not legal; use 1 to 65536))
$(call matching,SEED,[0-9]+,a whole number)
$(call matching,MAGIC,(0[xX]|[0-9]*.[hH])?_*([0-9a-fA-F]_*){1$(comma)16},hex such as 5F3759DF)

MAGIC_HEX := $(shell printf '%s' $(call quoted,$(MAGIC)) | \
    sed -E 's/^(0[xX]|[0-9]*.[hH])//; s/_//g; s/^0+(.)/\1/' | tr a-f A-F)

# An empty one is most often a shell variable that was not set, and would check something else.
$(foreach name,$(filter $(SETTINGS) DUT_SOURCES DUT_NAME PICTURES,$(ON_COMMAND_LINE)),\
    $(if $(strip $($(name))),,$(call illegal,$(name),a value$(comma) or leave it out)))

# ---- Each module's parameters ----

SHARED_NAMES = EXP_W MAN_W SUBNORMALS TAG_W ASYNC_RESET
NAMES_plain = MAGIC
NAMES_unit = $(SHARED_NAMES) LEVEL TUNED MAGIC LATENCY MUL_W GATED LEAN
NAMES_axis = $(NAMES_unit) LANES PAD_BYTES
NAMES_divsqrt = $(SHARED_NAMES) OPS FORMATS LATENCY MUL_W GATED
NAMES_iterative = $(SHARED_NAMES) OPS FORMATS MUL_W
NAMES_fixed = IN_W IN_FRAC OUT_W OUT_FRAC RECIP NORMALIZE TAG_W ASYNC_RESET FOLDED LATENCY MUL_W GATED
NAMES_seq = $(SHARED_NAMES) STEPS UNFUSED MAGIC
NAMES_seed = EXP_W MAN_W MAGIC
# TOP's key to these lists.
MODULE = $(lastword $(subst _, ,$(TOP)))

# Those that take an operation.
DIVIDERS = divsqrt iterative
# $(call op_of,module) and $(call ops_of,module): by default rsqrt_iterative has no 1/sqrt.
op_of = $(if $(filter-out iterative,$1)$(filter OP,$(GIVEN))$(filter %1 %3 %5 %7 %9,$(call ops_of,$1)),$(OP),div)
ops_of = $(if $(filter-out iterative,$1)$(filter OPS,$(GIVEN)),$(OPS),10)

# $(call settings,names): NAME=value for each, with MAGIC in bare hex.
settings = $(foreach name,$1,$(name)=$(if $(filter MAGIC,$(name)),$(MAGIC_HEX),$($(name))))
# $(call parameters,module): those of that module.
parameters = $(patsubst OPS=%,OPS=$(call ops_of,$1),$(call settings,$(NAMES_$1)))

# $(call model_options,module): the same, as the options of build/rsqrt and the benches.
switch = $(if $(filter $1,$($2)),$3)
SHAPE = $(IN_W),$(IN_FRAC),$(OUT_W),$(OUT_FRAC),$(RECIP),$(NORMALIZE),$(FOLDED)
model_options = $(if $(filter fixed,$1),--fixed $(SHAPE),$(call float_options,$1))
float_options = --format $(FORMAT_NAME) --round $(ROUND) \
    $(if $(filter plain,$1)$(filter 0,$(SUBNORMALS)),--no-subnormals) \
    $(if $(filter $(DIVIDERS),$1),--level 4 --op $(call op_of,$1),\
    --level $(if $(filter plain seq,$1),2,$(LEVEL)) --magic $(MAGIC_HEX) \
    $(call switch,1,TUNED,--tuned) $(call switch,1,LEAN,--lean))
