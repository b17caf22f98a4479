facet_test(random-model-tests
  SOURCES agreement.cpp annotations.cpp helper_variables.cpp meanings.cpp model.cpp
          large_models.cpp small_models.cpp random_models_test.cpp
  LIBRARIES facet_flatzinc)
