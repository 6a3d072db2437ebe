#pragma once

#include "app/import/matrix_files.hpp"

namespace toplab {

/// How the page proposes to read a file that leaves something open.
struct Proposal {
  /// What is worked out afresh. Each includes those before it.
  enum class Depth {
    Answers,  ///< The reading that the options give.
    Guesses,  ///< Options that answer for the user where the plain reading is rarely meant.
    Sheets,   ///< Whether another sheet holds the trips.
  };

  void renew(Depth depth);
  /// Whether the trips come from a table, whose unit may be in doubt.
  bool hasMatrix() const;

  UnclearFile source;
  Reading reading;
  std::vector<Question> questions;  ///< All that were asked, answered or not.
  std::optional<double> speed;      ///< The one that was guessed.
  bool offersOwnMatrix = false;

  static auto fields(auto& p) {
    return std::tie(p.source, p.reading, p.questions, p.speed, p.offersOwnMatrix);
  }
};

}  // namespace toplab
