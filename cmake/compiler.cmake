set(CMAKE_C_STANDARD 99)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release)
endif()

# Designated initialisers leave fields at their defaults on purpose.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                    -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12")
  add_compile_options(-Wno-restrict) # GCC 12 raises it inside std::string's own operators
endif()
if(GRAFT_WARNINGS_AS_ERRORS)
  add_compile_options(-Werror)
endif()

# Most of the time of a build, and of clang-tidy, goes on reading the same library headers again. So a target's files
# are compiled as one, or as one for each group that follows it, unless CMAKE_UNITY_BUILD is set to OFF. A group is a pattern
# for the folders that it takes.
option(CMAKE_UNITY_BUILD "Compile files together" ON)
function(compile_together target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(IS_PREFIX CMAKE_CURRENT_BINARY_DIR ${source} is_generated)
    if(is_generated)
      continue()
    endif()
    file(STRINGS ${source} includes_itself REGEX "foreach_target.h") # once for each of Highway's targets
    if(includes_itself)
      continue()
    endif()
    set(unit ${target})
    cmake_path(RELATIVE_PATH source OUTPUT_VARIABLE name)
    foreach(group IN LISTS ARGN)
      if(name MATCHES "^(${group})/")
        string(MAKE_C_IDENTIFIER ${group} unit)
      endif()
    endforeach()
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${unit})
  endforeach()
endfunction()
