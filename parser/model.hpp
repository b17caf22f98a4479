#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "parser/error.hpp"

namespace facet::parser {

/// Variables range over ±largest_value. Literals, such as coefficients, may use all 64 bits.
inline constexpr std::int64_t largest_value = (std::int64_t{1} << 62) - 1;

enum class Kind : std::uint8_t {
  boolean,
  integer,
  floating,
  int_set,
  float_set,
  string,
  variable,
  array,
  annotation,
};

/// A handle on an expression, read through its Model. Names of parameters and aliases are resolved,
/// so every use of one named array has the same handle.
struct Expression {
  Kind kind = Kind::boolean;
  bool is_inline = true;  ///< Whether `payload` is the value itself or an index into a pool.
  std::int32_t payload = 0;

  friend bool operator==(Expression, Expression) = default;
};
static_assert(sizeof(Expression) == 8);

/// A run of expressions in the Model's pool.
struct Slice {
  std::uint32_t begin = 0;
  std::uint32_t size = 0;
};

/// The index of a string in the Model's pool. Equal constraint or annotation names share one.
enum class Name : std::uint32_t {};

template <class Number>
struct Interval {
  Number min;
  Number max;

  friend bool operator==(Interval, Interval) = default;
};
using IntRange = Interval<std::int64_t>;
using FloatRange = Interval<double>;

enum class Type : std::uint8_t { boolean, integer, floating, set };

struct Variable {
  Name name{};
  Type type = Type::integer;
  bool is_introduced = false;  ///< Annotated `var_is_introduced` or `is_defined_var`.
  bool is_output = false;      ///< Printed, alone or in an array.
  /// An int_set (a set variable's universe; within 0..1 for a Boolean) or a float_set, already
  /// narrowed by aliases, assigned values and array types. It may be empty. Absent if unbounded.
  std::optional<Expression> domain;
  Position position;
};

struct Constraint {
  Name name{};
  Slice arguments;
  Slice annotations;  ///< Without `defines_var` and those that only describe the source model.
  Position position;
};

/// What MiniZinc says of where a variable or constraint came from.
struct Remarks {
  std::optional<Name> path;
  std::optional<Name> constraint_name;
  std::optional<Name> expression_name;
  std::optional<std::uint32_t> defined_variable;
  bool is_made_up = false;  ///< Annotated `var_is_introduced`.
};

/// Paths can outweigh the rest of a model, so remarks are kept only on request.
enum class Remarking : bool { off, on };

/// `name` or `name(arguments)`.
struct Annotation {
  Name name{};
  Slice arguments;
};

struct Output {
  Name name{};
  Expression value;                  ///< A variable, a literal or an array of them.
  std::vector<IntRange> index_sets;  ///< As written, `1..0` included; none for a scalar.
};

enum class Goal : std::uint8_t { satisfy, minimize, maximize };

struct Solve {
  Goal goal = Goal::satisfy;
  Expression objective;  ///< A variable or a literal, unless the goal is to satisfy.
  Slice annotations;
  Position position;
};

/// A FlatZinc model as plain data. It knows nothing of solving.
class Model {
 public:
  const std::string& file_name() const { return file_name_; }
  std::span<const Variable> variables() const { return variables_; }
  std::span<const Constraint> constraints() const { return constraints_; }
  std::span<const Output> outputs() const { return outputs_; }
  // Each is empty unless remarks were asked for.
  std::span<const Remarks> variable_remarks() const { return variable_remarks_; }
  std::span<const Remarks> constraint_remarks() const { return constraint_remarks_; }
  const Solve& solve() const { return solve_; }
  /// True if a declaration alone rules out every solution, as in `var 1..3: x = 5`.
  bool has_contradiction() const { return has_contradiction_; }
  /// Whether `infinity` was written as a bound of integers. It reads as largest_value.
  bool has_infinite_bounds() const { return has_infinite_bounds_; }
  /// Whether `infinity` stands somewhere as a number. It is a float, even among integers.
  bool has_infinite_constants() const {
    return std::ranges::any_of(floats_, [](double number) { return std::isinf(number); });
  }
  /// The first use of each annotation on a declaration that the reader gives no meaning to.
  std::span<const std::pair<Name, Position>> unknown_annotations() const {
    return unknown_annotations_;
  }

  /// An integer's value, or 0 or 1 for a Boolean.
  std::int64_t integer(Expression e) const { return e.is_inline ? e.payload : integers_[index(e)]; }
  double floating(Expression e) const { return floats_[index(e)]; }
  bool is_infinite(Expression e) const {
    return e.kind == Kind::floating && std::isinf(floating(e));
  }
  /// Ascending, non-empty and non-adjacent ranges.
  std::span<const IntRange> int_set(Expression e) const { return cut(int_ranges_, e); }
  /// Ascending, non-empty and disjoint intervals. The outermost bounds may be infinite.
  std::span<const FloatRange> float_set(Expression e) const { return cut(float_ranges_, e); }
  std::string_view string(Expression e) const { return text(static_cast<Name>(e.payload)); }
  static std::size_t variable_index(Expression e) { return index(e); }
  const Variable& variable(Expression e) const { return variables_[index(e)]; }
  bool is_variable(Expression e, Type type) const {
    return e.kind == Kind::variable && variable(e).type == type;
  }
  std::span<const Expression> elements(Expression array) const { return cut(expressions_, array); }
  const Annotation& annotation(Expression e) const { return annotations_[index(e)]; }

  /// `<>` reads as an annotation of that name.
  bool is_absent(Expression e) const {
    return e.kind == Kind::annotation && text(annotation(e).name) == "<>";
  }
  std::span<const Expression> operator[](Slice slice) const { return cut(expressions_, slice); }
  std::string_view text(Name name) const {
    const Slice slice = names_[static_cast<std::size_t>(name)];
    return std::string_view(characters_).substr(slice.begin, slice.size);
  }

 private:
  friend class ExpressionPool;
  friend class ModelBuilder;
  friend class NameTable;

  static std::size_t index(Expression e) { return static_cast<std::size_t>(e.payload); }
  template <class T>
  static std::span<const T> cut(const std::vector<T>& pool, Slice slice) {
    return std::span<const T>(pool).subspan(slice.begin, slice.size);
  }
  template <class T>
  std::span<const T> cut(const std::vector<T>& pool, Expression e) const {
    return cut(pool, slices_[index(e)]);
  }

  std::string file_name_;
  std::vector<Variable> variables_;
  std::vector<Constraint> constraints_;
  std::vector<Output> outputs_;
  std::vector<Remarks> variable_remarks_;
  std::vector<Remarks> constraint_remarks_;
  Solve solve_;
  bool has_contradiction_ = false;
  bool has_infinite_bounds_ = false;
  std::vector<std::pair<Name, Position>> unknown_annotations_;

  std::vector<Expression> expressions_;
  std::vector<Slice> slices_;
  std::vector<std::int64_t> integers_;
  std::vector<double> floats_;
  std::vector<IntRange> int_ranges_;
  std::vector<FloatRange> float_ranges_;
  std::vector<Annotation> annotations_;
  std::vector<Slice> names_;
  std::string characters_;
};

}  // namespace facet::parser
