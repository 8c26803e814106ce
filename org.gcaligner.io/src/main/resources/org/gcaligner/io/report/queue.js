// The list of what to check, and the keys that settle each item.
const queue = data.queue.map((item) => ({
  ...item,
  features: item.features.map((number) => features[number]),
  wholes: item.wholes.map((number) => features[number]),
  peaks: item.peaks.map(([row, i]) => ({ sample: samples[row], i })),
  doubts: item.doubts.map((doubt) => ({
    ...doubt,
    feature: features[doubt.feature],
    other: features[doubt.other],
    peak: doubt.sample < 0 ? null : { sample: samples[doubt.sample], i: doubt.peak },
  })),
}));

const SURE_CONFIDENCE = 0.9;

// The later of the two tightest groups of a feature's peaks.
function laterHalf(feature) {
  const time = ({ sample, i }) => sample.corrected[i];
  const sorted = feature.members.toSorted((a, b) => time(a) - time(b));
  const total = sorted.reduce((sum, peak) => sum + time(peak), 0);
  let [early, best, highest] = [0, 1, 0];
  for (let cut = 1; cut < sorted.length; cut++) {
    early += time(sorted[cut - 1]);
    const separation = ((total - early) / (sorted.length - cut) - early / cut) ** 2 * cut * (sorted.length - cut);
    if (separation > highest) [best, highest] = [cut, separation];
  }
  return sorted.slice(best);
}

// What may be wrong, and the correction for it if there is one.
function alternative({ kind, feature, other, peak }) {
  const where = peak && `The peak of ${peak.sample.name} at ${peak.sample.rt[peak.i]} min`;
  const [small, large] = [feature, other].sort((a, b) => a.members.length - b.members.length);
  return {
    move: () =>
      other === feature
        ? ["unsure peaks", `${where} fits ${feature.name} poorly, but no neighbouring feature is free for it.`, null]
        : [
            "unsure peaks",
            `${where} is in ${feature.name}, and could belong to ${other.name}.`,
            () => corrections.move(peak, other),
          ],
    merge: () => [
      "one compound?",
      `No sample holds both ${feature.name} and ${other.name}, so they may be one.`,
      () => corrections.merge(small, large),
    ],
    split: () => [
      "two compounds?",
      `${feature.name} has two groups of times, so it may be two compounds.`,
      () => laterHalf(feature).length && corrections.splitOff(laterHalf(feature)),
    ],
    sum: () => [
      "peak cut in two?",
      `${where} and its neighbour together have the usual area of ${other.name}, so they may be one.`,
      () => corrections.sum(peak, other),
    ],
  }[kind]();
}

// Whether a correction has touched what a doubt is about, so that its question no longer holds.
function isOutdated({ kind, feature, other, peak }) {
  if (peak) return featureOf(peak) !== feature || peak.sample.summed.has(peak.i);
  const numbers = kind === "merge" ? [feature.number, other.number] : [feature.number];
  return corrections.steps.some((step) =>
    step.changes.some((change) => change.kind === "peak" && numbers.includes(change.before[0])),
  );
}

// How far a feature that was opened from a table can be trusted.
function quality(feature) {
  const unsure = feature.members.filter(
    ({ sample, i }) => sample.confidence[i] !== null && sample.confidence[i] < SURE_CONFIDENCE,
  ).length;
  const filled = feature.members.filter(({ sample, i }) => sample.filled.has(i)).length;
  return [
    `${feature.name} is in ${feature.members.length} of ${count(samples.length, "sample")}.`,
    data.corrected &&
      (unsure ? `${unsure} of its peaks could belong elsewhere.` : "All its peaks are placed with confidence."),
    filled && `${filled} were filled in from the raw runs.`,
    feature.flags && `It is flagged: ${feature.flags}.`,
    "Click a peak to choose it.",
  ]
    .filter(Boolean)
    .join(" ");
}

