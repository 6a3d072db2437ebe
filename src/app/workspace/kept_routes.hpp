#pragma once

#include "app/workspace/plan.hpp"
#include "app/workspace/result_store.hpp"

/// An instance's routes in the store. It is found by its content, and the validator checks what
/// comes back.
namespace toplab {

Plan keptPlan(const ResultStore& store, const InstancePtr& instance);
/// A plan without a search removes the kept one.
void keepPlan(ResultStore& store, const InstancePtr& instance, const Plan& plan,
              ResultStore::Worth worth);

Routes keptDrawing(const ResultStore& store, const Instance& instance);
void keepDrawing(ResultStore& store, const Instance& instance, const Routes& routes);

}  // namespace toplab
