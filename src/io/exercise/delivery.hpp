#pragma once

#include "io/archive/archive.hpp"
#include "io/exercise/exercise.hpp"
#include "io/exercise/find_links.hpp"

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
  /// Hand-ins and teachers' copies are. While marking, so are an exercise's and a damaged link.
  bool isForTeacher(bool isMarking) const;
};

struct LinksOfFile {
  std::string name;
  std::vector<FoundLink> links;
  std::string fault;  ///< Why it could not be unpacked.

  static auto fields(auto& f) { return std::tie(f.name, f.links, f.fault); }
};

/// Looks into zips too. This is the part of reading a delivery that takes time.
std::vector<LinksOfFile> linksOfFiles(const std::vector<NamedFile>& files);
/// Nothing is thrown: what cannot be read is received with its fault.
Delivery deliveryOf(const std::vector<LinksOfFile>& files);

inline Delivery readDelivery(const std::vector<NamedFile>& files) {
  return deliveryOf(linksOfFiles(files));
}

}  // namespace toplab
