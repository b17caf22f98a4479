#pragma once

#include <cstdint>

namespace facet {

/// An interned atom or its negation, as a clause holds it: twice the atom's index, plus 1 if
/// negated.
enum class Lit : std::uint32_t {};

/// That of the constant atom, which no clause holds.
inline constexpr Lit no_lit{0};

constexpr std::uint32_t code_of(Lit lit) { return static_cast<std::uint32_t>(lit); }
constexpr std::uint32_t atom_index(Lit lit) { return code_of(lit) / 2; }
constexpr Lit positive_lit(std::uint32_t atom) { return Lit{2 * atom}; }
constexpr bool is_positive(Lit lit) { return code_of(lit) % 2 == 0; }
constexpr Lit operator!(Lit lit) { return Lit{code_of(lit) ^ 1}; }

}  // namespace facet
