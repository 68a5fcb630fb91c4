# Stands in for a work folder that has make/makefile, with a static library named libeos as its host.
include $(EOS_PREFIX)/share/eos/mesa/libeos.mk

WORK_COMPILE = gfortran $(FLAGS) -Ihost -c

star: $(RUN_STAR_EXTRA_OBJS) run_star_extras.o
	gfortran $(FLAGS) $^ -Lstatic -leos $(LOAD_EXTRAS) -o $@

run_star_extras.o: $(TESTS)/run_star_extras.f90
	$(WORK_COMPILE) $<
