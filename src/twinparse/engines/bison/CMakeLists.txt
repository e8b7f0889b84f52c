# The target holds the generated parsers, and is named after them.
twinparse_add_library(generated
  SOURCES bison_engine.cpp bison_trace.cpp driver.cpp precedence.cpp
  PUBLIC twinparse::syntax)

set(tested_bison 3.8.2)
find_package(BISON QUIET)
if(BISON_VERSION VERSION_GREATER tested_bison)
  message(WARNING "Bison ${BISON_VERSION} is newer than ${tested_bison}, with which twinparse was "
    "tested. If its parsers do not compile, see ${CMAKE_CURRENT_SOURCE_DIR}/skeleton_hooks.h.")
endif()

set(parsers "${CMAKE_CURRENT_BINARY_DIR}/twinparse_generated.parsers")

# Adds grammar/LANGUAGE.y and its scanner as one translation unit, in which the parser can have the
# scanner inline. A second unit compiles the same parser with its trace.
function(add_language language scanner)
  string(MAKE_C_IDENTIFIER ${language} name)
  twinparse_add_parser(TARGET twinparse_generated STRICT
    SCANNER "${PROJECT_SOURCE_DIR}/grammar/${scanner}.l"
    PARSER "${PROJECT_SOURCE_DIR}/grammar/${language}.y"
    PREFIX twinparse_${name}_
    BISON_FLAGS --xml=report.xml --report=solved)

  set(stem "${parsers}/${language}/${language}")
  file(CONFIGURE OUTPUT "${stem}.cpp" CONTENT [[
#define TWINPARSE_LANGUAGE ${name}
#include "twinparse/engines/bison/skeleton_hooks.h"
#include "${language}.tab.cpp"
#undef yylex
#include "${language}.lex.cpp"
]])
  file(CONFIGURE OUTPUT "${stem}.traced.cpp" CONTENT [[
#define TWINPARSE_LANGUAGE ${name}
#define TWINPARSE_IS_TRACED 1
#include "twinparse/engines/bison/skeleton_hooks.h"
#include "${language}.tab.cpp"
]])
  set_source_files_properties("${stem}.tab.cpp" "${stem}.lex.cpp" PROPERTIES HEADER_FILE_ONLY ON)
  set_source_files_properties("${stem}.cpp" "${stem}.traced.cpp" PROPERTIES
    OBJECT_DEPENDS "${stem}.tab.cpp;${stem}.lex.cpp" COMPILE_OPTIONS -w)
  set_property(SOURCE "${stem}.traced.cpp" APPEND PROPERTY COMPILE_OPTIONS -O0)
  target_sources(twinparse_generated PRIVATE "${stem}.cpp" "${stem}.traced.cpp")
  set(languages ${languages} ${language} PARENT_SCOPE)
endfunction()

set(languages)
foreach(language calc pascal f d arith ty ty-prefix seq plus ab)
  add_language(${language} ${language})
endforeach()
add_language(ty-left ty)
add_language(ab-left ab)

# The tables with which a trace explains precedence.
set(script "${PROJECT_SOURCE_DIR}/cmake/PrecedenceTable.cmake")
list(TRANSFORM languages REPLACE ".+" "${parsers}/\\0/\\0.tab.cpp" OUTPUT_VARIABLE generated)
add_custom_command(OUTPUT precedence_tables.cpp
  COMMAND "${CMAKE_COMMAND}" "-DPARSERS=${parsers}" "-DLANGUAGES=${languages}"
          -DOUTPUT=precedence_tables.cpp -P "${script}"
  DEPENDS ${generated} "${script}"
  COMMENT "Reading the settled conflicts from Bison's reports"
  VERBATIM)
target_sources(twinparse_generated PRIVATE precedence_tables.cpp)
