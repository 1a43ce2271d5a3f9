// Five rounds of small_files.c, which is as much as fits the time allowed on OpenOCD.
#define ROUNDS (5 * SCALE)
#include "small_files.c" // NOLINT(bugprone-suspicious-include)
