import json
import multiprocessing
import os
import pathlib
import subprocess
import tempfile
import unittest

import throng

ROOT = pathlib.Path(__file__).parents[2]
SCENARIO = ROOT / "scenarios/two-exits.throng"
ROWS = [(30, "left", 14), (30, "right", 5), (35, "left", 21), (35, "right", 12), (40, "left", 22)]


def numbers(summary):
    return {key: summary[key] for key in ("t90", "exits", "latents", "peak_density")}


def forecast_on_two_threads():
    return numbers(throng.forecast(SCENARIO, observe_until=10, particles=12, threads=2))


class PythonTest(unittest.TestCase):
    def test_all_three_ways_give_the_same_numbers(self):
        with tempfile.TemporaryDirectory() as folder:
            table = pathlib.Path(folder, "counts.csv")
            table.write_text("t,sensor,count\n" + "".join("%s,%s,%s\n" % row for row in ROWS))
            options = ["--observations", table, "--particles", "12", "--seed", "3", "--json"]
            printed = subprocess.check_output([os.environ["THRONG_PROGRAM"], "forecast", SCENARIO, *options])
            whole = throng.forecast(SCENARIO, table, seed=3, particles=12)
        self.assertEqual(numbers(whole), numbers(json.loads(printed)))

        forecaster = throng.Forecaster(SCENARIO, seed=3, particles=12)
        for row in ROWS[:2]:
            forecaster.count(*row)
        self.assertEqual(forecaster.forecast()["observed_until"], 30)
        self.assertRaisesRegex(ValueError, "roof", forecaster.count, 35, "roof", 1)
        self.assertRaises(ValueError, forecaster.count, 35, "left", -1)
        for row in ROWS[2:]:
            forecaster.count(*row)
        self.assertEqual(numbers(forecaster.forecast()), numbers(whole))

    def test_a_map_has_its_rows_from_the_lowest_y(self):
        forecaster = throng.Forecaster(SCENARIO, particles=12)
        self.assertRaises(ValueError, forecaster.density, 0)
        forecaster.forecast()
        first = forecaster.density(0)
        # The first 50 people stand along the lower wall.
        self.assertAlmostEqual(first["mean"][:5].sum() * first["cell"] ** 2, 50, delta=15)
        self.assertEqual(first["mean"][5:].sum(), 0)

    def test_forked_child_can_use_threads(self):
        expected = forecast_on_two_threads()
        with multiprocessing.get_context("fork").Pool(1) as pool:
            self.assertEqual(pool.apply_async(forecast_on_two_threads).get(timeout=300), expected)

    def test_the_manual_shows_the_example(self):
        example = (ROOT / "library/example/forecast.py").read_text()
        self.assertIn(example, (ROOT / "docs/installing.md").read_text())
        exec(example.replace("/usr/share/throng", str(ROOT)).replace("particles=100", "particles=8"), {})


unittest.main()
