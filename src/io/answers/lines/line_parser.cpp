#include "io/answers/lines/line_parser.hpp"

#include <utility>

namespace toplab {

LineParser::LineParser(AnswerTokens tokens, Mode mode, int list, const Instance& instance,
                       StatedAnswer& answer)
    : tokens_(std::move(tokens)),
      mode_(mode),
      instance_(instance),
      answer_(answer),
      current_(list) {}

void LineParser::read() {
  for (; tokens_.at < tokens_.size(); ++tokens_.at) {
    const bool isBlankLine = token().kind == Kind::End;
    if (!isBlankLine) readStatement();
    followsGap_ = isBlankLine;
  }
  settleLabel();
  resolveRouteIds();
}

void LineParser::readStatement() {
  statement_ = {.first = tokens_.at};
  readScoreAfterName();
  while (token().kind != Kind::End) readClause();
  if (statement_.hasFigure && statement_.route < 0) below_ = Below::Anything;
  nameUnusedNumbers(statement_.first, tokens_.at);
}

void LineParser::readClause() {
  const size_t first = tokens_.at;
  const bool mayListStops = mode_ == Mode::Routes && !isInRemark_;
  if (mayListStops && (takeStopOnOwnLine() || takeBareId())) return;
  if (mayListStops && startsStopRun(tokens_, first)) return readRun();
  if (token().kind == Kind::Number) return readBareFigure();
  if (token().kind == Kind::Word) return readLabelled(takeLabel(tokens_), first);
  if (mayListStops && token().kind == Kind::Open && token(1).kind == Kind::Close) readEmptyList();
  ++tokens_.at;
}

void LineParser::readLabelled(const AnswerLabel& label, size_t first) {
  if (const std::optional<Claim> claim = label.claim()) {
    const bool listsPoints = label.has(Sense::Stops) && !label.has(Sense::Score) &&
                             mode_ == Mode::Routes && token(1).kind != Kind::End &&
                             (token().kind == Kind::Open || scanStopRun(tokens_).stops.size() > 1);
    if (!listsPoints) return readFigure(label, *claim, first);
  }
  if (mode_ != Mode::Routes || isInRemark_) return readUnknown(label);
  const bool namesRoute = label.has(Sense::Route) || (label.speaksOfRoute() && !label.id.empty());
  if (label.saysEmpty() && token().kind != Kind::Number) {
    if (namesRoute) openLabel(label.id);
    if (namesRoute && !label.id.empty()) tokens_[label.idToken].isUsed = true;
    if (!isAwaitingStops() && !statement_.announcesRoutes && !label.has(Sense::Routes)) return;
    answer_.saysEmpty = answer_.isLabelled = true;
    awaiting_ = -1;
    below_ = Below::Anything;
    return;
  }
  // "Routes: 2" and "Stops: 4" are counts.
  const bool isCount = (label.has(Sense::Routes) || label.has(Sense::Stops)) &&
                       scanStopRun(tokens_).stops.size() == 1;
  const bool hasIdOnly = label.has(Sense::Identifier) && !label.id.empty();
  if (!label.isUnderstood() || isCount || (label.has(Sense::Identifier) && !hasIdOnly)) {
    return readUnknown(label);
  }
  if (namesRoute) {
    if (!label.id.empty()) tokens_[label.idToken].isUsed = true;
    openLabel(label.id);
    mayListDownwards_ = true;
    // "Route 1 (30): 1 5 9".
    const Kind after = tokens_[token().partner + 1].kind;
    const bool hasFigures = after == Kind::Colon || (after == Kind::Number && !label.hasColon);
    if (token().kind == Kind::Open && hasFigures) readFiguresUpTo(token().partner, -1);
  } else if (label.has(Sense::Routes)) {
    statement_.announcesRoutes = true;
    below_ = Below::Routes;
  } else if (!isAwaitingStops() || !(label.has(Sense::Stops) || label.has(Sense::Order))) {
    readUnknown(label);
  }
}

void LineParser::readUnknown(const AnswerLabel& label) {
  const bool isOfOthers = label.has(Sense::Other) || label.has(Sense::Empty);
  const bool mayListStops = mode_ == Mode::Routes && !isInRemark_ && !isOfOthers;
  statement_.hasUnknownLabel = true;
  statement_.isOfOthers = isOfOthers && statement_.route < 0;
  const bool isWhereStopsBelong = statement_.route >= 0 || token().kind == Kind::Arrow;
  if (mayListStops && isAwaitingStops() && isWhereStopsBelong && !label.hasColon && !instead_) {
    instead_ = {tokens_[tokens_.at - 1].line, tokens_[tokens_.at - 1].text};
  }
  if (token().kind == Kind::End && statement_.route < 0) {
    const bool headsOthers = isOfOthers && (label.hasColon || !label.has(Sense::Unknown));
    below_ = headsOthers ? Below::OtherNumbers : Below::Anything;
    return;
  }
  // Its value is a number, a run of them, or all that a bracket holds.
  const size_t end = token().kind == Kind::Open ? token().partner : 0;
  if (token().kind == Kind::Open && token(1).kind == Kind::Word) return;
  if (token().kind == Kind::Comma && token(1).kind == Kind::Number) ++tokens_.at;
  do {
    while (tokens_.at < end && !startsStopRun(tokens_, tokens_.at)) ++tokens_.at;
    const StopRun run = scanStopRun(tokens_);
    const std::optional<int> id = stopNumber(label.id);
    const bool isNumbered = id && *id <= instance_.vehicles() && !listOfId_.contains(label.id);
    const size_t fewest = statement_.lists > 0 && end == 0 ? 3 : isNumbered ? 1 : 2;
    if (mayListStops && !run.intruder && run.stops.size() >= fewest) {
      if (isNumbered) tokens_[label.idToken].isUsed = true;
      const int line = token().line;
      storeRun(run, answer_.addList({.kind = StopList::Kind::Doubtful,
                                     .line = line,
                                     .isBracketed = end > 0,
                                     .isLikelyRoute = isNumbered || label.has(Sense::Route),
                                     .label = label.words,
                                     .text = shortenedName(tokens_.lineText(line))}));
      statement_.hasUnknownLabel = false;
      below_ = Below::Anything;
    } else {
      if (isOfOthers && run.stops.size() > 1) below_ = Below::OtherNumbers;
      tokens_.at = run.end + (run.stops.empty() && token().kind == Kind::Number ? 1 : 0);
    }
  } while (tokens_.at < end);
}

void LineParser::nameUnusedNumbers(size_t first, size_t end) {
  while (first < end) {
    const int line = tokens_[first].line;
    std::optional<size_t> from;
    size_t to = first;
    bool isPartlyUsed = false;
    for (size_t clause = first; first < end && tokens_[first].line == line; ++first) {
      const AnswerToken& each = tokens_[first];
      if (each.kind == Kind::Word && !tokens_.is(first - 1, Kind::Word)) clause = first;
      if (each.kind != Kind::Number) continue;
      if (each.isUsed) {
        isPartlyUsed = true;
        clause = first + 1;
      } else {
        if (!from) from = tokens_.is(clause, Kind::Word) ? clause : first;
        const bool hasTail =
            tokens_.is(first + 1, Kind::Word) && !tokens_.is(first + 2, Kind::Number);
        to = hasTail && tokens_[first + 1].line == line ? first + 1 : first;
      }
    }
    if (!from) continue;
    const std::string_view text = isPartlyUsed ? tokens_.textOf(*from, to) : tokens_.lineText(line);
    answer_.leaveOut({"line", shortenedName(text), line, isPartlyUsed ? "the rest was read" : ""});
  }
}

}  // namespace toplab
