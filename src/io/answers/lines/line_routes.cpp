
#include <utility>

#include "io/answers/lines/line_parser.hpp"

namespace toplab {
namespace {

bool isPointByEitherCount(int stop, int point) { return stop == point || stop == point + 1; }

}  // namespace

void LineParser::readRun() {
  const StopRun run = scanStopRun(tokens_);
  if (below_ == Below::OtherNumbers && !statement_.announcesRoutes) {
    tokens_.at = run.end;
  } else if (isRunOfFigures(run) || isProse(run)) {
    // Each may take the word after it, so they are read one by one.
    readFiguresUpTo(run.end, -1);
  } else {
    refuseFaultyStop(run);
    storeRun(run, listForRun(run));
  }
}

/// Anything may follow the end of a route, but "1 2.5 9" and "2 3 five" have a faulty stop.
void LineParser::refuseFaultyStop(const StopRun& run) {
  const auto refuse = [&](size_t at) { failAsNoStop(tokens_[at].line, tokens_[at].text); };
  if (run.intruder) refuse(*run.intruder);
  if (run.stops.size() > 1 && isPointByEitherCount(run.stops.back(), instance_.end())) return;
  const bool hasArrow = tokens_.is(run.end, Kind::Arrow);
  const size_t after = run.end + (hasArrow || tokens_[run.end].text == "," ? 1 : 0);
  const bool isLast = tokens_.is(after + 1, Kind::End);
  const bool isLength = isLast && !hasArrow && run.stops.size() > 1;
  if (tokens_.is(after, Kind::Number) && !isLength) refuse(after);
  if (tokens_.is(after, Kind::Word) && isLast && senseOf(tokens_[after].text) == Sense::Unknown)
    refuse(after);
}

/// "30" in "[1, 5, 9] 30", in "1 5 9 (30, 12)" and in "(30, [1, 5, 9])".
bool LineParser::isRunOfFigures(const StopRun& run) {
  const AnswerToken& before = tokens_[run.first - 1];
  const bool isBracketed = before.kind == Kind::Open;
  const bool isLone = run.stops.size() == 1;
  if (isBracketed && tokens_.is(run.end, Kind::Comma) && tokens_.is(run.end + 1, Kind::Open)) {
    return true;
  }
  if (statement_.lists == 0 || run.stops.size() > 2) return false;
  if (!isBracketed) return isLone || (before.text != ";" && before.text != "|");
  const bool followsComma = tokens_.is(run.first - 2, Kind::Comma);
  return before.text != statement_.bracket || (isLone && !followsComma) ||
         tokens_.is(run.end + 1, Kind::Number);
}

/// "2 routes", "3 May 2024", and whatever follows words that were not understood.
bool LineParser::isProse(const StopRun& run) {
  if (statement_.announcesRoutes && !statement_.hasUnknownLabel) {
    // "Route 1: 30 points".
    const bool isCount = run.stops.size() == 1 && tokens_.is(run.end, Kind::Word) && !run.intruder;
    if (!isCount) return false;
    const Sense sense = senseOf(tokens_[run.end].text);
    if (sense == Sense::Unknown && isAwaitingStops())
      instead_ = {tokens_[run.end].line, tokens_[run.end].text};
    return sense == Sense::Stops || sense == Sense::Unit ||
           (sense == Sense::Unknown && !tokens_.is(run.end + 1, Kind::Colon));
  }
  const bool leavesStart = isPointByEitherCount(run.stops[0], instance_.start());
  if (statement_.hasUnknownLabel || statement_.hasFigure) {
    return run.intruder || run.stops.size() < (leavesStart ? 2 : 4);
  }
  if (run.stops.size() > 1 || tokens_.is(run.end, Kind::End)) return false;
  const bool isWordy = tokens_.is(run.end, Kind::Word) || tokens_.is(run.end, Kind::Mark) ||
                       tokens_.is(run.end, Kind::Number);
  if (!isWordy) return false;
  const bool isItinerary = below_ == Below::Sequel && !isAwaitingStops();
  const bool isFaulty = run.intruder || tokens_.is(run.end, Kind::Number);
  if (isFaulty && leavesStart && !isItinerary) return false;
  if (isAwaitingStops() && !instead_) instead_ = {tokens_[run.end].line, tokens_[run.end].text};
  return true;
}

int LineParser::listForRun(const StopRun& run) {
  using enum StopList::Kind;
  const bool isBracketed = tokens_.is(run.first - 1, Kind::Open);
  const int line = tokens_[run.first].line;
  if (statement_.route < 0 && !statement_.routeId.empty()) openLabel(statement_.routeId);
  // "Route 66,3,4,10" may be a place.
  const bool followsName =
      tokens_.is(run.first - 1, Kind::Comma) || tokens_.is(run.first - 1, Kind::Number);
  answer_.isLabelled |=
      !followsName && (isAwaitingStops() || statement_.announcesRoutes || below_ == Below::Routes);
  mayListDownwards_ &= statement_.route < 0 && run.stops.size() == 1;
  if (isAwaitingStops()) {
    answer_.lists[awaiting_].isBracketed = isBracketed;
    below_ = isBracketed ? Below::Anything : Below::Sequel;
    instead_.reset();
    return std::exchange(awaiting_, -1);
  }
  StopList list{.kind = Bare, .line = line, .isBracketed = isBracketed};
  const bool isLone = run.stops.size() == 1 && !isBracketed;
  if (statement_.route >= 0 && statement_.lists == 0) {
    // Its label has come before, with other stops.
    list.kind = Labelled;
    listOfId_[statement_.routeId] = answer_.lastList() + 1;
    below_ = Below::Sequel;
  } else if (statement_.hasUnknownLabel) {
    list.kind = Doubtful;
  } else if (isBracketed && (statement_.announcesRoutes || below_ == Below::Routes)) {
    list.kind = Listed;
  } else if (below_ == Below::Sequel && !isBracketed && statement_.lists == 0 &&
             !(isLone && followsGap_)) {
    list.kind = Sequel;
  }
  list.text = shortenedName(tokens_.lineText(line));
  const int index = answer_.addList(std::move(list));
  if (isLone) {
    answer_.claims.push_back(
        {.quantity = Quantity::Objective,
         .force = Claim::Force::Hint,
         .scope = Claim::Scope::Nearby,
         .number = std::string(tokens_[run.first].text),
         .source = answer_.addSource({"line", answer_.lists[index].text, line}),
         .list = index,
         .isListItself = true});
  }
  return index;
}

void LineParser::storeRun(const StopRun& run, int list) {
  for (const int stop : run.stops) answer_.addStop(list, stop);
  for (const size_t number : run.numbers) tokens_[number].isUsed = true;
  if (statement_.lists++ == 0 && tokens_.is(run.first - 1, Kind::Open)) {
    statement_.bracket = tokens_[run.first - 1].text;
  }
  statement_.route = current_ = list;
  for (const StopRun::Remark& remark : run.remarks) {
    tokens_.at = remark.first;
    readFiguresUpTo(remark.end, remark.stop);
  }
  tokens_.at = run.end;
}

}  // namespace toplab
