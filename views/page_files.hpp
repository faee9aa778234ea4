#pragma once

#include <string_view>

namespace interpretar::views {

// The files of views/page, embedded at build time.
std::string_view pageHtml();
std::string_view pageStyle();
std::string_view pageScript();

}  // namespace interpretar::views
