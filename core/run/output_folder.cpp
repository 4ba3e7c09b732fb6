#include "core/run/output_folder.h"

#include "core/base/message.h"
#include "core/base/version.h"
#include "core/scenario/json_text.h"

#include <dirent.h>
#include <nlohmann/json.hpp>
#include <sys/file.h>
#include <unistd.h>

#include <fstream>

namespace throng {
namespace {

namespace fs = std::filesystem;

constexpr int runFormat = 1;

bool isPresent(const Path& path) {
    std::error_code ignored;
    return fs::exists(path, ignored);
}

bool wasMadeBy(const Path& folder, const std::string& command) {
    if (!isPresent(folder / manifestName)) {
        return false;
    }
    const Json manifest = Json::parse(readBytes(folder / manifestName), nullptr, false);
    return manifest.contains("command") && manifest["command"] == command;
}

Path nearestPresent(Path path) {
    while (!isPresent(path) && path.has_relative_path()) {
        path = path.parent_path();
    }
    return path;
}

/// Keeps two saves to one folder from mixing their files.
class FolderLock {
public:
    explicit FolderLock(const Path& folder) : folder_(opendir(folder.c_str()), closedir) {
        if (folder_) {
            flock(dirfd(folder_.get()), LOCK_EX);
        }
    }

private:
    std::unique_ptr<DIR, int (*)(DIR*)> folder_;
};

} // namespace

Json manifestFor(const std::string& command, std::uint64_t seed) {
    return {
        {"throng_run", runFormat}, {"version", version()}, {"command", command}, {"seed", seed}};
}

Path folderNamedBy(const Path& path) {
    return path.filename() == manifestName ? path.parent_path() : path;
}

void checkManifest(const Path& folder) {
    const Json manifest = parseJson(readText(folder / manifestName));
    if (!manifest.contains("throng_run") || !manifest["throng_run"].is_number_integer()) {
        throw InputError("Its run.json is not Throng's.");
    }
    if (manifest["throng_run"] > runFormat) {
        throw InputError("A newer Throng saved it. Update Throng to open it.");
    }
}

OutputFolder::OutputFolder(Path folder, const std::string& command,
                           const std::vector<std::string>& names)
    : folder_(std::move(folder)) {
    const Path base = nearestPresent(fs::absolute(folder_));
    if (!fs::is_directory(base) || access(base.c_str(), W_OK) != 0) {
        throw InputError("Cannot write to %1: %2 is not a folder that you may write in. Choose "
                         "another place.",
                         folder_.string(), base.string());
    }
    for (const std::string& name : names) {
        if (isPresent(folder_ / name) && !wasMadeBy(folder_, command)) {
            throw InputError("%1 already holds a %2 that is not from an earlier %3. Choose another "
                             "folder, or move the file.",
                             folder_.string(), name, command);
        }
    }
}

void OutputFolder::write(const std::map<std::string, std::string>& files) const {
    Draft all(folder_);
    for (const auto& [name, contents] : files) {
        all.append(name, contents);
    }
    all.publish();
}

Draft::Draft(const Path& finalFolder)
    : final_(finalFolder),
      folder_(nearestPresent(fs::absolute(finalFolder)) / (".throng" + draftEnding())) {
    fs::create_directory(folder_, failure_);
}

Draft::~Draft() {
    std::error_code ignored;
    fs::remove_all(folder_, ignored);
}

void Draft::append(const std::string& name, std::string_view bytes) {
    try {
        if (!failure_) {
            appendTo(folder_ / *names_.insert(name).first, bytes);
        }
    } catch (const std::system_error& error) {
        failure_ = error.code();
    }
}

void Draft::pour(const std::string& from, const std::string& into) {
    std::ifstream source(folder_ / from, std::ios::binary);
    std::string chunk(1U << 24U, '\0');
    while (source.read(chunk.data(), std::ssize(chunk)).gcount() > 0) {
        append(into, std::string_view(chunk).substr(0, source.gcount()));
    }
    failure_ = failure_ || (source.eof() && !source.bad()) ? failure_
                                                           : make_error_code(std::errc::io_error);
    names_.erase(from);
    std::error_code ignored;
    fs::remove(folder_ / from, ignored);
}

void Draft::publish() {
    try {
        if (failure_) {
            throw std::system_error(failure_);
        }
        for (const std::string& name : names_) {
            flushToDisk(folder_ / name);
        }
        fs::create_directories(final_);
        const FolderLock lock(final_);
        // The manifest comes last, so that a folder which has one is whole.
        for (const bool manifest : {false, true}) {
            for (const std::string& name : names_) {
                if ((name == manifestName) == manifest) {
                    fs::rename(folder_ / name, final_ / name);
                }
            }
        }
    } catch (const std::system_error& error) {
        throw Failure("The results were not saved in %1: %2. Choose another place.",
                      final_.string(), reasonFor(error.code()));
    }
}

} // namespace throng
