file(GLOB cli_sources CONFIGURE_DEPENDS *.cc)
add_executable(graft_cli ${cli_sources})
compile_together(graft_cli)
target_compile_options(graft_cli PRIVATE -O1) # the work is all in the library
target_link_libraries(graft_cli PRIVATE graft CLI11::CLI11 fmt::fmt Microsoft.GSL::GSL)
target_compile_definitions(graft_cli PRIVATE GRAFT_SAMPLE_MODEL="../share/graft/sample.graft")

file(RELATIVE_PATH bin_to_lib ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
set_target_properties(graft_cli PROPERTIES
  OUTPUT_NAME graft INSTALL_RPATH "$ORIGIN/${bin_to_lib};$ORIGIN/${bin_to_lib}/graft")
install(TARGETS graft_cli)
