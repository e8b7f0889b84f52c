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

# Adds the two parsers of grammar/LANGUAGE.y: the exact one, and the quick one, which shares a
# translation unit with the scanner so that it can have that inline.
function(add_language language scanner)
  string(MAKE_C_IDENTIFIER ${language} name)
  set(grammar "${PROJECT_SOURCE_DIR}/grammar/${language}.y")
  set(stem "${parsers}/${language}/${language}")
  twinparse_add_parser(TARGET twinparse_generated STRICT
    SCANNER "${PROJECT_SOURCE_DIR}/grammar/${scanner}.l"
    PARSER "${grammar}"
    PREFIX twinparse_${name}_
    BISON_FLAGS "-Dapi.namespace={twinparse::bison::${name}}" --xml=report.xml --report=solved)
  add_custom_command(OUTPUT "${stem}.quick.tab.cpp"
    COMMAND "${BISON_EXECUTABLE}" --skeleton=yacc.c -Dapi.pure=full -Fparse.lac=none
            -Fparse.error=simple -Fparse.trace=false -o "${stem}.quick.tab.cpp" "${grammar}"
    DEPENDS "${grammar}"
    COMMENT "Generating the quick parser of ${language}"
    VERBATIM)

  file(CONFIGURE OUTPUT "${stem}.exact.cpp" CONTENT [[
#define TWINPARSE_LANGUAGE ${name}
#include "${language}.tab.cpp"
]])
  file(CONFIGURE OUTPUT "${stem}.quick.cpp" CONTENT [[
#define TWINPARSE_LANGUAGE ${name}
#include "twinparse/engines/bison/quick_glue.h"
namespace twinparse::bison::${name} {
#include "${language}.quick.tab.cpp"
}
#undef yylex
#include "${language}.lex.cpp"
#include "twinparse/engines/bison/flex_hooks.h"
]])
  set_source_files_properties("${stem}.tab.cpp" "${stem}.lex.cpp" PROPERTIES HEADER_FILE_ONLY ON)
  set_source_files_properties("${stem}.exact.cpp" PROPERTIES
    OBJECT_DEPENDS "${stem}.tab.cpp" COMPILE_OPTIONS "-w;$<$<CONFIG:Release>:-O1>")
  # A processor predicts a tree of comparisons better than the one jump of a table.
  set_source_files_properties("${stem}.quick.cpp" PROPERTIES
    OBJECT_DEPENDS "${stem}.quick.tab.cpp;${stem}.lex.cpp" COMPILE_OPTIONS "-w;-fno-jump-tables")
  target_sources(twinparse_generated PRIVATE "${stem}.exact.cpp" "${stem}.quick.cpp")
  set(languages ${languages} ${language} PARENT_SCOPE)
endfunction()

set(languages)
foreach(language calc pascal f d arith ty ty-prefix seq plus ab lua)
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
