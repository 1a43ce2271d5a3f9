/* The host's users. */
#include <pwd.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "calls.h"
#include "identity.h"

int64_t serve_find_user(struct call *call) {
    const char *name = take_text(call);
    if (call->size)
        return refuse(EINVAL);
    const struct passwd *user =
        name ? getpwnam(name) : getpwuid(id_for_host(call->request.numbers[0], getuid()));
    if (!user)
        return refuse(ENOENT);
    uint16_t ids[] = {id_for_target(user->pw_uid), id_for_target(user->pw_gid)};
    const char *texts[] = {user->pw_name, user->pw_passwd, user->pw_gecos, user->pw_dir,
                           user->pw_shell};
    char *bytes;
    size_t size;
    FILE *stream = open_memstream(&bytes, &size);
    if (!stream)
        return -1;
    fwrite(ids, sizeof ids, 1, stream);
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        fprintf(stream, "%s%c", texts[i] ? texts[i] : "", 0);
    int64_t result =
        fclose(stream) == 0 && answer_with(call, bytes, size) == 0 ? (int64_t)size : -1;
    free(bytes);
    return result;
}
