#include "app/teaching/lessons.hpp"

#include "app/teaching/paper.hpp"

namespace toplab {
namespace {

Lesson lessonOnRandomPicks() {
  return {"Why does random do so badly?",
          "p5.3.r",
          "H1 goes to any unvisited point, however far away, and closes the route at the first "
          "pick that does not fit. Step through a few routes and watch the budget.",
          {{"Watch H1", ViewId::Build, "h1", 1},
           {"Let H1 go on until nothing fits", ViewId::Build, "h1:close=full", 1},
           {"Race all five", ViewId::Build, "h1", 0, true}},
          "Which costs H1 more: closing its routes early, or its long legs?",
          "The long legs. Over 51 runs H1 scores 316 on average. Going on until nothing fits lifts "
          "that only to 434. H2 closes by the same rule as H1 and scores 799: its legs average "
          "2.8 against 5.6, so it visits 28 points and H1 only 12."};
}

Lesson lessonOnThePool() {
  return {"Why build more routes than vehicles?",
          "clustered-100",
          "There are 3 vehicles, yet each heuristic goes on until every reachable point is in some "
          "route. Only then does it keep the best 3 of this pool.",
          {{"Keep the best 3", ViewId::Build, "h2", kLastStep},
           {"Keep the first 3", ViewId::Build, "h2:keep=first", kLastStep},
           {"Watch the pool grow", ViewId::Build, "h2", 1}},
          "The first routes have all the points to choose from. Why are they not the best?",
          "H2 begins each route at a random point and never looks at a score, so a route is only "
          "as good as the cluster it lands in. The pool gives it more tries. Here the first 3 "
          "routes score 494 and the best 3 score 727. Over 51 runs the means are 476 and 688."};
}

Lesson lessonOnGreed() {
  return {"What do p and alpha trade?",
          "clustered-100",
          "GRASP draws each point from a list of the most promising. A small p or a large alpha "
          "keeps that list short. Compare the scores and the diversity of 51 runs.",
          {{"H4 with p = 1", ViewId::Population, "h4:p=1"},
           {"H4 with p = 2", ViewId::Population, "h4:p=2"},
           {"H4 with p = 30", ViewId::Population, "h4:p=30"},
           {"H5 with alpha = 0.9", ViewId::Population, "h5:alpha=0.9"},
           {"H5 with alpha = 0", ViewId::Population, "h5:alpha=0"}},
          "If you may keep the best of 51 runs, is pure greed the best choice?",
          "No. With p = 1 every run is the same and scores 618. With p = 2 the mean falls to 598, "
          "but the best run reaches 646, and with alpha = 0.9 it reaches 677. Long lists buy more "
          "diversity at a high price: the mean is 357 with p = 30, and 339 with alpha = 0."};
}

Lesson lessonOnDiversity() {
  const auto normalised = [](const char* label, const char* method) {
    return Exhibit{label, ViewId::Population, method, -1, false, Measure::Normalised};
  };
  return {"Is H2 really the most diverse?",
          "p5.2.r",
          "In " TOPLAB_PAPER
          ", the difference counts the points that two solutions do not have in matching "
          "routes. By that count, H2's runs differ the most. Compare the mean diversity, then "
          "click a cell to see how it is worked out.",
          {{"H2, difference", ViewId::Population, "h2"},
           {"H1, difference", ViewId::Population, "h1"},
           normalised("H2, normalised", "h2"),
           normalised("H1, normalised", "h1"),
           {"All five in one table", ViewId::Compare}},
          "How can a nearly fixed rule be more diverse than pure chance?",
          "It is not: it just visits more points, 34 against 12, so more of them can differ. The "
          "mean difference is 17.7 for H2 and 9.9 for H1. As a share of the points visited it is "
          "52% for H2, the lowest of the five, and 86% for H1, the highest."};
}

Lesson lessonOnBeatingThem() {
  return {"Can you beat the heuristics?",
          "p5.2.h",
          "Two vehicles have a budget of 20 each. Click points to draw their routes. The ranking "
          "has one run of each heuristic. In 51 runs, the best score is 320. Try to pass that.",
          {{"Draw your own routes", ViewId::Edit},
           {"See the five heuristics", ViewId::Build, "h2", -1, true}},
          "What do you do that the heuristics cannot?",
          "You plan a whole loop and change your mind. They only ever add a point at the end of a "
          "route, and never take one back. The best known score is 410: the points far from the "
          "centre score the most, so go out, follow the edge, and collect more on the way home."};
}

Lesson lessonOnYourOwnRule() {
  return {
      "Can your rule beat all five?",
      "p6.2.l",
      "H2 is the best of the five here, with a mean of 706. A rule gives each point that fits a "
      "value g, and goes to the highest. Follow these steps, then change the formula yourself.",
      {{"Nearest neighbour (H2)", ViewId::Build, "h2"},
       {"The nearest that fits", ViewId::Build, "h4:p=1:g=(1 / step)"},
       {"The richest", ViewId::Build, "h4:p=1:g=(score)"},
       {"Rich and near", ViewId::Build, "h4:p=1:g=(score / step)"},
       {"Rich and very near", ViewId::Build, "h4:p=1:g=(score / step^2)"}},
      "The four rules score 870, 510, 1026 and 1062. H4 also divides score by distance, so why is "
      "its mean only 595?",
      "It draws one of the best five, and its distance includes the way to the end, which hides "
      "how long the step is. Mending only the first gives 750, and only the second 704. It takes "
      "both to reach 1062, near the best known 1116. One instance proves little, so take your "
      "rule to Compare."};
}

}  // namespace

const std::vector<Lesson>& lessons() {
  static const std::vector<Lesson> all{lessonOnRandomPicks(), lessonOnThePool(),
                                       lessonOnGreed(),       lessonOnDiversity(),
                                       lessonOnBeatingThem(), lessonOnYourOwnRule()};
  return all;
}

}  // namespace toplab
