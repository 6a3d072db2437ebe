#include "app/import/proposal.hpp"

#include <algorithm>

#include "io/text/quantity.hpp"
#include "io/units/settle_units.hpp"
#include "io/units/window_unit.hpp"

namespace toplab {
namespace {

void readAsAnswered(Proposal& proposal) {
  proposal.reading = proposal.source.read();
  std::vector<Question>& questions = proposal.questions;
  for (const Question& question : proposal.reading.questions) {
    const auto asked = std::ranges::find(questions, question.topic, &Question::topic);
    (asked == questions.end() ? questions.emplace_back() : *asked) = question;
  }
}

void guessAnswers(Proposal& proposal) {
  const Reading& reading = proposal.reading;
  ReadOptions& options = proposal.source.options;
  // Visits that count as kilometres are rarely meant, so the page proposes to walk or to drive.
  if (reading.asks(Topic::Speed)) {
    const InstanceData& data = reading.instance->data();
    proposal.speed = data.speed > 0 ? data.speed : likelySpeed(data, reading.units.matrix);
    options.speed = proposal.speed;
    readAsAnswered(proposal);
  }
  if (!isTimeUnit(reading.units.matrix) || (!reading.asks(Topic::BudgetUnit) && !options.speed))
    return;
  // The unit is fixed, or else it would be guessed anew from each budget that is typed.
  options.units.budget = reading.asks(Topic::Budget) ? MeasureUnit::Hours : reading.units.budget;
  options.speed.reset();
  readAsAnswered(proposal);
}

bool hasMatrixOnOtherSheet(const Proposal& proposal) {
  if (proposal.reading.sheets.size() < 2 || proposal.hasMatrix()) return false;
  const SharedFile& file = proposal.source.file;
  return faultOfJoining({file, file, {.sheet = proposal.reading.sheet}}).empty();
}

}  // namespace

void Proposal::renew(Depth depth) {
  readAsAnswered(*this);
  if (depth >= Depth::Guesses && reading.instance) guessAnswers(*this);
  if (depth == Depth::Sheets) offersOwnMatrix = hasMatrixOnOtherSheet(*this);
}

bool Proposal::hasMatrix() const {
  return source.matrix || isMatrixOfSheet(reading, source.options);
}

}  // namespace toplab
