#include "core/run/replay.h"

#include "core/base/message.h"
#include "core/run/cbor.h"
#include "core/scenario/storeys.h"

#include <bit>

namespace throng {
namespace {

// These are stored as their bytes. Changing one needs a new run format, with a migration.
static_assert(std::endian::native == std::endian::little);
static_assert(sizeof(Dot) == 16 && sizeof(CellCount) == 8 && sizeof(DensityCell) == 20 &&
              sizeof(Estimate) == 24 && sizeof(Point) == 16 && sizeof(Alarms::State) == 8 &&
              sizeof(Alarms::Event) == 16 && sizeof(StoredCount) == 12);

template <class T>
concept Packed = std::is_trivially_copyable_v<T>;

// The stored parts of each type. A key that an older run lacks keeps its default.

void parts(Grid& grid, auto&& visit) {
    visit("x", grid.origin.x);
    visit("y", grid.origin.y);
    visit("cell", grid.cell);
    visit("columns", grid.columns);
    visit("rows", grid.rows);
}

void parts(Estimate& estimate, auto&& visit) {
    visit("mean", estimate.mean);
    visit("p05", estimate.p05);
    visit("p95", estimate.p95);
}

void parts(Point& point, auto&& visit) {
    visit("x", point.x);
    visit("y", point.y);
}

void parts(Latent& latent, auto&& visit) {
    visit("name", latent.name);
    visit("kind", latent.kind);
    visit("of", latent.of);
    visit("burst", latent.burst);
    visit("low", latent.prior.low);
    visit("high", latent.prior.high);
}

void parts(AnalysisDiagnostics& health, auto&& visit) {
    visit("effective_sample_size", health.effectiveSampleSize);
    visit("misfit", health.normalizedResidual);
}

void parts(IncidentEstimate& incident, auto&& visit) {
    visit("element", incident.element);
    visit("probability", incident.probability);
    visit("start_time", incident.startTime);
    visit("fraction", incident.fraction);
    visit("position", incident.position);
}

void parts(ZoneForecast& zone, auto&& visit) {
    visit("occupancies", zone.occupancies);
    visit("queue_lengths", zone.queueLengths);
    visit("waiting_times", zone.waitingTimes);
}

void parts(SensorForecast& sensor, auto&& visit) {
    visit("counter", sensor.counter);
    visit("direction", sensor.direction);
    visit("first_second", sensor.firstSecond);
    visit("interval", sensor.interval);
    visit("counts", sensor.counts);
}

void parts(Nowcast& nowcast, auto&& visit) {
    visit("density", nowcast.density);
    visit("latents", nowcast.latents);
    visit("exits", nowcast.exits);
    visit("health", nowcast.diagnostics);
    visit("people", nowcast.people);
    visit("frame", nowcast.frame);
    visit("occupancies", nowcast.occupancies);
    visit("head_count", nowcast.headCount);
    visit("incidents", nowcast.incidents);
    visit("sensor_faults", nowcast.sensorFaults);
    visit("counts", nowcast.counts);
}

void parts(Outlook& outlook, auto&& visit) {
    visit("issued", outlook.issued);
    visit("members", outlook.members);
    visit("unfinished", outlook.unfinished);
    visit("t90", outlook.t90);
    visit("t90s", outlook.t90s);
    visit("exits", outlook.exits);
    visit("map_every", outlook.mapEvery);
    visit("maps", outlook.maps);
    visit("people", outlook.people);
    visit("peak_density", outlook.peakDensity);
    visit("peak_place", outlook.peakPlace);
    visit("peak_time", outlook.peakTime);
    visit("zones", outlook.zones);
    visit("zone_areas", outlook.zoneAreas);
    visit("t90_lower_bound", outlook.t90LowerBound);
    visit("clearance_time", outlook.clearanceTime);
    visit("zone_forecasts", outlook.zoneForecasts);
    visit("sensors", outlook.sensors);
    visit("peak_densities", outlook.peakDensities);
}

void parts(RunSetup& setup, auto&& visit) {
    visit("source", setup.source);
    visit("observations", setup.observations);
    visit("particles", setup.options.particles);
    visit("seed", setup.options.seed);
    visit("method", setup.options.method);
    visit("kernel", setup.options.kernel);
    visit("instructions", setup.instructions);
    visit("observe_until", setup.observeUntil);
    visit("open", setup.isOpen);
    visit("floor", setup.floor);
    visit("grid", setup.grid);
    visit("view", setup.view);
    visit("latents", setup.latents);
    visit("priors", setup.priors);
    visit("true_latents", setup.trueLatents);
    visit("frames", setup.recording.frames);
    visit("people", setup.recording.reality.people);
    visit("backlog", setup.recording.reality.backlog);
    visit("exits", setup.recording.reality.exits);
    visit("t90", setup.recording.reality.t90);
    visit("gates", setup.recording.reality.gates);
    visit("baseline", setup.baseline);
}

void parts(SensorState& sensor, auto&& visit) {
    visit("name", sensor.name);
    visit("of", sensor.of);
    visit("condition", sensor.condition);
    visit("time", sensor.time);
    visit("reading", sensor.reading);
}

void parts(Alarms& alarms, auto&& visit) {
    visit("states", alarms.states);
    visit("log", alarms.log);
    visit("events", alarms.events);
}

void parts(FeedHealth& feed, auto&& visit) {
    visit("last_row_at", feed.lastRowAt);
    visit("late", feed.late);
    visit("unreadable", feed.unreadable);
    visit("outside", feed.outside);
    visit("silent_cameras", feed.silentCameras);
    visit("oversize", feed.oversize);
    visit("too_frequent", feed.tooFrequent);
    visit("sensors", feed.sensors);
}

void parts(Intervention& intervention, auto&& visit) {
    visit("close", intervention.close);
    visit("open", intervention.open);
    visit("from", intervention.from);
    visit("to", intervention.to);
    visit("share", intervention.share);
    visit("stop", intervention.stop);
    visit("reverse", intervention.reverse);
    visit("hold", intervention.hold);
    visit("hold_for", intervention.holdFor);
}

void parts(Branch& branch, auto&& visit) {
    visit("intervention", branch.intervention);
    visit("with", branch.with);
    visit("without", branch.without);
}

void parts(Snapshot& snapshot, auto&& visit) {
    visit("first", snapshot.first);
    visit("feed", snapshot.feed);
    visit("alarms", snapshot.alarms);
    visit("branch", snapshot.branch);
    visit("implausible_count", snapshot.implausibleCount);
    visit("setting", snapshot.setup);
    visit("moments", snapshot.nowcasts);
    visit("outlook", snapshot.outlook);
    visit("realtime_factor", snapshot.realtimeFactor);
}

template <class T>
concept HasParts = requires(T& value, void (&visit)(...)) { parts(value, visit); };

void require(bool holds) {
    if (!holds) {
        throw InputError("The replay data is damaged, or belongs to another scenario.");
    }
}

struct Codec {
    template <class T>
    static Cbor write(const T& value) {
        if constexpr (HasParts<T>) {
            Cbor cbor = Cbor::object();
            parts(const_cast<T&>(value),
                  [&cbor](const char* key, const auto& part) { cbor[key] = write(part); });
            return cbor;
        } else {
            return value;
        }
    }

