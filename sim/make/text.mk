# A user's setting reaches its tool as text, or is refused by name. Neither make nor a shell acts on it.

# As in any makefile, these are pieces of commands.
COMMANDS = CC CXX AR CFLAGS CPPFLAGS CXXFLAGS LDFLAGS WARNINGS MPFR_LIBS SHELL
# These may hold any character, so every use of one goes through `quoted`.
TEXTS = PREFIX DESTDIR VECTORS LIBERTY COLUMNS_ARE ONLY MAGIC
# These become parts of make's own file names, or of Verilator's makefile.
FOLDERS = BUILD VENV PICTURES SYSTEMC_INCLUDE SYSTEMC_LIBDIR

quoted = '$(subst ','\'',$1)'
each_quoted = $(foreach word,$1,$(call quoted,$(word)))
space = $() $()
define newline


endef

# Make would expand a `$` in each, if only to export it.
ON_COMMAND_LINE := $(foreach name,$(.VARIABLES),$(if $(filter command,$(origin $(name))),$(name)))
FROM_ENVIRONMENT := $(foreach name,DESTDIR NO_INSTALL SYSTEMC_INCLUDE SYSTEMC_LIBDIR,\
    $(if $(filter environment,$(origin $(name))),$(name)))
$(foreach name,$(filter-out $(COMMANDS) MAKE%,$(ON_COMMAND_LINE)),$(eval override $(name) := $$(value $(name))))
$(foreach name,$(FROM_ENVIRONMENT),$(eval $(name) := $$(value $(name))))

illegal = $(error $1=$($1) is not legal; use $2)
$(foreach name,$(ON_COMMAND_LINE) $(FROM_ENVIRONMENT),\
    $(if $(findstring $(newline),$(value $(name))),$(call illegal,$(name),one line)))

# Only some shells expand the `~` of PREFIX=~/x. No value holds a newline, so one marks its start.
in_home = $(subst $(newline)~/,$(value HOME)/,$(newline)$(if $(subst ~,,$1),$1,~/))
$(foreach name,$(filter PREFIX DESTDIR VECTORS LIBERTY $(FOLDERS),$(ON_COMMAND_LINE) $(FROM_ENVIRONMENT)),\
    $(if $(findstring $(newline)~,$(newline)$($(name))),\
    $(if $(findstring $(newline),$(call in_home,$($(name)))),$(call illegal,$(name),~/ or a full path))\
    $(eval override $(name) := $$(call in_home,$$($(name))))))

SPECIALS := ` $$ ; & | < > ( ) ' " \ * ? [ ] { } \# ~ % :
specials_in = $(strip $(foreach special,$(SPECIALS),$(findstring $(special),$1)))
only_plain = $(foreach name,$1,$(if $(call specials_in,$($(name))),\
    $(call illegal,$(name),none of these: $(call specials_in,$($(name))))))

GIVEN_FOLDERS = $(filter $(FOLDERS),$(ON_COMMAND_LINE) $(FROM_ENVIRONMENT))
$(call only_plain,$(GIVEN_FOLDERS) NO_INSTALL DUT_SOURCES DUT_NAME SWEEP_OPTIONS)
$(foreach name,$(GIVEN_FOLDERS) NO_INSTALL,$(if $(word 2,$($(name)))$(filter -%,$($(name))),\
    $(call illegal,$(name),one word that starts with no dash)))
# `make clean` removes it.
$(if $(findstring $(newline)$(patsubst //,/,$(abspath $(BUILD))/),$(newline)$(CURDIR)/),\
    $(call illegal,BUILD,a folder that does not hold the project))
