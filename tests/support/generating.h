#pragma once

#include "base/dice.h"

#include <gtest/gtest.h>

#include <cstdlib>

namespace switchplane {

/// Each trial has a seed of its own, so that a failure comes first when SEED is set to it.
template <class Trial>
void forEachSeed(std::int64_t count, const Trial& trial) {
    const char* given = std::getenv("SEED"); // NOLINT(concurrency-mt-unsafe)
    const std::int64_t first = given != nullptr ? std::stoll(given) : 1;
    for (std::int64_t seed = first; seed < first + count && !testing::Test::HasFailure(); ++seed) {
        SCOPED_TRACE("SEED=" + std::to_string(seed));
        Dice dice(seed);
        trial(dice);
    }
}

template <class Item>
Item oneOf(Dice& dice, const std::vector<Item>& options) {
    return options[dice.below(options.size())];
}

template <class Item>
std::vector<Item> shuffled(Dice& dice, std::vector<Item> items) {
    for (size_t i = items.size(); i > 1; --i)
        std::swap(items[i - 1], items[dice.below(i)]);
    return items;
}

} // namespace switchplane
