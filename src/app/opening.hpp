#pragma once

#include "app/app.hpp"

namespace toplab {

struct NamedFile {
  std::string name;
  std::string_view bytes;
};

/// Adds the files to the picker and shows the first. A bad file gets a notice and changes nothing.
void openFiles(App& app, std::span<const NamedFile> files);

}  // namespace toplab
