#pragma once

#include <string_view>

#include "io/reading.hpp"

namespace toplab {

/// Reads any supported format, found from the content. Where the file is silent it proposes a
/// reading and lists the question. Bad input gives a fault instead of an instance.
Reading proposeReading(std::string_view bytes, std::string_view fileName,
                       const ReadOptions& options = {});

/// Takes the proposed reading. Throws InputError on a fault, or when no budget is known.
InstancePtr readInstance(std::string_view bytes, std::string_view fileName,
                         const ReadOptions& options = {});

/// Applies the options that suit any format. A round trip stays one when only its start moves.
InstanceData withOptions(InstanceData data, const ReadOptions& options);

/// "data/p4.2.a.txt" gives "p4.2.a".
std::string nameFromPath(std::string_view path);

}  // namespace toplab
