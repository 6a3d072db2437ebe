#include <fmt/core.h>

#include <catch2/matchers/catch_matchers_string.hpp>

#include "exercise/exercise_support.hpp"
#include "jobs/run_method.hpp"

namespace toplab::testing {
namespace {

using Catch::Matchers::ContainsSubstring;

void setExercise(TestTab& tab, const Exercise& exercise) {
  tab.app.exercise.startNew();
  tab.app.exercise.revise([&](Marking& marking) { marking.exercise = exercise; });
  tab.settle();
}

void pasteInto(TestTab& tab, const std::string& text) {
  tab.app.open({{"Pasted text", text}});
  tab.settle();
}

std::string handInAs(TestTab& tab, const std::string& name) {
  tab.settle();
  tab.app.homework.setName(name);
  return tab.app.sharing.linkOf(tab.app.homework.handIn());
}

Visit::Arrival reloadOf(TestTab& tab, const std::string& link = "") {
  tab.app.visit.save();
  return {link, tab.browser().mark, true};
}

std::string tableOf(TestTab& tab) {
  std::string text;
  REQUIRE(tab.app.exercise.marks());
  for (const Mark& mark : *tab.app.exercise.marks())
    text += fmt::format("{} {} {}. ", mark.rank, mark.name, mark.total());
  return text;
}

}  // namespace

TEST_CASE("the score to beat is the best heuristic's, and follows the instance", "[exercise]") {
  TestTab teacher;
  ExerciseState& state = teacher.app.exercise;
  state.startNew();
  CHECK_THROWS_WITH(teacher.link(), ContainsSubstring("title"));
  const auto bestMean = [&] {
    double best = runMethod(*teacher.app.workspace.instance(), startingRule(), 1, 0).score;
    for (const HeuristicInfo& info : heuristics()) {
      double sum = 0;
      for (int run = 0; run < 51; ++run)
        sum += runMethod(*teacher.app.workspace.instance(), {info.heuristic}, 1, run).score;
      best = std::max(best, sum / 51);
    }
    return best;
  };
  CHECK(state.marking().exercise->toBeat == bestMean());
  // Nobody beats it by merely opening the link.
  CHECK_FALSE(TestTab({linkForClass(*state.marking().exercise)}).app.homework.mark()->beats);
  teacher.app.workspace.open(builtInInstance("teach-12"));
  teacher.settle();
  CHECK(state.marking().exercise->instances[0]->name() == "teach-12");
  CHECK(state.marking().exercise->toBeat == bestMean());

  // What the teacher does in another view leaves the exercise alone.
  teacher.app.workspace.view = ViewId::Build;
  teacher.settle();
  teacher.app.workspace.open(builtInInstance("p5.2.a"));
  teacher.app.workspace.view = ViewId::Exercise;
  teacher.settle();
  CHECK(state.marking().exercise->instances[0]->name() == "teach-12");
}

TEST_CASE("nothing that Share gives holds the teacher's side", "[exercise]") {
  TestTab teacher;
  const Exercise set = exerciseOnLine(ExerciseKind::WriteRule);
  setExercise(teacher, set);
  const std::string before = teacher.link();
  CHECK(before == linkForClass(set));
  CHECK_THAT(before, ContainsSubstring("#top2-"));
  pasteInto(teacher, linkOfHandIn(handInOfRule(set, "Student A", "h4:p=1:g=(score)", 1)));
  teacher.app.exercise.revise([](Marking& marking) {
    marking.unseen = {customInstance(20)};
    marking.seed = 42;
  });
  CHECK(teacher.link() == before);
  teacher.app.sharing.savePage();
  CHECK(before.ends_with(teacher.browser().handedOut));

  teacher.app.workspace.view = ViewId::Build;
  teacher.app.sharing.savePage();
  for (const std::string& shared : {teacher.link(), teacher.browser().handedOut}) {
    CHECK_THAT(shared, ContainsSubstring("top1-"));
    CHECK_FALSE(readExerciseParts(unsealRecord(shared)).marking);
  }
}

TEST_CASE("a student's rule outlasts a reload and a new tab, and scores as marked", "[exercise]") {
  const std::string link = linkForClass({.title = "Week 4", .instances = {customInstance(30)}});
  TestTab student({link});
  CHECK(student.app.homework.showsTask);
  CHECK(student.app.homework.isAtWork());
  const Method rule = parseMethod("h4:p=2:g=(score / step^2)");
  student.app.build.settings.method = rule;
  student.settle();
  student.app.build.settings.method = parseMethod("h2");  // A look at a rival.
  const std::string handIn = handInAs(student, "Student A");

  TestTab reloaded(reloadOf(student, link), student.browser().profile);
  CHECK_FALSE(reloaded.app.homework.showsTask);
  CHECK(reloaded.app.homework.work().rule == rule);
  TestTab nextDay({link}, student.browser().profile);
  CHECK(nextDay.app.build.settings.method == rule);
  CHECK(nextDay.app.homework.work().name == "Student A");
  nextDay.app.homework.startAfresh();
  const TestTab nextStudent({link}, student.browser().profile);
  CHECK(nextStudent.app.build.settings.method == startingRule());
  CHECK(nextStudent.app.homework.work().name.empty());

  TestTab teacher({link});
  pasteInto(teacher, handIn);
  CHECK(tableOf(teacher) == fmt::format("1 Student A {}. ", student.app.homework.mark()->score));
}

TEST_CASE("routes drawn on a changed instance are not handed in", "[exercise]") {
  Exercise set = exerciseOnLine(ExerciseKind::DrawRoutes);
  set.instances.push_back(exerciseLine(4));
  TestTab student({linkForClass(set)});
  Homework& homework = student.app.homework;
  Workspace& workspace = student.app.workspace;
  CHECK(homework.whatIsMissing() == "Draw your routes first.");
  workspace.draw({{4}});
  student.settle();
  workspace.change([](InstanceData& data) { data.tmax = 100; });
  workspace.draw({{4, 1, 2, 3}});
  student.settle();
  CHECK(homework.shownInstance() == -1);
  CHECK(homework.mark()->score == 50);
  homework.goBack();
  CHECK(workspace.drawnRoutes() == Routes{{4}});
  homework.goTo(1);
  workspace.draw({{1, 2}});
  student.settle();
  homework.goTo(0);
  CHECK(workspace.drawnRoutes() == Routes{{4}});

  TestTab teacher;
  setExercise(teacher, set);
  pasteInto(teacher, handInAs(student, "Student A"));
  CHECK(tableOf(teacher) == "1 Student A 80. ");

  // A second try from another tab of that browser replaces the first.
  student.browser().profile->clock += 60'000;
  TestTab later({linkForClass(set)}, student.browser().profile);
  later.app.workspace.draw({{1, 2, 3}});
  pasteInto(teacher, handInAs(later, "Student A"));
  CHECK(tableOf(teacher) == "1 Student A 90. 0 Student A 80. ");
}

TEST_CASE("the teacher goes on after a reload, by clicked links, and elsewhere", "[exercise]") {
  const Exercise set = exerciseOnLine(ExerciseKind::WriteRule);
  // The nearest point first gives 60 and, with a budget of 4, 30. The richest first gives 50 and 20
  // and then 10 on the way back.
  const std::string a = linkOfHandIn(handInOfRule(set, "A", "h4:p=1:g=(1 / step)", 1));
  const std::string b = linkOfHandIn(handInOfRule(set, "B", "h4:p=1:keep=first:g=(score)", 2));
  TestTab teacher;
  setExercise(teacher, set);
  teacher.app.exercise.startMarking();
  teacher.app.exercise.revise([](Marking& marking) { marking.unseen = {exerciseLine(4)}; });
  pasteInto(teacher, a);
  CHECK(teacher.app.exercise.isFixed());

  TestTab clicked({b}, teacher.browser().profile);
  CHECK(clicked.app.workspace.view == ViewId::Exercise);
  const std::string table = "1 A 90. 2 B 80. ";
  CHECK(tableOf(clicked) == table);
  TestTab reloaded(reloadOf(teacher), teacher.browser().profile);
  CHECK(reloaded.app.workspace.view == ViewId::Exercise);
  CHECK(tableOf(reloaded) == table);

  reloaded.app.exercise.saveCopy();
  TestTab elsewhere;
  pasteInto(elsewhere, reloaded.host.downloads.at("Week 3 - teacher's copy.txt"));
  CHECK(tableOf(elsewhere) == table);
  CHECK(elsewhere.app.exercise.matrix()->size == 2);

  elsewhere.app.exercise.remove(0, 1);
  TestTab afterRemoval(reloadOf(elsewhere), elsewhere.browser().profile);
  CHECK(tableOf(afterRemoval) == "1 B 80. ");
}

TEST_CASE("hand-ins wait for their exercise, or bring it back from the shelf", "[exercise]") {
  const Exercise third = exerciseOnLine(ExerciseKind::DrawRoutes);
  const Exercise fourth = exerciseOnLine(ExerciseKind::DrawRoutes, "Week 4");
  const auto from = [](const Exercise& exercise, const char* name, int point) {
    return linkOfHandIn(handInOfRoute(exercise, name, {point}, point)) + '\n';
  };
  TestTab teacher;
  pasteInto(teacher, from(third, "A", 1));
  CHECK(teacher.app.exercise.summary() == "Hand-ins wait for \"Week 3\".");
  pasteInto(teacher, linkForClass(third));
  CHECK(tableOf(teacher) == "1 A 10. ");

  // One for next week is a mistake, until its exercise is opened.
  pasteInto(teacher, from(fourth, "B", 2));
  CHECK(tableOf(teacher) == "1 A 10. 0 B 0. ");
  pasteInto(teacher, linkForClass(fourth));
  CHECK(tableOf(teacher) == "1 B 20. ");

  teacher.app.exercise.close();
  pasteInto(teacher, from(third, "C", 3));
  CHECK(tableOf(teacher) == "1 C 30. 2 A 10. ");
  CHECK(teacher.app.exercise.shelf.entries().size() == 2);
}

TEST_CASE("other files still open while hand-ins are marked", "[exercise]") {
  TestTab teacher;
  teacher.app.exercise.startMarking();
  teacher.app.open({{"top2-sights.txt", "n 3\nm 1\ntmax 9\n0 0 0\n1 0 5\n2 0 0\n"}});
  CHECK(teacher.app.opened.size() == 1);
  CHECK(teacher.app.exercise.marking().received.empty());
}

TEST_CASE("a class of 200 is marked and kept, and full storage is said", "[exercise]") {
  const Exercise set = exerciseOnLine(ExerciseKind::WriteRule);
  std::string mails;
  for (int number = 1; number <= 200; ++number) {
    mails += linkOfHandIn(
        handInOfRule(set, fmt::format("Student {}", number),
                     fmt::format("h4:p=1:keep=first:g=(score - {} * step)", number), number));
    mails += "\nRegards\n";
  }
  TestTab teacher;
  setExercise(teacher, set);
  pasteInto(teacher, mails);
  // At the depot, 50 - 4k is the highest value for k up to 13, and 10 - k from then on.
  CHECK_THAT(teacher.app.exercise.summary(), ContainsSubstring("200 ranked, 187 above 50."));
  CHECK(teacher.app.exercise.matrix()->size == 200);
  TestTab reloaded(reloadOf(teacher), teacher.browser().profile);
  CHECK(tableOf(reloaded) == tableOf(teacher));

  TestTab full;
  full.browser().profile->quota = 100;
  pasteInto(full, linkForClass(set) + '\n' + mails);
  CHECK(tableOf(full) == tableOf(teacher));
  CHECK_THAT(full.notices(), ContainsSubstring("Save the teacher's copy"));
}

}  // namespace toplab::testing
