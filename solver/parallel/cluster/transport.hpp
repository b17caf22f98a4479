#pragma once

#include <optional>
#include <string>

#include "solver/parallel/cluster/place.hpp"

namespace facet::parallel {

/// Carries bytes between processes, in order. One thread makes it, uses it and destroys it. No call
/// waits for another process to act, and any may throw ProcessError.
class Transport {
 public:
  virtual ~Transport() = default;

  virtual Place place() const = 0;
  /// Whether that process has taken all that was sent to it.
  virtual bool is_ready_for(std::size_t rank) = 0;
  /// Only if it is ready.
  virtual void send(std::size_t rank, std::string bytes) = 0;
  virtual std::optional<std::string> receive(std::size_t rank) = 0;
  /// Once every process has taken all. This may wait for the others to call it too.
  virtual void close() = 0;
};

}  // namespace facet::parallel
