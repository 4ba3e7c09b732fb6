#pragma once

#include "core/scenario/fields.h"
#include "ui/editor/document.h"

#include <QFormLayout>
#include <QWidget>

namespace throng {

/// One value within a scenario.
template <class T>
struct Lens {
    std::function<const T&(const Scenario&)> get;

    /// For a scenario that isn't const, what `get` finds isn't either.
    T& in(Scenario& scenario) const { return const_cast<T&>(get(scenario)); }

    template <class Part>
    Lens<Part> then(auto step) const {
        return {[outer = get, step](const Scenario& scenario) -> const Part& {
            return std::invoke(step, outer(scenario));
        }};
    }
};

/// A value as a control sees it.
template <class T>
struct Binding {
    std::function<T(const Scenario&)> get;
    std::function<void(Scenario&, const T&)> set;
};

template <class T>
Binding<T> bindingOf(const Lens<T>& lens) {
    return {lens.get, [lens](Scenario& scenario, const T& value) { lens.in(scenario) = value; }};
}

/// A form whose controls show a document's values, and change them undoably. Each call adds a row
/// to the form that is current. Keys are the scenario file's, and name the controls.
class Sheet : public QWidget {
    Q_OBJECT

public:
    explicit Sheet(Document& document);

    const Scenario& scenario() const { return document_.scenario(); }
    /// Shows the document's values. False if the form no longer fits them and must be made anew.
    bool refresh();
    /// The rows that follow fit only while `aspect` stays as it is now.
    void dependOn(const std::function<std::string(const Scenario&)>& aspect);

    void number(const QString& key, const Range& range, int decimals, const Binding<double>& value);
    void pair(const QString& key, const Range& range, const Binding<Point>& value);
    void text(const QString& key, const Binding<std::string>& value);
    void paragraph(const QString& key, const Binding<std::string>& value);
    void check(const QString& key, const QString& label, const Binding<bool>& value);
    void choice(const QString& key, const QStringList& options, const Binding<int>& value);
    /// For a number whose label is the user's text.
    void weight(const QString& name, const Range& range, const Binding<double>& value);
    void note(const std::function<QString(const Scenario&)>& text);
    /// With `add`, it has a button that adds an item.
    void section(const QString& key, const Document::Change& add = {});
    /// The rows that `fill` adds go in a frame with a button that removes it.
    void item(const Document::Change& remove, const std::function<void()>& fill);

private:
    QWidget* spinBox(const QString& key, const Range& range, int decimals,
                     const Binding<double>& value);
    void addRow(const QString& key, QWidget* control);
    void watch(std::function<void(const Scenario&)> show);
    void change(const QString& key, const Document::Change& change,
                const QWidget* merging = nullptr);

    Document& document_;
    QFormLayout* form_;
    std::vector<std::function<bool(const Scenario&)>> watchers_;
    bool refreshing_ = false;
    bool stale_ = false;
};

} // namespace throng
