// A few features and their neighbours, across all samples.
const closeUp = {
  features: [],
  peaks: [],
  doubt: null,
  chosen: null,
  listeners: [],
  aligned: new Span([0, 1]),
  measured: new Span([0, 1]),
  rows: new Span([samples.length - 0.5, -0.5]),
  sizes: new Span([0, 1]),

  // Takes the features to show, and the one doubt that is asked about. For a peak's, their far outliers stay outside.
  open(core, doubt = null) {
    const corrected = ({ sample, i }) => sample.corrected[i];
    const [first, last] = doubt?.peak
      ? extent(
          core
            .flatMap((feature) => [-2, 2].map((spreads) => feature.position + spreads * (feature.spread || 1e-4)))
            .concat(corrected(doubt.peak)),
        )
      : extent(
          core.flatMap((feature) =>
            feature.members.map(corrected).concat(feature.position - 1e-4, feature.position + 1e-4),
          ),
        );
    const common = features
      .filter((feature) => feature.members.length >= samples.length / 4)
      .map((feature) => feature.position);
    const gap = (extent(common)[1] - extent(common)[0]) / Math.max(20, common.length);
    const reach = Math.max((last - first) / 4, gap / (doubt ? 6 : 2));
    Object.assign(this, { core, doubt, chosen: doubt?.peak ?? null });
    this.aligned.reset([first - reach, last + reach]);
    this.refresh();
    this.measured.reset(extent(this.peaks.map(({ sample, i }) => sample.measured[i]).concat(this.aligned.whole)));
    this.sizes.reset(extent(this.peaks.map((peak) => logShare(peak))));
    this.rows.reset();
  },

  refresh() {
    const inside = (position) => position >= this.aligned.whole[0] && position <= this.aligned.whole[1];
    const rank = (feature) => (this.core.includes(feature) ? Infinity : feature.members.length);
    this.features = features
      .filter((feature) => feature.members.length && inside(feature.position))
      .sort((a, b) => rank(b) - rank(a) || 0)
      .slice(0, 6)
      .sort((a, b) => a.position - b.position);
    this.peaks = samples.flatMap((sample) =>
      sample.corrected.flatMap((time, i) => (time !== null && inside(time) ? [{ sample, i }] : [])),
    );
    this.listeners.forEach((listener) => listener());
    this.rows.set(this.rows.from, this.rows.to);
    this.sizes.set(this.sizes.from, this.sizes.to);
  },

  choose(peak) {
    this.chosen = peak;
    host.select([peak.sample.name]);
    this.refresh();
  },
};
corrections.listeners.push(() => closeUp.core && closeUp.refresh());

// Among many samples, the close-up goes to the one that is selected.
const ROWS_AROUND = 20;
host.listeners.push(() => {
  const selected = samples.filter((sample) => host.selected.has(sample.name));
  if (selected.length === 1 && samples.length > 4 * ROWS_AROUND && selected[0] !== closeUp.chosen?.sample)
    closeUp.rows.set(selected[0].row + ROWS_AROUND, selected[0].row - ROWS_AROUND);
  if (closeUp.core) closeUp.refresh();
});

const logShare = (peak) => Math.log10(100 * Math.max(1e-8, shareOf(peak)));
const colourOf = (feature) => COLOURS[closeUp.features.indexOf(feature)] ?? GREY;

