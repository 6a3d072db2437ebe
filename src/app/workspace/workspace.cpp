#include "app/workspace/workspace.hpp"

#include <fmt/core.h>

#include <stdexcept>
#include <utility>

#include "app/workspace/kept_routes.hpp"
#include "model/built_in.hpp"

namespace toplab {
namespace {

// A geographic instance is laid out anew when its points change.
void keepCentreOnItsPlace(Camera& camera, const Projection& before, const Projection& after) {
  if (before == after) return;
  Point centre;
  before.moveTo(centre, camera.centre);
  camera.centre = after.toMap(centre);
}

}  // namespace

Workspace::Workspace(Host& pageHost)
    : host(pageHost), notices(pageHost), results(pageHost.sharing()) {
  open(builtInInstance("p5.3.r"));
}

Revision Workspace::present() const {
  Revision revision = now_;
  revision.camera = camera;
  return revision;
}

PointIds Workspace::identify(std::vector<PointId> ids) {
  if (pointIds() && ids == *pointIds()) return pointIds();
  for (PointId& id : ids) id = id == Draft::kNewPoint ? nextPointId_++ : id;
  return std::make_shared<const std::vector<PointId>>(std::move(ids));
}

Revision Workspace::opening(InstancePtr original, const InstancePtr& instance, Routes drawn) {
  return {.instance = instance,
          .original = std::move(original),
          .pointIds = identify(std::vector(instance->size(), Draft::kNewPoint)),
          .drawnRoutes = std::move(drawn),
          .plan = keptPlan(results, instance),
          .camera = Camera::showingAll(mapPositions(*instance))};
}

void Workspace::open(InstancePtr opened) {
  if (isChanged_ && (instance()->data().points != original()->data().points ||
                     countVisits(drawnRoutes()) > 0 || plan().isSearched())) {
    notices.inform(
        fmt::format("Undo, in the Edit view, brings back your work on {}.", instance()->name()));
  }
  if (instance()) history_.record(present());
  keepRoutes();
  now_.original.reset();  // Opening the same instance again fits the map too.
  const InstancePtr shown = opened;
  adopt(opening(std::move(opened), shown, keptDrawing(results, *shown)));
}

void Workspace::restore(InstancePtr original, const InstancePtr& instance, Routes drawn) {
  keepRoutes();
  forgetHistory();
  now_.original.reset();
  adopt(opening(std::move(original), instance, std::move(drawn)));
  isDrawingKept_ = countVisits(drawnRoutes()) == 0;
}

void Workspace::change(const std::function<void(InstanceData&)>& edit) {
  revise([&](Draft& draft) { edit(draft.data); });
}

void Workspace::revise(const std::function<void(Draft&)>& edit, Gesture gesture) {
  Draft draft{instance()->data(), *pointIds()};
  edit(draft);
  if (draft.ids.size() != draft.data.points.size())
    throw std::logic_error("points are added and deleted through the draft");
  if (draft.data == instance()->data()) return;
  const InstancePtr edited = makeInstance(std::move(draft.data));
  if (gesture == Gesture::None || gesture != lastGesture_) {
    history_.record(present());
    keepRoutes();
  }
  isPlanKept_ = true;  // What a drag passes over is not worth keeping.
  const PointIds ids = identify(std::move(draft.ids));
  const std::vector<int> newNumbers = renumbering(pointIds(), ids);
  adopt({edited, original(), ids, renumbered(drawnRoutes(), newNumbers, *edited),
         planAfterEdit(edited, newNumbers), camera});
  lastGesture_ = gesture;
}

Plan Workspace::planAfterEdit(const InstancePtr& edited, std::span<const int> newNumbers) const {
  if (!plan().search) return keptPlan(results, edited);
  if (problemKey(*edited) == problemKey(*instance())) return movedTo(plan(), edited);
  Plan kept = keptPlan(results, edited);
  SolveOutcome carried = carriedOver(plan().routes()->routes, newNumbers, edited);
  if (kept.search && !ranksBelow(*kept.routes(), *carried.best)) return kept;
  return {std::make_shared<const SolveOutcome>(std::move(carried))};
}

void Workspace::draw(Routes routes) {
  if (routes == drawnRoutes()) return;
  history_.record(present());
  now_.drawnRoutes = std::move(routes);
  lastGesture_ = Gesture::None;
  isDrawingKept_ = false;
}

void Workspace::offer(SolveOutcome search) {
  if (!search.best || search.request.instance != instance()) return;
  if (const Solution* held = plan().routes()) {
    if (ranksBelow(*search.best, *held)) return;
    keepLowerBound(search, *plan().search);
    search.isOptimal |= plan().search->isOptimal && !ranksBelow(*held, *search.best);
    if (search.conflict.empty() && !search.best->valid()) search.conflict = plan().search->conflict;
  }
  now_.plan.isSettled |= search.isOptimal;
  now_.plan.search = std::make_shared<const SolveOutcome>(std::move(search));
  isPlanKept_ = false;
}

void Workspace::settlePlan() {
  if (!std::exchange(now_.plan.isSettled, true)) isPlanKept_ = false;
}

void Workspace::forgetPlan() {
  now_.plan = {};
  keepPlan(results, instance(), {}, ResultStore::Worth::Minor);
}

void Workspace::keepRoutes() {
  // Only an instance as it was opened can be opened again.
  if (!std::exchange(isDrawingKept_, true) && !isChanged_)
    keepDrawing(results, *instance(), drawnRoutes());
  if (std::exchange(isPlanKept_, true) || !plan().isSearched()) return;
  // Another tab may have found more, or this one before an undo.
  const Plan kept = keptPlan(results, instance());
  if (kept.search && ranksBelow(*plan().routes(), *kept.routes())) return;
  keepPlan(results, instance(), plan(),
           isChanged_ ? ResultStore::Worth::Minor : ResultStore::Worth::Major);
}

void Workspace::undo() {
  if (canUndo()) stepTo(history_.undo(present()));
}

void Workspace::redo() {
  if (canRedo()) stepTo(history_.redo(present()));
}

void Workspace::stepTo(Revision revision) {
  keepRoutes();
  // A step that leaves the problem as it is takes back no search.
  const bool isSameProblem = problemKey(*revision.instance) == problemKey(*instance());
  if (isSameProblem) revision.plan = movedTo(plan(), revision.instance);
  isDrawingKept_ = !isSameProblem || revision.drawnRoutes == drawnRoutes();
  adopt(std::move(revision));
}

void Workspace::adopt(Revision revision) {
  if (revision.original != original()) {
    camera = revision.camera;
  } else {
    keepCentreOnItsPlace(camera, Projection(*instance()), Projection(*revision.instance));
  }
  now_ = std::move(revision);
  isChanged_ = instance() != original() && instance()->data() != original()->data();
  best_ = bestKnown(*instance());
  lastGesture_ = Gesture::None;
}

}  // namespace toplab
