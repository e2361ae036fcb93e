#pragma once

#include "numeric/tape.h"

#include <complex>

namespace switchplane {

/// A dense matrix in floating point, row after row. It keeps Eigen's headers in one source file.
struct Matrix {
    size_t rows = 0;
    size_t columns = 0;
    Vector entries;

    static Matrix zero(size_t height, size_t width) { return {height, width, Vector(height * width)}; }
    static Matrix identity(size_t size);
    double& at(size_t row, size_t column) { return entries[row * columns + column]; }
    [[nodiscard]] double at(size_t row, size_t column) const { return entries[row * columns + column]; }
};

Matrix operator*(const Matrix& a, const Matrix& b);
Vector operator*(const Matrix& a, const Vector& b);
/// exp(time * matrix).
Matrix exponential(const Matrix& matrix, double time);

struct Eigenpair {
    std::complex<double> value;
    /// The real part of an eigenvector.
    Vector direction;
};
/// By falling real part. Empty if the matrix is not finite.
std::vector<Eigenpair> eigenpairs(const Matrix& matrix);
double spectralRadius(const Matrix& matrix);

/// The x for which the square `matrix` x is `target`.
Vector solved(const Matrix& matrix, const Vector& target);
/// The shortest x that brings `matrix` x nearest to `target`.
Vector leastSquares(const Matrix& matrix, const Vector& target);
/// The x that makes |a x| least in proportion to |b x|.
Vector leastRatio(const Matrix& a, const Matrix& b);

} // namespace switchplane
