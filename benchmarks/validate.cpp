// Runs the validation suite under every walking model, and prints the table of docs/models.md.

#include "core/base/message.h"
#include "core/base/parallel.h"
#include "core/run/forecast_job.h"
#include "core/scenario/fields.h"
#include "tests/support/scenes.h"
#include "tests/support/validation.h"

#include <iostream>

namespace throng {
namespace {

/// The default estimator watches a crowd that walks otherwise than it assumes.
Verdict learnsTheShare(Model model) {
    constexpr int seeds = 5;
    Scenario scenario = bundled("two-exits");
    scenario.truth.walking = Walking{model};
    double share = 0;
    for (Seed seed = 1; seed <= seeds; ++seed) {
        share += runForecast({scenario, {}, {}, {scenario.estimator.particles, seed}, 2})
                     .nowcasts.back()
                     ->latents[0]
                     .mean /
                 seeds;
    }
    return {std::abs(share - 0.7) <= 0.08, formatNumber(share, 2)};
}

void printTable() {
    std::vector<Validation> rows = validations();
    rows.push_back({"As the truth of `two-exits`", "`left_share` is 0.7 ± 0.08", learnsTheShare});
    std::cout << "| Test | Fitted to | Passes if |";
    for (const char* model : keywords<Model>) {
        std::cout << " `" << model << "` |";
    }
    std::cout << "\n|---|---|---|---|---|---|---|---|---|\n";
    for (const Validation& row : rows) {
        std::array<Verdict, keywords<Model>.size()> verdicts;
        parallelFor(verdicts.size(), 0, [&](std::size_t model, int) {
            verdicts[model] = row.run(static_cast<Model>(model));
        });
        std::cout << "| " << row.name << (row.fit == Fit::Fitted ? " | yes | " : " | no | ")
                  << row.criterion << " |";
        for (const Verdict& verdict : verdicts) {
            std::cout << (verdict.passed ? " ✓ " : " ✗ ") << verdict.measured << " |";
        }
        std::cout << '\n' << std::flush;
    }
}

} // namespace
} // namespace throng

int main() try { throng::printTable(); } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
