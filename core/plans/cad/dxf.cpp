#include "core/plans/cad/dxf.h"

#include "core/base/encoding.h"
#include "core/plans/cad/dxf_figures.h"
#include "core/plans/drawing/arcs.h"
#include "core/plans/drawing/layer_names.h"

#include <regex>

namespace throng {
namespace {

using dxf::Frame;
using dxf::Point3;

constexpr int deepestBlock = 16;
constexpr std::size_t mostShapes = 1'000'000;
constexpr std::size_t mostPoints = 20'000'000;

struct Entity {
    DxfRecord record;
    std::vector<DxfRecord> vertices;
};

struct Block {
    DxfRecord head;
    std::vector<Entity> entities;
};

/// What a file holds. Names are in lower case, since their case means nothing.
struct Contents {
    std::map<std::string, Block> blocks{{"", {}}}; ///< The drawing itself has no name.
    std::map<std::string, DxfRecord> layers;
    std::map<std::string, DxfRecord> clips; ///< By the handle of the insert.
    double unitCode = 0;
    std::size_t inPaperSpace = 0;
};

class ContentsReader {
public:
    Contents read(std::string bytes) {
        DxfRecords records(std::move(bytes));
        while (auto record = records.next()) {
            take(std::move(*record));
        }
        // A clip is in a dictionary, in the dictionary of its insert.
        for (const DxfRecord& clip : clips_) {
            file_.clips[owners_[owners_[clip.text(330)]]] = clip;
        }
        file_.clips.erase("");
        return std::move(file_);
    }

private:
    void take(DxfRecord record) {
        if (record.kind == "SECTION") {
            section_ = upperCase(record.text(2));
            block_ = "";
            for (const DxfRecord& variable : record.splitAt(9)) {
                if (upperCase(variable.text(9)) == "$INSUNITS") {
                    file_.unitCode = variable.number(70);
                }
            }
        } else if (record.kind == "LAYER") {
            file_.layers[lowerCase(record.text(2))] = record;
        } else if (record.kind == "DICTIONARY") {
            owners_[record.text(5)] = record.text(330);
        } else if (record.kind == "SPATIAL_FILTER" && record.number(71, 1) != 0) {
            clips_.push_back(record);
        } else if (record.kind == "BLOCK") {
            block_ = record.text(2).empty() ? "*" : lowerCase(record.text(2));
            file_.blocks[block_].head = record;
        } else if (section_ == "ENTITIES" || (section_ == "BLOCKS" && !block_.empty())) {
            takeEntity(std::move(record));
        }
    }

    void takeEntity(DxfRecord record) {
        std::vector<Entity>& entities = file_.blocks[block_].entities;
        if (record.kind.starts_with("END") || record.kind == "SEQEND" ||
            record.kind == "VIEWPORT") {
            return;
        }
        if (record.number(67) != 0 || block_.starts_with("*paper_space")) {
            ++file_.inPaperSpace;
        } else if (record.kind == "VERTEX" && !entities.empty()) {
            entities.back().vertices.push_back(std::move(record));
        } else {
            entities.push_back({std::move(record)});
        }
    }

    Contents file_;
    std::string section_;
    std::string block_;
    std::map<std::string, std::string> owners_;
    std::vector<DxfRecord> clips_;
};

Point seenFromAbove(const Point3& p) {
    return {p.x(), p.y()};
}

Stroke seenFromAbove(const dxf::Curve& curve, const Frame& frame, double& lowest) {
    Stroke stroke;
    for (const Point3& own : curve) {
        const Point3 p = frame * own;
        stroke.push_back(seenFromAbove(p));
        lowest = std::min(lowest, p.z());
    }
    return stroke;
}

Mark markOf(const Frame& round) {
    const Point centre = seenFromAbove(round.translation());
    const Point x = seenFromAbove(round.linear().col(0));
    const Point y = seenFromAbove(round.linear().col(1));
    Mark mark{Circle{centre, length(x)}, 0, round.translation().z()};
    if (std::abs(length(x) - length(y)) + std::abs(dot(unit(x), y)) > 1e-6 * length(x)) {
        mark.figure = arcOf(centre, x, y, 0, 360);
    }
    return mark;
}

std::vector<Mark> marksOf(const dxf::Figure& figure, const Frame& frame) {
    if (const auto* round = std::get_if<dxf::Round>(&figure)) {
        return {markOf(frame * round->frame)};
    }
    double lowest = Box::infinity;
    if (const auto* drawn = std::get_if<dxf::Drawn>(&figure)) {
        const Stroke stroke = seenFromAbove(drawn->curve, frame, lowest);
        const double scale =
            std::sqrt(std::abs(frame.linear().topLeftCorner<2, 2>().determinant()));
        return std::vector<Mark>(stroke.empty() ? 0 : 1, {stroke, drawn->width * scale, lowest});
    }
    std::vector<Ring> loops;
    for (const dxf::Curve& loop : std::get<dxf::Filled>(figure).loops) {
        loops.insert(loops.end(), loop.empty() ? 0 : 1, seenFromAbove(loop, frame, lowest));
    }
    std::vector<Mark> marks;
    for (Outlines& area : nested(loops)) {
        marks.push_back({std::move(area), 0, lowest});
    }
    return marks;
}

/// The boundary of a clip, where its block is put by `frame`.
Ring boundaryOf(const DxfRecord& clip, const Frame& frame) {
    Frame intoBlock = Frame::Identity();
    if (const std::vector<double> numbers = clip.numbers(40); numbers.size() >= 24) {
        intoBlock.affine() =
            Eigen::Matrix<double, 3, 4, Eigen::RowMajor>(&numbers[numbers.size() - 24]);
    }
    Ring ring;
    for (const DxfRecord& corner : clip.splitAt(10)) {
        ring.push_back(seenFromAbove(dxf::pointOf(corner, 10)));
    }
    ring = ring.size() == 2 ? rectangle(ring[0], ring[1]) : ring;
    for (Point& p : ring) {
        p = seenFromAbove(frame * intoBlock * Point3(p.x, p.y, 0));
    }
    return ring;
}

/// Puts blocks in place, and sorts their shapes into layers.
class Flattener {
public:
    explicit Flattener(const Contents& file) : file_(file) {}

