#include "core/walk/instructions.h"

#include "core/base/encoding.h"
#include "core/base/message.h"

#include <hwy/targets.h>

namespace throng {
namespace {

void holdTo(const std::string& name) {
    // The better a target, the lower its bit.
    hwy::DisableTargets((name == "avx2" ? HWY_AVX2 : HWY_SSE4) - 1);
}

bool heedTheEnvironment() {
    const char* given = std::getenv("THRONG_INSTRUCTIONS");
    const std::string name = given ? given : "";
    if (!name.empty() && name != "avx2" && name != "sse4") {
        throw InputError("THRONG_INSTRUCTIONS is \"%1\". Use avx2 or sse4.", name);
    }
    if (!name.empty()) {
        holdTo(name);
    }
    return !name.empty();
}

} // namespace

void chooseInstructions() {
    [[maybe_unused]] static const bool isHeld = heedTheEnvironment();
}

void holdInstructionsTo(const std::string& name) {
    chooseInstructions();
    holdTo(name);
    if (instructionSet() != upperCase(name)) {
        throw InputError("This processor has no %1. Leave out --kernel.", upperCase(name));
    }
}

} // namespace throng
