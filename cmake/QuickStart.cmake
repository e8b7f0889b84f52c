# Loading shared C++ libraries takes longer than parsing a line, and scripts and crosscheck start
# the program thousands of times. So the optimised program carries its own copy of them.

find_library(TWINPARSE_PUGIXML_ARCHIVE libpugixml.a)
mark_as_advanced(TWINPARSE_PUGIXML_ARCHIVE)

if(TWINPARSE_QUICK_START AND TWINPARSE_PUGIXML_ARCHIVE AND CMAKE_SYSTEM_NAME STREQUAL "Linux"
   AND CMAKE_BUILD_TYPE STREQUAL "Release")
  target_sources(twinparse_cli PRIVATE fmt_inside.cpp)
  target_link_options(twinparse_cli PRIVATE -static-libstdc++ -static-libgcc
    "LINKER:--as-needed,--whole-archive,${TWINPARSE_PUGIXML_ARCHIVE},--no-whole-archive")
endif()
