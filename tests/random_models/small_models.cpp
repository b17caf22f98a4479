#include <algorithm>
#include <array>
#include <cctype>
#include <utility>

#include "solver/support/number.hpp"
#include "tests/random_models/generators.hpp"

namespace facet::random_models {
namespace {

constexpr Number largest = largest_value;
/// Where words, products and the range itself end.
constexpr std::array<Number, 12> landmarks{0,
                                           0,
                                           0,
                                           60,
                                           Number{1} << 31,
                                           -(Number{1} << 31),
                                           Number{1} << 32,
                                           largest / 3,
                                           largest / 2,
                                           -largest / 2,
                                           largest,
                                           -largest};
constexpr int sample_count = 20;
constexpr std::size_t most_constraints = 60;
constexpr std::array junctions{"bool_and",       "bool_or",       "bool_le",
                               "array_bool_and", "array_bool_or", "bool_clause"};

/// Conflicts come from many loose constraints, where a few tight ones would be settled at the root.
/// So it samples each candidate's tightness, and adds them until few solutions are expected.
class Generator {
 public:
  Generator(std::uint64_t seed, bool favours_sets) : dice_(seed), favours_sets_(favours_sets) {}

  Model generate() {
    const int family = dice_.between(1, 8);
    is_extreme_ = family <= 2;
    hides_domains_ = family == 3;
    double expected_solutions = add_unknowns();
    if (dice_.one_in(2)) add_helpers();
    planted_ = any_assignment();
    for (int i = 0; i < sample_count; ++i) samples_.push_back(any_assignment());
    const int wanted_solutions = dice_.pick(std::array{2, 10, 40, 150});
    const int fewest_passes = dice_.pick(std::array{0, 6, 10, 13, 15, 16});
    const bool is_planted = !dice_.one_in(5);
    while (expected_solutions > wanted_solutions && model_.constraints.size() < most_constraints) {
      expected_solutions *= add_constraint(fewest_passes, is_planted);
    }
    if (dice_.one_in(3)) {
      for (Unknown& unknown : model_.unknowns) unknown.is_shown &= !dice_.one_in(3);
    }
    if (dice_.one_in(2)) add_goal();
    annotate(model_, dice_);
    return std::move(model_);
  }

 private:
  /// Returns the number of assignments.
  double add_unknowns() {
    const std::string_view mix =
        favours_sets_ ? "ibsss"
                      : dice_.pick(std::array{"iibb", "ibb", "iibbbs", "ibbss", "iiiibb"});
    const bool has_floats = dice_.one_in(5) && !is_extreme_;
    // Most are quick. A few are large enough for long searches.
    const double largest_space = dice_.one_in(150) ? 200'000 : dice_.one_in(10) ? 10'000 : 1000;
    landmark_ = dice_.pick(landmarks);
    // Sets that stay within 0..63 take other views than those with a negative element.
    lowest_ = dice_.pick(std::array{-3, -1, 0, 1});
    double space = 1;
    for (std::size_t i = 0; i < mix.size() || space * 4 < largest_space; ++i) {
      const auto type = static_cast<Type>(i < mix.size() ? mix[i] : dice_.pick(mix));
      const Term term = model_.add({type, domain_for(type)});
      Unknown& unknown = model_.unknowns.back();
      unknown.has_float = has_floats && type == Type::integer && !dice_.one_in(3);
      unknown.is_declared_unbounded = hides_domains_ && type == Type::integer && !dice_.one_in(4);
      terms_of(type).push_back(term);
      if (unknown.has_float) terms_of(Type::floating).push_back(term);
      space *= static_cast<double>(unknown.domain.size());
    }
    return space;
  }

