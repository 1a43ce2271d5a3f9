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


def reason_for(target, name):
    targets, reason = REASONS.get(name, ((), None))
    return reason if target in targets else None
