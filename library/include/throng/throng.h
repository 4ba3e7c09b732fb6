#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

/// Throng's forecasts from C++. Later releases add to this header, and take nothing away.
namespace throng::api {

/// A mean and its 90% band.
struct Estimate {
    double mean = 0;
    double p05 = 0;
    double p95 = 0;
};

/// The same choices as those of `throng forecast`.
struct Request {
    std::filesystem::path scenario;
    std::optional<std::filesystem::path> observations; ///< Without them, it is a twin run.
    std::optional<double> observeUntil;
    std::optional<int> particles;
    std::uint64_t seed = 1;
    int threads = 0;                          ///< One for each core, unless it is given.
    std::optional<std::filesystem::path> out; ///< A folder to save the run in.
};

struct Forecast {
    std::optional<Estimate> t90;
    Estimate headCount;                      ///< At the end of the look-ahead.
    std::map<std::string, Estimate> exits;   ///< The final counts.
    std::map<std::string, Estimate> latents; ///< At the last observation.
    std::string summary;                     ///< All that `--json` prints.
};

/// Throws std::invalid_argument for bad input, with its cause and remedy, and another
/// std::exception if the run fails.
[[gnu::visibility("default")]] Forecast forecast(const Request& request);

/// People for each m², row by row from the lowest y. Storeys lie side by side.
struct DensityMap {
    double x = 0; ///< Of the corner of its first cell, in metres.
    double y = 0;
    double cell = 1;
    int columns = 0;
    int rows = 0;
    std::vector<float> mean;
    std::vector<float> spread; ///< The standard deviation.
};

/// Forward is out of an exit, up stairs, or from right to left across a line.
enum class Direction : std::uint8_t { Both, Forward, Back };

/// Takes readings one by one, and forecasts from those so far. Times are seconds from the
/// scenario's start. It throws as `forecast` does, and a reading that is refused leaves it as it
/// was.
class [[gnu::visibility("default")]] Forecaster {
public:
    /// The request has no observations.
    explicit Forecaster(const Request& request);
    ~Forecaster();
    Forecaster(Forecaster&& other) noexcept;
    Forecaster& operator=(Forecaster&& other) noexcept;

    /// The people in a zone, or those who have passed since the sensor's last reading.
    void count(double time, const std::string& sensor, double people,
               Direction direction = Direction::Both);
    /// A running total.
    void total(double time, const std::string& sensor, double people,
               Direction direction = Direction::Both);
    /// A camera's count in the cell round a point.
    void cell(double time, double x, double y, double people, const std::string& storey = {});

    Forecast forecast();
    /// By the last forecast, at a time up to ten minutes before it, or within its look-ahead.
    DensityMap density(double time) const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace throng::api