  void add_helpers() {
    for (int left = dice_.between(1, 6); left > 0; --left, ++helper_count_) {
      if (dice_.one_in(2)) {
        conditions_.push_back(add_condition(model_, dice_.pick(terms_of(Type::integer)), dice_));
        continue;
      }
      const bool negates_condition = !conditions_.empty() && dice_.one_in(5);
      const Type type = dice_.one_in(3) ? Type::boolean : Type::integer;
      const Term image =
          add_image(model_, dice_.pick(negates_condition ? conditions_ : terms_of(type)), dice_);
      Unknown& unknown = model_.unknowns.back();
      unknown.is_shown = !negates_condition;
      (negates_condition && unknown.type == Type::boolean ? conditions_ : terms_of(unknown.type))
          .push_back(image);
    }
  }

  Numbers domain_for(Type type) {
    if (type == Type::boolean) return {0, 1};
    Numbers values;
    Number value = lowest_ + dice_.between(0, 1);
    const bool has_holes = dice_.one_in(2);
    for (int left = dice_.between(2, type == Type::set ? 4 : 6); left > 0; --left) {
      values.push_back(value);
      value += has_holes && dice_.one_in(3) ? 2 : 1;
    }
    if (type == Type::integer) return is_extreme_ ? moved_far(values) : values;
    Numbers subsets{0};
    for (const Number element : values) {
      for (const Number subset : Numbers(subsets)) subsets.push_back(subset | set_of(element));
    }
    return subsets;
  }

  Number any_landmark() { return dice_.one_in(2) ? landmark_ : dice_.pick(landmarks); }

  /// To one landmark, or each to its own.
  Numbers moved_far(Numbers values) {
    const Number common = any_landmark();
    const bool is_scattered = dice_.one_in(3);
    for (Number& value : values) {
      value = std::clamp(value + (is_scattered ? any_landmark() : common), -largest, largest);
    }
    std::ranges::sort(values);
    values.erase(std::unique(values.begin(), values.end()), values.end());
    return values;
  }

  Numbers any_assignment() {
    Numbers values;
    for (const Unknown& unknown : model_.unknowns) values.push_back(dice_.pick(unknown.domain));
    // The helpers are the last unknowns, and their definitions are the first constraints.
    for (std::size_t i = 0; i < helper_count_; ++i) {
      const std::size_t helper = values.size() - helper_count_ + i;
      for (const Number value : model_.unknowns[helper].domain) {
        if (!model_.constraints[i].holds(values)) values[helper] = value;
      }
    }
    return values;
  }

  Terms& terms_of(Type type) {
    return terms_[std::string_view("ibsf").find(static_cast<char>(type))];
  }

  Term any_term(Type type, bool is_constant, bool is_in_clause = false) {
    if (type == Type::boolean && !is_constant && !conditions_.empty() &&
        dice_.one_in(is_in_clause ? 2 : 40)) {
      return dice_.pick(conditions_);
    }
    if (!is_constant && !terms_of(type).empty() && !dice_.one_in(8)) {
      return dice_.pick(terms_of(type));
    }
    if (type == Type::boolean) return constant(dice_.between(0, 1));
    if (type != Type::set) {
      const Number shift = is_extreme_ && dice_.one_in(2) ? any_landmark() : 0;
      return constant(std::clamp(shift + dice_.between(-3, 4), -largest, largest));
    }
    Number set = 0;
    for (int i = 0; i < 5; ++i) set |= dice_.one_in(2) ? set_of(lowest_ + i) : 0;
    return constant(set);
  }

