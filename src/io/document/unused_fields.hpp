#pragma once

#include <string_view>

#include "io/document/json.hpp"
#include "io/formats/left_out.hpp"

namespace toplab {

/// Whether there is a number, a flag or text with a digit anywhere in it.
bool jsonHoldsNumber(const Json& value);

/// Names the members of an object that hold a number, other than the space-separated `known` ones.
/// `prefix` is the path to them, as in "instance.".
void leaveOutJsonFields(const Json& object, std::string_view known, const std::string& prefix,
                        LeftOut& leftOut);

/// The same throughout one of our documents, which also record how their solutions came about.
std::vector<IgnoredPart> unknownDocumentFields(const Json& document);

}  // namespace toplab
