#include "app/compare/stored_compare.hpp"

#include <climits>

#include "app/compare/kept_study.hpp"

namespace toplab {
namespace {

void describeDisplay(Fields& fields, CompareDisplay& display) {
  auto& [tab, reading, instance, isOnDiversity, sweep, improvesRun, picture, sweptRule] = display;
  auto& [test, measure] = reading;
  fields.choice(1, tab,
                {CompareTab::Summary, CompareTab::Scores, CompareTab::Diversity, CompareTab::Paper,
                 CompareTab::Tests, CompareTab::Boxes, CompareTab::Clouds, CompareTab::Sweep,
                 CompareTab::Matrix});
  fields.choice(2, test, {Wilcoxon::RankSum, Wilcoxon::SignedRank});
  describeMeasure(fields, 3, measure);
  fields.whole(4, instance, 0, 0, INT_MAX);
  fields.flag(5, isOnDiversity);
  fields.choice(6, sweep, {Sweep::ListSize, Sweep::Probability, Sweep::Alpha, Sweep::Constant});
  fields.flag(7, improvesRun);
  fields.choice(8, picture, {Figure::Gaps, Figure::Profile, Figure::Ranks});
  fields.whole(9, sweptRule, 0, 0, kMaxComparedMethods);
}

}  // namespace

void describeCompareSettings(Fields& fields, CompareSettings& settings, InstanceCodec& codec) {
  auto& [withCurrentInstance, instances, methods, runs, seed, display, imported, boundIterations] =
      settings;
  describeRunsOfStudy(fields, settings, codec);
  fields.flag(6, withCurrentInstance, true);
  fields.record(7, [&settings](Fields& f) { describeDisplay(f, settings.display); });
}

}  // namespace toplab
