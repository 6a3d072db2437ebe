#include "jobs/compare/table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "model/error.hpp"
#include "model/escape.hpp"

namespace toplab {
namespace {

using TableRow = std::vector<TableCell>;

TableRow headerOf(const ResultTable& table) {
  TableRow header;
  for (const std::string& column : table.columns) header.push_back({column});
  return header;
}

std::string noteOf(const ResultTable& table) {
  return table.caveats.empty() ? table.note : table.note + ' ' + table.caveats;
}

template <class Write>
std::string joinCells(const TableRow& row, std::string_view separator, Write write) {
  std::string line;
  for (int column = 0; column < std::ssize(row); ++column) {
    line.append(column == 0 ? "" : separator).append(write(row[column], column));
  }
  return line;
}

std::string tableAsText(const ResultTable& table) {
  std::vector<TableRow> rows = table.rows;
  rows.insert(rows.begin(), headerOf(table));
  std::vector<size_t> widths(table.columns.size());
  for (const TableRow& row : rows) {
    for (size_t at = 0; at < row.size(); ++at)
      widths[at] = std::max(widths[at], row[at].text.size());
  }
  std::string text = table.title + "\n\n";
  for (const TableRow& row : rows) {
    text += joinCells(row, "  ", [&](const TableCell& cell, int column) {
      return column < table.labelColumns ? fmt::format("{:<{}}", cell.text, widths[column])
                                         : fmt::format("{:>{}}", cell.text, widths[column]);
    });
    text.erase(text.find_last_not_of(' ') + 1) += '\n';
  }
  return text + "\n" + noteOf(table) + "\n";
}

// CSV has no comments, so the command goes in a last column, where no reader trips over it.
std::string tableAsCsv(const ResultTable& table) {
  const auto write = [](const TableCell& cell, int) {
    return csvCell(cell.exact.empty() ? cell.text : cell.exact);
  };
  const std::string source =
      table.caveats.empty() ? table.repeat : table.caveats + ' ' + table.repeat;
  std::string text = joinCells(headerOf(table), ",", write) + ",Source\n";
  for (const TableRow& row : table.rows) {
    const bool isFirst = &row == &table.rows.front();
    text += joinCells(row, ",", write) + "," + csvCell(isFirst ? source : "") + "\n";
  }
  return text;
}

std::string tableAsMarkdown(const ResultTable& table) {
  const auto line = [](const TableRow& row, auto write) {
    return "| " + joinCells(row, " | ", write) + " |\n";
  };
  const auto write = [](const TableCell& cell, int) {
    return fmt::format("{0}{1}{0}", cell.isBest ? "**" : "", escapeMarkdown(cell.text));
  };
  std::string text = "**" + escapeMarkdown(table.title) + "**\n\n" + line(headerOf(table), write);
  text += line(headerOf(table), [&](const TableCell&, int column) {
    return column < table.labelColumns ? "---" : "---:";
  });
  for (const TableRow& row : table.rows) text += line(row, write);
  return text + "\n" + escapeMarkdown(noteOf(table)) + "\n\n" + escapeMarkdown(table.repeat) + "\n";
}

std::string tableAsLatex(const ResultTable& table) {
  const auto line = [](const TableRow& row) {
    const auto write = [](const TableCell& cell, int) {
      return cell.isBest ? "\\textbf{" + escapeLatex(cell.text) + "}" : escapeLatex(cell.text);
    };
    return joinCells(row, " & ", write) + " \\\\\n";
  };
  std::string body, repeat = table.repeat;
  for (const TableRow& row : table.rows) body += line(row);
  // A line break in an instance's name would end the comment.
  std::ranges::replace_if(
      repeat, [](char letter) { return letter == '\n' || letter == '\r'; }, ' ');
  return fmt::format(
      "% {}\n% Needs \\usepackage{{booktabs,adjustbox}}\n\\begin{{table}}\n\\centering\n"
      "\\caption{{{}. {}}}\n\\begin{{adjustbox}}{{max width=\\linewidth, max "
      "totalheight=0.85\\textheight}}\n"
      "\\begin{{tabular}}{{{}{}}}\n\\toprule\n{}\\midrule\n{}\\bottomrule\n\\end{{tabular}}\n"
      "\\end{{adjustbox}}\n\\end{{table}}\n",
      repeat, escapeLatex(table.title), escapeLatex(noteOf(table)),
      std::string(table.labelColumns, 'l'),
      std::string(table.columns.size() - table.labelColumns, 'r'), line(headerOf(table)), body);
}

}  // namespace

TableFormat parseTableFormat(std::string_view id) {
  constexpr std::array<std::string_view, 4> kIds{"text", "csv", "markdown", "latex"};
  for (size_t index = 0; index < kIds.size(); ++index) {
    if (id == kIds[index]) return static_cast<TableFormat>(index);
  }
  throw InputError(fmt::format(
      "There is no table format \"{}\". The formats are text, csv, markdown and latex.", id));
}

std::string writeTable(const ResultTable& table, TableFormat format) {
  if (format == TableFormat::Csv) return tableAsCsv(table);
  if (format == TableFormat::Markdown) return tableAsMarkdown(table);
  return format == TableFormat::Latex ? tableAsLatex(table) : tableAsText(table);
}

}  // namespace toplab