    template <class T>
    static void read(const Cbor& cbor, T& value) {
        if constexpr (HasParts<T>) {
            parts(value, [&cbor](const char* key, auto& part) {
                if (cbor.contains(key)) {
                    read(cbor[key], part);
                }
            });
        } else {
            require(std::is_floating_point_v<T> || !cbor.is_number_float());
            cbor.get_to(value);
        }
    }

    template <class T>
    static Cbor write(const std::vector<T>& values) {
        if constexpr (Packed<T>) {
            const auto* bytes = reinterpret_cast<const std::uint8_t*>(values.data());
            return Cbor::binary({bytes, bytes + values.size() * sizeof(T)});
        } else {
            Cbor cbor = Cbor::array();
            std::ranges::for_each(values,
                                  [&cbor](const T& value) { cbor.push_back(write(value)); });
            return cbor;
        }
    }

    template <class T>
    static void read(const Cbor& cbor, std::vector<T>& values) {
        if constexpr (Packed<T>) {
            const auto& bytes = cbor.get_binary();
            require(bytes.size() % sizeof(T) == 0);
            values.resize(bytes.size() / sizeof(T));
            std::ranges::copy(bytes, reinterpret_cast<std::uint8_t*>(values.data()));
        } else {
            for (const Cbor& item : cbor) {
                read(item, values.emplace_back());
            }
        }
    }

