#pragma once

#include "properties/definition_format.hpp"

namespace soundcheck::ott {

const DefinitionFormat& format();

}  // namespace soundcheck::ott
