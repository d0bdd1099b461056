set(CAPNPC_SRC_PREFIX ${CMAKE_CURRENT_SOURCE_DIR}/model)
set(CAPNPC_OUTPUT_DIR ${CMAKE_CURRENT_BINARY_DIR}/generated)
file(MAKE_DIRECTORY ${CAPNPC_OUTPUT_DIR})
capnp_generate_cpp(schema_sources schema_headers model/model.capnp)
set_source_files_properties(${schema_sources} PROPERTIES COMPILE_OPTIONS -w)

# Built-in data files become string literals.
set(penn_heads ${PROJECT_SOURCE_DIR}/data/penn.heads)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${penn_heads})
file(READ ${penn_heads} penn_heads_text)
file(CONFIGURE OUTPUT ${CAPNPC_OUTPUT_DIR}/penn.heads.inc CONTENT "R\"data(@penn_heads_text@)data\"" @ONLY)

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS *.cc)
add_library(graft_core STATIC ${core_sources} ${schema_sources})
compile_together(graft_core "learn|bayes" "induced|learn/(strings|dmv|u_dop|hdp_pcfg)" "dependency|lfg|constructions|learn/(dependency|lfg_dop|constructions)"
                 "text|base|options|treebank|render|eval|draw|query")
target_include_directories(graft_core PUBLIC .)
target_include_directories(graft_core SYSTEM PUBLIC ${CAPNPC_OUTPUT_DIR} ${xxHash_INCLUDE_DIRS})
target_compile_definitions(graft_core PUBLIC
  GRAFT_VERSION_TEXT="${PROJECT_VERSION}"
  # The kernels keep vectors in arrays, which SVE's sizeless types do not allow; arm64 uses NEON.
  "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128)")
target_link_libraries(graft_core PUBLIC
  Boost::headers CapnProto::capnp fmt::fmt Microsoft.GSL::GSL nlohmann_json::nlohmann_json
  PkgConfig::Highway PkgConfig::utf8proc PkgConfig::RE2 pugixml::pugixml Threads::Threads ZLIB::ZLIB)
if(GRAFT_BUILD_TESTS AND CMAKE_SYSTEM_PROCESSOR MATCHES "aarch64|arm64")
  # Every arm64 has NEON, so Highway would leave out the scalar code that the tests compare it with.
  target_compile_definitions(graft_core PUBLIC HWY_COMPILE_ALL_ATTAINABLE)
endif()
