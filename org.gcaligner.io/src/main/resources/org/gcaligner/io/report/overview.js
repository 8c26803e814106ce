// The whole study: its samples, its features, and how far each was corrected.
function addSampleMap(parent) {
  addSection(parent, "Samples by their composition", "Batches that lie apart here differ in more than their times.");
  const choices = [
    ["batch found", samples.map((sample) => (sample.batch ? "batch " + sample.batch : ""))],
    ...data.metadata,
  ];
  addChooser(
    "Colour by",
    choices.map(([name]) => name),
    (index) => colour(choices[index][1]),
    parent,
  );
  const labels = data.map.explained.map((share, axis) => `PC${axis + 1} (${percent(share)})`);
  const colour = addScatter(
    parent,
    "map",
    270,
    samples.map((sample) => sample.name),
    data.map.scores,
    [...labels, "Samples by their composition"],
  );
  colour(choices[0][1]);
}

function addTables(featureBox, sampleBox, visit) {
  const named = features.some((feature) => feature.compound);
  addSection(featureBox, "Features", "Click one for its close-up, or a heading to sort.");
  const inUse = () => features.filter((feature) => feature.members.length);
  const refresh = addTable(
    featureBox,
    "features",
    ["feature", ...(named ? ["compound"] : []), data.unit, "samples", "area", "spread", "flags"],
    features,
    (feature) => [
      feature.name,
      ...(named ? [feature.compound] : []),
      feature.position,
      feature.members.length,
      feature.area ?? null,
      feature.spread ? Number(short(feature.spread, 2)) : null,
      feature.flags,
    ],
    visit,
  );
  corrections.listeners.push(() => refresh(inUse()));
  addSection(sampleBox, "Samples", "Flagged ones first, then those that match least. Click one to select it.");
  addTable(
    sampleBox,
    "samples",
    ["sample", "peaks", "% matched", "shift", "batch", "flags"],
    samples.toSorted((a, b) => Boolean(b.flags) - Boolean(a.flags) || a.matched - b.matched),
    (sample) => [
      sample.name,
      sample.peaks,
      sample.matched && Math.round(100 * sample.matched),
      sample.shift && Number(short(sample.shift, 2)),
      sample.batch || "",
      sample.flags,
    ],
    (sample) => host.select([sample.name]),
  );
}

function addDeviationMap(parent, visit) {
  const spreads = features
    .map((feature) => feature.spread)
    .filter((spread) => spread > 0)
    .sort((a, b) => a - b);
  const limit = Number((4 * (spreads[spreads.length >> 1] ?? 1)).toPrecision(1));
  const shade = (sample, i) => {
    const share = Math.min(1, Math.abs(deviationOf(sample, i)) / limit);
    return pixel(
      ...(deviationOf(sample, i) < 0 ? [0, 90, 181] : [213, 94, 0]).map((part) => 222 + (part - 222) * share),
    );
  };
  const find = (x, y) => {
    const i = samples[Math.round(y)]?.feature.indexOf(Math.max(0, Math.round(x)));
    return i >= 0 ? { sample: samples[Math.round(y)], i } : null;
  };
  const key = addKey(addSection(parent, "Deviation from the feature", ""), [
    ["■", "#005ab5", `${limit} ${data.unit} early`],
    ["■", "#dedede", "on time"],
    ["■", "#d55e00", `${limit} ${data.unit} late`],
    ["□", GREY, "absent"],
  ]);
  const plot = new Plot(parent, {
    id: "deviation",
    key,
    title: "How far each peak lies from its feature",
    height: 260,
    zoomY: true,
    left: 110,
    x: new Span([-0.5, Math.max(0.5, features.length - 0.5)]),
    y: new Span([samples.length - 0.5, -0.5]),
    xLabel: "feature, in elution order",
    yLabel: "sample",
    yName: (row) => samples[row]?.name.slice(-15) ?? "",
    describe: (x, y) => find(x, y) && describePeak(find(x, y)),
    click: (x, y) => find(x, y) && visit(featureOf(find(x, y)), find(x, y)),
    paint() {
      const [width, height] = [plot.px(1) - plot.px(0), plot.py(1) - plot.py(0)];
      plot.raster((rectangle) => {
        for (const sample of samples)
          sample.feature.forEach(
            (own, i) =>
              own >= 0 &&
              rectangle(plot.px(own - 0.5), plot.py(sample.row - 0.5), width + 0.5, height + 0.5, shade(sample, i)),
          );
      });
    },
  });
  corrections.listeners.push(() => plot.redraw());
}

function addDriftPlot(parent) {
  const CURVE_POINTS = 40;
  const curves = samples
    .filter((sample) => !/poor-fit|other-unit/.test(sample.flags))
    .map((sample) => {
      const kept = sample.rt
        .map((_, i) => i)
        .filter(
          (i) =>
            sample.measured[i] !== null &&
            (i % Math.ceil(sample.rt.length / CURVE_POINTS) === 0 || i === sample.rt.length - 1),
        );
      return { sample, xs: kept.map((i) => sample.measured[i]), ys: kept.map((i) => sample.drift[i]) };
    });
  addSection(
    parent,
    "Drift that was corrected",
    "A curve per sample, from blue for the first to orange for the last. Selected samples are black.",
  );
  const plot = new Plot(parent, {
    id: "drift",
    title: "The drift that was corrected in each sample",
    key: {
      entries: [
        ["━", COLOURS[0], "first sample"],
        ["━", COLOURS[1], "last sample"],
      ],
    },
    height: 260,
    x: new Span(extent(curves.flatMap((curve) => curve.xs))),
    y: new Span(extent(curves.flatMap((curve) => curve.ys))),
    xLabel: timeLabel,
    yLabel: `drift (${data.unit})`,
    describe(x, y) {
      const distance = ({ xs, ys }) =>
        xs.reduce(
          (least, at, i) => Math.min(least, Math.hypot(plot.px(at) - plot.px(x), plot.py(ys[i]) - plot.py(y))),
          20,
        );
      const nearest = curves.reduce(
        (best, curve) => (distance(curve) < (best ? distance(best) : 20) ? curve : best),
        null,
      );
      return nearest?.sample.name;
    },
    paint() {
      for (const { sample, xs, ys } of curves) {
        const along = sample.row / samples.length;
        plot.line(
          xs,
          ys,
          `rgb(${[230 * along, 114 + 45 * along, 178 * (1 - along)].map(Math.round)})`,
          1 / devicePixelRatio,
        );
      }
      curves
        .filter(({ sample }) => host.selected.has(sample.name))
        .forEach(({ xs, ys }) => plot.line(xs, ys, "#000000", 2));
    },
  });
  host.listeners.push(() => plot.redraw());
}
