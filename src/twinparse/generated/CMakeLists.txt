twinparse_add_library(generated
  SOURCES bison_engine.cpp bison_trace.cpp driver.cpp precedence.cpp
  PUBLIC twinparse::syntax)

# Adds grammar/LANGUAGE.y and its scanner.
function(add_language language scanner)
  string(MAKE_C_IDENTIFIER ${language} name)
  twinparse_add_parser(TARGET twinparse_generated STRICT
    SCANNER "${PROJECT_SOURCE_DIR}/grammar/${scanner}.l"
    PARSER "${PROJECT_SOURCE_DIR}/grammar/${language}.y"
    PREFIX twinparse_${name}_
    BISON_FLAGS --xml=report.xml --report=solved
    DEFINITIONS TWINPARSE_LANGUAGE=${name} "TWINPARSE_PARSER_HEADER=\"${language}.tab.h\"")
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
set(parsers "${CMAKE_CURRENT_BINARY_DIR}/twinparse_generated.parsers")
list(TRANSFORM languages REPLACE ".+" "${parsers}/\\0/\\0.tab.cpp" OUTPUT_VARIABLE generated)
add_custom_command(OUTPUT precedence_tables.cpp
  COMMAND "${CMAKE_COMMAND}" "-DPARSERS=${parsers}" "-DLANGUAGES=${languages}"
          -DOUTPUT=precedence_tables.cpp -P "${script}"
  DEPENDS ${generated} "${script}"
  COMMENT "Reading the settled conflicts from Bison's reports"
  VERBATIM)
target_sources(twinparse_generated PRIVATE precedence_tables.cpp)
