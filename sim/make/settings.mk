# No target may ignore a setting in silence, as it would then check another design than was asked
# for, and pass. Each target lists what it reads in READS_target. Anything else on the command line
# is refused. From the environment or from a parent make, which may mean it for others, it is
# warned about.

# Those of the tools, which any target may take.
TOOL_NAMES = BUILD CC CXX AR CFLAGS CPPFLAGS CXXFLAGS LDFLAGS WARNINGS MPFR_LIBS NO_INSTALL SHELL \
    VENV CCACHE_DIR SYSTEMC_INCLUDE SYSTEMC_LIBDIR

# $(call module_reads,module)
module_reads = $(if $(filter fixed plain,$1),,FORMAT) CONFIG $(NAMES_$1) $(if $(filter axis,$1),USER_W)

GOALS = $(or $(MAKECMDGOALS),$(.DEFAULT_GOAL))
READ = $(sort $(foreach goal,$(GOALS),$(READS_$(goal))))
# Packagers pass names of their own to the targets that only build.
BUILDS_ONLY = $(if $(filter-out all install dist single clean help $(BUILD)/%,$(GOALS)),,yes)
IGNORED = $(sort $(filter-out $(READ) $(TOOL_NAMES) .% MAKE% GNUMAKE%,\
    $(if $(BUILDS_ONLY),$(filter $(SETTINGS),$(GIVEN)),$(GIVEN))))

complaint = $(IGNORED) would be ignored: `make $(GOALS)` reads $(or $(READ),no setting) here
ifneq ($(IGNORED),)
$(if $(filter 0,$(MAKELEVEL)),$(error $(complaint)),$(warning warning: $(complaint)))
endif
$(if $(and $(filter install,$(GOALS)),$(PREFIX_IN_ENVIRONMENT)),\
    $(warning warning: PREFIX is in the environment, and is ignored: write `make install PREFIX=...`))
$(foreach name,$(if $(BUILDS_ONLY)$(filter %-command,$(GOALS)),,$(IN_ENVIRONMENT)),\
    $(warning warning: $(name) is in the environment, and is ignored: write `make $(GOALS) $(name)=...`))

# A flow or a test that starts a make of its own hands it the compilers and flags that this one got.
export TOOL_SETTINGS := $(foreach name,$(filter-out SHELL,$(COMMANDS)) SYSTEMC_INCLUDE SYSTEMC_LIBDIR,\
    $(if $(filter $(name),$(ON_COMMAND_LINE))$(filter environment,$(origin $(name))),\
    $(call quoted,$(name)=$(value $(name)))))
