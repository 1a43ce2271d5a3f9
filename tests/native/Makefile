# The real protocol/ and syscalls/ code, built natively under ASan and UBSan. Run from the top folder.

OUT := $(or $(BUILD),build)/native
FLAGS := -std=gnu11 -g -O1 -fsanitize=address,undefined -fno-sanitize-recover=all -fno-builtin \
	-D_GNU_SOURCE -I. -Itests/native/include -idirafter include
HEADERS := $(wildcard include/*.h protocol/*.h protocol/*/*.h protocol/*/*/*.h syscalls/*.h syscalls/*/*.h tests/native/*.h host/*/*.h host/*/*/*.h libc/*/*.h)
# The rest is tied to newlib or to a linker script.
SOURCES := $(filter-out %/no_trap.c %/no_commands.c %/memory.c,$(wildcard protocol/*.c protocol/*/*.c protocol/*/*/*.c)) syscalls/call.c \
	$(wildcard $(foreach part,descriptor file directory time lean,syscalls/$(part)/*.c)) \
	$(foreach name,getpid exit,syscalls/process/$(name).c) libc/command/system.c libc/command/command.c \
	libc/signal/numbers.c
include mk/lean.mk
LIBRARY := tests/native/heap.c $(filter-out $(LEAN_ONLY),$(SOURCES))

all: $(OUT)/quirks $(OUT)/only_prints $(OUT)/property $(OUT)/unknown_host $(OUT)/lean $(OUT)/fuzz $(OUT)/fuzz_service

$(OUT)/host/%.o: FLAGS += -DREAL_DIRECTORIES
$(OUT)/%.o: %.c $(HEADERS)
	@mkdir -p $(@D)
	$(CC) $(FLAGS) -c $< -o $@

$(OUT)/lean-objects/%.o: %.c $(HEADERS)
	@mkdir -p $(@D)
	$(CC) $(FLAGS) -DLEAN=1 -c $< -o $@

# Functions such as rename would replace the C library's, which the scripted host needs.
$(OUT)/library.o: $(LIBRARY:%.c=$(OUT)/%.o)
$(OUT)/lean-library.o: $(LEAN:%.c=$(OUT)/lean-objects/%.o)
$(OUT)/library.o $(OUT)/lean-library.o:
	ld -r $^ -o $@.whole
	nm --defined-only $@.whole | awk '$$2 == "W" && $$3 !~ /semihost/ { print $$3, "target_" $$3 }' >$@.names
	objcopy --redefine-syms=$@.names $@.whole $@

SCRIPTED := $(addprefix tests/native/,scripted_host.o scripted_files.o profiles.o)
$(OUT)/quirks $(OUT)/only_prints $(OUT)/property $(OUT)/unknown_host: $(OUT)/%: $(OUT)/tests/native/%.o $(SCRIPTED:%=$(OUT)/%) $(OUT)/library.o
	$(CC) $(FLAGS) $^ -o $@

$(OUT)/lean: $(OUT)/tests/native/lean.o $(SCRIPTED:%=$(OUT)/%) $(OUT)/lean-library.o
	$(CC) $(FLAGS) $^ -o $@

$(OUT)/fuzz: $(addprefix $(OUT)/,tests/native/fuzz.o $(SCRIPTED) crt0/arguments.o protocol/operations/call.o protocol/operations/link.o \
		$(patsubst %.c,%.o,$(filter-out %/load.c,$(wildcard host/run/image/*.c))) \
		host/run/boards/boards.o host/run/qemu/quote.o \
		host/common/support.o)
	$(CC) $(FLAGS) $^ -o $@

SERVER := $(filter-out $(addprefix host/service/,absent.c start.c keeper.c),$(wildcard host/service/*.c))
$(OUT)/fuzz_service: $(addprefix $(OUT)/,tests/native/fuzz_service.o $(SERVER:.c=.o))
	$(CC) $(FLAGS) -Wl,--wrap=getaddrinfo,--wrap=getnameinfo,--wrap=sem_open,--wrap=sem_unlink $^ -pthread -lrt -o $@
