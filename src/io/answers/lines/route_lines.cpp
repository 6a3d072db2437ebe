#include "io/answers/lines/route_lines.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "io/answers/lines/line_parser.hpp"
#include "io/answers/lines/printout.hpp"

namespace toplab {
namespace {

/// Takes "0-based" and the like at their word.
void noteDeclaredCounting(const std::string& lowerText, StatedAnswer& answer) {
  for (const auto& [from, name] : {std::pair{0, "0"}, {0, "zero"}, {1, "1"}, {1, "one"}}) {
    for (const char* pattern : {"{}-based", "{}-indexed", "counted from {}", "numbered from {}"}) {
      const std::string phrase = fmt::format(fmt::runtime(pattern), name);
      if (lowerText.find(phrase) == lowerText.npos) continue;
      answer.clues.push_back({from, kDeclaredClue, fmt::format("the file says \"{}\"", phrase)});
      std::erase_if(answer.ignored, [&](const IgnoredPart& part) {
        return lowerCase(part.name).find(phrase) != phrase.npos &&
               std::ranges::count_if(part.name, isDigit) == std::ranges::count_if(phrase, isDigit);
      });
    }
  }
}

/// Routing solvers count from 0, and their costs hold scales and penalties that we cannot know.
void noteSolverFormat(const std::string& lowerText, StatedAnswer& answer) {
  const auto holds = [&](std::string_view part) { return lowerText.find(part) != lowerText.npos; };
  const bool isOrTools = holds("route for vehicle");
  const bool isVrplib = holds("route #1:") && (holds("\ncost") || holds("# routes:"));
  if (!isOrTools && !isVrplib) return;
  answer.clues.push_back(isVrplib ? vrplibClue()
                                  : CountingClue{0, kFormatClue, "OR-Tools counts from 0"});
  answer.omitsDepots = isVrplib;
  for (Claim& claim : answer.claims) {
    if (claim.quantity != Quantity::Score) claim.force = Claim::Force::Hint;
  }
}

}  // namespace

StatedAnswer readRouteLines(std::string_view text, const Instance& instance) {
  StatedAnswer answer;
  const std::optional<std::string> printed = routesOfPrintout(text);
  if (printed) {
    answer.leaveOut(
        {"line", shortenedName(text.substr(0, text.find('\n'))), 1, "with the printout's tables"});
    text = *printed;
  }
  std::vector<TextLine> comments;
  LineParser({text, 1, &comments}, LineParser::Mode::Routes, -1, instance, answer).read();
  for (const TextLine& comment : comments) {
    if (!holdsDigit(comment.text)) continue;
    const auto next = std::ranges::upper_bound(answer.lists, comment.number, {}, &StopList::line);
    const int list = static_cast<int>(next - answer.lists.begin()) - 1;
    const size_t first = answer.claims.size();
    LineParser({comment.text, comment.number, nullptr}, LineParser::Mode::Comment, list, instance,
               answer)
        .read();
    if (list < 0 || answer.lists[list].line != comment.number) continue;
    for (Claim& claim : std::span(answer.claims).subspan(first)) {
      if (claim.scope == Claim::Scope::Loose) claim.scope = Claim::Scope::Nearby;
    }
  }
  const std::string lowerText = lowerCase(text);
  noteDeclaredCounting(lowerText, answer);
  noteSolverFormat(lowerText, answer);
  return answer;
}

void readRemarks(TextLine text, int list, const Instance& instance, StatedAnswer& answer) {
  if (!holdsDigit(text.text)) return;
  LineParser({text.text, text.number, nullptr}, LineParser::Mode::Remarks, list, instance, answer)
      .read();
}

}  // namespace toplab
