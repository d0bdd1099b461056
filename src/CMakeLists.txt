set(CAPNPC_SRC_PREFIX ${CMAKE_CURRENT_SOURCE_DIR}/model)
set(CAPNPC_OUTPUT_DIR ${CMAKE_CURRENT_BINARY_DIR}/schema)
file(MAKE_DIRECTORY ${CAPNPC_OUTPUT_DIR})
capnp_generate_cpp(schema_sources schema_headers model/model.capnp)
set_source_files_properties(${schema_sources} PROPERTIES COMPILE_OPTIONS -w)

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS *.cc)
add_library(graft_core STATIC ${core_sources} ${schema_sources})
target_include_directories(graft_core PUBLIC .)
target_include_directories(graft_core SYSTEM PUBLIC ${CAPNPC_OUTPUT_DIR} ${xxHash_INCLUDE_DIRS})
target_compile_definitions(graft_core PUBLIC
  GRAFT_VERSION_TEXT="${PROJECT_VERSION}"
  # The kernels keep vectors in arrays, which SVE's sizeless types do not allow; arm64 uses NEON.
  "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128)")
target_link_libraries(graft_core PUBLIC
  Boost::headers CapnProto::capnp fmt::fmt Microsoft.GSL::GSL nlohmann_json::nlohmann_json
  PkgConfig::Highway PkgConfig::utf8proc Threads::Threads)
