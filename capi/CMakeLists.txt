file(GLOB capi_sources CONFIGURE_DEPENDS *.cc)
add_library(graft_capi OBJECT ${capi_sources})
compile_together(graft_capi)
target_include_directories(graft_capi PUBLIC ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(graft_capi PUBLIC graft_core)

if(GRAFT_BUILD_TESTS)
  target_compile_options(graft_capi PRIVATE -g) # libabigail reads the functions' types from it
endif()

add_library(graft SHARED)
add_library(graft::graft ALIAS graft)
target_include_directories(graft PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(graft PRIVATE graft_capi)

# The ABI only ever grows, so the SONAME does not follow the version.
set(exports ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
set_target_properties(graft PROPERTIES SOVERSION 1 VERSION 1.${PROJECT_VERSION} LINK_DEPENDS ${exports})
target_link_options(graft PRIVATE LINKER:--version-script=${exports} LINKER:--as-needed)

# A self-contained package puts the libraries that Graft needs in lib/graft. An RPATH, unlike a RUNPATH, also serves
# their own needs.
set_target_properties(graft PROPERTIES INSTALL_RPATH $ORIGIN/graft)
target_link_options(graft PRIVATE LINKER:--disable-new-dtags)
