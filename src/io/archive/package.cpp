#include "io/archive/package.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/archive/archive.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

std::optional<Package> packageOfZip(const ZipReader& zip) {
  const auto hasFolder = [&](std::string_view folder) {
    return std::ranges::any_of(
        zip.entries(), [&](const ZipEntry& entry) { return entry.path.starts_with(folder); });
  };
  if (zip.find("xl/workbook.bin")) return Package::BinaryWorkbook;
  if (zip.find("xl/workbook.xml")) return Package::Workbook;
  if (zip.find("[Content_Types].xml")) {
    if (hasFolder("xl/")) return Package::Workbook;
    return hasFolder("word/") ? Package::Word : Package::OtherOffice;
  }
  if (const ZipEntry* type = zip.find("mimetype"); type && zip.find("content.xml")) {
    size_t bytesLeft = 1'000;
    const bool isSheet = zip.read(*type, bytesLeft).find("spreadsheet") != std::string::npos;
    return isSheet ? Package::OpenSpreadsheet : Package::OpenDocument;
  }
  if (zip.find("Index/Document.iwa")) return Package::Apple;
  return mainKmlOf(zip) ? std::optional(Package::Kmz) : std::nullopt;
}

/// A zip that was cut short has no directory, but still begins with its first path.
bool beginsLikeOfficeZip(std::string_view bytes) {
  const std::string_view path = bytes.substr(std::min<size_t>(30, bytes.size()));
  return path.starts_with("[Content_Types].xml") || path.starts_with("_rels/") ||
         path.starts_with("xl/") || path.starts_with("docProps/");
}

}  // namespace

std::optional<Package> packageOf(std::string_view bytes) {
  if (bytes.starts_with("\xD0\xCF\x11\xE0")) return Package::OldOffice;
  if (!isZip(bytes)) return std::nullopt;
  try {
    return packageOfZip(ZipReader(bytes));
  } catch (const InputError&) {
    return beginsLikeOfficeZip(bytes) ? std::optional(Package::DamagedOffice) : std::nullopt;
  }
}

void refusePackage(Package package) {
  constexpr std::string_view kSaveSheet =
      "Copy the cells and paste them, or save the sheet as CSV or .xlsx.";
  constexpr std::string_view kSaveText = "Copy its text and paste it, or save it as plain text.";
  // In the order of Package.
  constexpr std::pair<std::string_view, std::string_view> kRefusals[]{
      {"an Excel workbook (.xlsx), where text was expected", "Save the sheet as CSV."},
      {"a KMZ file, where text was expected", "Open it as an instance."},
      {"a binary Excel workbook (.xlsb)", kSaveSheet},
      {"an older Office file (.xls or .doc), or one with a password", kSaveSheet},
      {"an OpenDocument spreadsheet (.ods)", kSaveSheet},
      {"an OpenDocument text or presentation (.odt or .odp)", kSaveText},
      {"a Numbers or Pages file (.numbers or .pages)", kSaveSheet},
      {"a Word document (.docx)", kSaveText},
      {"an Office document that is no workbook, such as a .pptx", kSaveText},
      {"a workbook or Office document that is damaged or incomplete", kSaveSheet}};
  const auto [kind, advice] = kRefusals[static_cast<size_t>(package)];
  throw InputError(fmt::format("This is {}. {}", kind, advice));
}

const ZipEntry* mainKmlOf(const ZipReader& zip) {
  if (const ZipEntry* usual = zip.find("doc.kml")) return usual;
  const ZipEntry* main = nullptr;
  for (const auto& entry : zip.entries()) {
    if (entry.path.ends_with('/') || isClutter(entry.path)) continue;
    const std::string ending = lowerCase(entry.path.substr(entry.path.rfind('.') + 1));
    if (isOneOf(ending, "png jpg jpeg gif bmp tif tiff svg dae xsl")) continue;
    if (ending != "kml" || main) return nullptr;
    main = &entry;
  }
  return main;
}

}  // namespace toplab
