#pragma once

#include "io/archive/zip_reader.hpp"
#include "io/file_limits.hpp"
#include "io/formats/workbook/number_format.hpp"
#include "io/formats/xml/xml_file.hpp"

namespace toplab {

/// The parts of an .xlsx file that its sheets share. All parts together are held to the limit for
/// one file. Throws InputError when damaged or over a limit.
class Workbook {
 public:
  struct Sheet {
    std::string name;
    std::string path;
    bool isHidden;
  };

  explicit Workbook(std::string_view bytes);

  XmlFile part(const std::string& path);
  /// Unpacks only a small sheet to tell.
  bool isBlank(const Sheet& sheet);

  std::vector<Sheet> sheets;  ///< Those with cells, not charts.
  std::vector<std::string> strings;
  std::vector<NumberFormat> formats;  ///< By a cell's style.
  bool countsFrom1904 = false;
  /// Set by programs that write formulas without working them out.
  bool awaitsCalculation = false;

 private:
  void readFormats(XmlNode styles);

  ZipReader zip_;
  size_t bytesLeft_ = kMaxFileBytes;
};

/// The plain text of a shared or inline string, which may be in runs of several fonts.
std::string textOfRuns(XmlNode string);

}  // namespace toplab
