#pragma once

#include <optional>

#include "model/instance.hpp"
#include "model/solution.hpp"

namespace toplab {

/// What a column of a table holds. Role marks the depots. Vehicles, Budget, Speed and Departure
/// hold one value each.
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
  Open,
  Close,
  OpeningHours,  ///< Both in one cell.
  Required,
  Excluded,
  Departure,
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

/// What the bare numbers of a table's windows are: times of day, or times since setting out.
enum class WindowUnit { Unknown, Clock, Budget, Seconds, Minutes, Hours };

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
  bool endsAnywhere = false;
  std::optional<double> departure;  ///< The hour of the day. Opening hours stay by the clock.
  WindowUnit windowUnit = WindowUnit::Unknown;
  bool endsVisitsByClose = false;  ///< A visit must be over by its closing time, not just begun.
  std::vector<int> required;       ///< From 0, as are the next.
  std::vector<int> excluded;

  static auto fields(auto& o) {
    return std::tie(o.vehicles, o.tmax, o.start, o.end, o.speed, o.columns, o.decimalMark, o.sheet,
                    o.matrix, o.matrixName, o.units, o.endsAnywhere, o.departure, o.windowUnit,
                    o.endsVisitsByClose, o.required, o.excluded);
  }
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
  Departure,
  WindowUnit,
};

/// Something that the file does not say. The text also tells which reading was taken.
struct Question {
  Topic topic;
  std::string text;

  static auto fields(auto& q) { return std::tie(q.topic, q.text); }
};

/// The first and last rows of a table as they were split, for a preview.
struct TableSample {
  struct Row {
    int point;  ///< From 0.
    std::vector<std::string> cells;

    static auto fields(auto& r) { return std::tie(r.point, r.cells); }
  };

  std::vector<std::string> header;  ///< Empty when the table has none.
  std::vector<PointColumn> columns;
  std::vector<Row> rows;
  int points = 0;
  char decimalMark = '.';
  std::vector<std::string> ids;  ///< Of every point, where a column numbers or codes them.
  std::string idTitle;           ///< That column's name among the ignored parts.

  static auto fields(auto& t) {
    return std::tie(t.header, t.columns, t.rows, t.points, t.decimalMark, t.ids, t.idTitle);
  }
};

/// A part of a file that was not used.
struct IgnoredPart {
  std::string kind;    ///< "column", "keyword", "section", "line", "field", "sheet", ...
  std::string name;    ///< Its title, or its text.
  int line = 0;        ///< From 1, or 0 when it has none.
  std::string reason;  ///< Where there is more to say than that it is not known.

  bool operator==(const IgnoredPart&) const = default;
  static auto fields(auto& p) { return std::tie(p.kind, p.name, p.line, p.reason); }
};

/// The windows of a table, whose meaning hangs on its budget and its departure.
struct StatedWindows {
  WindowUnit unit = WindowUnit::Unknown;
  /// When each point opens and closes, in hours from midnight. Empty if the cells cannot be that.
  std::vector<std::pair<double, double>> byClock;
  bool isDated = false;             ///< They do not come again the next day.
  std::optional<double> departure;  ///< The hour from which they were made to count.

  static auto fields(auto& w) { return std::tie(w.unit, w.byClock, w.isDated, w.departure); }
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
  StatedWindows windows;

  static auto fields(auto& r) {
    return std::tie(r.format, r.instance, r.fault, r.solutions, r.questions, r.warnings, r.table,
                    r.ignored, r.sheets, r.sheet, r.units, r.windows);
  }

  bool asks(Topic topic) const {
    for (const Question& question : questions) {
      if (question.topic == topic) return true;
    }
    return false;
  }
};

}  // namespace toplab
