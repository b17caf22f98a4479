cmake_minimum_required(VERSION 3.20)

include(cmake/SolverConfiguration.cmake)
project(Facet VERSION ${facet_version} DESCRIPTION ${facet_description} LANGUAGES CXX)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Most of a file's time goes on headers, so compiling files together halves the build.
option(CMAKE_UNITY_BUILD "Compile source files in batches" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 16 CACHE STRING "How many files to compile together")

option(BUILD_TESTING "Offer the facet-tests target, which needs Catch2" ON)
option(FACET_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" OFF)

set(FACET_SANITIZERS "" CACHE STRING "With Clang: thread, or address,undefined")

find_package(fmt REQUIRED)
# Open MPI is not built for the sanitizers. All that lies above it is tested without it.
if(NOT FACET_SANITIZERS)
  set(MPI_CXX_SKIP_MPICXX ON)
  find_package(MPI COMPONENTS CXX)
endif()

add_library(facet_options INTERFACE)
target_include_directories(facet_options INTERFACE ${PROJECT_SOURCE_DIR})
target_link_libraries(facet_options INTERFACE fmt::fmt)
# With plain -Wshadow, one file's names would seem to shadow those of another in its batch.
target_compile_options(facet_options INTERFACE -Wall -Wextra
                       $<$<CXX_COMPILER_ID:GNU>:-Wshadow=local>
                       $<$<BOOL:${FACET_WARNINGS_AS_ERRORS}>:-Werror>)

if(FACET_SANITIZERS)
  # Optimising code with a check at each access takes longer than the tests run. To keep them short,
  # UBSan's checks of pointers go with TSan, which has few tests.
  set(pointer_checks alignment,null,pointer-overflow)
  if(FACET_SANITIZERS STREQUAL thread)
    set(sanitizer_options -O0 -fsanitize=thread,${pointer_checks})
  else()
    set(sanitizer_options -O0 -fsanitize=${FACET_SANITIZERS}
        -fno-sanitize=${pointer_checks},object-size -fsanitize-address-outline-instrumentation)
  endif()
  add_compile_options(${sanitizer_options} -fno-sanitize-recover=all)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(${sanitizer_options} -Qunused-arguments)
endif()

write_solver_configuration(facet.msc ./fzn-facet ${PROJECT_SOURCE_DIR}/mznlib)

add_subdirectory(parser)
add_subdirectory(solver)
add_subdirectory(benchmarks)
include(cmake/Packaging.cmake)
if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
