// lfind, lsearch, insque and remque.
#define _GNU_SOURCE
#include <search.h>
#include <stdio.h>

struct node {
    struct node *next, *previous;
    char name;
};

static int compare(const void *key, const void *item) {
    return *(const int *)key != *(const int *)item;
}

static void show(const struct node *nodes) {
    for (int i = 0; i < 3; i++)
        printf("%c%c ", nodes[i].previous ? nodes[i].previous->name : '-',
               nodes[i].next ? nodes[i].next->name : '-');
    puts("");
}

int main(void) {
    int items[8], keys[] = {5, 7, 5, 9, 7};
    size_t count = 0;
    for (int i = 0; i < 5; i++) {
        int was_there = lfind(&keys[i], items, &count, sizeof *items, compare) != NULL;
        int *found = lsearch(&keys[i], items, &count, sizeof *items, compare);
        printf("%d %d %d %d\n", was_there, (int)(found - items), *found, (int)count);
    }

    struct node nodes[] = {{nodes, nodes, 'a'}, {.name = 'b'}, {.name = 'c'}};
    insque(&nodes[0], NULL);
    insque(&nodes[2], &nodes[0]);
    insque(&nodes[1], &nodes[0]);
    show(nodes);
    remque(&nodes[1]);
    remque(&nodes[0]);
    show(nodes);
    nodes[0].next = nodes[0].previous = nodes; // A ring.
    insque(&nodes[0], &nodes[0]);
    insque(&nodes[1], &nodes[0]);
    show(nodes);
}
