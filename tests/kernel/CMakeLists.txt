facet_test(kernel-tests
  SOURCES
    domain_test.cpp
    inference_log_test.cpp
    scheduling_test.cpp
    state_test.cpp
  LIBRARIES facet_engine)
