find_package(BISON 3.6 REQUIRED)
find_package(FLEX 2.6 REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)

bison_target(grammar grammar.y ${CMAKE_CURRENT_BINARY_DIR}/grammar.cpp
             DEFINES_FILE ${CMAKE_CURRENT_BINARY_DIR}/grammar.hpp COMPILE_FLAGS -Wall)
flex_target(scanner scanner.l ${CMAKE_CURRENT_BINARY_DIR}/scanner.cpp)
add_flex_bison_dependency(scanner grammar)

add_library(facet_parser STATIC
  annotation_roles.cpp
  declarations.cpp
  encoding.cpp
  escape.cpp
  expression_pool.cpp
  forward_references.cpp
  json_expressions.cpp
  json_input.cpp
  json_reader.cpp
  json_scanner.cpp
  literals.cpp
  model_builder.cpp
  name_table.cpp
  numbered_names.cpp
  parse.cpp
  source.cpp
  text_reader.cpp
  wrong_file.cpp
  ${BISON_grammar_OUTPUTS}
  ${FLEX_scanner_OUTPUTS})
# The generated files are full of macros.
set_source_files_properties(${BISON_grammar_OUTPUT_SOURCE} ${FLEX_scanner_OUTPUTS}
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(facet_parser PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(facet_parser PUBLIC facet_options PRIVATE nlohmann_json::nlohmann_json)
