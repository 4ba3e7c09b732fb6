import throng

forecaster = throng.Forecaster("/usr/share/throng/scenarios/two-exits.throng", particles=100)
for t, left, right in [(30, 14, 5), (35, 21, 12), (40, 22, 13), (45, 23, 15)]:
    forecaster.count(t, "left", left)
    forecaster.count(t, "right", right)

summary = forecaster.forecast()
print("90% are out after", summary["t90"]["mean"], "s")
print("In a minute, up to", forecaster.density(105)["mean"].max(), "people/m²")
