"""What the parity cases cannot show of sockets, exec, limits, mprotect and <fenv.h>."""
import os
import socket
import subprocess
from pathlib import Path

import pytest

from support import ARM, BUILD, PATIENCE, RUNNER, build, build_text, check, execute, outcome, run

STARTER = """
    #include <errno.h>
    #include <fcntl.h>
    #include <spawn.h>
    #include <stdio.h>
    #include <sys/wait.h>
    #include <unistd.h>
    int main(int argc, char **argv) {
        pid_t child;
        int status = 0;
        posix_spawn_file_actions_t actions;
        posix_spawn_file_actions_init(&actions);
        posix_spawn_file_actions_addopen(&actions, 1, "log", O_WRONLY | O_CREAT | O_TRUNC, 0666);
        int error = posix_spawnp(&child, argv[1], &actions, NULL, argv + 1, NULL);
        wait(&status);
        printf("%d %d\\n", error == ENOSYS, WEXITSTATUS(status));
        execvp(argv[1], argv + 1);
        return errno == ENOSYS ? 100 : 101;
    }
"""


def test_starts_another_program_of_semihost_cc():
    Path("other.c").write_text(
        "#include <stdio.h>\nint main(int n, char **v) { puts(v[1]); return 7; }"
    )
    check(["env", "SEMIHOST_CPU=rv32imac", BUILD / "bin/semihost-cc", "other.c", "-o", "other"])
    assert outcome(run(build_text("m3", STARTER), "./other", "a b")) == (7, "0 7\na b\n", "")
    assert Path("log").read_text() == "a b\n"


@pytest.mark.parametrize("forbidden", [True, False])
def test_nothing_starts_where_it_may_not(unserved, forbidden):
    Path("log").write_text("kept")
    program = build_text("m3", STARTER, *["-u", "semihost_no_commands"] * forbidden)
    done = execute([RUNNER if forbidden else unserved, program, "touch", "ran"])
    assert outcome(done) == (100, "1 0\n", "")
    assert Path("log").read_text() == "kept" and not Path("ran").exists()


def test_timeout_ends_an_exec():
    program = build_text(
        "m3",
        '#include <unistd.h>\nint main(void) { return execlp("sleep", "sleep", "100", NULL); }',
    )
    status, _, errors = outcome(run("--timeout=2", program))
    assert status == 124 and "in a call to exec" in errors


def test_kill_reaches_only_children():
    text = """
        #include <errno.h>
        #include <signal.h>
        #include <stdlib.h>
        #include <sys/wait.h>
        int main(int argc, char **argv) {
            wait(NULL);
            return kill(atoi(argv[1]), SIGTERM) != -1 || errno != ESRCH;
        }
    """
    with subprocess.Popen(["cat"], stdin=subprocess.PIPE) as other:
        assert run(build_text("m3", text), other.pid).returncode == 0
    assert other.returncode == 0


CLIENT = """
    #include <arpa/inet.h>
    #include <errno.h>
    #include <stdio.h>
    #include <stdlib.h>
    int main(int argc, char **argv) {
        struct sockaddr_in to = {AF_INET, htons(atoi(argv[1])), {htonl(INADDR_LOOPBACK)}};
        int fd = socket(AF_INET, SOCK_STREAM, 0);
        if (fd < 0 || connect(fd, (void *)&to, sizeof to))
            return errno == ENOSYS ? 100 : 101;
        FILE *stream = fdopen(fd, "w");
        for (int i = 0; i < 200000; i++)
            fprintf(stream, "%d\\n", i);
    }
"""


def test_all_that_was_sent_arrives_after_exit(unserved):
    program = build_text("rv32", CLIENT)
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.settimeout(PATIENCE)
        port = str(server.getsockname()[1])
        assert execute([unserved, program, port]).returncode == 100
        with subprocess.Popen([RUNNER, program, port]) as client, server.accept()[0] as peer:
            assert peer.makefile().read() == "".join(f"{i}\n" for i in range(200000))
    assert client.returncode == 0


