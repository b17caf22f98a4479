find_package(Python3 REQUIRED COMPONENTS Interpreter)

add_test(NAME cli-tests
         COMMAND Python3::Interpreter -B -m unittest discover -s ${CMAKE_CURRENT_SOURCE_DIR})
# The cost makes it start first, as it takes longest.
set_tests_properties(cli-tests PROPERTIES COST 100 ENVIRONMENT FZN_FACET=$<TARGET_FILE:fzn-facet>)
