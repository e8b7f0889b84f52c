# The few settings in a .y or .l file that overrule the command line or that the build must know.
# A file that is itself generated has none.

include_guard(GLOBAL)
cmake_policy(VERSION 3.22)

# Sets `result` to the text before the rules, without its block comments. A "/*" that touches what
# stands before it may be part of a string or a pattern.
function(_twinparse_declarations text result)
  set(kept "")
  while(text MATCHES "\n%%|[ \t\n]/\\*")
    set(mark "${CMAKE_MATCH_0}")
    string(FIND "${text}" "${mark}" place)
    math(EXPR place "${place} + 1")
    string(SUBSTRING "${text}" 0 ${place} before)
    string(APPEND kept "${before}")
    math(EXPR place "${place} + 2")
    string(SUBSTRING "${text}" ${place} -1 text)
    if(mark STREQUAL "\n%%")
      set(text "")
    elseif(NOT before MATCHES "(//[^\n]*|\n[^\"\n]*\"[^\"\n]*)$")
      string(FIND "${text}" "*/" place)
      math(EXPR place "${place} + 2")
      string(SUBSTRING "${text} " ${place} -1 text)
    endif()
  endwhile()
  set(${result} "${kept}${text}" PARENT_SCOPE)
endfunction()

# Sets `result` to the lines that start with a percent sign, before the rules.
function(_twinparse_read_directives file result)
  set(text "")
  if(EXISTS "${file}")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${file}")
    file(READ "${file}" text)
  endif()
  _twinparse_declarations("\n${text}" text)
  string(REGEX REPLACE "[][;]" "" text "${text}")  # They would upset the list below.
  string(REGEX MATCHALL "\n[ \t]*%([^\n/]|/[^\n/*])*" lines "${text}")
  set(${result} "${lines}" PARENT_SCOPE)
endfunction()

# Sets `result` to the quoted text after `name`, if there is one.
function(_twinparse_quoted_value directives name result)
  if(directives MATCHES "(${name})[ \t=]*\"([^\"]+)\"")
    set(${result} "${CMAKE_MATCH_2}" PARENT_SCOPE)
  endif()
endfunction()

# Changes those of these variables that the grammar or its flags settle: bison_version,
# parser_source, parser_header, included_header, location_header, is_cxx_skeleton, has_own_prefix.
macro(_twinparse_read_grammar)
  _twinparse_read_directives("${arg_PARSER}" directives)
  _twinparse_quoted_value("${directives}" "%require" bison_version)
  _twinparse_quoted_value("${directives}" "%output" parser_source)
  if(";${arg_BISON_FLAGS}" MATCHES ";--(defines|header)=([^;]+)")
    set(parser_header "${CMAKE_MATCH_2}")
    list(FILTER arg_BISON_FLAGS EXCLUDE REGEX "^--(defines|header)=")
  endif()
  _twinparse_quoted_value("${directives}" "%defines|%header" parser_header)
  set(directives "${directives};${arg_BISON_FLAGS}")
  if(directives MATCHES "api\\.header\\.include[ \t={]*[\"<]([^\">]+)")
    set(included_header "${CMAKE_MATCH_1}")
  endif()
  string(TOLOWER "${directives}" settings)
  string(REGEX MATCH "(lalr1|glr2?)\\.cc|(language|-l)[ \t=\";]*c\\+\\+"
    is_cxx_skeleton "${settings}")
  string(REGEX MATCH "api\\.prefix|name[-_]prefix|;-p" has_own_prefix "${settings}")
  if(is_cxx_skeleton AND settings MATCHES "[%-]locations"
     AND NOT settings MATCHES "api\\.location\\.(type|file[ \t={]*none)")
    set(location_header location.hh)
    _twinparse_quoted_value("${directives}" "api\\.location\\.file" location_header)
  endif()
endmacro()

# The same for a scanner: scanner_source, scanner_header, is_cxx_scanner. If it includes the parser's
# header by a name that nothing else would have, such as "y.tab.h", that is parser_header.
macro(_twinparse_read_scanner)
  _twinparse_read_directives("${arg_SCANNER}" directives)
  _twinparse_quoted_value("${directives}" "outfile" scanner_source)
  _twinparse_quoted_value("${directives}" "header-file|header" scanner_header)
  string(REGEX MATCH "%option[^\n]*[ \t]c\\+\\+" is_cxx_scanner "${directives}")
  if(NOT parser_header AND EXISTS "${arg_SCANNER}")
    string(REGEX REPLACE "[][+*?.^$()|]" "\\\\\\0" literal_stem "${stem}")
    set(pattern "^[ \t]*#[ \t]*include[ \t]*[\"<]((y|${name}|${literal_stem})[.]tab[.]h(h|pp|xx)?)[\">]")
    file(STRINGS "${arg_SCANNER}" inclusion LIMIT_COUNT 1 REGEX "${pattern}")
    if(inclusion MATCHES "${pattern}")
      set(parser_header "${CMAKE_MATCH_1}")
    endif()
  endif()
endmacro()
