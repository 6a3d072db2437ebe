#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_floating_point.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>
#include <cmath>

#include "construct/formula/evaluator.hpp"
#include "construct/method.hpp"

using namespace toplab;

namespace {

// With score = 12 and step = 3.
double valueOfFormula(const std::string& text) {
  Evaluator evaluator(parseFormula(text));
  evaluator.column(Variable::Score, 1)[0] = 12;
  evaluator.column(Variable::Step, 1)[0] = 3;
  return evaluator.evaluate(1)[0];
}

FormulaMistake mistakeIn(const std::string& text) {
  try {
    parseFormula(text);
  } catch (const FormulaMistake& mistake) {
    return mistake;
  }
  return {"no mistake", {}};
}

}  // namespace

TEST_CASE("formula: precedence, comparisons and functions are those of the blackboard") {
  const std::pair<const char*, double> cases[]{{"score - step - 1", 8},
                                               {"score / step / 2", 2},
                                               {"1 + score * step", 37},
                                               {"score / step^2 * 3", 4},
                                               {"-step^2", -9},
                                               {"2^step^2", 512},
                                               {"2^-1", 0.5},
                                               {"(-2)^step", -8},
                                               {"score - -step", 15},
                                               {"+step", 3},
                                               {"1.5e1 + .5 + 2.", 17.5},
                                               {"SCORE / Step", 4},
                                               {"step + 1 > 3", 1},
                                               {"step < 3", 0},
                                               {"step <= 3", 1},
                                               {"step >= 4", 0},
                                               {"step == 3", 1},
                                               {"step = 2", 0},
                                               {"step != 3", 0},
                                               {"if(step > 2, score, 5)", 12},
                                               {"if(0, sqrt(-1), 5)", 5},
                                               {"min(score, step)", 3},
                                               {"max(1,2,7) + max(step, 1, score)", 19},
                                               {"max(step,4)", 4},
                                               {"abs(step - score)", 9},
                                               {"sqrt(score + 4)", 4},
                                               {"16^0.5", 4},
                                               {"exp(0) + log(1)", 1},
                                               {"0^0", 1}};
  for (const auto& [text, value] : cases) {
    CAPTURE(text);
    CHECK(valueOfFormula(text) == value);
  }
  using Catch::Matchers::WithinRel;
  CHECK_THAT(valueOfFormula("score^1.7"), WithinRel(std::pow(12, 1.7), 1e-14));
  CHECK_THAT(valueOfFormula("step^-13"), WithinRel(std::pow(3, -13), 1e-14));
  CHECK_THAT(valueOfFormula("exp(-step) * log(score)"),
             WithinRel(std::exp(-3) * std::log(12), 1e-14));
}

TEST_CASE("formula: dividing by nothing gives a great number, and NaN spreads") {
  CHECK(valueOfFormula("score / 0") == 12 / 1e-12);
  CHECK(valueOfFormula("0 / 0") == 0);
  CHECK(valueOfFormula("-score / (step - 3)^2") == -12 / 1e-12);
  CHECK(valueOfFormula("0^-1.5") == 1 / 1e-12);
  // 0.3 - 0.1 - 0.2 is a rounding error below 0, whereas a small power is meant.
  CHECK(valueOfFormula("1 / (0.3 - 0.1 - 0.2)") == 1 / 1e-12);
  CHECK(valueOfFormula("1 / 0.5^60") == std::ldexp(1, 60));
  CHECK(valueOfFormula("log(0)") == -HUGE_VAL);
  CHECK(valueOfFormula("log(exp(1000))") == HUGE_VAL);
  for (const char* text :
       {"sqrt(-1)", "log(-1)", "(-2)^0.3", "exp(log(-1))", "max(1, log(-1))", "min(log(-1), 1)",
        "log(-1) < 1", "if(log(-1), 1, 1)", "2^log(-1)", "log(-1)^0", "exp(1000) - exp(1000)"}) {
    CAPTURE(text);
    CHECK(std::isnan(valueOfFormula(text)));
  }
}

