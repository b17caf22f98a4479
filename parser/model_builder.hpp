#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "parser/annotation_roles.hpp"
#include "parser/expression_pool.hpp"
#include "parser/model.hpp"
#include "parser/name_table.hpp"

namespace facet::parser {

/// The type of a parameter or variable, or of each element of an array.
struct DeclaredType {
  Kind kind = Kind::integer;  ///< Of its values, so never variable, array or annotation.
  bool is_variable = false;
  std::optional<Expression> domain;  ///< The values allowed; for a set, the elements allowed.
};

struct Declaration {
  Name name{};
  Position position;
  DeclaredType type;
  std::optional<std::int64_t> length;  ///< Present for an array.
  std::optional<Expression> value;
  Position value_position;
};

/// Turns the items of a model into a Model: resolves names, checks declarations and narrows
/// domains. It knows no concrete syntax. Every fault is thrown as an InputError.
///
/// Lists are gathered on one stack, so that nothing is allocated for an item: take a `mark`, `push`
/// the members, and hand the mark to the function that consumes them. An item's annotations are
/// given before the call that adds the item.
class ModelBuilder {
 public:
  enum class Mark : std::size_t {};

  /// `input_size`, in bytes, is only a hint of how much room the model needs.
  ModelBuilder(const std::string& file_name, std::size_t input_size, Remarking remarking);
  ModelBuilder(const ModelBuilder&) = delete;
  ModelBuilder& operator=(const ModelBuilder&) = delete;

  Name intern(std::string_view identifier) { return names_.intern(identifier); }
  /// Makes numbers and ranges.
  ExpressionPool& pool() { return pool_; }
  Expression string(std::string_view text);
  bool is_declared(Name name) const { return find(name) != nullptr; }
  /// What a declared name stands for.
  Expression look_up(Name name, Position position) const {
    const Expression* value = find(name);
    if (!value) fail_undeclared(name, position);
    return *value;
  }
  /// Inside an annotation, a name that is not declared is an annotation without arguments.
  Expression look_up_in_annotation(Name name);
  /// Like `look_up`, but the declaration may come later.
  Expression refer_to(Name name, Position position) {
    const Expression* value = find(name);
    return value ? *value : placeholder({name, position, {}});
  }
  /// `name[index]`, counting from 1. The declaration may come later.
  Expression refer_to_element(Name name, std::int64_t index, Position position);

  /// No integer variable goes beyond largest_value, so that serves as its infinity.
  std::int64_t infinite_bound() {
    model_.has_infinite_bounds_ = true;
    return largest_value;
  }

  Mark mark() const { return Mark{stack_.size()}; }
  void push(Expression member) { stack_.push_back(member); }
  /// Pushes a member of an array outside an annotation, where arrays do not nest.
  void push_element(Expression element, Position position) {
    if (element.kind >= Kind::array) check_element(element, position);
    push(element);
  }
  Expression array(Mark elements);
  Expression set(Mark numbers);
  Expression set_union(Mark sets, Position position);
  /// An annotation that is an argument of another.
  Expression nested_annotation(Name name, Mark arguments);

  /// These enclose the building of the arguments of an annotation on the next item.
  void begin_annotation(Name name, Position position);
  void end_annotation(Mark arguments);
  void drop_annotations() { take_annotations(); }
  bool keeps_remarks() const { return remarking_ == Remarking::on; }

  /// The length of an array with this index set, which must start at 1.
  std::int64_t array_length(IntRange index_set, Position position) const;
  void declare(const Declaration& declaration);
  /// Declares an array whose type is that of its elements.
  void declare_untyped_array(Name name, Position position, Expression value,
                             Position value_position);
  /// Makes these names the first outputs, in this order. It follows all declarations. An array is
  /// indexed from 1 unless it was annotated `output_array`.
  void list_outputs(std::span<const std::pair<Name, Position>> names);
  void add_constraint(Name name, Mark arguments, Position position);
  void set_solve(Goal goal, Expression objective, Position position);
  /// Hands over the Model, which ends the builder's use. `end` is where the input stops.
  Model finish(Position end);

