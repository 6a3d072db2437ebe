#pragma once

#include "diversity/measure.hpp"
#include "io/document/json.hpp"
#include "jobs/exercise/marks.hpp"

/// The marks of a class as people and programs read them. The marking must have its exercise.
namespace toplab {

/// "12 ranked, of which 5 beat 1080. 1 replaced, 2 unreadable."
std::string marksTally(const Marking& marking, const std::vector<Mark>& marks);
/// What the scores are, in a sentence or two.
std::string howItIsMarked(const Marking& marking);
/// The rule of a hand-in as it is run, or "".
std::string ruleOfMark(const Marking& marking, const Mark& mark);
/// "2026-03-09 14:05:00 UTC", or "" for what is no hand-in.
std::string timeOfMark(const Marking& marking, const Mark& mark);

std::string marksText(const Marking& marking, const std::vector<Mark>& marks);
std::string marksCsv(const Marking& marking, const std::vector<Mark>& marks);
/// With a measure, each instance has the diversity matrix of the ranked hand-ins.
Json marksDocument(const Marking& marking, const std::vector<Mark>& marks,
                   std::optional<Measure> measure);
/// That matrix for each instance.
std::string classDiversityText(const Marking& marking, const std::vector<Mark>& marks,
                               Measure measure);

}  // namespace toplab
