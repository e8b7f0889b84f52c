# What `cpack` makes: a .tar.gz, and on Debian or Ubuntu a .deb too.

set(CPACK_GENERATOR TGZ)
find_program(DPKG_EXECUTABLE dpkg)
mark_as_advanced(DPKG_EXECUTABLE)
if(DPKG_EXECUTABLE)
  list(APPEND CPACK_GENERATOR DEB)
endif()

set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}")
set(CPACK_PACKAGE_FILE_NAME
  "twinparse-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}")
set(CPACK_PACKAGE_VENDOR "The twinparse project")
set(CPACK_PACKAGE_CONTACT "${CPACK_PACKAGE_VENDOR}")
set(CPACK_PACKAGE_DESCRIPTION "\
Compares a Flex and Bison parser with a hand-written one, analyses, rewrites
and draws grammars, and finds where a parser departs from its grammar.
Holds the program, the C++ libraries and their CMake package.")
set(CPACK_STRIP_FILES ON)
set(CPACK_SOURCE_GENERATOR TGZ)
set(CPACK_SOURCE_IGNORE_FILES "/\\.git/" "/node_modules/" "^${PROJECT_SOURCE_DIR}/build/")

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# The program runs Bison to read a grammar. The rest serves twinparse_add_parser and linking.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "bison (>= 2:3.8)")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "flex, libfmt-dev, libgmp-dev, libpugixml-dev")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cmake, graphviz, libgtest-dev")
set(CPACK_PRE_BUILD_SCRIPTS "${CMAKE_CURRENT_LIST_DIR}/DebianLayout.cmake")

include(CPack)
