cmake_minimum_required(VERSION 3.20)
project(Facet VERSION 0.1.0 DESCRIPTION "A FlatZinc solver built on views" LANGUAGES CXX)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

option(BUILD_TESTING "Offer the facet-tests target, which needs Catch2" ON)
option(FACET_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" OFF)

set(FACET_SANITIZERS "" CACHE STRING "What to pass to -fsanitize, such as address,undefined")

find_package(fmt REQUIRED)

add_library(facet_options INTERFACE)
target_include_directories(facet_options INTERFACE ${PROJECT_SOURCE_DIR})
target_link_libraries(facet_options INTERFACE fmt::fmt)
# In a unity build, one file's names would seem to shadow another's.
target_compile_options(facet_options INTERFACE -Wall -Wextra
                       $<$<NOT:$<BOOL:$<TARGET_PROPERTY:UNITY_BUILD>>>:-Wshadow>
                       $<$<BOOL:${FACET_WARNINGS_AS_ERRORS}>:-Werror>)

if(FACET_SANITIZERS)
  add_compile_options(-O1 -fsanitize=${FACET_SANITIZERS} -fno-sanitize-recover=all)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${FACET_SANITIZERS})
endif()

add_subdirectory(parser)
add_subdirectory(solver)
if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
