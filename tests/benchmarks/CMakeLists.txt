find_package(benchmark REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(muparser REQUIRED IMPORTED_TARGET muparser)

add_custom_target(benchmarks)
add_dependencies(benchmarks twinparse_cli)

function(twinparse_add_benchmark name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
  add_executable(${name} ${arg_SOURCES})
  target_link_libraries(${name} PRIVATE ${arg_LIBRARIES})
  twinparse_set_options(${name})
  add_dependencies(benchmarks ${name})
endfunction()

twinparse_add_benchmark(make_input SOURCES make_input.cpp)
twinparse_add_benchmark(muparser_lines SOURCES muparser_lines.cpp LIBRARIES PkgConfig::muparser)
twinparse_add_benchmark(library_benchmark SOURCES library_benchmark.cpp
  LIBRARIES twinparse::languages twinparse::print benchmark::benchmark)

twinparse_add_benchmark(textbook_pascal SOURCES textbook/main.cpp)
twinparse_add_parser(TARGET textbook_pascal SCANNER textbook/scanner.l PARSER textbook/textbook.y)
# As a system header, Bison's own code is spared our warnings and the linter.
get_target_property(generated_folder textbook_pascal INCLUDE_DIRECTORIES)
target_include_directories(textbook_pascal SYSTEM PRIVATE ${generated_folder})
target_include_directories(textbook_pascal PRIVATE textbook)
target_compile_options(textbook_pascal PRIVATE -O2)
