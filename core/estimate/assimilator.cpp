#include "core/estimate/assimilator.h"

namespace throng {

MemberSample sampleMembers(std::span<const Member> members, std::size_t count) {
    count = std::min(count, members.size());
    auto copies = std::make_shared<std::vector<Member>>();
    for (std::size_t i = 0; i < count; ++i) {
        copies->push_back(members[i * members.size() / count]);
    }
    return {count, members.front().history.size() - 1,
            [copies](std::size_t index) { return (*copies)[index]; }};
}

} // namespace throng
