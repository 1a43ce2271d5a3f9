# `make WERROR=` builds with a compiler that has found something new to warn of.
WERROR ?= -Werror
WARNINGS := -Wall -Wextra -Wshadow -Wmissing-prototypes $(WERROR)
