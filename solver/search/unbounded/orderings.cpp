#include "solver/search/unbounded/orderings.hpp"

#include <cmath>
#include <string_view>

#include "solver/model/kinds/counting.hpp"
#include "solver/model/kinds/distinct.hpp"
#include "solver/model/kinds/element.hpp"
#include "solver/model/kinds/extensional.hpp"
#include "solver/model/kinds/float.hpp"
#include "solver/model/kinds/graph.hpp"
#include "solver/model/kinds/int.hpp"
#include "solver/model/kinds/order.hpp"
#include "solver/model/kinds/scheduling.hpp"
#include "solver/model/kinds/set.hpp"

namespace facet::unbounded {
namespace {

/// A letter for each field. `o`: only its order among the others matters. `s` and `t`: starts on
/// one axis, whose lengths are `S` and `T`. `c`: a capacity. `h`: it is held at its value. `-`: it
/// is held, and confined by the constants, as an index or a count is.
std::string_view roles_in(const model::Constraint& constraint) {
  namespace m = model;
  if (constraint.is<m::AllDifferent, m::Same, m::Lex, m::PrecedeChain, m::Member, m::FloatMember>())
    return "ooo";
  if (constraint.is<m::ArgMinimum, m::ArgMaximum>()) return "o--";
  if (constraint.is<m::Sorting>()) return "o-o";
  if (constraint.is<m::NValue>()) return "-o";
  if (constraint.is<m::GlobalCardinality>()) return "oo-";
  if (const auto* count = constraint.as<m::Count>())
    return count->occurs == Occurs::exactly ? "ooo-" : "oooh";
  // More capacity keeps it true, but may not keep it false.
  if (constraint.is<m::Cumulative>())
    return constraint.enforcement == m::Enforcement::equivalent ? "hsShh" : "hsShc";
  if (constraint.is<m::Disjunctive>()) return "hsSh";
  if (constraint.is<m::Diffn>()) return "stSTh";
  const bool is_confined =
      constraint.is<m::BinPacking, m::Inverse, m::Circuit, m::Subcircuit, m::Table, m::Regular,
                    m::RegularNfa, m::Mdd, m::SetChannel, m::Cardinality, m::SetMember,
                    m::Element<m::SetTerm>, m::MatrixElement<m::SetTerm>>();
  return is_confined ? "------" : "hhhhhh";
}

using Operands = std::vector<Operand>;

/// The numbers in each field of a constraint. A set stands for the ends of its ranges.
class FieldNumbers {
 public:
  FieldNumbers(const Model& model, const model::Constraint& constraint) : model_(model) {
    constraint.for_each_field([this](const auto& field) {
      fields.emplace_back();
      this->add(field);
    });
  }

  std::vector<Operands> fields;

 private:
  void add(Operand operand) { fields.back().push_back(operand); }
  static void add(std::byte /*flag*/) {}
  void add(Value value) { add(Operand::of(static_cast<Real>(value))); }
  void add(double value) { add(Operand::of(value)); }
  void add(model::Term x) { add(operand_for(x)); }
  void add(model::FloatTerm x) { add(operand_for(x)); }
  void add(model::Literal b) { add(as_term(b)); }
  void add(Interval bounds) {
    for (const Real end : {bounds.min, bounds.max}) add(Operand::of(end));
  }
  void add(Range range) { add(bounds_of(model_, {&range, 1})); }
  void add(model::SetTerm s) {
    is_constant(s) ? add(s.constant)
                   : add(declared_bounds(model_, operand_for(model_, s.variable)));
    add(Value{0});
  }
  template <class Item>
  void add(std::span<const Item> list) {
    for (const Item& item : list) add(item);
  }

  const Model& model_;
};

Ordering ordering_of(std::string_view roles, const std::vector<Operands>& fields) {
  Ordering ordering{{{}}};
  for (std::size_t i = 0; i < fields.size(); ++i) {
    if (roles[i] == 'o') {
      for (const Operand x : fields[i]) {
        if (!std::isinf(x.constant)) ordering.groups[0].push_back({{1, x}});
      }
    } else if (roles[i] == 'c') {
      ordering.groups.push_back({{{1, fields[i][0]}}, {{1, Operand::of(-1)}}});
    } else if (roles[i] == 's' || roles[i] == 't') {
      const Operands& lengths = fields[roles.find(roles[i] == 's' ? 'S' : 'T')];
      std::vector<Sum>& times = ordering.groups.emplace_back();
      for (std::size_t k = 0; k < lengths.size(); ++k) {
        const Operand start = fields[i][k];
        times.insert(times.end(), {{{1, start}}, {{1, start}, {1, lengths[k]}}});
      }
    }
  }
  return ordering;
}

/// Sums that are at most zero wherever the constraint holds.
std::vector<Sum> implied_sums(const model::Constraint& constraint,
                              const std::vector<Operands>& fields) {
  std::vector<Sum> sums;
  if (constraint.is<model::Member, model::FloatMember>()) {
    Interval reach;
    for (const Operand end : fields[1]) reach = hull(reach, {end.constant, end.constant});
    if (!std::isinf(reach.min)) sums.push_back({{-1, fields[0][0]}, {1, Operand::of(reach.min)}});
    if (!std::isinf(reach.max)) sums.push_back({{1, fields[0][0]}, {-1, Operand::of(reach.max)}});
  }
  if (constraint.is<model::Lex>() && !fields[0].empty() && !fields[1].empty()) {
    sums.push_back({{1, fields[0][0]}, {-1, fields[1][0]}});
  }
  if (constraint.is<model::Cumulative, model::Disjunctive>() && !fields[1].empty()) {
    for (const Operands& sizes : std::span(fields).subspan(2)) {
      for (const Operand size : sizes) sums.push_back({{-1, size}});
    }
  }
  return sums;
}

}  // namespace

Real bulk_of(std::span<const Operand> operands) {
  Real bulk = 1;
  for (const Operand x : operands) bulk += 1 + magnitude(x.constant);
  // A set stands for its elements and for their number, and the sum was rounded.
  return 3 * bulk;
}

void add_ordering_pieces(const Model& model, const model::Constraint& constraint,
                         const Piece& blank, std::vector<Piece>& pieces) {
  const std::vector<Operands> fields = FieldNumbers(model, constraint).fields;
  const std::string_view roles = roles_in(constraint);
  Piece& piece = pieces.emplace_back(blank);
  piece.form = ordering_of(roles, fields);
  Real bulk = 0;
  for (std::size_t i = 0; i < fields.size(); ++i) {
    bulk += bulk_of(fields[i]);
    if (roles[i] == 'h' || roles[i] == '-')
      std::ranges::copy(fields[i], std::back_inserter(piece.pinned));
  }
  if (roles.find('-') != std::string_view::npos) piece.confinement = bulk;
  if (!piece.pinned.empty()) piece.unseen = bulk;
  if (blank.enforcement != model::Enforcement::always) return;
  for (Sum& sum : implied_sums(constraint, fields)) {
    Piece bound{.form = Comparison{sum, Comparison::Sign::at_most}, .constraint = blank.constraint};
    for (const Term& term : sum) {
      if (is_open(model, term.operand)) bound.open.push_back(term.operand.variable);
    }
    if (!bound.open.empty()) pieces.push_back(std::move(bound));
  }
}

}  // namespace facet::unbounded
