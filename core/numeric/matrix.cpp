#include "numeric/matrix.h"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>
#include <Eigen/QR>
#include <unsupported/Eigen/MatrixFunctions>

namespace switchplane {

namespace {

using RowMajor = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

Eigen::MatrixXd toEigen(const Matrix& matrix) {
    return Eigen::Map<const RowMajor>(matrix.entries.data(), static_cast<Eigen::Index>(matrix.rows),
                                      static_cast<Eigen::Index>(matrix.columns));
}

Vector toVector(const Eigen::VectorXd& vector) {
    return {vector.data(), vector.data() + vector.size()};
}

} // namespace

Matrix Matrix::identity(size_t size) {
    Matrix result = zero(size, size);
    for (size_t i = 0; i < size; ++i)
        result.at(i, i) = 1;
    return result;
}

Matrix operator*(const Matrix& a, const Matrix& b) {
    Matrix product = Matrix::zero(a.rows, b.columns);
    for (size_t i = 0; i < a.rows; ++i)
        for (size_t k = 0; k < a.columns; ++k)
            for (size_t j = 0; j < b.columns; ++j)
                product.at(i, j) += a.at(i, k) * b.at(k, j);
    return product;
}

Vector operator*(const Matrix& a, const Vector& b) {
    return (a * Matrix{b.size(), 1, b}).entries;
}

Matrix exponential(const Matrix& matrix, double time) {
    const Eigen::MatrixXd scaled = toEigen(matrix) * time;
    const RowMajor result = Eigen::MatrixXd(scaled.exp());
    return {matrix.rows, matrix.columns, Vector(result.data(), result.data() + result.size())};
}

std::vector<Eigenpair> eigenpairs(const Matrix& matrix) {
    if (!allFinite(matrix.entries))
        return {};
    const Eigen::EigenSolver<Eigen::MatrixXd> solver(toEigen(matrix));
    std::vector<Eigenpair> pairs;
    for (Eigen::Index i = 0; solver.info() == Eigen::Success && i < solver.eigenvalues().size(); ++i)
        pairs.push_back({solver.eigenvalues()[i], toVector(solver.pseudoEigenvectors().col(i).normalized())});
    std::ranges::stable_sort(pairs, std::greater(), [](const Eigenpair& pair) { return pair.value.real(); });
    return pairs;
}

double spectralRadius(const Matrix& matrix) {
    if (!allFinite(matrix.entries))
        return std::numeric_limits<double>::infinity();
    return Eigen::EigenSolver<Eigen::MatrixXd>(toEigen(matrix), false).eigenvalues().cwiseAbs().maxCoeff();
}

Vector solved(const Matrix& matrix, const Vector& target) {
    const Eigen::VectorXd right = toEigen({target.size(), 1, target});
    return toVector(toEigen(matrix).partialPivLu().solve(right));
}

Vector leastSquares(const Matrix& matrix, const Vector& target) {
    const Eigen::VectorXd right = toEigen({target.size(), 1, target});
    return toVector(toEigen(matrix).completeOrthogonalDecomposition().solve(right));
}

Vector leastRatio(const Matrix& a, const Matrix& b) {
    const Eigen::MatrixXd above = toEigen(a).transpose() * toEigen(a);
    Eigen::MatrixXd below = toEigen(b).transpose() * toEigen(b);
    // Directions that `b` does not see, such as a constant term, would make it singular.
    below.diagonal().array() += 1e-9 * below.trace();
    return toVector(Eigen::GeneralizedSelfAdjointEigenSolver<Eigen::MatrixXd>(above, below).eigenvectors().col(0));
}

} // namespace switchplane
