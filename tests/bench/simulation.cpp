// The two spirals by quadrant: 1,000 starts on the unit circle to time 20, on one thread.
#include "base/deadline.h"
#include "model/resolve.h"
#include "numeric/root.h"
#include "support/models.h"

#include <benchmark/benchmark.h>
#include <boost/numeric/odeint/stepper/generation.hpp>
#include <boost/numeric/odeint/stepper/runge_kutta_dopri5.hpp>
#include <cvode/cvode.h>
#include <fmt/format.h>
#include <nvector/nvector_serial.h>
#include <sunnonlinsol/sunnonlinsol_fixedpoint.h>

#include <numbers>

namespace switchplane {

namespace {

using Pair = std::array<double, 2>;
using Solver = std::function<Pair(Pair start, double horizon)>;

constexpr double relativeTolerance = 1e-9;
constexpr double absoluteTolerance = 1e-12;

/// In the first and third quadrants the strong coupling is from x2 to x1.
Pair couplings(bool isOdd) {
    return isOdd ? Pair{2, 1} : Pair{1, 2};
}

Pair spiralRates(const Pair& x, bool isOdd) {
    return {-x[0] / 8 - couplings(isOdd)[0] * x[1], couplings(isOdd)[1] * x[0] - x[1] / 8};
}

Pair closedForm(Pair x, double horizon) {
    const double omega = std::numbers::sqrt2;
    for (bool isOdd = x[0] * x[1] > 0; horizon > 0; isOdd = !isOdd) {
        const auto [down, up] = couplings(isOdd);
        const double angle =
            isOdd ? std::atan(std::abs(omega * x[0] / (down * x[1]))) : std::atan(std::abs(omega * x[1] / (up * x[0])));
        const double time = std::min(horizon, angle / omega);
        const double cosine = std::exp(-time / 8) * std::cos(omega * time);
        const double sine = std::exp(-time / 8) * std::sin(omega * time) / omega;
        x = {x[0] * cosine - down * x[1] * sine, x[1] * cosine + up * x[0] * sine};
        horizon -= time;
        // The angles above take no account of sign, so rounding that was left here would double at each axis.
        if (horizon > 0)
            x[isOdd ? 0 : 1] = 0;
    }
    return x;
}

Pair byHand(Pair x, double horizon) {
    namespace odeint = boost::numeric::odeint;
    auto stepper = odeint::make_dense_output(absoluteTolerance, relativeTolerance, odeint::runge_kutta_dopri5<Pair>());
    bool isOdd = x[0] * x[1] > 0;
    stepper.initialize(x, 0, 0.01);
    for (;;) {
        const auto [from, to] =
            stepper.do_step([&](const Pair& state, Pair& rates, double) { rates = spiralRates(state, isOdd); });
        const size_t falling = isOdd ? 0 : 1;
        const auto guard = [&](double time) {
            stepper.calc_state(time, x);
            return x[falling];
        };
        const double first = stepper.previous_state()[falling];
        const double last = stepper.current_state()[falling];
        const double end = first * last < 0 ? rootBetween(guard, from, to, first, last) : to;
        if (end >= horizon) {
            stepper.calc_state(horizon, x);
            return x;
        }
        if (first * last < 0) {
            stepper.calc_state(end, x);
            stepper.initialize(x, end, stepper.current_time_step());
            isOdd = !isOdd;
        }
    }
}

/// CVODE's Adams method with its own root finding.
class Sundials {
public:
    Sundials() {
#ifdef SUN_COMM_NULL
        SUNContext_Create(SUN_COMM_NULL, &context_);
#else
        SUNContext_Create(nullptr, &context_);
#endif
        state_ = N_VNew_Serial(2, context_);
        memory_ = CVodeCreate(CV_ADAMS, context_);
        iteration_ = SUNNonlinSol_FixedPoint(state_, 0, context_);
        CVodeInit(
            memory_,
            [](double, N_Vector x, N_Vector rates, void* isOdd) {
                std::ranges::copy(spiralRates({NV_Ith_S(x, 0), NV_Ith_S(x, 1)}, *static_cast<bool*>(isOdd)),
                                  NV_DATA_S(rates));
                return 0;
            },
            0, state_);
        CVodeRootInit(memory_, 1, [](double, N_Vector x, double* guard, void* isOdd) {
            *guard = NV_Ith_S(x, *static_cast<bool*>(isOdd) ? 0 : 1);
            return 0;
        });
        CVodeSetNonlinearSolver(memory_, iteration_);
        CVodeSStolerances(memory_, relativeTolerance, absoluteTolerance);
        CVodeSetUserData(memory_, &isOdd_);
    }
    Sundials(const Sundials&) = delete;
    Sundials& operator=(const Sundials&) = delete;
    ~Sundials() {
        CVodeFree(&memory_);
        SUNNonlinSolFree(iteration_);
        N_VDestroy(state_);
        SUNContext_Free(&context_);
    }

