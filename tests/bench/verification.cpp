// Each invariant of a folder of models, by the program's procedure and by the formulas taken literally.
#include "formats/files.h"
#include "jobs/worker_pool.h"
#include "support/literal.h"
#include "support/models.h"

#include <benchmark/benchmark.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace switchplane {

namespace {

constexpr unsigned secondsEach = 5;

/// In a process of its own, since neither Z3 nor the Gröbner basis always keeps to a limit.
Verdict literalVerdict(const System& system, CheckId id) {
    const pid_t child = fork();
    if (child == 0) {
        const rlimit memory{rlim_t{4} << 30, rlim_t{4} << 30};
        setrlimit(RLIMIT_AS, &memory);
        alarm(secondsEach);
        try {
            _exit(static_cast<int>(LiteralCheck(system, id).decide(secondsEach)));
        } catch (const std::exception&) {
            _exit(static_cast<int>(Verdict::Unknown));
        }
    }
    int status = 0;
    waitpid(child, &status, 0);
    return WIFEXITED(status) && WEXITSTATUS(status) <= 1 ? static_cast<Verdict>(WEXITSTATUS(status)) : Verdict::Unknown;
}

/// The folder in MODELS, or else the examples.
void verificationBesideLiteral(benchmark::State& state) {
    const char* chosen = std::getenv("MODELS");
    std::map<std::string, double> counts;
    WorkerPool pool(1);
    while (state.KeepRunning()) {
        for (const auto& file :
             std::filesystem::directory_iterator(chosen != nullptr ? chosen : sourcePath("resources/examples"))) {
            if (file.path().extension() != ".toml")
                continue;
            const std::string text = readTextFile(file.path());
            const System system = withFixedValues(resolve(readModel(text)));
            for (size_t i = 0; i < system.invariants.size(); ++i) {
                const CheckId id{CheckId::Kind::Invariant, i};
                const Stopwatch fastWatch;
                const Verdict fast =
                    resultIn<CheckResult>(pool.submit({.model = text, .seconds = secondsEach, .check = id}).get())
                        .verdict;
                const double fastSeconds = fastWatch.seconds();
                const Stopwatch literalWatch;
                const Verdict literal = literalVerdict(system, id);
                counts["literal_s"] += literalWatch.seconds();
                counts["ours_s"] += fastSeconds;
                counts["invariants"] += 1;
                counts["ours_decided"] += fast != Verdict::Unknown ? 1 : 0;
                counts["ours_in_250ms"] += fast != Verdict::Unknown && fastSeconds <= 0.25 ? 1 : 0;
                counts["literal_decided"] += literal != Verdict::Unknown ? 1 : 0;
                counts["disagree"] +=
                    fast != Verdict::Unknown && literal != Verdict::Unknown && fast != literal ? 1 : 0;
            }
        }
    }
    for (const auto& [name, count] : counts)
        state.counters[name] = count;
}

BENCHMARK(verificationBesideLiteral)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace

} // namespace switchplane
