#include "io/table/find_columns.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "io/table/columns.hpp"
#include "io/text/number.hpp"

namespace toplab {
namespace {

struct ColumnProfile {
  bool isNumeric = false;
  bool isText = false;
  bool countsRows = true;  ///< 1, 2, 3, ... or 0, 1, 2, ...
  bool hasFineDecimals = false;
  double low = HUGE_VAL;
  double high = -HUGE_VAL;

  bool isWithin(double bound) const { return low >= -bound && high <= bound; }
};

ColumnProfile profileOf(const PointTable& table, size_t column) {
  ColumnProfile profile;
  size_t numbers = 0, words = 0;
  double expected = table.rows[0].cell(column) == "0" ? 0 : 1;
  for (const CellRow& row : table.rows) {
    const std::string_view cell = row.cell(column);
    const std::optional<double> value = parseNumber(cell, cell.find(',') == cell.npos ? '.' : ',');
    profile.countsRows &= value == expected++;
    words += !value && !cell.empty();
    if (!value) continue;
    ++numbers;
    profile.low = std::min(profile.low, *value);
    profile.high = std::max(profile.high, *value);
    profile.hasFineDecimals |= std::abs(std::remainder(*value * 1000, 1)) > 1e-6;
  }
  profile.isNumeric = numbers > 0 && numbers >= words;
  profile.isText = words > numbers;
  return profile;
}

/// Places in one region: precise, close together, and far from (0, 0) compared with their spread.
bool looksLikeDegrees(const ColumnProfile& x, const ColumnProfile& y) {
  const double spread = std::max(x.high - x.low, y.high - y.low);
  return x.hasFineDecimals && y.hasFineDecimals && x.isWithin(180) && y.isWithin(180) &&
         (x.isWithin(90) || y.isWithin(90)) &&
         spread < std::max(std::abs(x.high + x.low), std::abs(y.high + y.low)) / 6;
}

class ColumnFinder {
 public:
  ColumnFinder(const PointTable& table, std::vector<Question>& questions)
      : table_(table), questions_(questions), columns_(table.width, PointColumn::Ignored) {}

  std::vector<PointColumn> find() {
    if (table_.header) takeTitles();
    const bool placesAreTitled = has(PointColumn::X) || has(PointColumn::Latitude);
    const bool isSaidByLayout = table_.layout != PointTable::Layout::Plain && table_.width == 3;
    const bool hasGuessed = guessTheRest();
    if (hasGuessed && !isSaidByLayout) {
      if (!placesAreTitled && placesLookLikeDegrees()) {
        takeAsDegrees();
        ask("The numbers look like degrees, but the file does not say which is the latitude.");
      } else {
        ask("The file does not say what every column holds.");
      }
    } else if (table_.layout == PointTable::Layout::Plain && placesLookLikeDegrees()) {
      ask("x and y look like degrees. If they are, make them longitude and latitude.");
    }
    return columns_;
  }

 private:
  size_t indexOf(PointColumn column) const {
    return std::find(columns_.begin(), columns_.end(), column) - columns_.begin();
  }
  bool has(PointColumn column) const { return indexOf(column) < columns_.size(); }

  void ask(std::string_view doubt) {
    questions_.push_back({Topic::Columns, fmt::format("{} The columns were read as {}.", doubt,
                                                      columnList(columns_))});
  }

  void takeTitles() {
    std::string doubt;
    for (size_t index = 0; index < columns_.size(); ++index) {
      const std::string& title = table_.header->cells[index];
      const PointColumn column = columnTitled(title);
      if (column != PointColumn::Ignored && has(column)) {
        if (column != PointColumn::Name)
          doubt = fmt::format("Two columns could be the {}.", infoOf(column).id);
        if (titleKey(title) != infoOf(column).id) continue;
        columns_[indexOf(column)] = PointColumn::Ignored;
      }
      columns_[index] = column;
    }
    if (has(PointColumn::X) && has(PointColumn::Y) && has(PointColumn::Latitude) &&
        has(PointColumn::Longitude)) {
      columns_[indexOf(PointColumn::X)] = columns_[indexOf(PointColumn::Y)] = PointColumn::Ignored;
      doubt = "The table has both x and y, and latitude and longitude.";
    }
    if (!doubt.empty()) ask(doubt);
  }

