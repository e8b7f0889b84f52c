#pragma once

// What the playground's page can ask. A *question* holds the texts of the editors, and its *topic*
// says what to find out about them. An *answer* is a result, or null, and a list of *problems*.
// Nothing is kept from one question to the next, and the work itself is the libraries'.

#include <string>
#include <string_view>

namespace twinparse::playground {

/// `{"result":...,"problems":[...]}`. Whatever goes wrong is one of the problems. The page's
/// types.js describes each topic's result.
std::string answer(std::string_view topic, std::string_view question_json);

}  // namespace twinparse::playground
