#include <throng/throng.h>

#include <iostream>
#include <print>

int main(int argc, char** argv) try {
    if (argc != 2) {
        std::println(stderr, "Usage: forecast SCENARIO");
        return 2;
    }
    const auto result = throng::api::forecast({.scenario = argv[1], .observeUntil = 30});
    if (result.t90) {
        std::println("90% out after {:.0f} s", result.t90->mean);
    }
    for (const auto& [exit, count] : result.exits) {
        std::println("{}: {:.0f} to {:.0f} people", exit, count.p05, count.p95);
    }
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
