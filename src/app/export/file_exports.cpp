#include "app/export/file_exports.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "io/document/document.hpp"
#include "io/write/write_routes.hpp"
#include "search/integer_programme.hpp"

namespace toplab {
namespace {

WrittenFile documentFile(const Instance& instance, const Solution& solution) {
  return {jsonText(makeDocument(instance, {&solution, solution.routes.empty() ? 0U : 1U})) + '\n'};
}

template <auto write>
WrittenFile instanceFile(const Instance& instance, const Solution& /*solution*/) {
  return write(instance);
}

template <auto write>
WrittenFile routesFile(const Instance& instance, const Solution& solution) {
  return {write(instance, solution)};
}

WrittenFile programmeFile(const Instance& instance, const Solution& /*solution*/) {
  return {integerProgramme(instance)};
}

constexpr FileExport kInstanceExports[]{
    {"CSV", ".csv", "text/csv", instanceFile<writeInstanceCsv>},
    {"JSON", ".json", "application/json", documentFile},
    {"Chao", ".txt", "text/plain", instanceFile<writeChao>},
    {"OPLib", ".oplib", "application/octet-stream", instanceFile<writeOplib>},
    {"LP", ".lp", "text/plain", programmeFile},
};

constexpr FileExport kRouteExports[]{
    {"CSV", "-routes.csv", "text/csv", routesFile<writeRoutesCsv>},
    {"JSON", "-routes.json", "application/json", documentFile},
    {"GeoJSON", "-routes.geojson", "application/geo+json", routesFile<writeGeoJson>},
    {"GPX", "-routes.gpx", "application/gpx+xml", routesFile<writeGpx>},
};

}  // namespace

std::span<const FileExport> instanceExports() { return kInstanceExports; }

std::span<const FileExport> routeExports(const Instance& instance) {
  return std::span(kRouteExports).first(whyNotGeographic(instance).empty() ? 4 : 2);
}

void exportFile(Workspace& workspace, const FileExport& format, const Solution& solution) {
  workspace.notices.attempt([&] {
    WrittenFile file = format.write(*workspace.instance(), solution);
    if (std::string_view(format.ending).ends_with(".csv"))
      file.text = markedForSpreadsheets(std::move(file.text));
    workspace.host.download(workspace.instance()->name() + format.ending, format.mediaType,
                            file.text);
    for (const std::string& note : file.notes) workspace.notices.warn(note);
  });
}

std::string markedForSpreadsheets(std::string csv) {
  if (std::ranges::any_of(csv, [](char c) { return (c & 0x80) != 0; })) csv.insert(0, "\uFEFF");
  return csv;
}

}  // namespace toplab
