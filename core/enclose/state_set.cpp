// Lohner's method. A box that is turned by a flow and wrapped in an upright one grows with each step, even where the
// flow contracts. So the axes turn along: the first follows the longest edge, and the rest are at right angles.

#include "enclose/state_set.h"

#include "algebra/calculus.h"
#include "base/collections.h"

#include <cmath>
#include <numeric>

namespace switchplane {

namespace {

/// Of a square matrix and a matrix or a column, each row after row.
std::vector<Ball> matrixProduct(const std::vector<Ball>& a, const std::vector<Ball>& b, size_t size) {
    const size_t columns = b.size() / size;
    std::vector<Ball> product(b.size());
    for (size_t i = 0; i < product.size(); ++i)
        arb_dot(product[i].get(), nullptr, 0, a[i / columns * size].get(), 1, b[i % columns].get(),
                static_cast<long>(columns), static_cast<long>(size), Ball::precision);
    return product;
}

std::vector<Ball> matrixInverse(std::vector<Ball> entries, size_t size) {
    const auto rows = static_cast<long>(size);
    arb_mat_t matrix;
    arb_mat_init(matrix, rows, rows);
    const auto entry = [&](size_t i) { return arb_mat_entry(matrix, i / size, i % size); };
    for (size_t i = 0; i < entries.size(); ++i)
        arb_set(entry(i), entries[i].get());
    if (arb_mat_inv(matrix, matrix, Ball::precision) == 0)
        arb_mat_indeterminate(matrix);
    for (size_t i = 0; i < entries.size(); ++i)
        arb_set(entries[i].get(), entry(i));
    arb_mat_clear(matrix);
    return entries;
}

double lengthOf(const std::vector<double>& edge) {
    return std::accumulate(edge.begin(), edge.end(), 0.0, [](double a, double b) { return std::hypot(a, b); });
}

/// Gram-Schmidt, longest edge first. Any axes are sound, so floating point will do.
std::vector<Ball> axesAlong(const std::vector<Ball>& edges, const BallBox& offsets) {
    constexpr double leastNewShare = 1e-6;
    const size_t size = offsets.size();
    std::vector<std::pair<double, std::vector<double>>> candidates(2 * size, {-1, std::vector<double>(size)});
    for (size_t j = 0; j < size; ++j) {
        for (size_t i = 0; i < size; ++i)
            candidates[j].second[i] = roughValue(edges[i * size + j]);
        const double reach = lengthOf(candidates[j].second) * roughSize(offsets[j]);
        candidates[j].first = std::isfinite(reach) ? reach : 0;
        // A map onto a surface loses a direction, which one of these restores.
        candidates[size + j].second[j] = 1;
    }
    std::ranges::stable_sort(candidates, [](const auto& a, const auto& b) { return a.first > b.first; });
    std::vector<std::vector<double>> axes;
    for (auto& [reach, edge] : candidates) {
        const double before = lengthOf(edge);
        for (const std::vector<double>& axis : axes) {
            const double along = std::inner_product(axis.begin(), axis.end(), edge.begin(), 0.0);
            for (size_t i = 0; i < size; ++i)
                edge[i] -= along * axis[i];
        }
        if (const double rest = lengthOf(edge); rest > leastNewShare * before && axes.size() < size)
            axes.push_back(mapped(edge, [&](double part) { return part / rest; }));
    }
    std::vector<Ball> result(size * size);
    for (size_t j = 0; j < axes.size(); ++j)
        for (size_t i = 0; i < size; ++i)
            result[i * size + j] = ballAt(axes[j][i]);
    return result;
}

BallBox aroundMiddle(BallBox box) {
    for (Ball& ball : box)
        arb_sub(ball.get(), ball.get(), middleOf(ball).get(), Ball::precision);
    return box;
}

BallBox boxSum(BallBox a, const BallBox& b) {
    for (size_t i = 0; i < a.size(); ++i)
        arb_add(a[i].get(), a[i].get(), b[i].get(), Ball::precision);
    return a;
}

} // namespace

StateSet::StateSet(const BallBox& box)
    : centre_(mapped(box, middleOf)), axes_(identityOfBalls(box.size())), offsets_(aroundMiddle(box)), box_(box) {}

void StateSet::map(const BallBox& image, const std::vector<Ball>& slopes) {
    const size_t size = centre_.size();
    const std::vector<Ball> edges = matrixProduct(slopes, axes_, size);
    box_ = boxSum(image, matrixProduct(edges, offsets_, size));
    centre_ = mapped(image, middleOf);
    axes_ = axesAlong(edges, offsets_);
    const std::vector<Ball> inverse = matrixInverse(axes_, size);
    offsets_ = boxSum(matrixProduct(matrixProduct(inverse, edges, size), offsets_, size),
                      matrixProduct(inverse, aroundMiddle(image), size));
}

std::vector<Term> slopesOf(const std::vector<Term>& terms, const std::vector<std::string>& names) {
    std::vector<Term> slopes;
    for (const Term& term : terms)
        append(slopes, mapped(names, [&](const std::string& name) { return derivative(term, name); }));
    return slopes;
}

std::vector<Ball> identityOfBalls(size_t size) {
    std::vector<Ball> identity(size * size);
    for (size_t i = 0; i < size; ++i)
        arb_one(identity[i * size + i].get());
    return identity;
}

} // namespace switchplane
