#pragma once

#include "core/base/files.h"
#include "core/edit/elements.h"

#include <QUndoStack>

namespace throng {

/// A scenario that is being edited: its file, its history, and what is selected, hidden or locked.
class Document : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(Scenario&)>;

    Document();
    ~Document() override { undoStack_.disconnect(this); }

    /// Starts afresh. With `unsaved`, the scenario is not what the file holds.
    void reset(Scenario scenario, Path path = {}, bool unsaved = false);
    /// Throws InputError.
    void saveAs(const Path& path);

    /// With any draft applied.
    const Scenario& scenario() const { return draft_ ? *draft_ : *scenario_; }
    const Site& site() const { return scenario().site; }
    /// Never changes, so another thread may read it. A new one comes with every change.
    const std::shared_ptr<const Scenario>& committed() const { return scenario_; }
    const Path& path() const { return path_; }
    bool isModified() const { return !undoStack_.isClean(); }
    QUndoStack& undoStack() { return undoStack_; }

    /// One undoable step. Steps that follow each other with the same `mergeKey` become one.
    void edit(const QString& name, const Change& change, const QString& mergeKey = {});
    /// Shows a change to the committed scenario while it is being dragged.
    void draft(const Change& change);
    bool hasDraft() const { return draft_.has_value(); }
    void commitDraft(const QString& name);
    void dropDraft();

    /// The one that is being drawn on.
    std::size_t storey() const { return storey_; }
    void showStorey(std::size_t storey);
    /// On that storey, and not hidden.
    bool isShown(ElementRef ref) const;

    const Selection& selection() const { return selection_; }
    void select(Selection selection);

    enum class Mark : std::uint8_t { Hidden, Locked };
    bool has(Mark mark, ElementRef ref) const;
    void setMark(Mark mark, const Selection& elements, bool on);
    bool isWithinReach(ElementRef ref) const { return isShown(ref) && !has(Mark::Locked, ref); }

signals:
    void changed();
    void draftChanged();
    void selectionChanged();
    void marksChanged();
    void storeyChanged();
    /// Another scenario was opened.
    void wasReset();
    void fileStateChanged();

private:
    class Step;

    /// Goes to the storey of what is selected, if none of it is on this one.
    void followSelection();

    std::shared_ptr<const Scenario> scenario_;
    std::optional<Scenario> draft_;
    Path path_;
    Selection selection_;
    std::size_t storey_ = 0;
    std::set<std::tuple<Mark, Part, std::string>> marks_;
    QUndoStack undoStack_;
};

} // namespace throng
