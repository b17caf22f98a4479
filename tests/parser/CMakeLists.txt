facet_test(parser-tests
  SOURCES
    annotation_test.cpp
    declaration_test.cpp
    encoding_test.cpp
    forward_reference_test.cpp
    input_test.cpp
    item_test.cpp
    json_error_test.cpp
    json_test.cpp
    literal_test.cpp
    name_test.cpp
  LIBRARIES facet_parser)
