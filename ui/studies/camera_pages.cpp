#include "ui/studies/camera_pages.h"

#include "core/edit/elements.h"
#include "core/scenario/fields.h"
#include "core/scenario/latents.h"
#include "core/study/cameras/camera_suggestion.h"
#include "ui/common/field_words.h"
#include "ui/common/names.h"
#include "ui/common/text.h"

#include <QHeaderView>

namespace throng {
namespace {

/// In the list of mountings, after each kind's own and the three general ones.
constexpr int firstZone = 4;

QListWidget* checkList(const QString& name, int lines) {
    auto* list = new QListWidget;
    list->setAccessibleName(name);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setFixedHeight(lines * list->fontMetrics().height());
    return list;
}

QComboBox* narrowChoice(const QStringList& items) {
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(10);
    box->addItems(items);
    return box;
}

} // namespace

void CameraStudyPage::addTwinSettings() {
    const ComparisonOptions usual;
    aim_ = narrowChoice({tr("T90"), tr("Crowding in zones")});
    zones_ = checkList(tr("Zones"), 5);
    form().addRow(tr("&Aim at"), aim_);
    form().addRow(zones_);
    zones_->hide();
    connect(aim_, &QComboBox::currentIndexChanged, zones_,
            [this](int index) { zones_->setVisible(index > 0); });
    truths_ = addNumber(tr("&Truths"), {1, 1000}, usual.truths);
    particles_ =
        addNumber(tr("&Particles"), {particleRange.low, particleRange.high}, usual.particles);
    observeUntil_ = addNumber(tr("&Observe until"), {0, timeRange.high}, 0, tr(" s"));
    observeUntil_->setSpecialValueText(tr("half of T90"));
    seed_ = addNumber(tr("First see&d"), {0, 999'999}, 1);
}

void CameraStudyPage::setScenario(const Scenario& scenario) {
    if (scenario.estimator.observeUntil != this->scenario().estimator.observeUntil) {
        observeUntil_->setValue(qRound(scenario.estimator.observeUntil.value_or(0)));
    }
    if (namesOf(scenario.site.zones) != namesOf(this->scenario().site.zones)) {
        zones_->clear();
        for (const Zone& zone : scenario.site.zones) {
            (new QListWidgetItem(oneLine(toQt(zone.name)), zones_))->setCheckState(Qt::Checked);
        }
    }
    const bool open = isOpen(scenario.site, scenario.estimator, Method::Default);
    const QString usual = scenario.site.zones.empty() ? tr("The head count") : tr("All zones");
    aim_->setItemText(0, open ? usual : tr("T90"));
    aim_->setEnabled(zones_->count() > 0);
    aim_->setCurrentIndex(zones_->count() > 0 ? aim_->currentIndex() : 0);
    observeUntil_->setSpecialValueText(open ? tr("two minutes") : tr("half of T90"));
    StudyPage::setScenario(scenario);
}

ComparisonOptions CameraStudyPage::options() const {
    std::vector<std::string> zones;
    for (int row = 0; row < zones_->count() && aim_->currentIndex() > 0; ++row) {
        if (zones_->item(row)->checkState() == Qt::Checked) {
            zones.push_back(scenario().site.zones.at(row).name);
        }
    }
    return {{},
            truths_->value(),
            particles_->value(),
            observeUntil_->value(),
            static_cast<Seed>(seed_->value()),
            zones};
}

CompareCamerasPage::CompareCamerasPage()
    : CameraStudyPage(tr("Compare sensors"),
                      tr("Forecasts the same simulated crowds through each layout, with the whole "
                         "floor seen, and with nothing seen. It ranks them by how narrow their "
                         "bands are, and how often those hold.")),
      layouts_(checkList(tr("Layouts"), 8)) {
    form().addRow(layouts_);
    addTwinSettings();
}

void CompareCamerasPage::setScenario(const Scenario& scenario) {
    const std::vector<std::string> names = namesOf(layoutsOf(scenario.site));
    if (names != namesOf(layoutsOf(this->scenario().site))) {
        layouts_->clear();
        for (const std::string& name : names) {
            (new QListWidgetItem(shownLayoutName(name), layouts_))->setCheckState(Qt::Checked);
        }
    }
    CameraStudyPage::setScenario(scenario);
}

bool CompareCamerasPage::shows(const Study& study) const {
    return study.command == CameraComparison::command && !worthOf(study);
}

QStringList CompareCamerasPage::yields() const {
    return {tr("A ranking of the layouts by forecast error, beside no sensors at all"),
            tr("A map of what each sees, and a schedule for the installer")};
}

std::optional<double> CompareCamerasPage::runs() const {
    return runsOfEachLayout() * (layouts_->count() + 2);
}

StudyPage::Work CompareCamerasPage::work() const {
    ComparisonOptions chosen = options();
    chosen.layouts.emplace();
    const std::vector<CameraLayout> listed = layoutsOf(scenario().site);
    for (int row = 0; row < layouts_->count(); ++row) {
        if (layouts_->item(row)->checkState() == Qt::Checked) {
            chosen.layouts->push_back(listed.at(row).name);
        }
    }
    return [studied = scenario(), chosen](const StudyControl& control) {
        return compareCameras(studied, chosen, control);
    };
}

QList<Offer> CompareCamerasPage::offersFor(const Study& study) {
    const CameraComparison comparison = comparisonOf(study);
    const LayoutScore* best = bestLayout(comparison);
    if (!best) {
        return {};
    }
    Scenario seen = study.scenario;
    seen.site.counting.layout = best->name;
    return {{tr("Forecast through %1").arg(shownLayoutName(best->name)),
             [this, seen, seed = study.seed] { emit forecastRequested(seen, seed); }}};
}

SuggestCamerasPage::SuggestCamerasPage()
    : CameraStudyPage(tr("Suggest sensors"),
                      tr("Searches for the mix of sensors that tells most for the money, and then "
                         "tries the best "
                         "three, and the layout that sees the most floor, on simulated crowds.")),
      budget_(addNumber(tr("&Budget"), {1, priceRange.high}, 3000)), kinds_(new QTableWidget(0, 2)),
      mounting_(narrowChoice({tr("As each may be")})) {
    budget_->setSingleStep(500);
    kinds_->setAccessibleName(tr("Kinds of sensor"));
    kinds_->setHorizontalHeaderLabels({tr("Kind"), tr("Price")});
    kinds_->setTabKeyNavigation(false);
    kinds_->verticalHeader()->hide();
    kinds_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    kinds_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    kinds_->setColumnWidth(1, 4 * fontMetrics().height());
    kinds_->setFixedHeight(7 * (fontMetrics().height() + 4) + 12);
    listKinds(usualSensorKinds());
    form().addRow(kinds_);
    for (const char* place : std::span(keywords<Mounting>).first(firstZone - 1)) {
        mounting_->addItem(wordsFor(place).label, place);
    }
    form().addRow(tr("&Mounted"), mounting_);
    addTwinSettings();
}

void SuggestCamerasPage::listKinds(const std::vector<SensorKind>& kinds) {
    kinds_->setRowCount(static_cast<int>(kinds.size()));
    for (int row = 0; const SensorKind& kind : kinds) {
        auto* name = new QTableWidgetItem(oneLine(shownSensorName(kind.name)));
        name->setFlags(Qt::ItemIsEnabled | Qt::ItemIsUserCheckable);
        name->setCheckState(Qt::Checked);
        auto* price = new QTableWidgetItem;
        price->setData(Qt::EditRole, kind.price);
        price->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
        kinds_->setItem(row, 0, name);
        kinds_->setItem(row++, 1, price);
    }
}

void SuggestCamerasPage::setScenario(const Scenario& scenario) {
    if (scenario.site.sensorKinds != this->scenario().site.sensorKinds) {
        listKinds(sensorKindsOf(scenario.site));
    }
    if (namesOf(scenario.site.zones) != namesOf(this->scenario().site.zones)) {
        while (mounting_->count() > firstZone) {
            mounting_->removeItem(firstZone);
        }
        for (const Zone& zone : scenario.site.zones) {
            mounting_->addItem(tr("In %1").arg(toQt(zone.name)), toQt(zone.name));
        }
    }
    CameraStudyPage::setScenario(scenario);
}

bool SuggestCamerasPage::shows(const Study& study) const {
    return study.command == CameraComparison::command && worthOf(study);
}

QStringList SuggestCamerasPage::yields() const {
    return {tr("The best mix for the budget, with heights and tilts"),
            tr("Forecast error against cost, and what is lost if one sensor fails")};
}

std::optional<double> SuggestCamerasPage::runs() const {
    constexpr double survey = 400;
    constexpr double layouts = 6;
    return survey + layouts * runsOfEachLayout();
}

StudyPage::Work SuggestCamerasPage::work() const {
    SensorKit kit{{}, 1.0 * budget_->value()};
    for (int row = 0; SensorKind kind : sensorKindsOf(scenario().site)) {
        kind.price = std::max(kinds_->item(row, 1)->data(Qt::EditRole).toDouble(), 0.01);
        if (kinds_->item(row++, 0)->checkState() == Qt::Checked) {
            kit.kinds.push_back(kind);
        }
    }
    if (mounting_->currentIndex() > 0) {
        kit = kit.mounted(mounting_->currentData().toString().toStdString());
    }
    return [studied = scenario(), kit, chosen = options()](const StudyControl& control) {
        return suggestSensors(studied, kit, chosen, control);
    };
}

QList<Offer> SuggestCamerasPage::offersFor(const Study& study) {
    const CameraComparison comparison = comparisonOf(study);
    const LayoutScore* best = bestLayout(comparison);
    if (!best) {
        return {};
    }
    const auto add = [name = best->name, sensors = best->sensors](Scenario& edited) {
        edited.site.counting.layout = addLayout(edited.site, name, sensors);
    };
    return {{tr("Add %1 to the scenario").arg(shownLayoutName(best->name)),
             [this, add] { emit editRequested(tr("Add Suggested Sensors"), add); }}};
}

} // namespace throng
