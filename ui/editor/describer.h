#pragma once

#include "core/edit/placement.h"
#include "core/scenario/kinds.h"
#include "core/scenario/landmarks.h"
#include "core/scenario/latents.h"
#include "core/scenario/priors.h"
#include "core/scenario/storeys.h"
#include "ui/common/field_words.h"
#include "ui/common/text.h"
#include "ui/editor/fresh.h"
#include "ui/editor/sensor_keys.h"
#include "ui/editor/sheet.h"

namespace throng {

using Names = std::vector<std::string>;
using Options = std::function<Names(const Scenario&)>;

template <class Field, class T>
Lens<Field> fieldOf(const Lens<T>& record, std::string_view key) {
    return record.template then<Field>([key](const T& value) -> const Field& {
        const Field* found = nullptr;
        fields(value, [&](const char* name, const auto& field, const auto&...) {
            if constexpr (std::same_as<decltype(field), const Field&>) {
                found = name == key ? &field : found;
            }
        });
        return *found;
    });
}

/// Fills a sheet with the controls for a record, by walking its list of fields.
class Describer {
public:
    explicit Describer(Sheet& sheet) : sheet_(sheet) {}

    template <class T>
    void record(const Lens<T>& lens, const std::function<bool(const QString&)>& wanted = {}) {
        fields(lens.get(sheet_.scenario()),
               [&]<class Field>(const char* key, const Field&, const auto&... range) {
                   if (!wanted || wanted(key)) {
                       this->field(key, fieldOf<Field>(lens, key), range...);
                   }
               });
    }

    /// Only the chosen model's parameters are shown.
    void record(const Lens<Walking>& lens) {
        sheet_.dependOn([lens](const Scenario& now) { return keyword(lens.get(now).model); });
        const Model model = lens.get(sheet_.scenario()).model;
        record<Walking>(lens, [model](const QString& key) {
            const auto owner =
                key == "time_gap"
                    ? Model::PowerLaw
                    : fromKeyword<Model>(QString(key).replace('_', '-').toStdString());
            return owner.value_or(model) == model;
        });
    }

    /// A latent's subject and prior depend on its kind.
    void record(const Lens<Latent>& lens) {
        sheet_.dependOn([lens](const Scenario& now) { return keyword(lens.get(now).kind); });
        const LatentKind kind = lens.get(sheet_.scenario()).kind;
        field("name", lens.then<std::string>(&Latent::name));
        enumeration<LatentKind>("kind",
                                {[lens](const Scenario& now) { return lens.get(now).kind; },
                                 [lens](Scenario& edited, LatentKind chosen) {
                                     const Names subjects = subjectsOf(chosen, edited.site);
                                     Latent latent = usualLatent(chosen);
                                     latent.name = lens.get(edited).name;
                                     const bool needsOne = chosen == LatentKind::ExitPreference ||
                                                           chosen == LatentKind::GatePreference;
                                     latent.of = needsOne && !subjects.empty() ? subjects[0] : "";
                                     lens.in(edited) = latent;
                                 }});
        const Options subjects = [kind](const Scenario& now) { return subjectsOf(kind, now.site); };
        if (!subjects(sheet_.scenario()).empty()) {
            oneOf("of", lens.then<std::string>(&Latent::of), subjects);
        }
        record(lens.then<Interval>(&Latent::prior));
        record<Latent>(lens, [kind](const QString& key) {
            return key == "distribution" || key == "drift" || key == "method" ||
                   (key == "burst" &&
                    (kind == LatentKind::BurstSize || kind == LatentKind::BurstTime)) ||
                   (key == "against" && kind == LatentKind::GatePreference);
        });
    }

    void record(const Lens<Stair>& lens) {
        sheet_.dependOn([lens](const Scenario& now) { return keyword(lens.get(now).kind); });
        record<Stair>(lens, [isBelt = lens.get(sheet_.scenario()).isBelt()](const QString& key) {
            return key != "name" && (isBelt || key != "belt_speed");
        });
    }

    void record(const Lens<Gate>& lens) {
        sheet_.dependOn([lens](const Scenario& now) { return lens.get(now).rate ? "rate" : ""; });
        record<Gate>(lens, [hasRate = lens.get(sheet_.scenario()).rate](const QString& key) {
            return key != "name" && (hasRate || key != "service_spread");
        });
    }

    /// A counter has a line of its own only while it is of no element.
    void record(const Lens<Counter>& lens) {
        sheet_.dependOn([lens](const Scenario& now) { return lens.get(now).of; });
        oneOf("of", lens.then<std::string>(&Counter::of),
              [](const Scenario& now) { return countableIn(now.site); });
        record<Counter>(lens,
                        [hasLine = lens.get(sheet_.scenario()).of.empty()](const QString& key) {
                            return key == "every" || key == "missed" || key == "price" ||
                                   (hasLine && (key == "storey" || key == "from" || key == "to"));
                        });
    }

