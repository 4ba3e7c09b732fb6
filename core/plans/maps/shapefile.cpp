#include "core/plans/maps/shapefile.h"

#include "core/base/encoding.h"
#include "core/tables/table.h"

#include <shapefil.h>

namespace throng {
namespace {

using Kind = Geometry::Kind;

Geometry geometryOf(const SHPObject& object) {
    const int type = object.nSHPType % 10; // The tens tell of heights and measures.
    const bool hasHeights = object.nSHPType / 10 == 1;
    Geometry all;
    const int parts = std::max(object.nParts, 1);
    for (int part = 0; part < parts && object.nSHPType != SHPT_MULTIPATCH; ++part) {
        Geometry& own = all.parts.emplace_back(
            Geometry{type == SHPT_ARC || type == SHPT_POLYGON ? Kind::Line : Kind::Points});
        const int end = part + 1 < parts ? object.panPartStart[part + 1] : object.nVertices;
        for (int i = part == 0 ? 0 : object.panPartStart[part]; i < end; ++i) {
            own.add({object.padfX[i], object.padfY[i]},
                    hasHeights ? std::optional(object.padfZ[i]) : std::nullopt);
        }
    }
    if (type != SHPT_POLYGON) {
        return all;
    }
    // The way that rings run should tell holes from outlines, but not every program keeps to it.
    std::vector<Ring> rings;
    std::ranges::transform(all.parts, std::back_inserter(rings), &Geometry::points);
    Geometry areas;
    for (const Outlines& area : nested(rings)) {
        areas.parts.push_back({Kind::Surface});
        for (const Ring& ring : area) {
            areas.parts.back().parts.push_back({Kind::Line, ring, {}, all.parts.front().height});
        }
    }
    return areas;
}

void takeTags(Feature& feature, DBFHandle table, int record, const std::string& codePage) {
    for (int field = 0; field < DBFGetFieldCount(table); ++field) {
        std::array<char, XBASE_FLDNAME_LEN_READ + 1> name{};
        DBFGetFieldInfo(table, field, name.data(), nullptr, nullptr);
        if (DBFIsAttributeNULL(table, record, field) == 0) {
            feature.setTag(name.data(),
                           decodeText(DBFReadStringAttribute(table, record, field), codePage));
        }
    }
}

} // namespace

bool isShapefile(std::string_view bytes) {
    using namespace std::string_view_literals;
    return bytes.starts_with("\0\0\x27\x0A"sv);
}

FeatureMap readShapefile(const Path& path) {
    SAHooks quiet{};
    SASetupDefaultHooks(&quiet);
    quiet.Error = [](const char*) {};
    const std::unique_ptr<SHPInfo, void (*)(SHPHandle)> shapes(
        SHPOpenLL(path.c_str(), "rb", &quiet), SHPClose);
    const std::unique_ptr<DBFInfo, void (*)(DBFHandle)> table(DBFOpenLL(path.c_str(), "rb", &quiet),
                                                              DBFClose);
    if (!shapes) {
        throw InputError(
            "This shapefile is damaged, or its .shx file is not beside it. Copy all its files.");
    }
    std::string codePage = textBeside(path, ".cpg").value_or("");
    std::erase_if(codePage, [](char c) { return c == '\n' || c == ' '; });
    codePage = parseNumber(codePage) ? "CP" + codePage : codePage;

    FeatureMap map{{{path.stem(), textBeside(path, ".prj").value_or("")}}};
    for (int record = 0; record < shapes->nRecords; ++record) {
        const std::unique_ptr<SHPObject, void (*)(SHPObject*)> object(
            SHPReadObject(shapes.get(), record), SHPDestroyObject);
        if (!object) {
            throw InputError("A geometry in it is damaged. Export the map again.");
        }
        const bool hasRow = table && record < DBFGetRecordCount(table.get());
        if (hasRow && DBFIsRecordDeleted(table.get(), record) != 0) {
            continue;
        }
        Feature& feature = map.sets[0].features.emplace_back(Feature{geometryOf(*object)});
        if (hasRow) {
            takeTags(feature, table.get(), record, codePage);
        }
    }
    if (!table) {
        map.notes.push_back(Message(
            "No .dbf file that can be read is beside it, so its shapes have no attributes."));
    }
    return map;
}

std::optional<std::string> textBeside(const Path& path, const std::string& ending) {
    for (const std::string& spelling : {ending, upperCase(ending)}) {
        const Path beside = Path(path).replace_extension(spelling);
        if (std::error_code ignored; std::filesystem::is_regular_file(beside, ignored)) {
            return readText(beside);
        }
    }
    return std::nullopt;
}

} // namespace throng
