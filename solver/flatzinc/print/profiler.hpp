#pragma once

#include <memory>
#include <mutex>
#include <string>

#include "solver/flatzinc/print/environment.hpp"
#include "solver/flatzinc/print/variable_names.hpp"
#include "solver/search/engine/tree_recorder.hpp"

namespace facet::flatzinc {

/// Sends search trees in the protocol of CP-Profiler, which the MiniZinc IDE draws.
class Profiler final : public TreeAudience {
 public:
  /// The environment must outlive it.
  Profiler(std::shared_ptr<const parser::Model> source, int execution_id, bool has_restarts,
           const Environment& environment);

  bool takes_several_roots() const override { return has_restarts_; }
  std::int32_t new_tree() override;
  bool take(std::int32_t tree, std::span<const TreeNode> nodes) override;
  void finish();

 private:
  std::string text_of(const Statement& statement) const;
  bool send(std::string_view bytes);

  std::shared_ptr<const parser::Model> source_;
  VariableNames names_;
  bool has_restarts_;
  const Environment& environment_;
  std::mutex mutex_;
  std::int32_t tree_count_ = 0;
};

}  // namespace facet::flatzinc
