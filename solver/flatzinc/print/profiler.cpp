#include "solver/flatzinc/print/profiler.hpp"

#include <fmt/format.h>

#include <array>
#include <bit>

#include "solver/flatzinc/print/outputs.hpp"
#include "solver/view/float_ordinal.hpp"

namespace facet::flatzinc {
namespace {

class Message {
 public:
  enum class Type : char { node, done, start, restart };
  enum class Field : char { label, nogood, info, version };

  explicit Message(Type type) { add_byte(type); }

  void add_byte(auto byte) { bytes_ += static_cast<char>(byte); }
  void add_number(std::int32_t number) {
    for (int shift = 24; shift >= 0; shift -= 8) add_byte(number >> shift);
  }
  Message& add_text(Field field, std::string_view text) {
    add_byte(field);
    add_number(static_cast<std::int32_t>(text.size()));
    bytes_ += text;
    return *this;
  }

  /// The IDE reads the size in the machine's own order, though its manual says big-endian.
  std::string framed() const {
    const auto size = std::bit_cast<std::array<char, 4>>(static_cast<std::int32_t>(bytes_.size()));
    return std::string(size.begin(), size.end()) + bytes_;
  }

 private:
  std::string bytes_;
};

}  // namespace

Profiler::Profiler(std::shared_ptr<const parser::Model> source, int execution_id, bool has_restarts,
                   const Environment& environment)
    : source_(std::move(source)),
      names_(*source_),
      has_restarts_(has_restarts),
      environment_(environment) {
  constexpr std::int32_t protocol_version = 3;
  Message start(Message::Type::start);
  start.add_byte(Message::Field::version);
  start.add_number(protocol_version);
  start.add_text(
      Message::Field::info,
      fmt::format(R"({{"name": "Facet, run {0}", "execution_id": {0}, "has_restarts": {1}}})",
                  execution_id, has_restarts));
  send(start.framed());
}

std::int32_t Profiler::new_tree() {
  const std::lock_guard lock(mutex_);
  return tree_count_++;
}

bool Profiler::take(std::int32_t tree, std::span<const TreeNode> nodes) {
  std::string bytes;
  for (const TreeNode& node : nodes) {
    const bool is_root = node.parent == TreeNode::none;
    if (is_root && node.restart > 0) {
      bytes +=
          Message(Message::Type::restart)
              .add_text(Message::Field::info, fmt::format(R"({{"restart_id": {}}})", node.restart))
              .framed();
    }
    Message message(Message::Type::node);
    for (const std::int32_t number :
         {node.number, node.restart, tree, node.parent, is_root ? TreeNode::none : node.restart,
          is_root ? TreeNode::none : tree, node.alternative, node.child_count})
      message.add_number(number);
    message.add_byte(node.status);
    if (node.label) message.add_text(Message::Field::label, text_of(*node.label));
    std::string clause;
    for (const Statement& literal : node.clause)
      clause.append(clause.empty() ? "" : " \\/ ").append(text_of(literal));
    if (!clause.empty()) message.add_text(Message::Field::nogood, clause);
    bytes += message.framed();
  }
  return send(bytes);
}

void Profiler::finish() { send(Message(Message::Type::done).framed()); }

bool Profiler::send(std::string_view bytes) {
  const std::lock_guard lock(mutex_);
  return environment_.send_to_profiler(bytes);
}

std::string Profiler::text_of(const Statement& statement) const {
  using enum Statement::Subject;
  constexpr std::array signs{">=", "<=", "=", "!="};
  const auto [subject, x, relation, number] = statement;
  const char* const sign = signs[static_cast<std::size_t>(relation)];
  if (subject == internal) return fmt::format("_{}{}{}", x, sign, number);
  // Reading and presolve add variables too.
  const bool is_declared = x < source_->variables().size();
  const std::string name = is_declared ? names_[x] : fmt::format("_x{}", x);
  if (subject == real) return name + sign + number_text(float_at(number));
  if (subject == cardinality) return fmt::format("card({}){}{}", name, sign, number);
  if (subject == element)
    return fmt::format("{} {} {}", number, relation == Relation::equal ? "in" : "notin", name);
  if (is_declared && source_->variables()[x].type == parser::Type::boolean)
    return fmt::format("{}={}", name, model::Literal{x, relation, number}.holds_at(1));
  return fmt::format("{}{}{}", name, sign, number);
}

}  // namespace facet::flatzinc
