#include "support/data.hpp"

#include <algorithm>
#include <catch2/catch_test_macros.hpp>
#include <fstream>
#include <sstream>

namespace toplab::testing {

std::filesystem::path dataPath(const std::string& relative) {
  const char* folder = std::getenv("TOPLAB_DATA_DIR");
  if (folder == nullptr || *folder == '\0') SKIP("TOPLAB_DATA_DIR is not set");
  return std::filesystem::path(folder) / relative;
}

std::vector<std::filesystem::path> dataFiles(const std::string& folder) {
  std::vector<std::filesystem::path> files;
  for (const auto& entry : std::filesystem::directory_iterator(dataPath(folder))) {
    if (entry.is_regular_file()) files.push_back(entry.path());
  }
  std::sort(files.begin(), files.end());
  return files;
}

std::filesystem::path fixturePath(const std::string& relative) {
  return std::filesystem::path("tests/fixtures") / relative;
}

std::string contentOf(const std::filesystem::path& path) {
  const std::ifstream file(path, std::ios::binary);
  if (!file) FAIL("cannot read " << path);
  std::ostringstream content;
  content << file.rdbuf();
  return content.str();
}

std::vector<std::vector<std::string>> csvRows(const std::filesystem::path& path) {
  std::istringstream lines(contentOf(path));
  std::vector<std::vector<std::string>> rows;
  std::string line;
  std::getline(lines, line);
  while (std::getline(lines, line)) {
    if (line.ends_with('\r')) line.pop_back();
    std::istringstream cells(line + ',');
    rows.emplace_back();
    for (std::string cell; std::getline(cells, cell, ',');) rows.back().push_back(cell);
  }
  return rows;
}

}  // namespace toplab::testing
