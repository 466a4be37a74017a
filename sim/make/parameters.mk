#:
#: Parameters, with their defaults:
#:   FORMAT=binary32 (or EXP_W= MAN_W=) LEVEL=2 TUNED=0 MAGIC=0 SUBNORMALS=1 LATENCY=-1 TAG_W=1
#:   ASYNC_RESET=0 MUL_W=25; LANES=1 for sim-axis; STEPS=2 UNFUSED=0 for sim-seq
#:   CONFIG=name   takes them from sim/configs.txt
#: Simulation: SEED=1 RESULTS=1000000 WAVES=0 VECTORS=file ROUND=rne (for lines without a mode)
#: Others: PERIOD=ns SHARD=i/n PREFIX=/usr/local DESTDIR= NO_INSTALL=1

# Plain assignments, so that only the command line overrides them: file(1) also reads $MAGIC.
FORMAT = binary32
LEVEL = 2
TUNED = 0
MAGIC = 0
SUBNORMALS = 1
LATENCY = -1
TAG_W = 1
ASYNC_RESET = 0
MUL_W = 25
LANES = 1
STEPS = 2
UNFUSED = 0
SEED = 1
RESULTS = 1000000
WAVES = 0
VECTORS =
ROUND = rne
CONFIG = default
PERIOD =
SHARD = 1/1

# $(call one_of,NAME,legal values[,how to say them])
one_of = $(if $(and $(filter 1,$(words $($1))),$(filter $2,$($1))),,\
    $(error $1=$($1) is not legal; use $(or $3,one of: $2)))
# $(call matching,NAME,regular expression,how to say it)
matching = $(if $(shell printf '%s' $(call quoted,$($1)) | grep -xE '$2'),,\
    $(error $1=$($1) is not legal; use $3))
quoted = '$(subst ','\'',$1)'

$(call one_of,CONFIG,$(shell awk '!/^\#/ { print $$1 }' sim/configs.txt))
$(foreach setting,$(shell awk '$$1 == "$(CONFIG)" { $$1 = $$2 = ""; print }' sim/configs.txt),\
    $(eval $(setting)))

WIDTHS_binary16 = 5/10
WIDTHS_bfloat16 = 8/7
WIDTHS_binary32 = 8/23
WIDTHS_binary64 = 11/52
FORMATS = binary16 bfloat16 binary32 binary64
$(call one_of,FORMAT,$(FORMATS))
EXP_W = $(patsubst %/,%,$(dir $(WIDTHS_$(FORMAT))))
MAN_W = $(notdir $(WIDTHS_$(FORMAT)))
FORMAT_NAME := $(strip $(foreach f,$(if $(filter file,$(origin FORMAT)),$(FORMATS),$(FORMAT)),\
    $(if $(filter $(WIDTHS_$f),$(EXP_W)/$(MAN_W)),$f)))
$(if $(FORMAT_NAME),,$(error EXP_W=$(EXP_W) MAN_W=$(MAN_W) is not legal; use 5/10 (binary16), \
    8/7 (bfloat16), 8/23 (binary32) or 11/52 (binary64), and no FORMAT that disagrees))

$(call one_of,LEVEL,0 1 2 3 4)
$(foreach switch,TUNED SUBNORMALS ASYNC_RESET UNFUSED WAVES,$(call one_of,$(switch),0 1))
$(call one_of,LATENCY,$(shell seq -1 64),-1 (full depth) or 0 to 64)
$(call one_of,MUL_W,$(shell seq 18 64),18 to 64)
$(call one_of,LANES,1 2 3 4 5 6 7 8)
$(call one_of,STEPS,1 2 3 4)
$(call one_of,ROUND,rne rtz rdn rup rmm)
$(call matching,TAG_W,[1-9][0-9]*,a whole number from 1)
$(call matching,SEED,[0-9]+,a whole number)
$(call matching,RESULTS,[1-9][0-9]*,a whole number from 1)
$(call matching,MAGIC,(0[xX]|[0-9]*.[hH])?_*([0-9a-fA-F]_*){1$(shell echo ,)16},hex such as 5F3759DF)

MAGIC_HEX := $(shell printf '%s' $(call quoted,$(MAGIC)) | \
    sed -E 's/^(0[xX]|[0-9]*.[hH])//; s/_//g; s/^0+(.)/\1/' | tr a-f A-F)

# NAME=value lists, with MAGIC in bare hex.
settings = $(foreach name,$1,$(name)=$(if $(filter MAGIC,$(name)),$(MAGIC_HEX),$($(name))))
SHARED_NAMES = EXP_W MAN_W MAGIC SUBNORMALS TAG_W ASYNC_RESET
SETTINGS_unit = $(call settings,$(SHARED_NAMES) LEVEL TUNED LATENCY MUL_W)
SETTINGS_axis = $(SETTINGS_unit) $(call settings,LANES)
SETTINGS_seq = $(call settings,$(SHARED_NAMES) STEPS UNFUSED)

# The same, as the options of build/rsqrt and the benches.
switch = $(if $(filter $1,$($2)),$3)
MODEL_OPTIONS = --format $(FORMAT_NAME) --level $(LEVEL) --magic $(MAGIC_HEX) \
    $(call switch,1,TUNED,--tuned) $(call switch,0,SUBNORMALS,--no-subnormals) --round $(ROUND)

# A mistyped name would otherwise check the default design, and pass. A name is known if any
# fragment reads it. A build that calls this one may pass down names of its own.
known_names = $(shell cat $(filter %.mk Makefile,$(MAKEFILE_LIST)) | grep -oE '[A-Z][A-Z_]+' | sort -u)
given_names = $(foreach name,$(.VARIABLES),$(if $(filter command,$(origin $(name))),$(name)))
refuse_unknown_names = $(if $(and $(filter 0,$(MAKELEVEL)),$(filter sim% sweep xc7 ecp5 asic,$(MAKECMDGOALS))),\
    $(foreach name,$(filter-out $(known_names),$(given_names)),$(error $(name) is not a parameter; \
    use FORMAT $(SHARED_NAMES) LEVEL TUNED LATENCY MUL_W, or another from `make help`)))
