#include "core/tables/boxes.h"

#include "core/base/encoding.h"
#include "core/base/message.h"
#include "core/scenario/fields.h"

#include <numeric>

namespace throng {
namespace {

constexpr double mostFrames = 1e8;

std::optional<Detection> detectionIn(const Row& row) {
    std::array<double, 6> numbers{};
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        const auto number = i < row.cells.size() ? parseNumber(row.cells[i]) : std::nullopt;
        if (!number || std::abs(*number) > (i < 2 ? mostFrames : pixelRange.high)) {
            return std::nullopt;
        }
        numbers.at(i) = *number;
    }
    const auto [frame, person, left, top, width, height] = numbers;
    if (frame < 0 || frame != std::round(frame) || person != std::round(person) || width < 0 ||
        height < 0) {
        return std::nullopt;
    }
    return Detection{row.line,
                     static_cast<int>(frame),
                     static_cast<int>(person),
                     {{left, top}, {left + width, top + height}}};
}

/// The first row of boxes, below any title and header. Without a header, the number of columns
/// tells them from other tables.
const Row* firstBoxes(RowReader& reader) {
    constexpr int longestTitle = 30;
    constexpr std::ptrdiff_t withConfidence = 7;
    constexpr std::ptrdiff_t longest = 10;
    for (const Row* row = reader.next(); row && row->line <= longestTitle; row = reader.next()) {
        const std::vector<std::string>& cells = row->cells;
        const auto filled = std::ssize(cells) - std::ranges::count(cells, std::string());
        if (filled > 5 && lowerCase(cells[2]).ends_with("left")) {
            return reader.next();
        }
        const bool isComment = row->isComment();
        if (isComment && lowerCase(joined(cells)).contains("frame")) {
            return nullptr; // As Jülich's tracks begin.
        }
        if (filled > 2 && !isComment) {
            return filled >= withConfidence && filled <= longest && parseNumber(cells.front())
                       ? row
                       : nullptr;
        }
    }
    return nullptr;
}

} // namespace

std::vector<Detection> boxesIn(std::string_view text) {
    std::vector<Detection> boxes;
    for (const char delimiter : {',', ';', '\t'}) {
        RowReader reader(text.substr(0, boxes.empty() ? text.size() : 0), delimiter);
        for (const Row* row = firstBoxes(reader); row; row = reader.next()) {
            if (const auto detection = detectionIn(*row)) {
                boxes.push_back(*detection);
            } else if (!row->isComment()) {
                throw InputError("Line %1 is no box. Give its frame, id, left, top, width and "
                                 "height, in pixels.",
                                 row->line);
            }
        }
    }
    std::ranges::stable_sort(boxes, {}, &Detection::frame);
    return boxes;
}

Point pictureHolding(std::span<const Detection> boxes, std::span<const ControlPoint> points) {
    Box picture{{}, {pixelRange.low, pixelRange.low}};
    for (const Detection& detection : boxes) {
        picture.include(Point{detection.box.centre().x, detection.box.high.y});
    }
    for (const ControlPoint& point : points) {
        picture.include(point.pixel);
    }
    return {std::ceil(picture.high.x), std::ceil(picture.high.y)};
}

std::vector<Observation> onTheFloor(std::span<const Detection> boxes, const Optics& optics,
                                    const Detector& detector, const TableFormat& format,
                                    std::optional<Point> anywhere) {
    if (!format.frameRate) {
        throw InputError("These are a detector's boxes, which count frames. Give the video's frame "
                         "rate (--fps).");
    }
    // The format numbers its frames from 1, and some programs from 0.
    const double start = parseNumber(format.start).value_or(std::min(boxes.front().frame, 1));
    const auto timeOf = [&](int frame) { return (frame - start) / *format.frameRate; };
    std::vector<Observation> rows;
    int stride = 0; // A detector may look at only every so many frames.
    for (const auto& [line, frame, person, box] : boxes) {
        stride = std::gcd(stride, frame - boxes.front().frame);
        if (const auto place = optics.standingPlace(box, detector.bodyHeight)) {
            rows.push_back(
                {line, timeOf(frame), *place, 1, static_cast<std::size_t>(std::max(person, 0))});
        }
    }
    // A frame in which nobody was found has no line.
    for (int frame = boxes.front().frame;
         anywhere && frame <= boxes.back().frame && timeOf(frame) <= timeRange.high;
         frame += std::max(stride, 1)) {
        rows.push_back({0, timeOf(frame), *anywhere, 0});
    }
    std::erase_if(rows, [](const Observation& row) { return row.time < 0; });
    return rows;
}

} // namespace throng
