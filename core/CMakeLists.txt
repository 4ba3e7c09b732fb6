file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(throng_core STATIC ${sources})
compile_by_folder(throng_core ${sources})
# Highway includes this file again for each instruction set.
set_source_files_properties(walk/power_law_vector.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(CMAKE_SYSTEM_PROCESSOR STREQUAL aarch64)
    # Highway's NEON has that extension, and g++ will not inline it into code that lacks it.
    set_source_files_properties(walk/power_law_vector.cpp PROPERTIES
        SKIP_PRECOMPILE_HEADERS ON COMPILE_OPTIONS -march=armv8-a+crypto)
endif()
target_include_directories(throng_core PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(throng_core SYSTEM PUBLIC ${RANDOM123_INCLUDE_DIR}
    PRIVATE ${GEOTIFF_INCLUDE_DIR} ${HDF5_INCLUDE_DIR})
# A multiplication and an addition are fused only where the code says so: all processors then agree.
target_compile_options(throng_core PRIVATE -ffp-contract=off -fno-math-errno -fno-semantic-interposition)
target_precompile_headers(throng_core PRIVATE ${standard_headers})
# The kernels keep vectors in structs, which vectors of unknown length cannot be.
target_compile_definitions(throng_core PRIVATE
    "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV)")
# The order of Eigen's sums must not depend on the threads, nor on the processor's caches.
target_compile_definitions(throng_core PRIVATE EIGEN_DONT_PARALLELIZE EIGEN_NO_CPUID)
target_link_libraries(throng_core
    PUBLIC nlohmann_json::nlohmann_json Threads::Threads
    PRIVATE Boost::headers Eigen3::Eigen GEOS::geos_c hwy::hwy PROJ::proj
            pugixml::pugixml SQLite3::SQLite3 TIFF::TIFF ZLIB::ZLIB ${GEOTIFF_LIBRARY}
            ${HDF5_LIBRARY} ${MOSQUITTO_LIBRARY} ${SHAPELIB_LIBRARY} ${UCHARDET_LIBRARY}
            ${ZIP_LIBRARY})
# Programs link libgomp statically, so that base/parallel.cpp can set the wait policy before the
# runtime initializes. Its archive cannot be linked into a shared library.
set(is_static_openmp $<AND:$<CXX_COMPILER_ID:GNU>,$<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>>)
target_link_libraries(throng_core PRIVATE $<COMPILE_ONLY:OpenMP::OpenMP_CXX>
    INTERFACE $<LINK_ONLY:$<IF:${is_static_openmp},:libgomp.a,OpenMP::OpenMP_CXX>>)
set_source_files_properties(base/version.cpp PROPERTIES
    SKIP_PRECOMPILE_HEADERS ON COMPILE_DEFINITIONS THRONG_VERSION="${PROJECT_VERSION}")
