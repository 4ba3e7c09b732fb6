#include "throng/throng.h"

#include <pybind11/numpy.h>
#include <pybind11/stl.h>
#include <pybind11/stl/filesystem.h>

namespace {

namespace py = pybind11;
using namespace py::literals;
using namespace throng::api;
using Path = std::filesystem::path;

/// Makes idle OpenMP threads sleep, and not spin.
[[gnu::constructor]] void setOpenMpWaitPolicy() {
    setenv("OMP_WAIT_POLICY", "passive", 0);
}

/// Other threads of Python go on meanwhile.
py::object summaryOf(const auto& work) {
    std::string summary;
    {
        const py::gil_scoped_release released;
        summary = work().summary;
    }
    return py::module_::import("json").attr("loads")(summary);
}

Direction directionOf(const std::optional<std::string>& word) {
    if (word && *word != "forward" && *word != "back") {
        throw std::invalid_argument("The direction is forward or back, or None for both.");
    }
    if (!word) {
        return Direction::Both;
    }
    return *word == "forward" ? Direction::Forward : Direction::Back;
}

py::dict arraysOf(const DensityMap& map) {
    const auto array = [&map](const std::vector<float>& values) {
        return py::array_t<float>({map.rows, map.columns}, values.data());
    };
    return py::dict("mean"_a = array(map.mean), "spread"_a = array(map.spread), "x"_a = map.x,
                    "y"_a = map.y, "cell"_a = map.cell);
}

} // namespace

PYBIND11_MODULE(throng, module) {
    module.doc() = "Forecasts crowds from what sensors count.";
    module.def(
        "forecast",
        [](const Path& scenario, const std::optional<Path>& observations,
           std::optional<double> until, std::uint64_t seed, std::optional<int> particles,
           int threads, const std::optional<Path>& out) {
            return summaryOf([&] {
                return forecast({scenario, observations, until, particles, seed, threads, out});
            });
        },
        "The summary that `throng forecast --json` prints. Bad input raises ValueError.",
        "scenario"_a, "observations"_a = py::none(), "observe_until"_a = py::none(), "seed"_a = 1,
        py::kw_only(), "particles"_a = py::none(), "threads"_a = 0, "out"_a = py::none());

    using Word = std::optional<std::string>;
    py::class_<Forecaster>(module, "Forecaster",
                           "Takes readings one by one. Use it from one thread at a time.")
        .def(py::init([](const Path& scenario, std::uint64_t seed, std::optional<int> particles,
                         int threads) {
                 return Forecaster({scenario, {}, {}, particles, seed, threads});
             }),
             "scenario"_a, "seed"_a = 1, py::kw_only(), "particles"_a = py::none(), "threads"_a = 0)
        .def(
            "count",
            [](Forecaster& self, double t, const std::string& sensor, double count,
               const Word& direction) { self.count(t, sensor, count, directionOf(direction)); },
            "The people in a zone, or those who have passed since the sensor's last reading.",
            "t"_a, "sensor"_a, "count"_a, "direction"_a = py::none())
        .def(
            "total",
            [](Forecaster& self, double t, const std::string& sensor, double total,
               const Word& direction) { self.total(t, sensor, total, directionOf(direction)); },
            "A running total.", "t"_a, "sensor"_a, "total"_a, "direction"_a = py::none())
        .def("cell", &Forecaster::cell, "A camera's count in the cell round a point.", "t"_a, "x"_a,
             "y"_a, "count"_a, "storey"_a = "")
        .def(
            "forecast",
            [](Forecaster& self) { return summaryOf([&self] { return self.forecast(); }); },
            "The summary, from the readings so far.")
        .def(
            "density", [](const Forecaster& self, double t) { return arraysOf(self.density(t)); },
            "The last forecast's map of a time: mean and spread in people/m², as arrays [row, "
            "column] of "
            "cells from (x, y).",
            "t"_a);
}
