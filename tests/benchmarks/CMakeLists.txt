foreach(name check corpus experiments flatten index judge load output primal process results sample
        score speed tune)
  add_python_test(benchmarks-${name} test_${name})
  set_tests_properties(benchmarks-${name} PROPERTIES
                       ENVIRONMENT
                       "PYTHONPATH=${PROJECT_SOURCE_DIR}/benchmarks;FACET_BUILD=${PROJECT_BINARY_DIR}")
endforeach()

# The variants are seldom built, so this shows that the whole engine still compiles with them.
get_target_property(engine_sources facet_engine SOURCES)
add_library(facet_variants OBJECT EXCLUDE_FROM_ALL ${engine_sources})
# A file with options of its own is compiled alone, and its private names may rely on that.
foreach(source ${engine_sources})
  get_source_file_property(options ${source} TARGET_DIRECTORY facet_engine COMPILE_OPTIONS)
  if(options)
    set_source_files_properties(${source} PROPERTIES COMPILE_OPTIONS "${options}")
  endif()
endforeach()
target_include_directories(facet_variants SYSTEM PRIVATE
                           ${BOOST_INTERVAL_INCLUDE_DIR} ${MPFR_INCLUDE_DIR})
target_link_libraries(facet_variants PRIVATE facet_options)
target_compile_options(facet_variants PRIVATE -O0)
# Copying iterators is the point here, so clang-tidy reads the two headers alone.
set_target_properties(facet_variants PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
include_ahead(facet_variants cached_iterators.hpp)
include_ahead(facet_variants no_inline_views.hpp)
add_dependencies(facet-tests facet-twins)
if(NOT FACET_SANITIZERS)
  add_dependencies(facet-tests facet_variants)
endif()
