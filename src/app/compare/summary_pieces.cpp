#include "app/compare/summary_pieces.hpp"

#include <utility>

#include "jobs/compare/across_figures.hpp"

namespace toplab {
namespace {

constexpr size_t kMostSamplesOfTurn = 2'000, kMostRunsOfTurn = 100'000;

bool isTooLargeForTurn(const TableSource& source) {
  size_t runs = 0;
  for (const InstanceResults* each : source.instances) {
    for (const Sample& sample : each->samples) runs += sample.scores.size();
  }
  return runs > kMostRunsOfTurn ||
         source.instances.size() * source.comparison.entrants.size() > kMostSamplesOfTurn;
}

ResultTable tableOfPicture(Figure picture, const TableSource& source) {
  if (picture == Figure::Gaps) return gapsTable(source);
  return picture == Figure::Ranks ? pairsTable(source) : briefTable(source);
}

}  // namespace

void SummaryPieces::clear() {
  tasks_.cancel();
  wanted_.reset();
  obstacle_.reset();
  gaps_.reset();
  tables_.clear();
}

void SummaryPieces::follow(const CompareDisplay& display) {
  const std::pair wanted{job_.revision(), display};
  if (wanted_ == wanted) return;
  clear();
  wanted_ = wanted;
  source_.emplace(TableSource{job_.comparison(), display.reading});
  if (source_->instances.empty()) return;
  isLarge_ = isTooLargeForTurn(*source_);
  goOn();
}

void SummaryPieces::goOn() {
  if (isLarge_) {
    return tasks_.inLaterTurn([this] {
      if (addPiece()) goOn();
    });
  }
  while (addPiece()) {
  }
}

bool SummaryPieces::addPiece() {
  const CompareDisplay& display = wanted_->second;
  const TableSource& source = *source_;
  if (source.comparison.results.size() == 1) {
    tables_.push_back(briefTable(source));
    return false;
  }
  if (!obstacle_) {
    obstacle_ = whyNoFigureAcross(display.picture, source.comparison);
    return true;
  }
  if (!gaps_ && display.picture == Figure::Gaps) {
    gaps_ = gapsBySet(source.comparison);
    return true;
  }
  if (tables_.empty()) {
    tables_.push_back(tableOfPicture(display.picture, source));
    return true;
  }
  if (tables_.size() < kPlaceOfMeans) {
    tables_.push_back(ranksTable(source));
    tables_.push_back(emptyMeansTable(source, display.quantity()));
    return true;
  }
  ResultTable& means = tables_[kPlaceOfMeans];
  const size_t end = std::min(source.instances.size(),
                              means.rows.size() + kMostSamplesOfTurn / means.columns.size());
  while (means.rows.size() < end)
    addMeansRow(means, *source.instances[means.rows.size()], display.quantity());
  return end < source.instances.size();
}

}  // namespace toplab
