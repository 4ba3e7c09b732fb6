#pragma once

#include "core/base/byte_stream.h"
#include "core/feeds/row_source.h"

#include <stop_token>

namespace throng {

/// The layout of a stream of counts in plain text. None for anything else, which must be read
/// whole.
std::optional<TableLayout> awaitHeader(ByteStream& stream, std::string& bytes,
                                       const TableFormat& format, const std::stop_token& stop);

/// The rows of a table that is still being written.
class TextRows : public RowSource {
public:
    /// `begun` is what has been read of the stream, with its header.
    TextRows(std::unique_ptr<ByteStream> stream, std::string begun, const TableLayout& layout,
             const TableFormat& format);

    std::optional<std::vector<HeardRow>> read(std::chrono::milliseconds patience,
                                              Mishaps& mishaps) override;
    bool hasEnded() const override { return stream_->hasEnded() && bytes_.empty(); }

private:
    std::optional<Observation> parse(const Row& row, Mishaps& mishaps);

    std::unique_ptr<ByteStream> stream_;
    std::string bytes_; ///< That have not been made into rows.
    char delimiter_;
    RowParser parser_;
    int lines_ = 0;
    std::optional<double> earliest_;
};

} // namespace throng
