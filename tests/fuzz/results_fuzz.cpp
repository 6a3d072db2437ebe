#include "fuzz/checks.hpp"
#include "io/results/read_results.hpp"
#include "io/results/stored_results.hpp"
#include "io/text/scan.hpp"
#include "model/error.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
  using namespace toplab;
  // The first line is the file's path, which says much about an answer.
  std::string_view text = fuzz::asText(data, size);
  const std::string path(takeWord(text, "\n"));
  const NamedFile file{path, std::string(text)};
  SharedResults results, restored;
  try {
    results = SharedResults(readResults({&file, 1}, {}).results);
  } catch (const InputError&) {
    return 0;
  }
  for (const ImportedSample& sample : results->samples)
    fuzz::require(!sample.method.empty() && !sample.runs.empty(), "a method with runs");
  Fields::read(Fields::write([&](Fields& f) { describeImportedResults(f, 1, results); }),
               [&](Fields& f) { describeImportedResults(f, 1, restored); });
  fuzz::require(restored->samples == results->samples, "a link holds the same runs");
  return 0;
}
