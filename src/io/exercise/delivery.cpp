#include "io/exercise/delivery.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/exercise/exercise_codec.hpp"
#include "io/text/decode.hpp"
#include "model/error.hpp"

namespace toplab {
namespace {

constexpr const char* kNoHandInInFile =
    "This file holds no hand-in. Ask for the link or the file that Hand in gives.";
constexpr const char* kSharedLinkIsNoHandIn =
    "This link is not a hand-in. Ask for the link or the file that Hand in gives.";

void deliverLink(const FoundLink& link, const std::string& source, Delivery& delivery) {
  Received received{.source = source, .sealed = link.sealed, .fault = link.fault};
  try {
    ExerciseParts parts = link.fault.empty() ? readExerciseParts(link.record) : ExerciseParts();
    if (parts.marking) return delivery.copies.push_back(std::move(*parts.marking));
    if (parts.assigned && !parts.work)
      return delivery.exercises.push_back(std::move(*parts.assigned));
    received.handIn = std::move(parts.handIn);
  } catch (const InputError& error) {
    received.fault = error.what();
  }
  if (!received.handIn && received.fault.empty()) {
    received.fault = kSharedLinkIsNoHandIn;
    received.sealed.clear();
  }
  constexpr size_t kLongestStump = 200;
  if (!received.handIn) received.sealed.resize(std::min(received.sealed.size(), kLongestStump));
  delivery.received.push_back(std::move(received));
}

LinksOfFile linksOfFile(const NamedFile& file) {
  std::vector<FoundLink> links = findLinks(file.bytes);
  // Mail in HTML shows a shortened link beside the whole one.
  const auto isShortened = [all = links](const FoundLink& link) {
    return !link.fault.empty() && std::ranges::any_of(all, [&](const FoundLink& other) {
      return other.fault.empty() && other.sealed.starts_with(link.sealed);
    });
  };
  std::erase_if(links, isShortened);
  return {toUtf8(file.name), std::move(links)};
}

void deliverFile(const LinksOfFile& file, Delivery& delivery) {
  const auto& [name, links, fault] = file;
  if (links.empty())
    delivery.received.push_back({.source = name, .fault = fault.empty() ? kNoHandInInFile : fault});
  const size_t before = delivery.received.size() + delivery.copies.size();
  for (const FoundLink& link : links) {
    deliverLink(link, links.size() == 1 ? name : fmt::format("{}, line {}", name, link.line),
                delivery);
  }
  if (!links.empty() && delivery.received.size() + delivery.copies.size() == before)
    delivery.bareExercises.push_back(name);
}

}  // namespace

bool Delivery::hasHandIns() const {
  return std::ranges::any_of(received, [](const Received& r) { return r.handIn.has_value(); });
}

bool Delivery::hasDamagedLinks() const {
  return std::ranges::any_of(received,
                             [](const Received& r) { return !r.handIn && !r.sealed.empty(); });
}

bool Delivery::isForTeacher(bool isMarking) const {
  return hasHandIns() || !copies.empty() ||
         (isMarking && (!exercises.empty() || hasDamagedLinks()));
}

std::vector<LinksOfFile> linksOfFiles(const std::vector<NamedFile>& files) {
  std::vector<LinksOfFile> found;
  for (const NamedFile& given : files) {
    if (files.size() > 1 && isClutter(given.name)) continue;
    if (!isPacked(given)) {
      found.push_back(linksOfFile(given));
      continue;
    }
    try {
      for (const NamedFile& file : unpack(given)) found.push_back(linksOfFile(file));
    } catch (const InputError& error) {
      found.push_back({.name = toUtf8(given.name), .fault = error.what()});
    }
  }
  return found;
}

Delivery deliveryOf(const std::vector<LinksOfFile>& files) {
  Delivery delivery;
  for (const LinksOfFile& file : files) deliverFile(file, delivery);
  return delivery;
}

}  // namespace toplab
