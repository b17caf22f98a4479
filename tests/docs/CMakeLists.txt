# Each C++ block of the worked example becomes a file for worked_example_test.cpp to include.
set(page ${PROJECT_SOURCE_DIR}/docs/adding-a-propagator.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page})
file(READ ${page} rest)
foreach(block propagator builtins meanings test)
  if(NOT "${rest}" MATCHES "```cpp\n([^`]*(`[^`]+)*)```(.*)")
    message(FATAL_ERROR "${page} has no block of C++ for the ${block}")
  endif()
  set(rest "${CMAKE_MATCH_3}")
  file(GENERATE OUTPUT example_${block}.inc CONTENT "${CMAKE_MATCH_1}")
endforeach()

facet_test(worked-example-tests SOURCES worked_example_test.cpp
           LIBRARIES facet_harness facet_flatzinc)
target_include_directories(worked-example-tests PRIVATE ${CMAKE_CURRENT_BINARY_DIR})

add_python_test(docs-tests discover)
