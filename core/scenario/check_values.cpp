#include "core/scenario/checks.h"

#include "core/scenario/fields.h"
#include "core/scenario/lifts.h"
#include "core/scenario/stairs.h"

namespace throng {
namespace {

constexpr double widestSite = 5000;

/// Walks a scenario's fields, keeping track of the element that it is in.
class ValueChecker {
public:
    ValueChecker(Problems& problems, std::string place, std::string element)
        : problems_(problems), place_(std::move(place)), element_(std::move(element)) {}

    void operator()(const char* key, const auto& field, const auto&... range) const {
        ValueChecker(problems_, place_.empty() ? key : place_ + " " + key, element_)
            .check(field, range...);
    }

private:
    void report(const char* code, Message message, std::optional<Point> place = {}) const {
        problems_.push_back({Severity::Error, code, element_, std::move(message), place});
    }

    void check(double value, const Range& range) const {
        if (!range.contains(value)) {
            report("out-of-range",
                   Message("%1 is %2. Give a value from %3 to %4%5.", place_, value,
                           Message::number(range.low, 5), range.high,
                           *range.unit == 0 ? Message() : Message(" %1", Message(range.unit))));
        }
    }

    void check(const Shares& shares, const Range& range) const {
        double total = 0;
        for (const auto& [name, share] : shares) {
            (*this)(name.c_str(), share, range);
            total += share;
        }
        if (!shares.empty() && total == 0) {
            report("no-share", Message("%1 are all 0. Raise one, or remove them.", place_));
        }
    }

    void check(const Point& point, const Range& range = coordinateRange) const {
        check(point.x, range);
        check(point.y, range);
    }

    void check(const Shape& shape) const {
        std::visit([this](const auto& kind) { this->check(kind); }, shape);
        const auto* line = std::get_if<Line>(&shape);
        if (line && piecesOf(shape).empty()) {
            report("no-area",
                   Message("\"%1\" has no length. Give it two different points.", element_));
        }
    }

    void check(const Polygon& polygon) const {
        const std::size_t before = problems_.size();
        check(polygon.points);
        if (problems_.size() > before) {
            return;
        }
        if (const auto crossing = findSelfIntersection(polygon.points)) {
            report("self-crossing",
                   Message("\"%1\" crosses itself at (%2, %3). Move a corner to untangle it.",
                           element_, crossing->position.x, crossing->position.y),
                   crossing->position);
        } else if (std::abs(signedArea(polygon.points)) < 1e-6) {
            report("no-area",
                   Message("\"%1\" has no area. Give it three corners that aren't in line.",
                           element_));
        }
    }

    template <class T>
    void check(const std::optional<T>& value, const auto&... range) const {
        if (value) {
            check(*value, range...);
        }
    }

    template <class T>
    void check(const std::vector<T>& values) const {
        for (const T& value : values) {
            if constexpr (Named<T>) {
                ValueChecker(problems_, place_ + " \"" + value.name + "\"", value.name)
                    .check(value);
            } else {
                check(value);
            }
        }
    }

    template <class T>
    void check(const T& value) const {
        if constexpr (Record<const T>) {
            fields(value, *this);
        }
        if constexpr (Is<T, Period> || Is<T, Stream>) {
            if (value.until < value.from) {
                report(
                    "backwards",
                    Message("A period of \"%1\" ends at %2 s, before it starts at %3 s. Swap them.",
                            element_, value.until, value.from));
            }
        }
    }

    Problems& problems_;
    std::string place_;
    std::string element_;
};

Box extentOf(const Stair& stair) {
    return boundsOf(footprintOf(stair));
}

Box extentOf(const Lift& lift) {
    return boundsOf(shaftOf(lift));
}

Box extentOf(const auto& area) {
    return boundsOf(area.shape);
}

void checkExtent(const Site& site, Problems& problems) {
    Box bounds;
    const auto include = [&](const auto& elements) {
        for (const auto& element : elements) {
            bounds.include(extentOf(element));
            const double across = std::max(bounds.size().x, bounds.size().y);
            if (across > widestSite && problems.empty()) {
                problems.push_back(
                    {Severity::Error, "too-wide", element.name,
                     Message("With \"%1\" the venue is %2 m across, and the limit is %3 m. Check "
                             "that the coordinates are in metres.",
                             element.name, across, widestSite)});
            }
        }
    };
    include(site.floors);
    include(site.exits);
    include(site.stairs);
    include(site.lifts);
}

} // namespace

Problems checkValues(const Scenario& scenario) {
    Problems problems;
    fields(scenario, ValueChecker(problems, "", ""));
    if (problems.empty()) {
        checkExtent(scenario.site, problems);
    }
    return problems;
}

} // namespace throng
