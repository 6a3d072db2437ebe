#pragma once

#include "io/archive/archive.hpp"
#include "io/exercise/exercise.hpp"

namespace toplab {

/// What files that were opened together hold of exercises.
struct Delivery {
  std::vector<Marking> copies;      ///< Teachers' copies.
  std::vector<Exercise> exercises;  ///< From links for the class, which replies often quote.
  /// The hand-ins, and the links and the files that should have been one.
  std::vector<Received> received;
  /// The files that hold only such a link. A student may have sent it in place of a hand-in.
  std::vector<std::string> bareExercises;

  bool hasHandIns() const;
  bool hasDamagedLinks() const;
};

/// Looks into zips too. Nothing is thrown: what cannot be read is received with its fault.
Delivery readDelivery(const std::vector<NamedFile>& files);

}  // namespace toplab
