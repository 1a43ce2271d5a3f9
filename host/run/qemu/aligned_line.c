/* strcmp and its like take more instructions for a string that is not aligned, and where an
 * argument lies depends on the length of the paths before it. So in a run that is measured, spaces
 * go between the words, until the program's short name, each path and each word after one start at
 * round places.
 */
#include <stdlib.h>
#include <string.h>

#include "plugin.h"
#include "quote.h"

enum { ROUND = 8 };

char *command_line_for(const struct options *options, const struct image *image) {
    char *const *words = options->arguments.items;
    if (!wants_plugin(options) || !image->record.hooks[HOOK_TRAP])
        return join_arguments(words);
    char *line = NULL;
    for (size_t i = 0, used = 0; words[i]; i++) {
        const char *slash = strrchr(words[i], '/');
        size_t spaces = i > 0, folder = slash && !i ? (size_t)(slash + 1 - words[i]) : 0;
        if (slash || i == 1 || (i && strchr(words[i - 1], '/')))
            spaces += -(used + spaces + folder) % ROUND;
        char *word = join_arguments((char *[]){words[i], NULL});
        line = resize(line, used + spaces + strlen(word) + 1);
        used += sprintf(line + used, "%*s%s", (int)spaces, "", word);
        free(word);
    }
    return line;
}
