#pragma once

namespace throng {

const char* version();

} // namespace throng
