#include "io/answers/stated_answer.hpp"

#include <fmt/core.h>

#include <cmath>

#include "io/file_limits.hpp"
#include "io/text/number.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

int appendAnswerPart(std::vector<IgnoredPart>& parts, IgnoredPart part) {
  constexpr int kMostParts = 4 * kMaxListedStops;
  if (parts.size() == kMostParts) {
    throw InputError(fmt::format("The file holds over {} figures beside its routes.", kMostParts));
  }
  part.name = shortenedName(part.name);
  parts.push_back(std::move(part));
  return static_cast<int>(parts.size()) - 1;
}

}  // namespace

int StatedAnswer::addList(StopList list) {
  if (lists.size() > kMaxListedStops) {
    throw InputError(fmt::format("There are more than {} routes.", kMaxListedRoutes));
  }
  lists.push_back(std::move(list));
  return lastList();
}

void StatedAnswer::addStop(int list, int stop) {
  if (++stopCount > kMaxListedStops) {
    throw InputError(fmt::format("The routes list more than {} points.", kMaxListedStops));
  }
  lists[list].stops.push_back(stop);
}

int StatedAnswer::addSource(IgnoredPart part) { return appendAnswerPart(sources, std::move(part)); }

void StatedAnswer::leaveOut(IgnoredPart part) { appendAnswerPart(ignored, std::move(part)); }

std::optional<int> stopNumber(std::string_view text) {
  if (text.find_first_of(", ") != text.npos) return std::nullopt;
  const std::optional<double> value = parseNumber(text);
  if (!value || *value != std::floor(*value) || std::abs(*value) > 1e9) return std::nullopt;
  return static_cast<int>(*value);
}

void failAsNoStop(int line, std::string_view text) {
  failAtLine(line, fmt::format("{} is not the number of a point.", excerpt(text)));
}

}  // namespace toplab