    Drawing run() {
        place(file_.blocks.at(""), {});
        for (auto& [name, layer] : layers_) {
            drawing_.layers.push_back(std::move(layer));
        }
        std::vector<Message>& notes = drawing_.notes;
        for (const auto& [kind, count] : unread_) {
            noteSkipped(notes, Message::verbatim(kind), count);
        }
        for (const auto& [name, count] : external_) {
            noteSkipped(notes,
                        Message("the external reference \"%1\", which must be bound first", name),
                        count);
        }
        noteSkipped(notes, Message("paper space"), file_.inPaperSpace);
        noteSkipped(notes, Message("missing block"), missingBlocks_);
        noteSkipped(notes, Message("invisible entities"), invisible_);
        noteSkipped(notes, Message("shapes beyond the clip of a block"), clipped_);
        if (partlyClipped_ > 0) {
            notes.push_back(Message("Shapes that cross the clip of a block (%1) were kept whole.",
                                    partlyClipped_));
        }
        return std::move(drawing_);
    }

private:
    /// What a block's entities take from the inserts round them.
    struct Setting {
        Frame frame = Frame::Identity();
        std::string layer = "0";
        bool isFrozen = false;
        std::vector<Ring> clips;
        int depth = 0;
    };

    void count(std::size_t points, int depth) {
        points_ += points;
        if (++shapes_ > mostShapes || points_ > mostPoints || depth > deepestBlock) {
            throw InputError("The drawing has over a million shapes, or a block that contains "
                             "itself. Export only the layers that people walk among.");
        }
    }

    DxfRecord entryOf(const std::string& layer) const {
        const auto found = file_.layers.find(lowerCase(layer));
        return found == file_.layers.end() ? DxfRecord() : found->second;
    }

    void place(const Block& block, const Setting& outer) {
        for (const auto& [record, vertices] : block.entities) {
            count(record.groups.size() / 2 + vertices.size(), outer.depth);
            // In a block, layer 0 means the layer that the block is inserted on.
            const std::string own = record.text(8);
            const std::string& layer =
                own == "0" || own.empty() || outer.isFrozen ? outer.layer : own;
            if (record.number(60) != 0) {
                ++invisible_;
            } else if (record.kind == "INSERT") {
                placeInsert(record, {outer.frame, layer, entryOf(layer).hasFlag(70, 1), outer.clips,
                                     outer.depth + 1});
            } else if (!addFigure(dxf::figureOf(record, vertices), layer, outer) &&
                       !addHeadCount(record, outer.frame)) {
                ++unread_[record.kind == "MTEXT" ? "TEXT" : record.kind];
            }
        }
    }

    void placeInsert(const DxfRecord& insert, const Setting& setting) {
        constexpr unsigned isExternal = 4;
        const auto found = file_.blocks.find(lowerCase(insert.text(2)));
        if (found == file_.blocks.end() || found->first.empty()) {
            ++missingBlocks_;
            return;
        }
        const Block& block = found->second;
        if (block.head.hasFlag(70, isExternal)) {
            ++external_[block.head.text(1).empty() ? insert.text(2) : block.head.text(1)];
        }
        const auto copies = [&insert](int code) {
            return static_cast<int>(std::clamp(insert.number(code), 1.0, 1000.0));
        };
        for (int row = 0; row < copies(71); ++row) {
            for (int column = 0; column < copies(70); ++column) {
                count(0, setting.depth);
                Setting inner = setting;
                inner.frame = setting.frame * dxf::planeOf(insert);
                inner.frame.translate(dxf::pointOf(insert, 10))
                    .rotate(Eigen::AngleAxisd(radians(insert.number(50)), Point3::UnitZ()))
                    .translate(Point3(column * insert.number(44), row * insert.number(45), 0))
                    .scale(Point3(insert.number(41, 1), insert.number(42, 1), insert.number(43, 1)))
                    .translate(-dxf::pointOf(block.head, 10));
                if (const auto clip = file_.clips.find(insert.text(5)); clip != file_.clips.end()) {
                    inner.clips.push_back(boundaryOf(clip->second, inner.frame));
                }
                place(block, inner);
            }
        }
    }