@pytest.mark.parametrize("option", ["-I", "-isystem"])
def test_own_network_stack_wins(option):
    Path("stack/sys").mkdir(parents=True)
    Path("stack/sys/socket.h").write_text("struct sockaddr { char own; };\nint socket(void);\n")
    text = """
        #include <sys/socket.h>
        #include <sys/ioctl.h>
        #include <unistd.h>
        #define FIONBIO 77
        int listen(int, int);
        int socket(void) { return 5; }
        int main(void) { return socket() + sizeof(struct sockaddr) + listen(-1, 0); }
    """
    assert run(build_text("m3", text, option, "stack", "-Werror")).returncode == 5


def test_limit_that_would_not_hold_is_refused():
    text = """
        #define _DEFAULT_SOURCE
        #include <errno.h>
        #include <sys/resource.h>
        int main(void) {
            struct rlimit limit;
            getrlimit(RLIMIT_FSIZE, &limit);
            limit.rlim_cur = 10;
            return setrlimit(RLIMIT_FSIZE, &limit) != -1 || errno != ENOTSUP;
        }
    """
    assert run(build_text("m3", text)).returncode == 0


def test_protection_that_would_not_hold_is_refused():
    text = """
        #define _DEFAULT_SOURCE
        #include <errno.h>
        #include <sys/mman.h>
        int main(void) {
            void *page = mmap(0, 1, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
            return mprotect(page, 1, PROT_READ) != -1 || errno != ENOTSUP;
        }
    """
    assert run(build_text("m3", text)).returncode == 0


@pytest.mark.parametrize(
    "target, has_fpu", [("m0", False), ("rv32", False), ("m4f", True), ("a9", True)]
)
def test_rounding(target, has_fpu):
    expected = "0 1 1\n" if has_fpu else "1 0 0\n"
    assert outcome(run(build(target, "rounding.c", "-lm"))) == (0, expected, "")


def test_select_header_of_a_project_sees_whole_types():
    """gnulib has such a header."""
    Path("sys").mkdir()
    Path("sys/select.h").write_text("#include_next <sys/select.h>\n#include <signal.h>\n")
    Path("user.c").write_text("#include <sys/types.h>\nfd_set set;\nin_addr_t address;\n")
    check([BUILD / "bin/semihost-cc", "-I.", "-c", "user.c"])


@pytest.mark.parametrize("flags, version", [([], "200809L"), (["-std=c99"], "199009L")])
def test_posix_version_follows_the_feature_macros(flags, version):
    command = [BUILD / "bin/semihost-cc", *flags, "-E", "-P", "-include", "unistd.h", "-xc", "-"]
    assert check(command, stdin=b"_POSIX_VERSION").split()[-1] == version


def test_bare_name(monkeypatch):
    Path("named.c").write_text("#include <stdio.h>\nint main(int n, char **v) { puts(*v); }")
    check([BUILD / "bin/semihost-cc", "named.c", "-o", "named"])
    monkeypatch.setenv("PATH", f"/nowhere:{Path.cwd()}:{os.environ['PATH']}")
    assert check(["named"]) == f"{Path.cwd()}/named\n"
    monkeypatch.setenv("SEMIHOST_BARE_NAME", "1")
    assert [check([name]) for name in ("named", "./named")] == ["named\n", "./named\n"]


def test_exec_writes_coverage():
    text = '#include <unistd.h>\nint main(void) { return execlp("true", "true", NULL); }\n'
    assert run(build_text("m3", text, "--coverage")).returncode == 0
    (counts,) = Path().glob("*.gcda")
    assert "100.00% of 1" in check([ARM + "gcov", counts])


def test_mprotect_opens_no_way_round_the_limits_of_a_mapping():
    text = """#include <errno.h>
        #include <fcntl.h>
        #include <sys/mman.h>
        int main(int argc, char **argv) {
            char *view = mmap(0, 1, PROT_READ, MAP_SHARED, open(argv[0], O_RDWR), 0);
            if (mprotect(view, 1, PROT_READ | PROT_WRITE) != -1 || errno != EACCES)
                return 1;
            char *page = mmap(0, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
            if (mprotect(page, 1, PROT_READ | PROT_WRITE) != 0)
                return 2;
            *page = 3;
            return madvise(page, 1, MADV_DONTNEED) + *page;
        }"""
    assert run(build_text("m3", text, "-D_GNU_SOURCE")).returncode == 0
