find_package(CLI11 REQUIRED)

add_executable(switchplane-worker worker/main.cpp)
target_link_libraries(switchplane-worker PRIVATE core)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(switchplane-cli ${cli_sources})
target_link_libraries(switchplane-cli PRIVATE core CLI11::CLI11)
# CLI11's templates take most of the compile time, so they are compiled once.
set_target_properties(switchplane-cli PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
add_dependencies(switchplane-cli switchplane-worker)

add_subdirectory(gui)
add_executable(switchplane launcher/main.cpp)
target_link_libraries(switchplane PRIVATE gui)
add_dependencies(switchplane switchplane-worker)
