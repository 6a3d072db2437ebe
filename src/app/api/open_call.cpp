#include "app/api/call.hpp"
#include "io/answers/read_solutions.hpp"
#include "io/read_instance.hpp"
#include "io/table/columns.hpp"
#include "model/built_in.hpp"
#include "model/error.hpp"
#include "model/limits.hpp"

namespace toplab {
namespace {

ReadOptions readOptionsOf(const Options& options) {
  options.allowOnly({"name", "vehicles", "tmax", "start", "end", "speed", "columns", "decimal"});
  ReadOptions read{.vehicles = options.wholeNumber("vehicles", 1, kMaxVehicles),
                   .tmax = options.number("tmax"),
                   .speed = options.number("speed"),
                   .columns = parseColumns(options.text("columns").value_or("")),
                   .decimalMark = parseDecimalMark(options.text("decimal").value_or(""))};
  if (const auto start = options.wholeNumber("start", 1, kMaxPoints)) read.start = *start - 1;
  if (const auto end = options.wholeNumber("end", 1, kMaxPoints)) read.end = *end - 1;
  return read;
}

/// A script cannot be asked, so it is told: by an error if the budget is open, else by a notice.
void openReading(App& app, const Reading& reading) {
  if (!reading.instance) throw InputError(reading.fault);
  if (reading.asks(Topic::Budget))
    throw InputError("The file gives no budget. Pass the option tmax.");
  app.workspace.open(app.library.add(reading.instance));
  app.check.clear();
  std::string remarks;
  for (const std::string& warning : reading.warnings) remarks += warning + ' ';
  for (const Question& question : reading.questions) remarks += question.text + ' ';
  if (!remarks.empty()) app.workspace.notices.warn(remarks);
}

void openFileOfScript(App& app, NamedFile file, const ReadOptions& options) {
  const Reading reading = proposeReading(file.bytes, file.name, options);
  // Rows of whole numbers are points if the script gives them a budget.
  const bool isInstance = reading.instance && !reading.asks(Topic::Budget);
  if (isInstance || !looksLikeSolution(file.bytes, *app.workspace.instance())) {
    openReading(app, reading);
    if (reading.solutions.empty()) return;
  }
  app.check.add({std::move(file)});
}

}  // namespace

Answer openCall(App& app, const Options& options, std::string_view bytes) {
  const ReadOptions read = readOptionsOf(options);
  NamedFile file{options.text("name").value_or("instance"), std::string(bytes)};
  if (const InstancePtr builtIn = builtInInstance(bytes)) {
    app.workspace.open(makeInstance(withOptions(builtIn->data(), read)));
    app.check.clear();
  } else if (app.visit.openFile(bytes)) {
    app.workspace.change([&](InstanceData& data) { data = withOptions(std::move(data), read); });
  } else if (isZip(bytes) && !isWorkbook(bytes)) {
    app.importer.open(unpack(std::move(file)));
  } else {
    openFileOfScript(app, std::move(file), read);
  }
  return documentWhenIdle(app);
}

}  // namespace toplab
