# A new compiler finds new things to warn of, which must not stop a user's build. CI sets WERROR=-Werror.
WARNINGS := -Wall -Wextra -Wshadow -Wmissing-prototypes $(WERROR)
