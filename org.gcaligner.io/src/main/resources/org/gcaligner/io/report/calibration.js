// Lays out the amounts report: each calibration with its standards, its line, and the samples that were read off it.
add(add(document.body, "div", "", "verdict"), "p", data.summary);
data.warnings.forEach((warning) => add(document.body, "p", warning, "warning"));

const ownSamples = (line) =>
  line.samples.filter(([amount, , , feature]) => amount !== null && feature === line.feature);
const outside = (line) =>
  line.samples.filter(([amount]) => amount !== null && (amount < line.from || amount > line.to));
const borrowers = (line) =>
  [...new Set(line.samples.map(([, , , feature]) => feature))].filter((feature) => feature !== line.feature);

function paintLine(context, plot, line) {
  context.fillStyle = "#0072b218";
  context.fillRect(plot.px(line.from), plot.top, plot.px(line.to) - plot.px(line.from), plot.bottom);
  const ends = [plot.x.from, plot.x.to];
  plot.line(
    ends,
    ends.map((amount) => line.intercept + line.slope * amount),
    COLOURS[0],
  );
  if (line.limit !== null) plot.line([line.limit, line.limit], [plot.y.from, plot.y.to], COLOURS[1]);
  const marks = [
    [ownSamples(line), COLOURS[2] + "aa", 2],
    [line.points.filter((point) => !point[4]), "#222222", 0],
    [line.points.filter((point) => point[4]), COLOURS[5], 1],
  ];
  for (const [points, colour, shape] of marks) {
    context.beginPath();
    for (const [amount, response] of points) plot.mark(plot.px(amount), plot.py(response), 4, shape);
    context.fillStyle = colour;
    context.fill();
  }
}

function addCalibrations() {
  const halves = add(document.body, "div", "", "halves");
  const [left, right] = [add(halves, "div"), add(halves, "div")];
  const help = addSection(left, "Calibration", "");
  let line;
  const plot = new Plot(left, {
    id: "calibration",
    height: 420,
    x: new Span([0, 1]),
    y: new Span([0, 1]),
    zoomY: true,
    key: addKey(add(left, "p"), [
      ["●", "#222222", "standard"],
      ["■", COLOURS[5], "standard that reads back wrong"],
      ["▲", COLOURS[2], "sample"],
      ["■", "#cfe6f5", "calibrated range"],
      ["━", COLOURS[1], "limit of detection"],
    ]),
    title: () => `Calibration of ${line?.feature}`,
    xLabel: "amount",
    yLabel: "response",
    paint: (context) => paintLine(context, plot, line),
    describe(x) {
      const all = line.points.concat(ownSamples(line));
      const nearest = all.reduce((least, [amount]) => Math.min(least, Math.abs(amount - x)), Infinity);
      return all
        .filter(([amount]) => Math.abs(amount - x) === nearest)
        .map(([amount, response, sample]) => `${sample}: ${short(amount)} gives ${short(response)}`)
        .join("\n");
    },
  });
  addSection(right, "Lines", "Click one to see it.");
  addTable(
    right,
    "lines",
    ["compound", "intercept", "slope", "R²", "from", "to", "limit of detection", "peaks outside"],
    data.lines,
    (own) => [own.feature, own.intercept, own.slope, own.r2, own.from, own.to, own.limit, outside(own).length],
    choose,
  );
  addSection(
    right,
    "Its standards, read back",
    "Each should be within 20% of its known amount, or 30% at the lowest level.",
  );
  const showStandards = addTable(
    right,
    "standards",
    ["run", "known", "read back", "% off"],
    [],
    ([amount, , run, read]) => [run, amount, read, amount ? Math.round(100 * (read / amount - 1)) : null],
  );
  addSection(right, "Outside its range", "These amounts are extrapolated. They are shown before any division.");
  const showOutside = addTable(
    right,
    "outside",
    ["sample", "compound", "amount", "side"],
    [],
    ([amount, , sample, feature]) => [sample, feature, amount, amount > line.to ? "above" : "below"],
  );
  function choose(chosen) {
    line = chosen;
    const lent = borrowers(line).length ? ` Its slope also serves ${borrowers(line).join(", ")}.` : "";
    help.textContent = `${line.feature}. Of ${count(line.samples.length, "peak")} that it measures, ${outside(line).length} lie outside its range.${lent} ${ZOOM_HELP}`;
    const all = line.points.concat(ownSamples(line));
    plot.x.reset(extent([0, ...all.map(([amount]) => amount)]));
    plot.y.reset(extent([0, ...all.map(([, response]) => response)]));
    showStandards(line.points);
    showOutside(outside(line));
  }
  choose(data.lines[0]);
}

if (data.lines.length) addCalibrations();
else add(document.body, "p", "No calibration runs were given, so there are no lines to show.");
