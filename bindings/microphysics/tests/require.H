// Assertions for the adapter's tests.
#ifndef LIBEOS_TESTS_REQUIRE_H
#define LIBEOS_TESTS_REQUIRE_H

#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <string>

#define REQUIRE(condition) require((condition), __FILE__, __LINE__, #condition)
#define NEAR(value, expected, tolerance) require_near((value), (expected), (tolerance), __FILE__, __LINE__, #value)
#define FAILS(call, words) require_failure([&] { (void)(call); }, (words), __FILE__, __LINE__)

inline bool contains(const std::string& text, const std::string& words)
{
    return text.find(words) != std::string::npos;
}

inline void require(bool holds, const char* file, int line, const std::string& what)
{
    if (!holds) {
        std::fprintf(stderr, "%s:%d: %s\n", file, line, what.c_str());
        std::exit(1);
    }
}

/// The tolerance is relative.
inline void require_near(double value, double expected, double tolerance, const char* file, int line, const char* what)
{
    if (!(std::abs(value - expected) <= tolerance * std::abs(expected))) {
        std::fprintf(stderr, "%s:%d: %s is %.17g, not %.17g\n", file, line, what, value, expected);
        std::exit(1);
    }
}

template <typename Call>
void require_failure(Call call, const std::string& words, const char* file, int line)
{
    std::string message = "no failure";
    try {
        call();
    } catch (const std::exception& failure) {
        message = failure.what();
    }
    require(contains(message, words), file, line, "expected '" + words + "', got '" + message + "'");
}

#endif
