#include "core/scenario/problem.h"

namespace throng {

void refuseErrors(const Problems& problems) {
    std::vector<Message> errors;
    for (const Problem& problem : problems) {
        if (problem.severity == Severity::Error) {
            errors.push_back(problem.message);
        }
    }
    if (!errors.empty()) {
        throw InputError(Message::lines(std::move(errors)));
    }
}

} // namespace throng
