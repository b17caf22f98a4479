#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace facet::model {

/// Where a variable or constraint came from.
enum class Origin : std::uint32_t {};

/// The names and places of one file's items, for messages.
class Origins {
 public:
  struct Name {
    std::uint32_t begin = 0;
    std::uint32_t size = 0;
  };

  /// Origin 0 is the start of the file.
  explicit Origins(std::string file = {}) : file_(std::move(file)), places_{{{}, 1, 1}} {}

  void reserve(std::size_t count) { places_.reserve(count); }
  /// The one that `add` will give next.
  Origin next() const { return static_cast<Origin>(places_.size()); }
  Name add_name(std::string_view text) {
    characters_ += text;
    return {static_cast<std::uint32_t>(characters_.size() - text.size()),
            static_cast<std::uint32_t>(text.size())};
  }
  Origin add(Name name, std::uint32_t line, std::uint32_t column) {
    places_.push_back({name, line, column});
    return static_cast<Origin>(places_.size() - 1);
  }

  std::string_view name(Origin origin) const {
    return std::string_view(characters_).substr(at(origin).name.begin, at(origin).name.size);
  }
  /// file:line:column
  std::string place(Origin origin) const {
    return file_ + ':' + std::to_string(at(origin).line) + ':' + std::to_string(at(origin).column);
  }

 private:
  struct Place {
    Name name;
    std::uint32_t line;
    std::uint32_t column;
  };

  const Place& at(Origin origin) const { return places_[static_cast<std::size_t>(origin)]; }

  std::string file_;
  std::string characters_;
  std::vector<Place> places_;
};

}  // namespace facet::model
