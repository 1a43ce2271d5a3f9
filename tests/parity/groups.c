// Every group that the host has among the low ids, with its members, at every size of buffer.
// needs: service
#include <grp.h>
#include <string.h>

#include "put.h"

static void print_group(const struct group *group) {
    printf("%d %s %s:", (int)group->gr_gid, group->gr_name, group->gr_passwd);
    for (char **member = group->gr_mem; *member; member++)
        printf(" %s", *member);
    puts("");
}

int main(void) {
    for (gid_t id = 0; id < 1100; id++) {
        const struct group *group = getgrgid(id);
        if (group)
            print_group(group);
    }
    print_group(getgrnam("root"));

    struct group entry, *found;
    char room[1024];
    int error = ERANGE, spoilt = 0;
    for (size_t size = 0; error == ERANGE && size < sizeof room - 1; size++) {
        memset(room, '?', sizeof room);
        error = getgrgid_r(0, &entry, room + 1, size, &found);
        spoilt += room[0] != '?' || room[size + 1] != '?';
    }
    SHOW(error + spoilt);
    print_group(found);
    SHOW(getgrnam_r("no such group", &entry, room, sizeof room, &found) + (found != NULL));
    return 0;
}
