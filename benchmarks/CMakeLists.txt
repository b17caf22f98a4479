# The other columns of the paper's Table 1. Each is one header, read ahead of the solver's own.
option(FACET_NO_INLINE_VIEWS "Make each operation of an integer view a call" OFF)
option(FACET_CACHE_ITERATORS "Store the ranges of each iterator before reading them" OFF)

function(include_ahead target header)
  target_compile_options(${target} PUBLIC
                         "SHELL:-include \"${PROJECT_SOURCE_DIR}/benchmarks/variants/${header}\"")
endfunction()

if(FACET_CACHE_ITERATORS)
  include_ahead(facet_engine cached_iterators.hpp)
endif()
if(FACET_NO_INLINE_VIEWS)
  include_ahead(facet_engine no_inline_views.hpp)
endif()

add_executable(facet-twins EXCLUDE_FROM_ALL twins/main.cpp)
target_link_libraries(facet-twins PRIVATE facet_engine)
set_target_properties(facet-twins PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

add_executable(facet-simulation EXCLUDE_FROM_ALL simulation/main.cpp)
target_link_libraries(facet-simulation PRIVATE facet_cluster)
set_target_properties(facet-simulation PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
