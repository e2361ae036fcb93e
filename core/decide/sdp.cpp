#include "decide/sdp.h"

#include <dsdp/dsdp5.h>

#include <deque>
#include <map>

namespace switchplane {

namespace {

/// DSDP maximises b·y while each C - Σ y_i A_i is positive semidefinite. It numbers C as 0, and borrows its data.
class DsdpProblem {
public:
    DsdpProblem(size_t variables, size_t blocks) : variables_(static_cast<int>(variables)) {
        DSDPCreate(variables_, &solver_);
        DSDPCreateSDPCone(solver_, static_cast<int>(blocks), &cone_);
    }
    DsdpProblem(const DsdpProblem&) = delete;
    DsdpProblem& operator=(const DsdpProblem&) = delete;
    ~DsdpProblem() { DSDPDestroy(solver_); }

    /// For each variable, the entries of its matrix by their place in the packed lower triangle.
    using Matrices = std::map<size_t, std::map<size_t, double>>;

    void addBlock(size_t size, const Matrices& matrices) {
        SDPConeSetBlockSize(cone_, blocks_, static_cast<int>(size));
        for (const auto& [variable, entries] : matrices) {
            std::vector<int>& places = places_.emplace_back();
            Vector& values = values_.emplace_back();
            for (const auto& [place, value] : entries) {
                places.push_back(static_cast<int>(place));
                values.push_back(variable == 0 ? value : -value);
            }
            SDPConeSetASparseVecMat(cone_, blocks_, static_cast<int>(variable), static_cast<int>(size), 1, 0,
                                    places.data(), values.data(), static_cast<int>(places.size()));
        }
        ++blocks_;
    }

    Vector maximiseLast() {
        DSDPSetDualObjective(solver_, variables_, 1);
        DSDPSetGapTolerance(solver_, 1e-10);
        DSDPSetMaxIts(solver_, 150);
        DSDPSetYBounds(solver_, -1e4, 1e4);
        Vector values(static_cast<size_t>(variables_));
        double infeasibility = 1;
        if (DSDPSetup(solver_) != 0 || DSDPSolve(solver_) != 0 || DSDPGetR(solver_, &infeasibility) != 0 ||
            infeasibility > 1e-9)
            return {};
        DSDPGetY(solver_, values.data(), variables_);
        return values;
    }

private:
    int variables_;
    int blocks_ = 0;
    DSDP solver_ = nullptr;
    SDPCone cone_ = nullptr;
    std::deque<std::vector<int>> places_;
    std::deque<Vector> values_;
};

size_t packedPlace(size_t row, size_t column) {
    return row * (row + 1) / 2 + column;
}

} // namespace

MarginSolution maximiseMargin(const MatrixPencil& pencil) {
    const size_t margin = pencil.unknowns + 1;
    DsdpProblem problem(margin, pencil.blocks.size() + 1);
    DsdpProblem::Matrices traceBounds{{0, {{packedPlace(0, 0), -1}, {packedPlace(1, 1), 2}}}};
    for (const MatrixPencil::Block& block : pencil.blocks) {
        DsdpProblem::Matrices matrices;
        for (const MatrixPencil::Entry& entry : block.entries) {
            matrices[entry.unknown + 1][packedPlace(entry.row, entry.column)] += entry.factor;
            if (entry.row != entry.column)
                continue;
            traceBounds[entry.unknown + 1][packedPlace(0, 0)] += entry.factor;
            traceBounds[entry.unknown + 1][packedPlace(1, 1)] -= entry.factor;
        }
        for (size_t i = 0; i < block.size; ++i)
            matrices[margin][packedPlace(i, i)] = -1;
        problem.addBlock(block.size, matrices);
    }
    problem.addBlock(2, traceBounds);
    Vector values = problem.maximiseLast();
    if (values.empty() || !allFinite(values))
        return {};
    const double reached = values.back();
    values.pop_back();
    return {reached, values};
}

} // namespace switchplane
