#include "app/commands.h"
#include "app/console.h"
#include "core/base/encoding.h"
#include "core/edit/placement.h"
#include "core/plans/maps/placed_image.h"
#include "core/plans/plan_file.h"
#include "core/run/summary.h"
#include "core/scenario/scenario_file.h"
#include "ui/common/text.h"

#include <QImageReader>

#include <iostream>

namespace throng {
namespace {

void applyChoices(Drawing& drawing, const Arguments& arguments) {
    for (const LengthUnit unit : lengthUnits) {
        if (arguments.unit == unit.name) {
            drawing.setUnit(unit.metres);
        }
    }
    if (const auto* const clue = std::ranges::find(storeyClueKeywords, arguments.storeys);
        clue != storeyClueKeywords.begin()) {
        drawing.storeys = static_cast<StoreyClue>(clue - storeyClueKeywords.begin());
    }
    for (const std::string& choice : arguments.layers) {
        const std::size_t split = choice.rfind('=');
        const auto layer = std::ranges::find(drawing.layers, lowerCase(choice.substr(0, split)),
                                             [](const Layer& own) { return lowerCase(own.name); });
        const auto* const role = std::ranges::find(roleKeywords, choice.substr(split + 1));
        if (layer == drawing.layers.end() || role == roleKeywords.end()) {
            throw InputError("--layer %1: give LAYER=ROLE. The layers are %2, and the roles %3.",
                             choice, joined(namesOf(drawing.layers)), joined(roleKeywords));
        }
        layer->role = static_cast<Role>(role - roleKeywords.begin());
    }
}

void addBackground(Scenario& scenario, const Path& image) {
    about(image.string(), [&] {
        const QSize size = QImageReader(toQt(image)).size();
        if (size.isEmpty()) {
            throw InputError("This is no image that can be read. Save it as PNG, JPEG or TIFF.");
        }
        scenario.background =
            placedImage(image, {1.0 * size.width(), 1.0 * size.height()}, scenario);
        if (!scenario.background) {
            throw InputError(
                "It has no world file, and is no GeoTIFF. Place it by hand in the window.");
        }
    });
}

/// On standard error, and as a list.
Json printLayers(const PlanFile& plan) {
    Json list = Json::array();
    const auto* drawing = std::get_if<Drawing>(&plan);
    for (const Layer& layer : drawing ? std::span(drawing->layers) : std::span<const Layer>()) {
        const char* role = roleKeywords.at(static_cast<std::size_t>(layer.role));
        list.push_back({{"name", layer.name}, {"role", role}, {"shapes", layer.marks.size()}});
        if (layer.role != Role::Ignore) { // Which has a note.
            std::cerr << "Layer \"" << printable(layer.name) << "\" is " << role
                      << " (shapes: " << layer.marks.size() << ").\n";
        }
    }
    return list;
}

} // namespace

int importCommand(const Arguments& arguments) {
    refuseToReplace(arguments.file, *arguments.out);
    PlanFile plan = readPlan(arguments.file, arguments.crs);
    if (auto* drawing = std::get_if<Drawing>(&plan)) {
        applyChoices(*drawing, arguments);
    }
    Import result = importOf(plan, Path(arguments.file).stem());
    if (arguments.background) {
        addBackground(result.scenario, *arguments.background);
    }
    const Inspection inspection = inspect(result.scenario);
    saveScenario(result.scenario, *arguments.out);

    const Site& site = result.scenario.site;
    const Point size = boundsOf(site).size();
    Json summary = summaryOf(inspection);
    summary.update({{"size", toJson(size)},
                    {"floor_area", toJson(result.floorArea)},
                    {"layers", printLayers(plan)},
                    {"notes", printNotes(result.notes)}});
    for (const Problem& problem : inspection.problems) {
        std::cerr << "Still to do: " << printable(problem.message.text()) << '\n';
    }
    const Message outcome(
        "Saved %1: %2 × %3 m, with %4 m² of floor; obstacles: %5, exits: %6, spawn areas: %7.\n",
        *arguments.out, formatNumber(size.x, 1), formatNumber(size.y, 1),
        result.floorArea ? formatNumber(*result.floorArea, 1) : "?", site.obstacles.size(),
        site.exits.size(), site.spawns.size());
    std::cout << (arguments.json ? readableJson(summary) : outcome.text());
    return statusDone;
}

int exportCommand(const Arguments& arguments) {
    refuseToReplace(arguments.file, *arguments.out);
    exportPlan(loadScenario(arguments.file), *arguments.out);
    return statusDone;
}

} // namespace throng
