/* Each group of options has a text for --help, a function that takes one option of the group from
 * the command line, and one that settles them all with the environment's variables. */
#ifndef RUN_OPTIONS_PARTS_H
#define RUN_OPTIONS_PARTS_H

#include "host/run/options.h"

/* The value of `name`, given as one word or two; null if the next word is another option. */
const char *value_of(const char *name, char ***next);
bool is_switched_on(const char *variable);

extern const char emulator_help[];
bool parse_emulator_option(struct options *options, char ***next);

extern const char measuring_help[];
bool parse_measuring_option(struct options *options, char ***next);
void choose_measures(struct options *options);
void add_limit_option(struct options *options, const char *text);
void add_limit_variable(struct options *options);

extern const char server_help[];
bool parse_server_option(struct options *options, char ***next);
void choose_server(struct options *options);

#endif
