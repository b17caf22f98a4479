#include "solver/search/unbounded/pieces.hpp"

#include "solver/model/kinds/element.hpp"
#include "solver/model/kinds/float.hpp"
#include "solver/model/kinds/int.hpp"
#include "solver/model/list_memo.hpp"
#include "solver/search/unbounded/orderings.hpp"

namespace facet::unbounded {
namespace {

using Sign = Comparison::Sign;

Sign sign_of(model::Comparator op) {
  return op == model::Comparator::equal       ? Sign::equal
         : op == model::Comparator::not_equal ? Sign::not_equal
                                              : Sign::at_most;
}

class PieceReader {
 public:
  explicit PieceReader(const Model& model) : model_(model) {}

  std::vector<Piece> read_all() {
    for (std::size_t i = 0; i < model_.constraints.size(); ++i) {
      const model::Constraint& constraint = model_.constraints[i];
      blank_ = {.form = Ordering(), .constraint = i, .open = open_in(constraint)};
      if (blank_.open.empty()) continue;
      take_enforcement(constraint);
      if (!read_arithmetic(constraint)) add_ordering_pieces(model_, constraint, blank_, pieces_);
    }
    return std::move(pieces_);
  }

 private:
  std::vector<model::VariableIndex> open_in(const model::Constraint& constraint) {
    std::vector<model::VariableIndex> open;
    const auto is_open_variable = [&](model::VariableIndex x) {
      return is_open(model_, operand_for(model_, x));
    };
    constraint.for_each_field([&]<class Field>(const Field& field) {
      const auto add_open = [&] {
        const std::size_t before = open.size();
        model::for_each_variable(field, [&](model::VariableIndex x) {
          if (is_open_variable(x)) open.push_back(x);
        });
        return open.size() > before;
      };
      if constexpr (model::List<Field>) {
        const std::size_t before = open.size();
        if (has_open_.of(field, add_open) && open.size() == before) add_open();
      } else {
        add_open();
      }
    });
    return open;
  }

  void take_enforcement(const model::Constraint& constraint) {
    const model::Literal b = constraint.literal;
    const Real least =
        is_constant(b) ? 0 : declared_bounds(model_, operand_for(model_, b.variable)).min;
    if (b.holds_at(static_cast<Value>(least)) && (is_constant(b) || b.holds_at(1))) return;
    blank_.enforcement = constraint.enforcement;
    blank_.control = b;
  }

  bool read_arithmetic(const model::Constraint& constraint) {
    namespace m = model;
    return constraint
        .visit<m::Linear, m::FloatLinear, m::FloatComparison, m::FloatConversion, m::Product,
               m::FloatProduct, m::Quotient, m::FloatQuotient, m::Remainder, m::Power,
               m::FloatPower, m::FloatFunction, m::Absolute, m::FloatAbsolute, m::Minimum,
               m::FloatMinimum, m::Maximum, m::FloatMaximum, m::Element<m::Term>,
               m::Element<m::FloatTerm>, m::MatrixElement<m::Term>, m::MatrixElement<m::FloatTerm>>(
            [this](const auto& kind) { this->read(kind); });
  }

  Piece& add(decltype(Piece::form) form) {
    pieces_.push_back(blank_);
    pieces_.back().form = std::move(form);
    return pieces_.back();
  }

