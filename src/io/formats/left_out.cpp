#include "io/formats/left_out.hpp"

#include <algorithm>

namespace toplab {

std::string shortenedName(std::string_view name) {
  size_t length = std::min<size_t>(name.size(), 120);
  while (length > 0 && length < name.size() && (name[length] & 0xC0) == 0x80) --length;
  return std::string(name.substr(0, length));
}

void LeftOut::add(std::string_view kind, std::string_view name, std::string_view reason) {
  IgnoredPart part{std::string(kind), shortenedName(name), 0, shortenedName(reason)};
  if (seen_.insert(part.kind + ' ' + part.name).second) parts_.push_back(std::move(part));
}

}  // namespace toplab
