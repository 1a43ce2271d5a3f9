"""The parity cases that are not run on Renode, each with the reason."""

SLOW = "it makes many hundreds of calls to the host, and each takes tens of milliseconds"
LIMITS = {
    **dict.fromkeys(
        "charsets commands_inherit descriptors directory_stream groups lost_lines odd_names"
        " open_flags options stream_mix zone_names".split(),
        SLOW,
    ),
    "environment_strings": "it formats 8 MB of text, which takes Renode a minute",
    "caught_faults": "the runner ends the run at a wild access or an overflow, with no handler",
}
