#include "io/exercise/delivery.hpp"

#include <catch2/generators/catch_generators.hpp>

#include "exercise/exercise_support.hpp"
#include "formats/zip_writer.hpp"

namespace toplab::testing {
namespace {

HandIn handInByMail(const std::string& name = "Student A", std::uint32_t sender = 77'777) {
  return handInOfRoute(exerciseOnLine(ExerciseKind::DrawRoutes), name, {1, 2, 3}, sender);
}

std::string wrappedAt(std::string_view text, size_t width, std::string_view joint) {
  std::string wrapped;
  for (size_t at = 0; at < text.size(); at += width)
    wrapped.append(at == 0 ? "" : joint).append(text.substr(at, width));
  return wrapped;
}

std::string asBase64Lines(std::string_view bytes) {
  constexpr std::string_view kDigits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  for (size_t bit = 0; bit < 8 * bytes.size(); bit += 6) {
    const auto byteAt = [&](size_t at) {
      return at < bytes.size() ? static_cast<unsigned char>(bytes[at]) : 0U;
    };
    text += kDigits[(byteAt(bit / 8) << 8 | byteAt(bit / 8 + 1)) >> (10 - bit % 8) & 63];
  }
  return wrappedAt(text + std::string((4 - text.size() % 4) % 4, '='), 76, "\r\n");
}

void requireOnlyHandIn(const std::string& text, const HandIn& expected) {
  CAPTURE(text);
  const Delivery delivery = readDelivery({{"mail", text}});
  REQUIRE(delivery.received.size() == 1);
  CHECK(delivery.received[0].handIn == expected);
}

}  // namespace

TEST_CASE("a hand-in is found wherever mail wraps its link", "[exercise]") {
  const HandIn handIn = handInByMail();
  const char* joint = GENERATE("\n", "\r\n", "\n> ", "\r\n>> ", "=\r\n", "%0A", "<wbr>", " ");
  for (size_t width = 20; width < 80; ++width) {
    requireOnlyHandIn("Dear teacher,\nmy laptop 2-in-1 made this:\n" +
                          wrappedAt(linkOfHandIn(handIn), width, joint) +
                          "\nBest regards\nStudent A",
                      handIn);
  }
}

TEST_CASE("a hand-in is found in the forms that mail programs give it", "[exercise]") {
  const HandIn handIn = handInByMail();
  const std::string link = linkOfHandIn(handIn), sealed = link.substr(link.find('#') + 1);
  requireOnlyHandIn(handInFileText(handIn, link), handIn);
  requireOnlyHandIn(sealed, handIn);
  requireOnlyHandIn("https://filter.example/?url=https%3A%2F%2Fexample.org%2F%23" + sealed + "&d=1",
                    handIn);
  requireOnlyHandIn("<a href=\"" + link + "\">" + link.substr(0, 50) + "...</a>", handIn);
  requireOnlyHandIn("Content-Transfer-Encoding: base64\r\nContent-Type: text/plain\r\n\r\n" +
                        asBase64Lines("See " + link + "\n") + "\r\n--part--\r\n",
                    handIn);
  requireOnlyHandIn("\xFF\xFE" + wrappedAt(link, 1, std::string(1, '\0')), handIn);
}

TEST_CASE("a link that is cut or changed anywhere is never read as a hand-in", "[exercise]") {
  const std::string link = linkOfHandIn(handInByMail());
  for (size_t at = link.find("top2-") + 5; at < link.size(); ++at) {
    std::string changed = link;
    changed[at] = changed[at] == 'a' ? 'b' : 'a';
    for (const std::string& text : {link.substr(0, at), changed}) {
      CAPTURE(text);
      const Delivery delivery = readDelivery({{"mail", text}});
      CHECK_FALSE(delivery.hasHandIns());
      CHECK(delivery.hasDamagedLinks());
    }
  }
}

TEST_CASE("a reply that quotes the exercise gives both, and names the lines", "[exercise]") {
  const Exercise exercise = exerciseOnLine(ExerciseKind::DrawRoutes);
  const std::string cut = linkOfHandIn(handInByMail("Student B", 5)).substr(0, 90);
  const Delivery delivery = readDelivery(
      {{"mails", linkOfHandIn(handInByMail()) + "\n\n> " + linkForClass(exercise) + "\n" + cut}});
  REQUIRE(delivery.exercises.size() == 1);
  CHECK(delivery.exercises[0].key() == exercise.key());
  CHECK(delivery.exercises[0].task == exercise.task);
  CHECK(delivery.bareExercises.empty());
  REQUIRE(delivery.received.size() == 2);
  CHECK(delivery.received[0].source == "mails, line 1");
  CHECK(delivery.received[1].source == "mails, line 4");
  CHECK(delivery.received[1].fault.starts_with("The link was cut short"));
}

TEST_CASE("every file of a class is accounted for", "[exercise]") {
  const Delivery delivery =
      readDelivery({{"class.zip", zipOf({{"a/answer.txt", linkOfHandIn(handInByMail())},
                                         {"b/answer.txt", "Sorry, I forgot."},
                                         {"c/answer.txt", TestTab().link()},
                                         {"d/answer.txt", linkForClass(exerciseOnLine({}))}})}});
  REQUIRE(delivery.received.size() == 3);
  CHECK(delivery.received[0].handIn);
  CHECK(delivery.received[1].fault.starts_with("This file holds no hand-in."));
  CHECK(delivery.received[2].fault.starts_with("This link is not a hand-in."));
  CHECK(delivery.bareExercises == std::vector<std::string>{"class.zip/d/answer.txt"});
}

TEST_CASE("what comes twice counts once, and a whole link mends a cut one", "[exercise]") {
  const std::string a = linkOfHandIn(handInByMail()), b = linkOfHandIn(handInByMail("B", 9));
  Marking marking;
  const auto add = [&](const std::string& text) {
    return marking.add(readDelivery({{"Pasted text", text}}).received);
  };
  CHECK(add(a.substr(0, a.size() - 5)) == 1);
  CHECK(add(b) == 1);
  CHECK(add(b) == 0);
  REQUIRE(marking.received.size() == 2);
  CHECK(add(a) == 1);
  REQUIRE(marking.received.size() == 2);
  CHECK(marking.received[1].handIn == handInByMail());
}

TEST_CASE("names are one line, and are cut between letters", "[exercise]") {
  CHECK(plainName("  Student\t\x1B\n A ") == "Student A");
  std::string accents = "x";
  while (accents.size() < 2 * kLongestName) accents += "é";
  CHECK(plainName(accents) == accents.substr(0, kLongestName - 1));
  CHECK(fileStemOf("../a:b") == "_._a_b");
}

}  // namespace toplab::testing
