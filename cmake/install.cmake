include(CMakePackageConfigHelpers)

install(TARGETS graft EXPORT graft)
install(DIRECTORY include/graft TYPE INCLUDE)
install(FILES data/penn.heads DESTINATION share/graft)
install(FILES LICENSE NOTICE.md TYPE DOC)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/graft)
install(EXPORT graft NAMESPACE graft:: FILE graft-config.cmake DESTINATION ${package_dir})
write_basic_package_version_file(graft-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/graft-config-version.cmake DESTINATION ${package_dir})

# Relative paths, so that `cmake --install --prefix` and a moved folder both work.
file(RELATIVE_PATH pkgconfig_to_include ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/graft.pc.in graft.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/graft.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
