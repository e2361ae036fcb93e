#include "formats/kyx_shape.h"

#include "base/collections.h"
#include "model/hybrid_program.h"

namespace switchplane {

namespace {

using Kind = Program::Kind;

bool hasOde(const Program& program) {
    return program.kind == Kind::Ode || std::ranges::any_of(program.parts, hasOde);
}

/// The steps before the one that holds the ODEs, and that step, which must be the last.
std::pair<Program, Program> splitOffPlant(Program program) {
    if (program.kind != Kind::Sequence && hasOde(program))
        return {Program(), std::move(program)};
    std::vector<Program>& steps = program.parts;
    const auto plant = std::ranges::find_if(steps, hasOde);
    if (plant == steps.end())
        refuseAt(say("a branch without an ODE"), program.offset);
    if (plant + 1 != steps.end())
        refuseAt(say("a step after the ODEs"), plant[1].offset);
    Program last = std::move(*plant);
    steps.pop_back();
    for (const Program& step : steps)
        forEachStep(step, [](const Program& inner) {
            if (inner.kind == Kind::Loop)
                refuseAt(say("a loop inside the controller"), inner.offset);
        });
    return {Program::sequence(steps), std::move(last)};
}

struct GuardedOde {
    Program guard;
    Program ode;
};

void collectOdes(Program program, const Program& guard, bool hasController, std::vector<GuardedOde>& odes) {
    auto [before, plant] = splitOffPlant(std::move(program));
    const Program reached = Program::sequence({guard, before});
    const bool isControlled = hasController || !reached.isSkip();
    if (plant.kind == Kind::Ode) {
        odes.push_back({reached, std::move(plant)});
    } else if (plant.kind == Kind::Loop) {
        // An ODE repeated is that ODE or nothing, and doing nothing escapes its domain.
        if (plant.parts[0].kind != Kind::Ode || (isControlled && !plant.parts[0].formula.isTrue()))
            refuseAt(say("a loop inside the loop"), plant.offset);
        odes.push_back({reached, plant.parts[0]});
    } else {
        for (size_t i = 0; i < plant.parts.size(); ++i) {
            Program& part = plant.parts[i];
            part.offset = part.isSkip() ? plant.offset : part.offset;
            collectOdes(std::move(part),
                        plant.kind == Kind::If
                            ? Program::sequence({reached, Program::test(i == 0 ? plant.formula : !plant.formula)})
                            : reached,
                        hasController, odes);
        }
    }
}

/// The name that each guard, and nothing else in it, compares with a constant of its own.
std::string flagOf(const std::vector<GuardedOde>& odes, const KyxShape& shape, const Substitution& constants) {
    Names flags;
    std::set<Rational> values;
    for (const auto& [guard, ode] : odes) {
        const Formula& test = guard.formula;
        if (guard.kind != Kind::Test || test.kind() != Formula::Kind::Comparison || test.signs() != Signs::Zero)
            return "";
        const Term value = substitute(test.right(), constants);
        if (test.left().kind() != Term::Kind::Name || contains(shape.evolving, test.left().name()) ||
            constants.contains(test.left().name()) || !value.isNumber() || !values.insert(value.number()).second)
            return "";
        flags.insert(test.left().name());
    }
    return flags.size() == 1 ? *flags.begin() : "";
}

} // namespace

KyxShape shapeOf(const Program& program, const KyxProblem& problem) {
    KyxShape shape;
    Program body;
    std::tie(shape.init, body) = splitOffPlant(program);
    if (body.kind != Kind::Loop && body.kind != Kind::Ode)
        refuseAt(say("a choice of ODEs outside a loop"), body.offset);
    shape.isLoneOde = body.kind == Kind::Ode;
    while (body.kind == Kind::Loop) {
        shape.annotation = shape.annotation & body.formula;
        body = Program(std::move(body.parts[0]));
    }
    if (body.kind == Kind::Ode && !body.parts.empty())
        shape.annotation = shape.annotation & body.parts[0].formula;
    Program plant;
    std::tie(shape.controller, plant) = splitOffPlant(std::move(body));
    // With one mode, its test of the flag reads as the controller's last step.
    Program guard;
    if (plant.kind == Kind::Ode) {
        std::vector<Program> steps = stepsOf(shape.controller);
        if (!steps.empty() && steps.back().kind == Kind::Test) {
            guard = steps.back();
            steps.pop_back();
            shape.controller = Program::sequence(steps);
        }
    }
    std::vector<GuardedOde> odes;
    collectOdes(std::move(plant), guard, !shape.controller.isSkip(), odes);
    for (const GuardedOde& branch : odes)
        for (const std::string& target : branch.ode.targets)
            intern(shape.evolving, target);
    shape.flag = flagOf(odes, shape, problem.constants);

    const bool needsFlag = shape.flag.empty() &&
                           (!shape.controller.isSkip() ||
                            std::ranges::any_of(odes, [](const GuardedOde& branch) { return !branch.guard.isSkip(); }));
    std::string newFlag = "mode_";
    while (problem.names.contains(newFlag))
        newFlag += "_";
    std::vector<Program> choices;
    for (const auto& [test, ode] : odes) {
        KyxShape::Branch branch{
            shape.flag.empty() ? modeNumber(shape.branches.size()) : test.formula.right(), {}, ode.formula, ode.offset};
        for (size_t i = 0; i < ode.targets.size(); ++i)
            if (!branch.rates.emplace(ode.targets[i], ode.terms[i]).second)
                throw InputError(say("there are two equations for %1'", ode.targets[i]), {ode.offset, 1});
        if (needsFlag)
            choices.push_back(Program::sequence({test, Program::assign(newFlag, branch.flagValue)}));
        shape.branches.push_back(branch);
    }
    if (needsFlag) {
        shape.flag = newFlag;
        shape.controller = Program::sequence({shape.controller, Program::choice(choices)});
    }
    return shape;
}

} // namespace switchplane
