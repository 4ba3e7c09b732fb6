#pragma once

#include "core/edit/elements.h"

#include <QString>

namespace throng {

struct FieldWords {
    QString label;
    QString help;
};

/// For a key or a keyword of the scenario file.
FieldWords wordsFor(const QString& key);

QString pluralOf(Part part);
QString iconNameOf(Part part);

} // namespace throng
