#pragma once

#include "core/base/message.h"
#include "core/tables/table.h"
#include "core/tables/table_format.h"

namespace throng {

enum class TableKind : std::uint8_t { Cells, Tracks, Counters, Boxes };

/// Where a table of text keeps what.
struct TableLayout {
    struct Place {
        std::size_t index = 0;
        double scale = 1;   ///< To seconds or metres.
        char thousands = 0; ///< The mark that groups its digits, if any.
    };

    char delimiter = ',';
    std::vector<std::string> headings; ///< None in a table that has no header.
    int lastHeadLine = 0;              ///< Of the title, the header and any row of units.
    ByColumn<std::optional<Place>> columns;
    std::optional<double> frameRate;
    bool isInPixels = false;
    bool isOfOneCounter = false; ///< It has counts, and neither places nor sensors.
    /// In Vadere's footsteps, the time and the place at which each ends.
    ByColumn<std::optional<Place>> stepEnds;
    bool isByPosition = false;  ///< It has no header, so its columns were taken to be Jülich's.
    std::vector<Message> notes; ///< What was assumed.

    const std::optional<Place>& operator[](Column column) const {
        return columns[static_cast<std::size_t>(column)];
    }
    TableKind kind() const;
    bool isComplete() const;
};

/// As far as the start of a text, and the user's word, tell it.
TableLayout layoutOf(std::string_view text, const TableFormat& format);

/// Throws InputError, which says what it needs, unless the layout is enough to read a table by.
void checkLayout(const TableLayout& layout, const TableFormat& format);

} // namespace throng
