#include "core/tables/formats/hdf5_tracks.h"

#include "core/base/memory.h"

#include <hdf5.h>

#include <array>
#include <cmath>
#include <mutex>
#include <span>

namespace throng {
namespace {

constexpr const char* dataSet = "trajectory";

void require(bool holds) {
    if (!holds) {
        throw InputError("This HDF5 file is damaged, or has no \"trajectory\" of its own with id, "
                         "frame, x and y. Export the tracks again.");
    }
}

class Handle {
public:
    explicit Handle(hid_t id) : id_(id) { require(id >= 0); }
    Handle(const Handle&) = delete;
    Handle& operator=(const Handle&) = delete;
    ~Handle() { H5Idec_ref(id_); }

    hid_t operator*() const { return id_; }

private:
    hid_t id_;
};

/// A file may point to others, for its data or as a whole.
hid_t openOwnData(hid_t file) {
    H5L_info_t link{};
    require(H5Lget_info(file, dataSet, &link, H5P_DEFAULT) >= 0 && link.type == H5L_TYPE_HARD);
    return H5Dopen2(file, dataSet, H5P_DEFAULT);
}

void requireOwnStorage(hid_t data) {
    const Handle settings(H5Dget_create_plist(data));
    require(H5Pget_external_count(*settings) == 0 && H5Pget_layout(*settings) != H5D_VIRTUAL);
}

std::string frameRateOf(hid_t owner) {
    if (H5Aexists(owner, "fps") <= 0) {
        return "";
    }
    const Handle attribute(H5Aopen(owner, "fps", H5P_DEFAULT));
    double rate = 0;
    const bool isNumber = H5Sget_simple_extent_npoints(*Handle(H5Aget_space(*attribute))) == 1 &&
                          H5Aread(*attribute, H5T_NATIVE_DOUBLE, &rate) >= 0;
    return isNumber ? "# framerate: " + formatNumber(rate, 9) + "\n" : "";
}

std::string rowsOf(hid_t data) {
    using Values = std::array<double, 5>;
    constexpr std::array names{"id", "frame", "x", "y", "z"};
    const Handle stored(H5Dget_type(data));
    const Handle wanted(H5Tcreate(H5T_COMPOUND, sizeof(Values)));
    std::size_t columns = 0;
    for (; columns < names.size() && H5Tget_member_index(*stored, names[columns]) >= 0; ++columns) {
        H5Tinsert(*wanted, names[columns], columns * sizeof(double), H5T_NATIVE_DOUBLE);
    }
    const hssize_t count = H5Sget_simple_extent_npoints(*Handle(H5Dget_space(data)));
    constexpr hssize_t mostRows = 25'000'000; // As text they come to the largest file.
    require(columns >= 4 && count >= 0 && count <= mostRows);
    requireMemory(3.0 * sizeof(Values) * static_cast<double>(count),
                  Message("A table of this length"),
                  Message("Cut it down to the part that you need."));
    std::vector<Values> rows(count);
    require(rows.empty() ||
            H5Dread(data, *wanted, H5S_ALL, H5S_ALL, H5P_DEFAULT, rows.data()) >= 0);
    std::string text = joined(std::span(names).first(columns)) + "\n";
    for (const Values& row : rows) {
        for (std::size_t column = 0; column < columns; ++column) {
            text.append(std::isfinite(row[column]) ? formatNumber(row[column], 6) : "")
                .append(column + 1 < columns ? "," : "\n");
        }
    }
    return text;
}

} // namespace

bool isHdf5(std::string_view bytes) {
    return bytes.starts_with("\x89HDF\r\n\x1A\n");
}

TableText hdf5AsText(std::string& bytes) {
    static std::mutex library; // Not every build of it is safe for threads.
    const std::scoped_lock lock(library);
    H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
    H5PLset_loading_state(0);
    const Handle access(H5Pcreate(H5P_FILE_ACCESS));
    H5Pset_fapl_core(*access, 1U << 20U, false);
    H5Pset_file_image(*access, bytes.data(), bytes.size());
    // The name must be one that no file has.
    const Handle file(H5Fopen("/dev/null/tracks", H5F_ACC_RDONLY, *access));
    const Handle data(openOwnData(*file));
    requireOwnStorage(*data);
    TableText table{frameRateOf(*data) + frameRateOf(*file) + rowsOf(*data)};
    if (H5Aexists(*file, "wkt_geometry") > 0) {
        table.notes.push_back(Message("The file also holds a floor, which was not read."));
    }
    return table;
}

} // namespace throng
