// Write a file, read it back and print it, by the system calls alone.
#include <fcntl.h>
#include <unistd.h>

int main(void) {
    char text[8];
    int fd = open("answer.txt", O_WRONLY | O_CREAT | O_TRUNC, 0666);
    if (write(fd, "42\n", 3) != 3 || close(fd))
        return 1;
    fd = open("answer.txt", O_RDONLY);
    return read(fd, text, sizeof text) != 3 || write(1, text, 3) != 3 || close(fd);
}
