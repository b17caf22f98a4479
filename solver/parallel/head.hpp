#pragma once

#include "solver/parallel/message.hpp"

namespace facet::parallel {

/// Tells the audience of what the topmost coordinator reports, and decides when the run ends.
class Head final : public Superior {
 public:
  explicit Head(Audience& audience) : audience_(audience) {}

  void take(Report report) override;
  bool has_ended() const override { return has_ended_; }
  void beat() override { audience_.beat(standing_); }
  bool is_complete() const { return is_complete_; }

 private:
  void take_status(const Status& status);

  Audience& audience_;
  std::optional<ObjectiveScale> scale_;
  Standing standing_;
  bool has_ended_ = false;
  bool is_complete_ = false;
};

}  // namespace facet::parallel
