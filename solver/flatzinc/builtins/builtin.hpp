#pragma once

#include <span>
#include <string_view>
#include <tuple>

#include <fmt/format.h>

#include "solver/flatzinc/builtins/builder.hpp"

namespace facet::flatzinc {

using Arguments = std::span<const parser::Expression>;

/// Throws ArgumentError, which says which argument is wrong.
template <class T>
T read_argument(OperandReader& reader, Arguments arguments, std::size_t i) {
  try {
    return reader.read<T>(arguments[i]);
  } catch (const ArgumentError& error) {
    throw ArgumentError(fmt::format("argument {}: {}", i + 1, error.what()));
  }
}

/// One line of the builtin table: a name, and a lambda whose parameters after the Builder give the
/// types of the arguments. The line also serves `name_reif` and `name_imp`.
struct Builtin {
  /// `reified` also lets the bare name take the extra Boolean, as in `bool_and(a, b, r)`.
  enum class BareName : std::uint8_t { plain, reified };

  template <class Lambda>
  Builtin(std::string_view builtin_name, Lambda /*add*/, BareName bare = BareName::plain)
      : name(builtin_name), bare_name(bare) {
    bind<Lambda>(&Lambda::operator());
  }

  std::string_view name;
  BareName bare_name;
  std::size_t arity = 0;
  void (*add)(Builder&, OperandReader&, Arguments) = nullptr;

 private:
  template <class Lambda, class... Parameters>
  void bind(void (Lambda::* /*call*/)(Builder&, Parameters...) const) {
    arity = sizeof...(Parameters);
    add = [](Builder& builder, OperandReader& reader, Arguments arguments) {
      [&]<std::size_t... I>(std::index_sequence<I...>) {
        // Braces read the arguments from left to right.
        std::apply(Lambda(), std::tuple<Builder&, Parameters...>{
                                 builder, read_argument<Parameters>(reader, arguments, I)...});
      }
      (std::index_sequence_for<Parameters...>());
    };
  }
};

// The parts of the table.
std::span<const Builtin> int_builtins();
std::span<const Builtin> bool_builtins();
std::span<const Builtin> set_builtins();
std::span<const Builtin> float_builtins();
std::span<const Builtin> global_builtins();
std::span<const Builtin> graph_builtins();
/// These add to the plan of search, and cannot be reified.
std::span<const Builtin> plan_builtins();
/// These may also start with `fzn_`, and cannot be reified.
std::span<const Builtin> standard_globals();

}  // namespace facet::flatzinc
