cmake_minimum_required(VERSION 3.25)
project(Switchplane VERSION 0.1.0 LANGUAGES C CXX
        DESCRIPTION "Design, simulate and verify switched systems")

option(BUILD_TESTING "Build the tests and benchmarks" ON)
option(FUZZING "Build the libFuzzer target" OFF)
include(GNUInstallDirs)
include(cmake/Compiler.cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg PrintSupport LinguistTools)
find_package(QCustomPlotQt6 REQUIRED)

add_subdirectory(core)
add_subdirectory(app)
include(cmake/Install.cmake)
if(FUZZING)
  add_executable(fuzz-parsers tests/fuzz/target.cpp tests/fuzz/parsers.cpp)
  target_include_directories(fuzz-parsers PRIVATE tests)
  target_link_libraries(fuzz-parsers PRIVATE core -fsanitize=fuzzer)
endif()
if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
