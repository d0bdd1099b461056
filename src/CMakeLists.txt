include(${PROJECT_SOURCE_DIR}/cmake/folders.cmake)

# Built-in data files become string literals.
set(penn_heads ${PROJECT_SOURCE_DIR}/data/penn.heads)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${penn_heads})
file(READ ${penn_heads} penn_heads_text)
file(CONFIGURE OUTPUT ${generated_dir}/penn.heads.inc CONTENT "R\"data(@penn_heads_text@)data\"" @ONLY)

# Each folder names the folders that it may include from, besides base, and the libraries that it brings in.
add_folder(base          LIBRARIES Boost::headers fmt::fmt Microsoft.GSL::GSL PkgConfig::Highway Threads::Threads)
add_folder(platform)
add_folder(options)
add_folder(hypergraph)
add_folder(bayes         USES options)
add_folder(text          USES platform LIBRARIES PkgConfig::utf8proc ZLIB::ZLIB)
add_folder(syntax        USES platform text)
add_folder(component     USES options platform syntax LIBRARIES graft_schemas)
add_folder(nn            USES component platform syntax text)
add_folder(segment       USES component options syntax text)
add_folder(tag           USES component syntax text)
add_folder(formats       USES options platform segment syntax text
                         LIBRARIES nlohmann_json::nlohmann_json pugixml::pugixml)
add_folder(constituency  USES bayes component hypergraph nn options platform syntax tag text)
add_folder(dependency    USES component hypergraph options syntax tag text)
add_folder(induction     USES bayes component hypergraph options platform syntax tag text)
add_folder(lfg           USES component formats hypergraph options syntax tag text)
add_folder(constructions USES component options syntax text)
add_folder(eval          USES options platform syntax text)
add_folder(query         USES component formats options platform syntax text LIBRARIES PkgConfig::RE2)
add_folder(draw          USES options syntax text)
add_folder(pipeline      USES component constituency constructions dependency draw eval formats induction lfg nn
                              options platform query segment syntax tag text)

target_include_directories(graft_base PUBLIC .)
target_include_directories(graft_base SYSTEM PUBLIC ${generated_dir} ${xxHash_INCLUDE_DIRS})
target_compile_definitions(graft_base PUBLIC
  GRAFT_VERSION_TEXT="${PROJECT_VERSION}"
  # The kernels keep vectors in arrays, which SVE's sizeless types do not allow; arm64 uses NEON.
  "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128)")
if(GRAFT_BUILD_TESTS AND CMAKE_SYSTEM_PROCESSOR MATCHES "aarch64|arm64")
  # Every arm64 has NEON, so Highway would leave out the scalar code that the tests compare it with.
  target_compile_definitions(graft_base PUBLIC HWY_COMPILE_ALL_ATTAINABLE)
endif()

# The pipeline uses every other folder, so it is the whole core.
add_library(graft_core ALIAS graft_pipeline)
