// Lays out the warping report: one run at a time against the reference.
const { reference, runs } = data;
const timed = [reference, ...runs.map((run) => run.trace)].every((trace) => trace.rt[0] !== null);
const timesOf = (trace) => (timed ? trace.rt : trace.tic.map((_, scan) => scan));
const failed = runs.filter(({ quality }) => quality[2]).map(({ trace }) => trace.name);
add(
  add(document.body, "div", "", "verdict"),
  "p",
  failed.length
    ? `Check the warping of ${some(failed)} before you use it.`
    : data.warnings.length
      ? "Read the warnings before you use this warping."
      : `The warping of ${count(runs.length, "run")} looks sound.`,
);
const summary = addHead();
const [time, current, across, up] = [0, 1, 2, 3].map(() => new Span([0, 1]));
let run;

function choose(index) {
  run = runs[index];
  showSummary(summary, [
    ["is the reference", reference.name],
    ["score", short(run.scores[0], 7)],
    ["mean score", short(run.scores[1])],
    ["anchors", run.anchors.length],
    ["allowed cells", run.cells],
  ]);
  time.reset(extent(timesOf(reference).concat(timesOf(run.trace))));
  current.reset(extent(reference.tic.concat(run.trace.tic, 0)));
  across.reset([-0.5, reference.tic.length - 0.5]);
  up.reset([-0.5, run.trace.tic.length - 0.5]);
}

function addTraces(id, title, times, values) {
  const key = addKey(addSection(document.body, title, ZOOM_HELP + " "), [
    ["━", COLOURS[0], "reference"],
    ["━", COLOURS[5], "run"],
  ]);
  new Plot(document.body, {
    id,
    key,
    title: () => `${title}: ${run.trace.name} and ${reference.name}`,
    height: 200,
    x: time,
    y: current,
    zoomY: true,
    xLabel: timed ? "time (min)" : "scan",
    yLabel: "total ion current",
    describe: (x) => `${timed ? short(x, 5) + " min" : "scan " + Math.round(x)}`,
    paint(context, plot) {
      plot.line(timesOf(reference), reference.tic, COLOURS[0], 2);
      plot.line(times(), values(), COLOURS[5]);
    },
  });
}

addTable(
  document.body,
  "runs",
  ["run", "correlation after warping", "% of the path at the limit", "verdict"],
  runs,
  ({ trace, quality: [likeness, atLimit, fault] }) => [
    trace.name,
    likeness && Number(short(likeness, 3)),
    Math.round(100 * atLimit),
    fault || "sound",
  ],
  (chosen) => choose((chooser.selectedIndex = runs.indexOf(chosen))),
);
const chooser = addChooser(
  "Run",
  runs.map((other) => other.trace.name),
  choose,
);
choose(0);
addTraces(
  "before",
  "Before warping",
  () => timesOf(run.trace),
  () => run.trace.tic,
);
addTraces(
  "after",
  "After warping",
  () => timesOf(reference),
  () => run.warped,
);
const pathKey = addKey(addSection(document.body, "Path", ""), [
  ["━", "#000", "path"],
  ["■", "#cfe6f5", "allowed region"],
  ["●", COLOURS[5], "anchor"],
]);
new Plot(document.body, {
  id: "path",
  key: pathKey,
  title: () => `The warping path of ${run.trace.name}`,
  height: 400,
  x: across,
  y: up,
  zoomY: true,
  xLabel: "scan of the reference",
  yLabel: "scan of the run",
  describe(x) {
    const step = run.pathReference.indexOf(Math.round(x));
    return step < 0 ? "" : `reference scan ${Math.round(x)} matches scan ${run.pathRun[step]}`;
  },
  paint(context, plot) {
    context.fillStyle = "#cfe6f5";
    run.from.forEach((from, row) =>
      context.fillRect(
        plot.px(row - 0.5),
        plot.py(run.to[row] - 0.5),
        plot.px(1) - plot.px(0) + 1,
        plot.py(from) - plot.py(run.to[row]),
      ),
    );
    plot.line(run.pathReference, run.pathRun, "#000", 1.5);
    context.fillStyle = COLOURS[5];
    context.textAlign = "center";
    const written = [];
    for (const [x, y, name] of run.anchors) {
      context.beginPath();
      context.arc(plot.px(x), plot.py(y), 4, 0, 2 * Math.PI);
      context.fill();
      plot.writeIfFree(name, plot.px(x) + 8 + 3 * name.length, plot.py(y) + 12, written);
    }
  },
});
