// The comparison's test for each compound, and the chosen compound's values by group.
const MOST_GROUPS = 12;

function addCompoundTests(parent) {
  const tests = data.terms
    .flatMap((term) => term.tests.map(([name, effect, p, fdr], feature) => ({ term, name, effect, p, fdr, feature })))
    .filter((test) => test.p !== null)
    .sort((a, b) => a.p - b.p || b.effect - a.effect);
  if (!tests.length) return;
  const halves = add(parent, "div", "", "halves");
  const [left, right] = [add(halves, "div"), add(halves, "div")];
  const title = addSection(left, "Values", "");
  const [across, up] = [new Span([0, 1]), new Span([0, 1])];
  let [groups, places, values] = [[], [], []];
  function choose({ term, name, feature }) {
    values = data.values[feature];
    groups = [...new Set(term.levels)].sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
    // A covariate is an axis. A factor's samples are spread a little, so that they do not hide each other.
    const trend = groups.length > MOST_GROUPS && groups.every((level) => Number.isFinite(Number(level)));
    places = term.levels.map((level, i) =>
      trend ? Number(level) : groups.indexOf(level) + 1 + 0.5 * (((i * 0.618) % 1) - 0.5),
    );
    groups = trend ? [] : groups.map((label) => ({ label, own: values.filter((_, i) => term.levels[i] === label) }));
    title.textContent = values.length
      ? `${name} by ${term.name}, as it was compared. A line is a group's mean.`
      : `The page has no room for the values of ${name}.`;
    across.reset(trend ? extent(places) : [0.4, groups.length + 0.6]);
    const [low, high] = extent([0, ...values]);
    up.reset([low, high + (high - low) / 10]);
  }
  choose(tests[0]);
  new Plot(left, {
    id: "values",
    height: 340,
    x: across,
    y: up,
    xLabel: "group or covariate",
    yLabel: "value",
    paint(context, plot) {
      context.beginPath();
      values.forEach((value, i) => plot.mark(plot.px(places[i]), plot.py(value), 3));
      context.fillStyle = COLOURS[0] + "99";
      context.fill();
      Object.assign(context, { fillStyle: "#222222", textAlign: "center" });
      groups.forEach(({ label, own }, i) => {
        const mean = own.reduce((sum, value) => sum + value, 0) / own.length;
        plot.line([i + 0.65, i + 1.35], [mean, mean], "#222222", 2);
        context.fillText(label, plot.px(i + 1), plot.top + 14);
      });
    },
  });
  addSection(
    right,
    "A test for each compound",
    "Go by the false discovery rate, which allows for their number. Click one to see it. Relative amounts all change when one does.",
  );
  addTable(
    right,
    "compounds",
    ["term", "feature", "% of its variance", "p", "false discovery rate"],
    tests,
    (test) => [test.term.name, test.name, Number(short(100 * test.effect, 3)), test.p, Number(short(test.fdr, 3))],
    choose,
  );
}
