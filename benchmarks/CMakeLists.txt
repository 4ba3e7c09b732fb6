file(GLOB sources CONFIGURE_DEPENDS *_bench.cpp)
add_executable(throng_bench ${sources})
target_link_libraries(throng_bench PRIVATE
    throng_test_support throng_ui Qt6::Test benchmark::benchmark_main hwy::hwy)

foreach(study accuracy advice placement validate)
    add_executable(throng_${study} ${study}.cpp)
    target_link_libraries(throng_${study} PRIVATE throng_test_support CLI11::CLI11)
endforeach()