  /// Deals the roles that no title claimed to the unclaimed columns, from the left.
  bool guessTheRest() {
    std::vector<PointColumn> wanted;
    if (!has(PointColumn::Latitude) && !has(PointColumn::Longitude))
      wanted = {PointColumn::X, PointColumn::Y};
    wanted.push_back(PointColumn::Score);
    std::erase_if(wanted, [&](PointColumn column) { return has(column); });
    std::vector<size_t> numeric;
    for (size_t index = 0; index < columns_.size(); ++index) {
      if (columns_[index] != PointColumn::Ignored || (wanted.empty() && has(PointColumn::Name)))
        continue;
      const ColumnProfile profile = profileOf(table_, index);
      // Under an unknown title, text to the right of the score is more likely a remark.
      const bool mayBeName = !has(PointColumn::Name) && index < indexOf(PointColumn::Score);
      if (profile.isText && mayBeName) columns_[index] = PointColumn::Name;
      const bool isRowNumber = numeric.empty() && profile.countsRows && table_.rows.size() > 2 &&
                               (table_.header || table_.rows[0].countNumbers() > 3);
      if (profile.isNumeric && !isRowNumber) numeric.push_back(index);
    }
    for (size_t rank = 0; rank < std::min(wanted.size(), numeric.size()); ++rank) {
      columns_[numeric[rank]] = wanted[rank];
    }
    return !wanted.empty() && !numeric.empty();
  }

  bool placesLookLikeDegrees() const {
    return has(PointColumn::X) && has(PointColumn::Y) &&
           looksLikeDegrees(profileOf(table_, indexOf(PointColumn::X)),
                            profileOf(table_, indexOf(PointColumn::Y)));
  }

  void takeAsDegrees() {
    const size_t x = indexOf(PointColumn::X), y = indexOf(PointColumn::Y);
    // Few people live beyond 70 degrees of latitude.
    const bool isLatitudeFirst =
        !profileOf(table_, y).isWithin(70) && profileOf(table_, x).isWithin(90);
    columns_[x] = isLatitudeFirst ? PointColumn::Latitude : PointColumn::Longitude;
    columns_[y] = isLatitudeFirst ? PointColumn::Longitude : PointColumn::Latitude;
  }

  const PointTable& table_;
  std::vector<Question>& questions_;
  std::vector<PointColumn> columns_;
};

}  // namespace

std::vector<PointColumn> findColumns(const PointTable& table, std::vector<Question>& questions) {
  return ColumnFinder(table, questions).find();
}

char findDecimalMark(const PointTable& table, const std::vector<PointColumn>& columns,
                     std::vector<Question>& questions) {
  std::map<char, TextLine> certain, ambiguous;
  const auto weigh = [&](const TextLine& cell) {
    if (!parseNumber(cell.text)) return;
    const MarkEvidence evidence = markEvidence(cell.text);
    if (evidence.decimalMark) certain.try_emplace(evidence.decimalMark, cell);
    if (evidence.ambiguousMark) ambiguous.try_emplace(evidence.ambiguousMark, cell);
  };
  for (const auto& setting : table.settings) weigh(setting.second);
  for (const CellRow& row : table.rows) {
    for (size_t index = 0; index < std::min(columns.size(), row.cells.size()); ++index) {
      if (columns[index] > PointColumn::Name) weigh({row.line, row.cells[index]});
    }
  }
  const bool isComma = certain.empty() ? table.separator != ',' && !ambiguous.contains('.') &&
                                             ambiguous.contains(',')
                                       : !certain.contains('.');
  const char mark = isComma ? ',' : '.';
  // Semicolons are what spreadsheets use where the comma is the decimal mark.
  const bool isGuess = isComma && certain.empty() && table.separator != ';';
  const auto doubt = ambiguous.find(isGuess || !isComma ? ',' : '.');
  if (doubt != ambiguous.end()) {
    const auto [line, text] = doubt->second;
    questions.push_back(
        {Topic::DecimalMark, fmt::format("Line {}: {} can be read in two ways, and was read as {}.",
                                         line, excerpt(text), *parseNumber(text, mark))});
  }
  return mark;
}

}  // namespace toplab
