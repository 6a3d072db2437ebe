#pragma once

#include "io/answers/lines/tokens.hpp"

namespace toplab {

/// Stops that follow one another: "1 5 9", "1-5-9", "1(0) -> 5(10)", "Depot -> Node 5 -> Depot".
struct StopRun {
  /// Figures beside a stop, as a range of tokens.
  struct Remark {
    int stop;
    size_t first, end;
  };

  std::vector<int> stops;
  std::vector<size_t> numbers;  ///< The tokens that gave them.
  std::vector<Remark> remarks;
  size_t first = 0;
  size_t end = 0;
  /// A token that stands among the stops but is none, so that the run cannot be trusted.
  std::optional<size_t> intruder;
};

bool startsStopRun(AnswerTokens& tokens, size_t at);
/// The run at the tokens' place, which stays as it is.
StopRun scanStopRun(AnswerTokens& tokens);

/// The stops of a cell or a string, such as "[1, 5, 9]". Nothing if it holds anything else.
std::optional<std::vector<int>> stopsOfText(std::string_view text);

}  // namespace toplab
