#include "core/base/version.h"

namespace throng {

const char* version() {
    return THRONG_VERSION;
}

} // namespace throng
