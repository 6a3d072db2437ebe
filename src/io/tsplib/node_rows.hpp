#pragma once

#include <fmt/core.h>

#include "io/text/number.hpp"
#include "io/text/scan.hpp"
#include "model/instance.hpp"
#include "model/limits.hpp"

namespace toplab {

/// Calls `read(point, values, line)` for each row, and requires exactly one row for each point.
void readNodeRows(const TextLine& section, std::vector<Point>& points, const auto& read) {
  std::vector<bool> isSeen(points.size());
  size_t rows = 0;
  LineReader lines(section.text, section.number);
  while (std::optional<TextLine> line = lines.next()) {
    const int node = requireCount(takeWord(line->text), line->number, "the node", kMaxPoints);
    if (node > points.size()) {
      failAtLine(line->number,
                 fmt::format("there is a node {}, but DIMENSION is {}.", node, points.size()));
    }
    if (isSeen[node - 1]) failAtLine(line->number, fmt::format("node {} is listed twice.", node));
    isSeen[node - 1] = true;
    ++rows;
    read(points[node - 1], line->text, line->number);
    if (!line->text.empty() && !isCommentLine(trimmed(line->text))) {
      failAtLine(line->number,
                 fmt::format("{} is one value too many.", excerpt(trimmed(line->text))));
    }
  }
  if (rows != points.size()) {
    failAtLine(section.number, fmt::format("this section lists {} nodes, but DIMENSION is {}.",
                                           rows, points.size()));
  }
}

}  // namespace toplab
