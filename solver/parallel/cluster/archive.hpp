#pragma once

#include <algorithm>
#include <cstring>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "solver/model/operands.hpp"
#include "solver/model/pool.hpp"

// Values as bytes, between processes of one build. One function `transfer(archive, value)` lists
// the members of a struct for both directions. A struct with none must be free of pointers.

namespace facet::parallel {

template <bool Reads>
class Archive {
 public:
  Archive() requires(!Reads) = default;
  /// The pool takes the lists. Reading throws `std::length_error` if the bytes run out.
  explicit Archive(std::string_view bytes, model::Pool* pool = nullptr) requires Reads
      : input_(bytes),
        pool_(pool) {}

  void operator()(auto&... values) { (pass(values), ...); }
  std::string written() && { return std::move(output_); }
  model::Pool& pool() { return *pool_; }

 private:
  template <class T>
  static constexpr bool is_flat =
      std::is_trivially_copyable_v<T> && !model::List<T> && !requires(T x) {
    x.index();
  }
  &&!requires(Archive & archive, T& x) { transfer(archive, x); };

  void pass_bytes(void* place, std::size_t size) {
    if (size == 0) return;
    if constexpr (Reads) {
      require(size);
      std::memcpy(place, input_.data(), size);
      input_.remove_prefix(size);
    } else {
      output_.append(static_cast<const char*>(place), size);
    }
  }
  void require(std::size_t size) const {
    if (Reads && size > input_.size()) throw std::length_error("a message is cut short");
  }
  template <class Number>
  Number exchanged(Number number) {
    pass_bytes(&number, sizeof(number));
    return number;
  }
  /// Each item takes a byte at least.
  std::size_t exchanged_size(std::size_t size) {
    size = exchanged(static_cast<std::uint32_t>(size));
    require(size);
    return size;
  }

  template <class T>
  void pass_items(T* first, std::size_t count) {
    if constexpr (is_flat<T>) {
      pass_bytes(first, count * sizeof(T));
    } else {
      for (T& item : std::span(first, count)) pass(item);
    }
  }

  template <class T>
  void pass(T& value) {
    if constexpr (requires { transfer(*this, value); }) {
      transfer(*this, value);
    } else if constexpr (requires { value.resize(0); }) {
      if (const std::size_t size = exchanged_size(value.size()); Reads) value.resize(size);
      pass_items(value.data(), value.size());
    } else if constexpr (!std::is_empty_v<T>) {
      static_assert(std::is_trivially_copyable_v<T>);
      pass_bytes(&value, sizeof(T));
    }
  }

  template <class T>
  void pass(std::optional<T>& value) {
    if (!exchanged(value.has_value())) return;
    if (Reads) value.emplace();
    pass(*value);
  }

  template <class... Ts>
  void pass(std::variant<Ts...>& value) {
    const std::uint8_t index = exchanged(static_cast<std::uint8_t>(value.index()));
    if (std::uint8_t i = 0; Reads)
      ((i++ == index ? void(value.template emplace<Ts>()) : void()), ...);
    std::visit([this](auto& content) { this->pass(content); }, value);
  }

  /// Many constraints may share a long list, so that is sent once.
  template <class T>
  void pass(std::span<const T>& list) {
    constexpr std::size_t longest_repeated = 16;
    const std::size_t size = exchanged(static_cast<std::uint32_t>(list.size()));
    if (size == 0) return;
    if (size > longest_repeated) {
      std::size_t number = 0;
      if (!Reads)
        number =
            numbers_.try_emplace({list.data(), list.size_bytes()}, lists_.size()).first->second;
      number = exchanged(number);
      if (number < lists_.size()) {
        if (Reads) list = {static_cast<const T*>(lists_[number]), size};
        return;
      }
    }
    require(size);
    T* const first =
        Reads ? static_cast<T*>(pool_->allocate(size * sizeof(T))) : const_cast<T*>(list.data());
    if (Reads) std::uninitialized_value_construct_n(first, size);
    if (size > longest_repeated) lists_.push_back(first);
    pass_items(first, size);
    if (Reads) list = {first, size};
  }

  std::string_view input_;
  model::Pool* pool_ = nullptr;
  std::string output_;
  std::vector<const void*> lists_;
  std::map<std::pair<const void*, std::size_t>, std::size_t> numbers_;
};

using Writer = Archive<false>;
using Reader = Archive<true>;

}  // namespace facet::parallel
