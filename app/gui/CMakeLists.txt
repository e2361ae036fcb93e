file(GLOB_RECURSE gui_sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(gui STATIC ${gui_sources})
set_target_properties(gui PROPERTIES AUTOMOC ON)
target_include_directories(gui PUBLIC .)
target_link_libraries(gui PUBLIC core Qt6::Widgets Qt6::Svg Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
target_precompile_headers(gui PRIVATE ${COMMON_HEADERS} <qcustomplot.h> <QtWidgets>)
# Most of the time to compile a file goes into templates that all share, so the files of a folder are compiled as one.
group_by_folder(gui)
set_target_properties(gui PROPERTIES UNITY_BUILD ON)
# The window's own code is not where time goes when it runs.
target_compile_options(gui PRIVATE $<$<CONFIG:Release>:-O1>)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB bundled CONFIGURE_DEPENDS ${resources}/examples/* ${resources}/icons/* ${resources}/lessons/*)
qt_add_resources(gui bundled PREFIX / BASE ${resources} FILES ${bundled})
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*)
qt_add_resources(gui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual} ${PROJECT_SOURCE_DIR}/README.md)
