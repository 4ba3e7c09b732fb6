#pragma once

#include "core/base/message.h"
#include "core/tables/observation_table.h"

namespace throng {

/// What a table of observations comes to, for its user to check.
struct TableSurvey {
    TableKind kind = TableKind::Cells;
    std::size_t rows = 0;
    double people = 0; ///< The tracks, the most in the cells at once, or all that counters counted.
    Period period;
    Box bounds;
    std::optional<double> speed; ///< Of tracks: a brisk one, which a tenth of their steps exceed.
    std::optional<Message> question; ///< About the units, if that speed is unlikely.

    bool isInPixels = false;
    std::vector<std::string> sensors; ///< Of counters.
    std::size_t frames = 0;           ///< That have boxes.
    std::vector<std::string> storeys;
    std::vector<Message> notes;

    Message description() const;
};

TableSurvey surveyOf(const ObservationTable& table);

/// Throws the question as an InputError if people run, unless the user has stated the units.
void refuseUnlikelySpeeds(const ObservationTable& table, const TableFormat& format);

/// The top of a table as it stands, beside what comes of reading it.
struct TablePreview {
    TableLayout layout;
    std::vector<std::vector<std::string>> cells;
    std::optional<TableSurvey> survey;
    Message problem; ///< Where there is no survey.
};

TablePreview previewOf(std::string bytes, const TableFormat& format);

} // namespace throng
