#include "playground/answers/question.h"

#include <nlohmann/json.hpp>
#include <stdexcept>

#include "twinparse/support/utf8.h"

namespace twinparse::playground {
namespace {

Document document_in(const nlohmann::json& question, const std::string& key) {
  const auto found = question.find(key);
  if (found == question.end()) return {key, ""};
  return {utf8::visible(found->value("name", key)), found->value("text", "")};
}

}  // namespace

Question read_question(std::string_view json) {
  try {
    const auto question = nlohmann::json::parse(json);
    return {.grammar = document_in(question, "grammar"),
            .scanner = document_in(question, "scanner"),
            .input = question.value("input", ""),
            .compact = question.value("compact", false),
            .kind = question.value("kind", ""),
            .terminals = question.value("terminals", std::vector<std::string>()),
            .seed = question.value("seed", std::uint64_t{0}),
            .state = question.contains("state") ? question["state"].get<std::uint64_t>()
                                                : std::optional<std::uint64_t>()};
  } catch (const nlohmann::json::exception& error) {
    throw std::invalid_argument("the request is malformed: " + utf8::excerpt(error.what(), 200));
  }
}

}  // namespace twinparse::playground
