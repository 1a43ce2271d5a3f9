"""What the parity cases cannot show of iconv and the other calls that only the service has."""
from support import build_text, execute, outcome, run


def test_without_the_service(unserved):
    text = """
        #include <errno.h>
        #include <iconv.h>
        #include <ifaddrs.h>
        #include <net/if.h>
        #include <unistd.h>
        #define REFUSED(failure) (errno = 0, (failure) && errno == ENOSYS)
        int main(void) {
            struct ifaddrs *list;
            return REFUSED(iconv_open("UTF-8", "UTF-8") == (iconv_t)-1) +
                   REFUSED(pathconf(".", _PC_NAME_MAX) == -1) + REFUSED(!if_nametoindex("lo")) +
                   REFUSED(!if_nameindex()) + REFUSED(getifaddrs(&list) == -1);
        }
    """
    assert outcome(execute([unserved, build_text("m3", text)])) == (5, "", "")


def test_sanitizer_sees_an_overflow():
    text = """
        #include <iconv.h>
        #include <stdlib.h>
        int main(void) {
            char *in = "abcdefgh", *out = malloc(8);
            return iconv(iconv_open("UTF-32LE", "UTF-8"), &in, &(size_t){8}, &out, &(size_t){99});
        }
    """
    status, _, errors = outcome(run(build_text("m3", text, "-fsanitize=address")))
    assert status == 1 and "heap-buffer-overflow" in errors and "WRITE" in errors
