# cmake -DPARSERS=folder -DLANGUAGES=calc;f -DOUTPUT=x.cpp -P PrecedenceTable.cmake
# Writes a PrecedenceTable (engines/bison/precedence.h) for each folder/LANGUAGE/report.xml.

cmake_minimum_required(VERSION 3.22)

set(code "#include \"twinparse/engines/bison/precedence.h\"\n")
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
  string(MAKE_C_IDENTIFIER ${language} name)
  string(APPEND code "namespace twinparse::bison::${name} {\n"
    "extern const PrecedenceTable precedence{{\n${declarations}}, {\n${resolutions}}};\n}\n")
endforeach()

string(REPLACE "&quot;" "\\\"" code "${code}")
string(REPLACE "&lt;" "<" code "${code}")
string(REPLACE "&gt;" ">" code "${code}")
string(REPLACE "&amp;" "&" code "${code}")
file(WRITE "${OUTPUT}" "${code}")
