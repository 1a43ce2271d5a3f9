# The system that a project is told it is built for with SEMIHOST_RUNNABLE: a Unix, with no shared
# libraries.
include(Platform/Generic)
set(UNIX 1)
