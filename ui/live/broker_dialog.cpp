#include "ui/live/broker_dialog.h"

#include "core/feeds/counter_feed.h"
#include "core/scenario/fields.h"
#include "core/scenario/landmarks.h"
#include "ui/common/field_words.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QPushButton>
#include <QTimer>
#include <QUrl>

namespace throng {
namespace {

template <class Choice>
QComboBox* choiceOf(Choice chosen) {
    auto* box = new QComboBox;
    for (const char* word : keywords<Choice>) {
        box->addItem(wordsFor(word).label);
    }
    box->setCurrentIndex(static_cast<int>(chosen));
    return box;
}

QLayout* withBrowsing(QLineEdit* field, const std::function<QString()>& choose) {
    auto* row = new QHBoxLayout;
    auto* button = new QToolButton;
    button->setText("…");
    QObject::connect(button, &QToolButton::clicked, field, [field, choose] {
        const QString chosen = choose();
        field->setText(chosen.isEmpty() ? field->text() : chosen);
    });
    row->addWidget(field);
    row->addWidget(button);
    return row;
}

} // namespace

BrokerDialog::BrokerDialog(ForecastRequest request, QWidget* parent)
    : QDialog(parent), request_(std::move(request)),
      ties_(request_.scenario.site, request_.scenario.control), address_(new QLineEdit),
      user_(new QLineEdit), password_(new QLineEdit),
      authority_(new QLineEdit(toQt(request_.authority))), publish_(new QLineEdit),
      folder_(new QLineEdit(toQt(request_.folder.value_or("")))),
      silence_(choiceOf(request_.scenario.control.silence.value_or(Silence::Outage))),
      status_(plainLabel(tr("Connect to see what is arriving."), "muted")),
      devices_(plainTable({tr("Device"), tr("Last reading"), tr("Counts"), tr("Its directions")})) {
    setWindowTitle(tr("Observe a Broker"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(820, 600);
    status_->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* observe = buttons->addButton(tr("Use this broker"), QDialogButtonBox::AcceptRole);
    observe->setObjectName("primary");
    observe->setEnabled(false);
    connect(address_, &QLineEdit::textChanged, observe,
            [observe](const QString& text) { observe->setEnabled(!text.trimmed().isEmpty()); });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeForm());
    layout->addWidget(status_);
    layout->addWidget(devices_, 1);
    layout->addWidget(buttons);
    connect(&job_, &BackgroundJob::failed, status_, &QLabel::setText);
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &BrokerDialog::collect);
    timer->start(250);
}

QLayout* BrokerDialog::makeForm() {
    address_->setObjectName("address");
    address_->setPlaceholderText("mqtt://host:1883/counters/#");
    if (!request_.observations.empty() && isBrokerAddress(request_.observations.front().string())) {
        address_->setText(toQt(nameOfSource(request_.observations.front())));
    }
    password_->setEchoMode(QLineEdit::Password);
    password_->setPlaceholderText(tr("Password, which is never saved"));
    authority_->setPlaceholderText(tr("For mqtts, where the system's own don't do"));
    publish_->setPlaceholderText(tr("A topic for forecasts and alerts, if any"));
    folder_->setPlaceholderText(tr("A folder from which a restart goes on, if any"));
    auto* connectButton = new QPushButton(tr("Connect"));
    connectButton->setObjectName("connect");
    connectButton->setDefault(true);
    connect(connectButton, &QPushButton::clicked, this, &BrokerDialog::listen);
    const auto pair = [](QWidget* left, QWidget* right) {
        auto* row = new QHBoxLayout;
        row->addWidget(left);
        row->addWidget(right);
        return row;
    };
    auto* form = new QFormLayout;
    form->addRow(tr("Address"), pair(address_, connectButton));
    form->addRow(tr("User"), pair(user_, password_));
    form->addRow(tr("Certificates"),
                 withBrowsing(authority_, [this] { return QFileDialog::getOpenFileName(this); }));
    form->addRow(tr("Publish under"), publish_);
    form->addRow(tr("Keep the run in"),
                 withBrowsing(folder_, [this] { return QFileDialog::getExistingDirectory(this); }));
    form->addRow(wordsFor("silence").label, silence_);
    return form;
}

std::string BrokerDialog::address() const {
    QString text = address_->text().trimmed();
    text.prepend(text.contains("://") ? "" : "mqtt://");
    const qsizetype start = text.indexOf("://") + 3;
    if (!user_->text().isEmpty()) {
        const QString password = password_->text().isEmpty()
                                     ? QString()
                                     : ":" + QUrl::toPercentEncoding(password_->text());
        text.replace(start, std::max(text.lastIndexOf('@') + 1 - start, qsizetype{0}),
                     QUrl::toPercentEncoding(user_->text()) + password + "@");
    }
    return text.toStdString();
}

void BrokerDialog::listen() {
    rows_.reset();
    mishaps_ = {};
    heard_ = 0;
    status_->setText(tr("Connecting…"));
    job_.start(
        [text = address(), authority = toPath(authority_->text()),
         mappings = request_.scenario.control.mappings](const std::stop_token& stop) {
            return std::make_shared<BrokerRows>(parseBrokerAddress(text, authority),
                                                BrokerRows::Options{mappings}, stop);
        },
        [this](std::shared_ptr<BrokerRows> rows) { rows_ = std::move(rows); });
}

void BrokerDialog::collect() {
    if (!rows_) {
        return;
    }
    for (const auto& [row, at] : rows_->read({}, mishaps_).value_or(std::vector<HeardRow>())) {
        ++heard_;
        if (const int line = rowFor(row.sensor); line >= 0) {
            devices_->setItem(line, Reading, new QTableWidgetItem(numberText(row.count)));
        }
    }
    const QString news = tr("Connected. Readings so far: %1.").arg(numberText(heard_)) +
                         (mishaps_.first ? " " + toQt(*mishaps_.first) : QString());
    status_->setText(mishaps_.health.isConnected
                         ? news
                         : tr("The broker cannot be reached. Throng keeps trying."));
}

/// -1 once there are too many.
int BrokerDialog::rowFor(const std::string& device) {
    const auto row = static_cast<int>(std::ranges::find(names_, device) - names_.begin());
    if (row < std::ssize(names_) || names_.size() >= CounterFeed::mostDevices) {
        return row < std::ssize(names_) ? row : -1;
    }
    names_.push_back(device);
    devices_->insertRow(row);
    devices_->setItem(row, DeviceName, new QTableWidgetItem(oneLine(toQt(device))));
    auto* subject = new QComboBox;
    subject->addItem(tr("nothing"), QString());
    for (const std::string& name : counterNamesIn(request_.scenario.site)) {
        subject->addItem(oneLine(toQt(name)), toQt(name));
    }
    subject->setCurrentIndex(subject->findData(toQt(ties_.subjectOf(device))));
    devices_->setCellWidget(row, Subject, subject);
    const std::vector<Device>& known = request_.scenario.control.devices;
    const auto own = indexOf(known, device);
    devices_->setCellWidget(row, Directions, choiceOf(own ? known[*own].facing : Facing::Summed));
    devices_->resizeColumnsToContents();
    return row;
}

ForecastRequest BrokerDialog::request() const {
    ForecastRequest request = request_;
    request.observations = {address()};
    request.observeUntil = Box::infinity;
    request.intake = Intake::AsItComes;
    request.format = {};
    request.authority = toPath(authority_->text());
    request.publish = publish_->text().trimmed().toStdString();
    request.folder =
        folder_->text().isEmpty() ? std::nullopt : std::optional(toPath(folder_->text()));
    ControlRoom& control = request.scenario.control;
    const auto silence = static_cast<Silence>(silence_->currentIndex());
    control.silence = silence == Silence::Outage ? std::nullopt : std::optional(silence);
    for (int row = 0; row < std::ssize(names_); ++row) {
        const std::string of = choiceAt(row, Subject).currentData().toString().toStdString();
        const auto facing = static_cast<Facing>(choiceAt(row, Directions).currentIndex());
        if (const auto own = indexOf(control.devices, names_[row])) {
            control.devices[*own] = {names_[row], of, facing, control.devices[*own].silence};
        } else if (of.empty() || of != ties_.subjectOf(names_[row]) || facing != Facing::Summed) {
            control.devices.push_back({names_[row], of, facing});
        }
    }
    return request;
}

} // namespace throng