    bool addFigure(const std::optional<dxf::Figure>& figure, const std::string& layer,
                   const Setting& setting) {
        const std::vector<Mark> marks =
            figure ? marksOf(*figure, setting.frame) : std::vector<Mark>();
        for (const Mark& mark : marks) {
            if (std::ranges::all_of(setting.clips,
                                    [&](const Ring& clip) { return shows(mark, clip); })) {
                layerNamed(layer).marks.push_back(mark);
            }
        }
        return !marks.empty();
    }

    bool shows(Mark mark, const Ring& clip) {
        Stroke points;
        moveMark(mark, [&points](Point p) { return points.emplace_back(p); });
        count(points.size() * clip.size(), 0);
        const auto inside =
            std::ranges::count_if(points, [&clip](Point p) { return contains(clip, p); });
        const bool crosses = std::ranges::any_of(edgesOf(clip), [&points](const Segment& edge) {
            return std::ranges::adjacent_find(points, [&edge](Point a, Point b) {
                       return edge.crossing({a, b}).has_value();
                   }) != points.end();
        });
        partlyClipped_ += crosses ? 1 : 0;
        clipped_ += !crosses && inside == 0 ? 1 : 0;
        return crosses || inside > 0;
    }

    Layer& layerNamed(const std::string& name) {
        const auto [found, isNew] = layers_.try_emplace(lowerCase(name), Layer{name});
        if (isNew) {
            // A colour below 0 switches a layer off.
            found->second.isHidden = entryOf(name).hasFlag(70, 1) || entryOf(name).number(62) < 0;
        }
        return found->second;
    }

    bool addHeadCount(const DxfRecord& entity, const Frame& frame) {
        static const std::regex headCount(R"(number\s*=\s*([0-9]{1,6}))", std::regex::icase);
        const std::string text = entity.text(1);
        std::smatch match;
        if (!entity.kind.ends_with("TEXT") || !std::regex_search(text, match, headCount)) {
            return false;
        }
        drawing_.headCounts.emplace_back(seenFromAbove(frame * dxf::pointOf(entity, 10)),
                                         std::stoi(match[1]));
        return true;
    }

    const Contents& file_;
    Drawing drawing_;
    std::map<std::string, Layer> layers_;
    std::map<std::string, std::size_t> unread_;
    std::map<std::string, std::size_t> external_;
    std::size_t missingBlocks_ = 0;
    std::size_t invisible_ = 0;
    std::size_t clipped_ = 0;
    std::size_t partlyClipped_ = 0;
    std::size_t shapes_ = 0;
    std::size_t points_ = 0;
};

void settleUnit(Drawing& drawing, double code) {
    constexpr double surveyFoot = 1200.0 / 3937;
    static const std::map<double, double> declared{{1, 0.0254},
                                                   {2, 0.3048},
                                                   {3, 1609.344},
                                                   {4, 0.001},
                                                   {5, 0.01},
                                                   {6, 1},
                                                   {7, 1000},
                                                   {9, 2.54e-5},
                                                   {10, 0.9144},
                                                   {13, 1e-6},
                                                   {14, 0.1},
                                                   {15, 10},
                                                   {16, 100},
                                                   {21, surveyFoot},
                                                   {22, surveyFoot / 12},
                                                   {23, surveyFoot * 3},
                                                   {24, surveyFoot * 5280}};
    const Box box = boundsOf(drawing);
    const double across = box.empty() ? 0 : std::max(box.size().x, box.size().y);
    const auto found = declared.find(code);
    if (found != declared.end()) {
        drawing.metresPerUnit = found->second;
        if (const double metres = across * found->second; metres < 2 || metres > 3000) {
            drawing.doubtAboutUnit = Message("In the unit that the file states, the plan is %1 m "
                                             "across. Choose another if that is wrong.",
                                             metres);
        }
    } else {
        const bool millimetres = across > 2000;
        drawing.metresPerUnit = millimetres ? 0.001 : 1;
        drawing.doubtAboutUnit =
            Message("The file states no unit. In %1, which was assumed, the plan is %2 m across.",
                    millimetres ? "mm" : "m", across * drawing.metresPerUnit);
    }
}

} // namespace

Drawing parseDxf(std::string bytes) {
    const Contents file = ContentsReader().read(std::move(bytes));
    Drawing drawing = Flattener(file).run();
    settleUnit(drawing, file.unitCode);
    guessRoles(drawing);
    return drawing;
}

} // namespace throng
