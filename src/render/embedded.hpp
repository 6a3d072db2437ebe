#pragma once

#include <span>
#include <string_view>

namespace toplab {

struct EmbeddedFile {
  std::string_view name;
  std::string_view bytes;
};

/// Files that cmake/page.cmake compiles into the page.
std::span<const EmbeddedFile> embeddedAssets();
std::span<const EmbeddedFile> embeddedInstances();

inline std::string_view embeddedAsset(std::string_view name) {
  for (const EmbeddedFile& file : embeddedAssets()) {
    if (file.name == name) return file.bytes;
  }
  return {};
}

}  // namespace toplab
