#pragma once

#include "app/commands.h"
#include "core/scenario/fields.h"

#include <CLI/CLI.hpp>

namespace throng {

// The options that several commands share.

/// Unlike CLI11's own, it refuses NaN.
CLI::Validator within(Range range);
template <class Choice>
CLI::Validator isKeyword() {
    return CLI::IsMember(
        std::vector<std::string>(keywords<Choice>.begin(), keywords<Choice>.end()));
}
CLI::Validator isModel();

void addSeedAndThreads(CLI::App& app, Arguments& arguments);
void addRunOptions(CLI::App& app, Arguments& arguments);
void addFilterOptions(CLI::App& app, Arguments& arguments);
void addEnsembleOptions(CLI::App& app, Arguments& arguments);
void addTableOptions(CLI::App& app, Arguments& arguments);
void addVideoOptions(CLI::App& app, Arguments& arguments);
void addPublish(CLI::App& app, Arguments& arguments);
void addOut(CLI::App& app, Arguments& arguments);

} // namespace throng
