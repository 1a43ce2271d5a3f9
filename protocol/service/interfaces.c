#include "protocol/interface.h"
#include "protocol/memory.h"
#include "protocol/service/ask.h"

int __semihost_list_interfaces(bool wants_addresses, size_t extra, void **block,
                               struct interface **list) {
    /* The first try has room for a usual list. Another may find that it has grown meanwhile. */
    for (long room = 4;;) {
        *block = __semihost_allocate((room + 1) * extra + room * sizeof **list);
        if (!*block)
            return -ENOMEM;
        *list = (void *)((char *)*block + (room + 1) * extra);
        long count = ASK(SERVICE_INTERFACES, .numbers = {wants_addresses}, .answer = *list,
                         .room = room * sizeof **list);
        if (count >= 0 && count <= room)
            return (int)count;
        __semihost_release(*block);
        if (count < 0)
            return (int)count;
        room = count;
    }
}
