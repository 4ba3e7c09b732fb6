#include "core/study/cameras/sensor_sites.h"

#include "core/base/message.h"
#include "core/base/parallel.h"
#include "core/scenario/fields.h"
#include "core/scenario/storeys.h"
#include "core/sense/counters.h"
#include "core/study/cameras/mounts.h"

#include <ranges>

namespace throng {
namespace {

using Worth = std::function<double(std::span<const BlockSighting>)>;

/// Tries cameras on a few spots of each block.
class Fitter {
public:
    Fitter(const Venue& venue, const Blocks& blocks, Worth worth)
        : site_(venue.site()), screens_(screensOf(site_)), worth_(std::move(worth)) {
        const Coverage whole(venue, {});
        floor_ = blocks.floor(whole);
        const auto across = static_cast<int>(std::lround(blocks.grid().cell / whole.grid().cell));
        std::map<std::tuple<int, bool, bool>, std::vector<int>> quarters;
        for (int cell = 0; cell < whole.grid().size(); ++cell) {
            const int columns = whole.grid().columns;
            if (whole.sees(cell)) {
                quarters[{blocks.of(cell), cell / columns % across * 2 < across,
                          cell % columns % across * 2 < across}]
                    .push_back(cell);
            }
        }
        for (const auto& [quarter, cells] : quarters) {
            Spot& spot = spots_.emplace_back(
                Spot{venue.toWorld(whole.spotIn(cells[cells.size() / 2])), std::get<0>(quarter)});
            for (const int cell : cells) {
                spot.share += whole.floorIn(cell) / static_cast<float>(floor_[spot.block]);
            }
        }
    }

    std::vector<SensorSite> sitesAt(Point place, const SensorKind& kind) const {
        const auto vantage = std::make_shared<const Vantage>(place, 0, cameraRange.high, screens_);
        const int headings = kind.type == SensorType::Overhead || kind.fieldOfView >= 360 ? 1 : 16;
        std::vector<SensorSite> sites;
        for (int heading = 0; heading < headings && vantage->isInTheOpen(); ++heading) {
            std::vector<SensorSite> poses;
            for (const Camera& camera : posesOf(kind, place, 360.0 * heading / headings)) {
                poses.push_back({{{onThePlan(camera)}}, 0, kind.price, {viewOf(camera, vantage)}});
            }
            const auto telling = std::ranges::max_element(
                poses, {}, [this](const SensorSite& pose) { return worth_(pose.watched.blocks); });
            const auto widest = std::ranges::max_element(poses, {}, [this](const SensorSite& pose) {
                return floorSeenBy(pose.watched.blocks, floor_);
            });
            sites.push_back(*telling);
            sites.insert(sites.end(), widest == telling ? 0 : 1, *widest);
        }
        std::erase_if(sites, [](const SensorSite& site) { return site.watched.blocks.empty(); });
        return sites;
    }

private:
    struct Spot {
        Point place;
        int block = 0;
        float share = 0; ///< Of the block's floor, that it stands for.
    };

    static std::vector<Camera> posesOf(const SensorKind& kind, Point place, double heading) {
        Camera camera = kind.cameraAt(place, heading);
        if (!camera.hasPicture()) {
            return {camera};
        }
        std::vector<Camera> poses;
        for (const double height : {kind.highest, std::min(kind.lowest, kind.highest)}) {
            for (const double tilt : {10, 15, 20, 30, 45, 60}) {
                camera.height = height;
                camera.tilt = tilt;
                poses.push_back(camera);
            }
        }
        return poses;
    }

    Camera onThePlan(Camera camera) const {
        if (!site_.patches.empty()) {
            const std::size_t storey = placeOf(site_, camera.position).storey;
            camera.shiftBy(shiftOf(site_, storey) * -1);
            camera.storey = site_.storeys[storey].name;
        }
        return camera;
    }

    std::vector<BlockSighting> viewOf(const Camera& camera,
                                      const std::shared_ptr<const Vantage>& vantage) const {
        const CameraView view(camera, vantage, site_.counting.detector);
        const Box box = boundsOf(view.outline());
        std::vector<BlockSighting> blocks;
        for (const auto& [place, block, share] : spots_) {
            if (const auto sighting = box.contains(place) ? view.at(place) : std::nullopt) {
                if (blocks.empty() || blocks.back().block != block) {
                    blocks.push_back({block});
                }
                BlockSighting& seen = blocks.back();
                seen.share += share;
                const float weight = share / seen.share;
                seen.resolved =
                    std::lerp(seen.resolved, static_cast<float>(sighting->resolved), weight);
                seen.run = std::lerp(seen.run, static_cast<float>(sighting->run), weight);
            }
        }
        return blocks;
    }

