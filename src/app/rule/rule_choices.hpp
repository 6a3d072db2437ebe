#pragma once

#include <span>

#include "construct/method.hpp"

/// A rule as the page puts it: how to pick, and where to put the pick. These make it h4, h5 or h6.
namespace toplab {

enum class Picking { Best, AmongBestFew, AboveThreshold };
enum class Placing { AtEnd, Cheapest };

Picking pickingOf(const Method& rule);
Placing placingOf(const Method& rule);
void setChoices(Method& rule, Picking picking, Placing placing);

/// Whether it is a rule that gives the same routes for every seed.
bool drawsNothing(const Method& method);

struct ExampleRule {
  const char* title;
  const char* id;
};

std::span<const ExampleRule> exampleRules();

}  // namespace toplab
