# The boards that have a linker script for this toolchain. Part of toolchain.mk.

# Each row becomes a word, such as mps2-an385:0x1dc00000:boot-at-0.
BOARD_TABLE := host/run/boards/boards.c
BOARD_ROWS := $(shell sed -n '/^ *SCRIPT($(FAMILY), /{s/[^,]*, //;s/)//;s/, /:/g;p;}' $(BOARD_TABLE))
BOARDS := $(foreach row,$(BOARD_ROWS),$(firstword $(subst :, ,$(row))))

board_field = $(word $1,$(subst :, ,$(filter $2:%,$(BOARD_ROWS))))
shadow_of = $(call board_field,2,$1)
script_before = $(call board_field,3,$1)
DEFAULT_BOARDS := $(foreach board,$(BOARDS),$(if $(call shadow_of,$(board)),$(board)))
