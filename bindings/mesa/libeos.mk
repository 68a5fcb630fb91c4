# Adds the adapter to a MESA work folder. Include it just before MESA's work.mk or work_standard_makefile.
# The sources are compiled there, because a module file suits only the compiler that made it.

LIBEOS_DIR := $(abspath $(dir $(lastword $(MAKEFILE_LIST))))

# Each uses only those before it.
LIBEOS_PARTS := c numbers constants messages failures model mixture region traces offset parts plasma shelf results
LIBEOS_PARTS += flags hook
LIBEOS_SOURCES := $(LIBEOS_PARTS:%=$(LIBEOS_DIR)/libeos_mesa_%.f90) $(LIBEOS_DIR)/libeos_mesa.f90

# MESA has a libeos too. So ours is named in full, and is loaded from a folder that has no plain libeos.so.
LIBEOS_FILE := $(abspath $(wildcard $(LIBEOS_DIR)/../../../lib/libeos.so.*))
ifeq ($(LIBEOS_FILE),)
  $(error Include the libeos.mk that is installed in share/eos/mesa)
endif
LIBEOS_LOADED_FROM := $(LIBEOS_DIR)/lib
ifeq ($(wildcard $(LIBEOS_LOADED_FROM)/libeos.so.*),)
  # A wheel can hold no link, so the work folder gets one.
  LIBEOS_LOADED_FROM := $(CURDIR)/.libeos
  $(shell mkdir -p '$(LIBEOS_LOADED_FROM)' && ln -sf '$(LIBEOS_FILE)' '$(LIBEOS_LOADED_FROM)')
endif
LIBEOS_LINK := $(LIBEOS_LOADED_FROM)/$(notdir $(LIBEOS_FILE)) -Wl,-rpath,$(LIBEOS_LOADED_FROM)

ifdef MAKE_DIR
  # A work folder with Makefile. MESA finds the order of the sources, and sets LIB_DEP_ARGS afresh after this.
  SRCS += $(LIBEOS_SOURCES)
  %/bin/$(MODULE_NAME): LIB_DEP_ARGS += $(LIBEOS_LINK)

  # A make that missed this file, as without EOS_PREFIX, leaves an order that lacks our sources. MESA would keep it.
  LIBEOS_ORDER := $(wildcard build/depend)
  ifneq ($(LIBEOS_ORDER),)
    $(shell grep -qF '$(LIBEOS_DIR)/libeos_mesa.f90' $(LIBEOS_ORDER) || rm $(LIBEOS_ORDER))
  endif
else
  # A work folder with make/makefile, whose own sources MESA does not optimize.
  RUN_STAR_EXTRA_OBJS += libeos_mesa.o $(LIBEOS_PARTS:%=libeos_mesa_%.o)
  LOAD_EXTRAS += $(LIBEOS_LINK)
  LIBEOS_GOAL := $(.DEFAULT_GOAL)

  libeos_mesa.o: $(LIBEOS_SOURCES)
	$(WORK_COMPILE) -O2 $^
  $(LIBEOS_PARTS:%=libeos_mesa_%.o): libeos_mesa.o ;
  run_star_extras.o: libeos_mesa.o

  # These rules must not become what a plain `make` builds.
  .DEFAULT_GOAL := $(LIBEOS_GOAL)
endif
