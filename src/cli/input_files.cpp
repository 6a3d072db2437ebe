#include "cli/input_files.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>

#include "io/file_limits.hpp"
#include "io/link/envelope.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

namespace fs = std::filesystem;

std::vector<NamedFile> unpackStream(std::istream& stream, const std::string& name) {
  std::string bytes;
  std::array<char, 65'536> block{};
  while (stream && bytes.size() <= kMaxFileBytes) {
    stream.read(block.data(), block.size());
    bytes.append(block.data(), stream.gcount());
  }
  try {
    return unpack({name, std::move(bytes)});
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", name, error.what()));
  }
}

std::vector<NamedFile> unpackPath(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) throw InputError(fmt::format("The file \"{}\" cannot be read.", path));
  return unpackStream(file, path);
}

std::vector<NamedFile> unpackFolder(const std::string& folder) {
  std::vector<std::string> paths;
  std::error_code error;
  fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied,
                                         error);
  for (; !error && entry != fs::recursive_directory_iterator(); entry.increment(error)) {
    const std::string path = entry->path().string();
    std::error_code unreadable;
    if (entry->is_regular_file(unreadable) && !isClutter(path.substr(folder.size()))) {
      paths.push_back(path);
    }
    if (paths.size() > kMaxArchiveFiles) {
      throw InputError(fmt::format("\"{}\" holds more than {} files.", folder, kMaxArchiveFiles));
    }
  }
  if (paths.empty()) throw InputError(fmt::format("The folder \"{}\" holds no files.", folder));
  std::sort(paths.begin(), paths.end());
  std::vector<NamedFile> files;
  for (const std::string& path : paths) {
    for (NamedFile& file : unpackPath(path)) files.push_back(std::move(file));
  }
  return files;
}

std::vector<NamedFile> membersOfZip(const std::string& path) {
  const size_t extension = lowerCase(path).find(".zip/");
  if (extension == std::string::npos) return {};
  std::vector<NamedFile> files = unpackPath(path.substr(0, extension + 4));
  std::erase_if(files, [&](const NamedFile& file) {
    return file.name != path && !file.name.starts_with(path + '/');
  });
  return files;
}

}  // namespace

bool isExistingPath(const std::string& path) {
  std::error_code error;
  return fs::exists(path, error);
}

void printWarnings(const std::string& fileName, const std::vector<std::string>& warnings,
                   Console& console) {
  for (const std::string& warning : warnings) {
    console.err << fmt::format("warning: {}: {}\n", fileName, warning);
  }
}

std::vector<NamedFile> readInputFiles(const std::string& path, Console& console) {
  if (path == "-") return unpackStream(console.in, path);
  if (looksLikeLink(path) && !isExistingPath(path)) return {{"link", path}};
  std::error_code error;
  if (fs::is_directory(path, error)) return unpackFolder(path);
  if (isExistingPath(path)) return unpackPath(path);
  // Exports name an instance, and its file is that name with an ending.
  for (const char* ending : {".json", ".txt", ".csv", ".tsv", ".oplib"}) {
    if (!fs::is_regular_file(path + ending, error)) continue;
    printWarnings(path, {fmt::format("There is no such file, so {}{} was read.", path, ending)},
                  console);
    return unpackPath(path + ending);
  }
  std::vector<NamedFile> files = membersOfZip(path);
  if (files.empty()) {
    throw InputError(fmt::format("There is no file or built-in instance \"{}\".", path));
  }
  return files;
}

}  // namespace toplab