  void read(const model::Linear& k) { add_sum(k); }
  void read(const model::FloatLinear& k) { add_sum(k); }
  void read(const model::FloatComparison& k) {
    add(Comparison{{{1, operand_for(k.x)}, {-1, operand_for(k.y)}}, sign_of(k.op)});
  }
  void read(const model::Product& k) { add_function(Function::Kind::product, k); }
  void read(const model::FloatProduct& k) { add_function(Function::Kind::product, k); }
  void read(const model::Quotient& k) { add_function(Function::Kind::quotient, k); }
  void read(const model::FloatQuotient& k) { add_function(Function::Kind::ratio, k); }
  void read(const model::Remainder& k) { add_function(Function::Kind::remainder, k); }
  void read(const model::Power& k) { add_function(Function::Kind::power, k); }
  void read(const model::FloatPower& k) { add_function(Function::Kind::power, k); }
  void read(const model::FloatFunction& k) {
    add(Function{Function::Kind::elementary, operand_for(k.x), Operand::of(1), operand_for(k.y),
                 k.function});
  }
  void read(const model::Absolute& k) { add_absolute(operand_for(k.x), operand_for(k.y)); }
  void read(const model::FloatAbsolute& k) { add_absolute(operand_for(k.x), operand_for(k.y)); }
  void read(const model::Minimum& k) { add_selection(k, Selection::Rule::least); }
  void read(const model::FloatMinimum& k) { add_selection(k, Selection::Rule::least); }
  void read(const model::Maximum& k) { add_selection(k, Selection::Rule::greatest); }
  void read(const model::FloatMaximum& k) { add_selection(k, Selection::Rule::greatest); }
  template <class X>
  void read(const model::Element<X>& k) {
    add_element(k, {k.index, model::Term::constant(k.first)});
  }
  template <class X>
  void read(const model::MatrixElement<X>& k) {
    add_element(k, {k.row, k.column, model::Term::constant(k.rows.min),
                    model::Term::constant(k.columns.min)});
  }

  void read(const model::FloatConversion& k) {
    const Operand x = operand_for(k.x);
    const Operand n = operand_for(k.n);
    if (k.conversion == Conversion::to_float) {
      add(Comparison{{{1, n}, {-1, x}}, Sign::equal});
      return;
    }
    // A half rounds away from zero, so the side matters.
    if (k.conversion == Conversion::round) add(Ordering{{{{{1, x}}, {{1, Operand::of(-0.25)}}}}});
    for (const Real side : {1, -1})
      add(Comparison{{{side, x}, {-side, n}, {-1, Operand::of(1)}}, Sign::at_most});
  }

  void add_sum(const auto& linear) {
    Sum sum;
    for (std::size_t i = 0; i < linear.terms.size(); ++i) {
      sum.push_back({static_cast<Real>(linear.coefficients[i]), operand_for(linear.terms[i])});
    }
    sum.push_back({-1, Operand::of(static_cast<Real>(linear.bound))});
    add(Comparison{std::move(sum), sign_of(linear.op)});
  }

  void add_function(Function::Kind kind, const auto& arguments) {
    const Function f{kind, operand_for(arguments.x), operand_for(arguments.y),
                     operand_for(arguments.z)};
    const Interval x = declared_bounds(model_, f.x);
    const Interval y = declared_bounds(model_, f.y);
    if (kind == Function::Kind::product && x.min == x.max) {
      add(Comparison{{{x.min, f.y}, {-1, f.z}}, Sign::equal});
    } else if (kind == Function::Kind::product && y.min == y.max) {
      add(Comparison{{{y.min, f.x}, {-1, f.z}}, Sign::equal});
    } else if (kind == Function::Kind::ratio && y.min == y.max) {
      add(Comparison{{{y.min, f.z}, {-1, f.x}}, Sign::equal});
    } else {
      add(f);
    }
  }

  void add_absolute(Operand x, Operand y) {
    add(Selection{y, std::make_shared<Sum>(Sum{{1, x}, {-1, x}}), Selection::Rule::greatest});
  }

  Piece& add_selection(const auto& kind, Selection::Rule rule) {
    const auto read_options = [&] {
      auto options = std::make_shared<Sum>();
      for (const auto x : kind.xs) options->push_back({1, operand_for(x)});
      return options;
    };
    return add(Selection{operand_for(kind.result), options_.of(kind.xs, read_options), rule});
  }

  void add_element(const auto& element, std::initializer_list<model::Term> indices) {
    Piece& piece = add_selection(element, Selection::Rule::any);
    for (const model::Term index : indices) piece.pinned.push_back(operand_for(index));
    piece.unseen = piece.confinement = bulk_of(piece.pinned) + static_cast<Real>(element.xs.size());
  }

  const Model& model_;
  std::vector<Piece> pieces_;
  Piece blank_;  ///< What all pieces of the constraint at hand share.
  model::ListMemo<bool> has_open_;
  model::ListMemo<std::shared_ptr<const Sum>> options_;
};

}  // namespace

std::vector<Piece> read_pieces(const Model& model) { return PieceReader(model).read_all(); }

}  // namespace facet::unbounded
