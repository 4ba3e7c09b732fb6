cmake_minimum_required(VERSION 4.4)
project(Throng VERSION 0.2.0 LANGUAGES CXX)

# Clang builds only the fuzzers.
if(CMAKE_CXX_COMPILER_VERSION VERSION_LESS 16)
    message(FATAL_ERROR "Throng requires GCC 16, but ${CMAKE_CXX_COMPILER} is version "
                        "${CMAKE_CXX_COMPILER_VERSION}. See docs/installing.md.")
endif()

set(CMAKE_CXX_STANDARD 23)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_program(CCACHE ccache)
if(CCACHE)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

find_package(Boost 1.81 REQUIRED CONFIG)
find_package(CLI11 REQUIRED)
find_package(Eigen3 REQUIRED)
find_package(GEOS 3.10 REQUIRED)
find_package(hwy REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(OpenMP REQUIRED)
find_package(PROJ REQUIRED CONFIG)
find_package(pugixml REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Charts Svg Test LinguistTools)
find_package(SQLite3 REQUIRED)
find_package(Threads REQUIRED)
find_package(TIFF REQUIRED)
find_package(ZLIB REQUIRED)
find_library(GEOTIFF_LIBRARY geotiff REQUIRED)
find_library(HDF5_LIBRARY NAMES hdf5_serial hdf5 REQUIRED)
find_library(MOSQUITTO_LIBRARY mosquitto REQUIRED)
find_library(SHAPELIB_LIBRARY shp REQUIRED)
find_library(UCHARDET_LIBRARY uchardet REQUIRED)
find_library(ZIP_LIBRARY zip REQUIRED)
find_path(GEOTIFF_INCLUDE_DIR geotiffio.h PATH_SUFFIXES geotiff libgeotiff REQUIRED)
find_path(HDF5_INCLUDE_DIR hdf5.h PATH_SUFFIXES hdf5/serial REQUIRED)
find_path(RANDOM123_INCLUDE_DIR Random123/philox.h REQUIRED)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wfloat-conversion -Wnon-virtual-dtor
                    -Wno-missing-field-initializers -Wno-subobject-linkage)

# Debian 12's libstdc++ is older than GCC 16's, so each binary has a private copy of the latter.
add_link_options(-static-libstdc++ LINKER:--exclude-libs,libstdc++.a)
# That copy calls arithmetic routines which Debian's libgcc_s lacks. They are linked statically too,
# while the unwinder stays shared.
string(APPEND CMAKE_CXX_STANDARD_LIBRARIES " -l:libstdc++.a -l:libgcc.a")

# The moc of Qt 6.4 cannot parse <concepts>, and has no need to.
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)

# Reading these is much of the work of compiling a file.
set(standard_headers <algorithm> <array> <chrono> <cmath> <filesystem> <functional> <map> <memory>
    <numeric> <optional> <ranges> <set> <span> <stop_token> <string> <thread> <variant> <vector>)

# Each folder is compiled as one file, so that its headers and templates are worked through once.
function(compile_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    foreach(source IN LISTS ARGN)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
        string(REPLACE / _ group ${folder})
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(library)
add_subdirectory(packaging)

include(CTest)
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()
find_package(benchmark QUIET)
if(BUILD_TESTING AND benchmark_FOUND)
    add_subdirectory(benchmarks EXCLUDE_FROM_ALL)
endif()
