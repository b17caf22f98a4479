// A chain of functions that rise without limit leads from a first variable, and the objective is
// one of its links. So it is unbounded, unless something caps the first variable.

#include "tests/random_models/open_models.hpp"

#include <fmt/format.h>

#include <array>
#include <vector>

#include "tests/random_models/dice.hpp"

namespace facet::random_models {
namespace {

class ChainBuilder {
 public:
  explicit ChainBuilder(std::uint64_t seed) : dice_(seed) {}

  OpenModel build() {
    const bool is_bounded = dice_.one_in(2);
    std::vector<Link> chain{{declare("int"), beyond}};
    post("int_le(0, {})", chain[0].name);
    if (is_bounded) chain[0].most = add_cap(chain[0].name);
    for (int left = dice_.between(0, 3); left > 0; --left) chain.push_back(extend(chain.back()));
    const Link objective = dice_.pick(chain);
    const int bystanders = dice_.between(0, 2);
    for (int left = bystanders; left > 0; --left) add_bystander(dice_.pick(chain).name);

    const bool is_maximised = dice_.one_in(2);
    declarations_ += "var int: objective :: output_var;\n";
    post("int_lin_eq([1, {}], [objective, {}], 0)", is_maximised ? -1 : 1, objective.name);
    dice_.shuffle(constraints_);
    // Intervals do not see a cap that is a choice, and the argument that does needs more room.
    const Value room = is_cap_a_choice_ ? Value{1} << 32 : beyond;
    const bool fits = std::ranges::all_of(chain, [&](const Link& x) { return x.most < room; });
    return {fmt::format("{}{}solve{} {} objective;\n", declarations_, fmt::join(constraints_, ""),
                        search_, is_maximised ? "maximize" : "minimize"),
            is_bounded,
            is_maximised ? objective.most : -objective.most,
            fits,
            is_bounded && bystanders > 0 && is_cap_a_choice_,
            has_twin_};
  }

 private:
  /// A variable that is not negative, and the most that it can be.
  struct Link {
    std::string name;
    Value most;
  };

  std::string declare(std::string_view type) {
    std::string name = fmt::format("v{}", count_++);
    declarations_ += fmt::format("var {}: {};\n", type, name);
    return name;
  }
  void post(const std::string& call, const auto&... arguments) {
    constraints_.push_back("constraint " + fmt::format(fmt::runtime(call), arguments...) + ";\n");
  }

  /// Returns the most that x can then be.
  Value add_cap(const std::string& x) {
    const Value cap = dice_.between(8, 99) * dice_.pick(std::array<Value, 6>{
                                                 1, 1, 100, 50'000, 1'000'000'007, Value{1} << 45});
    switch (dice_.between(0, 3)) {
      case 0: {
        const std::string slack = declare("int");
        post("int_le(0, {})", slack);
        post("int_lin_le([1, 1], [{}, {}], {})", x, slack, cap);
        post("int_lin_le([1000003, -2000003], [{}, {}], 0)", slack, x);
        return cap;
      }
      case 1: {
        is_cap_a_choice_ = true;
        const std::string low = declare("bool");
        const std::string high = declare("bool");
        post("int_le_reif({}, {}, {})", x, cap / 2, low);
        post("int_le_imp({}, {}, {})", x, cap, high);
        post("bool_clause([{}, {}], [])", low, high);
        return cap;
      }
      case 2: {
        const std::string remainder = declare("int");
        post("int_le({}, {})", x, cap);
        post("int_mod({}, 7, {})", x, remainder);
        post("int_ne({}, {})", remainder, cap % 7);
        return cap - 1;
      }
      default:
        post("int_lin_le([3], [{}], {})", x, 3 * cap + 2);
        return cap;
    }
  }

  Link extend(const Link& x) {
    const std::string y = declare(dice_.one_in(4) ? "0..infinity" : "int");
    const Value k = dice_.between(2, 5);
    // Once a value has left the range, it counts as outside for the rest of the chain.
    const auto link = [&](Wide most) {
      return Link{y, x.most == beyond ? beyond : saturate(most)};
    };
    const auto power = [](Value base, Value exponent) {
      Value result = 1;
      for (Value i = 0; i < std::min<Value>(exponent, 64); ++i) {
        result = saturated_product(result, base);
      }
      return result;
    };
    switch (dice_.between(0, 10)) {
      case 1:
        post("int_lin_eq([{}, -1], [{}, {}], -1)", k * 100, x.name, y);
        return link(Wide{k} * 100 * x.most + 1);
      case 0: {
        has_twin_ = true;
        const std::string twin = declare("int");
        post("int_eq({}, {})", x.name, twin);
        post("int_plus({}, {}, {})", x.name, twin, y);
        return link(Wide{2} * x.most);
      }
      case 2:
        post("int_times({}, {}, {})", x.name, declare(fmt::format("1..{}", k)), y);
        return link(Wide{k} * x.most);
      case 3:
        post("int_times({0}, {0}, {1})", x.name, y);
        return link(power(x.most, 2));
      case 4:
        post("int_pow({}, {}, {})", x.name, k, y);
        return link(power(x.most, k));
      case 5:
        post("int_div({}, {}, {})", x.name, k, y);
        return link(x.most / k);
      case 6:
        post("int_max({}, {}, {})", x.name, k, y);
        return link(std::max(x.most, k));
      case 7:
        post("int_abs({}, {})", x.name, y);
        return link(x.most);
      case 8:
        post("array_var_int_element({}, [0, {}], {})", declare("1..2"), x.name, y);
        return link(x.most);
      case 9:
        post("int_le(0, {})", y);
        post("facet_lex_lesseq_int([{}], [{}])", y, x.name);
        return link(x.most);
      default:
        post("int_le(0, {})", y);
        post("int_le({}, {})", y, x.name);
        return link(x.most);
    }
  }

  /// A variable that can always give way.
  void add_bystander(const std::string& x) {
    const std::string y = declare("int");
    switch (dice_.between(0, 3)) {
      case 0:
        post("int_le({}, {})", y, x);
        search_ = fmt::format(" :: int_search([{}], input_order, indomain_min)", y);
        return;
      case 1:
        return post("fzn_all_different_int([{}, {}])", x, y);
      case 2:
        return post("fzn_disjunctive([{}, {}], [1, 2])", x, y);
      default:
        // It leaves the solver no bounds to reason with.
        post("int_times({}, {}, {})", y, declare("int"), declare("int"));
    }
  }

  Dice dice_;
  int count_ = 0;
  bool is_cap_a_choice_ = false;
  bool has_twin_ = false;
  std::string declarations_;
  std::vector<std::string> constraints_;
  std::string search_;
};

}  // namespace

OpenModel open_model(std::uint64_t seed) { return ChainBuilder(seed).build(); }

}  // namespace facet::random_models
