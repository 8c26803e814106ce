// Lays out the integration report: one run at a time, with its baseline and shaded peaks.
const runs = data.runs.map((sketch) => new TraceView(sketch));
const summary = addHead();
const [time, signal, wholeTime, wholeSignal] = [0, 1, 2, 3].map(() => new Span([0, 1]));
let run, peaks;

const shade = (peak, index) => (peak.flags.includes("tail") ? COLOURS[1] : COLOURS[index % 2 ? 2 : 0]);
// Neighbours take turns, as plain peaks do.
const compoundColour = (index) => COLOURS[index % 2 ? 2 : 0];
const [FIT_COLOUR, ION_COLOUR] = [COLOURS[3], COLOURS[4]];
const MOST_DETAILED = 30;
const MOST_SPECTRA = 4;
// Compounds overlap, so the nearest apex counts.
const peakAt = (x) =>
  peaks.filter((peak) => peak.start <= x && x <= peak.end).sort((a, b) => Math.abs(a.rt - x) - Math.abs(b.rt - x))[0];

// In the whole run the few largest peaks are cut off, or the solvent would flatten all others.
function fitHeight() {
  const heights = peaks
    .filter((peak) => peak.rt > time.from && peak.rt < time.to)
    .map((peak) => run.values[run.pointAt(peak.rt)])
    .sort((a, b) => a - b);
  const [low, high] = extent(run.between(time.from, time.to));
  const floor = low + (high - low) / 52;
  // The largest peaks may leave the picture, but a baseline that rises to the end may not.
  const most = Math.max(heights[Math.floor(0.8 * heights.length)], run.values[run.pointAt(time.to)]);
  const zoomed = time.from !== time.whole[0] || time.to !== time.whole[1];
  const top = heights.length > 5 && !zoomed ? Math.min(high, floor + 1.5 * (most - floor)) : high;
  signal.reset([floor - (top - floor) / 30, top]);
}

function choose(index) {
  const zoomed = run && (time.from !== time.whole[0] || time.to !== time.whole[1]) && [time.from, time.to];
  run = runs[index];
  peaks = run.peaks.map(([rt, start, end, area, ratio, ...baseline], i) => {
    return { rt, start, end, area, ratio, baseline, flags: run.flags[i] };
  });
  const count = (word) => peaks.filter((peak) => peak.flags.includes(word)).length;
  showSummary(summary, [
    ["runs", runs.length],
    ["peaks in this run", peaks.length],
    ...["fused", "on-tail", "saturated", "mixed", "fit-failed"].filter(count).map((word) => [word, count(word)]),
  ]);
  wholeTime.reset([run.from, run.to]);
  wholeSignal.reset(extent(run.values));
  time.reset([run.from, run.to]);
  if (zoomed) time.set(...zoomed);
  list.replaceChildren();
  const cells = (peak) => [short(peak.rt, 5), short(peak.area), short(peak.ratio), peak.flags];
  addList(list, "peaks", ["Time (min)", "Area", "Signal to noise", "Flags"], peaks, cells, (peak) =>
    time.set(peak.start - 2 * (peak.end - peak.start), peak.end + 2 * (peak.end - peak.start)),
  );
}

function paintTrace(context, plot) {
  context.beginPath();
  run.follow(plot, plot.x.from, plot.x.to);
  context.strokeStyle = "#222222";
  context.stroke();
}

function paintPeaks(context, plot) {
  peaks.forEach((peak, index) => {
    if (peak.end < time.from || peak.start > time.to) return;
    if (run.paintComponent(plot, index, compoundColour(index))) {
      const level = run.components[index][2];
      return plot.line([peak.start, peak.end], [level, level], COLOURS[5]);
    }
    const times = peak.baseline.map((_, i) => peak.start + (i * (peak.end - peak.start)) / (peak.baseline.length - 1));
    const levels = peak.baseline.map((level) => run.low + level);
    context.beginPath();
    run.follow(plot, peak.start, peak.end);
    for (let i = times.length - 1; i >= 0; i--) context.lineTo(plot.px(times[i]), plot.py(levels[i]));
    context.fillStyle = shade(peak, index) + "77";
    context.fill();
    plot.line(times, levels, COLOURS[5]);
  });
  paintTrace(context, plot);
  const fitted = run.components.filter(
    ([start, end, , , , curve]) => curve.length && end > time.from && start < time.to,
  );
  if (fitted.length <= MOST_DETAILED) {
    paintFit(plot, fitted);
    fitted.forEach((component) => paintIon(plot, component));
  }
}

const timesOver = (start, end, values) => values.map((_, i) => start + (i * (end - start)) / (values.length - 1));

