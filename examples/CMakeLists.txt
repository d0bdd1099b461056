# The demonstration model that `graft parse` uses without -m.
file(GLOB sample_trees CONFIGURE_DEPENDS treebank/*.mrg)
set(sample_model ${PROJECT_BINARY_DIR}/share/graft/sample.graft)
add_custom_command(
  OUTPUT ${sample_model}
  COMMAND ${CMAKE_COMMAND} -E make_directory ${PROJECT_BINARY_DIR}/share/graft
  COMMAND graft_cli train --quiet -o ${sample_model} ${sample_trees}
  DEPENDS graft_cli graft ${sample_trees}
  COMMENT "Training the sample model")
add_custom_target(sample_model ALL DEPENDS ${sample_model})
install(FILES ${sample_model} DESTINATION share/graft)
