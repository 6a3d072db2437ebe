#include "formats/workbook_writer.hpp"
#include "fuzz/checks.hpp"
#include "io/text/scan.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
  using namespace toplab;
  // Each line is the inside of one part, so that the fuzzer need not guess a zip's checksums.
  std::string_view text = fuzz::asText(data, size);
  const auto next = [&] { return std::string(takeWord(text, "\n")); };
  fuzz::readAndRoundTrip(testing::workbookOf(
      {.main = next(), .strings = next(), .styles = next(), .sheets = {next(), next()}}));
  return 0;
}
