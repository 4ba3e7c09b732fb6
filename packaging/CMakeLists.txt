include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(root ${PROJECT_SOURCE_DIR})
set(data ${CMAKE_INSTALL_DATADIR})
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/Throng)

install(TARGETS throng)
install(FILES throng.desktop DESTINATION ${data}/applications)
install(FILES throng.xml DESTINATION ${data}/mime/packages)
install(FILES ${root}/resources/icons/throng.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(DIRECTORY ${root}/scenarios ${root}/library/example DESTINATION ${data}/throng)
install(DIRECTORY ${root}/docs DESTINATION ${data}/doc/throng)
install(FILES ${root}/README.md ${root}/CHANGELOG.md DESTINATION ${data}/doc/throng)

install(TARGETS throng_library EXPORT Throng)
if(TARGET throng_python)
    set_target_properties(throng_python PROPERTIES INSTALL_RPATH $ORIGIN/../../../${CMAKE_INSTALL_LIBDIR})
    install(TARGETS throng_python DESTINATION lib/python3/dist-packages)
endif()
install(DIRECTORY ${root}/library/include/ TYPE INCLUDE)
install(EXPORT Throng FILE ThrongConfig.cmake NAMESPACE Throng:: DESTINATION ${package})
write_basic_package_version_file(ThrongConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/ThrongConfigVersion.cmake DESTINATION ${package})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME throng)
set(CPACK_PACKAGE_CONTACT "The Throng developers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Forecasts crowds from camera counts")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Throng keeps hundreds of simulated crowds in step with what cameras count,\nand shows where the crowd will be and how sure that is.")
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# No link shows these: Qt loads its plugins, figures need a font, and times their zones.
# The build links the compiler's own libgomp, which belongs to no package.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgomp1, qt6-qpa-plugins, fonts-noto-core, tzdata")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
    "qt6-image-formats-plugins, qt6-translations-l10n, fonts-noto-cjk, python3-numpy")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "ffmpeg, openmpi-bin")
set(CPACK_VERBATIM_VARIABLES ON)
include(CPack)
