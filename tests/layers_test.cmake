# cmake -DROOT=repository -P layers_test.cmake
#
# The table of folders in the architecture page is the order of the layers. This fails if a file
# includes a folder that stands below its own, which also rules out every cycle, if one engine
# includes another, if a folder has no row or too many files, or if a folder of tests mirrors none.

cmake_minimum_required(VERSION 3.22)

set(page docs/design/architecture.md)
set(most_files 32)
file(STRINGS "${ROOT}/${page}" layers REGEX "^\\| `[a-z0-9_/]+/` \\|")
list(TRANSFORM layers REPLACE "^\\| `([a-z0-9_/]+)/`.*" "\\1")

# The place in the table of the folder that holds `path`, which is relative to src.
function(find_layer path result)
  cmake_path(GET path PARENT_PATH folder)
  list(FIND layers "${folder}" index)
  if(index EQUAL -1)
    message(FATAL_ERROR "${page} has no row for ${folder}/")
  endif()
  set(${result} ${index} PARENT_SCOPE)
endfunction()

file(GLOB_RECURSE files RELATIVE "${ROOT}/src" "${ROOT}/src/*.h" "${ROOT}/src/*.cpp")
if(NOT files)
  message(FATAL_ERROR "There are no files in ${ROOT}/src")
endif()

set(forwarding "")
foreach(file IN LISTS files)
  file(STRINGS "${ROOT}/src/${file}" mark REGEX "^// A path of version")
  if(mark)
    list(APPEND forwarding "${file}")
  endif()
endforeach()
list(REMOVE_ITEM files ${forwarding})

foreach(file IN LISTS files)
  find_layer("${file}" own)
  list(APPEND files_of_${own} "${file}")
  file(STRINGS "${ROOT}/src/${file}" includes REGEX "^#include \"(twinparse|cli|playground)/")
  list(TRANSFORM includes REPLACE "^#include \"([^\"]+)\".*" "\\1")
  foreach(include IN LISTS includes)
    find_layer("${include}" used)
    if(include IN_LIST forwarding)
      message(SEND_ERROR "${file} includes ${include}, which is only kept for old programs")
    elseif(used GREATER own)
      message(SEND_ERROR "${file} may not use ${include}, which is in a later layer")
    elseif(NOT used EQUAL own AND "${file} ${include}" MATCHES "/engines/.*/engines/")
      message(SEND_ERROR "${file} may not use another engine's ${include}")
    elseif("${file} ${include}" MATCHES "/analysis/.*/reading/")
      message(SEND_ERROR "${file}: analysis must work on a grammar that no file holds")
    endif()
  endforeach()
endforeach()

foreach(folder IN LISTS layers)
  list(FIND layers "${folder}" index)
  list(LENGTH files_of_${index} count)
  if(count EQUAL 0 OR count GREATER most_files)
    message(SEND_ERROR "${folder}/ has ${count} files, and should have 1 to ${most_files}")
  endif()
endforeach()

file(GLOB_RECURSE tests RELATIVE "${ROOT}/tests" "${ROOT}/tests/*_test.cpp")
list(FILTER tests EXCLUDE REGEX "^(docs|fuzz)/")
foreach(test IN LISTS tests)
  cmake_path(GET test PARENT_PATH folder)
  if(NOT IS_DIRECTORY "${ROOT}/src/${folder}" AND NOT IS_DIRECTORY "${ROOT}/src/twinparse/${folder}")
    message(SEND_ERROR "tests/${folder} mirrors no folder of src")
  endif()
endforeach()
