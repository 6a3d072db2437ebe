#include "app/import/proposal.hpp"

#include <algorithm>

#include "io/read_instance.hpp"
#include "io/text/quantity.hpp"
#include "io/units/settle_units.hpp"
#include "io/units/window_unit.hpp"

namespace toplab {
namespace {

void readAsAnswered(Proposal& proposal, const NamedFile& file) {
  proposal.reading = proposeReading(file.bytes, file.name, proposal.options);
  std::vector<Question>& questions = proposal.questions;
  for (const Question& question : proposal.reading.questions) {
    const auto asked = std::ranges::find(questions, question.topic, &Question::topic);
    (asked == questions.end() ? questions.emplace_back() : *asked) = question;
  }
}

void guessAnswers(Proposal& proposal, const NamedFile& file) {
  const Reading& reading = proposal.reading;
  ReadOptions& options = proposal.options;
  // Visits that count as kilometres are rarely meant, so the page proposes to walk or to drive.
  if (reading.asks(Topic::Speed)) {
    const InstanceData& data = reading.instance->data();
    proposal.speed = data.speed > 0 ? data.speed : likelySpeed(data, reading.units.matrix);
    options.speed = proposal.speed;
    readAsAnswered(proposal, file);
  }
  if (!isTimeUnit(reading.units.matrix) || (!reading.asks(Topic::BudgetUnit) && !options.speed))
    return;
  // The unit is fixed, or else it would be guessed anew from each budget that is typed.
  options.units.budget = reading.asks(Topic::Budget) ? MeasureUnit::Hours : reading.units.budget;
  options.speed.reset();
  readAsAnswered(proposal, file);
}

bool hasMatrixOnOtherSheet(const Proposal& proposal, const NamedFile& file) {
  if (proposal.reading.sheets.size() < 2 || isMatrixOfSheet(proposal.reading, proposal.options))
    return false;
  UnclearFile places{file, {.sheet = proposal.reading.sheet}};
  return attachMatrix(places, file).empty();
}

}  // namespace

void Proposal::renew(const NamedFile& file, Depth depth) {
  readAsAnswered(*this, file);
  if (depth >= Depth::Guesses && reading.instance) guessAnswers(*this, file);
  if (depth == Depth::Sheets) offersOwnMatrix = hasMatrixOnOtherSheet(*this, file);
}

}  // namespace toplab
