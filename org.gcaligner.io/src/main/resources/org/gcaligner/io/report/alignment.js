// Lays out the alignment report.
const LISTED = 100;
const DOUBTFUL_BELOW = 0.8;
const DOUBTFUL_SPREADS = 3;

// The classic method gives no confidence, so there the distance from the feature stands in.
function doubt(sample, i) {
  if (data.corrected) return DOUBTFUL_BELOW - sample.confidence[i];
  return Math.abs(deviationOf(sample, i)) / (features[sample.feature[i]]?.spread || Infinity) - DOUBTFUL_SPREADS;
}

const doubtful = [];
for (const sample of samples) {
  sample.rt.forEach((_, i) => doubt(sample, i) > 0 && doubtful.push({ sample, i, doubt: doubt(sample, i) }));
}
doubtful.sort((a, b) => b.doubt - a.doubt);

showSummary(addHead(), [
  ["samples", samples.length],
  ["peaks", samples.reduce((sum, sample) => sum + sample.rt.length, 0)],
  ["features", features.length],
  ["in one sample only", features.filter((feature) => feature.samples === 1).length],
  ["doubtful peaks", doubtful.length],
  ["suspect features", data.suspects.length],
]);
const columns = add(document.body, "div", "", "columns");
const [plots, lists] = [add(columns, "div"), add(columns, "div")];

function select(peak) {
  selected = peak;
  onSelection(peak);
  timeSpan.set(timeSpan.from, timeSpan.to);
}

function goTo(time, distance = 0, row = null) {
  const reach = Math.max(2 * distance, (4 * (timeSpan.whole[1] - timeSpan.whole[0])) / Math.max(40, features.length));
  timeSpan.set(time - reach, time + reach);
  if (row === null || samples.length <= 60) sampleSpan.reset();
  else sampleSpan.set(Math.min(samples.length - 0.5, row + 30), Math.max(-0.5, row - 30));
  plots.scrollIntoView({ block: "nearest" });
}

addPeakPlots(plots, select);
addDeviationMap(plots, select);
if (data.corrected) addDriftPlot(plots);

addSection(lists, "Samples", "Flagged ones first, then those that match least. Click one to go to it.");
addList(
  lists,
  "samples",
  ["sample", "peaks", "matched", `shift (${data.unit})`, "batch", "flags"],
  data.checks
    .map((check, row) => ({ ...check, row }))
    .sort((a, b) => Boolean(b.flags) - Boolean(a.flags) || a.matched - b.matched),
  ({ row, peaks, matched, shift, batch, flags }) => [
    samples[row].name,
    peaks,
    matched === null ? "" : Math.round(100 * matched) + "%",
    short(shift, 2),
    batch || "",
    flags,
  ],
  ({ row }) => {
    timeSpan.reset();
    sampleSpan.set(Math.min(samples.length - 0.5, row + 5), Math.max(-0.5, row - 5));
  },
);
addSection(lists, "Doubtful peaks", `The worst ${Math.min(LISTED, doubtful.length)}. Click one to go to it.`);
addList(
  lists,
  "doubtful",
  ["sample", "min", "feature", data.corrected ? "confidence" : "deviation"],
  doubtful.slice(0, LISTED),
  (peak) => [
    peak.sample.name,
    peak.sample.rt[peak.i],
    featureOf(peak)?.name ?? "none",
    short(data.corrected ? peak.sample.confidence[peak.i] : deviationOf(peak.sample, peak.i), 2),
  ],
  (peak) => {
    select(peak);
    goTo(
      peak.sample.measured[peak.i],
      Math.abs(peak.sample.measured[peak.i] - peak.sample.corrected[peak.i]),
      peak.sample.row,
    );
  },
);
addSection(
  lists,
  "Features that look split or merged",
  "Worst first. Split: close neighbours that no sample holds both of. Merged: two groups of times.",
);
addList(
  lists,
  "suspects",
  ["looks", "feature", `apart (${data.unit})`],
  data.suspects.slice(0, LISTED),
  ({ kind, feature, partner, distance }) => [
    kind,
    [...new Set([feature, partner])].map((i) => features[i].name).join(", "),
    short(distance, 2),
  ],
  (suspect) => goTo(features[suspect.feature].position, suspect.distance),
);
const onSelection = addCorrections(lists);
