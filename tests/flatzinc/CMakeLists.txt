facet_test(flatzinc-tests
  SOURCES builtin_meanings.cpp builtins_test.cpp checker_test.cpp known_solution_test.cpp
          learning_test.cpp presolve_test.cpp protocol_test.cpp search_test.cpp
          set_builtins_test.cpp set_search_test.cpp wide_domains_test.cpp
  LIBRARIES facet_flatzinc)

facet_test(float-flatzinc-tests
  SOURCES float_solving_test.cpp standard_builtins_test.cpp
  LIBRARIES facet_flatzinc)
