#pragma once

#include "core/base/estimate.h"
#include "core/base/geometry.h"
#include "core/base/message.h"
#include "core/scenario/storeys.h"
#include "core/tables/table.h"

#include <utility>

namespace throng {

/// Builds a CSV file. A place fills two cells, an estimate three, and NaN leaves one blank.
class CsvWriter {
public:
    explicit CsvWriter(std::string_view header) : text_(header) { text_.push_back('\n'); }
    /// Places are in the site's plane. They are written as on its plan, and where it has several
    /// storeys, a last column names theirs.
    CsvWriter(std::string_view header, const Site& site) : text_(header), site_(laidOut(site)) {
        text_.append(site_.patches.empty() ? "\n" : ",storey\n");
    }

    void row(const auto&... values) {
        (add(values), ...);
        if (!site_.patches.empty()) {
            add(site_.storeys[storey_].name);
        }
        text_.back() = '\n';
    }
    /// All since the last time.
    std::string take() { return std::exchange(text_, {}); }

private:
    void add(std::string_view text) { text_.append(csvCell(text)).append(","); }
    void add(double value) {
        text_.append(std::isnan(value) ? "" : formatNumber(value, 4)).append(",");
    }
    void add(std::integral auto value) { text_.append(std::to_string(value)).append(","); }
    void add(Point inThePlane) {
        const Place place = placeOf(site_, inThePlane);
        add(place.point.x);
        add(place.point.y);
        storey_ = place.storey;
    }
    void add(const Estimate& estimate) {
        add(estimate.mean);
        add(estimate.p05);
        add(estimate.p95);
    }

    std::string text_;
    Site site_;
    std::size_t storey_ = 0; ///< Of the row's place.
};

} // namespace throng
