#pragma once

#include <limits>
#include <optional>
#include <string_view>

#include "io/formats/left_out.hpp"
#include "io/reading.hpp"

/// What a file of routes says, in its own numbers. Every reader of answers gives this.
namespace toplab {

/// A stop that is written as a word: "Depot -> 3 -> Depot".
inline constexpr int kDepotByWord = std::numeric_limits<int>::min();

/// Numbers that stand together. Whether they are a route may depend on where the depots are.
struct StopList {
  enum class Kind {
    Labelled,  ///< "Route 1: 1 5 9" opens a route.
    Listed,    ///< One of a list of routes.
    Sequel,    ///< A further line below a label.
    Bare,      ///< Nothing says what it is.
    Doubtful,  ///< It follows a label that is not known.
  };

  Kind kind = Kind::Listed;
  int line = 0;
  std::vector<int> stops;
  bool isBracketed = false;
  bool isLikelyRoute = false;  ///< Its unknown label is numbered, or speaks of a route.
  std::string label;           ///< The words of an unknown label.
  std::string text;            ///< To name it by, should it be left out.
};

enum class Quantity {
  Score,
  Length,
  Objective,  ///< The score, the length, or what a solver that minimises makes of them.
  Budget,
  Points,  ///< How many the instance has.
  Stops,
  Start,
  X,
  Y,
};

/// A number that a file states about its routes.
struct Claim {
  /// What follows when it is untrue.
  enum class Force {
    Binding,  ///< A violation.
    IfAlone,  ///< A violation, unless the file states the score elsewhere too.
    Hint,     ///< It meant something else, and is named as left out.
  };
  enum class Scope {
    Whole,
    Loose,   ///< On a line of its own: the whole, or Nearby if each route has such a line.
    Nearby,  ///< The route before it, the one after it, or the whole.
    Route,
    NthRoute,  ///< `list` counts routes.
    Stop,
  };

  Quantity quantity = Quantity::Score;
  Force force = Force::Binding;
  Scope scope = Scope::Whole;
  std::string number;  ///< As it is written: its digits give the tolerance.
  int source = 0;
  int list = -1;  ///< The one that it is about, or that it follows.
  int stop = 0;
  std::string label;
  bool isListItself = false;  ///< A lone number, which claims nothing if it proves to be a stop.
};

/// A reason to count points from 0 or from 1.
struct CountingClue {
  int from = 1;
  int weight = 0;
  std::string reason;
};

/// What clues weigh. Depots cannot fall into place by chance, while a format is often imitated.
enum ClueWeight {
  kFirstStopClue = 2,
  kFormatClue = 3,
  kFigureClue = 4,
  kScoreClue = 8,
  kRangeClue = 10,
  kDeclaredClue = 12,
  kDepotsClue = 24,
};

inline CountingClue vrplibClue() { return {0, kFormatClue, "VRPLIB counts the depot as 0"}; }

struct StatedAnswer {
  std::string method;
  std::vector<StopList> lists;
  std::vector<Claim> claims;
  std::vector<IgnoredPart> sources;  ///< Where claims stand.
  std::vector<CountingClue> clues;
  std::vector<IgnoredPart> ignored;
  std::vector<std::string> warnings;
  bool isLabelled = false;   ///< The file itself says that these are routes.
  bool saysEmpty = false;    ///< It says of a route that it has no stops.
  bool omitsDepots = false;  ///< Its format leaves out depots, so adding them needs no warning.
  int stopCount = 0;

  // Each of these throws InputError over a limit. Those that give a number give the new index.
  int addList(StopList list);
  void addStop(int list, int stop);
  int addSource(IgnoredPart part);
  void leaveOut(IgnoredPart part);

  int lastList() const { return static_cast<int>(lists.size()) - 1; }
};

/// Nothing unless the text is a whole number of a sensible size.
std::optional<int> stopNumber(std::string_view text);
[[noreturn]] void failAsNoStop(int line, std::string_view text);

}  // namespace toplab
