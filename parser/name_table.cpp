#include "parser/name_table.hpp"

#include <cstring>

#include "parser/capacity.hpp"

namespace facet::parser {
namespace {

constexpr std::size_t initial_slots = 1024;

std::uint64_t mix(std::uint64_t state, std::uint64_t word) {
  state = (state ^ word) * 0x9e3779b97f4a7c15;
  return state ^ (state >> 32);
}

std::uint64_t word_at(const char* bytes) {
  std::uint64_t word = 0;
  std::memcpy(&word, bytes, sizeof word);
  return word;
}

std::uint32_t hash_of(std::string_view text) {
  std::uint64_t state = text.size();
  std::uint64_t tail = 0;
  if (text.size() < 8) {
    for (const char c : text) tail = tail << 8 | static_cast<unsigned char>(c);
  } else {
    for (std::size_t i = 0; i + 8 < text.size(); i += 8) state = mix(state, word_at(&text[i]));
    tail = word_at(&text[text.size() - 8]);
  }
  return static_cast<std::uint32_t>(mix(mix(state, tail), 0)) | 0x80000000;
}

}  // namespace

NameTable::NameTable(Model& model) : model_(model), slots_(initial_slots) {}

Name NameTable::intern(std::string_view text) {
  if (Name* const entry = numbered_.entry(text)) {
    if (*entry == NumberedNames::absent) *entry = append(text);
    return *entry;
  }
  const std::uint32_t hash = hash_of(text);
  const std::size_t mask = slots_.size() - 1;
  std::size_t index = hash & mask;
  for (; slots_[index].hash != 0; index = (index + 1) & mask) {
    const Slot slot = slots_[index];
    if (slot.hash == hash && model_.text(slot.name) == text) return slot.name;
  }
  const Name name = append(text);
  slots_[index] = {hash, name};
  if (++taken_ * 2 > slots_.size()) grow();
  return name;
}

Name NameTable::append(std::string_view text) {
  const Name name{pool_index(model_, model_.names_.size())};
  const std::uint32_t end = pool_index(model_, model_.characters_.size() + text.size());
  const auto size = static_cast<std::uint32_t>(text.size());
  model_.names_.push_back({end - size, size});
  model_.characters_.append(text);
  return name;
}

void NameTable::grow() {
  std::vector<Slot> larger(slots_.size() * 2);
  const std::size_t mask = larger.size() - 1;
  for (const Slot slot : slots_) {
    if (slot.hash == 0) continue;
    std::size_t index = slot.hash & mask;
    while (larger[index].hash != 0) index = (index + 1) & mask;
    larger[index] = slot;
  }
  slots_ = std::move(larger);
}

}  // namespace facet::parser
