# Every path in the installed configuration is relative, so the prefix can move.
write_solver_configuration(${PROJECT_BINARY_DIR}/install/facet.msc ../../../bin/fzn-facet ../facet)

install(TARGETS fzn-facet RUNTIME DESTINATION bin)
if(TARGET fzn-facet-mpi)
  install(TARGETS fzn-facet-mpi RUNTIME DESTINATION bin)
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS openmpi-bin)
endif()
install(DIRECTORY mznlib/ DESTINATION share/minizinc/facet)
install(FILES ${PROJECT_BINARY_DIR}/install/facet.msc DESTINATION share/minizinc/solvers)
install(FILES LICENSE DESTINATION share/doc/facet RENAME copyright)

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_NAME facet)
set(CPACK_PACKAGE_CONTACT "The Facet authors")
set(CPACK_PACKAGE_DESCRIPTION
    "Facet solves MiniZinc models by propagation, clause learning and neighbourhood search.")
set(CPACK_PACKAGE_FILE_NAME facet-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "minizinc (>= 2.6.4)")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
include(CPack)
