find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)

foreach(name check corpus flatten index judge load output process results sample score speed)
  add_test(NAME benchmarks-${name} COMMAND Python3::Interpreter -B -m unittest test_${name}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(benchmarks-${name} PROPERTIES
                       ENVIRONMENT PYTHONPATH=${PROJECT_SOURCE_DIR}/benchmarks)
endforeach()
