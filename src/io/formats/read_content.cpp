#include "io/formats/read_content.hpp"

#include "io/archive/gzip.hpp"
#include "io/archive/package.hpp"
#include "io/document/read_document.hpp"
#include "io/file_limits.hpp"
#include "io/formats/json/read_json.hpp"
#include "io/formats/window_benchmark.hpp"
#include "io/formats/workbook/read_workbook.hpp"
#include "io/formats/xml/read_xml.hpp"
#include "io/table/read_table.hpp"
#include "io/text/decode.hpp"
#include "io/tsplib/read_oplib.hpp"
#include "io/tsplib/tsplib_file.hpp"

namespace toplab {

FileContent readContent(std::string_view bytes, std::string_view fileName,
                        const ReadOptions& options, Reading& reading) {
  if (bytes.size() > kMaxFileBytes) throw InputError(kTooLargeMessage);
  std::string unpacked;
  if (isGzip(bytes)) bytes = unpacked = gunzip(bytes);
  const std::optional<Package> package = packageOf(bytes);
  if (package == Package::Workbook) return {readWorkbook(bytes, options, reading)};
  if (package == Package::Kmz) return {readKmz(bytes, options, reading)};
  const std::string text = decodeTextOrXml(bytes, reading.warnings);
  if (looksLikeXml(text)) return {readXml(text, options, reading)};
  if (looksLikeJson(text)) return readJson(text, fileName, options, reading);
  if (looksLikeTsplib(text)) return {readOplib(text, reading)};
  if (looksLikeWindowBenchmark(text)) return {readWindowBenchmark(text, reading)};
  return {readTable(text, options, reading)};
}

}  // namespace toplab
