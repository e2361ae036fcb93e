find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
find_package(Boost 1.74 REQUIRED CONFIG)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
pkg_check_modules(GMP REQUIRED IMPORTED_TARGET gmpxx)
pkg_check_modules(TOML REQUIRED IMPORTED_TARGET tomlplusplus)
pkg_check_modules(Z3 REQUIRED IMPORTED_TARGET z3)
find_library(FLINT flint REQUIRED)
# From version 3 on, FLINT contains Arb and Calcium.
find_file(ARB_IN_FLINT flint/arb.h NO_CACHE)
if(NOT ARB_IN_FLINT)
  find_library(ARB NAMES flint-arb arb REQUIRED)
  find_library(CALCIUM calcium REQUIRED)
endif()
find_library(DSDP dsdp REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.c)
add_library(core STATIC ${sources})
target_include_directories(core PUBLIC .)
target_compile_definitions(core PUBLIC SWITCHPLANE_VERSION="${PROJECT_VERSION}")
file(RELATIVE_PATH worker_folder ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR}/switchplane)
target_compile_definitions(core PRIVATE SWITCHPLANE_WORKER_FOLDER="${worker_folder}")
group_by_folder(core)
target_link_libraries(core
  PUBLIC PkgConfig::GMP fmt::fmt nlohmann_json::nlohmann_json Threads::Threads Boost::headers Eigen3::Eigen
  PRIVATE PkgConfig::TOML PkgConfig::Z3 ${CALCIUM} ${ARB} ${FLINT} ${DSDP})
target_precompile_headers(core PRIVATE ${COMMON_HEADERS})
set_source_files_properties(algebra/groebner.c PROPERTIES SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)
set_source_files_properties(simulate/rosenbrock.cpp PROPERTIES COMPILE_OPTIONS -std=c++17 SKIP_PRECOMPILE_HEADERS ON
                            SKIP_UNITY_BUILD_INCLUSION ON)
# Without optimisation fmt sets a pragma, which outlives a precompiled header and breaks the intrinsics that Eigen uses.
set_source_files_properties(numeric/matrix.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
