# Installs the manual. It is a file of its own so that the test of the links can install it alone.

cmake_path(GET CMAKE_CURRENT_LIST_DIR PARENT_PATH manual_root)
install(FILES "${manual_root}/README.md" DESTINATION "${CMAKE_INSTALL_DOCDIR}" OPTIONAL)
install(DIRECTORY "${manual_root}/docs" DESTINATION "${CMAKE_INSTALL_DOCDIR}" PATTERN build EXCLUDE)
