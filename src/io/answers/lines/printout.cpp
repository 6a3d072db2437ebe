#include "io/answers/lines/printout.hpp"

#include <algorithm>

#include "io/text/scan.hpp"

namespace toplab {
namespace {

bool isTimetableRow(std::string_view line) {
  return line.starts_with("  ") && std::ranges::any_of(line, isLetter) &&
         isDigit(trimmed(line).front());
}

}  // namespace

std::optional<std::string> routesOfPrintout(std::string_view text) {
  const std::string_view heading = text.substr(0, text.find('\n'));
  const size_t score = text.find("\nScore ");
  const bool isOurs = heading.find(", seed ", heading.find(" on ")) != heading.npos &&
                      score != text.npos && text.find("\nRoute ") == text.find('\n', score + 1);
  if (!isOurs) return std::nullopt;
  std::string routes(std::count(text.begin(), text.begin() + score + 1, '\n'), '\n');
  for (text.remove_prefix(score + 1); !text.empty();) {
    const std::string_view line = text.substr(0, text.find('\n'));
    routes.append(isTimetableRow(line) ? "" : line) += '\n';
    text.remove_prefix(std::min(text.size(), line.size() + 1));
  }
  return routes;
}

}  // namespace toplab
