# cmake -DFLEX=flex -DFLAGS=... -DSCANNER=x.l -P TwinparseCheckScanner.cmake
# Fails if Flex warns about the scanner or if the scanner ever backs up.

set(ENV{LC_ALL} C)  # Flex translates its report.
execute_process(COMMAND "${FLEX}" ${FLAGS} --nodefault --backup --stdout "${SCANNER}"
  RESULT_VARIABLE status OUTPUT_QUIET ERROR_VARIABLE complaints)
if(NOT status EQUAL 0 OR complaints)
  message(FATAL_ERROR "Flex complains about ${SCANNER}:\n${complaints}")
endif()

file(READ lex.backup report)
# Its last line is no guide: of compressed tables, it says that they always back up.
if(report MATCHES "is non-accepting")
  message(FATAL_ERROR "${SCANNER} has backing up. Add a rule for each partial match:\n${report}")
endif()
