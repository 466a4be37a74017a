PREFIX = /usr/local
DESTDIR =
ROOT = "$(DESTDIR)$(FULL_PREFIX)"
FULL_PREFIX = $(if $(filter /%,$(firstword $(PREFIX))),$(PREFIX),$(CURDIR)/$(PREFIX))

.PHONY: install dist
install: all ## the libraries, header, pkg-config file, command and RTL, under PREFIX
	install -d $(addprefix $(ROOT)/,bin include lib/pkgconfig share/rsqrt/rtl share/rsqrt/dpi share/rsqrt/constraints)
	install -m 755 $(BUILD)/rsqrt $(ROOT)/bin
	install -m 644 cmodel/rsqrt.h $(ROOT)/include
	install -m 644 $(BUILD)/librsqrt.a $(ROOT)/lib
	install -m 755 $(BUILD)/librsqrt.so $(ROOT)/lib/librsqrt.so.$(VERSION)
	ln -sf librsqrt.so.$(VERSION) $(ROOT)/lib/$(SONAME)
	ln -sf $(SONAME) $(ROOT)/lib/librsqrt.so
	install -m 644 rtl/*.v rtl/*.vh rtl/rsqrt.f $(ROOT)/share/rsqrt/rtl
	install -m 644 cmodel/dpi/* $(ROOT)/share/rsqrt/dpi
	install -m 644 constraints/* $(ROOT)/share/rsqrt/constraints
	{ printf 'prefix=%s\n' "$(FULL_PREFIX)" | sed 's/ /\\ /g'; \
	  sed 's/@VERSION@/$(VERSION)/' cmodel/rsqrt.pc.in; } > $(ROOT)/lib/pkgconfig/rsqrt.pc

# By name and not from git, so that an unpacked tarball can make one too.
DISTRIBUTED = Makefile README.md rsqrt.core rtl cmodel tb sim constraints docs .ci .clang-format \
    .clang-tidy .gitignore
dist: ## build/rsqrt-VERSION.tar.gz, of the sources
	@mkdir -p $(BUILD)
	tar --exclude=__pycache__ --sort=name --owner=0 --group=0 --numeric-owner \
	    --transform 's,^,rsqrt-$(VERSION)/,' -czf $(BUILD)/rsqrt-$(VERSION).tar.gz $(DISTRIBUTED)
