#include "ui/editor/sheets.h"

#include "core/edit/storey_editing.h"
#include "core/scenario/links.h"
#include "core/scenario/stairs.h"
#include "ui/editor/describer.h"

#include <numeric>

namespace throng {
namespace {

/// Which of its two directions a gate has: its `from` is the more easterly post, or the northerly.
bool isTurned(const Gate& gate) {
    return std::pair(gate.from.x, gate.from.y) > std::pair(gate.to.x, gate.to.y);
}

/// The nearest come first.
void describeLinks(Sheet& sheet, std::size_t own) {
    const std::vector<Waypoint>& waypoints = sheet.scenario().site.waypoints;
    std::vector<std::size_t> others(waypoints.size());
    std::ranges::iota(others, 0);
    std::erase(others, own);
    std::ranges::sort(others, {}, [&](std::size_t other) {
        return length(waypoints[other].area.centre - waypoints[own].area.centre);
    });
    sheet.dependOn([](const Scenario& now) { return joined(namesOf(now.site.waypoints)); });
    sheet.section("links");
    for (const std::size_t other : others) {
        sheet.check("links", toQt(waypoints[other].name),
                    {[=](const Scenario& now) {
                         return areLinked(now.site.waypoints[own], now.site.waypoints[other]);
                     },
                     [=](Scenario& edited, bool on) {
                         setLinked(edited.site.waypoints[own], edited.site.waypoints[other], on);
                     }});
    }
}

} // namespace

void describeElement(Sheet& sheet, ElementRef ref) {
    sheet.text("name", {[ref](const Scenario& now) { return nameOf(now.site, ref); },
                        [ref](Scenario& edited, const std::string& name) {
                            renameElement(edited, ref, name);
                        }});
    withElement(sheet.scenario().site, ref, [&]<class Element>(const Element&) {
        const Lens<Element> lens{[ref](const Scenario& now) -> const Element& {
            return *static_cast<const Element*>(withElement(
                now.site, ref, [](const auto& element) -> const void* { return &element; }));
        }};
        if constexpr (std::same_as<Element, Stair> || std::same_as<Element, Gate> ||
                      std::same_as<Element, Camera> || std::same_as<Element, Counter>) {
            Describer(sheet).record(lens);
        } else {
            Describer(sheet).record(
                lens, [](const QString& key) { return key != "name" && key != "links"; });
        }
    });
    sheet.dependOn([ref](const Scenario& now) {
        return std::to_string(timetableOf(now.site, ref).value_or(now.site.spawns.size()));
    });
    if (const auto spawn = timetableOf(sheet.scenario().site, ref)) {
        Describer(sheet).record<Spawn>({[index = *spawn](const Scenario& now) -> const Spawn& {
                                           return now.site.spawns[index];
                                       }},
                                       [](const QString& key) { return key == "bursts"; });
    } else if (ref.part == Part::Waypoint) {
        describeLinks(sheet, ref.index);
    } else if (ref.part == Part::Stair) {
        sheet.note([ref](const Scenario& now) {
            const Stair& stair = now.site.stairs[ref.index];
            return Sheet::tr(
                       "%1 m wide, %2 m long and %3 m high. It takes up to %4 people a minute.")
                .arg(numberText(widthOf(stair), 1), numberText(lengthOf(stair), 1),
                     numberText(riseOf(now.site, stair), 1),
                     numberText(60 * capacityOf(stair, stair.direction == StairDirection::Up)));
        });
    } else if (ref.part == Part::Gate) {
        sheet.note([ref](const Scenario& now) {
            const Gate& gate = now.site.gates[ref.index];
            return Sheet::tr("%1 m wide").arg(numberText(length(gate.to - gate.from), 2));
        });
    }
}

void describeSeveral(Sheet& sheet, const Selection& selection) {
    std::vector<std::size_t> gates;
    for (const ElementRef ref : selection) {
        gates.insert(gates.end(), ref.part == Part::Gate ? 1 : 0, ref.index);
    }
    if (gates.size() < 2) {
        return;
    }
    // The first shows the value, and a change goes to all.
    const auto ofAll = [gates]<class T>(const auto& get, const auto& set, T) {
        return Binding<T>{[=](const Scenario& now) { return get(now.site.gates[gates.front()]); },
                          [=](Scenario& edited, const T& value) {
                              for (const std::size_t gate : gates) {
                                  set(edited.site.gates[gate], value);
                              }
                          }};
    };
    sheet.number("rate", {0, serviceRange.high, serviceRange.unit}, 5,
                 ofAll([](const Gate& gate) { return gate.rate.value_or(0); },
                       [](Gate& gate, double rate) {
                           gate.rate = rate > 0 ? std::optional(rate) : std::nullopt;
                       },
                       0.0));
    sheet.check("one_way", wordsFor("one_way?").label,
                ofAll([](const Gate& gate) { return gate.oneWay; },
                      [](Gate& gate, bool on) { gate.oneWay = on; }, false));
    sheet.check("turned", Sheet::tr("Turned round"),
                ofAll([](const Gate& gate) { return isTurned(gate); },
                      [](Gate& gate, bool on) {
                          if (on != isTurned(gate)) {
                              std::swap(gate.from, gate.to);
                          }
                      },
                      false));
}

void describeStorey(Sheet& sheet, const Document& document) {
    sheet.dependOn([&document](const Scenario& now) {
        return std::to_string(document.storey()) + " of " + std::to_string(now.site.storeys.size());
    });
    const std::size_t own = document.storey();
    if (!sheet.scenario().site.storeys.empty()) {
        sheet.section("storey");
        sheet.text("name", {[own](const Scenario& now) { return now.site.storeys[own].name; },
                            [own](Scenario& edited, const std::string& name) {
                                renameStorey(edited.site, own, name);
                            }});
        Describer(sheet).record<Storey>(
            {[own](const Scenario& now) -> const Storey& { return now.site.storeys[own]; }},
            [](const QString& key) { return key == "elevation"; });
    }
    Describer(sheet).background({[own](const Scenario& now) -> const std::optional<Background>& {
        return backgroundOf(now, own);
    }});
}

void describeScenario(Sheet& sheet, const QStringList& keys) {
    for (const QString& only : keys) {
        Describer(sheet).record<Scenario>({std::identity()},
                                          [&only](const QString& key) { return key == only; });
    }
}

} // namespace throng
