#include "app/rule/formula_draft.hpp"

#include <cctype>

namespace toplab {
namespace {

bool isPartOfValue(char letter) {
  return std::isalnum(letter & 0xff) != 0 || letter == '_' || letter == '.';
}

}  // namespace

void FormulaDraft::follow(const Method& rule) {
  if (rule.formula != lastGood_) startFrom(rule);
}

void FormulaDraft::startFrom(const Method& rule) {
  text_ = lastGood_ = rule.formula;
  caret = text_.size();
  mistake_.reset();
}

void FormulaDraft::type(std::string text, Method& rule) {
  text_ = std::move(text);
  caret = text_.size();
  try {
    parseFormula(text_);
  } catch (const FormulaMistake& mistake) {
    mistake_ = mistake;
    return;
  }
  mistake_.reset();
  const size_t first = text_.find_first_not_of(" \t");
  rule.formula = lastGood_ = text_.substr(first, text_.find_last_not_of(" \t") - first + 1);
}

void FormulaDraft::insert(std::string_view variable, Method& rule) {
  size_t at = std::min(caret, text_.size());
  while (at > 0 && at < text_.size() && isPartOfValue(text_[at - 1]) && isPartOfValue(text_[at])) {
    ++at;
  }
  const size_t before = at == 0 ? std::string::npos : text_.find_last_not_of(' ', at - 1);
  const size_t after = text_.find_first_not_of(' ', at);
  std::string words(variable);
  if (before != std::string::npos && (isPartOfValue(text_[before]) || text_[before] == ')'))
    words.insert(0, before + 1 == at ? " * " : "* ");
  if (after != std::string::npos && (isPartOfValue(text_[after]) || text_[after] == '('))
    words += after == at ? " * " : " *";
  replace({at, at}, words, rule);
}

void FormulaDraft::mend(Method& rule) {
  if (mistake_ && !mistake_->replacement.empty())
    replace(mistake_->span, std::string(mistake_->replacement), rule);
}

void FormulaDraft::replace(TextSpan span, const std::string& words, Method& rule) {
  type(std::string(text_).replace(span.first, span.size(), words), rule);
  caret = span.first + words.size();
}

}  // namespace toplab