    void record(const Lens<Allowance>& lens) {
        enumeration<Action>(
            "action", {[lens](const Scenario& now) { return lens.get(now).action; },
                       [lens](Scenario& edited, Action chosen) { lens.in(edited) = {chosen}; }});
        oneOf("at", lens.then<std::string>(&Allowance::of),
              [lens](const Scenario& now) { return subjectsOf(lens.get(now).action, now.site); });
    }

    void record(const Lens<Camera>& lens) { onlyWhatApplies(lens); }
    void record(const Lens<SensorKind>& lens) { onlyWhatApplies(lens); }

    void background(const Lens<std::optional<Background>>& lens) { field("background", lens); }

private:
    template <class T>
    void onlyWhatApplies(const Lens<T>& lens) {
        sheet_.dependOn([lens](const Scenario& now) { return joined(keysFor(lens.get(now))); });
        const Names keys = keysFor(lens.get(sheet_.scenario()));
        record<T>(lens, [&keys](const QString& key) {
            return std::ranges::count(keys, key.toStdString()) > 0;
        });
    }

    void field(const QString& key, const Lens<double>& lens, const Range& range) {
        sheet_.number(key, range, 5, bindingOf(lens));
    }
    void field(const QString& key, const Lens<Point>& lens, const Range& range = coordinateRange) {
        sheet_.pair(key, range, bindingOf(lens));
    }
    void field(const QString& key, const Lens<bool>& lens) {
        sheet_.check(key, wordsFor(key + "?").label, bindingOf(lens));
    }

    void field(const QString& key, const Lens<int>& lens, const Range& range) {
        sheet_.number(key, range, 0, {lens.get, [lens](Scenario& edited, double typed) {
                                          lens.in(edited) = qRound(typed);
                                      }});
    }

    void field(const QString& key, const Lens<std::string>& lens) {
        if (key == "layout") {
            oneOf(key, lens, [](const Scenario& now) { return namesOf(now.site.layouts); });
        } else if (key == "spawn" || key == "of") {
            oneOf(key, lens, [](const Scenario& now) { return namesOf(now.site.spawns); });
        } else if (key == "zone") {
            oneOf(key, lens, [](const Scenario& now) { return namesOf(now.site.zones); });
        } else if (key == "counts") {
            oneOf(key, lens, [](const Scenario& now) { return counterNamesIn(now.site); });
        } else if (key == "storey") {
            storey(lens);
        } else if (key == "description") {
            sheet_.paragraph(key, bindingOf(lens));
        } else {
            sheet_.text(key, bindingOf(lens));
        }
    }

    void field(const QString& key, const Lens<Names>& lens) {
        sheet_.section(key);
        for (const std::string& name : optionsNow([key](const Scenario& now) {
                 if (key == "storeys") {
                     return namesOf(now.site.storeys);
                 }
                 if (key == "counters") {
                     return namesOf(now.site.counters);
                 }
                 return key == "cameras" ? namesOf(now.site.cameras) : namesOf(now.site.gates);
             })) {
            sheet_.check(
                key, toQt(name),
                {[=](const Scenario& now) { return std::ranges::count(lens.get(now), name) > 0; },
                 [=](Scenario& edited, bool on) {
                     Names& names = lens.in(edited);
                     std::erase(names, name);
                     names.insert(names.end(), on ? 1 : 0, name);
                 }});
        }
    }

    void field(const QString& key, const Lens<Shares>& lens, const Range& range) {
        const Names names = optionsNow([key](const Scenario& now) {
            if (key == "kinds" || key == "stops") {
                return key == "kinds" ? namesOf(kindsOf(now.site)) : namesOf(now.site.stops);
            }
            return key == "gate_shares" ? namesOf(now.site.gates) : namesOf(now.site.exits);
        });
        if (names.size() < (key == "stops" ? 1U : 2U)) {
            return;
        }
        sheet_.section(key);
        for (const std::string& name : names) {
            sheet_.weight(toQt(name), range,
                          {[=](const Scenario& now) {
                               return lens.get(now).contains(name) ? lens.get(now).at(name) : 0;
                           },
                           [=](Scenario& edited, double weight) {
                               lens.in(edited)[name] = weight;
                               std::erase_if(lens.in(edited),
                                             [](const auto& share) { return share.second == 0; });
                           }});
        }
    }

    void field(const QString& /*key*/, const Lens<Shape>& lens) {
        sheet_.dependOn(
            [lens](const Scenario& now) { return std::to_string(lens.get(now).index()); });
        std::visit(
            [&]<class Kind>(const Kind&) {
                const auto kind = lens.then<Kind>(
                    [](const Shape& shape) -> const Kind& { return std::get<Kind>(shape); });
                if constexpr (std::same_as<Kind, Polygon>) {
                    bounds(kind);
                } else {
                    record(kind, [](const QString& key) { return key != "points"; });
                }
            },
            lens.get(sheet_.scenario()));
        sheet_.note([lens](const Scenario& now) {
            return Sheet::tr("Area %1 m²").arg(numberText(areaOf(lens.get(now)), 1));
        });
    }