    Pair solve(Pair start, double horizon) {
        std::ranges::copy(start, NV_DATA_S(state_));
        isOdd_ = start[0] * start[1] > 0;
        double time = 0;
        while (CVodeReInit(memory_, time, state_) == CV_SUCCESS &&
               CVode(memory_, horizon, state_, &time, CV_NORMAL) == CV_ROOT_RETURN)
            isOdd_ = !isOdd_;
        return {NV_Ith_S(state_, 0), NV_Ith_S(state_, 1)};
    }

private:
    SUNContext context_ = nullptr;
    N_Vector state_;
    void* memory_;
    SUNNonlinearSolver iteration_;
    bool isOdd_ = false;
};

/// Starts from the model's text each time. `extraModes` lie far from the runs.
Solver fromText(int extraModes = 0) {
    Model model = exampleModel("spirals-quadrants");
    for (int i = 0; i < extraModes; ++i)
        model.modes.push_back(
            {fmt::format("M{}", i), "x1' = 1, x2' = 0", fmt::format("{} <= x1 <= {}", 100 + i, 101 + i)});
    return [simulator = std::make_shared<Simulator>(resolve(model))](Pair start, double horizon) {
        const RunRequest request{
            {start[0], start[1]}, "", "", {.until = horizon, .rtol = relativeTolerance, .atol = absoluteTolerance}};
        const Vector end = simulator->run(request, {.mostEvents = 0}).state;
        return Pair{end[0], end[1]};
    };
}

struct Measure {
    double seconds = infinity;
    double error = 0;
};

Measure measured(const std::function<Solver()>& make, int starts = 1000, double horizon = 20) {
    const auto startOf = [&](size_t i) {
        const double angle = 2 * std::numbers::pi * (static_cast<double>(i) + 0.5) / starts;
        return Pair{std::cos(angle), std::sin(angle)};
    };
    Measure best;
    std::vector<Pair> ends(static_cast<size_t>(starts));
    for (int round = 0; round < 5; ++round) {
        const Stopwatch watch;
        const Solver solve = make();
        for (size_t i = 0; i < ends.size(); ++i)
            ends[i] = solve(startOf(i), horizon);
        best.seconds = std::min(best.seconds, watch.seconds());
    }
    for (size_t i = 0; i < ends.size(); ++i) {
        const Pair exact = closedForm(startOf(i), horizon);
        best.error = std::max(best.error, std::hypot(ends[i][0] - exact[0], ends[i][1] - exact[1]) /
                                              std::hypot(exact[0], exact[1]));
    }
    return best;
}

void simulationBesidePeers(benchmark::State& state) {
    while (state.KeepRunning()) {
        const Measure hand = measured([] { return byHand; });
        const Measure ours = measured([] { return fromText(); });
        const Measure peer = measured([] {
            return [cvode = std::make_shared<Sundials>()](Pair start, double horizon) {
                return cvode->solve(start, horizon);
            };
        });
        state.counters = {{"hand_ms", hand.seconds * 1e3},
                          {"hand_error", hand.error},
                          {"ours/hand", ours.seconds / hand.seconds},
                          {"ours_error", ours.error},
                          {"sundials/hand", peer.seconds / hand.seconds},
                          {"sundials_error", peer.error}};
    }
}

void simulationScaling(benchmark::State& state) {
    while (state.KeepRunning()) {
        const auto plain = [] { return fromText(); };
        const double base = measured(plain).seconds;
        // With the absolute tolerance, steps lengthen as the state decays, so a long run costs less than its share.
        state.counters = {{"10x_starts", measured(plain, 10'000).seconds / base},
                          {"10x_horizon", measured(plain, 1000, 200).seconds / base},
                          {"100_modes", measured([] { return fromText(98); }).seconds / base}};
    }
}

/// One run from the model's text, the best of five. In the rate `{0}` is the variable and `{1}` its number.
double secondsOfRelays(int count, const std::string& rate, double horizon) {
    Model model{.modes = {{.name = "A"}}};
    for (int i = 1; i <= count; ++i) {
        model.variables.push_back(fmt::format("x{}", i));
        model.modes[0].ode +=
            fmt::format(fmt::runtime("{0}' = " + rate + (i < count ? ", " : "")), model.variables.back(), i);
    }
    double best = infinity;
    for (int round = 0; round < 5; ++round) {
        const Stopwatch watch;
        const Run run = runOf(model, Vector(model.variables.size()), horizon);
        best = run.ending == Ending::Horizon ? std::min(best, watch.seconds()) : best;
    }
    return best;
}

void simulationOfRelays(benchmark::State& state) {
    const std::string once = "2 + sign({0} - {1}/100)";
    const std::string always = "2 + sign(sin({0} + {1}))";
    while (state.KeepRunning()) {
        const double twentyOnce = secondsOfRelays(20, once, 3);
        const double twentyAlways = secondsOfRelays(20, always, 20);
        state.counters = {{"20_once_ms", twentyOnce * 1e3},
                          {"40/20_once", secondsOfRelays(40, once, 3) / twentyOnce},
                          {"20_always_ms", twentyAlways * 1e3},
                          {"40/20_always", secondsOfRelays(40, always, 20) / twentyAlways},
                          {"20_at_zero_ms", secondsOfRelays(20, "sign({0}) - 2", 3) * 1e3}};
    }
}

BENCHMARK(simulationOfRelays)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(simulationBesidePeers)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(simulationScaling)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace

} // namespace switchplane
