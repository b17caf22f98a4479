file(GLOB harness_sources CONFIGURE_DEPENDS harness/*.cpp)
add_library(facet_harness STATIC EXCLUDE_FROM_ALL ${harness_sources})
target_link_libraries(facet_harness PUBLIC facet_engine Catch2::Catch2)
compile_as_test_code(facet_harness)

file(GLOB builtin_tests CONFIGURE_DEPENDS bool/*.cpp diagram/*.cpp int/*.cpp set/*.cpp)
facet_test(propagator_test LONG SOURCES harness_test.cpp incremental_test.cpp ${builtin_tests}
           LIBRARIES facet_harness)

file(GLOB global_tests CONFIGURE_DEPENDS counting/*.cpp distinct/*.cpp enforced/*.cpp
     extensional/*.cpp graph/*.cpp order/*.cpp scheduling/*.cpp)
facet_test(global-propagator-tests LONG SOURCES size_scale_test.cpp ${global_tests}
           LIBRARIES facet_harness)

# The costs make them start early.
set_tests_properties(propagator_test global-propagator-tests PROPERTIES COST 60)

facet_test(float-propagator-tests LONG SOURCES float/soundness_test.cpp LIBRARIES facet_engine)
