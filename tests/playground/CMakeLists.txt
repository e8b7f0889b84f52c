twinparse_add_tests(playground
  SOURCES answers/answer_test.cpp
  LIBRARIES twinparse_answers nlohmann_json::nlohmann_json GTest::gmock)

function(twinparse_add_node_test name script)
  add_test(NAME Playground.${name} COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/run" ${script})
  set_tests_properties(Playground.${name} PROPERTIES LABELS playground TIMEOUT 900 SKIP_RETURN_CODE 77
    ENVIRONMENT "TWINPARSE=$<TARGET_FILE:twinparse_cli>")
endfunction()

twinparse_add_node_test(ServerSlow server.test.js)
twinparse_add_node_test(PageInChromiumSlow page.test.js)
