facet_test(view-tests
  SOURCES
    bool_test.cpp
    composition_test.cpp
    domain_word_test.cpp
    int_test.cpp
    set_test.cpp
    subjects.cpp
  LIBRARIES facet_engine)
