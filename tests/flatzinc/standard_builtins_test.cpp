#include <array>
#include <cstdio>
#include <fstream>
#include <regex>
#include <set>
#include <sstream>
#include <string>
#include <utility>

#include "solver/flatzinc/builtins/table.hpp"
#include "tests/support/catch.hpp"

namespace facet::test {
namespace {

/// Names with their arities.
using Signatures = std::set<std::pair<std::string, std::size_t>>;

constexpr const char* builtins_of_2_10 =
    "array_bool_and/2 array_bool_element/3 array_bool_or/2 array_bool_xor/1 "
    "array_float_element/3 array_float_maximum/2 array_float_minimum/2 array_int_element/3 "
    "array_int_maximum/2 array_int_minimum/2 array_set_element/3 array_var_bool_element/3 "
    "array_var_bool_element2d_nonshifted/4 array_var_bool_element_nonshifted/3 "
    "array_var_float_element/3 array_var_float_element2d_nonshifted/4 "
    "array_var_float_element_nonshifted/3 array_var_int_element/3 "
    "array_var_int_element2d_nonshifted/4 array_var_int_element_nonshifted/3 "
    "array_var_set_element/3 array_var_set_element2d_nonshifted/4 "
    "array_var_set_element_nonshifted/3 bool2int/2 bool_and/3 bool_clause/2 bool_clause_reif/3 "
    "bool_eq/2 bool_eq_reif/3 bool_le/2 bool_le_reif/3 bool_lin_eq/3 bool_lin_le/3 bool_lt/2 "
    "bool_lt_reif/3 bool_not/2 bool_or/3 bool_xor/3 float_abs/2 float_acos/2 float_acosh/2 "
    "float_asin/2 float_asinh/2 float_atan/2 float_atanh/2 float_ceil/2 float_cos/2 "
    "float_cosh/2 float_div/3 float_dom/2 float_eq/2 float_eq_reif/3 float_exp/2 float_floor/2 "
    "float_in/3 float_le/2 float_le_reif/3 float_lin_eq/3 float_lin_eq_reif/4 float_lin_le/3 "
    "float_lin_le_reif/4 float_lin_lt/3 float_lin_lt_reif/4 float_lin_ne/3 float_lin_ne_reif/4 "
    "float_ln/2 float_log10/2 float_log2/2 float_lt/2 float_lt_reif/3 float_max/3 float_min/3 "
    "float_ne/2 float_ne_reif/3 float_plus/3 float_pow/3 float_round/2 float_set_in/2 "
    "float_sin/2 float_sinh/2 float_sqrt/2 float_tan/2 float_tanh/2 float_times/3 int2float/2 "
    "int_abs/2 int_div/3 int_eq/2 int_eq_reif/3 int_le/2 int_le_reif/3 int_lin_eq/3 "
    "int_lin_eq_reif/4 int_lin_le/3 int_lin_le_reif/4 int_lin_ne/3 int_lin_ne_reif/4 int_lt/2 "
    "int_lt_reif/3 int_max/3 int_min/3 int_mod/3 int_ne/2 int_ne_reif/3 int_plus/3 int_pow/3 "
    "int_pow_fixed/3 int_times/3 set_card/2 set_diff/3 set_eq/2 set_eq_reif/3 set_in/2 "
    "set_in_reif/3 set_intersect/3 set_le/2 set_le_reif/3 set_lt/2 set_lt_reif/3 set_ne/2 "
    "set_ne_reif/3 set_subset/2 set_subset_reif/3 set_superset/2 set_superset_reif/3 "
    "set_symdiff/3 set_union/3 ";

std::string output_of(const char* command) {
  std::string text;
  FILE* const pipe = popen(command, "r");
  REQUIRE(pipe != nullptr);
  std::array<char, 4096> line{};
  while (std::fgets(line.data(), line.size(), pipe) != nullptr) text += line.data();
  REQUIRE(pclose(pipe) == 0);
  return text;
}

Signatures installed_builtins() {
  const std::string folders = output_of("\"${MINIZINC:-minizinc}\" --config-dirs");
  std::smatch match;
  REQUIRE(std::regex_search(folders, match, std::regex(R"re("mznStdlibDir"\s*:\s*"([^"]*)")re")));
  std::ostringstream library;
  library << std::ifstream(match.str(1) + "/std/flatzinc_builtins.mzn").rdbuf();
  const std::string text = library.str();

  Signatures found;
  const std::regex declaration(R"(\npredicate\s+(\w+)\s*\(([^)]*)\))");
  const std::regex parameter("[^:]:[^:]");
  const std::sregex_iterator end;
  for (std::sregex_iterator at(text.begin(), text.end(), declaration); at != end; ++at) {
    const std::string parameters = at->str(2);
    found.emplace(at->str(1),
                  std::distance({parameters.begin(), parameters.end(), parameter}, end));
  }
  return found;
}

void check_all_found(const Signatures& signatures) {
  CHECK(signatures.size() > 100);
  for (const auto& signature : signatures) {
    INFO(signature.first << '/' << signature.second);
    // FlatZinc has no matrices, so mznlib/ passes a flat array and its two index sets.
    const std::size_t index_sets = signature.first.ends_with("element2d_nonshifted") ? 2 : 0;
    CHECK_NOTHROW(flatzinc::find_builtin(signature.first, signature.second + index_sets));
  }
}

}  // namespace

TEST_CASE("the table has every builtin that the installed MiniZinc declares") {
  check_all_found(installed_builtins());
}

TEST_CASE("the table has every builtin of MiniZinc 2.10") {
  Signatures signatures;
  std::istringstream list(builtins_of_2_10);
  for (std::string entry; list >> entry;) {
    const std::size_t slash = entry.find('/');
    signatures.emplace(entry.substr(0, slash), std::stoul(entry.substr(slash + 1)));
  }
  check_all_found(signatures);
}

}  // namespace facet::test
