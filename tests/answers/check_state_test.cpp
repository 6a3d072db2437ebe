#include "answers/answer_support.hpp"
#include "share/share_support.hpp"

using namespace toplab;
using namespace toplab::testing;

TEST_CASE("answers: the counting of each file is overruled by itself, and survives in links") {
  TestTab tab;
  tab.app.workspace.open(sixPoints());
  CheckState& check = tab.app.check;
  check.add({{"ana.txt", "3 4"}, {"ben.txt", "3 4"}, {"cy.txt", "0 1 5"}, {"di.txt", "1 2 6"}});
  check.setCountFrom(1, 0);
  CHECK(check.answers()[0].solution->score == 35);
  CHECK(check.answers()[1].solution->score == 20);

  TestTab other({tab.link()});
  CHECK(other.document() == tab.document());
  CHECK(other.app.check.countFrom(1) == 0);
  CHECK(readLink(tab.link()).shownRoutes().at(1).score == 20);
  // This one travelled as routes.
  other.app.check.setCountFrom(3, 0);
  CHECK(!other.app.check.answers()[3].isValid());

  check.add({{"ana.txt", "1 2 6"}});
  CHECK(check.answers()[0].name == "ben.txt");
  CHECK(check.countFrom(0) == 0);
  CHECK(!check.countFrom(3));
}
