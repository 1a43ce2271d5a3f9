/* semihost-cc, or as semihost-c++ a C++ compiler: GCC with our flags, whose programs this machine
 * can execute. */
#include <stdlib.h>

#include "compile.h"
#include "host/common/prefix.h"
#include "text.h"
#include "tools.h"

int main(int argc, char **argv) {
    name_in_messages = "semihost";
    failure_ending = EXIT_FAILURE;
    if (!argc)
        fail("no command line");
    own_name = argv[0];
    const char *const *words = (const char *const *)argv + 1;
    if (*words && after(*words, TOOL_OPTION))
        return run_tool(after(*words, TOOL_OPTION), words + 1);

    struct arguments arguments = {0};
    read_arguments(&arguments, words_of(words));
    struct settings settings = settings_of_environment();
    apply_options(&settings, &arguments);
    settings.is_cxx = IS_CXX;
    return compile(&settings, &arguments);
}
