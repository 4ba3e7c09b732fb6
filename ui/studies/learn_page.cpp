#include "ui/studies/learn_page.h"

#include "core/scenario/fields.h"
#include "core/study/learning/calibration.h"
#include "core/study/learning/learning.h"
#include "ui/common/field_words.h"
#include "ui/common/table_dialog.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/perspective/perspective_dialog.h"

#include <QFile>

#include <QPushButton>

namespace throng {
namespace {

constexpr const char* sample = ":/scenarios/samples/plaza-tracks.csv";

std::string bytesOf(const Path& file) {
    if (file.empty()) {
        throw InputError("There are no tracks yet. Choose a file, or try the sample.");
    }
    QFile bundled(sample);
    return file == sample && bundled.open(QIODevice::ReadOnly) ? bundled.readAll().toStdString()
                                                               : readBytes(file);
}

} // namespace

LearnPage::LearnPage()
    : StudyPage(tr("Learn a venue"),
                tr("Finds entrances and waypoints in people's tracks, and calibrates who goes "
                   "where until a simulation leaves the same traces. Tracks may be broken, and in "
                   "metres or in a camera's pixels. The result is a scenario like any other.")) {
    form().addRow(heading(tr("1  Tracks")));
    tracks_ = addButton(tr("Choose a file…"), [this] {
        TableDialog::choose(this, tr("Tracks"), std::bind_front(&LearnPage::setTracks, this));
    });
    addButton(tr("Try the sample"), [this] {
        controlPoints_.clear();
        showPerspective();
        setTracks(sample, {});
    })->setObjectName("sample");
    until_ = addNumber(tr("&Learn until"), {0, timeRange.high}, 0, tr(" s"));
    until_->setSpecialValueText(tr("the end"));

    form().addRow(heading(tr("2  Place")));
    perspective_ = addButton({}, [this] { editPerspective(); });
    floor_ = addChoice(tr("Floo&r"), {tr("From tracks"), tr("As drawn")});

    form().addRow(heading(tr("3  Calibration")));
    table_ = addChoice(tr("&Table"), {tr("Asymmetric"), tr("Symmetric")});
    QStringList models;
    for (const char* word : keywords<Model>) {
        models << wordsFor(word).label;
    }
    model_ = addChoice(tr("&Model"), models);
    generations_ = addNumber(tr("&Generations"), {0, 1000}, LearningOptions().generations);
    generations_->setObjectName("generations");
    showPerspective();
}

QComboBox* LearnPage::addChoice(const QString& label, const QStringList& options) {
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(8);
    box->addItems(options);
    form().addRow(label, box);
    return box;
}

void LearnPage::setTracks(const Path& file, const TableFormat& format) {
    file_ = file;
    format_ = format;
    showFile(*tracks_, file);
}

void LearnPage::showPerspective() {
    perspective_->setText(controlPoints_.empty()
                              ? tr("Correct the perspective…")
                              : tr("%1 control points…").arg(controlPoints_.size()));
}

void LearnPage::editPerspective() {
    auto* dialog = new PerspectiveDialog(scenario(), controlPoints_, frame_, this);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        controlPoints_ = dialog->points();
        frame_ = dialog->frame();
        showPerspective();
    });
    dialog->open();
}

bool LearnPage::shows(const Study& study) const {
    return study.command == Calibration::command;
}

QStringList LearnPage::yields() const {
    return {tr("A scenario with the floor, the entrances and who goes where"),
            tr("Maps of the real and the simulated crowd, side by side")};
}

StudyPage::Work LearnPage::work() const {
    LearningOptions options{file_.stem()};
    options.period.until = until_->value() > 0 ? until_->value() : options.period.until;
    options.layout.drawn = floor_->currentIndex() > 0 ? std::optional(scenario()) : std::nullopt;
    options.model = static_cast<Model>(model_->currentIndex());
    options.symmetric = table_->currentIndex() > 0;
    options.generations = generations_->value();
    return [file = file_, format = format_, points = controlPoints_,
            options](const StudyControl& control) {
        return learnVenue(readTracks({file.filename(), bytesOf(file), format, points}), options,
                          control);
    };
}

QList<Offer> LearnPage::offersFor(const Study& study) {
    const Calibration learned = calibrationOf(study);
    if (!learned.demand) {
        return {};
    }
    return {
        {tr("Open the scenario"), [this, made = learned.scenario] { emit scenarioMade(made); }}};
}

} // namespace throng
