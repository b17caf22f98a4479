#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <vector>

namespace facet {

/// Lends out buffers of any type that keep their memory between uses, so that search does not
/// allocate.
class Scratch {
  struct Slot {
    const void* type;
    std::shared_ptr<void> buffer;
    bool is_lent;
  };

 public:
  /// A buffer as its last borrower left it, returned at the end of the borrower's scope.
  template <class Buffer>
  class Loan {
   public:
    explicit Loan(Scratch& scratch)
        : slot_(scratch.take(&type_tag<Buffer>, []() -> std::shared_ptr<void> {
            return std::make_shared<Buffer>();
          })) {}
    Loan(const Loan&) = delete;
    Loan& operator=(const Loan&) = delete;
    ~Loan() { slot_.is_lent = false; }

    Buffer* operator->() const { return static_cast<Buffer*>(slot_.buffer.get()); }
    Buffer& operator*() const { return *operator->(); }

   private:
    Slot& slot_;
  };

 private:
  /// Only its address matters.
  template <class Buffer>
  static constexpr char type_tag = 0;

  /// There are only a handful of slots, so a scan is the fastest look-up.
  Slot& take(const void* type, std::shared_ptr<void> (*make)()) {
    for (const auto& slot : slots_) {
      if (slot->type == type && !slot->is_lent) {
        slot->is_lent = true;
        return *slot;
      }
    }
    return add(type, make);
  }
  [[gnu::noinline]] Slot& add(const void* type, std::shared_ptr<void> (*make)()) {
    return *slots_.emplace_back(std::make_unique<Slot>(Slot{type, make(), true}));
  }

  std::vector<std::unique_ptr<Slot>> slots_;
};

}  // namespace facet
