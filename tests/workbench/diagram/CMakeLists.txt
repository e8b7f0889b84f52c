twinparse_add_tests(diagram SOURCES diagram_test.cpp LIBRARIES test_grammars pugixml::pugixml)
add_dependencies(diagram_tests twinparse_cli)
