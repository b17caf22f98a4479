facet_test(search-tests SOURCES restarts_test.cpp shares_test.cpp LIBRARIES facet_engine)
