/* An entry of the host's lists of users and groups. */
#include <grp.h>
#include <pwd.h>
#include <string.h>

#include "protocol/service/ask.h"

struct account {
    uint16_t ids[2]; /* Of the user and of the group. */
    char *texts, *end;
};

static int find(enum service_call call, const char *name, long id, char *room, size_t size,
                struct account *account) {
    long needed = ASK(call, .numbers = {id}, .last = bytes_of(name), .answer = room, .room = size);
    if (needed < 0 || (size_t)needed > size)
        return needed < 0 ? (int)needed : -ERANGE;
    memcpy(account->ids, room, sizeof account->ids);
    account->texts = room + sizeof account->ids;
    account->end = room + needed;
    return 0;
}

static char *next_text(struct account *account) {
    char *text = account->texts;
    account->texts += strlen(text) + 1;
    return text;
}

int __semihost_find_user(const char *name, uid_t user, struct passwd *entry, char *room,
                         size_t size) {
    struct account account;
    int error = find(SERVICE_FIND_USER, name, user, room, size, &account);
    if (error)
        return error;
    *entry = (struct passwd){.pw_uid = account.ids[0], .pw_gid = account.ids[1]};
    entry->pw_name = next_text(&account);
    entry->pw_passwd = next_text(&account);
    entry->pw_gecos = next_text(&account);
    entry->pw_dir = next_text(&account);
    entry->pw_shell = next_text(&account);
    return 0;
}

int __semihost_find_group(const char *name, gid_t group, struct group *entry, char *room,
                          size_t size) {
    struct account account;
    int error = find(SERVICE_FIND_GROUP, name, group, room, size, &account);
    if (error)
        return error;
    entry->gr_gid = account.ids[1];
    entry->gr_name = next_text(&account);
    entry->gr_passwd = next_text(&account);
    /* The list of members goes in the room too, at the first aligned place after the texts. */
    char *place = account.end + -(uintptr_t)account.end % sizeof(char *);
    entry->gr_mem = (void *)place;
    for (size_t i = 0; (size_t)(place - room) + (i + 1) * sizeof(char *) <= size; i++) {
        entry->gr_mem[i] = account.texts < account.end ? next_text(&account) : NULL;
        if (!entry->gr_mem[i])
            return 0;
    }
    return -ERANGE;
}
