#include "answers/layouts.hpp"

#include <algorithm>
#include <numeric>

#include "answers/answer_support.hpp"

using namespace toplab;
using namespace toplab::testing;

namespace {

/// Random routes, none empty, on an instance whose budget any route keeps.
struct WrittenAnswer {
  explicit WrittenAnswer(int seed, int points = 0) : random(seed) {
    InstanceData data{.vehicles = 1 + random.below(4), .tmax = 1e9};
    if (points == 0) points = 8 + random.below(30);
    data.end = random.below(2) * (points - 1);
    for (int point = 0; point < points; ++point) {
      const bool isDepot = point == 0 || point == data.end;
      data.points.push_back(
          {random.between(0, 50), random.between(0, 50), isDepot ? 0 : 1.0 + random.below(900)});
    }
    instance = makeInstance(data);
    std::vector<int> customers(points - 2);
    std::iota(customers.begin(), customers.end(), 1);
    random.shuffle(customers);
    Routes routes(data.vehicles);
    for (size_t at = 2; at < customers.size(); ++at) {
      routes[at % routes.size()].push_back(customers[at]);
    }
    solution = evaluate(*instance, routes, "answer");
  }

  LayoutWriter writer() { return {*instance, solution, random}; }

  Random random;
  InstancePtr instance;
  Solution solution;
};

Routes inAnyOrder(Routes routes) {
  std::ranges::sort(routes);
  return routes;
}

std::string withUnknownPart(std::string text, LayoutWriter::Family family, Random& random) {
  using enum LayoutWriter::Family;
  if (family == Vroom || family == Objects) {
    std::vector<size_t> objects;
    for (size_t at = 0; (at = text.find('{', at)) != text.npos;) objects.push_back(++at);
    return text.insert(objects[random.below(static_cast<int>(objects.size()))], "\"zork\": [77],");
  }
  if (family == Table && random.below(2) == 0) {
    const char gap = text[text.find_first_of(",;\t|")];
    const size_t body = text.find('\n');
    return text.substr(0, body) + gap + "zork\n" +
           withReplaced(text.substr(body + 1), "\n", gap + std::string("77\n"));
  }
  std::vector<size_t> lines{0};
  for (size_t at = 0; (at = text.find('\n', at)) != text.npos;) lines.push_back(++at);
  const std::array added{"zork 77\n",       "zork: 3 4\n",      "zork = [2, 5]\n", "# zork 4\n",
                         "7 zork\n",        "zork,3\n",         "zork: 0.25 s\n",  "(zork 3)\n",
                         "zork 2: 4 7 9\n", "zork 2024-05-01\n"};
  return text.insert(lines[random.below(static_cast<int>(lines.size()))],
                     added[random.below(added.size())]);
}

}  // namespace

TEST_CASE("answers: every generated layout gives back its routes and its counting") {
  for (int seed = 0; seed < 1500; ++seed) {
    WrittenAnswer written(seed);
    LayoutWriter writer = written.writer();
    const std::string text = writer.write(written.solution.score);
    const CheckedAnswer answer = answerOfText(text, *written.instance);
    CAPTURE(seed, text, allSaidOf(answer));
    REQUIRE(answer.isValid());
    REQUIRE(inAnyOrder(answer.solution->routes) == inAnyOrder(written.solution.routes));
    REQUIRE(answer.notes.counting.from == writer.countFrom);
    REQUIRE(looksLikeSolution(text, *written.instance));
  }
}

TEST_CASE("answers: in every generated layout, an untrue score is a violation") {
  for (int seed = 0; seed < 700; ++seed) {
    WrittenAnswer written(seed);
    LayoutWriter writer = written.writer();
    if (writer.family == LayoutWriter::Family::Vroom) continue;
    const std::string text = writer.write(written.solution.score + 100'001);
    const CheckedAnswer answer = answerOfText(text, *written.instance);
    CAPTURE(seed, text, allSaidOf(answer));
    REQUIRE(answer.solution);
    REQUIRE(answer.solution->violations.size() == 1);
    checkMentions(answer.solution->violations[0], "states a score of");
  }
}

TEST_CASE("answers: an unknown line, column or field with numbers is named, or the file refused") {
  int named = 0;
  for (int seed = 0; seed < 1500; ++seed) {
    WrittenAnswer written(seed);
    LayoutWriter writer = written.writer();
    const std::string text =
        withUnknownPart(writer.write(written.solution.score), writer.family, written.random);
    const CheckedAnswer answer = answerOfText(text, *written.instance);
    CAPTURE(seed, text, allSaidOf(answer));
    if (!answer.solution) continue;
    const bool isNamed = std::ranges::any_of(answer.notes.ignored, [](const IgnoredPart& part) {
      return part.name.find("zork") != part.name.npos;
    });
    REQUIRE(isNamed);
    ++named;
  }
  CHECK(named > 1300);
}

TEST_CASE("answers: 20,000 points are read in every family of layouts", "[slow]") {
  std::array<bool, LayoutWriter::kFamilies> isDone{};
  for (int seed = 0; std::ranges::count(isDone, false) > 0; ++seed) {
    WrittenAnswer written(seed, 20'000);
    LayoutWriter writer = written.writer();
    if (std::exchange(isDone.at(static_cast<size_t>(writer.family)), true)) continue;
    const CheckedAnswer answer =
        answerOfText(writer.write(written.solution.score), *written.instance);
    CAPTURE(seed, answer.fault);
    REQUIRE(answer.isValid());
    CHECK(countVisits(answer.solution->routes) == 19'996);
  }
}
