find_package(GTest REQUIRED)
find_package(nlohmann_json REQUIRED)
include(GoogleTest)

add_subdirectory(harness)

add_subdirectory(support)
add_subdirectory(syntax)
add_subdirectory(semantics)
add_subdirectory(workbench)
add_subdirectory(twin)
add_subdirectory(crosscheck)
add_subdirectory(engines/combinator)
add_subdirectory(print)
add_subdirectory(languages)
add_subdirectory(cli)
add_subdirectory(docs)
if(TARGET twinparse_playground)
  add_subdirectory(playground)
endif()

if(TWINPARSE_INSTALL)
  add_subdirectory(package)
endif()
add_subdirectory(benchmarks/crosscheck)
add_subdirectory(fuzz)

add_test(NAME Layers.FollowTheArchitecturePage
  COMMAND "${CMAKE_COMMAND}" "-DROOT=${PROJECT_SOURCE_DIR}" -P "${CMAKE_CURRENT_SOURCE_DIR}/layers_test.cmake")
