# solver.msc is the one source of the version, the tags and the flags.
file(READ ${CMAKE_SOURCE_DIR}/solver.msc solver_configuration)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${CMAKE_SOURCE_DIR}/solver.msc)
string(JSON facet_version GET "${solver_configuration}" version)
string(JSON facet_description GET "${solver_configuration}" description)

# Writes it again with other paths. MiniZinc reads relative ones from the file's own folder.
function(write_solver_configuration file executable library)
  string(JSON text SET "${solver_configuration}" executable "\"${executable}\"")
  string(JSON text SET "${text}" mznlib "\"${library}\"")
  file(GENERATE OUTPUT ${file} CONTENT "${text}\n")
endfunction()
