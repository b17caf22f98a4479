add_python_test(cli-tests discover)
facet_sanitized_slice(cli-slice test_input test_minizinc test_floats)
