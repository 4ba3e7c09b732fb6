#include "core/plans/drawing/drawing.h"

namespace throng {

Box boundsOf(const Mark& mark) {
    return std::visit([](const auto& figure) { return boundsOf(figure); }, mark.figure);
}

Box boundsOf(const Drawing& drawing) {
    Box all;
    for (const Layer& layer : drawing.layers) {
        for (const Mark& mark : layer.marks) {
            all.include(layer.isHidden ? Box() : boundsOf(mark));
        }
    }
    return all;
}

void moveMark(Mark& mark, const std::function<Point(Point)>& move) {
    const auto moveAll = [&move](Stroke& points) {
        std::ranges::transform(points, points.begin(), move);
    };
    if (auto* circle = std::get_if<Circle>(&mark.figure)) {
        circle->centre = move(circle->centre);
    } else if (auto* stroke = std::get_if<Stroke>(&mark.figure)) {
        moveAll(*stroke);
    } else {
        std::ranges::for_each(std::get<Outlines>(mark.figure), moveAll);
    }
}

void noteSkipped(std::vector<Message>& notes, const Message& what, std::size_t count) {
    if (count > 0) {
        notes.push_back(Message("Skipped: %2 (%1).", count, what));
    }
}

} // namespace throng
