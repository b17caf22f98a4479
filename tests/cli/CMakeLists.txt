add_python_test(cli-tests discover)
