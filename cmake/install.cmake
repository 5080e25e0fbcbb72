# What `cmake --install` and `cpack` give. The component `program` needs no compiler to use, and
# `library` is for C++ projects.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(made ${PROJECT_BINARY_DIR}/generated)
add_custom_command(TARGET ponens POST_BUILD VERBATIM
  COMMAND ponens manual > ${made}/ponens.1
  COMMAND ponens completion bash > ${made}/ponens.bash
  COMMAND ponens completion zsh > ${made}/_ponens)

install(TARGETS ponens COMPONENT program)
install(FILES ${made}/ponens.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT program)
install(FILES ${made}/ponens.bash RENAME ponens
  DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions COMPONENT program)
install(FILES ${made}/_ponens DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/site-functions
  COMPONENT program)
install(FILES README.md LICENSE TYPE DOC COMPONENT program)
install(DIRECTORY docs examples TYPE DOC COMPONENT program PATTERN ".*" EXCLUDE)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/ponens)
install(TARGETS ponens_library ponens_api ponens_transforms ponens_formats ponens_engine ponens_base
  EXPORT ponens ARCHIVE DESTINATION ${CMAKE_INSTALL_LIBDIR}/ponens COMPONENT library)
target_include_directories(ponens_library INTERFACE
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
install(DIRECTORY ${PROJECT_BINARY_DIR}/include/ TYPE INCLUDE COMPONENT library)
install(EXPORT ponens NAMESPACE ponens:: FILE ponens-targets.cmake DESTINATION ${package_folder}
  COMPONENT library)
write_basic_package_version_file(${made}/ponens-config-version.cmake COMPATIBILITY SameMinorVersion)
install(FILES cmake/ponens-config.cmake cmake/find_iconv.cmake ${made}/ponens-config-version.cmake
  DESTINATION ${package_folder} COMPONENT library)

if(PROJECT_IS_TOP_LEVEL)
  include(cmake/debian_package.cmake)
endif()
