/* The host's users and groups. */
#include <grp.h>
#include <pwd.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "handlers.h"
#include "identity.h"

/* `list` ends with a null pointer. */
static int64_t answer_with_entry(struct call *call, const uint16_t ids[2], const char *name,
                                 const char *password, char *const *list) {
    char *bytes;
    size_t size;
    FILE *stream = open_memstream(&bytes, &size);
    if (!stream)
        return -1;
    fwrite(ids, sizeof *ids, 2, stream);
    fprintf(stream, "%s%c%s%c", name, 0, password ? password : "", 0);
    for (; list && *list; list++)
        fprintf(stream, "%s%c", *list, 0);
    int64_t result =
        fclose(stream) == 0 && answer_with(call, bytes, size) == 0 ? (int64_t)size : -1;
    free(bytes);
    return result;
}

static char *or_empty(char *text) {
    return text ? text : "";
}

int64_t serve_find_user(struct call *call) {
    const char *name = take_text(call);
    if (call->size)
        return refuse(EINVAL);
    const struct passwd *user =
        name ? getpwnam(name) : getpwuid(id_for_host(call->request.numbers[0], getuid()));
    if (!user)
        return refuse(ENOENT);
    uint16_t ids[] = {id_for_target(user->pw_uid), id_for_target(user->pw_gid)};
    char *rest[] = {or_empty(user->pw_gecos), or_empty(user->pw_dir), or_empty(user->pw_shell),
                    NULL};
    return answer_with_entry(call, ids, user->pw_name, user->pw_passwd, rest);
}

int64_t serve_find_group(struct call *call) {
    const char *name = take_text(call);
    if (call->size)
        return refuse(EINVAL);
    const struct group *group =
        name ? getgrnam(name) : getgrgid(id_for_host(call->request.numbers[0], getgid()));
    if (!group)
        return refuse(ENOENT);
    uint16_t ids[] = {0, id_for_target(group->gr_gid)};
    return answer_with_entry(call, ids, group->gr_name, group->gr_passwd, group->gr_mem);
}
