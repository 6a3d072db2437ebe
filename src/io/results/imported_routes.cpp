#include "io/results/imported_routes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "io/answers/answers.hpp"
#include "io/answers/layouts/stated_file.hpp"
#include "io/read_instance.hpp"
#include "io/results/answer_paths.hpp"
#include "io/text/decode.hpp"
#include "model/built_in.hpp"
#include "model/error.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

InstancePtr instanceSavedIn(std::string_view bytes) {
  std::vector<std::string> warnings;
  const std::optional<DocumentReader> document = ourDocumentIn(decodeText(bytes, warnings));
  if (!document || !document->hasInstance()) return nullptr;
  std::vector<Question> questions;
  return makeInstance(document->instance(questions));
}

bool isSameButForName(const Instance& a, const Instance& b) {
  if (a.size() != b.size() || a.tmax() != b.tmax()) return false;
  InstanceData renamed = a.data();
  renamed.name = b.name();
  return renamed == b.data();
}

class RouteFileReader {
 public:
  explicit RouteFileReader(ResultsContext context) : context_(std::move(context)) {}

  void read(const NamedFile& file) {
    try {
      readAnswers(file);
    } catch (const InputError& error) {
      routes_.faults.push_back(toUtf8(file.name) + ": " + error.what());
    }
  }

  ImportedRoutes finish() {
    const std::vector<std::string> methods = methodsOfPaths(pathWords_);
    for (size_t index = 0; index < methods.size(); ++index)
      routes_.samples[unnamed_[index]].method =
          toUtf8(methods[index].substr(0, kLongestImportedName));
    if (takenForUnnamed_ > 0) {
      routes_.remarks.push_back(fmt::format("{} named no instance, and counted for {}.",
                                            counted(takenForUnnamed_, "file"),
                                            context_.ofUnnamed->name()));
    }
    sumUp(broken_, "answer", "broke a rule, or stated a wrong score");
    sumUp(doubts_, "remark", "came from reading the answers");
    return std::move(routes_);
  }

 private:
  InstancePtr instanceOf(const NamedFile& file) {
    const InstancePtr saved = instanceSavedIn(file.bytes);
    if (!saved) {
      const InstancePtr named = instanceOfPath(file.name, context_);
      takenForUnnamed_ += !named && context_.ofUnnamed;
      return named ? named : context_.ofUnnamed;
    }
    for (const bool needsName : {true, false}) {
      for (const InstancePtr& each : context_.instances) {
        if ((!needsName || each->name() == saved->name()) && isSameButForName(*each, *saved))
          return each;
      }
    }
    return context_.instances.emplace_back(saved);
  }

  void readAnswers(const NamedFile& file) {
    const InstancePtr instance = instanceOf(file);
    if (!instance) {
      throw InputError(
          "It is no table of instance, method and score, and its path names no instance that is "
          "at hand.");
    }
    const std::vector<CheckedAnswer> answers =
        checkAnswers(*instance, {&file, 1}, {&context_.countFrom, 1});
    if (!answers[0].solution) throw InputError(answers[0].fault);
    const std::string path = toUtf8(file.name);
    for (size_t index = 0; index < answers.size(); ++index) {
      const std::string name = answers.size() == 1 ? path : fmt::format("{} #{}", path, index + 1);
      const Solution& solution = *answers[index].solution;
      if (!solution.valid()) broken_.push_back(name + ": " + solution.violations[0]);
      for (const std::string& remark : answers[index].remarks())
        doubts_.push_back(fmt::format("{}: {}", name, remark));
      if (solution.method.empty() || solution.method == nameFromPath(file.name)) {
        unnamed_.push_back(routes_.samples.size());
        pathWords_.push_back(methodWordsOfPath(file.name, instance->name()));
      }
      add(instance, solution, name);
    }
  }

  void add(const InstancePtr& instance, const Solution& solution, const std::string& name) {
    ImportedRun run;
    // Several files may have one name, as those that a script passes do.
    std::string identity = name;
    for (const Route& route : solution.routes) {
      for (const int point : route) identity += fmt::format(" {}", point);
    }
    run.number = numberOfNamedRun(identity);
    if (solution.valid()) {
      run.score = solution.score;
      run.routes = solution.routes;
    }
    routes_.samples.push_back({.method = toUtf8(solution.method.substr(0, kLongestImportedName)),
                               .instance = instance->name(),
                               .vehicles = 1.0 * instance->vehicles(),
                               .tmax = instance->tmax(),
                               .runs = {std::move(run)},
                               .hasRoutes = true});
    routes_.instances.push_back(instance);
  }

  void sumUp(const std::vector<std::string>& lines, std::string_view noun, std::string_view what) {
    constexpr size_t kMostLines = 5;
    for (size_t index = 0; index < std::min(lines.size(), kMostLines); ++index)
      routes_.remarks.push_back(lines[index]);
    if (lines.size() <= kMostLines) return;
    routes_.remarks.push_back(fmt::format("In all, {} {}. The command check lists them.",
                                          counted(std::ssize(lines), noun), what));
  }

  ResultsContext context_;
  ImportedRoutes routes_;
  std::vector<size_t> unnamed_;  // The samples whose method only their path can tell.
  std::vector<std::vector<std::string>> pathWords_;
  std::vector<std::string> broken_, doubts_;
  int takenForUnnamed_ = 0;
};

}  // namespace

InstancePtr instanceOfPath(std::string_view path, const ResultsContext& context) {
  InstancePtr named;
  size_t best = 0;
  const auto isBetter = [&](std::string_view name) {
    const size_t naming = namingOfInstance(path, name);
    return naming > std::exchange(best, std::max(best, naming));
  };
  for (const InstancePtr& each : context.instances) {
    if (isBetter(each->name())) named = each;
  }
  // Even in a closed study, so that an answer to another instance is not taken for a bad one.
  std::string_view builtIn;
  for (const BuiltIn& each : builtIns()) {
    if (isBetter(each.name)) builtIn = each.name;
  }
  return builtIn.empty() ? named : builtInInstance(builtIn);
}

bool isDocumentWithRoutes(std::string_view bytes) {
  if (bytes.find("\"routes\"") == bytes.npos) return false;
  try {
    std::vector<std::string> warnings;
    return ourDocumentIn(decodeText(bytes, warnings)).has_value();
  } catch (const InputError&) {
    return false;
  }
}

ImportedRoutes readImportedRoutes(std::span<const NamedFile* const> files,
                                  const ResultsContext& context) {
  // Where paths do name instances, one that names none of ours is for an instance that we lack.
  ResultsContext own = context;
  const auto namesOne = [&](const NamedFile* file) {
    return instanceOfPath(file->name, context) != nullptr;
  };
  if (own.ofUnnamed && std::ranges::any_of(files, namesOne)) own.ofUnnamed = nullptr;
  RouteFileReader reader(std::move(own));
  for (const NamedFile* file : files) reader.read(*file);
  return reader.finish();
}

}  // namespace toplab
