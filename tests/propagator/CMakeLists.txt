facet_test(propagator_test
  SOURCES
    harness/claims.cpp
    harness/examine.cpp
    harness/instance.cpp
    harness/kind.cpp
    harness/posting.cpp
    harness/reasons.cpp
    harness/set_claims.cpp
    harness/set_kind.cpp
    harness/solutions.cpp
    harness/verify.cpp
    harness/walk.cpp
    harness_test.cpp
    bool/conjunction_test.cpp
    bool/parity_test.cpp
    int/arithmetic_test.cpp
    int/element_test.cpp
    int/linear_test.cpp
    int/member_test.cpp
    int/minimum_test.cpp
    set/collections_test.cpp
    set/operations_test.cpp
    set/relations_test.cpp
  LIBRARIES facet_engine)

facet_test(float-propagator-tests SOURCES float/soundness_test.cpp LIBRARIES facet_engine)
