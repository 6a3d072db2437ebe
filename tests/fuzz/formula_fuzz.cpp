#include <cstdlib>

#include "construct/formula/formula.hpp"
#include "construct/step_detail.hpp"
#include "fuzz/checks.hpp"
#include "jobs/run_method.hpp"
#include "model/built_in.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
  using namespace toplab;
  static const InstancePtr instance = builtInInstance("teach-12");
  const std::string text(fuzz::asText(data, size));
  try {
    const Method method = parseMethod(text);
    if (methodId(parseMethod(methodId(method))) != methodId(method)) std::abort();
  } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): most texts are no method.
  }
  try {
    parseFormula(text);
  } catch (const FormulaMistake& mistake) {
    if (mistake.span.first > mistake.span.last || mistake.span.last > size) std::abort();
    return 0;
  }
  for (const char* head : {"h4:p=2", "h5", "h6"}) {
    const Method rule = parseMethod(head + (":g=(" + text + ')'));
    Trace trace;
    if (!runMethod(*instance, rule, 1, 0, &trace).valid()) std::abort();
    if (detailOfStep(*instance, rule, trace, 0).working.empty()) std::abort();
  }
  return 0;
}
