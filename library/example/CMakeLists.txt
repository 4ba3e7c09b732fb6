cmake_minimum_required(VERSION 4.4)
project(ForecastExample LANGUAGES CXX)

find_package(Throng REQUIRED)
add_executable(forecast forecast.cpp)
target_link_libraries(forecast PRIVATE Throng::core)
