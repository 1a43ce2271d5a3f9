# `make test` runs the tests here. `make test CPU=cortex-m3 SEMIHOST=DIR` runs them on that CPU.
SEMIHOST ?= /usr/local
ifdef CPU
CC := $(shell "$(SEMIHOST)/share/semihost/compiler" $(CPU) | sed 's/.*/"&"/')
RUN := "$(SEMIHOST)/bin/semihost-run"
endif
PROGRAM := test_checksum$(CPU:%=-%.elf)

.PHONY: test
test: $(PROGRAM)
	$(RUN) ./$(PROGRAM) 123456789 cbf43926
	$(RUN) ./$(PROGRAM) "two words" 20dece55

$(PROGRAM): test_checksum.c checksum.c checksum.h
	$(or $(CC),$(error cannot build for $(CPU))) $(CFLAGS) test_checksum.c checksum.c -o $@
