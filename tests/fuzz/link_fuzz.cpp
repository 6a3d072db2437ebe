#include "app/share/stored_state.hpp"
#include "fuzz/checks.hpp"
#include "io/link/envelope.hpp"
#include "model/error.hpp"

namespace {

using namespace toplab;

std::string encoded(const StoredState& state) {
  InstanceCodec codec;
  return encodeState(state, codec);
}

void decodeAndRoundTrip(std::string_view record) {
  const StoredState state = decodeState(record);
  for (const LinkedAnswer& answer : state.content.answers) {
    compactAnswer(fileOfAnswer(answer, *state.content.instance()), *state.content.instance());
  }
  const std::string written = encoded(state);
  try {
    fuzz::require(encoded(decodeState(written)) == written, "a state reads back the same");
  } catch (const InputError&) {
    fuzz::require(false, "what is written can be read");
  }
}

}  // namespace

// The checksum stops nearly every changed link, so the input also serves as a bare record.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
  const std::string_view input = fuzz::asText(data, size);
  fuzz::require(unsealRecord(sealRecord(input)) == input, "a seal keeps its record");
  try {
    const std::optional<std::string> link = linkInFile(input);
    decodeAndRoundTrip(link ? unsealRecord(*link) : input);
  } catch (const InputError&) {
    return 0;
  }
  return 0;
}
