// What the glue in web/ can call: see Engine in web/engine.d.ts.
#include <emscripten/bind.h>
#include <malloc.h>

#include <utility>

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
      files.push_back({std::string(file.name), std::string(file.bytes)});
    runtime().app.importer.openEmbedded(std::move(files));
    return "";
  } catch (const std::exception& error) {
    return error.what();
  }
}

void endStartUp() {
  runtime().host.executor().endStartUp();
  runtime().update();
}

bool admitsFiles(int count, double bytes) {
  const bool isAdmitted = runtime().app.importer.admits(count, bytes);
  runtime().update();
  return isAdmitted;
}

void beginFile(const std::string& name, size_t size) {
  runtime().arrivingFiles.emplace_back(NamedFile{name}).bytes.reserve(size);
}

void continueFile(const val& bytes) { runtime().arrivingFiles.back().bytes += bytesOf(bytes); }

void endFiles(bool areWhole) {
  std::vector<NamedFile> files = std::exchange(runtime().arrivingFiles, {});
  if (areWhole) runtime().app.intake.take(std::move(files));
  runtime().update();
}

val nextSlice(int worker) {
  const std::string bytes = runtime().host.executor().nextSlice(worker);
  return byteView(bytes).call<val>("slice");
}

void restoreInstance(const val& part, size_t sizeOfWhole) {
  std::string& document = runtime().arrivingDocument;
  document.reserve(sizeOfWhole);
  if (document.append(bytesOf(part)).size() < sizeOfWhole) return;
  runtime().app.library.restore(std::exchange(document, {}));
  runtime().update();
}

void warn(const std::string& text) {
  runtime().app.workspace.notices.warn(text);
  runtime().update();
}

void offerLinkInstead(const std::string& cause, const std::string& address) {
  App& app = runtime().app;
  app.workspace.notices.attempt([&] {
    const std::string link = address.empty() ? app.sharing.link(false).address : address;
    app.workspace.notices.urge(Notice::Kind::Error,
                               cause + " Paste the link into a tab of its own.", "Copy the link",
                               [&app, link] { app.sharing.copy(link); });
  });
  runtime().update();
}

void beginCall(int id, const std::string& name, const std::string& options, const val& bytes) {
  runtime().api.begin(id, name, options, bytesOf(bytes));
  runtime().update();
}

void workerMessage(int worker, int kind, const val& bytes) {
  runtime().host.executor().receive(worker, static_cast<WorkerMessage>(kind), bytesOf(bytes));
  runtime().updateAfterWorker();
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

void arrive(const std::string& link, const std::string& mark, bool isReload) {
  App& app = runtime().app;
  app.workspace.notices.attempt([&] { app.visit.arrive({link, mark, isReload}); });
  runtime().update();
}

void autosave() {
  if (runtime().app.visit.save()) runtime().update();
}

bool goOnSaving() {
  Autosaver& saver = runtime().app.visit.saver;
  if (saver.goOn()) runtime().update();
  return saver.hasSteps();
}

void copyEnded(bool isCopied) {
  runtime().app.sharing.copying = isCopied ? Copying::Done : Copying::Refused;
  runtime().update();
}

bool fingerMoved(int phase, double id, float x, float y, double milliseconds) {
  return runtime().moveFinger({static_cast<FingerPhase>(phase), id, {x, y}, milliseconds});
}

void doubtDownload(const std::string& fileName, bool isRefused) {
  runtime().app.sharing.doubtDownload(fileName, isRefused);
  runtime().update();
}

void receivePixels(const std::string& pixels) {
  runtime().host.receivePixels(pixels);
  runtime().update();
}

void saveWholePage() {
  App& app = runtime().app;
  app.workspace.notices.attempt([&] { app.sharing.savePage(); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(toplab) {
  using emscripten::function;
  function("start", &start);
  function("endStartUp", &endStartUp);
  function("update", +[] { runtime().update(); });
  function("settleInput", +[] { runtime().settleInput(); });
  function("drawFrame", +[] { return runtime().drawFrame(); });
  function("restoreContext", +[] { runtime().restoreContext(); });
  function("listWidgets", +[] { return runtime().listWidgets(); });
  function("mirror", +[] { return runtime().mirror(); });
  function("focusWidget", &focusWidget);
  function("bytesInUse", +[] { return mallinfo().uordblks; });
  function("isBusy", +[] { return runtime().app.isBusy() || !runtime().arrivingFiles.empty(); });
  function("admitsFiles", &admitsFiles);
  function("restoreInstance", &restoreInstance);
  function("warn", &warn);
  function("offerLinkInstead", &offerLinkInstead);
  function("beginFile", &beginFile);
  function("continueFile", &continueFile);
  function("endFiles", &endFiles);
  function("nextSlice", &nextSlice);
  function("beginCall", &beginCall);
  function("workerMessage", &workerMessage);
  function("arrive", &arrive);
  function("prepareAutosave", +[] { return runtime().app.visit.saver.prepare(); });
  function("goOnSaving", &goOnSaving);
  function("autosave", &autosave);
  function("copyEnded", &copyEnded);
  function("textTyped", &textTyped);
  function(
      "wheelTurned", +[](float across, float down, bool hasZoomKey) {
        return runtime().turnWheel({across, down}, hasZoomKey);
      });
  function("fingerMoved", &fingerMoved);
  function("doubtDownload", &doubtDownload);
  function("receivePixels", &receivePixels);
  function("savePage", &saveWholePage);
  function(
      "runTask", +[](std::uintptr_t entry, const val& task) {
        runTaskInWorker(reinterpret_cast<TaskEntry>(entry), bytesOf(task));
      });
}

}  // namespace toplab
