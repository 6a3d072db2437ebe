// The page's second module, which only workers run: see Bounds in web/engine.d.ts.
#include <emscripten/bind.h>

#include "jobs/solve/bound_task.hpp"
#include "platform/worker_side.hpp"

namespace toplab {

EMSCRIPTEN_BINDINGS(bounds) {
  emscripten::function(
      "runTask", +[](const std::string& task) { runTaskInWorker(&runPacked<BoundTask>, task); });
}

}  // namespace toplab
