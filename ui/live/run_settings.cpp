#include "ui/live/run_settings.h"

#include "core/scenario/fields.h"
#include "ui/common/table_dialog.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/live/broker_dialog.h"

namespace throng {
namespace {

/// The spin box's value that stands for no limit.
constexpr int toTheEnd = 0;

} // namespace

RunSettings::RunSettings()
    : source_(new QComboBox), observeUntil_(new QSpinBox), particles_(new QSpinBox),
      seed_(new QSpinBox), method_(new QComboBox) {
    method_->addItems({tr("Default"), tr("Paper's")});
    source_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    source_->setMinimumContentsLength(14);
    observeUntil_->setRange(toTheEnd, static_cast<int>(timeRange.high));
    observeUntil_->setSpecialValueText(tr("the end"));
    observeUntil_->setSuffix(tr(" s"));
    observeUntil_->setSingleStep(10);
    particles_->setRange(FilterOptions::automatic, static_cast<int>(particleRange.high));
    particles_->setSpecialValueText(tr("Auto"));
    particles_->setToolTip(tr("At 0, as many as this computer follows at five times real time."));
    particles_->setSingleStep(50);
    seed_->setRange(0, 999'999);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    const auto add = [layout](const QString& name, QWidget* control) {
        QLabel* label = plainLabel(name, "muted");
        label->setBuddy(control);
        layout->addSpacing(8);
        layout->addWidget(label);
        layout->addWidget(control);
    };
    add(tr("Observe"), source_);
    add(tr("until"), observeUntil_);
    add(tr("Particles"), particles_);
    add(tr("Method"), method_);
    add(tr("Seed"), seed_);

    const auto onEdit = [this](QSpinBox* box, auto apply) {
        box->setKeyboardTracking(false);
        connect(box, &QSpinBox::valueChanged, this, [this, apply](int value) {
            apply(value);
            emit edited();
        });
    };
    onEdit(observeUntil_, [this](int value) {
        request_.observeUntil = value == toTheEnd ? Box::infinity : value;
    });
    onEdit(particles_, [this](int value) { request_.options.particles = value == 1 ? 2 : value; });
    onEdit(seed_, [this](int value) { request_.options.seed = value; });
    connect(method_, &QComboBox::activated, this, [this](int index) {
        request_.options.method = static_cast<Method>(index);
        emit edited();
    });
    connect(source_, &QComboBox::activated, this, &RunSettings::chooseSource);
}

void RunSettings::setRequest(ForecastRequest request) {
    request_ = std::move(request);
    showRequest();
}

void RunSettings::showRequest() {
    const std::array blockers{QSignalBlocker(observeUntil_), QSignalBlocker(particles_),
                              QSignalBlocker(seed_)};
    source_->clear();
    source_->addItem(tr("Simulated truth"), Twin);
    if (!request_.observations.empty()) {
        QStringList names;
        for (const Path& file : request_.observations) {
            names << (file == "-" ? tr("Standard input") : toQt(nameOfSource(file)));
        }
        source_->addItem(names.join(", "), Present);
        source_->addItem(tr("One more file…"), OneMore);
        source_->setCurrentIndex(1);
    }
    source_->addItem(tr("A file…"), File);
    source_->addItem(tr("A growing file…"), GrowingFile);
    source_->addItem(tr("A broker…"), Broker);
    const double until = request_.observationLimit();
    observeUntil_->setValue(until > timeRange.high ? toTheEnd : static_cast<int>(until));
    particles_->setValue(request_.options.particles);
    method_->setCurrentIndex(static_cast<int>(request_.options.method));
    seed_->setValue(static_cast<int>(std::min<Seed>(request_.options.seed, seed_->maximum())));
}

void RunSettings::chooseSource(int index) {
    const auto choice = static_cast<Choice>(source_->itemData(index).toInt());
    const bool follows = choice == GrowingFile;
    if (choice == Broker) {
        showRequest();
        chooseBroker();
    } else if (choice == Twin && !request_.observations.empty()) {
        setObservations({});
    } else if (choice == OneMore) {
        showRequest();
        const auto add = [this](const Path& file, const TableFormat& format) {
            std::vector<Path> files = request_.observations;
            files.push_back(file);
            request_.format = format == TableFormat() ? request_.format : format;
            setObservations(std::move(files));
        };
        TableDialog::choose(this, tr("Observe a File"), add, false);
    } else if (choice == File || follows) {
        showRequest();
        const auto take = [this, follows](const Path& file, const TableFormat& format) {
            request_.format = format;
            request_.intake = follows ? Intake::Follow : Intake::AsItComes;
            setObservations({file});
        };
        TableDialog::choose(this, follows ? tr("Follow a Feed") : tr("Observe a File"), take,
                            follows);
    }
}

void RunSettings::chooseBroker() {
    auto* dialog = new BrokerDialog(request_, this);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        const ControlRoom before = request_.scenario.control;
        setRequest(dialog->request());
        if (request_.scenario.control != before) {
            emit controlEdited(request_.scenario.control);
        }
        emit edited();
    });
    dialog->open();
}

void RunSettings::showLimit(int second) {
    if (!observeUntil_->hasFocus()) {
        const QSignalBlocker blocker(observeUntil_);
        observeUntil_->setValue(second);
    }
}

void RunSettings::setObservations(std::vector<Path> files) {
    // The limit that the user sees stays, whichever default the new source would have.
    request_.observeUntil = request_.observationLimit();
    request_.observations = std::move(files);
    request_.publish.clear();
    request_.folder.reset();
    showRequest();
    emit edited();
}

} // namespace throng
