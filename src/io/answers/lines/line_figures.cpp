#include <algorithm>
#include <utility>

#include "io/answers/lines/line_parser.hpp"
#include "io/formats/window_benchmark.hpp"
#include "io/text/number.hpp"

namespace toplab {
namespace {

bool isUnitOfFigure(std::string_view word) {
  return senseOf(word) == Sense::Unit || word == "points";
}

}  // namespace

void LineParser::readFigure(const AnswerLabel& label, Claim claim, size_t first) {
  using enum Claim::Scope;
  if (!findValue()) return;
  // In "Iteration 3, score 20", the score may not be that of these routes.
  const bool isOffhand = statement_.hasUnknownLabel && statement_.route < 0;
  if ((isOffhand || mode_ == Mode::Comment) && claim.force == Claim::Force::Binding) {
    claim.force = claim.quantity == Quantity::Score ? Claim::Force::IfAlone : Claim::Force::Hint;
  }
  if (statement_.isOfOthers) claim.force = Claim::Force::Hint;
  const bool isOfOneRoute = statement_.route >= 0 && statement_.lists <= 1;
  claim.scope = label.speaksOfRoute() ? Nearby : Loose;
  if (isOfOneRoute && !label.has(Sense::Total)) claim.scope = Route;
  if (label.has(Sense::Routes)) claim.scope = Whole;
  if (label.speaksOfRoute() && !label.id.empty()) {
    tokens_[label.idToken].isUsed = true;
    statement_.routeId = label.id;
  }
  const bool isById = statement_.route < 0 && !statement_.routeId.empty();
  // "Scores: [30, 20]" has one for each route.
  const size_t values = tokens_.at;
  const bool isList = label.words.ends_with('s') && !label.has(Sense::Routes) &&
                      !label.has(Sense::Stops) && !isOfOneRoute && !isById &&
                      (token(1).kind == Kind::Number || token(2).kind == Kind::Number);
  for (int nth = 0; isList && token().kind == Kind::Number; ++nth) {
    claim.scope = NthRoute;
    claim.list = nth;
    claim.number = token().text;
    token().isUsed = true;
    tokens_.at += token(1).kind == Kind::Comma ? 2 : 1;
    addClaim(claim, first);
  }
  if (tokens_.at > values) return;
  claim.number = takeValue();
  if (isById) claimsById_.emplace_back(answer_.claims.size(), statement_.routeId);
  const bool isLength = claim.quantity == Quantity::Length;
  addClaim(std::move(claim), first);
  const auto skipUnit = [&] {
    if (isUnitOfFigure(token().text) && token(1).kind != Kind::Colon) ++tokens_.at;
  };
  skipUnit();
  // "12.4 of 14".
  if (!isOneOf(token().text, "of / <= ≤ <") || token(1).kind != Kind::Number) return;
  ++tokens_.at;
  if (isLength) {
    addClaim({Quantity::Budget, Claim::Force::Hint, Whole, std::string(takeValue())}, first);
  } else {
    ++tokens_.at;
  }
  skipUnit();
}

void LineParser::readBareFigure() {
  const size_t first = tokens_.at;
  const size_t opening = statement_.first + (tokens_.is(statement_.first, Kind::Open) ? 1 : 0);
  const bool isAboutRoutes = statement_.route >= 0 || (first == opening && mode_ == Mode::Routes);
  if (!isAboutRoutes || statement_.hasUnknownLabel || !parseNumber(token().text)) {
    ++tokens_.at;
    return;
  }
  Claim claim{Quantity::Objective, Claim::Force::Hint, Claim::Scope::Nearby};
  // "30 points": the word comes second.
  const bool isNextLabel = token(2).line == token().line &&
                           (token(2).kind == Kind::Colon || token(2).kind == Kind::Number);
  const bool hasWord = token(1).kind == Kind::Word && !isNextLabel;
  if (hasWord) {
    const std::optional<Claim> named = labelOfTitle(token(1).text).claim();
    if (!named && senseOf(token(1).text) != Sense::Unit) {
      ++tokens_.at;
      return;
    }
    claim.quantity = named ? named->quantity : Quantity::Length;
  }
  claim.number = token().text;
  token().isUsed = true;
  tokens_.at += hasWord ? 2 : 1;
  addClaim(std::move(claim), first);
}

/// Published solutions begin with "pr03 1247".
void LineParser::readScoreAfterName() {
  const std::string& name = instance_.name();
  const std::string_view line = tokens_.lineText(token().line);
  if (name.empty() || !isLetter(name[0]) || !line.starts_with(name + ' ')) return;
  const std::string_view score = trimmed(line.substr(name.size()));
  if (!stopNumber(score)) return;
  for (; token().kind != Kind::End && token().text.data() < score.data(); ++tokens_.at) {
    token().isUsed = true;
  }
  // After another instance's name, the number may be its budget or its size.
  const bool isScore = isWindowBenchmark(instance_);
  readFigure({}, {.force = isScore ? Claim::Force::IfAlone : Claim::Force::Hint}, statement_.first);
}

/// `stop` is the one that they stand beside, or -1.
void LineParser::readFiguresUpTo(size_t end, int stop) {
  const bool hadUnknownLabel = statement_.hasUnknownLabel;
  isInRemark_ = true;
  stopOfRemark_ = stop;
  while (tokens_.at < end && token().kind != Kind::End) readClause();
  isInRemark_ = false;
  stopOfRemark_ = -1;
  statement_.hasUnknownLabel = hadUnknownLabel;
}

/// Moves to the number that belongs to a label, which may stand alone on the next line.
bool LineParser::findValue() {
  size_t at = tokens_.at;
  if (tokens_.is(at, Kind::End)) {
    while (at + 1 < tokens_.size() && tokens_.is(at, Kind::End)) ++at;
    const size_t end = at + (isUnitOfFigure(tokens_[at + 1].text) ? 2
                             : tokens_[at + 1].text == ","        ? 3
                                                                  : 1);
    if (!tokens_.is(end, Kind::End)) return false;
  }
  while (tokens_.is(at, Kind::Comma) || tokens_.is(at, Kind::Arrow) || tokens_.is(at, Kind::Open) ||
         isOneOf(tokens_[at].text, "$ ~ .")) {
    ++at;
  }
  if (!tokens_.is(at, Kind::Number) || !parseNumber(tokens_[at].text)) return false;
  tokens_.at = at;
  return true;
}

/// Commas part stops, but in a figure they mark decimals or thousands: "12,4", "1,234.5".
std::string_view LineParser::takeValue() {
  const size_t first = tokens_.at;
  size_t last = first;
  while (tokens_[last + 1].text == "," && tokens_[last + 1].isGlued && tokens_[last + 2].isGlued &&
         tokens_.is(last + 2, Kind::Number)) {
    last += 2;
  }
  const bool isGrouped = tokens_[first].text.size() <= 3 && tokens_[first + 1].whole &&
                         tokens_[first + 1].text.size() == 3 && tokens_.is(first + 2, Kind::End);
  if (isGrouped) ++last;
  if (!parseNumber(tokens_.textOf(first, last))) last = first;
  for (; tokens_.at <= last; ++tokens_.at) token().isUsed = true;
  return tokens_.textOf(first, last);
}

void LineParser::addClaim(Claim claim, size_t first) {
  const int line = tokens_[first].line;
  if (claim.scope != Claim::Scope::NthRoute) claim.list = current_;
  if (stopOfRemark_ < 0) {
    std::string text = shortenedName(tokens_.textOf(first, tokens_.at - 1));
    std::ranges::replace(text, '\n', ' ');
    claim.source = answer_.addSource({"line", std::move(text), line});
    statement_.hasFigure = true;
  } else {
    int& shared = statement_.sourceOfRemarks;
    if (shared < 0)
      shared = answer_.addSource({"line", shortenedName(tokens_.lineText(line)), line});
    claim.source = shared;
    claim.scope = Claim::Scope::Stop;
    claim.stop = stopOfRemark_;
    if (claim.quantity != Quantity::Score) claim.force = Claim::Force::Hint;
  }
  answer_.claims.push_back(std::move(claim));
}

/// "Route 2 score: 30" may come before its route, or speak of routes without labels.
void LineParser::resolveRouteIds() {
  const bool countsFromZero =
      std::ranges::any_of(claimsById_, [](const auto& entry) { return entry.second == "0"; });
  for (const auto& [index, id] : claimsById_) {
    Claim& claim = answer_.claims[index];
    const auto known = listOfId_.find(id);
    claim.scope = known == listOfId_.end() ? Claim::Scope::NthRoute : Claim::Scope::Route;
    claim.list = known == listOfId_.end() ? stopNumber(id).value_or(-1) - (countsFromZero ? 0 : 1)
                                          : known->second;
  }
}

}  // namespace toplab
