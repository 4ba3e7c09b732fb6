file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(throng_ui STATIC ${sources})
compile_by_folder(throng_ui ${sources})
# The window computes nothing, so it is not worth optimising much.
target_compile_options(throng_ui PRIVATE -O1)
set_target_properties(throng_ui PROPERTIES AUTOMOC ON)
target_link_libraries(throng_ui PUBLIC throng_core Qt6::Widgets Qt6::Charts Qt6::Svg)
target_precompile_headers(throng_ui PRIVATE ${standard_headers} <QtWidgets>)

file(GLOB resources CONFIGURE_DEPENDS
    ${PROJECT_SOURCE_DIR}/resources/icons/*.svg
    ${PROJECT_SOURCE_DIR}/resources/*.qss
    ${PROJECT_SOURCE_DIR}/scenarios/samples/*.csv
    ${PROJECT_SOURCE_DIR}/scenarios/*.throng)
qt_add_resources(throng_ui resources PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${resources})

file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_translation(compiled ${translations} OPTIONS -silent)
qt_add_resources(throng_ui translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
    FILES ${compiled})
