#pragma once

#include "core/feeds/broker_rows.h"
#include "core/run/forecast_job.h"
#include "ui/common/background_job.h"

#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QTableWidget>

namespace throng {

/// Connects to the broker that the user names, shows what is arriving, and ties each device to an
/// element.
class BrokerDialog : public QDialog {
    Q_OBJECT

public:
    BrokerDialog(ForecastRequest request, QWidget* parent);

    /// The one that it was given, now observing the broker.
    ForecastRequest request() const;

private:
    enum Column : std::uint8_t { DeviceName, Reading, Subject, Directions };

    QLayout* makeForm();
    std::string address() const;
    void listen();
    void collect();
    int rowFor(const std::string& device);
    QComboBox& choiceAt(int row, Column column) const {
        return *static_cast<QComboBox*>(devices_->cellWidget(row, column));
    }

    ForecastRequest request_;
    Ties ties_;
    QLineEdit* address_;
    QLineEdit* user_;
    QLineEdit* password_;
    QLineEdit* authority_;
    QLineEdit* publish_;
    QLineEdit* folder_;
    QComboBox* silence_;
    QLabel* status_;
    QTableWidget* devices_;
    std::vector<std::string> names_; ///< Of each row.
    std::shared_ptr<BrokerRows> rows_;
    Mishaps mishaps_;
    int heard_ = 0;
    BackgroundJob job_;
};

} // namespace throng
