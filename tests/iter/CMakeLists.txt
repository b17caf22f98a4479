facet_test(iter-tests
  SOURCES
    bitset_test.cpp
    iterator_test.cpp
    number_test.cpp
  LIBRARIES facet_options)
