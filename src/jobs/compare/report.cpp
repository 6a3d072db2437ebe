#include "jobs/compare/report.hpp"

#include "chart/drawing.hpp"
#include "jobs/compare/notes.hpp"
#include "jobs/compare/verdict.hpp"
#include "model/escape.hpp"

namespace toplab {
namespace {

std::string terminalLines(std::string_view text) {
  constexpr double kColumns = 80;
  const DrawingStyle letters{.textWidth = [](std::string_view words, double) {
    return static_cast<double>(words.size());
  }};
  std::string lines;
  for (const std::string& line : letters.wrapped(text, 1, kColumns)) lines += line + '\n';
  return lines;
}

// In a terminal, what comes last stays in sight.
std::string closingWords(const TableSource& source) {
  std::string text;
  for (const std::string& note : notesOf(source.comparison)) text += terminalLines(note);
  const Verdict verdict = verdictOf(source.comparison, source.reading);
  return text + (text.empty() ? "" : "\n") + terminalLines(verdict.headline) +
         terminalLines(verdict.evidence) + terminalLines(verdict.diversity);
}

}  // namespace

std::string briefReport(const TableSource& source) {
  ResultTable table = briefTable(source);
  table.note = terminalLines(table.note);
  return writeTable(table, TableFormat::Text) + closingWords(source) +
         "\nFor more, add --full, --table, --figure, --csv or --json.\n";
}

std::string fullReport(const TableSource& source, TableFormat format) {
  std::string text;
  if (format == TableFormat::Markdown) {
    text = escapeMarkdown(verdictOf(source.comparison, source.reading).text()) + "\n\n";
    for (const std::string& note : notesOf(source.comparison))
      text += escapeMarkdown(note) + "\n\n";
  }
  for (const std::string_view id : {"score", "diversity", "tests", "ranks", "gaps", "pairs"}) {
    if (source.instances.size() == 1 && (id == "gaps" || id == "pairs")) continue;
    ResultTable table = namedTable(id, source);
    // A table of LaTeX goes into a paper by itself.
    if (format != TableFormat::Latex) table.caveats.clear();
    text += writeTable(table, format) + "\n";
  }
  if (format == TableFormat::Text) return text + closingWords(source);
  text.pop_back();
  return text;
}

}  // namespace toplab
