# Stands in for a work folder that has a Makefile, with a shared library named libeos as its host.
MAKE_DIR := .
MODULE_NAME := star
include $(EOS_PREFIX)/share/eos/mesa/libeos.mk

SRCS += $(patsubst %,$(TESTS)/%.f90,support against_skye states compositions regions threads failures flags main)
LIB_DEP_ARGS := -Lshared -leos

# The host's folder is searched last, so that any libeos.so of ours would be found first.
build/bin/star: $(SRCS)
	mkdir -p build/bin
	gfortran $(FLAGS) -Ihost -Jbuild $^ $(LIB_DEP_ARGS) -Wl,-rpath,$(CURDIR)/shared -o $@