    template <class T>
    void field(const QString& key, const Lens<std::optional<T>>& lens, const auto&... range) {
        sheet_.dependOn([lens](const Scenario& now) { return lens.get(now) ? "set" : ""; });
        const bool isSet = lens.get(sheet_.scenario()).has_value();
        // Only a tool can make an image or a shape.
        if (!std::same_as<T, Shape> && (isSet || !std::same_as<T, Background>)) {
            sheet_.check(key, wordsFor(std::same_as<T, Background> ? key : key + "?").label,
                         {[isSet](const Scenario&) { return isSet; },
                          [=](Scenario& edited, bool on) {
                              lens.in(edited) =
                                  on ? std::optional(fresh<T>(edited, key.toStdString()))
                                     : std::nullopt;
                          }});
        }
        const auto value =
            lens.template then<T>([](const std::optional<T>& held) -> const T& { return *held; });
        if constexpr (Record<T>) {
            if (isSet) {
                record(value);
            }
        } else if (isSet) {
            field(key, value, range...);
        }
    }

    template <class T>
    void field(const QString& key, const Lens<std::vector<T>>& lens) {
        if constexpr (Record<T>) {
            sheet_.dependOn(
                [lens](const Scenario& now) { return std::to_string(lens.get(now).size()); });
            sheet_.section(key, [lens](Scenario& edited) {
                if constexpr (std::same_as<T, Latent>) {
                    // Naming the derived ones lets the user see their priors, and change them.
                    if (lens.get(edited).empty()) {
                        lens.in(edited) =
                            latentsFor(edited.site, edited.estimator, Method::Default);
                        return;
                    }
                }
                if constexpr (std::same_as<T, SensorKind>) {
                    if (lens.get(edited).empty()) {
                        lens.in(edited) = usualSensorKinds();
                        return;
                    }
                }
                lens.in(edited).push_back(fresh<T>(edited, {}));
            });
            for (std::ptrdiff_t i = 0; i < std::ssize(lens.get(sheet_.scenario())); ++i) {
                sheet_.item(
                    [lens, i](Scenario& edited) {
                        lens.in(edited).erase(lens.in(edited).begin() + i);
                    },
                    [&] {
                        record(lens.template then<T>(
                            [i](const std::vector<T>& list) -> const T& { return list[i]; }));
                    });
            }
        }
    }

    template <class T>
    void field(const QString& key, const Lens<T>& lens) {
        if constexpr (std::is_enum_v<T>) {
            enumeration(key, bindingOf(lens));
        } else {
            sheet_.section(key);
            record(lens);
        }
    }

    template <class T>
    void enumeration(const QString& key, const Binding<T>& value) {
        QStringList labels;
        for (const char* word : keywords<T>) {
            labels << wordsFor(std::same_as<T, Action> && word == std::string("open") ? "open!"
                                                                                      : word)
                          .label;
        }
        sheet_.choice(std::same_as<T, Facing> ? key + "!" : key, labels,
                      {[value](const Scenario& now) { return static_cast<int>(value.get(now)); },
                       [value](Scenario& edited, int index) {
                           if (static_cast<T>(index) != value.get(edited)) {
                               value.set(edited, static_cast<T>(index));
                           }
                       }});
    }

    void oneOf(const QString& key, const Lens<std::string>& lens, const Options& options) {
        Names names = optionsNow(options);
        names.insert(names.begin(), "");
        QStringList labels;
        for (const std::string& name : names) {
            labels << (name.empty() ? "–" : toQt(name));
        }
        sheet_.choice(key, labels,
                      {[=](const Scenario& now) {
                           return static_cast<int>(std::ranges::find(names, lens.get(now)) -
                                                   names.begin());
                       },
                       [=](Scenario& edited, int index) { lens.in(edited) = names[index]; }});
    }

    void storey(const Lens<std::string>& lens) {
        const Names names =
            optionsNow([](const Scenario& now) { return namesOf(now.site.storeys); });
        QStringList labels;
        std::ranges::transform(names, std::back_inserter(labels),
                               [](const std::string& name) { return toQt(name); });
        if (names.size() > 1) {
            sheet_.choice("storey", labels,
                          {[=](const Scenario& now) {
                               return static_cast<int>(storeyOf(now.site, lens.get(now)));
                           },
                           [=](Scenario& edited, int index) { lens.in(edited) = names[index]; }});
        }
    }

    void bounds(const Lens<Polygon>& lens) {
        const auto box = [lens](const Scenario& now) { return boundsOf(lens.get(now).points); };
        sheet_.pair("corner", coordinateRange,
                    {[box](const Scenario& now) { return box(now).low; },
                     [=](Scenario& edited, Point low) {
                         fitInto(lens.in(edited), {low, low + box(edited).size()});
                     }});
        sheet_.pair("size", {0.01, 5000, "m"},
                    {[box](const Scenario& now) { return box(now).size(); },
                     [=](Scenario& edited, Point size) {
                         fitInto(lens.in(edited), {box(edited).low, box(edited).low + size});
                     }});
    }

    Names optionsNow(const Options& options) {
        sheet_.dependOn([options](const Scenario& now) { return joined(options(now)); });
        return options(sheet_.scenario());
    }

    Sheet& sheet_;
};

} // namespace throng
