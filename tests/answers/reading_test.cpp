#include "answers/answer_support.hpp"

using namespace toplab;
using namespace toplab::testing;

namespace {

using TextAndMention = std::vector<std::pair<const char*, const char*>>;

const Routes kBothOfSix{{1, 2}, {3, 4}};

}  // namespace

TEST_CASE("answers: what may be a spare vehicle's route is not passed over") {
  const CheckedAnswer answer = answerOfText("Route 1: 1 2 3 6\nsecond one: 1 2 99 6");
  CHECK(answer.fault.starts_with("Line 2: this looks like one more route"));
  CHECK(answerOfText("vehicle,order,node\n1,1,1\nNaN,2,99\n1,3,6").fault ==
        "Line 3: \"NaN\" is not the number of a route.");
}

TEST_CASE("answers: these are read whole, with nothing left out") {
  for (
      const char* text : {
          "Routes:\n1 2 3 6\n1 4 5 6",
          "1 2 3 6; 1 4 5 6",
          "50\n1 2 3 6\n1 4 5 6",
          "1 2 3 6\n1 4 5 6\n50",
          "1 2\n3 6\n1 4\n5 6",
          "1\n2\n3\n6\n1\n4\n5\n6",
          "1 2 3 6 10.21\n1 4 5 6 9.6",
          "1 2 3 6 : 30\n1 4 5 6 = 20",
          "1. 1 2 3 6\n2. 1 4 5 6",
          "1. Route 1: 1 2 3 6\n2. Route 2: 1 4 5 6",
          "Route A: 1 2 3 6\nRoute B: 1 4 5 6",
          "First route: 1 2 3 6\nSecond route: 1 4 5 6",
          "Route 1,1,2,3,6\nRoute 2,1,4,5,6",
          "Route 1 (30): 1 2 3 6\nRoute 2 (20): 1 4 5 6",
          "Route 1 - score 30\n1 2 3 6\nRoute 2 - score 20\n1 4 5 6",
          "Score 30\nRoute 1: 1 2 3 6\nScore 20\nRoute 2: 1 4 5 6",
          "Route 1: 1 2 3 6\nScore 30\nRoute 2: 1 4 5 6\nScore 20\nTotal score 50",
          "Route 1: 1 2 3 6\nRoute 2: 1 4 5 6\nRoute 1: score 30\nRoute 2: score 20",
          "1 2 3 6\n1 4 5 6\nScore of route 1: 30\nRoute 2 length: 9,6",
          "1 2 3 6\n1 4 5 6\nScores: [30, 20]\nTotal distance (km): 19.8",
          "Vehicle 1:\n Route: 1 2 3 6\n Profit: 30\nVehicle 2:\n Stops: 1 4 5 6\n Profit: 20",
          "Route 1 | profit=30 | path=[1,2,3,6]\nRoute 2 | profit=20 | path=[1,4,5,6]",
          "My route is 1 2 3 6 with a score of 30.\nMy second route is 1 4 5 6.",
          "Route 1: Depot -> 2 -> 3 -> Depot\nRoute 2: Start -> Node 4 -> Node 5 -> End\nScore 50",
          "P1 -> P2 -> P3 -> P6\nP1 -> P4 -> P5 -> P6",
          "Route 1: 1 [0.0] -> 2 [3.6] -> 3 [6.6] -> 6 [10.2]\nRoute 2: 1 -> 4 -> 5 -> 6",
          "[(0, 1), (1, 2), (2, 5), (0, 3), (3, 4), (4, 5)]",
          "Route 1:\n0 -> 1\n1 -> 2\n2 -> 5\nRoute 2: (0,3) (3,4) (4,5)",
          "[[0. 1. 2. 5.]\n [0. 3. 4. 5.]]",
          "([[0, 1, 2, 5], [0, 3, 4, 5]], 50)",
          "(50, [[0, 1, 2, 5], [0, 3, 4, 5]])",
          "[([0, 1, 2, 5], 30, 10.21), ([0, 3, 4, 5], 20, 9.6)]",
          "[{'route': [1,2,3,6], 'score': 30}, {'route': [1,4,5,6], 'score': 20}]",
          "# 0-based\n1 2\n3 4",
          "1 2 3 6 30\n1 4 5 6 20 10",
          ("Route 1:\n Node 1 (score 0)\n Node 2 (score 10)\n Node 3\n Node 6\nRoute 2:\n1. 1\n2. "
           "4\n3. 5\n4. 6"),
          ("Route for vehicle 0:\n Node:0 -> Node:1 -> Node:2 -> Node:5\nRoute for vehicle 1:\n 0 "
           "-> 3 -> 4 -> 5"),
          "vehicle,from,to\n1,1,2\n1,2,3\n1,3,6\n2,1,4\n2,4,5\n2,5,6",
          "route,point,distance\n,,(km)\n1,2,3.6\n1,3,3\n2,4,3.6\n2,5,3.2",
          "Route 1,Route 2\n1,1\n2,4\n3,5\n6,6",
          "Team 1: 2 3\nTeam 2: 4 5",
          "route,stops,score\n1,\"[1, 2, 3, 6]\",30\n2,1-4-5-6,20",
          "Vehicle\tRoute\tLength\n1\t1 2 3 6\t10.2\n2\t1 4 5 6\t9.6",
          "route,stop 1,stop 2,stop 3,stop 4\n1,1,2,3,6\n2,1,4,5,6",
          "route,order,point,x,y\n1,2,2,5,3\n,1,1,2,3\n2,1,3,2,-3\n,2,4,5,-2",
          "| Route | Stops |\n|---|---|\n| 1 | 1, 2, 3, 6 |\n| 2 | 1, 4, 5, 6 |",
          R"({"0": [0, 1, 2, 5], "1": [0, 3, 4, 5]})",
          R"({"solution": {"route_1": "1-2-3-6", "route_2": "1-4-5-6"}, "profit": "50"})",
          R"([{"route":1,"node":2},{"route":1,"node":3},{"route":2,"node":4},{"route":2,"node":5}])",
          "TOUR_SECTION\n1 2 3 6 -1\n1 4 5 6 -1\nEOF",
      }) {
    const CheckedAnswer answer = answerOfText(text);
    CAPTURE(text, allSaidOf(answer));
    CHECK((answer.isValid() && answer.solution->routes == kBothOfSix));
    CHECK(answer.notes.ignored.empty());
  }
}

