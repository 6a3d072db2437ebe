#include "io/exercise/delivery.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/archive/gzip.hpp"
#include "io/exercise/exercise_codec.hpp"
#include "io/exercise/find_links.hpp"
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

void deliverFile(const NamedFile& file, Delivery& delivery) {
  const std::string name = toUtf8(file.name);
  std::vector<FoundLink> links = findLinks(file.bytes);
  // Mail in HTML shows a shortened link beside the whole one.
  const auto isShortened = [all = links](const FoundLink& link) {
    return !link.fault.empty() && std::ranges::any_of(all, [&](const FoundLink& other) {
      return other.fault.empty() && other.sealed.starts_with(link.sealed);
    });
  };
  std::erase_if(links, isShortened);
  if (links.empty()) delivery.received.push_back({.source = name, .fault = kNoHandInInFile});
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

Delivery readDelivery(const std::vector<NamedFile>& files) {
  Delivery delivery;
  for (const NamedFile& given : files) {
    if (files.size() > 1 && isClutter(given.name)) continue;
    if (!isZip(given.bytes) && !isGzip(given.bytes)) {
      deliverFile(given, delivery);
      continue;
    }
    try {
      for (const NamedFile& file : unpack(given)) deliverFile(file, delivery);
    } catch (const InputError& error) {
      delivery.received.push_back({.source = toUtf8(given.name), .fault = error.what()});
    }
  }
  return delivery;
}

}  // namespace toplab
