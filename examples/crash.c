/* A test with a bug, to show the report. */
#include <stdlib.h>
#include <string.h>

struct queue {
    char *items;
    size_t size;
};

static void clear(struct queue *queue) {
    memset(queue->items, 0, queue->size);
    queue->size = 0;
}

void test_clear(struct queue *queue) {
    clear(queue);
}

int main(int argc, char **argv) {
    static struct queue queue;
    queue.size = argc + strlen(argv[0]);
    test_clear(&queue); /* It has no items. */
    return queue.size ? EXIT_FAILURE : EXIT_SUCCESS;
}
