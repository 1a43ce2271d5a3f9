/* For -D_GLIBCXX_USE_CXX11_ABI=0, whose std::filesystem is never compiled again. */
#include "libc/cxx/no_listing.h"

/* The build reads the names from these lines. */
/* clang-format off */
CONSTRUCTOR(_ZNSt10filesystem18directory_iteratorC1ERKNS_4pathENS_17directory_optionsEPSt10error_code)
CONSTRUCTOR(_ZNSt10filesystem18directory_iteratorC2ERKNS_4pathENS_17directory_optionsEPSt10error_code)
CONSTRUCTOR(_ZNSt10filesystem28recursive_directory_iteratorC1ERKNS_4pathENS_17directory_optionsEPSt10error_code)
CONSTRUCTOR(_ZNSt10filesystem28recursive_directory_iteratorC2ERKNS_4pathENS_17directory_optionsEPSt10error_code)
