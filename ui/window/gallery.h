#pragma once

#include "core/scenario/scenario.h"

#include <QScrollArea>

namespace throng {

/// The first page: ways to begin, the examples, and recent files.
class Gallery : public QScrollArea {
    Q_OBJECT

public:
    /// The first of `starts` is shown as the main one.
    explicit Gallery(QList<QAction*> starts);

signals:
    void exampleChosen(const throng::Scenario& scenario);
    void fileChosen(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void rebuild();
    QLayout* makeExamples();

    QList<QAction*> starts_;
};

} // namespace throng
