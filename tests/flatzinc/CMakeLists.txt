facet_test(flatzinc-tests
  SOURCES builtin_meanings.cpp builtins_test.cpp protocol_test.cpp search_test.cpp
  LIBRARIES facet_flatzinc)
