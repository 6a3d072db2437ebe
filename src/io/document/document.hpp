#pragma once

#include <array>
#include <span>

#include "diversity/matrix.hpp"
#include "io/document/json.hpp"
#include "model/instance.hpp"
#include "model/solution.hpp"

/// Writes the document that --json, saved files and the JavaScript API share.
namespace toplab {

/// The latest. Only what uses a rule or a formula is written in it, so that older copies, which
/// would ignore those, refuse it. All else is written in version 1.
inline constexpr int kFormatVersion = 2;
/// In the order of Metric.
inline constexpr std::array kMetricIds{"euclidean", "great-circle", "euc_2d",
                                       "ceil_2d",   "att",          "geo",
                                       "matrix",    "cut-tenths",   "cut-hundredths"};

/// The least version of the format that holds the instance, or a solution of that method.
int formatVersionOf(const Instance& instance);
int formatVersionOfMethod(std::string_view method);
/// Raises a document's version to at least this.
void requireDocumentVersion(Json& document, int version);

/// Just "format" and "version".
Json emptyDocument();
/// The same with "instance" and "solutions".
Json makeDocument(const Instance& instance, std::span<const Solution> solutions = {});

Json instanceToJson(const Instance& instance);
Json solutionToJson(const Instance& instance, const Solution& solution);
/// The times at each of the stops that a route lists.
Json scheduleToJson(const Instance& instance, const Route& route);
Json diversityToJson(const DiversityMatrix& matrix);

/// Adds the sealed state that brings back the view which the document was saved from.
void attachState(Json& document, const std::string& state);
/// That state, or "" if there is none or another program has changed the solutions since.
std::string attachedState(const Json& document);

/// A whole number is written without ".0".
Json jsonNumber(double value);
std::string jsonText(const Json& json);

}  // namespace toplab
