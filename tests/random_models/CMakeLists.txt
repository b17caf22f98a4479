add_library(facet_random_models STATIC EXCLUDE_FROM_ALL
  agreement.cpp annotations.cpp audit.cpp campaign.cpp conflicts.cpp
  global_constants.cpp helper_variables.cpp
  large_models.cpp meanings.cpp model.cpp open_models.cpp planted_models.cpp
  random_parameters.cpp shrink.cpp
  small_models.cpp translation.cpp lying_simplex.cpp relaxation_audit.cpp)
target_link_libraries(facet_random_models PUBLIC facet_flatzinc)
compile_as_test_code(facet_random_models)

facet_test(random-model-tests LONG SOURCES random_models_test.cpp LIBRARIES facet_random_models)
facet_threads_test(random-model-tests)

add_executable(fuzz-models EXCLUDE_FROM_ALL fuzz_models.cpp)
target_link_libraries(fuzz-models PRIVATE facet_random_models)
add_dependencies(facet-tests fuzz-models)

if(TARGET facet_mpi)
  add_executable(fuzz-processes EXCLUDE_FROM_ALL fuzz_processes.cpp)
  target_link_libraries(fuzz-processes PRIVATE facet_random_models facet_mpi)
  add_dependencies(facet-tests fuzz-processes)
endif()