TEST_CASE("answers: what is not used is named, and spoils nothing") {
  for (
      const auto& [text, mention] : TextAndMention{
          {"Student 12345\n1 2 3 6\n1 4 5 6", "line 1 \"Student 12345\""},
          {"2024-05-01\n1 2 3 6\n1 4 5 6", "line 1 \"2024-05-01\""},
          {"Routes: 2\n1 2 3 6\n1 4 5 6", "line 1 \"Routes: 2\""},
          {"2 routes\n1 2 3 6\n1 4 5 6", "line 1 \"2 routes\""},
          {"Team 7\n2 3\n4 5", "line 1 \"Team 7\""},
          {"1 2 3 6\n1 4 5 6\nUnvisited:\n7 8", "line 4 \"7 8\""},
          {"1 2 3 6\n1 4 5 6\nDropped nodes: 7(10) 8(20)", "line 3 \"Dropped nodes"},
          {"1 2 3 6, load: 15\n1 4 5 6", "\"load: 15\" (the rest was read)"},
          {"1 2 3 6 (31)\n1 4 5 6", "neither the score, 30, nor the length, 10.2111"},
          {"1 2 3 6\n1 4 5 6\nBest known score: 60", "(the score is 50)"},
          {"Best score: 30\nBest score: 50\n1 2 3 6\n1 4 5 6", "line 1 \"Best score: 30\""},
          {"Initial solution: [[1,2,6]] score 10\nFinal solution: [[1,2,3,6],[1,4,5,6]] score 50",
           "line 1"},
          {"Iteration 1, score 30\n1 2 3 6\n1 4 5 6\nScore 50", "line 1"},
          {"Greedy: 1 3 6\nRoute 1: 1 2 3 6\nRoute 2: 1 4 5 6", "Line 1 looks like one more route"},
          {"Route 1: 1 2 3 6\nRoute 2: 1 4 5 6\nTime: 0.5 s", "line 3 \"Time: 0.5\""},
          {"route,point,load\n1,2,7\n1,3,8\n2,4,1\n2,5,1", "column \"load\""},
          {"COMMENT: 3 s\nTOUR_SECTION\n1 2 3 6 -1\n1 4 5 6 -1\nX_SECTION\n4",
           "section \"X_SECTION\""},
          {R"({"routes": [[1,2,3,6],[1,4,5,6]], "seed": 4})", "field \"seed\""},
          {R"({"format": "toplab", "solutions": [{"routes": [[1,2,3,6],[1,4,5,6]], "profit": 4}]})",
           "field \"solutions[].profit\""}}) {
    const CheckedAnswer answer = answerOfText(text);
    CAPTURE(text, allSaidOf(answer));
    CHECK((answer.isValid() && answer.solution->routes == kBothOfSix));
    checkMentions(allSaidOf(answer), mention);
  }
}

