#include "ui/editor/document.h"

#include "core/edit/storey_editing.h"
#include "core/scenario/scenario_file.h"

namespace throng {

/// Keeps the whole scenario from before and after, so no kind of edit can be undone wrongly.
class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& name, Scenario after, QString mergeKey)
        : QUndoCommand(name), document_(document),
          other_(std::make_shared<const Scenario>(std::move(after))),
          otherSelection_(document.selection_), mergeKey_(std::move(mergeKey)) {}

    void undo() override { redo(); }

    void redo() override {
        std::swap(document_.scenario_, other_);
        std::swap(document_.selection_, otherSelection_);
        document_.draft_.reset();
        std::erase_if(document_.selection_, [this](ElementRef ref) {
            return ref.index >= countOf(document_.site(), ref.part);
        });
        if (document_.storey_ >= document_.site().storeys.size()) {
            document_.storey_ = 0;
        }
        emit document_.changed();
        document_.followSelection();
        if (document_.selection_ != otherSelection_) {
            emit document_.selectionChanged();
        }
    }

    int id() const override { return mergeKey_.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* next) override {
        const bool merges = static_cast<const Step*>(next)->mergeKey_ == mergeKey_ &&
                            document_.selection_ == otherSelection_;
        setObsolete(merges && *other_ == *document_.scenario_);
        return merges;
    }

private:
    Document& document_;
    std::shared_ptr<const Scenario> other_;
    Selection otherSelection_;
    QString mergeKey_;
};

Document::Document() : scenario_(std::make_shared<const Scenario>()) {
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
}

void Document::reset(Scenario scenario, Path path, bool unsaved) {
    scenario_ = std::make_shared<const Scenario>(std::move(scenario));
    path_ = std::move(path);
    draft_.reset();
    selection_.clear();
    marks_.clear();
    storey_ = 0;
    undoStack_.clear();
    if (unsaved) {
        undoStack_.resetClean();
    }
    emit changed();
    emit selectionChanged();
    emit wasReset();
    emit fileStateChanged();
}

void Document::saveAs(const Path& path) {
    saveScenario(*scenario_, path);
    path_ = path;
    undoStack_.setClean();
    emit fileStateChanged();
}

void Document::edit(const QString& name, const Change& change, const QString& mergeKey) {
    Scenario after = *scenario_;
    change(after);
    if (after == *scenario_) {
        dropDraft();
    } else {
        undoStack_.push(new Step(*this, name, std::move(after), mergeKey));
    }
}

void Document::draft(const Change& change) {
    draft_ = *scenario_;
    change(*draft_);
    emit draftChanged();
}

void Document::commitDraft(const QString& name) {
    if (draft_) {
        edit(name, [this](Scenario& scenario) { scenario = *draft_; });
    }
}

void Document::dropDraft() {
    if (std::exchange(draft_, std::nullopt)) {
        emit draftChanged();
    }
}

void Document::select(Selection selection) {
    if (selection != selection_) {
        selection_ = std::move(selection);
        followSelection();
        emit selectionChanged();
    }
}

void Document::showStorey(std::size_t storey) {
    if (std::exchange(storey_, storey) != storey) {
        Selection kept = selection_;
        std::erase_if(kept, [this](ElementRef ref) { return !isOn(site(), ref, storey_); });
        select(kept);
        emit storeyChanged();
    }
}

void Document::followSelection() {
    const auto isHere = [this](ElementRef ref) { return isOn(site(), ref, storey_); };
    if (!selection_.empty() && std::ranges::none_of(selection_, isHere)) {
        storey_ = storeyOf(site(), *selection_.begin());
        emit storeyChanged();
    }
}

bool Document::isShown(ElementRef ref) const {
    return isOn(site(), ref, storey_) && !has(Mark::Hidden, ref);
}

bool Document::has(Mark mark, ElementRef ref) const {
    return !marks_.empty() && marks_.contains({mark, ref.part, nameOf(site(), ref)});
}

void Document::setMark(Mark mark, const Selection& elements, bool on) {
    Selection kept = selection_;
    for (const ElementRef ref : elements) {
        if (on) {
            marks_.emplace(mark, ref.part, nameOf(site(), ref));
            kept.erase(ref);
        } else {
            marks_.erase({mark, ref.part, nameOf(site(), ref)});
        }
    }
    select(kept);
    emit marksChanged();
}

} // namespace throng
