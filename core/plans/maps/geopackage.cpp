#include "core/plans/maps/geopackage.h"

#include "core/base/encoding.h"
#include "core/tables/formats/database.h"

#include <bit>
#include <regex>

namespace throng {
namespace {

using Kind = Geometry::Kind;

void refuseDamage(bool isWhole) {
    if (!isWhole) {
        throw InputError("A geometry in it is damaged. Export the map again.");
    }
}

class WkbReader {
public:
    explicit WkbReader(std::string_view bytes) : rest_(bytes) {}

    Geometry geometry(int depth) {
        using enum Geometry::Kind;
        // By their codes. A surface of code 3 or 17 has bare rings, where others have geometries.
        static constexpr std::array kinds{
            Collection, Points,     Line,       Surface,    Collection, Collection,
            Collection, Collection, Arcs,       Chain,      Surface,    Collection,
            Collection, Collection, Collection, Collection, Collection, Surface};
        isBigEndian_ = take<std::uint8_t>() == 0;
        const auto type = take<std::uint32_t>();
        const std::uint32_t code = type % 1000;
        refuseDamage(type < 4000 && code < kinds.size() && depth < Geometry::deepest);
        hasZ_ = type / 1000 % 2 == 1;
        hasM_ = type >= 2000;
        if (kinds[code] <= Arcs) {
            return run(kinds[code], kinds[code] == Points ? 1 : take<std::uint32_t>());
        }
        Geometry made{kinds[code]};
        for (auto left = take<std::uint32_t>(); left > 0; --left) {
            made.parts.push_back(code == 3 || code == 17 ? run(Line, take<std::uint32_t>())
                                                         : geometry(depth + 1));
        }
        return made;
    }

private:
    Geometry run(Kind kind, std::uint32_t count) {
        Geometry made{kind};
        for (; count > 0; --count) {
            const Point point{take<double>(), take<double>()};
            const auto z = hasZ_ ? std::optional(take<double>()) : std::nullopt;
            if (hasM_) {
                take<double>();
            }
            if (kind != Kind::Points || !std::isnan(point.x)) { // Which is an empty point.
                made.add(point, z);
            }
        }
        return made;
    }

    template <class T>
    T take() {
        std::array<char, sizeof(T)> bytes{};
        refuseDamage(rest_.copy(bytes.data(), bytes.size()) == bytes.size());
        rest_.remove_prefix(bytes.size());
        if (isBigEndian_ != (std::endian::native == std::endian::big)) {
            std::ranges::reverse(bytes);
        }
        return std::bit_cast<T>(bytes);
    }

    std::string_view rest_;
    bool isBigEndian_ = false;
    bool hasZ_ = false;
    bool hasM_ = false;
};

/// A GeoPackage puts a header and a bounding box before it.
Geometry geometryIn(std::string_view blob) {
    constexpr std::array<std::size_t, 8> headSizes{8, 40, 56, 56, 72, 8, 8, 8};
    refuseDamage(blob.starts_with("GP") && blob.size() > 8);
    const std::size_t head = headSizes.at(static_cast<unsigned char>(blob[3]) / 2 % 8);
    return parseWkb(blob.substr(std::min(head, blob.size())));
}

FeatureSet setOf(const Database& file, const std::string& table, std::string_view column,
                 std::string crs) {
    FeatureSet set{decodeText(table), std::move(crs)};
    const std::string quoted = '"' + std::regex_replace(table, std::regex("\""), "\"\"") + '"';
    file.forEachRow("SELECT * FROM " + quoted, [&](std::span<const Database::Field> row) {
        Feature& feature = set.features.emplace_back();
        for (const auto& [heading, value] : row) {
            if (lowerCase(heading) != lowerCase(column)) {
                feature.setTag(heading, value);
            } else if (!value.empty()) {
                feature.geometry = geometryIn(value);
            }
        }
    });
    return set;
}

} // namespace

FeatureMap parseGeoPackage(std::string bytes) {
    const Database file(std::move(bytes));
    FeatureMap map;
    file.forEachRow(
        "SELECT table_name, column_name, organization, organization_coordsys_id, definition "
        "FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id)",
        [&](std::span<const Database::Field> row) {
            const std::string definition(row[4].second);
            const std::string crs = lowerCase(row[2].second) == "epsg"
                                        ? "EPSG:" + std::string(row[3].second)
                                        : definition;
            map.sets.push_back(setOf(file, std::string(row[0].second), row[1].second,
                                     crs == "undefined" ? "" : crs));
        });
    file.forEachRow("SELECT table_name FROM gpkg_contents WHERE data_type <> 'features'",
                    [&map](std::span<const Database::Field> row) {
                        map.notes.push_back(
                            Message("The table \"%1\" holds no shapes, and was left out.",
                                    decodeText(std::string(row[0].second))));
                    });
    return map;
}

Geometry parseWkb(std::string_view bytes) {
    return WkbReader(bytes).geometry(0);
}

} // namespace throng
