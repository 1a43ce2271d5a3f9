"""The programs that cannot pass on these targets, whatever the system-call layer does."""

ALL = ("m3", "rv32", "rv64")
NO_INT128 = "it needs __int128, which 32-bit targets lack"
REASONS = {
    "990413-2": (ALL, "it is x87 assembly"),
    "pr80692": (ALL, "it needs decimal floating point, which the compiler lacks"),
    "pr84748": (("m3", "rv32"), NO_INT128),
    "pr93213": (("m3", "rv32"), NO_INT128),
    "tmmap": (ALL, "it needs a shared, writable view of a file"),
    "UTF-8": (ALL, "it needs a newlib built with multibyte locales"),
    "twctrans": (ALL, "newlib's towctrans does not link without multibyte locales"),
}
GNULIB_REASONS = {
    "canonicalize-lgpl": "it needs glibc's canonicalize_file_name",
    "fflush": "newlib's fseek does not move the descriptor after an fflush of input",
    "fopen-gnu": "newlib's fopen ignores the mode e",
    "getgroups": "it compares a gid_t, which has 16 bits, with -1",
    "limits-h": "it needs C23's CHAR_WIDTH",
    "mkfifoat": "it needs mknodat",
    "perror2": "perror and strerror share the text for an unknown number",
    "sigprocmask": "a command cannot send the program a signal",
}


def reason_for(target, name):
    targets, reason = REASONS.get(name, ((), None))
    return reason if target in targets else None
