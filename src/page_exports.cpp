// What the glue in web/ can call: see Engine in web/engine.d.ts.
#include <emscripten/bind.h>
#include <malloc.h>

#include "app/opening.hpp"
#include "platform/runtime.hpp"
#include "render/embedded.hpp"

namespace toplab {
namespace {

using emscripten::val;

// Made on first use, which never comes in a worker.
Runtime& runtime() {
  static Runtime running;
  return running;
}

/// Returns why the page cannot start, or "".
std::string start() {
  try {
    std::vector<NamedFile> files;
    for (const EmbeddedFile& file : embeddedInstances())
      files.push_back({std::string(file.name), file.bytes});
    openFiles(runtime().app, files);
    return "";
  } catch (const std::exception& error) {
    return error.what();
  }
}

void openGivenFiles(const val& names, const val& contents) {
  const auto bytes = emscripten::vecFromJSArray<std::string>(contents);
  std::vector<NamedFile> files;
  files.reserve(bytes.size());
  for (size_t index = 0; index < bytes.size(); ++index) {
    files.push_back({names[index].as<std::string>(), bytes[index]});
  }
  openFiles(runtime().app, files);
  runtime().update();
}

void beginCall(int id, const std::string& name, const std::string& options,
               const std::string& bytes) {
  runtime().api.begin(id, name, options, bytes);
  runtime().update();
}

void workerMessage(int worker, int kind, const std::string& bytes) {
  runtime().host.executor().receive(worker, static_cast<WorkerMessage>(kind), bytes);
  runtime().update();
}

void textTyped(const std::string& text, bool isFinished) {
  ui::context().textEdit.text = text;
  ui::context().textEdit.isFinished = isFinished;
  runtime().settleInput();
}

void focusWidget(ImGuiID control, bool presses) {
  ui::context().focusRequest = {control, presses};
  runtime().settleInput();
}

void wheelTurned(float across, float down) {
  ImGui::GetIO().AddMouseWheelEvent(-across, -down);
  runtime().update();
}

}  // namespace

EMSCRIPTEN_BINDINGS(toplab) {
  using emscripten::function;
  function("start", &start);
  function("update", +[] { runtime().update(); });
  function("settleInput", +[] { runtime().settleInput(); });
  function("drawFrame", +[] { return runtime().drawFrame(); });
  function("restoreContext", +[] { runtime().restoreContext(); });
  function("listWidgets", +[] { return runtime().listWidgets(); });
  function("mirror", +[] { return runtime().mirror(); });
  function("focusWidget", &focusWidget);
  function("bytesInUse", +[] { return mallinfo().uordblks; });
  function("isBusy", +[] { return runtime().app.isBusy(); });
  function("openFiles", &openGivenFiles);
  function("beginCall", &beginCall);
  function("workerMessage", &workerMessage);
  function("textTyped", &textTyped);
  function("wheelTurned", &wheelTurned);
  function(
      "runTask",
      +[](std::uintptr_t entry, const std::string& task) { runTaskInWorker(entry, task); });
}

}  // namespace toplab
