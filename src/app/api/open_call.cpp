#include <nlohmann/json.hpp>

#include "app/api/call.hpp"
#include "app/import/sorted_files.hpp"
#include "io/answers/read_solutions.hpp"
#include "io/archive/package.hpp"
#include "io/link/envelope.hpp"
#include "io/read_instance.hpp"
#include "io/rule_options.hpp"
#include "io/table/columns.hpp"
#include "io/text/quantity.hpp"
#include "io/text/time_of_day.hpp"
#include "io/units/settle_units.hpp"
#include "model/built_in.hpp"
#include "model/error.hpp"
#include "model/limits.hpp"

namespace toplab {
namespace {

/// Takes [3, 7] or "3,7".
std::vector<int> pointsOfOption(const Options& options, const char* name) {
  const Json* list = options.find(name);
  if (!list || list->is_string()) return parsePointList(options.text(name).value_or(""));
  std::string words;
  for (const Json& point : *list) words += point.dump() + ',';
  return parsePointList(words);
}

void readRuleOptions(const Options& options, ReadOptions& read) {
  const Json* end = options.find("end");
  if (end && end->is_string()) {
    parseEndOption(end->get<std::string>(), read);
  } else if (const auto point = options.wholeNumber("end", 1, kMaxPoints)) {
    read.end = *point - 1;
  }
  if (const Json* departure = options.find("departure")) {
    read.departure = departure->is_string() ? parseDeparture(departure->get<std::string>())
                                            : options.number("departure");
  }
  read.required = pointsOfOption(options, "require");
  read.excluded = pointsOfOption(options, "exclude");
  read.endsVisitsByClose = options.flag("finishByClose").value_or(false);
  read.windowUnit = parseWindowUnit(options.text("windowUnit").value_or(""));
}

ReadOptions readOptionsOf(const Options& options) {
  options.allowOnly({"name", "vehicles", "tmax", "start", "end", "speed", "columns", "decimal",
                     "sheet", "matrix", "visitUnit", "matrixUnit", "budgetUnit", "countFrom",
                     "departure", "require", "exclude", "finishByClose", "windowUnit"});
  ReadOptions read{.vehicles = options.wholeNumber("vehicles", 1, kMaxVehicles),
                   .tmax = options.number("tmax"),
                   .speed = options.number("speed"),
                   .columns = parseColumns(options.text("columns").value_or("")),
                   .decimalMark = parseDecimalMark(options.text("decimal").value_or(""))};
  if (const auto start = options.wholeNumber("start", 1, kMaxPoints)) read.start = *start - 1;
  readRuleOptions(options, read);
  const Json* sheet = options.find("sheet");
  read.sheet =
      sheet && sheet->is_number_integer() ? sheet->dump() : options.text("sheet").value_or("");
  read.units = parseUnitOptions(options.text("visitUnit").value_or(""),
                                options.text("matrixUnit").value_or(""),
                                options.text("budgetUnit").value_or(""));
  return read;
}

/// web/api.js appends the matrix to the file, and gives its size as the option.
std::string takeMatrixBytes(const Options& options, std::string_view& bytes) {
  const std::optional<std::uint64_t> size = options.wholeNumber("matrix", 0, bytes.size());
  if (size == 0U) throw InputError("The matrix is empty.");
  const std::string_view matrix = bytes.substr(bytes.size() - size.value_or(0));
  bytes.remove_suffix(matrix.size());
  return std::string(matrix);
}

/// A script cannot be asked, so it is told: by an error if the budget is open, else by a notice.
void openReading(App& app, const Reading& reading) {
  if (!reading.instance) throw InputError(reading.fault);
  if (reading.asks(Topic::Budget))
    throw InputError("The file gives no budget. Pass the option tmax.");
  app.workspace.open(app.library.add(reading.instance));
  app.check.clear();
  std::string remarks;
  for (const std::string& remark : remarksOfReading(reading)) remarks += remark + ' ';
  for (const Question& question : reading.questions) remarks += question.text + ' ';
  app.importer.report({}, std::vector(remarks.empty() ? 0 : 1, remarks));
}

void openFileOfScript(App& app, NamedFile file, const ReadOptions& options,
                      std::optional<int> countFrom) {
  const Reading reading = proposeReading(file.bytes, file.name, options);
  // Rows of whole numbers are points if the script gives them a budget.
  const bool isInstance =
      (reading.instance && !reading.asks(Topic::Budget)) || isMatrixOfSheet(reading, options);
  if (isInstance || !looksLikeSolution(file.bytes, *app.workspace.instance())) {
    openReading(app, reading);
    if (reading.solutions.empty()) return;
  }
  app.check.add({std::move(file)}, countFrom);
}

}  // namespace

Answer openCall(App& app, const Options& options, std::string_view bytes) {
  ReadOptions read = readOptionsOf(options);
  read.matrix = takeMatrixBytes(options, bytes);
  const std::optional<int> countFrom = options.wholeNumber("countFrom", 0, 1);
  NamedFile file{options.text("name").value_or("instance"), std::string(bytes)};
  const InstancePtr builtIn = builtInInstance(bytes);
  if (!read.matrix.empty()) {
    if (builtIn || linkInFile(bytes))
      throw InputError(
          "A matrix goes with a file of places, not with a built-in instance or a link.");
    openFileOfScript(app, std::move(file), read, countFrom);
  } else if (builtIn) {
    app.workspace.open(makeInstance(withOptions(builtIn->data(), read)));
    app.check.clear();
  } else if (app.visit.openFile(bytes)) {
    app.workspace.change([&](InstanceData& data) { data = withOptions(std::move(data), read); });
  } else if (isZip(bytes) && !packageOf(bytes)) {
    app.importer.open(unpack(std::move(file)));
    if (countFrom) app.check.setCountFromOfAll(countFrom);
  } else {
    openFileOfScript(app, std::move(file), read, countFrom);
  }
  return documentWhenIdle(app);
}

}  // namespace toplab
