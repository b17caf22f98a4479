find_package(Catch2 REQUIRED)
find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)

# The tests stay out of the default build, so that the solver alone builds quickly.
add_custom_target(facet-tests)
# These two, and the labels of the same names, are for the sanitizers.
add_custom_target(facet-memory-tests)
add_custom_target(facet-threads-tests)
add_dependencies(facet-memory-tests fzn-facet)
add_dependencies(facet-tests facet-memory-tests)

# Test code gains little from optimisation and takes far longer to compile with it. Most of the rest
# goes on headers, so the files of a target are compiled together.
function(compile_as_test_code target)
  target_compile_options(${target} PRIVATE -O1)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 20)
endfunction()

function(add_limited_test name)
  add_test(NAME ${name} COMMAND ${PROJECT_SOURCE_DIR}/tests/support/with-time-limit ${ARGN}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
endfunction()

# The arguments after the name are for unittest.
function(add_python_test name)
  add_limited_test(${name} ${Python3_EXECUTABLE} -B -m unittest ${ARGN})
  set_property(TEST ${name} APPEND PROPERTY ENVIRONMENT FZN_FACET=$<TARGET_FILE:fzn-facet>)
endfunction()

# Only a LONG test wins back the time that optimising it takes.
function(facet_test name)
  cmake_parse_arguments(PARSE_ARGV 1 TEST LONG "" "SOURCES;LIBRARIES")
  add_executable(${name} EXCLUDE_FROM_ALL ${TEST_SOURCES})
  target_link_libraries(${name} PRIVATE Catch2::Catch2WithMain ${TEST_LIBRARIES})
  compile_as_test_code(${name})
  if(FACET_SANITIZERS OR NOT TEST_LONG)
    target_compile_options(${name} PRIVATE -O0)
  endif()
  add_dependencies(facet-memory-tests ${name})
  add_limited_test(${name} $<TARGET_FILE:${name}>)
  set_tests_properties(${name} PROPERTIES LABELS memory)
endfunction()

# Runs the cases of a test program that start threads, in a build with TSan.
function(facet_threads_test name)
  if(FACET_SANITIZERS STREQUAL thread)
    add_dependencies(facet-threads-tests ${name})
    add_limited_test(${name}-threads $<TARGET_FILE:${name}> [threads])
    set_tests_properties(${name}-threads PROPERTIES LABELS threads)
  endif()
endfunction()

# Runs these end-to-end tests in a sanitized build, where all of them would take too long.
function(facet_sanitized_slice name)
  if(FACET_SANITIZERS)
    add_python_test(${name} ${ARGN})
    set_tests_properties(${name} PROPERTIES LABELS memory)
  endif()
endfunction()

# One program for the C++ files in and under some folders.
function(facet_test_of_folders name libraries)
  list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
  facet_test(${name} SOURCES ${sources} LIBRARIES ${libraries})
endfunction()

facet_test_of_folders(kernel-tests facet_engine support iter kernel learn)
facet_test_of_folders(view-tests facet_engine view)
facet_test_of_folders(solving-tests facet_random_models model presolve post lp local search
                      explain flatzinc)
facet_test_of_folders(parallel-tests "facet_flatzinc;facet_cluster" parallel)
facet_threads_test(parallel-tests)

add_dependencies(facet-tests facet-simulation)

add_subdirectory(parser)
add_subdirectory(benchmarks)
add_subdirectory(propagator)
add_subdirectory(flatzinc)
add_subdirectory(random_models)
add_subdirectory(cli)
add_subdirectory(mznlib)
add_subdirectory(docs)
