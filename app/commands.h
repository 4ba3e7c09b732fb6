#pragma once

#include "core/base/random.h"

#include <optional>
#include <string>
#include <tuple>
#include <vector>

namespace throng {

inline constexpr int statusDone = 0;
inline constexpr int statusFailed = 1;
inline constexpr int statusBadInput = 2;

/// What was given on the command line. Each command reads the parts that it offers.
struct Arguments {
    std::string file;
    Seed seed = 1;
    int threads = 0;
    std::optional<std::string> out;
    bool json = false;
    bool start = false;
    std::optional<std::string> language;
    std::string kernel = "vector";
    std::string method = "default";
    std::optional<std::string> model;
    std::optional<std::string> truthModel;
    std::optional<double> duration;
    std::vector<std::string> observations;
    std::optional<double> observeUntil;
    std::optional<int> particles;
    std::optional<std::string> cameras;
    std::string unit;
    std::vector<std::string> layers;
    std::string storeys = "guess";
    std::string crs;
    std::optional<std::string> background;
    std::optional<std::string> juelich;
    std::optional<int> runs;
    std::optional<int> truths;
    std::vector<std::string> layouts;
    std::optional<int> suggest;
    std::optional<double> fieldOfView;
    std::optional<double> range;
    std::optional<std::string> mount;
    std::optional<double> budget;
    std::vector<std::string> sensors;
    std::vector<std::string> zones;
    std::vector<double> pixels;
    std::optional<std::string> controlPoints;
    std::optional<double> frameRate;
    std::optional<double> from;
    std::optional<double> until;
    std::optional<std::string> floor;
    std::optional<int> entrances;
    std::optional<int> waypoints;
    std::optional<int> generations;
    std::optional<double> headCount;
    bool symmetric = false;
    std::optional<std::string> study;

    std::vector<std::string> columns;
    std::string timeUnit;
    std::vector<double> origin;
    std::string startTime;
    std::string dates;
    std::string timeZone;
    bool follow = false;
    std::optional<int> horizon;
    std::optional<int> every;
    std::optional<double> threshold;
    std::vector<std::string> close;
    std::vector<std::string> open;
    std::vector<std::string> stop;
    std::vector<std::string> reverse;
    std::tuple<std::string, std::string, double> divert;
    std::vector<std::string> hold;
    std::string sensor;
    std::string authority;
    std::string publish;
    std::optional<std::string> silence;
    std::optional<std::string> timetable;
    std::vector<std::string> allow;
    std::optional<std::string> aim;
    bool wall = false;

    std::string kind;
    std::vector<double> times;
    std::optional<double> width;
    std::optional<double> height;
    std::optional<int> dpi;
};

// Each returns the exit status, and throws InputError for bad input.
int checkCommand(const Arguments& arguments);
int simulateCommand(const Arguments& arguments);
int forecastCommand(const Arguments& arguments);
int adviseCommand(const Arguments& arguments);
int whatIfCommand(const Arguments& arguments);
int camerasCommand(const Arguments& arguments);
int modelsCommand(const Arguments& arguments);
int learnCommand(const Arguments& arguments);
int capacityCommand(const Arguments& arguments);
int backtestCommand(const Arguments& arguments);
int readCommand(const Arguments& arguments);
int figureCommand(const Arguments& arguments);
int importCommand(const Arguments& arguments);
int exportCommand(const Arguments& arguments);
int windowCommand(const Arguments& arguments);

} // namespace throng
