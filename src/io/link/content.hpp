#pragma once

#include "construct/method.hpp"
#include "diversity/measure.hpp"
#include "io/archive/archive.hpp"
#include "io/link/instance_codec.hpp"

namespace toplab {

enum class LinkedView { Build, Population, Compare, Optimise, Edit, Check };

/// Runs of a heuristic.
struct LinkedRuns {
  Method method;
  std::uint64_t seed = 1;
  int runs = 1;
  /// Empty when the seed is to give them again.
  std::vector<Solution> solutions;
};

/// A file of solutions made elsewhere: its text, or just its routes where they say the same.
struct LinkedAnswer {
  std::string name;
  std::string text;
  std::vector<Solution> solutions;
  std::optional<int> countFrom;  ///< The user's word on whether the first point is 0 or 1.
  bool isForeign = false;        ///< The routes are not from a document, so they can be recounted.
};

/// The part of a stored state that the command line understands too. The page adds its settings to
/// the same record, from tag 16 on.
struct LinkContent {
  InstancePtr original;
  InstancePtr changed;  ///< Null when the original has not been changed.
  LinkedView view = LinkedView::Build;
  bool isEmbedded = false;
  LinkedRuns build;
  LinkedRuns population{.runs = 51};
  std::optional<Solution> optimised;
  std::optional<Solution> drawn;
  std::optional<Solution> resolved;  ///< What the optimiser found in the Edit view.
  std::vector<LinkedAnswer> answers;

  const InstancePtr& instance() const { return changed ? changed : original; }
  /// Null unless the view shows runs of a heuristic.
  const LinkedRuns* shownRuns() const;
  /// Those of the view that travel as routes.
  std::vector<Solution> shownRoutes() const;
};

void describeContent(Fields& fields, LinkContent& content, InstanceCodec& codec);
void describeMethod(Fields& fields, Method& method);
void describeMeasure(Fields& fields, int tag, Measure& measure);
void describeSeed(Fields& fields, int tag, std::uint64_t& seed);
/// A solver's routes can only miss required points, so reading refuses any other fault.
void describeSolverResult(Fields& fields, Solution& solution, const Instance& instance,
                          InstanceCodec& codec);

/// The sealed text of a link that holds nothing else.
std::string writeLink(LinkContent content);
/// Throws InputError on a link that cannot be read.
LinkContent readLink(std::string_view link);

/// Whether every version gives the same routes for a seed. Golden tests hold h1 to h5 to that.
bool isPinnedBySeed(const Method& method);

/// A rough count of the steps that runs of a method and their diversity matrix take.
double workOf(const Instance& instance, const Method& method, int runs);
/// A link starts no more than this by itself: a few seconds.
inline constexpr double kMostWorkOfLink = 5e8;

LinkedAnswer compactAnswer(const NamedFile& file, const Instance& instance);
NamedFile fileOfAnswer(const LinkedAnswer& answer, const Instance& instance);

}  // namespace toplab
