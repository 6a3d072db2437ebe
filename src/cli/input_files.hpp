#pragma once

#include "cli/command.hpp"
#include "io/archive/archive.hpp"

namespace toplab {

/// What a path stands for: a file, a link, "-" for standard input, the files of a folder or a zip,
/// or one inside a zip ("set.zip/p1.2.a.txt"). Throws InputError when there are none.
std::vector<NamedFile> readInputFiles(const std::string& path, Console& console);

bool isExistingPath(const std::string& path);

void printWarnings(const std::string& fileName, const std::vector<std::string>& warnings,
                   Console& console);

}  // namespace toplab
