find_package(doctest CONFIG REQUIRED)
find_library(RAPIDCHECK rapidcheck REQUIRED)

add_library(test_main OBJECT main.cc)
target_link_libraries(test_main PUBLIC doctest::doctest)
target_compile_definitions(test_main PUBLIC GRAFT_SAMPLE_TREES="${PROJECT_SOURCE_DIR}/examples/treebank"
                                            GRAFT_HEADER="${PROJECT_SOURCE_DIR}/include/graft/graft.h"
                                            GRAFT_RELEASED="${CMAKE_CURRENT_SOURCE_DIR}/released"
                                            GRAFT_FUZZ_INPUTS="${CMAKE_CURRENT_SOURCE_DIR}/fuzz/inputs")

# The unit tests see the library's inside. The API tests see only what it exports.
foreach(suite unit api)
  file(GLOB sources CONFIGURE_DEPENDS ${suite}/*.cc)
  add_executable(${suite}_tests ${sources})
  compile_together(${suite}_tests)
  target_compile_options(${suite}_tests PRIVATE -O1) # they take longer to compile than to run
  add_test(NAME ${suite} COMMAND ${suite}_tests)
endforeach()
target_sources(unit_tests PRIVATE fuzz/targets.cc)
set_source_files_properties(fuzz/targets.cc PROPERTIES UNITY_GROUP unit_tests)
target_link_libraries(unit_tests PRIVATE test_main graft_core ${RAPIDCHECK})
target_link_libraries(api_tests PRIVATE test_main graft Threads::Threads)

# The system's Python is the one that scripts/install-dependencies gives pytest.
find_program(GRAFT_PYTHON python3 HINTS /usr/bin REQUIRED)
add_test(NAME cli COMMAND ${GRAFT_PYTHON} -B -m pytest -q -p no:cacheprovider ${CMAKE_CURRENT_SOURCE_DIR}/cli)
set_tests_properties(cli PROPERTIES ENVIRONMENT "GRAFT_BUILD=${PROJECT_BINARY_DIR};CFLAGS=${CMAKE_C_FLAGS}")
