# conda and others set PREFIX for their own ends.
PREFIX_IN_ENVIRONMENT := $(filter environment,$(origin PREFIX))
PREFIX = /usr/local
absolute = $(if $(filter /%,$(firstword $1)),$1,$(CURDIR)/$1)
FULL_PREFIX = $(call absolute,$(PREFIX))
ROOT = $(call quoted,$(if $(DESTDIR),$(call absolute,$(DESTDIR)))$(FULL_PREFIX))

.PHONY: single lists install dist bench-python
single: | need-plain_python ## build/rsqrt.v: all the RTL in one file, and build/rsqrt_depth.vh
	@$(call flow,single) $(BUILD)/rsqrt.v

lists: | need-plain_python ## after a change to rtl/rsqrt.f: rewrite the other lists of the RTL's files
	@$(call flow,lists)

RTL_FOLDERS = $(sort $(dir $(wildcard rtl/*.* rtl/*/*.*)))
install: all single ## the libraries, headers, pkg-config file, command and RTL, under PREFIX
	$(if $(PREFIX),,$(error PREFIX is empty; use PREFIX=/ for the root))
	install -d $(addprefix $(ROOT)/,bin include lib/pkgconfig $(addprefix share/rsqrt/,$(RTL_FOLDERS)) share/rsqrt/dpi share/rsqrt/constraints)
	install -m 755 $(BUILD)/rsqrt $(ROOT)/bin
	install -m 644 cmodel/rsqrt.h cmodel/rsqrt_systemc.h $(ROOT)/include
	install -m 644 $(BUILD)/librsqrt.a $(ROOT)/lib
	install -m 755 $(BUILD)/$(SHARED) $(ROOT)/lib/$(call shared_name,.$(VERSION))
	ln -sf $(call shared_name,.$(VERSION)) $(ROOT)/lib/$(SONAME)
	ln -sf $(SONAME) $(ROOT)/lib/$(SHARED)
	for folder in $(RTL_FOLDERS); do install -m 644 $$folder*.* $(ROOT)/share/rsqrt/$$folder || exit 1; done
	install -m 644 $(BUILD)/rsqrt.v $(BUILD)/rsqrt_depth.vh $(ROOT)/share/rsqrt
	install -m 644 cmodel/dpi/* $(ROOT)/share/rsqrt/dpi
	install -m 644 constraints/* $(ROOT)/share/rsqrt/constraints
	{ printf 'prefix=%s\n' $(call quoted,$(FULL_PREFIX)) | sed 's/[[:space:]\\"'\''#{]/\\&/g'; \
	  sed 's/@VERSION@/$(VERSION)/' cmodel/rsqrt.pc.in; } > $(ROOT)/lib/pkgconfig/rsqrt.pc

# By name and not from git, so that an unpacked tarball can make one too.
DISTRIBUTED = Makefile README.md CHANGELOG.md rsqrt.core Bender.yml pyproject.toml rtl cmodel tb sim constraints \
    docs .ci .clang-format .clang-tidy .gitignore
dist: ## build/rsqrt-VERSION.tar.gz, of the sources
	@mkdir -p $(BUILD)
	tar --exclude=__pycache__ --exclude='*.egg-info' --exclude='*.so' --sort=name \
	    --owner=0 --group=0 --numeric-owner --transform 's,^,rsqrt-$(VERSION)/,' -czf $(BUILD)/rsqrt-$(VERSION).tar.gz $(DISTRIBUTED)

# The Python package, for the tests and the benchmark. It is built from a copy, which keeps
# setuptools' own files out of the tree.
PACKAGED = pyproject.toml README.md sim/flows/single.py $(wildcard rtl/*.* rtl/*/*.v rtl/*/*.vh cmodel/*.h cmodel/lib/*/*.[ch] \
    cmodel/python/*.c cmodel/python/*.py cmodel/python/rsqrt/*.py*) cmodel/python/rsqrt/py.typed
PYTHON_PACKAGE = $(BUILD)/python/site/rsqrt/__init__.py
$(PYTHON_PACKAGE): $(filter-out README.md,$(PACKAGED)) $(PYTHON_TOOLS) | need-model
	@rm -rf $(BUILD)/python && mkdir -p $(BUILD)/python/source
	@cp --parents $(PACKAGED) $(BUILD)/python/source
	$(VENV)/bin/pip install --quiet --disable-pip-version-check --no-deps --no-build-isolation \
	    --target $(BUILD)/python/site $(call quoted,$(abspath $(BUILD))/python/source)

bench-python: $(PYTHON_PACKAGE) $(BUILD)/$(SHARED) ## time the Python package beside the C array call
	@PYTHONPATH=$(BUILD)/python/site $(VENV)/bin/python -B tb/python/bench.py $(BUILD)/$(SHARED)
