#pragma once

#include "core/plans/plan_file.h"
#include "tests/support/checks.h"

namespace throng {

inline Path caseFile(const std::string& name) {
    return projectFile("tests/fixtures/cases/files") / name;
}

inline Import importedFile(const Path& path) {
    return importOf(readPlan(path), "");
}

inline Import importedText(const std::string& text) {
    return importOf(parsePlan(text), "");
}

/// Of an import or a table.
std::string notesOf(const auto& result) {
    std::string text;
    for (const Message& note : result.notes) {
        text += note.text() + "\n";
    }
    return text;
}

} // namespace throng
