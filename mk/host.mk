# What runs on the PC.

include mk/warnings.mk
CFLAGS ?= -O2 -g
VERSION := $(shell cat VERSION)
SYSTEM := $(shell uname)
ABSENT := host/service/absent.c
SERVICE := $(if $(filter Linux,$(SYSTEM)),$(filter-out $(ABSENT),$(wildcard host/service/*.c)),$(ABSENT))
OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard host/run/*.c host/run/*/*.c host/common/*.c) $(SERVICE))
# main.c is compiled once for each of the two.
DRIVER := $(patsubst %.c,$(BUILD)/obj/%.o,$(filter-out %/main.c,$(wildcard host/driver/*.c host/common/*.c)))
TOOLS := $(addprefix $(BUILD)/share/semihost/,$(shell sed -n 's/^ *TOOL."\([^"]*\)".*/\1/p' host/driver/tools.c))
PLUGIN := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard host/plugin/*.c))
# Both folders are installed side by side, in share/semihost.
SHARED := $(foreach folder,gdb build,$(shell cd host/$(folder) && find . -type f ! -path '*/__pycache__/*'))

.DELETE_ON_ERROR:
.PHONY: all
FRONT_ENDS := $(BUILD)/bin/semihost-cc $(BUILD)/bin/semihost-c++
all: $(BUILD)/bin/semihost-run $(BUILD)/lib/semihost-plugin.so $(FRONT_ENDS) $(TOOLS) \
	$(BUILD)/bin/semihost-compare $(BUILD)/share/man/man1/semihost-run.1 \
	$(SHARED:./%=$(BUILD)/share/semihost/%)
	@:

$(BUILD)/bin/semihost-run: $(OBJECTS)
	@echo "  $@"
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(if $(filter Linux,$(SYSTEM)),-pthread -lrt) -o $@

# Its names must not be taken for QEMU's own.
$(PLUGIN): PLUGIN_FLAGS := -fPIC -fvisibility=hidden
$(BUILD)/lib/semihost-plugin.so: $(PLUGIN)
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) $(filter-out -static%,$(LDFLAGS)) -shared $(if $(filter Darwin,$(SYSTEM)),-undefined dynamic_lookup) $^ -o $@

COMPILE = $(CC) -std=c11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -I. $(WARNINGS) $(CPPFLAGS) $(CFLAGS)
$(BUILD)/obj/host/%.o: host/%.c VERSION mk/host.mk mk/warnings.mk
	@mkdir -p $(@D)
	@$(COMPILE) -DVERSION='"$(VERSION)"' $(PLUGIN_FLAGS) -MMD -MP -c $< -o $@

$(FRONT_ENDS): host/driver/main.c $(DRIVER)
	@mkdir -p $(@D)
	@$(COMPILE) -DIS_CXX=$(if $(filter %++,$@),true,false) $(LDFLAGS) $^ -o $@

$(BUILD)/bin/semihost-compare: host/compare/semihost-compare.py VERSION
	@mkdir -p $(@D)
	@sed 's/@VERSION@/$(VERSION)/' $< >$@ && chmod +x $@

# See host/driver/tools.h.
$(TOOLS): $(BUILD)/share/semihost/%: mk/host.mk
	@mkdir -p $(@D) && rm -f $@
	@printf '#!/bin/sh\nexec "$$(dirname "$$0")/%s../../bin/semihost-cc" --semihost-tool=%s "$$@"\n' \
	    '$(if $(findstring /,$*),../)' $* >$@ && chmod +x $@

$(BUILD)/share/man/man1/%: host/run/% VERSION
	@mkdir -p $(@D)
	@sed 's/@VERSION@/$(VERSION)/' $< >$@

$(BUILD)/share/semihost/%: host/gdb/%
	@mkdir -p $(@D) && cp $< $@

$(BUILD)/share/semihost/%: host/build/%
	@mkdir -p $(@D) && cp $< $@

-include $(OBJECTS:.o=.d) $(DRIVER:.o=.d) $(PLUGIN:.o=.d)
