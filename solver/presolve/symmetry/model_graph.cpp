#include "solver/presolve/symmetry/model_graph.hpp"

#include <bit>

#include "solver/model/kinds/counting.hpp"
#include "solver/model/kinds/distinct.hpp"
#include "solver/model/kinds/float.hpp"
#include "solver/model/kinds/scheduling.hpp"
#include "solver/model/kinds/set.hpp"
#include "solver/model/list_memo.hpp"
#include "solver/presolve/symmetry/labels.hpp"

namespace facet::presolve {
namespace {

using model::VariableIndex;
using Topic = Labels::Topic;

/// A constraint is a vertex with an edge to each operand, labelled by its role. Constants go into
/// the labels. By default a role is a place in the fields, which is right for any kind. Where the
/// order of a list does not matter, its items share a role.
class GraphBuilder {
 public:
  GraphBuilder(Workspace& work, std::span<const ValueClasses::Class> classes)
      : work_(work), classes_(classes), class_of_(work.model.variables.size(), no_class) {
    add_variables();
    for (std::uint32_t i = 0; i < classes.size(); ++i) add_class(i);
    for (const model::Constraint& constraint : work.model.constraints) add(constraint);
    std::vector<bool> is_joined(graph.labels.size());
    for (const Graph::Edge& edge : graph.edges) is_joined[edge.to] = true;
    for (VariableIndex x = 0; x < class_of_.size(); ++x) {
      if (!is_joined[x]) graph.labels[x] = labels_.unique();
    }
    work.effort.spend(3 * (graph.edges.size() + graph.labels.size()));
  }

  Graph graph;

 private:
  static constexpr std::uint32_t no_class = ~std::uint32_t{0};

  void add_variables() {
    std::vector<bool> is_pinned = work_.pinned_variables();
    if (work_.model.objective) {
      std::visit(
          [&](auto total) {
            model::for_each_variable(total, [&](VariableIndex x) { is_pinned[x] = true; });
          },
          work_.model.objective->total);
    }
    for (VariableIndex x = 0; x < class_of_.size(); ++x) {
      const model::Variable& variable = work_.model.variables[x];
      const bool is_integer = variable.type <= model::Type::integer;
      const Label domain =
          std::visit([this](const auto& field) { return this->label_of(field); }, variable.domain);
      graph.add_vertex(is_pinned[x] || variable.is_removed
                           ? labels_.unique()
                           : labels_.of(Topic::variable,
                                        is_integer ? 0 : static_cast<Value>(variable.type),
                                        domain));
    }
  }

  /// A member is joined to the values that it lacks.
  void add_class(std::uint32_t number) {
    const ValueClasses::Class& group = classes_[number];
    first_values_.push_back(static_cast<Vertex>(graph.labels.size()));
    for (Value i = 0; i < group.values.size(); ++i)
      graph.add_vertex(labels_.of(Topic::value, number));
    for (const VariableIndex x : group.members) {
      class_of_[x] = number;
      graph.labels[x] = labels_.of(Topic::member, number);
      if (work_.bounds(x) == group.values && !work_.has_holes(x)) continue;
      for (Value value = group.values.min; value <= group.values.max; ++value) {
        if (!model::contains(work_.model.variables[x].values(), value)) add_value(x, 0, x, value);
      }
    }
  }

  void add(const model::Constraint& constraint) {
    const auto kind = kinds_.emplace(constraint.kind(), std::ssize(kinds_)).first->second;
    const Vertex v = graph.add_vertex(
        labels_.of(Topic::constraint, kind, static_cast<Value>(constraint.enforcement)));
    if (!is_plain(constraint)) add_field(v, -1, constraint.literal);
    if (Row* row = work_.rows.read(constraint)) return add_row(v, *row);
    if (constraint.visit<model::Product, model::Count, model::GlobalCardinality, model::BinPacking,
                         model::Cumulative, model::Disjunctive, model::Diffn, model::FloatLinear>(
            [&](const auto& k) { this->add(v, k); }))
      return;
    const bool is_unordered =
        constraint.is<model::Clause, model::Conjunction, model::Parity, model::Minimum,
                      model::Maximum, model::AllDifferent, model::NValue, model::ArrayUnion,
                      model::AllDisjoint, model::Partition>();
    constraint.for_each_field([&, role = Value{0}]<class Field>(const Field& field) mutable {
      if constexpr (model::List<Field>) {
        if (is_unordered) return this->add_items(v, role++, field);
      }
      this->add_field(v, role++, field);
    });
  }

