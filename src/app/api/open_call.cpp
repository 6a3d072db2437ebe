#include "app/api/call.hpp"
#include "io/read_instance.hpp"
#include "model/built_in.hpp"
#include "model/limits.hpp"

namespace toplab {

Answer openCall(App& app, const Options& options, std::string_view bytes) {
  options.allowOnly({"name", "vehicles", "tmax"});
  InstancePtr instance = builtInInstance(bytes);
  if (!instance) instance = readInstance(bytes, options.text("name").value_or("instance"));
  InstanceData data = instance->data();
  data.vehicles = options.wholeNumber("vehicles", 1, kMaxVehicles).value_or(data.vehicles);
  data.tmax = options.number("tmax").value_or(data.tmax);
  app.workspace.open(makeInstance(std::move(data)));
  return documentWhenIdle(app);
}

}  // namespace toplab
