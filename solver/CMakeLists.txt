find_package(CLI11 REQUIRED)
find_path(BOOST_INTERVAL_INCLUDE_DIR boost/numeric/interval.hpp REQUIRED)
find_path(MPFR_INCLUDE_DIR mpfr.h REQUIRED)
find_library(MPFR_LIBRARY mpfr REQUIRED)

add_library(facet_engine STATIC
  kernel/context.cpp
  kernel/holes.cpp
  kernel/inference_log.cpp
  kernel/scheduler.cpp
  kernel/store.cpp
  learn/activity.cpp
  learn/analysis.cpp
  learn/atom_table.cpp
  learn/clause_store.cpp
  learn/clause_upkeep.cpp
  learn/minimiser.cpp
  propagator/bool/conjunction.cpp
  propagator/bool/parity.cpp
  propagator/float/conversion.cpp
  propagator/float/element.cpp
  propagator/float/function.cpp
  propagator/float/image.cpp
  propagator/float/linear.cpp
  propagator/float/member.cpp
  propagator/float/order.cpp
  propagator/float/product.cpp
  propagator/int/element.cpp
  propagator/int/equal.cpp
  propagator/int/function.cpp
  propagator/int/linear_equation.cpp
  propagator/int/linear_form.cpp
  propagator/int/linear_inequality.cpp
  propagator/int/member.cpp
  propagator/int/minimum.cpp
  propagator/int/partial_sums.cpp
  propagator/int/power.cpp
  propagator/int/product.cpp
  propagator/int/quotient.cpp
  propagator/int/remainder.cpp
  propagator/int/sum_domain.cpp
  propagator/int/sum_supports.cpp
  propagator/poster.cpp
  propagator/set/channel.cpp
  propagator/set/element.cpp
  propagator/set/intersection.cpp
  propagator/set/order.cpp
  propagator/set/subset.cpp
  propagator/set/symmetric_difference.cpp
  propagator/set/union.cpp
  propagator/set/variable.cpp
  search/activity_branching.cpp
  search/adaptive.cpp
  search/float_branching.cpp
  search/float_points.cpp
  search/int_branching.cpp
  search/learning.cpp
  search/objective_probe.cpp
  search/restarts.cpp
  search/search.cpp
  search/set_branching.cpp
  search/tree.cpp
  search/turns.cpp)
target_link_libraries(facet_engine PUBLIC facet_options PRIVATE ${MPFR_LIBRARY})
target_include_directories(facet_engine SYSTEM PRIVATE
                           ${BOOST_INTERVAL_INCLUDE_DIR} ${MPFR_INCLUDE_DIR})
# These change the rounding mode while they propagate.
set_source_files_properties(propagator/float/linear.cpp propagator/float/product.cpp
                            PROPERTIES COMPILE_OPTIONS -frounding-math)

add_library(facet_flatzinc STATIC
  flatzinc/bool_builtins.cpp
  flatzinc/builtin_table.cpp
  flatzinc/constraints.cpp
  flatzinc/float_builtins.cpp
  flatzinc/int_builtins.cpp
  flatzinc/known_solution.cpp
  flatzinc/problem.cpp
  flatzinc/reader.cpp
  flatzinc/run.cpp
  flatzinc/search_annotations.cpp
  flatzinc/set_builtins.cpp
  flatzinc/solution_text.cpp
  flatzinc/variables.cpp)
target_link_libraries(facet_flatzinc PUBLIC facet_engine facet_parser)

add_executable(fzn-facet cli/command_line.cpp cli/main.cpp cli/process.cpp)
target_link_libraries(fzn-facet PRIVATE facet_flatzinc CLI11::CLI11)
target_compile_definitions(fzn-facet PRIVATE FACET_VERSION="${PROJECT_VERSION}")
set_target_properties(fzn-facet PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
