#include "core/study/journal.h"

#include "core/base/gzip.h"
#include "core/base/message.h"
#include "core/walk/instructions.h"

namespace throng {

std::string thisBuild() {
    try {
        static const std::size_t program = std::hash<std::string>()(readBytes("/proc/self/exe"));
        return std::to_string(program) + instructionSet();
    } catch (const InputError&) {
        return "";
    }
}

Journal::Journal(const std::optional<Path>& journals, Study study, const std::string& build) {
    if (journals && !build.empty()) {
        std::ranges::fill(study.jobs, nullptr);
        folder_ = *journals / std::to_string(std::hash<std::string>()(build + encodeStudy(study)));
    }
}

std::shared_ptr<const Findings> Journal::recall(std::size_t job) const {
    try {
        return folder_ ? std::make_shared<Findings>(
                             decodeFindings(readSaved(*folder_ / std::to_string(job))))
                       : nullptr;
    } catch (const InputError&) {
        return nullptr;
    }
}

void Journal::keep(std::size_t job, const Findings& findings) const {
    if (!folder_) {
        return;
    }
    try {
        std::filesystem::create_directories(*folder_);
        writeAtomically(*folder_ / std::to_string(job), gzipped(encodeFindings(findings)));
    } catch (const std::runtime_error&) {
        return;
    }
}

void Journal::discard() const {
    std::error_code ignored;
    if (folder_) {
        std::filesystem::remove_all(*folder_, ignored);
    }
}

} // namespace throng
