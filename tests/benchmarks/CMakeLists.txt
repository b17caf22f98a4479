foreach(name check corpus experiments flatten index judge load output primal process results sample
        score speed tune)
  add_python_test(benchmarks-${name} test_${name})
  set_tests_properties(benchmarks-${name} PROPERTIES
                       ENVIRONMENT
                       "PYTHONPATH=${PROJECT_SOURCE_DIR}/benchmarks;FACET_BUILD=${PROJECT_BINARY_DIR}")
endforeach()

# The variants are seldom built, so a few propagators show that they still compile.
add_library(facet_variants OBJECT EXCLUDE_FROM_ALL
            ${PROJECT_SOURCE_DIR}/solver/propagator/int/element.cpp
            ${PROJECT_SOURCE_DIR}/solver/propagator/set/intersection.cpp
            ${PROJECT_SOURCE_DIR}/solver/propagator/set/union.cpp)
target_link_libraries(facet_variants PRIVATE facet_options)
target_compile_options(facet_variants PRIVATE -O0)
# Copying iterators is the point here, so clang-tidy reads the two headers alone.
set_target_properties(facet_variants PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
include_ahead(facet_variants cached_iterators.hpp)
include_ahead(facet_variants no_inline_views.hpp)
add_dependencies(facet-tests facet-twins facet_variants)
