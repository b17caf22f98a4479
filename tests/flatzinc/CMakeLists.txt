facet_test(flatzinc-tests LONG
  SOURCES builtin_meanings.cpp builtins_test.cpp checker_test.cpp default_search_test.cpp
          element_result_test.cpp known_solution_test.cpp learning_test.cpp normalise_test.cpp
          presolve_test.cpp protocol_test.cpp search_test.cpp set_builtins_test.cpp
          set_search_test.cpp unbounded_test.cpp wide_domains_test.cpp
  LIBRARIES facet_flatzinc)

# It has short names of its own, as the other table of meanings does.
set_source_files_properties(set_builtins_test.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

facet_test(float-flatzinc-tests
  SOURCES float_solving_test.cpp standard_builtins_test.cpp
  LIBRARIES facet_flatzinc)

facet_test(team-tests SOURCES optimiser_test.cpp team_test.cpp LIBRARIES facet_flatzinc)
facet_threads_test(team-tests)
