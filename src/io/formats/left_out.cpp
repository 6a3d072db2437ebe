#include "io/formats/left_out.hpp"

#include "io/text/scan.hpp"

namespace toplab {

std::string shortenedName(std::string_view name) { return std::string(beginningOf(name, 120)); }

void LeftOut::add(std::string_view kind, std::string_view name, std::string_view reason) {
  IgnoredPart part{std::string(kind), shortenedName(name), 0, shortenedName(reason)};
  if (seen_.insert(part.kind + ' ' + part.name).second) parts_.push_back(std::move(part));
}

}  // namespace toplab