// The sum of the compounds follows the signal where the fit is good.
function paintFit(plot, fitted) {
  const heightAt = ([start, end, , height, , curve], x) => {
    const place = ((x - start) / (end - start)) * (curve.length - 1);
    const i = Math.min(curve.length - 2, Math.floor(place));
    return (height * (curve[i] + (place - i) * (curve[i + 1] - curve[i]))) / 1000;
  };
  for (const [start, end, , , , curve] of fitted) {
    const times = timesOver(start, end, curve);
    const sums = times.map((x) => {
      const here = fitted.filter(([from, to]) => from <= x + 1e-9 && x <= to + 1e-9);
      return here.reduce((sum, own) => sum + own[2] / here.length + heightAt(own, Math.max(x, own[0])), 0);
    });
    plot.line(times, sums, FIT_COLOUR, 2);
  }
}

// The raw signal of a compound's quantifier ion, scaled to the compound's height.
function paintIon(plot, [start, end, level, height, , , , ion]) {
  plot.line(
    timesOver(start, end, ion),
    ion.map((share) => level + (height * share) / 1000),
    ION_COLOUR,
  );
}

// The spectra of the compounds nearest to the middle of the plot, one above the other.
function addCompoundSpectra() {
  addSection(
    document.body,
    "Spectra",
    "Of the compounds in the middle of the plot above, in their colours. Zoom in on a cluster, or choose a peak in the list.",
  );
  const masses = new Span([0, 1]);
  let shown = [];
  new Plot(document.body, {
    id: "spectra",
    height: 340,
    x: masses,
    y: new Span([0, MOST_SPECTRA]),
    xLabel: "m/z",
    yLabel: "intensity of each compound",
    yName: () => "",
    title: () => `Mass spectra in ${run?.name}`,
    paint(context, plot) {
      const written = [];
      shown.forEach((index, row) => {
        const [, , , , ion, , ions] = run.components[index];
        const foot = MOST_SPECTRA - 1 - row;
        context.fillStyle = compoundColour(index);
        context.textAlign = "center";
        ions.forEach(([mass, intensity], rank) => {
          const top = plot.py(foot + intensity / 1300);
          context.fillRect(plot.px(mass) - 1, top, 2, plot.py(foot) - top);
          if (rank < 4) plot.writeIfFree(String(mass), plot.px(mass), top - 2, written);
        });
        context.textAlign = "right";
        context.fillText(
          `${short(peaks[index].rt, 5)} min, quantifier ion ${ion}`,
          plot.px(masses.to) - 6,
          plot.py(foot + 0.7),
        );
      });
    },
  });
  time.plots.push({
    redraw() {
      const distance = (index) => Math.abs(peaks[index].rt - (time.from + time.to) / 2);
      shown = [...run.components.keys()]
        .filter((index) => distance(index) < (time.to - time.from) / 2)
        .sort((a, b) => distance(a) - distance(b))
        .slice(0, MOST_SPECTRA)
        .sort((a, b) => a - b);
      masses.reset(extent(shown.flatMap((index) => run.components[index][6].map(([mass]) => mass))));
    },
  });
}

const chooser = addChooser(
  "Run",
  runs.map((own) => own.name),
  choose,
);
const deconvolved = runs.some((own) => own.components.some((component) => component[5].length));
const key = addKey(addSection(document.body, "Peaks", ZOOM_HELP + " The arrow keys go from run to run. "), [
  ["■", COLOURS[0], "peak"],
  ["■", COLOURS[2], "its neighbour"],
  ["■", COLOURS[1], "skimmed off a tail"],
  ["━", COLOURS[5], "baseline"],
  ["━", "#222222", "signal"],
  ...(deconvolved
    ? [
        ["━", FIT_COLOUR, "sum of the fit, when zoomed in"],
        ["━", ION_COLOUR, "quantifier ion, scaled"],
      ]
    : []),
]);
const axes = { xLabel: "time (min)", yLabel: "signal", title: () => run?.name ?? "" };
new Plot(document.body, {
  ...axes,
  id: "trace",
  key,
  zoomY: true,
  height: 400,
  x: time,
  y: signal,
  paint: paintPeaks,
  describe(x) {
    const peak = peakAt(x);
    return (
      peak && `${short(peak.rt, 5)} min\narea ${short(peak.area)}\nsignal to noise ${short(peak.ratio)}\n${peak.flags}`
    );
  },
});
time.plots.push({ redraw: fitHeight });
if (runs.some((own) => own.components.some((component) => component[6].length))) addCompoundSpectra();
addSection(document.body, "The whole run", "The part above is marked.");
const overview = new Plot(document.body, {
  ...axes,
  id: "overview",
  height: 130,
  x: wholeTime,
  y: wholeSignal,
  paint(context, plot) {
    context.fillStyle = "#0072b222";
    context.fillRect(plot.px(time.from), plot.top, plot.px(time.to) - plot.px(time.from), plot.bottom);
    paintTrace(context, plot);
  },
  click: (x) => time.set(x - (time.to - time.from) / 2, x + (time.to - time.from) / 2),
});
time.plots.push(overview);
const list = add(document.body, "div");
document.onkeydown = (event) => {
  const next = chooser.selectedIndex + (event.key === "ArrowRight") - (event.key === "ArrowLeft");
  if (event.target !== chooser && next !== chooser.selectedIndex && runs[next]) choose((chooser.selectedIndex = next));
};
choose(0);
