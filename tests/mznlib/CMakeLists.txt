find_package(Python3 REQUIRED COMPONENTS Interpreter)

add_test(NAME mznlib-tests
         COMMAND Python3::Interpreter -B -m unittest discover -s ${CMAKE_CURRENT_SOURCE_DIR})
set_tests_properties(mznlib-tests PROPERTIES
                     COST 50 TIMEOUT 600 ENVIRONMENT FZN_FACET=$<TARGET_FILE:fzn-facet>)
