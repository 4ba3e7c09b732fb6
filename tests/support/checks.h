#pragma once

#include "tests/support/scenes.h"

#include <QTemporaryDir>
#include <QTest>

#define VERIFY_WITHIN(value, low, high)                                                            \
    do {                                                                                           \
        const double measured = (value);                                                           \
        QVERIFY2(measured >= (low) && measured <= (high), qPrintable(QString::number(measured)));  \
    } while (false)

#define VERIFY_NEAR(value, expected, tolerance)                                                    \
    VERIFY_WITHIN(value, (expected) - (tolerance), (expected) + (tolerance))

#define VERIFY_MENTIONS(text, part)                                                                \
    do {                                                                                           \
        const std::string mentioning = (text);                                                     \
        QVERIFY2(mentioning.contains(part), mentioning.c_str());                                   \
    } while (false)

namespace throng {

/// A folder that lasts as long as the test.
class Scratch {
public:
    Path operator/(const std::string& name) const {
        return Path(folder_.path().toStdString()) / name;
    }

    Path file(const std::string& name, std::string_view contents) const {
        writeAtomically(*this / name, contents);
        return *this / name;
    }

private:
    QTemporaryDir folder_;
};

} // namespace throng
