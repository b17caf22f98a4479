add_python_test(mznlib-tests discover)
# The cost makes it start early, as it is among the longest.
set_tests_properties(mznlib-tests PROPERTIES COST 50)
facet_sanitized_slice(mznlib-slice test_released)
