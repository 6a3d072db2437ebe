#include "io/results/answer_paths.hpp"

#include <algorithm>

#include "io/text/decode.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

constexpr std::string_view kPathGaps = " _-.+()";

// "c101" is not in "rc101", nor "uniform-100" in "uniform-1000".
size_t findWholeName(std::string_view text, std::string_view name) {
  const std::string lower = lowerCase(text), wanted = lowerCase(name);
  const auto isInWord = [&](size_t at) {
    return at < lower.size() && (isLetter(lower[at]) || isDigit(lower[at]));
  };
  if (wanted.empty()) return lower.npos;
  for (size_t at = lower.rfind(wanted); at != lower.npos; at = lower.rfind(wanted, at - 1)) {
    if (!isInWord(at - 1) && !isInWord(at + wanted.size())) return at;
    if (at == 0) break;
  }
  return lower.npos;
}

bool numbersRun(std::string_view word) {
  const std::string stem = lowerCase(word.substr(0, word.find_last_not_of("0123456789") + 1));
  return stem.empty() || isOneOf(stem, "r s run seed rep trial part job task");
}

// "alns-v2_run_3" gives "alns-v2".
std::string withoutRunWords(std::string_view text, bool isFileName) {
  std::string kept;
  bool followsRunWord = false;
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view word = takeWord(rest, kPathGaps);
    const bool isNumber = std::ranges::all_of(word, isDigit);
    // A folder's number is part of its name, as in "alpha_0.3", unless it has nothing else.
    const bool isOfRun =
        isNumber && !isFileName ? followsRunWord || kept.empty() : numbersRun(word);
    followsRunWord = isOfRun;
    const bool saysNothing =
        isFileName && (word.size() == 1 ||
                       isOneOf(lowerCase(word), "sol solution answer routes tour result out"));
    if (word.empty() || isOfRun || saysNothing) continue;
    if (!kept.empty()) kept += word.data()[-1];
    kept += word;
  }
  return kept;
}

}  // namespace

size_t namingOfInstance(std::string_view path, std::string_view instance) {
  const size_t at = findWholeName(path, instance);
  if (at == path.npos) return 0;
  constexpr size_t kWorthOfFolder = 10'000;
  return kWorthOfFolder * std::ranges::count(path.substr(0, at), '/') + instance.size();
}

std::vector<std::string> methodWordsOfPath(std::string_view path, std::string_view instance) {
  std::vector<std::string> words;
  while (!path.empty()) {
    std::string part(takeWord(path, "/\\"));
    const bool isFileName = path.empty();
    const size_t at = findWholeName(part, instance);
    // The name of a file that does not hold the instance's is that of its run.
    if (isFileName && at == part.npos) break;
    if (at != part.npos) part.replace(at, instance.size(), "_");
    for (bool hasEnding = isFileName || lowerCase(part).ends_with(".zip"); hasEnding;) {
      const size_t dot = part.rfind('.');
      part.erase(std::min(dot, part.size()));
      hasEnding = isFileName && lowerCase(part).ends_with(".txt");
    }
    const std::string word = withoutRunWords(part, isFileName);
    if (!word.empty()) words.push_back(toUtf8(word));
  }
  return words;
}

std::vector<std::string> methodsOfPaths(std::span<const std::vector<std::string>> words) {
  size_t shared = SIZE_MAX;
  for (const std::vector<std::string>& each : words) {
    const size_t same = std::ranges::mismatch(each, words[0]).in1 - each.begin();
    shared = std::min({shared, same, std::max<size_t>(each.size(), 1) - 1});
  }
  std::vector<std::string> methods;
  for (const std::vector<std::string>& each : words) {
    std::string& method = methods.emplace_back(each.empty() ? "Imported" : "");
    for (const std::string& word : std::span(each).subspan(shared))
      method.append(method.empty() ? "" : "/").append(word);
  }
  return methods;
}

}  // namespace toplab
