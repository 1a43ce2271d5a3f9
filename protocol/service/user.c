/* An entry of the host's list of users. */
#include <pwd.h>
#include <string.h>

#include "protocol/service/ask.h"

int __semihost_find_user(const char *name, uid_t user, struct passwd *entry, char *room,
                         size_t size) {
    long needed = ASK(SERVICE_FIND_USER, .numbers = {user}, .last = bytes_of(name), .answer = room,
                      .room = size);
    if (needed < 0 || (size_t)needed > size)
        return needed < 0 ? (int)needed : -ERANGE;
    uint16_t ids[2];
    memcpy(ids, room, sizeof ids);
    *entry = (struct passwd){.pw_uid = ids[0], .pw_gid = ids[1]};
    char **texts[] = {&entry->pw_name, &entry->pw_passwd, &entry->pw_gecos, &entry->pw_dir,
                      &entry->pw_shell};
    room += sizeof ids;
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++, room += strlen(room) + 1)
        *texts[i] = room;
    return 0;
}
