#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace toplab::testing {

/// A path below TOPLAB_DATA_DIR, the folder of public benchmark files. Skips the test without it.
std::filesystem::path dataPath(const std::string& relative);
/// The files in a folder below TOPLAB_DATA_DIR, sorted.
std::vector<std::filesystem::path> dataFiles(const std::string& folder);
/// A path below tests/fixtures. Tests run from the project's root.
std::filesystem::path fixturePath(const std::string& relative);

std::string contentOf(const std::filesystem::path& path);
/// The rows of a plain comma-separated file, without its header.
std::vector<std::vector<std::string>> csvRows(const std::filesystem::path& path);

}  // namespace toplab::testing
