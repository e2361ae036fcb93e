#include "algebra/program.h"

#include "base/collections.h"
#include "base/input_error.h"
#include "base/limits.h"

namespace switchplane {

namespace {

using Kind = Program::Kind;

Program flattened(Kind kind, const std::vector<Program>& parts) {
    Program result{kind};
    for (const Program& part : parts)
        append(result.parts, part.kind == kind ? part.parts : std::vector{part});
    if (result.parts.size() == 1)
        return result.parts.front();
    result.offset = parts.empty() ? 0 : parts.front().offset;
    return result;
}

std::vector<ProgramPath> assuming(const Formula& condition, std::vector<ProgramPath> paths) {
    for (ProgramPath& path : paths)
        path.condition = path.condition & substitute(condition, path.assigned);
    std::erase_if(paths, [](const ProgramPath& path) { return path.condition.isFalse(); });
    return paths;
}

void assignIn(ProgramPath& path, const Program& assignment, const std::string& tag) {
    std::vector<Term> values =
        mapped(assignment.terms, [&](const Term& term) { return substitute(term, path.assigned); });
    if (values.empty()) {
        path.chosen.push_back(assignment.targets[0] + "#" + tag + std::to_string(path.chosen.size() + 1));
        values.push_back(Term::named(path.chosen.back()));
    }
    for (size_t i = 0; i < values.size(); ++i) {
        if (values[i].size() > limits::expandedSize || values[i].depth() > limits::expandedDepth)
            throw InputError(say("this is too large once it is written out"));
        path.assigned.insert_or_assign(assignment.targets[i], values[i]);
    }
}

std::vector<ProgramPath> extend(std::vector<ProgramPath> paths, const Program& program, const std::string& tag) {
    constexpr size_t mostPaths = 4 * limits::modes;
    std::vector<ProgramPath> extended;
    switch (program.kind) {
    case Kind::Test: return assuming(program.formula, std::move(paths));
    case Kind::Assignment:
        for (ProgramPath& path : paths)
            assignIn(path, program, tag);
        return paths;
    case Kind::Sequence:
        for (const Program& step : program.parts)
            paths = extend(std::move(paths), step, tag);
        return paths;
    case Kind::If:
    case Kind::Choice: break;
    case Kind::Ode:
    case Kind::Loop: throw InputError(say("loops and ODEs cannot be used here"), {program.offset, 1});
    }
    for (const ProgramPath& path : paths) {
        for (size_t i = 0; i < program.parts.size(); ++i)
            append(extended,
                   extend(assuming(i == 0 || program.kind == Kind::Choice ? program.formula : !program.formula, {path}),
                          program.parts[i], tag));
        if (extended.size() > mostPaths)
            throw InputError(say("there are more than %1 ways through this program", mostPaths));
    }
    return extended;
}

} // namespace

Program Program::sequence(const std::vector<Program>& steps) {
    return flattened(Kind::Sequence, steps);
}

Program Program::choice(const std::vector<Program>& options) {
    return flattened(Kind::Choice, options);
}

Program mapTerms(const Program& program, const std::function<Term(const Term&)>& replacement) {
    return {program.kind,
            mapped(program.parts, [&](const Program& part) { return mapTerms(part, replacement); }),
            mapTerms(program.formula, replacement),
            program.targets,
            mapped(program.terms, replacement),
            program.offset};
}

void forEachStep(const Program& program, const std::function<void(const Program&)>& visit) {
    visit(program);
    for (const Program& part : program.parts)
        forEachStep(part, visit);
}

std::vector<ProgramPath> pathsThrough(const Program& program, const Substitution& before, const std::string& tag) {
    return extend({{Formula(true), before}}, program, tag);
}

} // namespace switchplane
