twinparse_add_sources(twin bison_side.cpp code.cpp conditions.cpp crosscheck_side.cpp descent.cpp
  flex_side.cpp names.cpp project.cpp steps.cpp templates.cpp)

# The files in templates/ become string constants, so that the program needs nothing beside it.
set(table "")
foreach(name CMakeLists.txt README.md characters.l clang-format crosscheck.cmake main.cpp parse.cpp
    parser.y print.cpp runtime.h scan.cpp symbols.h syntax.h text.cpp text.h twins_test.cpp words.l)
  file(READ "templates/${name}.in" text)
  string(APPEND table "{\"${name}\", R\"template(${text})template\"},\n")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "templates/${name}.in")
endforeach()
file(WRITE "${CMAKE_CURRENT_BINARY_DIR}/templates.new" "${table}")
file(COPY_FILE "${CMAKE_CURRENT_BINARY_DIR}/templates.new"
  "${CMAKE_CURRENT_BINARY_DIR}/twin_templates.inc" ONLY_IF_DIFFERENT)
target_include_directories(twinparse_twin PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
