#include "io/answers/lines/stop_run.hpp"

#include <utility>

#include "io/answers/lines/labels.hpp"

namespace toplab {
namespace {

struct WrittenStop {
  std::optional<size_t> number;  ///< None for a depot that is only named.
  size_t end;
};

/// Passes "(10)" or "Load(8) Time(2,3)".
size_t endOfStopRemarks(AnswerTokens& tokens, size_t at) {
  using enum AnswerToken::Kind;
  constexpr int kMostRemarks = 12;
  for (int remarks = 0; remarks < kMostRemarks; ++remarks) {
    size_t open = at;
    if (tokens.is(open, Word)) open += tokens.is(open + 1, Colon) ? 2 : 1;
    if (!tokens.is(open, Open) || (open > at && !tokens[open].isGlued)) return at;
    at = tokens[open].partner + 1;
  }
  return at;
}

/// Words pass for stops only beside an arrow: "Node 5 -> Depot", "Depot (0) -> C5".
std::optional<WrittenStop> writtenStopAt(AnswerTokens& tokens, size_t at, bool isFirst) {
  using enum AnswerToken::Kind;
  if (tokens[at].whole) return WrittenStop{at, at + 1};
  if (!tokens.is(at, Word)) return std::nullopt;
  const Sense sense = senseOf(tokens[at].text);
  std::optional<WrittenStop> stop;
  if (sense == Sense::Depot) {
    stop = {std::nullopt, at + 1};
    if (tokens.is(at + 1, Open) && tokens[at + 2].whole && tokens.is(at + 3, Close)) {
      stop = {at + 2, at + 4};
    }
  }
  const bool isPrefix = tokens[at].text.size() == 1 && tokens[at + 1].isGlued;
  if ((stop || isPrefix || sense == Sense::Stop) && tokens[at + 1].whole) stop = {at + 1, at + 2};
  if (sense == Sense::Stop && tokens.is(at + 1, Colon) && tokens[at + 2].isGlued &&
      tokens[at + 2].whole)
    stop = {at + 2, at + 3};
  if (!stop) return std::nullopt;
  if (!isFirst) return tokens.is(at - 1, Arrow) ? stop : std::nullopt;
  // "R1 -> 1 5 9" is a label and its stops.
  const size_t link = endOfStopRemarks(tokens, stop->end);
  const bool leadsOn = tokens.is(link, Arrow) && (!isPrefix || tokens.is(link + 1, Word));
  return leadsOn ? stop : std::nullopt;
}

/// "two" in "1 two 5" and in "1 -> two", but not "load" in "1 5 9, load: 3".
bool intrudesOnRun(AnswerTokens& tokens, size_t at, size_t endOfRun) {
  using enum AnswerToken::Kind;
  if (tokens.is(at, Mark)) {
    return tokens[at].text != "." && (tokens[at + 1].whole || tokens[at + 2].whole);
  }
  if (!tokens.is(at, Word)) return false;
  const size_t start = std::exchange(tokens.at, at);
  const AnswerLabel label = takeLabel(tokens);
  const size_t after = std::exchange(tokens.at, start);
  if (label.hasColon || label.claim() || label.speaksOfRoute()) return false;
  const bool followsLink = at > endOfRun;
  if (tokens[after].whole) return !followsLink || tokens.is(at - 1, Arrow);
  const bool isLinkedOn = tokens.is(after, Comma) || tokens.is(after, Arrow);
  if (isLinkedOn && tokens[after + 1].whole) return true;
  const bool isPointedAt = tokens.is(at - 1, Arrow) && tokens[at - 1].text != "-";
  return followsLink && (isPointedAt || tokens.is(after, Close));
}

}  // namespace

bool startsStopRun(AnswerTokens& tokens, size_t at) {
  return writtenStopAt(tokens, at, true).has_value();
}

StopRun scanStopRun(AnswerTokens& tokens) {
  using enum AnswerToken::Kind;
  StopRun run{.first = tokens.at, .end = tokens.at};
  std::string_view firstLink;
  size_t at = tokens.at;
  for (auto stop = writtenStopAt(tokens, at, true); stop;) {
    run.stops.push_back(stop->number ? *tokens[*stop->number].whole : kDepotByWord);
    if (stop->number) run.numbers.push_back(*stop->number);
    // NumPy writes "[1. 5. 9.]".
    run.end = stop->end + (tokens[stop->end].text == "." && tokens[stop->end].isGlued ? 1 : 0);
    const size_t remarksEnd = endOfStopRemarks(tokens, run.end);
    for (at = remarksEnd; tokens.is(at, Comma) || tokens.is(at, Arrow);) ++at;
    const std::string_view link = at > remarksEnd ? tokens[remarksEnd].text : " ";
    if (firstLink.empty()) firstLink = link;
    // In "1 5 9 | 30" and "1 5 9; 1 2 9", another sign ends the route.
    const bool isBreak = link != firstLink && (link == ";" || link == "|");
    stop = isBreak ? std::nullopt : writtenStopAt(tokens, at, false);
    // Figures after the last stop alone are the route's.
    if (remarksEnd > run.end && (stop || !run.remarks.empty())) {
      run.remarks.push_back({static_cast<int>(run.stops.size()) - 1, run.end, remarksEnd});
      run.end = remarksEnd;
    }
    if (!stop && !isBreak && intrudesOnRun(tokens, at, remarksEnd)) run.intruder = at;
  }
  return run;
}

std::optional<std::vector<int>> stopsOfText(std::string_view text) {
  using enum AnswerToken::Kind;
  AnswerTokens tokens(text, 1, nullptr);
  while (tokens.is(tokens.at, Open)) ++tokens.at;
  StopRun run = scanStopRun(tokens);
  while (tokens.is(run.end, Close) || tokens.is(run.end, Comma)) ++run.end;
  if (run.end + 1 < tokens.size() || !run.remarks.empty()) return std::nullopt;
  return std::move(run.stops);
}

}  // namespace toplab
