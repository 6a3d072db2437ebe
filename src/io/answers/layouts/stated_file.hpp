#pragma once

#include "io/answers/stated_answer.hpp"
#include "io/document/read_document.hpp"

namespace toplab {

/// Nothing unless the text is a TOP Lab document, which has a reader of its own.
std::optional<DocumentReader> ourDocumentIn(std::string_view text);

/// The answers in any other text, each with a stop or the word that it has none. Throws InputError
/// otherwise.
std::vector<StatedAnswer> readStatedAnswers(std::string_view text, const Instance& instance);

[[noreturn]] void failAsWithoutRoutes();

}  // namespace toplab
