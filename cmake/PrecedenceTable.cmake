# cmake -DPARSERS=folder -DLANGUAGES=calc;f -DOUTPUT=x.cpp -P PrecedenceTable.cmake
# Writes a PrecedenceTable (engines/bison/precedence.h) for each folder/LANGUAGE/report.xml.

cmake_minimum_required(VERSION 3.22)

# Turns the lines in the variable NAME into the definition of a constant of that name.
function(make_array type name)
  string(REGEX REPLACE "[^\n]" "" line_ends "${${name}}")
  string(LENGTH "${line_ends}" size)
  set(${name} "constexpr std::array<${type}, ${size}> ${name}{{\n${${name}}}};\n" PARENT_SCOPE)
endfunction()

set(code "#include <array>\n#include \"twinparse/engines/bison/precedence.h\"\n")
foreach(language IN LISTS LANGUAGES)
  set(declarations "")
  set(resolutions "")
  file(STRINGS "${PARSERS}/${language}/report.xml" lines REGEX "<(state|resolution) | assoc=")
  foreach(line IN LISTS lines)
    if(line MATCHES "<state number=\"([0-9]+)\"")
      set(state ${CMAKE_MATCH_1})
    elseif(line MATCHES "<resolution .* symbol=(\"[^\"]+\").*>(.+)</resolution>")
      string(APPEND resolutions "  {${state}, ${CMAKE_MATCH_1}, \"${CMAKE_MATCH_2}\"},\n")
    elseif(line MATCHES " name=(\"[^\"]+\").* assoc=(\"[a-z]+\")")
      string(APPEND declarations "  {${CMAKE_MATCH_1}, ${CMAKE_MATCH_2}},\n")
    endif()
  endforeach()
  make_array(Declaration declarations)
  make_array(SettledConflict resolutions)
  string(MAKE_C_IDENTIFIER ${language} name)
  string(APPEND code "namespace twinparse::bison::${name} {\n"
    "${declarations}${resolutions}"
    "extern constexpr PrecedenceTable precedence{declarations, resolutions};\n}\n")
endforeach()

string(REPLACE "&quot;" "\\\"" code "${code}")
string(REPLACE "&lt;" "<" code "${code}")
string(REPLACE "&gt;" ">" code "${code}")
string(REPLACE "&amp;" "&" code "${code}")
file(WRITE "${OUTPUT}" "${code}")
