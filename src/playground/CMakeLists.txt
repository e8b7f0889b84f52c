# The playground is two programs and a page. They are gathered in the build's playground/ folder.

if(NOT PROJECT_IS_TOP_LEVEL AND NOT TWINPARSE_INSTALL)
  return()
endif()

find_package(nlohmann_json QUIET)
if(PkgConfig_FOUND)
  pkg_check_modules(HTTPLIB QUIET IMPORTED_TARGET cpp-httplib)
endif()
find_path(TWINPARSE_CODEMIRROR_DIR lib/codemirror.js
  PATHS /usr/share/javascript/codemirror /usr/local/share/javascript/codemirror
  DOC "The folder of CodeMirror 5")
if(NOT TARGET PkgConfig::HTTPLIB OR NOT TARGET nlohmann_json::nlohmann_json
   OR NOT TARGET twinparse::workbench OR NOT EXISTS "${TWINPARSE_CODEMIRROR_DIR}/lib/codemirror.js")
  message(STATUS "'twinparse serve' is left out: it needs cpp-httplib (libcpp-httplib-dev), "
    "CodeMirror 5 (libjs-codemirror) and nlohmann/json (nlohmann-json3-dev)")
  return()
endif()

set(gathered "${PROJECT_BINARY_DIR}/playground")

add_library(twinparse_answers STATIC)
target_link_libraries(twinparse_answers
  PUBLIC twinparse::twin
  PRIVATE fmt::fmt nlohmann_json::nlohmann_json)
twinparse_set_options(twinparse_answers)

function(twinparse_add_playground_program name)
  add_executable(twinparse_${name})
  target_link_libraries(twinparse_${name} PRIVATE ${ARGN})
  set_target_properties(twinparse_${name} PROPERTIES
    OUTPUT_NAME playground-${name} RUNTIME_OUTPUT_DIRECTORY "$<1:${gathered}>")
  twinparse_set_options(twinparse_${name})
endfunction()

twinparse_add_playground_program(worker twinparse_answers)
twinparse_add_playground_program(server twinparse::print fmt::fmt PkgConfig::HTTPLIB Threads::Threads)
twinparse_add_folders(answers worker server)

# Copies files to the page's folder `into`, under the paths that they have in `from`.
function(twinparse_gather from into)
  foreach(file IN LISTS ARGN)
    set(copy "${gathered}/page/${into}${file}")
    add_custom_command(OUTPUT "${copy}" DEPENDS "${from}/${file}" COMMENT "" VERBATIM
      COMMAND "${CMAKE_COMMAND}" -E copy "${from}/${file}" "${copy}")
    target_sources(twinparse_playground PRIVATE "${copy}")
  endforeach()
endfunction()

add_custom_target(twinparse_playground ALL)
add_dependencies(twinparse_playground twinparse_server twinparse_worker)
file(GLOB_RECURSE page_files CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}/page" page/*)
twinparse_gather("${CMAKE_CURRENT_SOURCE_DIR}/page" "" ${page_files})
twinparse_gather("${PROJECT_SOURCE_DIR}/grammar" examples/ calc.y calc.l lua.y lua.l)
twinparse_gather("${TWINPARSE_CODEMIRROR_DIR}" codemirror/
  lib/codemirror.js lib/codemirror.css addon/mode/simple.js mode/clike/clike.js)

if(TWINPARSE_INSTALL)
  include(GNUInstallDirs)
  install(TARGETS twinparse_server twinparse_worker
    DESTINATION "${CMAKE_INSTALL_LIBEXECDIR}/twinparse")
  set(installed_page "${CMAKE_INSTALL_DATADIR}/twinparse/playground")
  install(DIRECTORY "${gathered}/page/" DESTINATION "${installed_page}")
  # CodeMirror's licence goes with its copy. Debian keeps it apart from the files.
  install(FILES "${TWINPARSE_CODEMIRROR_DIR}/LICENSE" /usr/share/doc/libjs-codemirror/copyright
    DESTINATION "${installed_page}/codemirror" OPTIONAL)
endif()