  /// An equation is the same with all signs changed, so it takes the form with the greater bound
  /// and coefficients. If neither is greater, it has a vertex for each.
  void add_row(Vertex v, Row& row) {
    if (row.op == model::Comparator::at_most) return add_summands(v, row);
    add_field(v, 0, static_cast<Value>(row.op));
    if (row.summands.size() == 1) {
      add_field(v, 1, model::Term::of(row.summands[0].variable));
      return add_value(v, 2, row.summands[0].variable, row.atom().value);
    }
    if (row.is_difference() && row.bound == 0) {
      for (const Summand summand : row.summands) add_field(v, 3, model::Term::of(summand.variable));
      return;
    }
    Wide leaning = row.bound;
    for (std::size_t i = 0; i < row.summands.size() && row.bound == 0; ++i)
      leaning += row.summands[i].coefficient;
    if (leaning < 0) row.mirror();
    if (leaning != 0) return add_summands(v, row);
    add_summands(add_child(v, 4), row);
    row.mirror();
    add_summands(add_child(v, 4), row);
  }

  void add_summands(Vertex v, const Row& row) {
    graph.labels[v] = labels_.of(Topic::sum, graph.labels[v], row.bound);
    for (const auto [a, x] : row.summands)
      graph.edges.push_back({v, x, labels_.of(Topic::sum, 0, a)});
  }

  void add(Vertex v, const model::Product& k) {
    add_items(v, 0, model::Terms(std::array{k.x, k.y}));
    add_field(v, 1, k.z);
  }
  void add(Vertex v, const model::Count& k) {
    add_items(v, 0, k.xs);
    add_value(v, 1, first_of(k.xs), k.value);
    add_field(v, 2, static_cast<Value>(k.occurs));
    add_field(v, 3, k.n);
  }
  void add(Vertex v, const model::GlobalCardinality& k) {
    add_items(v, 0, k.xs);
    add_counters(v, first_of(k.xs), k.counts,
                 [&](std::size_t j) { return j < k.cover.size() ? k.cover[j] : 0; });
  }
  void add(Vertex v, const model::BinPacking& k) {
    add_tuples(v, k.bins, k.weights);
    add_counters(v, first_of(k.bins), k.loads,
                 [&](std::size_t j) { return saturate(Wide{k.first} + j); });
  }
  void add(Vertex v, const model::Cumulative& k) {
    add_tuples(v, k.starts, k.durations, k.heights, k.presences);
    add_field(v, 1, k.capacity);
  }
  void add(Vertex v, const model::Disjunctive& k) {
    add_tuples(v, k.starts, k.durations, k.presences);
    add_field(v, 1, static_cast<Value>(k.zero_size));
  }
  void add(Vertex v, const model::Diffn& k) {
    add_tuples(v, k.xs, k.ys, k.widths, k.heights);
    add_field(v, 1, static_cast<Value>(k.zero_size));
  }
  void add(Vertex v, const model::FloatLinear& k) {
    add_tuples(v, k.terms, k.coefficients);
    add_field(v, 1, static_cast<Value>(k.op));
    add_field(v, 2, k.bound);
  }

  static VariableIndex first_of(model::Terms xs) {
    return xs.empty() ? model::no_variable : xs.front().variable;
  }

  Vertex add_child(Vertex v, Value role) {
    const Vertex child = graph.add_vertex(labels_.of(Topic::item));
    graph.edges.push_back({v, child, labels_.of(Topic::item, role)});
    return child;
  }

  void add_counters(Vertex v, VariableIndex x, model::Terms counters, auto&& value_at) {
    for (std::size_t j = 0; j < counters.size(); ++j) {
      const Vertex counter = add_child(v, 1);
      add_field(counter, 0, counters[j]);
      add_value(counter, 1, x, value_at(j));
    }
  }

