# What `cmake --install` installs. The target twinparse_installables builds all of it.

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/twinparse")

add_custom_target(twinparse_installables ALL)

# Each part has an export file of its own, so that one can be loaded without another's libraries.
function(twinparse_install_part part)
  list(TRANSFORM ARGN PREPEND twinparse_ OUTPUT_VARIABLE targets)
  list(APPEND targets twinparse_${part})
  install(TARGETS ${targets} EXPORT twinparse-${part}-targets
    INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
  install(EXPORT twinparse-${part}-targets NAMESPACE twinparse:: DESTINATION "${package_folder}")
  add_dependencies(twinparse_installables ${targets})
endfunction()

twinparse_install_part(twinparse support syntax combinator generated reference print languages)
twinparse_install_part(semantics)
twinparse_install_part(workbench)
twinparse_install_part(crosscheck)
twinparse_install_part(cli)
if(TARGET twinparse_playground)
  add_dependencies(twinparse_installables twinparse_playground)
endif()

# An installed header is a promise, so each is named in a list.
set(header_list "${CMAKE_CURRENT_LIST_DIR}/installed_headers.txt")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${header_list}")
file(STRINGS "${header_list}" headers)
foreach(header IN LISTS headers)
  cmake_path(GET header PARENT_PATH folder)
  install(FILES "src/${header}" DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/${folder}")
endforeach()

write_basic_package_version_file(twinparseConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES
  cmake/TwinparseAddCrosscheck.cmake
  cmake/TwinparseAddParser.cmake
  cmake/TwinparseAddTwin.cmake
  cmake/TwinparseCheckScanner.cmake
  cmake/TwinparseDependencies.cmake
  cmake/TwinparseParserHeaders.cmake
  cmake/TwinparseParserWarnings.cmake
  cmake/TwinparseReadDirectives.cmake
  cmake/twinparseConfig.cmake
  "${PROJECT_BINARY_DIR}/twinparseConfigVersion.cmake"
  DESTINATION "${package_folder}")

# The program describes itself, so these files say what its table of commands says.
function(twinparse_install_description format name destination)
  set(file "${PROJECT_BINARY_DIR}/descriptions/${name}")
  add_custom_command(OUTPUT "${file}"
    COMMAND "${CMAKE_COMMAND}" -E make_directory descriptions
    COMMAND twinparse_cli describe --format ${format} > "${file}.new"
    COMMAND "${CMAKE_COMMAND}" -E rename "${file}.new" "${file}"
    DEPENDS twinparse_cli
    VERBATIM)
  target_sources(twinparse_installables PRIVATE "${file}")
  install(FILES "${file}" DESTINATION "${destination}")
endfunction()

if(CMAKE_CROSSCOMPILING AND NOT CMAKE_CROSSCOMPILING_EMULATOR)
  message(STATUS "The man page and shell completion are left out: the program cannot run here")
else()
  twinparse_install_description(man twinparse.1 "${CMAKE_INSTALL_MANDIR}/man1")
  twinparse_install_description(bash twinparse
    "${CMAKE_INSTALL_DATAROOTDIR}/bash-completion/completions")
  twinparse_install_description(zsh _twinparse "${CMAKE_INSTALL_DATAROOTDIR}/zsh/site-functions")
endif()

include("${CMAKE_CURRENT_LIST_DIR}/InstallManual.cmake")
