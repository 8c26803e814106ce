// The alignment as the review sees it. A peak is { sample, i }: a row of data.samples and a position in its arrays.
const { samples, features } = data;
const timeLabel = data.unit === "min" ? "time (min)" : "retention index";

samples.forEach((sample, row) => {
  const rt = sample.rt ? sample.rt.split(" ").map(Number) : [];
  const total = sample.area.reduce((sum, area) => sum + (area ?? 1), 0);
  Object.assign(sample, data.checks[row], {
    row,
    rt,
    total,
    measured: sample.index.length ? sample.index : rt,
    summed: new Set(sample.origins.summed),
    filled: new Set(sample.origins.filled),
  });
});
data.traces.forEach(([row, sketch]) => (samples[row].trace = new TraceView(sketch)));

const featureOf = ({ sample, i }) => features[sample.feature[i]];
const shareOf = ({ sample, i }) => (sample.area[i] ?? 1) / sample.total;
const samePeak = (a, b) => a && b && a.sample === b.sample && a.i === b.i;
const deviationOf = (sample, i) =>
  sample.feature[i] < 0 ? 0 : sample.corrected[i] - features[sample.feature[i]].position;

// Without pieces that were summed into another peak.
function indexMembers() {
  features.forEach((feature, number) => Object.assign(feature, { number, members: [] }));
  for (const sample of samples)
    sample.feature.forEach((own, i) => sample.summed.has(i) || features[own]?.members.push({ sample, i }));
}
indexMembers();

// Each summed piece, with the peak that it was added to and their feature.
function summedPieces() {
  return samples.flatMap((sample) =>
    [...sample.summed].flatMap((i) => {
      const feature = featureOf({ sample, i });
      const whole = feature?.members.find((member) => member.sample === sample);
      return whole ? [{ piece: { sample, i }, whole, feature }] : [];
    }),
  );
}

function describePeak(peak) {
  const { sample, i } = peak;
  return [
    `${sample.name} at ${sample.rt[i]} min`,
    `area ${short(sample.area[i])}, ${percent(shareOf(peak))} of the sample`,
    data.names[sample.hit[i]],
    sample.filled.has(i) && "filled in from the raw run",
    featureOf(peak) ? `${sample.summed.has(i) ? "summed into" : "in"} ${featureOf(peak).name}` : "in no feature",
    sample.confidence[i] !== null && `confidence ${short(sample.confidence[i], 2)}`,
  ]
    .filter(Boolean)
    .join("\n");
}