TEST_CASE("answers: a faulty answer is never valid") {
  for (const auto& [text, mention] : TextAndMention{
           {"Route 1:\nRoute 2:", "No routes were found"},
           {"Score: 0", "No routes were found"},
           {"No solution found", "No routes were found"},
           {"1", "No routes were found"},
           {R"({"routes": [{"geometry": "abc"}]})", "holds no routes"},
           {R"({"routes": [[1, 2.5, 6]]})", "\"2.5\", which is not"},
           {R"({"routes": [[1, 2, 6])", "malformed"},
           {"Route 1: 1 2 6\nRoute 2: Museum, Park", "\"Museum\" is not"},
           {"Route 1: 1 2 6\nRoute 2:\nMuseum -> Park", "\"Museum\" is not"},
           {"1 2 6\n1 two 6", "\"two\" is not"},
           {"[1, 2, x, 6]", "\"x\" is not"},
           {"Route 1: 2 3 five", "\"five\" is not"},
           {"1 2.5 6", "\"2.5\" is not"},
           {"Route 1: 2 3 ? 5", "\"?\" is not"},
           {"Route 1: 1 2 6\nRuote 2: 1 99 6", "lists point 99"},
           {"Fahrzeug 1: 1 2 6\nFahrzeug 2: 4 99", "lists point 99"},
           {"Route 1:\n1 2 6\n3 99 6", "lists point 99"},
           {"route,order,point\n1,1,1\n1,1,2\n1,2,6", "same place in the route's order"},
           {"route,stop,name\n1,1,Mill\n1,2,Ford", "only counted"},
           {"1 2 3 6 (score 31)\n1 4 5 6 (score 20)", "score of 31 for route 1, but it is 30"},
           {"1 2 3 6\n1 4 5 6\nScore 20", "score of 20, but it is 50"},
           {"[[1, 2, 3, 6], [1, 4, 5, 6]] score 20", "score of 20, but it is 50"},
           {"1 2 3 6 31", "lists point 31"},
           {R"({"routes": [{"stops": [1, 2, 6]}, {"zork": [1, 99, 6]}]})", "has no list of"},
           {"1 2 3 6\nTotal: 60", "score of 60, but it is 30"},
           {"1 2 3 6\nObjective: 31", "score of 31, but it is 30"},
           {"1 2 3 6\nPrize money gathered: 31", "score of 31, but it is 30"},
           {"# Score: 31\n1 2 3 6", "score of 31, but it is 30"},
           {"1 2 3 6\nScore: 30.1", "score of 30.1, but it is 30"},
           {"1 2 3 6\nLength: 10.25", "length of 10.25, but it is 10.211"},
           {"route,point,score\n1,1,0\n1,2,11\n1,6,0", "score of 11 at point 2, but it is 10"}}) {
    const CheckedAnswer answer = answerOfText(text);
    CAPTURE(text);
    CHECK(!answer.isValid());
    checkMentions(allSaidOf(answer), mention);
  }
}

TEST_CASE("answers: a file may say that its routes are empty") {
  for (const char* text : {"Route 1: unused\nRoute 2: unused", "[]", "[[], []]", "routes = []",
                           "Route 1: []", "Vehicle 1 is not used", "1 6", R"({"routes": []})",
                           "All routes are empty", "Route 1: (empty)"}) {
    const CheckedAnswer answer = answerOfText(text);
    CAPTURE(text, allSaidOf(answer));
    CHECK((answer.isValid() && answer.solution->score == 0));
  }
  checkMentions(allSaidOf(answerOfText("Route 1: 1 2 6\nRoute 2:")), "line 2 lists no stops");
}

TEST_CASE("answers: a length is as exact as its digits, and may be a solver's sum of whole legs") {
  // The legs are 3.6056, 3 and 3.6056.
  for (const char* length : {"10", "10.2", "10,21", "10.2111025", "1.02111e+01", "10.22", "11", "9",
                             "1020", "1022", "10211"}) {
    CAPTURE(length);
    CHECK(answerOfText(std::string("1 2 3 6\nLength ") + length).isValid());
  }
  for (const char* length : {"12", "10.0000001", "10.3", "10.212111", "1030"}) {
    CAPTURE(length);
    CHECK(!answerOfText(std::string("1 2 3 6\nLength ") + length).isValid());
  }
}

