#pragma once

#include "algebra/rational.h"

#include <map>
#include <vector>

namespace switchplane {

/// The factor of each unknown.
using LinearForm = std::map<size_t, Rational>;

/// Sparse homogeneous equations, solved exactly for the unknowns with the highest numbers.
class LinearEquations {
public:
    void requireZero(LinearForm form) {
        std::erase_if(form, [](const auto& part) { return part.second == 0; });
        while (!form.empty()) {
            const auto last = form.extract(std::prev(form.end()));
            if (const auto known = solved_.find(last.key()); known != solved_.end()) {
                addTo(form, known->second, last.mapped());
            } else {
                addTo(solved_[last.key()], form, -1 / last.mapped());
                return;
            }
        }
    }

    /// Each of the first `count` unknowns in terms of the free ones.
    [[nodiscard]] std::vector<LinearForm> solution(size_t count) const {
        std::vector<LinearForm> forms(count);
        for (size_t unknown = 0; unknown < count; ++unknown) {
            if (!solved_.contains(unknown)) {
                forms[unknown] = {{unknown, 1}};
                continue;
            }
            for (const auto& [earlier, factor] : solved_.at(unknown))
                addTo(forms[unknown], forms[earlier], factor);
        }
        return forms;
    }

private:
    static void addTo(LinearForm& sum, const LinearForm& form, const Rational& scale) {
        for (const auto& [unknown, factor] : form)
            if ((sum[unknown] += factor * scale) == 0)
                sum.erase(unknown);
    }

    std::map<size_t, LinearForm> solved_;
};

} // namespace switchplane
