#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <utility>

#include <fmt/format.h>

#include "solver/flatzinc/reader.hpp"
#include "solver/propagator/poster.hpp"

namespace facet::flatzinc {

/// One line of the builtin table: a name and a lambda whose parameters after the Poster give the
/// types of the arguments. The line also serves `name_reif` and `name_imp`.
struct Builtin {
  /// `reified` also lets the bare name take the extra Boolean, as in `bool_and(a, b, r)`.
  enum class BareName : std::uint8_t { plain, reified };

  template <class Lambda>
  Builtin(std::string_view builtin_name, Lambda /*post*/, BareName bare = BareName::plain)
      : name(builtin_name),
        arity(Signature<decltype(&Lambda::operator())>::arity),
        bare_name(bare),
        post(&Signature<decltype(&Lambda::operator())>::call) {}

  std::string_view name;
  std::size_t arity;
  BareName bare_name;
  void (*post)(Poster, Reader&, std::span<const parser::Expression>);

  template <class T>
  static T argument(Reader& reader, std::span<const parser::Expression> arguments, std::size_t i) {
    try {
      return reader.read<T>(arguments[i]);
    } catch (const PostError& error) {
      throw PostError(fmt::format("argument {}: {}", i + 1, error.what()));
    }
  }

 private:
  template <class>
  struct Signature;

  template <class Lambda, class... Parameters>
  struct Signature<void (Lambda::*)(Poster, Parameters...) const> {
    static constexpr std::size_t arity = sizeof...(Parameters);

    static void call(Poster poster, Reader& reader, std::span<const parser::Expression> arguments) {
      [&]<std::size_t... I>(std::index_sequence<I...>) {
        // Braces read the arguments from left to right.
        std::apply(Lambda(),
                   std::tuple<Poster, std::decay_t<Parameters>...>{
                       poster, argument<std::decay_t<Parameters>>(reader, arguments, I)...});
      }
      (std::index_sequence_for<Parameters...>());
    }
  };
};

// The parts of the table.
std::span<const Builtin> int_builtins();
std::span<const Builtin> bool_builtins();
std::span<const Builtin> set_builtins();
std::span<const Builtin> float_builtins();
std::span<const Builtin> all_different_builtins();
std::span<const Builtin> graph_builtins();
std::span<const Builtin> scheduling_builtins();
std::span<const Builtin> extensional_builtins();
std::span<const Builtin> counting_builtins();
std::span<const Builtin> order_builtins();

// Short names for the table's lines.
using Int = IntVar;
using Bool = BoolVar;
using Ints = const std::vector<IntVar>&;
using Bools = const std::vector<BoolVar>&;
using Shifted = ShiftedVar;
using Affine = AffineView;
using Shifteds = const std::vector<ShiftedVar>&;
using Affines = const std::vector<AffineView>&;
using Literals = const std::vector<Literal>&;
using Proposition = AtomView;
using Propositions = const std::vector<AtomView>&;
using Values = const std::vector<Value>&;
template <class X>
using Table = const SharedArray<X>&;

}  // namespace facet::flatzinc
