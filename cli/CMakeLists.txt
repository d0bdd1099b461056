file(GLOB_RECURSE cli_sources CONFIGURE_DEPENDS *.cc)
add_executable(graft_cli ${cli_sources})
compile_together(graft_cli)
target_compile_options(graft_cli PRIVATE -O1) # the work is all in the library
target_link_libraries(graft_cli PRIVATE graft CLI11::CLI11 fmt::fmt Microsoft.GSL::GSL)
target_compile_definitions(graft_cli PRIVATE GRAFT_SAMPLE_MODEL="../share/graft/sample.graft")

file(RELATIVE_PATH bin_to_lib ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
set_target_properties(graft_cli PROPERTIES
  OUTPUT_NAME graft INSTALL_RPATH "$ORIGIN/${bin_to_lib};$ORIGIN/${bin_to_lib}/graft")
install(TARGETS graft_cli)

# The command writes its own manual page and completions.
function(add_manual format folder name)
  set(file ${PROJECT_BINARY_DIR}/share/${folder}/${name})
  add_custom_command(OUTPUT ${file} DEPENDS graft_cli graft
    COMMAND ${CMAKE_COMMAND} -E make_directory ${PROJECT_BINARY_DIR}/share/${folder}
    COMMAND graft_cli manual --output ${format} > ${file})
  add_custom_target(manual_${format} ALL DEPENDS ${file})
  install(FILES ${file} DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/${folder})
endfunction()
add_manual(man man/man1 graft.1)
add_manual(bash bash-completion/completions graft)
add_manual(fish fish/vendor_completions.d graft.fish)
