#include "fuzz/checks.hpp"
#include "io/answers/answers.hpp"
#include "io/answers/read_solutions.hpp"
#include "io/write/write_routes.hpp"
#include "model/built_in.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
  using namespace toplab;
  static const InstancePtr instance = builtInInstance("teach-12");
  const NamedFile file{"answer.txt", std::string(fuzz::asText(data, size))};
  looksLikeSolution(file.bytes, *instance);
  for (const CheckedAnswer& answer : checkAnswers(*instance, {&file, 1})) {
    fuzz::require(answer.solution.has_value() == answer.fault.empty(), "a solution or a fault");
    if (answer.solution) {
      fuzz::require(!answer.notes.counting.text.empty(), "the counting is said");
    }
    // This visits every stop, as drawing the routes would.
    if (answer.solution) writeRoutesCsv(*instance, *answer.solution);
  }
  return 0;
}
