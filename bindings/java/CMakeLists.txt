find_package(SWIG 4.1 REQUIRED)
find_program(GRAFT_JAVAC javac HINTS ENV JAVA_HOME PATH_SUFFIXES bin REQUIRED)
file(REAL_PATH ${GRAFT_JAVAC} javac)
cmake_path(GET javac PARENT_PATH jdk_bin)
# FindJNI would also want AWT, which a headless JDK lacks.
find_path(GRAFT_JNI_INCLUDE jni.h HINTS ${jdk_bin}/../include REQUIRED)

set(swig_folder ${PROJECT_SOURCE_DIR}/bindings/swig)
file(GLOB swig_inputs CONFIGURE_DEPENDS ${swig_folder}/*)
add_custom_command(
  OUTPUT wrap.c Api.java ApiJNI.java
  COMMAND ${SWIG_EXECUTABLE} -Werror -java -module Api -package graft -I${PROJECT_SOURCE_DIR}/include -I${swig_folder}
          -outdir . -o wrap.c ${swig_folder}/graft.i
  DEPENDS ${swig_inputs} ${PROJECT_SOURCE_DIR}/include/graft/graft.h
  VERBATIM)
set_source_files_properties(wrap.c PROPERTIES COMPILE_OPTIONS -Wno-pedantic)

# Graft is linked in and hidden, so that two releases can live in two class loaders of one process. The jar's other
# libraries are found beside it, by an RPATH, which unlike a RUNPATH also serves their own needs.
add_library(graft_jni MODULE wrap.c)
target_include_directories(graft_jni SYSTEM PRIVATE ${GRAFT_JNI_INCLUDE} ${GRAFT_JNI_INCLUDE}/linux)
target_link_libraries(graft_jni PRIVATE graft_capi)
file(CONFIGURE OUTPUT exports.map CONTENT "{ global: Java_*; JNI_OnLoad; local: *; };")
target_link_options(graft_jni PRIVATE LINKER:--version-script=${CMAKE_CURRENT_BINARY_DIR}/exports.map
                                      LINKER:--as-needed LINKER:--disable-new-dtags LINKER:--no-undefined)
set_target_properties(graft_jni PROPERTIES
  LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR} BUILD_WITH_INSTALL_RPATH ON INSTALL_RPATH $ORIGIN)
