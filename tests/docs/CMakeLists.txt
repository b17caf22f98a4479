# Builds the worked example from the C++ blocks of its page.
set(page ${PROJECT_SOURCE_DIR}/docs/adding-a-constraint.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page})
file(READ ${page} rest)
foreach(block kind propagator views builtins test)
  if(NOT "${rest}" MATCHES "```cpp\n([^`]*(`[^`]+)*)```(.*)")
    message(FATAL_ERROR "${page} has no block of C++ for the ${block}")
  endif()
  set(rest "${CMAKE_MATCH_3}")
  file(GENERATE OUTPUT example_${block}.inc CONTENT "${CMAKE_MATCH_1}")
endforeach()

# A copy of a table's source, with the lines of a block at the start of the table.
function(extend_table source block)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${source})
  file(READ ${PROJECT_SOURCE_DIR}/${source} text)
  string(REPLACE "[] = {\n" "[] = {\n#include \"example_${block}.inc\"\n" text "${text}")
  file(GENERATE OUTPUT example_${block}.cpp
       CONTENT "#include \"tests/docs/worked_example.hpp\"\n${text}")
endfunction()
extend_table(solver/post/table.cpp views)
extend_table(solver/flatzinc/builtins/global.cpp builtins)

add_executable(fzn-facet-example EXCLUDE_FROM_ALL
               ${CMAKE_CURRENT_BINARY_DIR}/example_views.cpp
               ${CMAKE_CURRENT_BINARY_DIR}/example_builtins.cpp)
target_link_libraries(fzn-facet-example PRIVATE facet_cli)
target_compile_options(fzn-facet-example PRIVATE -O0)
add_dependencies(facet-tests fzn-facet-example)

facet_test(worked-example-tests SOURCES worked_example_test.cpp LIBRARIES facet_harness)
foreach(target fzn-facet-example worked-example-tests)
  target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
endforeach()

add_python_test(docs-tests discover)
set_property(TEST docs-tests APPEND PROPERTY ENVIRONMENT
             FZN_FACET_EXAMPLE=$<TARGET_FILE:fzn-facet-example>)