// Returns a function that opens a close-up of any feature.
function addQueue(list, parent) {
  let [current, note] = [-1, ""];
  const question = Object.assign(add(parent, "p", "", "question"), { id: "question" });
  const buttons = add(parent, "div");
  const status = Object.assign(add(parent, "p"), { id: "selection" });
  const name = Object.assign(document.createElement("input"), {
    id: "name",
    placeholder: "Name its feature, then Enter",
  });
  const stepOf = (item) => corrections.steps.findLast((step) => step.item === queue.indexOf(item));
  const doubt = () =>
    closeUp.doubt && (!closeUp.chosen || samePeak(closeUp.doubt.peak, closeUp.chosen)) ? closeUp.doubt : null;

  function showList() {
    const scrolled = list.firstChild?.scrollTop ?? 0;
    list.replaceChildren();
    const cells = (item) => [
      stepOf(item) ? (stepOf(item).changes.length ? "✎" : "✓") : "",
      item.doubts[0].feature.name,
      alternative(item.doubts[0])[0],
      percent(item.weight),
    ];
    addList(list, "queue", ["", "feature", "doubt", "at stake"], queue, cells, (item) => go(queue.indexOf(item)));
    const [box, row] = [list.firstChild, list.querySelectorAll("tbody tr")[current]];
    row?.classList.add("current");
    box.scrollTop = row
      ? Math.min(
          row.offsetTop - row.offsetHeight,
          Math.max(scrolled, row.offsetTop + 2 * row.offsetHeight - box.clientHeight),
        )
      : scrolled;
  }

  const shownFeature = () => (closeUp.chosen ? featureOf(closeUp.chosen) : closeUp.core?.[0]);
  const correctable = () => Boolean(doubt() && alternative(doubt())[2] && !isOutdated(doubt()));

  function asked() {
    if (!doubt()) return shownFeature() ? quality(shownFeature()) : "";
    if (isOutdated(doubt())) return "This doubt has been corrected. Undo takes that back.";
    const item = queue[current];
    const advice = doubt().recommended ? " Correcting it is recommended." : " As it stands is likelier right.";
    const listed = item?.count > item?.doubts.length ? `the ${item.doubts.length} largest of ` : "";
    const others = item?.count > 1 ? ` It is one of ${listed}${item.count} doubts here.` : "";
    return alternative(doubt())[1] + (correctable() ? advice : "") + others;
  }

  function show() {
    showList();
    question.textContent = asked();
    document.getElementById("key-c").firstChild.textContent = doubt()?.recommended
      ? "Correct as recommended "
      : "Take the alternative ";
    for (const [key, [, , hindrance]] of Object.entries(actions))
      Object.assign(document.getElementById("key-" + key), { disabled: Boolean(hindrance()), title: hindrance() });
    const chosen =
      closeUp.chosen &&
      `Chosen: ${describePeak(closeUp.chosen).replaceAll("\n", "; ")}. A number key moves it to that feature; with Shift, its whole feature.`;
    status.textContent = note || chosen || "";
    note = "";
  }

  function tell(text) {
    note = text;
    show();
  }

  function go(index, rank = 0) {
    if (!queue[index]) return show();
    current = index;
    const own = queue[index].doubts[rank % queue[index].doubts.length];
    closeUp.open([...new Set([own.feature, own.other])], own);
  }

  function settle(work) {
    let said;
    corrections.step(() => (said = work()), current);
    if (current >= 0) go(current + 1);
    if (said && typeof said === "string") tell(said);
  }

  // A correction by hand in the features of the current item settles that item.
  const onChosen = (work) => () => {
    let said;
    const inItem = queue[current]?.doubts.some(({ feature, other }) =>
      [feature, other].includes(featureOf(closeUp.chosen)),
    );
    corrections.step(() => (said = work(closeUp.chosen)), inItem ? current : -1);
    if (said) tell(said);
  };
  const unless = (possible, reason) => (possible ? "" : reason);
  const needsPeak = () => unless(closeUp.chosen, "Click a peak first.");
  const needsFeature = () => needsPeak() || unless(featureOf(closeUp.chosen), "The chosen peak is in no feature.");
  const nearestOwn = (peak) =>
    closeUp.peaks
      .filter((other) => other.sample === peak.sample && Math.abs(other.i - peak.i) === 1 && featureOf(other))
      .sort(
        (a, b) =>
          Math.abs(peak.sample.rt[a.i] - peak.sample.rt[peak.i]) -
          Math.abs(peak.sample.rt[b.i] - peak.sample.rt[peak.i]),
      )[0];
  // Each has its label, its work, and what keeps it from working.
  const actions = {
    a: [
      "Accept",
      () => settle(() => corrections.accept(queue[current].peaks, queue[current].wholes)),
      () => unless(queue[current], "Choose an item of the list first."),
    ],
    c: [
      "Take the alternative",
      () => settle(alternative(doubt())[2]),
      () => unless(correctable(), "There is no alternative here."),
    ],
    u: [
      "Undo",
      () => go(corrections.undo()?.item),
      () => unless(corrections.steps.length, "There is nothing to undo."),
    ],
    n: [
      "Next doubt here",
      () => go(current, queue[current].doubts.indexOf(closeUp.doubt) + 1),
      () => unless(queue[current]?.doubts.length > 1, "There is no other doubt here."),
    ],
    j: ["Next", () => go(current + 1), () => unless(queue[current + 1], "The list has no further item.")],
    k: ["Back", () => go(current - 1), () => unless(queue[current - 1], "The list has no earlier item.")],
    s: ["Split off", onChosen((peak) => corrections.splitOff([peak])), needsPeak],
    p: [
      "Sum with its neighbour",
      onChosen((peak) => corrections.sum(peak, featureOf(nearestOwn(peak)))),
      () => needsPeak() || unless(nearestOwn(closeUp.chosen), "The chosen peak has no neighbour in this close-up."),
    ],
    x: ["Exclude", onChosen((peak) => corrections.exclude([peak], "exclude")), needsFeature],
    f: [
      "Exclude its feature",
      onChosen((peak) => corrections.exclude(featureOf(peak).members, "exclude-feature")),
      needsFeature,
    ],
  };
  for (const [key, [label, action]] of Object.entries(actions)) {
    const button = Object.assign(add(buttons, "button", label + " "), { id: "key-" + key, onclick: action });
    add(button, "kbd", key.toUpperCase());
  }
  buttons.append(name);
  // Only Enter names a feature, and it gives the keys back to the list.
  name.onkeydown = (event) => {
    if (event.key !== "Enter" && event.key !== "Escape") return;
    const typed = event.key === "Enter" ? name.value.trim() : "";
    name.value = "";
    name.blur();
    if (!typed) return;
    if (!shownFeature()) tell("Choose a feature to name first.");
    else if (features.some((other) => other.name === typed)) tell(`A feature is named ${typed} already.`);
    else corrections.step(() => corrections.rename(shownFeature(), typed));
  };
  document.onkeydown = (event) => {
    if (event.target.matches("input, textarea, select") || event.ctrlKey || event.metaKey || event.altKey) return;
    const target = closeUp.features[Number(event.code.replace(/^(Digit|Numpad)/, "")) - 1];
    const move = (peak) =>
      event.shiftKey && featureOf(peak) ? corrections.merge(featureOf(peak), target) : corrections.move(peak, target);
    const [, work, hindrance] = target ? ["", onChosen(move), needsPeak] : (actions[event.key.toLowerCase()] ?? []);
    if (!work) return;
    if (hindrance()) tell(hindrance());
    else work();
  };
  closeUp.listeners.push(show);
  addCloseUp(parent);

  const visit = (feature, peak = null) => {
    current = -1;
    closeUp.open([feature]);
    if (peak) closeUp.choose(peak);
    parent.scrollIntoView({ block: "nearest" });
  };
  if (queue.length || !features.length)
    go(
      Math.max(
        0,
        queue.findIndex((item) => !stepOf(item)),
      ),
    );
  else visit(features.reduce((best, feature) => (feature.area > best.area ? feature : best)));
  return visit;
}