    const Site& site_;
    Screens screens_;
    Worth worth_;
    Raster floor_;
    std::vector<Spot> spots_; ///< By block.
};

std::vector<SensorSite> counterSites(const Venue& venue, const SensorKind& kind) {
    const std::vector<Counter> all = countersOf(venue.site());
    std::vector<SensorSite> sites;
    for (std::size_t number = venue.site().counters.size(); number < all.size(); ++number) {
        if (const auto size = sizeToCount(venue, all[number].of, kind)) {
            Counter counter = kind.counterFor(*size);
            counter.of = all[number].of;
            sites.push_back({{{}, {counter}}, 0, counter.price.value_or(0), {{}, {number}}});
        }
    }
    return sites;
}

} // namespace

SensorKit SensorKit::ofIdealCameras(int count, double fieldOfView, double range) {
    return {{{.name = "camera",
              .type = SensorType::IdealCamera,
              .price = 1,
              .fieldOfView = fieldOfView,
              .span = range}},
            1.0 * count,
            true};
}

SensorKit SensorKit::mounted(const std::string& place) const {
    SensorKit kit = *this;
    for (SensorKind& kind : kit.kinds) {
        if (!kind.isCounter()) {
            kind.mounting = fromKeyword<Mounting>(place).value_or(Mounting::InZone);
            kind.zone = place;
        }
    }
    return kit;
}

std::vector<SensorSite> sensorSites(const Venue& venue, const SensorKit& kit, const Blocks& blocks,
                                    const Worth& worth) {
    const Fitter fitter(venue, blocks, worth);
    std::vector<SensorSite> sites;
    for (std::size_t number = 0; number < kit.kinds.size(); ++number) {
        const SensorKind& kind = kit.kinds[number];
        const std::vector<Point> places = kind.isCounter() || kind.price > kit.budget
                                              ? std::vector<Point>()
                                              : mountsFor(venue, kind);
        std::vector<std::vector<SensorSite>> found(places.size());
        parallelFor(places.size(), 0,
                    [&](std::size_t i, int) { found[i] = fitter.sitesAt(places[i], kind); });
        if (kind.isCounter()) {
            found.push_back(counterSites(venue, kind));
        }
        for (SensorSite& site : found | std::views::join) {
            site.kind = number;
            sites.push_back(std::move(site));
        }
    }
    std::erase_if(sites, [&kit](const SensorSite& site) { return site.price > kit.budget; });
    if (sites.empty()) {
        throw InputError("No sensor that the budget pays for would see any floor from where it may "
                         "be mounted. Raise the budget, or choose another mounting.");
    }
    return sites;
}

Watched watchedBy(std::span<const SensorSite> sites, const Choice& choice) {
    Watched all;
    for (const std::size_t site : choice) {
        std::ranges::copy(sites[site].watched.blocks, std::back_inserter(all.blocks));
        std::ranges::copy(sites[site].watched.counters, std::back_inserter(all.counters));
    }
    return all;
}

Sensors sensorsAt(std::span<const SensorSite> sites, const Choice& choice) {
    Sensors all;
    for (const std::size_t site : choice) {
        std::ranges::copy(sites[site].sensor.cameras, std::back_inserter(all.cameras));
        std::ranges::copy(sites[site].sensor.counters, std::back_inserter(all.counters));
    }
    return all;
}

double priceOf(std::span<const SensorSite> sites, const Choice& choice) {
    double price = 0;
    for (const std::size_t site : choice) {
        price += sites[site].price;
    }
    return price;
}

double floorSeenBy(std::span<const BlockSighting> sightings, const Raster& floor) {
    std::vector<float> shares(floor.size());
    double area = 0;
    for (const BlockSighting& sighting : sightings) {
        float& share = shares[sighting.block];
        area += std::max(sighting.share - share, 0.0F) * floor[sighting.block];
        share = std::max(share, sighting.share);
    }
    return area;
}

} // namespace throng