  [[noreturn]] void fail(Position position, std::string_view message) const;

 private:
  /// What is known of a name that is used as an annotation.
  struct AnnotationName {
    AnnotationRole role = AnnotationRole::other;
    bool is_reported = false;
    std::optional<Expression> bare;         ///< Shared by all its uses without arguments.
    std::optional<Expression> as_argument;  ///< Likewise, where it may yet be declared as a value.
  };
  struct ItemAnnotation {
    Name name{};
    AnnotationRole role = AnnotationRole::other;
    Position position;
    Expression value;
  };
  /// A use of a name that is not declared yet.
  struct ForwardReference {
    Name name{};
    Position position;
    std::optional<std::int64_t> index;
    bool is_element = false;  ///< Of an array, so that it may not be one.
  };
  /// A declaration whose value has a forward reference.
  struct Postponed {
    Declaration declaration;
    std::vector<ItemAnnotation> annotations;
    bool is_introduced = false;
    bool is_started = false;
  };

  /// No declared name stands for an annotation, so this marks the others.
  static constexpr Expression undeclared{Kind::annotation};

  const Expression* find(Name name) const {
    const auto index = static_cast<std::size_t>(name);
    if (index >= values_.size() || values_[index].kind == undeclared.kind) return nullptr;
    return &values_[index];
  }
  [[noreturn]] void fail_undeclared(Name name, Position position) const;
  [[noreturn]] void fail_repeated(const Declaration& declaration) const;
  Expression element(Name name, std::int64_t index, Position position) const;
  std::string quoted(Name name) const;
  std::string describe(Expression value) const;
  std::span<const Expression> members(Mark mark) const;
  void pop(Mark mark) { stack_.resize(static_cast<std::size_t>(mark)); }
  AnnotationName& annotation_name(Name name);
  Expression bare_annotation(Name name);
  void note_remark(std::span<const Expression> arguments);
  Slice take_annotations();
  void check_objective() const;

  // Forward references.
  /// Real annotations are never inline. The payload is an index into `forward_references_`.
  static bool is_placeholder(Expression e) { return e.kind == Kind::annotation && e.is_inline; }
  Expression placeholder(const ForwardReference& reference);
  void check_element(Expression element, Position position);
  std::span<Expression> parts(Expression& value);
  bool postpone(const Declaration& declaration);
  Expression resolve(const ForwardReference& reference);
  void declare_postponed();
  void resolve_forward_references();

  // Declarations.
  void check_type(const Declaration& declaration) const;
  void check_limits(const Declaration& declaration, Expression value, bool is_domain) const;
  Expression new_variable(Name name, const Declaration& declaration);
  Expression new_variables(const Declaration& declaration);
  Expression assign_scalar(const Declaration& declaration);
  Expression assign_array(const Declaration& declaration);
  Expression conform(const Declaration& declaration, Expression value, std::size_t element_number);
  void restrict_to(Expression domain, Expression value);
  void set_domain(Variable& variable, Expression domain);
  void apply_annotations(const Declaration& declaration, Expression value);
  std::vector<IntRange> output_index_sets(const Declaration& declaration,
                                          const ItemAnnotation& annotation) const;
  void add_output(Name name, Expression value, std::vector<IntRange> index_sets);

  Model model_;
  NameTable names_{model_};
  ExpressionPool pool_{model_};
  Expression boolean_domain_ = pool_.int_range(0, 1);
  std::vector<Expression> values_;  ///< By Name.
  std::vector<Expression> stack_;
  std::vector<AnnotationName> annotation_names_;
  std::vector<std::uint32_t> annotation_name_numbers_;  ///< By Name: 1 + an index above, or 0.

  std::vector<ForwardReference> forward_references_;
  std::vector<Postponed> postponed_;

  std::vector<ItemAnnotation> item_annotations_;
  bool item_is_introduced_ = false;
  Remarking remarking_;
  Remarks item_remarks_;
  ItemAnnotation open_annotation_;
  bool has_solve_ = false;
};

}  // namespace facet::parser