function addPeakPlot(parent, options, placeX, placeY) {
  const at = (plot, peak) => [plot.px(placeX(peak)), plot.py(placeY(peak))];
  const find = (x, y, plot) => {
    const distance = (peak) => Math.hypot(at(plot, peak)[0] - plot.px(x), at(plot, peak)[1] - plot.py(y));
    return closeUp.peaks.reduce((best, peak) => (distance(peak) < (best ? distance(best) : 10) ? peak : best), null);
  };
  const ring = (context, plot, peaks, radius, width) => {
    context.beginPath();
    peaks.forEach((peak) => plot.mark(...at(plot, peak), radius));
    Object.assign(context, { strokeStyle: "#000000", lineWidth: width });
    context.stroke();
  };
  return new Plot(parent, {
    height: 330,
    zoomY: true,
    key: closeUp.key,
    title: () => `The peaks around ${closeUp.core?.[0].name}`,
    ...options,
    describe: (...where) => find(...where) && describePeak(find(...where)),
    click: (...where) => find(...where) && closeUp.choose(find(...where)),
    paint(context, plot) {
      const [small, large] = closeUp.sizes.whole;
      const scale = Math.min(1, Math.max(0.4, 60 / Math.abs(closeUp.rows.to - closeUp.rows.from)) ** 0.7);
      for (const feature of [null, ...closeUp.features]) {
        const own = closeUp.peaks.filter((peak) =>
          feature ? featureOf(peak) === feature : !closeUp.features.includes(featureOf(peak)),
        );
        const radius = (peak) => scale * (2 + (4 * (logShare(peak) - small)) / (large - small));
        context.fillStyle = context.strokeStyle = colourOf(feature) + "cc";
        context.lineWidth = 1;
        // Filled peaks are hollow.
        for (const filled of [false, true]) {
          context.beginPath();
          for (const peak of own.filter(({ sample, i }) => sample.filled.has(i) === filled))
            plot.mark(...at(plot, peak), radius(peak), Math.max(0, closeUp.features.indexOf(feature)));
          context[filled ? "stroke" : "fill"]();
        }
      }
      ring(
        context,
        plot,
        closeUp.peaks.filter(({ sample }) => host.selected.has(sample.name)),
        7,
        1,
      );
      ring(context, plot, [closeUp.chosen].filter(Boolean), 10, 2);
    },
  });
}

function addSpectra(parent) {
  const box = add(parent, "div");
  const key = addSection(box, "Spectra, head to tail", "");
  const masses = new Span([0, 1]);
  let sides = [];
  closeUp.listeners.push(() => {
    const doubt = samePeak(closeUp.doubt?.peak, closeUp.chosen) && closeUp.doubt.spectrum.length ? closeUp.doubt : null;
    const own = closeUp.chosen ? featureOf(closeUp.chosen) : closeUp.core[0];
    const other =
      doubt?.other ??
      closeUp.core.find((feature) => feature !== own) ??
      closeUp.features.find((feature) => feature !== own);
    const side = (feature, sign) =>
      feature && { label: feature.name, ions: feature.spectrum, colour: colourOf(feature), sign };
    sides = (
      doubt
        ? [
            { label: "the chosen peak", ions: doubt.spectrum, colour: "#000000", sign: 1 },
            side(own, -1),
            side(other, -1),
          ]
        : [side(own, 1), side(other, -1)]
    ).filter((one) => one?.ions.length);
    box.hidden = !sides.length;
    key.replaceChildren();
    addKey(
      key,
      sides.map((one) => [one.sign > 0 ? "▲" : "▼", one.colour, one.label]),
    );
    masses.reset(extent(sides.flatMap((one) => one.ions.map(([mass]) => mass))));
  });
  new Plot(box, {
    id: "spectra",
    key,
    title: "Mass spectra, head to tail",
    height: 220,
    x: masses,
    y: new Span([-1150, 1150]),
    xLabel: "m/z",
    yLabel: "intensity",
    paint(context, plot) {
      const written = [];
      sides.forEach(({ ions, colour, sign }, i) => {
        context.fillStyle = colour;
        context.textAlign = "center";
        ions.forEach(([mass, intensity], rank) => {
          const [top, foot] = [plot.py(sign * intensity), plot.py(0)];
          context.fillRect(plot.px(mass) + (i === 2 ? 1 : -1), Math.min(top, foot), 2, Math.abs(top - foot));
          if (rank < 4) plot.writeIfFree(String(mass), plot.px(mass), top + (sign > 0 ? -2 : 10), written);
        });
      });
    },
  });
}

