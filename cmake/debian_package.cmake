# The .deb that `cpack` makes. It depends on the shared libraries that the program loads, and
# recommends what a C++ project needs to link the library.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The ponens authors")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "weighted deductive parsing engine")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
  "Runs a parsing algorithm, written as inference rules, on any grammar and in
any semiring. The package has the program, its manual and the C++ library.")
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libabsl-dev, libfmt-dev, libgmp-dev, \
libtbb-dev, libutf8proc-dev, pkg-config, zlib1g-dev")
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/debian_layout.cmake)
include(CPack)
