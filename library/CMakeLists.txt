# A shared library, so that its users need none of the core's own dependencies.
add_library(throng_library SHARED throng.cpp)
add_library(Throng::core ALIAS throng_library)
set_target_properties(throng_library PROPERTIES
    OUTPUT_NAME throng EXPORT_NAME core CXX_VISIBILITY_PRESET hidden
    VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
target_include_directories(throng_library PUBLIC
    $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:include>)
target_compile_features(throng_library PUBLIC cxx_std_23)
target_link_libraries(throng_library PRIVATE throng_core)
target_link_options(throng_library PRIVATE LINKER:--exclude-libs,ALL)

add_executable(forecast_example example/forecast.cpp)
target_link_libraries(forecast_example PRIVATE Throng::core)

# The system's own Python is the one that the package installs the module for.
find_program(Python3_EXECUTABLE python3 HINTS /usr/bin)
find_package(Python3 COMPONENTS Interpreter Development.Module)
if(Python3_Development.Module_FOUND)
    find_package(pybind11 CONFIG QUIET)
endif()
if(pybind11_FOUND)
    pybind11_add_module(throng_python NO_EXTRAS python.cpp)
    target_link_libraries(throng_python PRIVATE Throng::core)
    # python.cpp sets the OpenMP wait policy, and must do so before libgomp initializes.
    target_link_options(throng_python PRIVATE LINKER:-z,initfirst)
    set_target_properties(throng_python PROPERTIES
        OUTPUT_NAME throng LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/python)
endif()
