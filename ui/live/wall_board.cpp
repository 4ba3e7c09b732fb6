#include "ui/live/wall_board.h"

#include "core/base/byte_stream.h"
#include "ui/figures/reports/alert_words.h"

namespace throng {
namespace {

void addSource(WallBoard& board, const Playback& playback) {
    const Snapshot& run = playback.snapshot();
    board.isLive = run.feed && run.setup->isLive;
    if (!run.feed || !board.isLive) {
        board.source =
            (run.setup->source == Source::Recording ? Words::tr("Not live: a recording, %1 in")
                                                    : Words::tr("Not live: a simulation, %1 in"))
                .arg(durationText(run.now()));
        return;
    }
    const double age = secondsSince1970() - run.feed->lastRowAt;
    board.source = Words::tr("Live, data %1 old").arg(durationText(age));
    if (!run.feed->isConnected) {
        board.doubt = Words::tr("No connection. What is shown is %1 old.").arg(durationText(age));
    } else if (age > run.feed->patience) {
        board.doubt = Words::tr("No data. What is shown is %1 old.").arg(durationText(age));
    } else if (run.feed->isRetracing || run.feed->backlog > Alarms::calm) {
        board.doubt = Words::tr("Catching up. What is shown is %1 old.")
                          .arg(durationText(age + run.feed->backlog));
    }
    board.source = board.doubt.isEmpty() ? board.source : Words::tr("Not up to date");
    if (const QString faults = faultsText(*run.feed); !faults.isEmpty()) {
        board.sensors = Words::tr("Sensors that are not used: %1").arg(faults);
    } else if (run.feed->silentCameras > 0) {
        board.sensors = Words::tr("Silent cameras: %1").arg(run.feed->silentCameras);
    }
}

void addAnswer(WallBoard& board, const Snapshot& run) {
    const Outlook& outlook = *run.outlook;
    board.answer =
        Words::tr("About %1 people now").arg(numberText(run.nowcasts.back()->people.mean));
    if (run.setup->isOpen) {
        board.band =
            Words::tr("%1 to %2 in %3")
                .arg(numberText(outlook.people.back().p05), numberText(outlook.people.back().p95),
                     durationText(outlook.end() - outlook.issued));
    } else if (outlook.t90 && outlook.t90->p95 > run.now()) {
        board.band = Words::tr("90% out in %1 to %2")
                         .arg(durationText(outlook.t90->p05 - run.now()),
                              durationText(outlook.t90->p95 - run.now()));
    }
}

void addZones(WallBoard& board, const Snapshot& run) {
    using enum WallBoard::Urgency;
    const Scenario& scenario = run.setup->scenario;
    for (std::size_t i = 0; const Alert& watch : watchesOf(scenario)) {
        const double chance = riskOf(watch, *run.outlook, scenario.site).chance;
        const bool isRaised = run.alarms.isRaised(i++);
        const auto otherwise = chance >= watch.chance / 2 ? Watch : Calm;
        board.zones.append(
            {indexOf(scenario.site.zones, watch.of).value_or(0), oneLine(toQt(watch.of)),
             Words::tr("%1 within %2").arg(limitText(watch), durationText(watch.lead)), chance,
             isRaised ? Act : otherwise});
        if (isRaised) {
            board.alerts.append(
                {oneLine(toQt(watch.name)), alertText(watch, run), chance < watch.chance / 2});
        }
    }
    // Rows that swapped places at every forecast could not be followed.
    std::ranges::stable_sort(board.zones, std::greater(), &WallBoard::Row::urgency);
}

} // namespace

WallBoard boardOf(const Playback& playback) {
    const Snapshot& run = playback.snapshot();
    WallBoard board{.quiet = playback.awaitsAFeed() ? Words::tr("Waiting for the first counts…")
                                                    : Words::tr("Looking ahead…")};
    if (run.setup) {
        board.venue = oneLine(toQt(run.setup->scenario.name));
        addSource(board, playback);
    }
    if (run.setup && run.outlook && !run.nowcasts.empty()) {
        board.quiet = run.setup->scenario.control.alerts.empty() ? Words::tr("No alerts are set up")
                                                                 : Words::tr("No alert");
        addAnswer(board, run);
        addZones(board, run);
    }
    if (playback.failure()) {
        board.doubt = oneLine(toQt(*playback.failure()));
    } else if (board.doubt.isEmpty() && run.isUnexplained()) {
        board.doubt = Words::tr("The counts don't fit the model. Do not rely on this forecast.");
    }
    return board;
}

} // namespace throng
