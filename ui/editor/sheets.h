#pragma once

// The property panel's forms. They are made by walking the scenario's own list of fields, so every
// setting of the file has a control, with the file's range and unit.

#include "ui/editor/sheet.h"

namespace throng {

void describeElement(Sheet& sheet, ElementRef ref);
/// The scenario's own settings of these keys.
/// What can be set for all of them at once: the service of gates.
void describeSeveral(Sheet& sheet, const Selection& selection);
/// The one that is being drawn on, with its background image.
void describeStorey(Sheet& sheet, const Document& document);
void describeScenario(Sheet& sheet, const QStringList& keys);

} // namespace throng
