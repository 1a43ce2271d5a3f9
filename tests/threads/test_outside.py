"""What comes from outside: a signal to the runner or its group, a slow reader, a terminal."""
import os
import signal
import subprocess

import pytest

from support import PATIENCE, RUNNER, build_text, has_ended

SOURCE = """
    #include <signal.h>
    #include <stdio.h>
    #include <unistd.h>
    static volatile int count;
    static void note(int number) { count++; }
    int main(int argc, char **argv) {
        signal(SIGINT, note), signal(SIGTERM, note), signal(SIGUSR1, note);
        puts("ready");
        while (!count || *argv[1] == 'l')
            *argv[1] == 's' ? sleep(100) : *argv[1] == 'w' ? write(1, "", 0) : 0;
        usleep(300000);
        return 10 + count;
    }"""


def start(program, *words, **options):
    runner = subprocess.Popen(
        [RUNNER, program, *words], stdout=subprocess.PIPE, start_new_session=True, **options
    )
    assert runner.stdout.readline() == b"ready\n"
    return runner


@pytest.mark.parametrize("way", ["sleep", "write"])
@pytest.mark.parametrize("send", [os.kill, os.killpg])
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGUSR1])
def test_handler_runs_once(way, send, number):
    runner = start(build_text("m3", SOURCE), way)
    send(runner.pid, number)
    assert runner.wait(PATIENCE) == 11


@pytest.mark.parametrize("number", [signal.SIGHUP, signal.SIGUSR2])
def test_signal_with_no_handler_ends_the_run(number):
    runner = start(build_text("m3", SOURCE), "sleep")
    runner.send_signal(number)
    assert runner.wait(PATIENCE) == -number


def test_interrupt_ends_a_program_that_never_calls_the_host():
    """The first may come in time for the last call."""
    runner = start(build_text("m3", SOURCE), "loop")
    for _ in range(PATIENCE):
        runner.send_signal(signal.SIGINT)
        if has_ended(runner.pid, patience=1):
            break
    assert runner.wait(1) == -signal.SIGINT


def test_full_output_and_idle_input_hold_up_one_thread_each():
    source = """
        #include <pthread.h>
        #include <stdio.h>
        #include <unistd.h>
        static void *flood(void *unused) { for (;;) printf("ready\\n%4000d\\n", 0); }
        static void *listen_to(void *unused) { getchar(); return 0; }
        int main(void) {
            pthread_t thread;
            pthread_create(&thread, 0, listen_to, 0), pthread_create(&thread, 0, flood, 0);
            for (int i = 0; i < 200; i++) usleep(10000);
            _exit(5);
        }"""
    assert start(build_text("m3", source, "-pthread"), stdin=subprocess.PIPE).wait(PATIENCE) == 5


def test_exit_waits_for_a_flush_in_another_thread():
    source = """
        #include <pthread.h>
        #include <stdio.h>
        #include <unistd.h>
        static void *flush(void *unused) { fflush(stdout); return unused; }
        int main(void) {
            static char filling[65536];
            pthread_t thread;
            write(1, filling, sizeof filling);
            printf("result");
            pthread_create(&thread, 0, flush, 0);
            usleep(100000);
            write(2, "leaving\\n", 8);
        }"""
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    runner = subprocess.Popen([RUNNER, build_text("m3", source, "-pthread")], **streams)
    assert runner.stderr.readline() == b"leaving\n" and not has_ended(runner.pid, patience=0.5)
    assert runner.communicate(timeout=PATIENCE)[0].strip(b"\0") == b"result"


def test_terminal_keeps_its_time_limit():
    source = """
        #include <termios.h>
        #include <unistd.h>
        int main(void) {
            struct termios settings;
            tcgetattr(0, &settings), cfmakeraw(&settings);
            settings.c_cc[VMIN] = 0, settings.c_cc[VTIME] = 1;
            alarm(1000);
            return tcsetattr(0, TCSANOW, &settings) || read(0, &settings, 1);
        }"""
    ours, theirs = os.openpty()
    done = subprocess.run([RUNNER, build_text("m3", source)], stdin=theirs, timeout=PATIENCE)
    os.close(ours), os.close(theirs)
    assert done.returncode == 0
