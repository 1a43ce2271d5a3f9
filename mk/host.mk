# What runs on the PC.

include mk/warnings.mk
CFLAGS ?= -O2 -g
VERSION := $(shell cat VERSION)
SYSTEM := $(shell uname)
ABSENT := host/service/absent.c
SERVICE := $(if $(filter Linux,$(SYSTEM)),$(filter-out $(ABSENT),$(wildcard host/service/*.c)),$(ABSENT))
OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard host/run/*.c host/run/*/*.c host/common/*.c) $(SERVICE))
PLUGIN := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard host/plugin/*.c))
# Both folders are installed side by side, in share/semihost.
SHARED := $(foreach folder,gdb build,$(shell cd host/$(folder) && find . -type f ! -path '*/__pycache__/*' ! -name semihost-cc))

.DELETE_ON_ERROR:
.PHONY: all
FRONT_ENDS := $(BUILD)/bin/semihost-cc $(BUILD)/bin/semihost-c++
all: $(BUILD)/bin/semihost-run $(BUILD)/lib/semihost-plugin.so $(FRONT_ENDS) \
	$(BUILD)/share/man/man1/semihost-run.1 \
	$(SHARED:./%=$(BUILD)/share/semihost/%)
	@:

$(BUILD)/bin/semihost-run: $(OBJECTS)
	@echo "  $@"
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ -o $@

# Its names must not be taken for QEMU's own.
$(PLUGIN): PLUGIN_FLAGS := -fPIC -fvisibility=hidden
$(BUILD)/lib/semihost-plugin.so: $(PLUGIN)
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) $(filter-out -static%,$(LDFLAGS)) -shared $(if $(filter Darwin,$(SYSTEM)),-undefined dynamic_lookup) $^ -o $@

$(BUILD)/obj/host/%.o: host/%.c VERSION mk/host.mk mk/warnings.mk
	@mkdir -p $(@D)
	@$(CC) -std=c11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -DVERSION='"$(VERSION)"' -I. $(WARNINGS) $(CPPFLAGS) $(CFLAGS) \
	    $(PLUGIN_FLAGS) -MMD -MP -c $< -o $@

$(FRONT_ENDS): host/build/semihost-cc
	@mkdir -p $(@D) && cp $< $@

$(BUILD)/share/man/man1/%: host/run/% VERSION
	@mkdir -p $(@D)
	@sed 's/@VERSION@/$(VERSION)/' $< >$@

$(BUILD)/share/semihost/%: host/gdb/%
	@mkdir -p $(@D) && cp $< $@

$(BUILD)/share/semihost/%: host/build/%
	@mkdir -p $(@D) && cp $< $@

-include $(OBJECTS:.o=.d) $(PLUGIN:.o=.d)
