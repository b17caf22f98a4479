#include "solver/flatzinc/explain/path.hpp"

#include <algorithm>
#include <charconv>

namespace facet::flatzinc {
namespace {

/// Removes the text up to the next separator, and that too.
std::string_view take_until(std::string_view& text, char separator) {
  const std::string_view part = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(text.size(), part.size() + 1));
  return part;
}

struct Frame {
  explicit Frame(std::string_view text) : extent(text) {
    file = take_until(text, '|');
    line = take_until(text, '|');
    for (int field = 0; field < 3; ++field) take_until(text, '|');
    extent.remove_suffix(text.size());
    tag = take_until(text, '|');
    detail = text;
    // MiniZinc numbers the instances of a generic function, as in \\61@disjunctive.
    if (detail.starts_with('\\')) take_until(detail, '@');
  }

  std::string_view extent, file, line, tag, detail;
};

}  // namespace

std::optional<SourcePath> SourcePath::read(std::string_view text) {
  const Frame item(take_until(text, ';'));
  if (item.tag.empty() || item.file.empty()) return std::nullopt;
  SourcePath path;
  path.extent = item.extent;
  path.place = std::string(item.file.substr(item.file.find_last_of("/\\") + 1)) + ':';
  path.place += item.line;
  path.is_declaration = item.tag == "id";
  if (item.tag == "ca" || item.tag == "bin" || item.tag == "un" || path.is_declaration)
    path.kind = item.detail;
  for (Frame outer = item; !text.empty();) {
    const Frame frame(take_until(text, ';'));
    if (int index = 0;
        outer.tag == "id" && frame.tag == "il" && !path.element &&
        std::from_chars(frame.detail.begin(), frame.detail.end(), index).ec == std::errc())
      path.element = index + 1;
    // The loops of the library, and of a sum or a disjunction, are no pieces to the modeller.
    if (frame.tag == "ac" && (frame.file != item.file || outer.detail != "forall")) break;
    if (frame.tag.find('=') != std::string_view::npos && frame.file == item.file)
      path.loop_values.append(path.loop_values.empty() ? "" : ", ").append(frame.tag);
    outer = frame;
  }
  return path;
}

}  // namespace facet::flatzinc
