#include "io/formats/places/cell_text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <span>
#include <utility>

#include "io/file_limits.hpp"
#include "io/table/read_table.hpp"
#include "io/table/rows.hpp"
#include "io/text/decode.hpp"
#include "io/text/number.hpp"
#include "io/text/scan.hpp"
#include "model/limits.hpp"

namespace toplab {
namespace {

void appendTabbedCell(std::string& text, std::string_view cell, bool isQuoted) {
  isQuoted |= cell.find_first_of("\t\n\"") != cell.npos;
  if (isQuoted) text += '"';
  // The reader takes an apostrophe before a sign for a formula guard, and drops one.
  const size_t sign = cell.starts_with('\'') ? cell.find_first_of("=+-@") : cell.npos;
  if (sign != cell.npos && sign == cell.find_first_not_of('\'')) text += '\'';
  for (const char c : cell) text.append(c == '"' ? 2 : 1, c);
  if (isQuoted) text += '"';
}

}  // namespace

std::string numberCell(std::string_view text) {
  const bool isAmbiguous = markEvidence(text).ambiguousMark == '.';
  return std::string(text).append(isAmbiguous && isDigit(text.back()) ? "0" : "");
}

std::string numberCell(double value) { return numberCell(fmt::format("{}", value)); }

void CellText::openRow(std::string label, int number) {
  // Leaves room for titles and notes beside the most points.
  if (rows_.size() == 2 * size_t{kMaxPoints}) {
    throw InputError(fmt::format("There are more points than the limit of {}.", kMaxPoints));
  }
  // A sheet's empty rows part its table from the notes around it.
  line_ += !rows_.empty() && number > rows_.back().number + 1 ? 2 : 1;
  rows_.push_back({line_, number, std::move(label)});
}

void CellText::put(size_t column, std::string_view cell) {
  width_ = std::max(width_, column + 1);
  bytes_ += 1 + cell.size();
  if (bytes_ > kMaxFileBytes) throw InputError(kUnpacksTooLargeMessage);
  std::string plain(trimmed(cell));
  std::erase_if(plain, [](unsigned char c) { return c < ' ' && c != '\n' && c != '\t'; });
  line_ += static_cast<int>(std::ranges::count(plain, '\n'));
  rows_.back().cells.emplace_back(column, std::move(plain));
}

std::string CellText::tabbedText(bool quotesAll) const {
  std::string text;
  int line = 1;
  for (const Row& row : rows_) {
    text.append(row.line - line, '\n');
    line = row.line;
    size_t last = 0;
    for (const auto& [column, cell] : row.cells) {
      text.append(column - std::exchange(last, column), '\t');
      appendTabbedCell(text, cell, quotesAll);
      line += static_cast<int>(std::ranges::count(cell, '\n'));
    }
    // Every row gets all its cells, since a short one looks like a file cut short.
    text.append(width_ - 1 - last, '\t');
    if (text.size() > kMaxFileBytes) throw InputError(kUnpacksTooLargeMessage);
  }
  return withPlainSpacing(toUtf8(text + '\n'));
}

std::string CellText::wholeText() const {
  if (width_ > kMaxMatrixPoints) {
    throw InputError(fmt::format("There are more than {} columns.", kMaxMatrixPoints));
  }
  for (const bool quotesAll : {false, true}) {
    std::string text = tabbedText(quotesAll);
    // A single column may hold the lines of a CSV file. Any other text must be split at its tabs.
    if (width_ == 1 || findSeparator(text) == '\t') return text;
  }
  throw InputError("No points were found. TOP Lab expects a row of titles, then one for each.");
}

const CellText::Row& CellText::rowAt(int line) const {
  const auto after = std::ranges::upper_bound(rows_, line, {}, &Row::line);
  return after == rows_.begin() ? *after : *(after - 1);
}

std::string CellText::reworded(std::string_view message) const {
  std::string text;
  bool isQuoted = false;
  for (size_t at = 0; at < message.size();) {
    const std::string_view rest = message.substr(at);
    if (!isQuoted && rest.starts_with("more line")) {
      text += "more row";
      at += std::string_view("more line").size();
      continue;
    }
    const bool opensSentence = rest.starts_with("Line ");
    int line = 0;
    if (!isQuoted && (opensSentence || rest.starts_with("line "))) {
      const char* after = std::from_chars(rest.data() + 5, rest.data() + rest.size(), line).ptr;
      if (line > 0) at = after - message.data();
    }
    if (line <= 0) {
      isQuoted ^= message[at] == '"';
      text += message[at++];
      continue;
    }
    std::string label = rowAt(line).label;
    if (opensSentence && isLetter(label[0])) label[0] &= ~0x20;
    text += label;
  }
  return text;
}

InstanceData CellText::read(const ReadOptions& options, Reading& reading) const {
  const Reading before = reading;
  const auto speakOfRows = [&] {
    reading.format = before.format;
    for (std::string& warning : std::span(reading.warnings).subspan(before.warnings.size())) {
      warning = reworded(warning);
    }
    for (Question& question : std::span(reading.questions).subspan(before.questions.size())) {
      question.text = reworded(question.text);
    }
    for (IgnoredPart& part : std::span(reading.ignored).subspan(before.ignored.size())) {
      if (part.kind == "line") {
        part.kind = "row";
        part.name = trimmed(part.name);
      }
      if (part.kind == "column" && rows_[0].number == 0) part.kind = "field";
      if (part.line > 0) part.line = rowAt(part.line).number;
      part.reason = reworded(part.reason);
    }
  };
  try {
    InstanceData data = readTable(wholeText(), options, reading);
    speakOfRows();
    return data;
  } catch (const InputError& error) {
    speakOfRows();
    throw InputError(reworded(error.what()));
  }
}

}  // namespace toplab
