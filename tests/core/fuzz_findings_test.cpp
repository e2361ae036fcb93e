#include "fuzz/parsers.h"
#include "support/models.h"

#include <gmock/gmock.h>

#include <fstream>

namespace switchplane {

namespace {

TEST(Fuzzing, WhatOnceFailedIsNowReadOrRefused) {
    for (const auto& file : std::filesystem::directory_iterator(sourcePath("tests/fuzz/found"))) {
        std::ifstream bytes(file.path(), std::ios::binary);
        EXPECT_NO_THROW(tryParser(std::string(std::istreambuf_iterator<char>(bytes), {}))) << file.path();
    }
}

} // namespace

} // namespace switchplane