TEST_CASE("formula: a mistake is found where it is, with what was meant") {
  struct Case {
    std::string text, underlined, replacement, words;
  };
  const Case cases[]{{"scor / step", "scor", "score", "No `scor`; did you mean `score`?"},
                     {"score / setp", "setp", "step", "did you mean"},
                     {"score / toend", "toend", "to_end", "did you mean"},
                     {"profit / step", "profit", "score", "did you mean"},
                     {"ln(step)", "ln", "log", "did you mean"},
                     {"window + 1", "window", "", "The variables are score, duration"},
                     {"alert(1)", "alert", "", "The functions are if, min"},
                     {"step ** 2", "**", "^", "did you mean"},
                     {"score ÷ step²", "÷", "/", "did you mean"},
                     {"2step", "step", " * step", "An operator"},
                     {"score (step)", "(", "* (", "An operator"},
                     {"0,5 * step", "0,5", "0.5", "Decimals follow a point"},
                     {"max(step, 1,5)", "1,5", "1.5", "Decimals follow a point"},
                     {"score / (step + 1", "(", "", "never closed"},
                     {"score / step)", ")", "", "closes nothing"},
                     {"score /", "/", "", "must follow"},
                     {"score / * 2", "*", "", "must come before"},
                     {"1 + if(step, 2)", "if(step, 2)", "", "takes 3 values"},
                     {"max(step)", "max(step)", "", "2 values or more"},
                     {"sqrt step", "sqrt", "", "needs brackets"},
                     {"1 < step <= 3", "<=", "", "two values at a time"},
                     {"1.2.3", "1.2.3", "", "not a number"},
                     {"1e999", "1e999", "", "too large"},
                     {"step && 1", "&", "", "use min(a, b)"},
                     {"step, 1", ",", "", "A comma belongs"},
                     {"step + 🙂", "🙂", "", "has no `🙂`"},
                     {"step + \xff", "\xff", "", "cannot hold"},
                     {" ", "", "", "Type a formula"}};
  for (const auto& [text, underlined, replacement, words] : cases) {
    CAPTURE(text);
    const FormulaMistake mistake = mistakeIn(text);
    CHECK(text.substr(mistake.span.first, mistake.span.size()) == underlined);
    CHECK(mistake.replacement == replacement);
    CHECK_THAT(mistake.what(), Catch::Matchers::ContainsSubstring(words));
  }
}

TEST_CASE("formula: length and nesting have their stated limits") {
  using Catch::Matchers::ContainsSubstring;
  const auto nested = [](int depth) {
    return std::string(depth, '(') + '1' + std::string(depth, ')');
  };
  CHECK(valueOfFormula(nested(32)) == 1);
  CHECK_THAT(mistakeIn(nested(33)).what(), ContainsSubstring("at most 32 deep"));
  CHECK_THAT(mistakeIn(std::string(400, '-') + '1').what(), ContainsSubstring("at most 32 deep"));
  std::string sum = "1 ";
  while (sum.size() < 500) sum += "+1";
  CHECK(valueOfFormula(sum) == 250);
  CHECK_THAT(mistakeIn(sum + ' ').what(), ContainsSubstring("at most 500 characters"));
}

TEST_CASE("formula: the working shows a point's numbers in the text as it was typed") {
  Evaluator evaluator(parseFormula("Score/ max(step,2)^k"));
  evaluator.column(Variable::Score, 2)[1] = 15;
  evaluator.column(Variable::Step, 2)[1] = std::sqrt(8);
  evaluator.column(Variable::K, 2)[1] = -0.0125;
  CHECK(evaluator.withNumbers(1) == "15/ max(2.83,2)^(-0.0125)");
}

TEST_CASE("formula: commas, colons and plus signs in its brackets are its own") {
  const std::string id = "h4:p=3:g=(score / max(step, 2)^2 + 1):name=(Mine: a, b)+improve";
  const Method rule = parseMethod(id);
  CHECK(rule.formula == "score / max(step, 2)^2 + 1");
  CHECK(rule.name == "Mine: a, b");
  CHECK(rule.improve);
  CHECK(methodId(rule) == id);
  CHECK(splitMethods("h2, " + id + ",auto") == std::vector<std::string>{"h2", id, "auto"});
  using Catch::Matchers::ContainsSubstring;
  CHECK_THROWS_WITH(parseMethod("h4:g=(1 / stp)"), ContainsSubstring("character 5: No `stp`"));
  CHECK_THROWS_WITH(parseMethod("h4:g=(score)+(step)"), ContainsSubstring("closes nothing"));
  CHECK_THROWS_WITH(parseMethod("h4:g=score"), ContainsSubstring("must be in brackets"));
  CHECK_THROWS_WITH(parseMethod("h2:g=(score)"), ContainsSubstring("no parameter \"g\""));
  CHECK_THROWS_WITH(parseMethod("h4:k=2"), ContainsSubstring("no parameter \"k\""));
}
