#pragma once

#include <optional>
#include <string>
#include <string_view>

/// A record as text: "top1-" or "top2-", by its version, and then letters and digits only, which no
/// chat tool, address bar or HTML parser changes.
namespace toplab {

/// Longer links are cut by some chat tools, and make QR codes too fine to scan.
inline constexpr size_t kLongestSafeLink = 2'000;

enum class Packing { Smallest, Fastest };

/// Adds the version and a checksum.
std::string sealRecord(std::string_view record, Packing packing = Packing::Smallest);
/// Takes a whole link, its fragment, or the sealed text alone. Line breaks in it and punctuation
/// after it do no harm. Throws InputError when it is cut, damaged or from a newer version.
std::string unsealRecord(std::string_view link);

/// Of what sealRecord gave.
int versionOfSealed(std::string_view sealed);

/// Whether the text is meant as a link, intact or not.
bool looksLikeLink(std::string_view text);
/// The sealed text in a file that is a link or a saved page.
std::optional<std::string> linkInFile(std::string_view bytes);

}  // namespace toplab
