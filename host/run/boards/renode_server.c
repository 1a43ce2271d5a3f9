/* Renode listens on every interface, and whoever connects can run commands. So it is started in a
 * network of its own, and this process, which is in there with it, carries GDB's bytes in and out.
 */
#include <arpa/inet.h>
#include <errno.h>
#include <fcntl.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "host/common/prefix.h"
#include "host/common/process.h"
#include "host/run/os/isolation.h"
#include "renode.h"

enum { PORT = 23333, RETRY_MS = 50 };

/* Paths go by the environment, so that none is taken for a part of this command. */
static _Noreturn void become_renode(const char *platform, const char *cpu, const char *program,
                                    FILE *errors) {
    char *renode = require_renode(), *folder = vanishing_folder();
    if (folder) { /* It leaves megabytes of files behind when it is killed. */
        setenv("TMPDIR", folder, true);
        setenv("XDG_CONFIG_HOME", folder, true);
    }
    setenv("SEMIHOST_START", installed_path("share/semihost/renode/start.py"), true);
    setenv("SEMIHOST_PLATFORM", platform, true);
    setenv("SEMIHOST_WANTED_CPU", cpu, true);
    setenv("SEMIHOST_PROGRAM", text_of("/proc/self/fd/%d", open(program, O_RDONLY)), true);
    setenv("SEMIHOST_PORT", text_of("%d", PORT), true);
    setpgid(0, 0);
    int nothing = open("/dev/null", O_RDWR);
    dup2(nothing, STDIN_FILENO);
    dup2(nothing, STDOUT_FILENO);
    dup2(fileno(errors), STDERR_FILENO);
    execl(renode, renode, "--disable-gui", "--hide-log", "--plain", "-e",
          "python \"execfile(System.Environment.GetEnvironmentVariable('SEMIHOST_START'))\"", NULL);
    fail("cannot run %s: %s", renode, strerror(errno));
}

static _Noreturn void fail_in_its_words(FILE *errors, int status) {
    char words[1000];
    ssize_t length = pread(fileno(errors), words, sizeof words - 1, 0);
    words[length > 0 ? length : 0] = 0;
    fail("%s", reason_for(&(struct ending){.status = status, .output = "", .errors = words}));
}

/* -1 if GDB has given up first. */
static int connect_to(pid_t renode, FILE *errors) {
    struct sockaddr_in address = {
        .sin_family = AF_INET, .sin_port = htons(PORT), .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    for (struct pollfd hang_up = {.fd = STDIN_FILENO}; poll(&hang_up, 1, RETRY_MS) <= 0;) {
        int server = socket(AF_INET, SOCK_STREAM, 0);
        if (connect(server, (struct sockaddr *)&address, sizeof address) == 0) {
            setsockopt(server, IPPROTO_TCP, TCP_NODELAY, &(int){1}, sizeof(int));
            return server;
        }
        close(server);
        int status;
        if (waitpid(renode, &status, WNOHANG) == renode)
            fail_in_its_words(errors, status);
    }
    return -1;
}

/* False once either side has gone. */
static bool pass_on(int from, int to) {
    char bytes[8192];
    ssize_t size = read(from, bytes, sizeof bytes);
    for (ssize_t done = 0, count; done < size; done += count)
        if ((count = write(to, bytes + done, size - done)) < 0)
            return false;
    return size > 0;
}

void serve_renode(const char *platform, const char *cpu, const char *program) {
    name_in_messages = "Renode"; /* supervised.py looks for it. */
    FILE *errors = nameless_file();
    if (!errors)
        fail("cannot make a file for its errors: %s", strerror(errno));
    if (!leave_network())
        fail("its ports would be open to the network, since it cannot be given a network "
             "namespace, which takes Linux and either root or user namespaces: %s",
             strerror(errno));
    pid_t renode = fork_dependent();
    if (!renode)
        become_renode(platform, cpu, program, errors);
    signal(SIGPIPE, SIG_IGN);
    int server = connect_to(renode, errors);
    struct pollfd waits[] = {{.fd = STDIN_FILENO, .events = POLLIN},
                             {.fd = server, .events = POLLIN}};
    while (server >= 0 && poll(waits, COUNT(waits), -1) > 0 &&
           (!waits[0].revents || pass_on(STDIN_FILENO, server)) &&
           (!waits[1].revents || pass_on(server, STDOUT_FILENO))) {
    }
    kill(-renode, SIGKILL); /* Its command may be a script, which waits for the real one. */
    exit(0);
}
