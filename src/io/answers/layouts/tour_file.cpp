#include "io/answers/layouts/tour_file.hpp"

#include <algorithm>
#include <utility>

#include "io/answers/lines/route_lines.hpp"
#include "io/text/number.hpp"

namespace toplab {
namespace {

constexpr std::string_view kTourSections = "tour_section node_sequence_section";

struct TourKeyword {
  std::string_view key;
  Quantity quantity;
  Claim::Force force;
};

constexpr TourKeyword kTourKeywords[]{
    {"route_score", Quantity::Score, Claim::Force::Binding},
    {"route_cost", Quantity::Length, Claim::Force::Binding},
    {"dimension", Quantity::Points, Claim::Force::Binding},
    {"cost_limit", Quantity::Budget, Claim::Force::Hint},
    {"route_nodes", Quantity::Stops, Claim::Force::Hint},
};

class TourReader {
 public:
  explicit TourReader(const Instance& instance) : instance_(instance) {}

  StatedAnswer read(std::string_view text) && {
    for (int number = 1; !text.empty(); ++number) {
      const size_t length = std::min(text.find('\n'), text.size());
      readLine({number, trimmed(text.substr(0, length))});
      text.remove_prefix(std::min(length + 1, text.size()));
    }
    readWaitingRemarks();
    answer_.isLabelled = answer_.omitsDepots = true;
    answer_.clues.push_back({1, kFormatClue, "TSPLIB counts from 1"});
    return std::move(answer_);
  }

 private:
  void readLine(TextLine line) {
    if (line.text.empty()) return;
    std::string_view value = line.text;
    const std::string_view word = takeWord(value, " \t:");
    const std::string key = lowerCase(word);
    value = value.substr(std::min(value.find_first_not_of(" \t:"), value.size()));
    const auto* keyword = std::ranges::find(kTourKeywords, key, &TourKeyword::key);
    const bool isKnown = keyword != std::end(kTourKeywords);
    const bool isData = !section_.empty() && (isDigit(line.text[0]) || line.text[0] == '-');
    if (!isKnown && !isData && !key.ends_with("_section") && !isOneOf(key, "name eof")) {
      const char* first = remarks_ ? remarks_->text.data() : line.text.data();
      remarks_ = {remarks_ ? remarks_->number : line.number,
                  {first, line.text.data() + line.text.size()}};
      return;
    }
    readWaitingRemarks();
    if (isData) return readSectionLine(line.text, line.number);
    section_ = key.ends_with("_section") ? key : "";
    isOpen_ = false;
    if (isKnown) {
      requireNumber(value, line.number, word);
      claim(keyword->quantity, keyword->force, value, {"keyword", std::string(word), line.number});
    } else if (isOneOf(section_, kTourSections) || section_ == "depot_section") {
      readSectionLine(value, line.number);
    } else if (!section_.empty()) {
      answer_.leaveOut({"section", std::string(word), line.number});
    }
  }

  void readSectionLine(std::string_view text, int line) {
    const bool isTour = isOneOf(section_, kTourSections);
    if (!isTour && section_ != "depot_section") return;
    for (std::string_view word; !(word = takeWord(text, " \t,;")).empty();) {
      const std::optional<int> stop = stopNumber(word);
      if (!stop) failAsNoStop(line, word);
      if (*stop == -1) {
        answer_.saysEmpty |= isTour && answer_.lists.empty();
        isOpen_ = false;
      } else if (!isTour) {
        claim(Quantity::Start, Claim::Force::Hint, word, {"section", "DEPOT_SECTION", line});
      } else {
        if (!std::exchange(isOpen_, true)) answer_.addList({StopList::Kind::Listed, line});
        answer_.addStop(answer_.lastList(), *stop);
      }
    }
  }

  void claim(Quantity quantity, Claim::Force force, std::string_view number, IgnoredPart source) {
    answer_.claims.push_back({quantity, force, Claim::Scope::Whole, std::string(number),
                              answer_.addSource(std::move(source))});
  }

  void readWaitingRemarks() {
    if (remarks_) readRemarks(*remarks_, -1, instance_, answer_);
    remarks_.reset();
  }

  const Instance& instance_;
  StatedAnswer answer_;
  std::string section_;
  bool isOpen_ = false;
  std::optional<TextLine> remarks_;  ///< Lines that are read together: "The profit", then "6654".
};

}  // namespace

std::optional<StatedAnswer> readTourFile(std::string_view text, const Instance& instance) {
  for (LineReader lines(text); std::optional<TextLine> line = lines.next();) {
    if (isLetter(line->text[0]) &&
        isOneOf(lowerCase(takeWord(line->text, " \t:")), kTourSections)) {
      return TourReader(instance).read(text);
    }
  }
  return std::nullopt;
}

}  // namespace toplab
