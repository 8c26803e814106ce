// Lays out the tracking report: one target at a time against the reference.
const { reference, targets, outcomes } = data;
const STATUS_COLOURS = { matched: COLOURS[0], disappeared: COLOURS[5], new: COLOURS[2], rejected: GREY };
const MOST_OVALS = 5000;
const matchedIn = ({ partners }) => partners.filter((partner) => partner >= 0).length;
const possibleIn = ({ table }) => Math.min(table.peaks.length, reference.peaks.length);
const total = (countIn) => targets.reduce((sum, own) => sum + countIn(own), 0);
add(
  add(document.body, "div", "", "verdict"),
  "p",
  `${data.warnings.length ? "Read the warnings before you use this tracking." : "The tracking looks sound."} Of ${count(total(possibleIn), "peak")} that could be matched, ${total(matchedIn)} were.`,
);
const summary = addHead();
const [first, second] = [new Span([0, 1]), new Span([0, 1])];
let target, peaks;

function choose(index) {
  target = targets[index];
  const list = (table, own, inReference) =>
    table.peaks.map(([t1, t2, volume, name], i) => ({
      t1,
      t2,
      volume,
      name,
      table,
      inReference,
      ...outcomes[own[i]],
      partner: inReference && target.table.peaks[target.partners[i]],
    }));
  peaks = list(reference, target.referenceOutcomes, true).concat(list(target.table, target.targetOutcomes, false));
  const count = (status) =>
    peaks.filter((peak) => peak.status === status && (status !== "matched" || peak.inReference)).length;
  showSummary(summary, [
    ...Object.keys(STATUS_COLOURS).map((status) => [status, count(status)]),
    ["smallest volume in the reference", short(reference.smallest)],
    ["in the target", short(target.table.smallest)],
  ]);
  first.reset(extent(peaks.map((peak) => peak.t1)));
  second.reset(extent(peaks.map((peak) => peak.t2)));
}

addTable(
  document.body,
  "targets",
  ["target", "peaks", "matched", "% of the possible"],
  targets,
  (own) => [
    own.table.name,
    own.table.peaks.length,
    matchedIn(own),
    Math.round((100 * matchedIn(own)) / Math.max(1, possibleIn(own))),
  ],
  (chosen) => choose((chooser.selectedIndex = targets.indexOf(chosen))),
);
const chooser = addChooser(
  "Target",
  targets.map((other) => other.table.name),
  choose,
);
choose(0);
const key = addKey(addSection(document.body, "Peaks, search ovals and links", ZOOM_HELP + " "), [
  ["●", "#000", "reference"],
  ["✕", "#000", "target"],
  ...Object.entries(STATUS_COLOURS).map(([status, colour]) => ["■", colour, status]),
]);
new Plot(document.body, {
  id: "peaks",
  key,
  title: () => `${target.table.name}, tracked against ${reference.name}`,
  height: 620,
  x: first,
  y: second,
  zoomY: true,
  xLabel: "first dimension (min)",
  yLabel: "second dimension (s)",
  describe(x, y, plot) {
    const near = peaks.filter((peak) => Math.hypot(plot.px(peak.t1) - plot.px(x), plot.py(peak.t2) - plot.py(y)) < 6);
    return near
      .slice(0, 4)
      .map((peak) =>
        [
          `${peak.table.name}: ${short(peak.t1, 5)} min, ${short(peak.t2)} s, volume ${short(peak.volume)}`,
          peak.name,
          `${peak.status} ${peak.reason}`,
        ]
          .filter(Boolean)
          .join("\n"),
      )
      .join("\n\n");
  },
  paint(context, plot) {
    const [across, along] = [plot.px(data.distance) - plot.px(0), plot.py(0) - plot.py(data.distance / data.ratio)];
    const shown = peaks.filter(
      (peak) =>
        peak.t1 > first.from - data.distance &&
        peak.t1 < first.to + data.distance &&
        peak.t2 > second.from - data.distance / data.ratio &&
        peak.t2 < second.to + data.distance / data.ratio,
    );
    for (const peak of shown) {
      const [x, y] = [plot.px(peak.t1), plot.py(peak.t2)];
      context.strokeStyle = context.fillStyle = STATUS_COLOURS[peak.status];
      context.beginPath();
      if (peak.inReference) {
        context.arc(x, y, 2, 0, 2 * Math.PI);
        context.fill();
        context.beginPath();
        if (shown.length <= MOST_OVALS) context.ellipse(x, y, across, along, 0, 0, 2 * Math.PI);
        context.moveTo(x, y);
        if (peak.partner) context.lineTo(plot.px(peak.partner[0]), plot.py(peak.partner[1]));
      } else {
        for (const side of [-3, 3]) {
          context.moveTo(x - 3, y - side);
          context.lineTo(x + 3, y + side);
        }
      }
      context.stroke();
    }
  },
});
