#include "app/opening.hpp"

#include "io/read_instance.hpp"

namespace toplab {

void openFiles(App& app, std::span<const NamedFile> files) {
  const size_t first = app.opened.size();
  for (const NamedFile& file : files) {
    app.workspace.notices.attempt(
        [&] { app.opened.push_back(readInstance(file.bytes, file.name)); });
  }
  if (app.opened.size() > first) app.workspace.open(app.opened[first]);
}

}  // namespace toplab
