find_package(CLI11 REQUIRED)
find_package(Threads REQUIRED)
find_path(BOOST_INTERVAL_INCLUDE_DIR boost/numeric/interval.hpp REQUIRED)
find_path(MPFR_INCLUDE_DIR mpfr.h REQUIRED)
find_library(MPFR_LIBRARY mpfr REQUIRED)
find_path(GMPXX_INCLUDE_DIR gmpxx.h REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)

find_path(CLP_INCLUDE_DIR ClpSimplex.hpp PATH_SUFFIXES coin coin-or REQUIRED)
find_library(CLP_LIBRARY Clp REQUIRED)
find_library(COIN_UTILS_LIBRARY CoinUtils REQUIRED)
find_path(NAUTY_INCLUDE_DIR nausparse.h PATH_SUFFIXES nauty REQUIRED)
find_path(NAUTY_CONFIG_DIR nauty.h PATH_SUFFIXES nauty REQUIRED)
find_library(NAUTY_LIBRARY nauty REQUIRED)

file(GLOB_RECURSE model_sources CONFIGURE_DEPENDS support/*.cpp model/*.cpp presolve/*.cpp)
add_library(facet_model STATIC ${model_sources})
target_link_libraries(facet_model PUBLIC facet_options PRIVATE ${NAUTY_LIBRARY})
target_include_directories(facet_model SYSTEM PRIVATE ${NAUTY_INCLUDE_DIR} ${NAUTY_CONFIG_DIR})
# nauty's headers define macros with common names.
set_source_files_properties(presolve/symmetry/nauty.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS kernel/*.cpp propagator/*.cpp learn/*.cpp)
# In one unit, clauses and conjunctions inline the kernel's updates.
file(GLOB hottest_sources CONFIGURE_DEPENDS learn/*.cpp kernel/context.cpp
     kernel/inference_log.cpp kernel/scheduler.cpp kernel/store.cpp propagator/bool/*.cpp)
list(PREPEND engine_sources ${hottest_sources})
list(REMOVE_DUPLICATES engine_sources)
add_library(facet_engine STATIC ${engine_sources})
target_link_libraries(facet_engine PUBLIC facet_model PRIVATE ${MPFR_LIBRARY})
target_include_directories(facet_engine SYSTEM PRIVATE
                           ${BOOST_INTERVAL_INCLUDE_DIR} ${MPFR_INCLUDE_DIR})
# GCC's limit on the growth of a unit leaves the views' members out of line in a large one.
target_compile_options(facet_engine PRIVATE $<$<CXX_COMPILER_ID:GNU>:--param=inline-unit-growth=200>)
# These change the rounding mode while they propagate.
set_source_files_properties(propagator/float/linear.cpp propagator/float/product.cpp
                            PROPERTIES COMPILE_OPTIONS -frounding-math)

file(GLOB_RECURSE local_sources CONFIGURE_DEPENDS local/*.cpp)
add_library(facet_local STATIC ${local_sources})
target_link_libraries(facet_local PUBLIC facet_model)

file(GLOB_RECURSE search_sources CONFIGURE_DEPENDS
     post/*.cpp lp/*.cpp search/*.cpp explain/*.cpp parallel/*.cpp)
list(FILTER search_sources EXCLUDE REGEX "/parallel/(cluster|mpi)/[a-z_]*\\.cpp$")
add_library(facet_search STATIC ${search_sources})
target_link_libraries(facet_search PUBLIC facet_engine facet_local Threads::Threads
                      PRIVATE ${GMP_LIBRARY} ${CLP_LIBRARY} ${COIN_UTILS_LIBRARY})
target_include_directories(facet_search SYSTEM PRIVATE ${GMPXX_INCLUDE_DIR} ${CLP_INCLUDE_DIR})
# Clp's headers define macros with common names.
set_source_files_properties(lp/clp.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

file(GLOB_RECURSE flatzinc_sources CONFIGURE_DEPENDS flatzinc/*.cpp)
add_library(facet_flatzinc STATIC ${flatzinc_sources})
target_link_libraries(facet_flatzinc PUBLIC facet_search facet_parser)

# The test of the worked example links its own copies in place of these two.
set_source_files_properties(post/table.cpp flatzinc/builtins/global.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_library(facet_command STATIC cli/command_line.cpp cli/launcher.cpp cli/process.cpp
            cli/profiler_connection.cpp cli/solve.cpp cli/supervision.cpp)
target_link_libraries(facet_command PUBLIC facet_flatzinc PRIVATE CLI11::CLI11)
# CLI11 is slow to optimise. But the linker gives every caller the strings of these files, so not -O0.
target_compile_options(facet_command PRIVATE -O1)
target_compile_definitions(facet_command PRIVATE FACET_VERSION="${PROJECT_VERSION}")

add_library(facet_cli OBJECT cli/main.cpp)
target_link_libraries(facet_cli PUBLIC facet_command)

add_executable(fzn-facet)
target_link_libraries(fzn-facet PRIVATE facet_cli)
set_target_properties(fzn-facet PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

file(GLOB cluster_sources CONFIGURE_DEPENDS parallel/cluster/*.cpp)
add_library(facet_cluster STATIC EXCLUDE_FROM_ALL ${cluster_sources})
target_link_libraries(facet_cluster PUBLIC facet_search)

if(MPI_CXX_FOUND)
  add_library(facet_mpi STATIC parallel/mpi/mpi_transport.cpp)
  target_link_libraries(facet_mpi PUBLIC facet_cluster PRIVATE MPI::MPI_CXX)
  add_executable(fzn-facet-mpi cli/mpi_main.cpp)
  target_link_libraries(fzn-facet-mpi PRIVATE facet_command facet_mpi)
  set_target_properties(fzn-facet-mpi PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()
