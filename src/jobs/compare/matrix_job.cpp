#include "jobs/compare/matrix_job.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "chart/svg.hpp"
#include "jobs/compare/table_cells.hpp"
#include "jobs/run_method.hpp"

namespace toplab {
namespace {

struct RepeatRunsTask {
  InstancePtr instance;
  Method method;
  std::uint64_t seed;
  std::vector<int> numbers;

  using Result = std::vector<Routes>;
  static auto fields(auto& t) { return std::tie(t.instance, t.method, t.seed, t.numbers); }
  Result run() const {
    Result routes;
    for (const int number : numbers)
      routes.push_back(runMethod(*instance, method, seed, number).routes);
    return routes;
  }
};

struct JointMatrixTask {
  InstancePtr instance;
  std::vector<Routes> routes;
  Measure measure;

  using Result = DiversityMatrix;
  static auto fields(auto& t) { return std::tie(t.instance, t.routes, t.measure); }
  Result run() const { return diversityMatrix(*instance, routes, measure); }
};

bool hasRoutesToShow(const Sample& sample) { return sample.isVerified() && !sample.scores.empty(); }

TableCell meanDistanceCell(const DiversityMatrix& matrix, const MatrixGroup& a,
                           const MatrixGroup& b) {
  double sum = 0, count = 0;
  for (int row = a.first; row < a.end; ++row) {
    for (int column = b.first; column < b.end; ++column) {
      sum += matrix.at(row, column);
      count += row != column;
    }
  }
  return count == 0 ? TableCell() : numberCell(sum / count, decimalsOf(matrix.measure));
}

}  // namespace

void JointMatrixJob::start(const CompareRequest& request, const InstanceResults& results,
                           Measure measure) {
  constexpr int kRunsOfTask = 8;
  tasks_.cancel();
  instance_ = results.instance;
  measure_ = measure;
  joint_ = {};
  routes_.clear();
  awaited_ = 0;
  const int methods = static_cast<int>(std::ranges::count_if(results.samples, hasRoutesToShow));
  if (methods == 0) {
    joint_.matrix = std::make_shared<const DiversityMatrix>();
    return;
  }
  for (int entrant = 0; entrant < std::ssize(results.samples); ++entrant) {
    const Sample& sample = results.samples[entrant];
    if (!hasRoutesToShow(sample)) continue;
    const int count = std::min<int>(sample.scores.size(), kMostJointRuns / methods);
    std::vector<int> numbers;
    for (int place = 0; place < count; ++place) {
      const int number = sample.numberOf(place);
      joint_.members.push_back({entrant, place});
      routes_.push_back(sample.imported ? sample.imported->runs[number].routes : Routes());
      if (!sample.imported) numbers.push_back(number);
      if (numbers.empty() || (numbers.size() < kRunsOfTask && place + 1 < count)) continue;
      const auto first = std::ssize(routes_) - std::ssize(numbers);
      awaited_ += static_cast<int>(numbers.size());
      tasks_.submit(RepeatRunsTask{instance_, request.methods[entrant], request.seed,
                                   std::exchange(numbers, {})},
                    [this, first](std::vector<Routes> routes) {
                      awaited_ -= static_cast<int>(routes.size());
                      std::ranges::move(routes, routes_.begin() + first);
                      measureWhenGathered();
                    });
    }
  }
  measureWhenGathered();
}

void JointMatrixJob::measureWhenGathered() {
  if (awaited_ > 0) return;
  tasks_.submit(JointMatrixTask{instance_, routes_, measure_}, [this](DiversityMatrix matrix) {
    joint_.matrix = std::make_shared<const DiversityMatrix>(std::move(matrix));
  });
}

double JointMatrixJob::progress() const {
  return routes_.empty() ? 0 : 1 - awaited_ / static_cast<double>(routes_.size());
}

std::vector<MatrixGroup> groupsOf(const JointMatrix& joint, const Comparison& comparison) {
  std::vector<MatrixGroup> groups;
  for (int at = 0; at < std::ssize(joint.members); ++at) {
    const int entrant = joint.members[at].method;
    if (groups.empty() || groups.back().colour != entrant)
      groups.push_back({comparison.entrants[entrant].label, entrant, at});
    groups.back().end = at + 1;
  }
  return groups;
}

ResultTable distancesTable(const JointMatrix& joint, const Comparison& comparison) {
  ResultTable table{.title = "Mean distance between runs",
                    .columns = {"Method", "Rows"},
                    .labelColumns = 2,
                    .note = "Bare scores have no routes, so they are not here."};
  if (std::ranges::all_of(comparison.entrants, &Entrant::isVerified)) table.note.clear();
  const std::vector<MatrixGroup> groups = groupsOf(joint, comparison);
  for (const MatrixGroup& group : groups) {
    table.columns.push_back(group.name);
    auto& row = table.rows.emplace_back();
    row = {{group.name}, {fmt::format("{}–{}", group.first + 1, group.end)}};
    for (const MatrixGroup& other : groups)
      row.push_back(meanDistanceCell(*joint.matrix, group, other));
  }
  return table;
}

std::string jointMatrixSvg(const JointMatrix& joint, const FigureSource& source) {
  const std::string title = "Distances between runs on " + source.results.name;
  std::vector<int> order(joint.members.size());
  std::iota(order.begin(), order.end(), 0);
  return toSvg(drawMatrixFigure(*joint.matrix, order, title, "Runs, by method",
                                groupsOf(joint, source.comparison)),
               title, captionOf(Figure::Matrix, source));
}

}  // namespace toplab
