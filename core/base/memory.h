#pragma once

#include "core/base/message.h"

namespace throng {

/// In bytes: the least that the machine, this process's control group and its own limit leave.
double freeMemory();

/// Throws InputError, before anything is allocated, if so many bytes are not free.
void requireMemory(double bytes, const Message& purpose, const Message& remedy);

/// Asks for huge pages there, before the memory is first written. The system may refuse.
void preferHugePages(void* start, std::size_t bytes);

/// For a table that is read at random. In small pages, finding an address would cost as much as
/// fetching what lies there.
template <class T>
std::vector<T> largeTable(std::size_t size, const T& value = {}) {
    std::vector<T> table;
    table.reserve(size);
    preferHugePages(table.data(), size * sizeof(T));
    table.resize(size, value);
    return table;
}

} // namespace throng
