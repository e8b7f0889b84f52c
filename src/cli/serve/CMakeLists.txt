twinparse_add_sources(cli serve.cpp)

include(GNUInstallDirs)
set(bin "${CMAKE_INSTALL_FULL_BINDIR}")
file(RELATIVE_PATH to_programs "${bin}" "${CMAKE_INSTALL_FULL_LIBEXECDIR}/twinparse")
file(RELATIVE_PATH to_page "${bin}" "${CMAKE_INSTALL_FULL_DATADIR}/twinparse/playground")
set_property(SOURCE serve.cpp TARGET_DIRECTORY twinparse_cli PROPERTY COMPILE_DEFINITIONS
  TWINPARSE_INSTALLED_BINDIR="${bin}"
  TWINPARSE_TO_PLAYGROUND_PROGRAMS="${to_programs}"
  TWINPARSE_TO_PLAYGROUND_PAGE="${to_page}")
set_property(SOURCE ../commands.cpp TARGET_DIRECTORY twinparse_cli APPEND PROPERTY
  COMPILE_DEFINITIONS TWINPARSE_HAS_PLAYGROUND)