  Constraint any_call(const Meaning& meaning, Form form) {
    Constraint constraint{&meaning, {}, form};

    const int least_length = meaning.name.ends_with("imum") || !dice_.one_in(10) ? 1 : 0;
    const int common_length = dice_.between(least_length, 5);
    int cells = 0;
    bool is_constant = false;
    bool is_common = false;
    for (const char letter : meaning.signature) {
      if (letter == '#' || letter == '=') {
        (letter == '#' ? is_constant : is_common) = true;
        continue;
      }
      const auto type = static_cast<Type>(std::tolower(letter));
      Terms& terms = constraint.arguments.emplace_back();
      if (type == Type::range) {
        const int first = lowest_ + dice_.between(0, 2);
        const int size = dice_.between(1, 3);
        terms = {constant(first), constant(first + size - 1)};
        cells = std::max(cells, 1) * size;
        continue;
      }
      int length = 1;
      if (std::isupper(letter) != 0) {
        length = cells > 0 ? cells : is_common ? common_length : dice_.between(least_length, 4);
      }
      for (; length > 0; --length)
        terms.push_back(
            any_term(type, is_constant, std::ranges::count(junctions, meaning.name) > 0));
      is_constant = is_common = false;
    }
    shape_constants(constraint, model_, dice_);
    if (form != Form::plain) constraint.control = any_term(Type::boolean, false);
    if (dice_.one_in(meaning.is_global() ? 2 : 4)) {
      constraint.annotation =
          dice_.pick(std::array{" :: domain", " :: domain", " :: bounds", " :: value_propagation"});
    }
    return constraint;
  }

  /// Returns about what share of the assignments it leaves, which is 1 if it found nothing to add.
  double add_constraint(int fewest_passes, bool is_planted) {
    const Meaning& meaning = !conditions_.empty() && dice_.one_in(4)
                                 ? meaning_of(dice_.pick(junctions))
                                 : dice_.pick(meanings());
    if (favours_sets_ && meaning.name.find("set") == std::string_view::npos && !dice_.one_in(30))
      return 1;
    for (const Type type : {Type::set, Type::floating}) {
      if (terms_of(type).empty() && meaning.signature.find("#s") == std::string_view::npos &&
          meaning.signature.find(static_cast<char>(type)) != std::string_view::npos) {
        return 1;
      }
    }
    // Its values go into a set, which has a narrower range.
    if (meaning.name == "facet_same" && (is_extreme_ || hides_domains_)) return 1;
    const auto form = static_cast<Form>(
        meaning.is_reifiable() ? std::max(0, dice_.between(meaning.is_global() ? -1 : 0, 2)) : 0);
    for (int attempt = 0; attempt < (meaning.is_global() ? 100 : 30); ++attempt) {
      Constraint constraint = any_call(meaning, form);
      if (is_planted && !constraint.holds(planted_)) continue;
      const auto passes = std::ranges::count_if(
          samples_, [&](const Numbers& sample) { return constraint.holds(sample); });
      if (passes < std::max(fewest_passes, is_planted ? 0 : 1)) continue;
      if (passes == sample_count && !dice_.one_in(10)) continue;
      model_.constraints.push_back(std::move(constraint));
      return static_cast<double>(passes + 1) / (sample_count + 1);
    }
    return 1;
  }

  /// A sum, as one small unknown alone is soon at its best.
  void add_goal() {
    Term objective = dice_.pick(terms_of(Type::integer));
    if (!is_extreme_ && !dice_.one_in(4)) {
      objective = model_.add({Type::integer, numbers_between(-60, 60)});
      Terms weights{constant(-1)};
      Terms terms{objective};
      for (const Term term : terms_of(Type::integer)) {
        weights.push_back(constant(dice_.between(-3, 3)));
        terms.push_back(term);
      }
      model_.constraints.push_back({&meaning_of("int_lin_eq"), {weights, terms, {constant(0)}}});
    }
    Unknown& unknown = model_.unknowns[objective.number];
    unknown.is_shown = true;
    model_.goal = Goal{objective.number, dice_.one_in(2), unknown.has_float};
  }

  Dice dice_;
  bool favours_sets_;
  Model model_;
  std::array<Terms, 4> terms_;
  Terms conditions_;
  std::size_t helper_count_ = 0;
  int lowest_ = 0;
  bool is_extreme_ = false;
  bool hides_domains_ = false;
  Number landmark_ = 0;
  Numbers planted_;
  std::vector<Numbers> samples_;
};

}  // namespace

Model small_model(std::uint64_t seed) { return Generator(seed, false).generate(); }

Model set_model(std::uint64_t seed) { return Generator(seed, true).generate(); }

}  // namespace facet::random_models
