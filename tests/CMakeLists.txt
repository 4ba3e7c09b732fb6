file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_library(throng_test_support STATIC ${support})
compile_by_folder(throng_test_support ${support})
target_compile_options(throng_test_support PRIVATE -O1)
target_link_libraries(throng_test_support PUBLIC throng_core)
target_compile_definitions(throng_test_support PRIVATE THRONG_ROOT="${PROJECT_SOURCE_DIR}")

# One program for each file. Tests are not worth the time that optimising them takes.
file(GLOB_RECURSE tests CONFIGURE_DEPENDS *_test.cpp)
foreach(file IN LISTS tests)
    get_filename_component(name ${file} NAME_WE)
    add_executable(${name} ${file})
    set_target_properties(${name} PROPERTIES
        AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    target_compile_options(${name} PRIVATE -O0)
    target_link_libraries(${name} PRIVATE throng_test_support Qt6::Test)
    if(file MATCHES "/tests/ui/")
        target_link_libraries(${name} PRIVATE throng_ui)
    elseif(NOT name MATCHES "power_law|library")
        # They have the same flags, so the first one's header serves them all.
        if(NOT first_test)
            set(first_test ${name})
            target_precompile_headers(${name} PRIVATE
                ${standard_headers} <nlohmann/json.hpp> <QTemporaryDir> <QTest>)
        else()
            target_precompile_headers(${name} REUSE_FROM ${first_test})
        endif()
    endif()
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES TIMEOUT 900 ENVIRONMENT
        "QT_QPA_PLATFORM=offscreen;THRONG_PROGRAM=$<TARGET_FILE:throng>;XDG_CACHE_HOME=${PROJECT_BINARY_DIR}/cache")
    if(file MATCHES "/tests/(walk|crowd|twin|estimate|run|study|learn)/")
        set_tests_properties(${name} PROPERTIES LABELS engine)
    endif()
endforeach()
target_link_libraries(power_law_test PRIVATE hwy::hwy)
target_link_libraries(library_test PRIVATE Throng::core)

# A sanitized module cannot be loaded into a Python that is not.
if(TARGET throng_python AND NOT CMAKE_CXX_FLAGS MATCHES sanitize)
    add_test(NAME python_test COMMAND ${Python3_EXECUTABLE} ${CMAKE_CURRENT_SOURCE_DIR}/library/python_test.py)
    set_tests_properties(python_test PROPERTIES TIMEOUT 900 ENVIRONMENT
        "PYTHONPATH=${PROJECT_BINARY_DIR}/python;THRONG_PROGRAM=$<TARGET_FILE:throng>;XDG_CACHE_HOME=${PROJECT_BINARY_DIR}/cache")
endif()

# One libFuzzer program for each reader. Only the fuzz preset can link them.
file(GLOB readers RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/fuzz/inputs fuzz/inputs/*)
foreach(reader IN LISTS readers)
    add_executable(fuzz_${reader} EXCLUDE_FROM_ALL fuzz/fuzzer.cpp)
    target_compile_definitions(fuzz_${reader} PRIVATE THRONG_READER="${reader}")
    target_link_libraries(fuzz_${reader} PRIVATE throng_test_support -fsanitize=fuzzer)
endforeach()
