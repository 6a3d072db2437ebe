#include "io/formats/sheet_choice.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/text/scan.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

std::string listOfSheets(const std::vector<std::string>& names) {
  constexpr size_t kMostListed = 8;
  std::vector<std::string> listed;
  for (size_t index = 0; index < std::min(names.size(), kMostListed); ++index) {
    listed.push_back(excerpt(names[index]));
  }
  if (names.size() > kMostListed)
    listed.push_back(fmt::format("{} more", names.size() - kMostListed));
  return spokenList(listed);
}

}  // namespace

size_t sheetNamed(std::string_view wanted, const std::vector<std::string>& names,
                  std::string_view noun) {
  auto found = std::ranges::find(names, wanted);
  if (found == names.end()) found = std::ranges::find(names, lowerCase(wanted), lowerCase);
  if (found != names.end()) return found - names.begin();
  for (size_t index = 0; index < names.size(); ++index) {
    if (wanted == std::to_string(index + 1)) return index;
  }
  throw InputError(fmt::format("There is no {} {}. The file has {}.", noun, excerpt(wanted),
                               listOfSheets(names)));
}

void offerSheets(const std::vector<std::string>& names, const std::string& chosen,
                 std::string_view noun, Reading& reading) {
  reading.sheets = names;
  reading.sheet = chosen;
  if (names.size() < 2) return;
  for (const std::string& name : names) {
    if (name != chosen) reading.ignored.push_back({std::string(noun), name});
  }
  reading.questions.push_back({Topic::Sheet, fmt::format("Of the {}s {}, {} was read.", noun,
                                                         listOfSheets(names), excerpt(chosen))});
}

}  // namespace toplab