TEST_CASE("answers: a long route may have a stop on each line, but routes are limited") {
  InstanceData data{.points = std::vector<Point>(1500, {0, 0, 1}), .tmax = 9, .end = 1499};
  data.points.back().x = 1;
  std::string stops, routes;
  for (int stop = 0; stop < 1500; ++stop) {
    stops += std::to_string(stop) + '\n';
    routes += "1 2 6\n";
  }
  CHECK(answerOfText(stops, Instance(data)).isValid());
  checkMentions(answerOfText(routes).fault, "more than 1000 routes");
}

TEST_CASE("answers: op-solver's file has a solution for each phase") {
  const std::string phase = R"({
  "prob": {"name": "depot", "n": 4, "d0": 20},
  "sol": {"val": 30, "cap": 12, "cycle": [ 1, 2,
    3 ]},
  "seed": 996021
}
)";
  const std::vector<NamedFile> files{{"stats.json", phase + withReplaced(phase, "30", "45")}};
  const std::vector<CheckedAnswer> answers = checkAnswers(*sixPoints("one_depot.csv"), files);
  REQUIRE(answers.size() == 2);
  CHECK(answers[0].isValid());
  CHECK(allSaidOf(answers[0]) == "Left out: field \"seed\".\n");
  checkMentions(allSaidOf(answers[1]), "score of 45, but it is 30");
}

TEST_CASE("answers: the counting follows the evidence, and says when that is weak") {
  struct Case {
    const char* text;
    int from;
    bool isDoubtful;
    const char* mention;
  };
  for (const auto& [text, from, isDoubtful, mention] : std::vector<Case>{
           {"1 2 3 6", 1, false, "from 1: the depots are in place."},
           {"0 1 2 5", 0, false, "from 0: the depots are in place."},
           {"3 4\nScore 20", 0, false, "the stated score fits"},
           {"3 4\nScore 35", 1, false, "the stated score fits"},
           {"3 4\nLength 9.596", 0, false, "the stated length fits"},
           {"3(15) -> 4(5)", 0, false, "a stated figure fits"},
           {"Route #1: 3 4\nCost 1", 0, false, "VRPLIB"},
           {"Route #1: 4 5\nCost 1\nScore 20", 1, true, "In favour of 0: VRPLIB"},
           // Only from 0 does this keep the budget, which proves nothing.
           {"3 4", 1, true,
            "nothing in the file shows that. From 0, the answer is valid and scores 20."},
           {R"({"format": "toplab", "routes": [[0, 1, 5]]})", 1, false, "TOP Lab's own"}}) {
    CAPTURE(text);
    const Counting counting = answerOfText(text).notes.counting;
    CHECK(counting.from == from);
    CHECK(counting.isDoubtful == isDoubtful);
    checkMentions(counting.text, mention);
  }
  const CheckedAnswer overruled = answerOfText("0 1 2 5", *sixPoints(), 1);
  CHECK(!overruled.isValid());
  checkMentions(allSaidOf(overruled), "from 1, as asked. In favour of 0: the depots");
}

TEST_CASE("answers: instances in JSON and tables are not taken for answers") {
  for (const char* text : {
           R"([{"id": 1, "name": "Mill", "lat": 48.1, "lon": 2.3, "score": 4}])",
           R"({"stops": [{"id": 1, "x": 0, "y": 0}, {"id": 2, "x": 3, "y": 4}]})",
           R"({"type": "FeatureCollection", "features": [{"geometry": {"coordinates": [1, 2]}}]})",
           R"({"code": "Ok", "durations": [[0, 5], [5, 0]], "sources": [{"location": [1, 2]}]})",
           R"({"vehicles": [{"id": 1, "start": [2, 4]}], "jobs": [{"id": 2, "location": [1, 5]}]})",
           R"({"vehicles": 2, "matrix": [[0, 1, 2], [1, 0, 5], [2, 5, 0]]})",
           "[[0, 1, 2], [1, 0, 5], [2, 5, 0]]",
           "0 1 2\n1 0 5\n2 5 0",
           "[[0, 0, 0], [3, 4, 10], [5, 1, 20], [2, 2, 5], [7, 1, 0]]",
           "node,x,y,score,order\n1,0,0,0,1\n2,3,4,5,2\n3,1,1,2,3",
           "name,x,y,score\nTour Eiffel,0,0,0\nRoute 66 Diner,3,4,5\nCar 2,1,1,2",
           "Route 66,0,0,0\nMill,3,4,5\nFord,1,1,2\nPark,2,2,1",
       }) {
    CAPTURE(text);
    CHECK(!looksLikeSolution(text, *sixPoints()));
  }
}
