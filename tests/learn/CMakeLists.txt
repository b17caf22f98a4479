facet_test(learn-tests
  SOURCES activity_test.cpp analysis_test.cpp clause_store_test.cpp
  LIBRARIES facet_engine)