  /// Lists of one length, or empty ones, that may be reordered together.
  void add_tuples(Vertex v, const auto& first, const auto&... others) {
    for (std::size_t i = 0; i < first.size(); ++i) {
      const Vertex tuple = add_child(v, 0);
      Value role = 0;
      add_field(tuple, role, first[i]);
      ((++role, i < others.size() ? add_field(tuple, role, others[i]) : void()), ...);
    }
  }

  template <class Item>
  void add_items(Vertex v, Value role, std::span<const Item> items) {
    if constexpr (model::Operand<Item>) {
      for (const Item& item : items)
        is_constant(item) ? add_field(add_child(v, role), 0, item) : add_field(v, role, item);
    } else {
      add_field(v, role, items);
    }
  }

  /// A value that x may take.
  void add_value(Vertex v, Value role, VariableIndex x, Value value) {
    const std::uint32_t number = x == model::no_variable ? no_class : class_of_[x];
    if (number == no_class || !classes_[number].values.contains(value))
      return add_field(v, role, value);
    const auto place = static_cast<Vertex>(value - classes_[number].values.min);
    graph.edges.push_back({v, first_values_[number] + place, labels_.of(Topic::value, -1, role)});
  }

  template <class Field>
  void add_field(Vertex v, Value role, const Field& field) {
    Vertex target = model::no_variable;
    if constexpr (model::Operand<Field>) {
      target = field.variable;
    } else if constexpr (requires { field.front().variable; }) {
      target = std::get<ListVertices<Field>>(lists_).of(field, [&] {
        const Vertex list = graph.add_vertex(labels_.of(Topic::list, std::ssize(field)));
        for (Value i = 0; i < std::ssize(field); ++i) this->add_field(list, i, field[i]);
        return list;
      });
    }
    const bool is_edge = target != model::no_variable;
    const Label label =
        labels_.of(Topic::field, is_edge ? 0 : graph.labels[v], role, label_of(field));
    is_edge ? graph.edges.push_back({v, target, label}) : void(graph.labels[v] = label);
    work_.effort.spend(3);
  }

  // All that a field says, but for its variables.
  static Label label_of(std::monostate /*none*/) { return 0; }
  Label label_of(std::byte flag) { return label_of(std::to_integer<Value>(flag)); }
  Label label_of(Value value) { return labels_.of(Topic::operand, value); }
  Label label_of(double value) { return label_of(std::bit_cast<Value>(value)); }
  Label label_of(Range range) { return labels_.of(Topic::operand, range.min, range.max); }
  Label label_of(model::Term x) { return labels_.of(Topic::operand, x.amount, x.factor); }
  Label label_of(model::Literal b) { return label_of(as_term(b)); }
  Label label_of(model::FloatTerm x) { return is_constant(x) ? label_of(x.constant) : 0; }
  Label label_of(model::SetTerm s) { return is_constant(s) ? label_of(s.constant) : 0; }
  template <class Item>
  Label label_of(std::span<const Item> list) {
    if constexpr (model::Operand<Item>) {
      return 0;
    } else {
      return constants_.of(list, [&] {
        work_.effort.spend(3 + list.size() / 2);
        if constexpr (model::List<Item>) {
          Label label = 0;
          for (const Item& item : list) label = labels_.of(Topic::list, -1, label, label_of(item));
          return label;
        } else {
          return labels_.of(list);
        }
      });
    }
  }

  template <class Field>
  struct ListVertices : model::ListMemo<Vertex> {};

  Workspace& work_;
  std::span<const ValueClasses::Class> classes_;
  std::vector<std::uint32_t> class_of_;  ///< By variable.
  std::vector<Vertex> first_values_;     ///< By class.
  Labels labels_;
  std::unordered_map<const model::Kind*, Value> kinds_;
  model::ListMemo<Label> constants_;
  std::tuple<ListVertices<model::Terms>, ListVertices<model::Literals>,
             ListVertices<model::FloatTerms>, ListVertices<model::SetTerms>>
      lists_;
};

}  // namespace

Graph graph_of(Workspace& work, std::span<const ValueClasses::Class> classes) {
  return std::move(GraphBuilder(work, classes).graph);
}

}  // namespace facet::presolve
