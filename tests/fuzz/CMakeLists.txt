# A project of its own, since it needs Clang and none of the solver. scripts/fuzz-parsers builds it.
cmake_minimum_required(VERSION 3.20)
project(FacetFuzzers LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
get_filename_component(root ${PROJECT_SOURCE_DIR}/../.. ABSOLUTE)

find_package(fmt REQUIRED)

add_library(facet_options INTERFACE)
target_include_directories(facet_options INTERFACE ${root})
target_link_libraries(facet_options INTERFACE fmt::fmt)
target_compile_definitions(facet_options INTERFACE FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
                           _GLIBCXX_ASSERTIONS)
target_compile_options(facet_options INTERFACE -O1 -gline-tables-only
                       -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
target_link_options(facet_options INTERFACE -fsanitize=fuzzer,address,undefined)

add_subdirectory(${root}/parser parser)
# Most of the build is spent on standard headers, so the files are compiled together.
set_target_properties(facet_parser PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

add_library(facet_oracle OBJECT oracle.cpp)
target_link_libraries(facet_oracle PUBLIC facet_parser)
foreach(format text json)
  add_executable(fuzz-${format} ${format}_fuzzer.cpp)
  target_link_libraries(fuzz-${format} PRIVATE facet_oracle)
endforeach()
