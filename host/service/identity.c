#include "identity.h"

#include <errno.h>
#include <search.h>
#include <stdlib.h>

#include "handles.h"

enum {
    MOST_DEVICES = INT16_MAX,
    MOST_FILES = UINT16_MAX - 1,
    /* Listing a huge directory must not use up the numbers that stat needs. So beyond this many,
     * entries that have none yet all get the one number that no file has. */
    MOST_FOR_ENTRIES = MOST_FILES / 2,
    UNNUMBERED = UINT16_MAX,
    OVERFLOW_ID = UINT16_MAX - 1,
};

struct file {
    ino_t inode;
    enum { UNUSED, PRESENT, REMOVED } state;
};

struct device {
    dev_t device;
    struct file *files; /* A file's number is one more than its index. */
    void *by_inode;     /* A tree of those that are in use. */
    size_t used, next_free;
};

static struct device devices[MOST_DEVICES];
static size_t device_count;

static struct device *find_device(dev_t number) {
    for (size_t i = 0; i < device_count; i++)
        if (devices[i].device == number)
            return &devices[i];
    struct file *files = device_count < MOST_DEVICES ? calloc(MOST_FILES, sizeof *files) : NULL;
    if (!files)
        return NULL;
    devices[device_count] = (struct device){.device = number, .files = files};
    return &devices[device_count++];
}

static int compare(const void *a, const void *b) {
    ino_t first = ((const struct file *)a)->inode, second = ((const struct file *)b)->inode;
    return (first > second) - (first < second);
}

static struct file *find_file(const struct device *device, ino_t inode) {
    struct file **found = tfind(&(struct file){.inode = inode}, &device->by_inode, compare);
    return found ? *found : NULL;
}

/* Frees the numbers of removed files, except those that the program still has open. */
static void reclaim(struct device *device) {
    struct stat status;
    for (int fd = 0; fd < MOST_HANDLES; fd++) {
        bool here =
            descriptor_of(fd) == fd && fstat(fd, &status) == 0 && status.st_dev == device->device;
        struct file *file = here ? find_file(device, status.st_ino) : NULL;
        if (file)
            file->state = PRESENT;
    }
    for (struct file *file = device->files; file < device->files + MOST_FILES; file++) {
        if (file->state == REMOVED) {
            tdelete(file, &device->by_inode, compare);
            file->state = UNUSED;
            device->used--;
        }
    }
    device->next_free = 0;
}

/* 0 if the file has no number, and `most` are in use already. */
static uint16_t number_of(struct device *device, ino_t inode, size_t most) {
    struct file *file = find_file(device, inode);
    if (!file) {
        if (most == MOST_FILES && device->used == MOST_FILES)
            reclaim(device);
        if (device->used >= most)
            return 0;
        while (device->files[device->next_free].state != UNUSED)
            device->next_free++;
        file = &device->files[device->next_free];
        file->inode = inode;
        if (!tsearch(file, &device->by_inode, compare))
            return 0;
        device->used++;
    }
    file->state = PRESENT;
    return (uint16_t)(file - device->files + 1);
}

bool identify_file(const struct stat *status, uint16_t *device_number, uint16_t *inode) {
    struct device *device = find_device(status->st_dev);
    *inode = device ? number_of(device, status->st_ino, MOST_FILES) : 0;
    if (!*inode) {
        errno = EOVERFLOW;
        return false;
    }
    *device_number = (uint16_t)(device - devices + 1);
    if (!status->st_nlink) /* It lasts only as long as it is open. */
        device->files[*inode - 1].state = REMOVED;
    return true;
}

uint16_t identify_entry(dev_t device_number, ino_t inode) {
    struct device *device = find_device(device_number);
    uint16_t number = device ? number_of(device, inode, MOST_FOR_ENTRIES) : 0;
    return number ? number : UNNUMBERED;
}

void note_removal(const struct stat *before) {
    struct device *device = find_device(before->st_dev);
    struct file *file = device ? find_file(device, before->st_ino) : NULL;
    if (file && (S_ISDIR(before->st_mode) || before->st_nlink <= 1))
        file->state = REMOVED;
}

uint16_t id_for_target(unsigned id) {
    return id < UINT16_MAX ? (uint16_t)id : OVERFLOW_ID;
}

unsigned id_for_host(int64_t id, unsigned own) {
    if ((uint16_t)id == UINT16_MAX) /* The target's -1, which leaves the id as it is. */
        return (unsigned)-1;
    return (uint16_t)id == id_for_target(own) ? own : (uint16_t)id;
}
