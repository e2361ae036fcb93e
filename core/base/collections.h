#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include <string_view>
#include <type_traits>
#include <vector>

namespace switchplane {

template <class Range, class Function>
auto mapped(const Range& items, Function function) {
    std::vector<std::decay_t<std::invoke_result_t<Function&, decltype(*std::begin(items))>>> results;
    results.reserve(static_cast<size_t>(std::size(items)));
    for (const auto& item : items)
        results.push_back(std::invoke(function, item));
    return results;
}

template <class Range, class Value>
std::optional<size_t> indexOf(const Range& items, const Value& value) {
    const auto found = std::find(std::begin(items), std::end(items), value);
    return found == std::end(items) ? std::nullopt : std::optional(static_cast<size_t>(found - std::begin(items)));
}

template <class Range, class Value>
bool contains(const Range& items, const Value& value) {
    return indexOf(items, value).has_value();
}

/// The index of `value`, which is appended if it is new.
template <class Item>
size_t intern(std::vector<Item>& items, const Item& value) {
    if (const auto index = indexOf(items, value))
        return *index;
    items.push_back(value);
    return items.size() - 1;
}

template <class Item>
std::optional<size_t> indexNamed(const std::vector<Item>& items, std::string_view name) {
    for (size_t i = 0; i < items.size(); ++i)
        if (items[i].name == name)
            return i;
    return std::nullopt;
}

template <class Item>
void append(std::vector<Item>& items, const std::vector<Item>& more) {
    items.insert(items.end(), more.begin(), more.end());
}

template <class Item>
void eraseAt(std::vector<Item>& items, size_t index) {
    items.erase(items.begin() + static_cast<std::ptrdiff_t>(index));
}

template <class Item>
void insertAt(std::vector<Item>& items, size_t index, Item item) {
    items.insert(items.begin() + static_cast<std::ptrdiff_t>(index), std::move(item));
}

} // namespace switchplane
