cmake_minimum_required(VERSION 3.22)
project(graft VERSION 0.1.0 DESCRIPTION "Learns grammars from treebanks and parses with them" LANGUAGES C CXX)

option(GRAFT_BUILD_COMMAND "Build the graft command and the sample model" ON)
option(GRAFT_BUILD_JAVA "Build the jar's native library" OFF)
option(GRAFT_BUILD_TESTS "Build the tests" OFF)
option(GRAFT_WARNINGS_AS_ERRORS "Treat compiler warnings as errors" OFF)

include(GNUInstallDirs)
include(cmake/compiler.cmake)
include(cmake/dependencies.cmake)

# The build folder is laid out as an installation is.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)

add_subdirectory(src)
add_subdirectory(capi)
if(GRAFT_BUILD_COMMAND)
  add_subdirectory(cli)
  add_subdirectory(examples)
endif()
if(GRAFT_BUILD_JAVA)
  add_subdirectory(bindings/java)
endif()
include(cmake/install.cmake)

if(GRAFT_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
