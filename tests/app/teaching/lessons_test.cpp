#include "app/teaching/lessons.hpp"

#include <fmt/core.h>

#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>

#include "stats/summary.hpp"
#include "support/test_host.hpp"

using namespace toplab;

namespace {

struct RunFigures {
  Summary score;
  double diversity = 0, visits = 0, leg = 0;
};

// Opens a lesson, and measures on its instance what the Population view would show.
struct LessonCheck : testing::TestPage {
  explicit LessonCheck(int number) : lesson(lessons().at(number - 1)) {
    openLesson(app, number);
    settle();
  }

  RunFigures runs(std::string_view method, Measure measure = Measure::Difference) {
    app.workspace.view = ViewId::Population;
    app.population.settings = {.method = parseMethod(method), .measure = measure};
    settle();
    std::vector<double> scores;
    double visits = 0, legs = 0, length = 0;
    for (const Solution& solution : app.population.population()->solutions) {
      scores.push_back(solution.score);
      visits += countVisits(solution.routes);
      legs += countVisits(solution.routes) + app.workspace.instance()->vehicles();
      length += solution.totalLength();
    }
    return {summarise(scores), summarise(app.population.overview().diversity).mean, visits / 51,
            length / legs};
  }

  double scoreOfExhibit(int index) {
    showExhibit(app, lesson, lesson.exhibits.at(index));
    settle();
    return app.build.shownSolution()->score;
  }

  void says(const std::string& claim) const {
    CHECK_THAT(std::string(lesson.introduction) + lesson.question + lesson.answer,
               Catch::Matchers::ContainsSubstring(claim));
  }

  const Lesson& lesson;
};

}  // namespace

TEST_CASE("every exhibit of every lesson shows itself and no other") {
  for (int number = 1; number <= std::ssize(lessons()); ++number) {
    LessonCheck page(number);
    for (const Exhibit& exhibit : page.lesson.exhibits) {
      showExhibit(page.app, page.lesson, exhibit);
      page.settle();
      CHECK(page.app.workspace.notices.all().empty());
      for (const Exhibit& other : page.lesson.exhibits) {
        CAPTURE(exhibit.label, other.label);
        CHECK(isShowing(page.app, page.lesson, other) == (&other == &exhibit));
      }
    }
  }
}

TEST_CASE("a lesson number out of range shows no lesson") {
  testing::TestPage page;
  for (const int number : {-1, 0, 7}) {
    openLesson(page.app, number);
    CHECK_FALSE(shownLesson(page.app.workspace));
  }
}

TEST_CASE("the lesson on random picks is true") {
  LessonCheck page(1);
  const RunFigures h1 = page.runs("h1"), full = page.runs("h1:close=full"), h2 = page.runs("h2");
  page.says(fmt::format("H1 scores {:.0f} on average", h1.score.mean));
  page.says(fmt::format("only to {:.0f}.", full.score.mean));
  page.says(
      fmt::format("scores {:.0f}: its legs average {:.1f} against {:.1f}, so it visits {:.0f} "
                  "points and H1 only {:.0f}.",
                  h2.score.mean, h2.leg, h1.leg, h2.visits, h1.visits));
  CHECK(h2.score.mean - h1.score.mean > 2 * (full.score.mean - h1.score.mean));
}

TEST_CASE("the lesson on the pool is true") {
  LessonCheck page(2);
  page.says(fmt::format("There are {} vehicles", page.app.workspace.instance()->vehicles()));
  page.says(fmt::format("routes score {} and", page.scoreOfExhibit(1)));
  page.says(fmt::format("the best 3 score {}.", page.scoreOfExhibit(0)));
  page.says(fmt::format("the means are {:.0f} and", page.runs("h2:keep=first").score.mean));
  page.says(fmt::format("and {:.0f}.", page.runs("h2").score.mean));
}

TEST_CASE("the lesson on p and alpha is true") {
  LessonCheck page(3);
  std::vector<RunFigures> figures;
  figures.reserve(page.lesson.exhibits.size());
  for (const Exhibit& exhibit : page.lesson.exhibits) figures.push_back(page.runs(exhibit.method));
  const RunFigures &greedy = figures[0], &two = figures[1], &thirty = figures[2];
  const RunFigures &high = figures[3], &zero = figures[4];
  CHECK(greedy.diversity == 0);
  page.says(fmt::format("is the same and scores {}.", greedy.score.max));
  page.says(fmt::format(
      "falls to {:.0f}, but the best run reaches {}, and with alpha = 0.9 it reaches {}.",
      two.score.mean, two.score.max, high.score.max));
  page.says(fmt::format("{:.0f} with p = 30, and {:.0f} with alpha = 0.", thirty.score.mean,
                        zero.score.mean));
  CHECK((thirty.diversity > two.diversity && zero.diversity > high.diversity));
}

TEST_CASE("the lesson on diversity is true") {
  LessonCheck page(4);
  const RunFigures h1 = page.runs("h1"), h2 = page.runs("h2");
  const double shareOfH1 = page.runs("h1", Measure::Normalised).diversity;
  const double shareOfH2 = page.runs("h2", Measure::Normalised).diversity;
  page.says(fmt::format("{:.0f} against {:.0f},", h2.visits, h1.visits));
  page.says(fmt::format("{:.1f} for H2 and {:.1f} for H1", h2.diversity, h1.diversity));
  page.says(fmt::format("{:.0f}% for H2, the lowest of the five, and {:.0f}% for H1",
                        100 * shareOfH2, 100 * shareOfH1));
  for (const char* other : {"h3", "h4", "h5"}) {
    CHECK(page.runs(other).diversity < h2.diversity);
    const double share = page.runs(other, Measure::Normalised).diversity;
    CHECK((shareOfH2 < share && share < shareOfH1));
  }
}

TEST_CASE("the lesson on beating the heuristics is true") {
  LessonCheck page(5);
  const Workspace& workspace = page.app.workspace;
  double best = 0;
  for (const char* method : {"h1", "h2", "h3", "h4", "h5"})
    best = std::max(best, page.runs(method).score.max);
  CHECK(workspace.instance()->vehicles() == 2);
  page.says(fmt::format("a budget of {} each", workspace.instance()->tmax()));
  page.says(fmt::format("the best score is {}.", best));
  page.says(fmt::format("best known score is {}", workspace.best()->score));
}

TEST_CASE("the lesson on your own rule is true") {
  LessonCheck page(6);
  const auto mean = [&](const char* method) { return page.runs(method).score.mean; };
  page.says(fmt::format("with a mean of {:.0f}.", mean("h2")));
  for (const char* other : {"h1", "h3", "h4", "h5"}) CHECK(mean(other) < mean("h2"));
  const double last = page.scoreOfExhibit(4);
  CHECK(page.app.build.trial.verdict() == "It beats them all.");
  page.says(fmt::format("score {}, {}, {} and {}.", page.scoreOfExhibit(1), page.scoreOfExhibit(2),
                        page.scoreOfExhibit(3), last));
  page.says(fmt::format("its mean only {:.0f}?", mean("h4")));
  page.says(fmt::format("first gives {:.0f}, and only the second {:.0f}.", mean("h4:p=1"),
                        mean("h4:g=(score / step^2)")));
  page.says(
      fmt::format("reach {}, near the best known {}.", last, page.app.workspace.best()->score));
}
