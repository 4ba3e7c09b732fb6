#pragma once

#include "ui/live/playback.h"

#include <QStringList>

namespace throng {

/// All that the wall view says, in words.
struct WallBoard {
    enum class Urgency : std::uint8_t { Calm, Watch, Act };

    struct Row {
        std::size_t zone = 0;
        QString name;
        QString limit;
        double chance = 0;
        Urgency urgency = Urgency::Calm;
    };

    struct Banner {
        QString name;
        QString text;
        bool isEasing = false;
    };

    QString venue;
    QString source; ///< How old the data is, or that it is not live.
    bool isLive = false;
    QString doubt; ///< Why the rest cannot be relied on, if it cannot.
    QList<Banner> alerts;
    QString quiet; ///< In place of alerts.
    QString answer;
    QString band;
    QList<Row> zones; ///< The most urgent first.
    QString sensors;
};

WallBoard boardOf(const Playback& playback);

} // namespace throng
