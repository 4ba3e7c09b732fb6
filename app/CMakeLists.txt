file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(throng ${sources})
target_link_libraries(throng PRIVATE throng_ui CLI11::CLI11)
target_precompile_headers(throng PRIVATE ${standard_headers} <nlohmann/json.hpp>)

set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI COMPONENTS CXX)
if(MPI_FOUND)
    target_link_libraries(throng PRIVATE MPI::MPI_CXX)
    set_source_files_properties(ranks.cpp PROPERTIES
        SKIP_PRECOMPILE_HEADERS ON COMPILE_DEFINITIONS THRONG_HAS_MPI)
endif()