    template <class T>
    static Cbor write(const std::optional<T>& value) {
        return value ? write(*value) : Cbor();
    }

    template <class T>
    static void read(const Cbor& cbor, std::optional<T>& value) {
        if (!cbor.is_null()) {
            read(cbor, value.emplace());
        }
    }

    template <class T>
    static Cbor write(const std::shared_ptr<const T>& value) {
        return value ? write(*value) : Cbor();
    }

    template <class T>
    static void read(const Cbor& cbor, std::shared_ptr<const T>& value) {
        if (!cbor.is_null()) {
            auto made = std::make_shared<T>();
            read(cbor, *made);
            value = std::move(made);
        }
    }

    static Cbor write(const ExitCounts& counts) {
        Cbor cbor = Cbor::array();
        for (int second = 0; second < counts.size(); ++second) {
            cbor.push_back(std::vector(counts.at(second).begin(), counts.at(second).end()));
        }
        return cbor;
    }

    static void read(const Cbor& cbor, ExitCounts& counts) {
        counts = ExitCounts(cbor.empty() ? 0 : cbor.front().size());
        for (const Cbor& second : cbor) {
            require(second.size() == counts.exits() &&
                    std::ranges::all_of(second, &Cbor::is_number_integer));
            counts.append(second.get<std::vector<int>>());
        }
    }
};

void checkPlaces(const RunSetup& setup) {
    const Grid& grid = setup.grid;
    require(grid.columns > 0 && grid.cell > 0.01 && grid.cell < 1000 && length(grid.origin) < 1e9 &&
            !setup.view.empty() &&
            std::int64_t{grid.columns} * grid.rows == std::ssize(setup.view));
    const Box near = grid.bounds().grown(grid.cell);
    for (const std::vector<Dot>& people : setup.recording.reality.people) {
        require(std::ranges::all_of(people, [&](const Dot& dot) {
            return near.contains(grid.origin + toPoint(dot.position));
        }));
    }
}

void checkCells(const auto& entries, const Grid& grid) {
    require(std::ranges::all_of(entries, [&grid](const auto& entry) {
        return entry.cell >= 0 && entry.cell < grid.size();
    }));
}

void checkOutlook(const Outlook& outlook, const Snapshot& snapshot) {
    const RunSetup& setup = *snapshot.setup;
    const Site& site = setup.scenario.site;
    require(outlook.issued >= 0 && outlook.issued <= snapshot.now() && outlook.mapEvery > 0 &&
            !outlook.exits.empty());
    for (const std::vector<Estimate>& row : outlook.exits) {
        require(row.size() == site.exits.size());
    }
    for (const DensityMap& map : outlook.maps) {
        checkCells(map, setup.grid);
    }
    require(
        outlook.people.size() == outlook.exits.size() &&
        (outlook.zones.size() == site.zones.size() || (outlook.zones.empty() && !setup.isOpen)) &&
        outlook.zoneAreas.size() <= outlook.zones.size());
    require(outlook.zoneForecasts.size() <= site.zones.size());
    for (const ZoneForecast& zone : outlook.zoneForecasts) {
        require(zone.occupancies.size() == outlook.zoneForecasts.front().occupancies.size() &&
                zone.queueLengths.size() == zone.waitingTimes.size());
    }
    for (const auto& members : outlook.zones) {
        require(!members.empty() && std::ranges::none_of(members, &std::vector<float>::empty));
    }
}

void checkControlRoom(const Snapshot& snapshot) {
    const auto alerts = std::ssize(snapshot.setup->scenario.control.alerts);
    for (const Alarms::Event& event : snapshot.alarms.log) {
        require(event.alert >= 0 && event.alert < alerts);
    }
    for (const SensorState& sensor : snapshot.feed.value_or(FeedHealth()).sensors) {
        require(sensor.condition <= Condition::Untied);
    }
}

/// Every index and size that the window relies on.
void checkConsistent(const Snapshot& snapshot) {
    const RunSetup& setup = *snapshot.setup;
    const std::size_t exits = setup.scenario.site.exits.size();
    const Grid& grid = setup.grid;
    checkPlaces(setup);
    checkControlRoom(snapshot);
    for (const auto& frame : setup.recording.frames) {
        checkCells(frame.value_or(DensityFrame()), grid);
    }
    for (const ExitCounts* counts : {&setup.baseline, &setup.recording.reality.exits}) {
        require(counts->size() == 0 || counts->exits() == exits);
    }
    require(setup.source == Source::Recording || setup.recording.reality.exits.size() > 0);
    const ExitCounts& gates = setup.recording.reality.gates;
    require(gates.size() == 0 || gates.exits() == setup.scenario.site.gates.size());
    require(snapshot.first >= 0 && snapshot.first <= 1'000'000'000 &&
            setup.trueLatents.size() == setup.latents.size() &&
            setup.priors.size() == setup.latents.size());
    for (const auto& nowcast : snapshot.nowcasts) {
        require(nowcast && nowcast->exits.size() == exits &&
                nowcast->latents.size() == setup.latents.size());
        checkCells(nowcast->density, grid);
        checkCells(nowcast->frame.value_or(DensityFrame()), grid);
    }
    if (const auto& outlook = snapshot.outlook) {
        checkOutlook(*outlook, snapshot);
    }
    if (const auto& branch = snapshot.branch) {
        require(branch->with && branch->without &&
                branch->with->zones.size() == branch->without->zones.size());
        checkOutlook(*branch->with, snapshot);
        checkOutlook(*branch->without, snapshot);
    }
}

} // namespace

std::string encodeReplay(const Snapshot& snapshot) {
    return encodeCbor(Codec::write(snapshot));
}

std::array<std::string, 2> encodeReplayAround(const Snapshot& snapshot, std::uint32_t seconds) {
    Cbor whole = Codec::write(snapshot);
    Cbor setting = whole["setting"];
    whole.erase("setting");
    setting.erase("frames");
    setting.erase("people");
    return {openingOfMap(whole, 1) + encodeCbor("setting") + openingOfMap(setting, 2) +
                encodeCbor("frames") + openingOfList(seconds),
            encodeCbor("people") + openingOfList(seconds)};
}

std::string encodeSecond(const std::optional<DensityFrame>& frame) {
    return encodeCbor(Codec::write(frame));
}

std::string encodeSecond(const std::vector<Dot>& people) {
    return encodeCbor(Codec::write(people));
}

Snapshot decodeReplay(std::string_view bytes, Scenario scenario) {
    Snapshot snapshot;
    try {
        Codec::read(decodeCbor(bytes).value_or(Cbor()), snapshot);
    } catch (const Cbor::exception&) {
        require(false);
    }
    require(snapshot.setup != nullptr);
    auto setup = std::make_shared<RunSetup>(*snapshot.setup);
    setup->plane = laidOut(scenario.site);
    setup->scenario = std::move(scenario);
    // Runs that hold no priors had only uniform ones.
    for (std::size_t i = setup->priors.size(); i < setup->latents.size(); ++i) {
        const auto [low, high] = setup->latents[i].prior;
        setup->priors.push_back(
            {(low + high) / 2, std::lerp(low, high, 0.05), std::lerp(low, high, 0.95)});
    }
    snapshot.setup = std::move(setup);
    checkConsistent(snapshot);
    return snapshot;
}

} // namespace throng
