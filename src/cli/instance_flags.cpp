#include "cli/instance_flags.hpp"

#include "model/built_in.hpp"
#include "model/error.hpp"

namespace toplab {

void InstanceFlags::addTo(Command& command) {
  command.arguments.push_back({"--vehicles", &vehicles, "Use this many vehicles"});
  command.arguments.push_back({"--tmax", &tmax, "Use this travel budget for each vehicle"});
  command.arguments.push_back({"--json", &json, "Print the result as a JSON document"});
}

InstancePtr InstanceFlags::load(const std::string& file, Console& /*console*/) const {
  const InstancePtr instance = builtInInstance(file);
  if (!instance) throw InputError("There is no built-in instance \"" + file + "\".");
  InstanceData data = instance->data();
  data.vehicles = vehicles.value_or(data.vehicles);
  data.tmax = tmax.value_or(data.tmax);
  return makeInstance(std::move(data));
}

}  // namespace toplab
