#include "io/answers/lines/labels.hpp"

#include <map>

namespace toplab {
namespace {

/// In the order of Sense. A word that is missing here never makes a number vanish: what follows it
/// is judged by its shape, or named as left out.
constexpr std::string_view kWordsOfSenses[]{
    "route tour path cycle trip itinerary ruta rota tournée percorso r",
    "vehicle veh truck car agent member driver day v",
    "routes tours paths trips solution solutions sol answer result",
    "node point customer client city vertex location stop job poi control",
    ("nodes points customers clients cities vertices locations stops jobs steps visits visited "
     "waypoints"),
    "order sequence seq position pos step rank visit",
    "depot start end finish home",
    ("score scores profit profits reward rewards prize prizes collected gain puntuación puntaje "
     "beneficio profitto gewinn punkte"),
    "length lengths len distance distances dist distancia distanza longueur länge",
    "time duration arrival",
    "objective obj value val fitness z",
    "cost costs",
    "budget tmax limit",
    "total sum overall all",
    "empty unused none idle",
    ("not no unvisited dropped unassigned unserved skipped missed missing remaining uncollected "
     "lost left known bks bound max maximum min minimum average avg mean possible available "
     "initial previous gap per"),
    "id index idx number nr num",
    "km m mi miles metres meters h hours mins minutes s units pts",
    ("the a an of for with and my our its in has have best final found used travel travelled "
     "traveled function first second third fourth one two three four ok feasible valid"),
};

void addWordTo(AnswerLabel& label, std::string_view word, Sense sense) {
  label.words.append(label.words.empty() ? "" : " ").append(lowerCase(word));
  label.senses.set(static_cast<size_t>(sense));
}

/// "(km)" in "Distance (km): 12".
bool isRemarkInLabel(AnswerTokens& tokens, size_t open) {
  size_t at = open + 1;
  while (tokens.is(at, AnswerToken::Kind::Word)) ++at;
  return at > open + 1 && at == tokens[open].partner;
}

bool isHyphenInLabel(AnswerTokens& tokens, size_t at) {
  return tokens[at].text == "-" && tokens[at].isGlued && tokens[at + 1].isGlued &&
         tokens.is(at - 1, AnswerToken::Kind::Word) && tokens.is(at + 1, AnswerToken::Kind::Word);
}

/// The 2 in "Score of 2 routes: 50".
bool isCountInLabel(AnswerTokens& tokens, size_t number) {
  using enum AnswerToken::Kind;
  return senseOf(tokens[number - 1].text) == Sense::Filler && tokens.is(number + 1, Word) &&
         !labelOfTitle(tokens[number + 1].text).claim() && tokens.is(number + 2, Colon);
}

/// Whether the number after a word tells which route is meant, and is not the first of its stops.
bool isIdInLabel(AnswerTokens& tokens, size_t number, const AnswerLabel& label, Sense before) {
  using enum AnswerToken::Kind;
  if (!tokens[number].whole || !label.id.empty()) return false;
  const bool isFigure = label.claim().has_value();
  if (before != Sense::Route && before != Sense::Vehicle) {
    return !isFigure && tokens.is(number + 1, Colon);
  }
  if (isFigure) return tokens.is(number + 1, Colon) || tokens.is(number + 1, Number);
  return !tokens.is(number + 1, Arrow) || !tokens.is(number + 3, Arrow) ||
         tokens[number + 2].whole.value_or(0) <= 1;
}

}  // namespace

Sense senseOf(std::string_view word) {
  static const auto senses = [] {
    std::map<std::string_view, Sense> all;
    int sense = 0;
    for (std::string_view words : kWordsOfSenses) {
      while (!words.empty()) all[takeWord(words)] = static_cast<Sense>(sense);
      ++sense;
    }
    return all;
  }();
  const auto found = senses.find(lowerCase(word));
  return found == senses.end() ? Sense::Unknown : found->second;
}

bool AnswerLabel::saysEmpty() const {
  if (has(Sense::Unknown)) return false;
  const bool deniesStops = words.starts_with("no ") && has(Sense::Stops);
  return has(Sense::Empty) || words.ends_with("not used") || deniesStops;
}

std::optional<Claim> AnswerLabel::claim() const {
  using enum Claim::Force;
  const auto of = [&](Quantity quantity, Claim::Force force) {
    return Claim{.quantity = quantity, .force = force, .label = words};
  };
  if (has(Sense::Score)) {
    if (has(Sense::Other) || has(Sense::Length)) return of(Quantity::Score, Hint);
    return of(Quantity::Score, has(Sense::Unknown) ? IfAlone : Binding);
  }
  if (!isUnderstood()) return std::nullopt;
  if (has(Sense::Budget)) return of(Quantity::Budget, Hint);
  if (has(Sense::Length)) return of(Quantity::Length, Binding);
  if (has(Sense::Cost)) return of(Quantity::Objective, Hint);
  if (has(Sense::Objective)) return of(Quantity::Objective, IfAlone);
  if (has(Sense::Time)) return of(Quantity::Length, Hint);
  if (words == "total") return of(Quantity::Objective, IfAlone);
  if (words == "total points") return of(Quantity::Score, IfAlone);
  if (isOneOf(words, "points pts")) return of(Quantity::Score, Hint);
  return std::nullopt;
}

std::optional<Claim> AnswerLabel::claimOfStop() const {
  std::optional<Claim> stated = claim();
  if (isOneOf(words, "x lon lng longitude")) stated = {Quantity::X, Claim::Force::Hint};
  if (isOneOf(words, "y lat latitude")) stated = {Quantity::Y, Claim::Force::Hint};
  if (!stated) return std::nullopt;
  stated->scope = Claim::Scope::Stop;
  const bool isOfRoute = speaksOfRoute() || has(Sense::Total);
  const bool binds =
      stated->force == Claim::Force::Binding && (stated->quantity == Quantity::Score || isOfRoute);
  if (!binds) stated->force = Claim::Force::Hint;
  return stated;
}

int AnswerLabel::rankAsPoint() const {
  if (!isUnderstood() || claim() || speaksOfRoute() || has(Sense::Order)) return 0;
  // A "stop" may well be a place in the order.
  if (has(Sense::Stop)) return words.starts_with("stop") ? 2 : has(Sense::Identifier) ? 4 : 3;
  return isOneOf(words, "id index idx") ? 1 : 0;
}

AnswerLabel takeLabel(AnswerTokens& tokens) {
  using enum AnswerToken::Kind;
  AnswerLabel label;
  Sense before = Sense::Unknown;
  // No label is longer, and prose is then read in pieces.
  constexpr size_t kLongestLabel = 200;
  for (size_t& at = tokens.at; label.words.size() < kLongestLabel; ++at) {
    const AnswerToken& token = tokens[at];
    const bool followsRoute = before == Sense::Route || before == Sense::Vehicle;
    const bool isLetterId = followsRoute && token.text.size() == 1 && tokens.is(at + 1, Colon);
    const bool addsWord = token.kind == Word && !isLetterId;
    if (!addsWord && label.words.empty()) break;
    if (addsWord) {
      before = senseOf(token.text);
      addWordTo(label, token.text, before);
    } else if (token.kind == Word ||
               (token.kind == Number && isIdInLabel(tokens, at, label, before))) {
      label.id = token.text;
      label.idToken = at;
      before = Sense::Identifier;
    } else if (token.kind == Open && isRemarkInLabel(tokens, at)) {
      if (senseOf(tokens[at + 1].text) == Sense::Empty) addWordTo(label, "empty", Sense::Empty);
      at = token.partner;
    } else if (token.text != "#" && !isHyphenInLabel(tokens, at) &&
               !(token.kind == Number && isCountInLabel(tokens, at))) {
      break;
    }
  }
  for (; !label.words.empty() && tokens.is(tokens.at, Colon); ++tokens.at) label.hasColon = true;
  return label;
}

AnswerLabel labelOfTitle(std::string_view title) {
  AnswerLabel label;
  AnswerTokens tokens(title.substr(0, 200), 1, nullptr);
  for (size_t at = 0; at < tokens.size(); ++at) {
    const AnswerToken& token = tokens[at];
    if (token.kind == AnswerToken::Kind::Word) addWordTo(label, token.text, senseOf(token.text));
    if (token.kind == AnswerToken::Kind::Number) label.id = token.text;
  }
  return label;
}

}  // namespace toplab
