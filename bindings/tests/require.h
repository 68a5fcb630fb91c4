/* Assertions for the tests in C. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define REQUIRE(condition) ((condition) ? (void)0 : give_up(__FILE__, __LINE__, #condition))
#define OK(call) REQUIRE((call) == EOS_OK)
#define FAILS(call, code, words) REQUIRE((call) == (code) && strstr(eos_message(), words))

static void give_up(const char *file, int line, const char *condition)
{
    fprintf(stderr, "%s:%d: %s (%s)\n", file, line, condition, eos_message());
    exit(1);
}
