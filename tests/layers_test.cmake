# cmake -DROOT=repository -P layers_test.cmake
# Fails if a folder of src/twinparse includes one that docs/architecture.md does not allow it.

cmake_minimum_required(VERSION 3.22)

file(STRINGS "${ROOT}/docs/architecture.md" table REGEX "^\\| `[a-z]+` \\|.*\\|.*\\|$")
file(GLOB folders RELATIVE "${ROOT}/src/twinparse" "${ROOT}/src/twinparse/*/CMakeLists.txt")
list(TRANSFORM folders REPLACE "/.*" "")
if(NOT folders)
  message(FATAL_ERROR "There are no folders in ${ROOT}/src/twinparse")
endif()

foreach(folder IN LISTS folders)
  if(NOT table MATCHES "\\| `${folder}` \\|[^|]*\\|([^|]*)\\|")
    message(FATAL_ERROR "docs/architecture.md has no row for ${folder}")
  endif()
  set(allowed "`${folder}` ${CMAKE_MATCH_1}")
  file(GLOB_RECURSE files "${ROOT}/src/twinparse/${folder}/*")
  foreach(file IN LISTS files)
    file(STRINGS "${file}" includes REGEX "^#include \"(twinparse|cli)/")
    foreach(include IN LISTS includes)
      string(REGEX REPLACE "^#include \"(twinparse/)?([a-z]+).*" "\\2" used "${include}")
      if(NOT allowed MATCHES "`${used}`")
        message(SEND_ERROR "${file}: ${folder} may not use ${used}")
      endif()
    endforeach()
  endforeach()
endforeach()
