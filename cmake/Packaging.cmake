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
install(FILES README.md CONTRIBUTING.md LICENSE DESTINATION share/doc/facet)
install(DIRECTORY docs examples DESTINATION share/doc/facet)

find_program(HELP2MAN help2man)
if(HELP2MAN AND NOT FACET_SANITIZERS AND NOT CMAKE_CROSSCOMPILING)
  set(man_page_extras ${PROJECT_SOURCE_DIR}/cmake/fzn-facet.h2m)
  add_custom_command(OUTPUT fzn-facet.1 DEPENDS fzn-facet ${man_page_extras}
                     COMMAND ${HELP2MAN} --no-info --include ${man_page_extras}
                             --output fzn-facet.1 $<TARGET_FILE:fzn-facet>)
  add_custom_target(man-page ALL DEPENDS fzn-facet.1)
  install(FILES ${PROJECT_BINARY_DIR}/fzn-facet.1 DESTINATION share/man/man1)
endif()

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
