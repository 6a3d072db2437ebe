#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace toplab {

struct NamedFile {
  std::string name;
  std::string bytes;
};

bool isZip(std::string_view bytes);
/// An Excel, LibreOffice or Numbers spreadsheet, most of which are zips too.
bool isWorkbook(std::string_view bytes);

/// Hidden files, and those that macOS and Windows leave in folders.
bool isClutter(std::string_view path);

/// The files of a zip and of zips inside it, sorted by path and without clutter. Any other file,
/// a workbook included, comes back as it is. Throws InputError when damaged or over a limit.
std::vector<NamedFile> unpack(NamedFile file);

}  // namespace toplab
