#pragma once

#include <string_view>

namespace interpretar::cli {

// The files of cli/page, embedded at build time.
std::string_view pageHtml();
std::string_view pageStyle();
std::string_view pageScript();

}  // namespace interpretar::cli
