#pragma once

#include <optional>
#include <string>
#include <vector>

namespace throng {

/// A DXF is a run of values, each after a code that says what it is.
struct DxfGroup {
    int code = 0;
    std::string text;
    double number = 0;
};

/// An entity, or an entry of a table: the groups from one code 0 to the next.
struct DxfRecord {
    std::string kind;
    std::vector<DxfGroup> groups;

    /// These give the first with the code.
    double number(int code, double otherwise = 0) const;
    std::string text(int code) const;
    bool hasFlag(int code, unsigned flag) const;

    std::vector<double> numbers(int code) const;
    /// One part from each group with the code.
    std::vector<DxfRecord> splitAt(int code) const;
};

bool isBinaryDxf(std::string_view bytes);

/// Goes through a text or binary DXF, and gives its words as UTF-8. Throws InputError.
class DxfRecords {
public:
    explicit DxfRecords(std::string bytes);

    /// Nothing at the end.
    std::optional<DxfRecord> next();

private:
    DxfGroup nextGroup();
    DxfGroup textGroup();
    DxfGroup binaryGroup();
    std::string_view take(std::size_t size);
    std::string_view takeUpTo(char end);
    template <class T>
    T take();

    bool isBinary_;
    std::string codePage_;
    std::string bytes_;
    std::size_t place_ = 0;
    int line_ = 0;
    std::string kind_; ///< Of the record that comes next.
};

} // namespace throng
