#include "core/base/message.h"
#include "tests/support/readers.h"

#include <cstdint>

// NOLINTNEXTLINE(readability-identifier-naming): the name is libFuzzer's.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const throng::Reader read = throng::readers().at(THRONG_READER);
    try {
        read({reinterpret_cast<const char*>(data), size});
    } catch (const throng::InputError&) {
        return 0;
    }
    return 0;
}
