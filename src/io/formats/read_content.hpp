#pragma once

#include <functional>
#include <string_view>

#include "io/reading.hpp"

namespace toplab {

/// What a file says, before the options that suit any format are applied.
struct FileContent {
  InstanceData data;
  /// Checks the file's own solutions against the finished instance. Null when it has none.
  std::function<std::vector<Solution>(const Instance&)> solutions;
};

/// Finds the format from the content, and reads it. Fills in what `reading` says about the file,
/// even if it then throws InputError.
FileContent readContent(std::string_view bytes, std::string_view fileName,
                        const ReadOptions& options, Reading& reading);

}  // namespace toplab
