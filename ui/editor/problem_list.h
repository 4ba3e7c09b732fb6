#pragma once

#include "ui/editor/live_preview.h"

#include <QListWidget>

namespace throng {

/// What `throng check` would say, as the user draws.
class ProblemList : public QListWidget {
    Q_OBJECT

public:
    explicit ProblemList(const LivePreview& preview);

signals:
    void chosen(const throng::Problem& problem);

private:
    void showProblems(const Preview& preview);

    Problems shown_;
};

} // namespace throng
