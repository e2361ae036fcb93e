#pragma once

#include "enclose/taylor_tape.h"

namespace switchplane {

/// A small box that is free to turn, and is certain to hold a state.
class StateSet {
public:
    explicit StateSet(const BallBox& box);

    [[nodiscard]] const BallBox& centre() const { return centre_; }
    /// Holds the state and the centre.
    [[nodiscard]] const BallBox& box() const { return box_; }
    /// The set of `image + slopes (x - centre)`, with `slopes` given row after row.
    void map(const BallBox& image, const std::vector<Ball>& slopes);

private:
    BallBox centre_;
    /// Row after row. The set is `centre_ + axes_ offsets_`.
    std::vector<Ball> axes_;
    BallBox offsets_;
    BallBox box_;
};

/// The partial derivatives of the terms, row after row.
std::vector<Term> slopesOf(const std::vector<Term>& terms, const std::vector<std::string>& names);
std::vector<Ball> identityOfBalls(size_t size);

} // namespace switchplane
