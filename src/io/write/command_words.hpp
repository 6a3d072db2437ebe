#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "io/reading.hpp"
#include "io/write/file_source.hpp"

namespace toplab {

/// The text as one word for a shell, quoted if need be.
std::string shellWord(std::string_view text);
/// The same for a path, which must not pass for a flag.
std::string shellPath(std::string_view path);

/// Nothing when no file or built-in instance has these points, as after an edit or a paste.
std::optional<InstanceWords> commandWordsFor(const Instance& instance);

/// Notes the file, and the options, that `data` have just been read with.
void noteFileSource(InstanceData& data, std::string_view path, const ReadOptions& options,
                    const Reading& reading);

/// Ends a caption in place of a command.
inline constexpr const char* kNoCommandForInstance =
    "No command repeats it, since no known file holds the instance as it is here.";

}  // namespace toplab
