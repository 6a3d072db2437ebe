#pragma once

#include <optional>

#include "model/instance.hpp"
#include "model/solution.hpp"

namespace toplab {

/// What a column of a table holds. Role marks the depots. Vehicles, Budget and Speed hold one
/// value each.
enum class PointColumn {
  Ignored,
  Name,
  X,
  Y,
  Latitude,
  Longitude,
  Score,
  Duration,
  Role,
  Vehicles,
  Budget,
  Speed,
  LatLon,  ///< This and the next two hold both coordinates in one cell.
  LonLat,
  XY,
  Travel,  ///< One of the columns of a matrix.
};

enum class MeasureUnit {
  Unknown,
  Milliseconds,
  Seconds,
  Minutes,
  Hours,
  Days,
  Metres,
  Kilometres,
  Miles
};

struct MeasureUnits {
  MeasureUnit visits = MeasureUnit::Unknown;
  MeasureUnit matrix = MeasureUnit::Unknown;
  MeasureUnit budget = MeasureUnit::Unknown;

  bool operator==(const MeasureUnits&) const = default;
};

/// The user's answers. Each overrides what the file says.
struct ReadOptions {
  std::optional<int> vehicles;
  std::optional<double> tmax;
  std::optional<int> start;  ///< From 0.
  std::optional<int> end;
  std::optional<double> speed;
  std::vector<PointColumn> columns;
  std::optional<char> decimalMark;  ///< Settles whether 1,234 is about one or about a thousand.
  std::string sheet;                ///< Of a workbook, by its name or its number from 1.
  std::string matrix;               ///< The bytes of a file with the trips between the points.
  std::string matrixName;           ///< That file's name, for messages.
  MeasureUnits units;
};

enum class Topic {
  Budget,
  Vehicles,
  Depots,
  Columns,
  Speed,
  DecimalMark,
  Sheet,
  VisitUnit,
  MatrixUnit,
  BudgetUnit,
};

/// Something that the file does not say. The text also tells which reading was taken.
struct Question {
  Topic topic;
  std::string text;
};

/// The first and last rows of a table as they were split, for a preview.
struct TableSample {
  struct Row {
    int point;  ///< From 0.
    std::vector<std::string> cells;
  };

  std::vector<std::string> header;  ///< Empty when the table has none.
  std::vector<PointColumn> columns;
  std::vector<Row> rows;
  int points = 0;
  char decimalMark = '.';
  std::vector<std::string> ids;  ///< Of every point, where a column numbers or codes them.
  std::string idTitle;           ///< That column's name among the ignored parts.
};

/// A part of a file that was not used.
struct IgnoredPart {
  std::string kind;    ///< "column", "keyword", "section", "line", "field", "sheet", ...
  std::string name;    ///< Its title, or its text.
  int line = 0;        ///< From 1, or 0 when it has none.
  std::string reason;  ///< Where there is more to say than that it is not known.

  bool operator==(const IgnoredPart&) const = default;
};

/// What a file was taken to mean.
struct Reading {
  std::string format;               ///< "Chao", "OPLib", ...
  InstancePtr instance;             ///< Null when there is a fault.
  std::string fault;                ///< Why the file cannot be read, with the line.
  std::vector<Solution> solutions;  ///< Those saved with the instance, checked afresh.
  std::vector<Question> questions;  ///< Those that the options leave open.
  std::vector<std::string> warnings;
  TableSample table;  ///< Without columns unless the file is a table.
  std::vector<IgnoredPart> ignored;
  std::vector<std::string> sheets;  ///< Those of a workbook that can be chosen.
  std::string sheet;                ///< The one that was read.
  MeasureUnits units;               ///< Those that the file's numbers were taken to be in.

  bool asks(Topic topic) const {
    for (const Question& question : questions) {
      if (question.topic == topic) return true;
    }
    return false;
  }
};

}  // namespace toplab
