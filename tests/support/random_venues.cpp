#include "tests/support/random_venues.h"

#include "tests/support/scenes.h"

namespace throng {
namespace {

class Builder {
public:
    explicit Builder(Seed seed) : random_(seed, Draw::Truth, 1) {}

    Scenario build(std::size_t kind) {
        constexpr std::array kinds{&Builder::hall,    &Builder::rooms, &Builder::field,
                                   &Builder::hall,    &Builder::rooms, &Builder::field,
                                   &Builder::platform};
        site_.layouts = {{"doors"}, {"one", {"one"}}};
        (this->*kinds[kind % kinds.size()])();
        for (const auto& names :
             {namesOf(site_.exits), namesOf(site_.gates), namesOf(site_.zones)}) {
            for (const std::string& name : names) {
                site_.counters.push_back({.name = "at " + name, .of = name, .missed = 0.02});
            }
        }
        return {.site = site_};
    }

private:
    /// To the decimetre.
    double metres(double low, double high) {
        return std::round(10 * random_.uniform(low, high)) / 10;
    }
    int people(double low, double high) { return static_cast<int>(random_.uniform(low, high)); }
    static std::string next(const char* kind, const auto& list) {
        return kind + std::to_string(list.size() + 1);
    }

    void watch(Point door, Point inwards) {
        site_.cameras.push_back({next("camera ", site_.cameras), door + inwards * 0.1,
                                 degreesOf(inwards), 120, metres(7, 11)});
        site_.layouts[0].cameras.push_back(site_.cameras.back().name);
    }

    /// A passage of 3 m out through a wall, with an exit at its end.
    void wayOut(Point door, Point outwards, double width, bool isWatched = true) {
        site_.floors.push_back({next("passage ", site_.floors),
                                Polygon{thickened({door, door + outwards * 3}, width)}});
        site_.exits.push_back(
            {next("exit ", site_.exits),
             Polygon{thickened({door + outwards * 2, door + outwards * 3}, width)}});
        site_.zones.push_back({next("queue ", site_.zones),
                               Polygon{thickened({door - outwards * 7, door}, width + 3)}});
        if (isWatched) {
            watch(door, outwards * -1);
        }
    }

    void hall() {
        const double length = metres(28, 50);
        const double width = metres(20, 32);
        site_.floors = {{"hall", box(0, 0, length, width)}};
        for (const double x : {0.25 * length, 0.65 * length}) {
            const double y = metres(4, width - 10);
            site_.obstacles.push_back(
                {next("stand ", site_.obstacles), box(x, y, x + metres(2, 5), y + metres(2, 6))});
        }
        wayOut({0, metres(3, width - 3)}, {-1, 0}, metres(1, 2));
        wayOut({metres(length / 2, length - 3), width}, {0, 1}, metres(1, 2.4));
        if (random_.uniform() < 0.6) {
            wayOut({metres(3, length - 3), 0}, {0, -1}, metres(1, 2));
        }
        site_.spawns = {{"visitors", box(0, 0, length, width), people(250, 550)}};
        site_.cameras.push_back({"one", {length / 2, 1}, 90, 60, 18});
    }

    void rooms() {
        const int pairs = people(2, 6);
        const double side = metres(6, 9);
        const double length = pairs * (side + 0.5);
        const double door = metres(0.9, 1.3);
        site_.floors = {{"corridor", box(0, 0, length, 2.4)}};
        for (int pair = 0; pair < pairs; ++pair) {
            const double x = pair * (side + 0.5);
            for (const double y : {2.7, -7.3}) {
                const Shape room = box(x, y, x + side, y + 7);
                const double wall = y > 0 ? 2.4 : -0.3;
                site_.floors.push_back({next("room ", site_.floors), room});
                site_.floors.push_back(
                    {next("door ", site_.floors), box(x + 2, wall, x + 2 + door, wall + 0.3)});
                site_.spawns.push_back({next("room ", site_.spawns), room, people(25, 50)});
            }
        }
        wayOut({0, 1.2}, {-1, 0}, metres(1, 2));
        wayOut({length, 1.2}, {1, 0}, metres(1, 2));
        site_.cameras.push_back({"one", {0.4 * length, 1.2}, 0, 60, 15});
    }

    void field() {
        const double length = metres(35, 55);
        const double depth = metres(18, 28);
        site_.floors = {{"field", box(0, 0, length, depth)},
                        {"lane", box(0, depth + 1, length, depth + 5)}};
        for (const double x :
             {metres(0.15 * length, 0.4 * length), metres(0.6 * length, 0.85 * length)}) {
            const double half = metres(0.6, 1.2);
            site_.gates.push_back({next("gate ", site_.gates),
                                   {x - half, depth + 0.5},
                                   {x + half, depth + 0.5},
                                   1.2});
            watch({x, depth}, {0, -1});
        }
        wayOut({0, depth + 3}, {-1, 0}, metres(1.5, 3), false);
        wayOut({length, depth + 3}, {1, 0}, metres(1.5, 3), false);
        site_.spawns = {
            {"front", box(0.2 * length, 1, 0.8 * length, 0.4 * depth), people(180, 330)},
            {"back", box(1, 0.45 * depth, length - 1, depth - 1), people(100, 220)}};
        site_.cameras.push_back({"one", {length / 2, 0.1}, 90, 70, 14});
    }

    void platform() {
        const double length = metres(35, 55);
        site_.floors = {{"platform", box(0, 0, length, 8)}};
        wayOut({0, 4}, {-1, 0}, metres(1.2, 2));
        wayOut({metres(0.6 * length, length - 3), 8}, {0, 1}, metres(1.2, 2));
        site_.spawns = {{"trains",
                         box(5, 0, length - 2, 3),
                         0,
                         {{metres(10, 25), people(150, 260), 15, 2, metres(30, 60)}}}};
        site_.cameras.push_back({"one", {0.3 * length, 7.9}, 300, 60, 15});
    }

    Random random_;
    Site site_;
};

} // namespace

Scenario randomVenue(Seed seed) {
    return Builder(seed).build(seed);
}

} // namespace throng
