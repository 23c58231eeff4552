# Puts the files of assets/ into the harness, as site_assets().
function(embed_report_assets target)
  set(entries "")
  foreach(name report.css proof.js trace.js page.js)
    set(path ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/assets/${name})
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
    file(READ ${path} text)
    string(APPEND entries "Asset{\"${name}\", R\"asset(${text})asset\"},\n")
  endforeach()
  file(CONFIGURE OUTPUT generated/report_assets.cpp @ONLY CONTENT [[
#include <array>
#include "harness/report/site.hpp"
namespace soundcheck {
std::span<const Asset> site_assets() {
  static constexpr std::array all{@entries@};
  return all;
}
}
]])
  target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated/report_assets.cpp)
endfunction()
