add_python_test(translation-tests discover)
