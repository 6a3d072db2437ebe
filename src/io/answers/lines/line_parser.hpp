#pragma once

#include <map>

#include "io/answers/lines/labels.hpp"
#include "io/answers/lines/stop_run.hpp"

namespace toplab {

/// Reads each statement as clauses: a label and its value, or a value alone. A clause marks the
/// numbers that it uses, and all others are named as left out.
class LineParser {
 public:
  enum class Mode { Routes, Remarks, Comment };

  /// Claims follow `list` until another is read.
  LineParser(AnswerTokens tokens, Mode mode, int list, const Instance& instance,
             StatedAnswer& answer);

  void read();

 private:
  using Kind = AnswerToken::Kind;

  /// What a line of numbers alone would be.
  enum class Below { Anything, Sequel, Routes, OtherNumbers };

  struct Statement {
    size_t first = 0;
    int route = -1;  ///< The list that it labels or gives.
    int lists = 0;
    std::string_view bracket;  ///< The one around its first list.
    std::string routeId;       ///< The 2 of "Route 2 score: 30".
    bool announcesRoutes = false;
    bool hasUnknownLabel = false;
    bool isOfOthers = false;  ///< Such as "Initial solution".
    bool hasFigure = false;
    int sourceOfRemarks = -1;
  };

  // line_parser.cpp
  void readStatement();
  void readClause();
  void readLabelled(const AnswerLabel& label, size_t first);
  void readUnknown(const AnswerLabel& label);
  void nameUnusedNumbers(size_t first, size_t end);
  AnswerToken& token(size_t ahead = 0) { return tokens_[tokens_.at + ahead]; }

  // line_labels.cpp
  bool takeBareId();
  bool takeStopOnOwnLine();
  void openLabel(const std::string& id);
  void settleLabel();
  bool isAwaitingStops() const;
  void readEmptyList();

  // line_routes.cpp
  void readRun();
  void refuseFaultyStop(const StopRun& run);
  bool isRunOfFigures(const StopRun& run);
  bool isProse(const StopRun& run);
  int listForRun(const StopRun& run);
  void storeRun(const StopRun& run, int list);

  // line_figures.cpp
  void readFigure(const AnswerLabel& label, Claim claim, size_t first);
  void readBareFigure();
  void readScoreAfterName();
  void readFiguresUpTo(size_t end, int stop);
  bool findValue();
  std::string_view takeValue();
  void addClaim(Claim claim, size_t first);
  void resolveRouteIds();

  AnswerTokens tokens_;
  Mode mode_;
  const Instance& instance_;
  StatedAnswer& answer_;
  Statement statement_;
  Below below_ = Below::Anything;
  bool followsGap_ = false;
  bool mayListDownwards_ = false;  ///< A label in words has no stops on its own line.
  bool isInRemark_ = false;
  int stopOfRemark_ = -1;
  int current_;
  int awaiting_ = -1;                ///< A label that has no stops yet.
  std::optional<TextLine> instead_;  ///< What stands where they should.
  std::map<std::string, int> listOfId_;
  std::vector<std::pair<size_t, std::string>> claimsById_;
};

}  // namespace toplab
