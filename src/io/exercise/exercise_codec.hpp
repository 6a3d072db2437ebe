#pragma once

#include "io/exercise/exercise.hpp"
#include "io/link/instance_codec.hpp"

namespace toplab {

/// What a stored state may hold of exercises, under the tags 32 to 35. Each needs version 2.
struct ExerciseParts {
  std::optional<Exercise> assigned;  ///< What a student works on.
  std::optional<HandIn> work;        ///< Their answer so far. The teacher's link has none.
  std::optional<Marking> marking;
  std::optional<HandIn> handIn;  ///< A record that has this has nothing else.
};

void describeExerciseParts(Fields& fields, ExerciseParts& parts, InstanceCodec& codec);

/// The sealed text of a record that holds nothing else. Throws InputError if it is too large.
std::string sealExerciseParts(ExerciseParts parts);
/// Of an unsealed record of any kind. Throws InputError when they make no sense.
ExerciseParts readExerciseParts(std::string_view record);
/// Whether the record is a hand-in or a teacher's copy, and so no state of the page.
bool isForTeacher(std::string_view record);

/// The files that carry such links. Each says in words what it is.
std::string handInFileText(const HandIn& handIn, const std::string& link);
std::string teachersCopyText(const Marking& marking);
/// A name that any system takes for a file.
std::string fileStemOf(std::string_view name);

}  // namespace toplab
