#include "solver/support/parameters.hpp"

#include <set>

#include "tests/support/catch.hpp"

namespace facet {

TEST_CASE("each parameter has its own name, and a default within its limits") {
  std::set<std::string_view> names;
  for (const Parameter& parameter : parameter_table) {
    INFO(parameter.name);
    CHECK(names.insert(parameter.name).second);
    CHECK(parameter.limits.least <= parameter.default_value);
    CHECK(parameter.default_value <= parameter.limits.most);
    CHECK(list_parameters().find(parameter.help) != std::string::npos);
  }
}

TEST_CASE("a parameter takes any number within its limits, and nothing else") {
  Parameters parameters;
  parameters.set("learn.core_lbd=100");
  parameters.set("lns.first_size=0.25");
  for (const char* bad : {"learn.core_lbd=101", "learn.core_lbd=-1", "learn.core_lbd=2.5",
                          "learn.core_lbd=", "learn.core_lbd=3x", "learn.core_lbd",
                          "lns.first_size=nan", "=3", "learn.core=3"}) {
    INFO(bad);
    CHECK_THROWS_AS(parameters.set(bad), ParameterError);
  }
  CHECK(parameters.whole("learn.core_lbd") == 100);
  CHECK(parameters.real("lns.first_size") == 0.25);
}

}  // namespace facet
