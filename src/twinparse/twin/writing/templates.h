#pragma once

#include <map>
#include <string>
#include <string_view>

namespace twinparse::twin {

using Values = std::map<std::string, std::string, std::less<>>;

/// The file `templates/NAME.in`, with each `@KEY@` replaced by its value. Values are not searched.
std::string fill_template(std::string_view name, const Values& values);

}  // namespace twinparse::twin
