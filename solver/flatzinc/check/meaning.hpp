#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <stdexcept>
#include <string_view>
#include <utility>
#include <vector>

#include "parser/ranges.hpp"

// What each builtin means on fixed values, after the FlatZinc specification and the standard
// library's decompositions. This folder shares no code with the solver that it checks.
namespace facet::check {

/// An integer, or 0 or 1 for a Boolean. No sum or product of two arguments overflows it.
__extension__ using Int = __int128;
using Set = parser::Ranges<std::int64_t>;

/// One value. Only the members that suit its type are filled.
struct Datum {
  std::int64_t integer = 0;
  double real = 0;
  Set set = {};
  parser::Ranges<double> intervals = {};
};

/// A scalar is an array of one.
using Argument = std::span<const Datum>;

template <class T>
T read(const Datum& datum) {
  if constexpr (std::is_same_v<T, Int>) return datum.integer;
  if constexpr (std::is_same_v<T, double>) return datum.real;
  if constexpr (std::is_same_v<T, Set>) return datum.set;
  if constexpr (std::is_same_v<T, Datum>) return datum;
}

/// An argument read as an array of T, from 0 and without a copy.
template <class T>
struct Array {
  Argument data;

  std::int64_t size() const { return std::ssize(data); }
  bool has_index(Int i) const { return i >= 0 && i < size(); }
  T operator[](Int i) const {
    if (!has_index(i)) throw std::out_of_range("an argument is too short");
    return read<T>(data[static_cast<std::size_t>(i)]);
  }
  std::vector<T> copy() const {
    std::vector<T> values;
    values.reserve(data.size());
    for (const Datum& datum : data) values.push_back(read<T>(datum));
    return values;
  }
};
using Ints = Array<Int>;
using Floats = Array<double>;
using Sets = Array<Set>;

/// Within the tolerance of floats, a constraint may count as either true or false.
struct Verdict {
  Verdict(bool holds) : may_hold(holds), may_fail(!holds) {}
  Verdict(bool can_hold, bool can_fail) : may_hold(can_hold), may_fail(can_fail) {}
  Verdict operator!() const { return {may_fail, may_hold}; }

  bool may_hold;
  bool may_fail;
};

/// A name, and a function whose parameters say how to read the arguments.
struct Meaning {
  template <class Lambda>
  Meaning(std::string_view builtin, Lambda lambda) : Meaning(builtin, +lambda) {}

  template <class Result, class... Parameters>
  Meaning(std::string_view builtin, Result (*function)(Parameters...))
      : name(builtin), arity(sizeof...(Parameters)), judge([function](const Argument* arguments) {
          return apply(function, arguments, std::index_sequence_for<Parameters...>());
        }) {}

  std::string_view name;
  std::size_t arity;
  std::function<Verdict(const Argument*)> judge;

 private:
  template <class T>
  static T as(Argument argument) {
    if constexpr (requires(T array) { array.has_index(0); }) {
      return T{argument};
    } else {
      return Array<T>{argument}[0];
    }
  }
  template <class Result, class... Parameters, std::size_t... I>
  static Verdict apply(Result (*function)(Parameters...), const Argument* arguments,
                       std::index_sequence<I...> /*positions*/) {
    return function(as<Parameters>(arguments[I])...);
  }
};

enum class Form : std::uint8_t { plain, reified, implied };

/// A meaning as a call uses it. Unless it is plain, the last argument is the controlling Boolean.
struct Predicate {
  const Meaning* meaning;
  Form form;

  bool holds(std::span<const Argument> arguments) const;
};

std::optional<Predicate> find_predicate(std::string_view name, std::size_t arity);

// The parts of the table.
std::span<const Meaning> int_meanings();
std::span<const Meaning> element_meanings();
std::span<const Meaning> set_meanings();
std::span<const Meaning> float_meanings();
std::span<const Meaning> global_meanings();
std::span<const Meaning> scheduling_meanings();

inline bool contains(Set set, Int value) {
  const auto narrow = static_cast<std::int64_t>(value);
  return narrow == value && parser::contains(set, parser::IntRange{narrow, narrow});
}

inline Int size_of(Set set) {
  Int size = 0;
  for (const parser::IntRange range : set) size += Int{range.max} - range.min + 1;
  return size;
}

inline bool are_equal(Set x, Set y) { return std::equal(x.begin(), x.end(), y.begin(), y.end()); }

/// Ascending, and each once.
inline std::vector<Int> distinct(std::vector<Int> values) {
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
  return values;
}

template <class T>
bool is_minimum(T least, Array<T> xs) {
  return xs.size() > 0 && std::ranges::min(xs.copy()) == least;
}
template <class T>
bool is_maximum(T greatest, Array<T> xs) {
  return xs.size() > 0 && std::ranges::max(xs.copy()) == greatest;
}

}  // namespace facet::check