function addTraces(parent) {
  if (!data.traces.length) return;
  const box = add(parent, "div");
  addSection(
    box,
    "Traces",
    "Each is moved by its drift. The chosen sample's is black, with the compounds that a refit found under it.",
  );
  const [times, signal] = [new Span([0, 1]), new Span([0, 1])];
  let shown = [];
  closeUp.listeners.push(() => {
    // A sample's nearest peak carries the aligned position over to its own minutes.
    const centre = (closeUp.aligned.whole[0] + closeUp.aligned.whole[1]) / 2;
    const minutes = ({ rt, measured }) =>
      rt.length > 1 && measured[0] !== null && measured.at(-1) !== null
        ? (rt.at(-1) - rt[0]) / (measured.at(-1) - measured[0])
        : 1;
    const traced = samples.filter((sample) => sample.trace && (sample.rt.length || data.unit === "min"));
    const middles = traced.map((sample) => {
      const i = sample.corrected.reduce(
        (best, time, at) => (Math.abs(time - centre) < Math.abs(sample.corrected[best] - centre) ? at : best),
        0,
      );
      return sample.rt.length
        ? sample.rt[i] + (centre + sample.drift[i] - sample.measured[i]) * minutes(sample)
        : centre;
    });
    const reach = (centre - closeUp.aligned.whole[0]) * (traced.length ? minutes(traced[0]) : 1);
    const middle = data.unit === "min" ? centre : middles[0];
    shown = traced.map((sample, i) => {
      const values = sample.trace.between(middles[i] - reach, middles[i] + reach);
      return { sample, shift: middles[i] - middle, low: Math.min(...values), high: Math.max(...values) };
    });
    times.reset([middle - reach, middle + reach]);
    signal.reset(extent(shown.map(({ low, high }) => high - low).concat(0)));
  });
  new Plot(box, {
    id: "traces",
    title: () => `The traces around ${closeUp.core?.[0].name}, moved by their drift`,
    key: {
      entries: [
        ["━", "#000000", "chosen sample"],
        ["━", COLOURS[0], "other samples"],
      ],
    },
    height: 220,
    zoomY: true,
    x: times,
    y: signal,
    xLabel: "time (min)",
    yLabel: "signal",
    paint(context, plot) {
      for (const { sample, shift, low } of shown) {
        const chosen = sample === closeUp.chosen?.sample;
        if (chosen || (!closeUp.chosen && sample === shown[0].sample))
          for (const index of sample.trace.components.keys())
            sample.trace.paintComponent(plot, index, COLOURS[1 + (index % 3)], shift, low);
        context.beginPath();
        sample.trace.follow(plot, times.from + shift, times.to + shift, shift, low);
        Object.assign(context, { strokeStyle: chosen ? "#000000" : "#0072b288", lineWidth: chosen ? 2 : 1 });
        context.stroke();
      }
    },
  });
}

function addCloseUp(parent) {
  const legend = (closeUp.key = add(parent, "div", "", "legend"));
  const plots = add(parent, "div", "", "thirds");
  const bySample = {
    y: closeUp.rows,
    yLabel: "sample",
    left: 28 + 6 * samples.reduce((most, sample) => Math.max(most, Math.min(15, sample.name.length)), 3),
    yName: (row) => samples[row]?.name.slice(-15) ?? "",
  };
  const corrected = ({ sample, i }) => sample.corrected[i];
  const row = ({ sample }) => sample.row;
  addPeakPlot(
    plots,
    { ...bySample, id: "before", x: closeUp.measured, xLabel: timeLabel + ", as measured" },
    ({ sample, i }) => sample.measured[i],
    row,
  );
  closeUp.plot = addPeakPlot(
    plots,
    { ...bySample, id: "after", x: closeUp.aligned, xLabel: timeLabel + ", corrected" },
    corrected,
    row,
  );
  addPeakPlot(
    plots,
    {
      id: "areas",
      left: 56,
      x: closeUp.aligned,
      y: closeUp.sizes,
      xLabel: timeLabel + ", corrected",
      yLabel: "area, % of the sample",
      yLog: true,
    },
    corrected,
    logShare,
  );
  const more = add(parent, "div", "", "halves");
  addSpectra(more);
  addTraces(more);
  closeUp.listeners.push(() => {
    const entries = closeUp.features.map((feature, i) => {
      const compound =
        feature.compound && !feature.name.startsWith(feature.compound)
          ? `, ${feature.compound} (${percent(feature.share)})`
          : "";
      return [
        SHAPES[i % SHAPES.length],
        colourOf(feature),
        `${i + 1}: ${feature.name}${compound}, in ${feature.members.length}`,
      ];
    });
    if (closeUp.peaks.some(({ sample, i }) => sample.filled.has(i)))
      entries.push(["○", "#444444", "filled in from the raw run"]);
    legend.replaceChildren();
    addKey(legend, entries);
  });
}
