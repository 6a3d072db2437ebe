#include "io/results/result_columns.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/text/scan.hpp"

namespace toplab {
namespace {

constexpr size_t kLongestResultHeader = 4'000;

// For each column, from the likeliest title on.
constexpr std::array<std::string_view, kResultColumns> kResultTitles{
    "instance instancename instances instanceid inst problem dataset benchmark filename file",
    "method algorithm methodname algorithmname algo alg solver heuristic",
    "score totalscore objective objectivevalue obj profit totalprofit reward totalreward prize "
    "value result",
    "run runs runid runno runnumber repetition rep replication replicate trial",
    "seed randomseed",
    "valid feasible isvalid isfeasible",
    "vehicles m",
    "tmax budget",
    "bestknown",
    "points",
    "length",
    "difference",
    "normalised",
    "edges",
    "jaccard"};

// "Score (points)" is a score.
std::string keyOfResultTitle(std::string_view title) {
  return labelKey(title.substr(0, title.find_first_of("([")));
}

int placeOfTitle(const std::vector<std::string>& keys, std::string_view titles) {
  while (!titles.empty()) {
    const auto found = std::ranges::find(keys, takeWord(titles));
    if (found != keys.end()) return static_cast<int>(found - keys.begin());
  }
  return -1;
}

// Digits part words too, so that "CPU2" and "t(s)" are known.
bool hasTitleWord(std::string_view title, std::string_view words) {
  std::string plain = lowerCase(title);
  std::ranges::replace_if(plain, [](char letter) { return !isLetter(letter); }, ' ');
  for (std::string_view rest = plain; !rest.empty();) {
    if (isOneOf(takeWord(rest), words)) return true;
  }
  return false;
}

// As in a paper: "Instance" stands above a name such as p4.2.a. An answer can begin with the
// same word, but goes on with its routes or with a setting.
bool headsListOfInstances(const CellRow& header, std::string_view below, char separator) {
  const auto titlesRoutes = [](const std::string& title) {
    return isOneOf(labelKey(title), "route tour vehicle stop stops node point sequence order");
  };
  const ResultColumns columns(header);
  const bool leads = columns.placeOf(ResultColumn::Instance) == 0 || columns.areByMethod();
  if (separator == ' ' || header.cells.size() < 2 || !leads ||
      !isOneOf(keyOfResultTitle(columns.cell(header, ResultColumn::Instance)),
               "instance instancename instances inst") ||
      std::ranges::any_of(header.cells, titlesRoutes)) {
    return false;
  }
  std::string_view line;
  while (!below.empty() && std::ranges::none_of(line, isDigit)) line = takeWord(below, "\n");
  if (line.size() > kLongestResultHeader || std::ranges::count(line, separator) >= kMaxColumns)
    return false;
  const std::vector<CellRow> rows = splitRows(line, separator);
  if (rows.empty() || rows[0].countNumbers() == 0) return false;
  const std::string_view name = columns.cell(rows[0], ResultColumn::Instance);
  return std::ranges::any_of(name, isLetter) && std::ranges::any_of(name, isDigit) &&
         !hasTitleWord(name, "route tour vehicle");
}

// Quoted text keeps its blanks.
std::string withTabsForBlanks(std::string_view text) {
  std::string tabbed;
  bool isQuoted = false;
  for (const char letter : text) {
    isQuoted = letter != '\n' && isQuoted != (letter == '"');
    if (isQuoted || (letter != ' ' && letter != '\t')) {
      tabbed += letter;
    } else if (!tabbed.empty() && !isBlank(tabbed.back())) {
      tabbed += '\t';
    }
  }
  return tabbed;
}

// Ends at a line break outside quotation marks, unless a stray one hides them all.
size_t lengthOfChunk(std::string_view text) {
  constexpr int kLeastLines = 5'000, kMostLines = 50'000;
  int lines = 0;
  bool isQuoted = false;
  for (size_t at = 0; at < text.size(); ++at) {
    isQuoted ^= text[at] == '"';
    if (text[at] == '\n' && ++lines >= (isQuoted ? kMostLines : kLeastLines)) return at + 1;
  }
  return text.size();
}

}  // namespace

ResultColumns::ResultColumns(const CellRow& header) {
  std::vector<std::string> keys(header.cells.size());
  std::ranges::transform(header.cells, keys.begin(), keyOfResultTitle);
  for (int column = 0; column < kResultColumns; ++column) {
    places_[column] = placeOfTitle(keys, kResultTitles[column]);
  }
  // Another program's "edges" or "length" may mean anything.
  const auto ours = places_.begin() + static_cast<int>(ResultColumn::BestKnown);
  if (std::count(ours, places_.end(), -1) > 0) std::fill(ours, places_.end(), -1);
}

bool ResultColumns::isUsed(size_t place) const {
  return std::ranges::count(places_, static_cast<int>(place)) > 0;
}

bool ResultColumns::areOfResults() const {
  using enum ResultColumn;
  return has(Instance) + has(Method) + has(Score) + has(Run) >= 3;
}

void ResultColumns::requireClear(const CellRow& header) const {
  for (int column = 0; column <= static_cast<int>(ResultColumn::Score); ++column) {
    std::string_view titles = kResultTitles[column];
    if (places_[column] < 0) {
      failAtLine(header.line, fmt::format("no column is titled \"{}\". Results need the columns "
                                          "instance, method and score, and may have run.",
                                          takeWord(titles)));
    }
    const std::string& title = header.cells[places_[column]];
    if (std::ranges::count(header.cells, keyOfResultTitle(title), keyOfResultTitle) > 1) {
      failAtLine(header.line,
                 fmt::format("two columns are titled {}. Rename one of them.", excerpt(title)));
    }
  }
}

bool mayTitleMethod(std::string_view title) {
  return title.find_first_of("%#") == title.npos &&
         !isOneOf(
             labelKey(title),
             "n p t l id no nr index idx set group class year size paths tours opt bestknown") &&
         !hasTitleWord(
             title,
             "time times runtime cpu cputime sec secs seconds minutes gap gaps rpe arpe "
             "rpd arpd error dev deviation sd std stdev variance bk bks known ub lb bound "
             "optimum optimal iter iters iterations nodes points customers vertices "
             "visited visits length distance cost rank") &&
         !title.ends_with("(s)") && !title.ends_with("[s]") && !title.ends_with("(ms)");
}

bool mayTitleResults(std::string_view cell) {
  const std::string key = keyOfResultTitle(cell);
  return isOneOf(key, kResultTitles[0]) || isOneOf(key, kResultTitles[1]) ||
         key.find("instance") != key.npos;
}

std::optional<ResultHeader> findResultHeader(std::string_view text) {
  constexpr int kMostLines = 40;
  std::optional<ResultHeader> firstList;
  for (int line = 1; line <= kMostLines && !text.empty(); ++line) {
    const std::string_view each = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), each.size() + 1));
    if (each.size() > kLongestResultHeader || !std::ranges::any_of(each, isLetter)) continue;
    for (const char separator : {'\t', ';', ',', '|', ' '}) {
      if (std::ranges::count(each, separator) >= kMaxColumns) continue;
      bool isHeader = false;
      ResultHeader header{separator, line};
      forEachRow(each, separator, [&](const CellRow& row) {
        const ResultColumns columns(row);
        header.hasMethodColumns = columns.areByMethod();
        header.isCertain = columns.areOfResults();
        // A sentence can hold the same words, and a list of places has a score too.
        const bool isProse = separator == ' ' && !columns.isUsed(0) && !isCommentLine(row.cells[0]);
        const bool isFlat = each.find_first_of(",;") == each.npos;
        isHeader = (header.isCertain || headsListOfInstances(row, text, separator)) &&
                   (separator != ' ' || (isFlat && !isProse)) && !row.titlesPlaces();
      });
      if (isHeader && header.isCertain) return header;
      if (isHeader && !firstList) firstList = header;
    }
  }
  return firstList;
}

void forEachRow(std::string_view text, char separator,
                const std::function<void(const CellRow&)>& take) {
  std::string tabbed;
  if (separator == ' ') text = tabbed = withTabsForBlanks(text);
  for (int linesBefore = 0; !text.empty();) {
    const std::string_view chunk = text.substr(0, lengthOfChunk(text));
    for (CellRow& row : splitRows(chunk, separator == ' ' ? '\t' : separator)) {
      row.line += linesBefore;
      take(row);
    }
    linesBefore += static_cast<int>(std::ranges::count(chunk, '\n'));
    text.remove_prefix(chunk.size());
  }
}

}  // namespace toplab
