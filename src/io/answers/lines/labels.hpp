#pragma once

#include <bitset>

#include "io/answers/lines/tokens.hpp"
#include "io/answers/stated_answer.hpp"

namespace toplab {

/// What a word of a label tells.
enum class Sense {
  Route,
  Vehicle,
  Routes,
  Stop,
  Stops,
  Order,
  Depot,
  Score,
  Length,
  Time,
  Objective,
  Cost,
  Budget,
  Total,
  Empty,
  Other,  ///< What follows is not about this answer: "unvisited", "best known".
  Identifier,
  Unit,
  Filler,
  Unknown,
};

Sense senseOf(std::string_view word);

/// The words before a value: of a line, a column or a field of JSON.
struct AnswerLabel {
  std::string words;  ///< In lower case, with a space between them.
  std::string id;     ///< The 2 of "Route 2".
  size_t idToken = 0;
  bool hasColon = false;
  std::bitset<static_cast<size_t>(Sense::Unknown) + 1> senses;

  bool has(Sense sense) const { return senses[static_cast<size_t>(sense)]; }
  bool isUnderstood() const { return !has(Sense::Unknown) && !has(Sense::Other); }
  bool speaksOfRoute() const { return has(Sense::Route) || has(Sense::Vehicle); }
  bool saysEmpty() const;
  /// What a number after it would claim, but for the scope. Nothing if it names no figure.
  std::optional<Claim> claim() const;
  /// The same for a number that is given with each stop, which may be a coordinate too.
  std::optional<Claim> claimOfStop() const;
  /// How surely a column or field of this name holds the number of a point: 0 if it does not.
  int rankAsPoint() const;
};

/// Reads one from the tokens' place on. It has no words if none stand there.
AnswerLabel takeLabel(AnswerTokens& tokens);
/// The same for the title of a column or the key of a field.
AnswerLabel labelOfTitle(std::string_view title);

}  // namespace toplab
