#include <fmt/core.h>

#include <algorithm>

#include "io/answers/lines/line_parser.hpp"

namespace toplab {

/// "2: 1 5 9", "2) 1 5 9" and "2. 1 5 9".
bool LineParser::takeBareId() {
  if (!token().whole) return false;
  const bool isFirst = tokens_.at == statement_.first;
  const bool isKey = tokens_.is(tokens_.at - 1, Kind::Comma) || tokens_[tokens_.at - 1].text == "{";
  const bool isMarker = isFirst && token(1).kind == Kind::Mark && token(3).text != "." &&
                        (token(1).text == ")" || token(1).text == ".") &&
                        token(2).kind != Kind::End;
  if (!isMarker && !(token(1).kind == Kind::Colon && (isFirst || isKey))) return false;
  AnswerToken& id = token();
  tokens_.at += 2;
  const bool hasStops = startsStopRun(tokens_, tokens_.at) || token().kind == Kind::Open;
  const bool isSmall = *id.whole <= std::max(instance_.vehicles(), answer_.lastList() + 2);
  id.isUsed = isSmall && (hasStops || senseOf(token().text) != Sense::Unknown);
  if (!hasStops && (isMarker || token().kind != Kind::End)) return true;
  id.isUsed = isSmall;
  mayListDownwards_ = false;
  openLabel(std::string(id.text));
  return true;
}

/// "Node 5", "Stop 2: 5" or "2. 5", below the label of a route.
bool LineParser::takeStopOnOwnLine() {
  if (!mayListDownwards_ || below_ != Below::Sequel || tokens_.at != statement_.first) return false;
  size_t ahead = senseOf(token().text) == Sense::Stop ? 1 : 0;
  const bool isCounted = token(ahead).whole && isOneOf(token(ahead + 1).text, ": . )");
  if (isCounted) ahead += senseOf(token(ahead + 2).text) == Sense::Stop ? 3 : 2;
  const Kind after = token(ahead + 1).kind;
  if (ahead == 0 || !token(ahead).whole || (after != Kind::End && after != Kind::Open))
    return false;
  for (; ahead > 0; --ahead, ++tokens_.at) token().isUsed = true;
  StopRun run{{*token().whole}, {tokens_.at}, {}, tokens_.at, tokens_.at + 1};
  if (after == Kind::Open) run.remarks.push_back({0, run.end, token(1).partner + 1});
  if (after == Kind::Open) run.end = run.remarks[0].end;
  followsGap_ = false;
  storeRun(run, listForRun(run));
  return true;
}

void LineParser::openLabel(const std::string& id) {
  // "Vehicle 1" above "Route: 1 5 9" labels one route.
  const bool isSecondLabel = isAwaitingStops() && (id.empty() || statement_.route == awaiting_);
  const auto known = listOfId_.find(id);
  if (known != listOfId_.end()) {
    if (known->second != awaiting_) settleLabel();
    current_ = known->second;
    if (answer_.lists[current_].stops.empty()) awaiting_ = current_;
  } else if (isSecondLabel) {
    current_ = awaiting_;
  } else {
    settleLabel();
    current_ = awaiting_ = answer_.addList({StopList::Kind::Labelled, token().line});
  }
  if (!id.empty()) listOfId_[id] = current_;
  statement_.route = current_;
  statement_.lists = 0;
  statement_.routeId = id;
  statement_.announcesRoutes = true;
  statement_.hasUnknownLabel = false;
  below_ = isAwaitingStops() ? Below::Sequel : Below::Anything;
}

/// A label whose stops never came must not pass for an unused vehicle in silence.
void LineParser::settleLabel() {
  if (!isAwaitingStops()) return;
  if (instead_) failAsNoStop(instead_->number, instead_->text);
  answer_.warnings.push_back(
      fmt::format("The route on line {} lists no stops, and was taken as unused.",
                  answer_.lists[awaiting_].line));
  awaiting_ = -1;
}

bool LineParser::isAwaitingStops() const { return awaiting_ >= 0; }

void LineParser::readEmptyList() {
  if (statement_.hasUnknownLabel || statement_.hasFigure) return;
  if (!isAwaitingStops()) current_ = answer_.addList({StopList::Kind::Listed, token().line});
  answer_.saysEmpty = true;
  awaiting_ = -1;
  below_ = Below::Anything;
}

}  // namespace toplab
